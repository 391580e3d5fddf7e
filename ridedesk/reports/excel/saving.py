"""Writing a workbook to its file."""

from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from openpyxl import Workbook
from openpyxl.writer.excel import ExcelWriter


def save_workbook(book: Workbook, path: Path) -> None:
    """Write the workbook. Unlike `Workbook.save`, it closes the file after a failure, so that Windows can delete it."""
    with ZipFile(path, "w", ZIP_DEFLATED) as archive:
        ExcelWriter(book, archive).save()
