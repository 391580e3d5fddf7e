"""The planner's answers to the import's questions, and the answers that change how a table is read."""

import datetime
from collections.abc import Mapping

from ridedesk.importing.cells.text import quoted
from ridedesk.importing.problems import Answer, Question
from ridedesk.importing.tables.draft import Draft
from ridedesk.importing.tables.roles import Role, role_title
from ridedesk.language import tr

ONCE = "once:"  # Starts the key of an answer that holds for one import only.
_DATE = ONCE + "date:"


def give_answer(draft: Draft, question: Question, answer: Answer) -> None:
    if answer.apply:
        answer.apply(draft)
    draft.answers[question.key] = answer.value


def use_column(draft: Draft, column: int, role: Role | None, label: str = "") -> Answer:
    """The answer that a column has this role, or none."""
    if role and not label:
        label = tr("{column} is {role}").format(
            column=quoted(draft.title(column)), role=role_title(draft.table, role.field)
        )
    return Answer(f"{column}:{role.field if role else ''}", label, lambda own: own.assign(column, role))


def date_key(date: datetime.date) -> str:
    """The key of the answer that says on which date the orders for this one go."""
    return _DATE + str(date)


def redirected(date: datetime.date, answers: Mapping[str, str]) -> datetime.date:
    """The date that the answers put this one's orders on. One answer may lead to another."""
    for _ in answers:
        if (answer := answers.get(date_key(date))) in (None, str(date)):
            break
        date = datetime.date.fromisoformat(str(answer))
    return date


def answered_dates(draft: Draft) -> set[datetime.date]:
    return {datetime.date.fromisoformat(value) for key, value in draft.answers.items() if key.startswith(_DATE)}
