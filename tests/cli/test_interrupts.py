import signal

import pytest

from ridedesk.cli.interrupts import ctrl_c_deferred


def test_a_deferred_ctrl_c_is_raised_only_when_the_block_ends():
    done = []

    def work():
        with ctrl_c_deferred():
            signal.raise_signal(signal.SIGINT)
            done.append(True)

    with pytest.raises(KeyboardInterrupt):
        work()
    assert done == [True]
