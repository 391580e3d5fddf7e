"""What a vehicle's name says of it, however that is spelt."""

import re

from ridedesk.model.rate_words import plain
from ridedesk.model.records import name_key

_WHEELS = r"(?<!\d)(\d{1,2}|สี่|หก|สิบ)[ -]?(?:w(?:heel(?:er)?s?|h)?(?![a-z])|ล้อ)"
_ONLY_WHEELS = re.compile(rf"(?:รถ(?:บรรทุก)?)? ?{_WHEELS}(?: truck)?")
_THAI_NUMBERS = {"สี่": 4, "หก": 6, "สิบ": 10}
PICKUP = re.compile(r"(?:รถ)?(?:กระบะ|ปิ[คก]อัพ)|pick[ -]?up(?: truck)?")


def wheels_in(name: str) -> int | None:
    """The number of wheels that a vehicle's name gives, as "6W", "6-wheel reefer" and "รถหกล้อ" do."""
    found = re.search(_WHEELS, plain(name))
    return _THAI_NUMBERS.get(found[1]) or int(found[1]) if found else None


def vehicle_key(name: str) -> str:
    """The form in which "4W", "4-wheel" and "รถ 4 ล้อ" are the same."""
    if _ONLY_WHEELS.fullmatch(plain(name)):
        return f"{wheels_in(name)}w"
    return "pickup" if PICKUP.fullmatch(plain(name)) else name_key(name)
