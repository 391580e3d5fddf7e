"""How long 100 routes take to export, and the longest that the window's event loop waits meanwhile.

Run from the project's folder: python -m tests.benchmarks.exports
"""

import os
import tempfile
import time
from itertools import pairwise
from pathlib import Path

from PySide6.QtCore import QEventLoop, QTimer
from PySide6.QtWidgets import QApplication

from ridedesk.reports.excel.workbook import write_workbook
from ridedesk.ui.background.tasks import Task
from ridedesk.ui.printing.pdf import write_pdf
from tests.papers import many_routes

ROUTES = 100
TICK_MS = 10


def measure(write, schedule, path):
    loop, ticks = QEventLoop(), [time.perf_counter()]
    timer = QTimer(interval=TICK_MS)
    timer.timeout.connect(lambda: ticks.append(time.perf_counter()))
    task = Task(lambda _: write(schedule, path))
    task.ended.connect(loop.quit)
    cpu_s = time.process_time()
    timer.start()
    task.start()
    loop.exec()
    timer.stop()
    ticks.append(time.perf_counter())
    return ticks[-1] - ticks[0], time.process_time() - cpu_s, max(after - before for before, after in pairwise(ticks))


def main():
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    QApplication([])
    with tempfile.TemporaryDirectory() as folder:
        for stops in (5, 15):
            schedule = many_routes(ROUTES, stops)
            for write, name, target_s in ((write_workbook, "routes.xlsx", 3), (write_pdf, "routes.pdf", 10)):
                path = Path(folder, name)
                wall_s, cpu_s, stall_s = measure(write, schedule, path)
                print(
                    f"{ROUTES} routes of {stops:2} stops to {path.suffix:5}: {wall_s:.2f} s (target {target_s} s),",
                    f"{cpu_s:.2f} s of CPU, longest wait of the event loop {1000 * stall_s:.0f} ms,",
                    f"{path.stat().st_size / 1e6:.1f} MB",
                )


if __name__ == "__main__":
    main()
