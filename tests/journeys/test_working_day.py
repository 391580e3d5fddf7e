"""One day in the real window, at 05:00, at 11:00 and on the next morning, with the real engine."""

import datetime
from dataclasses import replace
from types import SimpleNamespace

import pytest

from ridedesk.model.formats import clock_text
from ridedesk.model.plan import Vehicle
from ridedesk.planning.editing.edits import OrdersToMove
from ridedesk.planning.search.optimise import prepare_engine
from ridedesk.ui.plan.optimising.options import save_options, saved_options
from ridedesk.ui.window.project_files import create_project
from tests.days import DATE, at, depot, order, truck
from tests.journeys import hands
from tests.journeys.hands import click, photograph
from tests.journeys.test_issued_week import TUESDAY, Planner, choose

BIG = Vehicle(1, 1)
SILOM = {"latitude": 13.727, "longitude": 100.531}


@pytest.fixture
def set_clock(monkeypatch):
    def set_to(clock):
        moment = datetime.datetime.combine(DATE, datetime.time()) + datetime.timedelta(seconds=at(clock))
        monkeypatch.setattr(
            "ridedesk.ui.context.datetime", SimpleNamespace(datetime=SimpleNamespace(now=lambda: moment))
        )

    return set_to


@pytest.fixture
def planner(start, tmp_path):
    prepare_engine()
    save_options(replace(saved_options(), generations=2, workers=1))
    with create_project(tmp_path / "Eggs.ridedesk") as project, project.change("Set up") as change:
        change.put(depot(latitude=13.95, longitude=100.62, opens_s=at("04:00"), closes_s=None, loading_min=20))
        change.put(truck("6W", 3000, max_trips=3, fixed_cost=900))
        change.put(order("Silom", 0, 2000, **SILOM))
    window = start()
    window.session.open(tmp_path / "Eggs.ridedesk")
    window.workspace.context.set_date(DATE)
    return Planner(window, tmp_path)


def add_bangkoks_ban(dialog):
    next(iter(dialog.boxes)).click()
    photograph(dialog, "ban_presets")
    click(dialog, "Add")


def test_a_day_with_a_ban_a_late_order_and_a_truck_that_is_out_overnight(planner, set_clock):
    context, top_bar = planner.context, planner.space.top_bar

    def trips():
        assert (context.schedule.violations, context.schedule.unserved) == ([], ())
        return context.schedule.routes[0].trips

    def add(*orders):
        context.change("Add", lambda change: list(map(change.put, orders)))

    set_clock("05:00")
    hands.pick(planner.window, "View", "Bans")
    bans = planner.space.pages.currentWidget()
    planner.press(bans, "Presets", add_bangkoks_ban)
    photograph(planner.window, "bans")
    bans.holiday.click()
    planner.press(top_bar, "Optimise")
    assert clock_text(trips()[0].leave_s) >= "05:20"
    assert "06:00" <= clock_text(trips()[0].stops[0].start_s) < "09:00"
    bans.holiday.click()
    assert context.plan_is_stale
    planner.press(planner.window, "Plan")
    planner.press(top_bar, "Optimise")
    (first,) = trips()
    assert clock_text(first.stops[0].start_s) == "09:30"
    planner.issue()

    set_clock("11:00")
    add(order("Loei", 0, 500, latitude=17.49, longitude=101.72, from_s=at("12:00")))
    planner.press(top_bar, "Optimise", choose("Only fit in new orders"))
    kept, second = trips()
    assert (kept, second.loading_s >= at("11:00")) == (first, True)
    planner.issue()
    planner.page.view_model.select(OrdersToMove((), BIG))
    photograph(planner.window, "midday")

    set_clock("28:00")
    context.set_date(TUESDAY)
    add(order("Rangsit", 0, 500, latitude=13.99, longitude=100.62, date=TUESDAY))
    planner.press(top_bar, "Optimise")
    photograph(planner.window, "next_morning")
    assert second.end_s > at("28:00")
    assert trips()[0].loading_s >= second.end_s - at("24:00")
    assert clock_text(trips()[0].stops[0].start_s) == "06:00"  # A new project's hours for a shop that has none.
    assert planner.page.view_model.departed == {BIG: f"out overnight until {clock_text(second.end_s)}"}
