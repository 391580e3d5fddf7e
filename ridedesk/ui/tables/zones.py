"""Showing the price zone that a customer or an order takes from its district or province."""

from collections.abc import Iterable
from dataclasses import replace
from typing import TypeVar

from ridedesk.language import tr
from ridedesk.model.columns import CUSTOMERS, Column
from ridedesk.model.records import Customer, Order, Rate
from ridedesk.planning.evaluation.zones import zone_index

R = TypeVar("R", Customer, Order)


class ZoneLookup:
    """The zones that a project's rates name. With no such rates it does nothing."""

    def __init__(self, rates: Iterable[Rate]) -> None:
        self._zones = tuple(dict.fromkeys(rate.zone for rate in rates if rate.zone))

    @property
    def columns(self) -> set[Column]:
        """The Zone column, if there are zones to show. Finding out row by row would mean reading every address."""
        return {column for column in CUSTOMERS.columns if column.field == "zone" and self._zones}

    def with_zone(self, record: R) -> R:
        """The record with the zone that it is in, if it gives none itself."""
        if record.zone or not self._zones:
            return record
        where = Order("", "", latitude=record.latitude, longitude=record.longitude, address=record.address)
        index = zone_index(self._zones, where)
        return record if index is None else replace(record, zone=self._zones[index])

    @staticmethod
    def hint() -> str:
        return tr("From the district or province. Type here to correct it.")
