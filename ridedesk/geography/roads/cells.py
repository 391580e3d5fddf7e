"""How large to make the nested cells into which OSRM divides a map.

In a table, OSRM searches the whole map from each start, but from each end only to the edge of its top-level cell
(see its many_to_many_mld.cpp). With one cell at the top, as fixed sizes leave on all but the largest maps, both
searches cover everything and meet everywhere. With very many, the searches from the starts are slow.
"""

import math

_SMALLEST = 128
_TOP_CELLS = 12  # At least. Cells come of halving, so there are up to twice as many.
_GROWTH = 8
_MOST_LEVELS = 4  # A section's cell numbers on all the levels must fit in 64 bits.


def cell_sizes(sections: int) -> list[int]:
    """The most road sections in a cell of each level, from the bottom. A two-way section counts twice."""
    span = max(1, sections / _TOP_CELLS / _SMALLEST)
    steps = min(round(math.log(span, _GROWTH)), _MOST_LEVELS - 1)
    return [_SMALLEST, *(round(_SMALLEST * span ** (step / steps)) for step in range(1, steps + 1))]
