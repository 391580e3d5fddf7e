import pytest

from ridedesk.errors import UserError
from ridedesk.importing.rate_tables import read_rates
from ridedesk.model.records import Depot, Rate, VehicleType
from tests.importing.helpers import problem_texts, put

FLEET = [VehicleType(name, "Main", carrier=carrier) for name in ("4W", "6W") for carrier in ("Xeno", "Yarrow")]
GRID = ["ปลายทาง", "4 ล้อ", "6W"], ["Town", "1,000", "1,800"], ["Hills", "-", "2,400"]


@pytest.fixture(autouse=True)
def fleet(project):
    put(project, Depot("Main", 15, 103), *FLEET)


def prices(rates):
    return [(rate.carrier, rate.vehicle, rate.zone, rate.price) for rate in rates]


def test_a_carriers_grid_replaces_only_its_own_table(project, import_rows):
    put(
        project,
        Rate("4W", 900, "Xeno", zone="Town"),
        Rate("4W", 5, "Xeno", zone="Gone"),
        Rate("4W", 7, "Yarrow", zone="Town"),
    )
    assert import_rows(["อัตราค่าขนส่ง บริษัท Xeno จำกัด"], *GRID).problems == []
    assert prices(project.rates()) == [
        ("Xeno", "4W", "Town", 1000),
        ("Yarrow", "4W", "Town", 7),
        ("Xeno", "6W", "Town", 1800),
        ("Xeno", "6W", "Hills", 2400),
    ]


def test_whose_grid_it_is_and_how_it_measures_are_asked(answering):
    rows = ["Distance (km)", "4W"], ["0-50", 900], ["over 50", 1500]
    assert [problem.question.key for problem in answering(rows).questions] == ["once:carrier", "bands"]
    assert answering(rows, "Yarrow", "farthest").rates == [
        Rate("4W", 900, "Yarrow", within_km=50),
        Rate("4W", 1500, "Yarrow", within_km=9999),
    ]


def test_a_vehicle_that_the_fleet_lacks_is_one_problem(answering):
    rows = ["Vehicle", "Carrier", "Zone", "Price"], ["Jumbo", "Xeno", "Town", 1], ["Jumbo", "Xeno", "Hills", 2]
    assert ["no vehicle called “Jumbo”" in problem.message for problem in answering(rows).problems] == [True]
    assert [rate.vehicle for rate in answering(rows, "6W").rates] == ["6W", "6W"]


def test_a_rate_needs_just_one_of_a_zone_and_a_band(import_rows):
    result = import_rows(
        ["Vehicle", "Carrier", "Zone", "Up to km", "Price"], ["4W", "", "Town", 50, 1], ["4W", "", "", 50, 2]
    )
    assert (result.rates, "just one of" in problem_texts(result.problems)) == ([Rate("4W", 2, up_to_km=50)], True)


@pytest.mark.parametrize("text", ["\tVan\nTown\t100\nHills\t200", "Vehicle\tTown\tHills\nVan\t100\t200"])
def test_pasted_rates_either_way_round(text):
    table = read_rates(text, [VehicleType("Van", "Main", carrier="Zed")], "Zed")
    assert (prices(table.rates), table.problems) == ([("Zed", "Van", "Town", 100), ("Zed", "Van", "Hills", 200)], ())


def test_text_with_no_rates_is_refused():
    with pytest.raises(UserError, match="No rates"):
        read_rates("Dear sir\tplease find\nour\toffer", FLEET)


def test_a_table_for_one_depot_leaves_the_rest_and_an_unknown_depot_is_a_problem(project, import_rows):
    put(project, Rate("4W", 900, "Xeno", zone="Town"))
    result = import_rows(["Vehicle", "Carrier", "Depot", "Zone", "Price"], ["4W", "Xeno", "Mian", "Town", 5])
    assert (len(project.rates()), "based at “Mian”" in problem_texts(result.problems)) == (2, True)


def test_the_finer_of_two_columns_says_where():
    bands = read_rates("From km\tTo km\t4W\n0\t50\t900\n51\t100\t1400", FLEET, "Xeno").rates
    zones = read_rates("จังหวัด\tอำเภอ\t4W\nขอนแก่น\tน้ำพอง\t900\nขอนแก่น\tชุมแพ\t1400", FLEET, "Xeno").rates
    assert ([rate.up_to_km for rate in bands], [rate.zone for rate in zones]) == ([50, 100], ["น้ำพอง", "ชุมแพ"])
