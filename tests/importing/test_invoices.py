import datetime

import pytest

from ridedesk.importing.kept_layouts import layouts_to_keep
from ridedesk.importing.layout import Choices, Field
from ridedesk.importing.reading.invoices import read_invoice
from ridedesk.importing.sources.sheet import Sheet
from ridedesk.importing.suggest.invoices import invoice_draft


def read(rows, layouts=(), choices=None):
    draft = invoice_draft("bill.xlsx", Sheet("Bill", rows), layouts, choices or Choices())
    lines, problems = read_invoice(draft, "Xeno")
    return [(line.date.day, line.truck, line.amount) for line in lines], problems, draft


THAI = [
    ["ใบวางบิล หจก. ขนส่งดี"],
    ["วันที่", "16/3/2573", None, "เลขที่", "B-77"],
    [],
    ["ลำดับ", "วันที่", "ทะเบียนรถ", "ปลายทาง", "ค่าเที่ยว", "ค่าจุดเพิ่ม", "รวม"],
    [1, "5/3/2573", "บท 1234", "ชุมแพ", 1000, 200, "1,200.00"],
    [2, None, "70-5678", "รวมค่าทางด่วน", 900, None, 900],
    [3, "14/3/2573", "บท 1234", "ลดหนี้", None, None, -50.25],
    [None, None, None, "รวมเป็นเงิน", 1900, 200, 2049.75],
    [None, None, None, "หัก ณ ที่จ่าย 1%", None, None, 20.5],
    [None, None, None, "ยอดสุทธิ", None, None, 2029.25],
]


def test_a_thai_invoice_gives_its_lines_and_not_its_foot():
    lines, problems, draft = read(THAI)
    assert lines == [(5, "บท 1234", 1200), (5, "70-5678", 900), (14, "บท 1234", -50.25)]
    assert (problems, [each.message for each in draft.problems if each.row != 4]) == ([], [])


@pytest.mark.parametrize(
    ("rows", "lines"),
    [
        ([["15/3/2030", "1,000"], ["15/3/2030", "0.10"], ["รวม", "1,000.10"]], [(15, "", 1000), (15, "", 0.1)]),
        ([[datetime.datetime(2030, 3, 5), "4W #1", 2500]], [(5, "4W #1", 2500)]),
        ([["Date", "Truck", "Amount"], ["2030-03-05", 1234, "1,250.50 บาท"]], [(5, "1234", 1250.5)]),
        ([["Date", "Note", "Amount"], ["2030-03-05", "", 7], ["", "จำนวนเงินทั้งสิ้น", 7]], [(5, "", 7)]),
        ([["Date", "Amount"], ["2030-03-05", "-"], ["2030-03-06", 0]], [(6, "", 0)]),
    ],
)
def test_other_shapes(rows, lines):
    assert read(rows)[:2] == (lines, [])


def test_a_row_that_cannot_be_read_is_named_and_a_wrong_total_is_noticed():
    rows = [["Date", "Amount"], ["2030-03-05", 100], ["2030-03-06", "soon"], ["31/2/2030", 7], ["Total", 900]]
    lines, problems, _ = read(rows)
    assert (lines, [(each.row, each.column) for each in problems]) == (
        [(5, "", 100)],
        [(3, "Amount"), (4, "Date"), (None, "")],
    )
    assert "total is 900.00, but its rows add up to 100.00" in problems[-1].message


def test_a_chosen_column_is_kept_for_the_next_invoice():
    rows = [["Date", "Who", "Ours", "Theirs"], ["2030-03-05", "Lek", 1, 2]]
    _, _, draft = read(rows, choices=Choices(columns={1: Field("truck"), 2: Field("amount")}))
    assert (read(rows)[0], read(rows, layouts_to_keep([draft], ()))[0]) == ([(5, "", 2)], [(5, "Lek", 1)])
