"""What each carrier charges over a range of dates."""

from bisect import bisect_left

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QComboBox, QDialog, QHBoxLayout, QHeaderView, QPushButton, QVBoxLayout, QWidget

from ridedesk.language import tr
from ridedesk.model.formats import currency_text, date_text
from ridedesk.planning.compare import CarrierTotal, carrier_totals
from ridedesk.reports.papers.phrases import carrier_name
from ridedesk.ui.appearance.theme import label
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.comparing.figure_table import FigureTable
from ridedesk.ui.widgets.responsive import fit_to_screen


class CarrierCostsDialog(QDialog):
    """Shows each carrier's totals between two planned dates. It opens on the chosen date's month."""

    def __init__(self, parent: QWidget, context: ProjectContext) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Cost by carrier"))
        self.resize(fit_to_screen(self, QSize(860, 400)))
        self._context = context
        self._dates = [date for date, summary in context.project.dates().items() if summary.planned]
        self.first, self.last, self.table = QComboBox(), QComboBox(), FigureTable()
        month = [i for i, date in enumerate(self._dates) if date.replace(day=1) == context.date.replace(day=1)]
        nearest = min(bisect_left(self._dates, context.date), len(self._dates) - 1)
        header = QHBoxLayout()
        for name, box, index in ((tr("First date"), self.first, 0), (tr("Last date"), self.last, -1)):
            box.addItems([date_text(date, weekday=True) for date in self._dates])
            box.setCurrentIndex(month[index] if month else nearest)
            box.setEnabled(bool(self._dates))
            box.currentIndexChanged.connect(self._show)
            header.addWidget(label(name))
            header.addWidget(box)
            header.addSpacing(12)
        header.addStretch()
        note = tr("The expected charges of each date's working plan, at the tariffs of the time when it was stored.")
        self.copy, close = QPushButton(tr("Copy"), autoDefault=False), QPushButton(tr("Close"), default=True)
        self.copy.clicked.connect(self.table.copy)
        close.clicked.connect(self.reject)
        footer = QHBoxLayout()
        footer.addWidget(label(note if self._dates else tr("No date has a plan yet."), "muted", wrap=True), 1)
        footer.addWidget(self.copy)
        footer.addWidget(close)
        layout = QVBoxLayout(self)
        layout.addLayout(header)
        layout.addWidget(self.table, 1)
        layout.addLayout(footer)
        self._show()
        self.table.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.ResizeToContents)

    def _show(self) -> None:
        ends = sorted(self._dates[box.currentIndex()] for box in (self.first, self.last) if self._dates)
        plans = [plan for plan in self._context.project.working_plans(*ends) if plan.bills] if ends else []
        totals = [total._replace(carrier=carrier_name(total.carrier)) for total in carrier_totals(plans)]
        cost, km = sum(total.cost for total in totals), sum(total.km for total in totals)
        totals.append(CarrierTotal(tr("Total"), len(plans), sum(total.vehicles for total in totals), km, cost))
        currency = self._context.day.settings.currency
        money = tr("Cost ({currency})").format(currency=currency_text(currency))
        headings = [tr("Carrier"), tr("Days"), tr("Trucks hired"), tr("km"), money, tr("Cost per km"), tr("Share")]
        self.table.fill(headings, [_cells(total, cost) for total in totals], strong=[len(totals) - 1])


def _cells(total: CarrierTotal, total_cost: float) -> list[str]:
    counts = (f"{count:,.0f}" for count in (total.dates, total.vehicles, total.km))
    per_km = f"{total.cost / total.km:,.2f}" if total.km else ""
    return [
        total.carrier,
        *counts,
        f"{total.cost:,.2f}",
        per_km,
        f"{total.cost / total_cost:.0%}" if total_cost else "",
    ]
