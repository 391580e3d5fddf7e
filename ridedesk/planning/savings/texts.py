"""A saving on the office's plan, and each change to it, in words."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from ridedesk.language import plural, tr
from ridedesk.model.formats import money_text
from ridedesk.model.load import capacity_of
from ridedesk.model.schedule import RouteSchedule
from ridedesk.planning.savings.changes import PlanChange
from ridedesk.planning.savings.comparison import OfficeComparison, Totals

_SHOPS_NAMED = 4


def saving_lines(found: OfficeComparison | None) -> list[str]:
    """The saving, with all that must be said beside it."""
    return [saving_sentence(found), *caveats(found)] if found else []


def saving_sentence(found: OfficeComparison) -> str:
    """Such as "RideDesk's plan saves 1,240 THB (12.1%) on the office's: 2 trucks fewer, 85 km less."."""
    if not found.is_fair:
        one = tr("No saving is claimed: RideDesk's plan leaves out {n} order that the office's delivers.")
        many = tr("No saving is claimed: RideDesk's plan leaves out {n} orders that the office's delivers.")
        return plural(found.dropped, one, many)
    if found.amount > 0:
        message = tr("RideDesk's plan saves {amount} ({share:.1%}) on the office's: {difference}.")
    elif found.amount < 0:
        message = tr("RideDesk's plan costs {amount} ({share:.1%}) more than the office's: {difference}.")
    else:
        message = tr("RideDesk's plan costs the same as the office's: {difference}.")
    amount = money_text(abs(found.amount), found.currency)
    difference = difference_text(found.office, found.searched, over_dates=len(found.office_days) > 1)
    return message.format(amount=amount, share=abs(found.share), difference=difference)


def difference_text(before: Totals, after: Totals, *, over_dates: bool = False) -> str:
    """Such as "2 trucks fewer, 85 km less". Over several dates it counts truck-days, since the fleet is no smaller."""
    trucks, km = before.trucks - after.trucks, round(before.km) - round(after.km)
    fewer, more = (tr("{n} truck fewer"), tr("{n} trucks fewer")), (tr("{n} truck more"), tr("{n} trucks more"))
    if over_dates:
        fewer = tr("{n} truck-day fewer"), tr("{n} truck-days fewer")
        more = tr("{n} truck-day more"), tr("{n} truck-days more")
    of_trucks = plural(abs(trucks), *(fewer if trucks > 0 else more)) if trucks else tr("as many trucks")
    of_km = tr("{km:,} km less") if km > 0 else tr("{km:,} km more") if km else tr("the same km")
    return f"{of_trucks}, {of_km.format(km=abs(km))}"


def caveats(found: OfficeComparison) -> list[str]:
    """Each way in which the two plans are not alike."""
    old, new = found.office.broken_rules, found.searched.broken_rules
    lines = []
    if new:
        lines.append(
            tr("Broken rules: {office:,} in the office's plan, {searched:,} in RideDesk's.").format(
                office=old, searched=new
            )
        )
    elif old:
        one = tr("The office's plan breaks {n} rule that RideDesk's keeps.")
        lines.append(plural(old, one, tr("The office's plan breaks {n} rules that RideDesk's keeps.")))
    if found.added:
        one = tr("{n} order is on none of the office's routes, so it is left out of both prices.")
        many = tr("{n} orders are on none of the office's routes, so they are left out of both prices.")
        lines.append(plural(found.added, one, many))
    return lines


def change_title(change: PlanChange) -> str:
    """Such as "Red and Blue become one route"."""
    names = [_name(old) for old, _ in change.routes]
    gone = [_name(old) for old, new in change.routes if new is None]
    staying = [name for name in names if name not in gone]
    if len(names) == 1:
        ((old, new),) = change.routes
        assert new is not None
        if new.kind.uid == old.kind.uid:
            return tr("{route} calls in a better order").format(route=names[0])
        is_smaller = new.kind.name != old.kind.name and capacity_of(new.kind) < capacity_of(old.kind)
        message = tr("{route} goes on a smaller truck") if is_smaller else tr("{route} goes on a cheaper truck")
        return message.format(route=names[0])
    if gone and len(staying) <= 1:
        return tr("{routes} become one route").format(routes=_listed(names))
    if gone:
        return tr("The shops of {routes} go to {others}").format(routes=_listed(gone), others=_listed(staying))
    if len(moves := _moves(change)) == 1:
        (((start, end), shops),) = moves.items()
        one, many = tr("{n} shop moves from {start} to {end}"), tr("{n} shops move from {start} to {end}")
        return plural(len(shops), one, many).format(start=start, end=end)
    return tr("Shops move between {routes}").format(routes=_listed(names))


def change_details(change: PlanChange) -> Iterator[str]:
    """What the office would have to do: the shops that move, and the trucks that change."""
    for (start, end), shops in _moves(change).items():
        more = tr(" and {count:,} more").format(count=len(shops) - _SHOPS_NAMED) if shops[_SHOPS_NAMED:] else ""
        message = tr("From {start} to {end}: {shops}")
        yield message.format(start=start, end=end, shops=", ".join(shops[:_SHOPS_NAMED]) + more)
    for old, new in change.routes:
        if new and new.kind.uid != old.kind.uid:
            message = tr("{route}: {new} in place of {old}")
            yield message.format(route=_name(old), new=_truck(new, old), old=_truck(old, new))
        if (
            new
            and _order_of(old, new) != _order_of(new, old)
            and len(change.routes) + (new.kind.uid != old.kind.uid) > 1
        ):
            yield tr("{route} calls in another order").format(route=_name(old))


def change_effect(change: PlanChange) -> str:
    """Such as "1 truck fewer, 32 km less"."""
    before, after = zip(*change.routes, strict=True)
    return difference_text(Totals.of(before), Totals.of(filter(None, after)))


def _name(route: RouteSchedule) -> str:
    return route.name or route.label


def _truck(route: RouteSchedule, other: RouteSchedule) -> str:
    """The kind of truck, with whatever tells it from the other's."""
    own, others = ((each.kind.carrier, each.kind.depot) for each in (route, other))
    apart = [text for text, theirs in zip(own, others, strict=True) if text and text != theirs]
    return f"{route.kind.name} ({', '.join(apart)})" if apart else route.kind.name


def _order_of(route: RouteSchedule, other: RouteSchedule) -> list[str]:
    """The shops that both routes have, in this one's order."""
    shared = {stop.customer for stop in other.stops()}
    return list(dict.fromkeys(stop.customer for stop in route.stops() if stop.customer in shared))


def _moves(change: PlanChange) -> dict[tuple[str, str], list[str]]:
    """The shops that move, by the routes that they leave and join."""
    was_on = {each.part: _name(old) for old, _ in change.routes for stop in old.stops() for each in stop.deliveries}
    moves: dict[tuple[str, str], dict[str, None]] = defaultdict(dict)
    for old, new in change.routes:
        for each in (each for stop in (new.stops() if new else ()) for each in stop.deliveries):
            if (start := was_on.get(each.part, _name(old))) != _name(old):
                moves[start, _name(old)][each.order.customer] = None
    return {routes: list(shops) for routes, shops in moves.items()}


def _listed(names: Iterable[str]) -> str:
    *first, last = names
    return tr("{first} and {last}").format(first=", ".join(first), last=last) if first else last
