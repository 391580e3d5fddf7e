"""Lists that a kernel can walk round from any member."""

from collections import defaultdict
from collections.abc import Hashable, Iterable

import numpy as np

from engine.problem import Array


def rings(keys: Iterable[Hashable]) -> Array:
    """For each index, the next one with the same key, round a ring."""
    members = defaultdict(list)
    for index, key in enumerate(keys):
        members[key].append(index)
    following = np.empty(sum(map(len, members.values())), np.int32)
    for ring in members.values():
        following[ring] = ring[1:] + ring[:1]
    return following
