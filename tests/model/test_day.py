from ridedesk.model.plan import Vehicle
from tests.days import day, depot, truck


def test_each_fleet_row_has_its_own_vehicles_less_the_absent():
    today = day([], [truck(count=2), truck("6W", count=1)], absent=frozenset({Vehicle(1, 1)}))
    assert [today.vehicles(kind) for kind in today.fleet] == [[Vehicle(1, 2)], [Vehicle(2, 1)]]


def test_rows_that_share_a_name_still_give_each_vehicle_its_own_label():
    fleet = [truck(count=2, carrier="X"), truck(carrier="Y"), truck(depot="North"), truck("6W")]
    today = day([], fleet, [depot(), depot("North", 9)])
    labels = [today.label(vehicle) for kind in today.fleet for vehicle in today.vehicles(kind)]
    assert labels == ["4W #1 (Main)", "4W #2 (Main)", "4W #3 (Main)", "4W #1 (North)", "6W #1"]
