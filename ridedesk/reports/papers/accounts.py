"""The accounts of a span of dates as papers: the totals, each carrier's statement, and the cost to serve."""

from collections.abc import Sequence

from ridedesk.language import tr
from ridedesk.model.accounts import Accounts, CarrierAccount, CarrierDay, CustomerAccount, cost_per_kg, from_satang
from ridedesk.model.formats import currency_text, span_text
from ridedesk.reports.papers.closed_days import closed_days_papers, span_facts
from ridedesk.reports.papers.paper import Fact, Heading, Letterhead, Paper, Row, RowStyle, Value, ValueKind
from ridedesk.reports.papers.phrases import carrier_name, with_currency
from ridedesk.reports.papers.settlement import settlement_paper

BILLED, DIFFERENCE = 6, 7  # The columns of the carriers' table and of a statement.


def accounts_letterhead(accounts: Accounts) -> Letterhead:
    dates = span_text(accounts.first, accounts.last)
    return Letterhead(accounts.company, tr("Issued plans"), dates, dates)


def accounts_papers(accounts: Accounts, carrier: CarrierAccount | None = None) -> list[Paper]:
    """Make every paper of the accounts, or only the statement and the settlement of `carrier`."""
    if carrier:
        return [carrier_statement(accounts, carrier), settlement_paper(accounts, carrier)]
    statements = [carrier_statement(accounts, each) for each in accounts.carriers]
    statements += [settlement_paper(accounts, each) for each in accounts.carriers if each.billed_satang is not None]
    return [
        carriers_paper(accounts),
        customers_paper(accounts),
        days_paper(accounts),
        *closed_days_papers(accounts),
        *statements,
    ]


def carriers_paper(accounts: Accounts) -> Paper:
    """Make the table with a row for each carrier."""
    headings = [Heading(tr("Carrier"), 26), Heading(tr("Days"), 8, ValueKind.COUNT), *_figure_headings(accounts)]
    rows = [Row([carrier_name(each.name), _days(each), *_figures(each), *_taxed(each)]) for each in accounts.carriers]
    rows.append(Row([tr("Total"), _days(accounts.total), *_figures(accounts.total), *_taxed(accounts)], RowStyle.TOTAL))
    if any(each.withholding_tax for each in accounts.carriers):
        titles = tr("Tax withheld"), tr("Payable")
        headings += [Heading(with_currency(title, accounts.currency), 14, ValueKind.MONEY) for title in titles]
    facts = _facts(accounts, accounts.total)
    return Paper(tr("Accounts"), tr("By carrier"), facts, headings, rows, _notes(accounts)).trimmed()


def carrier_statement(accounts: Accounts, carrier: CarrierAccount) -> Paper:
    """Make one carrier's statement, with a row for each date. It holds nothing of any other carrier."""
    headings = [Heading(tr("Date"), 19), Heading(tr("Revision"), 9, ValueKind.COUNT), *_figure_headings(accounts)]
    rows = [Row([day.date, day.revision or None, *_figures(day)]) for day in carrier.days]
    rows.append(Row([tr("Total"), None, *_figures(carrier)], RowStyle.TOTAL))
    facts, name = _facts(accounts, carrier), carrier_name(carrier.name)
    return Paper(tr("Statement of account"), name, facts, headings, rows, _notes(accounts))


def customers_paper(accounts: Accounts) -> Paper:
    """Make the table of what it cost to serve each customer, dearest first."""
    currency, customers = accounts.currency, accounts.customers
    headings = [
        *(Heading(tr("Customer"), 30), Heading(tr("Customer code"), 12, optional=True)),
        *(Heading(tr("Orders"), 9, ValueKind.COUNT), Heading(tr("Delivered kg"), 12, ValueKind.COUNT)),
        Heading(with_currency(tr("Cost to serve"), currency), 15, ValueKind.MONEY),
        Heading(with_currency(tr("Cost per kg"), currency), 12, ValueKind.MONEY),
        Heading(tr("Failed or cancelled"), 11, ValueKind.COUNT, optional=True),
        Heading(with_currency(tr("Spent on those"), currency), 13, ValueKind.MONEY, optional=True),
    ]
    rows = [Row([each.name, each.code, *_customer_figures([each])]) for each in customers]
    rows.append(Row([tr("Total"), None, *_customer_figures(customers)], RowStyle.TOTAL))
    notes = [*method_notes(), *currency_notes(accounts)]
    return Paper(tr("Accounts"), tr("By customer"), span_facts(accounts), headings, rows, notes).trimmed()


