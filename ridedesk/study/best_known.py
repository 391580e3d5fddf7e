"""The best known costs of benchmark instances."""

import csv
import math
import re
from pathlib import Path

import numpy as np

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.study.instances import Instance, read_text

# Customers, depots and cost. Eight of the costs have fallen since the paper's Table 8.
_CORDEAU = {
    "p01": (50, 4, 576.87),
    "p02": (50, 4, 473.53),
    "p03": (75, 5, 641.19),
    "p04": (100, 2, 1001.04),
    "p05": (100, 2, 750.03),
    "p06": (100, 3, 876.50),
    "p07": (100, 4, 881.97),
    "p08": (249, 2, 4372.78),
    "p09": (249, 3, 3858.66),
    "p10": (249, 4, 3631.11),
    "p11": (249, 5, 3546.06),
    "p12": (80, 2, 1318.95),
    "p13": (80, 2, 1318.95),
    "p14": (80, 2, 1360.12),
    "p15": (160, 4, 2505.42),
    "p16": (160, 4, 2572.23),
    "p17": (160, 4, 2709.09),
    "p18": (240, 6, 3702.85),
    "p19": (240, 6, 3827.06),
    "p20": (240, 6, 4058.07),
    "p21": (360, 9, 5474.84),
    "p22": (360, 9, 5702.16),
    "p23": (360, 9, 6078.75),
}


def best_known(instance: Instance, path: Path) -> float | None:
    """Find the best known cost in a .sol file beside the instance, or else in Cordeau's set by name and size."""
    beside = path.with_suffix(".sol")
    if beside.is_file() and (line := re.search(r"^cost:?\s+(\d+\.?\d*)", read_text(beside), re.I | re.M)):
        cost = float(line[1])
        # Some sets give their solutions in thousandths, and say so nowhere in the files.
        return (cost / 1000 if cost > _dearest_cost(instance) else cost) or None
    customers, depots, cost = _CORDEAU.get(instance.name.lower(), (0, 0, 0.0))
    return cost if (customers, depots) == (instance.problem.customers, instance.problem.depots) else None


def _dearest_cost(instance: Instance) -> float:
    """Twice the cost of a vehicle for each customer, of the dearest type. No good solution costs more."""
    problem = instance.problem
    distance, customers = problem.distance, slice(problem.depots, None)
    alone = [
        kind.fixed_cost + kind.distance_cost * (distance[kind.depot, customers] + distance[customers, kind.depot])
        for kind in problem.types
    ]
    return 2 * float(np.max(alone, axis=0).sum()) if alone else math.inf


def read_best_known(path: Path) -> dict[str, float]:
    """Read a CSV file of names and costs, with or without a heading. The names are returned in lower case."""
    costs = {}
    for number, row in enumerate(csv.reader(line[:1000] for line in read_text(path).splitlines()), 1):
        try:
            cost = float(row[1])
        except (ValueError, IndexError):
            cost = math.nan
        if 0 < cost < math.inf:
            costs[row[0].strip().lower()] = cost
        elif number > 1 and any(row):
            message = tr("{file}, row {row}: give an instance's name, a comma, and a cost above zero.")
            raise UserError(message.format(file=path, row=number))
    return costs
