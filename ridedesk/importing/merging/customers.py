"""Merging into the customer book: a list of customers, and the customers that orders name."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cached_property
from typing import Any

from ridedesk.geography.addresses.spelling import is_same_site
from ridedesk.geography.distances import great_circle_km
from ridedesk.geography.nearby import SAME_PLACE_KM, Nearby
from ridedesk.importing.cells.text import quoted
from ridedesk.importing.fields import ADDRESS, LOCATION
from ridedesk.importing.merging.proposal import ImportOptions, Proposal
from ridedesk.importing.merging.sites import Branches, by_site, exact_place, is_far, settled_customer, why_unplaced
from ridedesk.importing.reading.entry import Entry
from ridedesk.language import tr
from ridedesk.model.columns import CUSTOMERS
from ridedesk.model.place import Located
from ridedesk.model.records import Customer, name_key
from ridedesk.model.similar_names import SimilarNames, similarity
from ridedesk.model.time_window import WINDOW_FIELDS

NAME = ("customer", "customer_code", "id")


class CustomerMerger:
    """Adds and updates customers from the imported rows.

    `customers` is the book as it would be afterwards. Its first records are the stored ones, in their order.
    """

    def __init__(self, stored: tuple[Customer, ...], proposal: Proposal, options: ImportOptions) -> None:
        self._stored, self._proposal, self._options = stored, proposal, options
        self.customers: list[Customer] = []
        self._by_code: dict[str, int] = {}
        self._by_name: dict[str, list[int]] = defaultdict(list)
        self._listed: set[int] = set()
        self._branches: dict[str, Branches] = {}
        self.branch_of: dict[Entry, Customer] = {}  # For orders whose customer's name alone no longer finds it.
        self.with_suggestions: set[Entry] = set()
        for customer in stored:
            self._add(customer)

    def merge_list(self) -> None:
        """Merge the rows of the customer tables, matching by code and then by name."""
        for entry in self._proposal.rows_of(CUSTOMERS):
            code = entry.values.get("code", "")
            known = self._by_code.get(name_key(code))
            if not entry.values.get("name"):
                entry.values["name"] = code if known is None else self.customers[known].name
            if not self._proposal.is_filled(entry, "name"):
                continue
            if entry.location_error:
                self._proposal.report(entry, *entry.location_error)
            known = self._find_by_name(entry) if known is None else known
            if known in self._listed:
                self._proposal.skip(entry, ("code", "name"), tr("This customer is already in an earlier row."))
                continue
            if known is None:
                known = self._add(settled_customer(None, Customer(**entry.values), entry, self._proposal))
            else:
                self._update(known, entry.to_store, entry)
            self._listed.add(known)
            if entry.address and not (self.customers[known].place or entry.location_error):
                self._proposal.problems.append(why_unplaced(entry, entry.address))

    def merge_orders(self, entries: Iterable[Entry], is_correction: Callable[[Entry], bool]) -> None:
        """Find or add each order's customer. Rows with a code go first, so that rows with only a name find them."""
        groups: dict[tuple[str, str], list[Entry]] = defaultdict(list)
        codes_of: dict[str, set[str]] = defaultdict(set)
        for entry in entries:
            name, code = name_key(entry.values["customer"]), name_key(entry.values.get("customer_code", ""))
            groups[code, "" if code else name].append(entry)
            codes_of[name].add(code)
        for (code, _), rows in sorted(groups.items(), key=lambda group: not group[0][0]):
            if code:
                codes = codes_of[name_key(rows[0].values["customer"])] - {""}
                self._merge_coded(rows, only_code_for_name=len(codes) == 1)
            else:
                self._merge_named(rows, is_correction)

    def finish(self) -> None:
        """Put the new, changed and listed customers into the proposal."""
        for index, customer in enumerate(self.customers):
            before = self._stored[index] if index < len(self._stored) else None
            if before != customer or index in self._listed:
                self._proposal.put(before, customer)

    def same_name(self, name: str) -> list[Customer]:
        return [self.customers[index] for index in self._by_name.get(name_key(name), ())]

    def _add(self, customer: Customer) -> int:
        index, key = len(self.customers), name_key(customer.name)
        self.customers.append(customer)
        self._by_name[key].append(index)
        if customer.code:
            self._by_code[name_key(customer.code)] = index
        if key in self._branches:
            self._branches[key].add(customer, index)
        return index

    def _update(self, index: int, values: dict[str, Any], entry: Entry) -> None:
        old = self.customers[index]
        new = replace(replace(old, **values), code=values.get("code") or old.code)
        self.customers[index] = new = settled_customer(old, new, entry, self._proposal)
        if name_key(old.name) != name_key(new.name):
            self._by_name[name_key(old.name)].remove(index)
            self._by_name[name_key(new.name)].append(index)
        if new.code:
            self._by_code[name_key(new.code)] = index
        self._branches.pop(name_key(new.name), None)

    def _branch_at(self, name: str, entry: Entry) -> int | None:
        key = name_key(name)
        if key not in self._branches:
            self._branches[key] = Branches()
            for index in self._by_name[key]:
                self._branches[key].add(self.customers[index], index)
        return self._branches[key].find(entry)

    def _find_by_name(self, entry: Entry) -> int | None:
        """The stored customer that a row with no known code stands for."""
        everyone = self._by_name.get(name_key(entry.values["name"]), [])
        coded = bool(entry.values.get("code"))
        stored = [index for index in everyone[: len(self._stored)] if index < len(self._stored)]
        unmatched = [at for at in stored if at not in self._listed and not (coded and self.customers[at].code)]
        here = [index for index in unmatched if _is_at(self.customers[index], entry)]
        if here or unmatched:
            return (here or unmatched)[0]
        if coded or not everyone:
            return None
        new = settled_customer(None, Customer(**entry.values), entry, self._proposal)
        return next((index for index in everyone[-20:] if self.customers[index] == new), None)

    def _merge_coded(self, rows: list[Entry], only_code_for_name: bool) -> None:
        name, code = rows[0].values["customer"], rows[0].values["customer_code"]
        known = self._by_code.get(name_key(code))
        uncoded = [index for index in self._by_name.get(name_key(name), ())[:2] if not self.customers[index].code]
        if known is None and only_code_for_name and len(uncoded) == 1 and not self._rows_elsewhere(rows, uncoded[0]):
            known = uncoded[0]
            self.customers[known] = replace(self.customers[known], code=code)
            self._by_code[name_key(code)] = known
        if known is None:
            self._add_new(rows)
        else:
            self._merge_known(rows, known)
        self._check_names(rows, self.customers[self._by_code[name_key(code)]])

    def _check_names(self, rows: list[Entry], customer: Customer) -> None:
        for entry in rows:
            name = entry.values["customer"]
            if name_key(name) == name_key(customer.code):
                entry.values["customer"] = customer.name
            elif name_key(name) != name_key(customer.name) and not entry.place and not similarity(name, customer.name):
                message = tr("The code {code} belongs to {name} in the customer book, so the order goes there.")
                self._proposal.report(entry, NAME, message, code=quoted(customer.code), name=quoted(customer.name))

    def _merge_named(self, rows: list[Entry], is_correction: Callable[[Entry], bool]) -> None:
        name = rows[0].values["customer"]
        same_name = self._by_name.get(name_key(name), [])
        if not same_name and (known := self._by_code.get(name_key(name))) is not None:
            for entry in rows:
                entry.values |= {"customer": self.customers[known].name, "customer_code": self.customers[known].code}
            self._merge_known(rows, known)
        elif len(same_name) == 1 and self._is_one_customer(rows, same_name[0], is_correction):
            self._merge_known(rows, same_name[0])
        elif not same_name and len(by_site(rows)) <= 1:
            self._add_new(rows)
        else:
            self._merge_branches(rows)

    def _is_one_customer(self, rows: list[Entry], index: int, is_correction: Callable[[Entry], bool]) -> bool:
        """Whether all the rows mean this customer, and not another of the same name somewhere else."""
        customer = self.customers[index]
        if index in self._listed or (self._options.move_customers and len(by_site(rows)) == 1):
            return True
        if exact_place(customer) is None and len(by_site(rows)) > 1:
            return False
        contact = {(name, value) for name in ("address", "phone") if (value := getattr(customer, name))}
        return all(
            is_correction(entry) or any(entry.values.get(name) == value for name, value in contact)
            for entry in self._rows_elsewhere(rows, index)
        )

    def _rows_elsewhere(self, rows: list[Entry], index: int) -> list[Entry]:
        customer = self.customers[index]
        return [row for row in rows if not _is_at(customer, row) and is_far(row, customer.place, customer.located)]

    def _merge_known(self, rows: list[Entry], index: int) -> None:
        """Give a known customer the rows' place or address, unless they are somewhere else. Those are reported."""
        groups, elsewhere = by_site(rows), self._rows_elsewhere(rows, index)
        if len(groups) == 1 and (self._options.move_customers or not elsewhere):
            self._proposal.displaced += len(elsewhere)
            self._follow(index, groups[0], has_moved=bool(elsewhere))
            return
        customer = self.customers[index]
        if customer.address and not customer.place and not groups:
            self._update(index, {}, rows[0])
        for entry in elsewhere:
            if entry.place and customer.place:
                message = tr("This is {km:,.1f} km from where the customer book has the customer. The order goes here.")
                message = message.format(km=great_circle_km(customer.place, entry.place))
            else:
                message = tr("This address is far from where the customer book has the customer. The order goes here.")
            self._proposal.report(entry, (*LOCATION, *ADDRESS), message)
            self._proposal.displaced += 1

    def _follow(self, index: int, site: list[Entry], has_moved: bool) -> None:
        """Update a customer from the rows of one site. What the file's own customer list has said stands."""
        customer, first = self.customers[index], site[0]
        address = next((entry.address for entry in site if entry.address), "")
        listed = index in self._listed and not self._options.move_customers
        values: dict[str, Any] = {}
        if first.place and (self._options.move_customers or exact_place(customer) is None):
            values |= {**first.place._asdict(), "located": Located.EXACT} if customer.place or not listed else {}
        elif has_moved:
            values |= {"latitude": None, "longitude": None, "placed_for": ""}
        may_change = has_moved or not (first.place or customer.address == address)
        if address and may_change and not listed and not is_same_site(customer.address, address):
            values["address"] = address
        if values or (customer.address and not customer.place):
            self._update(index, values, first)

    def _merge_branches(self, rows: list[Entry]) -> None:
        """Find or add a separate customer for each place or address among rows that share a name."""
        name = rows[0].values["customer"]
        known_before = any(index < len(self._stored) for index in self._by_name.get(name_key(name), ())[:1])
        for group in by_site(rows):
            index = self._branch_at(name, group[0])
            if index is None:
                index = self._add(settled_customer(None, _customer_from(group), group[0], self._proposal))
                if known_before:
                    message = tr("The customer book has {name} somewhere else, so this is added as another customer.")
                    self._proposal.report(group[0], (*LOCATION, *ADDRESS), message, name=quoted(name))
                    self._proposal.displaced += len(group)
            elif exact_place(self.customers[index]) is None and (group[0].place or not self.customers[index].place):
                self._follow(index, group, has_moved=False)
            self.branch_of |= dict.fromkeys(group, self.customers[index])

    def _add_new(self, rows: list[Entry]) -> None:
        """Add a customer, and suggest similar names that the book already has.

        A likely typing mistake with no location is not added, or the next import would match it.
        """
        customer = _customer_from(rows)
        if (place := customer.place) is None:
            addressed = next((row for row in rows if row.address), rows[0])
            customer = settled_customer(None, customer, addressed, self._proposal)
        if customer.code or not self._book_before_orders:
            offers: tuple[str, ...] = ()
        elif place:
            nearby = self._nearby_names.within_reach(place)
            offers = tuple(name for name in nearby if similarity(name, customer.name))[:3]
        else:
            offers = tuple(
                name
                for name in self._similar.closest_to(customer.name)
                if not all(is_far(rows[0], other.place, other.located) for other in self.same_name(name))
            )
        if offers:
            message = tr("{name} is not in the customer book. Is it {offer}?")
            text = message.format(name=quoted(customer.name), offer=" / ".join(map(quoted, offers)))
            self._proposal.problems += [entry.problem(NAME, text, offers) for entry in rows]
            self.with_suggestions.update(rows)
        if customer.place or not offers:
            self._add(customer)

    @cached_property
    def _book_before_orders(self) -> list[Customer]:
        return [self.customers[index] for index in sorted({*range(len(self._stored)), *self._listed})]

    @cached_property
    def _similar(self) -> SimilarNames:
        return SimilarNames(customer.name for customer in self._book_before_orders)

    @cached_property
    def _nearby_names(self) -> Nearby[str]:
        neighbours = Nearby[str](SAME_PLACE_KM / 5)
        for customer in self._book_before_orders:
            if place := exact_place(customer):
                neighbours.add(place, customer.name)
        return neighbours


