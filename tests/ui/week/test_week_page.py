from dataclasses import replace

import pytest
from PySide6.QtCore import Qt

from ridedesk.dispatch.closing import close_date
from ridedesk.dispatch.issuing import issue
from ridedesk.planning.search.options import RunOptions
from ridedesk.planning.week.evaluate import evaluate_week
from ridedesk.planning.week.optimise import optimise_week
from ridedesk.planning.week.snapshot import read_week
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.optimising.options import save_options
from ridedesk.ui.week.page import WeekPage
from ridedesk.ui.week.runner import WeekRunner
from tests.days import day, order, plan, route, store, truck
from tests.roads import day_on, forget_measured_legs, needs_osrm, road_cache, town  # noqa: F401
from tests.weeks import MON, OPTIONS, THU, TUE, WED, dates_of


def settle(qtbot, page):
    qtbot.waitUntil(lambda: not (page.runner.running or page.loader.busy), timeout=60_000)


@pytest.fixture
def context(project):
    store(project, day([order("A", 100, last_date=WED, holding_cost=10), order("B", 100, date=WED)], [truck()]))
    return ProjectContext(project, MON)


@pytest.fixture
def page(qtbot, context):
    save_options(OPTIONS)
    made = WeekPage(context)
    qtbot.addWidget(made, before_close_func=WeekPage.shutdown)
    made.resize(1200, 600)
    made.show()
    settle(qtbot, made)
    return made


@pytest.fixture
def optimised(qtbot, page):
    page.optimise.trigger()
    settle(qtbot, page)
    return page


def drag(qtbot, page, source, target):
    """Press on a card's first order and move over another card. Gives a function that lets go."""
    view = page.board.cards[source].orders
    grip, other = view.viewport(), page.board.cards[target]
    end = grip.mapFromGlobal(other.mapToGlobal(other.rect().center()))
    qtbot.mousePress(grip, Qt.MouseButton.LeftButton, pos=view.visualItemRect(view.item(0)).center())
    qtbot.mouseMove(grip, end)
    return lambda: qtbot.mouseRelease(grip, Qt.MouseButton.LeftButton, pos=end)


def test_optimising_shows_what_moved_and_the_saving_and_is_one_undo(qtbot, project, optimised):
    wednesday = optimised.board.cards[2]
    assert (wednesday.cost.text(), [row.note for row in wednesday.orders.rows]) == ("200 THB", ["from Mon 4", ""])
    assert "saves 180 THB" in optimised.saving.text()
    assert not optimised.plot.is_empty
    project.undo()
    assert (dates_of(project), project.plan(WED)) == ({"A": MON, "B": WED}, None)


def test_a_drag_shows_the_change_in_cost_and_then_moves_the_order(qtbot, project, optimised):
    drop = drag(qtbot, optimised, 2, 1)
    assert (optimised.board.tag.isVisible(), optimised.board.tag.text()) == (True, "+190 THB")
    drop()
    settle(qtbot, optimised)
    assert (dates_of(project)["A"], optimised.board.cards[1].cost.text()) == (TUE, "200 THB")
    assert "10 THB less than this" in optimised.saving.text()


def test_a_drag_past_the_last_date_says_why_not(qtbot, project, optimised):
    drop = drag(qtbot, optimised, 2, 3)
    assert "must go by Wed" in optimised.board.tag.text()
    drop()
    assert dates_of(project)["A"] == WED


def test_escape_ends_a_drag(qtbot, project, optimised):
    drop = drag(qtbot, optimised, 2, 1)
    qtbot.keyClick(optimised.board.cards[2].orders, Qt.Key.Key_Escape)
    drop()
    assert (optimised.board.tag.isVisible(), dates_of(project)["A"]) == (False, WED)


def test_the_menu_offers_each_permitted_date(project, optimised):
    commands = optimised.board.move_menu(1).actions()
    assert [each.text() for each in commands] == [
        "Move to Mon 4 Mar 2030: +180 THB",
        "Move to Tue 5 Mar 2030: +190 THB",
    ]
    commands[0].trigger()
    assert dates_of(project)["A"] == MON


def test_the_saving_goes_once_a_price_changes(qtbot, context, optimised):
    context.change("Price", lambda change: change.put(replace(context.day.fleet[0], cost_per_km=2)))
    settle(qtbot, optimised)
    assert (optimised.saving.isVisible(), optimised.compare.isVisible()) == (False, True)


@pytest.mark.parametrize("end", [lambda page: page.stop.trigger(), WeekPage.shutdown])
def test_stopping_or_closing_keeps_the_best_plan(qtbot, project, page, end):
    save_options(RunOptions(seconds=3600, workers=1))
    with qtbot.waitSignal(page.runner.progressed, timeout=60_000):
        page.optimise.trigger()
    end(page)
    settle(qtbot, page)
    assert project.plan(WED).routes


def test_a_result_is_not_stored_over_a_date_that_was_issued_meanwhile(qtbot, project, context, optimised):
    before = optimised.shown.week
    issue(project, WED)
    with qtbot.waitSignal(context.refused):
        assert not optimised.runner.store("Week", before, optimise_week(before, OPTIONS))


def test_clicking_a_date_opens_its_plan(qtbot, context, optimised):
    with qtbot.waitSignal(optimised.plan_requested):
        optimised.board.cards[2].title.click()
    assert (context.date, optimised.first) == (WED, MON)


@pytest.mark.parametrize("closed", [False, True])
def test_an_issued_date_keeps_its_cost_when_a_price_rises(qtbot, project, context, optimised, closed):
    issue(project, WED)
    if closed:
        close_date(project, WED, (), THU)
    with project.change("Price") as change:
        change.put(replace(context.day.fleet[0], cost_per_km=2))
        change.put(order("C", 10))
    settle(qtbot, optimised)
    optimised.optimise.trigger()
    settle(qtbot, optimised)
    assert [card.cost.text() for card in optimised.board.cards[:3]] == ["40 THB", "–", "200 THB"]
    assert optimised.saving.text() == "Planning day by day costs 260 THB, so this saves nothing."


@needs_osrm
def test_every_date_keeps_its_roads_for_a_pc_that_has_not_measured_them(qtbot, project, town):  # noqa: F811
    on_roads = day_on(town, (4.8, 5), (4.2, 5))
    store(project, replace(on_roads, orders=(on_roads.orders[0], replace(on_roads.orders[1], date=WED))))
    before = read_week(project, MON, 3)
    after = optimise_week(before, OPTIONS)
    measured = [each.km for each in evaluate_week(after).days]
    assert WeekRunner(ProjectContext(project, MON), None).store("Week", before, after)
    forget_measured_legs()
    assert [each.km for each in evaluate_week(read_week(project, MON, 3)).days] == pytest.approx(measured)


def test_a_drag_warns_of_a_rule_that_the_route_left_behind_would_break(qtbot, project, context, page):
    with project.change("One way") as change:
        change.put(replace(context.day.fleet[0], returns=False, max_trips=2))
        change.put(order("Trays", 10, collect_kg=5))
        change.put(plan(route(1, [3], [1])))
    settle(qtbot, page)
    drop = drag(qtbot, page, 0, 1)
    assert "Shop Trays has goods to collect" in page.board.tag.text()
    drop()
    settle(qtbot, page)
    assert page.board.cards[0].status.text() == "A rule is broken"
