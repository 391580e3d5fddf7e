import datetime
import random

import pytest

from ridedesk.model.dispatch import Invoice
from ridedesk.model.plan import Vehicle
from ridedesk.model.settlement import TruckCost, match_lines


def on(day):
    return datetime.date(2030, 3, day)


def truck(number, baht, plate=""):
    return TruckCost(Vehicle(1, number), f"4W #{number}", "4W", plate, "", 1, 100 * baht, 100 * baht)


def settled(trucks, *lines):
    """Each row as its day, its truck's number, and the amounts that it is billed."""
    dates = match_lines({on(day): its for day, its in trucks.items()}, [Invoice(on(d), "X", n, t) for d, t, n in lines])
    rows = (row for date in sorted(dates) for row in dates[date])
    return [(row.date.day, row.truck and row.truck.vehicle.number, [line.amount for line in row.lines]) for row in rows]


TWO = {4: [truck(1, 100, "บท 1234"), truck(2, 200, "70-5678 ขอนแก่น")]}


@pytest.mark.parametrize("names", [("บท-1234 ขก.", "705678"), ("4w#1", "4W 2"), ("1234", "5678"), ("4W", "4W")])
def test_a_truck_is_known_as_carriers_write_it(names):
    assert settled(TWO, (4, names[1], 210), (4, names[0], 90)) == [(4, 1, [90]), (4, 2, [210])]


def test_a_name_outranks_an_amount_and_another_plate_is_another_truck():
    assert settled(TWO, (4, "บท 1234", 200), (4, "ผก 99", 150)) == [(4, 1, [200]), (4, 2, []), (4, None, [150])]


def test_plates_that_the_plan_lacks_go_by_amount():
    trucks = {4: [truck(1, 100), truck(2, 200)]}
    lines = (4, "ก 11", 120), (4, "ข 22", 150), (4, "ข 22", 50)
    assert settled(trucks, *lines) == [(4, 1, [120]), (4, 2, [150, 50])]
    assert settled(trucks, (4, "ก 11", 100), (4, "ก 11", 100), (4, "ข 22", 200)) == [(4, 1, [100, 100]), (4, 2, [200])]


def test_a_line_at_the_old_price_stays_on_its_date_where_the_earlier_truck_has_its_own():
    trucks = {4: [truck(1, 600)], 5: [truck(1, 625)]}
    assert settled(trucks, (4, "4W #1", 750), (5, "4W #1", 600)) == [(4, 1, [750]), (5, 1, [600])]
    assert settled(trucks, (4, "4W #1", 625), (5, "4W #1", 600)) == [(4, 1, [600]), (5, 1, [625])]


def test_a_night_shift_billed_under_the_next_dates():
    trucks = {day: [truck(1, 100 * day, "บท 1234")] for day in (4, 5, 6)}
    lines = [(day + 1, "บท 1234", 100 * day) for day in (4, 5, 6)]
    assert settled(trucks, *lines) == [(4, 1, [400]), (5, 1, [500]), (6, 1, [600])]


def test_a_repeat_or_a_wrong_amount_is_not_taken_for_a_date_that_is_not_invoiced_yet():
    trucks = {4: [truck(1, 100)], 5: [truck(1, 100)]}
    assert settled(trucks, (4, "4W #1", 100), (4, "4W #1", 100)) == [(4, 1, [100, 100]), (5, 1, [])]
    assert settled({4: [truck(1, 120)], 5: [truck(1, 100)]}, (4, "4W #1", 100)) == [(4, 1, [100]), (5, 1, [])]


def test_one_amount_for_a_date_stands_for_all_its_trucks():
    (row,) = match_lines({on(4): TWO[4]}, [Invoice(on(4), "X", 310)])[on(4)]
    assert (row.truck, row.expected_satang, row.difference_satang) == (None, 30_000, 1_000)


@pytest.mark.parametrize("seed", range(40))
def test_no_truck_or_line_is_lost_or_counted_twice(seed):
    pick = random.Random(seed).choice
    trucks = {on(day): [truck(n, pick([100, 200]), pick(["", f"บท {n}00"])) for n in (1, 2, 3)] for day in (4, 5, 7)}
    names = ["", "4W", "4W #1", "บท 200", "ผก 99", "Lek"]
    lines = [Invoice(on(pick(range(3, 9))), "X", pick([100, 200, 50, -5]), pick(names), uid=n) for n in range(14)]
    rows = [row for rows in match_lines(trucks, lines).values() for row in rows]
    assert sorted(line.uid for row in rows for line in row.lines) == list(range(14))
    assert sum(row.expected_satang for row in rows) == sum(t.expected_satang for its in trucks.values() for t in its)