def days_paper(accounts: Accounts) -> Paper:
    """Make the table behind the charts, with a row for each issued date."""
    headings = [
        Heading(tr("Date"), 19),
        Heading(with_currency(tr("Cost"), accounts.currency), 16, ValueKind.MONEY),
        Heading(tr("Delivered kg"), 14, ValueKind.COUNT),
        Heading(with_currency(tr("Cost per kg"), accounts.currency), 14, ValueKind.MONEY),
        Heading(tr("How full"), 10, ValueKind.PERCENT),
    ]
    rows = [
        Row([day.date, day.cost_satang / 100, day.delivered_kg, day.cost_per_kg, day.fill]) for day in accounts.days
    ]
    satang, weight_kg = accounts.total.expected_satang, accounts.delivered_kg
    rows.append(Row([tr("Total"), satang / 100, weight_kg, cost_per_kg(satang, weight_kg)], RowStyle.TOTAL))
    return Paper(tr("Accounts"), tr("By date"), span_facts(accounts), headings, rows, currency_notes(accounts))


def method_notes() -> list[str]:
    """Say how the carriers' charges are shared among customers."""
    return [
        tr(
            "Half of each truck's charge is shared equally among its stops, and half by load × distance from the depot."
        ),
        tr("A failed or cancelled order keeps its share, but its weight does not count as delivered."),
    ]


def currency_notes(accounts: Accounts) -> list[str]:
    """Return a warning if the plans were issued in more than one currency."""
    text = tr("These plans were issued in different currencies ({currencies}). Their amounts are added as they stand.")
    return [text.format(currencies=", ".join(map(currency_text, accounts.currencies)))] * (len(accounts.currencies) > 1)


def _days(account: CarrierAccount) -> int:
    return len({day.date for day in account.days})


def _figure_headings(accounts: Accounts) -> list[Heading]:
    amounts = tr("Expected"), tr("Billed"), tr("Difference")
    return [
        *(Heading(tr("Vehicles"), 10, ValueKind.COUNT), Heading(tr("km"), 11, ValueKind.KM)),
        Heading(tr("Weight kg"), 12, ValueKind.COUNT),
        *(Heading(with_currency(title, accounts.currency), 16, ValueKind.MONEY) for title in amounts),
    ]


def _figures(account: CarrierAccount | CarrierDay) -> list[Value]:
    amounts = account.expected_satang, account.billed_satang, account.difference_satang
    return [account.vehicles, account.km, account.weight_kg, *map(from_satang, amounts)]


def _taxed(account: CarrierAccount | Accounts) -> list[Value]:
    return [account.withheld_satang / 100, account.payable_satang / 100]


def _customer_figures(customers: Sequence[CustomerAccount]) -> list[Value]:
    satang, weight_kg = sum(each.cost_satang for each in customers), sum(each.delivered_kg for each in customers)
    undelivered = sum(each.undelivered for each in customers)
    wasted = [undelivered, sum(each.undelivered_satang for each in customers) / 100] if undelivered else []
    return [sum(each.orders for each in customers), weight_kg, satang / 100, cost_per_kg(satang, weight_kg), *wasted]


def _facts(accounts: Accounts, account: CarrierAccount) -> list[Fact]:
    amounts = {tr("Expected"): account.expected_satang, tr("Not billed yet"): account.unbilled_satang}
    return [
        *span_facts(accounts),
        *(Fact(with_currency(title, accounts.currency), n / 100, ValueKind.MONEY) for title, n in amounts.items()),
    ]


def _notes(accounts: Accounts) -> list[str]:
    return [
        tr("Expected is at the prices that each date was issued at, with the km and extras entered at its closing."),
        tr("Difference is billed less expected, for the days that are billed."),
        *currency_notes(accounts),
    ]
