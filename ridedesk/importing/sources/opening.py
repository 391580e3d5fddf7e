"""Opening a file with the reader for its format. The content decides the format, since the name often misleads."""

import email
import io
import re
import zlib
from itertools import chain
from pathlib import Path
from xml.etree.ElementTree import ParseError
from zipfile import BadZipFile, ZipFile

from ridedesk.errors import UserError
from ridedesk.importing.cells.text import is_blank
from ridedesk.importing.sources.delimited import read_delimited
from ridedesk.importing.sources.encodings import decode
from ridedesk.importing.sources.markup import EXCEL_XML, read_excel_xml, read_html
from ridedesk.importing.sources.other_workbooks import read_ods, read_workbook
from ridedesk.importing.sources.sheet import Sheet, SourceError, check_cells, check_packing, check_size
from ridedesk.importing.sources.xlsx import XlsxReader
from ridedesk.language import tr

SUFFIXES = (".xlsx", ".xlsm", ".xls", ".xlsb", ".ods", ".csv", ".tsv", ".txt", ".html", ".htm", ".xml")
_BARE_XLS_SIGNATURES = (b"\x09\x00\x04\x00", b"\x09\x02\x06\x00", b"\x09\x04\x06\x00", b"\x09\x08")  # As FoxPro writes.
_ZIP_ERRORS = (BadZipFile, zlib.error, EOFError, NotImplementedError)
_CONTENT_ERRORS = (ValueError, LookupError, OverflowError, ParseError)
_OLE_SIGNATURE = b"\xd0\xcf\x11\xe0"


def read_sheets(path: Path) -> list[Sheet]:
    """The sheets that hold anything. Raises `UserError`, naming the file and the cause."""
    try:
        sheets = [sheet for sheet in _sheets(_content(path), path) if not all(map(is_blank, chain(*sheet.rows)))]
        if not sheets:
            raise SourceError(tr("it is empty."))
        for sheet in sheets:
            check_cells(sheet)
    except SourceError as error:
        raise UserError(tr("{file} cannot be read: {cause}").format(file=path.name or path, cause=error)) from error
    return sheets


def _content(path: Path) -> bytes:
    if path.is_dir():
        raise SourceError(tr("it is a folder."))
    if path.name.startswith("~$"):
        raise SourceError(tr("it is only the marker that Excel keeps beside an open workbook."))
    try:
        check_size(path.stat().st_size)
        return path.read_bytes()
    except FileNotFoundError:
        raise SourceError(tr("it was not found.")) from None
    except PermissionError:
        raise SourceError(tr("another program has locked it, or you may not read it. Close it there first.")) from None
    except OSError as error:
        raise SourceError(f"{error.strerror or error}.") from error


def _sheets(content: bytes, path: Path) -> list[Sheet]:
    if content.startswith(b"PK\x03\x04"):
        try:
            return _from_archive(content)
        except (*_ZIP_ERRORS, *_CONTENT_ERRORS) as why:
            raise SourceError.damaged() from why
    if content.startswith(_OLE_SIGNATURE) and "EncryptedPackage".encode("utf-16-le") in content:
        raise SourceError.password()
    if content.startswith((_OLE_SIGNATURE, *_BARE_XLS_SIGNATURES)):
        from ridedesk.importing.sources.xls import read_xls  # Most files do not need xlrd loaded.

        return read_xls(content)
    if content.startswith((b"%PDF", b"SQLite format")):
        raise SourceError.not_a_table()
    try:
        return _from_text(content, path.stem)
    except SourceError:
        if path.suffix.lower() in (".xlsx", ".xlsm", ".xlsb", ".ods") and b"\0" in content[:4096]:
            raise SourceError.damaged() from None
        raise


def _from_archive(content: bytes) -> list[Sheet]:
    with ZipFile(io.BytesIO(content)) as archive:
        check_packing(len(content), sum(member.file_size for member in archive.infolist()))
        names = {name.lower().replace("\\", "/") for name in archive.namelist()}
        if any(member.flag_bits & 1 for member in archive.infolist()):
            raise SourceError.password()
        if "content.xml" in names or "encrypted-package" in names:
            if b"encryption-data" in archive.read("META-INF/manifest.xml"):
                raise SourceError.password()
            return read_ods(content)
        return read_workbook(content) if "xl/workbook.bin" in names else XlsxReader(archive).sheets()


def _from_text(content: bytes, name: str) -> list[Sheet]:
    if content.lstrip()[:13].lower() == b"mime-version:":
        pages = [part for part in email.message_from_bytes(content).walk() if part.get_content_type() == "text/html"]
        content = b"".join(page for part in pages if isinstance(page := part.get_payload(decode=True), bytes))
    text, guessed_encoding = decode(content)
    is_markup = text.lstrip("\ufeff \t\r\n").startswith("<")
    if is_markup and EXCEL_XML in text[:4096] and re.search(r"<(?:\w+:)?Workbook", text[:4096]):
        sheets = read_excel_xml(text)
    elif is_markup and re.search("<t[dh]", text, re.IGNORECASE):
        sheets = [read_html(text, name)]
    else:
        sheets = [read_delimited(text, name)]
    for sheet in sheets:
        sheet.guessed_encoding = guessed_encoding
    return sheets
