"""The plot of planned against driven minutes."""

import pyqtgraph
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSizePolicy

from ridedesk.language import tr
from ridedesk.model.driving import ComparedLeg, Lesson
from ridedesk.ui.appearance.theme import colours
from ridedesk.ui.plan.views.row_painter import small
from ridedesk.ui.widgets.messages import tooltip

_HEIGHT_PX = 200


class LegsPlot(pyqtgraph.PlotWidget):  # type: ignore[misc]
    """A dot for each driven leg, with a line for the minutes as planned, and one for them as learnt."""

    def __init__(self) -> None:
        palette = colours()
        super().__init__(background=palette.surface, enableMenu=False)
        self.setMouseEnabled(False, False)
        self.hideButtons()
        self.setFixedHeight(_HEIGHT_PX)
        self.setAccessibleName(tr("Planned against driven minutes"))
        self.getPlotItem().setContentsMargins(12, 8, 4, 4)
        for side, title in (("bottom", tr("Planned minutes")), ("left", tr("Driven minutes"))):
            axis = self.getAxis(side)
            axis.setPen(palette.border)
            axis.setTextPen(palette.muted)
            axis.setStyle(tickFont=small(self.font()), maxTickLevel=1)
            axis.enableAutoSIPrefix(False)
            axis.setLabel(title)
        legend = self.getPlotItem().legend = pyqtgraph.LegendItem(labelTextColor=palette.muted)
        legend.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        self.getPlotItem().layout.addItem(legend, 2, 3)  # Beside the plot, where it hides no leg.

    def show_lesson(self, lesson: Lesson) -> None:
        """Draw the legs. A wild one that would squeeze the others is drawn at the edge."""
        self.clear()
        self.setVisible(bool(lesson.legs))
        if not lesson.legs:
            return
        palette = colours()
        usual, wild = ([leg for leg in lesson.legs if leg.is_wild == kind] for kind in (False, True))
        right = 1.1 * max(leg.planned_min for leg in usual or wild)
        top = 1.2 * max(right, *(leg.driven_min for leg in usual or wild))
        dashes = pyqtgraph.mkPen(palette.muted, style=Qt.PenStyle.DashLine)
        self.plot([0, right], [0, right], pen=dashes, antialias=True, name=tr("As planned"))
        if lesson.correction.source:
            learnt, pen = [lesson.corrected_min(x) for x in (0, right)], pyqtgraph.mkPen(palette.good, width=2)
            self.plot([0, right], learnt, pen=pen, antialias=True, name=tr("As learnt"))
        for legs, symbol, colour, name in (
            (usual, "o", palette.accent, None),
            (wild, "x", palette.danger, tr("Ignored")),
        ):
            if legs:
                dots = pyqtgraph.ScatterPlotItem(
                    [min(leg.planned_min, right) for leg in legs],
                    [min(leg.driven_min, top) for leg in legs],
                    data=list(map(_description, legs)),
                    tip=lambda x, y, data: tooltip(data),
                    hoverable=True,
                    symbol=symbol,
                    size=7,
                    brush=colour,
                    pen=None,
                    name=name,
                )
                self.addItem(dots)
        self.setRange(xRange=(0, 1.02 * right), yRange=(0, 1.04 * top), padding=0)


def _description(leg: ComparedLeg) -> str:
    message = tr("{start} to {end}: {planned:,.0f} min planned, {driven:,.0f} min driven")
    return message.format(start=leg.driven.start, end=leg.driven.end, planned=leg.planned_min, driven=leg.driven_min)
