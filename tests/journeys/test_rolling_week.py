"""A planner who rolls on through a week, with the real window and engine: each order stays on exactly one date."""

import random
from dataclasses import replace

import pytest
from PySide6.QtTest import QTest

from ridedesk.model.formats import money_text
from ridedesk.planning.search.optimise import prepare_engine
from ridedesk.planning.search.options import RunOptions
from ridedesk.project.project import Project
from ridedesk.ui.plan.optimising.options import save_options
from tests.days import day, store, truck
from tests.journeys import hands
from tests.journeys.hands import activate, answering, click, name_file, photograph, wait_until
from tests.weeks import FRI, MON, OPTIONS, THU, TUE, WED, dates_of

HEADER = "Order,Customer,Date,Last date,Holding cost,Latitude,Longitude,Weight kg"
VILLAGES = {"Hill": (15.8, 103.0), "Lake": (14.3, 103.2), "Town": (15.05, 102.95)}


def choose(button):
    return lambda dialog: click(dialog, button)


def write_list(path, spans, count):
    """`count` orders for each (date, last date) in turn. Every second one must go on its date."""
    chance, rows = random.Random(path.name), [HEADER]
    for date, last in spans:
        for number in range(count):
            village = ("Town", "Hill", "Town", "Lake")[number % 4]
            place = ",".join(f"{degrees + chance.uniform(-0.03, 0.03):.4f}" for degrees in VILLAGES[village])
            name = f"{path.stem}-{date:%a}-{number}"
            rows.append(f"{name},{village} shop {len(rows)},{date},{last if number % 2 else ''},5,{place},120")
    path.write_text("\n".join(rows), encoding="utf-8")
    return path


class Planner:
    def __init__(self, window):
        self.window, self.space = window, window.workspace
        self.context, self.project = self.space.context, self.space.context.project

    @property
    def week(self):
        return self.space.pages.currentWidget()

    def press(self, within, text, *answers):
        activate(self.window)
        with answering(*answers):
            click(within, text)
        self.settle()

    def settle(self):
        loader = getattr(self.week, "loader", None)
        wait_until(lambda: not (self.space.running or (loader and loader.busy)), 60)

    def import_list(self, path):
        def accept(dialog):
            wait_until(dialog.accept_button.isEnabled)
            photograph(dialog, f"rolling-import-{path.stem}")
            QTest.mouseClick(dialog.accept_button, hands.LEFT)

        self.press(self.space.top_bar, "Import", name_file(path), accept)
        wait_until(lambda: self.space.imports.dialog is None)

    def drag(self, order, date):
        """Drag an order over a date's card, and let go. Gives what the tag said."""
        cards = {card.date: card for card in self.week.board.cards}
        view, target = cards[order.date].orders, cards[date]
        item = view.item([row.order.uid for row in view.rows].index(order.uid))
        view.scrollToItem(item)
        grip = view.viewport()
        end = grip.mapFromGlobal(target.mapToGlobal(target.rect().center()))
        QTest.mousePress(grip, hands.LEFT, pos=view.visualItemRect(item).center())
        QTest.mouseMove(grip, end)
        photograph(self.window, "rolling-2-drag")
        tag = self.week.board.tag.text()
        QTest.mouseRelease(grip, hands.LEFT, pos=end)
        self.settle()
        return tag

    def state(self):
        return dates_of(self.project), [self.project.plan(date) for date in (MON, TUE, WED, THU, FRI)]

    def check_served(self, count):
        """Every order is on a truck of one date, within its own dates."""
        schedule = self.week.shown.schedule
        stops = [stop for each in schedule.days for route in each.routes for stop in route.stops()]
        orders = [delivery.order for stop in stops for delivery in stop.deliveries]
        assert len({order.id for order in orders}) == len(orders) == len(self.week.shown.week.order_by_uid) == count
        assert all(order.earliest_date <= order.date <= (order.last_date or order.earliest_date) for order in orders)
        assert not any(each.violations for each in schedule.days)


@pytest.fixture
def planner(start, tmp_path):
    prepare_engine()
    save_options(replace(OPTIONS, generations=2))
    with Project.create(tmp_path / "Eggs.ridedesk") as project:
        store(project, day([], [truck(count=3, carrier="Ace", fixed_cost=300, cost_per_km=4)]))
    window = start()
    window.session.open(tmp_path / "Eggs.ridedesk")
    window.workspace.context.set_date(MON)
    return Planner(window)


def test_a_week_is_planned_issued_added_to_and_planned_again(planner, tmp_path):
    first_list = write_list(tmp_path / "SO.csv", [(MON, WED), (TUE, THU), (WED, FRI)], 8)
    with pytest.raises(AssertionError, match="No button"):
        hands.button(planner.window, "Week")
    planner.import_list(first_list)
    planner.press(planner.window, "Week")
    imported = planner.state()

    save_options(RunOptions(seconds=3600, workers=1))
    click(planner.window.workspace.top_bar, "Optimise")
    wait_until(lambda: not planner.week.plot.is_empty, 60)
    photograph(planner.window, "rolling-0-searching")
    planner.press(planner.window.workspace.top_bar, "Stop")
    planner.check_served(24)
    planner.space.history.undo.trigger()
    assert planner.state() == imported

    save_options(replace(OPTIONS, generations=2))
    planner.press(planner.window.workspace.top_bar, "Optimise")
    planner.check_served(24)
    assert "This saves" in planner.week.saving.text()
    photograph(planner.window, "rolling-1-planned")

    before = planner.week.shown
    order = next(each for each in before.schedule.moved if each.ordered_for == TUE)
    tag = planner.drag(order, TUE)
    assert tag == money_text(planner.week.shown.schedule.cost - before.schedule.cost, "THB", signed=True)
    assert dates_of(planner.project)[order.id] == TUE

    QTest.mouseClick(planner.week.board.cards[0].title, hands.LEFT)
    photograph(planner.window, "rolling-3-monday")
    planner.press(planner.space.top_bar, "Issue", choose("Issue only"))
    issued = planner.state()
    assert planner.project.orders(WED)[0].has_moved
    planner.import_list(first_list)
    assert planner.state() == issued
    planner.import_list(write_list(tmp_path / "LATE.csv", [(TUE, THU), (THU, FRI)], 4))

    planner.press(planner.window, "Week")
    photograph(planner.window, "rolling-4-new-orders")
    planner.press(planner.window.workspace.top_bar, "Optimise", choose("Optimise"))
    planner.check_served(32)
    assert (planner.project.plan(MON), planner.week.board.cards[0].status.text()) == (issued[1][0], "Issued")
    photograph(planner.window, "rolling-5-planned-again")

    QTest.mouseClick(planner.week.board.cards[2].title, hands.LEFT)
    assert (planner.context.date, planner.context.plan_is_stale) == (WED, False)
    photograph(planner.window, "rolling-6-wednesday")
    click(planner.space.top_bar, "Print")
    dialog = planner.space.prints.dialog
    wait_until(lambda: dialog.preview.pages)
    photograph(dialog, "rolling-7-print")
    assert dialog.warning.text() == ""
