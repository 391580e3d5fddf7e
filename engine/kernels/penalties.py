"""By how much a route breaks its limits, and its cost with the penalties for that."""

from engine.kernels.arrays import Record
from engine.kernels.jit import inlined
from engine.kernels.tariff import Totals, charge


@inlined
def excess(rules: Record, vehicle: Record, totals: Totals) -> float:
    """Lateness, plus what is over the limits on duration, distance and stops, all in units of time."""
    over = totals.warp + max(totals.duration - vehicle.max_duration, 0.0)
    over += rules.time_per_distance * (max(totals.distance - vehicle.max_distance, 0.0) + totals.overrun)
    over += rules.time_per_stop * max(totals.stops - vehicle.max_stops, 0.0)
    return float(over)


@inlined
def penalised_travel_cost(rules: Record, state: Record, vehicle: Record, totals: Totals) -> float:
    """The charge, and the penalty for all but overload."""
    penalty: float = state.time_penalty * excess(rules, vehicle, totals)
    return charge(rules, vehicle, totals) + penalty


@inlined
def penalised_cost(state: Record, route: Record) -> float:
    """What the search minimises: the cost with both penalties."""
    total: float = route.cost + state.load_penalty * route.overload + state.time_penalty * route.excess
    return total
