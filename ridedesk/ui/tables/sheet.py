"""What a table page needs to know of its rows. The rules for rows are in `project.entry`."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any, ClassVar, NamedTuple

from PySide6.QtWidgets import QWidget

from ridedesk.importing.cells.values import cell_text, parse_cell
from ridedesk.language import plural, tr
from ridedesk.model.columns import Column, Kind, Table
from ridedesk.model.place import Located, Position
from ridedesk.model.records import Customer, Depot, Order, Priority, Settings
from ridedesk.project.change import Change
from ridedesk.project.entry.places import keeps_old_place
from ridedesk.project.entry.rows import Values, known_names, new_record
from ridedesk.project.places import save_places
from ridedesk.project.project import Project
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.tables.shown_columns import value_in


class CellIcon(NamedTuple):
    """An icon in a cell, and the tooltip that explains it."""

    icon: str
    text: str
    warns: bool = True


class Command(NamedTuple):
    """A button of one table's own."""

    text: str
    run: Callable[[], object]
    icon: str


class Edit(NamedTuple):
    """A row as it is stored, or None for a new one, and as it is about to be."""

    before: Any
    after: Any


class TableSource:
    """The source of one table page's rows. A plain table only sets the class attributes."""

    table: ClassVar[Table]
    icon: ClassVar[str]
    query: ClassVar[Callable[[Project], Sequence[Any]]]  # Reads the rows, unless `records` is overridden.
    related: ClassVar[frozenset[type]] = frozenset()  # The other record types that the rows show something of.
    usual_fields: ClassVar[tuple[str, ...]] = ()  # Those that a form shows before More. Empty for all.
    count_texts: ClassVar[tuple[str, str]]  # Singular and plural.
    has_title: ClassVar[bool] = True  # Not where it is a tab of a page that has its own.
    add_text: ClassVar[str]
    empty_title: ClassVar[str]
    empty_hint: ClassVar[str]

    def __init__(self, context: ProjectContext) -> None:
        self.context = context
        self.page: QWidget | None = None  # The parent of the questions that the sheet asks.
        self.watched = self.related | {self.table.record, Settings}  # A change to one of these types reloads the page.

    def read_related(self) -> None:
        """Read again what the rows take from other tables, or from the date."""

    def commands(self) -> list[Command]:
        return []

    def records(self) -> Sequence[Any]:
        return type(self).query(self.context.project)

    def completed(self, record: Any) -> Any:
        """The record as it is shown, with the values that it takes from elsewhere."""
        return record

    def row_texts(self, record: Any, columns: Sequence[Column]) -> dict[Column, str]:
        """The row's texts in these columns, and whatever else a copy of it needs."""
        return {column: cell_text(column, value_in(record, column)) for column in columns}

    def used_columns(self, records: Sequence[Any]) -> set[Column]:
        """The hidden columns that these rows have a value in."""
        return {column for column in self.table.columns_in_use(records) if column.hidden}

    def has_customers_to_place(self, records: Sequence[Any]) -> bool:
        return False

    def is_inherited(self, record: Any, completed: Any, column: Column) -> bool:
        """Whether a cell's value is not its row's own, but comes from elsewhere."""
        return bool(value_in(record, column) != value_in(completed, column))

    def inherited_hint(self, record: Any, field: str) -> str:
        """Where the value comes from that `completed` gives this field."""
        return ""

    def summary(self, records: Sequence[Any]) -> str:
        """The line under the table: a count, then any other totals."""
        one, many = self.count_texts
        return " · ".join([plural(self._count(records), tr(one), tr(many)), *self._totals(records)])

    def cell_icon(self, completed: Any, field: str) -> CellIcon | None:
        """The mark to show in this cell, if any."""
        if field != "latitude":
            return None
        if completed.place is None:
            return CellIcon("warning", tr("No location yet. Type it in, or choose Place on map."))
        roughness = {
            Located.SUBDISTRICT: tr("Rough: the middle of the address's subdistrict. Choose Place on map to mend it."),
            Located.DISTRICT: tr("Rough: the middle of the address's district. Choose Place on map to mend it."),
        }
        return CellIcon("rough", roughness[completed.located]) if completed.located in roughness else None

    def date_note(self, record: Any, field: str) -> str:
        """A few words to draw after a date, which are no part of the cell's value."""
        return ""

    def choices(self, column: Column) -> list[str]:
        """The texts to suggest while a cell of this column is typed."""
        if column.kind is Kind.YES_NO:
            return [cell_text(column, answer) for answer in (True, False)]
        if column.kind is Kind.PRIORITY:
            return [cell_text(column, priority) for priority in Priority]
        return known_names(self.context.project, column.field)

    def preselected(self, column: Column) -> str:
        """The text that a new row starts with in this column."""
        return ""

    def missing(self, texts: Mapping[Column, str]) -> list[Column]:
        """The columns that a new row with these texts must still be given."""
        return [column for column in self.table.columns if column.required and not texts.get(column)]

    def missing_text(self, column: Column, texts: Mapping[Column, str]) -> str:
        return tr("{column} must be filled in.").format(column=column.title)

    def parse(self, column: Column, text: str) -> Values:
        """What a typed cell says, by field name. Raises `UserError` if it cannot be read."""
        return {column.field: parse_cell(self.table, column, text)}

    def new_record(self, values: Values) -> Any:
        return new_record(self.table, values)

    def edited_record(self, record: Any, values: Values) -> Any:
        return replace(record, **values)

    def check(self, records: Sequence[Any]) -> None:
        """Raise `UserError` if these new and edited rows conflict with the others."""

    def placed(self, edit: Edit, picked: Located | None) -> Any:
        """The edited record with the place that its address or coordinates now give. `picked` is from the map."""
        return edit.after

    def confirm(self, edits: Sequence[Edit]) -> bool:
        """Ask the user whatever these edits call for, and give whether to store them."""
        return True

    def confirm_deleting(self, records: Sequence[Any]) -> bool:
        return True

    def follow_up(self, change: Change, edits: Sequence[Edit]) -> None:
        """Store what follows from these edits in other tables, in the same undo step."""

    def remark_on(self, edits: Sequence[Edit]) -> str:
        """What is not plain to see about edits that were just stored, for the status bar."""
        if any(column.kind is Kind.LATITUDE for column in self.table.columns) and any(
            keeps_old_place(self.completed(before), self.completed(after)) for before, after in edits if before
        ):
            return tr("The address has changed, but the place has not. If it has moved, choose Place on map.")
        return ""

    def save_position(self, change: Change, records: Sequence[Any], position: Position) -> None:
        """Store a place that was picked on the map for these rows."""
        save_places(change, self.context.project, self.context.date, dict.fromkeys(records, position))

    def _count(self, records: Sequence[Any]) -> int:
        return len(records)

    def _totals(self, records: Sequence[Any]) -> list[str]:
        return []


def place_totals(completed: Sequence[Order | Customer | Depot]) -> list[str]:
    """How many of the rows have no place, and how many have a rough one."""
    placed = [record for record in completed if record.latitude is not None and record.longitude is not None]
    counts = {
        tr("{count} with no location"): len(completed) - len(placed),
        tr("{count} placed roughly"): sum(record.located != Located.EXACT for record in placed),
    }
    return [text.format(count=f"{count:,}") for text, count in counts.items() if count]


def typed_in(texts: Mapping[Column, str], field: str) -> str:
    return next((text.strip() for column, text in texts.items() if column.field == field), "")
