from dataclasses import replace
from datetime import timedelta

import pytest
from PySide6.QtWidgets import QApplication, QInputDialog

from ridedesk.model.rates import Per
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


def read(page, text):
    page.editor.read(text)
    wait_until(lambda: page.editor.messages.notices and not page.busy)
    hands.activate(page)


def test_a_grid_of_fuel_prices_is_shown_one_truck_at_a_time_and_waits_for_a_fuel_price(page, project):
    read(page, "Round trip km\t4W\t\t6W\n\t29.01-30\t30.01-31\t29.01-30\n400\t900\t950\t1500\n")
    assert shown(page.editor.grid) == [["400", "900", "950"], ["new band", "", ""]]
    click(page.warnings, "Fuel prices")
    enter(page.fuel.grid, 0, 1, "30.44")
    assert [(each.date, each.fuel_price) for each in project.fuel_prices()] == [(DATE, 30.44)]
    assert page.editor.grid.horizontalHeaderItem(2).text() == "● 30.01–31.00"
    page.editor.grid.enter({(0, 2): "960"})
    page.editor.grid.setCurrentCell(0, 2)
    assert sorted(rate.price for rate in project.rates()) == [900, 960, 1500]
    assert page.editor.sample.text().endswith("200 km): 960 (up to 400 km, fuel 30.44 in 30.01–31.00)")


def test_bands_of_weight_and_fuel_and_a_price_by_the_kg_are_typed(page, project):
    page.editor.add_fuel_band((None, 30))
    page.editor.add_weight_bands()
    page.editor.grid.enter({(0, 1): "<500kg", (2, 0): "Town", (2, 2): "2.125/kg"})
    town = {(r.up_to_kg, r.price, r.per, r.fuel_to) for r in project.rates() if (r.vehicle, r.zone) == ("4W", "Town")}
    assert town == {(500, 1000, Per.TRIP, 30), (None, 2.125, Per.KG, 30)}
    page.editor.per.activated.emit(list(Per).index(Per.TONNE))
    assert sorted(rate.per for rate in project.rates()) == ["kg", "tonne", "tonne", "tonne"]


def test_a_new_contract_is_a_copy_that_is_edited_and_deleted_beside_the_old_one(page, project):
    before, start = project.rates(), DATE + timedelta(7)
    with answering(lambda box: (box.start.setText(str(start)), box.accept())):
        page.new_contract.trigger()
    page.editor.grid.enter({(0, 1): "1100"})
    assert [rate.price for rate in project.rates() if rate.valid_from == start] == [1100, 1500, 1800]
    page.delete_contract.trigger()
    assert (project.rates(), shown(page.editor.grid)[0][1], page.contract.isVisible()) == (before, "1,000", False)


def test_what_a_pasted_table_leaves_open_is_asked(page, project, monkeypatch):
    monkeypatch.setattr(QInputDialog, "getItem", lambda _, __, text, labels, *rest: (labels[-1], True))
    read(page, "Distance\tPrice\n0-50\t700\n")
    assert [(rate.vehicle, rate.within_km) for rate in project.rates()] == [("6W", 50)]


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
