"""Small instances in the shapes of the paper's Table 4, whose own instances are not published.

Places are spread evenly over a square. A vehicle holds about five customers' demands, and always three.
"""

import random
from pathlib import Path
from typing import NamedTuple

from ridedesk.study.instances import Instance, parse_instance

PER_SHAPE = 5
_SIDE = 1000
_DEMANDS = range(5, 26)
_CAPACITY = 80


class Shape(NamedTuple):
    """The size of a generated instance."""

    depots: int
    customers: int
    vehicles: int  # At each depot.

    def __str__(self) -> str:
        return f"In{self.depots}-{self.customers}-{self.vehicles}"


SHAPES = (Shape(2, 10, 3), Shape(2, 15, 4), Shape(2, 20, 5), Shape(3, 20, 5), Shape(4, 25, 6))


def small_files(seed: int = 1, count: int = PER_SHAPE) -> dict[str, str]:
    """The names and texts of `count` files in each shape. The seeds count up from `seed`, and end each name."""
    return {
        f"{shape}-s{file_seed}": cordeau_text(shape, file_seed)
        for shape in SHAPES
        for file_seed in range(seed, seed + count)
    }


def small_instances(seed: int = 1, count: int = PER_SHAPE) -> list[Instance]:
    return [parse_instance(Path(name), text) for name, text in small_files(seed, count).items()]


def cordeau_text(shape: Shape, seed: int) -> str:
    """Generate a random instance as the text of a Cordeau file."""
    draw = random.Random(f"{shape} {seed}").random  # The one method whose results Python keeps between versions.

    def place() -> str:
        return f"{int(draw() * _SIDE)} {int(draw() * _SIDE)}"

    lines = [f"2 {shape.vehicles} {shape.customers} {shape.depots}", *[f"0 {_CAPACITY}"] * shape.depots]
    depot_codes = " ".join(str(2**depot) for depot in range(shape.depots))
    for number in range(1, shape.customers + 1):
        lines.append(f"{number} {place()} 0 {_DEMANDS[int(draw() * len(_DEMANDS))]} 1 {shape.depots} {depot_codes}")
    lines += [f"{shape.customers + number} {place()} 0 0 0 0" for number in range(1, shape.depots + 1)]
    return "\n".join(lines) + "\n"
