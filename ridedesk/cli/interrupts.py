"""Handling Ctrl+C."""

import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager


@contextmanager
def on_ctrl_c(handle: Callable[[], object]) -> Iterator[None]:
    """Call `handle` on Ctrl+C inside the block. Only the main thread gets signals, so on another this does nothing."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    previous = signal.signal(signal.SIGINT, lambda *_: handle())
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, previous)


@contextmanager
def ctrl_c_deferred() -> Iterator[Callable[..., None]]:
    """Hold Ctrl+C back until the block ends, or calls the function that this yields.

    Qt aborts the process if it is interrupted while it loads.
    """
    pressed = threading.Event()

    def check(*_: object) -> None:
        if pressed.is_set():
            raise KeyboardInterrupt

    with on_ctrl_c(pressed.set):
        yield check
    check()
