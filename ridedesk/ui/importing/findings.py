"""The lists under the preview: what to check, what will change, and what was passed over."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QTabWidget, QTreeWidget, QTreeWidgetItem, QWidget

from ridedesk.importing.merging.proposal import Proposal
from ridedesk.importing.problems import Problem, by_cause
from ridedesk.language import tr
from ridedesk.ui.appearance import theme
from ridedesk.ui.widgets.messages import caption

_MOST_LISTED = 500
_MOST_OFFERED = 3
_PROBLEM = Qt.ItemDataRole.UserRole


class Findings(QTabWidget):
    """Tabs that list the problems, changes and notes, with buttons for a problem's corrections. Hidden while empty."""

    chosen = Signal(object)  # A problem.
    offer_taken = Signal(object, str)

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.problems, self.changes, self.notes = (QTreeWidget() for _ in range(3))
        for listing in (self.problems, self.changes, self.notes):
            listing.setHeaderHidden(True)
            listing.setWordWrap(True)
            listing.setIconSize(QSize(16, 16))
            listing.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
            listing.currentItemChanged.connect(self._on_choice)
            listing.itemExpanded.connect(self._open)
            listing.itemClicked.connect(lambda item: item.setExpanded(True))
            self.addTab(listing, "")
        self._chosen: Problem | None = None
        self.offer_buttons = [QPushButton(autoDefault=False) for _ in range(_MOST_OFFERED)]
        corner = QWidget()
        row = QHBoxLayout(corner)
        row.setContentsMargins(0, 0, 0, 2)
        for number, button in enumerate(self.offer_buttons):
            button.clicked.connect(partial(self._take_offer, number))
            row.addWidget(button)
            button.hide()
        self.setCornerWidget(corner)
        self.hide()

    def show_proposal(self, proposal: Proposal) -> None:
        """Fill the lists, with a line for each cause. Skipped rows come first, and questions are asked elsewhere."""
        unasked = [problem for problem in proposal.problems if not problem.question]
        problems = sorted(by_cause(unasked), key=lambda problem: not problem.skipped)
        lists: dict[QTreeWidget, Sequence[object]] = {self.problems: problems, self.changes: proposal.differences}
        lists[self.notes] = by_cause(proposal.notes)
        titles = tr("To check ({count:,})"), tr("Changes ({count:,})"), tr("Notes ({count:,})")
        for index, (listing, found) in enumerate(lists.items()):
            listing.clear()
            listing.setRootIsDecorated(any(isinstance(each, Problem) and each.others for each in found))
            self._fill(listing.invisibleRootItem(), found)
            self.setTabText(index, titles[index].format(count=len(found)))
        filled = [index for index, found in enumerate(lists.values()) if found]
        self.setVisible(bool(filled))
        if filled and self.currentIndex() not in filled:
            self.setCurrentIndex(filled[0])
        if not problems:
            nothing = QTreeWidgetItem(self.problems, [tr("Nothing needs mending.")])
            nothing.setIcon(0, theme.icon("check", theme.colours().good))

    def _fill(self, parent: QTreeWidgetItem, found: Sequence[object]) -> None:
        colours, is_note = theme.colours(), parent.treeWidget() is self.notes
        icons = {True: theme.icon("close", colours.danger), False: theme.icon("warning", colours.warning)}
        for each in found[:_MOST_LISTED]:
            if not isinstance(each, Problem):
                QTreeWidgetItem(parent, [str(each)])
                continue
            item = QTreeWidgetItem(parent, [": ".join(filter(None, (each.where, each.text)))])
            item.setIcon(0, theme.icon("info") if is_note else icons[each.skipped])
            item.setData(0, _PROBLEM, each)
            if each.others:
                item.setChildIndicatorPolicy(item.ChildIndicatorPolicy.ShowIndicator)
        if len(found) > _MOST_LISTED:
            QTreeWidgetItem(parent, [tr("… and {count:,} more").format(count=len(found) - _MOST_LISTED)])

    def _open(self, item: QTreeWidgetItem) -> None:
        """List a cause's further rows, the first time that it is opened."""
        if (problem := item.data(0, _PROBLEM)) and not item.childCount():
            self._fill(item, problem.others)

    def _on_choice(self, item: QTreeWidgetItem | None) -> None:
        self._chosen = problem = item.data(0, _PROBLEM) if item else None
        offers = problem.offers if problem and problem.position is not None else ()
        for number, button in enumerate(self.offer_buttons):
            button.setVisible(number < len(offers))
            if number < len(offers):
                button.setText(caption(tr("Use “{name}”").format(name=offers[number][:30])))
        if problem:
            self.chosen.emit(problem)

    def _take_offer(self, number: int) -> None:
        if self._chosen:
            self.offer_taken.emit(self._chosen, self._chosen.offers[number])
