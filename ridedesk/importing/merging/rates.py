"""Merging rate tables. A carrier's new table replaces its old one."""

import re
from collections.abc import Sequence
from dataclasses import replace

from ridedesk.importing.cells.text import normalised, quoted
from ridedesk.importing.cells.values import BAND_FIELDS
from ridedesk.importing.draft import Draft
from ridedesk.importing.fields import field_titles
from ridedesk.importing.merging.proposal import Difference, ProjectSnapshot, Proposal, name_of
from ridedesk.importing.merging.rate_zones import zones_of_row
from ridedesk.importing.merging.vehicles import vehicle_key
from ridedesk.importing.problems import Answer, Problem, Question
from ridedesk.importing.reading.entry import Entry
from ridedesk.language import tr
from ridedesk.model.columns import CARRIERS, RATES
from ridedesk.model.records import Rate, VehicleType, name_key
from ridedesk.model.similar_names import base_name

CARRIER_KEY = "once:carrier"
BANDS_KEY = "bands"

_ONE_WAY = re.compile(r"one[ -]way|radius|within|farthest|from (?:the )?depot|รัศมี|จากคลัง|เที่ยวเดียว|ขาเดียว|ไกลสุด")
_WHOLE_TRIP = re.compile(r"round[ -]trip|total (?:km|distance)|ไป[ -]?กลับ|ระยะวิ่ง|ระยะทางรวม")
_UP_TO = re.compile(r"up ?to|trip|route|ระยะวิ่ง")
_SURCHARGE = re.compile(r"^ค่า(?:ดรอป|จุด|แรง|ยก|รอ|ค้าง)|จุดละ|(?:extra|additional|per) (?:drop|stop)|surcharge")


def merge_rates(snapshot: ProjectSnapshot, fleet: Sequence[VehicleType], proposal: Proposal) -> None:
    """Put the rates of the imported rows into the proposal, and remove the others of the same carriers."""
    entries = proposal.rows_of(RATES)
    carriers = [carrier.name for carrier in snapshot.carriers] + [kind.carrier for kind in fleet if kind.carrier]
    carriers += [entry.values["name"] for entry in proposal.rows_of(CARRIERS)]
    found: dict[tuple[object, ...], Rate] = {}
    for draft in dict.fromkeys(entry.draft for entry in entries):
        reader = RateReader(draft, fleet, carriers, proposal.problems)
        for entry, rate in reader.read([entry for entry in entries if entry.draft is draft]):
            if (first := found.setdefault(_key(rate), rate)).price != rate.price:
                message = tr("{name} already has the price {price:g}, which is kept.")
                proposal.problems.append(entry.problem((), message.format(name=name_of(rate), price=first.price)))
    proposal.rates = list(found.values())
    # A table for one depot leaves the carrier's other depots alone.
    replaced = {(name_key(rate.carrier), name_key(rate.depot)) for rate in proposal.rates}
    old = {
        rate.uid: rate
        for rate in snapshot.rates
        if replaced & {(name_key(rate.carrier), depot) for depot in ("", name_key(rate.depot))}
    }
    stored = {_key(rate): rate for rate in old.values()}
    for key, rate in found.items():
        before = old.pop(stored[key].uid) if key in stored else None
        proposal.put(before, replace(rate, uid=before.uid) if before else rate)
    proposal.removals += old.values()
    proposal.differences += [Difference(RATES, name_of(rate), ()) for rate in old.values()]