def _is_at(customer: Customer, entry: Entry) -> bool:
    if place := entry.place:
        return customer.place == place
    return is_same_site(customer.address, entry.address) if entry.address else customer.place is None


def _customer_from(rows: list[Entry]) -> Customer:
    """A new customer, with the values that all its rows share. Notes, and a need seen once, stay on their orders."""

    def shared(*names: str, among: list[Entry] = rows) -> dict[str, Any]:
        if len(among) == 1:
            return {name: value for name in names if (value := among[0].values.get(name)) is not None}
        versions = {tuple(entry.values.get(name) for name in names) for entry in among}
        values = zip(names, versions.pop(), strict=True) if len(versions) == 1 else ()
        return {name: value for name, value in values if value is not None}

    values = shared(*WINDOW_FIELDS)
    for name in ("service_min", "allowed_vehicles", "zone", "delivery_days"):
        values |= shared(name)
    if len({entry.values["id"] for entry in rows}) > 1:
        values |= shared("needs")
    groups = by_site(rows)
    if len(groups) == 1 and (place := groups[0][0].place):
        values |= place._asdict()
    for name in ("address", "phone"):
        values |= shared(name, among=[entry for entry in rows if entry.values.get(name) or len(groups) > 1])
    if len(groups) == 1 and "address" not in values:
        values["address"] = next((entry.address for entry in groups[0] if entry.address and not entry.place), "")
    return Customer(rows[0].values["customer"], rows[0].values.get("customer_code", ""), **values)
