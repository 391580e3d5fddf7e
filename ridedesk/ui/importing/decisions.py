"""What the planner has decided in the import dialog, and the questions that are or were open."""

from collections.abc import Sequence
from dataclasses import dataclass

from ridedesk.importing.draft import Draft
from ridedesk.importing.layout import Choices, Doubt, Field
from ridedesk.importing.problems import Answer, Problem, Question


@dataclass(eq=False)
class AskedQuestion:
    """A question about the table with the index `table`. It is `open` while the import still asks it.

    `column` is set where it asks what a column holds, and `rows` is how many rows it concerns.
    """

    table: int
    problem: Problem
    question: Question
    column: int | None
    rows: int = 1
    open: bool = True
    answer: Answer | None = None

    @property
    def holds_back(self) -> bool:
        return self.open and self.question.required and self.answer is None


class Decisions:
    """The planner's choices for each table, and the questions in the order in which they are shown.

    An answer is kept apart from other choices, so that changing it also takes back what it had chosen.
    """

    def __init__(self, drafts: Sequence[Draft]) -> None:
        self.questions: list[AskedQuestion] = []
        self._first = [draft.choices for draft in drafts]
        self._made: list[tuple[int, Choices, AskedQuestion | None]] = []

    def choices(self) -> list[Choices]:
        found = list(self._first)
        for table, choices, _ in self._made:
            found[table] |= choices
        return found

    def choose(self, table: int, choices: Choices) -> None:
        """Add choices. Another kind of table or header row ends the answers that were given about its columns."""
        if choices.table or choices.header_row is not None:
            for asked in self.questions:
                if asked.table == table and asked.answer and asked.answer.choices.columns:
                    self._take_back(asked)
        self._made.append((table, choices, None))

    def give_answer(self, asked: AskedQuestion, answer: Answer) -> None:
        self._take_back(asked)
        asked.answer = answer
        self._made.append((asked.table, asked.question.choices_for(answer), asked))

    def update(self, drafts: Sequence[Draft], problems: Sequence[Problem], new_at: int) -> None:
        """Take in a proposal's problems. Answered questions keep their places, and new ones go in at `new_at`."""
        known = {(asked.table, asked.question.key): asked for asked in self.questions}
        asking: dict[tuple[int, str], list[Problem]] = {}
        for problem in problems:
            if problem.question:
                asking.setdefault((table_of(drafts, problem), problem.question.key), []).append(problem)
        new = []
        for (table, key), (problem, *others) in asking.items():
            assert problem.question is not None
            if not (asked := known.get((table, key))):
                new.append(asked := AskedQuestion(table, problem, problem.question, _column(drafts[table], problem)))
            asked.answer = None if problem.needs_answer else asked.answer  # Any that was given has not settled it.
            asked.problem, asked.question, asked.rows = problem, problem.question, 1 + len(others)
        for key_in_table, asked in known.items():
            asked.open = key_in_table in asking
        self.questions[new_at:new_at] = sorted(new, key=lambda asked: _rank(asked, drafts[asked.table]))
        self.questions = [asked for asked in self.questions if asked.open or _was_settled(asked, drafts[asked.table])]

    def _take_back(self, asked: AskedQuestion) -> None:
        asked.answer = None
        self._made = [made for made in self._made if made[2] is not asked]


def table_of(drafts: Sequence[Draft], problem: Problem) -> int:
    return next((at for at, draft in enumerate(drafts) if draft.holds(problem)), 0)


def _column(draft: Draft, problem: Problem) -> int | None:
    """The column, if the question is the doubt about what that column holds."""
    at = problem.position
    if at is None or not problem.question or not isinstance(draft.layout.columns[at], Doubt):
        return None
    return at if all(answer.choices.columns.keys() == {at} for answer in problem.question.answers) else None


def _rank(asked: AskedQuestion, draft: Draft) -> tuple[bool, bool]:
    """A sort key: those that need an answer come first, and columns that would not be read come last."""
    is_unread = asked.column is not None and not isinstance(draft.layout.uses[asked.column], Field)
    return not asked.question.required, is_unread


def _was_settled(asked: AskedQuestion, draft: Draft) -> bool:
    """Whether the planner ended the question, here or under its heading, rather than that it lapsed."""
    return asked.answer is not None if asked.column is None else asked.column in draft.choices.columns
