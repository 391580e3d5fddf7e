"""A new office with nothing but an order list: it is asked for a depot and trucks, and gets to printed sheets."""

import random
from dataclasses import replace

import openpyxl
import pytest

from ridedesk.language import tr
from ridedesk.model.place import Located
from ridedesk.planning.search.optimise import prepare_engine
from ridedesk.project.project import Project
from ridedesk.ui import preferences
from ridedesk.ui.plan.optimising.options import save_options, saved_options
from ridedesk.ui.printing.page import Text
from tests import days
from tests.days import at
from tests.journeys import hands
from tests.journeys.hands import answering, click, fill, name_file, photograph, pick, wait_until

AREAS = {
    "เมืองขอนแก่น": "ศิลา สำราญ บ้านเป็ด ท่าพระ พระลับ บ้านทุ่ม",
    "น้ำพอง": "น้ำพอง ม่วงหวาน สะอาด",
    "บ้านไผ่": "บ้านไผ่ หินตั้ง",
    "หนองเรือ": "หนองเรือ บ้านเม็ง จระเข้",
    "มัญจาคีรี": "กุดเค้า สวนหม่อน",
}
SHOPS = [f"ร้านไข่สาขา {number}" for number in range(1, 41)]


@pytest.fixture
def thai_list(tmp_path):
    chance, book = random.Random(1), openpyxl.Workbook()
    areas = [f"ต.{name} อ.{district} จ.ขอนแก่น" for district, names in AREAS.items() for name in names.split()]
    book.active.append(["เลขที่", "ชื่อร้าน", "ที่อยู่", "น้ำหนัก (กก.)"])
    for number, shop in enumerate(SHOPS, 1):
        address = f"{chance.randint(1, 300)} ม.{chance.randint(1, 12)} {chance.choice(areas)}"
        book.active.append([f"SO-{number:03}", shop, address, chance.randrange(40, 400, 20)])
    book.save(tmp_path / "ออเดอร์วันจันทร์.xlsx")
    return tmp_path / "ออเดอร์วันจันทร์.xlsx"


class Planner:
    """Counts each click, each box filled in and each file named as one action."""

    def __init__(self):
        self.actions = 0

    def click(self, within, english):
        self.actions += 1
        click(within, tr(english).replace("…", ""))

    def fill(self, field, text):
        self.actions += 1
        field.setText(text)

    def name_file(self, path):
        self.actions += 1
        return name_file(path)


def test_a_thai_list_with_addresses_is_printed_in_fifteen_actions(start, thai_list, tmp_path):
    def answer_first_day(dialog):
        planner.fill(dialog.place.text, "99 ถ.มิตรภาพ ต.ในเมือง อ.เมือง จ.ขอนแก่น")
        planner.fill(dialog.opens, "5:30")
        photograph(dialog, "office-1-depot-and-trucks")
        planner.click(dialog, "Save")

    def save_sheets(dialog):
        wait_until(dialog.pdf_button.isEnabled)
        photograph(dialog, "office-3-print")
        printed.extend(
            each.text
            for page in dialog.preview.pages
            for _, group in page.groups
            for each in group
            if isinstance(each, Text)
        )
        with answering(planner.name_file(tmp_path / "sheets.pdf")):
            planner.click(dialog, "Save as PDF…")
        wait_until(dialog.status.text)
        planner.click(dialog, "Close")

    prepare_engine()
    save_options(replace(saved_options(), seconds=600, workers=1))
    preferences.set_language("th")
    planner, window, printed = Planner(), start(), []
    files = planner.name_file(thai_list), planner.name_file(tmp_path / "ฟาร์มไข่")
    with answering(*files, lambda dialog: planner.click(dialog, "Import"), answer_first_day):
        planner.click(window, "Start from an Excel file")
    workspace = window.workspace
    planner.click(workspace.top_bar, "Optimise")
    wait_until(lambda: workspace.plan.view_model.schedule)
    planner.click(workspace.top_bar, "Stop")
    wait_until(lambda: not workspace.running)
    photograph(window, "office-2-planned")
    with answering(save_sheets):
        planner.click(workspace.top_bar, "Print")

    assert planner.actions <= 15
    day, schedule = workspace.context.day, workspace.context.schedule
    assert (window.session.path.stem, day.settings.margin_min) == ("ฟาร์มไข่", 15)
    assert {each.located for each in (*day.orders, *day.depots)} == {Located.SUBDISTRICT}
    assert not schedule.unserved
    assert 2 <= len(schedule.routes) <= 6
    for route in schedule.routes:
        assert not route.violations
        assert route.cost > 0
        assert at("05:30") <= route.activities[0].start_s < route.activities[-1].end_s <= at("18:00")
    assert (tmp_path / "sheets.pdf").read_bytes().count(b"/MediaBox") >= len(schedule.routes)
    assert all(order.id in " ".join(printed) for order in day.orders)


