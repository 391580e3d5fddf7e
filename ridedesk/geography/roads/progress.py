"""Slow work on roads: its progress, stopping it, and the child processes that do it."""

import subprocess
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, wait
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field
from enum import Enum
from pathlib import Path
from typing import Any, TypeVar

from ridedesk.geography.roads.kill_with_parent import start_child
from ridedesk.language import QT_TR_NOOP

T = TypeVar("T")

POLL_S = 0.05


class RoadStep(Enum):
    """A stage of the work on roads. Its value is the text to show, through `tr`."""

    DOWNLOADING = QT_TR_NOOP("Downloading the map of Thailand…")
    CLIPPING = QT_TR_NOOP("Preparing the map, step 1 of 3: cutting out your area…")
    EXTRACTING = QT_TR_NOOP("Preparing the map, step 2 of 3: finding the roads that a truck can use…")
    INDEXING = QT_TR_NOOP("Preparing the map, step 3 of 3: indexing the roads…")
    MEASURING = QT_TR_NOOP("Measuring distances along the roads…")
    TRACING = QT_TR_NOOP("Drawing the routes along the roads…")


class StoppedError(Exception):
    """The work was stopped before it had finished."""


@dataclass(frozen=True)
class RoadTask:
    """The stop signal and the progress callback of a slow task.

    `report` is given the step, and how much is done from 0 to 1. The three steps of preparing share one scale.
    """

    stop: threading.Event = field(default_factory=threading.Event)
    report: Callable[[RoadStep, float], object] = lambda step, done: None

    def check(self) -> None:
        """Raise `StoppedError` if the work has been stopped."""
        if self.stop.is_set():
            raise StoppedError

    def wait_for(self, call: Callable[[], T]) -> T:
        """Return the result of a blocking call, or raise `StoppedError` as soon as the work is stopped.

        The call runs on its own thread, which is abandoned on a stop.
        """
        outcome: Future[T] = Future()

        def run() -> None:
            try:
                outcome.set_result(call())
            except Exception as error:
                outcome.set_exception(error)

        self.check()
        threading.Thread(target=run, daemon=True).start()
        while not wait([outcome], POLL_S).done:
            self.check()
        return outcome.result()


def python_command(module: str) -> list[str]:
    """Return the command that runs a module's `main` in a new Python process.

    It passes on this process's import path, which an installed copy may have set up itself.
    """
    paths = [str(Path(__file__).parents[3]), *filter(None, sys.path)]
    return [sys.executable, "-c", f"import sys; sys.path[:0] = sys.argv[1:]; from {module} import main; main()", *paths]


@contextmanager
def child(command: Sequence[str], folder: Path, **options: Any) -> Iterator["subprocess.Popen[bytes]"]:
    """Run a child process in `folder`, and kill it on leaving the block.

    Give it file names without a folder, since OSRM refuses a path with a space.
    """
    with ExitStack() as cleanup:
        process = start_child(command, cleanup, cwd=folder, **options)
        try:
            yield process
        finally:
            process.kill()
            process.wait()
            for pipe in filter(None, (process.stdin, process.stdout)):
                with suppress(OSError):
                    pipe.close()
