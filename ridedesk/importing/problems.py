"""A message about an imported file, with the sheet, row and column that it concerns."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from ridedesk.language import tr


class Answer(NamedTuple):
    """A likely answer: the `value` that is kept, the words on its button, and what it does to the draft."""

    value: str
    label: str
    apply: Callable[[Any], object] | None = None


@dataclass(frozen=True)
class Question:
    """What the window asks about a problem. Until it is answered, the import goes by the first answer.

    The answer is kept in the table's draft under `key`. A `required` question must be answered before importing.
    With `takes_weight`, kilograms may be typed in place of choosing an answer.
    """

    key: str
    text: str
    answers: tuple[Answer, ...]
    required: bool = False
    takes_weight: bool = False


@dataclass(frozen=True)
class Problem:
    """A warning, error or note about a cell, row, column or sheet.

    `row` is the number that Excel shows, or None for a whole sheet. A `skipped` row was not imported.
    `column` is the file's own header and `position` its index, from 0. `offers` are suggested corrections.
    """

    file: str
    sheet: str
    row: int | None
    column: str
    message: str
    skipped: bool = False
    position: int | None = None
    offers: tuple[str, ...] = ()
    question: Question | None = None

    def asking(self, question: Question) -> "Problem":
        return replace(self, question=question)

    @property
    def needs_answer(self) -> bool:
        return self.question is not None and self.question.required

    @property
    def where(self) -> str:
        row = "" if self.row is None else tr("row {number}").format(number=self.row)
        return ", ".join(" ".join(part.split()) for part in (self.sheet, row, self.column) if part)

    @property
    def text(self) -> str:
        return self.message + (" " + tr("The row is left out.") if self.skipped else "")

    def __str__(self) -> str:
        if self.file and self.message.startswith(self.file):
            return self.text
        return f"{', '.join(part for part in (self.file, self.where) if part)}: {self.text}"
