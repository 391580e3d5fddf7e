"""Dates with a failed delivery, a new fuel price, a late order and a new contract, settled in the real window.

The carriers' invoices are worked out here in `Decimal`, from their contracts and from who carried which order. It runs
four dates, or as many as RIDEDESK_FORTNIGHT says.
"""

import datetime
import os
import random
from collections import defaultdict
from dataclasses import replace
from decimal import ROUND_HALF_UP, Decimal

import pytest
from PySide6.QtCore import Qt

from ridedesk.model.rates import FuelPrice, Per
from ridedesk.model.records import Carrier, Rate
from ridedesk.planning.search.optimise import prepare_engine
from ridedesk.project.project import Project
from ridedesk.ui.plan.dispatching.outcome_list import FAILED
from ridedesk.ui.plan.optimising.options import save_options, saved_options
from tests.days import DATE, day, store, truck
from tests.journeys.hands import click, name_file, photograph, wait_until
from tests.journeys.test_issued_week import Planner, choose
from tests.papers import put

DATES = [DATE + datetime.timedelta(days) for days in range(int(os.environ.get("RIDEDESK_FORTNIGHT", "4")))]
FUEL_RISES, NEW_CONTRACT = DATES[len(DATES) // 3], DATES[3 * len(DATES) // 4]
ZONES = "Town", "Hills"
# Ace's price for a trip to each zone, by whether the new contract holds and whether fuel is above 30.
ACE = {
    (False, False): (1000, 1850),
    (False, True): (1025, 1895),
    (True, False): (1100, 1990),
    (True, True): (1131, 2043),
}
BEST_PER_KG = {"Town": "0.875", "Hills": "1.335"}
TAX = {"Ace": 1, "Best": 3, "Cargo": 1}
FLEET = (
    truck(count=4, carrier="Ace", cost_per_km=0, stops_included=2, cost_per_stop=150),
    truck("6W", 3000, count=2, carrier="Best", cost_per_km=0, minimum_charge=900),
    truck("Van", count=2, carrier="Cargo", fixed_cost=400, cost_per_km=6.35),
)


def satang(amount):
    return Decimal(amount).quantize(Decimal("0.01"), ROUND_HALF_UP)


def ace_bill(date, orders):
    """The new fuel price is entered only after its first date was issued, which so keeps the old one."""
    prices = ACE[date >= NEW_CONTRACT, date > FUEL_RISES]
    return Decimal(max(prices[ZONES.index(zone)] for zone, _ in orders) + 150 * max(0, len(orders) - 2))


def best_bill(orders):
    by_zone = (
        satang(sum(kg for its, kg in orders if its == zone) * Decimal(rate)) for zone, rate in BEST_PER_KG.items()
    )
    charge = max(sum(by_zone), Decimal(900))
    return charge + satang(charge * Decimal("0.035"))


def ace_rows(is_new):
    bands = {False: (29.01, 30), True: (30.01, 31)}
    return [
        ["4W", "Ace", zone, *bands[dear], NEW_CONTRACT if is_new else "", price]
        for dear in bands
        for zone, price in zip(ZONES, ACE[is_new, dear], strict=True)
    ]


class Office(Planner):
    """Also keeps its own note of each order, and of what each carrier should bill."""

    def __init__(self, window, folder):
        super().__init__(window, folder)
        self.orders, self.bills = {}, defaultdict(list)

    def written(self, name, *rows):
        (path := self.folder / name).write_text("\n".join(",".join(map(str, row)) for row in rows), encoding="utf-8")
        return path

    def import_rows(self, name, *rows, accept=None):
        def plainly(dialog):
            wait_until(dialog.accept_button.isEnabled)
            click(dialog, "Import")

        self.press(self.space.top_bar, "Import", name_file(self.written(name, *rows)), accept or plainly)
        wait_until(lambda: self.space.imports.dialog is None)
        self.press(self.window, "Plan")

    def import_orders(self, date, vehicles, first=0):
        chance, rows = random.Random(f"{date}{first}"), []
        for number, vehicle in enumerate(vehicles, first):
            name, zone, kg = f"SO-{date:%m%d}-{number}", chance.choice(ZONES), chance.randint(90, 280)
            self.orders[name] = zone, kg = zone, kg * (2 if vehicle == "6W" else 1)
            place = f"{chance.uniform(14.8, 15.2):.4f}", f"{chance.uniform(102.8, 103.2):.4f}"
            rows.append([name, f"Shop {name}", date, *place, kg, zone, vehicle])
        self.context.set_date(date)
        titles = "Order,Customer,Date,Latitude,Longitude,Weight kg,Zone,Allowed vehicles"
        self.import_rows(f"orders {date} {first}.csv", [titles], *rows, accept=self._accept_import)

    def close_and_bill(self, date):
        km, tolls = Decimal("61.7") + date.day, Decimal("45.50") * (date.day % 2)

        def enter(dialog):
            if date == DATES[0]:
                dialog.rows[0].setCheckState(FAILED, Qt.CheckState.Checked)
            for row in (row for row in dialog.trucks.rows if dialog.trucks.KM in row.keys):
                row.setText(dialog.trucks.KM, str(km))
                row.setText(dialog.trucks.EXTRAS, str(tolls))
            click(dialog, "Close the day")

        self.press(self.page, "Close the day", enter)
        for route in self.context.revision.schedule.routes:
            (orders,) = ([self.orders[order.id] for order in trip.orders] for trip in route.trips)
            by_km = 400 + satang(km * Decimal("6.35")) + tolls
            amount = {"Ace": ace_bill(date, orders), "Best": best_bill(orders), "Cargo": by_km}[route.kind.carrier]
            self.bills[route.kind.carrier].append([f"{date:%d/%m}/{date.year + 543}", route.label, amount])

    def settle(self, carrier, lines):
        """Import an invoice, and give the rows beneath the trucks, and the causes."""
        tab = self.space.pages.currentWidget().settle
        tab.carrier.setCurrentText(carrier)
        tab.carrier.activated.emit(0)
        rows = [["วันที่", "รถ", "จำนวนเงิน"], *lines, ["รวม", "", sum(line[2] for line in lines)]]
        self.press(tab, "Import invoice", name_file(self.written(f"{carrier}.csv", *rows)), choose("Import"))
        shown = [
            [tab.table.paper.text(row, at).replace(",", "") for at in range(6)]
            for row in range(tab.table.paper.rowCount())
        ]
        return [row[2:5] for row in shown[-3:]], [row[5] for row in shown if row[5]]


@pytest.fixture
def office(start, tmp_path):
    prepare_engine()
    save_options(replace(saved_options(), generations=2, workers=1))
    carriers = [Carrier(name, fuel_surcharge=3.5 * (name == "Best"), withholding_tax=tax) for name, tax in TAX.items()]
    with Project.create(tmp_path / "Eggs.ridedesk") as project:
        store(project, day([], FLEET, carriers=carriers))
        put(project, *(Rate("6W", float(rate), zone=zone, per=Per.KG) for zone, rate in BEST_PER_KG.items()))
        put(project, FuelPrice(DATE, 29.94))
    window = start()
    window.session.open(tmp_path / "Eggs.ridedesk")
    return Office(window, tmp_path)


def test_the_dates_settle_to_the_satang(office):
    titles = ["Vehicle,Carrier,Zone,Fuel from,Fuel to,Valid from,Price"]
    office.import_rows("Rates.csv", titles, *ace_rows(is_new=False))
    for date in DATES:
        if date == NEW_CONTRACT:
            office.import_rows("Rates.csv", titles, *ace_rows(is_new=True))
        office.import_orders(date, ["4W"] * 5 + ["6W"] * 3 + ["Van"] * 2)
        office.press(office.space.top_bar, "Optimise")
        assert not office.context.schedule.unserved
        office.issue()
        if date == FUEL_RISES:
            office.import_rows("Fuel prices.csv", ["Date,Fuel price"], [date, 30.44])
            office.import_orders(date, ["4W"], first=99)
            office.press(office.space.top_bar, "Optimise", choose("Only fit in new orders"))
            assert not office.context.schedule.unserved
            office.issue()
        office.close_and_bill(date)
    assert [len(office.context.project.orders(date)) for date in DATES[:2]] == [9, 11 + (DATES[1] == FUEL_RISES)]

    office.press(office.window, "Accounts")
    page = office.space.pages.currentWidget()
    page.tabs.setCurrentWidget(page.settle)
    for carrier, lines in office.bills.items():
        total = satang(sum(line[2] for line in lines))
        tax = satang(total * TAX[carrier] / 100)
        foot = [[str(total)] * 2 + ["0.00"], [str(tax)] * 2 + [""], [str(total - tax)] * 2 + [""]]
        assert office.settle(carrier, lines) == (foot, []), carrier

    first, *lines, last = office.bills["Ace"]
    _, causes = office.settle("Ace", [[*first[:2], first[2] + 150], *lines, last, last])
    assert causes == ["1 extra drop", "Billed twice"]
    photograph(office.window, "settlement")
