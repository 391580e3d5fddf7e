"""Dragging a stop from any view of the plan to any other.

The page follows the mouse itself. The system's drag and drop shows a fixed picture, and could not tell the cost of a
move before it is made.
"""

import time

from PySide6.QtCore import QEvent, QObject, QPoint, Qt, QTimer
from PySide6.QtGui import QKeySequence, QMouseEvent, QShortcut
from PySide6.QtWidgets import QAbstractScrollArea, QApplication, QWidget

from ridedesk.planning.editing.edits import OrdersToMove
from ridedesk.ui.appearance.theme import colours, label
from ridedesk.ui.plan.editing.editor import Drop, Editor
from ridedesk.ui.plan.texts import cargo_name
from ridedesk.ui.plan.view_model import PlanViewModel

_EDGE_PX = 22
_TAG_PX = 520
_HOVER_S = 0.6
_SEVERAL = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.ShiftModifier


class DragView:
    """A widget that a drag can start or end in. Points are in its own coordinates, or its viewport's."""

    def selection_at(self, point: QPoint) -> OrdersToMove | None:
        """What a click at this point would select, if anything."""
        return None

    def cargo_at(self, point: QPoint) -> OrdersToMove | None:
        """What a drag that starts at this point would move, if anything."""
        return None

    def drop_at(self, point: QPoint) -> Drop | None:
        """Where a drop at this point would put the cargo, if anywhere."""
        return None

    def mark_drop(self, drop: Drop | None) -> None:
        """Show where the cargo would land."""

    def open_at(self, point: QPoint) -> None:
        """Expand what is at this point. It is called when a drag pauses there."""


