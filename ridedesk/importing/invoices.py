"""Reading what a carrier billed, as it is typed or pasted on the Accounts page."""

import datetime
from collections import Counter
from collections.abc import Sequence

from ridedesk.errors import UserError
from ridedesk.importing.cells.dates import month_first_in, parse_date
from ridedesk.importing.cells.numbers import decimal_mark_of, split_amount
from ridedesk.importing.cells.text import CellError, is_blank, is_placeholder, quoted
from ridedesk.language import tr
from ridedesk.model.accounts import to_satang

Billed = dict[datetime.date, float | None]  # None clears a date's invoice.

_MOST_BILLED = 1e12


def billed_amount(text: str, decimal_mark: str = ".") -> float | None:
    """Read an amount, such as "1,250.50 บาท". An empty cell or a dash gives None, and a credit is negative."""
    if is_blank(text) or is_placeholder(text):
        return None
    amount, unit = split_amount(text, decimal_mark)
    if abs(amount) > _MOST_BILLED or any(char.isdigit() for char in unit):
        raise CellError(tr("{cell} is not an amount of money.").format(cell=quoted(text)))
    return to_satang(amount) / 100


def pasted_invoices(rows: Sequence[Sequence[str]], dates: Sequence[datetime.date]) -> Billed:
    """Read pasted cells: one column of amounts, for `dates` in turn, or a column of dates and one of amounts.

    Amounts for one date are added up, and a heading and a correct total are passed over. A bad row raises `UserError`.
    """
    width = max(map(len, rows), default=0)
    if width > 2:
        raise UserError(tr("Paste one column of amounts, or two columns: the dates and the amounts."))
    mark = decimal_mark_of(row[-1] for row in rows) or "."
    if width == 2:
        return _by_date([[*row, ""][:2] for row in rows], mark)
    if len(rows) > len(dates):
        message = tr("There are {pasted} amounts, but only {dates} dates from this row down. Nothing was pasted.")
        raise UserError(message.format(pasted=len(rows), dates=len(dates)))
    billed: Billed = {}
    for number, (row, date) in enumerate(zip(rows, dates, strict=False), 1):
        try:
            billed[date] = billed_amount(row[0], mark)
        except CellError as error:
            raise _in_row(number, error) from None
    return billed


def _by_date(rows: Sequence[Sequence[str]], mark: str) -> Billed:
    month_first, _ = month_first_in(when for when, _ in rows)
    satang: Counter[datetime.date] = Counter()
    for number, (when, text) in enumerate(rows, 1):
        if number == 1 and not any(char.isdigit() for char in when + text):
            continue
        try:
            if (amount := billed_amount(text, mark)) is None:
                continue
            is_total = bool(satang) and not any(map(str.isdigit, when)) and to_satang(amount) == satang.total()
            if not (is_total and number == len(rows)):
                satang[parse_date(when, month_first)] += to_satang(amount)
        except CellError as error:
            raise _in_row(number, error) from None
    return {date: amount / 100 for date, amount in satang.items()}


def _in_row(number: int, error: CellError) -> UserError:
    return UserError(tr("Row {row}: {cause} Nothing was pasted.").format(row=number, cause=error))
