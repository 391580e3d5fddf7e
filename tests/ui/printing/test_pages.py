import re
import subprocess
import sys
from dataclasses import replace
from itertools import combinations
from pathlib import Path

import pytest
import segno
from openpyxl import load_workbook
from PySide6.QtCore import QRectF
from PySide6.QtGui import QImage, QPainter

from ridedesk.errors import UserError
from ridedesk.model.plan import Vehicle
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.reports.papers.paper import PaperSize
from ridedesk.reports.papers.selection import CARRIER_PACK, Papers, Selection
from ridedesk.reports.plan_version import PlanVersion
from ridedesk.ui.appearance.fonts import load_fonts
from ridedesk.ui.printing import text_layout
from ridedesk.ui.printing.document import lay_out, two_sided
from ridedesk.ui.printing.packs import write_packs
from ridedesk.ui.printing.page import Page, QrCode, Text, paint_page
from ridedesk.ui.printing.pdf import write_pdf
from ridedesk.ui.printing.text_layout import Style, TextMeasurer
from tests.days import day, order, plan, route, truck
from tests.papers import egg_routes, full_schedule, many_routes, night_schedule, one_route, with_options

SHEETS = Selection(Papers.ROUTE_SHEETS)
EVERYTHING = Selection(~Papers(0))
LONG_NAME = "ห้างหุ้นส่วนจำกัดร้านค้าสวัสดิการชุมชนบ้านโนนสมบูรณ์เจริญรุ่งเรืองทรัพย์ไพศาลสาขาน้ำพอง"


@pytest.fixture(autouse=True)
def _fonts(qapp):
    load_fonts()


def pages_of(schedule, selection=SHEETS, size=PaperSize.A4):
    return lay_out(PlanVersion(schedule), selection, size)


def words(*pages):
    return " ".join(
        element.text
        for page in pages
        for _, elements in page.groups
        for element in elements
        if isinstance(element, Text)
    )


def test_each_vehicle_starts_a_page_with_its_own_orders():
    schedule = many_routes(4, 3)
    for page, each in zip(pages_of(schedule), schedule.routes, strict=True):
        assert each.label in words(page)
        assert re.findall(r"SO-\d+", words(page)) == [stop.deliveries[0].order.id for stop in each.stops()]


@pytest.mark.parametrize("size", PaperSize)
def test_on_a_long_route_headings_repeat_and_no_stop_breaks(size):
    pages = pages_of(many_routes(1, 60), size=size)
    found = []
    for page in pages:
        for text in ("Type 0 #1", "Received by", "Draft", f"Page {page.number} of {len(pages)}"):
            assert text in words(page)
        orders, phones = (re.findall(pattern, words(page)) for pattern in (r"SO-0(\d+)", r"081-234-(\d+)"))
        assert orders == phones != []
        found += map(int, orders)
    assert found == list(range(60))


def test_the_usual_papers_show_no_price():
    schedule = night_schedule()
    prices = ["EUR", "777", "2,345", f"{schedule.routes[0].cost:,.2f}"]
    assert [price in words(*pages_of(schedule, Selection())) for price in prices] == [False] * 4
    assert [price in words(*pages_of(schedule, EVERYTHING)) for price in prices] == [True] * 4


def test_one_vehicle_or_one_carrier():
    schedule = many_routes(6, 1)
    for choice, orders in (({"carrier": "Carrier 0"}, {"0", "5"}), ({"vehicle": Vehicle(1, 2)}, {"5"})):
        assert set(re.findall(r"SO-0000(\d)", words(*pages_of(schedule, Selection(**choice))))) == orders


def awkward_schedule():
    long = {"customer": LONG_NAME * 2, "address": "x" * 300, "product": LONG_NAME, "units": 1234567.25}
    orders = [order("9" * 60, 10, note="word " * 1500 + "END", **long), *(order(f"N{n}", 20) for n in range(5))]
    schedule = one_route(orders, vehicle=LONG_NAME * 3)
    return replace(schedule, settings=replace(schedule.settings, company="Company " * 40))


