"""Reading where a row is: its address, and its coordinates, link or Plus Code."""

import re
from collections import defaultdict
from contextlib import suppress

from ridedesk.geography.addresses.joining import joined_address
from ridedesk.geography.addresses.map_links import address_in_link, find_short_link, is_link
from ridedesk.geography.addresses.plus_codes import plus_code_place
from ridedesk.importing.cells.coordinates import is_place, parse_degrees, parse_place
from ridedesk.importing.cells.text import CellError, as_text, check_for_error, is_placeholder, normalised, try_parse
from ridedesk.importing.draft import Draft
from ridedesk.importing.fields import ADDRESS_PARTS, LOCATION, STREET_PARTS, column_for
from ridedesk.importing.reading.entry import Entry
from ridedesk.importing.reading.rows import Cells
from ridedesk.language import tr
from ridedesk.model.columns import RATES
from ridedesk.model.place import Located

_DECIMAL = re.compile(r"-?[0-9]{1,3}\.[0-9]+")
_PLACE_IN_TEXT = re.compile(r"https?://\S+|-?\d+\.\d{4,}, ?-?\d+\.\d{4,}")
_WORDS = re.compile(r"[ก-๛]{3}|[a-z]{4}.* ")
_ROUGH = {located.value: located for located in Located if located is not Located.EXACT}


class PlaceReader:
    """Puts each row's address and coordinates into its entry. A location that cannot be read is noted there."""

    def __init__(self, draft: Draft) -> None:
        positions = draft.positions
        self._parts = [key for key in (*STREET_PARTS, *ADDRESS_PARTS) if key in positions and draft.table is not RATES]
        self._locations = [name for name in LOCATION if name in positions]
        self._longitude_first = "place" in positions and draft.layout.fields[positions["place"]].longitude_first
        self._links: dict[int, list[str]] = defaultdict(list)  # Those behind the cells of each row.
        for (row, _), link in sorted(draft.sheet.links.items()) if column_for(draft.table, "latitude") else ():
            self._links[row].append(link)
        self._link_field = "note" if column_for(draft.table, "note") else "address"

    def read(self, entry: Entry, cells: Cells) -> None:
        values = entry.values
        if 0 < len(entry.address) < 8 and is_placeholder(entry.address):
            values["address"] = ""
        if self._parts:
            parts = {name: as_text(cells[name]) for name in self._parts if not is_placeholder(cells.get(name))}
            values["address"] = joined_address(entry.address, parts)
        if self._locations:
            values["latitude"] = values["longitude"] = None
            self._read_location(entry, cells)
        if values.get("latitude") is None and column_for(entry.draft.table, "latitude"):
            self._read_place_elsewhere(entry)
        if "located" in cells and (located := _ROUGH.get(normalised(cells["located"]))) and entry.place:
            entry.rough = entry.place, located
            values["latitude"] = values["longitude"] = None

    def _read_location(self, entry: Entry, cells: Cells) -> None:
        latitude, longitude = _plain_degrees(cells.get("latitude"), 90), _plain_degrees(cells.get("longitude"), 180)
        if latitude and longitude:
            entry.values["latitude"], entry.values["longitude"] = latitude, longitude
            return
        filled = [name for name in self._locations if not is_placeholder(cells.get(name))]
        if not filled:
            return
        name = filled[0]
        try:
            check_for_error(cells[name])
            if filled[:2] == ["latitude", "longitude"]:
                latitude = parse_degrees(cells[name])
                name = "longitude"
                check_for_error(cells[name])
                longitude = parse_degrees(cells[name])
            elif "place" in filled:
                name = "place"
                latitude, longitude = parse_place(cells[name], self._longitude_first, entry.address)
            elif pair := try_parse(parse_place, cells[name]):
                latitude, longitude = pair
            else:
                raise CellError(tr("A location needs both its latitude and its longitude."))
            name = filled[0]
            _store_place(entry, latitude, longitude)
        except CellError as error:
            self._keep_unread(entry, name, as_text(cells[name]), error)

    def _read_place_elsewhere(self, entry: Entry) -> None:
        """Take the place from a link behind a cell, or from an address or a name that holds one."""
        name = entry.values.get("customer") or entry.values.get("name", "")
        for text in (*self._links.get(entry.row, ()), entry.address, name if "+" in name else ""):
            with suppress(CellError):
                if "+" in text and not is_link(text) and (place := plus_code_place(text, entry.address)):
                    _store_place(entry, *place)
                elif (found := _PLACE_IN_TEXT.search(text)) and is_place(found[0]):
                    _store_place(entry, *parse_place(found[0]))
            if entry.place:
                entry.location_error = None
                return
        for link in self._links.get(entry.row, ()):
            self._keep_link(entry, link)

    def _keep_link(self, entry: Entry, text: str) -> bool:
        """Keep a short link, to be followed later, or the address that a link names. Returns whether it names one."""
        if link := find_short_link(text):
            kept = entry.values.get(self._link_field, "")
            entry.values[self._link_field] = kept if link in kept else f"{kept} {link}".strip()
        elif is_link(text) and not entry.address and (address := address_in_link(text)):
            entry.values["address"] = address
            return True
        return False

    def _keep_unread(self, entry: Entry, name: str, text: str, error: CellError) -> None:
        """Keep what a location that cannot be read has: a link, or words, which are taken for an address."""
        has_words = name == "place" and not (entry.address or is_link(text)) and _WORDS.search(text)
        if has_words and not find_short_link(text):
            entry.values["address"] = text
        elif not self._keep_link(entry, text):
            entry.location_error = (name,), str(error)


def _plain_degrees(cell: object, limit: float) -> float | None:
    """The cell's value if it is an ordinary decimal within the limit, as nearly all are. It saves the full parser."""
    if isinstance(cell, str) and _DECIMAL.fullmatch(cell):
        cell = float(cell)
    return cell if isinstance(cell, float) and abs(cell) <= limit else None


def _store_place(entry: Entry, latitude: float, longitude: float) -> None:
    if latitude == longitude == 0:
        raise CellError(tr("0, 0 is not a real location."))
    if 90 < abs(latitude) <= 180 and abs(longitude) <= 90:
        latitude, longitude, entry.swapped = longitude, latitude, True
    if not (abs(latitude) <= 90 and abs(longitude) <= 180):
        message = tr("{latitude:.10g}, {longitude:.10g} is not a place on Earth. Give degrees, like 16.4321, 102.8236.")
        raise CellError(message.format(latitude=latitude, longitude=longitude))
    entry.values["latitude"], entry.values["longitude"] = latitude, longitude
