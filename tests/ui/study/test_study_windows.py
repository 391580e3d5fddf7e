import json
from pathlib import Path

import openpyxl
import pytest
from PySide6.QtWidgets import QFileDialog, QWidget

from ridedesk.planning.search.options import Algorithm
from ridedesk.study.instances import parse_instance
from ridedesk.ui.study.benchmark import BenchmarkDialog
from ridedesk.ui.study.comparison import ComparisonDialog
from tests.days import at, day, order, truck
from tests.small_problems import CORDEAU

PATIENCE_MS = 120_000  # The kernels may have to be compiled.


@pytest.fixture
def window(qtbot):
    made = QWidget()
    qtbot.addWidget(made)
    return made


@pytest.fixture
def solving(window):
    dialog = BenchmarkDialog(window, parse_instance(Path("six"), CORDEAU), 40.0)
    yield dialog
    dialog.reject()


@pytest.fixture
def comparing(window):
    dialog = ComparisonDialog(window, day([order("A", 10, until_s=at("09:00")), order("B", 20)], [truck()]))
    for algorithm, switch in dialog.algorithms.items():
        switch.setChecked(algorithm in (Algorithm.DE, Algorithm.GA, Algorithm.EXACT))
    dialog.boxes["generations"].setValue(5)
    yield dialog
    dialog.reject()


def run_to_end(qtbot, dialog):
    dialog.start_button.click()
    qtbot.waitUntil(lambda: dialog.task is None, timeout=PATIENCE_MS)


def save(dialog, path, monkeypatch):
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(path), ""))
    dialog.save_button.click()
    return path


def test_a_benchmark_is_drawn_proven_and_saved(qtbot, solving, tmp_path, monkeypatch):
    solving.algorithm.choose(Algorithm.EXACT)
    run_to_end(qtbot, solving)
    assert solving.status.text() == "Proven optimal."
    assert solving.figures.text() == "Cost 48.00 · routes 4 · Best known 40.00 · Gap 20.00%"
    assert sum(line.xData is not None and len(line.xData) > 0 for line in solving.lines) == 4
    assert json.loads(save(solving, tmp_path / "six.json", monkeypatch).read_text())["optimal"] is True


def test_stop_keeps_the_best_of_a_long_run(qtbot, solving):
    solving.algorithm.choose(Algorithm.RIDE_PUBLISHED)
    solving.boxes["seconds"].setValue(3600)
    solving.start_button.click()
    qtbot.waitUntil(lambda: not solving.convergence.is_empty, timeout=PATIENCE_MS)
    solving.stop_button.click()
    qtbot.waitUntil(lambda: solving.task is None, timeout=PATIENCE_MS)
    assert solving.outcome.solution.routes


def test_the_day_and_a_file_are_compared(qtbot, comparing, tmp_path, monkeypatch):
    (tmp_path / "six").write_text(CORDEAU)
    comparing.add_files([tmp_path / "six"])
    run_to_end(qtbot, comparing)
    assert [curve.name() for curve in comparing.result_tabs.curves.plot.listDataItems()] == ["GA", "DE", "Exact model"]
    comparing.result_tabs.setCurrentIndex(1)
    _, ga, _, exact, *of_file = comparing.result_tabs.tables[0].rows
    assert (ga[1:5], len(of_file)) == (["GA", "5", "5", "40.00"], 3)
    assert "delivery windows" in exact[-1]
    assert openpyxl.load_workbook(save(comparing, tmp_path / "out.xlsx", monkeypatch))["Results"].max_row == 7


def test_a_bad_file_is_named_and_the_dialog_stays_usable(qtbot, comparing, tmp_path):
    (tmp_path / "letter.txt").write_text("Dear customer")
    comparing.add_files([tmp_path / "letter.txt"])
    run_to_end(qtbot, comparing)
    assert "letter.txt is not a whole" in comparing.status.text()
    assert comparing.start_button.isEnabled()
