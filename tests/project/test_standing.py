import datetime
from dataclasses import replace

import pytest

from ridedesk.dispatch.issuing import issue
from ridedesk.errors import UserError
from ridedesk.importing.cells.values import cell_text
from ridedesk.importing.files import import_files
from ridedesk.model.columns import STANDING
from ridedesk.model.dispatch import Closing, Undelivered
from ridedesk.model.plan import Part, Plan, Route, Vehicle
from ridedesk.model.products import one_line
from ridedesk.model.records import Attempt, Customer, Order, OrderLine, Outcome, Product
from ridedesk.model.standing import StandingOrder
from ridedesk.project.entry.standing import check_standing_rows, copy_from_date, filling, shops_waiting
from ridedesk.project.project import Project
from ridedesk.reports.excel.data_workbook import write_data_workbook
from tests.days import day, order, store, truck
from tests.weeks import MON, TUE, WED

NEXT_MON = MON + datetime.timedelta(7)


def put(project, *records):
    with project.change("Edit") as change:
        return [change.put(record) for record in records]


def fill(project, date=MON):
    found = filling(project, date)
    with project.change("Fill") as change:
        found.write(change)
    return found


def loads(project, date=MON):
    return sorted((each.customer, each.weight_kg, bool(each.standing)) for each in project.orders(date))


@pytest.fixture
def shops(project):
    store(project, day([], [truck()]))
    put(project, Customer("Mart", "C1", 13.8, 100.5), Customer("Hill", "", 13.9, 100.5))
    put(project, Product("Eggs", weight_kg=2, unit="tray"))
    put(
        project,
        StandingOrder("Mart", product="Eggs", monday=10, tuesday=5),
        StandingOrder("C1", product="Wings", unit="kg", monday=7),
        StandingOrder("Hill", product="Eggs", monday=3),
    )
    return project


def test_a_date_gets_one_order_for_each_shop_however_often_it_is_filled(shops):
    assert shops_waiting(shops, MON) == 2
    fill(shops)
    assert (fill(shops).is_empty, shops_waiting(shops, MON), shops_waiting(shops, WED)) == (True, 0, 0)
    assert loads(shops) == [("Hill", 6, True), ("Mart", 27, True)]
    assert all(each.place for each in shops.day(MON).orders)
    shops.undo()
    assert loads(shops) == []


def test_filling_again_follows_the_grid_but_not_over_a_hand_edit(shops):
    fill(shops)
    put(shops, replace(shops.orders(MON)[1], lines=one_line(8, units=4, product="Eggs")))
    put(shops, *(replace(row, monday=1) for row in shops.standing_orders()))
    fill(shops)
    assert loads(shops) == [("Hill", 8, True), ("Mart", 3, True)]
    put(shops, *(replace(row, monday=None) for row in shops.standing_orders()))
    fill(shops)
    assert loads(shops) == [("Hill", 8, True)]


@pytest.mark.parametrize("filled_first", [True, False])
def test_an_imported_order_replaces_the_standing_one_whichever_came_first(shops, tmp_path, filled_first):
    path = tmp_path / "orders.csv"
    path.write_text(f"Customer code,Product,Units,Date\nC1,Eggs,50,{MON}\n", encoding="utf-8")
    if filled_first:
        fill(shops)
    imported = import_files(shops, [path])
    told = [each.message for each in imported.problems] if filled_first else [str(fill(shops))]
    assert any(("replaces the standing order" if filled_first else "1 shop has an order of its own") in t for t in told)
    assert imported.absent == []
    import_files(shops, [path])
    fill(shops)
    assert [each[1:] for each in loads(shops)] in ([(6, True), (100, False)], [(100, False), (6, True)])


def test_the_shops_own_order_keeps_the_place_on_the_truck(shops):
    fill(shops)
    standing = shops.orders(MON)[0]
    own, further = put(shops, *(Order(name, "Mart", lines=one_line(5), date=MON) for name in "12"))
    assert (own.uid == standing.uid, further.uid == standing.uid) == (True, False)
    shops.undo()
    assert shops.orders(MON)[0] == standing


def test_an_order_carried_over_neither_replaces_nor_holds_back_a_standing_one(shops):
    failed = Order(
        "1", "Mart", lines=one_line(5), date=TUE, ordered_for=MON, history=(Attempt(MON, Outcome.FAILED, TUE),)
    )
    put(shops, failed)
    fill(shops, TUE)
    put(shops, replace(failed, id="2"))
    assert loads(shops, TUE) == [("Mart", 5, False), ("Mart", 5, False), ("Mart", 10, True)]


