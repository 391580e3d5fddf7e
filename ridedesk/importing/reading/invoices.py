"""Reading a carrier's invoice by its layout."""

from ridedesk.importing.cells.text import CellError, share
from ridedesk.importing.draft import Draft
from ridedesk.importing.layout import RowKind
from ridedesk.importing.problems import Problem
from ridedesk.importing.reading.columns import parser
from ridedesk.importing.reading.rows import data_rows
from ridedesk.language import tr
from ridedesk.model.dispatch import Invoice
from ridedesk.project.entry.invoices import wrong_total


def read_invoice(draft: Draft, carrier: str) -> tuple[list[Invoice], list[Problem]]:
    """A line for each row that has an amount, and a problem for each that cannot be read and for a wrong total."""
    parsers = {field.key: parser(draft.table, field) for field in draft.layout.fields.values()}
    lines, problems = [], []
    for row, _, cells, _ in data_rows(draft):
        values = {}
        try:
            for key in cells if "amount" in cells else ():
                values[key] = parsers[key](cells[key])
        except CellError as error:
            problems.append(draft.problem(row, draft.positions[key], str(error), skipped=True))
            continue
        if values.get("amount") is not None and values.get("date"):
            lines.append(Invoice(carrier=carrier, **values))
        elif values.get("amount"):
            problems.append(draft.problem(row, draft.positions.get("date"), tr("This row has no date."), skipped=True))
    at = draft.positions.get("amount")
    totals = (row for row, fate in zip(draft.body, draft.layout.rows, strict=True) if fate.kind is RowKind.TOTAL)
    sums = [draft.sheet.cell(row, at) for row in totals if at is not None]
    wrong = wrong_total(lines, [parsers["amount"](cell) for cell in sums if share([cell], parsers["amount"])])
    return lines, problems + [draft.problem(None, None, wrong)] * bool(wrong)
