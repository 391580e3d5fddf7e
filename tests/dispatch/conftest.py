import pytest

from ridedesk.dispatch.issuing import issue
from ridedesk.model.records import Customer
from tests.days import DATE, at, day, north, order, plan, route, store, truck


@pytest.fixture
def planned(project):
    """4W #1 carries A and B, and 4W #2 carries C. D is on no truck. A's place and window are in the customer book."""
    orders = [order("A", 0, latitude=None, longitude=None), order("B", 20), order("C", 30), order("D", 40)]
    store(project, day(orders, [truck(count=3, carrier="Ace")]))
    with project.change("Optimise") as change:
        change.put(Customer("Shop A", **north(10), until_s=at("12:00")))
        change.put(plan(route(1, [1, 2]), route(1, [3], number=2), basis=project.day(DATE).fingerprint))
    return project


@pytest.fixture
def issued(planned):
    issue(planned, DATE)
    return planned
