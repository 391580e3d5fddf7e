"""The bar that is always in view: the date, undo, and the main steps of the day."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QBoxLayout, QMenu, QPushButton

from ridedesk.language import tr
from ridedesk.ui.appearance import theme
from ridedesk.ui.importing.actions import ImportActions
from ridedesk.ui.plan.page import PlanPage
from ridedesk.ui.printing.actions import PrintActions
from ridedesk.ui.widgets.actions import add_actions, tool_button
from ridedesk.ui.widgets.responsive import ShrinkingBar
from ridedesk.ui.window.date_chooser import DateChooser
from ridedesk.ui.window.undo_actions import UndoActions


class TopBar(ShrinkingBar):
    """The date, Undo and Redo, and the buttons to import, optimise, issue, print and export."""

    def __init__(
        self, dates: DateChooser, history: UndoActions, imports: ImportActions, plan: PlanPage, prints: PrintActions
    ) -> None:
        super().__init__(QBoxLayout.Direction.LeftToRight)
        self.setObjectName("top_bar")
        self.import_button = _ActionButton(imports.import_file, tr("Import"), "import")
        self.optimise_button = _ActionButton(plan.optimise, tr("Optimise"), "optimise")
        self.stop_button = _ActionButton(plan.stop, tr("Stop"), "stop")
        self.issue_button = _ActionButton(prints.issue_plan, tr("Issue"), "send")
        self.print_button = _ActionButton(prints.print_routes, tr("Print"), "print")
        self.export_button = QPushButton(theme.icon("export"), " " + tr("Export"))
        self.export_button.setObjectName("export")
        menu = QMenu(self.export_button)
        add_actions(menu, (prints.export_excel, prints.export_pdf, prints.write_packs))
        self.export_button.setMenu(menu)
        layout = self.box
        layout.setContentsMargins(10, 5, 10, 6)
        layout.addWidget(dates)
        layout.addStretch()
        for step in (history.undo, history.redo):
            layout.addWidget(tool_button(step, Qt.ToolButtonStyle.ToolButtonIconOnly))
        layout.addSpacing(4)
        steps = self.import_button, self.optimise_button, self.stop_button, self.issue_button, self.print_button
        for button in (*steps, self.export_button):
            button.setIconSize(QSize(20, 20))
            layout.addWidget(button)
        # In a narrow window these buttons lose their texts, in this order. Before the last, the date shrinks.
        shrinkable = self.export_button, self.stop_button, self.import_button, self.print_button, self.issue_button
        self._texts = {button: button.text() for button in (*shrinkable, self.optimise_button)}
        self._dates = dates
        self.export_button.setToolTip(tr("Export"))
        dates.badge_changed.connect(self._measure)
        self.lead_with(self.optimise_button)
        self._measure()

    def lead_with(self, main: QPushButton | None) -> None:
        """Make one of the buttons the main one, or none where the page has its own."""
        for button in (self.import_button, self.optimise_button, self.print_button):
            button.set_main(button is main)

    def arrange(self, level: int) -> None:
        for number, (button, text) in enumerate(self._texts.items()):
            button.setAccessibleName(text.strip())
            worded = number >= level - (button is self.optimise_button)
            button.setText(text if worded else "")
            if button.styleSheet() != (sheet := "" if worded else _narrow(button)):
                button.setStyleSheet(sheet)
        self._dates.set_compact(level >= len(self._texts))

    def _measure(self) -> None:
        self.measure(len(self._texts) + 2)


def _narrow(button: QPushButton) -> str:
    """The style of a button that has only its icon, and perhaps the arrow of its menu."""
    return f"QPushButton {{ padding-left: 8px; padding-right: {18 if button.menu() else 8}px; }}"


class _ActionButton(QPushButton):
    """A button that triggers an action, with a short text of its own in place of the menu's."""

    def __init__(self, command: QAction, text: str, icon: str) -> None:
        super().__init__(theme.icon(icon), " " + text)
        self._command, self._icon, self._is_main = command, icon, False
        self.clicked.connect(lambda: self._command.trigger())
        command.changed.connect(self._match_action)
        self._match_action()

    def use(self, command: QAction) -> None:
        """Trigger another action from now on."""
        self._command.changed.disconnect(self._match_action)
        self._command = command
        command.changed.connect(self._match_action)
        self._match_action()

    def set_main(self, is_main: bool) -> None:
        if is_main != self._is_main:
            self._is_main = is_main
            self.setIcon(theme.icon(self._icon, theme.colours().on_accent if is_main else None))
            theme.styled(self, "primary" if is_main else None)

    def _match_action(self) -> None:
        key = self._command.shortcut().toString()
        if not self._command.isEnabled():
            self.clearFocus()  # Qt would pass it to the next button, where Space would then press that one.
        self.setEnabled(self._command.isEnabled())
        self.setToolTip(self._command.toolTip() + (f" ({key})" if key else ""))
