"""The benchmarks' distributor: 6 depots, 250 trucks and 500 orders of one product each.

It was the sample of format 2. It is kept as a file, so that figures stay comparable when the sample changes.
"""

from dataclasses import replace
from pathlib import Path

from ridedesk.project.project import Project

FILE = Path(__file__).with_name("distributor.ridedesk")


def fill_with_distributor(project, date):
    with Project.in_memory(FILE) as kept, project.change("Load the distributor") as change:
        change.put(kept.settings())
        for record in (*kept.carriers(), *kept.depots(), *kept.fleet(), *kept.rates(), *kept.customers()):
            change.put(replace(record, uid=0))
        for order in kept.orders(*kept.dates()):
            change.put(replace(order, date=date, uid=0))
