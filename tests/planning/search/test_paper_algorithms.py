from dataclasses import replace

import pytest

from ridedesk.errors import UserError
from ridedesk.model.records import Carrier, Rate
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.planning.search.optimise import optimise
from ridedesk.planning.search.options import Algorithm, RunOptions
from tests.days import at, day, depot, order, truck

OPTIONS = RunOptions(generations=5, workers=1, algorithm=Algorithm.DE)
TWO_WINDOWS = {"from_s": at("07:00"), "until_s": at("08:00"), "from_2_s": at("15:00"), "until_2_s": at("16:00")}


@pytest.mark.parametrize(
    ("wanted", "terms", "rates", "name"),
    [
        ({"collect_kg": 5}, {}, (), "collections"),
        ({"collect_units": 5}, {"capacity_units": 50}, (), "collections"),
        ({"split": True}, {}, (), "split wherever"),
        (TWO_WINDOWS, {}, (), "second delivery window"),
        ({}, {"returns": False, "ends_s": at("12:00")}, (), "ends work"),
        ({}, {"cost_per_kg": 1}, (), "by the kg"),
        ({"units": 5}, {"cost_per_unit": 1}, (), "by the kg"),
        ({}, {"cost_per_stop": 5, "stops_included": 1}, (), "included"),
        ({"zone": "Town"}, {}, (Rate("4W", 900, zone="Town"),), "by zone or by band"),
        ({}, {}, (Rate("4W", 900, up_to_km=50),), "by zone or by band"),
        ({}, {}, (Rate("4W", 900, within_km=50),), "by zone or by band"),
    ],
)
@pytest.mark.parametrize("algorithm", [each for each in Algorithm if each != Algorithm.RIDE])
def test_a_rule_that_they_cannot_keep_is_refused_by_name(algorithm, wanted, terms, rates, name):
    with pytest.raises(UserError, match=name):
        optimise(day([order("A", 10, **wanted)], [truck(**terms)], rates=rates), replace(OPTIONS, algorithm=algorithm))


def test_they_plan_an_oversize_order_a_shared_stop_a_night_window_and_a_surcharge():
    orders = [
        order("Big", 10, 2500),
        *(order(name, 20, 100, customer="Mart") for name in "AB"),
        order("Night", 5, from_s=at("20:00"), until_s=at("07:00")),
    ]
    fleet, long_day = [truck(count=4, carrier="Xeno")], [depot(opens_s=at("04:00"))]
    today = day(orders, fleet, long_day, carriers=(Carrier("Xeno", fuel_surcharge=10),))
    schedule = evaluate(today, optimise(today, OPTIONS))
    assert (schedule.unserved, schedule.violations) == ((), [])
    assert sum(len(list(route.stops())) for route in schedule.routes) == 5
