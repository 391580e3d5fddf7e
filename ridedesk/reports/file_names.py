"""The names of exported files, without their suffixes."""

from ridedesk.language import tr
from ridedesk.reports.edition import Edition
from ridedesk.reports.excel.cells import FileNames
from ridedesk.reports.papers.phrases import carrier_name


def file_stem(edition: Edition, subject: str) -> str:
    return f"{FileNames().take(subject)} {_ending(edition)}"


def pack_stems(edition: Edition) -> dict[str, str]:
    """For each carrier that has routes."""
    names = FileNames()
    return {carrier: f"{names.take(carrier_name(carrier))} {_ending(edition)}" for carrier in edition.by_carrier()}


def _ending(edition: Edition) -> str:
    state = tr("rev {number}").format(number=edition.number) if edition.number else tr("draft")
    return f"{edition.schedule.date} {state}"
