import math
from pathlib import Path

import pytest

from engine.problem import Route, Solution
from ridedesk.errors import UserError
from ridedesk.study.best_known import best_known, read_best_known
from ridedesk.study.generator import SHAPES, cordeau_text, small_instances
from ridedesk.study.instances import parse_instance, read_instance
from tests.small_problems import CORDEAU

VRPLIB = """NAME : tiny
TYPE : CVRP
DIMENSION : 3
EDGE_WEIGHT_TYPE : EUC_2D
CAPACITY : 10
NODE_COORD_SECTION
1 1 1
2 0 0
3 3 4
DEMAND_SECTION
1 4
2 0
3 7
DEPOT_SECTION
2
-1
EOF
"""


def parsed(text, name="file"):
    return parse_instance(Path(name), text)


def test_cordeau_depots_come_first_and_stops_and_vehicles_keep_the_files_numbers():
    instance = parsed(CORDEAU)
    assert instance.xy[:3].tolist() == [[0, 0], [100, 0], [3, 0]]
    assert [(k.depot, k.count, k.capacity, k.max_duration) for k in instance.problem.types] == [
        (0, 2, (10,), math.inf),
        (1, 2, (10,), math.inf),
    ]
    result = instance.as_json(Solution((Route(1, (5, 6)),), unserved=(2,)))
    assert result == {"cost": 12, "routes": [{"vehicle": 3, "stops": [4, 5]}], "unserved": [1]}


def test_cordeau_windows_and_duration():
    problem = parsed("6 1 1 1\n90 10\n1 3 4 2 5 1 1 1 20 30\n2 0 0 0 0 0 0 5 100\n").problem
    kind = problem.types[0]
    assert (problem.windows[0, 1].tolist(), problem.service[1]) == ([20, 30], 2)
    assert (kind.opens, kind.closes, kind.max_duration) == (5, 100, 90)


def test_vrplib_moves_the_depot_first_and_rounds_only_plain_cvrp():
    problem = parsed(VRPLIB).problem
    assert (problem.distance[0].tolist(), problem.demand[:, 0].tolist()) == ([0, 1, 5], [0, 4, 7])
    assert parsed(VRPLIB.replace("CVRP", "VRPTW")).problem.distance[0, 1] == pytest.approx(2**0.5)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "not a whole"),
        ("Dear customer,\nthank you.", "not a whole"),
        ("\n".join(CORDEAU.splitlines()[:-1]), "7 of 8 places"),
        (CORDEAU.replace("3 4 0 5", "3 4 0 -5"), "negative"),
        (CORDEAU.replace("3 4 0 5", "3 x 0 5"), "not a whole"),
        ("1" + CORDEAU[1:], "types 2 and 6"),
        (VRPLIB.replace("DIMENSION : 3", "DIMENSION : 4"), "3 of 4 places"),
        (VRPLIB.replace("EOF", "BACKHAUL_SECTION\n1 0\n2 0\n3 1\nEOF"), "BACKHAUL"),
    ],
)
def test_a_bad_file_is_named_with_its_cause(text, cause):
    with pytest.raises(UserError, match=f"broken.*{cause}"):
        parsed(text, "broken")


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(UserError, match="gone cannot be read"):
        read_instance(tmp_path / "gone")


def test_the_generator_makes_the_papers_shapes_from_a_seed():
    shapes = [(i.problem.depots, i.problem.customers, i.problem.types[0].count) for i in small_instances(count=1)]
    assert shapes == [(2, 10, 3), (2, 15, 4), (2, 20, 5), (3, 20, 5), (4, 25, 6)]
    assert cordeau_text(SHAPES[0], 1) == cordeau_text(SHAPES[0], 1) != cordeau_text(SHAPES[0], 2)


def test_a_best_known_comes_from_a_solution_file_and_never_from_a_name_alone(tmp_path):
    assert best_known(parsed(CORDEAU, "p01"), tmp_path / "p01") is None
    (tmp_path / "tiny.sol").write_text("Route #1: 1\nRoute #2: 2\nCost 12\n")
    assert best_known(parsed(VRPLIB), tmp_path / "tiny.vrp") == 12


def test_a_table_of_best_knowns_names_its_bad_row(tmp_path):
    table = tmp_path / "best.csv"
    table.write_text("instance,cost\nP01,5.5\n\n")
    assert read_best_known(table) == {"p01": 5.5}
    table.write_text("p01,5.5\np02,dear\n")
    with pytest.raises(UserError, match=r"best\.csv, row 2"):
        read_best_known(table)


@pytest.mark.parametrize(
    ("layout", "weights"),
    [
        ("FULL_MATRIX", "0 1 2 1\n0 3 2 3 0"),
        ("LOWER_ROW", "1\n2 3"),
        ("UPPER_ROW", "1 2\n3"),
        ("LOWER_DIAG_ROW", "0\n1 0\n2 3 0"),
        ("UPPER_DIAG_ROW", "0 1 2 0 3 0"),
    ],
)
def test_every_layout_of_a_matrix_is_read(layout, weights):
    head = f"DIMENSION : 3\nEDGE_WEIGHT_TYPE : EXPLICIT\nEDGE_WEIGHT_FORMAT : {layout}\n"
    instance = parse_instance(Path("x.vrp"), f"{head}EDGE_WEIGHT_SECTION\n{weights}\nEOF\n")
    assert instance.problem.distance.tolist() == [[0, 1, 2], [1, 0, 3], [2, 3, 0]]


def test_vehicles_beyond_one_for_each_customer_are_not_made():
    vrplib = parse_instance(Path("x.vrp"), "VEHICLES : 1000000000\n" + VRPLIB)
    cordeau = parse_instance(Path("x"), "2 1000000000 1 2\n0 9\n0 9\n1 1 1 0 1\n2 0 0 0 0\n3 5 5 0 0\n")
    assert (vrplib.vehicles, cordeau.vehicles) == ([[1, 2, 3]], [[1], [1_000_000_001]])


def test_a_solution_in_thousandths_is_scaled(tmp_path):
    (tmp_path / "x.sol").write_text("Cost 12000\n")
    assert best_known(parse_instance(Path("x.vrp"), VRPLIB), tmp_path / "x.vrp") == 12


@pytest.mark.parametrize(("rows", "allowed"), [("1 1\n2 1 3", [[1, 1], [0, 1]]), ("1 3\n2 1", [[0, 1], [1, 0]])])
def test_vehicles_that_may_serve_different_customers_are_different_types(rows, allowed):
    text = "VEHICLES : 2\n" + VRPLIB.replace("EOF", f"VEHICLES_ALLOWED_CLIENTS_SECTION\n{rows}\nEOF")
    assert parse_instance(Path("x.vrp"), text).problem.allowed[1:].tolist() == allowed
