"""The pages on the screen. Only those in view are painted, so a thousand open as fast as one."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractScrollArea, QWidget

from ridedesk.ui.appearance.theme import colours
from ridedesk.ui.printing.page import Page, paint_page

_GAP_PT = 12.0
_ZOOM_STEP = 1.25
_ZOOM_RANGE = 0.4, 3.0


class Preview(QAbstractScrollArea):
    """A scrolling view of pages. At a zoom of 1, the widest page fills the width."""

    moved = Signal()

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.pages: Sequence[Page] = ()
        self._message = ""
        self._tops = [_GAP_PT]
        self._widest = 1.0
        self._zoom = 1.0
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.verticalScrollBar().setSingleStep(40)
        self.horizontalScrollBar().setSingleStep(40)
        self.verticalScrollBar().valueChanged.connect(self.moved)

    def show_pages(self, pages: Sequence[Page], message: str = "") -> None:
        """Show these pages from the top, or the message if there are none."""
        self.pages, self._message = pages, message
        self._tops = list(accumulate((page.height + _GAP_PT for page in pages), initial=_GAP_PT))
        self._widest = max((page.width for page in pages), default=0) + 2 * _GAP_PT
        self.verticalScrollBar().setValue(0)
        self._update_scroll_bars()
        self.moved.emit()

    @property
    def page_number(self) -> int:
        """The number of the page that is a third of the way down the view."""
        return self._index_at(self.verticalScrollBar().value() + self.viewport().height() / 3) + 1

    def zoom(self, steps: int) -> None:
        self._zoom = min(max(self._zoom * _ZOOM_STEP**steps, _ZOOM_RANGE[0]), _ZOOM_RANGE[1])
        self._update_scroll_bars()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._update_scroll_bars()

    def paintEvent(self, event: QPaintEvent) -> None:
        view, scale, top = self.viewport().rect(), self._scale, self.verticalScrollBar().value()
        with QPainter(self.viewport()) as painter:
            painter.fillRect(view, QColor(colours().border))
            if not self.pages:
                painter.setPen(QColor(colours().text))
                painter.drawText(view, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap, self._message)
                return
            middle = max(view.width(), scale * self._widest) / 2 - self.horizontalScrollBar().value()
            for index in range(self._index_at(top), self._index_at(top + view.height()) + 1):
                page = self.pages[index]
                painter.resetTransform()
                painter.translate(middle - scale * page.width / 2, scale * self._tops[index] - top)
                painter.scale(scale, scale)
                painter.fillRect(QRectF(0, 0, page.width, page.height), Qt.GlobalColor.white)
                paint_page(painter, page)

    @property
    def _scale(self) -> float:
        return self._zoom * max(self.viewport().width(), 1) / self._widest

    def _index_at(self, y: float) -> int:
        return max(0, min(bisect_right(self._tops, y / self._scale), len(self.pages)) - 1)

    def _update_scroll_bars(self) -> None:
        """Update the scroll bars for the current size and zoom, keeping the position in the document."""
        view, down, across = self.viewport(), self.verticalScrollBar(), self.horizontalScrollBar()
        place = down.value() / (down.maximum() + down.pageStep())
        height = round(self._scale * self._tops[-1]) if self.pages else 0
        down.setPageStep(max(view.height(), 1))
        down.setMaximum(max(0, height - view.height()))
        down.setValue(round(place * height))
        across.setPageStep(view.width())
        across.setMaximum(max(0, round(self._scale * self._widest) - view.width()))
        view.update()
