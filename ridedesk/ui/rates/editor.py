"""Editing one carrier's rate table, whether it is the project's or only an offer."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QFileDialog, QHBoxLayout, QInputDialog, QMenu, QToolButton, QWidget

from ridedesk.errors import UserError
from ridedesk.importing.cells.text import quoted
from ridedesk.importing.problems import Answer
from ridedesk.importing.rate_tables import RateTable, read_rates
from ridedesk.importing.sources.opening import SUFFIXES
from ridedesk.language import plural, tr
from ridedesk.model.rate_table import RateScope
from ridedesk.model.rate_words import fuel_band_of
from ridedesk.model.records import Rate, name_key
from ridedesk.ui import preferences
from ridedesk.ui.background.tasks import TaskGroup, run_with_progress
from ridedesk.ui.rate_grid.table_view import RateTableView
from ridedesk.ui.widgets.actions import action, tool_button
from ridedesk.ui.widgets.messages import choose
from ridedesk.ui.widgets.notices import Notice, Notices

_MOST_PROBLEMS_SHOWN = 3

# Gets the name of the step, the tables to replace, and the rates for them all. It may raise `UserError`.
SaveRates = Callable[[str, Sequence[RateScope], Sequence[Rate]], None]


class RateEditor(RateTableView):
    """A table with the commands that add bands to it, or read another in its place."""

    def __init__(self, save: SaveRates, *, read_only: bool = False) -> None:
        commands = QWidget()
        super().__init__(None if read_only else lambda rates: save(tr("Edit rates"), [self.scope], rates), commands)
        self._save_tables, self._tasks, self.messages = save, TaskGroup(), Notices()
        self.import_table = action(self, tr("Import a table…"), self._choose_file, icon="import")
        self.paste_table = action(self, tr("Paste a table"), self._paste, icon="paste")
        self.additions = QMenu(self)
        self.additions.addAction(action(self, tr("Bands of weight"), self.add_weight_bands))
        self.additions.addAction(action(self, tr("A band of fuel prices…"), self._ask_for_fuel_band))
        add = tool_button(action(self, tr("Add"), lambda: None, icon="add"))
        add.setMenu(self.additions)
        add.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        row = QHBoxLayout(commands)
        row.setContentsMargins(0, 0, 0, 0)
        for button in (add, tool_button(self.import_table), tool_button(self.paste_table)):
            button.defaultAction().setEnabled(not read_only)
            row.addWidget(button)
        self.column.insertWidget(1, self.messages)
        self.grid.refused.connect(self.show_error)
        self.grid.table_pasted.connect(self.paste_table.trigger)

    def read(self, source: Path | str, answers: Mapping[str, Answer] | None = None) -> None:
        """Read a file or pasted text in the background, and put it in place of the table."""
        fleet, carrier, given = self.fleet, self.scope.carrier, dict(answers or {})

        def work(_: object) -> tuple[RateTable, RateTable]:
            return read_rates(source, fleet, None, given), read_rates(source, fleet, carrier, given)

        def take(found: tuple[RateTable, RateTable]) -> None:
            if table := self._whose(*found):
                self._settle(source, table, given)

        self._tasks.keep(run_with_progress(self, tr("Reading the rates…"), work, take))

    def shutdown(self) -> None:
        self._tasks.shutdown()

    def show_error(self, message: str) -> None:
        self.messages.show_notices([Notice("danger", message)] if message else [])

    def _ask_for_fuel_band(self) -> None:
        text, accepted = QInputDialog.getText(self, tr("A band of fuel prices"), tr("From and to, such as 30.01-31.00"))

        def add() -> None:
            if (band := fuel_band_of(text)) is None:
                raise UserError(
                    tr("{cell} is not a band of fuel prices, such as 30.01-31.00.").format(cell=quoted(text))
                )
            self.add_fuel_band((band.low, band.high))

        if accepted:
            self.grid.attempt(add)

    def _choose_file(self) -> None:
        kinds = tr("Workbooks and tables") + f" ({' '.join('*' + suffix for suffix in SUFFIXES)})"
        name, _ = QFileDialog.getOpenFileName(self, tr("Import"), str(preferences.last_folder()), kinds)
        if name:
            preferences.set_last_folder(Path(name).parent)
            self.read(Path(name))

    def _paste(self) -> None:
        self.read(QGuiApplication.clipboard().text())

    def _whose(self, as_written: RateTable, for_chosen: RateTable) -> RateTable | None:
        """The table for the chosen carrier. Where it names another, ask whose it is."""
        named = as_written.rates[0].carrier
        if not named or name_key(named) == name_key(for_chosen.rates[0].carrier):
            return for_chosen
        answer = choose(self, tr("Whose rates are these?"), named, self.scope.carrier or tr("Every carrier"))
        if answer == 0:
            self.scope = RateScope(named, self.scope.depot)
        return None if answer is None else (as_written, for_chosen)[answer]

    def _settle(self, source: Path | str, table: RateTable, answers: dict[str, Answer]) -> None:
        """Store the table, or else ask what it leaves open and read it again."""
        questions = [question for question in table.questions if question.key not in answers]
        for question in questions:
            labels = [answer.label for answer in question.answers]
            label, accepted = QInputDialog.getItem(self, tr("Import rates"), question.text, labels, 0, False)
            if not accepted:
                return
            answers[question.key] = question.answers[labels.index(label)]
        if questions:
            self.read(source, answers)
        else:
            self._store(table)

    def _store(self, table: RateTable) -> None:
        depot, start = self.scope.depot, self.scope.valid_from
        rates = [replace(rate, depot=rate.depot or depot, valid_from=rate.valid_from or start) for rate in table.rates]
        scopes = list(dict.fromkeys(map(RateScope.of, rates)))
        if self.grid.attempt(lambda: self._save_tables(tr("Import rates"), scopes, rates)):
            lines = [plural(len(rates), tr("{n} price was read."), tr("{n} prices were read."))]
            lines += map(str, table.problems[:_MOST_PROBLEMS_SHOWN])
            if (more := len(table.problems) - _MOST_PROBLEMS_SHOWN) > 0:
                lines.append(tr("{count} more problems are not shown.").format(count=more))
            self.messages.show_notices([Notice("warning" if table.problems else "info", "\n".join(lines))])
