"""What the commands that search share: their options, the progress bar, Ctrl+C, and writing JSON."""

import argparse
import json
import logging
import os
import stat
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from tqdm import tqdm

from ridedesk.cli.interrupts import on_ctrl_c
from ridedesk.errors import UserError
from ridedesk.files import atomic_write, write_errors
from ridedesk.language import tr
from ridedesk.planning.search.options import PARAMETERS, Algorithm, Effort, RunOptions
from ridedesk.project.checks import check_header
from ridedesk.project.project import SUFFIX

STANDARD_OUTPUT = Path("-")
_BAR = "{percentage:3.0f}% {bar} {elapsed} {desc}"


def run_options(options: argparse.Namespace) -> RunOptions:
    given = {name: getattr(options, name) for name in ("seconds", "generations", "seed", "workers", *PARAMETERS)}
    return RunOptions(options.effort or Effort.NORMAL, algorithm=getattr(options, "algorithm", Algorithm.RIDE), **given)


def is_project(path: Path) -> bool:
    """Whether the file is named as a project, or is one under another name."""
    if path.suffix.lower() == SUFFIX:
        return True
    if not os.path.isfile(path):  # noqa: PTH113 (Path.is_file raises for a name that is too long)
        return False
    try:
        check_header(path)
    except UserError:
        return False
    return True


def check_output_paths(exports: list[Path | None], sources: list[Path], new_project: Path | None = None) -> None:
    """Refuse an output file that cannot be written, or would replace an input, a project or another output.

    Call it before the search, so that a mistyped name wastes no time.
    """
    names: set[str] = set()
    for target in filter(None, [new_project, *exports]):
        with write_errors(target):
            _check_output_path(target, sources)
            name = os.path.normcase(target.resolve())
        if name in names:
            raise UserError(tr("{file} is named for two results. Give each its own name.").format(file=target))
        names.add(name)
        if target is not new_project and is_project(target):
            raise UserError(tr("{file} is a project's name. Give the result another name.").format(file=target))
    if new_project and new_project.exists():
        raise UserError(tr("{file} already exists. Give the new project another name.").format(file=new_project))


def _check_output_path(target: Path, sources: list[Path]) -> None:
    if not target.parent.is_dir():
        raise UserError(tr("{file} cannot be written: its folder does not exist.").format(file=target))
    try:
        found = target.stat()  # Raises for a name that is too long.
    except FileNotFoundError:
        return
    if stat.S_ISDIR(found.st_mode):
        raise UserError(tr("{file} is a folder. Give the result a file's name.").format(file=target))
    if any(os.path.exists(source) and target.samefile(source) for source in sources):  # noqa: PTH110 (as above)
        raise UserError(tr("{file} is also an input. Give the result another name.").format(file=target))


@contextmanager
def search_progress() -> Iterator[tuple[Callable[[float, float], None], threading.Event]]:
    """Show a progress bar and handle Ctrl+C during a search.

    Yields a function that shows the share done and the best cost, and an event that Ctrl+C sets to stop the search.
    Before the search has begun there is no result to keep, so Ctrl+C ends the command.
    """
    stop, begun = threading.Event(), threading.Event()

    def show(done: float, cost: float) -> None:
        if done or cost:
            begun.set()
            bar.n = round(100 * done)
            bar.set_description_str(tr("best {cost:,.2f}").format(cost=cost) if cost else "")

    def interrupt() -> None:
        if not begun.is_set():
            raise KeyboardInterrupt
        stop.set()

    log, notes = logging.getLogger("ridedesk.planning"), _LogPrinter()
    log.setLevel(logging.INFO)
    log.addHandler(notes)
    try:
        with on_ctrl_c(interrupt), tqdm(total=100, bar_format=_BAR, disable=None, leave=False) as bar:
            yield show, stop
    finally:
        log.removeHandler(notes)


class _LogPrinter(logging.Handler):
    """Prints the search's log messages above the progress bar."""

    def emit(self, record: logging.LogRecord) -> None:
        tqdm.write(record.getMessage(), sys.stderr)


def write_result(summary: str, result: object, target: Path | None) -> None:
    """Write the result as JSON where it is wanted, and print the summary where it will not mix with it."""
    text = json.dumps(result, ensure_ascii=False, indent=1) + "\n"
    if target == STANDARD_OUTPUT:
        sys.stdout.write(text)
    elif target:
        with atomic_write(target) as draft:
            draft.write_text(text, encoding="utf-8")
    print(summary, file=sys.stderr if target == STANDARD_OUTPUT else sys.stdout)
