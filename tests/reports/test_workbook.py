import datetime
import errno
from dataclasses import replace

import pytest
from openpyxl import load_workbook

from ridedesk.errors import UserError
from ridedesk.model.schedule import Revision
from ridedesk.reports.excel.workbook import write_carrier_workbook, write_workbook
from ridedesk.reports.papers.paper import PaperSize
from ridedesk.reports.plan_version import PlanVersion
from tests.days import DATE, order
from tests.papers import egg_routes, full_schedule, many_routes, night_schedule, one_route, with_options


@pytest.fixture
def exported(tmp_path):
    def export(source, write=write_workbook, size=PaperSize.A4):
        write(source, tmp_path / "routes.xlsx", size)
        return load_workbook(tmp_path / "routes.xlsx")

    return export


def table(sheet):
    """The rows under the headings that repeat in print, each by its headings."""
    headings, *rows = sheet.iter_rows(min_row=int(sheet.print_title_rows.split("$")[-1]), values_only=True)
    return [dict(zip(headings, row, strict=True)) for row in rows]


def values(sheet):
    return [value for row in sheet.values for value in row if value is not None]


def test_each_order_is_on_its_vehicles_sheet_with_the_evaluators_figures(exported):
    schedule = with_options(many_routes(6, 4), "long-form")
    book = exported(schedule)
    for route in schedule.routes:
        rows = [row for row in table(book[route.label]) if row["Order"]]
        for row, stop in zip(rows, route.stops(), strict=True):
            assert (row["Order"], row["Weight kg"]) == (stop.deliveries[0].order.id, stop.load.weight_kg)
            assert row["km (estimate)"] == pytest.approx(stop.km)
            assert 3600 * row["Time"].hour + 60 * row["Time"].minute == pytest.approx(stop.start_s, abs=30)


def test_the_summary_has_each_route_and_the_total(exported):
    schedule = night_schedule()
    sheet = exported(schedule)["Summary"]
    rows = table(sheet)[:3]
    assert [row["Truck"] for row in rows] == ["6W #1", "4W #1", "Total"]
    assert [row["Cost (EUR)"] for row in rows] == pytest.approx([schedule.routes[0].cost, 2345, schedule.cost])
    assert "Egg & Co · Delivery plan · Draft, not issued" in values(sheet)


def test_the_flat_sheet_sums_to_the_orders_and_counts_a_shared_stops_km_once(exported):
    sheet = exported(night_schedule())["All stops"]
    rows = table(sheet)
    assert [(row["Order"], row["Trip"], row["Stop no."]) for row in rows] == [
        *[("A-1", 1, 1), ("A-2", 1, 1), ("B-1", 1, 2), ("C-1", 2, 3), ("C-1", 1, 1)]
    ]
    assert sum(row["Weight kg"] for row in rows) == pytest.approx(1850)
    assert [row["km (estimate)"] for row in rows] == pytest.approx([30, 0, 120, 20, 20])
    assert (rows[0]["Date"].date(), sheet.auto_filter.ref) == (DATE, sheet.dimensions)


def test_a_time_past_midnight_is_a_real_time_on_the_next_day(exported):
    sheet = exported(night_schedule())["6W #1"]
    time = next(row[1] for row in sheet.iter_rows() if "Shop B-1" in [cell.value for cell in row])
    assert (time.value, time.number_format) == (datetime.datetime(1900, 1, 1, 0, 30), 'hh:mm" +1"')


def test_the_loading_list_is_by_departure_with_the_last_stop_first(exported):
    rows = table(exported(with_options(night_schedule(), "loading-order"))["Loading order Main"])
    assert [row["Order"] for row in rows if row["Order"]] == ["C-1", "B-1", "A-2", "A-1", "C-1"]
    depot_totals = [(row["Product"], row["Weight kg"]) for row in rows if row["Weight kg"]][-3:]
    assert depot_totals == [("Chicken", 50), ("Eggs", pytest.approx(1800)), (None, pytest.approx(1850))]


def test_unserved_orders_have_their_reason(exported):
    schedule = night_schedule()
    (row,) = table(exported(schedule)["Unserved orders"])
    assert (row["Order"], row["Why, and what would mend it"]) == ("D-1", schedule.unserved[0].message)


def test_a_statement_has_every_line_of_the_tariff_and_the_carriers_contact(exported):
    packs = PlanVersion(night_schedule()).by_carrier()
    sheet = exported(packs["North Haulage"], write_carrier_workbook)["Statement of charges"]
    lines = {row["Tariff line"]: row["Charge (EUR)"] for row in table(sheet) if row["Charge (EUR)"]}
    charges = {"Fixed cost": 777, "Kilometres (estimate)": 340 * 6.5, "Hours": 332.56, "Stops": 51, "Trips": 226}
    whole = sum(charges.values())
    assert lines == pytest.approx(charges | {"Vehicle total": whole, "Expected charge": whole})
    assert {"Somchai", "043-111-222"} <= set(values(sheet))
    top_up = table(exported(packs["South Freight"], write_carrier_workbook)["Statement of charges"])[2]
    assert top_up["Tariff line"] == "Top-up to the minimum charge (2,345 EUR)"
    assert top_up["Charge (EUR)"] == pytest.approx(2325)


