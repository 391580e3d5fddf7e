from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from ridedesk.model.records import Order, OrderLine, Product
from tests.days import DATE
from tests.journeys import hands
from tests.journeys.hands import CTRL, Key, answering, cell, click, click_cell, press, type_text
from tests.ui.tables.keys import enter, fields_of, paste, put

PRODUCTS = (
    Product("Grade 1", "G1", 2.0, unit="tray"),
    Product("Grade 2", "", 1.5, unit="tray"),
    Product("Wings", unit="kg"),
)
LINES = OrderLine("Grade 1", 10, "tray", 23, 0, 10, weight_given=True), OrderLine("Wings", 30, "kg", 30)


@pytest.fixture
def stocked(page, context):
    """Its fourth order has two lines."""
    put(context, *PRODUCTS, Order("12", "Shop", lines=LINES, date=DATE))
    return page


def last_lines(context):
    return [(line.product, line.quantity, line.unit, line.weight_kg) for line in context.day.orders[-1].lines]


def edit_last(page, answer):
    click_cell(page.view, len(page.model.rows) - 1, "id")
    with answering(answer):
        click(page, "Edit")


def test_two_grades_are_typed_from_the_keyboard_and_weighed(stocked, context):
    def fill_in(form):
        type_text("Lake Mart\t\t")
        for text in ("g1", "10", "Grade 2", "20", "Wi", "7.5"):
            enter(text)
        assert form.table.rows[1].boxes["weight_kg"].placeholderText() == "30 from Products"
        assert form.table.total.text().split() == ["Total:", "57.5", "kg,", "30", "tray"]
        hands.photograph(form, "order-form")
        press(Key.Key_Return)

    with answering(fill_in):
        click(stocked, "Add order")
    assert last_lines(context) == [("Grade 1", 10, "tray", 20), ("Grade 2", 20, "tray", 30), ("Wings", 7.5, "kg", 7.5)]
    assert cell(stocked.view, 4, "weight_kg", Qt.ItemDataRole.FontRole).italic()


def test_a_given_weight_is_cleared_and_a_line_removed(stocked, context):
    def change(form):
        weight = form.table.rows[0].boxes["weight_kg"]
        assert weight.text() == "23"
        hands.fill(weight, "")
        form.table.rows[1].remove.click()
        click(form, "Save")

    edit_last(stocked, change)
    assert last_lines(context) == [("Grade 1", 10, "tray", 20)]


def test_another_product_brings_its_own_unit(stocked, context):
    def change(form):
        hands.fill(form.table.rows[1].boxes["product"], "Grade 2")
        click(form, "Save")

    edit_last(stocked, change)
    assert last_lines(context)[1] == ("Grade 2", 30, "tray", 45)


def test_the_form_refuses_a_bad_quantity_and_points_out_a_missing_weight(stocked, context):
    def change(form):
        form.table.rows[2].chooser.setFocus()
        paste("Ducks\tlots\r\n")
        click(form, "Save")
        assert "Quantity" in form.error_label.text()
        hands.fill(form.table.rows[2].boxes["quantity"], "4 tray")
        assert "Ducks has no weight" in form.table.warnings.text()
        click(form, "Save")

    edit_last(stocked, change)
    assert last_lines(context)[2] == ("Ducks", 4, "tray", 0)
    assert "Ducks has no weight" in cell(stocked.view, 3, "weight_kg", Qt.ItemDataRole.ToolTipRole)


@pytest.mark.parametrize("listing", [False, True])
def test_a_project_of_weights_has_no_table_until_it_is_asked_for(page, context, listing):
    def fill_in(form):
        assert not form.table.isVisible()
        type_text("Lake Mart\t\t90")
        assert fields_of(form)["weight_kg"].text() == "90"
        if listing:
            click(form, "List its products")
            type_text("Eggs\t40")
        click(form, "Save")

    with answering(fill_in):
        click(page, "Add order")
    assert last_lines(context) == [("Eggs", 40, "", 90) if listing else ("", 0, "", 90)]


@pytest.mark.parametrize(
    ("field", "text", "shown", "kg"),
    [
        ("product", "Grade 1 x 5, Grade 2 x 10", "Grade 1 × 5 tray; Grade 2 × 10 tray", "25"),
        ("product", "Grade 2 4 tray", "Grade 2", "6"),
        ("product", "Size 3 eggs", "Size 3 eggs", "0"),
        ("units", "20 kg", "", "20"),
    ],
)
def test_goods_are_typed_in_the_table(stocked, field, text, shown, kg):
    click_cell(stocked.view, 4, "customer")
    enter("Lake Mart")
    click_cell(stocked.view, 4, field)
    paste(text)
    assert (cell(stocked.view, 4, "product"), cell(stocked.view, 4, "weight_kg")) == (shown, kg)


@pytest.mark.parametrize("through_excel", [False, True])
def test_a_copied_order_keeps_its_lines(stocked, context, through_excel):
    stocked.view.select_block(3, 0, 3, len(stocked.model.columns) - 1)
    press(Key.Key_C, CTRL)
    if through_excel:
        QApplication.clipboard().setText(QApplication.clipboard().text())
    click_cell(stocked.view, 0, "customer")
    press(Key.Key_V, CTRL)
    copy, source = context.project.orders(DATE)[0], context.project.orders(DATE)[3]
    assert [line[:6] for line in copy.lines] == [line[:6] for line in LINES]
    assert through_excel or replace(copy, uid=source.uid) == source
