"""What was counted at the closing of a span's dates, as papers: cash, goods that came back, and returnable packs."""

from collections.abc import Sequence

from ridedesk.language import tr
from ridedesk.model.accounts import Accounts
from ridedesk.model.trays import TrayBalance
from ridedesk.reports.papers.paper import Fact, Heading, Paper, Row, RowStyle, Value, ValueKind
from ridedesk.reports.papers.phrases import carrier_name, joined, with_currency

OPENING = 2  # The column of the trays' table.


def closed_days_papers(accounts: Accounts) -> list[Paper]:
    """Make those of the papers that have something to show."""
    papers = cash_paper(accounts), returns_paper(accounts), trays_paper(accounts, accounts.trays)
    return [paper for paper in papers if any(row.style is RowStyle.PLAIN for row in paper.rows)]


def cash_paper(accounts: Accounts) -> Paper:
    """Make the table of each truck's cash, which names the customers who paid otherwise than was due."""
    amounts = tr("To collect"), tr("Brought back"), tr("Difference")
    headings = [
        *(Heading(tr("Date"), 17), Heading(tr("Truck"), 18)),
        *(Heading(with_currency(title, accounts.currency), 14, ValueKind.MONEY) for title in amounts),
        Heading(tr("Customers who paid otherwise"), 38),
    ]
    trucks = [(day, each) for day in accounts.outcomes for each in day.cash if not each.customer]
    rows = []
    for day, truck in trucks:
        others = (each for each in day.cash if each.customer and each.truck == truck.truck)
        names = (f"{each.customer} {(each.brought_satang - each.due_satang) / 100:+,.2f}" for each in others)
        rows.append(Row([day.date, truck.truck, *_cash(truck.due_satang, truck.brought_satang), joined(*names)]))
    totals = sum(each.due_satang for _, each in trucks), sum(each.brought_satang for _, each in trucks)
    rows.append(Row([tr("Total"), None, *_cash(*totals)], RowStyle.TOTAL))
    return Paper(tr("Accounts"), tr("Cash"), span_facts(accounts), headings, rows)


def returns_paper(accounts: Accounts) -> Paper:
    """Make the table of the lines that were delivered only in part, or of which something came back."""
    amounts = tr("Loaded"), tr("Delivered"), tr("Returned"), tr("Carried on")
    headings = [
        *(Heading(tr("Date"), 17), Heading(tr("Customer"), 26), Heading(tr("Product"), 22), Heading(tr("Truck"), 12)),
        *(Heading(title, 10, ValueKind.AMOUNT) for title in amounts),
    ]
    rows = []
    for day in accounts.outcomes:
        for each in day.short:
            names = joined(each.customer, each.order), joined(each.product, each.unit), each.truck
            rows.append(Row([day.date, *names, each.loaded, each.delivered, each.returned, each.carried_on or None]))
    return Paper(tr("Accounts"), tr("Returns"), span_facts(accounts), headings, rows)


def trays_paper(accounts: Accounts, balances: Sequence[TrayBalance]) -> Paper:
    """Make the table with a row for each of the balances, and a total for each kind of pack."""
    amounts = tr("Opening balance"), tr("Before these dates"), tr("Went out"), tr("Came back"), tr("Holds")
    headings = [Heading(tr("Customer or carrier"), 34), Heading(tr("Pack"), 10)]
    headings += [Heading(title, 12, ValueKind.AMOUNT) for title in amounts]
    rows = [Row([_holder_text(each), each.pack, *_trays([each])]) for each in balances]
    for pack in dict.fromkeys(each.pack for each in balances):
        rows.append(Row([tr("Total"), pack, *_trays([each for each in balances if each.pack == pack])], RowStyle.TOTAL))
    notes = [tr("Only closed dates count. A carrier holds what its drivers did not hand in at the depot.")]
    return Paper(tr("Accounts"), tr("Trays"), span_facts(accounts), headings, rows, notes)


def span_facts(accounts: Accounts) -> list[Fact]:
    return [Fact(tr("First date"), accounts.first), Fact(tr("Last date"), accounts.last)]


def _cash(due_satang: int, brought_satang: int) -> list[Value]:
    return [due_satang / 100, brought_satang / 100, (brought_satang - due_satang) / 100]


def _holder_text(balance: TrayBalance) -> str:
    holder = balance.holder
    return joined(carrier_name(holder.name), tr("Carrier")) if holder.is_carrier else joined(holder.name, holder.code)


def _trays(balances: Sequence[TrayBalance]) -> list[Value]:
    opening, earlier, out, back, held = (
        sum(getattr(each, name) for each in balances) for name in ("opening", "earlier", "out", "back", "held")
    )
    return [opening or None, earlier or None, out, back, held]
