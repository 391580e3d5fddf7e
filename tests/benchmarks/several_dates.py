"""Six dates of the distributor's 500 orders, half of which may wait: the time to a whole first plan, and the memory.

python -m tests.benchmarks.several_dates [SECONDS]
"""

import datetime
import random
import sys
import time
from dataclasses import replace

import psutil

from ridedesk.planning.search.optimise import prepare_engine
from ridedesk.planning.search.options import RunOptions
from ridedesk.planning.week.comparing import day_by_day
from ridedesk.planning.week.evaluate import evaluate_week, saving
from ridedesk.planning.week.optimise import optimise_week
from ridedesk.planning.week.snapshot import read_week
from ridedesk.planning.week.texts import saving_text, totals_text
from ridedesk.project.project import Project
from tests.benchmarks.distributor import fill_with_distributor

MONDAY, DATES = datetime.date(2030, 3, 4), 6


def fill(project):
    """Every customer orders on every date. The distributor has no Last dates, so they are drawn here."""
    fill_with_distributor(project, MONDAY)
    chance, orders = random.Random(1), project.orders(MONDAY)
    with project.change("More dates") as change:
        for offset in range(DATES):
            for order in orders:
                last = min(DATES - 1, offset + chance.choice([0, 0, 1, 2]))
                dates = {"date": MONDAY + datetime.timedelta(offset), "last_date": MONDAY + datetime.timedelta(last)}
                change.put(replace(order, uid=0 if offset else order.uid, holding_cost=5.0, **dates))


def main(seconds):
    prepare_engine()
    with Project.in_memory() as project:
        fill(project)
        began, options, whole_s, memory = time.perf_counter(), RunOptions(seconds=seconds), [], []

        def note(progress):
            memory.append(psutil.Process().memory_info().rss)
            if not progress.unserved:
                whole_s.append(time.perf_counter() - began)

        week = read_week(project, MONDAY, DATES)
        schedule = evaluate_week(optimise_week(week, options, report=note))
    assert not schedule.unserved
    assert not any(day.violations for day in schedule.days)
    print(f"first whole plan {whole_s[0]:.1f} s; most memory seen {max(memory) / 1e6:,.0f} MB")
    print(totals_text(schedule))
    apart = day_by_day(week, RunOptions(seconds=seconds / DATES))
    print(saving_text(saving(schedule, evaluate_week(apart)), schedule.currency))


if __name__ == "__main__":
    main(float(sys.argv[1]) if sys.argv[1:] else 30)
