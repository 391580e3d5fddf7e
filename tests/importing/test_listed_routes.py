"""The shapes in which an office writes its routes."""

import pytest

from ridedesk.importing.files import import_files
from ridedesk.project.project import Project
from tests.importing.helpers import doubted, fields, imported, workbook

HEAD = ["Customer", "Latitude", "Longitude", "Weight kg"]
A, B, C = ([f"Shop {name}", 15.1 + at / 10, 103.1, 10] for at, name in enumerate("ABC"))


def read(tmp_path, **sheets):
    return imported(workbook(tmp_path / "day.xlsx", **sheets))


@pytest.mark.parametrize(
    "headings",
    [
        ["Route", "Stop", "Truck", "Trip", "Driver", "Plate"],
        ["สาย", "ลำดับการส่ง", "เบอร์รถ", "เที่ยวที่", "พนักงานขับรถ", "ทะเบียน"],
        ["Route No", "Drop sequence", "Vehicle ID", "Trip No", "Driver name", "License plate"],
    ],
)
def test_columns(tmp_path, headings):
    result = read(tmp_path, Orders=[[*HEAD, *headings], [*A, 1, 2, "4W", 1, "Dam", "1AB 234"]])
    assert fields(result, "route", "stop", "truck", "trip", "driver", "plate") == [
        ("1", 2, "4W", "1", "Dam", "1AB 234")
    ]
    assert not doubted(result)


def test_a_truck_is_spelt_as_the_fleet_spells_it(tmp_path):
    sheets = {
        "Orders": [[*HEAD, "Route", "ประเภทรถ"], [*A, "Red", "รถ 4 ล้อ"]],
        "Depots": [["Depot", "Latitude", "Longitude"], ["Main", 15, 103]],
        "Fleet": [["Vehicle", "Depot", "Capacity kg"], ["4W", "Main", 1000]],
    }
    assert fields(read(tmp_path, **sheets), "truck") == [("4W",)]


@pytest.mark.parametrize(
    ("first", "second", "routes"),
    [
        (["Route: Red"], ["Route: Blue"], ["Red", "Blue"]),
        (["สาย 1"], ["สาย 2"], ["สาย 1", "สาย 2"]),
        (["สายส่ง :", "เหนือ"], ["สายส่ง :", "ใต้"], ["เหนือ", "ใต้"]),
    ],
)
@pytest.mark.parametrize("repeats_header", [False, True])
def test_headings_between_the_rows(tmp_path, first, second, routes, repeats_header):
    rows = [first, HEAD, A, B, [], second, HEAD, C] if repeats_header else [HEAD, first, A, B, second, C]
    assert fields(read(tmp_path, Orders=rows), "route") == [(routes[0],), (routes[0],), (routes[1],)]


@pytest.mark.parametrize(
    "heading", [["Route: Red", "Driver: Dam", "Plate: 1AB 234"], ["Route: Red  Driver: Dam  Plate: 1AB 234"]]
)
def test_a_headings_driver_is_for_its_own_route_only(tmp_path, heading):
    result = read(tmp_path, Orders=[HEAD, heading, A, B, ["Route: Blue"], C])
    assert fields(result, "route", "driver", "plate") == [("Red", "Dam", "1AB 234")] * 2 + [("Blue", "", "")]


def test_a_sheet_for_each_route(tmp_path):
    result = read(tmp_path, **{"สาย 1": [HEAD, A, B], "สาย 2": [HEAD, C]})
    assert (fields(result, "route"), doubted(result)) == ([("สาย 1",), ("สาย 1",), ("สาย 2",)], [])


def test_sheets_with_other_names_are_routes_in_doubt(tmp_path):
    result = read(tmp_path, Red=[HEAD, A, B], Blue=[HEAD, C])
    assert (fields(result, "route"), set(doubted(result))) == ([("Red",), ("Red",), ("Blue",)], {"Sheet"})


@pytest.mark.parametrize("names", [("Sheet1", "Sheet2"), ("Mon", "Tue"), ("4-3-2030", "5-3-2030"), ("Eggs", "Chicken")])
def test_sheets_of_days_or_products_are_no_routes(tmp_path, names):
    assert fields(read(tmp_path, **{names[0]: [HEAD, A], names[1]: [HEAD, B]}), "route") == [("",), ("",)]


def test_a_route_that_is_written_once_holds_for_the_rows_beneath(tmp_path):
    result = read(tmp_path, Orders=[[*HEAD, "Route"], [*A, "Red"], B, [*C, "Blue"], ["Shop D", *C[1:]]])
    assert (fields(result, "route"), doubted(result)) == ([("Red",), ("Red",), ("Blue",), ("Blue",)], ["Route"])


def test_a_shop_whose_name_starts_like_a_route_is_an_order(tmp_path):
    result = read(tmp_path, Orders=[HEAD, A, ["สายฝน มินิมาร์ท"], B])
    assert {order.route for order in result.orders} == {""}


def test_a_customers_route_is_its_usual_one(tmp_path):
    with Project.in_memory() as project:
        import_files(project, [workbook(tmp_path / "a.xlsx", Customers=[[*HEAD[:3], "สายส่ง"], [*A[:3], "Red"]])], None)
        assert [each.usual_route for each in project.customers()] == ["Red"]
