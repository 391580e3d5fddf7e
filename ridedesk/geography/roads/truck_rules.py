"""What OpenStreetMap's tags say of a truck, beyond what OSRM's car profile reads of them."""

import re
from collections.abc import Mapping

from ridedesk.model.roads import Truck

Tags = Mapping[str, str]

HEAVY_T = 3.5  # Above this, the hgv tags apply.

_NOT_ROADS = frozenset(
    {"footway", "path", "steps", "cycleway", "bridleway", "corridor", "platform", "proposed", "track"}
)
_MOTOR_KEYS = ("hgv", "motorcar", "motor_vehicle", "vehicle")
_ALL_DAY = re.compile(r"(?:mo-su)?\s*(?:24/7|0?0:00\s*-\s*(?:24:00|23:59|0?0:00))?")
_COMPARISON = re.compile(r"(weight|weightrating|length|height|width)\s*>=?\s*(.+)")
_CLAUSE = re.compile(r"([^;@]+)@\s*(?:\(([^)]*)\)|([^;]*))")
_MEASURE = re.compile(r"""(\d+(?:[.,]\d+)?)\s*(m|t|kg|lbs|st|ft|'|mph|km/h|)\s*(?:(\d+)\s*(?:"|in))?""")
_IN_METRIC = {"kg": 0.001, "lbs": 0.000453592, "st": 0.907185, "ft": 0.3048, "'": 0.3048, "mph": 1.609344}
_M_PER_INCH = 0.0254


def may_drive(tags: Tags, truck: Truck) -> bool:
    """Whether a way is a road or ferry that the truck may use. OSRM judges its access tags afterwards."""
    if "highway" in tags:
        usable = tags["highway"] not in _NOT_ROADS
    else:  # A ferry that names only walkers or cyclists is a passenger boat.
        only_people = ("foot" in tags or "bicycle" in tags) and not any(key in tags for key in _MOTOR_KEYS)
        usable = tags.get("route") in ("ferry", "shuttle_train") and not only_people
    return usable and may_pass(tags, truck)


def may_pass(tags: Tags, truck: Truck) -> bool:
    """Whether the truck is within the limits of a way or a point, and is not banned from it all day."""
    if not any(key.startswith("max") or key.endswith(":conditional") for key in tags):
        return True
    sizes = {"height": truck.height_m, "width": truck.width_m, "length": truck.length_m}
    sizes |= {"weight": truck.weight_t, "weightrating": truck.weight_t}
    heavy = truck.weight_t > HEAVY_T
    for name, size in sizes.items():
        for suffix in ("", ":physical", ":hgv" if heavy else ":goods"):
            if (limit := _measure(tags.get(f"max{name}{suffix}", ""))) and size > limit:
                return False
    keys = ("hgv" if heavy else "goods", "motor_vehicle", "vehicle", "access")
    return not any(_always_bans(tags.get(f"{key}:conditional", ""), sizes) for key in keys)


def speed_limit(tags: Tags, truck: Truck) -> str:
    """The limit for goods vehicles, as a `maxspeed` value, where it is below the general one. Otherwise empty."""
    own = _measure(tags.get("maxspeed:hgv", "")) if truck.weight_t > HEAVY_T else 0
    return f"{own:.0f}" if 0 < own < (_measure(tags.get("maxspeed", "")) or float("inf")) else ""


def _always_bans(rule: str, sizes: Mapping[str, float]) -> bool:
    """Whether a conditional tag, such as "no @ (00:00-24:00)" or "no @ weight>5", bans the truck at every hour."""

    def always(condition: str) -> bool:
        if found := _COMPARISON.fullmatch(condition):
            return 0 < _measure(found[2]) < sizes[found[1]]
        return bool(condition and _ALL_DAY.fullmatch(condition))

    banned = False
    for value, bracketed, bare in _CLAUSE.findall(rule.lower()):
        if value.strip() != "no":  # A later clause makes an exception, such as for deliveries.
            banned = False
        elif all(always(part.strip()) for part in (bracketed or bare).split(" and ")):
            banned = True
    return banned


def _measure(text: str) -> float:
    """A limit in metres, tonnes or km/h. It is 0 where the text is no figure, such as "default"."""
    found = _MEASURE.fullmatch(text.strip())
    if not found:
        return 0.0
    return float(found[1].replace(",", ".")) * _IN_METRIC.get(found[2], 1) + _M_PER_INCH * int(found[3] or 0)
