"""The bundled typeface, which covers Thai and Latin alike."""

from PySide6.QtGui import QFontDatabase

import resources

FAMILY = "Sarabun"

_font_ids: dict[str, int] = {}


def load_fonts() -> str:
    """Register the fonts with the running application, and return their family. A second call costs nothing."""
    for path in sorted((resources.FOLDER / "fonts").glob("*.ttf")):
        if not QFontDatabase.applicationFontFamilies(_font_ids.get(path.name, -1)):
            _font_ids[path.name] = QFontDatabase.addApplicationFontFromData(path.read_bytes())
    return FAMILY
