import json
import threading
from itertools import pairwise

import pytest

from ridedesk.cli.main import main
from ridedesk.errors import UserError
from ridedesk.geography.distances import great_circle_km
from ridedesk.model.records import Place
from ridedesk.model.roads import Roads, Source
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.project.project import Project
from ridedesk.study.cases import day_case
from tests import days
from tests.roads import FAR, ISLAND, day_on, free_port, needs_osrm, private_cache, road_cache, town  # noqa: F401


def saved(folder, day):
    with Project.create(folder / "day.ridedesk") as project:
        days.store(project, day)
    return str(folder / "day.ridedesk")


@needs_osrm
def test_a_day_is_planned_on_roads_with_km_that_match_its_lines(town, tmp_path, capsys):  # noqa: F811
    file, copy = saved(tmp_path, day_on(Roads(), (4.8, 5), (4.2, 5), ISLAND, FAR)), tmp_path / "new.ridedesk"
    assert main(["plan", file, "--roads", town.map_file, "--generations=2", "--json=-", "--save", str(copy)]) == 0
    result = json.loads(capsys.readouterr().out)
    (route,) = result["routes"]
    assert [stop["customer"] for stop in route["trips"][0]["stops"]] == ["Shop B", "Shop A"]
    assert (result["km"], result["km_estimated"]) == (pytest.approx(19, rel=0.01), False)
    assert sum(great_circle_km(Place(*a), Place(*b)) for a, b in pairwise(route["line"])) == pytest.approx(19, rel=0.01)
    assert [(left["id"], left["reason"]) for left in result["unserved"]] == [("C", "no_road"), ("D", "no_road")]
    with private_cache(tmp_path / "other"), Project.open(copy) as project:
        day, plan = project.day(days.DATE), project.plan(days.DATE)
        assert (round(evaluate(day, plan).km, 4), plan.basis) == (result["km"], day.fingerprint)


def test_the_companys_table_and_the_paper_size(tmp_path, capsys, qapp):
    file, table, pdf = saved(tmp_path, day_on(Roads(), (1, 1))), tmp_path / "km.csv", tmp_path / "routes.pdf"
    table.write_text("From,To,km\nMain,Shop A,7\nShop A,Main,9\nMain,Nobody,1\n")
    assert main(["plan", file, "--distances", str(table), "--generations=1", "--pdf", str(pdf), "--paper=letter"]) == 0
    told = capsys.readouterr()
    assert "16.0 km" in told.out
    assert "estimated" not in told.out
    assert "km.csv, km, row 4" in told.err
    assert b"/MediaBox [0 0 612" in pdf.read_bytes()


@pytest.mark.usefixtures("road_cache")
def test_a_projects_own_server_must_be_named(tmp_path, capsys):
    address = f"http://127.0.0.1:{free_port()}"
    file = saved(tmp_path, day_on(Roads(Source.SERVER, server=address), (1, 1)))
    assert main(["plan", file]) == 2
    assert "has not been allowed on this PC" in capsys.readouterr().err
    assert main(["plan", file, "--osrm", address]) == 2
    assert "cannot be reached" in capsys.readouterr().err


def test_what_an_import_passed_over_is_told(tmp_path, capsys):
    (orders := tmp_path / "more.csv").write_text("Customer,Latitude,Longitude,Weight,Colour\nStall,16,103,5,red\n")
    assert main(["plan", saved(tmp_path, day_on(Roads(), (1, 1))), str(orders), "--generations=1"]) == 0
    assert any(line.startswith("Note: ") and "Colour" in line for line in capsys.readouterr().err.splitlines())


@pytest.mark.usefixtures("road_cache")
def test_algorithms_are_compared_on_the_days_own_distances():
    day = day_on(Roads(Source.SERVER, server=f"http://127.0.0.1:{free_port()}"), (1, 1))
    with pytest.raises(UserError, match="has not been allowed"):
        day_case(day, threading.Event())
