import os
import threading

import pytest

from ridedesk.language import set_language
from ridedesk.project.project import Project

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
os.environ.setdefault("RIDEDESK_CHECKED_KERNELS", "1")  # Bounds checks, and each insertion's price checked.
os.environ["RIDEDESK_MAP_URL"] = "nowhere"  # No address at all, so that no test can reach the real map.


def pytest_sessionstart(session):
    """Compile once, before the tests are shared out between processes."""
    if not session.config.option.collectonly:
        from engine import cache  # Only now, since importing it reads the setting above.

        cache.compile_kernels(threading.Event())


@pytest.fixture(autouse=True)
def _english_afterwards():
    yield
    set_language("en")


@pytest.fixture(autouse=True)
def _private_data(tmp_path_factory, monkeypatch):
    monkeypatch.setenv("RIDEDESK_DATA", str(tmp_path_factory.getbasetemp() / "data"))


@pytest.fixture
def project():
    with Project.in_memory() as opened:
        yield opened
