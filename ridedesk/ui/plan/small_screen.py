"""What the plan page gives up on a small screen, so that the routes and the map keep their room."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QObject
from PySide6.QtWidgets import QPushButton, QSplitter, QWidget

# A screen of 1366 × 768 leaves the page 1281 × 600 at 100% scaling, 1008 × 450 at 125% and 826 × 350 at 150%.
_NARROW_PX, _SHORT_PX = 1100, 430
_NARROW_COLUMNS_PX = 290, 215  # The route list, and the lists beside the map.


class SmallScreen(QObject):
    """Follows the page's size.

    A narrow page drops the `lesser_figures` and the texts of the `buttons`. A short one drops the timeline, and
    shows the search's progress only while it runs.
    """

    def __init__(
        self,
        page: QWidget,
        columns: QSplitter,
        timeline: QWidget,
        progress: QWidget,
        lesser_figures: Sequence[QWidget],
        buttons: Sequence[QPushButton],
    ) -> None:
        super().__init__(page)
        self._columns, self._lesser_figures = columns, lesser_figures
        self._timeline, self._progress = timeline, progress
        self._texts = {button: button.text() for button in buttons}
        self._is_narrow = self._is_short = True  # Until the size is known, so that no small window is made to grow.
        self._running = self._has_size = False
        for button, text in self._texts.items():
            button.setAccessibleName(text.strip())
            button.setToolTip(text.strip())
        self._arrange_down()
        self._arrange_across()
        page.installEventFilter(self)

    def follow_run(self, running: bool) -> None:
        self._running = running
        self._arrange_down()

    def eventFilter(self, page: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize and isinstance(page, QWidget):
            self._is_short = page.height() < _SHORT_PX
            self._arrange_down()
            if self._is_narrow != (page.width() < _NARROW_PX) or not self._has_size:
                self._is_narrow, self._has_size = page.width() < _NARROW_PX, True
                self._arrange_across()
                if self._is_narrow:
                    left_px, right_px = _NARROW_COLUMNS_PX
                    self._columns.setSizes([left_px, page.width() - left_px - right_px, right_px])
        return False

    def _arrange_down(self) -> None:
        self._timeline.setVisible(not self._is_short)
        self._progress.setVisible(self._running or not self._is_short)

    def _arrange_across(self) -> None:
        for figure in self._lesser_figures:
            figure.setVisible(not self._is_narrow)
        for button, text in self._texts.items():
            button.setText("" if self._is_narrow else text)
