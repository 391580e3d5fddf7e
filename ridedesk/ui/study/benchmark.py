"""Watching a Cordeau or VRPLIB instance being solved."""

import json
from dataclasses import replace

import numpy as np
import pyqtgraph
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QFormLayout, QWidget

from ridedesk.files import atomic_write
from ridedesk.language import tr
from ridedesk.planning.search.algorithms import Outcome, compiling_text, is_compiled, verdict
from ridedesk.planning.search.options import Progress, RunOptions, Stage
from ridedesk.study.instances import Instance
from ridedesk.study.solving import Report, outcome_json, solve_instance
from ridedesk.ui.appearance import theme
from ridedesk.ui.plan.optimising.parameters import GENERATIONS, SECONDS, SEED, AlgorithmBox, ParameterRows, SettingBox
from ridedesk.ui.plan.views.convergence import Convergence
from ridedesk.ui.study.base_dialog import StudyDialog, make_plot
from ridedesk.ui.widgets.messages import errors_shown
from ridedesk.ui.widgets.save_dialog import ask_path

_REDRAW_MS = 200
_COLOURS = 8


class BenchmarkDialog(StudyDialog):
    """Solves one instance, drawing its routes and its cost as they improve."""

    def __init__(self, parent: QWidget, instance: Instance, best_known: float | None) -> None:
        super().__init__(parent, tr("Solve a benchmark"), tr("Solve"))
        self._instance, self._best_known = instance, best_known
        self._latest: Report | None = None
        self._options = RunOptions()
        self.outcome: Outcome | None = None
        self.algorithm = AlgorithmBox()
        self.boxes = {setting.field: SettingBox(setting) for setting in (SECONDS, GENERATIONS, SEED)}
        self._lay_out_choices()
        self.figures = theme.label(role="heading")
        self._map = make_plot(tr("Routes"))
        self.lines = [self._map.plot(pen=pyqtgraph.mkPen(theme.route_colour(n), width=2)) for n in range(_COLOURS)]
        self._draw_places()
        self.convergence = Convergence()
        self.convergence.clear(tr("The cost will fall here as better plans are found."))
        self.convergence.setMinimumHeight(170)
        self.output.addWidget(self.figures)
        self.output.addWidget(self._map, 5)
        self.output.addWidget(self.convergence, 2)
        self._redraw = QTimer(self, singleShot=True, interval=_REDRAW_MS)
        self._redraw.timeout.connect(self._draw_routes)
        self.save_button.setText(tr("Save the solution…"))
        self.save_button.clicked.connect(self._save)
        self._draw_routes()

    def start(self) -> None:
        limits = {field: box.chosen() for field, box in self.boxes.items()}
        self._options = options = self.parameters.applied_to(replace(RunOptions(), **limits))
        self.outcome = self._latest = None
        self._draw_routes()
        self.convergence.clear(tr("Searching…"))
        self.run(lambda task: solve_instance(self._instance, options, task.report, task.stop), self._show, self._finish)
        if not is_compiled(options.algorithm):
            self.show_status(compiling_text(options.algorithm))

    def _lay_out_choices(self) -> None:
        problem = self._instance.problem
        facts = tr("Customers {customers:,} · depots {depots:,} · vehicles {vehicles:,}").format(
            customers=problem.customers, depots=problem.depots, vehicles=sum(kind.count for kind in problem.types)
        )
        form = QFormLayout(self.choices)
        form.setContentsMargins(0, 0, 0, 0)
        form.addRow(theme.label(self._instance.name, "heading"))
        form.addRow(theme.label(facts, "muted"))
        form.addRow(tr("Algorithm"), self.algorithm)
        for box in self.boxes.values():
            form.addRow(tr(box.setting.title), box)
        self.parameters = ParameterRows(form)
        self.parameters.fill(RunOptions())
        self.choices.setMinimumWidth(self.choices.sizeHint().width())
        self.algorithm.currentIndexChanged.connect(
            lambda: self.parameters.fill(RunOptions(algorithm=self.algorithm.algorithm))
        )

    def _draw_places(self) -> None:
        xy, depots, colours = self._instance.xy, self._instance.problem.depots, theme.colours()
        if xy is None:
            self._map.hide()
            return
        self._map.setAspectLocked()
        for side in ("left", "bottom"):
            self._map.hideAxis(side)
        dot = 6 if len(xy) < 500 else 3
        for places, symbol, size, colour in (
            (xy[depots:], "o", dot, colours.muted),
            (xy[:depots], "s", 13, colours.text),
        ):
            self._map.addItem(pyqtgraph.ScatterPlotItem(pos=places, symbol=symbol, size=size, pen=None, brush=colour))

    def _show(self, found: Report) -> None:
        self._latest = found
        self.show_status(
            tr("Generation {number:,}").format(number=found.generation) if found.generation else tr("Searching…")
        )
        costs = found.best.cost, found.mean_cost
        self.convergence.add(
            Progress(
                Stage.SEARCHING,
                found.seconds,
                found.done,
                found.generation,
                *costs,
                len(found.best.unserved),
                found.reinitialised,
            )
        )
        if not self._redraw.isActive():
            self._redraw.start()

    def _finish(self, outcome: Outcome | None) -> None:
        self.outcome = outcome
        self._draw_routes()
        self.save_button.setEnabled(outcome is not None)
        if outcome is None:
            self.show_status(tr("It was stopped before any run had finished."))
        else:
            self.show_status(verdict(outcome) or tr("Finished."), "danger" if outcome.solution.unserved else "good")

    def _draw_routes(self) -> None:
        instance, best = self._instance, self._latest.best if self._latest else None
        routes, figures = best.routes if best else (), []
        if best and routes:
            figures.append(
                tr("Cost {cost:,.2f} · routes {routes}").format(cost=instance.cost(best), routes=len(routes))
            )
        if best and routes and best.unserved:
            figures.append(tr("Left out: {n}").format(n=len(best.unserved)))
        elif self._best_known:
            figures.append(tr("Best known {cost:,.2f}").format(cost=self._best_known))
            if best and routes:
                figures.append(tr("Gap {gap:z.2f}%").format(gap=100 * (instance.cost(best) / self._best_known - 1)))
        self.figures.setText(" · ".join(figures))
        if instance.xy is not None:
            points = np.r_[instance.xy, [[np.nan, np.nan]]]  # The NaN point breaks the line between routes.
            for index, line in enumerate(self.lines):
                own = [(instance.problem.types[route.type].depot, route.visits) for route in routes[index::_COLOURS]]
                nodes = [node for depot, visits in own for node in (depot, *visits, depot, -1)]
                line.setData(*points[nodes].T, connect="finite", antialias=len(points) < 500)

    def _save(self) -> None:
        assert self.outcome is not None
        if path := ask_path(self, self.save_button.text(), self._instance.name, ".json"):
            result = outcome_json(self._instance, self._options.algorithm, self.outcome)
            with errors_shown(self), atomic_write(path) as draft:
                draft.write_text(json.dumps(result, indent=1) + "\n", encoding="utf-8")
