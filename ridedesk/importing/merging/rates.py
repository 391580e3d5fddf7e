"""Merging rate tables and fuel prices. A carrier's new table replaces its old one of the same Valid from."""

from collections.abc import Sequence
from dataclasses import replace

from ridedesk.geography.addresses.zone_lists import zones_listed
from ridedesk.importing.cells.text import quoted
from ridedesk.importing.draft import Draft
from ridedesk.importing.fields import RATE_PLACES
from ridedesk.importing.merging.proposal import ProjectSnapshot, Proposal, name_of
from ridedesk.importing.problems import Answer, Question
from ridedesk.importing.reading.entry import Entry
from ridedesk.importing.suggest.rates import captions
from ridedesk.language import tr
from ridedesk.model.columns import CARRIERS, FUEL_PRICES, RATES
from ridedesk.model.contracts import subject_of
from ridedesk.model.rate_table import replaced_by
from ridedesk.model.rates import FuelPrice
from ridedesk.model.records import Rate, VehicleType, name_key
from ridedesk.model.similar_names import base_name
from ridedesk.model.tariff import Tariff
from ridedesk.model.vehicle_names import vehicle_key, wheels_in

CARRIER_KEY = "once:carrier"
_VEHICLE_KEY = "once:vehicle"


def merge_rates(snapshot: ProjectSnapshot, fleet: Sequence[VehicleType], proposal: Proposal) -> None:
    """Put the imported rates and fuel prices into the proposal, and remove the rates that they replace."""
    entries = proposal.rows_of(RATES)
    carriers = [carrier.name for carrier in snapshot.carriers] + [kind.carrier for kind in fleet if kind.carrier]
    carriers += [entry.values["name"] for entry in proposal.rows_of(CARRIERS)]
    found: dict[tuple[object, ...], Rate] = {}
    for draft in dict.fromkeys(entry.draft for entry in entries):
        reader = RateReader(draft, fleet, carriers, proposal)
        for entry, rate in reader.read([entry for entry in entries if entry.draft is draft]):
            if (first := found.setdefault(subject_of(rate), rate)) != rate:
                message = tr("{name} already has the price {price:g}, which is kept.")
                proposal.report(entry, (), message, name=name_of(rate), price=first.price)
    proposal.rates = list(found.values())
    old = {subject_of(rate): rate for rate in replaced_by(proposal.rates, snapshot.rates)}
    for key, rate in found.items():
        before = old.pop(key, None)
        proposal.put(before, replace(rate, uid=before.uid) if before else rate)
    for rate in old.values():
        proposal.remove(rate)
    _merge_fuel_prices(snapshot.fuel_prices, proposal)


def _merge_fuel_prices(stored: Sequence[FuelPrice], proposal: Proposal) -> None:
    earlier, found = {price.date: price for price in stored}, dict[object, float]()
    for entry in (e for e in proposal.rows_of(FUEL_PRICES) if proposal.is_filled(e, "date", "fuel_price")):
        date, price = entry.values["date"], entry.values["fuel_price"]
        if date not in found:
            proposal.put(earlier.get(date), FuelPrice(date, price, earlier[date].uid if date in earlier else 0))
        if found.setdefault(date, price) != price:
            message = tr("{name} already has the price {price:g}, which is kept.")
            proposal.skip(entry, ("date",), message, name=date, price=found[date])


