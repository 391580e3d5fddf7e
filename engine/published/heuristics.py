"""RI-DE, and the three baselines that share its decoder: DE, GA and PSO."""

from abc import ABC, abstractmethod
from collections.abc import Callable

import numpy as np

from engine.problem import Array
from engine.published.decoding import Decoder, Vectors
from engine.published.kernels import operators
from engine.published.parameters import Parameters

_LARGEST_KEY = 2.0**500
_INERTIA, _PULL = 0.7298, 1.49618  # The usual constriction values.


class Heuristic(ABC):
    """A population of key vectors, advanced one generation at a time.

    The best vector so far is always in `vectors`. A long generation calls `go_on`, and ends early if told to.
    """

    def __init__(self, decoder: Decoder, parameters: Parameters, seed: int, go_on: Callable[[], bool]) -> None:
        self._decoder, self._parameters, self._go_on = decoder, parameters, go_on
        self._rng = np.random.default_rng(seed)
        self._size, self._customers = self._shape = parameters.population, decoder.customers
        self.vectors = decoder.price(self._rng.random(self._shape))
        self.stalled = 0  # NI: generations since the best improved.

    @property
    def best(self) -> int:
        return int(self.vectors.ranking[0])

    @property
    def begins_reinitialising(self) -> bool:
        return False

    def advance(self) -> None:
        before = self.vectors.rank(self.best)
        self._breed()
        left_out, cost = self.vectors.rank(self.best)
        self.stalled = 0 if (left_out, cost * (1 + 1e-12)) < before else self.stalled + 1

    @abstractmethod
    def _breed(self) -> None: ...


class DifferentialEvolution(Heuristic):
    """Algorithm 1."""

    def _breed(self) -> None:
        self.vectors.take_no_worse(self._trials(np.zeros(self._size, bool)))

    def _trials(self, renewed: Array) -> Vectors:
        keys, rng = self.vectors.keys, self._rng
        if np.abs(keys).max() > _LARGEST_KEY:  # With F = 2 keys grow without end. Scaling them all keeps every order.
            keys /= _LARGEST_KEY**0.5
        donors = rng.random((self._size, self._size - 1)).argsort()[:, :3].copy()
        donors += donors >= np.arange(self._size)[:, None]
        trials = np.empty(self._shape)
        trials[renewed] = rng.random((renewed.sum(), self._customers))
        operators.mutate(keys, donors, float(self._parameters.scale_factor), renewed, self.best, trials)
        forced = rng.integers(self._customers, size=self._size)
        operators.cross(keys, trials, rng.random(self._shape), float(self._parameters.crossover_rate), forced)
        return self._decoder.price(trials)


class ReinitialisingEvolution(DifferentialEvolution):
    """Algorithm 2."""

    @property
    def begins_reinitialising(self) -> bool:
        return self.stalled == self._parameters.stagnation

    def _breed(self) -> None:
        parameters = self._parameters
        chance = parameters.renewed_share if self.stalled >= parameters.stagnation else 0.0
        trials = self._trials(self._rng.random(self._size) < chance)
        for _ in range(self._customers if parameters.literal else 1):
            trials.take_no_worse(self._k_moved(trials.keys.copy()))
            for move in (operators.SWAP, operators.INSERT, operators.TWO_OPT) if parameters.extra_moves else ():
                trials.take_no_worse(self._rearranged(trials.keys.copy(), move))
            if not self._go_on():
                break
        self.vectors.take_no_worse(trials)

    def _k_moved(self, keys: Array) -> Vectors:
        least = min(2, self._customers)
        most = max(least, round(self._parameters.moved_share * self._customers))
        counts = self._rng.integers(least, most + 1, self._size)
        operators.k_variable_move(keys, self._rng.random(self._shape).argsort(), counts)
        return self._decoder.price(keys)

    def _rearranged(self, keys: Array, move: int) -> Vectors:
        """The vectors after a swap, insert or 2-opt move within one depot's sequence."""
        depots = self._decoder.nearest_depot
        sequences = np.lexsort((keys, np.broadcast_to(depots, self._shape)))
        in_order, here = np.sort(depots), self._rng.integers(self._customers, size=self._size)
        first, after = (np.searchsorted(in_order, in_order[here], side) for side in ("left", "right"))
        operators.rearrange(keys, sequences, np.c_[here, self._rng.integers(first, after)], move)
        return self._decoder.price(keys)


class GeneticAlgorithm(Heuristic):
    """Tournaments of two, uniform crossover with chance CR, one key in D drawn afresh, and the best vector kept."""

    def _breed(self) -> None:
        keys, ranking, rng = self.vectors.keys, self.vectors.ranking, self._rng
        mothers, fathers = keys[ranking[rng.integers(self._size, size=(2, 2, self._size)).min(axis=0)]]
        crossed = rng.random((self._size, 1)) < self._parameters.crossover_rate
        children = np.where(crossed & (rng.random(self._shape) < 0.5), fathers, mothers)
        mutated = rng.random(self._shape) < 1 / self._customers
        children[mutated] = rng.random(mutated.sum())
        children[0] = keys[ranking[0]]
        self.vectors = self._decoder.price(children)


class ParticleSwarm(Heuristic):
    """The whole swarm follows one leader. `vectors` holds each particle's own best."""

    def __init__(self, decoder: Decoder, parameters: Parameters, seed: int, go_on: Callable[[], bool]) -> None:
        super().__init__(decoder, parameters, seed, go_on)
        self._positions = self.vectors.keys.copy()
        self._velocities = np.zeros(self._shape)

    def _breed(self) -> None:
        bests, (own, social) = self.vectors.keys, _PULL * self._rng.random((2, *self._shape))
        pull = own * (bests - self._positions) + social * (bests[self.best] - self._positions)
        self._velocities = np.clip(_INERTIA * self._velocities + pull, -1, 1)
        self._positions += self._velocities
        self.vectors.take_no_worse(self._decoder.price(self._positions))
