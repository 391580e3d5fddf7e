"""The meanings given so far to one table's columns. What the planner has confirmed is never changed."""

from collections.abc import Iterable, Mapping, Sequence

from ridedesk.importing.draft import Heading
from ridedesk.importing.fields import WHO_OR_WHERE
from ridedesk.importing.layout import Field, Use
from ridedesk.importing.suggest.headings import Basis, Meaning
from ridedesk.model.columns import Table


class Match:
    """A kind of table, with a meaning for some of its columns. `candidates` are all that their headings allow."""

    def __init__(self, table: Table, headings: Sequence[Heading], confirmed: Mapping[int, Use]) -> None:
        self.table, self.headings, self.confirmed = table, headings, confirmed
        self.columns = {at: Meaning(use, Basis.CONFIRMED) for at, use in confirmed.items() if isinstance(use, Field)}
        self.candidates: list[tuple[int, Meaning]] = []

    @property
    def keys(self) -> set[str]:
        """The fields that have a column, or that a grid's headings give."""
        fields = [each.field for each in self.columns.values()]
        return {field.key for field in fields} | {key for field in fields for key, _ in field.given}

    @property
    def score(self) -> int:
        return sum(2 if each.is_known else 1 for each in self.columns.values())

    @property
    def is_guessed(self) -> bool:
        return all(each.is_guess for each in self.columns.values())

    @property
    def names_customers(self) -> bool:
        return self.has(*WHO_OR_WHERE)

    @property
    def grid(self) -> list[int]:
        """The columns whose headings are data."""
        return sorted(at for at, each in self.columns.items() if each.field.given)

    @property
    def free(self) -> list[int]:
        """The columns that have cells, and no meaning yet."""
        return [at for at, heading in enumerate(self.headings) if heading.sample and self.is_free(at)]

    def is_free(self, column: int) -> bool:
        return column not in self.columns and column not in self.confirmed

    def has(self, *keys: str) -> bool:
        return not self.keys.isdisjoint(keys)

    def knows(self, *keys: str) -> bool:
        """Whether one of these fields has a heading that can mean nothing else."""
        return any(each.is_known and each.key in keys for each in self.columns.values())

    def at(self, key: str) -> int | None:
        """The field's own column, which is no part of a grid."""
        return next((at for at, each in self.columns.items() if each.key == key and not each.field.given), None)

    def columns_of(self, keys: Iterable[str]) -> list[int]:
        return [at for key in keys if (at := self.at(key)) is not None]

    def use(self, column: int, field: Field, basis: Basis) -> None:
        """Give the column this field, in place of any other column that has it."""
        self.put(column, Meaning(field, basis))

    def put(self, column: int, meaning: Meaning) -> None:
        rivals = [] if meaning.field.given else self.columns_of([meaning.key])
        if self.confirmed.keys().isdisjoint([column, *rivals]):
            self.clear(*rivals)
            self.columns[column] = meaning

    def clear(self, *columns: int) -> None:
        for at in columns:
            if at not in self.confirmed:
                self.columns.pop(at, None)

    def drop(self, *keys: str) -> None:
        self.clear(*self.columns_of(keys))