class RateReader:
    """Turns the rows of one list or grid into rates, with vehicles and carriers spelt as the project has them."""

    def __init__(self, draft: Draft, fleet: Sequence[VehicleType], carriers: list[str], proposal: Proposal) -> None:
        self._draft, self._fleet, self._proposal = draft, fleet, proposal
        self._carriers = {name_key(name): name for name in carriers}
        self._vehicles: dict[tuple[str, str], list[str]] = {}

    def read(self, entries: Sequence[Entry]) -> list[tuple[Entry, Rate]]:
        rates = [(entry, rate) for entry in entries for rate in self._rates_in(entry)]
        carrier = self._carrier_of_table({_bare_key(rate.vehicle) for _, rate in rates})
        self._check_depots({rate.depot: entry for entry, rate in reversed(rates) if rate.depot})
        found = []
        for entry, rate in rates:
            owner = self._carriers.get(name_key(rate.carrier), rate.carrier) or carrier
            if (key := (rate.vehicle, owner)) not in self._vehicles:
                trucks = [kind for kind in self._fleet if not owner or name_key(kind.carrier) == name_key(owner)]
                self._vehicles[key] = self._named(*key, trucks, entry) if rate.vehicle else self._unnamed(trucks)
            found += [(entry, replace(rate, vehicle=name, carrier=owner)) for name in self._vehicles[key]]
        return found

    def _check_depots(self, first_rows: dict[str, Entry]) -> None:
        known = {name_key(kind.depot) for kind in self._fleet}
        for depot, entry in first_rows.items():
            if name_key(depot) not in known:
                message = tr("No vehicle is based at {depot}, so these rates price no truck.")
                self._proposal.report(entry, ("depot",), message, depot=quoted(depot))

    def _rates_in(self, entry: Entry) -> list[Rate]:
        """The rates of one price: one for each zone that its row names."""
        if not self._proposal.is_filled(entry, "price", *self._draft.positions.keys() & {"vehicle"}):
            return []
        rate = Rate(**{"vehicle": "", **entry.values})
        zones = zones_listed(rate.zone, entry.texts.get("province", ""), entry.texts.get("areas", ""))
        places = sum(map(bool, (zones[0], rate.up_to_km, rate.within_km)))
        is_zero = 0 in (rate.up_to_km, rate.up_to_kg)
        in_places = self._draft.positions.keys() & RATE_PLACES or is_zero
        if places > 1 or (not places and in_places and not (rate.up_to_kg or rate.follows_fuel or rate.per != "trip")):
            self._proposal.skip(entry, RATE_PLACES, tr("This rate needs just one of Zone, Up to km and Within km."))
        elif rate.fuel_to and (rate.fuel_from or 0) > rate.fuel_to:
            self._proposal.skip(entry, ("fuel_from",), tr("Fuel from is above Fuel to."))
        return [] if entry.skipped else [replace(rate, zone=zone) for zone in zones]

    def _carrier_of_table(self, vehicles: set[str]) -> str:
        """Whose table this is: the carrier that its title or name mentions, or the only one with such trucks."""
        draft = self._draft
        if CARRIER_KEY in draft.choices.answers or "carrier" in draft.positions:
            return draft.choices.answers.get(CARRIER_KEY, "")
        for text in map(base_name, (*captions(draft), draft.titles_above, draft.file)):
            if named := [name for name in self._carriers.values() if len(key := base_name(name)) > 2 and key in text]:
                return max(named, key=len)
        listed = [kind for kind in self._fleet if vehicle_key(kind.name) in vehicles]
        trucks = _unpriced(self._fleet) if "" in vehicles else listed
        if len(owners := sorted({kind.carrier for kind in trucks})) < 2:
            return next(iter(owners), "")
        answers = (Answer("", tr("Every carrier")), *(Answer(name, name) for name in owners if name))
        question = Question(CARRIER_KEY, tr("Whose rates are these?"), answers, required=True)
        message = tr("The table names no carrier, so its rates are taken for every carrier.")
        self._proposal.problems.append(draft.problem(None, None, message).asking(question))
        return ""

    def _unnamed(self, trucks: Sequence[VehicleType]) -> list[str]:
        """The vehicles of a table with no column of them: its caption's, or those with no prices of their own."""
        names, draft = list(dict.fromkeys(kind.name for kind in trucks)), self._draft
        said = (draft.choices.answers.get(_VEHICLE_KEY, ""), *captions(draft))
        if named := [name for text in said for name in names if name_key(name) == name_key(text)]:
            return named[:1]
        likely = list(dict.fromkeys(kind.name for kind in _unpriced(trucks))) or [RATES.columns[0].title]
        if len(names) != 1 and _VEHICLE_KEY not in draft.choices.answers:
            answers = Answer("", ", ".join(likely)), *(Answer(name, name) for name in names if [name] != likely)
            question = Question(_VEHICLE_KEY, tr("Which vehicle are these rates for?"), answers, required=bool(names))
            message = tr("The table names no vehicle, so its rates are taken for {names}.")
            problem = draft.problem(None, None, message.format(names=", ".join(likely)))
            self._proposal.problems.append(problem.asking(question))
        return likely

    def _named(self, written: str, carrier: str, trucks: Sequence[VehicleType], entry: Entry) -> list[str]:
        """The fleet's name for the vehicle, or none if the planner leaves it out. One that it lacks is asked about."""
        names = list(dict.fromkeys(kind.name for kind in trucks))
        key = f"vehicle:{name_key(carrier)}:{name_key(written)}"
        same = [name for name in names if name_key(name) == name_key(written)]
        if same or len(same := [name for name in names if vehicle_key(name) == _bare_key(written)]) == 1:
            return same[:1]
        if (answer := self._draft.choices.answers.get(key)) in (*names, written, ""):
            return [answer] if answer else []
        lacking = tr("{carrier} has no vehicle called {name}, so these rates price no truck.")
        message = lacking if carrier else tr("The fleet has no vehicle called {name}, so these rates price no truck.")
        message = message.format(carrier=quoted(carrier), name=quoted(written))
        at = next((at for at, each in self._draft.layout.fields.items() if ("vehicle", written) in each.given), None)
        problem = entry.problem(("vehicle",), message) if at is None else self._draft.problem(None, at, message)
        names.sort(key=lambda name: wheels_in(name) != wheels_in(written))
        answers = [Answer(written, tr("Keep the name")), *(Answer(name, name) for name in names)]
        text = tr("Which vehicle is {name}?").format(name=quoted(written))
        self._proposal.problems.append(problem.asking(Question(key, text, (*answers, Answer("", tr("Leave out"))))))
        return [written]


def _bare_key(written: str) -> str:
    """A vehicle's key, without the load that a heading may give in brackets."""
    return vehicle_key(written.partition("(")[0])


def _unpriced(trucks: Sequence[VehicleType]) -> Sequence[VehicleType]:
    """The trucks that Fleet gives no price, or all where it prices each."""
    return [kind for kind in trucks if not Tariff.of(kind).prices_a_trip] or trucks
