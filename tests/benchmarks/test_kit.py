import json
import math
import subprocess
import sys
from pathlib import Path

import pytest

from ridedesk.cli.main import main
from tests.benchmarks.kit.best_known import gap
from tests.benchmarks.kit.day import PLAN_OPTIONS, invent_day
from tests.benchmarks.kit.figures import comparison, spread, summary
from tests.benchmarks.kit.instance import read_instance
from tests.benchmarks.kit.peers import PEERS
from tests.benchmarks.kit.referee import judge

CORDEAU = "2 1 2 2|0 10|21 20|1 3 4 1 6|2 6 8 1 6|3 0 0 0 0|4 9 12 0 0"
PLACES = "DIMENSION: 3|EDGE_WEIGHT_TYPE : EUC_2D|DEMAND_SECTION|1 0|2 6|3 6|DEPOT_SECTION|1|-1|NODE_COORD_SECTION|1 0 0"
CVRP = f"TYPE: CVRP|CAPACITY: 12|{PLACES}|2 1 1|3 2 2|EOF"
HFVRP = (
    f"TYPE: HFVRP|VEHICLES: 2|{PLACES}|2 1 1|3 2 2|CAPACITY_SECTION|1 6|2 12|"
    "VEHICLES_FIXED_COST_SECTION|1 100|2 700|VEHICLES_UNIT_DISTANCE_COST_SECTION|1 50|2 150"
)
WINDOWS = (
    f"TYPE: SDVRPTW|VEHICLES: 2|CAPACITY: 12|VEHICLES_MAX_DURATION: 30|{PLACES}|2 3 4|3 6 8|"
    "SERVICE_TIME_SECTION|1 0|2 1|3 1|VEHICLES_ALLOWED_CLIENTS_SECTION|1 2 3|2 2|TIME_WINDOW_SECTION|1 0 100"
)


@pytest.fixture
def read(tmp_path):
    def written(text):
        (tmp_path / "instance").write_text(text.replace("|", "\n"))
        return read_instance(tmp_path / "instance")

    return written


def routes(*plan):
    return [{"vehicle": vehicle, "stops": stops} for vehicle, *stops in plan]


@pytest.mark.parametrize(
    ("text", "plan", "cost"),
    [
        (CORDEAU, [(1, 1), (2, 2)], 20),
        (CVRP, [(2, 1, 2)], 1 + 1 + 3),
        (HFVRP, [(1,), (2, 1, 2)], 7 + 1.5 * 4 * math.sqrt(2)),
        (WINDOWS + "|2 0 46|3 60 70", [(1, 1, 2)], 20),  # It leaves at 41 and is back at 71.
    ],
)
def test_the_referee_prices_a_sound_plan(read, text, plan, cost):
    assert judge(read(text), routes(*plan)) == (pytest.approx(cost), [])


@pytest.mark.parametrize(
    ("text", "plan", "broken"),
    [
        (CORDEAU, [(1, 1)], "customer 2 is visited 0 times"),
        (CVRP, [(1, 1, 2), (2, 2)], "customer 2 is visited 2 times"),
        (CORDEAU, [(1, 1), (1, 2)], "vehicle 1 has 2 routes"),
        (CORDEAU, [(1, 1), (3, 2)], "there is no vehicle 3"),
        (CORDEAU, [(1, 0, 1), (2, 2)], "there is no customer 0"),
        (CORDEAU, [(1, 1, 2)], "vehicle 1 carries 12, over 10"),
        (CORDEAU, [(2, 1, 2)], "vehicle 2 works for 22, over 21"),
        (WINDOWS + "|2 0 45|3 60 70", [(1, 1, 2)], "vehicle 1 works for 31, over 30"),
        (WINDOWS + "|2 0 50|3 0 10", [(1, 1, 2)], "vehicle 1 is 1 late at customer 2"),
        (WINDOWS + "|2 0 99|3 91 99", [(1, 1, 2)], "vehicle 1 is 2 late at its depot"),
        (WINDOWS + "|2 0 99|3 0 99", [(2, 1, 2)], "vehicle 2 may not serve customer 2"),
    ],
)
def test_the_referee_names_each_broken_rule(read, text, plan, broken):
    assert judge(read(text), routes(*plan)).broken_rules == [broken]


@pytest.mark.parametrize(
    ("text", "cause"),
    [(CVRP + "|BACKHAUL_SECTION|1 0", "BACKHAUL"), (WINDOWS, "1 of 3 rows"), ("6" + CORDEAU[1:], "type 2")],
)
def test_a_file_that_cannot_be_checked_in_full_is_refused(read, text, cause):
    with pytest.raises(ValueError, match=cause):
        read(text)


def test_the_kit_loads_none_of_ridedesk():
    modules = ", ".join(path.stem for path in Path(__file__).with_name("kit").glob("[a-z]*.py"))
    program = f"import sys; sys.modules.update(engine=None, ridedesk=None); from tests.benchmarks.kit import {modules}"
    assert subprocess.run([sys.executable, "-c", program], cwd=Path(__file__).parents[2]).returncode == 0


def test_an_invented_day_has_the_shape_of_the_case_study():
    day = invent_day(500, 1)
    instance = day.instance()
    assert (instance.depots, instance.customers, len(instance.vehicles)) == (6, 500, 250)
    assert len({vehicle.capacity for vehicle in instance.vehicles}) == 3
    assert 100 < sum(order.hours is not None for order in day.orders) < 200
    assert day == invent_day(500, 1) != invent_day(500, 2)


def test_ridedesk_and_the_referee_agree_on_an_invented_day(tmp_path):
    day, result = invent_day(80, 3), tmp_path / "plan.json"
    words = [day.write(tmp_path / "day.xlsx"), *PLAN_OPTIONS, "--generations", 1, "--workers", 1, "--json", result]
    assert main(["plan", *map(str, words)]) == 0
    plan = json.loads(result.read_bytes())
    assert judge(day.instance(), day.routes(plan)) == (pytest.approx(plan["cost"], abs=0.5), [])


@pytest.mark.parametrize(
    ("text", "cost"), [(CORDEAU, 20), (HFVRP, 8 + 5 * math.sqrt(2)), (WINDOWS + "|2 0 45|3 60 70", 30)]
)
def test_pyvrp_is_given_the_same_rules(read, monkeypatch, text, cost):
    stop = pytest.importorskip("pyvrp.stop")
    monkeypatch.setattr(stop, "MaxRuntime", stop.MaxIterations)
    instance = read(text)
    assert judge(instance, PEERS["PyVRP"](instance, 200, 1)) == (pytest.approx(cost), [])


def test_a_gap_needs_a_listed_instance():
    assert gap(Path("cvrp/X-n157-k13.vrp"), 1.01 * 16876) == pytest.approx(1)
    assert gap(Path("mdvrptw/PR03.vrp"), 4000) is None


def test_the_standard_error_is_between_seeds_and_not_between_instances():
    assert spread([("a", 1), ("a", 3), ("b", 11), ("b", 13)], ".2f") == "7.00 ± 0.71 (1.00 to 13.00)"
    assert spread([("a", 1), ("b", 11)], ".0f") == "6 (1 to 11)"


def test_an_infeasible_run_is_counted_and_left_out():
    cheap, sound, dear = ({"name": "a", "cost": cost, "feasible": cost > 1, "took_s": 1} for cost in (1, 10, 20))
    assert summary([cheap, sound]).startswith("cost 10.00 (one run), 1 INFEASIBLE")
    assert (
        comparison([(cheap, dear), (sound, dear)]) == "cost ratio 0.5000 (one run), cheaper in 1 and dearer in 0 of 1"
    )
