"""One table while its layout is being worked out, and what a project has that helps with that."""

from dataclasses import dataclass
from typing import NamedTuple

from ridedesk.importing.draft import FoundTable
from ridedesk.importing.fields import GOODS
from ridedesk.importing.kept_layouts import KeptChoices
from ridedesk.importing.layout import Choices
from ridedesk.importing.suggest.match import Match
from ridedesk.importing.suggest.matching import match_table
from ridedesk.model.columns import ORDERS, Table
from ridedesk.model.layouts import SavedLayout
from ridedesk.model.records import Product


class ProjectKnowledge(NamedTuple):
    """What a project already has that a file can be recognised by. The codes are in the form of `name_key`."""

    customer_codes: frozenset[str] = frozenset()
    products: tuple[Product, ...] = ()
    layouts: tuple[SavedLayout, ...] = ()
    depots: tuple[str, ...] = ()


@dataclass(eq=False)
class Suggestion:
    """A table with its best match so far. Once it `is_settled`, its kind and whether it is included are fixed."""

    found: FoundTable
    match: Match
    included: bool
    choices: Choices
    kept: dict[Table, KeptChoices]
    is_settled: bool = False
    why_left_out: str = ""
    refusal: str = ""

    @property
    def table(self) -> Table:
        return self.match.table

    @property
    def is_lines(self) -> bool:
        """Whether it has only orders' numbers and goods, so that another table must say who they are for."""
        match = self.match
        return self.table is ORDERS and match.has("id") and match.has(*GOODS) and not match.names_customers

    def match_as(self, table: Table) -> Match:
        """The table's columns matched for this kind, keeping to what the planner has confirmed, now or earlier."""
        kept = self.kept[table].choices if table in self.kept else Choices()
        return match_table(table, self.found.headings, (kept | Choices(columns=self.choices.columns)).columns)

    def may_become(self, table: Table) -> bool:
        is_kept = self.table in self.kept and self.kept[self.table].is_whole
        return table is self.table or not (self.is_settled or is_kept)

    def read_as(self, table: Table) -> None:
        if table is not self.table and self.may_become(table):
            self.match = self.match_as(table)

    def include(self) -> None:
        if not self.is_settled:
            self.included, self.why_left_out = True, ""

    def leave_out(self, why: str) -> None:
        if not self.is_settled:
            self.included, self.why_left_out = False, why
