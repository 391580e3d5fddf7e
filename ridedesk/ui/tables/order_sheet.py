"""The rows of the Orders page, and the question that is asked before an issued date's orders change."""

import datetime
from collections.abc import Mapping, Sequence

from ridedesk.dispatch.closing import reopen_date
from ridedesk.language import QT_TR_NOOP, plural, tr
from ridedesk.model.book import CustomerBook
from ridedesk.model.columns import ORDERS, Column
from ridedesk.model.formats import date_text
from ridedesk.model.place import Located, Position
from ridedesk.model.products import ProductList
from ridedesk.model.records import KILOGRAMS, Customer, Order, Outcome, Product, Rate, VehicleType, name_key
from ridedesk.project.change import Change
from ridedesk.project.entry.goods import keeps_given_weight, line_warnings, with_typed_goods
from ridedesk.project.entry.orders import EXTRA_PREFIX, check_order_limit, edited_order, new_order
from ridedesk.project.entry.places import goes_to_other_address, has_new_pin, is_exact, placed_order
from ridedesk.project.entry.rows import Values, known_names
from ridedesk.project.entry.standing import replaced_by
from ridedesk.project.places import save_places
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.tables.goods_cells import LINES, goods_values, lines_cell
from ridedesk.ui.tables.sheet import CellIcon, Edit, TableSource, place_totals, typed_in
from ridedesk.ui.tables.shown_columns import extra_column
from ridedesk.ui.tables.zones import ZoneLookup
from ridedesk.ui.widgets.messages import confirm, errors_shown


