"""How a search divides its budget. Everything follows from the problem's shape and the steps that there are to spend.

Temperatures are in units of the cost of a typical hop: see `Search.calibrate`.
"""

import math
from dataclasses import dataclass

import numpy as np

from engine.kernels.arrays import Data

HOT, WARM, COLD = 1.4, 0.1, 0.025
FIRST_COOLING_SHARE = 0.025
POOL_SHARE = 0.07  # The most time for one recombination.
POLISH_SHARE = 0.007
WHOLE_SHARE = 0.3  # Until then no node is split for want of room: a rough plan's needless splits are hard to undo.
LARGE = 1500  # Customers. From here up, a search is always short of steps.

_ROUNDS = 8  # The fewest in a cooling. Between rounds the regions are cut anew and the best plan is shown.
_ROUND_STEPS = 100  # The most for each customer.
_TRIAL_CUSTOMERS = 250
_SCARCE, _AMPLE = 12.0, 26.0  # Steps for each pair of customers, in a problem the size of one trial.
_SEED_PLAN_STEPS = 400  # Of the whole budget, for each customer, that buy one more seed plan where trucks differ.
_FEWEST_TRIAL_STEPS = 3000
_TIMED_HEAT, _MIXED_HEAT, _LARGE_HEAT = 1.8, 0.6, 0.6  # Factors on the temperatures: see `_heat`.
_STOCKED_HEAT = 0.4  # A factor on the first temperature, where steps are too few to find an allocation of stock again.
_LARGEST_REGION, _SMALLEST_REGION = 3000, 180


@dataclass(frozen=True)
class Schedule:
    """When each stage of a search ends, as a share of the budget, and how hot it is."""

    seed_plans: int  # How many plans are annealed from `hottest` to `warm`.
    hottest: float
    warm: float
    cold: float  # Where every cooling ends, a trial's too.
    seed_plans_end: float
    initial_population_end: float  # Until then, copies of the seed plans cool apart.
    reheat: tuple[float, float]  # The range of a trial's first temperature.
    trial_steps: float  # The most for a trial, unless the generations are given.
    customer_steps: float  # A trial's region has one customer for so many of its steps.
    leader_rate: float  # The chance that a trial's target is the best member.
    recombinations: tuple[float, ...]  # When the route pool is recombined.


def schedule_for(customers: int, data: Data, steps: float) -> Schedule:
    """Divide a budget of this many steps between the stages.

    With steps to spare, four independent plans evolve by large, hot trials. Without, the trials are small and mostly
    go to the best member, which comes from one slow cooling. Where trucks differ in price there are several coolings
    even so: each freezes early on its own mix of trucks, and mutation then brings their best districts together.
    """
    per_pair = steps / customers**2
    richness = per_pair * _TRIAL_CUSTOMERS / customers / (2 if data.rules.mixed else 1)
    plenty = float(np.clip(math.log(richness / _SCARCE) / math.log(_AMPLE / _SCARCE), 0, 1))

    def between(scarce: float, ample: float) -> float:
        return scarce + plenty * (ample - scarce)

    if _trucks_differ_in_price(data):
        seed_plans, leader_rate = float(np.clip(steps / customers / _SEED_PLAN_STEPS, 1, 4)), 0.7
        scarce_end = 0.45 if customers < LARGE else 0.6
    else:
        seed_plans, leader_rate = 1, 0.9
        scarce_end = 0.48 if customers < LARGE else 0.87
    end = between(scarce_end, 0.3)
    heat = _heat(customers, data)
    for_stock = between(_STOCKED_HEAT, 1) if data.rules.stocked else 1.0
    steps_for_trial = between(min(steps / 150, 20_000), steps / 90)
    return Schedule(
        seed_plans=round(between(1 if data.rules.stocked else seed_plans, 4)),
        hottest=heat * HOT * float(np.clip(per_pair**0.4, 0.35, 1)) * for_stock,
        warm=heat * WARM,
        cold=heat * COLD,
        seed_plans_end=0.86 * end,
        initial_population_end=end,
        reheat=(between(0.15, 0.5), between(0.7, 1.2)) if customers < LARGE else (heat * 0.08, heat * 0.3),
        trial_steps=min(max(steps_for_trial, _FEWEST_TRIAL_STEPS), trial_steps(customers)),
        customer_steps=between(70, 130),
        leader_rate=between(leader_rate, 0.2),
        recombinations=tuple(np.linspace(0.92, end + 0.15, 1 + round(2 * plenty))[::-1].tolist()),
    )


def _heat(customers: int, data: Data) -> float:
    """The factor on a search's temperatures.

    Limits on time make plans hard to leave, and need more heat. Without them, the cost of a mixed fleet overstates the
    unit. A large plan has no steps to cool from far up.
    """
    for_rules = _TIMED_HEAT if data.rules.timed else _MIXED_HEAT if data.rules.mixed else 1.0
    return for_rules * (1.0 if customers < LARGE else _LARGE_HEAT)


def _trucks_differ_in_price(data: Data) -> bool:
    """Whether a route has a choice of types, and they do not all cost the same."""
    prices = set(data.types[["fixed_cost", "distance_cost", "duration_cost"]].tolist())
    return bool(data.rules.mixed and (len(prices) > 1 or data.rules.priced))


def population_size(workers: int) -> int:
    """The fewest members, from four up, that give every worker as many. Each member costs a local search."""
    return workers * math.ceil(4 / workers)


def regions_for(customers: int, workers: int) -> int:
    """How many parts to search one plan in. Parts keep workers busy and data in the cache, but their borders cost."""
    needed = math.ceil(customers / _LARGEST_REGION)
    return max(1, min(workers * math.ceil(needed / workers), customers // _SMALLEST_REGION))


def round_steps(customers: int, members: int, cooling_steps: float) -> float:
    """The steps for one round of a cooling, over all members: enough to repay loading them, and few enough to show."""
    steps = max(cooling_steps / _ROUNDS, members * (2000 + 5 * customers))
    return min(steps, members * max(2000, _ROUND_STEPS * customers))


def polish_steps(customers: int, budget_steps: float) -> int:
    return int(min(20 * customers + 500, budget_steps * POLISH_SHARE + 100))


def trial_size(schedule: Schedule, customers: int, steps: float) -> int:
    """The customers in a trial's region: no more than its steps can search well."""
    return min(customers, _TRIAL_CUSTOMERS, max(40, int(steps / schedule.customer_steps)))


def trial_steps(customers: int) -> int:
    """The most steps that a trial is given."""
    return 200 + 2 * min(customers, _TRIAL_CUSTOMERS) ** 2
