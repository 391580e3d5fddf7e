import pytest

from ridedesk.geography.addresses.map_links import address_in_link
from ridedesk.importing.cells.coordinates import is_place, parse_place
from ridedesk.importing.cells.text import CellError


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


@pytest.mark.parametrize(
    "link",
    [
        "https://www.google.com/maps/dir/15.1,103.1/Shop,+5%2F3,+12/@15,103,9z/data=!4m8!1m0!1m5!2m2!1d103.5!2d15.25",
        "https://www.google.com/maps/dir/Depot/15.25,103.5/@15,103,9z/data=!4m8!1m5!2m2!1d103.1!2d15.1!1m0",
        "https://www.google.com/maps/search/15.25,+103.5?entry=tts",
        "https://maps.google.com/maps?q=15.25,103.5&ll=15.1,103.1&z=12",
        "https://www.google.com/maps/@15.25,103.5,18z",
        "https://maps.apple.com/?ll=15.25,103.5&q=Shop",
        "https://www.openstreetmap.org/?mlat=15.25&mlon=103.5#map=9/15.1/103.1",
        "https://consent.google.com/m?continue=https://maps.google.com/?q%3D15.25%252C103.5&gl=DE",
        "https://maps.google.com/maps?q=loc:15.25+103.5",
        "https://maps.google.com/?q=15.25%20103.5&z=12",
        "geo:0,0?q=15.25,103.5(Shop)",
    ],
)
def test_a_link_gives_its_pin(link):
    assert parse_place(link) == (15.25, 103.5)


@pytest.mark.parametrize(
    "link",
    [
        "https://www.google.com/maps/search/eggs/@15.25,103.5,17z",
        "https://maps.google.com/?q=Shop&ll=15.25,103.5",
        "https://www.google.com/maps/dir/15.25,103.5/Shop/@15.25,103.5,17z",
        "https://www.google.com/maps/place/Isan/@15.25,103.5,8z",
        "https://maps.google.com/?q=12,34+Main+Road",
        "geo:0,0?q=Shop",
    ],
)
def test_the_middle_of_a_search_a_route_or_a_wide_view_is_no_place(link):
    with pytest.raises(CellError, match="holds no coordinates"):
        parse_place(link)


@pytest.mark.parametrize(
    ("cell", "locality"),
    [
        ("7p84crjf+rc", ""),
        ("CRJF+RC Khon Kaen", ""),
        ("CRJF+RC ตำบล ในเมือง อำเภอเมืองขอนแก่น ขอนแก่น", "เชียงใหม่"),
        ("CRJF+RC", "ต.ศิลา อ.เมือง จ.ขอนแก่น"),
        ("ร้านบ้านหมอ ลพบุรี CRJF+RC", "ต.ศิลา อ.เมือง จ.ขอนแก่น"),
        ("Chiang Mai Eggs (CRJF+RC Khon Kaen)", ""),
        ("https://www.google.com/maps/place/Lake+Mart+CRJF%2BRC+Khon+Kaen/data=!4m2", ""),
        ("https://plus.codes/7P84CRJF+RC", ""),
        ("https://maps.google.com/?q=CRJF%2BRC+Shop,+Mueang+Khon+Kaen+District,+Khon+Kaen&ftid=0x1", ""),
    ],
)
def test_plus_codes(cell, locality):
    assert parse_place(cell, locality=locality) == pytest.approx((16.4321, 102.8236), abs=2e-4)


@pytest.mark.parametrize("cell", ["CRJF+RC", "CRJF+RC ต.ในเมือง", "G3VX+JJ ขอนแก่น"])
def test_a_short_plus_code_needs_one_locality(cell):
    with pytest.raises(CellError, match="needs its district"):
        parse_place(cell)


def test_a_distance_along_a_highway_is_no_plus_code():
    assert [is_place(cell) for cell in ("2345+678", "CRJF+RC")] == [False, True]


def test_a_short_plus_code_that_falls_once_in_its_province():
    assert parse_place("6P22+22 ขอนแก่น") == pytest.approx((16.2, 102.7), abs=1e-3)


@pytest.mark.parametrize(
    ("link", "address"),
    [
        ("https://maps.google.com/?q=Lake+Mart,+5/2+Sila&ftid=0x1:0x2", "Lake Mart, 5/2 Sila"),
        ("https://www.google.co.th/maps/place/5%2F2+%E0%B8%95.ศิลา/data=!4m2!3m1", "5/2 ต.ศิลา"),
        ("https://maps.apple.com/?address=5%20Sila,%20Khon%20Kaen&q=Shop", "5 Sila, Khon Kaen"),
        ("https://www.google.com/share.google?q=AbCdEf", ""),
        ("https://www.google.com/maps/place/?q=place_id:ChIJabc", ""),
        ("https://maps.google.com/?q=15.25,103.5", ""),
        ("https://shop.example/?q=eggs", ""),
    ],
)
def test_the_address_in_a_link(link, address):
    assert address_in_link(link) == address
