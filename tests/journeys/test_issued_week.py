"""A week in which things go wrong, with the real engine. The accounts must equal the statements that went out."""

import datetime
import random
from collections import defaultdict
from dataclasses import replace

import pytest
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from ridedesk.model.formats import date_text
from ridedesk.model.records import Outcome
from ridedesk.planning.editing.edits import OrdersToMove
from ridedesk.planning.search.optimise import prepare_engine
from ridedesk.project.project import Project
from ridedesk.reports.papers.statement import statements
from ridedesk.reports.plan_version import PlanVersion
from ridedesk.ui.accounts.page import AccountsPage
from ridedesk.ui.plan.optimising.options import save_options, saved_options
from ridedesk.ui.plan.view_model import visits_of
from tests.days import DATE, day, store, truck
from tests.journeys import hands
from tests.journeys.hands import Key, activate, answering, click, name_file, photograph, wait_until
from tests.ui.importing.steps import pick as pick_from

MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY = (DATE + datetime.timedelta(days) for days in range(5))
ORDERS = 10
FLEET = (
    truck(count=3, carrier="Ace", fixed_cost=300, cost_per_km=4.35),
    truck("6W", 1500, count=3, carrier="Best", fixed_cost=900, cost_per_km=6.15, cost_per_stop=12.5),
)


def choose(button):
    return lambda dialog: click(dialog, button)


class Planner:
    """Works the window, and files each date's latest statements as they are issued."""

    def __init__(self, window, folder):
        self.window, self.folder, self.space = window, folder, window.workspace
        self.context, self.page = self.space.context, self.space.plan
        self.filed = {}

    @property
    def status(self):
        return self.space.dates.badge.text()

    @property
    def routes(self):
        return {route.vehicle: route.trips for route in self.context.plan.routes}

    def press(self, within, text, *answers):
        activate(self.window)
        with answering(*answers):
            click(within, text)
        wait_until(lambda: not self.space.running, 60)

    def right_click(self, selection, text, *answers):
        """Choose a command from the menu of a route or a stop in the list."""
        activate(self.window)
        self.page.view_model.select(selection)
        routes = self.page.routes.list
        routes.customContextMenuRequested.emit(routes.visualItemRect(routes.row_of(selection)).center())
        menu = QApplication.activePopupWidget()
        entry = next(each for each in menu.actions() if each.text().startswith(text))
        with answering(*answers):
            QTest.mouseClick(menu, hands.LEFT, hands.PLAIN, menu.actionGeometry(entry).center())
        wait_until(lambda: not self.space.running, 60)

    def import_list(self, date, numbers, kg=350):
        chance, path = random.Random(f"{date}{numbers}"), self.folder / f"list {date:%a} {numbers[0]}.csv"
        places = (f"{chance.uniform(14.7, 15.3):.4f},{chance.uniform(102.7, 103.3):.4f}" for _ in numbers)
        rows = [f"{date:%a}-{n},Shop {date:%a} {n},{date},{at},{kg}" for n, at in zip(numbers, places, strict=True)]
        path.write_text("\n".join(["Order,Customer,Date,Latitude,Longitude,Weight kg", *rows]), encoding="utf-8")
        self.context.set_date(date)
        self.press(self.space.top_bar, "Import", name_file(path), self._accept_import)
        wait_until(lambda: self.space.imports.dialog is None)
        self.press(self.window, "Plan")

    def _accept_import(self, dialog):
        if self.context.revision:
            pick_from(
                dialog.questions.menu_for(0), f"Change the orders of {date_text(self.context.date, weekday=True)}"
            )
        wait_until(dialog.accept_button.isEnabled)
        click(dialog, "Import")

    def plan(self, date):
        self.import_list(date, range(ORDERS))
        self.press(self.space.top_bar, "Optimise")
        assert (self.status, self.context.schedule.unserved) == ("Draft", ())

    def issue(self):
        self.press(self.space.top_bar, "Issue", choose("Issue only"))
        assert self.status == "Issued"
        papers = statements(PlanVersion.of(self.context.revision))
        self.filed[self.context.date] = {paper.subject: paper.rows[-1].cells[-1] for paper in papers}

    def close(self):
        self.press(self.page, "Close the day", choose("Close the day"))
        assert self.status == "Closed"

    def open_table(self, title, field):
        """Go to a cell of the table's second row."""
        self.press(self.window, title)
        hands.click_cell(self.space.pages.currentWidget().view, 1, field)


@pytest.fixture
def planner(start, tmp_path):
    prepare_engine()
    save_options(replace(saved_options(), generations=2, workers=1))
    with Project.create(tmp_path / "Eggs.ridedesk") as project:
        store(project, day([], FLEET))
    window = start()
    window.session.open(tmp_path / "Eggs.ridedesk")
    return Planner(window, tmp_path)


