import subprocess
import sys

import pytest

PARENT = """
import os, sys
from ridedesk.geography.roads.progress import child
with child([sys.executable, "-c", "import time; time.sleep(30); print('outlived')"], ".", stdout=sys.stdout):
    print("started", flush=True)
    os._exit(1)
"""


@pytest.mark.skipif(sys.platform == "darwin", reason="macOS has no way to end a child with its parent")
def test_a_busy_child_ends_with_a_parent_that_crashes():
    """The output is read until all who can write to it have gone."""
    assert subprocess.run([sys.executable, "-c", PARENT], stdout=subprocess.PIPE).stdout.split() == [b"started"]
