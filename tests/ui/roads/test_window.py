from dataclasses import replace
from itertools import pairwise

import pytest

from ridedesk.geography.distances import great_circle_km
from ridedesk.geography.roads import preparing
from ridedesk.geography.route_lines import route_line
from ridedesk.model.roads import Roads, Source
from ridedesk.project.project import Project
from ridedesk.ui.map.picker import PlacePicker
from ridedesk.ui.plan.optimising.options import save_options, saved_options
from ridedesk.ui.roads.dialog import DistancesDialog
from tests import days
from tests.journeys.conftest import start  # noqa: F401
from tests.journeys.hands import answering, click, name_file, photograph, pick, wait_until
from tests.roads import FAR, ISLAND, day_on, free_port, needs_osrm, private_cache, spot, write_town

pytestmark = pytest.mark.usefixtures("road_cache")


@pytest.fixture
def open_day(start, tmp_path):  # noqa: F811
    """With no day, opens the same file again."""

    def opened(day=None, *routes):
        path = tmp_path / "day.ridedesk"
        if day:
            with Project.create(path) as project:
                days.store(project, day)
                with project.change("Plan") as change:
                    for plan in [days.plan(*routes, basis=project.day(days.DATE).fingerprint)] * bool(routes):
                        change.put(plan)
        window = start()
        window.session.open(path)
        window.workspace.context.set_date(days.DATE)
        return window, window.workspace

    return opened


def settle(workspace):
    wait_until(lambda: not (workspace.running or workspace.roads.busy), timeout_s=180)


def told(workspace):
    return " ".join(notice.text for notice in workspace.context.notices.on_page(None))


@needs_osrm
def test_a_day_is_planned_on_a_chosen_map_and_still_shows_on_a_pc_without_it(open_day, town, tmp_path):
    window, workspace = open_day(day_on(Roads(), (4.8, 5), (4.2, 5), ISLAND, FAR))

    def choose_the_map(dialog):
        dialog.sources[Source.MAP].click()
        click(dialog, "Save")
        assert dialog.error_label.text() == "Choose a map file."
        dialog.map_file.setText(town.map_file)
        photograph(dialog, "distances")
        click(dialog, "Save")

    with answering(choose_the_map):
        pick(window, "File", "Distances")
    save_options(replace(saved_options(), generations=2))
    workspace.plan.optimise.trigger()
    settle(workspace)
    view_model = workspace.plan.view_model
    (route,) = view_model.schedule.routes
    assert (route.km, view_model.schedule.estimated, told(workspace)) == (pytest.approx(19, rel=0.01), False, "")
    assert [left.reason for left in view_model.schedule.unserved] == ["no_road"] * 2
    assert sum(great_circle_km(*ends) for ends in pairwise(route_line(route))) == pytest.approx(19, rel=0.01)
    assert view_model.schedule == workspace.context.schedule
    window.close()
    with private_cache(tmp_path / "other"):
        with Project.open(tmp_path / "day.ridedesk") as project, project.change("Elsewhere") as change:
            change.put(replace(project.settings(), roads=replace(town, map_file=str(tmp_path / "gone.osm.pbf"))))
        window, workspace = open_day()
        settle(workspace)
        (shown,) = workspace.plan.view_model.schedule.routes
        assert (shown, route_line(shown), workspace.context.plan_is_stale) == (route, route_line(route), False)
        assert "gone.osm.pbf was not found" in told(workspace)
        workspace.plan.editor.apply("Reverse", lambda day, plan: replace(plan, routes=(days.route(1, [1, 2]),)))
        settle(workspace)
        assert "3 legs have not been measured" in told(workspace)


@needs_osrm
def test_a_hand_edit_has_road_km_at_once_and_its_line_soon_after(open_day, town):
    _, workspace = open_day(day_on(town, (4.2, 5), (4.8, 5)), days.route(1, [1, 2]))
    settle(workspace)
    page = workspace.plan
    page.editor.apply("Reverse", lambda day, plan: replace(plan, routes=(days.route(1, [2, 1]),)))
    km, caption = page.view_model.schedule.km, page.headline.cost.caption.text()
    assert (km > 20, page.view_model.schedule.estimated) == (True, False)
    settle(workspace)
    line = route_line(page.view_model.schedule.routes[0])
    assert sum(great_circle_km(*ends) for ends in pairwise(line)) == pytest.approx(km, rel=0.01)
    assert page.headline.cost.caption.text() == caption != "Cost"
    picker = PlacePicker(page, workspace.context.day, "Place", None)
    picker.finder.search.setText("ไข่ดก")
    picker.finder.search.returnPressed.emit()
    assert picker.finder.chosen.place == spot(2.5, 2.5)


@needs_osrm
def test_preparing_can_be_cancelled_and_tried_again(open_day, tmp_path):
    roads = preparing.with_map(Roads(), write_town(tmp_path / "town.osm.pbf"))
    _, workspace = open_day(day_on(roads, (3, 0)), days.route(1, [1]))
    workspace.roads.progressed.connect(workspace.roads.cancel)
    settle(workspace)
    assert "cancelled. 2 legs have not been measured" in told(workspace)
    workspace.roads.progressed.disconnect(workspace.roads.cancel)
    click(workspace, "Try again")
    settle(workspace)
    assert (told(workspace), workspace.context.schedule.km) == ("", pytest.approx(5, rel=0.01))


def test_a_projects_server_waits_to_be_allowed(open_day):
    window, workspace = open_day(day_on(Roads(Source.SERVER, server=f"http://127.0.0.1:{free_port()}"), (1, 1)))
    settle(workspace)
    with answering(lambda dialog: click(dialog, "Save")):
        pick(window, "File", "Distances")
    settle(workspace)
    assert "has not been allowed" in told(workspace)
    click(workspace, "Allow it")
    settle(workspace)
    assert "cannot be reached" in told(workspace)


def test_the_companys_table_is_imported_and_removed(open_day, tmp_path):
    _, workspace = open_day(day_on(Roads(), (1, 1)), days.route(1, [1]))
    (tmp_path / "km.csv").write_text("From,To,km\nMain,Shop A,7\nMain,Nobody,1\n")
    dialog = DistancesDialog(workspace, workspace.context)
    dialog.show()
    with answering(name_file(tmp_path / "km.csv")):
        click(dialog, "Import")
    wait_until(lambda: dialog.table.chosen)
    assert "Nobody" in dialog.table.problems.toPlainText()
    dialog.table.both_ways.click()
    wait_until(lambda: dialog.table.summary.text() == "2 distances from km.csv")
    photograph(dialog, "distance-table")
    dialog.accept()
    assert (workspace.plan.view_model.schedule.km, workspace.context.plan_is_stale) == (14, True)
    dialog = DistancesDialog(workspace, workspace.context)
    dialog.table.remove.click()
    dialog.accept()
    assert (workspace.context.schedule.estimated, workspace.context.plan_is_stale) == (True, False)
