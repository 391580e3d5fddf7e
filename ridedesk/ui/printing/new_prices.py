"""Asking whether issued dates are to take today's prices."""

from collections.abc import Sequence

from PySide6.QtWidgets import QWidget

from ridedesk.dispatch.prices import NewPrices, take_new_prices
from ridedesk.language import plural, tr
from ridedesk.model.formats import date_text, money_text
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.widgets.messages import confirm, errors_shown, show_information

_DATES_LISTED = 8


def offer_new_prices(parent: QWidget, context: ProjectContext, priced: Sequence[NewPrices]) -> None:
    """Say what today's prices would do to each date, and take them if the planner agrees."""
    one = tr("{n} truck has no price today, and keeps the one that it was issued at.")
    many = tr("{n} trucks have no price today, and keep those that they were issued at.")
    unpriced = sum(each.unpriced for each in priced)
    remarks = [plural(unpriced, one, many)] * bool(unpriced)
    different = [each for each in priced if each.is_different]
    if not different:
        show_information(parent, "\n\n".join([tr("Today's prices change nothing that was issued."), *remarks]))
        return
    currency = context.project.settings().currency
    figures = [(date_text(each.revision.date), *each.satang) for each in different]
    total = tr("Total"), sum(each[1] for each in figures), sum(each[2] for each in figures)
    listed = [*figures[:_DATES_LISTED], *[total] * (len(figures) > 1)]
    lines = [f"{name}: {money_text(old / 100, '')} → {money_text(new / 100, currency)}" for name, old, new in listed]
    if len(figures) > _DATES_LISTED:
        lines.insert(-1, "…")
    question = tr(
        "An issued plan keeps its prices. Take today's instead, as for a rate that was typed wrongly? "
        "The same routes are issued as a new revision."
    )
    if confirm(parent, "\n\n".join([question, "\n".join(lines), *remarks]), tr("Take new prices")):
        with errors_shown(parent):
            take_new_prices(context.project, different)
