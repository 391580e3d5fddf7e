"""Matching a carrier's invoice lines to the trucks of its issued plans. docs/settling.md states the method."""

import datetime
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum, StrEnum
from functools import lru_cache, partial
from typing import NamedTuple

from ridedesk.model.dispatch import Invoice
from ridedesk.model.plan import Vehicle
from ridedesk.model.records import name_key
from ridedesk.model.satang import to_satang

_NEAR_DAYS = (-1, 1, -2, 2, -3, 3)  # Where a line with a wrong date may belong, the likeliest first.
_PLATE = re.compile(r"\d?[^\W\d]{1,3}\d{2,4}(?!\d)|\d{6}")


class TruckCost(NamedTuple):
    """One truck of a revision. `expected_satang` is `issued_satang`, with the km and extras of the date's closing."""

    vehicle: Vehicle
    label: str
    kind: str
    plate: str
    driver: str
    trips: int
    issued_satang: int
    expected_satang: int
    route: str = ""


class Cause(StrEnum):
    """The likely cause of a difference between an invoice and the plans."""

    NOT_IN_PLAN = "not_in_plan"
    NOT_BILLED = "not_billed"
    BILLED_TWICE = "billed_twice"
    OTHER_DATE = "other_date"
    FUEL_PRICE = "fuel_price"
    BAND = "band"
    CONTRACT = "contract"
    DROPS = "drops"
    FAILED_DELIVERY = "failed_delivery"
    KM = "km"
    EXTRAS = "extras"
    ROUNDING = "rounding"
    UNKNOWN = "unknown"


@dataclass
class SettledRow:
    """An issued truck with the lines that bill it, or lines that no truck has.

    Lines that name no truck stand for the `covered` trucks together. `reason` says the `cause` with its figures.
    """

    date: datetime.date
    truck: TruckCost | None = None
    lines: list[Invoice] = field(default_factory=list)
    covered: Sequence[TruckCost] = ()
    is_date_billed: bool = False
    cause: Cause | None = None
    reason: str = ""

    @property
    def expected_satang(self) -> int:
        return self.truck.expected_satang if self.truck else sum(each.expected_satang for each in self.covered)

    @property
    def billed_satang(self) -> int | None:
        return _satang(self.lines) if self.lines else None

    @property
    def difference_satang(self) -> int | None:
        """How much more was billed than expected, or None until something of the date is billed."""
        return _satang(self.lines) - self.expected_satang if self.is_date_billed else None


class _Naming(IntEnum):
    """How surely a line's text stands for a truck."""

    OTHER = 0  # It has a plate, and the truck has another.
    UNKNOWN = 1
    KIND = 2
    OWN = 3


def match_lines(
    trucks: Mapping[datetime.date, Sequence[TruckCost]], lines: Iterable[Invoice]
) -> dict[datetime.date, list[SettledRow]]:
    """Each date's rows, for one carrier. Every truck and every line is in exactly one row."""
    dates = _Matcher(trucks, list(lines)).rows
    for rows in dates.values():
        for row in rows if any(each.lines for each in rows) else ():
            row.is_date_billed = True
    return dates


