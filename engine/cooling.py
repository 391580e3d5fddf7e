"""Annealing whole plans, before the evolution and after it."""

import math

from engine.regions import merged
from engine.schedule import polish_steps, regions_for, round_steps
from engine.search import Search
from engine.worker_pool import Job

_FROZEN = 1e-9  # A temperature at which no step that adds cost is accepted.
_SHARE_ROUNDING = 1e-9


def cool(search: Search, hottest: float, coldest: float, until: float) -> None:
    """Anneal every member, in rounds, until this share of the budget is spent."""
    budget, customers, members = search.budget, search.prepared.customers, len(search.population.members)
    began, parts = budget.done, regions_for(customers, math.ceil(len(search.pool.workers) / members))
    while (done := budget.done) < until and not search.finished():
        steps = min(round_steps(customers, members, budget.steps * (until - began)), budget.steps * (until - done))
        first, last = (
            search.temperature_unit * hottest * (coldest / hottest) ** ((share - began) / (until - began))
            for share in (done, done + steps / budget.steps)
        )
        _anneal_members(search, parts, steps / members, first, last)
        if done + steps / budget.steps >= until - _SHARE_ROUNDING:
            return


def polish(search: Search) -> None:
    """Give the best plan a last descent, which also settles ties such as the order of stops on a flat-rate route."""
    steps, frozen = polish_steps(search.prepared.customers, search.budget.steps), _FROZEN * search.temperature_unit
    (whole,) = search.splitter.split(search.population.best, 1)
    (result,) = search.pool.run([Job(whole, steps, frozen, frozen, hard=True)])
    if result:
        search.population.consider(result)


def _anneal_members(search: Search, parts: int, steps: float, hottest: float, coldest: float) -> None:
    """Split each member into regions, which share its steps, and put it together from their results."""
    population = search.population
    splits = [search.splitter.split(member, parts) for member in population.members]
    jobs = [
        search.job(region, steps / len(regions), hottest, coldest, member.score - region.score, keeps_latest=True)
        for member, regions in zip(population.members, splits, strict=True)
        for region in regions
    ]
    results = iter(search.run(jobs))
    for index, regions in enumerate(splits):
        member = merged([search.splitter.outcome(region, next(results)) for region in regions])
        population.members[index] = member
        population.consider(member)
        search.route_pool.add_plan(member)
