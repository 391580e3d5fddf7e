"""Measuring and wrapping text, the same on the screen, on a printer and in a PDF. Lengths are in points."""

import math
import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from PySide6.QtCore import QTextBoundaryFinder
from PySide6.QtGui import QFont, QFontMetricsF

from ridedesk.reports.excel.cells import clean_text
from ridedesk.ui.appearance.fonts import FAMILY

BLACK = 0
GREY = 70
WHITE = 255

# Fonts are sized in pixels, which no device rescales. Pixel sizes are integers, so ten make one point.
PIXELS_PER_POINT = 10

_LEAST_SIZE = 6.0
_LONGEST_LINE = 400  # No line of any page holds more characters, so a longer text need not be measured.
_NUMBER = re.compile(r"[!-~–]*\d[!-~–]*")  # With its letters and signs, as in an order number or a time window.
_AT_SIGN = re.compile("(?=@)")  # An email address that is too long for a line reads best when broken there.
_AFTER_SPACE = re.compile("(?<= )(?! )")
# Where Thai is sure to start a syllable: at a leading vowel, or after a vowel that ends one.
_THAI_SYLLABLE = re.compile("(?<![เ-ไ])(?=[เ-ไ])|(?<=[ะำ์])(?=[ก-ฮ])")
_THAI_JOINS_PREVIOUS = "ะาำๅๆฯ"
_THAI_JOINS_NEXT = "เแโใไั"


class Style(NamedTuple):
    """A font size in points, with its weight and its grey level."""

    size: float
    bold: bool = False
    colour: int = BLACK

    @property
    def line_height(self) -> float:
        """The distance between lines, with room for Thai vowels and tone marks above and below the letters."""
        return 1.42 * self.size

    @property
    def baseline(self) -> float:
        """The distance from the top of a line to its baseline."""
        return 1.08 * self.size


def font_of(style: Style) -> QFont:
    font = QFont(FAMILY)
    font.setPixelSize(round(style.size * PIXELS_PER_POINT))
    font.setBold(style.bold)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return font


class TextMeasurer:
    """Measures and wraps text. Use each on one thread only, because Qt's font metrics cannot be shared."""

    def __init__(self) -> None:
        self._metrics: dict[Style, QFontMetricsF] = {}
        self._widths: dict[tuple[str, Style], float] = {}

    def width(self, text: str, style: Style) -> float:
        if (text, style) not in self._widths:
            if style not in self._metrics:
                self._metrics[style] = QFontMetricsF(font_of(style))
            self._widths[text, style] = self._metrics[style].horizontalAdvance(text) / PIXELS_PER_POINT
        return self._widths[text, style]

    def wrap(self, text: str, style: Style, width: float) -> list[str]:
        """Break text into lines that fit `width`, leaving out empty lines."""
        paragraphs = (paragraph.strip() for paragraph in clean_text(text).replace("\t", " ").splitlines())
        return [line for paragraph in paragraphs if paragraph for line in self._lines(paragraph, style, width)]

    def keeping_numbers_whole(self, text: str, style: Style, width: float) -> Style:
        """The style, made smaller if a number in the text would be broken and can still be read whole."""
        if len(text) > _LONGEST_LINE or self.width(text, style) <= width:
            return style
        widest = max((self.width(number, style) for number in _NUMBER.findall(text)), default=0.0)
        size = math.floor(10 * style.size * width / widest) / 10 if widest > width else style.size
        return style._replace(size=size) if size >= _LEAST_SIZE else style

    def shortened(self, text: str, style: Style, width: float, lines: int = 1) -> list[str]:
        """Fit text into at most `lines` lines, ending with "…" if it is cut."""
        text = " ".join(clean_text(text[: 2 * lines * _LONGEST_LINE]).split())
        if self.width(text, style) <= width:
            return [text]
        wrapped = self.wrap(text, style, width - self.width("…", style))
        return wrapped if len(wrapped) <= lines else [*wrapped[: lines - 1], wrapped[lines - 1] + "…"]

    def fits(self, text: str, style: Style, width: float) -> bool:
        return len(text) <= _LONGEST_LINE and self.width(text, style) <= width

    def _lines(self, paragraph: str, style: Style, width: float) -> Iterator[str]:
        if self.fits(paragraph, style, width):
            yield paragraph
            return
        line = ""
        for piece in self._pieces(paragraph, style, width):
            if line and self.width((line + piece).rstrip(), style) > width:
                yield line.rstrip()
                line = ""
            line += piece
        yield line

    def _pieces(self, text: str, style: Style, width: float, depth: int = 0) -> Iterator[str]:
        """Split text into pieces that fit `width`, trying each of `_SPLITTERS` in turn on those still too wide."""
        for piece in filter(None, _SPLITTERS[depth](text)):
            if depth + 1 < len(_SPLITTERS) and not self.fits(piece.rstrip(), style, width):
                yield from self._pieces(piece, style, width, depth + 1)
            else:
                yield piece


def _words(text: str) -> Iterator[str]:
    """Split text where Qt allows a line break. On Windows, Qt finds no such breaks inside Thai text."""
    return _split(text, QTextBoundaryFinder.BoundaryType.Line)


def _clusters(text: str) -> list[str]:
    """Split text into letters, each with the Thai marks and vowels that must stay beside it."""
    clusters: list[str] = []
    for letter in _split(text, QTextBoundaryFinder.BoundaryType.Grapheme):
        bound = clusters and (
            letter[0] in _THAI_JOINS_PREVIOUS or any(char in _THAI_JOINS_NEXT for char in clusters[-1][-2:])
        )
        if bound and len(clusters[-1]) < 8:
            clusters[-1] += letter
        else:
            clusters.append(letter)
    return clusters


def _split(text: str, at: QTextBoundaryFinder.BoundaryType) -> Iterator[str]:
    """Split text at Qt's boundaries, which are counted in UTF-16 code units."""
    finder, units, start = QTextBoundaryFinder(at, text), text.encode("utf-16-le"), 0
    while (end := finder.toNextBoundary()) > 0:
        yield units[2 * start : 2 * end].decode("utf-16-le")
        start = end


_SPLITTERS: tuple[Callable[[str], Iterable[str]], ...] = (
    _AFTER_SPACE.split,
    _AT_SIGN.split,
    _words,
    _THAI_SYLLABLE.split,
    _clusters,
)
