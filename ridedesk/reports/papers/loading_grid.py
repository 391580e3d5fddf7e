"""The loader's sheet: a grid for each depot, with trucks down and products across."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ridedesk.language import tr
from ridedesk.model.records import OrderLine
from ridedesk.model.schedule import RouteSchedule, Trip
from ridedesk.reports.papers import phrases
from ridedesk.reports.papers.amounts import weight_and_volume
from ridedesk.reports.papers.paper import Fact, Heading, Paper, Row, RowStyle, Value, ValueKind, number_width
from ridedesk.reports.papers.phrases import joined
from ridedesk.reports.papers.product_columns import ProductColumn, product_columns, quantities
from ridedesk.reports.plan_version import PlanVersion

_MOST_PRODUCTS = 12  # Across one page. The rest go on a further grid.
_PAGE_WIDTH, _LEAST_FOR_TRUCK = 100, 24  # In characters.


class _Loading(NamedTuple):
    truck: str
    trip: Trip
    lines: list[OrderLine]


def loading_grids(version: PlanVersion) -> Iterator[Paper]:
    """Make the grid of each depot that has routes. It has a row for each trip, in the order that they are loaded."""
    for depot, part in version.by_depot().items():
        loadings = [
            _Loading(_truck_text(route, number), trip, phrases.lines_at(trip.stops))
            for route in part.schedule.routes
            for number, trip in enumerate(route.trips, 1)
        ]
        loadings.sort(key=lambda each: each.trip.loading_s)
        products = product_columns([line for each in loadings for line in each.lines])
        grids = max(1, math.ceil(len(products) / _MOST_PRODUCTS))
        across = math.ceil(len(products) / grids)
        for index in range(grids):
            subject = f"{depot} ({index + 1}/{grids})" if grids > 1 else depot
            yield _grid(part, subject, loadings, products[index * across : (index + 1) * across])


def _grid(version: PlanVersion, subject: str, loadings: Sequence[_Loading], products: Sequence[ProductColumn]) -> Paper:
    lines, routes = [line for each in loadings for line in each.lines], version.schedule.routes
    load = weight_and_volume(lines)
    totals = quantities(products, lines)
    times = [Heading(tr("Load at"), 9, ValueKind.CLOCK), Heading(tr("Leave at"), 9, ValueKind.CLOCK)]
    headed = [product.heading(total or 0) for product, total in zip(products, totals, strict=True)]
    figures = [
        *(heading._replace(width=max(each.width for each in headed)) for heading in headed),
        Heading(tr("Weight kg"), max(9, number_width(load.weight_kg, ValueKind.COUNT)), ValueKind.COUNT, optional=True),
        *[Heading(tr("Volume m³"), 9, ValueKind.AMOUNT)] * bool(load.volume_m3),
        Heading(tr("Loaded"), 8, ValueKind.CHECKBOX),
    ]
    room = _PAGE_WIDTH - sum(heading.width for heading in (*times, *figures))

    def amounts(lines: Sequence[OrderLine]) -> list[Value]:
        own = weight_and_volume(lines)
        return [*quantities(products, lines), own.weight_kg or None, *[own.volume_m3] * bool(load.volume_m3)]

    rows = [Row([each.truck, each.trip.loading_s, each.trip.leave_s, *amounts(each.lines)]) for each in loadings]
    rows.append(Row([tr("Total"), None, None, *(each or "" for each in amounts(lines))], RowStyle.TOTAL))
    facts = [
        Fact(tr("Date"), version.schedule.date),
        Fact(tr("Vehicles"), len(routes), ValueKind.COUNT),
        Fact(tr("Trips"), len(loadings), ValueKind.COUNT),
        Fact(tr("Loaded by"), None),
    ]
    headings = [Heading(tr("Truck"), max(_LEAST_FOR_TRUCK, room)), *times, *figures]
    notes = phrases.midnight_notes(routes)
    return Paper(tr("Loading sheet"), subject, facts, headings, rows, notes, is_form=True).trimmed()


def _truck_text(route: RouteSchedule, number: int) -> str:
    """The route's name, and under it what tells the loader which truck that is."""
    which = tr("Trip {number} of {trips}").format(number=number, trips=len(route.trips)) if route.trips[1:] else ""
    who = joined(route.driver.plate, route.driver.name) if route.driver else ""
    return joined(" ".join(route.title.split()), joined(which, who or route.kind.carrier), separator="\n")
