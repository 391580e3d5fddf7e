"""A pack for each carrier, as a PDF and as a workbook."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from ridedesk.errors import UserError
from ridedesk.reports.excel.workbook import write_carrier_workbook
from ridedesk.reports.names import pack_stems
from ridedesk.reports.papers.paper import PaperSize
from ridedesk.reports.papers.selection import CARRIER_PACK
from ridedesk.reports.plan_version import PlanVersion
from ridedesk.reports.progress import ProgressCallback, ignore_progress, stage_progress
from ridedesk.ui.printing.jobs import Work
from ridedesk.ui.printing.pdf import write_pdf


def pack_paths(version: PlanVersion, folder: Path) -> dict[str, tuple[Path, Path]]:
    """Return the paths of each carrier's PDF and workbook."""
    return {name: (folder / f"{stem}.pdf", folder / f"{stem}.xlsx") for name, stem in pack_stems(version).items()}


def write_packs(
    version: PlanVersion, folder: Path, size: PaperSize = PaperSize.A4, report: ProgressCallback = ignore_progress
) -> None:
    """Write each carrier's PDF and workbook into a folder."""
    paths, writers = pack_paths(version, folder), list[tuple[float, Work]]()
    for name, part in version.by_carrier().items():
        (pdf, workbook), routes = paths[name], len(part.schedule.routes)
        writers.append((routes, partial(write_pdf, part, pdf, size, selection=CARRIER_PACK)))
        writers.append((routes, partial(write_carrier_workbook, part, workbook, size)))
    write_each(writers, report)


def write_each(writers: Sequence[tuple[float, Work]], report: ProgressCallback) -> None:
    """Run writers of files, each given with the size of its work.

    If a file cannot be written, the others still are. One error at the end names every file that failed.
    """
    whole, done, problems = sum(size for size, _ in writers), 0.0, []
    for size, write in writers:
        try:
            write(stage_progress(report, done / whole, (done + size) / whole))
        except UserError as error:
            problems.append(str(error))
        done += size
    if problems:
        raise UserError("\n".join(problems))
