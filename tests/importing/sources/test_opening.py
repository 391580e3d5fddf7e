import sys
import zipfile
from pathlib import Path

import pytest
import xlwt
from odf import opendocument, table, text

from ridedesk.errors import UserError
from ridedesk.importing.sources import sheet
from tests.importing.helpers import HEADER, ROWS, imported, order_summary, problem_texts, workbook


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp874"])
@pytest.mark.parametrize("separator", ",;\t|")
def test_separators_and_encodings(from_csv, separator, encoding):
    result = from_csv(["Deliveries, north"], HEADER, *ROWS, separator=separator, encoding=encoding)
    assert (order_summary(result), problem_texts(result.problems)) == (ROWS, "")


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("Bäckerei Müller", "cp1252"), ("São João", "cp1252"), ("Čapljina Međugorje", "cp1250"),
     ("Bäckerei Müller", "cp850"), ("Магазин продукты на углу", "cp1251"), ("ป้า", "cp874")],
)  # fmt: skip
def test_code_pages(from_csv, name, encoding):
    assert from_csv(HEADER, ["B1", name, 15, 103, 5], encoding=encoding).orders[0].customer == name


@pytest.mark.parametrize("encoding", ["utf-8", "cp874"])
def test_a_byte_that_is_no_letter_is_reported(tmp_path, encoding):
    lines = ",".join(HEADER) + "\nB1,ร้านไข่สดใหม่ตลาดกลางบางแค?,15,103,5\n"
    (tmp_path / "list.csv").write_bytes(lines.encode(encoding).replace(b"?", b"\xff"))
    assert "the names" in problem_texts(imported(tmp_path / "list.csv").problems)


def read_text(tmp_path, content, name="list.csv"):
    (tmp_path / name).write_text(content, encoding="utf-8")
    return imported(tmp_path / name)


def test_a_stray_quotation_mark_loses_no_rows(tmp_path):
    result = read_text(tmp_path, 'Customer,Weight,Note\nA,1,"two\nlines"\n"Big B,2,\nC,3,\n')
    assert [order.weight_kg for order in result.orders] == [1, 2, 3]


def test_a_comma_inside_a_value_does_not_shift_the_row_unseen(tmp_path):
    result = read_text(tmp_path, "Customer,Weight,Units\nA,1,250,4\nB,2,5\nC,3,6\n")
    skipped = [problem.row for problem in result.problems if problem.skipped]
    assert ([order.customer for order in result.orders], skipped) == (["B", "C"], [2])


def test_a_stated_separator_and_guarded_zeros(tmp_path):
    assert read_text(tmp_path, 'sep=;\nOrder;Customer;kg\n="007";A;1\n').orders[0].id == "007"


def test_columns_lined_up_with_spaces(tmp_path):
    result = read_text(tmp_path, "Order  Customer     Weight\nB1     Hill Store   12\n", "list.txt")
    assert order_summary(result) == [["B1", "Hill Store", None, None, 12]]


def test_html_saved_as_xls(tmp_path):
    rows = "".join("<tr>" + "".join(f"<td>&nbsp;<b>{cell}</b>" for cell in row) for row in [HEADER, *ROWS])
    page = f"<html><meta charset=windows-874><style>td{{}}</style><table><tr><th colspan=5>List{rows}</table>"
    (tmp_path / "list.xls").write_bytes(page.encode("cp874"))
    assert order_summary(imported(tmp_path / "list.xls")) == ROWS


def test_excel_xml_saved_as_xls(tmp_path):
    space = "urn:schemas-microsoft-com:office:spreadsheet"
    cell = '<Cell><Data ss:Type="String">{}</Data></Cell>'.format
    rows = "".join(f"<Row>{''.join(map(cell, row))}</Row>" for row in [HEADER, *ROWS])
    page = f'<Worksheet ss:Name="S"><Table>{rows}</Table></Worksheet>'
    xml = f'<Workbook xmlns="{space}" xmlns:ss="{space}">{page}</Workbook>'
    assert order_summary(read_text(tmp_path, '<?xml version="1.0"?>' + xml, "list.xls")) == ROWS


def test_xls_with_a_hidden_row_and_an_error_cell(tmp_path):
    book = xlwt.Workbook()
    page = book.add_sheet("S")
    for row, cells in enumerate([HEADER, *ROWS, ["B3", "C", 15, 103]], 2):
        for column, cell in enumerate(cells, 1):
            page.write(row, column, cell)
    page.row(5).set_cell_error(5, "#N/A!")
    page.row(4).hidden = True
    book.save(str(tmp_path / "list.xls"))
    result = imported(tmp_path / "list.xls")
    assert (order_summary(result), [problem.row for problem in result.problems]) == (ROWS, [5, 6])


