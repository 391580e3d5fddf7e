"""A planner's work as numbered steps, the same each time, for a process that is about to be killed."""

import itertools

from ridedesk.importing.files import import_files
from ridedesk.project import opening
from ridedesk.project.project import Project
from tests import days
from tests.days import DATE, amended


def take_step(project, number, folder):
    orders = project.orders(DATE)
    if number % 3 == 0:
        with project.change("Edit") as change:
            for order in orders[number % 7 :: 7]:
                change.put(amended(order, weight_kg=number))
    elif number % 3 == 1:
        rows = [f"N{n},Stall {n},15.{n + 10},103.1,{number},{number}" for n in range(number % 40, number % 40 + 20)]
        (folder / "list.csv").write_text("\n".join(["Order,Customer,Latitude,Longitude,Weight kg,Note", *rows]))
        import_files(project, [folder / "list.csv"], DATE)
    else:
        plan = days.plan(days.route(1, [order.uid for order in orders[number % 11 :: 11]]), basis=str(number))
        with project.change("Optimise") as change:
            change.put(plan)


def work(path, first, screen):
    """Tells `screen` each step's number once it would be shown as done."""
    project = Project.open(path)
    assert not project.read_only
    screen.send(first - 1)
    for number in itertools.count(first):
        take_step(project, number, path.parent)
        screen.send(number)


def upgrade(path, statements, screen):
    """Opens an old project, and stands still after so many statements of its upgrade, or at the end."""
    migrate, counted = opening.migrate, itertools.count()

    def stand_still(*_):
        screen.send(None)
        screen.recv()

    def watched(connection, path):
        connection.execute("PRAGMA cache_size = 1")  # So that half-done changes reach the file.
        connection.set_trace_callback(lambda _: next(counted) == statements and stand_still())
        migrate(connection, path)

    opening.migrate = watched
    stand_still(Project.open(path))


def hold(path, screen):
    with Project.open(path) as project:
        screen.send(project.read_only)
        screen.recv()
