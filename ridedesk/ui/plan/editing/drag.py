"""Dragging a stop from any view of the plan to any other.

The page follows the mouse itself. The system's drag and drop shows a fixed picture, and could not tell the cost of a
move before it is made.
"""

import time

from PySide6.QtCore import QEvent, QObject, QPoint, Qt, QTimer
from PySide6.QtGui import QKeySequence, QMouseEvent, QShortcut
from PySide6.QtWidgets import QAbstractScrollArea, QApplication, QWidget

from ridedesk.planning.editing.edits import Cargo
from ridedesk.ui.appearance.theme import colours, label
from ridedesk.ui.plan.editing.editor import Drop, Editor
from ridedesk.ui.plan.view_model import PlanViewModel

_EDGE_PX = 22
_LINGER_S = 0.6


class Zone:
    """A widget that a drag can start or end in. Points are in its own coordinates, or its viewport's."""

    def cargo_at(self, point: QPoint) -> Cargo | None:
        return None

    def drop_at(self, point: QPoint) -> Drop | None:
        return None

    def mark_drop(self, drop: Drop | None) -> None:
        """Show where the cargo would land."""

    def open_at(self, point: QPoint) -> None:
        """The drag has lingered here."""


class Dragger(QObject):
    def __init__(self, page: QWidget, view_model: PlanViewModel, editor: Editor) -> None:
        super().__init__(page)
        self._page, self._view_model, self._editor = page, view_model, editor
        self._zones: dict[QWidget, Zone] = {}
        self._cargo: Cargo | None = None
        self._pressed_at = self._at = QPoint()
        self._moved_at_s = 0.0
        self._drop: Drop | None = None
        self._abandoned = False
        self.tag = label()
        self.tag.setParent(page)
        self.tag.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.tag.hide()
        self._ticks = QTimer(self, interval=50)
        self._ticks.timeout.connect(self._tick)
        self._escape = QShortcut(QKeySequence(Qt.Key.Key_Escape), page)
        self._escape.setEnabled(False)
        self._escape.activated.connect(self._abandon)
        view_model.shown.connect(self._abandon)

    def add(self, zone: Zone) -> None:
        assert isinstance(zone, QWidget)
        surface = zone.viewport() if isinstance(zone, QAbstractScrollArea) else zone
        self._zones[surface] = zone
        surface.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QMouseEvent) or not isinstance(watched, QWidget):
            return False
        point, left = event.position().toPoint(), event.button() == Qt.MouseButton.LeftButton
        at = watched.mapTo(self._page, point)
        if event.type() == QEvent.Type.MouseButtonPress:
            self._end()
            self._abandoned, self._pressed_at = False, at
            self._cargo = self._zones[watched].cargo_at(point) if left and self._view_model.editable else None
        elif event.type() == QEvent.Type.MouseMove and event.buttons() & Qt.MouseButton.LeftButton:
            if self._cargo:
                self._follow(at)
            return bool(self._cargo) or self._abandoned
        elif event.type() == QEvent.Type.MouseButtonRelease and left:
            cargo, drop = self._cargo, self._drop
            self._end()
            if cargo and drop:
                self._view_model.select(cargo, self._zones[watched])
                QTimer.singleShot(0, self, lambda: self._editor.drop(cargo, drop))  # Once the view is done with it.
        return False

    def _follow(self, at: QPoint) -> None:
        if not self._ticks.isActive():
            if (at - self._pressed_at).manhattanLength() < QApplication.startDragDistance():
                return
            self._ticks.start()
            self._escape.setEnabled(True)
            self._describe(None)
        self._at, self._moved_at_s = at, time.monotonic()
        self._aim()

    def _aim(self) -> None:
        under = self._zone_under()
        drop = under[0].drop_at(under[1]) if under else None
        if drop == Drop() and self._cargo and self._cargo.vehicle is None:
            drop = None
        for zone in self._zones.values():
            zone.mark_drop(drop if under and zone is under[0] else None)
        if drop != self._drop:
            self._drop = drop
            self._describe(drop)
        below = self._at.y() + 18 + self.tag.height() < self._page.height()
        x = max(0, min(self._at.x() + 16, self._page.width() - self.tag.width()))
        self.tag.move(x, self._at.y() + 18 if below else self._at.y() - self.tag.height() - 12)

    def _describe(self, drop: Drop | None) -> None:
        assert self._cargo is not None
        customer = self._view_model.day.order_by_uid[self._cargo.order_uids[0]].customer
        text, fine = self._editor.foresee(self._cargo, drop) if drop else (customer, True)
        shades = colours()
        fill, ink = (shades.text, shades.surface) if fine else (shades.danger, shades.danger_fill)
        self.tag.setStyleSheet(f"background: {fill}; color: {ink}; border-radius: 6px; padding: 6px 10px;")
        self.tag.setText(text)
        self.tag.adjustSize()
        self.tag.show()
        self.tag.raise_()

    def _tick(self) -> None:
        """Scrolls a list while the drag is near its edge, and opens what the drag lingers on."""
        if not (under := self._zone_under()):
            return
        zone, point = under
        if isinstance(zone, QAbstractScrollArea):
            push = min(point.y() - _EDGE_PX, 0) + max(point.y() - zone.viewport().height() + _EDGE_PX, 0)
            zone.verticalScrollBar().setValue(zone.verticalScrollBar().value() + push)
            if push:
                self._moved_at_s = time.monotonic()
        if time.monotonic() - self._moved_at_s > _LINGER_S:
            zone.open_at(point)
        self._aim()

    def _zone_under(self) -> tuple[Zone, QPoint] | None:
        for surface, zone in self._zones.items():
            point = surface.mapFrom(self._page, self._at)
            if surface.isVisible() and surface.rect().contains(point):
                return zone, point
        return None

    def _abandon(self) -> None:
        self._abandoned = self._cargo is not None
        self._end()

    def _end(self) -> None:
        self._cargo = self._drop = None
        self._ticks.stop()
        self._escape.setEnabled(False)
        self.tag.hide()
        for zone in self._zones.values():
            zone.mark_drop(None)
