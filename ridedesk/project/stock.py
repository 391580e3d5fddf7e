"""The links that a row of stock keeps: to its depot, and to the one stored row that it stands for."""

from dataclasses import replace

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.products import ProductList
from ridedesk.model.records import Depot, Product, Stock, name_key
from ridedesk.model.stock import stock_key
from ridedesk.project.storage import Storage


def linked_stock(storage: Storage, row: Stock) -> Stock:
    """The row with its depot and product spelt as their own records are. A new one takes the place of its twin."""
    depot = next((each for each in storage.records(Depot) if name_key(each.name) == name_key(row.depot)), None)
    if depot is None:
        raise UserError(tr("There is no depot called {name}. Add the depot first.").format(name=row.depot))
    listed = ProductList(storage.records(Product)).find(row.product) if row.product else None
    row = replace(row, depot=depot.name, product=listed.name if listed else row.product)
    if row.uid:
        return row
    alike = storage.records(Stock, "depot = ? AND date IS ?", row.depot, row.date and str(row.date))
    return replace(row, uid=next((each.uid for each in alike if stock_key(each) == stock_key(row)), 0))
