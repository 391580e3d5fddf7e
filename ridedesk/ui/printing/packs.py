"""A pack for each carrier, as a PDF and as a workbook."""

from pathlib import Path

from ridedesk.errors import UserError
from ridedesk.reports.excel.workbook import write_carrier_workbook
from ridedesk.reports.names import pack_stems
from ridedesk.reports.papers.paper import PaperSize
from ridedesk.reports.papers.selection import CARRIER_PACK
from ridedesk.reports.plan_version import PlanVersion
from ridedesk.reports.progress import ProgressCallback, ignore_progress, stage_progress
from ridedesk.ui.printing.pdf import write_pdf


def pack_paths(version: PlanVersion, folder: Path) -> dict[str, tuple[Path, Path]]:
    """Return the paths of each carrier's PDF and workbook."""
    return {name: (folder / f"{stem}.pdf", folder / f"{stem}.xlsx") for name, stem in pack_stems(version).items()}


def write_packs(
    version: PlanVersion, folder: Path, size: PaperSize = PaperSize.A4, report: ProgressCallback = ignore_progress
) -> None:
    """Write each carrier's PDF and workbook into a folder.

    If a file cannot be written, the others still are. One error at the end names every file that failed.
    """
    paths, problems, start = pack_paths(version, folder), [], 0.0
    for name, part in version.by_carrier().items():
        half = len(part.schedule.routes) / len(version.schedule.routes) / 2
        for path in paths[name]:
            stage = stage_progress(report, start, start + half)
            try:
                if path.suffix == ".pdf":
                    write_pdf(part, path, size, stage, CARRIER_PACK)
                else:
                    write_carrier_workbook(part, path, size, stage)
            except UserError as error:
                problems.append(str(error))
            start += half
    if problems:
        raise UserError("\n".join(problems))
