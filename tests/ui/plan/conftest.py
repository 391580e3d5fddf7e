import threading
from dataclasses import replace

import pytest

from ridedesk.dispatch import replanning
from ridedesk.planning.search.options import Progress, Stage
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.optimising import runner
from ridedesk.ui.plan.page import PlanPage
from tests.days import DATE, day, order, plan, route, store, truck

DAY = day(
    [order(name, 10 * km, kg=300, longitude=103 + 0.1 * (km % 2)) for km, name in enumerate("ABCDE", 1)],
    [truck(count=2, carrier="Ace", fixed_cost=100, max_trips=2), truck("6W", 2000, carrier="Best", fixed_cost=300)],
)


class ScriptedEngine:
    """Stands in for the optimiser, so that a test decides when it compiles, what it finds and when it ends."""

    def __init__(self):
        self.routes = (route(2, [1, 3, 5, 4, 2]),)
        self.compiled, self.may_end = threading.Event(), threading.Event()
        self.compiled.set()
        self.calls = []

    def prepare(self, stop):
        while not (self.compiled.wait(0.005) or stop.is_set()):
            pass

    def optimise(self, day, options, *, previous, replan, report, stop):
        self.calls.append(
            {
                "day": day,
                "options": options,
                "previous": previous,
                "replan": replan,
                "untouched": {each.vehicle for each in day.clock.trucks},
            }
        )
        found = plan(*self.routes, basis=day.fingerprint)
        report(Progress(Stage.SEARCHING, 0.1, 0.1, 1, 500, 600, plan=found))
        report(Progress(Stage.SEARCHING, 0.2, 0.2, 2, 450, 700, reinitialised=True))
        while not (self.may_end.wait(0.005) or stop.is_set()):
            pass
        return found


@pytest.fixture
def engine(monkeypatch):
    scripted = ScriptedEngine()
    monkeypatch.setattr(replanning, "optimise", scripted.optimise)
    monkeypatch.setattr(runner, "prepare_engine", scripted.prepare)
    monkeypatch.setattr(runner, "engine_is_compiled", scripted.compiled.is_set)
    return scripted


@pytest.fixture
def blank_page(qtbot, project, engine):
    page = PlanPage(ProjectContext(project, DATE))
    qtbot.addWidget(page, before_close_func=PlanPage.shutdown)
    page.resize(1180, 620)
    with qtbot.waitActive(page):
        page.show()
        page.activateWindow()
    return page


@pytest.fixture
def unplanned_page(blank_page, project):
    store(project, DAY)
    return blank_page


@pytest.fixture
def page(qtbot, unplanned_page):
    """4W #1 carries A, B and C, and 4W #2 carries D. E is unserved, and the 6W is idle."""
    context = unplanned_page.context
    made = replace(plan(route(1, [1, 2, 3]), route(1, [4], number=2)), basis=context.day.fingerprint)
    context.change("Optimise", lambda change: change.put(made))
    qtbot.wait(10)
    return unplanned_page