class DragController(QObject):
    """Follows a drag across the page's views, shows its cost beside the pointer, and makes the move on release.

    It also handles Ctrl+click and Shift+click, which select several stops in the same way in every view.
    """

    def __init__(self, page: QWidget, view_model: PlanViewModel, editor: Editor) -> None:
        super().__init__(page)
        self._page, self._view_model, self._editor = page, view_model, editor
        self._views: dict[QWidget, DragView] = {}
        self._cargo: OrdersToMove | None = None
        self._pressed_at = self._at = QPoint()
        self._moved_at_s = 0.0
        self._drop: Drop | None = None
        self._cancelled = False
        self._press_taken = False  # The view did not see the press, so it must not see the release.
        self.label = label()
        self.label.setParent(page)
        self.label.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.label.hide()
        self._timer = QTimer(self, interval=50)
        self._timer.timeout.connect(self._tick)
        self._escape = QShortcut(QKeySequence(Qt.Key.Key_Escape), page)
        self._escape.setEnabled(False)
        self._escape.activated.connect(self._cancel)
        view_model.shown.connect(self._cancel)

    def add(self, view: DragView) -> None:
        assert isinstance(view, QWidget)
        surface = view.viewport() if isinstance(view, QAbstractScrollArea) else view
        self._views[surface] = view
        surface.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QMouseEvent) or not isinstance(watched, QWidget):
            return False
        view, point, left = (
            self._views[watched],
            event.position().toPoint(),
            event.button() == Qt.MouseButton.LeftButton,
        )
        at = watched.mapTo(self._page, point)
        if event.type() in (QEvent.Type.MouseButtonPress, QEvent.Type.MouseButtonDblClick):
            self._end()
            self._cancelled, self._pressed_at = False, at
            self._cargo = view.cargo_at(point) if left and self._view_model.editable else None
            self._press_taken = self._select_several(view, point, event)
            if self._press_taken:
                watched.setFocus()
            return self._press_taken
        if event.type() == QEvent.Type.MouseMove and event.buttons() & Qt.MouseButton.LeftButton:
            if self._cargo:
                self._follow(at)
            return bool(self._cargo) or self._cancelled or self._press_taken
        if event.type() == QEvent.Type.MouseButtonRelease and left:
            self._release(view, point, event)
            return self._press_taken
        return False

    @property
    def _dragged(self) -> list[OrdersToMove]:
        """The whole selection if the drag began on a part of it, or else the cargo that it began on."""
        assert self._cargo is not None
        return self._view_model.cargoes if self._cargo in self._view_model.cargoes else [self._cargo]

    def _select_several(self, view: DragView, point: QPoint, event: QMouseEvent) -> bool:
        """Handle a press that builds or keeps a selection of several, and return whether it was one."""
        view_model, modified = self._view_model, event.modifiers() & _SEVERAL
        cargo = view.selection_at(point) if modified or len(view_model.cargoes) > 1 else None
        if not (cargo and cargo.order_uids and view_model.schedule):
            return False
        if not modified or event.button() != Qt.MouseButton.LeftButton:
            return cargo in view_model.cargoes
        self._cargo = None
        add = view_model.extend_to if modified & Qt.KeyboardModifier.ShiftModifier else view_model.toggle
        add(cargo, view)
        return True

    def _release(self, view: DragView, point: QPoint, event: QMouseEvent) -> None:
        cargoes, drop = self._dragged if self._cargo else [], self._drop
        clicked = not (self._timer.isActive() or self._cancelled or event.modifiers() & _SEVERAL)
        self._end()
        if cargoes and drop:
            if len(cargoes) == 1:
                self._view_model.select(cargoes[0], view)
            QTimer.singleShot(0, self, lambda: self._editor.drop(cargoes, drop))  # After the view's own handler.
        elif self._press_taken and clicked:
            self._view_model.select(view.selection_at(point), view)

    def _follow(self, at: QPoint) -> None:
        """Follow the pointer. The drag begins once it has moved far enough."""
        if not self._timer.isActive():
            if (at - self._pressed_at).manhattanLength() < QApplication.startDragDistance():
                return
            self._timer.start()
            self._escape.setEnabled(True)
            self._describe(None)
        self._at, self._moved_at_s = at, time.monotonic()
        self._update_drop()

    def _update_drop(self) -> None:
        """Find and mark the drop under the pointer, and move the label beside it."""
        under = self._view_under()
        drop = under[0].drop_at(under[1]) if under else None
        if drop == Drop() and self._cargo and not any(cargo.vehicle for cargo in self._dragged):
            drop = None
        for view in self._views.values():
            view.mark_drop(drop if under and view is under[0] else None)
        if drop != self._drop:
            self._drop = drop
            self._describe(drop)
        below = self._at.y() + 18 + self.label.height() < self._page.height()
        x = max(0, min(self._at.x() + 16, self._page.width() - self.label.width()))
        self.label.move(x, self._at.y() + 18 if below else self._at.y() - self.label.height() - 12)

    def _describe(self, drop: Drop | None) -> None:
        """Show in the label what the drop would do."""
        name = cargo_name(self._view_model.day, self._dragged)
        text, allowed = self._editor.preview_drop(self._dragged, drop) if drop else (name, True)
        palette = colours()
        fill, text_colour = (palette.text, palette.surface) if allowed else (palette.danger, palette.danger_fill)
        self.label.setStyleSheet(f"background: {fill}; color: {text_colour}; border-radius: 6px; padding: 6px 10px;")
        self.label.setText(text)
        self.label.setWordWrap(False)
        self.label.adjustSize()
        if self.label.width() > _TAG_PX:
            self.label.setWordWrap(True)
            self.label.resize(_TAG_PX, self.label.heightForWidth(_TAG_PX))
        self.label.show()
        self.label.raise_()

    def _tick(self) -> None:
        """Scroll a list while the drag is near its edge, and expand the row that the drag pauses on."""
        if not (under := self._view_under()):
            return
        view, point = under
        if isinstance(view, QAbstractScrollArea):
            scroll_px = min(point.y() - _EDGE_PX, 0) + max(point.y() - view.viewport().height() + _EDGE_PX, 0)
            view.verticalScrollBar().setValue(view.verticalScrollBar().value() + scroll_px)
            if scroll_px:
                self._moved_at_s = time.monotonic()
        if time.monotonic() - self._moved_at_s > _HOVER_S:
            view.open_at(point)
        self._update_drop()

    def _view_under(self) -> tuple[DragView, QPoint] | None:
        for surface, view in self._views.items():
            point = surface.mapFrom(self._page, self._at)
            if surface.isVisible() and surface.rect().contains(point):
                return view, point
        return None

    def _cancel(self) -> None:
        self._cancelled = self._cargo is not None
        self._end()

    def _end(self) -> None:
        self._cargo = self._drop = None
        self._timer.stop()
        self._escape.setEnabled(False)
        self.label.hide()
        for view in self._views.values():
            view.mark_drop(None)
