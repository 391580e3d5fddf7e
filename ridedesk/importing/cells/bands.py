"""Distance bands, as carriers write them in a rate table."""

import re

from ridedesk.importing.cells.text import normalised

OPEN_BAND_KM = 9999.0  # Stands for the end of a last band, such as "over 300 km".

_KM = r"(\d[\d,]*(?:\.\d+)?) ?(?:kms?|กม|กิโลเมตร|กิโล)?\.?"
_LEAD = r"(?:ระยะทาง|ระยะ|รัศมี)? ?"
_CLOSED = re.compile(
    rf"{_LEAD}(?:(?:>|เกิน|ตั้งแต่|from)? ?{_KM} ?(?:-|~|to|ถึง|แต่ไม่เกิน)|up ?to|within|under|<=?|≤|ไม่เกิน|ภายใน|ต่ำกว่า) ?{_KM}"
)
_OPEN = re.compile(rf"{_LEAD}(?:(?:over|above|more than|>=?|≥|เกิน|มากกว่า) ?{_KM}.*|\D*{_KM} ?(?:\+|up|or more|ขึ้นไป))")


def band_end_km(raw: object) -> float | None:
    """Where a band such as "51-100 km" or "ไม่เกิน 50 กม." ends. None if the cell is not a band."""
    text = normalised(raw)
    if found := _CLOSED.fullmatch(text):
        return float(found[2].replace(",", ""))
    return OPEN_BAND_KM if _OPEN.fullmatch(text) else None
