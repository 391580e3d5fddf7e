"""How a cell of the preview was read."""

from contextlib import suppress

from ridedesk.importing.cells.text import CellError, as_text, number_text
from ridedesk.importing.cells.values import cell_text
from ridedesk.importing.draft import Draft
from ridedesk.importing.fields import LOCATION, WINDOWS, column_for
from ridedesk.importing.reading.columns import in_line_unit, parser
from ridedesk.model.columns import ORDERS
from ridedesk.model.formats import clock_text
from ridedesk.model.records import KILOGRAMS


def reading_of(draft: Draft, row: int, column: int) -> str:
    """How one cell is read, such as "1200" for "1.2 t". Empty if that is as it stands, or it cannot be read."""
    use, cell, text = draft.layout.fields.get(column), draft.sheet.cell(row, column), ""
    with suppress(CellError):
        value = parser(draft.table, use)(cell) if use and as_text(cell) and use.key not in LOCATION else None
        if use is None or value is None or (use.given and use.key == "delivery_days"):
            return ""
        if use.key in WINDOWS:
            spans = (["" if time is None else clock_text(time) for time in span] for span in value[1:])
            text = ", ".join("–".join(span) for span in spans if any(span))
        elif draft.table is ORDERS and use.key in ("units", "free_units"):
            quantity, unit = in_line_unit(value[0], value[1] or use.unit)
            text = number_text(quantity) + f" {unit}" * (unit == KILOGRAMS and quantity != cell)
        elif draft.table is ORDERS and use.key == "date":
            text = " – ".join(str(date) for date in value if date)
        elif own := column_for(draft.table, use.key):
            text = cell_text(own, value)
    return text if text != as_text(cell) else ""
