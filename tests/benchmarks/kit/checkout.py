"""Running RideDesk through its command line, from this checkout or from another, such as an older release."""

import hashlib
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from platformdirs import user_cache_path

DATE = "2030-03-04"  # For orders that have none.


def own_folder(checkout):
    """Give the folder that keeps another checkout's compiled kernels and data from one race to the next."""
    name = hashlib.sha256(os.fsencode(checkout)).hexdigest()[:16]
    return Path(os.environ.get("RIDEDESK_CACHE") or user_cache_path("RideDesk", appauthor=False), "checkouts", name)


def run_command(checkout, *words):
    """Run a command on one worker, and give its JSON. `checkout` is a folder, or None for this one."""
    environment = dict(os.environ)
    if checkout:
        folder = own_folder(checkout)
        environment |= {"PYTHONPATH": str(checkout), "RIDEDESK_CACHE": str(folder), "RIDEDESK_DATA": str(folder)}
    with tempfile.TemporaryDirectory() as scratch:
        result = Path(scratch, "result.json")
        command = [sys.executable, "-m", "ridedesk", *map(str, words), "--workers", "1", "--json", str(result)]
        done = subprocess.run(command, cwd=checkout, env=environment, capture_output=True)
        if done.returncode:
            raise RuntimeError(f"{checkout or 'This checkout'}: {done.stderr.decode(errors='replace').strip()}")
        return json.loads(result.read_bytes())


def prepare_checkout(checkout):
    """Compile another checkout's kernels by planning its sample, and give the project file of that sample.

    Samples differ between releases, and only the older one's file can be opened by both.
    """
    sample = own_folder(checkout) / "sample.ridedesk"
    sample.parent.mkdir(parents=True, exist_ok=True)
    sample.unlink(missing_ok=True)
    run_command(checkout, "plan", "--sample", "--date", DATE, "--seconds", 1, "--save", sample)
    return sample
