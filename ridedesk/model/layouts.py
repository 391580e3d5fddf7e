"""How the office's files are read, as the planner has accepted it."""

from dataclasses import dataclass
from typing import NamedTuple


class SavedColumn(NamedTuple):
    """`use` is JSON: a field with its format, or whether a column of text held figures. "" is for an empty one."""

    heading: str
    use: str


class SavedAnswer(NamedTuple):
    key: str
    value: str


@dataclass(frozen=True, slots=True)
class SavedLayout:
    """The layout of one kind of file. `table_name` is in English. One with a `left_out_sheet` was not imported."""

    table_name: str
    columns: tuple[SavedColumn, ...]
    answers: tuple[SavedAnswer, ...] = ()
    left_out_sheet: str = ""
    uid: int = 0
