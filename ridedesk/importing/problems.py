"""A message about an imported file, with the sheet, row and column that it concerns."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple

from ridedesk.importing.layout import Choices
from ridedesk.language import plural, tr

ONCE = "once:"  # Starts the key of a question whose answer holds for one import only.

_PARTICULARS = re.compile(r"“.*?”|\d[\d,.:/-]*")
_ROWS_NAMED = 5


class Answer(NamedTuple):
    """A likely answer: the `value` that is kept, the words on its button, and any further choices that it makes."""

    value: str
    label: str
    choices: Choices = Choices()


@dataclass(frozen=True)
class Question:
    """What the window asks about a problem. Until it is answered, the import goes by the first answer.

    A `required` question must be answered before importing. With `takes_weight`, kilograms may be typed as the value.
    """

    key: str
    text: str
    answers: tuple[Answer, ...]
    required: bool = False
    takes_weight: bool = False

    def choices_for(self, answer: Answer) -> Choices:
        """What to add to the table's choices for this answer."""
        return answer.choices | Choices(answers={self.key: answer.value})


@dataclass(frozen=True)
class Problem:
    """A warning, error or note about a cell, row, column or sheet.

    `row` is the number that Excel shows, or None for a whole sheet. A `skipped` row was not imported.
    `column` is the file's own header and `position` its index, from 0. `offers` are suggested corrections.
    `table_start` tells the tables of one sheet apart. `others` are the further problems that have the same cause.
    """

    file: str
    sheet: str
    row: int | None
    column: str
    message: str
    skipped: bool = False
    position: int | None = None
    offers: tuple[str, ...] = ()
    table_start: int = 0
    question: Question | None = None
    others: tuple["Problem", ...] = ()

    def asking(self, question: Question) -> "Problem":
        return replace(self, question=question)

    @property
    def needs_answer(self) -> bool:
        return self.question is not None and self.question.required

    @property
    def is_of_a_row(self) -> bool:
        """Whether it is about one row, and not a whole sheet, column or product."""
        return (self.row or 0) > self.table_start and not (self.question and self.question.takes_weight)

    @property
    def rows(self) -> list[int]:
        return sorted({each.row for each in (self, *self.others) if each.row is not None})

    @property
    def where(self) -> str:
        row = "" if self.row is None else tr("row {number}").format(number=self.row)
        return ", ".join(" ".join(part.split()) for part in (self.sheet, row, self.column) if part)

    @property
    def text(self) -> str:
        left_out = tr("These rows are left out.") if len(self.rows) > 1 else tr("The row is left out.")
        return f"{self.message} {left_out}" if self.skipped else self.message

    def __str__(self) -> str:
        if self.file and self.message.startswith(self.file):
            return self.text
        return f"{', '.join(part for part in (self.file, self.where) if part)}: {self.text}"


def by_cause(problems: Iterable[Problem]) -> list[Problem]:
    """One problem for each cause: the first, with a count of the others and a few of their rows, or all their columns.

    Problems of one table have one cause if their messages differ only in quoted text and figures.
    """
    groups: dict[tuple[object, ...], list[Problem]] = {}
    for problem in problems:
        where = problem.file, problem.sheet, problem.table_start, problem.is_of_a_row and problem.column
        groups.setdefault((*where, problem.skipped, _PARTICULARS.sub("", problem.message)), []).append(problem)
    return [merged for group in groups.values() for merged in _merged(group)]


def _other_quote(problem: Problem, first: Problem) -> str:
    """What the problem quotes that the first does not, such as another cell or name."""
    return next((f" {text}" for text in re.findall("“.*?”", problem.message) if text not in first.message), "")


def _merged(group: list[Problem]) -> list[Problem]:
    first, *others = group = list({(each.row, each.position, each.message): each for each in group}.values())
    named = {each.row: f"{each.row}{_other_quote(each, first)}" for each in others if each.row != first.row}
    rows = list(named.values()) if first.is_of_a_row else []
    if rows:
        listed = ", ".join(rows[:_ROWS_NAMED]) + "…" * (len(rows) > _ROWS_NAMED)
        more = plural(len(rows), tr("Likewise in {n} more row:"), tr("Likewise in {n} more rows:")) + f" {listed}."
    elif len(group) > 3:
        listed = ",".join(f" “{it.column}”" if it.column != first.column else _other_quote(it, first) for it in others)
        more = tr("Likewise for {count:,} more: {titles}.").format(count=len(others), titles=listed.strip())
    else:
        return group
    return [replace(first, message=f"{first.message} {more.replace('….', '…')}", others=tuple(others))]