def test_ods_with_a_filtered_row(tmp_path):
    book, page = opendocument.OpenDocumentSpreadsheet(), table.Table(name="S")
    for cells in [HEADER, *ROWS]:
        page.addElement(row := table.TableRow(visibility="filter" if cells is ROWS[1] else "visible"))
        for cell in cells:
            row.addElement(made := table.TableCell(valuetype="string"))
            made.addElement(text.P(text=str(cell)))
    book.spreadsheet.addElement(page)
    book.save(str(tmp_path / "list.ods"))
    result = imported(tmp_path / "list.ods")
    assert (order_summary(result), [problem.row for problem in result.problems]) == (ROWS, [3])


def test_a_pc_that_cannot_load_the_ods_reader_is_told_what_to_do(tmp_path, monkeypatch):
    opendocument.OpenDocumentSpreadsheet().save(str(tmp_path / "list.ods"))
    monkeypatch.setitem(sys.modules, "python_calamine", None)
    with pytest.raises(UserError, match=r"list\.ods.*this PC cannot read it"):
        imported(tmp_path / "list.ods")


def test_ods_with_an_error_cell(tmp_path):
    def cell(shown, kind="string"):
        stored = 'office:string-value=""' * (kind == "error")
        types = f'office:value-type="string" x:value-type="{kind}"'
        return f"<table:table-cell {types} {stored}><text:p>{shown}</text:p></table:table-cell>"

    rows = [cell("Customer") + cell("kg"), cell("A") + cell("#N/A", "error"), cell("B") + cell(5)]
    spaces = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    spaces += ' xmlns:x="urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0"'
    body = "".join(f"<table:table-row>{row}</table:table-row>" for row in rows)
    with zipfile.ZipFile(tmp_path / "list.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr("content.xml", f'<d {spaces}><table:table table:name="S">{body}</table:table></d>')
    result = imported(tmp_path / "list.ods")
    assert ([order.customer for order in result.orders], "#N/A" in problem_texts(result.problems)) == (["B"], True)


def test_zeros_that_only_a_format_shows(from_sheet):
    result = from_sheet(
        HEADER, [731, *ROWS[0][1:]], edit=lambda book: setattr(book.worksheets[0]["A2"], "number_format", "00000")
    )
    assert result.orders[0].id == "00731"


def rewritten(tmp_path, part, change):
    source = workbook(tmp_path / "source.xlsx", Sheet1=[HEADER, *ROWS])
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(tmp_path / "list.xlsx", "w") as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if part in name else old.read(name))
    return tmp_path / "list.xlsx"


@pytest.mark.parametrize(
    ("part", "old", "new"),
    [
        ("sheet1", b'ref="A1:E3"', b'ref="A1"'),
        ("sheet1", b"</sheetData>", b'<row r="1048576"><c r="A1048576" s="0"/></row></sheetData>'),
        ("styles", b'patternType="gray125"', b'patternType="unheard of"'),
    ],
)
def test_workbooks_from_careless_programs(tmp_path, part, old, new):
    def change(xml):
        assert old in xml
        return xml.replace(old, new)

    assert order_summary(imported(rewritten(tmp_path, part, change))) == ROWS


def test_a_zero_stored_for_every_formula_is_not_a_weight(tmp_path):
    result = imported(rewritten(tmp_path, "sheet1", lambda xml: xml.replace(b"<v>65</v>", b"<f>5*13</f><v>0</v>")))
    assert (order_summary(result), "no stored value" in problem_texts(result.problems)) == (ROWS[:1], True)


def test_a_sheet_cut_short_is_not_half_imported(tmp_path):
    with pytest.raises(UserError, match="damaged"):
        imported(rewritten(tmp_path, "sheet1", lambda xml: xml[: xml.index(b'<row r="3"')]))


OLE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"), (b" ,,\n\n", "empty"), (b"PK\x03\x04 cut", "damaged"), (OLE + bytes(600), "damaged"),
        (OLE + "EncryptedPackage".encode("utf-16-le"), "password"), (b"%PDF-1.7", "not a table"),
        (bytes(range(256)), "damaged"), (b"a,b\n" * 200_001, "200,000 rows"), (b"Customer,Weight\n", "no rows"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)  # fmt: skip
def test_unusable_files_are_named_with_the_cause(tmp_path, content, cause):
    (tmp_path / "list.xlsx").write_bytes(content)
    with pytest.raises(UserError, match=rf"list\.xlsx.*{cause}"):
        imported(tmp_path / "list.xlsx")


def test_a_workbook_that_unpacks_too_large(tmp_path, monkeypatch):
    path = workbook(tmp_path / "list.xlsx", Sheet1=[HEADER, *ROWS])
    monkeypatch.setattr(sheet, "MAX_BYTES", path.stat().st_size + 1)
    with pytest.raises(UserError, match="limit"):
        imported(path)


def test_a_missing_or_locked_file(tmp_path, monkeypatch):
    def locked(_):
        raise PermissionError

    with pytest.raises(UserError, match="not found"):
        imported(tmp_path / "list.csv")
    (tmp_path / "list.csv").touch()
    monkeypatch.setattr(Path, "read_bytes", locked)
    with pytest.raises(UserError, match="locked"):
        imported(tmp_path / "list.csv")
