import random
from dataclasses import replace
from decimal import Decimal

import pytest

from ridedesk.model.rates import FuelPrice, Per, Rate
from ridedesk.model.records import Carrier
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.reports.papers.paper import value_text
from ridedesk.reports.papers.statement import statements
from ridedesk.reports.plan_version import PlanVersion
from tests.days import day, order, plan, route, truck
from tests.papers import full_schedule

SATANG = Decimal("0.01")


def printed(paper):
    """Each row's name and its figures, as they are printed."""
    for name, *cells in (row.cells for row in paper.rows):
        texts = (value_text(cell, heading.kind) for cell, heading in zip(cells, paper.headings[1:], strict=False))
        yield name, [Decimal(text.replace(",", "")) for text in texts if text]


@pytest.mark.parametrize("seed", range(20))
def test_lines_multiply_out_and_totals_add_up_as_printed(seed):
    chance = random.Random(seed)
    rates = {term: round(chance.uniform(0, 60), chance.randint(0, 3)) for term in ("cost_per_km", "cost_per_hour")}
    kind = truck(count=6, carrier="X", cost_per_kg=0.125, minimum_charge=chance.choice([0, 3000]), **rates)
    orders = [order(str(n), chance.uniform(1, 90), chance.uniform(1, 900)) for n in range(6)]
    today = day(orders, [kind], carriers=(Carrier("X", fuel_surcharge=chance.choice([0, 3.25, -2])),))
    schedule = evaluate(today, plan(*(route(1, [n], number=n) for n in range(1, 7))))
    (paper,) = statements(PlanVersion(schedule))
    above, vehicles = 0, 0
    for name, figures in printed(paper):
        if len(figures) == 3:
            assert abs(figures[0] * figures[1] - figures[2]) <= SATANG / 2
            above += figures[2]
        elif name == "Vehicle total":
            assert figures == [above]
            above, vehicles = 0, vehicles + above
    assert figures == [vehicles]
    assert abs(vehicles - Decimal(f"{schedule.cost:.2f}")) < Decimal("0.1")


def test_it_says_why_a_trip_costs_what_it_does():
    lines = [(name, figures) for name, figures in printed(statements(PlanVersion(full_schedule()))[0])][1:5]
    assert lines == [
        ("Price by zone (Hills)", [1, 2500, 2500]),
        ("Further drops (2 stops included)", [2, 200, 400]),
        ("Fuel surcharge (7.5%)", [2900, Decimal("0.075"), Decimal("217.5")]),
        ("Vehicle total", [Decimal("3117.5")]),
    ]


def test_a_rate_by_the_km_names_its_bands_and_warns_of_a_near_edge():
    bands = tuple(Rate("4W", price, up_to_km=km, per=Per.KM, fuel_to=31) for km, price in ((300, 10), (400, 9)))
    today = day([order("A", 149)], [truck(cost_per_km=0)], rates=bands)
    today = replace(today, fuel_prices=(FuelPrice(today.date, 30.44),))
    (paper,) = statements(PlanVersion(evaluate(today, plan(route(1, [1])))))
    name = "Price by the trip's length, per km (up to 300 km, fuel 30.44 in ≤ 31.00)"
    assert list(printed(paper))[1] == (name, [298, 10, 2980])
    assert paper.notes[-1].startswith("4W #1: Trip 1 is near a band's edge")
