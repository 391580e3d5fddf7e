"""The accounts as workbooks: the planner's, and one carrier's statement."""

from pathlib import Path

from ridedesk.model.accounts import Accounts, CarrierAccount
from ridedesk.reports.excel.workbook import PaperSheet, write_sheets
from ridedesk.reports.names import SheetNames
from ridedesk.reports.papers.accounts import accounts_letterhead, accounts_papers
from ridedesk.reports.papers.paper import PaperSize
from ridedesk.reports.progress import ProgressCallback, ignore_progress


def write_accounts_workbook(
    accounts: Accounts,
    path: Path,
    size: PaperSize = PaperSize.A4,
    report: ProgressCallback = ignore_progress,
    carrier: CarrierAccount | None = None,
) -> None:
    """Write the whole accounts, or only the papers of `carrier`."""
    names, letterhead = SheetNames(), accounts_letterhead(accounts)
    sheets, subjects = [], set()
    for paper in accounts_papers(accounts, carrier):
        name = f"{paper.title} {paper.subject}" if paper.subject in subjects else paper.subject
        subjects.add(paper.subject)
        sheets.append(PaperSheet(names.take(name), paper, letterhead))
    write_sheets(sheets, path, size, report)