class OrderSheet(TableSource):
    """The chosen date's orders, shown completed from the customer book."""

    table = ORDERS
    icon = "orders"
    related = frozenset({Customer, Product, Rate, VehicleType})
    usual_fields = "customer", "customer_code", "product", "units", "weight_kg", "date", "address", "note"
    count_texts = QT_TR_NOOP("{n} order"), QT_TR_NOOP("{n} orders")
    add_text = QT_TR_NOOP("Add order")
    empty_title = QT_TR_NOOP("No orders for this date")
    empty_hint = QT_TR_NOOP("Import the sales office's order list, drop it on this window, or type in the row above.")

    def __init__(self, context: ProjectContext) -> None:
        super().__init__(context)
        self._book, self.products, self._zones = CustomerBook(()), ProductList(()), ZoneLookup(())
        self.by_weight = False  # Whether a line with no weight would make a truck's load wrong.
        self._stored: dict[int, Order] = {}  # By uid.
        self._used_numbers: set[str] = set()
        self._replaced: list[Order] = []  # What the last edit took the place of, from standing orders.
        self._agreed: set[tuple[datetime.date, int]] = set()  # The dates and revisions that the user chose to edit.

    def read_related(self) -> None:
        project = self.context.project
        self._book, self.products = project.book(), ProductList(project.products())
        self._zones = ZoneLookup(project.rates())

    def records(self) -> Sequence[Order]:
        orders = self.context.project.orders(self.context.date)
        self._used_numbers = {order.id for order in orders}
        self._stored = {order.uid: order for order in orders}
        self.by_weight = any(order.weight_kg for order in orders) or any(
            kind.capacity_kg and not kind.capacity_units for kind in self.context.project.fleet()
        )
        return orders

    def uses_products(self) -> bool:
        """Whether the project lists products, or its orders have more than weights. An empty date goes by the last."""
        project = self.context.project
        orders = project.orders(self.context.date if self._stored else max(project.dates(), default=self.context.date))
        lines = (line for order in orders for line in order.lines)
        return bool(project.products()) or any(line.product or line.quantity for line in lines)

    def product_names(self) -> list[str]:
        """The products that the project lists, and any others that the date's orders have."""
        ordered = {line.product for order in self._stored.values() for line in order.lines if line.product}
        return sorted(ordered.union(known_names(self.context.project, "product")), key=name_key)

    def choices(self, column: Column) -> list[str]:
        return self.product_names() if column.field == "product" else super().choices(column)

    def parse(self, column: Column, text: str) -> Values:
        if column.field.startswith(EXTRA_PREFIX):
            return {column.field: text.strip()}
        return goods_values(column, text, self.products) or super().parse(column, text)

    def completed(self, record: Order) -> Order:
        return self._zones.with_zone(self._book.complete(record))

    def row_texts(self, record: Order, columns: Sequence[Column]) -> dict[Column, str]:
        extras = {extra_column(title): text for title, text in record.extras}
        return super().row_texts(record, columns) | extras | {LINES: lines_cell(record.lines)}

    def used_columns(self, records: Sequence[Order]) -> set[Column]:
        return super().used_columns(list(map(self._book.complete, records))) | self._zones.columns

    def has_customers_to_place(self, records: Sequence[Order]) -> bool:
        return not all(is_exact(self._book.complete(order)) for order in records)

    def cell_icon(self, completed: Order, field: str) -> CellIcon | None:
        if field == "id" and completed.standing:
            return CellIcon("calendar", tr("From a standing order. The shop's own order will replace it."), warns=False)
        if field == "date" and completed.has_moved:
            return CellIcon("calendar", _history_text(completed), warns=False)
        if field == "address" and goes_to_other_address(self._stored.get(completed.uid, completed), self._book):
            text = tr("This is not the customer's address, but the order goes to the customer's place.")
            return CellIcon("warning", text)
        if field in ("weight_kg", "units"):
            warnings = line_warnings(completed.lines, self.products, by_weight=self.by_weight)
            text = "\n".join(text for spoiled, text in warnings if spoiled == field)
            return CellIcon("warning", text) if text else None
        return super().cell_icon(completed, field)

    def date_note(self, record: Order, field: str) -> str:
        earlier = record.ordered_for if field == "date" and record.has_moved else None
        return tr("(from {date})").format(date=date_text(earlier)) if earlier else ""

    def is_inherited(self, record: Order, completed: Order, column: Column) -> bool:
        if column.field == "weight_kg":
            weighed = [line for line in record.lines if line.weight_kg and line.unit != KILOGRAMS]
            return bool(weighed) and not any(line.weight_given for line in weighed)
        if column.field == "volume_m3":
            return bool(record.volume_m3) and not any(line.volume_given for line in record.lines)
        return super().is_inherited(record, completed, column)

    def inherited_hint(self, record: Order, field: str) -> str:
        if field in ("weight_kg", "volume_m3"):
            return tr("From Products. Type here to change it for this order only.")
        if field == "zone" and not self._book.complete(record).zone:
            return ZoneLookup.hint()
        return tr("From the customer book. Type here to change it for this order only.")

    def missing(self, texts: Mapping[Column, str]) -> list[Column]:
        code = typed_in(texts, "customer_code")
        return [] if code and self._book.find("", code) else super().missing(texts)

    def missing_text(self, column: Column, texts: Mapping[Column, str]) -> str:
        if code := typed_in(texts, "customer_code"):
            return tr("No customer has the code {code}. For a new customer, type the name too.").format(code=code)
        return super().missing_text(column, texts)

    def new_record(self, values: Values) -> Order:
        order = new_order(values, self.context.date, self._used_numbers, self._book)
        return with_typed_goods(order, values, self.products)

    def edited_record(self, record: Order, values: Values) -> Order:
        return with_typed_goods(edited_order(record, values, self.context.date, self._book), values, self.products)

    def check(self, records: Sequence[Order]) -> None:
        check_order_limit(self.context.project, self.context.date, records)

    def placed(self, edit: Edit, picked: Located | None) -> Order:
        return placed_order(edit.before, edit.after, self._book, picked)

    def confirm(self, edits: Sequence[Edit]) -> bool:
        self._replaced = replaced_by(self.context.project, [edit.after for edit in edits])
        editing = bool(self._replaced) or any(edit.before for edit in edits)
        if self.context.closed and (editing or any(edit.after.date == self.context.date for edit in edits)):
            return self._reopened()
        return not editing or self._agreed_to_edit()

    def confirm_deleting(self, records: Sequence[Order]) -> bool:
        if self.context.closed:
            return self._reopened()
        question = tr("The plan for {date} is issued, and its sheets may be with the drivers. Delete these orders?")
        return not self._revision_number() or self._ask(question, tr("Delete them"))

    def follow_up(self, change: Change, edits: Sequence[Edit]) -> None:
        typed = [edit for edit in edits if edit.before or len(edits) == 1]  # Pasted rows keep their own places.
        pins = {new: Position(new.place) for old, new in typed if has_new_pin(old and self._book.complete(old), new)}
        if pins:
            save_places(change, self.context.project, self.context.date, pins)

    def remark_on(self, edits: Sequence[Edit]) -> str:
        if replaced := edits and self._replaced:
            one, many = (
                tr("This replaces the standing order of {names}."),
                tr("This replaces {n} standing orders: {names}."),
            )
            return plural(len(replaced), one, many).format(names=", ".join(order.customer for order in replaced))
        if moved_to := next((edit.after.date for edit in edits if edit.after.date != self.context.date), None):
            return tr("Moved to {date}.").format(date=date_text(moved_to))
        if any(before and keeps_given_weight(before, after) for before, after in edits):
            return tr("The quantity has changed, but the weight that was given has not. Check it, or clear it.")
        return super().remark_on(edits)

    def _totals(self, records: Sequence[Order]) -> list[str]:
        weight_kg = sum(order.weight_kg for order in records)
        weight = [tr("{weight} kg").format(weight=f"{weight_kg:,.0f}")] if weight_kg else []
        return weight + place_totals([self._book.complete(order) for order in records])

    def _agreed_to_edit(self) -> bool:
        """Whether the date is not issued, or the user agrees to change it. It is asked once for each revision."""
        key = self.context.date, self._revision_number()
        question = tr("The plan for {date} is issued, and its sheets may be with the drivers. Change its orders?")
        if key[1] and key not in self._agreed and not self._ask(question, tr("Change them")):
            return False
        self._agreed.add(key)
        return True

    def _reopened(self) -> bool:
        """Offer to reopen the closed date, and give whether it is now open."""
        if self._ask(tr("{date} is closed. Reopen it to change its orders?"), tr("Reopen it")):
            with errors_shown(self.page):
                reopen_date(self.context.project, self.context.date)
                self._agreed.add((self.context.date, self._revision_number()))
        return not self.context.closed

    def _revision_number(self) -> int:
        return max(self.context.project.revision_numbers(self.context.date), default=0)

    def _ask(self, question: str, answer: str) -> bool:
        return confirm(self.page, question.format(date=date_text(self.context.date)), answer)


def _history_text(order: Order) -> str:
    """The date that the order was for, then each date on which it was not delivered."""
    causes = {Outcome.FAILED: tr("{date}: the delivery failed.")}
    lines = [tr("Ordered for {date}.").format(date=date_text(order.ordered_for))] if order.ordered_for else []
    for attempt in order.history:
        cause = causes.get(attempt.outcome, tr("{date}: it was not sent."))
        lines.append(f"{cause.format(date=date_text(attempt.date))} {attempt.note}".strip())
    return "\n".join(lines)
