"""The headline figures, and the strip of notices under them."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QFrame, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.planning.compare import Figures
from ridedesk.ui.messages import tooltip
from ridedesk.ui.plan.row_painter import small
from ridedesk.ui.plan.texts import cost_text, joined, km_text
from ridedesk.ui.theme import Role, colours, icon, label, styled


class Figure(QWidget):
    """Where there is room it keeps its `usual_px`, so that its neighbours stay still as it changes."""

    def __init__(self, usual_px: int) -> None:
        super().__init__()
        self._usual = QSize(usual_px, 0)
        self.caption, self.value = label(role="muted"), label("–", "figure")
        self.caption.setFont(small(self.font()))
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.caption)
        column.addWidget(self.value)

    def sizeHint(self) -> QSize:
        return super().sizeHint().expandedTo(self._usual)

    def set(self, caption: str, value: str, *, alarm: bool = False) -> None:
        self.caption.setText(caption)
        self.value.setText(value)
        sheet = f"color: {colours().danger};" if alarm else ""
        if sheet != self.value.styleSheet():
            self.value.setStyleSheet(sheet)


class Headline(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.cost, self.km, self.trucks, self.fill, self.unserved = (Figure(px) for px in (170, 130, 90, 80, 80))
        row = QHBoxLayout(self)
        row.setContentsMargins(6, 0, 0, 0)
        row.setSpacing(14)
        for figure in (self.cost, self.km, self.trucks, self.fill, self.unserved):
            row.addWidget(figure)
        row.addStretch()

    def show_figures(self, day: Day, found: Figures | None, change: float) -> None:
        """`change` is what the last edit did to the cost."""
        currency, estimated = day.settings.currency, bool(found and found.estimated)
        difference = cost_text(change, currency, signed=True) if abs(change) >= 0.005 else ""
        self.cost.set(joined(tr("Cost"), difference), cost_text(found.cost, currency) if found else "–")
        self.km.set(tr("Distance (estimate)") if estimated else tr("Distance"), km_text(found.km) if found else "–")
        how = tr("Straight lines times {detour}, not measured along roads.").format(detour=f"{day.settings.detour:g}")
        self.km.setToolTip(tooltip(how if estimated else ""))
        available = sum(len(day.vehicles(kind)) for kind in day.type_by_uid.values())
        self.trucks.set(tr("Trucks"), f"{found.trucks:,} / {available:,}" if found else "–")
        self.fill.set(tr("Mean fill"), f"{found.fill:.0%}" if found and found.fill else "–")
        self.unserved.set(tr("Unserved"), f"{found.unserved:,}" if found else "–", alarm=bool(found and found.unserved))


class Notice(NamedTuple):
    role: Role
    text: str
    answers: Sequence[tuple[str, Callable[[], object]]] = ()


class Notices(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.notices: Sequence[Notice] = ()
        self._strips: list[_Strip] = []
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(0, 0, 0, 0)
        self._column.setSpacing(4)
        self.hide()

    def show_notices(self, notices: Sequence[Notice]) -> None:
        earlier, self.notices = self.notices, notices
        if [(each.role, each.answers) for each in notices] == [(each.role, each.answers) for each in earlier]:
            for strip, notice in zip(self._strips, notices, strict=True):
                strip.text.setText(notice.text)
            return
        for strip in self._strips:
            strip.hide()
            strip.deleteLater()
        self._strips = [_Strip(notice) for notice in notices]
        for strip in self._strips:
            self._column.addWidget(strip)
        self.setVisible(bool(notices))


class _Strip(QFrame):
    def __init__(self, notice: Notice) -> None:
        super().__init__()
        styled(self, notice.role)
        shades = colours()
        ink = {"warning": shades.warning, "danger": shades.danger}.get(notice.role, shades.text)
        picture, self.text = label(), label(notice.text, wrap=True)
        picture.setPixmap(icon("info" if notice.role == "info" else "warning", ink).pixmap(16))
        self.text.setStyleSheet(f"color: {ink};")
        row = QHBoxLayout(self)
        row.setContentsMargins(10, 4, 4, 4)
        row.addWidget(picture)
        row.addWidget(self.text, 1)
        for answer, act in notice.answers:
            button = QPushButton(answer)
            button.setStyleSheet("padding: 2px 12px;")
            button.clicked.connect(lambda _=False, act=act: act())
            row.addWidget(button)
