"""Joining an address that comes in several columns."""

import re
from collections.abc import Mapping

_MARKERS = {"soi": "ซ.", "road": "ถ.", "subdistrict": "ต.", "district": "อ.", "province": "จ."}
_BANGKOK_MARKERS = _MARKERS | {"subdistrict": "แขวง", "district": "เขต"}
_NUMBERED = {"moo": ("Moo ", "ม."), "soi": ("Soi ", "ซ.")}  # In English, and in Thai.
_MARKED = re.compile(r"[ซถตอจ]\.|ซอย|ถนน|ตำบล|อำเภอ|จังหวัด|แขวง|เขต|กิ่ง")
_THAI = re.compile("[ก-๛]")


def joined_address(street: str, parts: Mapping[str, str]) -> str:
    """The address with its other parts, from house number to postcode, each marked as Thais write it.

    `parts` are in that order, by role. One that the address already has is not repeated.
    """
    markers = _BANGKOK_MARKERS if re.search("กรุงเทพ|กทม", parts.get("province", "")) else _MARKERS
    is_thai = bool(_THAI.search("".join([street, *parts.values()])))
    written = [street] if street else []
    for role, cell in parts.items():
        text = cell.lstrip("'")
        marked = markers.get(role, "") + text if _THAI.match(text) and not _MARKED.match(text) else text
        if role in _NUMBERED and text.isdigit():
            marked = _NUMBERED[role][is_thai] + text
        if marked not in street and not (role in ("road", "village") and text in street):
            written.insert(0 if role == "house" else len(written), marked)
    return (" " if is_thai else ", ").join(written)
