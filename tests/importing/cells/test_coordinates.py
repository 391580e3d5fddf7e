import pytest

from ridedesk.importing.cells.coordinates import parse_place
from ridedesk.importing.cells.values import CellError


@pytest.mark.parametrize(
    "raw",
    ["15.25, 103.5", "15.25 103.5", "(15.25;103.5)", "15,25; 103,5", "15,25,103,5", "15°15'N 103°30'E", "E103.5 N15.25",
     "15°15′00″N, 103°30′00″E", "N 15 15.0 E 103 30.0", "POINT (103.5 15.25)", '{"lng": 103.5, "lat": 15.25}',
     "https://www.google.com/maps/place/Shop/@15.1,103.1,17z/data=!3m1!4b1!8m2!3d15.25!4d103.5",
     "https://maps.google.com/?q=15.25%2C103.5"],
)  # fmt: skip
def test_a_place_in_one_cell(raw):
    assert parse_place(raw) == (15.25, 103.5)


@pytest.mark.parametrize("raw", ["https://maps.app.goo.gl/abc123", "15,25", "near the market"])
def test_what_is_not_a_place(raw):
    with pytest.raises(CellError):
        parse_place(raw)
