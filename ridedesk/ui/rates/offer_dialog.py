"""Try an offer: the date planned on another rate table, beside its present plan."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QHBoxLayout,
    QProgressBar,
    QPushButton,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.formats import date_text, money_text
from ridedesk.model.rate_table import RateScope
from ridedesk.model.records import Rate
from ridedesk.model.schedule import Schedule
from ridedesk.planning.offers import DropFee, Offer, OfferTrial, try_offer
from ridedesk.planning.search.options import Progress, RunOptions, Stage
from ridedesk.project.change import Change
from ridedesk.ui.appearance import theme
from ridedesk.ui.background.tasks import Task, TaskGroup
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.comparing.figure_table import FigureTable
from ridedesk.ui.plan.optimising.options import saved_options
from ridedesk.ui.rate_grid.preview import scope_text
from ridedesk.ui.rates.editor import RateEditor
from ridedesk.ui.rates.saving import replace_rates
from ridedesk.ui.widgets.dialogs import number_box
from ridedesk.ui.widgets.responsive import fit_to_screen


class OfferDialog(QDialog):
    """Starts from a copy of the carrier's table. The project changes only if the offer is taken."""

    running_changed = Signal(bool)

    def __init__(self, parent: QWidget, context: ProjectContext, scope: RateScope) -> None:
        super().__init__(parent)
        self._context, self._scope, self._tasks = context, scope, TaskGroup()
        self._day = context.day.at_present_prices()
        self._rates = [rate for rate in self._day.rates if scope.holds(rate)]
        self._task: Task | None = None
        self.trial: OfferTrial | None = None
        self.setWindowTitle(tr("Try an offer"))
        self.resize(fit_to_screen(self, QSize(900, 680)))
        self.editor, self.table = RateEditor(self._keep), FigureTable()
        self.heading = theme.label(role="heading", wrap=True)
        self.all_in = QCheckBox(tr("In place of the trucks' other prices"))
        self.all_in.setChecked(not self._rates)
        self.stops_included, self.drop_fee = QSpinBox(minimum=1, maximum=999), number_box(0, 0, 1_000_000, 50)
        self.verdict, self.progress = theme.label(wrap=True), QProgressBar(textVisible=False)
        self.run_button = theme.styled(QPushButton(autoDefault=False), "primary")
        self.take_button = QPushButton(tr("Use these rates"), autoDefault=False)
        self._lay_out()
        for signal in (self.all_in.toggled, self.stops_included.valueChanged, self.drop_fee.valueChanged):
            signal.connect(self._forget_trial)
        self.run_button.clicked.connect(self._run_or_stop)
        self.take_button.clicked.connect(self._take)
        self._show_table()
        self._forget_trial()

    @property
    def offer(self) -> Offer:
        fee = DropFee(self.stops_included.value(), self.drop_fee.value()) if self.all_in.isChecked() else None
        return Offer(self._scope, tuple(self._rates), fee)

    def done(self, result: int) -> None:
        self._tasks.shutdown()
        self.editor.shutdown()
        self.running_changed.emit(False)
        super().done(result)

    def _lay_out(self) -> None:
        terms = QHBoxLayout()
        terms.addWidget(self.all_in)
        for title, box in ((tr("Stops included"), self.stops_included), (tr("Each further drop"), self.drop_fee)):
            terms.addSpacing(12)
            terms.addWidget(theme.label(title))
            terms.addWidget(box)
        terms.addStretch()
        close = QPushButton(tr("Close"), autoDefault=False)
        close.clicked.connect(self.reject)
        footer = QHBoxLayout()
        footer.addWidget(self.progress, 1)
        footer.addStretch()
        for button in (self.run_button, self.take_button, close):
            footer.addWidget(button)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(20, 16, 20, 16)
        layout.addWidget(self.heading)
        layout.addWidget(self.editor, 1)
        layout.addLayout(terms)
        layout.addWidget(self.table)
        layout.addWidget(self.verdict)
        layout.addLayout(footer)

    def _keep(self, _name: str, scopes: Sequence[RateScope], rates: Sequence[Rate]) -> None:
        if len(scopes) > 1:
            raise UserError(tr("That list has tables for several carriers, depots or dates. Try one at a time."))
        if scopes[0].carrier not in ("", self._scope.carrier):
            message = tr("These are the rates of {carrier}. Choose that carrier on the Rates page first.")
            raise UserError(message.format(carrier=scopes[0].carrier))
        self._scope = self._scope._replace(valid_from=scopes[0].valid_from)
        self._rates = self._scope.taking(rates)
        self._show_table()
        self._forget_trial()

    def _show_table(self) -> None:
        self.heading.setText(f"{date_text(self._day.date, weekday=True)} · {scope_text(self._scope)}")
        self.editor.show_table(self._scope, self._rates, self._day.fleet, self._day.fuel_price)

    def _forget_trial(self) -> None:
        self.trial = None
        self._say(tr("Import, paste or type the offered prices. Trying them changes nothing in the project."))

    def _say(self, text: str) -> None:
        """Show the text, and set every control for the present state."""
        running = self._task is not None
        self.verdict.setText(text)
        self.table.setVisible(self.trial is not None)
        self.progress.setVisible(running)
        for widget in (self.editor, self.all_in):
            widget.setEnabled(not running)
        for box in (self.stops_included, self.drop_fee):
            box.setEnabled(self.all_in.isChecked() and not running)
        self.run_button.setText(tr("Stop") if running else tr("Plan with this offer"))
        self.run_button.setEnabled(bool(self._rates))
        self.take_button.setEnabled(self.trial is not None and not self._context.project.read_only)

    def _run_or_stop(self) -> None:
        if self._task:
            self._task.cancel()
            return
        day, plan, offer, saved = self._day, self._context.plan, self.offer, saved_options()
        options = RunOptions(saved.effort, saved.seconds, saved.generations, saved.seed, saved.workers)
        task = self._task = Task(lambda task: try_offer(day, plan, offer, options, task.report, task.stop), self)
        self._tasks.keep(task)
        task.progressed.connect(self._show_progress)
        task.ended.connect(self._on_ended)
        task.succeeded.connect(lambda trial: None if task.stop.is_set() else self._show_trial(trial))
        task.failed.connect(self._say)
        self.trial = None
        self.progress.setRange(0, 0)
        self._say(tr("Planning the date on the offered prices…"))
        self.running_changed.emit(True)
        task.start()

    def _show_progress(self, progress: Progress) -> None:
        self.progress.setRange(0, 100 * (progress.stage == Stage.SEARCHING))
        self.progress.setValue(round(100 * progress.done))

    def _on_ended(self) -> None:
        self._task = None
        self._forget_trial()
        self.running_changed.emit(False)

    def _show_trial(self, trial: OfferTrial) -> None:
        self.trial = trial
        now, offered, same, again = tr("Present prices"), tr("Offered prices"), tr("Present plan"), tr("Planned again")
        headings = ["", *(f"{prices}\n{plan}" for prices in (now, offered) for plan in (same, again))]
        columns = [self._figures(schedule) for schedule in trial]
        self.table.fill(headings, [[name, *(column[name] for column in columns)] for name in columns[0]], strong=[0])
        rows_px = self.table.verticalHeader().length() + self.table.horizontalHeader().sizeHint().height()
        self.table.setFixedHeight(rows_px + 2 * self.table.frameWidth())
        self._say(_verdict(trial))

    def _figures(self, schedule: Schedule) -> dict[str, str]:
        trucks, currency = {kind.uid for kind in self._scope.trucks(self._day.fleet)}, schedule.settings.currency
        theirs = [route for route in schedule.routes if route.kind.uid in trucks]
        return {
            tr("Cost"): money_text(schedule.cost, currency),
            tr("Paid to this carrier"): money_text(sum(route.cost for route in theirs), currency),
            tr("Trucks (this carrier's)"): f"{len(schedule.routes):,} ({len(theirs):,})",
            tr("km"): f"{schedule.km:,.0f}",
            tr("Orders left out"): f"{len(schedule.unserved):,}",
            tr("Broken rules"): f"{len(schedule.violations):,}",
        }

    def _take(self) -> None:
        offer, project = self.offer, self._context.project

        def store(change: Change) -> None:
            replace_rates(change, [rate for rate in project.rates() if offer.scope.holds(rate)], offer.rates)
            for kind in project.fleet():
                change.put(offer.repriced(kind))

        if self._context.change(tr("Use an offer's rates"), store):
            self.accept()


def _verdict(trial: OfferTrial) -> str:
    present, offered = trial.improved, trial.replanned
    saving = present.cost - offered.cost
    if round(saving, 2) == 0:
        text = tr("With the offer, this date costs the same.")
    elif saving > 0:
        text = tr("With the offer, this date costs {amount} less.")
    else:
        text = tr("With the offer, this date costs {amount} more.")
    text = text.format(amount=money_text(abs(saving), present.settings.currency))
    if {left.order.uid for left in present.unserved} != {left.order.uid for left in offered.unserved}:
        text += " " + tr("The two plans do not serve the same orders, so the costs are not like for like.")
    if present.violations or offered.violations:
        text += " " + tr("A plan that breaks a rule may cost more than is shown.")
    return text
