"""Eggs by the tray and chicken by the kilogram: from Excel to printed sheets, and then the next days' lists."""

import random
from dataclasses import replace

import pytest
from PySide6.QtCore import Qt

from ridedesk.planning.search.optimise import prepare_engine
from ridedesk.reports.papers.paper import ValueKind, value_text
from ridedesk.ui.importing.question_list import QUESTION
from ridedesk.ui.plan.optimising.options import save_options, saved_options
from ridedesk.ui.printing.page import Text
from tests.importing.helpers import workbook
from tests.journeys.hands import Key, activate, answering, click, name_file, photograph, press, type_text, wait_until
from tests.ui.importing.steps import shown

HEADER = ["วันที่ส่ง", "เลขที่", "ชื่อร้าน", "ละติจูด", "ลองจิจูด", "สินค้า", "จำนวน", "หน่วย", "แต้มสะสม"]
TRAY_KG = {"ไข่ไก่เบอร์ 0": 2.2, "ไข่ไก่เบอร์ 2": 1.9, "ไข่ไก่เบอร์ 4": 1.7}
CHICKEN = ["ปีกไก่", "อกไก่"]


def order_rows(day):
    """A row for each product of each of 250 shops."""
    places, chance, rows = random.Random(0), random.Random(day), []
    for shop in range(250):
        who = [
            f"{day}/3/2573",
            f"SO{day}-{shop:03}",
            f"ร้านสาขา {shop}",
            places.uniform(16.3, 16.6),
            places.uniform(102.7, 103),
        ]
        for product in chance.sample([*TRAY_KG, *CHICKEN], chance.randint(1, 3)):
            unit = "แผง" if product in TRAY_KG else "กก."
            rows.append([*who, product, chance.randint(2, 20), unit, chance.randint(1, 90)])
    return rows


def weight_kg(rows):
    return sum(row[6] * TRAY_KG.get(row[5], 1) for row in rows)


def test_trays_and_kilograms_reach_the_sheets_and_the_layout_serves_the_next_days(start, tmp_path, monkeypatch):
    def weigh_the_trays(dialog):
        wait_until(lambda: dialog.proposal)
        photograph(dialog, "lines-1-asked")
        for question in shown(dialog, QUESTION)[: len(TRAY_KG)]:
            type_text(next(str(kg) for name, kg in TRAY_KG.items() if name in question))
            press(Key.Key_Return)
        wait_until(lambda: dialog.proposal)
        photograph(dialog, "lines-2-answered")
        assert f"{weight_kg(rows):,.1f}".removesuffix(".0") + " kg" in dialog.totals.text()
        click(dialog, "Import")

    def add_depot(dialog):
        dialog.place.text.setText("16.44, 102.83")
        click(dialog, "Save")

    def read_sheets(dialog):
        wait_until(dialog.pdf_button.isEnabled)
        photograph(dialog, "lines-3-print")
        for page in dialog.preview.pages:
            pages.append(" ".join(each.text for _, group in page.groups for each in group if isinstance(each, Text)))
        click(dialog, "Close")

    def questions_about(day, header, rows):
        def confirm(dialog):
            wait_until(lambda: dialog.proposal)
            asked.extend(shown(dialog, QUESTION))
            click(dialog, "Import")

        asked = []
        press(Key.Key_Right, Qt.KeyboardModifier.AltModifier)
        with answering(name_file(workbook(tmp_path / f"{day}.xlsx", Sheet1=[header, *rows])), confirm):
            click(window.workspace.top_bar, "Import")
        wait_until(lambda: window.workspace.context.day.orders)
        assert sum(order.weight_kg for order in window.workspace.context.day.orders) == pytest.approx(weight_kg(rows))
        return asked

    monkeypatch.setenv("RIDEDESK_DATA", str(tmp_path / "first PC"))
    prepare_engine()
    save_options(replace(saved_options(), seconds=600, workers=1))
    window, rows, pages = start(), order_rows(4), []
    files = workbook(tmp_path / "4.xlsx", Sheet1=[HEADER, *rows]), tmp_path / "Farm"
    with answering(*map(name_file, files), weigh_the_trays, add_depot):
        click(window, "Start from an Excel file")
    workspace = window.workspace
    click(workspace.top_bar, "Optimise")
    wait_until(lambda: workspace.plan.view_model.schedule)
    click(workspace.top_bar, "Stop")
    wait_until(lambda: not workspace.running)
    with answering(read_sheets):
        click(workspace.top_bar, "Print")

    schedule = workspace.context.schedule
    assert not schedule.unserved
    read = [(order.id, *line[:2]) for order in workspace.context.day.orders for line in order.lines]
    assert sorted(read) == sorted((row[1], row[5], row[6]) for row in rows)
    assert sum(route.load.weight_kg for route in schedule.routes) == pytest.approx(weight_kg(rows))
    for route in schedule.routes:
        aboard = [line for stop in route.stops() for each in stop.deliveries for line in each.lines]
        truck_kg = sum(TRAY_KG.get(line.product, 1) * line.quantity for line in aboard)
        assert route.load.weight_kg == pytest.approx(truck_kg)
        sheets = " ".join(page for page in pages if route.label in page).replace("\u00a0", " ")
        assert f"{value_text(truck_kg, ValueKind.AMOUNT)} kg" in sheets

    path = window.session.path
    window.close()
    monkeypatch.setenv("RIDEDESK_DATA", str(tmp_path / "second PC"))
    window = start()
    window.open_paths([path])
    activate(window)
    assert questions_about(5, HEADER, order_rows(5)) == []
    wider = {day: [[*row, at % 7] for at, row in enumerate(order_rows(day))] for day in (6, 7)}
    assert ["Zork" in question for question in questions_about(6, [*HEADER, "Zork"], wider[6])] == [True]
    assert questions_about(7, [*HEADER, "Zork"], wider[7]) == []
