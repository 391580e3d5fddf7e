import datetime
import random
from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import QRectF
from PySide6.QtGui import QImage, QPainter

from ridedesk.planning.search.options import Progress, Stage
from ridedesk.ui.plan.editing.editor import Drop
from ridedesk.ui.plan.texts import route_summary
from ridedesk.ui.plan.view_model import visits_of
from ridedesk.ui.plan.views.route_map import _paint_rough_places
from tests.days import DATE, order
from tests.papers import one_route


def test_the_caption_claims_no_saving_over_the_searchs_own_first_plan(page):
    said = []
    for seconds, cost, unserved in ((1, 400, 2), (2, 300, 2), (3, 1000, 0), (4, 875, 0)):
        page.convergence.add(Progress(Stage.SEARCHING, seconds, best_cost=cost, mean_cost=cost, unserved=unserved))
        said.append(page.convergence.status.text())
    assert said == ["1 s", "2 s", "3 s", "4 s"]


def test_the_route_list_follows_every_edit(page):
    view_model, listing, chance = page.view_model, page.routes.list, random.Random(1)
    trucks = [vehicle for kind in view_model.day.fleet for vehicle in view_model.day.vehicles(kind)]
    for turn in range(40):
        if turn % 10 == 0:
            page.routes.grouping.setCurrentIndex(turn // 10 % 2)
        view_model.select(
            chance.choice([visit for route in view_model.routes.values() for visit in visits_of(route)]).cargo
        )
        page.editor.drop(view_model.cargoes, Drop(chance.choice(trucks)))
        groups = map(listing.topLevelItem, range(listing.topLevelItemCount()))
        rows = [group.child(index) for group in groups for index in range(group.childCount())]
        assert [row.route for row in rows] == list(view_model.routes.values())
        for row in filter(lambda row: row.isExpanded(), rows):
            stops = (row.child(index).selection for index in range(row.childCount()))
            assert list(filter(None, stops)) == [visit.cargo for visit in visits_of(row.route)]
        assert listing.currentItem().selection == view_model.selection


def test_a_long_list_of_unserved_orders_ends_up_whole(qtbot, page):
    extra = [replace(order(f"X{n}", 10), uid=0, date=DATE) for n in range(150)]
    page.context.change("Import", lambda change: [change.put(each) for each in extra])
    qtbot.waitUntil(lambda: page.side.unserved.count() == 151)


def test_another_dates_plan_is_no_change_of_cost(page):
    context, later = page.context, page.context.date + datetime.timedelta(days=1)
    context.change("Plan", lambda change: change.put(replace(context.plan, date=later, routes=())))
    context.set_date(later)
    assert page.headline.cost.caption.text() == "Cost"


def test_a_routes_row_says_where_it_goes_and_how_many_trays_it_takes():
    eggs = {"units": 40, "unit": "tray", "product": "Eggs"}
    places = (16.06, 102.73), (16.07, 102.74), (15.82, 102.6)
    orders = [order(str(n), 0, 80, latitude=at[0], longitude=at[1], **eggs) for n, at in enumerate(places)]
    assert route_summary(one_route(orders).routes[0]) == ("Ban Phai +1", "3 stops", "120 tray")


@pytest.mark.parametrize(("in_view", "drawn"), [(12, True), (13, False)])
def test_dotted_circles_are_left_out_where_they_would_hide_the_routes(qapp, in_view, drawn):
    blank = QImage(100, 100, QImage.Format.Format_RGB32)
    blank.fill("white")
    image = blank.copy()
    with QPainter(image) as painter:
        _paint_rough_places(painter, np.array([(50.0, 50.0)] * in_view + [(500.0, 50.0)]), QRectF(image.rect()), 12)
    assert (image != blank) == drawn
