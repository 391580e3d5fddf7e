"""What the Help menu shows."""

from importlib import metadata

from PySide6.QtCore import qVersion
from PySide6.QtWidgets import QWidget

from ridedesk.language import tr
from ridedesk.ui.widgets.messages import show_information


def show_guide(parent: QWidget) -> None:
    steps = (
        tr("1. Import the day's orders (Ctrl+I), or drop the file on the window. Depots and fleet are entered once."),
        tr("2. Optimise (F5). You can stop at any time and keep the best plan so far."),
        tr("3. Adjust: drag a stop to another route, or lock the trucks that are already loaded."),
        tr("4. Print the route sheets (Ctrl+P), or export them to Excel or PDF."),
        tr("In a table, Ctrl+Enter puts what you type in every selected cell, and Ctrl+D fills down."),
        tr("Every change is saved at once, and Ctrl+Z undoes it."),
    )
    show_information(parent, "\n\n".join(steps))


def show_about(parent: QWidget) -> None:
    paragraphs = (
        "RideDesk " + metadata.version("ridedesk"),
        tr("Plans deliveries from several depots on hired trucks. It works offline, and your data stays on this PC."),
        tr("Built with Qt {version} (LGPL). Sarabun typeface: SIL Open Font Licence.").format(version=qVersion()),
        tr("Map: Natural Earth. Town names: GeoNames (CC BY 4.0)."),
        tr("The Thai is machine-written and has not yet been reviewed by a native speaker."),
    )
    show_information(parent, "\n\n".join(paragraphs))
