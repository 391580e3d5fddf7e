import datetime
from dataclasses import replace

import pytest

from ridedesk.model.schedule import Revision
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.reports.papers.selection import Selection, selected_papers
from ridedesk.reports.plan_version import PlanVersion
from ridedesk.reports.revisions import Difference, current_version, route_changes
from tests.days import DATE, amended, day, order, plan, route, truck

NOW = datetime.datetime(2030, 3, 3, 16, 30)
ORDERS = [order("A", 10), order("B", 20), order("C", 30)]
FLEET = [truck("4W", count=2, carrier="North"), truck("6W", count=2, carrier="South")]
ROUTES = [route(1, [1]), route(1, [2], number=2), route(2, [3])]


def scheduled(orders=ORDERS, fleet=FLEET, routes=ROUTES):
    return evaluate(day(orders, fleet), plan(*routes))


ISSUED = Revision(DATE, 1, NOW, scheduled())


def changes_to(schedule):
    return [(change, route.label) for change, route in route_changes(PlanVersion.of(ISSUED), PlanVersion(schedule))]


def test_a_lock_leaves_the_plan_as_issued():
    locked = scheduled(routes=[replace(each, locked=True) for each in ROUTES])
    assert current_version(locked, [ISSUED]).full_name == "Revision 1, issued 3 Mar 2030 16:30"


def test_a_new_price_makes_a_draft_but_changes_no_sheet():
    dearer = scheduled(fleet=[replace(kind, cost_per_km=9) for kind in FLEET])
    assert (current_version(dearer, [ISSUED]).full_name, changes_to(dearer)) == ("Draft, not issued", [])


@pytest.mark.parametrize("edit", [{"phone": "081"}, {"note": "Ring"}, {"weight_kg": 2}, {"longitude": 103.001}])
def test_an_edit_to_one_order_changes_its_sheet_alone(edit):
    edited = scheduled([ORDERS[0], amended(ORDERS[1], **edit), ORDERS[2]])
    assert (current_version(edited, [ISSUED]).number, changes_to(edited)) == (0, [(Difference.CHANGED, "4W #2")])


def test_a_route_moved_to_another_truck_is_new_there_and_cancelled_here():
    moved = scheduled(routes=[ROUTES[0], route(2, [2], number=2), ROUTES[2]])
    assert changes_to(moved) == [(Difference.NEW, "6W #2"), (Difference.CANCELLED, "4W #2")]


def test_a_reprint_has_the_notice_the_sheets_that_differ_and_the_depots_whole_list():
    moved = PlanVersion(scheduled(routes=[route(1, [1, 2]), ROUTES[2]]))
    notice, sheet, loading = selected_papers(moved, Selection(since=PlanVersion.of(ISSUED)))
    assert [row.cells[0] for row in notice.rows] == ["4W #1", "4W #2"]
    assert (sheet.title, sheet.subject) == ("Route sheet", "4W #1")
    assert len(loading.rows) == 3  # Both trucks, and the total.


def test_a_carrier_is_told_nothing_of_anothers_changes():
    moved = PlanVersion(scheduled(routes=[route(1, [1, 2]), ROUTES[2]]))
    assert not list(selected_papers(moved, Selection(carrier="South", since=PlanVersion.of(ISSUED))))
