"""How a search divides its budget. Everything follows from the problem's shape and the steps that there are to spend.

Temperatures are in units of the cost of a typical hop: see `Search.calibrate`.
"""

import math
from dataclasses import dataclass

import numpy as np

HOT, WARM, COLD = 1.4, 0.1, 0.025
FIRST_COOLING_SHARE = 0.025
POOL_SHARE = 0.07  # The most time for one recombination.
POLISH_SHARE = 0.007
WHOLE_SHARE = 0.5  # Until then no node is split for want of room: a rough plan's needless splits are hard to undo.

_ROUNDS = 8  # The fewest in a cooling. Between rounds the regions are cut anew and the best plan is shown.
_ROUND_STEPS = 100  # The most for each customer.
_TRIAL_CUSTOMERS = 250
_SCARCE, _AMPLE = 12.0, 26.0  # Steps for each pair of customers, in a problem the size of one trial.
_LARGEST_REGION, _SMALLEST_REGION = 1200, 180


@dataclass(frozen=True)
class Schedule:
    """When each stage of a search ends, as a share of the budget, and how hot it is."""

    seed_plans: int  # How many plans are annealed from `hottest` to WARM.
    hottest: float
    seed_plans_end: float
    initial_population_end: float  # Until then, copies of the seed plans cool apart.
    reheat: tuple[float, float]  # The range of a trial's first temperature.
    recombinations: tuple[float, ...]  # When the route pool is recombined.


def schedule_for(customers: int, mixed_fleet: bool, steps: float) -> Schedule:
    """Divide a budget of this many steps between the stages.

    With steps to spare, independent plans and their evolution pay. Without, one slow cooling does better. So it does
    in a problem larger than one trial, and with a mixed fleet, whose mix freezes early in a quick cooling.
    """
    per_pair = steps / customers**2
    richness = per_pair * _TRIAL_CUSTOMERS / customers / (2 if mixed_fleet else 1)
    plenty = float(np.clip(math.log(richness / _SCARCE) / math.log(_AMPLE / _SCARCE), 0, 1))

    def between(scarce: float, ample: float) -> float:
        return scarce + plenty * (ample - scarce)

    seed_plans_end = between(0.77, 0.25)
    initial_population_end = seed_plans_end + between(0.1, 0.05)
    return Schedule(
        seed_plans=round(between(1, 4)),
        hottest=HOT * float(np.clip(per_pair**0.4, 0.35, 1)),
        seed_plans_end=seed_plans_end,
        initial_population_end=initial_population_end,
        reheat=(between(0.08, 0.7), between(0.25, 1.2)),
        recombinations=tuple(np.linspace(0.92, initial_population_end + 0.15, 1 + round(2 * plenty))[::-1].tolist()),
    )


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


def trial_size(customers: int, steps: float) -> int:
    """The customers in a trial's region: no more than its steps can search well."""
    return min(customers, _TRIAL_CUSTOMERS, max(40, int(steps / 150)))


def trial_steps(customers: int) -> int:
    """The most steps that a trial is given."""
    return 200 + 2 * min(customers, _TRIAL_CUSTOMERS) ** 2
