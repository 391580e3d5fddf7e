"""How quickly the window answers: python -m tests.benchmarks.window

With no display it draws off screen. The engine is compiled first, if need be, and that is not timed.
"""

import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from itertools import pairwise
from pathlib import Path

from PySide6.QtCore import QSettings, Qt, QTimer
from PySide6.QtWidgets import QApplication, QFileDialog

from ridedesk.dispatch.closing import close_date
from ridedesk.importing.cells.values import cell_text
from ridedesk.model.columns import CUSTOMERS, DEPOTS, FLEET, ORDERS
from ridedesk.planning.editing.orders import carry_date
from ridedesk.planning.search.optimise import prepare_engine
from ridedesk.project.project import Project
from ridedesk.reports.excel.data_workbook import write_data_workbook
from ridedesk.ui import preferences
from ridedesk.ui.app import create_application, preload_pages
from ridedesk.ui.background.tasks import Task
from ridedesk.ui.plan.dispatching import guard
from ridedesk.ui.plan.dispatching.close_dialog import CloseDialog
from ridedesk.ui.plan.editing.editor import Drop
from ridedesk.ui.plan.optimising.options import save_options, saved_options
from ridedesk.ui.plan.view_model import visits_of
from ridedesk.ui.window.date_chooser import CalendarPopup
from ridedesk.ui.window.main_window import MainWindow
from ridedesk.ui.window.project_files import tomorrow
from tests.benchmarks.distributor import fill_with_distributor
from tests.journeys import hands
from tests.journeys.hands import CTRL, Key, wait_until

SOLVE_S = 3
AFTERMATH_S = 0.15
START_UP = """
import sys
from PySide6.QtCore import QSettings
QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, sys.argv[1])
from ridedesk.cli.main import main
from ridedesk.ui.window.main_window import MainWindow

def painted(window, event):
    print("up", flush=True)
    window.deleteLater()

MainWindow.paintEvent = painted
main([])
"""


def start_up_s(folder):
    began = time.perf_counter()
    with subprocess.Popen([sys.executable, "-c", START_UP, folder], stdout=subprocess.PIPE, text=True) as child:
        assert child.stdout.readline() == "up\n"
        seconds = time.perf_counter() - began
        child.kill()
    return seconds


def make_files(folder, times):
    """The distributor so many times over: a project with no orders, a workbook of those, and one of everything."""
    chance, date = random.Random(1), tomorrow()
    with Project.in_memory() as project:
        fill_with_distributor(project, date)
        customers, orders = project.customers(), project.orders(date)
        copies = []
        with project.change("Grow") as change:
            for kind in project.fleet():
                change.put(replace(kind, count=kind.count * times))
            for order in orders:
                change.delete(order)
            for copy in range(1, times):
                for customer, order in zip(customers, orders, strict=True):
                    name, code = f"{customer.name}/{copy}", f"{customer.code}/{copy}"
                    latitude = round(customer.latitude + chance.uniform(-0.1, 0.1), 5)
                    change.put(replace(customer, name=name, code=code, latitude=latitude, uid=0))
                    copies.append(replace(order, id=f"{order.id}/{copy}", customer=name, customer_code=code))
        project.save_copy(folder / f"{times}.ridedesk")
        rest = {CUSTOMERS: project.customers(), DEPOTS: project.depots(), FLEET: project.fleet()}
    write_data_workbook({ORDERS: [*orders, *copies]}, folder / f"{times}.xlsx", cell_text)
    write_data_workbook({ORDERS: [*orders, *copies], **rest}, folder / f"all {times}.xlsx", cell_text)
    return folder / f"{times}.ridedesk", folder / f"{times}.xlsx", folder / f"all {times}.xlsx"


def show(name, seconds, cpu_s):
    print(f"  {name:<44}{1000 * seconds:7.0f} ms   ({1000 * cpu_s:.0f} ms of the window thread's own time)", flush=True)


def clocks():
    return time.perf_counter(), time.thread_time()


def time_until_drawn(name, *steps, before=lambda: None):
    """The median over the steps."""
    spans = []
    for step in steps:
        before()
        QApplication.processEvents()
        began = clocks()
        step()
        QApplication.processEvents()
        QApplication.processEvents()
        spans.append([now - then for now, then in zip(clocks(), began, strict=True)])
    show(name, *map(statistics.median, zip(*spans, strict=True)))


@contextmanager
def longest_stall(name):
    beats = [clocks()]
    timer = QTimer(interval=5, timerType=Qt.TimerType.PreciseTimer)
    timer.timeout.connect(lambda: beats.append(clocks()))
    timer.start()
    yield
    QApplication.processEvents()
    timer.stop()
    beats.append(clocks())
    show(f"longest stall: {name}", *(max(b[n] - a[n] for a, b in pairwise(beats)) for n in (0, 1)))


def settle(window):
    """Until the workers have ended, and all that they set off is drawn."""
    for _ in range(2):
        wait_until(lambda: not any(task.isRunning() for task in window.findChildren(Task)), 120)
        pause(AFTERMATH_S)


def pause(seconds):
    until = time.monotonic() + seconds
    wait_until(lambda: time.monotonic() > until)


