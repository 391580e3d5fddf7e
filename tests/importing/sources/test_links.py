import pytest
from odf import opendocument, table, text

from ridedesk.importing.sources.markup import EXCEL_XML
from ridedesk.importing.sources.opening import read_sheets
from tests.importing.helpers import workbook

PIN = "https://maps.google.com/?q=15.25,103.5"


def test_web_links_in_a_workbook(tmp_path):
    def edit(book):
        for cell, target in {"B1": PIN, "A2": "mailto:a@shop.example", "A3": "https://osm.org/"}.items():
            book.active[cell].hyperlink = target
        book.active["A3"].hyperlink.location = "map=17/15/103"

    rows = [["Shop", "Map"], ["Mail", f'=HYPERLINK("{PIN}","Map")'], ["Map", '=HYPERLINK("https://osm.org/"&A1)']]
    (sheet,) = read_sheets(workbook(tmp_path / "a.xlsx", edit, Orders=rows))
    assert sheet.links == {(0, 1): PIN, (1, 1): PIN, (2, 0): "https://osm.org/#map=17/15/103"}


@pytest.mark.parametrize(
    "content",
    [
        f'<table><tr><td><a href="#top">Shop<td><a href="{PIN}">Map</a></table>',
        f'<Workbook xmlns="{EXCEL_XML}" xmlns:ss="{EXCEL_XML}"><Worksheet><Table><Row><Cell><Data>Shop</Data></Cell>'
        f'<Cell ss:HRef="{PIN}"><Data>Map</Data></Cell></Row></Table></Worksheet></Workbook>',
    ],
)
def test_a_link_in_markup(tmp_path, content):
    (tmp_path / "a.xls").write_text(content)
    assert read_sheets(tmp_path / "a.xls")[0].links == {(0, 1): PIN}


def test_a_link_in_ods(tmp_path):
    book, words = opendocument.OpenDocumentSpreadsheet(), text.A(href=PIN, text="Map")
    parent = book.spreadsheet
    for part in (table.Table(name="Orders"), table.TableRow(), table.TableCell(valuetype="string"), text.P(), words):
        parent.addElement(part)
        parent = part
    book.save(tmp_path / "a.ods")
    assert read_sheets(tmp_path / "a.ods")[0].links == {(0, 0): PIN}
