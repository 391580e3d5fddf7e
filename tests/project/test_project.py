import datetime
import sqlite3
from contextlib import closing
from dataclasses import replace

import pytest

from ridedesk.errors import UserError
from ridedesk.model.plan import Pin, Vehicle
from ridedesk.model.records import Absence, Customer, Order, OrderLine, Priority
from ridedesk.model.schedule import Revision
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.project.project import Project
from tests.days import DATE, day, depot, order, plan, route, store, truck

TODAY = day(
    [order("007", 5, customer="ร้านไข่ 'ป้า'", needs=("chilled",), priority=Priority.HIGH, allowed_vehicles=("4W",))],
    [truck(carrier="Haulage", returns=False, count=2)],
)


def put(project, *records):
    with project.change("Edit") as change:
        return [change.put(record) for record in records][-1]


def test_everything_is_on_disk_without_saving(tmp_path):
    path = tmp_path / "งาน ขนส่ง #1.ridedesk"
    routes = plan(route(1, [1], locked=True), pins=(Pin(1, Vehicle(1, 1)),))
    schedule = evaluate(TODAY, routes)
    with Project.create(path) as first:
        store(first, TODAY)
        stored = put(first, routes)
        issued = put(first, Revision(DATE, 1, datetime.datetime(2030, 3, 3, 17, 5), schedule))
        with Project.in_memory(path) as copy:
            assert replace(copy.day(DATE), carriers=(), issued_tariffs=()) == TODAY
            assert (copy.plan(DATE), copy.revisions(DATE), copy.dates()) == (stored, (issued,), {DATE: (1, True)})


def test_a_change_that_fails_leaves_nothing(project):
    with pytest.raises(UserError, match="no depot called Nowhere"):
        put(project, depot(), truck(depot="Nowhere"))
    assert (project.depots(), project.undo_name) == ((), None)


def test_undo_and_redo_take_a_whole_step_by_name(project):
    store(project, TODAY)
    before = project.day(DATE)
    with project.change("Rename and delete") as change:
        change.put(replace(before.depots[0], name="North"))
        change.delete(before.orders[0])
    after = project.day(DATE)
    assert (project.undo_name, after.fleet[0].depot, after.orders) == ("Rename and delete", "North", ())
    project.undo()
    assert (project.day(DATE), project.redo_name) == (before, "Rename and delete")
    project.redo()
    assert project.day(DATE) == after


def test_a_deleted_orders_uid_is_not_given_to_another(project):
    first = put(project, order("A", 1))
    project.undo()
    assert put(project, order("B", 1)).uid != first.uid


def test_a_depot_or_carrier_with_vehicles_cannot_be_deleted(project):
    store(project, TODAY)
    for owner in (*project.depots(), *project.carriers()):
        with pytest.raises(UserError, match="still has vehicles"), project.change("Delete") as change:
            change.delete(owner)


def test_two_depots_cannot_share_a_name(project):
    with pytest.raises(UserError, match="already in use"):
        put(project, depot("Main"), depot(" MAIN "))


def test_renaming_a_vehicle_keeps_it_allowed(project):
    store(project, TODAY)
    put(project, replace(project.fleet()[0], name="Pickup"))
    assert project.orders(DATE)[0].allowed_vehicles == ("Pickup",)


def test_an_order_follows_its_customer_through_a_move_a_new_name_and_deletion(project):
    customer = put(project, Order("A", "mart", date=DATE), Customer("Mart", latitude=1.0, longitude=2.0))
    customer = put(project, replace(customer, name="Big Mart", latitude=3.0))
    assert [(each.customer, each.place) for each in project.day(DATE).orders] == [("Big Mart", (3, 2))]
    with project.change("Delete") as change:
        change.delete(customer)
    assert project.day(DATE).orders[0].place == (3, 2)


def test_an_absence_holds_for_one_date(project):
    store(project, TODAY)
    put(project, Absence(DATE, 1, 2))
    assert (project.day(DATE).absent, project.day(DATE + datetime.timedelta(1)).absent) == ({Vehicle(1, 2)}, set())


def test_a_date_has_one_working_plan(project):
    put(project, plan(route(1, [1])), plan(route(1, [2])), plan(route(1, [3]), name="Kept"))
    assert (project.plan(DATE).routes, len(project.kept_plans(DATE))) == ((route(1, [2]),), 1)


def test_the_latest_revision_is_the_dates_highest_number(project):
    assert (project.latest_revision(DATE), project.revision_numbers(DATE)) == (None, [])
    schedule = evaluate(day([order("A", 5)], [truck()]), plan(route(1, [1])))
    with project.change("Issue") as change:
        for date, number in ((DATE, 2), (DATE, 1), (datetime.date(2031, 1, 1), 3)):
            change.put(Revision(date, number, datetime.datetime(2030, 3, 3), schedule))
    latest = project.latest_revision(DATE)
    assert (latest.number, latest.schedule, project.revision_numbers(DATE)) == (2, schedule, [1, 2])


def test_the_file_has_each_orders_total_weight(tmp_path):
    path = tmp_path / "eggs.ridedesk"
    lines = OrderLine("Eggs", 10, "tray", 20.0), OrderLine("Wings", 7.5, "kg", 7.5)
    with Project.create(path) as project:
        put(project, replace(order("A", 5), lines=lines))
    with closing(sqlite3.connect(path)) as file, file:
        assert file.execute("SELECT weight_kg FROM orders").fetchall() == [(27.5,)]
        file.execute("UPDATE orders SET weight_kg = 72.5")
    with pytest.raises(UserError, match="damaged"):
        Project.open(path)
