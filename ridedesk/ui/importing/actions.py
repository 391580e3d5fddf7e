"""The commands that bring tables in, and that write them out in a form that comes back in."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QDialog, QFileDialog, QWidget

from ridedesk.importing.cells.values import cell_text
from ridedesk.importing.draft import Draft
from ridedesk.importing.files import known_to
from ridedesk.importing.reading.batch import Batch, read_drafts
from ridedesk.importing.sources.opening import SUFFIXES
from ridedesk.importing.suggest.drafts import drafts_from_files, drafts_from_text
from ridedesk.importing.suggest.legs import drafts_of_legs
from ridedesk.importing.suggest.suggestion import ProjectKnowledge
from ridedesk.language import tr
from ridedesk.model.columns import (
    BANS,
    CARRIERS,
    CUSTOMERS,
    DEPOTS,
    FLEET,
    FUEL_PRICES,
    LEGS,
    ORDERS,
    PRODUCTS,
    RATES,
    STANDING,
    STOCK,
    Table,
)
from ridedesk.reports.excel.data_workbook import write_data_workbook
from ridedesk.ui import preferences
from ridedesk.ui.background.tasks import Task, TaskGroup, run_with_progress
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.importing.dialog import ImportDialog
from ridedesk.ui.widgets.actions import action
from ridedesk.ui.widgets.save_dialog import ask_path


class ImportActions(QObject):
    """The import, template and export commands. `dialog` is the open import dialog, if there is one."""

    imported = Signal()  # An import has been stored, and its dialog is gone.

    def __init__(self, context: ProjectContext, parent_widget: QWidget) -> None:
        super().__init__(parent_widget)
        self._context, self._widget = context, parent_widget
        self._tasks = TaskGroup()
        self.dialog: ImportDialog | None = None
        self.import_file = action(self, tr("Import…"), lambda: self.choose_files(), "Ctrl+I", "import")
        self.paste_rows = action(self, tr("Import copied rows…"), self._paste, "Ctrl+Shift+V", "paste")
        self.save_template = action(self, tr("Save an import template…"), self._save_template, icon="excel")
        self.export_data = action(self, tr("Export the day's data…"), self._export_data, icon="export")
        for command in (self.import_file, self.paste_rows):
            command.setEnabled(not context.project.read_only)

    def open_paths(self, paths: Sequence[Path], table: Table | None = None) -> None:
        """Read the files in the background, then open the import dialog. `table` is what they are said to hold."""
        if reason := self._context.project.read_only:
            self._context.refused.emit(reason)
        elif paths:
            preferences.set_last_folder(paths[0].parent)
            find = drafts_of_legs if table is LEGS else drafts_from_files
            self._read(tr("Reading {file}…").format(file=paths[0].name), partial(find, paths))

    def shutdown(self) -> None:
        self._tasks.shutdown()
        if self.dialog:
            self.dialog.reject()

    def choose_files(self, table: Table | None = None) -> None:
        patterns = " ".join("*" + suffix for suffix in SUFFIXES)
        kinds = tr("Workbooks and tables") + f" ({patterns});;" + tr("All files") + " (*)"
        names, _ = QFileDialog.getOpenFileNames(self._widget, tr("Import"), str(preferences.last_folder()), kinds)
        self.open_paths([Path(name) for name in names], table)

    def _paste(self) -> None:
        text = QGuiApplication.clipboard().text()
        self._read(tr("Reading the copied rows…"), partial(drafts_from_text, text))

    def _run(self, text: str, work: Callable[[Task], Any], done: Callable[[Any], object]) -> None:
        self._tasks.keep(run_with_progress(self._widget, text, work, done))

    def _read(self, text: str, find: Callable[[ProjectKnowledge], list[Draft]]) -> None:
        def work(task: Task) -> tuple[ProjectKnowledge, list[Draft], Batch]:
            known = known_to(self._context.project)
            drafts = find(known)
            return known, drafts, Batch() if task.stop.is_set() else read_drafts(drafts)

        self._run(text, work, lambda found: self._open_dialog(*found))

    def _open_dialog(self, known: ProjectKnowledge, drafts: list[Draft], batch: Batch) -> None:
        if self.dialog:
            self.dialog.reject()
        self.dialog = ImportDialog(self._context, known, drafts, batch, self._widget)
        self.dialog.finished.connect(self._on_finished)

    def _on_finished(self, result: int) -> None:
        dialog, self.dialog = self.dialog, None
        assert dialog is not None
        dialog.deleteLater()
        if result != QDialog.DialogCode.Accepted:
            return
        notice = tr("Imported {totals}. {effect}").format(totals=dialog.totals.text(), effect=dialog.effect.text())
        self._context.notice.emit(notice)
        self.imported.emit()

    def _save_template(self) -> None:
        """Write empty sheets with the tables and columns that the project uses."""
        records = self._records()
        used = [f"{table.english}.{c.field}" for table, rows in records.items() for c in table.columns_in_use(rows)]
        self._write(tr("Save an import template"), tr("RideDesk template"), dict.fromkeys(records, ()), used)

    def _export_data(self) -> None:
        stem = tr("RideDesk data {date}").format(date=self._context.date)
        self._write(tr("Export the day's data"), stem, self._records())

    def _records(self) -> dict[Table, Sequence[Any]]:
        project = self._context.project
        usual: dict[Table, Sequence[Any]] = {
            ORDERS: project.orders(self._context.date),
            CUSTOMERS: project.customers(),
            DEPOTS: project.depots(),
            FLEET: project.fleet(),
            CARRIERS: project.carriers(),
        }
        further: dict[Table, Sequence[Any]] = {PRODUCTS: project.products(), RATES: project.rates()}
        further |= {
            FUEL_PRICES: project.fuel_prices(),
            STANDING: project.standing_orders(),
            BANS: project.bans(),
            STOCK: project.stock(self._context.date),
        }
        return usual | {table: rows for table, rows in further.items() if rows}

    def _write(self, title: str, stem: str, records: dict[Table, Sequence[Any]], columns: Sequence[str] = ()) -> None:
        asked_for = {*columns, *self._context.project.settings().shown_columns}
        if path := ask_path(self._widget, title, stem, ".xlsx"):
            self._run(
                tr("Writing {file}…").format(file=path.name),
                lambda _: write_data_workbook(records, path, cell_text, asked_for),
                lambda _: self._context.notice.emit(tr("Saved {file}").format(file=path)),
            )
