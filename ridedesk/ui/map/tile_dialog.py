"""Choosing background tiles. The choice is the user's and not the project's, so no file can turn it on."""

from PySide6.QtWidgets import QCheckBox, QFormLayout, QLineEdit, QWidget

from ridedesk.errors import UserError
from ridedesk.geography.tiles import OPENSTREETMAP, TileSource, check_source
from ridedesk.language import tr
from ridedesk.ui import preferences
from ridedesk.ui.appearance.theme import label
from ridedesk.ui.widgets.dialogs import FormDialog

_WIDTH_PX = 520


def chosen_tiles() -> TileSource | None:
    """The source of tiles, or None until the user has turned them on."""
    return _saved_source() if str(preferences.store().value("tiles/shown")) == "yes" else None


class TileDialog(FormDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, tr("Background map"), tr("Save"))
        source = _saved_source()
        self.shown = QCheckBox(tr("Show streets from the internet"))
        self.shown.setChecked(chosen_tiles() is not None)
        self.address, self.credit = QLineEdit(source.address), QLineEdit(source.credit)
        form = QFormLayout()
        form.addRow(tr("Address of the tiles"), self.address)
        form.addRow(tr("Credit"), self.credit)
        hint = tr(
            "The provider learns which part of the map you look at, and nothing of your orders. "
            "What you have seen is kept on this PC. OpenStreetMap's own server is for light use only. "
            "With a map file under Distances, streets are drawn with no internet."
        )
        self.body.addWidget(self.shown)
        self.body.addLayout(form)
        self.body.addWidget(label(hint, "muted", wrap=True))
        self.body.addStrut(_WIDTH_PX)

    def accept(self) -> None:
        source = TileSource(self.address.text().strip(), self.credit.text().strip())
        try:
            if self.shown.isChecked():
                check_source(source)
        except UserError as error:
            self.show_problem(str(error))
            return
        for name, value in (source._asdict() | {"shown": "yes" if self.shown.isChecked() else "no"}).items():
            preferences.store().setValue(f"tiles/{name}", value)
        super().accept()


def _saved_source() -> TileSource:
    saved = (preferences.store().value(f"tiles/{name}") or usual for name, usual in OPENSTREETMAP._asdict().items())
    return TileSource(*map(str, saved))
