"""Reporting an export's progress, and cancelling it."""

from collections.abc import Callable

# Called with the share done, from 0 to 1. Raising an error in it cancels the export and keeps the old file.
ProgressCallback = Callable[[float], None]


def ignore_progress(_share: float) -> None:
    """Do nothing: the default for a caller that shows no progress."""


def stage_progress(report: ProgressCallback, start: float, end: float) -> ProgressCallback:
    """Return a callback for one stage, which maps its 0 to 1 onto `start` to `end` of the whole job."""
    return lambda share: report(start + share * (end - start))
