from dataclasses import dataclass, replace

import pytest

from ridedesk.model.copying import given_fields
from ridedesk.model.records import Order, VehicleType
from ridedesk.model.roads import Roads, Source, Truck
from tests.days import SETTINGS, amended, day, order, truck

TODAY = day([order("A", 1, customer="Mart"), order("B", 1, customer="Mart")], [truck()])


def with_first_order(**changes):
    return replace(TODAY, orders=(amended(TODAY.orders[0], **changes), TODAY.orders[1]))


@pytest.mark.parametrize("changes", [{"weight_kg": 2.0}, {"until_s": 0}, {"needs": ("cold",)}, {"customer": "Other"}])
def test_what_can_change_a_plan_changes_the_fingerprint(changes):
    assert with_first_order(**changes).fingerprint != TODAY.fingerprint


@pytest.mark.parametrize("changes", [{"phone": "1"}, {"note": "Ring"}, {"customer": "MART"}, {"weight_kg": 1}])
def test_what_cannot_does_not(changes):
    assert with_first_order(**changes).fingerprint == TODAY.fingerprint


def test_a_new_field_counts_only_once_it_is_filled_in():
    @dataclass(frozen=True)
    class LaterOrder(Order):
        fragile: bool = False

    @dataclass(frozen=True)
    class LaterVehicle(VehicleType):
        axles: int | None = None

    def later(kind, record, **more):
        return kind(**{each.name: getattr(record, each.name) for each in given_fields(type(record))}, **more)

    orders, fleet = tuple(later(LaterOrder, each) for each in TODAY.orders), (later(LaterVehicle, TODAY.fleet[0]),)
    assert replace(TODAY, orders=orders, fleet=fleet).fingerprint == TODAY.fingerprint
    assert replace(TODAY, fleet=(later(LaterVehicle, TODAY.fleet[0], axles=2),)).fingerprint != TODAY.fingerprint


def test_the_detour_counts_only_on_straight_lines():
    def fingerprints(roads):
        return {replace(TODAY, settings=replace(SETTINGS, roads=roads, detour=each)).fingerprint for each in (1, 2)}

    assert (len(fingerprints(Roads())), len(fingerprints(Roads(Source.MAP, map_stamp="1")))) == (2, 1)


def test_the_key_of_a_map_follows_the_truck_but_not_the_folder():
    roads = Roads(Source.MAP, "a.pbf", "5eed")
    assert replace(roads, map_file="b.pbf").key == roads.key != replace(roads, truck=Truck(height_m=4)).key
