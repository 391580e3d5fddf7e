from PySide6.QtWidgets import QWidget

from ridedesk.planning.search.options import Algorithm, RunOptions
from ridedesk.ui.plan.optimising.options import AdvancedDialog, save_options, saved_options


def test_each_algorithm_has_its_own_parameters_and_they_are_remembered(qtbot):
    window = QWidget()
    qtbot.addWidget(window)
    dialog = AdvancedDialog(window, RunOptions(seconds=9, population=3))
    dialog.algorithm.choose(Algorithm.DE)
    dialog.boxes["scale_factor"].setValue(2.5)
    assert [field for field, box in dialog.boxes.items() if box.isHidden()] == [
        "stagnation",
        "renewed_share",
        "moved_share",
    ]
    save_options(dialog.options())
    assert saved_options() == RunOptions(seconds=9, scale_factor=2.5, algorithm=Algorithm.DE)
    save_options(RunOptions(algorithm=Algorithm.EXACT, literal=True))
    assert saved_options() == RunOptions(algorithm=Algorithm.EXACT, literal=True)
    dialog.reset.click()
    assert dialog.options() == RunOptions()