def test_a_standing_order_that_moved_is_not_added_again_and_is_still_replaced(shops):
    fill(shops)
    put(shops, replace(shops.orders(MON)[1], date=WED, ordered_for=MON))
    assert fill(shops).is_empty
    put(shops, Order("1", "Hill", lines=one_line(5), date=MON))
    assert (loads(shops, WED), loads(shops)[0]) == ([], ("Hill", 5, False))


def test_a_cancelled_order_stays_and_a_closed_date_takes_none(shops):
    fill(shops)
    hill = shops.orders(MON)[1]
    put(shops, Plan(MON, (Route(Vehicle(shops.fleet()[0].uid, 1), ((Part(hill.uid),),)),)))
    issue(shops, MON)
    put(shops, Undelivered(MON, hill.uid, Outcome.CANCELLED), Order("1", "Hill", lines=one_line(5), date=MON))
    assert loads(shops)[:2] == [("Hill", 5, False), ("Hill", 6, True)]
    put(shops, Closing(MON, datetime.datetime(2030, 3, 4, 18)))
    with pytest.raises(UserError, match="is closed"):
        filling(shops, MON)


def test_a_date_copied_fills_the_next_week_with_the_same_loads_and_places(project):
    trays = (OrderLine("Eggs", 10, "tray", 18, 0.2, 10, True, True),)
    orders = [
        order("A", 10, 120, from_s=3600, needs=("chilled",)),
        replace(order("B", 20), lines=trays),
        order("C", 20, 30, customer="B"),
    ]
    store(project, day([replace(orders[0]), replace(orders[1], customer="B"), orders[2]], [truck()]))
    for _ in range(2):
        with project.change("Copy") as change:
            assert copy_from_date(project, change, MON) == 2
    fill(project, NEXT_MON)
    first, second = project.day(NEXT_MON).orders
    assert (first.weight_kg, first.from_s, first.place) == (120, 3600, orders[0].place)
    assert (first.needs, second.needs) == (("chilled",), ())
    assert (second.weight_kg, second.volume_m3, second.units, second.place) == (48, 0.2, 10, orders[1].place)


def test_rows_follow_their_customer_and_product(shops):
    put(shops, replace(shops.customers()[1], name="Hill Top"), replace(shops.products()[0], name="Hen eggs"))
    assert (shops.standing_orders()[2].customer, shops.standing_orders()[2].product) == ("Hill Top", "Hen eggs")
    with pytest.raises(UserError, match="already has a row"):
        check_standing_rows(shops, [StandingOrder("C1", product="hen eggs", unit="tray")])
    with shops.change("Delete") as change:
        change.delete(shops.customers()[0])
    assert len(shops.standing_orders()) == 1


@pytest.mark.parametrize(
    ("name", "header"),
    [("standing orders", "Shop name,Item,Mon,Tue,Wed"), ("ออเดอร์ประจำ", "ชื่อร้าน,สินค้า,จ.,อ.,พ.")],
)
def test_an_offices_grid_is_imported_and_a_bad_row_is_named(shops, tmp_path, name, header):
    path = tmp_path / f"{name}.csv"
    path.write_text(
        f"{header}\nHill,Eggs,4,,6\nLake,Eggs,2,2,-\nMart,Eggs,lots,1,1\nPond,Eggs,3,3,3\n", encoding="utf-8"
    )
    problems = import_files(shops, [path]).problems
    rows = [(row.customer, row.monday, row.wednesday) for row in shops.standing_orders()]
    assert rows == [("Mart", 10, None), ("C1", 7, None), ("Hill", 4, 6), ("Lake", 2, None), ("Pond", 3, 3)]
    assert ([(each.row, each.skipped) for each in problems], shops.dates()) == ([(3, False), (4, True), (5, False)], {})


def test_the_export_imports_back(shops, tmp_path):
    put(
        shops,
        StandingOrder("Hill", "", "Duck", "crate", sunday=2, kg_each=12.5, m3_each=0.1, from_s=3600, until_s=7200),
    )
    write_data_workbook({STANDING: shops.standing_orders()}, tmp_path / "data.xlsx", cell_text)
    with Project.in_memory() as other:
        import_files(other, [tmp_path / "data.xlsx"])
        assert other.standing_orders() == shops.standing_orders()
