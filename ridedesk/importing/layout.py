"""How one table of a file is read: what each column and each row is, and what the planner has confirmed of that."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cached_property
from typing import Any, NamedTuple

from ridedesk.importing.cells.times import ClockStyle
from ridedesk.model.columns import Table


@dataclass(frozen=True)
class Field:
    """A column that is read as the field `key`. `unit` is that of a figure with no unit beside it.

    In a grid, `given` has what the heading says of each cell beneath: a quantity's product, date or customer, or a
    price's vehicle or zone. A part of the format is None where no cell depends on it.
    """

    key: str
    unit: str = ""
    given: tuple[tuple[str, Any], ...] = ()
    decimal_mark: str | None = None
    month_first: bool | None = None
    clock: ClockStyle | None = None
    longitude_first: bool = False
    whole_order: bool | None = None  # Whether the figure counts once for all the rows of an order.
    fills_down: bool | None = None  # Whether an empty cell stands for the one above.


@dataclass(frozen=True)
class Text:
    """A column that no plan depends on. In an order list, its cells are kept with the orders."""


TEXT = Text()
Use = Field | Text


@dataclass(frozen=True)
class Doubt:
    """A column whose use is not sure. It is read as the first candidate, unless a choice is `required`."""

    candidates: tuple[Use, ...]
    why: str
    required: bool = False


class RowKind(Enum):
    DATA = auto()
    CONTINUATION = auto()  # A further line of the order above, which has the details that this row leaves out.
    GROUP = auto()  # Has only the details of the continuations beneath it, and perhaps their sum.
    TOTAL = auto()
    HEADING = auto()  # Or a remark, a rule or a repeat of the header.
    BLANK = auto()


class Status(Enum):
    """What is to become of a row of data."""

    TAKEN = auto()
    COLLECTED = auto()  # Its amounts come back from the customer.
    LEFT_OUT = auto()
    CANCELLED = auto()  # Left out, and the stored order is removed.


class RowFate(NamedTuple):
    kind: RowKind
    status: Status = Status.TAKEN


@dataclass(frozen=True)
class Layout:
    """One entry for every column of a table, and one for every row beneath its header.

    `date` is the one that the title gives, and `states_delivery` whether the title calls it the day of delivery.
    """

    table: Table
    columns: tuple[Use | Doubt, ...] = ()
    rows: tuple[RowFate, ...] = ()
    included: bool = True
    why_left_out: str = ""
    date: datetime.date | None = None
    states_delivery: bool = False
    given: tuple[tuple[str, Any], ...] = ()  # What the titles say of every row that does not say otherwise.

    @cached_property
    def uses(self) -> tuple[Use, ...]:
        """How each column is read, with each doubt taken as suggested."""
        return tuple(column.candidates[0] if isinstance(column, Doubt) else column for column in self.columns)

    @cached_property
    def fields(self) -> dict[int, Field]:
        """The columns that are read, by index."""
        return {at: use for at, use in enumerate(self.uses) if isinstance(use, Field)}

    @cached_property
    def positions(self) -> dict[str, int]:
        """The index of each field's column. Of a grid's columns, it is the first."""
        return {use.key: at for at, use in sorted(self.fields.items(), key=lambda pair: (not pair[1].given, -pair[0]))}


@dataclass(frozen=True)
class Choices:
    """What the planner has said about one table, which outranks any guess. Rows and columns count from 0.

    `header_row` is as Excel numbers it, or 0 for none. `answers` are to the import's questions, by their keys.
    """

    table: Table | None = None
    included: bool | None = None
    header_row: int | None = None
    columns: Mapping[int, Use] = field(default_factory=dict)
    rows: Mapping[int, RowFate] = field(default_factory=dict)
    edits: Mapping[tuple[int, int], str] = field(default_factory=dict)
    answers: Mapping[str, str] = field(default_factory=dict)

    def __or__(self, later: "Choices") -> "Choices":
        """Both, with the later winning. Another table or header row ends the earlier choices of columns."""
        taken = {(use.key, use.given) for use in later.columns.values() if isinstance(use, Field)}
        still_hold = later.table in (None, self.table) and later.header_row in (None, self.header_row)
        columns = {
            at: TEXT if isinstance(use, Field) and (use.key, use.given) in taken else use
            for at, use in self.columns.items()
            if still_hold
        }
        return Choices(
            later.table or self.table,
            self.included if later.included is None else later.included,
            self.header_row if later.header_row is None else later.header_row,
            {**columns, **later.columns},
            {**self.rows, **later.rows},
            {**self.edits, **later.edits},
            {**self.answers, **later.answers},
        )
