import pytest

from ridedesk.importing.cells.text import CellError
from ridedesk.importing.cells.weekdays import parse_weekdays, split_weekdays


@pytest.mark.parametrize(
    ("raw", "days"),
    [
        ("Tue, Fri", (1, 4)), ("อังคาร, ศุกร์", (1, 4)), ("Mondays and Thursdays", (0, 3)), ("Mon-Fri", (0, 1, 2, 3, 4)),
        ("จ.-พ.", (0, 1, 2)), ("จ-พ-ศ", (0, 2, 4)), ("อ./พฤ./อา.", (1, 3, 6)), ("Sat to Mon", (0, 5, 6)),
        ("ทุกวันพุธ", (2,)), ("ทุกวัน", ()), ("ทุกวัน ยกเว้นวันอาทิตย์", (0, 1, 2, 3, 4, 5)), ("weekends", (5, 6)),
        ("หยุดเสาร์-อาทิตย์", (0, 1, 2, 3, 4)), ("Mon-Tue, Fri-Sat", (0, 1, 4, 5)),
    ],
)  # fmt: skip
def test_days(raw, days):
    assert parse_weekdays(raw) == days


@pytest.mark.parametrize("raw", ["month end", "Mon-", 135, "แล้วแต่", "daily except daily", "closed"])
def test_what_is_not_days(raw):
    with pytest.raises(CellError):
        parse_weekdays(raw)


@pytest.mark.parametrize(
    ("text", "days", "hours"),
    [
        ("Mon-Wed 08:00-17:00", (0, 1, 2), "08:00-17:00"), ("จ.-พ.8.00-17.00 น.", (0, 1, 2), "8.00-17.00 น."),
        ("Tue, Fri: 8-11, 13-16", (1, 4), "8-11, 13-16"), ("8 am - 5 pm (Sat-Sun)", (5, 6), "8 am - 5 pm"),
        ("Sat not before 9:00", (5,), "not before 9:00"), ("8-17 ปิดวันอาทิตย์", (0, 1, 2, 3, 4, 5), "8-17"),
    ],
)  # fmt: skip
def test_weekdays_beside_hours(text, days, hours):
    assert split_weekdays(text) == (days, hours)


@pytest.mark.parametrize("text", ["8-17, closed 12-13", "Mon-Fri closed 12-13", "Mon-Fri 8-17, Sat 8-12", "Any time"])
def test_other_hours_stay_whole(text):
    assert split_weekdays(text) == ((), text)
