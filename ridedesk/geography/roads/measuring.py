"""Measuring a day's legs and tracing their lines. Both block, so the window calls them from another thread."""

import math
import os
import threading
from collections.abc import Collection, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress

from ridedesk.errors import UserError
from ridedesk.geography.roads import cache, preparing
from ridedesk.geography.roads.detail import Detail
from ridedesk.geography.roads.embedded import embedded_router
from ridedesk.geography.roads.measured_legs import MeasuredLegs
from ridedesk.geography.roads.router import Router
from ridedesk.geography.roads.server import Server
from ridedesk.geography.roads.work import POLL_S, Step, StoppedError, Work
from ridedesk.language import tr
from ridedesk.model.day import MAX_STOPS, Day
from ridedesk.model.records import Place
from ridedesk.model.roads import Pair, Roads, Source

_LINES_AT_ONCE = 100
_SURVEYS_IN_MEMORY = 2
_NOTHING = MeasuredLegs()

_surveys: dict[str, MeasuredLegs] = {}
_one_at_a_time = threading.Lock()


class NotAllowedError(UserError):
    pass


def survey_of(roads: Roads) -> MeasuredLegs:
    """What is in memory. It never waits."""
    return _NOTHING if roads.source == Source.STRAIGHT else _surveys.get(roads.key, _NOTHING)


def measure(day: Day, work: Work, traced: Collection[Pair] = ()) -> None:
    """Bring every leg between the day's places into `survey_of`, and the lines of those `traced`.

    Returns early when stopped. Raises `UserError` where the map or server cannot give them.
    """
    roads, places = day.settings.roads, day.places
    if roads.source == Source.STRAIGHT or not day.depots:
        return
    if address := cache.address_to_allow(roads):
        message = tr("This project takes its distances from {address}, which has not been allowed on this PC.")
        raise NotAllowedError(message.format(address=address))
    if len(places) > MAX_STOPS + len(day.depots):
        message = tr("This day has {stops:,} stops, and the limit is {limit:,}. Plan it as two dates or two projects.")
        raise UserError(message.format(stops=len(places) - len(day.depots), limit=MAX_STOPS))
    with suppress(StoppedError), _turn(work):
        survey = _opened(roads, places, work)
        if not survey.covers(places):
            with _router(roads, survey, work) as router:
                survey = survey.extended(places, router, work)
            survey.save()
        _check_depots(day, survey)
        _remember(roads, survey)
        _trace(roads, survey, traced, work)


@contextmanager
def _turn(work: Work) -> Iterator[None]:
    while not _one_at_a_time.acquire(timeout=POLL_S):
        work.check()
    try:
        yield
    finally:
        _one_at_a_time.release()


def _opened(roads: Roads, places: Sequence[Place], work: Work) -> MeasuredLegs:
    if roads.source == Source.MAP:
        preparing.check_unchanged(roads)
        folder = preparing.prepared_folder(roads, places) or preparing.prepare(roads, places, work)
    else:
        folder = cache.root() / roads.key
    with suppress(OSError):
        os.utime(folder)  # Its date tells that it is in use.
    known = survey_of(roads)
    return known if known.folder == folder else MeasuredLegs.load(folder, Detail.load(folder))


def _router(roads: Roads, survey: MeasuredLegs, work: Work) -> AbstractContextManager[Router]:
    if roads.source == Source.SERVER:
        return nullcontext(Server(roads.server, work))
    assert survey.folder
    preparing.check_installed()
    return embedded_router(survey.folder, work)


def _check_depots(day: Day, survey: MeasuredLegs) -> None:
    roads = day.settings.roads
    gap_km = min(survey.access[depot.place].nearest_km for depot in day.depots)
    if gap_km > roads.reach_km:
        message = tr(
            "{source} has no road within {km:,.1f} km of any depot. Check that it covers their country, "
            "and check their places."
        )
        source = roads.map_file if roads.source == Source.MAP else roads.server
        raise UserError(message.format(source=source, km=math.floor(10 * gap_km) / 10))


def _remember(roads: Roads, survey: MeasuredLegs) -> None:
    _surveys[roads.key] = survey
    for key in [key for key in _surveys if key != roads.key][: max(0, len(_surveys) - _SURVEYS_IN_MEMORY)]:
        del _surveys[key]


def _trace(roads: Roads, survey: MeasuredLegs, pairs: Collection[Pair], work: Work) -> None:
    wanted = [pair for pair in pairs if pair not in survey.lines]
    if not wanted:
        return
    with _router(roads, survey, work) as router:
        for done in range(0, len(wanted), _LINES_AT_ONCE):
            work.report(Step.TRACING, done / len(wanted))
            legs = wanted[done : done + _LINES_AT_ONCE]
            survey.lines.update(zip(legs, router.lines(legs), strict=True))
