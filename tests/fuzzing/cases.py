"""Seeded damage to the inputs that RideDesk reads with its own code. A reader may refuse one, but never fail on it.

python -m tests.fuzzing.cases SECONDS [FIRST_SEED]    a long run, which prints each case that fails or is slow
"""

import csv
import datetime
import faulthandler
import io
import itertools
import os
import random
import re
import sys
import tempfile
import time
import traceback
import zipfile
from contextlib import suppress
from pathlib import Path

from ridedesk.errors import UserError
from ridedesk.geography.addresses.locate import locate
from ridedesk.geography.addresses.zones import area_of, zone_rank
from ridedesk.importing.cells.coordinates import typed_place
from ridedesk.importing.cells.text import CellError
from ridedesk.importing.distance_table import KnownPlaces, read_distance_table
from ridedesk.importing.files import import_files
from ridedesk.model.plan import Plan
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.project.project import Project
from tests import days
from tests.importing.helpers import workbook

ADDRESSES = (
    "99/1 หมู่ 4 ตำบลบ้านเป็ด อำเภอเมืองขอนแก่น จังหวัดขอนแก่น 40000",
    "7 ถ.สีลม แขวงสุริยวงศ์ เขตบางรัก กทม. 10500",
    "12 Moo 3, T. Suthep, A. Muang, Chiang Mai",
    "Hauptstrasse 5, Vaduz, Liechtenstein",
)
LINKS = (
    "https://www.google.com/maps/place/Shop/@16.43,102.74,12z/data=!4m2!3d16.4321!4d102.8236",
    "https://maps.apple.com/?ll=16.4321,102.8236&q=Mart",
    "https://www.openstreetmap.org/?mlat=16.4&mlon=102.8#map=17/16.4/102.8",
    "https://maps.app.goo.gl/abc123",
    "geo:16.4,102.8?q=16.5,102.9",
    "CRJF+RC ขอนแก่น",
    "7P84CRJF+RC",
    "16°25'56\"N 102°49'25\"E",
)
# fmt: off
TABLES = {
    "Orders": [
        ["Order", "Customer", "Location", "Address", "Product", "Quantity", "Weight kg", "Date", "Last date",
         "Delivery time", "Delivery days", "Collect kg", "Split", "Zone", "Salesman"],
        ["A1", "ร้านป้า", "16.43, 102.8", "", "Eggs", 40, 80.5, "4/3/2573", "6/3/2573", "8.00-11.00, 13.00-16.00",
         "Mon-Fri", 5, "yes", "Town", "Lek"],
        ["A2", "Mart", LINKS[0], "", "Wings", 3, "1.2 t", "4/3/2573", "", "เช้า", "", "", "", "Hills", "Noi"],
        ["A3", "Stall", "", ADDRESSES[0], "Eggs", 7, "", "4/3/2573", "", "", "จ, พ", "", "no", "", ""],
    ],
    "Depots": [["Depot", "Latitude", "Longitude", "Opens", "Closes"], ["Main", 16.4, 102.8, "05:00", "20:00"]],
    "Fleet": [
        ["Vehicle", "Depot", "Carrier", "Count", "Capacity kg", "Cost per km", "Max trips", "Rest after hours",
         "Rest min"],
        ["4W", "Main", "Xeno", 2, 1000, 5, 2, 4, 30], ["6W", "Main", "Xeno", 1, 4000, 8, 1, "", ""],
    ],
    "Products": [["Product", "Product code", "Weight kg", "Unit"], ["Eggs", "E1", 2, "tray"]],
}
RATES = (
    [["อัตราค่าขนส่ง (บาท/เที่ยว)"], ["ปลายทาง", "4W", "6W"], ["Town", "1,000", "1,800"], ["ขอนแก่น", 1500, "-"]],
    [["ระยะทาง (กม.)", "4W", "6W"], ["0-50", 900, 1500], ["51-100", 1400, 2200], ["เกิน 100", 2000, 3000]],
    [["Vehicle", "Carrier", "Up to km", "Within km", "Price"], ["4W", "Xeno", 50, "", 900], ["6W", "", "", 30, 800]],
    [["4W มีผล 1/4/2573"], ["km", "ราคาน้ำมัน"], [None, "29.01-30", "30.01-31"], [50, 900, 950], [99, "9/km", 1400]],
    [["Zone", "<500kg", "500-1000", 2000], ["Town", 3, "2.5 บาท/กก.", 2]],
    [["Zone", "Per", "Up to kg", "Fuel price", "Valid from", "Price"], ["Town", "kg", 500, "29-30", "1/4/2030", 2]],
)
DISTANCES = [["From", "To", "km", "Minutes"], ["Main", "Shop A", 14.2, 25], ["Shop A", "15.1, 103", 15, ""]]
ODD_CELLS = (
    None, "", " ", "-", 0, -1, 1e-9, 1e308, 10**20, "nan", "inf", "1e999", "๑๒๓", "²", "½", "#N/A", "=1+1", "24:00",
    "99:99", "0:0-0:0", "31/2/2030", "1/1/1", "9999-12-31", "รวม", "Total", "Customer", "{0}", "%s", "'", '"', "\n",
    "<b>", "ก" * 3000, "9" * 5000, "1," * 2000, " " * 3000 + "x", True, datetime.datetime(9999, 12, 31),
    datetime.time(0), datetime.timedelta(400),
)
# fmt: on
ODD_TEXT = (*"%+-.,;:/@!?#&=[]()<>\"'\\\t\n\0\u200b่ํา๐²٣İ", "ต.", "อ.", "จ.", "e999", "%ff", "00", "9" * 400, "ก" * 500)
SLOW_S = 5


