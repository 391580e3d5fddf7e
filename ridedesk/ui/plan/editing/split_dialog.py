"""The dialog that splits an order by hand."""

from itertools import pairwise

from PySide6.QtWidgets import QComboBox, QDoubleSpinBox, QFormLayout, QWidget

from ridedesk.language import tr
from ridedesk.model.delivery import Delivery, piece_sizes, whole_quantities
from ridedesk.model.load import Load, collection_of
from ridedesk.model.records import Order, OrderLine
from ridedesk.model.schedule import Stop
from ridedesk.planning.evaluation.violations import load_units
from ridedesk.reports.papers.amounts import unit_text
from ridedesk.ui.appearance.theme import label
from ridedesk.ui.plan.texts import collected_text, goods_text, joined
from ridedesk.ui.widgets.dialogs import FormDialog


class SplitDialog(FormDialog):
    """Asks how much of each line of one of a stop's orders comes off the truck."""

    def __init__(self, parent: QWidget, stop: Stop) -> None:
        super().__init__(parent, tr("Split the order"), tr("Split off"))
        self._deliveries = [each for each in stop.deliveries if any(each.room)]
        self.order = QComboBox()
        self.order.addItems([joined(each.order.id, _amount_text(each)) for each in self._deliveries])
        self.amounts: dict[int, QDoubleSpinBox] = {}  # By the line's place in its order.
        self.result_label = label(role="muted")
        self._form = QFormLayout()
        self._form.addRow(tr("Order"), self.order)
        self.body.addLayout(self._form)
        self.body.addWidget(self.result_label)
        advice = tr("That part goes to the Unserved list. Drag it to another truck, or carry it to the next date.")
        self.body.addWidget(label(advice, "muted", wrap=True))
        self.order.currentIndexChanged.connect(self._offer_half)
        self._offer_half()

    @property
    def delivery(self) -> Delivery:
        return self._deliveries[self.order.currentIndex()]

    @property
    def quantities(self) -> list[float]:
        """How much of each of the order's lines comes off, as a `Part` counts it."""
        order, aboard = self.delivery.order, self.delivery.amounts
        quantities = [0.0] * len(aboard)
        for at, box in self.amounts.items():
            in_box = box.value() * whole_quantities(order)[at] / _size(order, order.lines[at])[0]
            in_pieces = round(in_box / piece) * piece if (piece := piece_sizes(order)[at]) else in_box
            quantities[at] = aboard[at] if box.value() == box.maximum() else in_pieces
        return quantities

    def _offer_half(self) -> None:
        while self._form.rowCount() > 1:
            self._form.removeRow(1)
        self.amounts = {}
        order = self.delivery.order
        if len(order.lines) > 1:
            self._form.addRow(label(tr("Amount to take off")))
        lines = zip(order.lines, self.delivery.amounts, whole_quantities(order), strict=True)
        for at, (line, aboard, whole) in enumerate(lines):
            if aboard:
                size, unit = _size(order, line)
                most = size * aboard / whole
                in_pieces = line.quantity >= 1 or size >= 100 or size == order.collect_units
                box = QDoubleSpinBox(decimals=0 if in_pieces and round(most, 2).is_integer() else 2, maximum=most)
                box.setSuffix(f" {unit}")
                box.setValue(most // 2 if in_pieces else most / 2)
                box.valueChanged.connect(self._show_result)
                caption = line.product if len(order.lines) > 1 else ""
                self._form.addRow(label(caption or tr("Amount to take off")), box)
                self.amounts[at] = box
        boxes = list(self.amounts.values())
        for first, second in pairwise([self.order, *boxes]):
            self.setTabOrder(first, second)
        boxes[0].setFocus()
        boxes[0].selectAll()
        self._show_result()

    def _show_result(self) -> None:
        off = Delivery.of(self.delivery.order, self.quantities)
        amounts = {"off": _amount_text(off) or 0, "stays": _amount_text(self.delivery.minus(off)) or 0}
        self.result_label.setText(tr("Comes off: {off}\nStays: {stays}").format(**amounts))


def _amount_text(delivery: Delivery) -> str:
    return goods_text(delivery.lines) or collected_text([delivery])


def _size(order: Order, line: OrderLine) -> tuple[float, str]:
    """The whole line's size and its unit: its quantity, or else its kg or m³, or else what the order collects."""
    kg, m3, units = load_units()
    collected = collection_of(order) if len(order.lines) == 1 else Load()
    sizes = (
        *((line.quantity, unit_text(line) or units), (collected.units, units)),
        *((line.weight_kg, kg), (line.volume_m3, m3), (collected.weight_kg, kg), (collected.volume_m3, m3)),
    )
    return next((size for size in sizes if size[0]), (1.0, ""))
