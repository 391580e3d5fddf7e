"""Learning from driven legs how far a source's times are out."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from ridedesk.geography.sources import DayDistances
from ridedesk.model.day import Day
from ridedesk.model.driving import ComparedLeg, Correction, DrivenLeg, Lesson

LEAST_LEGS = 5  # Among fewer, a wild entry cannot be told from the rest.

_CREDIBLE = 10  # No traffic makes a leg this many times as long, or as short, as was planned.
_WILD_RATIO = 1.5, 4.0  # A leg this far from the others is never wild, and one this far always is.
_WILD_DEVIATIONS = 4.5  # In median deviations: three standard ones.
_ADDED_MIN = np.arange(0.0, 20.5, 0.5)  # The constants that are tried, in the source's minutes.
_DOUBT_PER_MIN = 0.02  # Where the legs are all of one length, this prefers a factor to a constant.


def learn(day: Day, driven: Sequence[DrivenLeg]) -> Lesson:
    """Compare the legs with the day's source, which must have no correction. Of roads, only the kept ones count."""
    source = DayDistances(day)
    timed = [(leg, (leg.places[0], leg.places[1])) for leg in driven if leg.minutes and len(set(leg.places)) == 2]
    unmeasured = frozenset(
        pair for _, pair in timed if day.on_roads and pair not in day.kept_roads.legs and not source.is_in_table(*pair)
    )
    timed = [(leg, pair) for leg, pair in timed if pair not in unmeasured and 0 < source.leg(*pair).seconds < math.inf]
    lengths = [
        (source.leg(*pair).km, leg.km)
        for leg, pair in timed
        if leg.km and not (day.on_roads or source.is_in_table(*pair))
    ]
    km_factor = _km_factor(*np.array(lengths).reshape(-1, 2).T)
    source = DayDistances(replace(day, correction=Correction(km_factor=km_factor)))
    planned = np.array([source.leg(*pair).seconds / 60 for _, pair in timed])
    taken = np.array([leg.minutes for leg, _ in timed], float)
    added_min, wild = _added_and_wild(planned, taken)
    correction = Correction()
    if (~wild).sum() >= LEAST_LEGS:
        factor = _factor(planned[~wild] + added_min, taken[~wild])
        correction = Correction(factor, round(factor * added_min, 1), km_factor, day.times_source)
    compared = map(ComparedLeg, (leg for leg, _ in timed), planned.tolist(), taken.tolist(), wild.tolist())
    return Lesson(correction, tuple(compared), unmeasured)


def _added_and_wild(planned: NDArray[np.float64], taken: NDArray[np.float64]) -> tuple[float, NDArray[np.bool_]]:
    """The constant that makes `taken` most nearly proportional to `planned`, and the legs that are far from that.

    It goes by medians of the ratios' logarithms, which a few wild entries do not move.
    """
    credible = (taken < _CREDIBLE * (planned + _ADDED_MIN.mean())) & (planned < _CREDIBLE * taken)
    if credible.sum() < LEAST_LEGS:
        return 0.0, ~credible
    ratios = np.log(taken / (planned + _ADDED_MIN[:, None]))
    deviations = abs(ratios - np.median(ratios[:, credible], axis=1, keepdims=True))
    misfit = np.minimum(deviations[:, credible], math.log(_WILD_RATIO[1])).sum(axis=1)
    best = int((misfit + _DOUBT_PER_MIN * _ADDED_MIN).argmin())
    return float(_ADDED_MIN[best]), ~credible | _are_wild(deviations[best])


def _km_factor(planned: NDArray[np.float64], driven: NDArray[np.float64]) -> float:
    ratios = np.log(driven / planned)
    credible = abs(ratios) < math.log(_WILD_RATIO[1])
    if credible.sum() < LEAST_LEGS:
        return 1.0
    usual = credible & ~_are_wild(abs(ratios - np.median(ratios[credible])))
    return _factor(planned[usual], driven[usual]) if usual.sum() >= LEAST_LEGS else 1.0


def _are_wild(deviations: NDArray[np.float64]) -> NDArray[np.bool_]:
    wild: NDArray[np.bool_] = deviations > np.clip(_WILD_DEVIATIONS * np.median(deviations), *np.log(_WILD_RATIO))
    return wild


def _factor(planned: NDArray[np.float64], driven: NDArray[np.float64]) -> float:
    """The factor that makes the totals agree, since a route feels its total. No one leg may sway it.

    So the slowest and the quickest tenth of the legs count as if they were the next ones in.
    """
    ratios = driven / planned
    return round(float(np.average(np.clip(ratios, *np.percentile(ratios, [10, 90])), weights=planned)), 2)
