from dataclasses import replace
from datetime import timedelta

import pytest

from ridedesk.model.plan import Part, Route, Vehicle
from ridedesk.planning.editing.orders import orders_after_carrying, plan_after_carrying
from ridedesk.planning.evaluation.evaluate import evaluate
from tests.days import DATE, day, order, plan, truck


@pytest.fixture
def partly_served():
    """A is on no truck, and a quarter of B is on one."""
    today = day([order("A", 1, 100), order("B", 1, 2000)], [truck()])
    before = plan(Route(Vehicle(1, 1), ((Part(2, 0.25),),)), basis=today.fingerprint)
    return today, before, evaluate(today, before)


def test_what_is_unserved_moves_to_the_next_day_and_what_is_on_a_truck_stays(partly_served):
    _, _, schedule = partly_served
    tomorrow = DATE + timedelta(1)
    stored = [(each.uid, each.date, each.weight_kg) for each in orders_after_carrying(schedule)]
    assert stored == [(1, tomorrow, 100), (0, tomorrow, 1500), (2, DATE, 500)]


@pytest.mark.parametrize("was_stale", [False, True])
def test_the_plan_keeps_its_load_and_is_out_of_date_only_if_it_was_before(partly_served, was_stale):
    today, before, schedule = partly_served
    rest = replace(today, orders=tuple(each for each in orders_after_carrying(schedule) if each.date == DATE))
    after = plan_after_carrying(rest, before, schedule, was_stale=was_stale)
    assert after.routes[0].trips == ((Part(2, 1.0),),)
    assert not evaluate(rest, after).unserved
    assert (after.basis != rest.fingerprint) == was_stale
