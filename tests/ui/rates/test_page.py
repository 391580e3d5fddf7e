from dataclasses import replace

import pytest
from PySide6.QtWidgets import QApplication

from ridedesk.model.records import Customer, Rate
from ridedesk.planning.search.options import RunOptions
from ridedesk.ui.appearance.apply import apply_preferences
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.optimising.options import save_options
from ridedesk.ui.rates.page import RatesPage
from tests import days
from tests.days import DATE, order, truck, zone_rates
from tests.journeys import hands
from tests.journeys.hands import Key, answering, click, press, type_text, wait_until

FLEET = [
    truck(carrier="Xeno", cost_per_km=0, count=2),
    truck("6W", 4000, carrier="Xeno", cost_per_km=0),
    truck(carrier="Yarrow", fixed_cost=5000),
]
ORDERS = [order("A", 10, 900, zone="Town"), order("B", 20, 900, zone="Hills"), order("C", 160, 50)]


@pytest.fixture
def page(project, qtbot):
    apply_preferences()
    rates = zone_rates("4W", "Xeno", Town=1000, Hills=1500) + zone_rates("6W", "Xeno", Town=1800)
    days.store(project, days.day(ORDERS, FLEET, rates=rates))
    page = RatesPage(ProjectContext(project, DATE))
    qtbot.addWidget(page)
    page.resize(1100, 600)
    hands.activate(page)
    page.setFocus()
    wait_until(lambda: not page.busy)
    yield page
    page.shutdown()
    QApplication.clipboard().clear()


def shown(grid):
    return [[grid.item(row, at).text() for at in range(grid.columnCount())] for row in range(grid.rowCount())]


def prices(project):
    return {(rate.carrier, rate.vehicle, rate.zone or rate.up_to_km): rate.price for rate in project.rates()}


def enter(grid, row, column, text):
    grid.setFocus()
    grid.setCurrentCell(row, column)
    type_text(text)
    press(Key.Key_Return)


def paste(grid, text, row=0, column=0):
    QApplication.clipboard().setText(text)
    grid.setCurrentCell(row, column)
    grid.paste()


def test_zones_go_down_and_trucks_across(page):
    assert shown(page.editor.grid) == [["Town", "1,000", "1,800"], ["Hills", "1,500", ""], ["new zone", "", ""]]


def test_a_typed_price_is_stored_and_undone(page, project):
    enter(page.editor.grid, 1, 2, "2,400")
    assert (prices(project)["Xeno", "6W", "Hills"], page.editor.grid.currentRow()) == (2400, 2)
    project.undo()
    assert shown(page.editor.grid)[1] == ["Hills", "1,500", ""]


def test_a_new_zone_waits_for_its_price_and_a_cleared_one_goes(page, project):
    enter(page.editor.grid, 2, 0, "Lake")
    enter(page.editor.grid, 2, 1, "700")
    page.editor.grid.setCurrentCell(0, 0)
    press(Key.Key_Delete)
    assert prices(project) == {("Xeno", "4W", "Hills"): 1500, ("Xeno", "4W", "Lake"): 700}


@pytest.mark.parametrize(
    ("cell", "text", "cause"),
    [((0, 1), "cheap", "Row 1, 4W"), ((2, 0), "town", "already in the table"), ((2, 1), "5", "Zone must be filled")],
)
def test_a_bad_cell_is_refused_and_changes_nothing(page, project, cell, text, cause):
    before = project.rates()
    enter(page.editor.grid, *cell, text)
    assert cause in page.editor.messages.notices[0].text
    assert project.rates() == before


def test_a_pasted_block_adds_rows(page, project):
    paste(page.editor.grid, "Lake\t700\t900\nCoast\t800\t-\n", row=2)
    assert shown(page.editor.grid)[2:4] == [["Lake", "700", "900"], ["Coast", "800", ""]]
    assert len(project.rates()) == 6


def test_a_pasted_table_replaces_the_carriers_own_only(page, project):
    page.context.change("Add", lambda change: change.put(Rate("4W", 9, "Yarrow", zone="Town")))
    paste(page.editor.grid, "ปลายทาง\t4 ล้อ\t6 ล้อ\nLake\t700\t900\n")
    wait_until(lambda: page.editor.messages.notices)
    assert prices(project) == {("Yarrow", "4W", "Town"): 9, ("Xeno", "4W", "Lake"): 700, ("Xeno", "6W", "Lake"): 900}


def test_a_table_that_names_another_carrier_asks_whose_it_is(page, project):
    with answering(lambda box: click(box, "Yarrow")):
        page.editor.read("Yarrow rates\nZone\t4W\nLake\t700\nCoast\t800\n")
    wait_until(lambda: page.carrier.currentText() == "Yarrow")
    assert (len(project.rates()), prices(project)["Yarrow", "4W", "Lake"]) == (5, 700)


def test_bands_can_be_measured_the_other_way(page, project):
    page.editor.read("Up to km\t4W\t6W\n50\t900\t1000\n100\t2000\t2200\n")
    wait_until(lambda: page.editor.basis.currentIndex() == 1)
    page.editor.basis.activated.emit(2)
    assert {(rate.up_to_km, rate.within_km) for rate in project.rates()} == {(None, 50), (None, 100)}


def test_a_customer_with_no_price_is_shown_and_its_zone_corrected(page, project):
    page.context.change("Add", lambda change: change.put(Customer("Shop C")))
    wait_until(lambda: not page.busy)
    click(page, "Show them")
    ((name, _, district, *costs),) = shown(page.customers.grid)
    assert (name, "Maha Sarakham" in district, costs) == ("Shop C", True, ["no price"] * 2)
    page.customers.grid.enter({(0, 2): "Hills"})
    wait_until(lambda: not page.busy)
    assert (project.customers()[0].zone, page.warnings.notices, shown(page.customers.grid)) == ("Hills", [], [])


def test_an_offer_is_planned_and_compared_without_changing_the_project(page, project):
    save_options(RunOptions(generations=3, workers=1))
    with project.change("Plan") as change:
        change.put(replace(project.orders(DATE)[2], zone="Town"))
        change.put(days.plan(days.route(1, [1, 3]), days.route(1, [2], number=2)))
    before = project.rates(), project.plan(DATE)
    click(page, "Try an offer")
    dialog = page.offer_dialog
    dialog.editor.grid.enter({(1, 2): "2000", (1, 1): "1400"})
    click(dialog, "Plan with this offer")
    wait_until(lambda: dialog.trial, 120)
    assert dialog.table.rows[1] == ["Cost", "2,500 THB", "2,500 THB", "2,400 THB", "2,000 THB"]
    assert ("500 THB less" in dialog.verdict.text(), (project.rates(), project.plan(DATE))) == (True, before)
    click(dialog, "Use these rates")
    assert prices(project)["Xeno", "6W", "Hills"] == 2000
