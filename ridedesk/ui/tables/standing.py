"""The Standing page, and filling the chosen date from it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from PySide6.QtWidgets import QWidget

from ridedesk.language import QT_TR_NOOP, plural, tr
from ridedesk.model.columns import STANDING
from ridedesk.model.formats import date_text, weekday_text
from ridedesk.model.products import ProductList
from ridedesk.model.records import Customer, Product
from ridedesk.model.standing import StandingOrder
from ridedesk.project.entry.standing import check_standing_rows, copy_from_date, filling, shops_waiting
from ridedesk.project.project import Project
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.tables.sheet import CellIcon, Command, TableSource
from ridedesk.ui.widgets.messages import confirm, errors_shown
from ridedesk.ui.widgets.notices import Notice


class StandingFiller:
    """Fills the chosen date from the standing orders, and offers to where that has not been done."""

    def __init__(self, context: ProjectContext, parent: QWidget | None) -> None:
        self._context, self._parent = context, parent

    def notices(self) -> Iterator[Notice]:
        context = self._context
        if not context.project.read_only and (count := shops_waiting(context.project, context.date)):
            one = tr("{n} shop has a standing order that is not on this date.")
            many = tr("{n} shops have standing orders that are not on this date.")
            yield Notice("info", plural(count, one, many), [(tr("Add standing orders"), self.fill)])

    def fill(self) -> None:
        context = self._context
        question = tr("The plan for {date} is issued, and its sheets may be with the drivers. Change its orders?")
        with errors_shown(self._parent):
            found = filling(context.project, context.date)
            asks = context.revision and not found.is_empty
            if asks and not confirm(self._parent, question.format(date=date_text(context.date)), tr("Change them")):
                return
            if context.change(tr("Add standing orders"), found.write):
                context.notice.emit(str(found))


class StandingSheet(TableSource):
    """Each shop's regular quantities, by product and weekday."""

    table = STANDING
    icon = "calendar"
    query = Project.standing_orders
    related = frozenset({Customer, Product})
    count_texts = QT_TR_NOOP("{n} row"), QT_TR_NOOP("{n} rows")
    add_text = QT_TR_NOOP("Add row")
    empty_title = QT_TR_NOOP("No standing orders yet")
    empty_hint = QT_TR_NOOP("Type what each shop takes on each weekday, or copy it from a date's orders.")

    def read_related(self) -> None:
        self._book, self._products = self.context.project.book(), ProductList(self.context.project.products())

    def commands(self) -> list[Command]:
        return [
            Command(tr("Add to this date"), StandingFiller(self.context, self.page).fill, "orders"),
            Command(tr("Copy from this date"), self._copy_from_date, "copy"),
        ]

    def completed(self, record: StandingOrder) -> StandingOrder:
        product = self._products.find(record.product)
        return replace(record, unit=record.unit or product.unit) if product else record

    def inherited_hint(self, record: StandingOrder, field: str) -> str:
        return tr("From Products.")

    def check(self, records: Sequence[StandingOrder]) -> None:
        check_standing_rows(self.context.project, records)

    def cell_icon(self, completed: StandingOrder, field: str) -> CellIcon | None:
        if field == "customer" and not self._book.customer_of(completed.as_order):
            message = tr("{name} is not in the customer book, so its orders will have no location.")
            return CellIcon("warning", message.format(name=completed.customer))
        return None

    def _copy_from_date(self) -> None:
        context, date, counts = self.context, self.context.date, []
        if context.change(
            tr("Copy from this date"), lambda change: counts.append(copy_from_date(context.project, change, date))
        ):
            one = tr("{n} shop now has its order of {date} as its standing order for {weekday}.")
            many = tr("{n} shops now have their orders of {date} as their standing orders for {weekday}.")
            text = plural(counts[0], one, many) if counts[0] else tr("No orders for this date")
            context.notice.emit(text.format(date=date_text(date), weekday=weekday_text(date.weekday())))
