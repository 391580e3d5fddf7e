"""The window round the pages: projects, dates, undo, settings, language and theme."""

import datetime
import shutil
import subprocess
import sys
from dataclasses import replace

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMessageBox, QTableView, QToolButton

from ridedesk.model.plan import Part, Plan, Route, Vehicle
from ridedesk.model.records import Rate
from ridedesk.project.backups import backup_folder
from ridedesk.project.project import Project
from ridedesk.ui import preferences
from ridedesk.ui.appearance import theme
from ridedesk.ui.window.project_files import tomorrow
from tests import days
from tests.days import DATE
from tests.journeys import hands
from tests.journeys.hands import (
    CTRL,
    LEFT,
    PLAIN,
    Key,
    answering,
    click,
    name_file,
    pick,
    press,
    told,
    type_weight,
    wait_until,
)

pytestmark = pytest.mark.usefixtures("no_engine")


@pytest.fixture
def saved(tmp_path):
    path = tmp_path / "ไข่ & ไก่.ridedesk"
    with Project.create(path) as project:
        orders = [days.order("A", 1, 30.0), days.order("B", 2, date=DATE + datetime.timedelta(2))]
        days.store(project, days.day(orders, [days.truck()]))
    return path


@pytest.fixture
def window(start, saved):
    opened = start()
    drop(opened, saved)
    wait_until(lambda: opened.workspace)
    QApplication.processEvents()
    hands.activate(opened)
    return opened


def drop(window, path):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path))])
    for kind in (QDragEnterEvent, QDropEvent):
        QApplication.sendEvent(window, kind(QPointF(400, 300), Qt.DropAction.CopyAction, data, LEFT, PLAIN))


def test_the_start_page_loads_no_heavy_library():
    program = "import sys, ridedesk.ui.window.main_window; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout.split()
    assert "ridedesk.ui.window.start_page" in loaded
    assert {"numba", "numpy", "openpyxl", "pyqtgraph"}.isdisjoint(loaded)


def test_the_sample_opens_on_its_orders_and_keeps_edits(start, private_user):
    window = start()
    click(window, "Try the sample")
    assert window.session.path.is_relative_to(private_user.resolve())
    assert (window.workspace.context.date, len(window.workspace.context.day.orders)) == (tomorrow(), 500)
    type_weight(window, "77")  # Closed with the cell still open.
    window.close()
    window = start()
    click(window, "Try the sample")
    assert window.workspace.context.day.orders[0].weight_kg == 77


def test_undo_and_redo_go_by_name(window):
    context = window.workspace.context
    type_weight(window, "55")
    press(Key.Key_Return)
    pick(window, "Edit", "Undo: Edit Weight kg")
    assert context.day.orders[0].weight_kg == 30
    press(Key.Key_Y, CTRL)
    assert context.day.orders[0].weight_kg == 55
    assert window.statusBar().currentMessage() == "Redone: Edit Weight kg"


def test_table_keys_work_once_although_the_menu_has_them_too(window):
    hands.activate(window)
    click(window, "Orders")
    hands.click_cell(window.workspace.tables[0].view, 0, "weight_kg")
    press(Key.Key_Delete)
    assert window.workspace.context.day.orders[0].weight_kg == 0
    press(Key.Key_F, CTRL)
    assert window.workspace.tables[0].search.hasFocus()


def test_a_cell_being_typed_stays_with_its_date(window):
    type_weight(window, "55")
    pick(window, "View", "Next day")
    assert window.workspace.context.project.orders(DATE)[0].weight_kg == 55
    assert window.workspace.tables[0].empty_notice.isVisible()


def test_a_date_is_chosen_in_the_calendar(window):
    click(window, "Mon 4 Mar 2030")
    grid = QApplication.activePopupWidget().findChild(QTableView)
    wednesday = grid.currentIndex().siblingAtColumn(grid.currentIndex().column() + 2)
    QTest.mouseClick(grid.viewport(), LEFT, PLAIN, grid.visualRect(wednesday).center())
    assert [order.id for order in window.workspace.context.day.orders] == ["B"]
    assert window.workspace.dates.status.text() == "1 order · not planned yet"


def test_settings_are_one_undo_step(window):
    def fill_in(dialog):
        hands.fill(dialog.company, "Isan Eggs")
        hands.fill(dialog.service, "45")
        hands.fill(dialog.margin, "20")
        hands.fill(dialog.parting_saving, "250")
        click(dialog, "Save")

    project = window.session.project
    with answering(fill_in):
        click(window, "Settings")
    assert (project.settings().company, project.settings().service_min) == ("Isan Eggs", 45)
    assert (project.settings().margin_min, project.settings().parting_saving) == (20, 250)
    project.undo()
    assert project.settings() == days.SETTINGS


