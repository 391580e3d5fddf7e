"""Storing what a carrier billed: which stored lines a typed amount or an imported invoice replaces."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from ridedesk.language import tr
from ridedesk.model.dispatch import Invoice
from ridedesk.model.records import name_key
from ridedesk.model.satang import to_satang
from ridedesk.project.change import Change
from ridedesk.project.reading import ProjectReader


def replace_lines(change: Change, old: Iterable[Invoice], new: Iterable[Invoice]) -> None:
    for line in old:
        change.delete(line)
    for line in new:
        change.put(replace(line, amount=to_satang(line.amount) / 100))


def lines_on_same_dates(project: ProjectReader, new: Sequence[Invoice]) -> list[Invoice]:
    """The stored lines of the new lines' carriers and dates."""
    wanted = {(line.date, name_key(line.carrier)) for line in new}
    stored = project.invoices(min(wanted)[0], max(wanted)[0]) if wanted else ()
    return [line for line in stored if (line.date, name_key(line.carrier)) in wanted]


def wrong_total(lines: Sequence[Invoice], stated: Sequence[float]) -> str:
    """A warning if the lines add up to none of an invoice's totals, nor to the sum of its subtotals."""
    satang = sum(to_satang(line.amount) for line in lines)
    if not (lines and stated) or satang in map(to_satang, (*stated, sum(stated))):
        return ""
    nearest = min(stated, key=lambda total: abs(to_satang(total) - satang))
    message = tr("The file's total is {stated}, but its rows add up to {found}.")
    return message.format(stated=f"{nearest:,.2f}", found=f"{satang / 100:,.2f}")


def restates(new: Sequence[Invoice], stored: Sequence[Invoice]) -> bool:
    """Whether an invoice is likely a new copy of the stored lines: most of its lines are for what those bill.

    The next period's invoice is not, even if it bills a trip again, which then shows as billed twice.
    """
    billed = {(line.date, name_key(line.truck)) for line in stored}
    dates = {line.date for line in stored}
    again = sum(
        not billed.isdisjoint({(line.date, name_key(line.truck)), (line.date, "")})
        or (not line.truck and line.date in dates)
        for line in new
    )
    return 2 * again > len(new) or (len(dates) > 1 and {line.date for line in new} == dates)
