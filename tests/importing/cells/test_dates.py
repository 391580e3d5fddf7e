import datetime

import pytest

from ridedesk.importing.cells.dates import month_first_in, parse_date


@pytest.mark.parametrize(
    "raw",
    ["4/3/2573", "04.03.2030", "4 มี.ค. 73", "วันจันทร์ที่ 4 มีนาคม พ.ศ. 2573", "Monday, March 4th, 2030", "4-Mar-30", 47546,
     20300304, "25730304", "2030/03/04 10:15:00", datetime.datetime(2573, 3, 4), datetime.datetime(1973, 3, 4)],
)  # fmt: skip
def test_the_fourth_of_march(raw):
    assert parse_date(raw) == datetime.date(2030, 3, 4)


def test_a_leap_day_in_the_buddhist_era():
    assert parse_date("29/2/2571") == datetime.date(2028, 2, 29)


def test_day_and_month_are_decided_by_their_column():
    assert month_first_in(["03/04/2090", "03/25/2090"]) == (True, None)
    assert month_first_in(["03/04/2090", "25/04/2090"]) == (False, None)
    assert month_first_in(["03/04/2090"]) == (False, "03/04/2090")