def odd_text(chance, text):
    for _ in range(chance.randint(1, 4)):
        start = chance.randrange(len(text) + 1)
        end = min(len(text), start + chance.choice((0, 0, 1, 2, 8, 40)))
        middle = chance.choice((chance.choice(ODD_TEXT), "", text[start:end] * chance.choice((2, 50))))
        text = text[:start] + middle + text[end:]
    return text


def odd_table(chance, table):
    rows = [list(row) for row in table]
    for _ in range(chance.randint(1, 4)):
        row, other = chance.choice(rows), chance.choice(rows)
        column, draw = chance.randrange(len(row)), chance.random()
        if draw < 0.45:
            row[column] = chance.choice(ODD_CELLS)
        elif draw < 0.75:
            row[column] = re.sub("\0", "", odd_text(chance, str(row[column])))[:30_000]
        elif draw < 0.85:
            row[column] = chance.choice(other)
        elif draw < 0.93:
            rows.insert(chance.randrange(len(rows) + 1), list(other[: column + 1] if draw < 0.89 else other))
        else:
            rows = [each[:column] + each[column + 1 :] or [None] for each in rows]
    return rows


def as_csv(rows):
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return text.getvalue()


def take_in(path):
    """Import the file twice, and work out each date as the window would."""
    with Project.in_memory() as project:
        for _ in range(2):
            import_files(project, [path], days.DATE)
        for date in project.dates():
            evaluate(project.day(date), Plan(date))


def cells(chance, folder):
    name = chance.choice(["Orders", *TABLES])
    take_in(workbook(folder / "in.xlsx", **TABLES | {name: odd_table(chance, TABLES[name])}))


def rates(chance, folder):
    take_in(workbook(folder / "in.xlsx", **TABLES, Rates=odd_table(chance, chance.choice(RATES))))


def text_files(chance, folder):
    rows, space = TABLES["Orders"], "urn:schemas-microsoft-com:office:spreadsheet"
    html = "<table>" + "".join("<tr>" + "".join(f"<td colspan=1>{cell}" for cell in row) for row in rows)
    xml = "".join("<Row>" + "".join(f"<Cell><Data>{cell}</Data></Cell>" for cell in row) + "</Row>" for row in rows)
    xml = f'<Workbook xmlns="{space}"><Worksheet><Table>{xml}</Table></Worksheet></Workbook>'
    text = odd_text(chance, chance.choice((as_csv(rows), html, xml)))
    (folder / "in.xls").write_bytes(text.encode(chance.choice(("utf-8", "utf-16", "cp874")), "replace"))
    take_in(folder / "in.xls")


def workbook_xml(chance, folder):
    with zipfile.ZipFile(workbook(folder / "whole.xlsx", Orders=TABLES["Orders"])) as whole:
        parts = {name: whole.read(name).decode() for name in whole.namelist() if name.startswith("xl/")}
    name = chance.choice([name for name in parts if "theme" not in name])
    value = chance.choice(list(re.finditer(r'(?<==")[^"]*|(?<=>)[^<]+', parts[name])))
    odd = chance.choice((odd_text(chance, value[0]), "", "-1", "99999999", "XFD1048576", "s", "d", "e", "b"))
    parts[name] = parts[name][: value.start()] + odd + parts[name][value.end() :]
    with zipfile.ZipFile(folder / "in.xlsx", "w") as damaged:
        for name, text in parts.items():
            damaged.writestr(name, text)
    content = bytearray((folder / "in.xlsx").read_bytes())
    if chance.random() < 0.3:
        content[-chance.randint(1, 400)] = chance.randrange(256)
    (folder / "in.xlsx").write_bytes(content)
    take_in(folder / "in.xlsx")


def distances(chance, folder):
    day = days.day([days.order("A", 10)], [days.truck()])
    path = workbook(folder / "km.xlsx", Sheet1=odd_table(chance, DISTANCES))
    read_distance_table(path, KnownPlaces(day.depots, (), day.orders))


def addresses(chance, folder):
    address = odd_text(chance, chance.choice(ADDRESSES))
    locate(address)
    zone_rank(odd_text(chance, "อ.เมือง ขอนแก่น"), area_of(address, None))


def links(chance, folder):
    with suppress(CellError):
        if place := typed_place(odd_text(chance, chance.choice(LINKS)), chance.choice(("", *ADDRESSES))):
            assert (abs(place.latitude) <= 90, abs(place.longitude) <= 180) == (True, True)


READERS = (cells, rates, text_files, workbook_xml, distances, addresses, links)


def is_accepted(reader, seed, folder):
    """Whether the reader took the input of this seed, rather than refusing it with a message."""
    try:
        reader(random.Random(seed), folder)
    except UserError:
        return False
    return True


def main(seconds, first_seed=1000):
    deadline, failures, count = time.process_time() + seconds, 0, 0
    with tempfile.TemporaryDirectory() as folder:
        os.environ["RIDEDESK_DATA"] = folder
        for seed in itertools.takewhile(lambda _: time.process_time() < deadline, itertools.count(first_seed)):
            for reader in READERS:
                began, count, fault = time.process_time(), count + 1, ""
                faulthandler.dump_traceback_later(20 * SLOW_S, exit=True)
                try:
                    is_accepted(reader, seed, Path(folder))
                except Exception:
                    fault = traceback.format_exc(limit=-2)[-700:]
                if fault or time.process_time() - began > SLOW_S:
                    failures += 1
                    print(reader.__name__, seed, fault or "is slow", flush=True)
    print(f"{count:,} cases, of which {failures} failed or took over {SLOW_S} s")
    return bool(failures)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
