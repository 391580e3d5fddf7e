import datetime
from dataclasses import replace

import pytest
from PySide6.QtWidgets import QApplication

from ridedesk.model.records import Carrier, Customer, Extra, Product
from ridedesk.ui.first_day.trucks import TruckGrid
from ridedesk.ui.tables.sheets import CarrierSheet, CustomerSheet, DepotSheet, FleetSheet, OrderSheet, ProductSheet
from tests.days import DATE
from tests.journeys import hands
from tests.journeys.hands import CTRL, Key, answering, click, click_cell, press
from tests.ui.tables.keys import paste, put, weights


def copy_row(page, row):
    page.view.select_block(row, 0, row, len(page.model.columns) - 1)
    press(Key.Key_C, CTRL)


@pytest.mark.parametrize("through_excel", [False, True])
@pytest.mark.parametrize("sheet", [OrderSheet, CustomerSheet, DepotSheet, FleetSheet, CarrierSheet, ProductSheet])
def test_a_whole_row_keeps_its_columns_wherever_it_is_pasted(open_page, context, sheet, through_excel):
    put(context, Customer("Lake Mart", "007", phone="081"), Carrier("Ace", "Noi"), Product("Eggs", "E", 2.0))
    page = open_page(sheet)
    before = list(page.model.rows)
    copy_row(page, 0)
    if through_excel:
        QApplication.clipboard().setText(QApplication.clipboard().text())
    click_cell(page.view, 0, page.model.columns[1].field)
    press(Key.Key_V, CTRL)
    assert not page.view.error_label.isVisible()
    assert page.model.rows == before


def test_a_row_takes_its_own_columns_to_a_date_that_shows_others(page, context):
    first, later = context.day.orders[0], DATE + datetime.timedelta(1)
    first = replace(first, cash_to_collect=500.0, extras=(Extra("PO", "77"),))
    put(context, first)
    copy_row(page, 0)
    put(context, replace(context.day.orders[1], uid=0, date=later, collect_kg=5.0))
    context.set_date(later)
    click_cell(page.view, 1, "customer")
    with answering(lambda box: click(box, "Put them on 5 Mar 2030")):
        press(Key.Key_V, CTRL)
    assert replace(context.day.orders[1], uid=first.uid, date=DATE) == first


def test_columns_that_are_not_side_by_side_go_back_under_their_headings(page, context):
    click_cell(page.view, 0, "customer")
    click_cell(page.view, 0, "weight_kg", CTRL)
    press(Key.Key_C, CTRL)
    click_cell(page.view, 3, "customer")
    press(Key.Key_V, CTRL)
    added = context.project.orders(DATE)[3]
    assert (added.customer, added.customer_code, added.weight_kg) == ("Shop 10", "", 30)


def test_part_of_a_row_can_be_moved_to_other_columns(page, context):
    put(context, replace(context.day.orders[0], address="1", phone="2"))
    page.view.select_block(0, hands.column_of(page.view, "address"), 0, hands.column_of(page.view, "phone"))
    press(Key.Key_C, CTRL)
    click_cell(page.view, 1, "id")
    press(Key.Key_V, CTRL)
    assert (context.day.orders[1].id, context.day.orders[1].customer) == ("1", "2")


def test_a_range_pasted_into_an_open_cell_fills_the_cells(page, context):
    click_cell(page.view, 0, "weight_kg")
    press(Key.Key_F2)
    paste("1\r\n2\r\n")
    assert weights(context) == [1, 2, 5]


def test_the_first_days_trucks_can_be_pasted(qtbot, context):
    grid = TruckGrid(context.day.orders)
    qtbot.addWidget(grid)
    hands.activate(grid)
    next(iter(grid.rows[-1].values())).setFocus()
    paste("Van\t2\r\nTrailer\t7\r\n")
    assert [(kind.name, kind.count) for kind in grid.fleet()[-2:]] == [("Van", 2), ("Trailer", 7)]
