"""Measuring a day's legs and tracing their lines. Both block, so the window calls them from another thread."""

import math
import os
import threading
from collections.abc import Collection, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from dataclasses import replace

from ridedesk.errors import UserError
from ridedesk.geography.roads import cache, preparing
from ridedesk.geography.roads.embedded import embedded_router
from ridedesk.geography.roads.local_map import LocalMap
from ridedesk.geography.roads.measured_legs import MeasuredLegs
from ridedesk.geography.roads.progress import POLL_S, RoadStep, RoadTask, StoppedError
from ridedesk.geography.roads.router import Router
from ridedesk.geography.roads.server import Server
from ridedesk.language import tr
from ridedesk.model.day import MAX_STOPS, Day
from ridedesk.model.records import Place
from ridedesk.model.roads import Pair, Roads, Source

_WIDER_MARGINS_KM = (150, 600)
_ROUGH_REACH_KM = 10  # A depot that was placed from its address may be this much further from a road.
_SOURCES_IN_MEMORY = 2
_NO_LEGS = MeasuredLegs()

_legs_by_source: dict[str, MeasuredLegs] = {}
_lock = threading.Lock()


class NotAllowedError(UserError):
    """The project names a server or network share that this user has not allowed."""


def measured_legs_of(roads: Roads) -> MeasuredLegs:
    """Return the legs that are in memory for this map or server, without measuring or waiting."""
    return _NO_LEGS if roads.source == Source.STRAIGHT else _legs_by_source.get(roads.key, _NO_LEGS)


def measure(day: Day, work: RoadTask, traced: Collection[Pair] = (), further: Collection[Pair] = ()) -> None:
    """Bring every leg between the day's places into `measured_legs_of`, and the lines of those `traced`.

    The ends of `further` legs count among its places. Returns early when stopped.
    Raises `UserError` where the map or server cannot give them.
    """
    roads = day.settings.roads
    places = list(dict.fromkeys([*day.places, *(place for pair in sorted(further) for place in pair)]))
    if roads.source == Source.STRAIGHT or not (day.depots or further):
        return
    if address := cache.address_to_allow(roads):
        message = tr("This project takes its distances from {address}, which has not been allowed on this PC.")
        raise NotAllowedError(message.format(address=address))
    if len(places) > MAX_STOPS + len(day.depots):
        message = tr("This day has {stops:,} stops, and the limit is {limit:,}. Plan it as two dates or two projects.")
        raise UserError(message.format(stops=len(places) - len(day.depots), limit=MAX_STOPS))
    with suppress(StoppedError), _measuring_lock(work):
        measured = _completed(roads, _load_legs(roads, places, work), places, work)
        for margin_km in _WIDER_MARGINS_KM:
            if _needs_wider_map(day, measured) and not preparing.has_margin(roads, places, margin_km):
                folder = preparing.prepare(roads, places, work, margin_km)
                measured = _completed(roads, MeasuredLegs.load(folder, LocalMap.load(folder)), places, work)
        if day.depots:
            _check_depots(day, measured)
        _remember(roads, measured)
        _trace(roads, measured, traced, work)


@contextmanager
def _measuring_lock(work: RoadTask) -> Iterator[None]:
    """Hold the lock that lets one thread measure at a time. Stopping the work ends the wait for it."""
    while not _lock.acquire(timeout=POLL_S):
        work.check()
    try:
        yield
    finally:
        _lock.release()


def _load_legs(roads: Roads, places: Sequence[Place], work: RoadTask) -> MeasuredLegs:
    """Return the legs measured so far, from memory or the cache. The map is prepared first if it must be."""
    if roads.source == Source.MAP:
        preparing.check_unchanged(roads)
        folder = preparing.prepared_folder(roads, places) or preparing.prepare(roads, places, work)
    else:
        folder = cache.root() / roads.key
    with suppress(OSError):
        os.utime(folder)  # Marks it as recently used, so that it is not cleared from the cache.
    known = measured_legs_of(roads)
    if known.folder == folder and (roads.source == Source.MAP or known.covers(places)):
        return known
    # A server's legs on disk may be more than those in memory, after a measuring that failed half way.
    saved = MeasuredLegs.load(folder, LocalMap.load(folder))
    return replace(saved, lines=known.lines) if known.folder == folder else saved


def _completed(roads: Roads, measured: MeasuredLegs, places: Sequence[Place], work: RoadTask) -> MeasuredLegs:
    """Return the legs with those that were missing between these places. What a failure leaves measured is saved."""
    if measured.covers(places):
        return measured
    with _router(roads, measured, work) as router:
        return measured.extended(places, router, work)


def _needs_wider_map(day: Day, measured: MeasuredLegs) -> bool:
    """Whether a place is cut off from a depot, and a road beyond the area that was cut out may join them."""
    roads = day.settings.roads
    if roads.source != Source.MAP or not measured.folder:
        return False
    depots = [depot.place for depot in day.depots]
    cut_off = [
        place
        for place in day.places
        if (access := measured.access[place]).nearest_km <= roads.reach_km
        and (access.used_km > roads.reach_km or not all(measured.joins(depot, place) for depot in depots))
    ]
    return bool(cut_off) and preparing.on_loose_end(measured.folder, cut_off + depots, roads.reach_km)


def _router(roads: Roads, measured: MeasuredLegs, work: RoadTask) -> AbstractContextManager[Router]:
    if roads.source == Source.SERVER:
        return nullcontext(Server(roads.server, work))
    assert measured.folder
    preparing.check_installed()
    return embedded_router(measured.folder, work)


def _check_depots(day: Day, measured: MeasuredLegs) -> None:
    """Raise `UserError` if no depot is within reach of a road."""
    roads = day.settings.roads
    gap_km = min(measured.access[depot.place].nearest_km for depot in day.depots)
    all_rough = all(depot.place in day.rough_places for depot in day.depots)
    if gap_km > roads.reach_km + _ROUGH_REACH_KM * all_rough:
        message = tr(
            "{source} has no road within {km:,.1f} km of any depot. Check that it covers their country, "
            "and check their places."
        )
        source = roads.map_file if roads.source == Source.MAP else roads.server
        raise UserError(message.format(source=source, km=math.floor(10 * gap_km) / 10))


def _remember(roads: Roads, measured: MeasuredLegs) -> None:
    """Keep these legs in memory, and drop those of the oldest other sources."""
    _legs_by_source[roads.key] = measured
    others = [key for key in _legs_by_source if key != roads.key]
    for key in others[: max(0, len(_legs_by_source) - _SOURCES_IN_MEMORY)]:
        del _legs_by_source[key]


def _trace(roads: Roads, measured: MeasuredLegs, pairs: Collection[Pair], work: RoadTask) -> None:
    """Add the road line of each pair that has none yet."""
    wanted = [pair for pair in pairs if pair not in measured.lines]
    if not wanted:
        return
    with _router(roads, measured, work) as router:
        for done in range(0, len(wanted), router.lines_at_once):
            work.report(RoadStep.TRACING, done / len(wanted))
            legs = wanted[done : done + router.lines_at_once]
            measured.lines.update(zip(legs, router.lines(legs), strict=True))
