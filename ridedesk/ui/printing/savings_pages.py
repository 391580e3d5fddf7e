"""The manager's page as a PDF."""

from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path

from ridedesk.language import tr
from ridedesk.model.formats import date_text, money_text
from ridedesk.planning.savings.changes import PlanChange
from ridedesk.planning.savings.period import DateSaving, PeriodSaving
from ridedesk.planning.savings.texts import change_details, change_effect, change_title
from ridedesk.reports.papers import savings
from ridedesk.reports.papers.paper import Letterhead, PaperSize
from ridedesk.reports.papers.phrases import joined
from ridedesk.reports.progress import ProgressCallback, ignore_progress
from ridedesk.ui.appearance.theme import LIGHT
from ridedesk.ui.map.plan_picture import RouteSketch, change_sketches, plan_picture, plan_sketches
from ridedesk.ui.printing.document import page_size
from ridedesk.ui.printing.page import Box, Element, Picture
from ridedesk.ui.printing.page_layout import BODY, BOLD, LIGHT_GREY, PADDING, SMALL, Block, Cell, Layout
from ridedesk.ui.printing.pdf import save_pages, start_qt
from ridedesk.ui.printing.table_pages import table_blocks
from ridedesk.ui.printing.text_layout import Style, TextMeasurer

_FIGURE, _SECTION, _TITLE = Style(13, bold=True), Style(11.5, bold=True), Style(10, bold=True)
_GAP, _MAP_HEIGHT = 10.0, 190.0
_FIGURE_EDGES = 0.01, 0.24, 0.56, 0.73, 1.0  # As shares of the page's width.
_THUMBNAIL = 62.0, 44.0
_PX_PER_POINT, _SHARPNESS = 1.5, 2.0


def write_savings_pdf(
    period: PeriodSaving,
    shown: DateSaving,
    changes: Sequence[PlanChange],
    path: Path,
    size: PaperSize = PaperSize.A4,
    report: ProgressCallback = ignore_progress,
) -> None:
    """Write the period's saving, with the maps and the `changes` of the date that is `shown`."""
    start_qt()
    dates, points = savings.period_text(period), page_size(size).sizePoints()
    letterhead = Letterhead(shown.day.settings.company, tr("Planned costs"), dates, dates)
    layout = Layout(letterhead, TextMeasurer(), points.width(), points.height())
    of_date = "" if period.first == period.last else date_text(shown.date, weekday=True)
    blocks = _key_figures(layout, savings.key_figures(period))
    blocks += _paragraphs(
        layout, (savings.verdict(period), _TITLE), *((each, BODY) for each in savings.warnings(period))
    )
    if shown.comparison:
        blocks += [*_section(layout, of_date), *_maps(layout, shown)]
    blocks += _section(
        layout, joined(tr("The changes that save most"), of_date), savings.changes_summary(shown, changes)
    )
    for change in changes:
        blocks += _change(layout, change, shown.day.settings.currency)
    for table in savings.savings_tables(period):
        blocks += [*_section(layout, table.title), *table_blocks(table, layout)]
    blocks += layout.notes(savings.method_notes(period))
    save_pages(layout.pages(tr("Savings"), dates, blocks), path, size, report)


def _key_figures(layout: Layout, figures: Sequence[tuple[str, str]]) -> list[Block]:
    if not figures:
        return []
    edges = pairwise(layout.width * share for share in _FIGURE_EDGES)
    cells = [
        Cell(start, end - start, [(caption, SMALL), (value, _FIGURE)])
        for (start, end), (caption, value) in zip(edges, figures, strict=True)
    ]
    blocks = layout.row(cells, padding=7)
    blocks[0].add_background(layout.width)
    return [Block(4), *blocks, Block(4)]


def _paragraphs(layout: Layout, *texts: tuple[str, Style]) -> list[Block]:
    return layout.row([Cell(-PADDING, layout.width + 2 * PADDING, texts)])


def _section(layout: Layout, title: str, text: str = "") -> list[Block]:
    blocks = [Block(5), *_paragraphs(layout, (title, _SECTION), (text, BODY))]
    for block in blocks:
        block.keep_with_next = True
    return blocks


def _maps(layout: Layout, shown: DateSaving) -> list[Block]:
    assert shown.comparison is not None
    width = (layout.width - _GAP) / 2
    lefts, captions = (0, width + _GAP), savings.plan_captions(shown)
    cells = [
        Cell(x - PADDING, width, [(title, _TITLE), (text, BODY)])
        for x, (title, text) in zip(lefts, captions, strict=True)
    ]
    blocks = layout.row(cells)
    blocks[-1].keep_with_next = True
    sketches = zip(lefts, plan_sketches(shown.comparison), strict=True)
    return [*blocks, Block(_MAP_HEIGHT, [e for x, each in sketches for e in _map(each, x, 0, width, _MAP_HEIGHT)])]


def _map(sketch: RouteSketch, x: float, y: float, width: float, height: float) -> list[Element]:
    image = plan_picture(sketch, round(width * _PX_PER_POINT), round(height * _PX_PER_POINT), _SHARPNESS, LIGHT)
    return [Picture(x, y, width, height, image), Box(x, y, width, height, line_width=0.5, colour=LIGHT_GREY)]


def _change(layout: Layout, change: PlanChange, currency: str) -> list[Block]:
    (width, height), figures_width = _THUMBNAIL, 118
    left = 2 * width + 16
    words = [(change_title(change), _TITLE), *((line, SMALL) for line in change_details(change))]
    figures = [(money_text(change.saving, currency), _SECTION), (change_effect(change), SMALL)]
    cells = [
        Cell(left, layout.width - left - figures_width, words),
        Cell(layout.width - figures_width, figures_width + PADDING, figures, 1),
    ]
    first, *rest = layout.row(cells, padding=4, min_height=height + 8)
    before, after = change_sketches(change)
    first.elements += [*_map(before, 0, 4, width, height), *_map(after, width + 14, 4, width, height)]
    first.elements.append(layout.text(width + 7, height / 2 - 3, "→", BOLD, align=0.5))
    first.add_line(0, 0, layout.width)
    return [first, *rest]
