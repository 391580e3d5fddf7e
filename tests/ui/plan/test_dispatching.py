from dataclasses import replace
from datetime import datetime, timedelta

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QComboBox

from ridedesk.dispatch.issuing import issue
from ridedesk.dispatch.status import Status
from ridedesk.errors import UserError
from ridedesk.model.dispatch import Closing, Driver
from ridedesk.model.plan import Plan, Vehicle
from ridedesk.model.records import Absence, Outcome
from ridedesk.planning.search.options import Replan
from ridedesk.ui.plan.dispatching import drivers_dialog, outcome_list
from ridedesk.ui.plan.editing.editor import Drop
from ridedesk.ui.window.date_chooser import CalendarPopup, DateChooser
from ridedesk.ui.window.undo_actions import UndoActions
from tests.days import DATE, order, route
from tests.journeys import hands as user
from tests.journeys.hands import answering
from tests.ui.plan.hands import click, drag, hold, layout, let_go, list_row, notices, press_button, route_row, stop_row

AT_FIRST = {"4W #1": "ABC", "4W #2": "D"}
NEXT = DATE + timedelta(1)


@pytest.fixture
def issued(page):
    page.context.issue()
    return page


def answer(button, words=""):
    def give(box):
        assert words in box.text()
        user.click(box, button)

    return give


def finish_run(qtbot, page, engine):
    engine.may_end.set()
    qtbot.waitUntil(lambda: page.optimising.runner.run is None)


def test_a_drag_asks_once_for_each_issued_route(issued):
    with answering(answer("Cancel", "2 issued routes: 4W #1, 4W #2")):
        drag(stop_row(issued, "A"), route_row(issued, "4W #2"))
    assert (layout(issued), issued.context.status) == (AT_FIRST, Status.ISSUED)
    with answering(answer("Change the issued plan")):
        drag(stop_row(issued, "A"), route_row(issued, "4W #2"))
    drag(stop_row(issued, "B"), route_row(issued, "4W #2"))
    assert layout(issued)["4W #1"] == "C"
    assert "Changed since revision 1 was issued. Routes that differ: 4W #1, 4W #2." in notices(issued)


def test_locking_and_using_an_idle_truck_need_no_question(issued):
    click(route_row(issued, "4W #1"))
    issued.edits.lock.trigger()
    issued.side.tabs.setCurrentIndex(0)
    click(list_row(issued.side.unserved, 0))
    issued.editor.drop(issued.view_model.cargoes, Drop(Vehicle(2, 1)))
    assert layout(issued) == AT_FIRST | {"6W #1": "E"}


@pytest.mark.parametrize(
    ("button", "runs"),
    [("Only fit in new orders", [Replan.FIT_NEW]), ("Optimise again", [Replan.IMPROVE]), ("Cancel", [])],
)
def test_optimising_an_issued_date_asks_first(qtbot, issued, engine, button, runs):
    with answering(answer(button, "Revision 1")):
        issued.optimise.trigger()
    finish_run(qtbot, issued, engine)
    assert [call["replan"] for call in engine.calls] == runs


def test_a_date_that_is_issued_during_a_run_keeps_its_plan(qtbot, page, engine):
    page.optimise.trigger()
    page.context.issue()
    finish_run(qtbot, page, engine)
    assert layout(page) == AT_FIRST
    assert "A new plan is ready" in notices(page)


def test_a_truck_that_has_left_is_not_touched(qtbot, issued, engine):
    refusals = []
    issued.context.refused.connect(refusals.append)
    click(route_row(issued, "4W #2"))
    issued.dispatching.departure.trigger()
    start, end = stop_row(issued, "A"), stop_row(issued, "D")
    hold(start, end)
    assert "4W #2 has left" in issued.drag_controller.label.text()
    let_go(start, end)
    assert (layout(issued), len(refusals)) == (AT_FIRST, 1)
    click(list_row(issued.side.unserved, 0))
    with answering(answer("Change the issued plan", "4W #1")):
        issued.edits.best_place.trigger()
    assert layout(issued)["4W #2"] == "D"
    qtbot.wait(10)  # Until the last question is gone.
    with answering(answer("Optimise again", "1 truck has left")):
        issued.optimising.afresh.trigger()
    finish_run(qtbot, issued, engine)
    assert engine.calls[0]["untouched"] == {Vehicle(1, 2)}
    assert engine.calls[0]["previous"] is not None


def test_a_breakdown_frees_the_trucks_stops_and_fits_them_in(qtbot, issued, engine):
    click(route_row(issued, "4W #2"))
    issued.edits.lock.trigger()
    with answering(answer("Fit its stops in", "4W #2")):
        issued.dispatching.breakdown.trigger()
    finish_run(qtbot, issued, engine)
    (call,) = engine.calls
    assert (call["replan"], call["day"].absent) == (Replan.FIT_NEW, {Vehicle(1, 2)})
    assert not any(each.locked for each in call["previous"].routes)