def orders_of(trips):
    return {part.order_uid for trip in trips for part in trip}


def a_truck_breaks_down(planner):
    before = planner.routes
    broken = min(before)
    planner.right_click(OrdersToMove((), broken), "The truck has broken down", choose("Fit its stops in"))
    after = planner.routes
    assert (planner.status, planner.context.schedule.unserved) == ("Changed since issue", ())
    assert broken not in after
    for vehicle in before.keys() - {broken}:
        assert after[vehicle] == before[vehicle] or orders_of(after[vehicle]) > orders_of(before[vehicle])


def an_order_comes_late(planner):
    before = planner.routes
    planner.import_list(TUESDAY, [99], kg=40)
    assert planner.status == "Changed since issue"
    planner.press(planner.space.top_bar, "Optimise", choose("Only fit in new orders"))
    assert not planner.context.schedule.unserved
    assert sum(trips != before.get(vehicle) for vehicle, trips in planner.routes.items()) == 1


def a_delivery_fails(planner):
    visit = next(visits_of(planner.context.schedule.routes[0]))
    planner.right_click(visit.cargo, "Mark as failed")
    return visit.stop.deliveries[0].order


def an_order_is_cancelled(planner):
    count = len(planner.context.day.orders)
    planner.open_table("Orders", "weight_kg")
    planner.press(planner.space.pages.currentWidget(), "Delete rows", choose("Delete them"))
    planner.press(planner.window, "Plan")
    assert (planner.status, len(planner.context.day.orders)) == ("Changed since issue", count - 1)


def prices_rise(planner):
    cost = planner.page.headline.cost.value.text()
    planner.open_table("Fleet", "cost_per_km")
    hands.type_text("7.4")
    hands.press(Key.Key_Return)
    planner.press(planner.window, "Plan")
    assert planner.context.schedule.cost == planner.context.revision.schedule.cost
    assert (planner.status, planner.page.headline.cost.value.text()) == ("Issued", cost)


def column(table, title):
    at = next(index for index, heading in enumerate(table.paper.headings) if heading.title.startswith(title))
    return {row.cells[0]: row.cells[at] for row in table.paper.rows}


def test_every_total_of_the_accounts_equals_the_issued_statements(planner):
    planner.plan(MONDAY)
    planner.issue()
    a_truck_breaks_down(planner)
    planner.issue()
    planner.close()

    planner.plan(TUESDAY)
    planner.issue()
    an_order_comes_late(planner)
    planner.issue()
    failed = a_delivery_fails(planner)
    planner.close()
    assert failed.uid in planner.page.view_model.day.order_by_uid
    photograph(planner.window, "week-1-closed")

    planner.plan(WEDNESDAY)
    assert [each.outcome for each in planner.context.day.order_by_uid[failed.uid].history] == [Outcome.FAILED]
    planner.issue()
    an_order_is_cancelled(planner)
    planner.issue()
    prices_rise(planner)

    planner.plan(THURSDAY)
    planner.issue()
    planner.right_click(
        next(visits_of(planner.context.schedule.routes[0])).cargo,
        "Take off the truck",
        choose("Change the issued plan"),
    )
    assert planner.status == "Changed since issue"
    planner.plan(FRIDAY)

    planner.press(planner.window, "Accounts")
    page = planner.window.findChild(AccountsPage)
    page.span.usual.setCurrentText("This week")
    photograph(planner.window, "week-2-accounts")
    by_carrier = defaultdict(dict)
    for date, charges in planner.filed.items():
        for carrier, charge in charges.items():
            by_carrier[carrier][date] = charge
    totals = {carrier: sum(days.values()) for carrier, days in by_carrier.items()}
    total = sum(totals.values())
    assert (list(planner.filed), set(totals)) == ([MONDAY, TUESDAY, WEDNESDAY, THURSDAY], {"Ace", "Best"})
    assert page.expected.text() == f"{total:,.2f} THB".replace(".00", "")
    carriers = column(page.carriers.carriers, "Expected")
    assert carriers == pytest.approx(totals | {"Total": total}, abs=1e-6)
    for row, carrier in enumerate(list(carriers)[:-1]):
        page.carriers.carriers.selectRow(row)
        expected = by_carrier[carrier] | {"Total": totals[carrier]}
        assert column(page.carriers.days, "Expected") == pytest.approx(expected, abs=1e-6)
    page.tabs.setCurrentWidget(page.customers)
    customers = column(page.customers.table, "Cost to serve")
    assert (customers.pop("Total"), sum(customers.values())) == pytest.approx((total, total), abs=1e-6)
