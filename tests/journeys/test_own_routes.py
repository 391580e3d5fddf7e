"""An office's own routes, taken from its list, and then kept through a week of searches."""

import datetime
import random
from dataclasses import replace

from ridedesk.model.records import Customer
from ridedesk.planning.routes.usual import kept_customers
from ridedesk.project.project import Project
from ridedesk.ui.plan.optimising.options import save_options, saved_options
from ridedesk.ui.routes.page import RoutesPage
from tests.days import DATE, SETTINGS, day, order, store, truck
from tests.journeys.hands import activate, answering, click, fill, photograph, wait_until

FLEET = [truck(count=3, carrier="Ace", fixed_cost=300)]
DRIVERS = {"North": "Somchai", "South": "Malee"}


def shops(date, **listed):
    orders = [
        order(f"{name}{n}", sign * 5 * n, 150, date=date, **{key: each[name] for key, each in listed.items()})
        for name, sign in (("North", 1), ("South", -1))
        for n in range(1, 6)
    ]
    random.Random(date.day).shuffle(orders)
    return orders


def opened(start, path):
    listed = shops(DATE, route={name: name for name in DRIVERS}, driver=DRIVERS)
    with Project.create(path) as project:
        store(project, day(listed, FLEET, settings=replace(SETTINGS, keep_usual=30)))
        with project.change("More") as change:
            for each in listed:
                change.put(Customer(each.customer, "", each.latitude, each.longitude))
            for days in (1, 2):
                for each in shops(DATE + datetime.timedelta(days)):
                    change.put(each)
    save_options(replace(saved_options(), generations=2, workers=1))
    window = start()
    window.session.open(path)
    wait_until(lambda: window.workspace)
    window.workspace.context.set_date(DATE)
    activate(window)
    return window


def sheets(window):
    """What a driver knows a sheet by."""
    space = window.workspace
    return {
        route.name: (
            route.label,
            route.driver.name,
            space.plan.view_model.colour(route.vehicle).name(),
            {stop.customer for stop in route.stops()},
        )
        for route in space.context.schedule.routes
    }


def optimise_next_day(window):
    space = window.workspace
    space.context.set_date(space.context.date + datetime.timedelta(1))
    click(window, "Plan")
    click(space.plan.next_step, "Optimise")
    wait_until(lambda: space.context.plan and not space.running, 120)


def test_the_lists_routes_are_issued_and_then_kept(start, tmp_path):
    window = opened(start, tmp_path / "p.ridedesk")
    context = window.workspace.context
    click(window, "Use the list's routes")
    wait_until(lambda: context.plan)
    monday = sheets(window)
    assert {name: each[1] for name, each in monday.items()} == DRIVERS
    context.issue()
    optimise_next_day(window)
    assert sheets(window) == monday
    assert kept_customers(context.day, context.schedule) == (10, 10)
    assert not window.workspace.plan.listed.command.isVisible()

    click(window, "Routes")
    page = window.findChild(RoutesPage)
    page.routes.choose([page.routes.topLevelItem(row).text(0) for row in range(2)].index("North"))

    def rename(dialog):
        fill(dialog.name, "Hills")
        fill(dialog.driver, "Anan")
        click(dialog, "Save")

    with answering(rename):
        click(page, "Edit route")
    photograph(window, "routes")
    assert {route.name for route in context.plan.routes} == {"Hills", "South"}
    optimise_next_day(window)
    assert sheets(window) == {"South": monday["South"], "Hills": (monday["North"][0], "Anan", *monday["North"][2:])}


def test_routes_are_proposed_and_an_amount_is_picked_from_the_plot(start, tmp_path):
    window = opened(start, tmp_path / "p.ridedesk")
    context = window.workspace.context
    click(window, "Routes")
    page = window.findChild(RoutesPage)
    with answering(lambda dialog: click(dialog, "Use these routes")):
        click(page, "Propose from past days")
    assert {route.name: route.driver for route in context.project.usual_routes()} == DRIVERS
    assert all(each.usual_route in each.name for each in context.project.customers() if each.usual_route)
    assert [page.routes.topLevelItem(row).text(3) for row in range(page.routes.topLevelItemCount())] == ["5", "5"]
    picked = []

    def pick_the_last(dialog):
        wait_until(lambda: not dialog.progress.isVisible(), 120)
        assert dialog.points[dialog.list.row].amount == 30
        dialog.list.choose(len(dialog.points) - 1)
        picked.append(dialog.points[-1].amount)
        click(dialog, "Use this amount")

    with answering(pick_the_last):
        click(page, "The price of habit")
    assert context.day.settings.keep_usual == page.amount.value() == picked[0] > 30
