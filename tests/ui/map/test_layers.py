import os
import threading
import time
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import numpy as np
import pytest
from PySide6.QtCore import QBuffer
from PySide6.QtGui import QColor, QFont, QImage

from ridedesk.errors import UserError
from ridedesk.geography.roads.area import Area
from ridedesk.geography.roads.local_map import LocalMap
from ridedesk.geography.roads.local_map_writer import LocalMapWriter
from ridedesk.geography.roads.measuring import measure
from ridedesk.geography.roads.progress import RoadTask
from ridedesk.geography.tiles import Tile, TileSource, TileStore, check_source, tiles_in
from ridedesk.ui.appearance.theme import colours
from ridedesk.ui.map.background import map_data
from ridedesk.ui.map.canvas import MapCanvas
from ridedesk.ui.map.streets import draw_streets
from ridedesk.ui.map.tile_dialog import TileDialog, chosen_tiles
from tests.roads import day_on, needs_osrm, road_cache, spot, town  # noqa: F401

pytestmark = pytest.mark.usefixtures("road_cache")


@pytest.fixture
def tile_server(qapp):
    """Serves red tiles, with the `status` that it is given. It has their `source`, and the requests `asked`."""
    picture, buffer = QImage(256, 256, QImage.Format.Format_RGB32), QBuffer()
    picture.fill(QColor("red"))
    picture.save(buffer, "PNG")
    png = bytes(buffer.data().data())

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            server.asked.append((self.path, self.headers))
            self.send_response_only(server.status)
            self.end_headers()
            self.wfile.write(png if server.status == 200 else b"")

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.asked, server.status = [], 200
        server.source = TileSource(f"http://127.0.0.1:{server.server_port}/{{z}}/{{x}}/{{y}}.png", "Own tiles")
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        yield server
        server.shutdown()


def shown_map(qtbot, places):
    map_data().result()
    canvas = MapCanvas()
    qtbot.addWidget(canvas)
    canvas.resize(500, 400)
    canvas.show_places(places)
    canvas.show()
    return canvas


def colour_at(canvas, place):
    return canvas.grab().toImage().pixelColor(canvas.view.pixel(place).toPoint())


def test_tiles_are_off_until_chosen_and_then_only_those_in_view_are_fetched(qtbot, tile_server):
    assert chosen_tiles() is None
    dialog = TileDialog(None)
    qtbot.addWidget(dialog)
    dialog.address.setText(tile_server.source.address)
    dialog.credit.setText(tile_server.source.credit)
    dialog.shown.setChecked(True)
    dialog.accept()
    canvas = shown_map(qtbot, [spot(0, 0), spot(10, 10)])
    qtbot.waitUntil(lambda: colour_at(canvas, spot(5, 5)).green() < 100 and not canvas.layer.busy)
    fetched = [Tile(*map(int, path[1:-4].split("/"))) for path, _ in tile_server.asked]
    assert sorted(fetched) == sorted(tiles_in(canvas.view.box(), fetched[0].z))
    assert (canvas.layer.credit, tile_server.asked[0][1]["User-Agent"][:9]) == ("Own tiles", "RideDesk/")


def test_a_tile_is_kept_for_a_week_and_then_only_checked(tile_server, road_cache):  # noqa: F811
    first = TileStore(tile_server.source).get(Tile(3, 1, 2))
    assert (TileStore(tile_server.source).get(Tile(3, 1, 2)), len(tile_server.asked)) == (first, 1)
    (saved,) = road_cache.with_name("tiles").glob("*/*")
    os.utime(saved, (0, time.time() - 8 * 86_400))
    tile_server.status = 304
    assert [TileStore(tile_server.source).get(Tile(3, 1, 2)) for _ in range(2)] == [first, first]
    assert ["If-Modified-Since" in headers for _, headers in tile_server.asked] == [False, True]


def test_a_server_that_refuses_is_left_alone(tile_server):
    tile_server.status, store = 429, TileStore(tile_server.source)
    assert ([store.get(Tile(3, x, 2)) for x in range(3)], len(tile_server.asked)) == ([None] * 3, 1)


@pytest.mark.parametrize("address", ["", "file:///{z}/{x}/{y}.png", "http://localhost/map.png"])
def test_what_is_not_an_address_of_tiles_is_refused(address):
    with pytest.raises(UserError, match="not an address of map tiles"):
        check_source(TileSource(address, "Own tiles"))


def test_the_sea_is_on_the_right_of_the_coast_and_an_island_in_a_lake_is_dry(qtbot, tmp_path):
    def line(*positions):
        return np.array([spot(*position) for position in positions])

    writer = LocalMapWriter()
    writer.add_way({"natural": "coastline"}, line((4, -5), (4, 1), (5, 2), (4, 3), (4, 9)))
    shores = line((0, 0), (3, 0), (3, 3)), line((0, 0), (0, 3), (3, 3)), line((1, 1), (2, 1), (2, 2), (1, 2), (1, 1))
    writer.add_lake({}, shores)
    writer.write(tmp_path, Area.around([spot(0, 0)], 40))
    view = shown_map(qtbot, [spot(-1, -1), spot(7, 5)]).view
    picture = draw_streets(LocalMap.load(tmp_path), view, QFont(), 1)
    wet = {(6, 2): True, (4.5, 0): True, (0.5, 2): True, (4.5, 2): False, (3.5, 4): False, (1.5, 1.5): False}
    assert {at: picture.pixelColor(view.pixel(spot(*at)).toPoint()).name() == colours().water for at in wet} == wet


@needs_osrm
def test_a_map_files_streets_are_drawn(qtbot, town):  # noqa: F811
    measure(day_on(town), RoadTask())
    canvas = shown_map(qtbot, [spot(4, 6), spot(6, 8)])
    canvas.zoom(3)
    canvas.set_roads(town)
    qtbot.waitUntil(lambda: colour_at(canvas, spot(5, 7.2)).name() == "#fffdf2")
    assert colour_at(canvas, spot(5.3, 7.2)).name() == colours().land
