"""`ridedesk accounts`: what a project's issued plans cost, by carrier and by customer. The project is not changed."""

import argparse
import datetime

from ridedesk.cli.running import check_output_paths, write_result
from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.accounts import Accounts, CarrierAccount, CarrierDay, CustomerAccount, from_satang
from ridedesk.model.formats import money_text
from ridedesk.project.project import Project
from ridedesk.reports.excel.accounts_workbook import write_accounts_workbook
from ridedesk.reports.papers.accounts import currency_notes
from ridedesk.reports.papers.paper import PaperSize
from ridedesk.reports.papers.phrases import carrier_name


def run(options: argparse.Namespace) -> int:
    check_output_paths([options.json, options.xlsx, options.pdf], [options.project])
    if options.first and options.last and options.first > options.last:
        raise UserError(tr("--from {first} is after --to {last}.").format(first=options.first, last=options.last))
    with Project.in_memory(options.project) as project:
        known = [*project.issued_dates(), *filter(None, (options.first, options.last))] or [datetime.date.today()]
        accounts = project.accounts(options.first or min(known), options.last or max(known))
    size = PaperSize[(options.paper or "a4").upper()]
    if options.xlsx:
        write_accounts_workbook(accounts, options.xlsx, size)
    if options.pdf:
        from ridedesk.ui.printing.pdf import write_accounts_pdf

        write_accounts_pdf(accounts, options.pdf, size)
    write_result(_summary(accounts), _accounts_json(accounts), options.json)
    return 0


def _summary(accounts: Accounts) -> str:
    def line(name: str, account: CarrierAccount) -> str:
        expected = money_text(account.expected_satang / 100, accounts.currency)
        if account.billed_satang is None or account.difference_satang is None:
            return tr("{name}: expected {expected}").format(name=name, expected=expected)
        return tr("{name}: expected {expected}, billed {billed}, difference {difference}").format(
            name=name,
            expected=expected,
            billed=money_text(account.billed_satang / 100, accounts.currency),
            difference=money_text(account.difference_satang / 100, accounts.currency, signed=True),
        )

    if not accounts.carriers:
        return tr("No plan was issued from {first} to {last}.").format(first=accounts.first, last=accounts.last)
    carriers = [line(carrier_name(carrier.name), carrier) for carrier in accounts.carriers]
    total = line(tr("Total"), accounts.total)
    return "\n".join([f"{accounts.first} – {accounts.last}", *carriers, total, *currency_notes(accounts)])


def _accounts_json(accounts: Accounts) -> dict[str, object]:
    return {
        "from": str(accounts.first),
        "to": str(accounts.last),
        "currency": accounts.currency,
        **_amounts(accounts.total),
        "carriers": [
            {"name": carrier.name, **_amounts(carrier), "days": list(map(_day_json, carrier.days))}
            for carrier in accounts.carriers
        ],
        "customers": list(map(_customer_json, accounts.customers)),
        "days": [
            {
                "date": str(day.date),
                "cost": from_satang(day.cost_satang),
                "delivered_kg": round(day.delivered_kg, 3),
                "cost_per_kg": day.cost_per_kg and round(day.cost_per_kg, 4),
                "fill": round(day.fill, 4),
            }
            for day in accounts.days
        ],
    }


def _amounts(account: CarrierAccount | CarrierDay) -> dict[str, object]:
    return {
        "expected": from_satang(account.expected_satang),
        "billed": from_satang(account.billed_satang),
        "difference": from_satang(account.difference_satang),
    }


def _day_json(day: CarrierDay) -> dict[str, object]:
    return {"date": str(day.date), "revision": day.revision or None, **_amounts(day)}


def _customer_json(customer: CustomerAccount) -> dict[str, object]:
    return {
        "name": customer.name,
        "code": customer.code,
        "cost": from_satang(customer.cost_satang),
        "orders": customer.orders,
        "delivered_kg": round(customer.delivered_kg, 3),
        "cost_per_kg": customer.cost_per_kg and round(customer.cost_per_kg, 4),
        "undelivered": customer.undelivered,
        "undelivered_cost": from_satang(customer.undelivered_satang),
    }