class _Matcher:
    """Gives the lines to trucks in rounds, the surest matches first."""

    def __init__(self, trucks: Mapping[datetime.date, Sequence[TruckCost]], lines: list[Invoice]) -> None:
        self.rows = {date: [SettledRow(date, truck) for truck in its] for date, its in trucks.items()}
        self._left: dict[tuple[datetime.date, str], list[Invoice]] = defaultdict(list)
        for line in lines:
            self._left[line.date, _key(line.truck)].append(line)
        self._billed = [min(each.date for each in lines), max(each.date for each in lines)] if lines else []
        self._round(lambda date, text: self._by_amount(date, text, date, _Naming.OWN))
        for least in (_Naming.KIND, _Naming.UNKNOWN, _Naming.OTHER):
            self._round(partial(self._by_amount_alone, least=least))
        for days in _NEAR_DAYS:
            self._round(partial(self._on_other_date, days=days))
        for step in (self._by_name, self._by_nearest_amount, self._as_rows_of_their_own):
            self._round(step)

    def _round(self, step: Callable[[datetime.date, str], None]) -> None:
        for date, text in sorted((key for key, lines in self._left.items() if lines), key=_named_first):
            step(date, text)

    def _named(self, date: datetime.date, text: str, least: _Naming) -> list[SettledRow]:
        return [row for row in self.rows.get(date, ()) if row.truck and _naming(text, row.truck) >= least]

    def _give(self, row: SettledRow, date: datetime.date, text: str, lines: Sequence[Invoice]) -> None:
        for line in list(lines):
            row.lines.append(line)
            self._left[date, text].remove(line)

    def _by_amount(self, date: datetime.date, text: str, on: datetime.date, least: _Naming) -> None:
        """Give the text's lines together, or else one of them, to each unbilled truck that they bill exactly."""
        left = self._left[date, text]
        for row in self._named(on, text, least):
            groups = [left, *([line] for line in left)] if left and not row.lines else []
            if exact := next((group for group in groups if _satang(group) == row.expected_satang), None):
                self._give(row, date, text, exact)

    def _by_amount_alone(self, date: datetime.date, text: str, least: _Naming) -> None:
        is_whole_date = not text and len(self._left[date, text]) == 1
        if not is_whole_date and not self._named(date, text, _Naming.OWN):
            self._by_amount(date, text, date, least)

    def _on_other_date(self, date: datetime.date, text: str, days: int) -> None:
        """A line may be under a wrong date. A repeat is not moved to a date that the invoice does not reach."""
        other = date + datetime.timedelta(days)
        own = self._named(date, text, _Naming.OWN) or self._named(date, text, _Naming.KIND)
        is_repeat = bool(own) and all(row.lines for row in own)
        is_reached = self._billed[0] <= other <= self._billed[1]
        if own and not is_repeat and self._has_own_line(other, text):
            return
        if text and (is_reached or not own or (days < 0 and not is_repeat)):
            self._by_amount(date, text, other, _Naming.KIND if own else _Naming.UNKNOWN)

    def _has_own_line(self, date: datetime.date, text: str) -> bool:
        """Whether the date has a line of this text still to give, which bills no near date's truck exactly."""
        near = (self._named(date + datetime.timedelta(days), text, _Naming.KIND) for days in _NEAR_DAYS)
        amounts = {row.expected_satang for rows in near for row in rows if not row.lines}
        left = self._left.get((date, text), [])
        return bool(left) and amounts.isdisjoint([_satang(left), *(to_satang(line.amount) for line in left)])

    def _by_name(self, date: datetime.date, text: str) -> None:
        if rows := self._named(date, text, _Naming.OWN):
            self._give_each(date, text, rows)

    def _by_nearest_amount(self, date: datetime.date, text: str) -> None:
        """A kind of truck may be any of that kind. Any other text is one truck, which the plan may know by no name."""
        left = self._left[date, text]
        if rows := self._named(date, text, _Naming.KIND):
            self._give_each(date, text, rows)
        elif text and (free := [row for row in self._named(date, text, _Naming.UNKNOWN) if not row.lines]):
            self._give(min(free, key=lambda row: abs(row.expected_satang - _satang(left))), date, text, left)
        elif text:
            same = [row for row in self.rows.get(date, ()) if any(_key(each.truck) == text for each in row.lines)]
            self._give_each(date, text, same)

    def _give_each(self, date: datetime.date, text: str, rows: Sequence[SettledRow]) -> None:
        """Give each line, the largest first, to the truck whose unbilled amount is nearest to it."""
        for line in sorted(self._left[date, text], key=lambda line: -line.amount) if rows else ():
            satang = to_satang(line.amount)
            unpaid = [row for row in rows if _satang(row.lines) < row.expected_satang]
            repeated = [row for row in rows if any(each.amount == line.amount for each in row.lines)]
            nearest = min(
                unpaid or repeated or rows, key=lambda row: abs(row.expected_satang - _satang(row.lines) - satang)
            )
            self._give(nearest, date, text, [line])

    def _as_rows_of_their_own(self, date: datetime.date, text: str) -> None:
        rows = self.rows.setdefault(date, [])
        free = [] if text else [row for row in rows if row.truck and not row.lines]
        if len(free) != 1:
            rows[:] = [row for row in rows if text or row.lines]
            rows.append(SettledRow(date, covered=[row.truck for row in free if row.truck]))
        self._give(free[0] if len(free) == 1 else rows[-1], date, text, self._left[date, text])


def _named_first(key: tuple[datetime.date, str]) -> tuple[bool, datetime.date]:
    return not key[1], key[0]


def _satang(lines: Iterable[Invoice]) -> int:
    return sum(to_satang(line.amount) for line in lines)


@lru_cache(maxsize=4096)
def _key(text: str) -> str:
    """A truck's name without its spacing and punctuation, so that "บท-1234" is "บท 1234"."""
    return re.sub(r"[\s.,/()#_–-]", "", name_key(text))


def _naming(text: str, truck: TruckCost) -> _Naming:
    plate = _PLATE.search(_key(truck.plate))
    if text and text in map(_key, (truck.label, truck.plate, truck.driver, truck.route)):
        return _Naming.OWN
    if plate and (plate[0] in text or (len(text) > 2 and text == re.split(r"\D", plate[0])[-1])):
        return _Naming.OWN  # With its province, or only its last digits.
    if text == _key(truck.kind):
        return _Naming.KIND
    return _Naming.OTHER if plate and _PLATE.search(text) else _Naming.UNKNOWN
