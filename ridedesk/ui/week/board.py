"""The week's dates side by side, and moving an order between them by a drag or its menu."""

import datetime
from functools import partial

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtWidgets import QFrame, QHBoxLayout, QMenu, QScrollArea, QWidget

from ridedesk.dispatch.shown import ShownWeek
from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.formats import date_text, money_text
from ridedesk.planning.week.moving import Move, move_order
from ridedesk.ui.appearance.theme import colours, label, styled
from ridedesk.ui.plan.texts import joined
from ridedesk.ui.week.date_card import DateCard
from ridedesk.ui.widgets.messages import caption

_TAG_WIDTH_PX = 260
_TAG_OFFSET = QPoint(14, 16)


class Board(QScrollArea):
    """A card for each date. While it is not `editable`, nothing can be moved."""

    moved = Signal(object, object)  # The week before the move, and the `Move`.
    refused = Signal(str)
    date_opened = Signal(object)

    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self.cards: list[DateCard] = []
        self.editable = False
        self._shown: ShownWeek | None = None
        self._tried: dict[tuple[int, datetime.date], Move | UserError] = {}
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._content = QWidget()
        self._row = QHBoxLayout(self._content)
        self._row.setContentsMargins(0, 0, 0, 2)
        self.setWidget(self._content)
        self.tag = label(wrap=True)
        self.tag.setParent(self)
        self.tag.setMargin(6)
        self.tag.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.tag.hide()

    def show_week(self, shown: ShownWeek) -> None:
        self._shown, self._tried = shown, {}
        week, schedule, statuses = shown
        wanted = len(week.dates) + bool(schedule.waiting)
        while len(self.cards) < wanted:
            self._add_card()
        for number, card in enumerate(self.cards):
            card.setVisible(number < wanted)
        for card, day, status in zip(self.cards, schedule.days, statuses, strict=False):
            data = week.days[day.date]
            card.show_date(day, data.orders, status, stale=week.plan(day.date).basis != data.fingerprint)
        if schedule.waiting:
            self.cards[wanted - 1].show_waiting(schedule.waiting)

    def move_menu(self, uid: int) -> QMenu:
        """A menu of the other dates that the order may go on, each with the change in cost."""
        assert self._shown is not None
        menu, week = QMenu(self), self._shown.week
        for date in week.dates:
            if date != week.date_of[uid] and isinstance(move := self._try(uid, date), Move):
                text = tr("Move to {date}").format(date=date_text(date, weekday=True))
                menu.addAction(caption(f"{text}: {self._effect_text(move)}"), partial(self.moved.emit, week, move))
        if menu.isEmpty():
            menu.addAction(tr("It can go on no other of these dates.")).setEnabled(False)
        return menu

    def _add_card(self) -> None:
        card = DateCard()
        card.opened.connect(self.date_opened)
        card.orders.dragged.connect(self._on_drag)
        card.orders.dropped.connect(self._on_drop)
        card.orders.drag_cancelled.connect(self._clear_marks)
        card.orders.menu_requested.connect(self._show_menu)
        self.cards.append(card)
        self._row.addWidget(card, 1)

    def _try(self, uid: int, date: datetime.date) -> Move | UserError:
        assert self._shown is not None
        if (uid, date) not in self._tried:
            try:
                self._tried[uid, date] = move_order(self._shown.week, uid, date)
            except UserError as error:
                self._tried[uid, date] = error
        return self._tried[uid, date]

    def _target(self, uid: int, point: QPoint) -> tuple[DateCard, Move | UserError] | None:
        """The other date's card under this point of the screen, and what a drop there would do."""
        if self.editable and self._shown and (own := self._shown.week.date_of.get(uid)):
            for card in self.cards:
                if (
                    card.date
                    and card.date != own
                    and card.isVisible()
                    and card.rect().contains(card.mapFromGlobal(point))
                ):
                    return card, self._try(uid, card.date)
        return None

    def _effect_text(self, move: Move) -> str:
        assert self._shown is not None
        cost = money_text(move.cost, self._shown.schedule.currency, signed=True)
        outcome = cost if move.placed else tr("no truck has room, so it will be unserved")
        return joined(outcome, *(violation.message for violation in move.violations[:1]))

    def _on_drag(self, uid: int, point: QPoint) -> None:
        inside = self._content.mapFromGlobal(point)
        self.ensureVisible(inside.x(), inside.y(), 30, 0)
        self._clear_marks()
        if not (target := self._target(uid, point)):
            return
        card, move = target
        if isinstance(move, Move):
            styled(self.tag, "info" if move.placed and not move.violations else "warning").setText(
                self._effect_text(move)
            )
        else:
            styled(self.tag, "danger").setText(str(move))
        card.mark(colours().accent if isinstance(move, Move) else colours().danger)
        width = min(_TAG_WIDTH_PX, self.tag.fontMetrics().horizontalAdvance(self.tag.text()) + 32)
        self.tag.resize(width, self.tag.heightForWidth(width))
        corner = self.mapFromGlobal(point) + _TAG_OFFSET
        self.tag.move(min(corner.x(), self.width() - width), min(corner.y(), self.height() - self.tag.height()))
        self.tag.show()
        self.tag.raise_()

    def _on_drop(self, uid: int, point: QPoint) -> None:
        self._clear_marks()
        if self._shown and (target := self._target(uid, point)):
            if isinstance(target[1], Move):
                self.moved.emit(self._shown.week, target[1])
            else:
                self.refused.emit(str(target[1]))

    def _clear_marks(self) -> None:
        self.tag.hide()
        for card in self.cards:
            if card.styleSheet():
                card.mark()

    def _show_menu(self, uid: int, point: QPoint) -> None:
        if self.editable:
            menu = self.move_menu(uid)
            menu.exec(point)
            menu.deleteLater()
