from ridedesk.cli.plan_json import plan_json
from ridedesk.model.plan import Part, Route, Vehicle
from ridedesk.planning.evaluation.evaluate import evaluate
from tests.days import day, order_of, plan, truck


def test_each_part_has_its_own_lines_and_only_the_largest_has_the_cash():
    today = day([order_of("A", 10, Eggs=100, Wings=300, cash_to_collect=900)], [truck(max_trips=2)])
    trips = (Part(1, (40, 0)),), (Part(1, (60, 250)),)
    result = plan_json(evaluate(today, plan(Route(Vehicle(1, 1), trips))), (), ())
    parts = [trip["stops"][0]["orders"][0] for trip in result["routes"][0]["trips"]]
    assert [(each["weight_kg"], each["share"], each["cash_to_collect"]) for each in parts] == [
        (80, 0.16, 0),
        (370, 0.74, 900),
    ]
    lines = [[(line["product"], line["weight_kg"]) for line in each["lines"]] for each in (*parts, *result["unserved"])]
    assert lines == [[("Eggs", 80)], [("Eggs", 120), ("Wings", 250)], [("Wings", 50)]]
