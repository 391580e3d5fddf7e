import math

import pytest

from ridedesk.model.formats import clock_text
from ridedesk.model.time_window import shift_of, window_on
from tests.days import at, depot, order

DAY, NIGHT = ("04:00", "20:00"), ("20:00", "06:00")


@pytest.mark.parametrize(
    ("hours", "window", "expected"),
    [
        (DAY, ("08:00", "10:00"), (8, 10)),
        (DAY, ("01:00", "02:00"), (1, 2)),
        (DAY, ("22:00", "06:00"), (-2, 6)),
        (DAY, ("15:00", "01:00"), (15, 25)),
        (DAY, (None, "00:00"), (-math.inf, 24)),
        (NIGHT, ("21:00", "22:00"), (21, 22)),
        (NIGHT, ("01:00", "02:00"), (25, 26)),
        (NIGHT, ("23:00", "01:00"), (23, 25)),
        (NIGHT, ("06:30", "07:00"), (30.5, 31)),
        (NIGHT, (None, "03:00"), (-math.inf, 27)),
        (NIGHT, ("03:00", None), (27, math.inf)),
        (NIGHT, ("18:00", None), (18, math.inf)),
    ],
)
def test_a_window_follows_the_shift(hours, window, expected):
    shift = shift_of(depot(opens_s=at(hours[0]), closes_s=at(hours[1])))
    wanted = order("A", 1, from_s=window[0] and at(window[0]), until_s=window[1] and at(window[1]))
    assert tuple(seconds / 3600 for seconds in window_on(wanted, shift)) == expected


def test_the_clock_rounds_to_a_minute_and_wraps_at_midnight():
    assert [clock_text(seconds) for seconds in (3629, 3630, 86_399, 90_000)] == ["01:00", "01:01", "00:00", "01:00"]