def test_a_copy_is_saved_but_never_over_the_open_project(window, saved, tmp_path):
    with answering(name_file(tmp_path / "copy")):
        pick(window, "File", "Save a copy")
    with Project.open(tmp_path / "copy.ridedesk") as copy:
        assert copy.day(DATE) == window.workspace.context.day
    with answering(name_file(saved.with_suffix("")), told("is the project that is open")):
        pick(window, "File", "New project")
    assert window.session.project.orders(DATE)


def test_a_file_that_is_no_project_leaves_the_open_one(window, saved, tmp_path):
    (tmp_path / "junk.ridedesk").write_text("not a database, whatever its name says")
    with answering(told("is not a RideDesk project")):
        drop(window, tmp_path / "junk.ridedesk")
    assert window.session.path == saved.resolve()


def test_a_dropped_table_is_imported(window, tmp_path):
    (tmp_path / "late.csv").write_text("Order,Customer,Latitude,Longitude,Weight kg\nZ,Late shop,15.1,103,40\n")
    with answering(lambda dialog: click(dialog, "Import")):
        drop(window, tmp_path / "late.csv")
    assert [order.id for order in window.workspace.context.day.orders] == ["A", "Z"]


def test_a_recent_project_that_is_gone_is_explained_and_forgotten(window, saved):
    pick(window, "File", "Close the project")
    saved.unlink()
    shutil.rmtree(backup_folder(saved))
    with answering(told("was not found")):
        click(window, "ไข่ & ไก่")
    assert preferences.recent_projects() == []


def test_thai_and_dark_keep_the_page_the_date_and_the_undo_steps(window, start):
    type_weight(window, "55")
    press(Key.Key_Return)
    pick(window, "View", "Theme", "Dark")
    wait_until(theme.is_dark)
    before = window.workspace
    pick(window, "View", "Language · ภาษา", "ไทย")
    wait_until(lambda: window.workspace is not before)
    QApplication.processEvents()
    assert window.workspace.dates.button.text().strip() == "จ. 4 มี.ค. 2573"
    assert window.workspace.tables[0].isVisible()
    assert window.workspace.history.undo.isEnabled()
    assert window.minimumSizeHint().width() <= 1280
    box = QMessageBox(window)
    assert box.addButton(QMessageBox.StandardButton.Cancel).text() == "ยกเลิก"
    window.close()

    window = start()
    assert theme.is_dark()
    click(window, "English")
    wait_until(lambda: window.menuBar().actions()[0].text() == "&File")


def test_a_page_joins_the_side_bar_when_it_is_used_or_asked_for(window):
    def listed():
        return [each.text() for each in window.workspace.side_bar.findChildren(QToolButton) if each.isVisible()]

    more = window.workspace.side_bar.more.menu()
    assert listed() == ["Plan", "Orders", "Customers", "Depots", "Fleet", "Carriers", "Distances", "Settings", "More"]
    assert "Rates" in [each.text() for each in more.actions()]
    window.workspace.context.change("Add", lambda change: change.put(Rate("4W", 900, up_to_km=50)))
    assert listed()[6:] == ["Rates", "Distances", "Settings", "More"]
    assert window.workspace.pages.count() == 6  # It is not built until it is shown.
    pick(window, "View", "Products")
    assert listed()[6:8] == ["Products", "Rates"]
    assert hands.button(window, "Add product").isEnabled()
    window.resize(911, 480)
    wait_until(lambda: "Settings" not in listed())
    assert listed()[:2] == ["Plan", "Orders"]
    assert window.workspace.settings in more.actions()


def test_a_last_date_brings_the_week_page_and_an_issue_the_accounts(window):
    context = window.workspace.context
    order = replace(context.day.orders[0], last_date=DATE + datetime.timedelta(2))
    plan = Plan(DATE, (Route(Vehicle(1, 1), ((Part(order.uid),),)),))
    context.change("Set up", lambda change: [change.put(order), change.put(plan)])
    context.issue()
    for title, kind in (("Week", "WeekPage"), ("Accounts", "AccountsPage")):
        click(window.workspace.side_bar, title)
        assert type(window.workspace.pages.currentWidget()).__name__ == kind


def test_the_top_bar_stops_the_weeks_search_and_starts_no_other_meanwhile(window, monkeypatch):
    def search_until_stopped(week, options, *, stop, **_):
        stop.wait(20)
        return week

    monkeypatch.setattr("ridedesk.planning.week.comparing.optimise_week", search_until_stopped)
    space = window.workspace
    space.context.set_date(DATE)
    pick(window, "View", "Week")
    week = space.pages.currentWidget()
    wait_until(week.optimise.isEnabled)
    week.optimise.trigger()
    assert not space.top_bar.optimise_button.isEnabled()
    click(space.top_bar, "Stop")
    wait_until(lambda: not space.running, 10)
    assert (space.top_bar.optimise_button.isEnabled(), space.top_bar.stop_button.isEnabled()) == (True, False)
