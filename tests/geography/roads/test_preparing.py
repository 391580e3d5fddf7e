import math

import pytest

from ridedesk.geography.roads.preparing import cell_sizes


@pytest.mark.parametrize("sections", [0, 1, 1500, 4000])
def test_a_small_map_has_one_level(sections):
    assert cell_sizes(sections) == [128]


@pytest.mark.parametrize("sections", [5000, 40_000, 400_000, 10**7, 10**8])
def test_a_larger_map_has_several_cells_at_the_top_and_cell_numbers_that_osrm_can_hold(sections):
    sizes = cell_sizes(sections)
    assert sizes == sorted(set(sizes))
    assert 8 < sections / sizes[-1] < 16
    assert sum(math.ceil(math.log2(2 * sections / size)) for size in sizes) <= 64
