import numpy as np
import pytest

from ridedesk.geography.polyline import decode, encode, simplified


def test_a_line_comes_back_to_five_decimals():
    line = np.random.default_rng(1).uniform((-90, -180), (90, 180), (50, 2))
    np.testing.assert_allclose(decode(encode(line)), line, rtol=0, atol=5.1e-6)


@pytest.mark.parametrize("text", ["", "?", "??_", "ถนน", " !"])
def test_what_is_no_polyline_has_no_points(text):
    assert decode(text).shape == (0, 2)


def test_simplifying_keeps_corners_and_dead_ends_and_drops_wobbles():
    line = np.array([(0, 0), (0.00001, 0.01), (0, 0.03), (0, 0.02), (0.01, 0.02)])
    assert simplified([line], 4)[0].tolist() == line[[0, 2, 3, 4]].tolist()


def test_lines_simplified_together_come_out_as_each_does_alone():
    chance = np.random.default_rng(1)
    lines = [chance.normal(0, 0.00005, (count, 2)).cumsum(axis=0) for count in (0, 200, 1, 0, 2, 50, 0)]
    together = [line.tolist() for line in simplified(lines, 4)]
    assert together == [simplified([line], 4)[0].tolist() for line in lines]
    assert 2 < len(together[1]) < 200
    assert [len(line) for line in together[2:5]] == [1, 0, 2]
