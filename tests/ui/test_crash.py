import sys
import threading

import pytest

from ridedesk.cli.main import main
from ridedesk.error_log import log_path
from ridedesk.ui import crash
from ridedesk.ui.background.tasks import Task
from tests.journeys.hands import answering, click


@pytest.fixture(autouse=True)
def _reporting(qapp, monkeypatch, tmp_path):
    monkeypatch.setenv("RIDEDESK_DATA", str(tmp_path))
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    monkeypatch.setattr(threading, "excepthook", threading.excepthook)


def fail(*_):
    raise KeyError("ไข่")


def apology(box):
    assert "Sorry" in box.text()
    assert str(log_path()) in box.text()
    click(box, "OK")


def times_logged():
    return log_path().read_text(encoding="utf-8").count("KeyError: 'ไข่'")


def test_a_bug_that_repeats_is_reported_again_only_after_a_pause(qapp, monkeypatch):
    def repeat():
        sys.excepthook(KeyError, KeyError("ไข่"), None)
        qapp.processEvents()

    boxes = []
    monkeypatch.setattr(crash, "show_error", lambda *box: boxes.append(box))
    crash.report_bugs()
    for _ in range(3):
        repeat()
    assert (len(boxes), times_logged()) == (1, 1)
    monkeypatch.setattr(crash, "_IGNORE_REPEATS_S", 0)
    repeat()
    assert (len(boxes), times_logged()) == (2, 2)


@pytest.mark.parametrize("worker", [lambda: Task(fail), lambda: threading.Thread(target=fail)])
def test_a_bug_in_a_worker_is_reported(worker):
    crash.report_bugs()
    thread = worker()
    with answering(apology):
        thread.start()
    assert times_logged() == 1


def test_a_bug_in_a_command_is_logged_with_a_short_apology(monkeypatch, capsys):
    monkeypatch.setattr("ridedesk.cli.read.run", fail)
    assert main(["read", "any.xlsx"]) == 1
    said = capsys.readouterr().err
    assert (said.count("\n"), str(log_path()) in said, times_logged()) == (1, True, 1)