def test_a_breakdown_on_the_road_asks_for_the_last_stop_made(qtbot, issued, engine):
    click(route_row(issued, "4W #1"))
    issued.dispatching.departure.trigger()

    def after_the_first(dialog):
        assert not dialog.accept_button.isEnabled()
        dialog.stops.setCurrentRow(1)
        assert dialog.effect.text() == "1 stop stays on its route, and is charged."
        user.click(dialog, "Save")

    with answering(after_the_first):
        issued.dispatching.breakdown.trigger()
    assert issued.context.plan.routes[0] == route(1, [1])
    finish_run(qtbot, issued, engine)
    (call,) = engine.calls
    assert (call["replan"], call["untouched"]) == (Replan.FIT_NEW, {Vehicle(1, 1)})


def test_a_truck_that_was_marked_unavailable_elsewhere_can_still_keep_its_stops(issued):
    issued.context.change("Unavailable", lambda change: change.put(Absence(DATE, 1, 1)))
    click(route_row(issued, "4W #1"))
    assert "If the unavailable truck has made some stops" in notices(issued)

    def after_the_second(dialog):
        dialog.stops.setCurrentRow(2)
        dialog.fit_in.setChecked(False)
        user.click(dialog, "Save")

    with answering(after_the_second):
        issued.dispatching.breakdown.trigger()
    assert (layout(issued)["4W #1"], issued.context.day.absent) == ("AB", set())


def test_carry_all_names_the_customers_delivery_day(page, project):
    with project.change("Thursdays") as change:
        change.put(replace(project.orders(DATE)[4], delivery_days=(0, 3)))
    QApplication.processEvents()
    press_button(page, "Carry all to 7 Mar 2030")
    assert [each.id for each in project.orders(DATE + timedelta(3))] == ["E"]


def test_carry_all_names_no_closed_date(page, project):
    with project.change("Thursdays") as change:
        change.put(replace(project.orders(DATE)[4], delivery_days=(0, 3)))
        change.put(Closing(DATE + timedelta(3), datetime(2030, 3, 7, 18)))
    QApplication.processEvents()
    press_button(page, "Carry all to 11 Mar 2030")
    assert [each.id for each in project.orders(DATE + timedelta(7))] == ["E"]


def test_a_rise_in_prices_leaves_an_issued_date_as_it_was(issued, project):
    shown = issued.headline.cost.value.text()
    with project.change("Dearer") as change:
        change.put(replace(project.fleet()[0], fixed_cost=1000))
    assert (issued.headline.cost.value.text(), issued.context.status) == (shown, Status.ISSUED)
    assert "At today's prices" in notices(issued)
    assert "out of date" not in notices(issued)


def test_the_day_closes_shows_what_was_issued_and_reopens(issued, project):
    click(stop_row(issued, "B"))
    issued.dispatching.failed.trigger()

    def close(dialog):
        assert [(row.order.id, row.outcome) for row in dialog.rows[:2]] == [("B", Outcome.FAILED), ("A", None)]
        user.fill(dialog.search, "shop d")
        (row,) = (row for row in dialog.rows if not row.isHidden())
        for column in (outcome_list.FAILED, outcome_list.CANCELLED):
            row.setCheckState(column, Qt.CheckState.Checked)
        assert dialog.summary.text() == "2 delivered, 1 failed, 1 cancelled"
        user.click(dialog, "Close the day")

    with answering(close):
        press_button(issued, "Close the day")
    assert [each.id for each in project.orders(NEXT)] == ["B", "E"]
    click(stop_row(issued, "B"))
    assert "Failed" in issued.routes.list.currentItem().tip()
    assert "2 delivered, 1 failed, 1 cancelled" in notices(issued)
    assert not any(each.isEnabled() for each in (issued.optimise, issued.edits.take_off, issued.edits.locate))
    with answering(answer("Reopen")):
        press_button(issued, "Reopen the day…")
    assert (layout(issued), issued.context.status) == (AT_FIRST, Status.ISSUED)


def test_a_cancelled_order_of_a_broken_truck_is_neither_fitted_in_nor_moved_on(qtbot, issued, engine, project):
    click(stop_row(issued, "D"))
    issued.dispatching.cancelled.trigger()
    engine.routes = (route(1, [1, 2, 3]),)
    with answering(answer("Fit its stops in")):
        issued.dispatching.breakdown.trigger()
    finish_run(qtbot, issued, engine)
    assert [each.id for each in engine.calls[0]["day"].orders] == list("ABCE")
    assert not issued.context.plan_is_stale
    assert issued.side.unserved.notes[0][::2] == ("Shop D · D", "Cancelled")
    assert "on no truck" not in notices(issued)

    with answering(answer("The plan as it is now: issue it", "cost in the accounts"), _close):
        press_button(issued, "Close the day")
    assert [each.id for each in project.orders(NEXT)] == ["E"]
    assert "3 delivered, 0 failed, 1 cancelled" in notices(issued)
    assert [note for _, _, note in issued.side.unserved.notes] == ["Cancelled", "Moved to 5 Mar 2030"]


