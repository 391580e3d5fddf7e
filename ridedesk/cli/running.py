"""What the commands that search share: their options, the progress bar, Ctrl+C, and writing JSON."""

import argparse
import json
import logging
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from tqdm import tqdm

from ridedesk.errors import UserError
from ridedesk.files import atomic_write
from ridedesk.language import tr
from ridedesk.planning.search.options import PARAMETERS, Algorithm, Effort, RunOptions

STANDARD_OUTPUT = Path("-")


def run_options(options: argparse.Namespace) -> RunOptions:
    given = {name: getattr(options, name) for name in ("seconds", "generations", "seed", "workers", *PARAMETERS)}
    return RunOptions(options.effort or Effort.NORMAL, algorithm=getattr(options, "algorithm", Algorithm.RIDE), **given)


def check_output_paths(targets: list[Path | None], sources: list[Path]) -> None:
    """Refuse an output file that is also an input, or whose folder does not exist.

    Call it before the search, so that a mistyped name wastes no time.
    """
    for target in filter(None, targets):
        if not target.parent.is_dir():
            raise UserError(tr("{file} cannot be written: its folder does not exist.").format(file=target))
        if target.exists() and any(source.exists() and target.samefile(source) for source in sources):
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

    def interrupt(*_: object) -> None:
        if not begun.is_set():
            raise KeyboardInterrupt
        stop.set()

    on_main_thread = threading.current_thread() is threading.main_thread()
    previous_handler = signal.signal(signal.SIGINT, interrupt) if on_main_thread else None
    log, notes = logging.getLogger("ridedesk.planning"), _LogPrinter()
    log.setLevel(logging.INFO)
    log.addHandler(notes)
    try:
        with tqdm(total=100, bar_format="{percentage:3.0f}% {bar} {elapsed} {desc}", disable=None, leave=False) as bar:
            yield show, stop
    finally:
        log.removeHandler(notes)
        if on_main_thread:
            signal.signal(signal.SIGINT, previous_handler)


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
