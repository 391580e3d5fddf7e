from datetime import timedelta

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QWidget

from ridedesk.dispatch.arrivals import arrival_times
from ridedesk.model.plan import Vehicle
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.dispatching.close_dialog import CloseDialog
from ridedesk.ui.plan.dispatching.outcome_list import ARRIVED, CASH
from tests.days import DATE, at
from tests.journeys.hands import LEFT, PLAIN, Key, activate, click, press, type_text
from tests.papers import egg_day


@pytest.fixture
def dialog(project, qtbot, private_user):
    egg_day(project)
    parent = QWidget()
    qtbot.addWidget(parent)
    dialog = CloseDialog(parent, ProjectContext(project, DATE, parent))
    activate(dialog)
    yield dialog
    dialog.close()


def click_in(listing, row, column):
    cell = listing.visualRect(listing.model().index(row, column))
    QTest.mouseClick(listing.viewport(), LEFT, PLAIN, QPoint(cell.left() + 10, cell.center().y()))


def enter(listing, row, column, text):
    click_in(listing, row, column)
    type_text(text)
    press(Key.Key_Return)


def test_what_is_typed_reaches_the_orders_the_accounts_and_the_driven_legs(dialog, project):
    lines, trucks = dialog.lines, dialog.trucks
    enter(dialog.list, 0, CASH, "7,000")
    dialog.with_arrivals.click()
    enter(dialog.list, 0, ARRIVED, "8.40")
    click_in(dialog.list, 0, 0)
    enter(lines, 0, lines.DELIVERED, "70")
    click_in(lines, 0, lines.CARRY_ON)
    assert (lines.rows[0].text(lines.RETURNED), dialog.summary.text()) == (
        "30",
        "1 delivered, 0 failed, 0 cancelled, 1 only in part",
    )
    click(dialog, "Trays swapped one for one")
    dialog.tabs.setCurrentWidget(trucks)
    enter(trucks, 0, trucks.KM, "50")
    assert [trucks.rows[0].text(at) for at in (trucks.EXPECTED, trucks.CASH, trucks.PACKS)] == [
        "750.00",
        "7,000.00",
        "140",
    ]
    click(dialog, "Close the day")
    (rest,) = project.orders(DATE + timedelta(1))
    assert (rest.units, rest.cash_to_collect, project.accounts(DATE, DATE).total.expected_satang) == (30, 3000, 75_000)
    assert arrival_times(project, DATE) == {(Vehicle(1, 1), 1): at("08:40")}


def test_a_cell_that_is_still_open_counts_and_a_bad_one_holds_the_closing_up(dialog, project):
    click_in(dialog.list, 0, CASH)
    type_text("lots")
    click(dialog, "Close the day")
    assert (project.closing(DATE), "Shop A" in dialog.error_label.text()) == (None, True)
    click_in(dialog.list, 0, CASH)
    type_text("9")
    click(dialog, "Close the day")
    assert project.accounts(DATE, DATE).outcomes[0].cash[0].brought_satang == 900
