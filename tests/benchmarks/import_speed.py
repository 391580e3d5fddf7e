"""Times importing 5,000 orders of 12 columns, into an empty project and then again. The target is 2 s to read.

The last list has addresses in place of coordinates.
"""

import csv
import datetime
import os
import random
import tempfile
import time
from pathlib import Path

from openpyxl import Workbook

from ridedesk.garbage import collecting_no_garbage
from ridedesk.importing.merging.merge import propose
from ridedesk.importing.merging.proposal import ImportOptions, ProjectSnapshot
from ridedesk.importing.reading.batch import read_drafts
from ridedesk.importing.suggest.drafts import drafts_from_files
from ridedesk.project.project import Project

ORDERS = 5_000
HEADER = [
    "Order",
    "Customer",
    "Latitude",
    "Longitude",
    "Weight kg",
    "Units",
    "Product",
    "Date",
    "From",
    "Until",
    "Address",
    "Phone",
]


PLACED_ADDRESSES = ("ต.บ้านเป็ด อ.เมือง จ.ขอนแก่น", "อ.น้ำพอง จ.ขอนแก่น", "ต.หมากแข้ง อ.เมือง จ.อุดรธานี")


def rows(streets=("ถนนมิตรภาพ",)):
    chance = random.Random(1)
    for number in range(ORDERS):
        place = round(chance.uniform(14.5, 18), 5), round(chance.uniform(101.5, 105), 5)
        goods = round(chance.uniform(5, 400), 1), chance.randint(1, 60), chance.choice(["eggs", "chicken"])
        when = datetime.date(2030, 3, 4), f"{chance.randint(4, 9):02}:00", f"{chance.randint(10, 18)}:30"
        address = f"{number} {streets[number % len(streets)]}"
        yield [f"SO-{number:05}", f"ร้านไข่ {number}", *place, *goods, *when, address, f"08{number:08}"]


@collecting_no_garbage()  # As the window and the command line do.
def timed(work, *arguments):
    wall, cpu = time.perf_counter(), time.process_time()
    result = work(*arguments)
    return result, f"{time.perf_counter() - wall:.2f} s ({time.process_time() - cpu:.2f} s CPU)"


def compare(project, batch):
    return propose(ProjectSnapshot.of(project, batch, ImportOptions()), batch, ImportOptions())


def store(project, proposal):
    with project.change("Import") as change:
        proposal.apply(project, change)


def measure(path):
    with Project.create(path.with_suffix(".ridedesk")) as project:
        for reason in ("first import", "again"):
            batch, reading = timed(lambda: read_drafts(drafts_from_files([path])))
            proposal, comparing = timed(compare, project, batch)
            _, storing = timed(store, project, proposal)
            assert len(proposal.orders) == ORDERS
            print(f"{path.name}, {reason}: read {reading}, compare {comparing}, store {storing}")


def main():
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        os.environ["RIDEDESK_DATA"] = name
        book = Workbook()
        for row in (HEADER, *rows()):
            book.active.append(row)
        book.save(folder / "orders.xlsx")
        with (folder / "orders.csv").open("w", newline="", encoding="cp874") as file:
            csv.writer(file).writerows([HEADER, *rows()])
        measure(folder / "orders.xlsx")
        measure(folder / "orders.csv")
        with (folder / "addresses.csv").open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows([[*row[:2], *row[4:]] for row in (HEADER, *rows(PLACED_ADDRESSES))])
        measure(folder / "addresses.csv")


if __name__ == "__main__":
    main()
