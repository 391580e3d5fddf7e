"""A planner's first day, with the real engine."""

import random
from dataclasses import replace

import openpyxl
import pytest

from ridedesk.planning.search.optimise import prepare_engine
from ridedesk.project.project import Project
from ridedesk.ui.background.tasks import Task
from ridedesk.ui.plan.optimising.options import save_options, saved_options
from tests.journeys.hands import activate, answering, button, click, name_file, photograph, pick, wait_until

ORDERS = 40


@pytest.fixture(autouse=True)
def _endless_runs(private_user):
    """So that it is always the user who ends a run."""
    prepare_engine()
    save_options(replace(saved_options(), seconds=600, workers=1))


@pytest.fixture
def order_list(tmp_path):
    chance, book = random.Random(1), openpyxl.Workbook()
    orders = book.active
    orders.title = "Orders"
    orders.append(["Order", "Customer", "Latitude", "Longitude", "Weight kg"])
    for n in range(ORDERS):
        orders.append([f"A{n}", f"Shop {n}", chance.uniform(16.1, 16.8), chance.uniform(102.5, 103.2), 100 + n])
    for title, *rows in (
        ("Depots", ["Depot", "Latitude", "Longitude", "Opens"], ["Khon Kaen", 16.44, 102.83, "05:00"]),
        ("Fleet", ["Vehicle", "Depot", "Count", "Capacity kg", "Cost per km"], ["4W", "Khon Kaen", 8, 1000, 5]),
    ):
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(tmp_path / "orders.xlsx")
    return tmp_path / "orders.xlsx"


def accept_import(dialog):
    photograph(dialog, "day-2-import")
    click(dialog, "Import")


def optimise_until_there_is_a_plan(window):
    click(window.workspace.top_bar, "Optimise")
    wait_until(lambda: window.workspace.plan.view_model.schedule)
    assert window.workspace.running


def test_import_optimise_stop_export_close_and_reopen(start, order_list, tmp_path):
    window = start()
    with answering(name_file(tmp_path / "Eggs")):
        click(window, "New project")
    photograph(window, "day-1-empty")
    bar, context = window.workspace.top_bar, window.workspace.context
    assert not button(bar, "Print").isEnabled()

    with answering(name_file(order_list), accept_import):
        click(bar, "Import")
    assert f"{ORDERS} orders · not planned yet" in window.workspace.dates.status.text()
    photograph(window, "day-3-imported")

    click(window, "Orders")
    optimise_until_there_is_a_plan(window)
    assert window.workspace.plan.isVisible()
    photograph(window, "day-4-optimising")
    click(bar, "Stop")
    wait_until(lambda: not window.workspace.running)
    assert len({part.order_uid for route in context.plan.routes for part in route.parts()}) == ORDERS
    assert button(bar, "Print").isEnabled()
    photograph(window, "day-5-stopped")

    with answering(name_file(tmp_path / "routes.xlsx")):
        pick(window, "File", "Export to Excel")
    wait_until(lambda: "routes.xlsx" in window.statusBar().currentMessage())
    photograph(window, "day-6-exported")
    book = openpyxl.load_workbook(tmp_path / "routes.xlsx")
    written = {cell for sheet in book for row in sheet.values for cell in row}
    assert {f"Shop {n}" for n in range(ORDERS)} <= written

    plan = context.plan
    pick(window, "File", "Exit")
    assert not window.isVisible()
    window = start()
    photograph(window, "day-7-started-again")
    click(window, "Eggs")
    assert window.workspace.context.plan == plan
    photograph(window, "day-8-reopened")


def test_closing_during_a_run_leaves_no_thread_and_keeps_the_best_plan(start, order_list, tmp_path):
    window = start()
    with answering(name_file(order_list), name_file(tmp_path / "Eggs"), accept_import):
        click(window, "Start from an Excel file")
    activate(window)
    path, date = window.session.path, window.workspace.context.date
    optimise_until_there_is_a_plan(window)
    assert any(task.isRunning() for task in window.findChildren(Task))
    window.close()
    assert not any(task.isRunning() for task in window.findChildren(Task))
    with Project.open(path) as project:
        assert project.plan(date).routes
