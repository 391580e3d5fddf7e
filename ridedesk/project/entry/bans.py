"""The rules for entering bans: the well-known ones to start from, and marking a public holiday."""

import datetime
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from ridedesk.language import current_language, tr
from ridedesk.model.bans import Ban, Holiday
from ridedesk.model.records import VehicleType
from ridedesk.model.vehicle_names import wheels_in
from ridedesk.project.change import Change
from ridedesk.project.reading import ProjectReader

_MARGIN_MIN = 30.0  # A ban is on driving, and a shop is seldom at the edge of its zone.
_BANGKOK, _PHUKET = ("Bangkok", "กรุงเทพมหานคร"), ("Phuket", "ภูเก็ต")
# The districts that lie wholly or mostly inside the Ratchadaphisek ring road.
_INNER_RING = (
    *(("Phra Nakhon", "พระนคร"), ("Pom Prap Sattru Phai", "ป้อมปราบศัตรูพ่าย"), ("Samphanthawong", "สัมพันธวงศ์")),
    *(("Dusit", "ดุสิต"), ("Pathum Wan", "ปทุมวัน"), ("Bang Rak", "บางรัก"), ("Ratchathewi", "ราชเทวี")),
    *(("Phaya Thai", "พญาไท"), ("Din Daeng", "ดินแดง"), ("Sathon", "สาทร"), ("Khlong San", "คลองสาน")),
)


class BanPreset(NamedTuple):
    title: str
    bans: tuple[Ban, ...]


def ban_presets(fleet: Sequence[VehicleType]) -> list[BanPreset]:
    """Thailand's best-known bans, for the fleet's trucks of each size. They are from secondary sources."""

    def preset(title: str, zones: Iterable[tuple[str, str]], wheels: int, *hours: tuple[int, int]) -> BanPreset:
        sized = (kind.name for kind in fleet if min(wheels_in(kind.name) or 0, 10) == wheels)
        size = tr("{wheels}-wheel").format(wheels=wheels)
        vehicles = tuple(dict.fromkeys(sized)) or (size,)
        bans = tuple(
            Ban(names[current_language() == "th"], vehicles, 3600 * start, 3600 * end, margin_min=_MARGIN_MIN)
            for names in zones
            for start, end in hours
        )
        times = ", ".join(f"{start:02}:00–{end:02}:00" for start, end in hours)
        return BanPreset(f"{title}, {size}: {times}", bans)

    return [
        preset(tr("Bangkok"), [_BANGKOK], 6, (6, 9), (16, 20)),
        preset(tr("Bangkok"), [_BANGKOK], 10, (6, 10), (15, 21)),
        preset(tr("Bangkok's inner ring"), _INNER_RING, 10, (6, 21)),
        preset(tr("Phuket"), [_PHUKET], 10, (6, 9), (16, 19)),
    ]


def add_bans(project: ProjectReader, change: Change, bans: Iterable[Ban]) -> None:
    """Add the bans that the project does not have yet."""
    known = {replace(ban, uid=0) for ban in project.bans()}
    for ban in dict.fromkeys(bans):
        if ban not in known:
            change.put(ban)


def set_holiday(project: ProjectReader, change: Change, date: datetime.date, *, holiday: bool) -> None:
    """Record that the date is a public holiday, on which no ban holds, or that it is not."""
    if holiday:
        change.put(Holiday(date))
    for stored in () if holiday else project.holidays():
        if stored.date == date:
            change.delete(stored)
