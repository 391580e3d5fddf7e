"""What stays the same from day to day: the usual routes, and the recent plans that they are learnt from."""

import datetime
import math
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from ridedesk.model.book import CustomerBook
from ridedesk.model.dispatch import Driver
from ridedesk.model.plan import Vehicle
from ridedesk.model.records import Order, Place, name_key

COLOURS = 8
RECENT_DATES = 14  # So many issued dates are learnt from: enough for a shop that orders weekly to be in two.


@dataclass(frozen=True, slots=True)
class UsualRoute:
    """A row of the Routes page. Its customers name it as their Usual route. With no `type_uid`, any truck will do."""

    name: str
    type_uid: int = 0
    number: int = 0
    colour: int | None = None
    driver: str = ""
    phone: str = ""
    plate: str = ""
    deleted: bool = False  # Its row stays, or the last route to go would be learnt again from the issued plans.
    uid: int = 0

    @property
    def vehicle(self) -> Vehicle | None:
        return Vehicle(self.type_uid, self.number) if self.type_uid else None


class PastStop(NamedTuple):
    """A stop of an issued plan. The name and the code are in the form of `name_key`."""

    customer: str
    code: str
    place: Place
    start_s: float


class PastRoute(NamedTuple):
    """A route of an issued plan."""

    vehicle: Vehicle
    name: str
    colour: int
    driver: Driver | None
    stops: tuple[PastStop, ...]
    cost: float


@dataclass(frozen=True)
class PastDay:
    """A date's latest revision, which is unpacked only when its routes are asked for."""

    date: datetime.date
    revision_uid: int
    unpack: Callable[[], tuple[PastRoute, ...]] = field(compare=False, repr=False)

    @cached_property
    def routes(self) -> tuple[PastRoute, ...]:
        return self.unpack()


@dataclass(frozen=True)
class Habits:
    """What one date is expected to be like: the Routes page's rows, and the issued dates before it, the latest first.

    `book` is there only if a customer in it has a Usual route.
    """

    routes: tuple[UsualRoute, ...] = ()
    past: tuple[PastDay, ...] = ()
    book: CustomerBook | None = None
    is_edited: bool = False  # Whether the Routes page has ever had a row.

    def route_of(self, order: Order) -> str:
        """The Usual route that the order or its customer gives."""
        customer = self.book.customer_of(order) if self.book else None
        return order.usual_route or (customer.usual_route if customer else "")

    def route_named(self, name: str) -> UsualRoute | None:
        return self._by_name.get(name_key(name))

    def past_routes(self) -> Iterator[PastRoute]:
        """Every recent route, the latest first."""
        return (route for day in self.past for route in day.routes)

    def colour(self, name: str, vehicle: Vehicle) -> int | None:
        """The colour that a route is known by: its own, or the one that its name or else its truck last had."""
        if (own := self.route_named(name)) and own.colour is not None:
            return own.colour
        if not self.past:
            return None
        key = name_key(name), vehicle
        if key not in self._colours:
            named = (each.colour for each in self.past_routes() if name and name_key(each.name) == key[0])
            driven = (each.colour for each in self.past_routes() if each.vehicle == vehicle)
            self._colours[key] = next(named, next(driven, None))
        return self._colours[key]

    @cached_property
    def _by_name(self) -> dict[str, UsualRoute]:
        return {name_key(route.name): route for route in self.routes}

    @cached_property
    def _colours(self) -> dict[tuple[str, Vehicle], int | None]:
        return {}


class RouteOnMap(NamedTuple):
    """What a route's colour is chosen by. `middle` is the middle stop of its first trip."""

    vehicle: Vehicle
    colour: int | None
    depot_uid: int
    depot: Place
    middle: Place

    @property
    def bearing(self) -> float:
        return math.atan2(self.middle.latitude - self.depot.latitude, self.middle.longitude - self.depot.longitude)


def dealt_colours(routes: Iterable[RouteOnMap]) -> dict[Vehicle, int]:
    """Each route's colour. One that has none gets the least used of those that its neighbours lack."""
    ring = sorted(routes, key=lambda route: (route.depot_uid, route.bearing, route.vehicle))
    colours = {route.vehicle: route.colour % COLOURS for route in ring if route.colour is not None}
    used = Counter(colours.values())
    for at, route in enumerate(ring):
        if route.vehicle not in colours:
            beside = {colours.get(ring[(at + step) % len(ring)].vehicle) for step in (-2, -1, 1, 2)}
            colours[route.vehicle] = min((each in beside, used[each], each) for each in range(COLOURS))[2]
            used[colours[route.vehicle]] += 1
    return colours
