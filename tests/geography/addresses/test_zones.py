import pytest

from ridedesk.geography.addresses.zones import area_of, zone_rank
from ridedesk.model.place import Place

KHON_KAEN, KORAT, MOSTAR = Place(16.43, 102.83), Place(14.97, 102.1), Place(43.34, 17.81)


@pytest.mark.parametrize(
    ("address", "place", "expected"),
    [
        ("ต.ศิลา อ.เมือง จ.ขอนแก่น", None, "Mueang Khon Kaen"),
        ("", KORAT, "Mueang Nakhon Ratchasima"),
        ("ขอนแก่น", None, "Khon Kaen"),
        ("ขอนแก่น", KHON_KAEN, "Mueang Khon Kaen"),
        ("อ.พระยืน จ.ขอนแก่น", KHON_KAEN, "Phra Yuen"),
        ("เขตบางรัก กทม", KORAT, "Mueang Nakhon Ratchasima"),
        ("", MOSTAR, None),
    ],
)
def test_the_area_of_an_address_or_a_place(address, place, expected):
    area = area_of(address, place)
    assert (area and area.english) == expected


@pytest.mark.parametrize(
    ("rank", "zones"),
    [
        (2, ["อ.เมือง นครราชสีมา", "เมืองโคราช", "Muang, Korat", "อำเภอเมือง จ.นครราชสีมา", "นครราชสีมา (อ.เมือง)"]),
        (1, ["จ.นครราชสีมา", "Korat", "โคราช", "Nakornratchasima Province"]),
        (0, ["อ.เมือง ขอนแก่น", "ปากช่อง นครราชสีมา", "โคราช 2", "Zone A", ""]),
    ],
)
def test_zones_as_carriers_write_them(rank, zones):
    assert [zone_rank(zone, area_of("", KORAT)) for zone in zones] == [rank] * len(zones)


def test_a_title_tells_a_district_from_the_province_of_its_name():
    old_city, elsewhere = area_of("อ.พระนครศรีอยุธยา จ.อยุธยา", None), area_of("อ.วังน้อย", None)
    assert [zone_rank("อ.พระนครศรีอยุธยา", area) for area in (old_city, elsewhere)] == [2, 0]
    assert [zone_rank("อยุธยา", area) for area in (old_city, elsewhere)] == [1, 1]
