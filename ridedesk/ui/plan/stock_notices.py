"""A reminder for an office that enters each date's stock, on a date that has none yet."""

import datetime
from collections.abc import Iterator

from ridedesk.language import tr
from ridedesk.model.formats import date_text
from ridedesk.project.entry.stock import copy_last_stock
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.widgets.notices import Notice

_HABIT = datetime.timedelta(days=7)  # Stock that was last entered longer ago than this is no longer expected.


class StockNotices:
    def __init__(self, context: ProjectContext) -> None:
        self._context = context

    def notices(self) -> Iterator[Notice]:
        context = self._context
        if context.day.orders and not (context.revision or any(row.date for row in context.day.stock)):
            last = self._last_date()
            if last and context.date - last <= _HABIT and (copy := self.copy_text()):
                text = tr("No stock is entered for this date yet. Type it on the Stock page, or import it.")
                yield Notice("warning", text, [(copy, self.copy_last)])

    def copy_text(self) -> str:
        """The name of the command that copies the last stock, or "" where there is none to copy."""
        last = None if self._context.closed or self._context.project.read_only else self._last_date()
        return tr("Copy the stock of {date}").format(date=date_text(last)) if last else ""

    def copy_last(self) -> None:
        context = self._context
        context.change(self.copy_text(), lambda change: copy_last_stock(context.project, change, context.date))

    def _last_date(self) -> datetime.date | None:
        return next((row.date for row in self._context.project.last_stock_before(self._context.date)), None)