class RateReader:
    """Turns the rows of one list or grid into rates, with vehicles and carriers spelt as the project has them."""

    def __init__(
        self, draft: Draft, fleet: Sequence[VehicleType], carriers: Sequence[str], problems: list[Problem]
    ) -> None:
        self._draft, self._fleet, self._problems = draft, fleet, problems
        self._carriers = {name_key(name): name for name in carriers}
        self._vehicles: dict[tuple[str, str], str] = {}

    def read(self, entries: Sequence[Entry]) -> list[tuple[Entry, Rate]]:
        rates = [(entry, rate) for entry in entries for rate in self._rates_in(entry)]
        carrier = self._carrier_of_table({vehicle_key(rate.vehicle) for _, rate in rates})
        one_way = any(rate.up_to_km for _, rate in rates) and self._bands_are_one_way()
        self._check_depots({rate.depot: entry for entry, rate in reversed(rates) if rate.depot})
        found = []
        for entry, rate in rates:
            owner = self._carriers.get(name_key(rate.carrier), rate.carrier) or carrier
            vehicle = self._vehicle(rate.vehicle, owner, entry)
            band = {"up_to_km": None, "within_km": rate.up_to_km} if one_way and rate.up_to_km else {}
            if vehicle:
                found.append((entry, replace(rate, vehicle=vehicle, carrier=owner, **band)))  # type: ignore[arg-type]
        return found

    def _check_depots(self, first_rows: dict[str, Entry]) -> None:
        known = {name_key(kind.depot) for kind in self._fleet}
        for depot, entry in first_rows.items():
            if name_key(depot) not in known:
                message = tr("No vehicle is based at {depot}, so these rates price no truck.")
                self._problems.append(entry.problem(("depot",), message.format(depot=quoted(depot))))

    def _rates_in(self, entry: Entry) -> list[Rate]:
        """The rates of one price: one for each zone that its row names."""
        if entry.values.get("price") is None:
            message = tr("{column} must be filled in.").format(column=field_titles(RATES)["price"])
            self._problems.append(entry.skip(("price",), message))
            return []
        rate = Rate(**{"vehicle": "", **entry.values})
        if not rate.vehicle or sum(map(bool, (rate.zone, rate.up_to_km, rate.within_km))) != 1:
            message = tr("A rate needs a vehicle, and just one of Zone, Up to km and Within km.")
            self._problems.append(entry.skip(("zone", *BAND_FIELDS, "vehicle"), message))
        elif _SURCHARGE.search(normalised(rate.zone)):
            message = tr("{cell} is a further charge, not a zone. Enter it with the vehicle's costs.")
            self._problems.append(entry.skip(("zone",), message.format(cell=quoted(rate.zone))))
        return [] if entry.skipped else [replace(rate, zone=zone) for zone in zones_of_row(rate.zone, entry.texts)]

    def _carrier_of_table(self, vehicles: set[str]) -> str:
        """Whose table this is: the carrier that its title or name mentions, or the only one with such trucks."""
        draft = self._draft
        if CARRIER_KEY in draft.choices.answers or "carrier" in draft.positions:
            return draft.choices.answers.get(CARRIER_KEY, "")
        for text in map(base_name, (draft.titles_above, draft.sheet.name, draft.file)):
            if named := [name for name in self._carriers.values() if len(key := base_name(name)) > 2 and key in text]:
                return max(named, key=len)
        owners = sorted({kind.carrier for kind in self._fleet if vehicle_key(kind.name) in vehicles})
        if len(owners) < 2:
            return next(iter(owners), "")
        answers = (Answer("", tr("Every carrier")), *(Answer(name, name) for name in owners if name))
        question = Question(CARRIER_KEY, tr("Whose rates are these?"), answers, required=True)
        message = tr("The table names no carrier, so its rates are taken for every carrier.")
        self._problems.append(draft.problem(None, None, message).asking(question))
        return ""

    def _bands_are_one_way(self) -> bool:
        """Whether bands headed only "distance" measure the way to the farthest stop, rather than the whole trip."""
        draft = self._draft
        column = draft.positions.get("up_to_km")
        if BANDS_KEY in draft.choices.answers:
            return draft.choices.answers[BANDS_KEY] == "within_km"
        if column is not None and (column in draft.choices.columns or _UP_TO.search(normalised(draft.title(column)))):
            return False
        words = normalised(" ".join([draft.titles_above, *map(draft.title, range(len(draft.headings)))]))
        if _WHOLE_TRIP.search(words) or _ONE_WAY.search(words):
            return not _WHOLE_TRIP.search(words)
        answers = (
            Answer("up_to_km", tr("The whole trip")),
            Answer("within_km", tr("From the depot to the farthest stop")),
        )
        question = Question(BANDS_KEY, tr("Which distance does the carrier measure?"), answers, required=True)
        message = tr("The table does not say how distance is measured. It is taken as the length of the whole trip.")
        self._problems.append(draft.problem(None, column, message).asking(question))
        return False

    def _vehicle(self, written: str, carrier: str, entry: Entry) -> str:
        """The fleet's name for the vehicle, or "" if the planner leaves it out. One that it lacks is reported once."""
        if (written, carrier) not in self._vehicles:
            names = [kind.name for kind in self._fleet if not carrier or name_key(kind.carrier) == name_key(carrier)]
            same = [name for name in names if name_key(name) == name_key(written)]
            alike = {name for name in names if vehicle_key(name) == vehicle_key(written)}
            key = f"vehicle:{name_key(carrier)}:{name_key(written)}"
            answer = self._draft.choices.answers.get(key)
            if same or len(alike) == 1:
                answer = (same or list(alike))[0]
            elif answer not in (*names, written, ""):
                answer = None
                self._ask_for_vehicle(key, written, carrier, list(dict.fromkeys(names)), entry)
            self._vehicles[written, carrier] = written if answer is None else answer
        return self._vehicles[written, carrier]

    def _ask_for_vehicle(self, key: str, written: str, carrier: str, names: list[str], entry: Entry) -> None:
        lacking = tr("{carrier} has no vehicle called {name}, so these rates price no truck.")
        message = lacking if carrier else tr("The fleet has no vehicle called {name}, so these rates price no truck.")
        message = message.format(carrier=quoted(carrier), name=quoted(written))
        at = next((at for at, each in self._draft.layout.fields.items() if ("vehicle", written) in each.given), None)
        problem = entry.problem(("vehicle",), message) if at is None else self._draft.problem(None, at, message)
        answers = [Answer(written, tr("Keep the name")), *(Answer(name, name) for name in names)]
        text = tr("Which vehicle is {name}?").format(name=quoted(written))
        self._problems.append(problem.asking(Question(key, text, (*answers, Answer("", tr("Leave out"))))))


def _key(rate: Rate) -> tuple[object, ...]:
    names = map(name_key, (rate.carrier, rate.depot, rate.vehicle, rate.zone))
    return *names, rate.up_to_km, rate.within_km
