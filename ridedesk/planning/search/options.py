"""What a run of the optimiser is asked for, and what it reports. Importing this does not load the engine."""

from dataclasses import dataclass
from enum import Enum, StrEnum, auto

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.plan import Plan

MAX_DATES = 14  # That are planned as one.


class Replan(StrEnum):
    AFRESH = "afresh"  # The old plan is forgotten, with its locks and pins.
    IMPROVE = "improve"  # Locked routes and pinned orders stay; all else may move.
    FIT_NEW = "fit-new"  # Every planned order also stays on its truck.


class Effort(StrEnum):
    QUICK = "quick"
    NORMAL = "normal"
    THOROUGH = "thorough"


class Algorithm(StrEnum):
    RIDE = "ride"  # The default engine. The rest are the paper's, as printed.
    RIDE_PUBLISHED = "ride-published"
    DE = "de"
    GA = "ga"
    PSO = "pso"
    EXACT = "exact"


@dataclass(frozen=True)
class RunOptions:
    """The settings of a run. With neither `seconds` nor `generations`, the search ends itself according to `effort`.

    `None` leaves a value to the algorithm. `parameters_of` says which of those after `workers` each one takes.
    """

    effort: Effort = Effort.NORMAL
    seconds: float | None = None
    generations: int | None = None
    seed: int = 1
    workers: int | None = None
    population: int | None = None
    scale_factor: float | None = None  # F: the share of a difference between two plans that mutation adds to a third.
    crossover_rate: float | None = None  # CR: the chance that a part of the mutant passes to the trial.
    stagnation: int | None = None  # RI: generations with no better plan before a re-initialisation.
    renewed_share: float | None = None  # Ps: the chance that a vector is re-initialised.
    moved_share: float | None = None  # The largest k of the k-variable move, as a share of the customers.
    extra_moves: bool = False  # Swap, insert and 2-opt.
    literal: bool = False  # The slow, word-for-word reading of Algorithm 2 or of the exact model.
    algorithm: Algorithm = Algorithm.RIDE


_SHARE = 0, 1
_SWARM = {"population": (4, 1000)}
_GENETIC = _SWARM | {"crossover_rate": _SHARE}
_DIFFERENTIAL = _GENETIC | {"scale_factor": (0, 10)}
_STAGNATION = {"stagnation": (1, 100_000)}
_PUBLISHED = dict.fromkeys(("renewed_share", "moved_share", "extra_moves", "literal"), _SHARE)
_RANGES = {
    Algorithm.RIDE: {"population": (3, 50), "scale_factor": _SHARE, "crossover_rate": _SHARE} | _STAGNATION,
    Algorithm.RIDE_PUBLISHED: _DIFFERENTIAL | _STAGNATION | _PUBLISHED,
    Algorithm.DE: _DIFFERENTIAL,
    Algorithm.GA: _GENETIC,
    Algorithm.PSO: _SWARM,
    Algorithm.EXACT: {"literal": _SHARE},
}
PARAMETERS = tuple(_RANGES[Algorithm.RIDE_PUBLISHED])


def parameters_of(algorithm: Algorithm) -> dict[str, tuple[int, int]]:
    """The fields of `RunOptions` that tune this algorithm, each with its least and its greatest value."""
    return _RANGES[algorithm]


def check_parameters(options: RunOptions) -> None:
    ranges, algorithm = parameters_of(options.algorithm), algorithm_name(options.algorithm)
    for field in PARAMETERS:
        value, name = getattr(options, field), field.replace("_", "-")
        if value is None or value is False:
            continue
        if field not in ranges:
            raise UserError(tr("{algorithm} has no setting called {name}.").format(algorithm=algorithm, name=name))
        least, most = ranges[field]
        if not least <= value <= most:
            message = tr("For {algorithm}, {name} must be from {least} to {most}.")
            raise UserError(message.format(algorithm=algorithm, name=name, least=least, most=most))


def algorithm_name(algorithm: Algorithm) -> str:
    names = {
        Algorithm.RIDE: tr("Default engine"),
        Algorithm.RIDE_PUBLISHED: tr("RI-DE as printed"),
        Algorithm.EXACT: tr("Exact model"),
    }
    return names.get(algorithm, algorithm.upper())


class Stage(Enum):
    COMPILING = auto()
    SEARCHING = auto()
    COMPARING = auto()  # A week's dates are being planned one by one.


@dataclass(frozen=True)
class Progress:
    """A report from a running search. `done` runs from 0 to 1. `plan` is set only when the best plan has changed."""

    stage: Stage
    seconds: float = 0.0
    done: float = 0.0
    generation: int = 0
    best_cost: float = 0.0
    mean_cost: float = 0.0
    unserved: int = 0
    reinitialised: bool = False
    plan: Plan | None = None
    verdict: str = ""  # In the exact model's last report: whether the plan is proven optimal, or else the bound.
