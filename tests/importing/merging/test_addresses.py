from dataclasses import replace

import pytest

from ridedesk.geography.distances import great_circle_km
from ridedesk.model.place import Located, Place
from ridedesk.model.records import Customer, stop_key
from tests.importing.helpers import DATE, fields, problem_texts, proposed, put, text_file

HEADER = ["Order", "Customer", "Address", "Weight kg"]
HOME, NEXT_DOOR = "99/1 ต.บ้านเป็ด อ.เมือง จ.ขอนแก่น", "7 ต.บ้านเป็ด อ.เมือง จ.ขอนแก่น"
FAR = "5 ต.สุเทพ อ.เมือง จ.เชียงใหม่"
PIN = Place(16.44, 102.79)


def pin(project):
    put(project, replace(project.customers()[0], **PIN._asdict(), located=Located.EXACT))


def test_an_address_in_columns_is_joined_and_placed_with_no_problem(project, import_rows):
    result = import_rows(["ร้าน", "ที่อยู่", "ตำบล", "อำเภอ", "จังหวัด", "kg"], ["ก", "99/1", "บ้านเป็ด", "เมือง", "ขอนแก่น", 5])
    assert (fields(result, "address", "located"), result.problems) == ([(HOME, Located.SUBDISTRICT)], [])
    assert great_circle_km(project.customers()[0].place, PIN) < 4
    assert project.orders(DATE)[0].place is None


def test_the_planners_pin_survives_the_same_address_however_it_is_written(project, import_rows):
    import_rows(HEADER, ["A1", "Hill Store", HOME, 5])
    pin(project)
    for address in (HOME, "99/1 ตำบลบ้านเป็ด อำเภอเมือง จังหวัดขอนแก่น 40000", "ต.บ้านเป็ด จ.ขอนแก่น"):
        result = import_rows(HEADER, ["A1", "Hill Store", address, 5])
        assert (fields(result, "place", "located"), result.problems) == ([(PIN, Located.EXACT)], [])


@pytest.mark.parametrize("columns", [slice(0, 4), slice(1, 3)], ids=["orders", "customers"])
def test_a_changed_address_is_pointed_out_and_the_pin_kept(project, import_rows, columns):
    def bring(address):
        rows = [*HEADER[columns], "Delivery days"], [*["A1", "Hill Store", address, 5][columns], "daily"]
        return problem_texts(import_rows(*rows).problems)

    bring(HOME)
    pin(project)
    assert "has changed" in bring(NEXT_DOOR)
    assert [(each.place, each.address, each.placed_for) for each in project.customers()] == [(PIN, NEXT_DOOR, HOME)]
    bring(HOME)
    assert [(each.place, each.placed_for) for each in project.customers()] == [(PIN, "")]


def test_an_exact_place_replaces_a_rough_one(project, import_rows):
    import_rows(HEADER, ["A1", "Hill Store", HOME, 5])
    result = import_rows([*HEADER, "Lat", "Lon"], ["A2", "Hill Store", HOME, 5, *PIN])
    assert [(each.place, each.located) for each in project.customers()] == [(PIN, Located.EXACT)]
    assert ({order.place for order in project.day(DATE).orders}, result.problems) == ({PIN}, [])


def test_shops_of_one_name_in_one_subdistrict_stay_apart(project, import_rows):
    rows = HEADER, ["A1", "Mini Mart", HOME, 5], ["A2", "Mini Mart", NEXT_DOOR, 5]
    import_rows(*rows)
    assert len({stop_key(order) for order in project.day(DATE).orders}) == 2
    pin(project)
    import_rows(*rows)
    assert [order.located for order in project.day(DATE).orders] == [Located.EXACT, Located.SUBDISTRICT]
    assert len(project.customers()) == 2


@pytest.mark.parametrize(("code", "customers"), [("", 2), ("C7", 1)])
def test_an_address_far_away_does_not_go_to_the_pin(project, import_rows, code, customers):
    put(project, Customer("Hill Store", code, *PIN, address=HOME))
    result = import_rows([*HEADER, "Customer code"], ["A1", "Hill Store", FAR, 5, code])
    (order,) = project.day(DATE).orders
    assert (order.latitude > 18, order.located, len(result.problems)) == (True, Located.SUBDISTRICT, 1)
    assert (len(project.customers()), project.customers()[0].place) == (customers, PIN)


def test_namesakes_are_offered_and_not_guessed(answering):
    rows = HEADER, ["A1", "Hill Store", "12 ต.ในเมือง", 5]
    assert (answering(rows).orders[0].place, answering(rows).questions[0].needs_answer) == (None, False)
    chosen = answering(rows, "Khon Kaen")
    assert (chosen.orders[0].located, chosen.problems) == (Located.SUBDISTRICT, [])
    assert great_circle_km(chosen.orders[0].place, PIN) < 60


def test_a_plus_code_outranks_the_address_and_a_short_link_is_kept(import_rows):
    link = "https://maps.app.goo.gl/AbCd1234"
    result = import_rows([*HEADER, "Map"], ["A1", "A", f"CRJF+RC {HOME}", 5, ""], ["A2", "B", HOME, 5, link])
    assert fields(result, "located", "note") == [(Located.EXACT, ""), (Located.SUBDISTRICT, link)]
    assert [problem.row for problem in result.problems] == [3]


def test_a_depot_is_placed_by_its_address_and_keeps_a_pin(project, import_rows):
    rows = ["Depot", "Address"], ["Main", HOME], ["Lost", "ต.ในเมือง"]
    assert [(problem.row, problem.skipped) for problem in import_rows(*rows).problems] == [(3, True)]
    (depot,) = project.depots()
    put(project, replace(depot, **PIN._asdict(), located=Located.EXACT))
    import_rows(*rows)
    assert (depot.located, project.depots()[0].place) == (Located.SUBDISTRICT, PIN)


def test_namesakes_are_offered_nearest_to_the_rest_of_the_list_first(project, tmp_path):
    rows = [["ร้าน", "ที่อยู่", "น้ำหนัก"], ["ก", "5 ต.หนองบัว", 5], ["ข", "อ.บ้านฝาง จ.ขอนแก่น", 5]]
    (problem,) = proposed(project, text_file(tmp_path / "list.csv", rows)).questions
    assert "Khon Kaen" in problem.question.answers[1].label
