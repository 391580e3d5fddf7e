import pytest

from ridedesk.geography.roads.truck_rules import may_drive, may_pass, speed_limit
from ridedesk.model.roads import Truck

SIX_WHEELER, PICKUP = Truck(), Truck(1.9, 1.8, 5, 2.8)


@pytest.mark.parametrize(
    "tags",
    [
        {"maxweight:hgv": "5"},
        {"maxweightrating:hgv": "3.5 t"},
        {"maxweightrating": "6000 kg"},
        {"maxlength:hgv": "6"},
        {"maxheight:physical": "2,4 m"},
        {"maxheight": "9'6\""},
        {"hgv:conditional": "no @ (00:00-24:00)"},
        {"hgv:conditional": "no @ 24/7"},
        {"motor_vehicle:conditional": "no @ (weight>5 AND length>6)"},
    ],
)
def test_what_stops_a_six_wheeler_but_not_a_pickup(tags):
    assert (may_pass(tags, SIX_WHEELER), may_pass(tags, PICKUP)) == (False, True)


@pytest.mark.parametrize(
    "tags",
    [
        {"maxheight": "default"},
        {"maxheight": "10'"},
        {"maxweight:hgv": "7"},
        {"hgv:conditional": "no @ (06:00-09:00; 16:00-20:00)"},
        {"hgv:conditional": "no @ (Su 00:00-24:00)"},
        {"hgv:conditional": "no @ weight>12"},
        {"hgv:conditional": "no @ 24/7; yes @ delivery"},
    ],
)
def test_what_does_not_stop_a_six_wheeler(tags):
    assert may_pass(tags, SIX_WHEELER)


@pytest.mark.parametrize(
    ("tags", "usable"),
    [
        ({"highway": "track", "motor_vehicle": "yes"}, False),
        ({"route": "ferry", "foot": "yes"}, False),
        ({"route": "ferry", "foot": "yes", "motor_vehicle": "yes"}, True),
        ({"highway": "residential"}, True),
    ],
)
def test_which_ways_are_roads(tags, usable):
    assert may_drive(tags, SIX_WHEELER) == usable


def test_a_speed_limit_for_goods_vehicles_counts_where_it_is_lower():
    tags = {"maxspeed": "90", "maxspeed:hgv": "25 mph"}
    assert (speed_limit(tags, SIX_WHEELER), speed_limit(tags, PICKUP)) == ("40", "")
    assert speed_limit(tags | {"maxspeed": "30"}, SIX_WHEELER) == ""
