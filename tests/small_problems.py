"""Small problems for the tests of the paper's algorithms."""

import threading

import numpy as np

from engine.problem import Problem
from ridedesk.planning.search import algorithms
from ridedesk.planning.search.options import RunOptions

# Two depots, each with two vehicles of 10. Its optimum is 48: two customers of each depot share a route of 12.
CORDEAU = """2 2 6 2
0 10
0 10
1 3 0 0 5 1 2 1 2
2 3 4 0 5 1 2 1 2
3 -6 0 0 10 1 2 1 2
4 103 0 0 5 1 2 1 2
5 103 4 0 5 1 2 1 2
6 94 0 0 10 1 2 1 2
7 0 0 0 0 0 0
8 100 0 0 0 0 0
"""


def problem_at(depots, customers, demands, types, service=0.0, **more):
    xy = np.array([*depots, *customers], float)
    legs = np.linalg.norm(xy[:, None] - xy, axis=2)
    demand = np.r_[np.zeros(len(depots)), demands][:, None]
    return Problem(len(depots), types, legs, legs, demand, np.full(len(xy), service), **more)


def searched(problem, algorithm, report=lambda _: None, stop=None, **options):
    options = RunOptions(algorithm=algorithm, **options)
    algorithms.check(problem, options)
    return algorithms.search(problem, options, report, stop or threading.Event())
