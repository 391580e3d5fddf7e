"""The dialog that splits an order by hand."""

from PySide6.QtWidgets import QComboBox, QDoubleSpinBox, QFormLayout, QWidget

from ridedesk.language import tr
from ridedesk.model.records import Order
from ridedesk.model.schedule import Delivery, Stop
from ridedesk.planning.evaluation.reasons import load_text
from ridedesk.planning.evaluation.violations import load_units
from ridedesk.ui.appearance.theme import label
from ridedesk.ui.plan.texts import joined
from ridedesk.ui.widgets.dialogs import FormDialog


class SplitDialog(FormDialog):
    """Asks how much of which of a stop's orders comes off the truck."""

    def __init__(self, parent: QWidget, stop: Stop) -> None:
        super().__init__(parent, tr("Split the order"), tr("Split off"))
        self._deliveries = [each for each in stop.deliveries if any(each.room)]
        self.order = QComboBox()
        self.order.addItems([joined(each.order.id, load_text(each)) for each in self._deliveries])
        self.amount = QDoubleSpinBox()
        form = QFormLayout()
        form.addRow(tr("Order"), self.order)
        form.addRow(tr("Amount to take off"), self.amount)
        self.body.addLayout(form)
        advice = tr("That part goes to the Unserved list. Drag it to another truck, or carry it to the next date.")
        self.body.addWidget(label(advice, "muted", wrap=True))
        self.order.currentIndexChanged.connect(self._offer_half)
        self._offer_half()

    @property
    def delivery(self) -> Delivery:
        return self._deliveries[self.order.currentIndex()]

    @property
    def share(self) -> float:
        """The share of the whole order that comes off."""
        return self.amount.value() / _measure(self.delivery.order)[0]

    def _offer_half(self) -> None:
        whole, unit = _measure(self.delivery.order)
        aboard = whole * self.delivery.share
        self.amount.setDecimals(0 if self.delivery.order.units >= 1 or whole >= 100 else 2)
        self.amount.setSuffix(f" {unit}")
        self.amount.setRange(0, aboard)
        self.amount.setValue(aboard / 2)
        self.amount.setFocus()
        self.amount.selectAll()


def _measure(order: Order) -> tuple[float, str]:
    """The order's size and its unit: in units if it has any, since those stay whole, or else in kg or m³."""
    size, (kg, m3, units) = Delivery(order).room, load_units()
    measures = (size.units, order.unit or units), (size.weight_kg, kg), (size.volume_m3, m3)
    return next(measure for measure in measures if measure[0])
