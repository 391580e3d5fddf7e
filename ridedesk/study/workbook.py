"""A comparison as an Excel workbook, with a chart of each case's convergence curves."""

from collections.abc import Sequence
from pathlib import Path

from openpyxl import Workbook
from openpyxl.chart import Reference, ScatterChart
from openpyxl.chart.series_factory import SeriesFactory
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from ridedesk.files import atomic_write
from ridedesk.language import tr
from ridedesk.planning.search.options import Algorithm, algorithm_name
from ridedesk.reports.excel.cells import clean_text, set_cell_value
from ridedesk.study import tables
from ridedesk.study.experiment import Design, Result
from ridedesk.study.measures import mean_curve

_LINE_COLOURS = dict(zip(Algorithm, ("0072B2", "D55E00", "009E73", "CC79A7", "E69F00", "332288"), strict=True))
_ROWS_PER_CHART = 20


def write_comparison(results: Sequence[Result], design: Design, path: Path) -> None:
    book = Workbook()
    book.remove(book.worksheets[0])
    for make in (tables.results_table, tables.averages_table, tables.tests_table):
        _add_table(book, make(results))
    _add_curves(book, results)
    _add_table(book, tables.runs_table(results))
    _add_table(book, tables.design_table(design))
    with atomic_write(path) as draft:
        book.save(draft)


def _add_table(book: Workbook, table: tables.ResultTable) -> Worksheet:
    sheet: Worksheet = book.create_sheet(table.title)
    sheet.freeze_panes = "A2"
    texts = table.texts()
    for column, heading in enumerate(table.headings):
        head = set_cell_value(sheet.cell(1, column + 1), heading)
        head.font, head.fill = Font("Calibri", 11, bold=True), PatternFill("solid", fgColor="E3EEF0")
        head.alignment = side = Alignment("left", indent=1) if table.is_text(column) else Alignment("right")
        widest = max(map(len, [heading, *(row[column] for row in texts)]))
        sheet.column_dimensions[get_column_letter(column + 1)].width = min(widest + 4, 110)
        for number, row in enumerate(table.rows, 2):
            cell = set_cell_value(sheet.cell(number, column + 1), row[column])
            cell.alignment = side
            if isinstance(row[column], float):
                cell.number_format = "#,##0." + "0" * table.decimals
    return sheet


def _add_curves(book: Workbook, results: Sequence[Result]) -> None:
    """Add a sheet of convergence charts, and a sheet of their data."""
    charts = book.create_sheet(tr("Convergence"))
    headings = [tr("Instance"), tr("Algorithm"), tr("Share of the run, %"), tr("Seconds"), tr("Mean best cost")]
    rows: list[list[tables.Value]] = []
    spans: list[dict[Algorithm, tuple[int, int]]] = [{} for _ in results]
    for result, own in zip(results, spans, strict=True):
        for series in result.series:
            if points := mean_curve(series):
                own[series.algorithm] = len(rows) + 2, len(rows) + 1 + len(points)
                name = algorithm_name(series.algorithm)
                rows += [[result.name, name, round(100 * share), seconds, cost] for share, seconds, cost in points]
    data = _add_table(book, tables.ResultTable(tr("Curves"), headings, rows))
    drawn = [(result.name, own) for result, own in zip(results, spans, strict=True) if own]
    for index, (name, own) in enumerate(drawn):
        charts.add_chart(_chart(name, data, own), f"A{1 + index * _ROWS_PER_CHART}")


def _chart(name: str, data: Worksheet, spans: dict[Algorithm, tuple[int, int]]) -> ScatterChart:
    """Draw one case's curves. `spans` has each algorithm's first and last row in `data`."""
    chart = ScatterChart(scatterStyle="lineMarker")
    chart.title, chart.width, chart.height = clean_text(name), 22, 9.5
    chart.x_axis.title, chart.y_axis.title = tr("Share of the run, %"), tr("Mean best cost")
    chart.x_axis.delete = chart.y_axis.delete = False
    chart.x_axis.scaling.max, chart.x_axis.majorGridlines, chart.y_axis.number_format = 100, None, "#,##0"
    for title in filter(None, (chart.title, chart.x_axis.title, chart.y_axis.title)):
        title.overlay = False  # Excel would otherwise draw it over the plot.
    for algorithm, (first, last) in spans.items():
        costs, shares = (Reference(data, column, first, column, last) for column in (5, 3))
        line = SeriesFactory(costs, shares, title=algorithm_name(algorithm))
        line.smooth, line.marker.symbol = False, "none" if last > first else "circle"
        line.graphicalProperties.line.solidFill, line.graphicalProperties.line.width = _LINE_COLOURS[algorithm], 22_000
        chart.series.append(line)
    return chart
