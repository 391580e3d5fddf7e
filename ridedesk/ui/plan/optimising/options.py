"""How hard the optimiser tries: the effort, and the settings under Advanced. They are remembered for the user."""

from dataclasses import replace

from PySide6.QtWidgets import QFormLayout, QLayout, QPushButton, QWidget

from ridedesk.language import tr
from ridedesk.planning.search.options import Algorithm, Effort, RunOptions
from ridedesk.ui import preferences
from ridedesk.ui.appearance.theme import label
from ridedesk.ui.plan.optimising import parameters
from ridedesk.ui.widgets.dialogs import FormDialog

_RUN_SETTINGS = (parameters.SECONDS, parameters.GENERATIONS, parameters.WORKERS, parameters.SEED)


def effort_names() -> dict[Effort, str]:
    return {Effort.QUICK: tr("Quick"), Effort.NORMAL: tr("Normal"), Effort.THOROUGH: tr("Thorough")}


def saved_options() -> RunOptions:
    """The user's saved options, with the default in place of any that is missing or not valid."""
    store = preferences.store()
    effort = next((effort for effort in Effort if effort == store.value("optimise/effort")), Effort.NORMAL)
    algorithm = next((each for each in Algorithm if each == store.value("optimise/algorithm")), Algorithm.RIDE)
    settings = (*_RUN_SETTINGS, *parameters.settings_of(algorithm))
    values = {s.field: parameters.checked(s, store.value(f"optimise/{s.field}")) for s in settings}
    values |= {field: store.value(f"optimise/{field}") == "True" for field in parameters.switches_of(algorithm)}
    given = {field: value for field, value in values.items() if value is not None}
    return RunOptions(effort, algorithm=algorithm, **given)


def save_options(options: RunOptions) -> None:
    store = preferences.store()
    for field, value in vars(options).items():
        store.setValue(f"optimise/{field}", "" if value is None else str(value))


class AdvancedDialog(FormDialog):
    """The dialog for the run's limits, the algorithm and its parameters."""

    def __init__(self, parent: QWidget, options: RunOptions) -> None:
        super().__init__(parent, tr("Advanced settings"), tr("Save"), tall=True)
        self._options = options
        self._limits = {setting.field: parameters.SettingBox(setting) for setting in _RUN_SETTINGS}
        self.algorithm = parameters.AlgorithmBox()
        form = QFormLayout()
        form.addRow(label(tr("A time limit or a number of generations replaces Quick, Normal and Thorough."), "muted"))
        for box in self._limits.values():
            form.addRow(tr(box.setting.title), box)
        form.addRow(
            label(tr("Plan with the default engine. The other algorithms are for studying the paper."), "muted")
        )
        form.addRow(tr("Algorithm"), self.algorithm)
        self._parameters = parameters.ParameterRows(form)
        self.boxes = self._limits | self._parameters.boxes
        self.body.addLayout(form)
        if layout := self.layout():
            layout.setSizeConstraint(QLayout.SizeConstraint.SetFixedSize)
        self.reset = QPushButton(tr("Restore defaults"), autoDefault=False)
        self.reset.clicked.connect(lambda: self._fill(RunOptions()))
        self.footer.insertWidget(0, self.reset)
        self.algorithm.currentIndexChanged.connect(
            lambda: self._parameters.fill(RunOptions(algorithm=self.algorithm.algorithm))
        )
        self._fill(options)

    def options(self) -> RunOptions:
        limits = {field: box.chosen() for field, box in self._limits.items()}
        return self._parameters.applied_to(replace(self._options, **limits))

    def _fill(self, options: RunOptions) -> None:
        for field, box in self._limits.items():
            box.fill(getattr(options, field))
        self.algorithm.choose(options.algorithm)
        self._parameters.fill(options)
