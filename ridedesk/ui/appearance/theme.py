"""Colours, icons and the look of widgets, in light and dark.

Ask for a colour or an icon when a widget is built or painted: the window rebuilds its pages when the theme changes.
"""

from dataclasses import asdict, dataclass
from functools import cache
from string import Template
from typing import Literal, TypeVar

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPalette, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QApplication, QLabel, QWidget

import resources

W = TypeVar("W", bound=QWidget)

# Buttons: primary, flat. Labels: title, heading, figure, muted, good. Frames or labels: card, info, warning, danger.
Role = Literal[
    "primary", "flat", "link", "title", "heading", "figure", "muted", "good", "card", "info", "warning", "danger"
]


@dataclass(frozen=True)
class Colours:
    """A theme's colours, as "#rrggbb". `good`, `warning` and `danger` read well on `surface` and on their fills."""

    window: str
    surface: str
    stripe: str
    hover: str
    border: str
    text: str
    muted: str
    disabled: str
    accent: str
    accent_hover: str
    on_accent: str
    selection: str
    good: str
    warning: str
    warning_fill: str
    danger: str
    danger_fill: str
    land: str
    water: str


LIGHT = Colours(
    window="#f3f5f7",
    surface="#ffffff",
    stripe="#f8fafb",
    hover="#e6ebef",
    border="#d6dde3",
    text="#1c2730",
    muted="#5c6b78",
    disabled="#9ba7b1",
    accent="#0f6e78",
    accent_hover="#0b5961",
    on_accent="#ffffff",
    selection="#d5ebee",
    good="#1c7442",
    warning="#855400",
    warning_fill="#fff3d6",
    danger="#b3261e",
    danger_fill="#fde9e7",
    land="#f7f6f1",
    water="#d9e8f1",
)
DARK = Colours(
    window="#171c21",
    surface="#20272e",
    stripe="#242c34",
    hover="#303a44",
    border="#38434e",
    text="#e5eaee",
    muted="#9daab6",
    disabled="#66727d",
    accent="#56c2cc",
    accent_hover="#7bd3db",
    on_accent="#0b2226",
    selection="#20494f",
    good="#6fd19a",
    warning="#f2c261",
    warning_fill="#3d3217",
    danger="#ff9a91",
    danger_fill="#472422",
    land="#242b31",
    water="#151f29",
)

# From Okabe and Ito's and Paul Tol's palettes for colour-blind readers, without the colours that fade on the ground.
_ROUTES_ON_LIGHT = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#332288", "#56b4e9", "#882255")
_ROUTES_ON_DARK = ("#56b4e9", "#ee7733", "#44bb99", "#cc79a7", "#f0e442", "#9d9df2", "#99ddff", "#ffaabb")
_ICON_SIZES_PX = (16, 20, 32, 40, 96)

_colours = LIGHT


def colours() -> Colours:
    return _colours


def is_dark() -> bool:
    return _colours is DARK


def route_colours(palette: Colours | None = None) -> tuple[str, ...]:
    return _ROUTES_ON_DARK if (palette or _colours) is DARK else _ROUTES_ON_LIGHT


def route_colour(index: int) -> QColor:
    return QColor(route_colours()[index % len(route_colours())])


def icon(name: str, colour: str | None = None) -> QIcon:
    """The drawing resources/icons/NAME.svg, in the text's colour unless another is given."""
    return _render_icon(name, colour or _colours.text, _colours.disabled)


def styled(widget: W, role: Role | None) -> W:
    """Give the widget a role in the style sheet and return it, as in `styled(QPushButton(text), "primary")`."""
    widget.setProperty("role", role)
    widget.style().unpolish(widget)
    widget.style().polish(widget)
    return widget


def label(text: str = "", role: Role | None = None, *, wrap: bool = False) -> QLabel:
    """A label that never takes its text for HTML."""
    made = QLabel(textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    made.setText(text)
    return styled(made, role) if role else made


def apply_theme(choice: str) -> None:
    """Set the application's palette and style sheet for "light", "dark" or "system"."""
    global _colours
    app = QApplication.instance()
    assert isinstance(app, QApplication)
    schemes = {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}
    app.styleHints().setColorScheme(schemes.get(choice, Qt.ColorScheme.Unknown))  # For the title bar.
    _colours = DARK if schemes.get(choice, app.styleHints().colorScheme()) == Qt.ColorScheme.Dark else LIGHT
    template = Template((resources.FOLDER / "style.qss").read_text(encoding="utf-8"))
    sheet = template.substitute(asdict(_colours), icons=(resources.FOLDER / "icons").as_posix())
    if sheet != app.styleSheet():
        if not app.styleSheet():
            app.setStyle("Fusion")
        app.setPalette(_palette(_colours))
        app.setStyleSheet(sheet)


def _palette(theme: Colours) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(QColor(theme.surface), QColor(theme.window))
    for colour, roles in (
        (theme.surface, (role.Base, role.Button, role.ToolTipBase)),
        (theme.stripe, (role.AlternateBase,)),
        (theme.border, (role.Mid,)),
        (theme.text, (role.Text, role.WindowText, role.ButtonText, role.ToolTipText)),
        (theme.muted, (role.PlaceholderText,)),
        (theme.accent, (role.Highlight, role.Accent, role.Link, role.LinkVisited)),
        (theme.on_accent, (role.HighlightedText,)),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in (role.Text, role.WindowText, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(theme.disabled))
    return palette


@cache
def _render_icon(name: str, colour: str, disabled_colour: str) -> QIcon:
    drawing = (resources.FOLDER / "icons" / f"{name}.svg").read_bytes()
    made = QIcon()
    for mode, line_colour in ((QIcon.Mode.Normal, colour), (QIcon.Mode.Disabled, disabled_colour)):
        renderer = QSvgRenderer(QByteArray(drawing.replace(b"currentColor", line_colour.encode())))
        for size in _ICON_SIZES_PX:
            pixmap = QPixmap(size, size)
            pixmap.fill(Qt.GlobalColor.transparent)
            with QPainter(pixmap) as painter:
                renderer.render(painter)
            made.addPixmap(pixmap, mode)
            if mode == QIcon.Mode.Normal:
                made.addPixmap(pixmap, QIcon.Mode.Selected)
    return made
