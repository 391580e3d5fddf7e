import pytest
from PySide6.QtCore import QEvent

from ridedesk.ui.window.main_window import MainWindow
from tests.isolation import private_user  # noqa: F401 (an autouse fixture)
from tests.journeys.hands import activate


@pytest.fixture
def start(qapp):
    """Starts RideDesk on a small laptop's screen. Each call is a new start by the same user."""
    windows = []

    def started():
        window = MainWindow()
        windows.append(window)
        window.showNormal()
        window.resize(1366, 700)
        activate(window)
        return window

    yield started
    for window in windows:
        window.close()
        window.deleteLater()
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@pytest.fixture
def no_engine(monkeypatch):
    monkeypatch.setattr("ridedesk.ui.plan.optimising.runner.prepare_engine", lambda stop: None)
