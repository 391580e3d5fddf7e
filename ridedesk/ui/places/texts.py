"""Words for why a customer needs placing."""

from ridedesk.language import tr
from ridedesk.project.places import Need


def need_text(need: Need) -> str:
    return {
        Need.NO_PLACE: tr("No place"),
        Need.CHANGED_ADDRESS: tr("Address changed"),
        Need.DISTRICT: tr("District only"),
        Need.SUBDISTRICT: tr("Subdistrict only"),
    }[need]
