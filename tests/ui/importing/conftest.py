import pytest
from PySide6.QtWidgets import QWidget

from ridedesk.ui.context import ProjectContext
from ridedesk.ui.importing.actions import ImportActions
from tests.importing.helpers import DATE, private_mappings, workbook  # noqa: F401 (an autouse fixture)


@pytest.fixture
def context(project):
    return ProjectContext(project, DATE)


@pytest.fixture
def actions(qtbot, context):
    window = QWidget()
    qtbot.addWidget(window)
    made = ImportActions(context, window)
    yield made
    made.shutdown()


@pytest.fixture
def open_rows(qtbot, actions, tmp_path):
    def opened(*rows, edit=None):
        actions.open_paths([workbook(tmp_path / "list.xlsx", edit, Sheet1=rows)])
        qtbot.waitUntil(lambda: actions.dialog is not None and actions.dialog.isVisible())
        return actions.dialog

    return opened