def _close(dialog):
    user.click(dialog, "Close the day")


def test_an_unserved_order_that_is_cancelled_is_not_carried_until_its_mark_is_removed(issued, project):
    issued.side.tabs.setCurrentIndex(0)
    click(list_row(issued.side.unserved, 0))
    issued.dispatching.cancelled.trigger()
    assert not issued.edits.carry.isEnabled()
    assert issued.dispatching.delivered.text() == "Remove the mark"
    issued.dispatching.delivered.trigger()
    issued.edits.carry.trigger()
    assert [each.id for each in project.orders(NEXT)] == ["E"]


def test_a_carried_order_shows_its_history(page, project):
    page.edits.carry.trigger()
    page.context.set_date(NEXT)
    page.context.change("Optimise", lambda change: change.put(Plan(NEXT, (route(1, [5]),))))
    click(stop_row(page, "E"))
    assert "Unserved on 4 Mar 2030, moved to 5 Mar 2030" in page.routes.list.currentItem().tip()


def test_drivers_are_offered_from_earlier_days_and_go_into_the_message(page, project):
    with project.change("Yesterday") as change:
        change.put(Driver(DATE - timedelta(1), 1, 1, "Ace", "Noi", "081", "AB 12"))
        change.put(Driver(DATE - timedelta(2), 1, 1, "Ace", "Lek", "082", "CD 34"))

    def choose(dialog):
        dialog.table.edit(dialog.table.model().index(1, drivers_dialog.NAME))
        box = dialog.table.findChild(QComboBox)
        assert [box.itemText(index) for index in range(box.count())] == ["Noi", "Lek"]
        user.fill(box.lineEdit(), "lek")
        user.click(dialog, "Fill empty rows as last time")
        user.click(dialog, "Save")

    click(route_row(page, "4W #2"))
    with answering(choose):
        page.dispatching.drivers.trigger()
    drivers = [(each.number, each.name, each.phone, each.plate) for each in project.drivers(DATE)]
    assert drivers == [(1, "Noi", "081", "AB 12"), (2, "Lek", "082", "CD 34")]
    page.dispatching.copy_route.trigger()
    message = QApplication.clipboard().text()
    QApplication.clipboard().clear()
    assert all(words in message for words in ("4W #2", "Lek", "Shop D", "https://"))


def test_the_header_and_the_calendar_give_each_dates_status(qtbot, page, project):
    dates = DateChooser(page.context, page)
    seen = [dates.badge.text()]
    page.context.issue()
    seen.append(dates.badge.text())
    with project.change("Late order") as change:
        change.put(order("Late", 5))
        change.put(Plan(NEXT, (route(1, [change.put(order("X", 5, date=NEXT)).uid]),)))
    assert [*seen, dates.badge.text()] == ["Draft", "Issued", "Changed since issue"]
    issue(project, NEXT)
    page.context.set_date(NEXT + timedelta(1))
    popup = CalendarPopup(page.context, dates)
    popup.show()
    qtbot.waitUntil(lambda: popup.month.statuses[DATE] == Status.CHANGED)
    assert popup.month.statuses[NEXT] == Status.ISSUED
    popup.close()


def test_an_issue_is_undone_only_on_purpose(qtbot, issued):
    history = UndoActions(issued.context, issued)
    for button, status in (("Cancel", Status.ISSUED), ("Undo", Status.DRAFT)):
        qtbot.wait(10)  # Until the last question is gone.
        with answering(answer(button, "leaves the accounts")):
            history.undo.trigger()
        assert issued.context.status == status


def test_closing_the_window_asks_about_a_plan_that_the_disk_refuses(qtbot, page, engine, project, monkeypatch):
    def refuse():
        raise UserError("The disk is full.")

    page.optimise.trigger()
    qtbot.waitUntil(lambda: bool(engine.calls))
    with monkeypatch.context() as patch:
        patch.setattr(project._storage, "check_writable", refuse)
        with answering(answer("Try again", "disk is full"), answer("Cancel")):
            assert not page.may_leave()
    assert "could not be saved" in notices(page)
    assert page.may_leave()
    assert layout(page) == {"6W #1": "ACEDB"}


def test_closing_the_window_keeps_an_unanswered_plan_for_comparison(qtbot, page, engine, project):
    drag(stop_row(page, "A"), route_row(page, "4W #2"))
    edited = layout(page)
    page.optimise.trigger()
    qtbot.waitUntil(lambda: bool(engine.calls))
    assert page.may_leave()
    assert (layout(page), [kept.routes for kept in project.kept_plans(DATE)]) == (edited, [engine.routes])
