"""Money in whole satang (hundredths of the project's currency), so that every total is the exact sum of its parts."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from ridedesk.model.schedule import RouteSchedule
from ridedesk.model.tariff import Charge, ChargeKind

_DECIMALS = 8  # The most that a quantity or a rate is printed with.


class StatementLine(NamedTuple):
    """A charge as it is printed: `quantity` times `rate` rounds to `satang`."""

    charge: Charge
    quantity: float
    rate: float
    satang: int


def to_satang(amount: float) -> int:
    """Round an amount to the satang. Halves go up, even where a float holds one as slightly less."""
    return math.floor(100 * amount + 0.500001)


def from_satang(satang: int | None) -> float | None:
    return None if satang is None else satang / 100


def apportion(count: int, shares: Mapping[int, float]) -> dict[int, int]:
    """Divide a whole number in proportion to the shares. What is left over goes to the largest remainders."""
    whole = sum(shares.values())
    exact = {key: count * share / whole if whole else count / len(shares) for key, share in shares.items()}
    parts = {key: math.floor(amount) for key, amount in exact.items()}
    for key in sorted(exact, key=lambda key: parts[key] - exact[key])[: count - sum(parts.values())]:
        parts[key] += 1
    return parts


def statement_lines(charges: Iterable[Charge]) -> list[StatementLine]:
    """Round a route's charges for printing. The top-up and the surcharge follow from the rounded lines above them."""
    lines: list[StatementLine] = []
    exact = 0.0
    for charge in charges:
        above = sum(line.satang for line in lines)
        exact += charge.amount
        quantity, rate = charge.quantity, round(charge.rate, _DECIMALS)
        if charge.line is ChargeKind.MINIMUM:
            rate = max(0, to_satang(exact) - above) / 100
        elif charge.line is ChargeKind.SURCHARGE:
            quantity = above / 100
        satang = to_satang(quantity * rate)
        shortened = (round(quantity, decimals) for decimals in range(2, _DECIMALS))
        quantity = next((each for each in shortened if _rounds_plainly(each * rate, satang)), quantity)
        lines.append(StatementLine(charge, round(quantity, _DECIMALS), rate, satang))
    return lines


def _rounds_plainly(amount: float, satang: int) -> bool:
    """Whether an amount rounds to these satang, whichever way a half is rounded."""
    return abs(100 * amount - satang) < 0.499


def truck_satang(charges: Iterable[Charge]) -> int:
    """One truck's bill, as its carrier would add it up."""
    return sum(line.satang for line in statement_lines(charges))


def expected_satang(routes: Sequence[RouteSchedule]) -> int:
    """The total of the statement for one carrier's routes.

    A plan that was issued before routes kept their tariffs was rounded once, as a whole, and stays so.
    """
    if any(route.tariff is None for route in routes):
        return to_satang(sum(route.cost for route in routes))
    return sum(truck_satang(route.charges) for route in routes)
