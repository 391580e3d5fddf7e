"""A price's values, with those that its cell, its row's other cells and the table's titles stand for."""

from ridedesk.importing.cells.text import quoted
from ridedesk.importing.problems import Problem
from ridedesk.importing.reading.entry import Entry
from ridedesk.language import tr
from ridedesk.model.rate_words import OPEN_BAND_KM, fuel_band_of
from ridedesk.model.rates import Per


def complete_rate(entry: Entry, problems: list[Problem]) -> Entry:
    """Make the entry's values those of a `Rate`. A band of km that has a start and no end is open."""
    values, texts = entry.values, entry.texts
    values["price"], per = values.get("price") or (None, None)
    values |= {key: value for key, value in entry.draft.layout.given if values.get(key) is None or values[key] == ""}
    values["per"] = per or Per(values.get("per", Per.TRIP))
    for key in ("up_to_km", "within_km") if "band_start" in texts else ():
        values |= {key: OPEN_BAND_KM} if key in values and values[key] is None else {}
    if band := fuel_band_of(texts.get("fuel_band", "")):
        values["fuel_from"], values["fuel_to"] = band.low, band.high
    elif "fuel_band" in texts:
        message = tr("{cell} is not a band of fuel prices, such as 30.01-31.00.")
        problems.append(entry.skip(("fuel_band",), message.format(cell=quoted(texts["fuel_band"]))))
    return entry
