"""The rules for a typed product."""

from collections.abc import Sequence

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.records import Product
from ridedesk.model.units import unusable_conversions


def check_conversions(entered: Sequence[Product]) -> None:
    """Raise `UserError` if one of these products has Other units that cannot be used."""
    for product in entered:
        for text in unusable_conversions(product.unit, product.other_units):
            message = tr("“{text}” does not lead to the Unit of {product}. Write it like 30 egg = 1 tray.")
            raise UserError(message.format(text=text, product=product.name))
