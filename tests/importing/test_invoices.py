import datetime

import pytest

from ridedesk.errors import UserError
from ridedesk.importing.invoices import billed_amount, pasted_invoices

DATES = [datetime.date(2030, 3, day) for day in (4, 5, 6)]


@pytest.mark.parametrize(
    ("text", "amount"), [("1,250.50 บาท", 1250.5), ("๑๒๐", 120), ("-30", -30), ("0", 0), (" ", None)]
)
def test_an_amount_as_people_type_it(text, amount):
    assert billed_amount(text) == amount


def test_a_column_of_amounts_fills_the_dates_in_turn():
    assert pasted_invoices([["100"], [""]], DATES) == {DATES[0]: 100, DATES[1]: None}


def test_a_carriers_invoice_with_a_line_for_each_truck():
    rows = [
        ["วันที่", "จำนวนเงิน"],
        ["5/3/2573", "1,000"],
        ["5/3/2573", "0.10"],
        ["", ""],
        ["6/3/2573", "7"],
        ["รวม", "1,007.10"],
    ]
    assert pasted_invoices(rows, DATES) == {DATES[1]: 1000.1, DATES[2]: 7}


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([["1"], ["soon"]], "Row 2: .*not a number"),
        ([["1e300"]], "not an amount"),
        ([["1"]] * 4, "4 amounts, but only 3 dates"),
        ([["5/3/2030", "1"], ["Total", "2"]], "Row 2: .*not a date"),
        ([["5/3/2030", "1", "2"]], "one column of amounts"),
    ],
)
def test_what_cannot_be_read_is_refused_by_its_row(rows, message):
    with pytest.raises(UserError, match=message):
        pasted_invoices(rows, DATES)
