import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ridedesk.geography.addresses.areas import Area, Level, areas
from ridedesk.geography.addresses.locate import locate
from ridedesk.geography.addresses.names import NICKNAMES
from ridedesk.geography.addresses.spelling import same_address
from ridedesk.geography.distances import great_circle_km
from ridedesk.model.place import Located, Place

SILA = "Sila, Mueang Khon Kaen, Khon Kaen"


def found(address):
    place = locate(address).found
    return place and place.name


@pytest.mark.parametrize(
    "address",
    [
        "5/2 หมู่ที่ 3 ตำบลศิลา อำเภอเมืองขอนแก่น จังหวัดขอนแก่น ๔๐๐๐๐",
        "5ม.3ถ.มิตรภาพศิลาเมืองขอนแก่น",
        "ต. ศิลา อ. เมือง จ. ขอนเเก่น โทร 081-234-5678",
        "ตําบลสิลา อําเภอเมือง ขอนแกน",
        "ต.ศิลา 40000",
        "ขอนแก่น เมือง ศิลา",
        "ร้านอุดรไข่สด ถ.ขอนแก่น-น้ำพอง ต.ศิลา จ.ขอนแก่น",
        "ต.ศิลา อ.ขอนแก่น",
        "5 Moo 3, Udon Thani Road, Sila, Muang, Khonkaen",
        "Sila Sub-district, Mueang District, Khon Kaen Province, Thailand",
        "Tambon Sila Amphur Muang Khonkean",
    ],
)
def test_ways_to_write_one_subdistrict(address):
    place = locate(address).found
    assert (place.name, place.located) == (SILA, Located.SUBDISTRICT)
    assert great_circle_km(place.place, Place(16.49, 102.85)) < 5


@pytest.mark.parametrize(
    ("address", "expected"),
    [
        ("อ.เมือง โคราช", "Mueang Nakhon Ratchasima, Nakhon Ratchasima"),
        ("Mueang Chai Nat, Chai Nat", "Mueang Chai Nat, Chai Nat"),
        ("เมือง ชลบุรี", "Mueang Chon Buri, Chon Buri"),
        ("Muang Nakorn Pathom", "Mueang Nakhon Pathom, Nakhon Pathom"),
        ("อ.เมืองปาน จ.ลำปาง", "Mueang Pan, Lampang"),
        ("Tha Muang Kanchanaburi", "Tha Muang, Kanchanaburi"),
        ("บางกะปิ กรุงเทพฯ", "Bang Kapi, Bangkok"),
        ("Huai Khwang, BKK", "Huai Khwang, Bangkok"),
        ("Sriracha Cholburi", "Si Racha, Chon Buri"),
        ("ขอนแก่น 40140", "Nam Phong, Khon Kaen"),
        ("อ.แม่ลาว", "Mae Lao, Chiang Rai"),
        ("พัทยา", "Nong Prue, Bang Lamung, Chon Buri"),
        ("ต.สำราน อ.เมือง จ.ขอนแก่น", "Samran, Mueang Khon Kaen, Khon Kaen"),
        ("ต.บ้านแฮด อ.บ้านไผ่ จ.ขอนแก่น", "Ban Haet, Ban Haet, Khon Kaen"),
        ("ต.บ้านแฮด อ.บ้านไผ่ จ.ขอนแก่น 40110", "Ban Haet, Ban Haet, Khon Kaen"),
        ("Kralja Tomislava 5, 88000 Mostar", "Mostar, Bosnia and Herzegovina"),
        ("8 rue de Rivoli, Paris, France", "Paris, France"),
        ("บ้านหนองบัว เมืองจันทบุรี เวียงจันทน์ สปป.ลาว", "Vientiane, Laos"),
    ],
)
def test_nicknames_misspellings_old_districts_and_towns_abroad(address, expected):
    assert found(address) == expected


