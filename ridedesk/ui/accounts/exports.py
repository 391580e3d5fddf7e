"""The commands that write the accounts, or the carriers' statements, as files."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from ridedesk.language import plural, tr
from ridedesk.model.accounts import Accounts
from ridedesk.reports.causes import with_causes_and_trays
from ridedesk.reports.excel.accounts_workbook import write_accounts_workbook
from ridedesk.reports.names import accounts_stems
from ridedesk.reports.papers.phrases import carrier_name
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.printing.jobs import Jobs, ask_folder, paper_size
from ridedesk.ui.printing.packs import write_each
from ridedesk.ui.printing.pdf import write_accounts_pdf
from ridedesk.ui.widgets.actions import action
from ridedesk.ui.widgets.save_dialog import ask_path

_WRITERS = {".pdf": write_accounts_pdf, ".xlsx": write_accounts_workbook}


class AccountsExports(QObject):
    """The export actions of the Accounts page. `shown` gives the accounts that the page shows."""

    def __init__(self, context: ProjectContext, page: QWidget, shown: Callable[[], Accounts]) -> None:
        super().__init__(page)
        self._context, self._page = context, page
        self._shown: Callable[[], Accounts] = lambda: with_causes_and_trays(context.project, shown())
        self._jobs = Jobs(page)
        self.statements = action(self, tr("Write carriers' statements…"), self._write_statements, icon="send")
        self.statements.setStatusTip(
            tr("A PDF and a workbook for each carrier, with its own days, trucks and differences")
        )
        self.excel = action(self, tr("Accounts to Excel…"), partial(self._export, ".xlsx"), icon="excel")
        self.pdf = action(self, tr("Accounts to PDF…"), partial(self._export, ".pdf"), icon="pdf")
        self.actions = self.statements, self.excel, self.pdf

    def shutdown(self) -> None:
        self._jobs.shutdown()

    def _export(self, suffix: str) -> None:
        accounts, size = self._shown(), paper_size()
        (stem,) = accounts_stems(accounts, [tr("Accounts")])
        if path := ask_path(self._page, tr("Accounts"), stem, suffix):
            self._jobs.with_progress(
                tr("Writing {file}…").format(file=path.name),
                partial(_WRITERS[suffix], accounts, path, size),
                lambda: self._context.notice.emit(tr("Saved {file}").format(file=path)),
            )

    def _write_statements(self) -> None:
        accounts, size = self._shown(), paper_size()
        stems = accounts_stems(accounts, (carrier_name(carrier.name) for carrier in accounts.carriers))

        def paths(folder: Path) -> list[Path]:
            return [folder / (stem + suffix) for stem in stems for suffix in _WRITERS]

        if folder := ask_folder(self._page, tr("Folder for the carriers' statements"), paths):
            writers = [
                (1.0, partial(write, accounts, folder / (stem + suffix), size, carrier=carrier))
                for carrier, stem in zip(accounts.carriers, stems, strict=True)
                for suffix, write in _WRITERS.items()
            ]
            one, many = tr("{n} carrier's statement is in {folder}"), tr("{n} carriers' statements are in {folder}")
            self._jobs.with_progress(
                tr("Writing the carriers' statements…"),
                partial(write_each, writers),
                lambda: self._context.notice.emit(plural(len(stems), one, many).format(folder=folder)),
            )
