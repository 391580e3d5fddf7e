"""What the Plan page says of the saving on the office's own plan."""

from collections.abc import Iterator

from PySide6.QtCore import QObject, Signal

from ridedesk.dispatch.savings import SavingsReader
from ridedesk.language import tr
from ridedesk.model.formats import money_text
from ridedesk.planning.routes.listed import has_listed_routes
from ridedesk.planning.savings.comparison import OfficeComparison
from ridedesk.planning.savings.period import DateSaving
from ridedesk.planning.savings.texts import caveats, difference_text, saving_lines
from ridedesk.ui.background.latest import LatestTask
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.texts import joined
from ridedesk.ui.plan.views.headline import Figure
from ridedesk.ui.widgets.messages import tooltip
from ridedesk.ui.widgets.notices import Notice


class PlanSaving(QObject):
    """Keeps a figure up to date with the working plan, unless that is the office's own or the list has no routes."""

    changed = Signal()

    def __init__(self, context: ProjectContext, figure: Figure, parent: QObject) -> None:
        super().__init__(parent)
        self._context, self._figure, self._reader = context, figure, SavingsReader(context.project)
        self._asked_for: tuple[object, ...] = ()
        self._found: OfficeComparison | None = None
        self.task = LatestTask(self)
        self.task.loaded.connect(self._on_found)

    def follow(self, running: bool) -> None:
        """Work the saving out again if the day or the plan has changed. During a run there is none."""
        context = self._context
        day, plan = context.day, None if running else context.plan
        if self._asked_for and self._asked_for[0] is day and self._asked_for[1] is plan:
            return
        self._asked_for, self._found = (day, plan), None
        is_wanted = bool(plan and plan.routes and not plan.own and has_listed_routes(day))
        self._figure.setVisible(is_wanted)
        self._figure.set(tr("Saved on the office's plan"), "…")
        if is_wanted:
            self.task.ask(lambda _: self._reader.date(day.date))
        else:
            self.task.cancel()

    def notices(self) -> Iterator[Notice]:
        """Whatever makes the figure less than the whole truth."""
        if found := self._found:
            if not found.is_fair or found.amount < 0:
                yield Notice("info", " ".join(saving_lines(found)))
            elif lines := caveats(found):
                yield Notice("info", " ".join(lines))

    def _on_found(self, saving: DateSaving | None) -> None:
        found = self._found = saving.comparison if saving else None
        self._figure.setVisible(found is not None)
        if found:
            title = tr("Saved on the office's plan") if found.amount >= 0 else tr("Dearer than the office's plan")
            if found.is_fair:
                caption = joined(title, difference_text(found.office, found.searched))
                amount = f"{money_text(abs(round(found.amount)), found.currency)} ({abs(found.share):.1%})"
                self._figure.set(caption, amount, alarm=found.amount < 0)
            else:
                self._figure.set(tr("Saved on the office's plan"), "–")
            self._figure.setToolTip(tooltip("\n".join(saving_lines(found))))
        self.changed.emit()
