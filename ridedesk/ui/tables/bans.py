"""The Bans page: the table, the presets to start from, and whether the chosen date is a public holiday."""

from collections.abc import Sequence

from PySide6.QtWidgets import QBoxLayout, QCheckBox, QWidget

from ridedesk.geography.addresses.zones import names_an_area
from ridedesk.language import QT_TR_NOOP, plural, tr
from ridedesk.model import columns
from ridedesk.model.bans import Ban, banned_names
from ridedesk.model.formats import date_text
from ridedesk.model.records import Customer, Order, VehicleType, name_key
from ridedesk.planning.evaluation.closures import is_in_zone
from ridedesk.project.entry.bans import add_bans, ban_presets, set_holiday
from ridedesk.project.project import Project
from ridedesk.ui.appearance import theme
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.tables.page import TablePage
from ridedesk.ui.tables.sheet import CellIcon, Command, TableSource
from ridedesk.ui.widgets.dialogs import FormDialog, run_dialog


class BanSheet(TableSource):
    """The hours in which some trucks may not be in a zone."""

    table = columns.BANS
    icon = "clock"
    query = Project.bans
    related = frozenset({VehicleType, Order, Customer})
    count_texts = QT_TR_NOOP("{n} ban"), QT_TR_NOOP("{n} bans")
    add_text = QT_TR_NOOP("Add ban")
    empty_title = QT_TR_NOOP("No truck bans")
    empty_hint = QT_TR_NOOP("Plans keep a banned truck out of its zone. Presets has the bans of Bangkok and Phuket.")

    def read_related(self) -> None:
        shops: list[Customer | Order] = [*self.context.project.customers(), *self.context.day.orders]
        self._zones = {name_key(shop.zone) for shop in shops}

    def commands(self) -> list[Command]:
        return [Command(tr("Presets…"), self._add_presets, "clock")]

    def cell_icon(self, completed: Ban, field: str) -> CellIcon | None:
        if field == "vehicles" and not banned_names(completed, self.context.day.fleet):
            return CellIcon("warning", tr("No truck in the fleet has this name, so the ban holds for none."))
        if field == "zone" and name_key(completed.zone) not in self._zones and not names_an_area(completed.zone):
            return CellIcon("warning", tr("No customer has this Zone, and it is not a district or a province."))
        return None

    def _totals(self, records: Sequence[Ban]) -> list[str]:
        zones, day = {ban.zone for ban in records}, self.context.day
        count = sum(any(is_in_zone(order, zone) for zone in zones) for order in day.orders)
        text = plural(count, tr("{n} order of {date} is in their zones"), tr("{n} orders of {date} are in their zones"))
        return [text.replace("{date}", date_text(day.date))] if zones and day.orders else []

    def _add_presets(self) -> None:
        assert self.page is not None
        run_dialog(BanPresetsDialog(self.page, self.context))


class BansPage(TablePage):
    """The table of bans, under a tick that lifts them on the chosen date."""

    def __init__(self, context: ProjectContext) -> None:
        super().__init__(BanSheet(context))
        self.holiday = QCheckBox()
        layout = self.layout()
        assert isinstance(layout, QBoxLayout)
        layout.insertWidget(1, self.holiday)
        self.holiday.clicked.connect(self._set_holiday)
        context.changed.connect(self._show_holiday)
        context.date_changed.connect(self._show_holiday)
        self._show_holiday()

    def _show_holiday(self) -> None:
        context = self.context
        text = tr("{date} is a public holiday, on which no ban holds")
        self.holiday.setText(text.format(date=date_text(context.date, weekday=True)))
        self.holiday.setChecked(any(each.date == context.date for each in context.project.holidays()))
        self.holiday.setEnabled(not (context.project.read_only or context.closed))

    def _set_holiday(self, ticked: bool) -> None:
        context = self.context
        context.change(
            tr("Public holiday"), lambda change: set_holiday(context.project, change, context.date, holiday=ticked)
        )
        self._show_holiday()


class BanPresetsDialog(FormDialog):
    """A tick for each well-known ban to add."""

    def __init__(self, parent: QWidget, context: ProjectContext) -> None:
        super().__init__(parent, tr("Add well-known bans"), tr("Add"))
        self._context = context
        self.boxes = {QCheckBox(each.title): each.bans for each in ban_presets(context.project.fleet())}
        for box in self.boxes:
            box.toggled.connect(self._update)
            self.body.addWidget(box)
        note = tr(
            "These are not from the regulations themselves, and the inner ring is taken as 11 districts. "
            "Check them with the traffic police or your carrier, and edit the rows."
        )
        self.body.addWidget(theme.label(note, "muted", wrap=True))
        self._update()

    def accept(self) -> None:
        bans = [ban for box, own in self.boxes.items() if box.isChecked() for ban in own]
        if self._context.change(self.windowTitle(), lambda change: add_bans(self._context.project, change, bans)):
            super().accept()

    def _update(self) -> None:
        self.accept_button.setEnabled(any(box.isChecked() for box in self.boxes))
