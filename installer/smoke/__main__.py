import argparse
import sys
from pathlib import Path

from installer import smoke

parser = argparse.ArgumentParser("python -m installer.smoke", description=smoke.__doc__)
parser.add_argument("setup", type=Path, metavar="SETUP.exe")
setup = parser.parse_args().setup.resolve()
if not setup.is_file():
    parser.error(f"{setup} was not found")

if sys.platform == "win32":
    from installer.smoke.checks import run
else:
    from installer.smoke.wine import run

sys.exit(run(setup))
