"""The words of carriers' rate tables: bands such as "51-100 km" or "<500kg", and what a price is for."""

import re
from typing import NamedTuple

from ridedesk.language import tr
from ridedesk.model.measures import unit_named
from ridedesk.model.rates import Per
from ridedesk.model.records import name_key

OPEN_BAND_KM = 9999.0  # Stands for the end of a last band, such as "over 300 km".
KM, KG, FUEL = "distance", "weight", "fuel"  # What a band can measure.

_FUEL_PRICES = 10, 80  # The least and the most that a litre could plausibly cost.
_WIDEST_FUEL_BAND = 5
_MEASURES = {
    FUEL: re.compile(r"fuel|diesel|\boil\b|น้ำมัน|ดีเซล|ลิตร|lit(?:re|er)"),
    KG: re.compile(r"weight|น้ำหนัก|นน\.|(?<![a-z/])kgs?\b"),
    KM: re.compile(r"distance|radius|ระยะ|รัศมี|(?<!/)kms?\b"),
}
_PER_WORDS = {
    Per.KG: r"kgs?|kilo(?:gram)?s?|กก|ก\.ก|กิโลกรัม|กิโล(?!เมตร)|โล",
    Per.KM: r"kms?|kilomet(?:re|er)s?|กม|ก\.ม|กิโลเมตร",
    Per.TONNE: r"ton(?:ne)?s?|mt|ตัน",
    Per.UNIT: r"units?|pieces?|pcs?|trays?|crates?|box|cartons?|cases?|หน่วย|ชิ้น|แผง|ถาด|ลัง|กล่อง|ตะกร้า|หีบ",
    Per.TRIP: r"trips?|trucks?|เที่ยว|คัน|เหมา(?:คัน|เที่ยว)?",
}
_PER = {
    per: re.compile(rf"(?:/|\bper|\bby|ต่อ|ราย|^(?=\D+$)) ?(?:{words})(?![a-z])\.?|(?:{words})\.? ?ละ")
    for per, words in _PER_WORDS.items()
}
_UNIT = r"kms?|kgs?|ton(?:ne)?s?|t\b|ก\.?[กม]|กิโล(?:เมตร|กรัม)?|ตัน|(?:บาท|baht|thb|฿)(?: ?(?:/|ต่อ) ?(?:ลิตร|l\w*))?"
_FIGURE = rf"(\d[\d,]*(?:\.\d+)?) ?\(?({_UNIT})?\.?\)?"
_OVER = r"over|above|more than|>=?|≥|เกิน(?:กว่า)?|มากกว่า|สูงกว่า"
_UNDER = r"up ?to|within|under|below|less than|not over|max\.?|<=?|≤|ไม่เกิน|ไม่ถึง|ภายใน|ต่ำกว่า|น้อยกว่า"
_BAND = re.compile(
    rf"(?<![\d.,/-])(?:(?:(?:{_OVER}|ตั้งแต่|from) ?)?{_FIGURE} ?(?:-|~|to|ถึง|(?:แต่)?ไม่เกิน) ?{_FIGURE}"
    rf"|(?:{_UNDER}) ?{_FIGURE}|(?:{_OVER}) ?{_FIGURE}|(?:ตั้งแต่ ?)?{_FIGURE} ?(?:\+|up\b|or more|and over|ขึ้นไป)"
    rf"|{_FIGURE} ?(?:แรก|ลงมา))(?![\d/-])"
)
_FILLER = re.compile(
    r"ระยะ(?:ทาง|วิ่ง)?|รัศมี|น้ำหนัก|นน\.|ราคา|น้ำมัน|ดีเซล|ช่วง|ขึ้นไป|distance|weight|fuel|diesel|price|[\s:().]"
)


class BandLabel(NamedTuple):
    """A band as it is written. An open end is None. `size` is its unit's in km or kg, or None if it has no unit."""

    low: float | None
    high: float | None
    measure: str = ""
    size: float | None = None

    @property
    def may_be_fuel(self) -> bool:
        ends = [end for end in (self.low, self.high) if end is not None]
        return _FUEL_PRICES[0] <= min(ends) <= max(ends) <= min(_FUEL_PRICES[1], min(ends) + _WIDEST_FUEL_BAND)

    def end(self, measure: str, size: float = 1) -> float | None:
        """Where it ends, in km or kg. `size` is that of the unit to take where it has none."""
        if self.high is None:
            return OPEN_BAND_KM if measure == KM else None
        return round(self.high * (self.size or size), 6)


def plain(cell: object) -> str:
    """A cell's text in lower case, with Western digits and one kind of dash."""
    text = re.sub(r"[–—−]", "-", name_key("" if cell is None else str(cell))).replace("ํา", "ำ")
    return re.sub("[๐-๙]", lambda digit: str(int(digit[0])), text).replace("น้ํา", "น้ำ")


def bands_in(text: str) -> list[tuple[BandLabel, str]]:
    """Each band that a `plain` text has, with its own words. It measures what its unit or the words before it say."""
    bands, start = [], 0
    for found in _BAND.finditer(text):
        figures = [float(figure.replace(",", "")) if figure else None for figure in found.groups()[::2]]
        low = next((figures[at] for at in (0, 3, 4) if figures[at] is not None), None)
        high = next((figures[at] for at in (1, 2, 5) if figures[at] is not None), None)
        written = next(filter(None, reversed(found.groups()[1::2])), "")
        unit = None if written == "กิโล" else unit_named(written)  # That is short for kilometres and for kilograms.
        if unit and unit.measure in (KM, KG):
            bands.append((BandLabel(low, high, unit.measure, unit.size), found[0]))
        else:
            bands.append((BandLabel(low, high, measure_in(text[start : found.end()])), found[0]))
        start = found.end()
    return bands


def band_of(cell: object) -> BandLabel | None:
    """The band that a cell holds, if it holds nothing else."""
    text = plain(cell) if isinstance(cell, str) else ""
    return next((band for band, words in bands_in(text) if not _FILLER.sub("", text.replace(words, ""))), None)


def fuel_band_of(cell: object) -> BandLabel | None:
    """The band of fuel prices that a cell holds. A single figure is its end."""
    return band_of(cell) or band_of(f"up to {cell}")


def measure_in(text: str) -> str:
    """What a `plain` text speaks of: FUEL, KG, KM or nothing."""
    return next((measure for measure, words in _MEASURES.items() if words.search(text)), "")


def split_per(text: str, alone: bool = False) -> tuple[Per | None, str]:
    """What a `plain` text such as "บาท/กก." says that a price is for, and the rest of it.

    With `alone`, a bare word such as "kg" counts too.
    """
    for per, words in _PER.items():
        for found in words.finditer(text):
            if re.search(r"/|per|by|ต่อ|ราย|ละ", found[0]) or (alone and found[0] == text):
                return per, text.replace(found[0], " ").strip()
    return (Per.TRIP, re.sub("เหมา(?:คัน|เที่ยว)?", " ", text).strip()) if "เหมา" in text else (None, text)


def per_text(per: Per) -> str:
    names = tr("per trip"), tr("per km"), tr("per kg"), tr("per tonne"), tr("per unit")
    return dict(zip(Per, names, strict=True))[per]
