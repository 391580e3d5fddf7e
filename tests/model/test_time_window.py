import math

import pytest

from ridedesk.model.formats import clock_text
from ridedesk.model.time_window import truck_shift, windows_on
from tests.days import at, depot, order, truck

DAY, NIGHT = ("04:00", "20:00"), ("20:00", "06:00")


def shift(hours, **vehicle):
    return truck_shift(truck(**vehicle), depot(opens_s=hours[0] and at(hours[0]), closes_s=hours[1] and at(hours[1])))


def in_hours(windows):
    return [tuple(seconds / 3600 for seconds in window) for window in windows]


@pytest.mark.parametrize(
    ("hours", "window", "expected"),
    [
        (DAY, ("08:00", "10:00"), [(8, 10)]),
        (DAY, ("01:00", "02:00"), [(1, 2)]),
        (DAY, ("22:00", "06:00"), [(-2, 6)]),
        (DAY, ("19:00", "06:00"), [(-5, 6), (19, 30)]),
        (DAY, ("15:00", "01:00"), [(15, 25)]),
        (DAY, (None, "00:00"), [(-math.inf, 24)]),
        (NIGHT, ("21:00", "22:00"), [(21, 22)]),
        (NIGHT, ("01:00", "02:00"), [(25, 26)]),
        (NIGHT, ("23:00", "01:00"), [(23, 25)]),
        (NIGHT, ("05:00", "21:00"), [(5, 21), (29, 45)]),
        (NIGHT, ("06:30", "07:00"), [(30.5, 31)]),
        (NIGHT, (None, "03:00"), [(-math.inf, 27)]),
        (NIGHT, ("03:00", None), [(27, math.inf)]),
        (NIGHT, ("18:00", None), [(18, math.inf)]),
    ],
)
def test_a_window_follows_the_shift(hours, window, expected):
    wanted = order("A", 1, from_s=window[0] and at(window[0]), until_s=window[1] and at(window[1]))
    assert in_hours(windows_on(wanted, shift(hours))) == expected


def test_two_windows_come_in_order_and_are_one_where_they_touch():
    afternoon = {"from_s": at("13:00"), "until_s": at("16:00"), "from_2_s": at("08:00")}
    found = [
        in_hours(windows_on(order("A", 1, **afternoon, until_2_s=at(end)), shift(DAY))) for end in ("11:00", "13:00")
    ]
    assert found == [[(8, 11), (13, 16)], [(8, 16)]]


@pytest.mark.parametrize(
    ("hours", "starts", "ends", "expected"),
    [
        (DAY, "13:00", "23:00", (13, 20)),
        (DAY, "22:00", "10:00", (4, 10)),
        (NIGHT, "01:00", "05:00", (25, 29)),
        (NIGHT, None, "03:00", (20, 27)),
        ((None, None), "20:00", "06:00", (20, 30)),
    ],
)
def test_a_truck_works_its_own_hours_within_its_depots(hours, starts, ends, expected):
    assert in_hours([shift(hours, starts_s=starts and at(starts), ends_s=at(ends))[:2]]) == [expected]


def test_the_clock_rounds_to_a_minute_and_wraps_at_midnight():
    assert [clock_text(seconds) for seconds in (3629, 3630, 86_399, 90_000)] == ["01:00", "01:01", "00:00", "01:00"]
