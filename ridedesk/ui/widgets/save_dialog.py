"""Asking where to write an export."""

from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QWidget

from ridedesk.language import tr
from ridedesk.ui import preferences
from ridedesk.ui.widgets import messages


def ask_path(parent: QWidget, title: str, stem: str, suffix: str) -> Path | None:
    """Ask where to save a file with this suffix, suggesting the name `stem`. None if the user cancels."""
    kind = {".pdf": tr("PDF document"), ".xlsx": tr("Excel workbook"), ".json": "JSON"}[suffix]
    proposal = preferences.last_folder() / (stem + suffix)
    chosen, _ = QFileDialog.getSaveFileName(parent, title, str(proposal), f"{kind} (*{suffix})")
    if not chosen:
        return None
    path = Path(chosen)
    if path.suffix.lower() != suffix:
        path = Path(chosen + suffix)
        if not may_replace(parent, [path]):
            return None
    preferences.set_last_folder(path.parent)
    return path


def may_replace(parent: QWidget, paths: list[Path]) -> bool:
    """Ask before writing over those of the files that exist. True if none does, or if the user agrees."""
    names = [path.name for path in paths if path.exists()]
    question = "\n".join([tr("Replace the files that are already there?"), "", *names[:8], *["…"] * (len(names) > 8)])
    return not names or messages.confirm(parent, question, tr("Replace"))
