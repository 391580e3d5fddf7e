"""Two plans of one date side by side. A revision is shown as issued, and any other on the day as it is now."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QSize, Signal
from PySide6.QtWidgets import QComboBox, QDialog, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from ridedesk.dispatch.issued_work import issued_day, issued_plan
from ridedesk.language import tr
from ridedesk.model.formats import date_text
from ridedesk.model.plan import Plan
from ridedesk.model.schedule import Revision, Schedule
from ridedesk.planning.compare import cost_by_carrier, figures_of
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.reports.papers.phrases import carrier_name
from ridedesk.reports.plan_version import PlanVersion
from ridedesk.ui.appearance.theme import label
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.comparing.figure_table import FigureTable
from ridedesk.ui.plan.dispatching.guard import IssuedGuard
from ridedesk.ui.plan.editing.editor import store_plan
from ridedesk.ui.plan.panels import Card
from ridedesk.ui.plan.texts import cost_text
from ridedesk.ui.plan.view_model import PlanViewModel
from ridedesk.ui.plan.views.route_map import RouteMap
from ridedesk.ui.widgets.messages import confirm
from ridedesk.ui.widgets.responsive import fit_to_screen


class _PlanChoice(NamedTuple):
    """A plan that can be chosen. `revision` is set for one that was issued."""

    name: str
    plan: Plan
    revision: Revision | None = None


class _PlanPane(QVBoxLayout):
    """One half of the dialog: a choice of plan, its buttons and its map."""

    def __init__(self, view_model: PlanViewModel) -> None:
        super().__init__()
        self.view_model = view_model
        self.choice = QComboBox()
        self.choice.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.use = QPushButton(tr("Use this plan"), autoDefault=False)
        self.delete = QPushButton(tr("Delete"), autoDefault=False)
        header = QHBoxLayout()
        header.addWidget(self.choice, 1)
        header.addWidget(self.use)
        header.addWidget(self.delete)
        self.addLayout(header)
        self.addWidget(Card(RouteMap(view_model)), 1)


class CompareDialog(QDialog):
    """Shows two plans' maps and figures side by side, and lets the user choose one.

    It opens on the working plan and the one called `second`, or else the proposal, or the latest kept plan or revision.
    """

    proposal_used = Signal()

    def __init__(
        self, parent: QWidget, context: ProjectContext, guard: IssuedGuard, proposal: Plan | None, second: str = ""
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Compare plans for {date}").format(date=date_text(context.date)))
        self.resize(fit_to_screen(self, QSize(1000, 700)))
        self._context, self._guard, self._proposal = context, guard, proposal
        self._revisions = context.project.revisions(context.date)
        self._entries: list[_PlanChoice] = []
        self.sides = _PlanPane(PlanViewModel(context.day, self)), _PlanPane(PlanViewModel(context.day, self))
        self.table = FigureTable()
        self.hint = label(role="muted", wrap=True)
        close = QPushButton(tr("Close"), default=True)
        close.clicked.connect(self.reject)
        maps, footer, whole = QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        for side in self.sides:
            maps.addLayout(side, 1)
            side.choice.activated.connect(self._show)
            side.use.clicked.connect(partial(self._use, side))
            side.delete.clicked.connect(partial(self._delete, side))
        footer.addWidget(self.hint, 1)
        footer.addWidget(close)
        whole.addLayout(maps, 1)
        whole.addWidget(self.table, 1)
        whole.addLayout(footer)
        self._list_plans(second)

    def _list_plans(self, second: str = "") -> None:
        context = self._context
        working = [_PlanChoice(tr("Working plan"), context.plan)] if context.plan and not context.closed else []
        issued = [
            _PlanChoice(PlanVersion.of(each).name, issued_plan(each, context.day), each) for each in self._revisions
        ]
        kept = [_PlanChoice(plan.name, plan) for plan in context.project.kept_plans(context.date)]
        proposed = [_PlanChoice(tr("New plan"), self._proposal)] if self._proposal else []
        self._entries = [*working, *issued, *kept, *proposed]
        if not self._entries:
            self.reject()
            return
        last = len(self._entries) - 1
        wanted = next((index for index, each in enumerate(self._entries) if second and each.plan.name == second), last)
        for side, index in zip(self.sides, (0, wanted), strict=True):
            side.choice.clear()
            side.choice.addItems([each.name for each in self._entries])
            side.choice.setCurrentIndex(index)
        self._show()

    def _chosen(self, side: _PlanPane) -> _PlanChoice:
        return self._entries[side.choice.currentIndex()]

    def _show(self) -> None:
        day, entries = self._context.day, [self._chosen(side) for side in self.sides]
        schedules = [each.revision.schedule if each.revision else evaluate(day, each.plan) for each in entries]
        writable = not (self._context.project.read_only or self._context.closed)
        for side, (_, plan, revision), schedule in zip(self.sides, entries, schedules, strict=True):
            side.view_model.show(issued_day(day, revision) if revision else day, plan, schedule)
            side.use.setEnabled(writable and plan is not self._context.plan)
            side.delete.setEnabled(writable and bool(plan.name))
        headings = ["", *(side.choice.currentText() for side in self.sides), tr("Difference")]
        self.table.fill(headings, _figure_rows(*schedules) + _carrier_rows(*schedules), strong=[0])
        if len(self._entries) == 1:
            self.hint.setText(
                tr("There is only one plan. Keep a copy and change it, or try the day without a carrier.")
            )
        elif any(each.revision for each in entries):
            self.hint.setText(tr("A revision is shown as it was issued, with the orders and prices of that time."))
        elif any(each.plan.basis != day.fingerprint for each in entries):
            self.hint.setText(tr("The day has changed since one of these was made. Both are costed as it is now."))
        else:
            self.hint.clear()

    def _use(self, side: _PlanPane) -> None:
        plan, current = self._chosen(side).plan, self._context.plan
        by_hand = current and (current.edited or current.pins or any(route.locked for route in current.routes))
        question = tr("This replaces the working plan, with its hand edits, locks and pins.")
        if by_hand and plan is not self._proposal and not confirm(self, question, tr("Replace")):
            return
        name = tr("Use “{name}”").format(name=side.choice.currentText())
        if self._guard.allows(plan, self) and store_plan(self._context, name, replace(plan, name="")):
            if plan is self._proposal:
                self.proposal_used.emit()
            self.accept()

    def _delete(self, side: _PlanPane) -> None:
        plan = self._chosen(side).plan
        if self._context.change(tr("Delete “{name}”").format(name=plan.name), lambda change: change.delete(plan)):
            self._list_plans()


def _row(name: str, first: float, second: float, text: Callable[[float], str]) -> list[str]:
    """A table row: the name, both values and their difference."""
    size = text(abs(second - first))
    return [name, text(first), text(second), "" if size == text(0) else ("+" if second > first else "−") + size]


def _figure_rows(first: Schedule, second: Schedule) -> list[list[str]]:
    one, other, whole = figures_of(first), figures_of(second), "{:,.0f}".format
    cost = _row(tr("Cost"), one.cost, other.cost, partial(cost_text, currency=first.settings.currency))
    if cost[-1] and one.cost:
        cost[-1] += f" ({abs(other.cost / one.cost - 1):.1%})"
    return [
        cost,
        _row(tr("Unserved"), one.unserved, other.unserved, whole),
        _row(tr("Broken rules"), one.violations, other.violations, whole),
        _row(tr("Trucks"), one.trucks, other.trucks, whole),
        _row(tr("km (estimate)") if first.estimated else tr("km"), one.km, other.km, whole),
        _row(tr("Hours"), one.hours, other.hours, "{:,.1f}".format),
        _row(tr("Mean fill"), one.fill or 0, other.fill or 0, "{:.0%}".format),
    ]


def _carrier_rows(first: Schedule, second: Schedule) -> list[list[str]]:
    one, other = cost_by_carrier(first), cost_by_carrier(second)
    money = partial(cost_text, currency=first.settings.currency)
    return [_row(carrier_name(name), one.get(name, 0), other.get(name, 0), money) for name in sorted(one | other)]
