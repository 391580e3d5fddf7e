"""Files as an office might save them. Every name and number is invented."""

import csv
import datetime
from dataclasses import replace

import pytest
from openpyxl import Workbook

from ridedesk.importing.files import import_files, known_to
from ridedesk.importing.merging.merge import propose
from ridedesk.importing.merging.proposal import ImportOptions, ProjectSnapshot
from ridedesk.importing.reading.batch import read_drafts
from ridedesk.importing.suggest.drafts import drafts_from_files, suggest_again
from ridedesk.project.project import Project

DATE = datetime.date(2030, 3, 4)
HEADER = ["Order", "Customer", "Latitude", "Longitude", "Weight kg"]
ROWS = [["B1", "ร้านไข่ลุงสม", 15.2345, 103.1234, 1480.5], ["B2", "Hill Store", 15.3, 103.2, 65]]


@pytest.fixture(autouse=True)
def private_mappings(tmp_path, monkeypatch):
    monkeypatch.setenv("RIDEDESK_DATA", str(tmp_path / "config"))


def workbook(path, edit=None, **sheets):
    book = Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    if edit:
        edit(book)
    book.save(path)
    return path


def text_file(path, rows, separator=",", encoding="utf-8"):
    with path.open("w", newline="", encoding=encoding) as file:
        csv.writer(file, delimiter=separator).writerows(rows)
    return path


def imported(*paths, date=DATE):
    with Project.in_memory() as project:
        return import_files(project, paths, date)


def order_summary(result):
    return [[order.id, order.customer, order.latitude, order.longitude, order.weight_kg] for order in result.orders]


def problem_texts(problems):
    return "\n".join(map(str, problems))


def put(project, *records):
    with project.change("Set up") as change:
        return [change.put(record) for record in records]


def proposed(project, path, *answers, **options):
    """What the dialog would propose for a file, after these answers (by label) in turn."""
    drafts, options = drafts_from_files([path], known_to(project)), ImportOptions(**{"date": DATE} | options)
    for label in (*answers, None):
        batch = read_drafts(drafts)
        proposal = propose(ProjectSnapshot.of(project, batch, options), batch, options)
        if label is not None:
            offered = ((problem, answer) for problem in proposal.questions for answer in problem.question.answers)
            problem, answer = next(pair for pair in offered if label in pair[1].label)
            more = problem.question.choices_for(answer)
            choices = [draft.choices | more if draft.holds(problem) else draft.choices for draft in drafts]
            drafts = suggest_again(drafts, choices, known_to(project))
    return proposal


def lines_of(result, *names):
    """For each line of each order, these fields of the line, or else of its order."""
    return [
        tuple(getattr(line if hasattr(line, name) else order, name) for name in names)
        for order in result.orders
        for line in order.lines
    ]


def doubted(result):
    """The headings of the columns that are asked about."""
    return [problem.column for problem in result.questions if ":column:" in problem.question.key]


def fields(result, *names):
    return [tuple(getattr(order, name) for name in names) for order in result.orders]


def accept(project, proposal, only_layouts=False):
    """Store a proposal as the dialog's Import does."""
    with project.change("Import") as change:
        (replace(proposal, writes=[]) if only_layouts else proposal).apply(project, change)