def test_a_vehicles_sheet_is_set_up_to_print_and_names_its_revision(exported):
    revision = Revision(DATE, 3, datetime.datetime(2030, 3, 3, 16, 5), night_schedule())
    sheet = exported(revision, size=PaperSize.LETTER)["4W #1"]
    setup = sheet.page_setup
    assert (setup.paperSize, setup.orientation, setup.fitToHeight) == (1, "portrait", 1)
    assert sheet.sheet_properties.pageSetUpPr.fitToPage
    assert sheet.oddFooter.center.text == "Revision 3, issued 3 Mar 2030 16:05"


@pytest.mark.parametrize("vehicle", ["'Bob's' [old]: a/b", "=HYPERLINK(1)", "ก" * 200, "a\x07\nb"])
def test_any_name_stays_text_and_its_link_finds_its_sheet(exported, vehicle):
    book = exported(one_route([order("=A1", 10, customer="=1+1 <b>Mart</b>", note="@x\x00")], vehicle))
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert {cell.data_type for cell in cells} <= {"s", "n", "d", "inlineStr"}
    assert [cell.value for cell in cells].count("=1+1 <b>Mart</b>") == 2
    (link,) = (cell.hyperlink for cell in cells if cell.hyperlink and cell.hyperlink.location)
    assert link.location == "'" + book.sheetnames[4].replace("'", "''") + "'!A1"


def test_only_text_like_a_formula_gets_the_quote_prefix_though_cells_share_styles(exported):
    customers = ["=first", "second", "+third", "fourth"]
    sheet = exported(one_route([order(f"N{n}", 10 + n, customer=name) for n, name in enumerate(customers)]))[
        "All stops"
    ]
    assert [cell.value for row in sheet.iter_rows() for cell in row if cell.quotePrefix] == ["=first", "+third"]


def test_a_plan_with_no_routes(exported):
    book = exported(replace(night_schedule(), routes=()))
    assert book.sheetnames == ["Summary", "All stops", "Unserved orders", "Charges"]


@pytest.mark.parametrize(
    ("step", "error", "cause"),
    [
        ("os.fsync", OSError(errno.ENOSPC, ""), "disk is full"),
        ("pathlib.Path.replace", PermissionError(), "Excel"),
    ],
)
def test_a_failure_is_told_and_leaves_the_old_file_whole(tmp_path, monkeypatch, step, error, cause):
    def fail(*_):
        raise error

    target = tmp_path / "routes.xlsx"
    target.write_text("old")
    monkeypatch.setattr(step, fail)
    with pytest.raises(UserError, match=cause):
        write_workbook(night_schedule(), target)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_progress_rises_to_one(tmp_path):
    shares = []
    write_workbook(night_schedule(), tmp_path / "routes.xlsx", report=shares.append)
    assert shares == sorted(shares)
    assert shares[0] < 0.1 < shares[-1] == 1


def test_new_columns_are_there_only_where_the_day_uses_them(exported):
    def titles(book, name):
        return set(table(book[name])[0])

    plain, full = (exported(with_options(make(), "long-form")) for make in (night_schedule, full_schedule))
    added = {"Other window", "Cash to collect (THB)", "To bring back", "Came back", "PO"}
    assert titles(full, "4W #1") - titles(plain, "4W #1") == added | {"crate", "แผง"}
    assert titles(full, "6W #1") & added == {"Cash to collect (THB)"}
    assert list(table(plain["All stops"])[0])[-1] == "Revision"
    assert sum(row["Cash to collect"] or 0 for row in table(full["All stops"])) == 10_200.5
    assert table(full["Summary"])[2]["Cash to collect (THB)"] == 10_200.5


def test_the_loading_list_totals_each_product_and_loads_no_collection(exported):
    rows = table(exported(with_options(full_schedule(), "loading-order"))["Loading order Main"])
    assert [row["Order"] for row in rows if row["Order"]] == ["C", "B", "A", "C"]
    totals = {" ".join(row["Product"].split()): (row["crate"], row["แผง"]) for row in rows[-7:] if row["Product"]}
    assert totals.items() >= {"Chicken": (8, None), "ไข่เป็ด": (None, 49), "40 kg, 20 units": (None, None)}.items()


def test_several_dates_share_a_workbook(exported):
    first, second = night_schedule(), replace(full_schedule(), date=DATE + datetime.timedelta(1))
    book = exported([second, first])
    assert book.sheetnames[:4] == ["All dates", "All stops", "All lines", "03-04 Summary"]
    assert {"03-04 4W #1", "03-05 4W #1"} <= set(book.sheetnames)
    assert [row["Date"].day for row in table(book["All stops"])] == [4] * 5 + [5] * 5
    assert table(book["All dates"])[2]["Cost (EUR)"] == pytest.approx(first.cost + second.cost)


def test_fourteen_stops_print_on_one_page_and_forty_break_between_stops(exported):
    assert [exported(egg_routes(products=n))["4W #1"].page_setup.fitToHeight for n in (3, 7, 12)] == [1, 1, 1]
    sheet = exported(egg_routes(stops=40))["4W #1"]
    firsts = [sheet.cell(each.id + 1, 1).value for each in sheet.row_breaks.brk]
    assert (sheet.page_setup.fitToHeight, {type(first) for first in firsts}) == (0, {int})
