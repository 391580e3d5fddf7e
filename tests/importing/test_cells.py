import datetime
from contextlib import suppress

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from ridedesk.importing.cells.coordinates import parse_degrees, parse_place
from ridedesk.importing.cells.dates import month_first_in, parse_date
from ridedesk.importing.cells.times import ClockStyle, clock_style_of, parse_window
from ridedesk.importing.cells.values import CellError, Reading, cell_text, parse_cell
from ridedesk.model.columns import FLEET, ORDERS, TABLES
from ridedesk.model.records import Priority
from tests.days import at

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=80)
COLUMNS = {column.field: (table, column) for table in (FLEET, ORDERS) for column in table.columns}
THAI_DIGITS = str.maketrans("0123456789", "๐๑๒๓๔๕๖๗๘๙")


def read(field, raw, **reading):
    return parse_cell(*COLUMNS[field], raw, Reading(**reading))


@pytest.mark.parametrize(
    ("field", "raw", "value"),
    [
        ("weight_kg", "1,250", 1250), ("weight_kg", "1,25", 1.25), ("weight_kg", "0,125", 0.125),
        ("weight_kg", "1.234,5", 1234.5), ("weight_kg", "1\u202f234,5", 1234.5), ("weight_kg", "1'234.5", 1234.5),
        ("weight_kg", "12,34,567", 1234567), ("weight_kg", "๑๒.๕ กก.", 12.5), ("weight_kg", "1.2 ตัน", 1200),
        ("weight_kg", "500g", 0.5), ("weight_kg", "100 lbs", 45.359237), ("weight_kg", "1.5E+03", 1500),
        ("weight_kg", " - ", 0), ("volume_m3", "2 คิว", 2), ("volume_m3", "1.5 m³", 1.5), ("volume_m3", "250 L", 0.25),
        ("units", "30 แผง", 30), ("fixed_cost", "฿1,500.-", 1500), ("cost_per_km", "7 บาท/กม.", 7),
        ("count", "3 คัน", 3),
        ("service_min", "1:30", 90), ("service_min", datetime.time(0, 15), 15), ("service_min", "1h 15m", 75),
        ("service_min", "15m", 15), ("service_min", "90 s", 1.5), ("max_hours", datetime.timedelta(hours=9.5), 9.5),
        ("max_km", "ไม่จำกัด", None), ("id", 731.0, "731"), ("id", "00731", "00731"), ("phone", 812345678, "0812345678"),
        ("customer", " น้ำใส\u200b\xa0", "น้ำใส"), ("needs", "chilled; tail lift", ("chilled", "tail lift")),
        ("returns", "ไม่กลับ", False), ("returns", None, True), ("priority", "2-HIGH", Priority.HIGH),
    ],
)  # fmt: skip
def test_cells_as_people_type_them(field, raw, value):
    assert read(field, raw) == value


@pytest.mark.parametrize(
    ("field", "raw"),
    [
        *(("weight_kg", raw) for raw in ("some", "10-20", "5 trays", "3 m3", "-4", "(4)", "1,2,3", "12 34", "2x5")),
        *(("weight_kg", raw) for raw in (True, datetime.date(2030, 1, 2), "#N/A", "50%", "<5", float("inf"), "1e999")),
        ("units", "5 kg"), ("units", "2k"), ("count", 2.5), ("max_trips", 0), ("customer", " "), ("latitude", 91),
        ("from_s", "8:75"), ("from_s", "soon"), ("date", "31/02/2030"), ("date", "12"), ("returns", "maybe"),
    ],
)  # fmt: skip
def test_what_cannot_be_read_is_refused(field, raw):
    with pytest.raises(CellError):
        read(field, raw)


@pytest.mark.parametrize(
    "raw",
    ["8:30", "08.30 น.", "๘.๓๐", 8.3, 830, "0830", "083000", "8h30", "8:30 AM", 8.5 / 24,
     47546 + 8.5 / 24, "2030-03-04T08:30:00+07:00", "4/3/2030 8:30", datetime.datetime(2030, 3, 4, 8, 30),
     datetime.timedelta(hours=32.5)],
)  # fmt: skip
def test_half_past_eight(raw):
    assert read("from_s", raw) == at("08:30")


