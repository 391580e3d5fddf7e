"""Compare algorithms: the paper's experiment, on instance files or on the day."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import (
    QCheckBox,
    QFormLayout,
    QGridLayout,
    QHBoxLayout,
    QListWidget,
    QProgressBar,
    QPushButton,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.formats import date_text
from ridedesk.planning.search.algorithms import compiling_text
from ridedesk.planning.search.options import Algorithm, RunOptions, algorithm_name
from ridedesk.study.cases import day_case, file_case, small_cases
from ridedesk.study.experiment import HEURISTICS, Design, Experiment, ExperimentProgress, Result
from ridedesk.study.workbook import write_comparison
from ridedesk.ui.appearance import theme
from ridedesk.ui.background.tasks import Task
from ridedesk.ui.plan.optimising.parameters import GENERATIONS, SECONDS, SEED, ParameterRows, SettingBox
from ridedesk.ui.study.base_dialog import StudyDialog, ask_for_instances
from ridedesk.ui.study.result_tabs import ResultTabs
from ridedesk.ui.widgets.dialogs import FormDialog, run_dialog
from ridedesk.ui.widgets.messages import errors_shown
from ridedesk.ui.widgets.save_dialog import ask_path

_REDRAW_MS = 500
_REPLICATES = 5


class ComparisonDialog(StudyDialog):
    """Runs the chosen algorithms on the chosen instances, and shows their curves and tables."""

    def __init__(self, parent: QWidget, day: Day | None) -> None:
        super().__init__(parent, tr("Compare algorithms"), tr("Compare"))
        self._day = day if day and day.orders and day.fleet else None
        self._paths: list[Path] = []
        self._parameters = RunOptions(algorithm=Algorithm.RIDE_PUBLISHED)
        self._design = Design()
        self.results: Sequence[Result] = ()
        column = QVBoxLayout(self.choices)
        column.setContentsMargins(0, 0, 0, 0)
        self._add_cases(column)
        self._add_algorithms(column)
        self.result_tabs = ResultTabs()
        self._bar = QProgressBar(textVisible=False, maximum=1000)
        self._bar.setFixedHeight(4)
        self.output.addWidget(self.result_tabs, 1)
        self.output.addWidget(self._bar)
        self._redraw = QTimer(self, singleShot=True, interval=_REDRAW_MS)
        self._redraw.timeout.connect(lambda: self.result_tabs.show_results(self.results))
        self.save_button.setText(tr("Save as a workbook…"))
        self.save_button.clicked.connect(self._save)

    def add_files(self, paths: Sequence[Path]) -> None:
        self._list_files(list(dict.fromkeys([*self._paths, *paths])))

    def start(self) -> None:
        day, paths, small = self._day if self.use_day.isChecked() else None, self._paths, self.use_small.isChecked()
        chosen = [algorithm for algorithm, box in self.algorithms.items() if box.isChecked()]
        if not chosen or not (day or paths or small):
            self.show_status(tr("Choose at least one instance and one algorithm."), "danger")
            return
        options = replace(self._parameters, **{field: box.chosen() for field, box in self.boxes.items()})
        self._design = design = Design(chosen, self.replicates.value(), options)

        def work(task: Task) -> tuple[Sequence[Result], bool]:
            own = day_case(day, task.stop) if day else None
            if task.stop.is_set():
                return (), True
            cases = [*([own] if own else []), *map(file_case, paths), *(small_cases() if small else [])]
            return Experiment(cases, design, task.report, task.stop).run(), task.stop.is_set()

        self.results = ()
        self.result_tabs.show_results(())
        self.run(work, self._show, self._finish)

    def _add_cases(self, column: QVBoxLayout) -> None:
        day = self._day
        self.use_day = QCheckBox(tr("This day, {date}").format(date=date_text(day.date)) if day else "")
        self.use_day.setChecked(day is not None)
        self.use_small = QCheckBox(tr("25 small instances in the paper's shapes"))
        self.files = QListWidget()
        self.files.setSelectionMode(QListWidget.SelectionMode.NoSelection)
        self.files.setMinimumHeight(40)
        self.files.setAccessibleName(tr("Instances"))
        add, clear = QPushButton(tr("Add files…"), autoDefault=False), QPushButton(tr("Clear"), autoDefault=False)
        add.clicked.connect(lambda: self.add_files(ask_for_instances(self, several=True)))
        clear.clicked.connect(lambda: self._list_files([]))
        buttons = QHBoxLayout()
        buttons.addWidget(add)
        buttons.addWidget(clear)
        for widget in (theme.label(tr("Instances"), "heading"), *[self.use_day] * bool(day), self.use_small):
            column.addWidget(widget)
        column.addWidget(self.files, 1)
        column.addLayout(buttons)

    def _add_algorithms(self, column: QVBoxLayout) -> None:
        self.algorithms = {each: QCheckBox(algorithm_name(each)) for each in (*HEURISTICS, Algorithm.EXACT)}
        grid, form = QGridLayout(), QFormLayout()
        for index, (algorithm, switch) in enumerate(self.algorithms.items()):
            switch.setChecked(algorithm in HEURISTICS)
            grid.addWidget(switch, index % 3, index // 3)
        self.replicates = QSpinBox(minimum=1, maximum=1000, value=_REPLICATES)
        form.addRow(tr("Runs of each"), self.replicates)
        self.boxes = {setting.field: SettingBox(setting) for setting in (SECONDS, GENERATIONS, SEED)}
        for box in self.boxes.values():
            form.addRow(tr(box.setting.title), box)
        parameters = QPushButton(tr("The paper's parameters…"), autoDefault=False)
        parameters.clicked.connect(self._edit_parameters)
        column.addWidget(theme.label(tr("Algorithms"), "heading"))
        column.addLayout(grid)
        column.addLayout(form)
        column.addWidget(parameters)

    def _list_files(self, paths: list[Path]) -> None:
        self._paths = paths
        self.files.clear()
        self.files.addItems([path.name for path in paths])

    def _edit_parameters(self) -> None:
        dialog, form = FormDialog(self, tr("The paper's parameters"), tr("OK"), tall=True), QFormLayout()
        form.addRow(theme.label(tr("Automatic is the value in the paper."), "muted"))
        rows = ParameterRows(form)
        dialog.body.addLayout(form)
        rows.fill(self._parameters)
        if run_dialog(dialog):
            self._parameters = rows.applied_to(self._parameters)

    def _show(self, step: ExperimentProgress) -> None:
        self._bar.setValue(round(1000 * step.done))
        self.show_status(
            compiling_text(step.algorithm) if step.compiling else f"{step.case} · {algorithm_name(step.algorithm)}"
        )
        if step.results is not self.results:
            self.results = step.results
            if not self._redraw.isActive():
                self._redraw.start()

    def _finish(self, ending: tuple[Sequence[Result], bool]) -> None:
        self.results, stopped = ending
        self._bar.setValue(0)
        self.result_tabs.show_results(self.results)
        self.save_button.setEnabled(bool(self.results))
        self.show_status(tr("Stopped. These are the runs that had finished.") if stopped else tr("Finished."))

    def _save(self) -> None:
        if path := ask_path(self, self.save_button.text(), tr("Compare algorithms"), ".xlsx"):
            with errors_shown(self):
                write_comparison(self.results, self._design, path)
                self.show_status(tr("Saved as {file}.").format(file=path.name))