@pytest.mark.parametrize("options", [("map",), ("long-form", "loading-order")])
@pytest.mark.parametrize("make", [night_schedule, awkward_schedule, lambda: egg_routes(1, 30, products=12)])
def test_nothing_leaves_the_margins_or_is_printed_over_anything_else(make, options):
    measurer = TextMeasurer()

    def extent(element):
        if isinstance(element, QrCode):
            return QRectF(element.x, element.y, element.size, element.size).adjusted(-4, -4, 0, 4)
        return QRectF(
            element.x,
            element.top + element.style.size / 3,
            measurer.width(element.text, element.style),
            element.style.size / 1.3,
        )

    for page in pages_of(with_options(make(), *options), EVERYTHING):
        boxes = [
            extent(element).translated(*offset)
            for offset, elements in page.groups
            for element in elements
            if isinstance(element, Text | QrCode)
        ]
        margins = QRectF(35, 35, page.width / page.scale - 70, page.height / page.scale - 70)
        assert [box for box in boxes if not margins.contains(box)] == []
        assert [pair for pair in combinations(boxes, 2) if pair[0].intersects(pair[1])] == []


def test_a_note_too_long_for_any_page_loses_no_word():
    text = words(*pages_of(awkward_schedule()))
    assert (text.count("word"), text.count("END")) == (1500, 1)


@pytest.mark.parametrize("dictionary", [True, False])
@pytest.mark.parametrize("width", [30, 60, 140])
def test_thai_wraps_without_parting_a_letter_from_its_vowels(monkeypatch, dictionary, width):
    if not dictionary:
        monkeypatch.setattr(text_layout, "_SPLITTERS", text_layout._SPLITTERS[2:])
    measurer, style = TextMeasurer(), Style(10)
    lines = measurer.wrap(LONG_NAME, style, width)
    assert "".join(lines) == LONG_NAME
    assert max(measurer.width(line, style) for line in lines) <= width
    assert [line for line in lines if re.search("^[ะ-ฺ็-๎]|[เ-ไ]$", line)] == []


