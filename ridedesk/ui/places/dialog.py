"""The list of customers still to be placed."""

from PySide6.QtCore import QSize
from PySide6.QtGui import QColor
from PySide6.QtWidgets import (
    QDialog,
    QHBoxLayout,
    QHeaderView,
    QPushButton,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ridedesk.geography.addresses.short_links import Followed, follow_short_links, improves
from ridedesk.language import plural, tr
from ridedesk.model.place import Position
from ridedesk.model.records import Customer, Order
from ridedesk.project.places import Need, ToPlace, customers_to_place, save_places
from ridedesk.ui.appearance.theme import colours, label, styled
from ridedesk.ui.background.tasks import TaskGroup, run_with_progress
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.map.finder import PlaceFinder
from ridedesk.ui.places.texts import need_text
from ridedesk.ui.widgets.dialogs import run_dialog
from ridedesk.ui.widgets.messages import show_information, tooltip
from ridedesk.ui.widgets.responsive import ElidedLabel, fit_to_screen

_ROW_HEIGHT_PX = 28


def show_customers_to_place(parent: QWidget | None, context: ProjectContext) -> None:
    run_dialog(ToPlaceDialog(parent, context))


class ToPlaceDialog(QDialog):
    """The customers, worst first, beside a finder for the one that is selected. Each save is an undo step."""

    def __init__(self, parent: QWidget | None, context: ProjectContext) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Customers to place"))
        self.resize(fit_to_screen(self, QSize(1240, 640)))
        self._context, self._tasks = context, TaskGroup()
        self.listed: list[ToPlace] = []
        self.summary = label(role="muted", wrap=True)
        self.customers = QTreeWidget()
        self.customers.setRootIsDecorated(False)
        self.customers.setUniformRowHeights(True)
        self.customers.setHeaderLabels([tr("Customer"), tr("Place")])
        self.name = label(role="heading", wrap=True)
        self.warning = label(role="warning", wrap=True)
        self.finder = PlaceFinder(context.day)
        self.follow = QPushButton(autoDefault=False)
        self.saved = ElidedLabel()
        self.skip = QPushButton(tr("Skip"), autoDefault=False)
        self.save = styled(QPushButton(tr("Save and go to the next"), autoDefault=False), "primary")
        self._lay_out()
        self.customers.currentItemChanged.connect(self._show_current)
        self.finder.changed.connect(lambda: self.save.setEnabled(self.finder.chosen is not None))
        self.follow.clicked.connect(self._follow_links)
        self.skip.clicked.connect(lambda: self._select(self._row() + 1))
        self.save.clicked.connect(self._save)
        self.finished.connect(self._shut_down)
        self._reload()
        self._select(0)

    def _lay_out(self) -> None:
        header = self.customers.header()
        header.setStretchLastSection(False)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        header.setSectionResizeMode(1, QHeaderView.ResizeMode.ResizeToContents)
        left = QVBoxLayout()
        left.addWidget(self.summary)
        left.addWidget(self.customers, 1)
        right = QVBoxLayout()
        right.addWidget(self.name)
        right.addWidget(self.warning)
        right.addWidget(self.finder, 1)
        middle = QHBoxLayout()
        middle.setSpacing(12)
        middle.addLayout(left, 1)
        middle.addLayout(right, 3)
        close = QPushButton(tr("Close"), autoDefault=False)
        close.clicked.connect(self.accept)
        footer = QHBoxLayout()
        for widget in (self.follow, self.saved, self.save, self.skip, close):
            footer.addWidget(widget, widget is self.saved)
        layout = QVBoxLayout(self)
        layout.addLayout(middle, 1)
        layout.addLayout(footer)

    def _reload(self) -> None:
        self.customers.blockSignals(True)
        self.customers.clear()
        self.listed = customers_to_place(self._context.project, self._context.date)
        self.customers.addTopLevelItems([_item(each) for each in self.listed])
        self.customers.blockSignals(False)
        on_date, links = sum(each.on_date for each in self.listed), sum(bool(each.short_link) for each in self.listed)
        summary = tr("With orders on this date: {on_date:,}. Without: {others:,}.")
        self.summary.setText(summary.format(on_date=on_date, others=len(self.listed) - on_date))
        self.follow.setText(
            plural(links, tr("Follow {n} short link on the internet"), tr("Follow {n} short links on the internet"))
        )
        self.follow.setVisible(links > 0)

    def _row(self) -> int:
        return self.customers.currentIndex().row()

    def _select(self, row: int) -> None:
        """Select a row. After the last comes the first."""
        if item := self.customers.topLevelItem(row if row < len(self.listed) else 0):
            self.customers.setCurrentItem(item)
        else:
            self._show_current()

    def _show_current(self) -> None:
        current = self.listed[self._row()] if self._row() >= 0 else None
        self.finder.setEnabled(current is not None)
        self.skip.setEnabled(len(self.listed) > 1)
        self.warning.setVisible(current is not None and current.need == Need.CHANGED_ADDRESS)
        if current is None:
            self.name.setText(tr("Every customer has an exact place."))
            self.finder.start("", "", None)
            return
        record = current.record
        shown = self._context.project.book().complete(record) if isinstance(record, Order) else record
        warning = tr("The pin was set for the earlier address: {address}. Move it, or save it where it is.")
        self.warning.setText(warning.format(address=current.earlier_address))
        self.name.setText(current.name)
        position = shown.place and Position(shown.place, shown.located)
        self.finder.start(current.name, shown.address, position, current.short_link)

    def _save(self) -> None:
        self.finder.finish_typing()
        row, position = self._row(), self.finder.chosen
        if position is None:
            return
        current, following = self.listed[row], [each.record for each in self.listed[row + 1 :]]
        if self._store(tr("Place {name}").format(name=current.name), {current.record: position}):
            self.saved.setText(tr("{name} is saved.").format(name=current.name))
            rows = {each.record: number for number, each in enumerate(self.listed)}
            self._select(next((rows[record] for record in following if record in rows), 0))

    def _store(self, name: str, positions: dict[Customer | Order, Position]) -> bool:
        context = self._context
        stored = context.change(name, lambda change: save_places(change, context.project, context.date, positions))
        if stored:
            self._reload()
        return stored

    def _follow_links(self) -> None:
        links = {each.short_link: each.record.address for each in self.listed if each.short_link}
        task = run_with_progress(
            self, tr("Following the links…"), lambda task: follow_short_links(links, task.stop, task.report), self._keep
        )
        self.follow.setEnabled(False)
        task.ended.connect(lambda: self.follow.setEnabled(True))
        self._tasks.keep(task)

    def _keep(self, followed: Followed) -> None:
        places, problems = followed
        found = {each.record: places[each.short_link] for each in self.listed if each.short_link in places}
        positions = {record: position for record, position in found.items() if improves(position, record)}
        if positions and self._store(tr("Follow short links"), positions):
            self.saved.setText(plural(len(positions), tr("{n} customer is placed."), tr("{n} customers are placed.")))
            self._select(0)
        if problems:
            show_information(self, problems[-1], "\n".join(problems) if len(problems) > 1 else "")

    def _shut_down(self) -> None:
        self.finder.shutdown()
        self._tasks.shutdown()


def _item(entry: ToPlace) -> QTreeWidgetItem:
    item = QTreeWidgetItem([entry.name, need_text(entry.need)])
    item.setToolTip(0, tooltip(f"{entry.name}\n{entry.record.address}".strip()))
    item.setSizeHint(0, QSize(0, _ROW_HEIGHT_PX))
    by_need = {Need.NO_PLACE: colours().danger, Need.CHANGED_ADDRESS: colours().warning}
    item.setForeground(1, QColor(by_need.get(entry.need, colours().muted)))
    if not entry.on_date:
        item.setForeground(0, QColor(colours().muted))
    return item
