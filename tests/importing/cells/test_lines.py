import pytest

from ridedesk.importing.cells.lines import parse_lines
from ridedesk.importing.cells.text import CellError


@pytest.mark.parametrize(
    ("cell", "lines"),
    [
        ("10 tray; 3 crate; 300 egg", [("", 10, "tray"), ("", 3, "crate"), ("", 300, "egg")]),
        ("๑๐แผง, 1,200 ฟอง", [("", 10, "แผง"), ("", 1200, "ฟอง")]),
        ("A × 10 แผง 30 ฟอง\nB × 2.5 tray of 30", [("A", 10, "แผง 30 ฟอง"), ("B", 2.5, "tray of 30")]),
        ("No. 0 × 4 30-egg tray; Wing × 3 ถุง (2 กก.)", [("No. 0", 4, "30-egg tray"), ("Wing", 3, "ถุง (2 กก.)")]),
        ("Egg, large × 1,000 tray", [("Egg, large", 1000, "tray")]),
        ("Egg × 10 tray; Hen 5 crate", [("Egg", 10, "tray"), ("Hen", 5, "crate")]),
        ("Egg × 10 tray Hen 5 crate", [("Egg", 10, "tray"), ("Hen", 5, "crate")]),
        ("Box 30×12 5 ลัง", [("Box 30×12", 5, "ลัง")]),
    ],
)  # fmt: skip
def test_lines(cell, lines):
    assert [line[:3] for line in parse_lines(cell)] == lines


@pytest.mark.parametrize("cell", ["10", "eggs", "10 trays if fresh"])
def test_what_is_not_lines(cell):
    with pytest.raises(CellError):
        parse_lines(cell)
