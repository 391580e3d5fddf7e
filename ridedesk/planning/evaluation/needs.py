"""What an order needs and a truck has, matched across Thai and English for the common ones."""

import re
from functools import lru_cache

from ridedesk.model.records import name_key

# Each line's names mean the same. A frozen truck is not taken to be a chilled one: it would freeze eggs.
_SAME = (
    "chilled, chill, chiller, cold, cool, refrigerated, refrigeration, fridge, reefer, cold chain, "
    "ห้องเย็น, ตู้เย็น, แช่เย็น, เย็น, ความเย็น, ควบคุมอุณหภูมิ, คุมอุณหภูมิ, ชิลล์",
    "frozen, freezer, freeze, deep freeze, แช่แข็ง, ตู้แช่แข็ง, ห้องแช่แข็ง, ฟรีซ, โฟรเซ่น",
    "tail lift, lift gate, tailgate lift, lift, ลิฟท์ท้าย, ลิฟต์ท้าย, ลิฟท้าย, ลิฟท์ยกท้าย, ลิฟต์ยกท้าย, ท้ายลิฟท์, ท้ายลิฟต์, ลิฟท์, ลิฟต์",
    "box, box body, closed, closed body, enclosed, dry box, ตู้ทึบ, ตู้แห้ง, ทึบ",
    "crane, เครน, เฮี๊ยบ, เฮี้ยบ",
    "helper, porter, driver's mate, เด็กรถ, เด็กติดรถ, เด็กยกของ, คนยกของ, พนักงานยกของ",
    "trolley, hand truck, รถเข็น",
    "pallet jack, pallet truck, hand lift, แฮนด์ลิฟท์, แฮนด์ลิฟต์, รถลากพาเลท",
    "halal, ฮาลาล",
    "gps, จีพีเอส",
)
_FILLER = re.compile(r"^(?:ต้องการ|ต้องใช้|ต้องมี|ใช้|มี)?(?:รถ)?(?:ติด)?|(?:truck|van|vehicle)$")


def _squeezed(text: str) -> str:
    return re.sub(r"[\s_-]", "", name_key(text))


_KNOWN = {_squeezed(name): line.split(",")[0] for line in _SAME for name in line.split(",")}


@lru_cache(maxsize=4096)
def need_key(need: str) -> str:
    """The form in which needs are compared: "ห้องเย็น", "รถห้องเย็น" and "Refrigerated" all give "chilled"."""
    text = _squeezed(need)
    return _KNOWN.get(text) or _KNOWN.get(_FILLER.sub("", text)) or text
