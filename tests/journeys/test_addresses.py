"""From a list with only Thai addresses to printed sheets, with the real engine."""

from dataclasses import replace

import openpyxl
import pypdf
from PySide6.QtTest import QTest

from ridedesk.model.place import Located
from ridedesk.planning.search.optimise import prepare_engine
from ridedesk.ui.plan.optimising.options import save_options, saved_options
from tests.journeys.hands import (
    LEFT,
    Key,
    activate,
    answering,
    click,
    fill,
    name_file,
    photograph,
    pick,
    press,
    wait_until,
)

ADDRESSES = {
    "ร้านป้าแดง": "99/1 ม.4 ต.บ้านเป็ด อ.เมือง จ.ขอนแก่น",
    "ร้านลุงมี": "12 หมู่ 9 ตำบลบ้านเป็ด อำเภอเมืองขอนแก่น จังหวัดขอนแก่น 40000",
    "ไข่สดศิลา": "5ถ.มิตรภาพศิลาเมืองขอนแก่น",
    "ตลาดน้ำพอง": "อ.น้ำพอง ขอนแก่น",
    "เจ๊หมวย": "12 ต.ในเมือง",
}


def write_list(path):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, *rows in (
        ("Orders", ["ลูกค้า", "ที่อยู่", "น้ำหนัก (กก.)"], *([name, address, 100] for name, address in ADDRESSES.items())),
        ("Depots", ["Depot", "Address"], ["ฟาร์ม", "ต.ท่าพระ อ.เมือง จ.ขอนแก่น"]),
        ("Fleet", ["Vehicle", "Depot", "Capacity kg", "Cost per km"], ["4W", "ฟาร์ม", 1000, 5]),
    ):
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


def accept_import(dialog):
    photograph(dialog, "addresses-1-import")
    click(dialog, "Import")


def place_the_worst_two(dialog):
    photograph(dialog, "addresses-3-list")
    results = dialog.finder.results
    assert (dialog.name.text(), "Khon Kaen" in results.item(0).text()) == ("เจ๊หมวย", True)
    QTest.mouseClick(results.viewport(), LEFT, pos=results.visualItemRect(results.item(0)).center())
    click(dialog, "Save and go to the next")
    assert dialog.name.text() == "ตลาดน้ำพอง"
    dialog.finder.search.setFocus()
    fill(dialog.finder.search, "16.7031, 102.8554")
    press(Key.Key_Return)
    click(dialog, "Save and go to the next")
    click(dialog, "Close")


def export_anyway(box):
    photograph(box, "addresses-5-warning")
    assert "4 stops" in box.text()
    click(box, "Export anyway")


def test_import_place_import_again_optimise_and_print(start, tmp_path):
    prepare_engine()
    save_options(replace(saved_options(), seconds=600, workers=1))
    window, orders = start(), write_list(tmp_path / "orders.xlsx")
    with answering(name_file(orders), name_file(tmp_path / "Eggs"), accept_import):
        click(window, "Start from an Excel file")
    activate(window)
    workspace = window.workspace
    photograph(window, "addresses-2-imported")
    with answering(place_the_worst_two):
        pick(window, "Plan", "Customers to place")

    placed = {order.customer: (order.place, order.located) for order in workspace.context.day.orders}
    assert placed["ตลาดน้ำพอง"] == ((16.7031, 102.8554), Located.EXACT)
    assert placed["เจ๊หมวย"][1] == Located.SUBDISTRICT
    with answering(name_file(orders), accept_import):
        click(workspace.top_bar, "Import")
    assert {order.customer: (order.place, order.located) for order in workspace.context.day.orders} == placed

    click(workspace.top_bar, "Optimise")
    wait_until(lambda: workspace.plan.view_model.schedule)
    click(workspace.top_bar, "Stop")
    wait_until(lambda: not workspace.running)
    photograph(window, "addresses-4-planned")
    (route,) = workspace.context.schedule.routes
    assert {stop.customer for stop in route.stops()} == set(ADDRESSES)

    with answering(export_anyway, name_file(tmp_path / "routes.pdf")):
        pick(window, "File", "Export to PDF")
    wait_until(lambda: "routes.pdf" in window.statusBar().currentMessage())
    printed = "".join(page.extract_text() for page in pypdf.PdfReader(tmp_path / "routes.pdf").pages)
    assert printed.count("Rough place") == 4
