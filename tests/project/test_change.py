import datetime
from dataclasses import replace

from ridedesk.model.dispatch import Closing, Driver, Invoice, Undelivered
from ridedesk.model.products import one_line
from ridedesk.model.records import Depot, Outcome, Product, Rate
from tests.days import DATE, day, depot, order, store, truck
from tests.papers import put

NOW = datetime.datetime(2030, 3, 4, 18)


def delete(project, *records):
    with project.change("Delete") as change:
        for record in records:
            change.delete(record)


def rates(project):
    return sorted((rate.vehicle, rate.carrier, rate.depot, rate.price) for rate in project.rates())


def invoices(project):
    return [(each.carrier, each.amount) for each in project._storage.records(Invoice)]


def test_a_second_driver_closing_or_mark_replaces_the_first(project):
    put(project, Driver(DATE, 1, 1, name="Lek"), Driver(DATE, 1, 2, name="Noi"), Driver(DATE, 1, 1, name="Dam"))
    put(project, Undelivered(DATE, 1, Outcome.FAILED), Undelivered(DATE, 1, Outcome.CANCELLED))
    put(project, Closing(DATE, NOW), Closing(DATE, NOW.replace(hour=19)))
    assert [driver.name for driver in project.drivers(DATE)] == ["Dam", "Noi"]
    assert project.closing(DATE).closed_at.hour == 19
    assert [mark.outcome for mark in project.undelivered(DATE)] == [Outcome.CANCELLED]


def test_a_driver_moved_to_another_truck_takes_its_place(project):
    moved = put(project, Driver(DATE, 1, 1, name="Lek"), Driver(DATE, 1, 2, name="Noi"))
    put(project, replace(moved, number=1))
    assert [(driver.number, driver.name) for driver in project.drivers(DATE)] == [(1, "Noi")]


def test_a_renamed_carrier_and_depot_keep_their_rates_drivers_and_invoices(project):
    store(project, day([], [truck(carrier="Xeno")]))
    put(project, Rate("4W", 900, "xeno", "MAIN", "Town"), Driver(DATE, 1, 1, "Xeno"), Invoice(DATE, "Xeno", 5))
    put(project, replace(project.carriers()[0], name="Zeta"), replace(project.depots()[0], name="North"))
    assert rates(project) == [("4W", "Zeta", "North", 900)]
    assert (project.drivers(DATE)[0].carrier, invoices(project)) == ("Zeta", [("Zeta", 5)])
    project.undo()
    assert (rates(project), invoices(project)) == ([("4W", "xeno", "MAIN", 900)], [("Xeno", 5)])


def test_taking_a_deleted_carriers_name_loses_no_invoice(project):
    store(project, day([], [truck(carrier="Xeno")]))
    put(project, Invoice(DATE, "Xeno", 5), Invoice(DATE, "Gone", 7), replace(project.carriers()[0], name="Gone"))
    assert invoices(project) == [("Gone", 5), ("Gone", 7)]


def test_rates_follow_vehicles_that_are_renamed_one_by_one(project):
    store(project, day([], [truck(carrier="Xeno"), truck(carrier="Yarrow")]))
    put(project, Rate("4W", 900, zone="Town"), Rate("4W", 800, "Xeno", zone="Town"))
    put(project, replace(project.fleet()[0], name="Pickup"))
    assert rates(project) == [("4W", "", "", 900), ("Pickup", "", "", 900), ("Pickup", "Xeno", "", 800)]
    put(project, replace(project.fleet()[1], name="Pickup"))
    assert rates(project) == [("Pickup", "", "", 900), ("Pickup", "Xeno", "", 800)]


def test_renaming_a_vehicle_gives_no_rate_to_its_new_namesake(project):
    store(project, day([], [truck(carrier="Xeno"), truck("6W", carrier="Yarrow")]))
    put(project, Rate("4W", 900, zone="Town"), replace(project.fleet()[0], name="6W"))
    assert rates(project) == [("6W", "Xeno", "Main", 900)]


def test_deleting_takes_only_the_rates_that_nothing_else_uses(project):
    store(project, day([], [truck(carrier="Xeno"), truck(carrier="Yarrow")], [depot(), depot("Spare")]))
    its = Rate("4W", 800, "Xeno", zone="Town"), Rate("6W", 1, "Xeno", zone="Town"), Rate("6W", 2, "", "Spare", "Town")
    put(project, Rate("4W", 900, zone="Town"), *its, Driver(DATE, 1, 1, "Xeno"), Invoice(DATE, "Xeno", 5))
    delete(project, project.fleet()[0])
    assert [price for *_, price in rates(project)] == [900, 2, 1]
    delete(project, project.carriers()[0], project.depots()[1])
    assert (rates(project), project.drivers(DATE), invoices(project)) == ([("4W", "", "", 900)], (), [("Xeno", 5)])


def test_a_renamed_product_is_renamed_in_orders_and_depots_and_a_deleted_one_stays_in_them(project):
    lines = one_line(8, 0, 4, "eggs", "tray") + one_line(3, 0, 1, "Duck")
    put(project, Depot("Main", 15, 103, supplies=("Eggs",)), order("A", 1, lines=lines))
    product = put(project, replace(put(project, Product("Eggs")), name="Hen eggs"))
    delete(project, product)
    (stored,) = project.orders(DATE)
    assert stored.lines == (lines[0]._replace(product="Hen eggs"), lines[1])
    assert project.depots()[0].supplies == ("Hen eggs",)
