"""Applying the user's language, calendar and theme."""

from PySide6.QtCore import QLocale, QTranslator
from PySide6.QtGui import QFont
from PySide6.QtWidgets import QApplication

import resources
from ridedesk.language import set_language
from ridedesk.model.formats import set_buddhist_era
from ridedesk.ui import preferences
from ridedesk.ui.appearance import theme
from ridedesk.ui.appearance.fonts import load_fonts

_LOCALES = {"en": "en_GB", "th": "th_TH"}
_FONT_SIZE_PT = 10.5
_TRANSLATOR_NAME = "qt_texts"


def apply_preferences() -> None:
    """Set the application's language, era, font and theme. Widgets that exist must be rebuilt to follow."""
    app = QApplication.instance()
    assert isinstance(app, QApplication)
    language = preferences.language()
    set_language(language)
    set_buddhist_era(preferences.buddhist_era())
    QLocale.setDefault(QLocale(_LOCALES[language]))
    _translate_qt(app, language)
    font = QFont(load_fonts())
    font.setPointSizeF(_FONT_SIZE_PT)
    if font != app.font():
        app.setFont(font)
    theme.apply_theme(preferences.theme())
    app.setWindowIcon(theme.icon("ridedesk"))


def _translate_qt(app: QApplication, language: str) -> None:
    """Load our translation of Qt's own buttons, menus and dialogs, since Qt ships no Thai."""
    translator = app.findChild(QTranslator, _TRANSLATOR_NAME) or QTranslator(app)
    translator.setObjectName(_TRANSLATOR_NAME)
    app.removeTranslator(translator)
    catalogue = resources.FOLDER / "translations" / f"qt_{language}.qm"
    if catalogue.exists() and translator.load(str(catalogue)):
        app.installTranslator(translator)
