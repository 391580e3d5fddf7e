"""The headline figures."""

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.schedule import Schedule
from ridedesk.planning.compare import Figures
from ridedesk.planning.routes.usual import UsualStop, kept_customers, usual_stops
from ridedesk.ui.appearance.theme import colours, label
from ridedesk.ui.plan.texts import cost_text, joined, km_text
from ridedesk.ui.plan.views.row_painter import small
from ridedesk.ui.widgets.messages import tooltip
from ridedesk.ui.widgets.responsive import ElidedLabel


class Figure(QWidget):
    """One figure under its caption. It is at least `usual_px` wide if there is room, so its neighbours stay still."""

    def __init__(self, usual_px: int, *, elided: bool = False) -> None:
        super().__init__()
        self._usual = QSize(usual_px, 0)
        self.caption, self.value = ElidedLabel() if elided else label(role="muted"), label("–", "figure")
        self.caption.setFont(small(self.font()))
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.caption)
        column.addWidget(self.value)

    def sizeHint(self) -> QSize:
        return super().sizeHint().expandedTo(self._usual)

    def set(self, caption: str, value: str, *, alarm: bool = False) -> None:
        self.caption.setText(caption)
        self.value.setText(value)
        sheet = f"color: {colours().danger};" if alarm else ""
        if sheet != self.value.styleSheet():
            self.value.setStyleSheet(sheet)


class Headline(QWidget):
    """The row of figures above the plan: cost, distance, trucks, fill and unserved orders."""

    def __init__(self) -> None:
        super().__init__()
        self.cost, self.km, self.trucks, self.fill, self.unserved = (Figure(px) for px in (170, 130, 90, 80, 80))
        self.usual, self.saving = Figure(0), Figure(0, elided=True)  # Its caption gives way before the row wraps.
        self.usual.hide()
        self.saving.hide()
        self._usual_stops: tuple[Day | None, dict[int, UsualStop]] = None, {}
        self.usual_place = QWidget()  # A narrow page hides this, whether or not there is a figure in it.
        inside = QHBoxLayout(self.usual_place)
        inside.setContentsMargins(0, 0, 0, 0)
        inside.addWidget(self.usual)
        row = QHBoxLayout(self)
        row.setContentsMargins(6, 0, 0, 0)
        row.setSpacing(14)
        for figure in (self.cost, self.km, self.trucks, self.fill, self.unserved, self.usual_place, self.saving):
            row.addWidget(figure)
        row.addStretch()

    def show_usual(self, day: Day, schedule: Schedule | None) -> None:
        """Show the share of customers on their usual route, in a project that keeps to them."""
        if day is not self._usual_stops[0]:
            self._usual_stops = day, usual_stops(day) if day.settings.keep_usual else {}
        usual = self._usual_stops[1]
        kept = kept_customers(day, schedule, usual) if schedule and usual else None
        self.usual.setVisible(kept is not None)
        if kept:
            self.usual.set(tr("On usual route"), f"{kept.share:.0%}")
            self.usual.setToolTip(kept.text)

    def show_figures(self, day: Day, figures: Figures | None, change: float) -> None:
        """Show the figures, or dashes if there are none. `change` is what the last edit did to the cost."""
        currency, estimated = day.settings.currency, bool(figures and figures.estimated)
        difference = cost_text(change, currency, signed=True) if abs(change) >= 0.005 else ""
        self.cost.set(joined(tr("Cost"), difference), cost_text(figures.cost, currency) if figures else "–")
        self.km.set(tr("Distance (estimate)") if estimated else tr("Distance"), km_text(figures.km) if figures else "–")
        detour = round(day.settings.detour * day.correction.km_factor, 2)
        how = tr("Straight lines times {detour}, not measured along roads.").format(detour=f"{detour:g}")
        self.km.setToolTip(tooltip(how if estimated else ""))
        available = sum(len(day.vehicles(kind)) for kind in day.type_by_uid.values())
        self.trucks.set(tr("Trucks"), f"{figures.trucks:,} / {available:,}" if figures else "–")
        self.fill.set(tr("Mean fill"), f"{figures.fill:.0%}" if figures and figures.fill else "–")
        self.unserved.set(
            tr("Unserved"), f"{figures.unserved:,}" if figures else "–", alarm=bool(figures and figures.unserved)
        )
