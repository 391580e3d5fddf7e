"""The part of the Distances dialog that reads the company's own table."""

from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QFileDialog, QHBoxLayout, QPlainTextEdit, QPushButton, QVBoxLayout, QWidget

from ridedesk.geography.distance_table import leg_count
from ridedesk.importing.distance_table import DistanceImport, read_distance_table
from ridedesk.importing.sources.opening import SUFFIXES
from ridedesk.language import plural, tr
from ridedesk.model.known_places import KnownPlaces
from ridedesk.model.roads import DistanceTable
from ridedesk.ui import preferences
from ridedesk.ui.appearance.theme import label
from ridedesk.ui.background.tasks import TaskGroup, run_with_progress
from ridedesk.ui.context import ProjectContext

_MAX_PROBLEMS_LISTED = 200


class DistanceTableBox(QWidget):
    """Imports or removes a table of distances. It stores nothing: `chosen` is the table for the dialog to save."""

    def __init__(self, context: ProjectContext) -> None:
        super().__init__()
        self._context = context
        self._tasks = TaskGroup()
        self._path: Path | None = None
        self.chosen: DistanceTable | None = None
        self.summary = label(wrap=True)
        self.both_ways = QCheckBox(tr("Use a distance for the way back too, where the table gives only one way"))
        self.both_ways.toggled.connect(lambda: self._path and self.read(self._path))
        self.problems = QPlainTextEdit(readOnly=True)
        self.problems.setFixedHeight(64)
        self.problems.hide()
        browse = QPushButton(tr("Import…"), autoDefault=False)
        browse.clicked.connect(self._browse)
        self.remove = QPushButton(tr("Remove"), autoDefault=False)
        self.remove.clicked.connect(self._remove_table)
        row = QHBoxLayout()
        row.addWidget(self.summary, 1)
        row.addWidget(browse)
        row.addWidget(self.remove)
        hint = tr(
            "From Excel, with columns From, To, km and Minutes, or as a grid. "
            "It comes first, and the choice above fills its gaps."
        )
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(4)
        column.addWidget(label(tr("Your own table of distances"), "heading"))
        column.addWidget(label(hint, "muted", wrap=True))
        column.addLayout(row)
        column.addWidget(self.both_ways)
        column.addWidget(self.problems)
        self._show(context.day.table)

    def read(self, path: Path) -> None:
        day, both_ways = self._context.day, self.both_ways.isChecked()
        names = KnownPlaces(day.depots, self._context.project.customers(), day.orders)

        def show_import(found: DistanceImport) -> None:
            self._path = path
            self._show(found.table)
            lines = [
                *map(str, found.problems[:_MAX_PROBLEMS_LISTED]),
                *["…"] * (len(found.problems) > _MAX_PROBLEMS_LISTED),
            ]
            self.problems.setPlainText("\n".join(lines))
            self.problems.setVisible(bool(lines))

        text = tr("Reading {file}…").format(file=path.name)
        self._tasks.keep(
            run_with_progress(self, text, lambda _: read_distance_table(path, names, both_ways), show_import)
        )

    def shutdown(self) -> None:
        self._tasks.shutdown()

    def _browse(self) -> None:
        kinds = tr("Workbooks and tables") + " (" + " ".join(f"*{suffix}" for suffix in SUFFIXES) + ")"
        if name := QFileDialog.getOpenFileName(self, tr("Import"), str(preferences.last_folder()), kinds)[0]:
            preferences.set_last_folder(Path(name).parent)
            self.read(Path(name))

    def _remove_table(self) -> None:
        self._path = None
        self.problems.hide()
        self._show(None)

    def _show(self, table: DistanceTable | None) -> None:
        self.chosen = table
        self.remove.setEnabled(table is not None)
        self.both_ways.setVisible(self._path is not None)
        if table is None:
            self.summary.setText(tr("No table is in use."))
        else:
            text = plural(leg_count(table), tr("{n} distance from {file}"), tr("{n} distances from {file}"))
            self.summary.setText(text.format(file=table.name))
