"""OSRM's car profile, altered for a truck."""

from collections.abc import Sequence

from ridedesk.geography.mercator import project
from ridedesk.geography.outlines import Box
from ridedesk.geography.roads.truck_rules import HEAVY_T
from ridedesk.geography.towns import towns
from ridedesk.model.records import Place
from ridedesk.model.roads import Side, Truck

_THAILAND = Box(*project([(20.5, 97.3), (5.6, 105.7)]).ravel())
_THAI_NEIGHBOURS_ON_THE_RIGHT = frozenset({"Cambodia", "China", "Laos", "Myanmar", "Vietnam"})
_ON_THE_LEFT = (
    "Anguilla, Antigua and Barbuda, Australia, Bahamas, Bangladesh, Barbados, Bermuda, Bhutan, Botswana, "
    "British Virgin Islands, Brunei, Cayman Islands, Cook Islands, Cyprus, Dominica, Eswatini, Falkland Islands, "
    "Fiji, Grenada, Guernsey, Guyana, Hong Kong, India, Indonesia, Ireland, Isle of Man, Jamaica, Japan, Jersey, "
    "Kenya, Kiribati, Lesotho, Macao, Malawi, Malaysia, Maldives, Malta, Mauritius, Montserrat, Mozambique, Namibia, "
    "Nauru, Nepal, New Zealand, Pakistan, Papua New Guinea, Saint Kitts and Nevis, Saint Lucia, "
    "Saint Vincent and the Grenadines, Samoa, Seychelles, Singapore, Solomon Islands, South Africa, Sri Lanka, "
    "Suriname, Tanzania, Timor Leste, Tonga, Trinidad and Tobago, Turks and Caicos Islands, Tuvalu, "
    "U.S. Virgin Islands, Uganda, United Kingdom, Zambia, Zimbabwe"
)

_PROFILE = """\
local car = require("car")

local function truck()
  local profile = car.setup()
  profile.properties.left_hand_driving = {left}
  profile.properties.continue_straight_at_waypoint = false
  profile.vehicle_height, profile.vehicle_width, profile.vehicle_length = {height_m:f}, {width_m:f}, {length_m:f}
  profile.vehicle_weight, profile.vehicle_max_speed = {weight_kg:f}, {top_speed_kmh:f}
  profile.excludable = Sequence {{}}
  local speeds = profile.speeds.highway
  speeds.motorway, speeds.trunk, speeds.primary, speeds.secondary = 80, 70, 60, 50
  if {heavy} then
    table.insert(profile.access_tags_hierarchy, 1, "hgv")
    table.insert(profile.restrictions, 1, "hgv")
  end
  return profile
end

return {{
  setup = truck, process_way = car.process_way, process_node = car.process_node, process_turn = car.process_turn
}}
"""


def truck_profile(truck: Truck, places: Sequence[Place]) -> str:
    """Return the Lua profile for this truck, to be saved beside `car.lua`. The first place decides the country."""
    left = drives_on_the_left(places[0]) if truck.side == Side.LOCAL else truck.side == Side.LEFT
    return _PROFILE.format(
        left=str(left).lower(),
        heavy=str(truck.weight_t > HEAVY_T).lower(),
        height_m=truck.height_m,
        width_m=truck.width_m,
        length_m=truck.length_m,
        weight_kg=1000 * truck.weight_t,
        top_speed_kmh=truck.top_speed_kmh,
    )


def drives_on_the_left(place: Place) -> bool:
    """Whether traffic keeps left here, judged by the country of the nearest town.

    Thai towns list their province in place of a country, so Thailand is found by ruling out its neighbours.
    """
    x, y = project(place)[0]
    town = towns().nearest(place)
    if _THAILAND.left <= x <= _THAILAND.right and _THAILAND.top <= y <= _THAILAND.bottom:
        return town.region not in _THAI_NEIGHBOURS_ON_THE_RIGHT
    return town.region in _ON_THE_LEFT.split(", ")
