"""What a project holds that an import is compared with."""

import datetime
from dataclasses import dataclass
from typing import Self

from ridedesk.importing.merging.proposal import Options
from ridedesk.importing.rows.batch import Batch
from ridedesk.model.records import Carrier, Customer, Depot, Order, VehicleType
from ridedesk.project.project import Project


@dataclass(frozen=True)
class ProjectSnapshot:
    """A copy of the project's records, safe on another thread, with the orders of each date the batch might touch."""

    depots: tuple[Depot, ...]
    carriers: tuple[Carrier, ...]
    fleet: tuple[VehicleType, ...]
    customers: tuple[Customer, ...]
    orders: dict[datetime.date, tuple[Order, ...]]

    @classmethod
    def of(cls, project: Project, batch: Batch, options: Options) -> Self:
        dates = {date for entry in batch.entries for date in (entry.values.get("date"), entry.draft.stated_date)}
        dates |= {options.date, options.tomorrow}
        orders = {date: project.orders(date) for date in project.dates() if date in dates}
        return cls(project.depots(), project.carriers(), project.fleet(), project.customers(), orders)
