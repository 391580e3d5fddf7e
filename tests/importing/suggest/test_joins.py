import pytest

from ridedesk.errors import UserError
from ridedesk.model.records import Customer
from tests.importing.helpers import HEADER, ROWS, doubted, fields, imported, problem_texts, put, workbook

AT = [(16.43, 102.82), (16.48, 102.76), (16.36, 102.9)]
PLACES = [(place,) for place in AT]


@pytest.mark.parametrize("with_chain", [True, False])
def test_branches_of_a_chain_are_separate_customers(tmp_path, with_chain):
    book = [["รหัสลูกค้า", "รหัสสาขา", "ชื่อสาขา", "Lat", "Lon"], *(["DAO", f"B{n}", f"ดาว {n}", *AT[n]] for n in range(3))]
    orders = [["รหัสลูกค้า", "รหัสสาขา", "kg"], *(["DAO", f"B{n}", 5] for n in range(3))]
    result = imported(workbook(tmp_path / "a.xlsx", Customers=book, Orders=[row[not with_chain :] for row in orders]))
    assert (fields(result, "place"), doubted(result)) == (PLACES, [] if with_chain else ["รหัสลูกค้า"])


def test_sheets_are_joined_by_their_values_whatever_the_headings(tmp_path):
    book = [["Zx", "Name", "Lat", "Lon"], *([f"K0{n}", f"Outlet {n}", *AT[n]] for n in range(3))]
    orders = [["Customer", "Qv", "kg"], *([f"Trading name {n}", f"K0{n}", 5] for n in range(3))]
    assert fields(imported(workbook(tmp_path / "a.xlsx", Customers=book, Orders=orders)), "place") == PLACES


def test_a_column_is_known_by_the_codes_in_the_customer_book(project, import_rows):
    put(project, *(Customer(f"Outlet {n}", f"K0{n}", *AT[n]) for n in range(3)))
    assert fields(import_rows(["Customer", "Qv", "kg"], *(["Chain", f"K0{n}", 5] for n in range(3))), "place") == PLACES


def test_the_sellers_own_branch_does_not_divide_a_customer(import_rows):
    result = import_rows([*HEADER, "สาขา"], [*ROWS[1], "ขอนแก่น"], ["B3", *ROWS[1][1:], "อุดร"])
    assert fields(result, "customer") == [("Hill Store",)] * 2


def test_codes_are_told_from_names(from_csv):
    result = from_csv(
        ["Sales Document", "Item", "Customer", "Name 1", "Material", "Order Quantity"], [70, 10, 501, "A", "Eggs", 3]
    )
    assert fields(result, "id", "customer", "customer_code", "product") == [("70", "A", "501", "Eggs")]


def test_the_time_of_keying_in_is_no_deadline(from_csv):
    assert from_csv([*HEADER, "วันที่สั่ง", "เวลา"], [*ROWS[0], "1/3/2573", "09:30"]).orders[0].until_s is None


def test_a_number_plate_is_one_truck_and_a_depot_needs_no_name(tmp_path):
    fleet = [
        ["Licence plate", "Capacity kg", "Cost per km"],
        *([plate, 1000, 5] for plate in ("ZZ-01", "ZZ-02", "zz 01")),
    ]
    result = imported(workbook(tmp_path / "a.xlsx", Depots=[["Lat", "Lon"], AT[0]], Fleet=fleet))
    assert [(kind.name, kind.depot) for kind in result.fleet_rows.values()] == [("ZZ-01", "Depot"), ("ZZ-02", "Depot")]


def test_a_depot_that_is_left_out_is_named_as_the_cause(tmp_path):
    fleet = [["Vehicle", "Depot", "Capacity kg"], ["4W", "Main", 1000]]
    result = imported(workbook(tmp_path / "a.xlsx", Depots=[["Depot", "Lat", "Lon"], ["Main", 0, 0]], Fleet=fleet))
    assert "Its depot was left out. Mend that first: Depots, row 2" in problem_texts(result.problems)


def test_a_refusal_speaks_of_the_likeliest_table(tmp_path):
    trucks = [["Vehicle", "Colour", "Year"], ["4W", "red", 2019], ["6W", "blue", 2020]]
    with pytest.raises(UserError, match=r"A fleet list needs.*“Colour”"):
        imported(workbook(tmp_path / "a.xlsx", Settings=[["Speed", 50]], Sheet2=trucks))
