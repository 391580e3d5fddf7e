"""The print dialog's choices: which version of the plan, which routes, which papers, and on what paper."""

from collections.abc import Sequence
from functools import reduce
from operator import or_

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QVBoxLayout, QWidget

from ridedesk.language import tr
from ridedesk.model.records import Settings
from ridedesk.reports.papers.goods import extra_titles
from ridedesk.reports.papers.paper import PaperSize, PrintOption
from ridedesk.reports.papers.phrases import carrier_name, joined
from ridedesk.reports.papers.selection import DEFAULT_SELECTION, Papers, Selection
from ridedesk.reports.plan_version import PlanVersion
from ridedesk.ui.appearance.theme import label
from ridedesk.ui.printing.jobs import paper_size, set_paper_size
from ridedesk.ui.widgets.messages import caption

_LONGEST_TITLE = 32


class Choices(QWidget):
    """The panel of options in the print dialog. `versions` are newest first, and `settings` has the last choices."""

    changed = Signal()
    stored_choice_changed = Signal()  # One that the project remembers.

    def __init__(self, versions: Sequence[PlanVersion], settings: Settings, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._versions, self._extras_before = versions, settings.printed_extras
        self._carriers: list[str] = []
        self.version, self.carrier, self.vehicle, self.baseline, self.paper = (_combo() for _ in range(5))
        self.paper.addItems([size.value for size in PaperSize])
        self.paper.setCurrentText(paper_size().value)
        self.only_changed = QCheckBox(tr("Only routes that differ from"))
        self.papers = {
            Papers.ROUTE_SHEETS: QCheckBox(tr("Route sheets for drivers")),
            Papers.LOADING_LISTS: QCheckBox(tr("Loading sheets for depots")),
            Papers.STATEMENTS: QCheckBox(tr("Statements for carriers (with prices)")),
            Papers.SUMMARY: QCheckBox(tr("Summary (with prices)")),
        }
        for papers, box in self.papers.items():
            box.setChecked(papers in DEFAULT_SELECTION.papers)
        self.extras = {title: QCheckBox(caption(_shortened(title))) for title in extra_titles(versions)}
        self.options = {
            PrintOption.MAP: QCheckBox(tr("With a map and QR codes")),
            PrintOption.LONG_FORM: QCheckBox(tr("Long form, with each order apart")),
            PrintOption.LOADING_ORDER: QCheckBox(tr("With each truck's order of loading")),
        }
        for boxes, chosen in ((self.extras, settings.printed_extras), (self.options, settings.print_options)):
            for key, box in boxes.items():
                box.setChecked(key in chosen)
                box.toggled.connect(self.stored_choice_changed)
        for box in self.options.values():
            box.setStyleSheet("QCheckBox { margin-left: 22px; }")
        self.changed.connect(self._enable_options)
        self._build_layout()
        self.set_versions(versions)
        self.version.currentIndexChanged.connect(self._list_carriers)
        self.carrier.currentIndexChanged.connect(self._list_vehicles)
        self.paper.currentIndexChanged.connect(lambda: set_paper_size(self.paper_size))
        self.only_changed.toggled.connect(self.baseline.setEnabled)
        for combo in (self.version, self.carrier, self.vehicle, self.baseline, self.paper):
            combo.currentIndexChanged.connect(self.changed)
        for box in (self.only_changed, *self.papers.values(), *self.extras.values(), *self.options.values()):
            box.toggled.connect(self.changed)

    def set_versions(self, versions: Sequence[PlanVersion]) -> None:
        """List these versions, and choose the first."""
        self._versions = versions
        _fill(self.version, [version.full_name for version in versions])
        self._list_carriers()
        self.changed.emit()

    @property
    def printed_extras(self) -> tuple[str, ...]:
        """The extra columns to print. Those that this date's orders lack stay as they were, for other dates."""
        others = (title for title in self._extras_before if title not in self.extras)
        return *(title for title, box in self.extras.items() if box.isChecked()), *others

    @property
    def print_options(self) -> tuple[str, ...]:
        return tuple(option.value for option, box in self.options.items() if box.isChecked())

    @property
    def selected_version(self) -> PlanVersion:
        return self._versions[self.version.currentIndex()].printing(self.printed_extras, self.print_options)

    @property
    def paper_size(self) -> PaperSize:
        return PaperSize(self.paper.currentText())

    @property
    def selection(self) -> Selection:
        papers = reduce(or_, (papers for papers, box in self.papers.items() if box.isChecked()), Papers(0))
        since = self._earlier()[self.baseline.currentIndex()] if self.only_changed.isChecked() else None
        since = since and since.printing(self.printed_extras, self.print_options)
        index = self.vehicle.currentData()
        vehicle = None if index is None else self.selected_version.schedule.routes[index].vehicle
        return Selection(papers, self._carrier(), vehicle, since)

    @property
    def subject(self) -> str:
        """The chosen vehicle or carrier, or else "Routes", for naming a file or a print job."""
        chosen = (combo.currentText() for combo in (self.vehicle, self.carrier) if combo.currentIndex() > 0)
        return next(chosen, tr("Routes"))

    def _enable_options(self) -> None:
        sheets, long_form = self.papers[Papers.ROUTE_SHEETS].isChecked(), self.options[PrintOption.LONG_FORM]
        long_form.setEnabled(sheets)
        self.options[PrintOption.MAP].setEnabled(sheets and not long_form.isChecked())  # The long form has both.
        self.options[PrintOption.LOADING_ORDER].setEnabled(self.papers[Papers.LOADING_LISTS].isChecked())

    def _build_layout(self) -> None:
        (sheets, loading, *others), (*of_sheets, of_loading) = self.papers.values(), self.options.values()
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        sections: list[tuple[str, list[QWidget]]] = [
            (tr("Version of the plan"), [self.version]),
            (tr("Routes"), [self.carrier, self.vehicle, self.only_changed, self.baseline]),
            (tr("What to print"), [sheets, *of_sheets, loading, of_loading, *others]),
            (tr("Extra columns on the sheets"), [*self.extras.values()]),
            (tr("Paper size"), [self.paper]),
        ]
        for title, widgets in (section for section in sections if section[1]):
            column.addWidget(label(title, "heading"))
            widgets[0].setAccessibleName(title if isinstance(widgets[0], QComboBox) else "")
            for widget in widgets:
                column.addWidget(widget)
            column.addSpacing(8)
        column.addStretch()
        self.vehicle.setAccessibleName(tr("Truck"))
        self.baseline.setAccessibleName(self.only_changed.text())

    def _earlier(self) -> Sequence[PlanVersion]:
        return self._versions[self.version.currentIndex() + 1 :]

    def _carrier(self) -> str | None:
        return self._carriers[self.carrier.currentIndex() - 1] if self.carrier.currentIndex() > 0 else None

    def _list_carriers(self) -> None:
        """Refill the lists for the chosen version.

        Carriers of earlier revisions are included, because their routes may have been cancelled.
        """
        versions = self.selected_version, *self._earlier()
        self._carriers = list(dict.fromkeys(name for version in versions for name in version.by_carrier()))
        _fill(self.carrier, [tr("All carriers"), *map(carrier_name, self._carriers)])
        _fill(self.baseline, [version.full_name for version in self._earlier()])
        self.only_changed.setChecked(False)
        self.baseline.setEnabled(False)
        for widget in (self.only_changed, self.baseline):
            widget.setVisible(bool(self._earlier()))
        self._list_vehicles()

    def _list_vehicles(self) -> None:
        _fill(self.vehicle, [tr("All vehicles")])
        wanted = Selection(carrier=self._carrier())
        for index, route in enumerate(self.selected_version.schedule.routes):
            if wanted.covers(route):
                self.vehicle.addItem(joined(route.title, "" if wanted.carrier else route.kind.carrier), index)


def _shortened(title: str) -> str:
    return title if len(title) <= _LONGEST_TITLE else title[:_LONGEST_TITLE] + "…"


def _combo() -> QComboBox:
    combo = QComboBox()
    combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    combo.setMinimumContentsLength(28)
    combo.setMaxVisibleItems(20)
    return combo


def _fill(combo: QComboBox, texts: list[str]) -> None:
    """Replace a combo box's items without emitting its signals."""
    combo.blockSignals(True)
    combo.clear()
    combo.addItems(texts)
    combo.blockSignals(False)
