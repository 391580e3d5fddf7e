import pytest
from PySide6.QtCore import QPoint, QPointF, Qt, QTimer
from PySide6.QtGui import QColor, QWheelEvent
from PySide6.QtWidgets import QApplication

from ridedesk.geography.distances import great_circle_km
from ridedesk.model.records import Place
from ridedesk.ui.appearance.theme import colours
from ridedesk.ui.map.background import map_data
from ridedesk.ui.map.canvas import MapCanvas, scale_bar_km
from ridedesk.ui.map.picker import pick_place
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


def picked(act, start=None):
    def in_dialog():
        picker = QApplication.activeModalWidget()
        try:
            act(picker)
        finally:
            if picker.isVisible():
                picker.reject()

    QTimer.singleShot(20, in_dialog)
    return pick_place(None, DAY, "Place", start)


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
        qtbot.mouseClick(picker.map, LEFT, pos=picker.map.view.pixel(wanted).toPoint())
        qtbot.mouseClick(picker.use, LEFT)

    assert great_circle_km(picked(click), wanted) < 0.2


def test_a_search_picks_the_town(qtbot):
    map_data().result()

    def search(picker):
        qtbot.keyClicks(picker.search, "udon thani")
        qtbot.keyClick(picker.search, Qt.Key.Key_Return)
        qtbot.mouseClick(picker.use, LEFT)

    assert great_circle_km(picked(search), Place(17.41, 102.79)) < 3


def test_cancel_picks_nothing_even_with_a_start(qtbot):
    assert picked(lambda picker: qtbot.keyClick(picker, Qt.Key.Key_Escape), Place(15, 103)) is None
