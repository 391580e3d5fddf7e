"""A pack for each carrier, as a PDF and as a workbook."""

from pathlib import Path

from ridedesk.errors import UserError
from ridedesk.reports.edition import Edition
from ridedesk.reports.excel.workbook import write_carrier_workbook
from ridedesk.reports.file_names import pack_stems
from ridedesk.reports.papers.paper import PaperSize
from ridedesk.reports.papers.selection import CARRIER_PACK
from ridedesk.reports.progress import Report, between, unwatched
from ridedesk.ui.printing.pdf import write_pdf


def pack_paths(edition: Edition, folder: Path) -> dict[str, tuple[Path, Path]]:
    """Each carrier's PDF and workbook."""
    return {name: (folder / f"{stem}.pdf", folder / f"{stem}.xlsx") for name, stem in pack_stems(edition).items()}


def write_packs(edition: Edition, folder: Path, size: PaperSize = PaperSize.A4, report: Report = unwatched) -> None:
    """A file that cannot be written does not hold up the others. The error at the end names each such file."""
    paths, problems, start = pack_paths(edition, folder), [], 0.0
    for name, part in edition.by_carrier().items():
        half = len(part.schedule.routes) / len(edition.schedule.routes) / 2
        for path in paths[name]:
            stage = between(report, start, start + half)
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
