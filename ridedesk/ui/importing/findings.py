"""The lists under the preview: what to check, what will change, and what was passed over."""

from functools import partial

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QListWidget, QListWidgetItem, QPushButton, QTabWidget, QWidget

from ridedesk.importing.merging.proposal import Proposal
from ridedesk.importing.problems import Problem
from ridedesk.language import tr
from ridedesk.ui.appearance import theme
from ridedesk.ui.widgets.messages import caption

_MOST_LISTED = 500
_MOST_OFFERED = 3


class Findings(QTabWidget):
    """Tabs that list the problems, changes and notes, with buttons for a problem's suggested corrections."""

    chosen = Signal(object)  # A problem.
    offer_taken = Signal(object, str)

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.problems, self.changes, self.notes = (QListWidget() for _ in range(3))
        for listing in (self.problems, self.changes, self.notes):
            listing.setWordWrap(True)
            listing.setIconSize(QSize(16, 16))
            listing.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
            listing.currentItemChanged.connect(self._on_choice)
            self.addTab(listing, "")
        self._offers: list[str] = []
        self.offer_buttons = [QPushButton(autoDefault=False) for _ in range(_MOST_OFFERED)]
        corner = QWidget()
        row = QHBoxLayout(corner)
        row.setContentsMargins(0, 0, 0, 2)
        for number, button in enumerate(self.offer_buttons):
            button.clicked.connect(partial(self._take_offer, number))
            row.addWidget(button)
            button.hide()
        self.setCornerWidget(corner)

    def show_proposal(self, proposal: Proposal) -> None:
        """Fill the three lists. Problems with skipped rows come first."""
        self._fill(self.problems, sorted(proposal.problems, key=lambda problem: not problem.skipped), marked=True)
        self._fill(self.notes, proposal.notes, marked=False)
        self.changes.clear()
        self.changes.addItems([str(difference) for difference in proposal.differences[:_MOST_LISTED]])
        counts = len(proposal.problems), len(proposal.differences), len(proposal.notes)
        titles = tr("To check ({count:,})"), tr("Changes ({count:,})"), tr("Notes ({count:,})")
        for index, (title, count) in enumerate(zip(titles, counts, strict=True)):
            self.setTabText(index, title.format(count=count))
        for listing, count in zip((self.problems, self.changes, self.notes), counts, strict=True):
            if count > _MOST_LISTED:
                listing.addItem(tr("… and {count:,} more").format(count=count - _MOST_LISTED))
        if not counts[self.currentIndex()]:
            self.setCurrentIndex(next((index for index, count in enumerate(counts) if count), 0))
        if not proposal.problems:
            self.problems.addItem(
                QListWidgetItem(theme.icon("check", theme.colours().good), tr("Nothing needs mending."))
            )

    def _fill(self, listing: QListWidget, problems: list[Problem], marked: bool) -> None:
        listing.clear()
        colours = theme.colours()
        icons = {True: theme.icon("close", colours.danger), False: theme.icon("warning", colours.warning)}
        for problem in problems[:_MOST_LISTED]:
            item = QListWidgetItem(
                icons[problem.skipped] if marked else theme.icon("info"),
                ": ".join(filter(None, (problem.where, problem.text))),
            )
            item.setData(Qt.ItemDataRole.UserRole, problem)
            listing.addItem(item)

    def _on_choice(self, item: QListWidgetItem | None) -> None:
        problem = item.data(Qt.ItemDataRole.UserRole) if item else None
        self._offers = list(problem.offers) if problem and problem.position is not None else []
        for number, button in enumerate(self.offer_buttons):
            button.setVisible(number < len(self._offers))
            if number < len(self._offers):
                button.setText(caption(tr("Use “{name}”").format(name=self._offers[number][:30])))
        if problem:
            self.chosen.emit(problem)

    def _take_offer(self, number: int) -> None:
        self.offer_taken.emit(self.problems.currentItem().data(Qt.ItemDataRole.UserRole), self._offers[number])
