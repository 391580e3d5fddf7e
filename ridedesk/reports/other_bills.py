"""The bills that a carrier could have made out for one issued truck, each by getting one thing otherwise."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import chain
from typing import NamedTuple

from ridedesk.language import plural, tr
from ridedesk.model.charges import BASES, Charge, ChargeKind
from ridedesk.model.contracts import applies
from ridedesk.model.counts import Counted, CountKey
from ridedesk.model.formats import date_text
from ridedesk.model.plan import Vehicle
from ridedesk.model.rates import Per, Rate
from ridedesk.model.records import name_key
from ridedesk.model.satang import to_satang, truck_satang
from ridedesk.model.settlement import Cause
from ridedesk.model.tally import Tally, is_billed_by_km
from ridedesk.planning.evaluation.price_text import rate_name
from ridedesk.planning.evaluation.violations import amount_text
from ridedesk.project.reading import ProjectReader

_MOST_DROPS = 5
_DERIVED = ChargeKind.MINIMUM, ChargeKind.SURCHARGE


class OtherBill(NamedTuple):
    """A bill that is `more_satang` above the expected one."""

    cause: Cause
    reason: str
    more_satang: int


class OtherBills:
    """One truck's other bills, the likeliest first. `billed_km` is what the invoice gives, or 0."""

    def __init__(self, project: ProjectReader, tally: Tally, vehicle: Vehicle, billed_km: float) -> None:
        self._project, self._tally, self._billed_km = project, tally, billed_km
        self._route, self._charges = tally.routes[vehicle], tally.charges(vehicle)
        self._metered = [charge for charge in self._charges if charge.line not in _DERIVED]
        self._terms = self._route.tariff or self._route.kind
        self._surcharge = next((each.rate for each in self._charges if each.line is ChargeKind.SURCHARGE), 0.0)

    def costing(self, more_satang: int) -> OtherBill | None:
        """The likeliest bill that is so much above the expected one. A carrier may round its last satang otherwise."""
        bills = chain(
            self._by_closing(),
            self._by_failure(),
            self._by_other_table(likely=True),
            self._by_drops(),
            self._by_trips(),
            self._by_other_table(likely=False),
            self._by_other_row(),
        )
        return next((bill for bill in bills if bill.more_satang and abs(bill.more_satang - more_satang) <= 1), None)

    def likeliest(self, more_satang: int) -> tuple[Cause, str] | None:
        """A cause for a difference that no bill comes to."""
        km = self._tally.km(self._route.vehicle)
        if is_billed_by_km(self._route) and self._billed_km and abs(self._billed_km - km) >= 0.1:
            return Cause.KM, self._km_text(self._billed_km)
        by_km = sum(each.amount for each in self._metered if each.line is ChargeKind.KM or each.per is Per.KM)
        other_km = km * (1 + more_satang / 100 / (1 + self._surcharge) / by_km) if by_km else 0
        if self._failed and (more_satang < 0 or not other_km):
            return Cause.FAILED_DELIVERY, self._failure_text(tr("Perhaps the failed delivery to {customers}"))
        return (Cause.KM, self._km_text(other_km)) if other_km > 0 else None

    def _bill(self, cause: Cause, reason: str, metered: Sequence[Charge], surcharge: float | None = None) -> OtherBill:
        """The bill with these lines, and the minimum charge and the surcharge that follow from them."""
        top_up = max(0.0, self._terms.minimum_charge - sum(charge.amount for charge in metered))
        rate = self._surcharge if surcharge is None else surcharge
        derived = Charge(ChargeKind.MINIMUM, 1, top_up), Charge(ChargeKind.SURCHARGE, 0, rate)
        return self._beside(cause, reason, [*metered, *(charge for charge in derived if charge.rate)])

    def _beside(self, cause: Cause, reason: str, charges: Iterable[Charge]) -> OtherBill:
        return OtherBill(cause, reason, truck_satang(charges) - truck_satang(self._charges))

    def _by_closing(self) -> Iterator[OtherBill]:
        route, extras = self._route, self._tally.amount(CountKey(Counted.EXTRAS, self._route.vehicle))
        yield OtherBill(Cause.EXTRAS, tr("The extras are not billed"), -to_satang(extras))
        yield OtherBill(Cause.EXTRAS, tr("The extras are billed twice"), to_satang(extras))
        yield self._beside(Cause.KM, self._km_text(route.km), route.charges)
        if self._billed_km and route.tariff and route.usage:
            charges = route.tariff.charges(route.usage.with_km(self._billed_km))
            yield self._beside(Cause.KM, self._km_text(self._billed_km), charges)

    def _km_text(self, km: float) -> str:
        figures = amount_text(round(km, 1)), amount_text(round(self._tally.km(self._route.vehicle), 1))
        return tr("Billed for {billed} km, not {expected}").format(billed=figures[0], expected=figures[1])

    @cached_property
    def _failed(self) -> dict[int, str]:
        """The customers of the truck's orders that were not delivered in full, by the orders' uids."""
        uids = self._tally.undelivered | set(self._tally.short_uids())
        return {each.uid: each.customer for trip in self._route.trips for each in trip.orders if each.uid in uids}

    def _failure_text(self, text: str) -> str:
        return text.format(customers=", ".join(dict.fromkeys(self._failed.values())))

    def _by_failure(self) -> Iterator[OtherBill]:
        route, tally = self._route, self._tally
        if not (self._failed and route.tariff and route.usage):
            return
        loads = {}
        for uid in self._failed:
            aboard = [each for each in tally.lines[uid] if each.route is route]
            shares = [(each.line, tally.amount(each.key(Counted.DELIVERED)) / each.size) for each in aboard]
            loads[uid] = sum(line.weight_kg * by for line, by in shares), sum(line.units * by for line, by in shares)
        usage = route.usage.with_km(tally.km(route.vehicle)).with_loads(loads)
        trips = []
        for used, trip in zip(usage.trips, route.trips, strict=True):
            made = sum(any(each.order.uid not in tally.undelivered for each in stop.deliveries) for stop in trip.stops)
            trips.append(
                used._replace(stops=made, drops=tuple(d for d in used.drops if d.order_uid not in tally.undelivered))
            )
        fewer_stops = tuple(used._replace(stops=cut.stops) for used, cut in zip(usage.trips, trips, strict=True))
        reason = self._failure_text(tr("What was not delivered to {customers} is not billed"))
        for each in (usage.trips, fewer_stops, tuple(trip for trip in trips if trip.stops)):
            charges = route.tariff.charges(usage._replace(trips=each)) if each else ()
            yield self._beside(Cause.FAILED_DELIVERY, reason, charges)

    def _by_drops(self) -> Iterator[OtherBill]:
        charged = round(
            sum(each.quantity for each in self._metered if each.line in (ChargeKind.DROPS, ChargeKind.STOPS))
        )
        for count in (*range(1, _MOST_DROPS + 1), *range(-1, -charged - 1, -1)):
            more, fewer = (tr("{n} extra drop"), tr("{n} extra drops")), (tr("{n} drop fewer"), tr("{n} drops fewer"))
            drops = Charge(ChargeKind.DROPS, count, self._terms.cost_per_stop)
            yield self._bill(Cause.DROPS, plural(abs(count), *(more if count > 0 else fewer)), [*self._metered, drops])

    def _by_trips(self) -> Iterator[OtherBill]:
        for trip in range(len(self._route.trips)):
            own = [each for each in self._metered if each.trip == trip]
            own.append(Charge(ChargeKind.TRIPS, 1, self._terms.cost_per_trip))
            reason = tr("Trip {number} is billed twice").format(number=trip + 1)
            yield self._bill(Cause.BILLED_TWICE, reason, [*self._metered, *own])
            reason = tr("Trip {number} is not billed").format(number=trip + 1)
            yield self._bill(
                Cause.NOT_BILLED, reason, [*self._metered, *(replace(c, quantity=-c.quantity) for c in own)]
            )

    @cached_property
    def _tables(self) -> dict[tuple[object, ...], list[Rate]]:
        """The truck's present rates, by the contract and the band of fuel prices that they are for."""
        kind = next((each for each in self._project.fleet() if each.uid == self._route.kind.uid), self._route.kind)
        tables = defaultdict(list)
        for rate in self._project.rates():
            if applies(rate, kind):
                tables[_table_of(rate)].append(rate)
        return tables

    def _by_other_table(self, *, likely: bool) -> Iterator[OtherBill]:
        """The same rows under another contract or fuel price. One that the project has recorded is `likely`."""
        rated = [charge for charge in self._metered if charge.line in BASES]
        prices = [each.fuel_price for each in self._project.fuel_prices()]
        for table, rates in self._tables.items() if rated else ():
            by_row, first = {_row_of(rate): rate for rate in rates}, rates[0]
            if likely is not (not first.follows_fuel or any(map(first.holds_at, prices))):
                continue
            if table == _table_of(rated[0]):
                cause, reason = Cause.CONTRACT, tr("Billed at the rates as they are now, not as they were issued")
            elif first.valid_from != rated[0].valid_from:
                text = (
                    tr("Billed under the contract of {date}")
                    if first.valid_from
                    else tr("Billed under the first contract")
                )
                cause, reason = Cause.CONTRACT, text.format(date=first.valid_from and date_text(first.valid_from))
            else:
                band = "–".join("" if end is None else f"{end:.2f}" for end in (first.fuel_from, first.fuel_to))
                cause, reason = Cause.FUEL_PRICE, tr("Billed at a fuel price of {band}").format(band=band)
            repriced = [
                replace(each, rate=by_row[_row_of(each)].price) if each in rated and _row_of(each) in by_row else each
                for each in self._metered
            ]
            yield self._bill(cause, reason, repriced)
        if likely:
            yield self._bill(Cause.FUEL_PRICE, tr("The fuel surcharge is not billed"), self._metered, 0.0)

    def _by_other_row(self) -> Iterator[OtherBill]:
        """One line at another band or zone of its own table."""
        for at, charge in enumerate(self._metered):
            rates = self._tables.get(_table_of(charge), []) if charge.line in BASES else []
            for rate in sorted(rates, key=lambda rate: name_key(rate.zone) != name_key(charge.zone)):
                other = replace(
                    charge, rate=rate.price, zone=rate.zone, band_km=rate.band_km or None, band_kg=rate.up_to_kg
                )
                reason = tr("Billed as {billed}, not {expected}").format(
                    billed=_row_name(other), expected=_row_name(charge)
                )
                yield self._bill(Cause.BAND, reason, [*self._metered[:at], other, *self._metered[at + 1 :]])


def _table_of(priced: Rate | Charge) -> tuple[object, ...]:
    return priced.valid_from, priced.fuel_from, priced.fuel_to


def _row_of(priced: Rate | Charge) -> tuple[object, ...]:
    band_kg = priced.up_to_kg if isinstance(priced, Rate) else priced.band_kg
    return name_key(priced.zone), priced.band_km or None, band_kg


def _row_name(charge: Charge) -> str:
    return rate_name(replace(charge, fuel_from=None, fuel_to=None, fuel_price=None, valid_from=None))
