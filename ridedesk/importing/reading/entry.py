"""One record read from a table."""

from dataclasses import dataclass, field
from typing import Any

from ridedesk.importing.draft import Draft
from ridedesk.importing.fields import LOCATION
from ridedesk.importing.layout import Status
from ridedesk.importing.problems import Problem
from ridedesk.model.place import Located, Place
from ridedesk.model.records import OrderLine, line_total, name_key


@dataclass(eq=False)
class Entry:
    """One parsed row, or the rows of one order. `values` has a field only where the file has a column for it.

    An order's goods are its "lines". `totals` has a weight or a volume that is given only for all of them together.
    """

    draft: Draft
    row: int
    values: dict[str, Any] = field(default_factory=dict)
    texts: dict[str, str] = field(default_factory=dict)  # Cells that no field holds, such as a number plate.
    totals: dict[str, float] = field(default_factory=dict)
    product_codes: dict[str, str] = field(default_factory=dict)  # By the product's name.
    further_rows: tuple[int, ...] = ()
    skipped: bool = False
    cancelled: bool = False
    swapped: bool = False
    location_error: tuple[tuple[str], str] | None = None  # The field and the cause, if it cannot be read.
    rough: tuple[Place, Located] | None = None  # Coordinates that the file says are only those of an area.

    @property
    def rows(self) -> tuple[int, ...]:
        return self.row, *self.further_rows

    @property
    def is_unreadable(self) -> bool:
        """Whether it is left out by a fault of its own, and not by its status."""
        return self.skipped and self.draft.layout.rows[self.row - self.draft.body.start].status is Status.TAKEN

    @property
    def place(self) -> Place | None:
        latitude = self.values.get("latitude")
        return None if latitude is None else Place(latitude, self.values["longitude"])

    @property
    def address(self) -> str:
        return str(self.values.get("address", ""))

    @property
    def who(self) -> str:
        """The customer's code, or else its name, in the form in which they are compared."""
        return name_key(self.values.get("customer_code") or self.values.get("customer") or "")

    @property
    def goods(self) -> OrderLine:
        """All its lines as one."""
        return line_total(self.values.get("lines") or (OrderLine(),))

    @property
    def has_load(self) -> bool:
        return any(line.quantity or line.weight_kg or line.volume_m3 for line in self.values.get("lines", ()))

    @property
    def to_store(self) -> dict[str, Any]:
        """Its values for a stored record. An empty location is left out, so that it never erases a known one."""
        if self.place:
            return self.values | {"located": Located.EXACT}
        return {name: value for name, value in self.values.items() if name not in LOCATION}

    def problem(self, fields: tuple[str, ...], message: str, offers: tuple[str, ...] = ()) -> Problem:
        """Make a problem for this row, in the first of these fields that the file has a column for."""
        positions = self.draft.positions
        column = next((positions[name] for name in fields if name in positions), None)
        return self.draft.problem(self.row, column, message, self.skipped, offers)

    def skip(self, fields: tuple[str, ...], message: str) -> Problem:
        """Mark the row as skipped, and return the problem that says why."""
        self.skipped = True
        return self.problem(fields, message)
