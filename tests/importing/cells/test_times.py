import pytest

from ridedesk.importing.cells.text import CellError
from ridedesk.importing.cells.times import ClockStyle, clock_style_of, parse_window, parse_windows
from tests.days import at


@pytest.mark.parametrize(
    ("raw", "window"),
    [
        ("8-12", ("08:00", "12:00")), ("0800-1200", ("08:00", "12:00")), ("1-3pm", ("13:00", "15:00")),
        ("9 to 5pm", ("09:00", "17:00")), ("22.00 ถึง 02.00 น.", ("22:00", "02:00")), ("ก่อน 10.00 น.", (None, "10:00")),
        ("after 2pm", ("14:00", None)), ("12am-12pm", ("00:00", "12:00")), ("เช้า", ("06:00", "12:00")),
        ("08:00:00-10:00:00", ("08:00", "10:00")), ("[8, 12]", ("08:00", "12:00")), ("any time", (None, None)),
        ("เปิด 07:30-19:30", ("07:30", "19:30")), ("เปิด 8.00 ปิด 17.00", ("08:00", "17:00")),
        ("เปิดตลอด 24 ชั่วโมง", (None, None)), ("ตี 5 ถึง 9 โมงครึ่ง", ("05:00", "09:30")),
        ("บ่ายโมง-4 โมงเย็น", ("13:00", "16:00")), ("หลัง 2 ทุ่ม", ("20:00", None)),
    ],
)  # fmt: skip
def test_windows(raw, window):
    assert parse_window(raw) == tuple(end and at(end) for end in window)


def test_two_windows_in_a_cell_are_not_taken_for_one():
    with pytest.raises(CellError):
        parse_window("08:00-10:00, 14:00-16:00")


@pytest.mark.parametrize(
    ("cells", "style", "doubtful"),
    [
        ([480, 600, 1020], ClockStyle.MINUTES, False), ([0, 30, 120], ClockStyle.MINUTES, False),
        ([800, 1230, 1700], ClockStyle.CLOCK, False), ([600, 900], ClockStyle.CLOCK, True),
        ([8.3, 9.45], ClockStyle.CLOCK, False), ([8.5, 9.75], ClockStyle.HOURS, False),
        ([8.5, 9], ClockStyle.HOURS, True), ([0.25, 0.5], ClockStyle.DAYS, False),
        ([22.3, 0.3], ClockStyle.CLOCK, False),
        ([28800, 61200], ClockStyle.SECONDS, False), ([80000, 173000], ClockStyle.CLOCK, False),
    ],
)  # fmt: skip
def test_bare_times_are_decided_by_their_column(cells, style, doubtful):
    assert clock_style_of(cells) == (style, doubtful)


@pytest.mark.parametrize(
    "raw",
    ["8.00-12.00, 13.00-16.00", "08:00-12:00 13:00-16:00", "8-12 และ 13-16 น.", "8.00-16.00 (พักเที่ยง 12.00-13.00)"],
)
def test_two_windows(raw):
    assert parse_windows(raw) == ((at("08:00"), at("12:00")), (at("13:00"), at("16:00")))
