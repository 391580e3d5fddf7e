"""Small weeks for tests. They start on a Monday."""

import datetime

from ridedesk.dispatch.storing import store_week
from ridedesk.planning.search.options import RunOptions
from ridedesk.planning.week.optimise import optimise_week
from ridedesk.planning.week.snapshot import read_week
from tests.days import DATE

MON, TUE, WED, THU, FRI = (DATE + datetime.timedelta(days) for days in range(5))
OPTIONS = RunOptions(generations=6, workers=1)


def save(project, before, after):
    store_week(project, "Week", before, after)


def planned(project, first=MON, count=3, options=OPTIONS, **more):
    """Plan the dates, store the result, and read them again."""
    week = read_week(project, first, count)
    save(project, week, optimise_week(week, options, **more))
    return read_week(project, first, count)


def dates_of(project):
    """Each order's date, by its number."""
    return {order.id: date for date in project.dates() for order in project.orders(date)}
