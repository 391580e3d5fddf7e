import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import Workbook, load_workbook

from ridedesk.reports.excel.cells import set_cell_value
from ridedesk.reports.names import FileNames, SheetNames


def saved_and_read(value):
    book, file = Workbook(), io.BytesIO()
    set_cell_value(book.active["A1"], value)
    book.save(file)
    return load_workbook(file).active["A1"]


@pytest.mark.parametrize("text", ["=1+1 <b>Mart</b>", "+66 81", "@home", "#N/A", "'quoted'", "007", "น้ำ\nที่"])
def test_a_text_stays_that_text(text):
    cell = saved_and_read(text)
    assert (cell.value, cell.data_type) == (text, "s")


def test_what_a_file_cannot_hold_becomes_a_space():
    assert saved_and_read("a\x00b\x1bc\ud800d\uffffe").value == "a b c d e"


def test_a_text_is_cut_at_excels_limit():
    assert len(saved_and_read("x" * 40_000).value) == 32_767


@pytest.mark.parametrize(
    ("wanted", "given_names"),
    [
        (["4W [old]: a/b"], ["4W -old-- a-b"]),
        (["Van", "VAN", "van"], ["Van", "VAN (2)", "van (3)"]),
        (["'Bob's'", "History", ""], ["Bob's", "History (2)", "_"]),
        (["x" * 40, "x" * 50], ["x" * 31, "x" * 27 + " (2)"]),
        (["x" * 30 + "'s"], ["x" * 30]),
        (["🚚" * 20], ["🚚" * 15]),
    ],
)
def test_sheet_names(wanted, given_names):
    assert list(map(SheetNames().take, wanted)) == given_names


@pytest.mark.parametrize(
    ("wanted", "given_names"),
    [
        (["CON", "nul.txt", "com1 ", "Conway"], ["CON_", "nul_.txt", "com1_", "Conway"]),
        (["../../up", "C:\\temp", ".."], ["-..-up", "C--temp", "_"]),
        (["Ace Ltd.", "ACE LTD"], ["Ace Ltd", "ACE LTD (2)"]),
        (["a\tb\n\u202ec"], ["a b c"]),
    ],
)
def test_file_names(wanted, given_names):
    assert list(map(FileNames().take, wanted)) == given_names


@settings(max_examples=60, derandomize=True, database=None, deadline=None)
@given(st.lists(st.text(max_size=80), max_size=4))
def test_any_names_make_sheets_that_keep_those_names(wanted):
    book = Workbook(write_only=True)
    names = list(map(SheetNames().take, wanted * 2))
    assert [book.create_sheet(name).title for name in names] == names
