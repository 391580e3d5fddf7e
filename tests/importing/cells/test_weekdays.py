import pytest

from ridedesk.importing.cells.text import CellError
from ridedesk.importing.cells.weekdays import parse_weekdays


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


@pytest.mark.parametrize("raw", ["month end", "Mon-", 135, "แล้วแต่", "daily except daily"])
def test_what_is_not_days(raw):
    with pytest.raises(CellError):
        parse_weekdays(raw)
