import datetime

import pytest
from PySide6.QtCore import Qt, QThread, QTimer
from PySide6.QtWidgets import QApplication

from ridedesk.errors import UserError
from ridedesk.planning.search.options import Algorithm, Effort, Replan, RunOptions
from ridedesk.ui.plan.optimising import runner
from ridedesk.ui.plan.optimising.options import save_options
from tests.days import DATE, order
from tests.ui.plan.hands import click, drag, layout, notices, press_button, route_row, stop_row

FOUND = {"6W #1": "ACEDB"}


def start(qtbot, page, command=None):
    (command or page.optimise).trigger()
    qtbot.waitUntil(lambda: page.optimising.runner.run.preview is not None)


def finish(qtbot, page, engine):
    with qtbot.waitSignal(page.running_changed, check_params_cb=lambda running: not running):
        engine.may_end.set()
    QApplication.processEvents()


def test_an_empty_page_says_what_to_do_next(qtbot, blank_page):
    page = blank_page
    assert page.next_step.title.text() == "No orders for 4 Mar 2030"
    assert not page.optimise.isEnabled()
    with qtbot.waitSignal(page.import_requested):
        press_button(page, "Import…")
    page.context.change("Add", lambda change: change.put(order("A", 5)))
    assert page.next_step.title.text() == "No depots or trucks yet"


def test_what_can_never_be_served_is_shown_before_optimising(qtbot, unplanned_page):
    page = unplanned_page
    page.context.change("Add", lambda change: change.put(order("F", 5, needs=("chilled",))))
    qtbot.waitUntil(lambda: "1 order cannot be served" in notices(page))
    assert "It needs chilled" in page.side.unserved.item(0).text()
    assert page.side.unserved.isVisible()


def test_a_run_shows_its_best_plan_live_and_stop_keeps_it(qtbot, unplanned_page, project):
    page = unplanned_page
    press_button(page, "Optimise")
    qtbot.waitUntil(lambda: page.convergence.restarts.getData()[0] is not None)
    assert page.convergence.best.getData()[1].tolist() == [500, 450]
    assert page.convergence.mean.getData()[1].tolist() == [600, 700]
    assert page.convergence.restarts.getData()[0].tolist() == [0.2]
    assert page.headline.trucks.value.text() == "1 / 3"
    assert page.headline.km.caption.text() == "Distance (estimate)"
    assert page.context.plan is None
    assert not page.view_model.editable
    with qtbot.waitSignal(page.running_changed):
        page.stop.trigger()
    assert layout(page) == FOUND
    assert project.undo_name == "Optimise"
    assert page.view_model.editable


def test_the_compile_says_so_and_a_stop_during_it_stores_nothing(qtbot, engine, request):
    engine.compiled.clear()
    page = request.getfixturevalue("unplanned_page")
    qtbot.waitUntil(lambda: "only once" in page.convergence.note.text())
    page.optimise.trigger()
    qtbot.waitUntil(lambda: "only once" in notices(page))
    with qtbot.waitSignal(page.running_changed):
        page.stop.trigger()
    assert page.context.plan is None
    assert not engine.calls


def test_shutdown_joins_every_thread_and_keeps_the_best_plan(qtbot, unplanned_page):
    start(qtbot, unplanned_page)
    unplanned_page.shutdown()
    assert not any(thread.isRunning() for thread in unplanned_page.findChildren(QThread))
    assert layout(unplanned_page) == FOUND


def test_a_run_that_is_shut_down_at_once_never_begins(qtbot, unplanned_page, engine):
    unplanned_page.optimise.trigger()
    unplanned_page.shutdown()
    qtbot.wait(150)
    assert not engine.calls
    assert unplanned_page.optimising.runner.run is None
    assert unplanned_page.context.plan is None


def test_a_result_goes_to_its_own_date_and_knows_that_the_orders_changed(qtbot, unplanned_page, engine, project):
    page, context = unplanned_page, unplanned_page.context
    start(qtbot, page)
    context.change("Delete", lambda change: change.delete(project.orders(DATE)[0]))
    context.set_date(DATE + datetime.timedelta(1))
    assert "Optimising 4 Mar 2030" in notices(page)
    assert not page.view_model.routes
    finish(qtbot, page, engine)
    assert context.plan is None
    context.set_date(DATE)
    assert layout(page) == {"6W #1": "CEDB"}
    assert "out of date" in notices(page)


