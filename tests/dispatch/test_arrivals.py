from dataclasses import replace
from datetime import timedelta

import pytest

from ridedesk.dispatch.arrivals import arrival_times, set_arrival_times
from ridedesk.dispatch.issuing import issue
from ridedesk.dispatch.status import Status, status_of
from ridedesk.model.dispatch import Undelivered
from ridedesk.model.driving import DrivenLeg
from ridedesk.model.plan import Vehicle
from ridedesk.model.records import Outcome, Place
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.planning.week.optimise import whole_span
from ridedesk.planning.week.snapshot import read_week
from tests.days import DATE, north

TRUCK = Vehicle(1, 1)


def arrive(project, *minutes_late):
    revision = project.latest_revision(DATE)
    stops = zip(revision.schedule.routes[0].stops(), minutes_late, strict=True)
    times = {
        (TRUCK, n): round(stop.arrive_s + 60 * late) for n, (stop, late) in enumerate(stops, 1) if late is not None
    }
    with project.change("Close") as change:
        set_arrival_times(project, change, revision, times)
    assert arrival_times(project, DATE) == times
    return [(leg.start, leg.end, leg.minutes) for leg in project.driven_legs()]


def drive(project, factor):
    with project.change("Import") as change:
        for km in range(10, 70, 10):
            change.put(DrivenLeg("A", "B", factor * km, places=(Place(**north(0)), Place(**north(km)))))


def test_arrivals_give_legs_and_closing_again_replaces_them(issued):
    assert arrive(issued, 5, 12) == [("Main", "Shop A", 15), ("Shop A", "Shop B", 17)]
    assert arrive(issued, 2, None) == [("Main", "Shop A", 12)]
    assert arrive(issued, None, 3) == []


def test_no_leg_comes_of_times_out_of_order_or_from_a_stop_that_took_nothing(issued):
    assert arrive(issued, 30, 0) == [("Main", "Shop A", 40)]
    with issued.change("Mark") as change:
        change.put(Undelivered(DATE, 1, Outcome.FAILED))
    assert arrive(issued, 0, 0) == [("Main", "Shop A", 10)]


def test_what_is_learnt_leaves_an_issued_date_alone_and_corrects_the_next(issued):
    before = evaluate(issued.day(DATE), issued.plan(DATE))
    drive(issued, 1.5)
    day = issued.day(DATE)
    assert (evaluate(day, issued.plan(DATE)), issued.plan(DATE).basis) == (before, day.fingerprint)
    assert (status_of(issued, DATE), issued.day(DATE + timedelta(1)).correction.factor) == (Status.ISSUED, 1.5)
    assert whole_span(read_week(issued, DATE, 3)).correction.factor == 1.5
    issued.undo()
    assert issued.day(DATE + timedelta(1)).correction.factor == 1


def test_a_draft_follows_what_is_learnt_and_keeps_it_once_issued(planned):
    drive(planned, 1.5)
    assert planned.plan(DATE).basis != planned.day(DATE).fingerprint
    assert next(issue(planned, DATE).schedule.routes[1].stops()).arrive_s == pytest.approx(6.75 * 3600)
    drive(planned, 2)
    assert (status_of(planned, DATE), planned.day(DATE).correction.factor) == (Status.ISSUED, 1.5)
    with planned.change("Settings") as change:
        change.put(replace(planned.settings(), speed_kmh=30))
    assert planned.day(DATE).correction == planned.lesson().correction
