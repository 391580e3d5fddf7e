"""How long the Accounts page takes to show a year of 500-order days.

Run from the project's folder: python -m tests.benchmarks.accounts
"""

import datetime
import os
import tempfile
import time
from dataclasses import replace
from pathlib import Path

from PySide6.QtWidgets import QApplication

from ridedesk.model.dispatch import Invoice
from ridedesk.model.records import Customer
from ridedesk.model.schedule import Revision
from ridedesk.project.project import Project
from ridedesk.ui.accounts.page import AccountsPage
from ridedesk.ui.context import ProjectContext
from tests.papers import many_routes

FIRST = datetime.date(2030, 1, 1)
DAYS = 365
TARGET_S = 2


def issue_a_year(path):
    schedule = many_routes(50, 10)
    with Project.create(path) as project, project.change("Issue") as change:
        for stop in (stop for route in schedule.routes for stop in route.stops()):
            change.put(Customer(stop.customer))
        for date in (FIRST + datetime.timedelta(days) for days in range(DAYS)):
            change.put(Revision(date, 1, datetime.datetime(2030, 1, 1), replace(schedule, date=date)))
            change.put(Invoice(date, "Carrier 0", 20_000))


def timed(name, app, step):
    start_s, cpu_s = time.perf_counter(), time.process_time()
    step()
    app.processEvents()
    print(f"{name}: {time.perf_counter() - start_s:.2f} s, {time.process_time() - cpu_s:.2f} s of CPU")


def main():
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    app = QApplication([])
    with tempfile.TemporaryDirectory() as folder:
        os.environ["RIDEDESK_DATA"] = folder
        issue_a_year(Path(folder, "year.ridedesk"))
        with Project.open(Path(folder, "year.ridedesk")) as project:
            context = ProjectContext(project, FIRST)
            page = AccountsPage(context)
            page.span.usual.setCurrentText("This year")
            page.resize(1280, 640)
            timed(f"Showing the year (target {TARGET_S} s)", app, page.show)
            timed("By customer", app, lambda: page.tabs.setCurrentWidget(page.customers))
            timed("Charts", app, lambda: page.tabs.setCurrentWidget(page.charts))
            page.tabs.setCurrentWidget(page.carriers)
            timed("Typing an invoice", app, lambda: page.carriers.days.paper.typed.emit(0, "21,000"))
            print(f"{len(page.accounts.days)} days, {sum(each.orders for each in page.accounts.customers):,} orders")


if __name__ == "__main__":
    main()
