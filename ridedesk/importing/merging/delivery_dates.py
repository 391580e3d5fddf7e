"""Giving orders their dates, and questioning a date that is not the one showing, or is issued or closed."""

import datetime
from collections.abc import Iterable

from ridedesk.importing.layout import Choices
from ridedesk.importing.merging.proposal import DATE_KEY, ImportOptions, ProjectSnapshot, Proposal, answered_dates
from ridedesk.importing.problems import Answer, Question
from ridedesk.importing.reading.entry import Entry
from ridedesk.language import tr
from ridedesk.model.columns import ORDERS
from ridedesk.model.formats import date_text

_OWN_DATES = "dates"


def fill_dates(snapshot: ProjectSnapshot, proposal: Proposal, options: ImportOptions) -> None:
    """Give a date to each order that has none: from its sheet, the options, the other rows, or else tomorrow."""
    entries = proposal.rows_of(ORDERS)
    written = {entry.values.get("date") for entry in entries} - {None}
    undated = [entry for entry in entries if entry.values.get("date") is None]
    stated = {entry.draft.layout.date for entry in undated} - {None}
    only = next(iter(written or stated)) if len(written or stated) == 1 else None
    usual = options.date or only or options.tomorrow
    for entry in undated:
        own = entry.draft.layout.date if len(stated) > 1 or (written and not options.date) else None
        entry.values["date"] = own or usual
        if len(written) > 1 and "date" in entry.draft.positions:
            proposal.report(entry, ("date",), tr("The order has no date, and is given {date}."), date=own or usual)
    proposal.undated = len(undated) * (len(stated) <= 1)
    for entry in {entry.draft: entry for entry in undated}.values():
        _check_title(entry, options, proposal)
    answers = answered_dates(dict.fromkeys(entry.draft for entry in entries))
    for entry in entries * len(answers):  # One answer may lead to another.
        entry.values["date"] = answers.get(f"{DATE_KEY}{entry.values['date']}", entry.values["date"])
    if only and entries[0].values["date"] == only:
        _check_showing(entries[0], snapshot, options, proposal)
    for entry in entries:
        if (last := entry.values.get("last_date")) and last < entry.values["date"]:
            entry.values["last_date"] = None
            message = tr("The last date, {last}, is before the order's date, and is not used.")
            proposal.report(entry, ("last_date",), message, last=date_text(last))


def check_issued(changed: Iterable[tuple[Entry, datetime.date]], snapshot: ProjectSnapshot, proposal: Proposal) -> None:
    """Ask before changing the orders of an issued or a closed date. `changed` has a row and a date for each change."""
    answered = {key for draft in {entry.draft for entry in proposal.entries} for key in draft.choices.answers}
    for date, entry in {date: entry for entry, date in reversed(list(changed))}.items():
        closed, key = date in snapshot.closed, f"{DATE_KEY}{date}"
        if not (closed or date in snapshot.issued) or (key in answered and not closed):
            continue
        day = date_text(date, weekday=True)
        if closed:
            message = tr("{date} is closed, so its orders are left as they are.")
            stay = Answer(str(date), tr("Leave them out"))
        else:
            message = tr("The plan for {date} is already issued, and this import changes its orders.")
            stay = Answer(str(date), tr("Change the orders of {date}").format(date=day))
        following = (date + datetime.timedelta(days=ahead) for ahead in range(1, 400))
        free = next(other for other in following if other not in snapshot.issued | snapshot.closed)
        answers = (stay, _put_on(free)) if date in proposal.dates else (stay,)
        question = Question(key, tr("Which date are these orders for?"), answers, required=True)
        problem = entry.draft.problem(None, entry.draft.positions.get("date"), message.format(date=day))
        proposal.problems.append(problem if key in answered else problem.asking(question))


def _put_on(date: datetime.date) -> Answer:
    return Answer(str(date), tr("Put them on {date}").format(date=date_text(date, weekday=True)))


def _check_title(entry: Entry, options: ImportOptions, proposal: Proposal) -> None:
    """Report a date in the title that is overruled, or that is used without the title saying what it is."""
    draft, date = entry.draft, entry.values["date"]
    if draft.layout.date is None:
        return
    if draft.layout.date != date:
        message = tr("The title says {stated}, but the orders are put on {date}.")
    elif not (draft.layout.states_delivery or options.date):
        message = tr("The date in the title, {stated}, is taken as the day of delivery.")
    else:
        return
    text = message.format(stated=date_text(draft.layout.date), date=date_text(date))
    proposal.problems.append(draft.problem(None, None, text))


def _check_showing(entry: Entry, snapshot: ProjectSnapshot, options: ImportOptions, proposal: Proposal) -> None:
    """Ask about a list for one date while another is showing. A column of dates is trusted, unless past."""
    draft, date, showing = entry.draft, entry.values["date"], options.showing
    is_past = date < options.tomorrow - datetime.timedelta(days=1)
    key = f"{DATE_KEY}{date}"
    if showing is None or showing == date or key in draft.choices.answers or date in snapshot.issued | snapshot.closed:
        return
    if not is_past and (_OWN_DATES in draft.choices.answers or not snapshot.has_orders or "date" in draft.positions):
        return
    days = {"date": date_text(date, weekday=True), "showing": date_text(showing, weekday=True)}
    message = tr("The list is for {date}, but {showing} is showing.").format(**days)
    always = Answer(str(date), tr("Always use the list's date"), Choices(answers={_OWN_DATES: "own"}))
    answers = (_put_on(date), _put_on(showing), *([] if is_past else [always]))
    question = Question(key, tr("Which date are these orders for?"), answers)
    proposal.problems.append(draft.problem(None, draft.positions.get("date"), message).asking(question))
