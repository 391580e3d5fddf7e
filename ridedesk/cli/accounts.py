"""`ridedesk accounts`: what a project's issued plans cost, by carrier and by customer. The project is not changed."""

import argparse
import datetime
import sys
from pathlib import Path

from ridedesk.cli.accounts_json import accounts_json
from ridedesk.cli.running import check_output_paths, write_result
from ridedesk.errors import UserError
from ridedesk.importing.layout import Choices
from ridedesk.importing.reading.invoices import read_invoice
from ridedesk.importing.sources.opening import read_sheets
from ridedesk.importing.suggest.invoices import invoice_draft
from ridedesk.language import tr
from ridedesk.model.accounts import Accounts, CarrierAccount
from ridedesk.model.formats import date_text, money_text
from ridedesk.model.records import name_key
from ridedesk.project.entry.invoices import lines_on_same_dates, replace_lines, restates
from ridedesk.project.project import Project
from ridedesk.reports.causes import with_causes_and_trays
from ridedesk.reports.excel.accounts_workbook import write_accounts_workbook
from ridedesk.reports.papers.accounts import currency_notes
from ridedesk.reports.papers.paper import PaperSize
from ridedesk.reports.papers.phrases import carrier_name
from ridedesk.reports.papers.settlement import truck_text


def run(options: argparse.Namespace) -> int:
    check_output_paths([options.json, options.xlsx, options.pdf], [options.project, *filter(None, [options.invoice])])
    if options.first and options.last and options.first > options.last:
        raise UserError(tr("--from {first} is after --to {last}.").format(first=options.first, last=options.last))
    with Project.in_memory(options.project) as project:
        known = [*project.issued_dates(), *filter(None, (options.first, options.last))] or [datetime.date.today()]
        known += _add_invoice(project, options.invoice, options.carrier) if options.invoice else []
        accounts = project.accounts(options.first or min(known), options.last or max(known))
        accounts = with_causes_and_trays(project, accounts)
    size = PaperSize[(options.paper or "a4").upper()]
    if options.xlsx:
        write_accounts_workbook(accounts, options.xlsx, size)
    if options.pdf:
        from ridedesk.ui.printing.pdf import write_accounts_pdf

        write_accounts_pdf(accounts, options.pdf, size)
    write_result(_summary(accounts), accounts_json(accounts), options.json)
    return 0


def _add_invoice(project: Project, path: Path, name: str | None) -> list[datetime.date]:
    """Put a carrier's invoice into the copy in memory, taking every suggestion, and return its dates."""
    names = [each.name for each in project.accounts(datetime.date.min, datetime.date.max).carriers]
    carriers = [each for each in names if name is None or name_key(each) == name_key(name)]
    if len(carriers) != 1:
        raise UserError(tr("Say whose invoice it is with --carrier: {names}.").format(names=", ".join(names)))
    drafts = [invoice_draft(path.name, sheet, project.layouts(), Choices()) for sheet in read_sheets(path)]
    draft = max(drafts, key=lambda each: len(read_invoice(each, "")[0]))
    lines, problems = read_invoice(draft, carriers[0])
    for problem in (*problems, *draft.problems):
        print(problem, file=sys.stderr)
    if not lines:
        raise UserError(tr("{file} has no line with both a date and an amount.").format(file=path.name))
    stored = lines_on_same_dates(project, lines)
    with project.change(tr("Import")) as change:
        replace_lines(change, stored if restates(lines, stored) else (), lines)
    return [line.date for line in lines]


def _carrier_lines(carrier: CarrierAccount, currency: str) -> list[str]:
    """Its differences, and what is payable where tax is withheld."""
    lines = []
    for row in (row for row in carrier.rows if row.cause):
        more = f" ({money_text(row.difference_satang / 100, currency, signed=True)})" if row.difference_satang else ""
        lines.append(f"  {date_text(row.date)}, {truck_text(row)}: {row.reason}{more}")
    withheld, payable = (money_text(each / 100, currency) for each in (carrier.withheld_satang, carrier.payable_satang))
    taxed = "  " + tr("Tax withheld {withheld}, payable {payable}").format(withheld=withheld, payable=payable)
    return lines + [taxed] * bool(carrier.withholding_tax)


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
    carriers = []
    for carrier in accounts.carriers:
        carriers += [line(carrier_name(carrier.name), carrier), *_carrier_lines(carrier, accounts.currency)]
    total = line(tr("Total"), accounts.total)
    return "\n".join([f"{accounts.first} – {accounts.last}", *carriers, total, *currency_notes(accounts)])
