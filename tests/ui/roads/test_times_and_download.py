import pytest

from ridedesk.importing.files import import_files
from ridedesk.model.roads import Roads, Source
from tests.journeys.conftest import start  # noqa: F401
from tests.journeys.hands import answering, click, name_file, photograph, pick, wait_until
from tests.map_server import map_server  # noqa: F401
from tests.roads import day_on, needs_osrm, write_town
from tests.ui.roads.test_window import open_day, settle, told  # noqa: F401

pytestmark = pytest.mark.usefixtures("road_cache")


def write_log(path):
    rows = [
        f"Main,Shop {name},{minutes}" for name, minutes in zip("ABCDEFA", (9, 11, 13, 14, 16, 18, 400), strict=True)
    ]
    path.write_text("\n".join(["From,To,Minutes", *rows]))
    return path


def six_shops(roads):
    return day_on(roads, *((x, 3) for x in range(3, 9)))


def test_legs_are_imported_plotted_and_told_and_the_window_names_the_source(open_day, tmp_path):  # noqa: F811
    window, workspace = open_day(six_shops(Roads()))
    assert window.time_source.text() == "Times: straight lines at 60 km/h"

    def teach(dialog):
        times = dialog.times
        dialog.tabs.setCurrentWidget(times)
        with answering(name_file(write_log(tmp_path / "log.csv"))):
            times.import_legs.click()
        wait_until(lambda: (opened := times.imports.dialog) and opened.isVisible() and opened.proposal)
        click(times.imports.dialog, "Import")
        wait_until(times.plot.isVisible)
        assert "6 driven legs took 81 minutes, where 35 were planned" in times.learnt.text()
        assert "1 leg is far from the rest" in times.learnt.text()
        times.towns.click()
        assert "where 35 were" not in times.learnt.text()
        photograph(dialog, "driving-times")
        click(dialog, "Save")

    with answering(teach):
        pick(window, "File", "Distances")
    assert window.time_source.text() == "Times: an estimate that knows towns, corrected by driven legs"
    workspace.context.project.undo()
    workspace.context.project.undo()
    assert window.time_source.text() == "Times: straight lines at 60 km/h"


@needs_osrm
def test_one_action_downloads_and_prepares_the_map_and_driven_legs_then_correct_it(open_day, map_server, tmp_path):  # noqa: F811
    map_server.content, map_server.drops_at = write_town(tmp_path / "served.osm.pbf").read_bytes(), 500
    window, workspace = open_day(six_shops(Roads()))
    import_files(workspace.context.project, [write_log(tmp_path / "driven.csv")])
    settle(workspace)
    assert map_server.starts == []
    with answering(lambda dialog: dialog.download.click()):
        pick(window, "File", "Distances")
    wait_until(lambda: "The download stopped" in told(workspace))
    assert workspace.context.day.settings.roads.source == Source.STRAIGHT
    map_server.drops_at = None
    click(window, "Try again")
    wait_until(lambda: not workspace.downloader.busy)
    settle(workspace)
    assert (told(workspace), map_server.starts[-1]) == ("", 500)
    assert window.time_source.text() == "Times: the map, with town traffic, corrected by driven legs"