@pytest.fixture
def open_with(start, tmp_path, no_engine):
    def opened(orders, **parts):
        with Project.create(tmp_path / "office.ridedesk") as project:
            days.store(project, replace(days.day(orders, []), **parts))
        window = start()
        window.open_paths([tmp_path / "office.ridedesk"])
        hands.activate(window)
        return window

    return opened


def test_the_first_day_takes_several_depots_and_gives_each_the_trucks(open_with):
    def name_depots(dialog):
        fill(dialog.place.text, "16.44, 102.83")
        click(dialog, "Add another depot")
        click(dialog, "Add another depot")
        name, place = dialog.further[0]
        fill(place.text, "17.41, 102.79")
        fill(name, "main depot")
        click(dialog, "Save")
        assert "name of its own" in dialog.error_label.text()
        fill(name, "Udon")
        photograph(dialog, "first-day-depots")
        click(dialog, "Save")

    window = open_with([days.order("A", 1, 30.0)], depots=())
    with answering(name_depots):
        click(window.workspace.plan, "Add depot and trucks")
    fleet = window.session.project.fleet()
    assert [kind.depot for kind in fleet] == ["Main depot"] * 4 + ["Udon"] * 4
    wait_until(lambda: window.workspace.plan.next_step.button.text() == "Optimise")
    wait_until(lambda: window.workspace.top_bar.optimise_button.property("role") is None)  # The page has the main one.


def test_a_project_with_a_depot_is_asked_only_for_trucks_and_then_never_again(open_with):
    def choose_pickups(dialog):
        assert not dialog.place.isVisible()
        assert not dialog.opens.isVisible()
        for tick in dialog.trucks.ticks:
            tick.click()
        click(dialog, "Save")
        assert "at least one" in dialog.error_label.text()
        dialog.trucks.ticks[0].click()
        click(dialog, "Save")

    depot = replace(days.day([], []).depots[0], opens_s=at("04:00"))
    window = open_with([days.order("A", 1, 30.0)], depots=(depot,))
    with answering(choose_pickups):
        click(window.workspace.plan, "Add depot and trucks")
    project = window.session.project
    assert [(kind.name, kind.depot, kind.capacity_kg) for kind in project.fleet()] == [("Pickup", depot.name, 1000)]
    assert project.fleet()[0].capacity_m3 is None
    assert project.depots()[0].opens_s == at("04:00")
    assert not window.workspace.set_up.isVisible()


def test_orders_with_no_weights_need_a_capacity_in_units(open_with):
    def answer(dialog):
        click(dialog, "Save")
        assert "where the depot is" in dialog.error_label.text()
        hands.fill(dialog.place.text, "16.43, 102.77")
        hands.press(hands.Key.Key_Return)
        assert dialog.place.map_button.hasFocus()
        click(dialog, "Save")
        assert "how many trays one Pickup carries" in dialog.error_label.text()
        photograph(dialog, "office-units")
        hands.type_text("400")
        for tick in dialog.trucks.ticks[1:]:
            tick.click()
        click(dialog, "Save")

    window = open_with([days.order("A", 1, 0.0, units=40, unit="trays")], depots=())
    with answering(answer):
        pick(window, "Plan", "Add depot and trucks")
    project = window.session.project
    assert [(kind.capacity_kg, kind.capacity_units) for kind in project.fleet()] == [(None, 400)]
    assert (project.depots()[0].place, project.depots()[0].located) == ((16.43, 102.77), Located.EXACT)
    project.undo()
    assert project.depots() == project.fleet() == ()