def measure_import(name, window, workbook):
    space = window.workspace
    hands.activate(window)
    with longest_stall(name):
        space.imports.open_paths([workbook])
        wait_until(lambda: space.imports.dialog and space.imports.dialog.proposal, 120)
        wait_until(space.imports.dialog.isVisible)
        pause(0.1)  # Nobody presses Import before it is drawn.
        space.imports.dialog.accept()
        wait_until(lambda: space.imports.dialog is None, 120)
        window.activateWindow()  # As a window manager would.
        settle(window)
    assert space.context.day.orders


def measure_solve(name, window):
    space = window.workspace
    hands.activate(window)
    with longest_stall(name):
        space.plan.optimise.trigger()
        wait_until(lambda: not space.running, 120)
        settle(window)
    assert space.plan.view_model.routes


def measure_export(name, window, command, target):
    QFileDialog.getSaveFileName = lambda *_: (str(target), "")
    hands.activate(window)
    with longest_stall(name):
        command.trigger()
        wait_until(target.exists, 120)
        settle(window)


def measure_plan(page):
    view_model, editor, chance = page.view_model, page.editor, random.Random(1)

    def any_route():
        return chance.choice(list(view_model.routes.values()))

    def select():
        view_model.select(chance.choice(list(visits_of(any_route()))).cargo)

    def preview_drop():
        editor.preview_drop(view_model.cargoes, Drop(any_route().vehicle))

    def move():
        editor.drop(view_model.cargoes, Drop(any_route().vehicle))

    time_until_drawn("select a stop", *[select] * 5)
    time_until_drawn("cost shown during a drag", *[preview_drop] * 5, before=select)
    time_until_drawn("move a stop to a truck", *[move] * 5, before=select)
    time_until_drawn("best place for an order", *[page.edits.best_place.trigger] * 5, before=select)
    view_model.select(None)
    time_until_drawn("one frame of zooming", *[lambda: page.map.zoom(1.01)] * 5)
    time_until_drawn("redraw the whole map", *[page.map.go_home] * 3, before=lambda: page.map.zoom(1.5))


def measure_issued(window):
    """Leaves the date as it found it: a draft."""
    space, chance = window.workspace, random.Random(1)
    context, page = space.context, space.plan
    steps_before = context.project.undo_name
    guard.choose = lambda *_: 0  # Change the issued plan.

    def move():
        first, second = chance.sample(list(page.view_model.routes.values()), 2)
        page.editor.drop([next(visits_of(first)).cargo], Drop(second.vehicle))

    time_until_drawn("issue the plan", context.issue)
    time_until_drawn("go to an issued date", space.dates.previous.trigger, before=space.dates.next.trigger)
    time_until_drawn("move a stop of an issued plan", *[move] * 5)
    time_until_drawn("open the calendar", space.dates.choose.trigger)
    window.findChild(CalendarPopup).close()
    time_until_drawn("list the orders to close", lambda: CloseDialog(page, context).deleteLater())
    time_until_drawn("close the day", lambda: close_date(context.project, context.date, [], carry_date(context.date)))
    while context.revision:
        context.project.undo()
    assert context.project.undo_name == steps_before


def measure_table(window):
    space, page = window.workspace, window.workspace.tables[0]
    hands.activate(window)
    time_until_drawn("show the orders", lambda: space.show_page(1))
    hands.click_cell(page.view, 0, "weight_kg")

    def edit():
        hands.type_text("7")
        hands.press(Key.Key_Return)

    time_until_drawn("edit a cell", *[edit] * 5)
    assert space.context.day.orders[4].weight_kg == 7
    time_until_drawn("undo", *[space.history.undo.trigger] * 5)
    time_until_drawn("scroll a page", *[lambda: hands.press(Key.Key_PageDown)] * 5)
    time_until_drawn("sort", lambda: page.view.sortByColumn(1, Qt.SortOrder.AscendingOrder))
    time_until_drawn("select all", lambda: hands.press(Key.Key_A, CTRL))
    time_until_drawn("search", lambda: page.model.search("market"))
    time_until_drawn("show the plan again", lambda: space.show_page(0))


def main():
    if sys.platform == "linux" and not os.environ.get("DISPLAY"):
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        os.environ["RIDEDESK_DATA"] = name  # For the projects' backups.
        print(f"Start-up to the first paint: {statistics.median(start_up_s(name) for _ in range(3)):.2f} s")
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, name)
        create_application()
        preferences.set_language("en")
        save_options(replace(saved_options(), seconds=SOLVE_S))
        prepare_engine()
        time_until_drawn("load the pages, behind the start page", preload_pages)
        window = MainWindow()
        window.showNormal()
        window.resize(1366, 768)
        for times in (1, 10):
            project, orders, everything = make_files(folder, times)
            print(f"{500 * times:,} orders")
            Project.create(folder / f"empty {times}.ridedesk").close()
            window.session.open(folder / f"empty {times}.ridedesk")
            window.workspace.show_page(1)
            settle(window)
            measure_import("import into an empty project", window, everything)
            time_until_drawn("open the project", partial(window.session.open, project))
            settle(window)
            measure_import("import", window, orders)
            measure_solve("solve", window)
            measure_solve("solve over a plan", window)
            prints = window.workspace.prints
            measure_export("export to Excel", window, prints.export_excel, folder / f"routes {times}.xlsx")
            measure_export("export to PDF", window, prints.export_pdf, folder / f"routes {times}.pdf")
            measure_plan(window.workspace.plan)
            measure_issued(window)
            measure_table(window)
            measure_import("import over a plan", window, everything)
        window.close()


if __name__ == "__main__":
    main()
