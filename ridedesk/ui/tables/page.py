"""One table's page: its buttons, search box, grid and totals."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

from PySide6.QtCore import QPoint, Qt, QTimer, Signal
from PySide6.QtGui import QAction, QKeySequence, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QMenu, QPushButton, QToolButton, QVBoxLayout, QWidget

from ridedesk.errors import UserError
from ridedesk.importing.cells.values import parse_cell
from ridedesk.language import plural, tr
from ridedesk.model.columns import FLEET, ORDERS, Kind
from ridedesk.model.formats import date_text
from ridedesk.model.place import Position
from ridedesk.project.change import Change
from ridedesk.ui.appearance import theme
from ridedesk.ui.map.picker import pick_position
from ridedesk.ui.places.dialog import show_customers_to_place
from ridedesk.ui.tables.absences import AbsenceDialog
from ridedesk.ui.tables.form import RecordForm
from ridedesk.ui.tables.model import SUMMED, Cells, SheetModel
from ridedesk.ui.tables.order_form import OrderForm
from ridedesk.ui.tables.order_sheet import OrderSheet
from ridedesk.ui.tables.sheet import Edit, TableSource
from ridedesk.ui.tables.view import SheetView
from ridedesk.ui.widgets.actions import action, add_actions, tool_button
from ridedesk.ui.widgets.dialogs import run_dialog
from ridedesk.ui.widgets.line_edit import SearchBox
from ridedesk.ui.widgets.messages import choose
from ridedesk.ui.widgets.responsive import ButtonRow, ElidedLabel, WrappingRow

_Key = QKeySequence.StandardKey
_SEARCH_DELAY_MS = 150
_LONGEST_NAME = 40


class TablePage(QWidget):
    """The page that shows and edits one `TableSource`. While hidden, it puts off reloading until it is shown."""

    import_requested = Signal()
    paste_requested = Signal()

    def __init__(self, sheet: TableSource, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.sheet, self.context = sheet, sheet.context
        sheet.page = self
        self.model = SheetModel(sheet, self)
        self.view = SheetView(self.model)
        self.search = SearchBox(tr("Search"))
        self.summary = ElidedLabel()
        self.selection_summary = theme.label()
        self.to_place = theme.styled(QPushButton(tr("Customers to place") + "…"), "link")
        self.to_place.hide()
        self._changed_kinds = sheet.watched  # The kinds of record that have changed since the page last read them.
        self._columns_fitted = False
        self._has_lines = False  # Whether an order has several, which need a wider Product column.
        self._search_delay = QTimer(self, singleShot=True, interval=_SEARCH_DELAY_MS)
        self._make_actions()
        self._lay_out()
        self._connect()
        if self.context.project.read_only:
            self._forbid_changes()

    def showEvent(self, event: QShowEvent) -> None:
        if self._changed_kinds:
            self._reload()
        super().showEvent(event)

    def _make_actions(self) -> None:
        view = self.view

        def command(text: str, slot: Callable[[], object], key: str | _Key = "", icon: str = "") -> QAction:
            made = action(self, text, slot, key, icon)
            made.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)  # An open cell keeps its own keys.
            view.addAction(made)
            return made

        self.add = command(tr(self.sheet.add_text) + "…", self._add, "Ctrl++", "add")
        self.edit = command(tr("Edit…"), self._edit, "Alt+Return", "edit")
        self.delete = command(tr("Delete rows"), self._delete, "Ctrl+-", "delete")
        self.place = command(tr("Place on map…"), self._place, icon="place")
        self.place.setVisible(any(column.kind is Kind.LATITUDE for column in self.model.columns))
        self.absences = command(tr("Unavailable vehicles…"), self._mark_absences, icon="unavailable")
        self.absences.setVisible(self.sheet.table is FLEET)
        self.own_commands = [command(each.text, each.run, icon=each.icon) for each in self.sheet.commands()]
        find = action(self, tr("Search"), self._start_search, _Key.Find, "search")
        self.addAction(find)
        self.columns_menu = QMenu(self)
        self._columns = QAction(theme.icon("columns"), tr("Columns"), self)
        self._columns.setMenu(self.columns_menu)
        self._columns.setVisible(self.model.shown.has_choice)
        self.columns_menu.aboutToShow.connect(lambda: self.model.shown.fill_menu(self.columns_menu))
        self._copy = command(tr("Copy"), view.copy, _Key.Copy, "copy")
        self.menu_actions = [
            command(tr("Cut"), self._cut, _Key.Cut),
            self._copy,
            command(tr("Paste"), view.paste, _Key.Paste, "paste"),
            command(tr("Fill down"), view.fill_down, "Ctrl+D"),
            command(tr("Clear cells"), self._clear, "Del"),
            None,
            *(self.add, self.edit, self.delete, self.place, self.absences, *self.own_commands),
            None,
            self._columns,
            find,
        ]

    def _forbid_changes(self) -> None:
        self.view.setEditTriggers(SheetView.EditTrigger.NoEditTriggers)
        for command in self.view.actions():
            command.setEnabled(command is self._copy)
        for button in self.empty_notice.findChildren(QPushButton):
            button.setEnabled(False)

    def _lay_out(self) -> None:
        offered = *self.own_commands, self.add, self.edit, self.delete, self.place, self.absences
        buttons = [tool_button(each) for each in offered if each.isVisible()]
        commands = ButtonRow(buttons, theme.label(self.sheet.table.title * self.sheet.has_title, "title"))
        bottom = QHBoxLayout()
        bottom.addWidget(self.summary)
        bottom.addWidget(self.to_place)
        bottom.addStretch()
        bottom.addWidget(self.selection_summary)
        if self.sheet.table is ORDERS:
            bottom.addSpacing(16)
            bottom.addWidget(ElidedLabel(tr("Grey italics come from the customer book or from Products.")))
        self.empty_notice = self._empty_notice()
        QVBoxLayout(self.view.viewport()).addWidget(self.empty_notice, alignment=Qt.AlignmentFlag.AlignCenter)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(16, 10, 16, 6)
        layout.addWidget(WrappingRow(commands, self._viewing_tools()))
        layout.addWidget(self.view, 1)
        layout.addLayout(bottom)
        self.setFocusProxy(self.view)

    def _viewing_tools(self) -> QWidget:
        tools = QWidget()
        row = QHBoxLayout(tools)
        row.setContentsMargins(0, 0, 0, 0)
        if self._columns.isVisible():
            button = tool_button(self._columns)
            button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
            row.addWidget(button)
        self.search.setFixedWidth(240)
        row.addWidget(self.search)
        return tools

    def _empty_notice(self) -> QWidget:
        notice, picture = QWidget(), theme.label()
        picture.setPixmap(theme.icon(self.sheet.icon, theme.colours().disabled).pixmap(48))
        import_button = theme.styled(QPushButton(tr("Import…")), "primary")
        import_button.clicked.connect(self.import_requested)
        add_button = QPushButton(self.add.text())
        add_button.clicked.connect(self.add.trigger)
        buttons = QHBoxLayout()
        buttons.addStretch()
        buttons.addWidget(import_button)
        buttons.addWidget(add_button)
        buttons.addStretch()
        layout = QVBoxLayout(notice)
        title, hint = (
            theme.label(tr(self.sheet.empty_title), "heading"),
            theme.label(tr(self.sheet.empty_hint), "muted"),
        )
        for line in (picture, title, hint):
            layout.addWidget(line, alignment=Qt.AlignmentFlag.AlignHCenter)
        layout.addSpacing(8)
        layout.addLayout(buttons)
        return notice

    def _connect(self) -> None:
        header = self.view.horizontalHeader()
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorShown(True)
        header.setSortIndicatorClearable(True)
        header.sortIndicatorChanged.connect(self._sort)
        self.search.textChanged.connect(lambda: self._search_delay.start())
        self._search_delay.timeout.connect(self._search)
        self.view.pasted_with_headings.connect(self.paste_requested)
        self.to_place.clicked.connect(lambda: show_customers_to_place(self, self.context))
        self.view.review_paste = self._confirm_pasted_dates
        self.view.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.view.customContextMenuRequested.connect(self._show_menu)
        self.view.selectionModel().selectionChanged.connect(self._show_selection)
        self.model.reloaded.connect(self._show_totals)
        self.model.shown.changed.connect(self._show_selection)
        self.context.changed.connect(self._on_change)
        self.context.date_changed.connect(self._on_date_change)

    def _on_change(self, kinds: frozenset[type]) -> None:
        self._changed_kinds |= kinds & self.sheet.watched
        if self._changed_kinds and self.isVisible():
            self._reload()

    def _on_date_change(self) -> None:
        if self.sheet.table is ORDERS:
            self.view.select_block(0, 0, 0, 0)
            self.model.set_draft({})
            self.search.clear()
            self.view.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self._on_change(self.sheet.watched)

    def _reload(self) -> None:
        kinds, self._changed_kinds = self._changed_kinds, frozenset()
        before = len(self.model.records)
        self.model.reload(kinds)
        had_lines = self._has_lines
        self._has_lines = self.sheet.table is ORDERS and any(order.lines[1:] for order in self.model.records)
        if not self._columns_fitted or self._has_lines > had_lines or before < len(self.model.records) / 2:
            self._columns_fitted = True
            self.view.fit_columns()

    def _sort(self, column: int, order: Qt.SortOrder) -> None:
        self.model.sort_by(column, order == Qt.SortOrder.DescendingOrder)

    def _start_search(self) -> None:
        self.search.setFocus()
        self.search.selectAll()

    def _search(self) -> None:
        self.model.search(self.search.text())
        self.view.select_block(0, 0, 0, 0)

    def _show_totals(self) -> None:
        text, found, total = self.sheet.summary(self.model.rows), len(self.model.rows), len(self.model.records)
        if found < total:
            text += " · " + tr("{count} more hidden by the search").format(count=f"{total - found:,}")
        self.summary.setText(text)
        self.empty_notice.setVisible(not total)
        self.to_place.setVisible(self.sheet.has_customers_to_place(self.model.records))
        self.to_place.setEnabled(not self.context.project.read_only)
        self.absences.setEnabled(bool(total) and not self.context.project.read_only)
        self._show_selection()

    def _show_selection(self) -> None:
        rows = self.model.rows
        cells = {row: columns for row, columns in self.view.selected_cells().items() if row < len(rows)}
        for each in (self.edit, self.delete, self.place):
            each.setEnabled(bool(cells) and not self.context.project.read_only)
        facts = [tr("{count} rows selected").format(count=f"{len(cells):,}")] if len(cells) > 1 else []
        columns = list(set().union(*cells.values()))
        if facts and len(columns) == 1 and columns[0].kind in SUMMED:
            total = sum(getattr(self.model.completed(rows[row]), columns[0].field) or 0 for row in cells)
            facts.append(tr("Sum: {total}").format(total=f"{total:,.2f}".removesuffix(".00")))
        if len(cells) == 1:  # The row's name may have scrolled out of view.
            facts.append(self._name_of(rows[min(cells)])[:_LONGEST_NAME])
        self.selection_summary.setText(" · ".join(facts))

    def _name_of(self, record: Any) -> str:
        field = next(
            (name for name in ("customer", "name") if hasattr(record, name)), self.sheet.table.columns[0].field
        )
        return " ".join(str(getattr(record, field)).split())

    def _show_menu(self, point: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        add_actions(menu, self.menu_actions[:-3])
        menu.popup(self.view.viewport().mapToGlobal(point))

    def _selected(self) -> list[Any]:
        return [self.model.rows[row] for row in self.view.selected_cells() if row < len(self.model.rows)]

    def _add(self) -> None:
        form = self._form([], tr(self.sheet.add_text))
        if run_dialog(form) and (uid := form.stored[0].uid) in (uids := [record.uid for record in self.model.rows]):
            self.view.selectRow(uids.index(uid))
            self.view.scrollTo(self.view.currentIndex())

    def _edit(self) -> None:
        records = self._selected()
        title = tr("Edit {what}").format(what=self._row_count_text(records))
        run_dialog(self._form(records, title))

    def _form(self, records: list[Any], title: str) -> RecordForm:
        if isinstance(self.sheet, OrderSheet) and len(records) <= 1:
            return OrderForm(self, self.sheet, self.model.columns, records, title)
        return RecordForm(self, self.sheet, self.model.columns, records, title)

    def _row_count_text(self, records: list[Any]) -> str:
        return plural(len(records), tr("{n} row in {table}"), tr("{n} rows in {table}")).format(
            table=self.sheet.table.title
        )

    def _delete(self) -> None:
        records = self._selected()
        name = tr("Delete {what}").format(what=self._row_count_text(records))

        def delete_all(change: Change) -> None:
            for record in records:
                change.delete(record)

        if self.sheet.confirm_deleting(records) and self.context.change(name, delete_all):
            self.view.select_current()
            self.context.notice.emit(tr("Deleted. Undo (Ctrl+Z) brings it back."))

    def _clear(self) -> None:
        """Empty the selected cells, or delete the rows if whole rows are selected."""
        whole_rows = all(len(columns) == len(self.model.columns) for columns in self.view.selected_cells().values())
        if whole_rows and self._selected():
            self._delete()
        else:
            self.view.clear_cells()

    def _cut(self) -> None:
        self.view.copy()
        self._clear()

    def _place(self) -> None:
        records = self._selected()
        first = self.model.completed(records[0])
        name = self._name_of(first) if len(records) == 1 else self._row_count_text(records)
        start = first.place and Position(first.place, first.located)
        position = pick_position(self, self.context.day, name, start, first.address)
        if position and self.sheet.confirm([Edit(record, record) for record in records]):
            title = tr("Place {what}").format(what=name)
            self.context.change(title, lambda change: self.sheet.save_position(change, records, position))

    def _mark_absences(self) -> None:
        run_dialog(AbsenceDialog(self, self.context, self.model.rows, self._selected()))

    def _confirm_pasted_dates(self, cells: Cells) -> Cells | None:
        """Ask whether pasted orders of another date keep it. Gives the cells to write, or None for Cancel."""
        if self.sheet.table is not ORDERS:
            return cells
        date = next(column for column in ORDERS.columns if column.field == "date")
        dates = set()
        for text in {texts[date] for texts in cells.values() if date in texts and len(texts) > 1}:
            with suppress(UserError):  # Refused at its cell afterwards.
                dates.add(parse_cell(ORDERS, date, text))
        if dates <= {None, self.context.date}:
            return cells
        here = tr("Put them on {date}").format(date=date_text(self.context.date))
        answer = choose(self, tr("The pasted orders have another date."), here, tr("Keep their dates"))
        if answer == 0:
            return {row: {**texts, date: ""} for row, texts in cells.items()}
        return None if answer is None else cells