def test_a_painted_qr_code_has_every_module_of_its_link():
    (page,) = pages_of(with_options(many_routes(1, 4), "map"))
    (code,) = (element for _, elements in page.groups for element in elements if isinstance(element, QrCode))
    modules = [list(row) for row in segno.make_qr(code.url, error="M", mask=2, boost_error=False).matrix]
    image = QImage(3 * len(modules), 3 * len(modules), QImage.Format.Format_RGB32)
    image.fill("white")
    with QPainter(image) as painter:
        paint_page(painter, Page(0, 0, 1, [((0, 0), [QrCode(0, 0, image.width(), code.url)])]))
    centres = range(1, image.width(), 3)
    assert [[image.pixelColor(x, y).black() // 128 for x in centres] for y in centres] == modules


def test_printed_on_both_sides_no_sheet_starts_on_the_back_of_another():
    pages = two_sided(pages_of(many_routes(3, 1)))
    assert [bool(page.groups) for page in pages] == [True, False, True, False, True]


@pytest.mark.parametrize(("size", "box"), [(PaperSize.A4, (595, 842)), (PaperSize.LETTER, (612, 792))])
def test_a_pdf_has_its_pages_and_its_font(tmp_path, size, box):
    write_pdf(night_schedule(), tmp_path / "routes.pdf", size, selection=EVERYTHING)
    content = (tmp_path / "routes.pdf").read_bytes()
    boxes = [tuple(map(int, found)) for found in re.findall(rb"/MediaBox \[0 0 (\d+)\S* (\d+)", content)]
    assert boxes == [box[::-1]] * 2 + [box] * 5
    assert set(re.findall(rb"/FontName /(?:\w+\+)?([\w-]+)", content)) == {b"Sarabun-Regular", b"Sarabun-Bold"}
    assert content.count(b"/FontFile2") == 2


def test_a_pdf_needs_no_screen_and_no_application_even_for_a_plan_with_no_routes(tmp_path, monkeypatch):
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)
    script = (
        "import dataclasses, pathlib, sys; from ridedesk.ui.printing.pdf import write_pdf;"
        "from tests.papers import night_schedule;"
        "write_pdf(dataclasses.replace(night_schedule(), routes=()), pathlib.Path(sys.argv[1]))"
    )
    subprocess.run([sys.executable, "-c", script, tmp_path / "a.pdf"], check=True, cwd=Path(__file__).parents[3])
    assert (tmp_path / "a.pdf").read_bytes().count(b"/MediaBox") == 2


def test_a_pack_holds_nothing_of_another_carrier(tmp_path):
    version = PlanVersion(night_schedule())
    write_packs(version, tmp_path)
    book = load_workbook(tmp_path / "South Freight 2030-03-04 draft.xlsx")
    cells = " ".join(str(value) for sheet in book for row in sheet.values for value in row)
    pages = words(*lay_out(version.by_carrier()["South Freight"], CARRIER_PACK, PaperSize.A4))
    for text in (cells, pages):
        assert [own for own in ("4W #1", "C-1", "Malee", "2,345") if own not in text] == []
        assert [other for other in ("North Haulage", "6W", "Somchai", "Lake Mart", "D-1") if other in text] == []
    assert (tmp_path / "South Freight 2030-03-04 draft.pdf").read_bytes().count(b"/MediaBox") == 2


def test_any_carriers_names_give_files_of_their_own_inside_the_folder(tmp_path):
    carriers = ["../up", "CON", "a/b", "A:B", "", LONG_NAME * 3]
    orders, fleet = [order(name, 10) for name in "ABCDEF"], [truck(carrier=name) for name in carriers]
    write_packs(PlanVersion(evaluate(day(orders, fleet), plan(*(route(n, [n]) for n in range(1, 7))))), tmp_path)
    assert len({path.name.casefold() for path in tmp_path.iterdir() if path.is_file()}) == 12


def test_a_pack_that_cannot_be_written_does_not_hold_up_the_others(tmp_path):
    (tmp_path / "North Haulage 2030-03-04 draft.pdf").mkdir()
    with pytest.raises(UserError, match=r"North Haulage 2030-03-04 draft\.pdf was not written"):
        write_packs(PlanVersion(night_schedule()), tmp_path)
    assert sum(path.is_file() for path in tmp_path.iterdir()) == 3


def test_an_email_address_is_not_broken():
    (page,) = pages_of(full_schedule(), Selection(Papers.STATEMENTS, "Xeno"))
    assert full_schedule().carriers[0].email in words(page)


def test_only_a_stop_that_collects_has_a_box_for_what_came_back():
    assert words(*pages_of(with_options(full_schedule(), "long-form"))).count("Came back") == 1
    assert words(*pages_of(full_schedule())).count("........") == 1


@pytest.mark.parametrize("products", [3, 7, 12])
def test_fourteen_stops_of_three_products_fit_a_page_with_every_number_whole(products):
    schedule = egg_routes(stops=14, products=products)
    sheet, _loading = pages_of(schedule, Selection())
    for each in schedule.routes[0].trips[0].orders:
        wanted = each.id, each.phone, f"{each.cash_to_collect:,}", "06:00–17:00"
        assert [text for text in wanted if text not in words(sheet)] == []


def test_a_long_order_number_is_not_broken_in_the_long_form_or_the_order_of_loading():
    number = "IV7303-KKN-2030-000123/2"
    schedule = with_options(one_route([order(number, 5, customer="Mart")]), "long-form", "loading-order")
    assert words(*pages_of(schedule, Selection())).count(number) == 2


def test_a_huge_name_is_not_measured_whole_again_for_each_page(monkeypatch):
    measured, width = [], TextMeasurer.width
    monkeypatch.setattr(TextMeasurer, "width", lambda *given: (measured.append(len(given[1])), width(*given))[1])
    pages = pages_of(one_route([order("A", 5, note="word " * 3000)], vehicle="truck " * 5000))
    assert len(pages) > 1
    assert max(measured) < 2000
