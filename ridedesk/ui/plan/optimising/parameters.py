"""Boxes for the options of a run, which every window that starts one shares."""

import os
from dataclasses import replace
from typing import Any, NamedTuple

from PySide6.QtWidgets import QCheckBox, QComboBox, QDoubleSpinBox, QFormLayout, QWidget

from ridedesk.language import QT_TR_NOOP, tr
from ridedesk.planning.search.options import PARAMETERS, Algorithm, RunOptions, algorithm_name, parameters_of


class Setting(NamedTuple):
    """A numeric field of `RunOptions`, with its title and range. It is a whole number if `step` is 1."""

    field: str
    title: str
    least: float
    most: float
    step: float = 1


SECONDS = Setting("seconds", QT_TR_NOOP("Time limit, in seconds"), 1, 36_000)
GENERATIONS = Setting("generations", QT_TR_NOOP("Generations"), 1, 1_000_000)
WORKERS = Setting("workers", QT_TR_NOOP("Processor cores"), 1, os.cpu_count() or 1)
SEED = Setting("seed", QT_TR_NOOP("Random seed"), 0, 999_999_999)

_NUMBERS = {
    "population": (QT_TR_NOOP("Population"), 1),
    "scale_factor": (QT_TR_NOOP("Scale factor (F)"), 0.05),
    "crossover_rate": (QT_TR_NOOP("Crossover rate (CR)"), 0.05),
    "stagnation": (QT_TR_NOOP("Generations with no gain before re-initialising"), 1),
    "renewed_share": (QT_TR_NOOP("Share of vectors re-initialised (Ps)"), 0.05),
    "moved_share": (QT_TR_NOOP("Largest share of customers moved (k)"), 0.05),
}
_SWITCHES = {
    "extra_moves": QT_TR_NOOP("Also try swap, insert and 2-opt"),
    "literal": QT_TR_NOOP("Follow the paper word for word (much slower)"),
}


class SettingBox(QDoubleSpinBox):
    """A box for one setting. If the algorithm can choose the value, one step below the range reads "Automatic"."""

    def __init__(self, setting: Setting) -> None:
        super().__init__()
        self.show_setting(setting)
        self.fill(getattr(RunOptions(), setting.field))

    def show_setting(self, setting: Setting) -> None:
        self.setting = setting
        optional = getattr(RunOptions(), setting.field) is None
        self.setDecimals(0 if setting.step == 1 else 2)
        self.setSingleStep(setting.step)
        self.setRange(setting.least - setting.step * optional, setting.most)
        self.setSpecialValueText(tr("Automatic") if optional else "")

    def fill(self, value: float | None) -> None:
        self.setValue(self.minimum() if value is None else value)

    def chosen(self) -> Any:
        return checked(self.setting, self.value())


class AlgorithmBox(QComboBox):
    """A drop-down list of the algorithms."""

    def __init__(self) -> None:
        super().__init__()
        self.addItems([algorithm_name(algorithm) for algorithm in Algorithm])

    @property
    def algorithm(self) -> Algorithm:
        return list(Algorithm)[self.currentIndex()]

    def choose(self, algorithm: Algorithm) -> None:
        self.setCurrentIndex(list(Algorithm).index(algorithm))


class ParameterRows:
    """Rows of a form, of which only those that the algorithm takes are shown."""

    def __init__(self, form: QFormLayout) -> None:
        self._form, self._algorithm = form, Algorithm.RIDE_PUBLISHED
        self.boxes = {setting.field: SettingBox(setting) for setting in settings_of(self._algorithm)}
        self.switches = {field: QCheckBox(tr(title)) for field, title in _SWITCHES.items()}
        for box in self.boxes.values():
            form.addRow(tr(box.setting.title), box)
        for switch in self.switches.values():
            form.addRow(switch)

    def fill(self, options: RunOptions) -> None:
        self._algorithm = options.algorithm
        for setting in settings_of(options.algorithm):
            self.boxes[setting.field].show_setting(setting)
            self.boxes[setting.field].fill(getattr(options, setting.field))
        for field, switch in self.switches.items():
            switch.setChecked(getattr(options, field))
        widgets: dict[str, QWidget] = {**self.boxes, **self.switches}
        for field, widget in widgets.items():
            self._form.setRowVisible(widget, field in parameters_of(options.algorithm))

    def applied_to(self, options: RunOptions) -> RunOptions:
        """The options with this form's algorithm and parameters. Those that it does not take go back to default."""
        shown = {field: box.chosen() for field, box in self.boxes.items()}
        shown |= {field: switch.isChecked() for field, switch in self.switches.items()}
        taken = parameters_of(self._algorithm)
        values = {field: shown[field] if field in taken else getattr(RunOptions(), field) for field in PARAMETERS}
        return replace(options, algorithm=self._algorithm, **values)


def settings_of(algorithm: Algorithm) -> list[Setting]:
    """The numeric parameters that the algorithm takes."""
    ranges = parameters_of(algorithm)
    return [Setting(field, title, *ranges[field], step) for field, (title, step) in _NUMBERS.items() if field in ranges]


def switches_of(algorithm: Algorithm) -> list[str]:
    """The fields of the on/off parameters that the algorithm takes."""
    return [field for field in _SWITCHES if field in parameters_of(algorithm)]


def checked(setting: Setting, raw: Any) -> Any:
    """The value as a number of the setting's type, or None if it is no number or is out of range."""
    try:
        value = float(raw)
    except (TypeError, ValueError):
        return None
    if not setting.least <= value <= setting.most:
        return None
    return int(value) if setting.step == 1 else value
