import pytest

from ridedesk.model.place import Located, Place, Position
from ridedesk.ui.places.box import PlaceBox
from tests import days

ADDRESS, PIN = "ต.ศิลา อ.เมือง จ.ขอนแก่น", Position(Place(16.43, 102.77))


@pytest.fixture
def box(qtbot):
    made = PlaceBox(lambda: days.day([], []))
    qtbot.addWidget(made)
    return made


def test_an_address_is_rough_and_coordinates_then_make_it_exact(box):
    box.text.setText(ADDRESS)
    assert (box.position.located, "Sila" in box.status.text()) == (Located.SUBDISTRICT, True)
    for text in ("", "16.4", "16.43, 102.77"):
        box.text.setText(text)
        assert box.position == (PIN if "," in text else None)
    assert box.address == ADDRESS


def test_a_pin_outlasts_a_correction_of_the_address_but_not_a_move(box):
    box.set_value(PIN, ADDRESS)
    box.text.setText("9 " + ADDRESS)
    assert (box.position, box.address) == (PIN, "9 " + ADDRESS)
    box.text.setText("อ.เมือง โคราช")
    assert box.position.located == Located.DISTRICT


@pytest.mark.parametrize(
    ("text", "words"),
    [("ต.ในเมือง", "several places"), ("maps.app.goo.gl/Ab1", "short link"), ("Warehouse", "Not found")],
)
def test_what_gives_no_place_says_why(box, text, words):
    box.text.setText(text)
    assert (box.position, words in box.status.text()) == (None, True)