@pytest.mark.parametrize(
    ("raw", "window"),
    [
        ("8-12", ("08:00", "12:00")), ("0800-1200", ("08:00", "12:00")), ("1-3pm", ("13:00", "15:00")),
        ("9 to 5pm", ("09:00", "17:00")), ("22.00 ถึง 02.00 น.", ("22:00", "02:00")), ("ก่อน 10.00 น.", (None, "10:00")),
        ("after 2pm", ("14:00", None)), ("12am-12pm", ("00:00", "12:00")), ("เช้า", (None, "12:00")),
        ("08:00:00-10:00:00", ("08:00", "10:00")), ("[8, 12]", ("08:00", "12:00")), ("any time", (None, None)),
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


@pytest.mark.parametrize(
    "raw",
    ["15.25, 103.5", "15.25 103.5", "(15.25;103.5)", "15,25; 103,5", "15,25,103,5", "15°15'N 103°30'E", "E103.5 N15.25",
     "15°15′00″N, 103°30′00″E", "N 15 15.0 E 103 30.0", "POINT (103.5 15.25)", '{"lng": 103.5, "lat": 15.25}',
     "https://www.google.com/maps/place/Shop/@15.1,103.1,17z/data=!3m1!4b1!8m2!3d15.25!4d103.5",
     "https://maps.google.com/?q=15.25%2C103.5"],
)  # fmt: skip
def test_a_place_in_one_cell(raw):
    assert parse_place(raw) == (15.25, 103.5)


@pytest.mark.parametrize("raw", ["https://maps.app.goo.gl/abc123", "15,25", "near the market"])
def test_what_is_not_a_place(raw):
    with pytest.raises(CellError):
        parse_place(raw)


@seeded
@given(st.integers(0, 10**11), st.sampled_from([",.", ".,", " ,", "'."]), st.booleans())
def test_any_amount_in_any_style(hundredths, marks, thai):
    typed = f"{hundredths / 100:,.2f}".translate(str.maketrans(",.", marks))
    assert read("weight_kg", typed.translate(THAI_DIGITS) if thai else typed) == hundredths / 100


@seeded
@given(
    st.dates(datetime.date(2000, 1, 1), datetime.date(2099, 12, 31)), st.sampled_from([0, 543]), st.sampled_from("/-.")
)
def test_any_date_in_either_era_and_order(date, era, mark):
    year = date.year + era
    assert parse_date(f"{date.day}{mark}{date.month}{mark}{year}") == date
    assert parse_date(f"{date.month}{mark}{date.day}{mark}{year}", month_first=True) == date
    assert parse_date(f"{year}{mark}{date.month:02}{mark}{date.day:02}") == date


@seeded
@given(st.integers(0, 23), st.integers(0, 59))
@example(0, 20)
@example(3, 36)
def test_any_time_in_any_style(hour, minute):
    forms = f"{hour}:{minute:02}", f"{hour}.{minute:02} น.", f"{hour:02}{minute:02}", float(f"{hour}.{minute:02}")
    twelve = f"{hour % 12 or 12}:{minute:02} {'ap'[hour // 12]}m"
    assert {read("from_s", form) for form in (*forms, twelve)} == {3600 * hour + 60 * minute}
    assert read("from_s", (60 * hour + minute) / 1440, clock=ClockStyle.DAYS) == 3600 * hour + 60 * minute


@seeded
@given(st.integers(0, 179), st.integers(0, 59), st.integers(0, 599), st.sampled_from("EW"))
def test_any_angle(degrees, minutes, tenths, side):
    expected = (degrees + minutes / 60 + tenths / 36_000) * (1 if side == "E" else -1)
    assert parse_degrees(f"{degrees}°{minutes}'{tenths / 10}\"{side}") == pytest.approx(expected, abs=1e-6)


@seeded
@given(
    st.fixed_dictionaries(
        {
            "weight_kg": st.floats(0, 1e9),
            "latitude": st.floats(-90, 90),
            "until_s": st.integers(0, 86_400),
            "date": st.dates(datetime.date(1990, 1, 1), datetime.date(2100, 1, 1)),
            "needs": st.lists(st.from_regex(r'[a-zก,;"#-]{1,5}', fullmatch=True), unique=True, max_size=3).map(tuple),
            "priority": st.sampled_from(Priority),
            "returns": st.booleans(),
        }
    )
)
def test_what_a_table_shows_reads_back_unchanged(values):
    assert {field: read(field, cell_text(COLUMNS[field][1], value)) for field, value in values.items()} == values


@seeded
@given(st.text("0123456789.,:-/ °'\"eanpm๕²", max_size=14) | st.text(max_size=8) | st.floats() | st.datetimes())
def test_any_cell_is_refused_or_gives_a_value_that_reads_back(raw):
    for table in TABLES:
        for column in table.columns:
            with suppress(CellError):
                value = parse_cell(table, column, raw)
                assert parse_cell(table, column, cell_text(column, value)) == value
    for parse in (parse_window, parse_place):
        with suppress(CellError):
            assert len(parse(raw)) == 2
