"""Joining an address that comes in several columns."""

import re
from collections.abc import Mapping

_MARKERS = {"subdistrict": "ต.", "district": "อ.", "province": "จ."}
_BANGKOK_MARKERS = {"subdistrict": "แขวง", "district": "เขต"}
_MARKED = re.compile(r"[ตอจ]\.|ตำบล|อำเภอ|จังหวัด|แขวง|เขต|กิ่ง")
_THAI = re.compile("[ก-๛]")


def joined_address(street: str, parts: Mapping[str, str]) -> str:
    """The address with its subdistrict, district, province and postcode, each marked as Thais write it.

    `parts` are in that order, by role. One that the address already has is not repeated.
    """
    markers = _BANGKOK_MARKERS if re.search("กรุงเทพ|กทม", parts.get("province", "")) else _MARKERS
    written = [street] if street else []
    for role, cell in parts.items():
        text = cell.lstrip("'")
        marked = markers.get(role, "") + text if _THAI.match(text) and not _MARKED.match(text) else text
        if marked not in street:
            written.append(marked)
    return (" " if _THAI.search("".join(written)) else ", ").join(written)