def test_a_failed_run_is_reported_and_leaves_the_page_usable(qtbot, page, monkeypatch):
    def refuse(*_, **__):
        raise UserError("Too many stops.")

    monkeypatch.setattr(runner, "find_plan", refuse)
    with qtbot.waitSignal(page.context.refused) as refusal:
        page.optimise.trigger()
    assert refusal.args == ["Too many stops."]
    assert page.optimise.isEnabled()
    assert page.view_model.editable


@pytest.mark.parametrize(
    ("way", "replan"), [("afresh", Replan.AFRESH), ("improve", Replan.IMPROVE), ("fit_new", Replan.FIT_NEW)]
)
def test_each_way_to_replan_reaches_the_optimiser(qtbot, page, engine, way, replan):
    start(qtbot, page, getattr(page.optimising, way))
    assert engine.calls[0]["replan"] == replan
    assert engine.calls[0]["previous"] == (None if replan == Replan.AFRESH else page.context.plan)


@pytest.mark.parametrize(
    ("answer", "expected"), [("Use the new plan", FOUND), ("Keep mine", {"4W #1": "BAC", "4W #2": "D"})]
)
def test_hand_edits_are_replaced_only_when_the_user_says_so(qtbot, page, engine, answer, expected):
    drag(stop_row(page, "A"), stop_row(page, "B", down_px=6))
    start(qtbot, page)
    finish(qtbot, page, engine)
    assert layout(page)["4W #1"] == "BAC"
    press_button(page, answer)
    assert layout(page) == expected
    assert not notices(page)


def test_starting_afresh_does_not_drop_a_lock_unasked(qtbot, page, engine):
    click(route_row(page, "4W #2"))
    press_button(page, "Lock")
    start(qtbot, page, page.optimising.afresh)
    finish(qtbot, page, engine)
    assert page.context.plan.routes[1].locked
    assert "would replace your hand edits, locks or pins" in notices(page)
    assert "0 in the new plan, 1 in yours" in notices(page)


def test_effort_and_advanced_settings_reach_the_optimiser(qtbot, page, engine):
    def fill_in():
        dialog = QApplication.activeModalWidget()
        for field, value in {"seconds": 20, "seed": 7, "scale_factor": 0}.items():
            dialog.boxes[field].setValue(value)
        press_button(dialog, "Save")

    qtbot.keyClick(page.effort, Qt.Key.Key_Down)
    QTimer.singleShot(0, fill_in)
    page.optimising.advanced.trigger()
    start(qtbot, page)
    assert engine.calls[0]["options"] == RunOptions(Effort.THOROUGH, seconds=20, seed=7, scale_factor=0)


def test_another_algorithm_does_not_wait_for_the_default_engine(qtbot, engine, request):
    engine.compiled.clear()
    save_options(RunOptions(algorithm=Algorithm.GA))
    start(qtbot, request.getfixturevalue("unplanned_page"))
    assert engine.calls[0]["options"].algorithm == Algorithm.GA


def test_a_result_that_the_disk_refuses_waits_for_another_try(qtbot, unplanned_page, project, engine):
    page = unplanned_page
    start(qtbot, page)
    page.context.refused.connect(lambda: qtbot.wait(200))  # As its message box does.
    project._storage.query("PRAGMA query_only = ON")
    finish(qtbot, page, engine)
    qtbot.waitUntil(lambda: "could not be saved" in notices(page))
    assert page.context.plan is None
    project._storage.query("PRAGMA query_only = OFF")
    press_button(page, "Try again")
    assert (layout(page), "could not be saved" in notices(page)) == (FOUND, False)


@pytest.mark.parametrize("step", ["SHOW_RESULT", "STORE_RESULT", "END"])
def test_a_shutdown_at_any_last_step_sends_the_result_once(qtbot, unplanned_page, engine, monkeypatch, step):
    page, sent = unplanned_page, []
    running = page.optimising.runner
    running.finished.connect(sent.append)
    go_to = running._go_to

    def go_to_and_shut_down(next_step):
        go_to(next_step)
        if next_step.name == step:
            QTimer.singleShot(0, page.shutdown)

    monkeypatch.setattr(running, "_go_to", go_to_and_shut_down)
    engine.may_end.set()
    page.optimise.trigger()
    qtbot.waitUntil(lambda: running.run is None)
    qtbot.wait(100)
    assert len(sent) == 1
    assert layout(page) == FOUND
