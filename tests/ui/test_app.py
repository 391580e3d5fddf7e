import ctypes
import sys

import pytest

from ridedesk.ui import app

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="Other systems always have a display.")


@pytest.fixture
def bare_machine(monkeypatch):
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)


@linux_only
@pytest.mark.usefixtures("bare_machine")
def test_with_no_display_it_points_to_the_command_line(capsys):
    assert app.run(None) == 2
    said = capsys.readouterr().err
    assert "no display" in said
    assert "ridedesk plan" in said


@linux_only
@pytest.mark.usefixtures("bare_machine")
def test_a_missing_library_is_named_with_its_remedy(monkeypatch, capsys):
    def fail_to_load(_):
        raise OSError("libxcb-icccm.so.4: cannot open shared object file")

    monkeypatch.setenv("DISPLAY", "unused")
    monkeypatch.setattr(ctypes, "CDLL", fail_to_load)
    assert app.run(None) == 2
    said = capsys.readouterr().err
    assert "libxcb-icccm.so.4" in said
    assert "apt-get install" in said
