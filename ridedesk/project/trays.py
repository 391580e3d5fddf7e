"""Adding up the returnable packs that each customer and carrier holds."""

import datetime
import json

from ridedesk.model.book import CustomerBook
from ridedesk.model.counts import OpeningTrays, TrayHolder
from ridedesk.model.records import Carrier, Customer, name_key
from ridedesk.model.trays import TrayBalance
from ridedesk.model.units import unit_key
from ridedesk.project.errors import damaged
from ridedesk.project.storage import BAD_CELL, Storage


class TrayHolders:
    """Finds who a stored holder is today, so that a renamed customer or carrier keeps one balance."""

    def __init__(self, customers: tuple[Customer, ...], carriers: tuple[Carrier, ...]) -> None:
        self._book = CustomerBook(customers)
        self._carriers = {name_key(each.name): each.uid for each in carriers}
        self._by_uid = {(True, each.uid): TrayHolder(True, each.uid, each.name) for each in carriers}
        self._by_uid |= {(False, each.uid): TrayHolder(False, each.uid, each.name, each.code) for each in customers}

    @property
    def every(self) -> list[TrayHolder]:
        return list(self._by_uid.values())

    def named(self, text: str) -> TrayHolder | None:
        """The customer with this name or code, or else the carrier."""
        found = (self.present(TrayHolder(is_carrier, 0, text)) for is_carrier in (False, True))
        return next((holder for holder in found if holder.uid), None)

    def present(self, holder: TrayHolder) -> TrayHolder:
        if known := self._by_uid.get((holder.is_carrier, holder.uid)):
            return known
        if holder.is_carrier:
            uid = self._carriers.get(name_key(holder.name), 0)
        else:
            uid = customer.uid if (customer := self._book.find(holder.name, holder.code)) else 0
        return self._by_uid.get((holder.is_carrier, uid), holder._replace(uid=0))


def read_tray_balances(storage: Storage, first: datetime.date, last: datetime.date) -> list[TrayBalance]:
    """The balances at the end of `last`, with what moved from `first` on: carriers first, then the largest."""
    holders = TrayHolders(storage.records(Customer), storage.records(Carrier))
    balances: dict[tuple[TrayHolder, str], TrayBalance] = {}
    as_written: dict[tuple[object, ...], TrayBalance] = {}

    def balance(written: TrayHolder, pack: str) -> TrayBalance:
        holder = holders.present(written)
        found = balances.setdefault((holder, unit_key(pack)), TrayBalance(holder, pack))
        as_written[*written, pack] = found
        return found

    for opening in storage.records(OpeningTrays):
        balance(opening.holder, opening.pack).opening += opening.count
    try:
        # As plain lists: making a record of each of several years' moves would take longer than all the rest.
        for date, moves in storage.query("SELECT date, moves FROM tray_moves WHERE date <= ?", str(last)):
            is_earlier = date < str(first)
            for holder, pack, out, back in json.loads(moves):
                found = as_written.get((*holder, pack)) or balance(TrayHolder(*holder), pack)
                if is_earlier:
                    found.earlier += out - back
                else:
                    found.out += out
                    found.back += back
    except BAD_CELL as error:
        raise damaged(storage.path) from error
    return sorted(balances.values(), key=lambda each: (not each.holder.is_carrier, -each.held, each.holder.name))
