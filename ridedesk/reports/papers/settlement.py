"""A carrier's settlement: its invoice beside the issued plans, truck by truck, and what is to be paid."""

from collections.abc import Iterator, Sequence

from ridedesk.language import tr
from ridedesk.model.accounts import Accounts, CarrierAccount
from ridedesk.model.records import name_key
from ridedesk.model.satang import from_satang
from ridedesk.model.settlement import SettledRow
from ridedesk.reports.papers.closed_days import span_facts
from ridedesk.reports.papers.paper import Fact, Heading, Paper, Row, RowStyle, ValueKind, value_text
from ridedesk.reports.papers.phrases import carrier_name, joined, with_currency

BILLED, DIFFERENCE, CAUSE = 3, 4, 5


def settlement_paper(accounts: Accounts, carrier: CarrierAccount, shown: Sequence[SettledRow] | None = None) -> Paper:
    """Make the paper, with a row for each truck or only for those `shown`. The totals are always of them all."""
    currency = accounts.currency
    amounts = tr("Expected"), tr("Billed"), tr("Difference")
    headings = [
        *(Heading(tr("Date"), 17), Heading(tr("Truck"), 24)),
        *(Heading(with_currency(title, currency), 13, ValueKind.MONEY) for title in amounts),
        Heading(tr("Likely cause"), 38),
    ]
    rows = [*map(_truck_row, carrier.rows if shown is None else shown), *_total_rows(carrier)]
    facts = [
        *span_facts(accounts),
        Fact(with_currency(tr("Payable"), currency), carrier.payable_satang / 100, ValueKind.MONEY),
        Fact(tr("Differences"), sum(row.cause is not None for row in carrier.rows), ValueKind.COUNT),
    ]
    notes = [
        tr("Expected is at the prices that each date was issued at, with the km and extras entered at its closing."),
        tr("Difference is billed less expected, for the days that are billed."),
        tr("Payable is on what is billed, or until something is, on what is expected. It includes no VAT."),
    ]
    return Paper(tr("Settlement"), carrier_name(carrier.name), facts, headings, rows, notes)


def truck_text(row: SettledRow) -> str:
    """The truck as the plan has it, and as the invoice does if that is otherwise."""
    written = list(dict.fromkeys(line.truck for line in row.lines if line.truck))
    if row.truck is None:
        names = written or [each.label for each in row.covered[:3]] + ["…"] * (len(row.covered) > 3)
        return ", ".join(names) or tr("No truck named")
    own = list(map(name_key, (row.truck.label, row.truck.plate, row.truck.kind)))
    others = ", ".join(text for text in written if name_key(text) not in own)
    return joined(row.truck.label, row.truck.plate) + (f" ({others})" if others else "")


def _truck_row(row: SettledRow) -> Row:
    amounts = row.expected_satang, row.billed_satang, row.difference_satang
    notes = dict.fromkeys(line.note for line in row.lines if row.cause)
    return Row([row.date, truck_text(row), *map(from_satang, amounts), joined(row.reason, *notes)])


def _total_rows(carrier: CarrierAccount) -> Iterator[Row]:
    totals = carrier.expected_satang, carrier.billed_satang
    yield Row([tr("Total"), None, *map(from_satang, (*totals, carrier.difference_satang))], RowStyle.TOTAL)
    if carrier.withholding_tax:
        title = tr("Tax withheld, {percent}%").format(percent=value_text(carrier.withholding_tax, ValueKind.AMOUNT))
        withheld = [None if satang is None else carrier.tax_on(satang) for satang in totals]
        payable = [None if satang is None else satang - carrier.tax_on(satang) for satang in totals]
        yield Row([title, None, *map(from_satang, withheld)], RowStyle.SUBTOTAL)
        yield Row([tr("Payable"), None, *map(from_satang, payable)], RowStyle.TOTAL)
