import pytest

from tests.fuzzing.cases import READERS, is_accepted

SEEDS = 15


@pytest.mark.parametrize("reader", READERS)
def test_damaged_input_is_read_or_refused_with_a_message(reader, tmp_path):
    accepted = sum(is_accepted(reader, seed, tmp_path) for seed in range(SEEDS))
    assert accepted > SEEDS / 5, "The damage is so heavy that it reaches little of the reader"
