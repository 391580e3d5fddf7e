"""Keeping what the map or server gives for driven legs, so that a PC with neither learns the same from them."""

import math
from dataclasses import replace

from ridedesk.geography.sources import DayDistances
from ridedesk.model.day import Day
from ridedesk.model.roads import KeptRoads, RoadLeg
from ridedesk.project.lessons import NO_DATE
from ridedesk.project.project import Project


def keep_driven_roads(project: Project, day: Day) -> bool:
    """Store the driven legs that have been measured since, and return whether there were any.

    One with an end that no truck can reach is stored as infinite, and teaches nothing.
    """
    distances, legs = DayDistances(day), {}
    for pair in project.lesson(day.settings).unmeasured:
        if leg := distances.road_leg(*pair):
            is_stranded = any(map(distances.is_unreachable, pair))
            legs[pair] = RoadLeg(math.inf, math.inf) if is_stranded else RoadLeg(leg.km, leg.seconds)
    project.keep_roads(replace(day, date=NO_DATE, kept_roads=KeptRoads()), KeptRoads(legs))
    return bool(legs)
