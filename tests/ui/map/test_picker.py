import pytest
from PySide6.QtCore import QPoint, QPointF, Qt, QTimer
from PySide6.QtGui import QColor, QWheelEvent
from PySide6.QtWidgets import QApplication

from ridedesk.geography.distances import great_circle_km
from ridedesk.model.place import Located, Place, Position
from ridedesk.ui.appearance.theme import colours
from ridedesk.ui.map.background import map_data
from ridedesk.ui.map.canvas import MapCanvas, scale_bar_km
from ridedesk.ui.map.picker import pick_position
from tests.days import day, order, truck

LEFT = Qt.MouseButton.LeftButton
DAY = day([order("A", 10)], [truck()])


@pytest.fixture
def canvas(qtbot):
    made = MapCanvas()
    qtbot.addWidget(made)
    made.resize(600, 400)
    made.show()
    return made


def picked(act, start=None, address=""):
    def in_dialog():
        picker = QApplication.activeModalWidget()
        try:
            act(picker)
        finally:
            if picker.isVisible():
                picker.reject()

    QTimer.singleShot(20, in_dialog)
    return pick_position(None, DAY, "Place", start, address)


def test_land_and_sea_appear_once_the_data_is_read(qtbot, canvas):
    def colour_at(place):
        return canvas.grab().toImage().pixelColor(canvas.view.pixel(place).toPoint())

    qtbot.waitUntil(lambda: colour_at(Place(10, 101.5)) == QColor(colours().water), timeout=30_000)
    image, centre = canvas.grab().toImage(), canvas.view.pixel(Place(15.6, 103)).toPoint()
    assert QColor(colours().land) in [image.pixelColor(centre + QPoint(step, step)) for step in range(8)]


def test_the_wheel_zooms_about_the_pointer_and_a_drag_pans(qtbot, canvas):
    spot, scale = QPointF(100, 120), canvas.view.scale
    under = canvas.view.place(spot)
    turn = QPoint(), QPoint(0, 240), Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier
    QApplication.sendEvent(canvas, QWheelEvent(spot, spot, *turn, Qt.ScrollPhase.NoScrollPhase, False))
    assert canvas.view.scale > scale
    assert canvas.view.place(spot) == pytest.approx(under)
    with qtbot.assertNotEmitted(canvas.clicked):
        qtbot.mousePress(canvas, LEFT, pos=spot.toPoint())
        qtbot.mouseMove(canvas, QPoint(300, 200))
        qtbot.mouseRelease(canvas, LEFT, pos=QPoint(300, 200))
    assert canvas.view.place(QPointF(300, 200)) == pytest.approx(under)
    qtbot.keyClick(canvas, Qt.Key.Key_Home)
    assert canvas.view.scale == scale


def test_the_scale_bar_is_a_round_length():
    assert [scale_bar_km(most) for most in (0.34, 1, 7, 99, 1000)] == pytest.approx([0.2, 1, 5, 50, 1000])


def test_a_click_picks_the_place_under_it(qtbot):
    wanted = Place(15.1, 103.1)

    def click(picker):
        qtbot.mouseClick(picker.finder.map, LEFT, pos=picker.finder.map.view.pixel(wanted).toPoint())
        qtbot.mouseClick(picker.use, LEFT)

    place, located = picked(click)
    assert (great_circle_km(place, wanted) < 0.2, located) == (True, Located.EXACT)


def test_a_search_zooms_to_the_town_which_is_a_rough_place(qtbot):
    map_data().result()
    widths_km = []

    def search(picker):
        qtbot.keyClicks(picker.finder.search, "udon thani")
        qtbot.keyClick(picker.finder.search, Qt.Key.Key_Return)
        widths_km.append(picker.finder.map.view.km_per_px * picker.finder.map.width())
        qtbot.mouseClick(picker.use, LEFT)

    place, located = picked(search)
    assert (great_circle_km(place, Place(17.41, 102.79)) < 3, located) == (True, Located.SUBDISTRICT)
    assert widths_km[0] < 20


def test_cancel_picks_nothing_even_with_a_start(qtbot):
    assert picked(lambda picker: qtbot.keyClick(picker, Qt.Key.Key_Escape), Position(Place(15, 103))) is None


@pytest.mark.parametrize("text", ["16.43, 102.77", "102.77 16.43", "https://maps.google.com/?q=16.43,102.77"])
def test_typed_coordinates_are_exact_and_the_address_is_shown(qtbot, text):
    shown = []

    def type_in(picker):
        shown.append(picker.finder.address.text())
        picker.finder.search.setText(text)
        qtbot.keyClick(picker.finder.search, Qt.Key.Key_Return)
        qtbot.mouseClick(picker.use, LEFT)

    assert (picked(type_in, address="9 ถ.มิตรภาพ"), shown) == (Position(Place(16.43, 102.77)), ["9 ถ.มิตรภาพ"])


def test_a_rough_start_cannot_be_saved_as_exact(qtbot):
    rough = Position(Place(15, 103), Located.DISTRICT)
    assert picked(lambda picker: qtbot.mouseClick(picker.use, LEFT), rough) is None


def test_a_link_with_only_an_address_offers_its_rough_place(qtbot):
    def paste_and_use(picker):
        picker.finder.search.setText("https://maps.google.com/?q=Lake+Mart,+5+Sila,+Mueang,+Khon+Kaen+40000&ftid=0x1")
        qtbot.keyClick(picker.finder.search, Qt.Key.Key_Return)
        picker.use.click()

    assert picked(paste_and_use).located is Located.SUBDISTRICT