@pytest.mark.parametrize(
    ("address", "one_of_them"),
    [
        ("ต.ในเมือง", "Nai Mueang, Mueang Khon Kaen, Khon Kaen"),
        ("อ.เฉลิมพระเกียรติ", "Chaloem Phra Kiat, Nan"),
        ("ขอนแก่น", "Ban Phai, Khon Kaen"),
        ("ต.สุเทพ อ.เมือง จ.ขอนแก่น", "Suthep, Mueang Chiang Mai, Chiang Mai"),
        ("12 ต.โนนหัน อ.บ้านไผ่ จ.ขอนแก่น 40110", "Non Han, Chum Phae, Khon Kaen"),
        ("Paris", "Paris, United States"),
        ("40140", "Nam Phong, Khon Kaen"),
    ],
)
def test_what_is_unclear_is_offered_and_not_guessed(address, one_of_them):
    assert found(address) is None
    assert one_of_them in [candidate.name for candidate in locate(address).candidates]


@pytest.mark.parametrize("address", ["", "รับเอง", "หน้าตลาดสด", "อ.เมือง", "12 Main Street", "ถ.เพชรบุรี", "Warehouse 2"])
def test_what_names_nowhere(address):
    assert locate(address)[:2] == (None, ())


@pytest.mark.parametrize(
    "address",
    [
        "Unter den Linden 5, 10110 Berlin",
        "San Juan de la Maguana",
        "12 Long Street, Cape Town",
        "Ban Nong Bua, Muang Chanthabouly, Vientiane",
        "Ban Phon Thong, Muang Sing, Laos",
        "8 Nan Jing Lu, Shanghai, China",
    ],
)
def test_a_foreign_address_is_never_in_thailand(address):
    place = locate(address).found
    assert place is None or not isinstance(place.source, Area)


@pytest.mark.parametrize("form", ["1ม.2ต.{0.thai}อ.{1.thai}จ.{2.thai}", "{0.english}, {1.english}, {2.english}"])
def test_subdistricts_at_random_are_found_by_their_own_names(form):
    subdistricts = random.Random(1).sample([area for area in areas().values() if area.level == Level.SUBDISTRICT], 300)
    missed = [area for area in subdistricts if found(form.format(*reversed(area.lineage))) != area.full_name]
    assert len(missed) <= 1  # A few districts have two subdistricts that are spelt alike in Latin letters.


def test_every_area_lies_near_its_parent_and_every_nickname_has_an_area():
    subdistricts = [area for area in areas().values() if area.level == Level.SUBDISTRICT]
    assert len(subdistricts) == 7436
    assert max(great_circle_km(area.place, area.parent.place) for area in subdistricts) < 70
    assert set(NICKNAMES) <= {"/".join(each.english for each in area.lineage[::-1]) for area in areas().values()}


@settings(max_examples=150, deadline=None)
@given(st.lists(st.sampled_from(["ต.", "อ.", "เมือง", "เลย", "์", "h", "khet", "district", "-", " ", ",", "40000", "é"])))
def test_any_text_gives_a_place_on_earth_or_none(pieces):
    place = locate("".join(pieces)).found
    assert place is None or place.place.is_on_earth


@pytest.mark.parametrize(
    ("other", "same"),
    [
        ("๙๙/๑ หมู่ 4 ตำบลศิลา อำเภอเมือง จังหวัดขอนแก่น 40000", True),
        ("99/1ม.4ต.ศิลาอ.เมืองจ.ขอนแก่น", True),
        ("99/14 ต.ศิลา อ.เมือง จ.ขอนแก่น", False),
        ("99/1 ม.4 ต.สำราญ อ.เมือง จ.ขอนแก่น", False),
    ],
)
def test_an_address_is_the_same_however_it_is_abbreviated(other, same):
    assert same_address("99/1 ม.4 ต.ศิลา อ.เมือง จ.ขอนแก่น", other) == same


@pytest.mark.parametrize("address", ["12 ถนนมิตรภาพ", "9 ถนน สุขุมวิท", "12 Thanon Mittraphap", "4 ถนนเพชรเกษม ปัตตานี"])
def test_the_word_for_road_is_not_the_subdistrict_of_that_name(address):
    assert found(address) is None


@pytest.mark.parametrize("address", ["ต.ถนน อ.มายอ", "ตำบลถนน ปัตตานี", "Tambon Thanon, Mayo, Pattani"])
def test_that_subdistrict_is_found_where_it_is_marked_as_one(address):
    assert found(address) == "Thanon, Mayo, Pattani"
