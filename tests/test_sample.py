import pytest

from ridedesk.planning.routes.listed import listed_schedule
from ridedesk.project.project import Project
from ridedesk.reports.papers.paper import PaperSize
from ridedesk.reports.papers.selection import Papers, Selection
from ridedesk.reports.plan_version import PlanVersion
from ridedesk.sample import fill_with_sample
from ridedesk.ui.appearance.fonts import load_fonts
from ridedesk.ui.printing.document import lay_out
from tests.days import DATE


@pytest.fixture(scope="module")
def own_plan():
    with Project.in_memory() as project:
        fill_with_sample(project, DATE)
        return listed_schedule(project.day(DATE))


def test_the_offices_own_routes_serve_every_shop_and_break_no_rule(own_plan):
    assert (own_plan.unserved, own_plan.violations) == ((), [])
    assert sum(len(trip.stops) for route in own_plan.routes for trip in route.trips) == 500


def test_a_route_of_up_to_fourteen_stops_and_each_depot_have_one_page(qapp, own_plan):
    load_fonts()
    version = PlanVersion(own_plan)
    short = version.only(route for route in own_plan.routes if len(route.trips[0].stops) <= 14)
    assert len(lay_out(short, Selection(Papers.ROUTE_SHEETS), PaperSize.A4)) == len(short.schedule.routes) > 30
    assert len(lay_out(version, Selection(Papers.LOADING_LISTS), PaperSize.A4)) == 6
