"""Words for how exact a place is."""

from ridedesk.language import tr
from ridedesk.model.place import Located, Position
from ridedesk.project.places import Need


def position_text(position: Position) -> str:
    place, located = position
    if located != Located.EXACT:
        return tr("This place is rough. Click the exact spot on the map, if you know it.")
    text = tr("Latitude {latitude}, longitude {longitude}")
    return text.format(latitude=f"{place.latitude:.5f}", longitude=f"{place.longitude:.5f}")


def need_text(need: Need) -> str:
    return {
        Need.NO_PLACE: tr("No place"),
        Need.CHANGED_ADDRESS: tr("Address changed"),
        Need.DISTRICT: tr("District only"),
        Need.SUBDISTRICT: tr("Subdistrict only"),
    }[need]
