"""A comparison's convergence curves and tables."""

from collections.abc import Sequence

import pyqtgraph
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QHeaderView, QTabWidget, QVBoxLayout, QWidget

from ridedesk.language import tr
from ridedesk.planning.search.options import Algorithm, algorithm_name
from ridedesk.study import tables
from ridedesk.study.experiment import Result
from ridedesk.study.measures import mean_curve, reference
from ridedesk.ui.appearance import theme
from ridedesk.ui.plan.comparing.figure_table import FigureTable
from ridedesk.ui.study.base_dialog import make_plot
from ridedesk.ui.widgets.messages import tooltip

_GAP_PX = 6
_DASHES = (None, (5, 2), (1, 2), (4, 2, 1, 2), (2, 3), (8, 2))  # One for each algorithm, for colour-blind readers.
_TABLE_BUILDERS = (tables.results_table, tables.averages_table, tables.tests_table)


class ResultTabs(QTabWidget):
    """Tabs of a comparison's curves and tables. Only the one in view is updated, since results come very often."""

    def __init__(self) -> None:
        super().__init__()
        self._results: Sequence[Result] = ()
        self.curves = ConvergencePlot()
        self.addTab(self.curves, tr("Convergence"))
        self.tables = [FigureTable() for _ in _TABLE_BUILDERS]
        for view, title in zip(self.tables, (tr("Results"), tr("Averages"), tr("Wilcoxon tests")), strict=True):
            view.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Interactive)
            view.setHorizontalScrollMode(FigureTable.ScrollMode.ScrollPerPixel)
            self.addTab(view, title)
        self.currentChanged.connect(lambda: self.show_results(self._results))

    def show_results(self, results: Sequence[Result]) -> None:
        self._results, index = results, self.currentIndex() - 1
        if index < 0:
            self.curves.show_results(results)
        else:
            _fill(self.tables[index], _TABLE_BUILDERS[index](results))


class ConvergencePlot(QWidget):
    """A plot of each algorithm's mean best cost over a run, for one instance at a time."""

    def __init__(self) -> None:
        super().__init__()
        self._results: Sequence[Result] = ()
        self.case, self.x_axis = QComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents), QComboBox()
        self.case.setAccessibleName(tr("Instance"))
        self.x_axis.addItems([tr("Share of the run, %"), tr("Seconds")])
        self.note = theme.label(role="muted", wrap=True)
        self.plot = make_plot(tr("Convergence"))
        self.plot.setLabel("left", tr("Mean best cost"))
        # Under the axis, where it hides no curve.
        self._legend = pyqtgraph.LegendItem(colCount=3, labelTextColor=theme.colours().text)
        self.plot.getPlotItem().layout.addItem(self._legend, 4, 1)
        head, column = QHBoxLayout(), QVBoxLayout(self)
        for box in (self.case, self.x_axis):
            box.activated.connect(self._draw)
            head.addWidget(box)
        head.addStretch()
        column.addLayout(head)
        column.addWidget(self.plot, 1)
        column.addWidget(self.note)
        self._draw()

    def show_results(self, results: Sequence[Result]) -> None:
        """Draw the latest instance's results, unless the user has chosen an earlier one."""
        following = self.case.currentIndex() == self.case.count() - 1
        if not results or not self._results:
            self.case.clear()
        self._results = results
        self.case.addItems([result.name for result in results[self.case.count() :]])
        if following:
            self.case.setCurrentIndex(self.case.count() - 1)
        self._draw()

    def _draw(self) -> None:
        self.plot.clear()
        self._legend.clear()
        self.plot.setLabel("bottom", self.x_axis.currentText())
        self.case.setVisible(bool(self._results))
        if not self._results:
            self.note.setText(tr("Each algorithm's curve is drawn here as its runs finish."))
            return
        result = self._results[self.case.currentIndex()]
        for series in result.series:
            if points := mean_curve(series):
                number = list(Algorithm).index(series.algorithm)
                colour, name = theme.route_colour(number), algorithm_name(series.algorithm)
                across = [point.seconds if self.x_axis.currentIndex() else 100 * point.share for point in points]
                dots = {"symbol": "o", "symbolBrush": colour} if len(points) == 1 else {}
                pen = pyqtgraph.mkPen(colour, width=2, dash=_DASHES[number])
                curve = self.plot.plot(
                    across, [point.cost for point in points], pen=pen, name=name, antialias=True, **dots
                )
                self._legend.addItem(curve, name)
        if target := reference(result):
            self.plot.addLine(y=target.cost, pen=pyqtgraph.mkPen(theme.colours().muted, style=Qt.PenStyle.DashLine))
        self.plot.enableAutoRange()
        self.note.setText("\n".join(tables.remarks(result)))


def _fill(view: FigureTable, table: tables.ResultTable) -> None:
    view.fill(table.headings, table.texts())
    meanings = dict(tables.definitions())
    for column, heading in enumerate(table.headings):
        items = [view.horizontalHeaderItem(column), *(view.item(row, column) for row in range(view.rowCount()))]
        for item in filter(None, items if table.is_text(column) else ()):
            item.setTextAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        if items[0]:
            items[0].setToolTip(tooltip(meanings.get(heading, "")))
    view.resizeColumnsToContents()
    for column in range(view.columnCount()):
        view.setColumnWidth(column, view.columnWidth(column) + _GAP_PX)
