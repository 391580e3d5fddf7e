import datetime
import re
import zipfile

import pytest

from ridedesk.errors import UserError
from ridedesk.importing.cells.text import UNCALCULATED
from ridedesk.importing.sources import sheet
from ridedesk.importing.sources.opening import read_sheets
from ridedesk.importing.sources.sheet import Span
from tests.importing.helpers import workbook

VALUES = ["ไข่", 731, 1.5, True, datetime.datetime(2573, 3, 4, 8, 30), datetime.time(0, 0), datetime.timedelta(hours=25)]
STRICT = {
    b"schemas.openxmlformats.org/spreadsheetml/2006/main": b"purl.oclc.org/ooxml/spreadsheetml/main",
    b"schemas.openxmlformats.org/officeDocument/2006/relationships": (
        b"purl.oclc.org/ooxml/officeDocument/relationships"
    ),
}


def strict(name, xml):
    return re.sub(b"|".join(STRICT), lambda found: STRICT[found[0]], xml)


def prefixed(name, xml):
    return re.sub(rb"<(/?)(\w)", rb"<\1x:\2", xml).replace(b"xmlns=", b"xmlns:x=") if "sheets/" in name else xml


def unnumbered(name, xml):
    return re.sub(rb' r="[A-Z]*\d+"', b"", xml) if "sheets/" in name else xml


def rewritten(path, change):
    with zipfile.ZipFile(path) as old, zipfile.ZipFile(path.with_stem("new"), "w") as new:
        for name in old.namelist():
            new.writestr(name, change(name, old.read(name)))
    return path.with_stem("new")


@pytest.mark.parametrize("change", [lambda name, xml: xml, strict, prefixed, unnumbered])
def test_every_dialect_gives_the_same_cells(tmp_path, change):
    def edit(book):
        book.active.row_dimensions[2].hidden = True
        book.active["C2"].number_format, book.active["E2"].number_format = "00000", '0.0 "days"'
        book.active.merge_cells("A3:B3")

    rows = [VALUES, ["#N/A", "=1+1", 42, "one_x000D_two", 2.5], ["Total"]]
    (found,) = read_sheets(rewritten(workbook(tmp_path / "list.xlsx", edit, Orders=rows), change))
    assert found.rows == [VALUES, ["#N/A", UNCALCULATED, "00042", "one\rtwo", 2.5], ["Total"]]
    assert (found.name, found.hidden_rows, found.merged) == ("Orders", {1}, [Span(2, 0, 2, 1)])


@pytest.mark.parametrize("setting", [{"epoch": datetime.datetime(1904, 1, 1)}, {"iso_dates": True}])
def test_other_ways_to_store_a_date(tmp_path, setting):
    def edit(book):
        for name, value in setting.items():
            setattr(book, name, value)

    assert read_sheets(workbook(tmp_path / "list.xlsx", edit, Orders=[VALUES[4:6]]))[0].rows == [VALUES[4:6]]


def test_only_rows_that_hold_something_count_towards_the_limit(tmp_path, monkeypatch):
    monkeypatch.setattr(sheet, "MAX_ROWS", 2)
    spaced = workbook(tmp_path / "a.xlsx", lambda book: book.active.cell(1_048_576, 1, " "), Orders=[[1], [], [2]])
    assert read_sheets(spaced)[0].rows == [[1], [], [2]]
    (tmp_path / "b.csv").write_text("a,b\n1,2" + "\n,," * 300_000)
    assert read_sheets(tmp_path / "b.csv")[0].rows == [["a", "b"], ["1", "2"]]
    with pytest.raises(UserError, match="more than 2 rows"):
        read_sheets(workbook(tmp_path / "c.xlsx", Orders=[[1], [2], [3]]))


def test_the_package_says_where_the_workbook_is(tmp_path):
    path = workbook(tmp_path / "a.xlsx", Orders=[VALUES])
    with zipfile.ZipFile(path) as old, zipfile.ZipFile(tmp_path / "b.xlsx", "w") as new:
        for name in old.namelist():
            moved = name.replace("xl/", "data/").replace("workbook.xml", "book.xml")
            new.writestr(moved, old.read(name).replace(b"xl/", b"data/").replace(b"workbook.xml", b"book.xml"))
    assert read_sheets(tmp_path / "b.xlsx")[0].rows == [VALUES]


def test_only_filled_cells_of_a_text_file_count_towards_the_limit(tmp_path, monkeypatch):
    monkeypatch.setattr(sheet, "_MAX_CELLS", 5)
    (tmp_path / "a.csv").write_text("a,b,,,\n1,2,,,")
    assert len(read_sheets(tmp_path / "a.csv")[0].rows) == 2
    (tmp_path / "a.csv").write_text("a,b,c\n1,2,3")
    with pytest.raises(UserError, match="more than 5 cells"):
        read_sheets(tmp_path / "a.csv")
