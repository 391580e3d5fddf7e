import datetime
from contextlib import suppress

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from ridedesk.importing.cells.coordinates import parse_degrees, parse_place
from ridedesk.importing.cells.dates import parse_date
from ridedesk.importing.cells.text import CellError
from ridedesk.importing.cells.times import ClockStyle, parse_window
from ridedesk.importing.cells.values import CellFormat, cell_text, parse_cell
from ridedesk.model.columns import FLEET, ORDERS, TABLES
from ridedesk.model.records import Priority
from tests.days import at

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=80)
COLUMNS = {column.field: (table, column) for table in (FLEET, ORDERS) for column in table.columns}
THAI_DIGITS = str.maketrans("0123456789", "๐๑๒๓๔๕๖๗๘๙")


def read(field, raw, **cell_format):
    return parse_cell(*COLUMNS[field], raw, CellFormat(**cell_format))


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
