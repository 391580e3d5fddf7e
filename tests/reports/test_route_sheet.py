from dataclasses import replace
from urllib.parse import parse_qs, urlsplit

import pytest

from ridedesk.reports.papers.route_sheet import StopEntry, route_sheet
from ridedesk.reports.plan_version import PlanVersion
from tests.days import at, order
from tests.papers import night_schedule, one_route


def sheet_of(schedule, index=0):
    return route_sheet(PlanVersion(schedule), schedule.routes[index])


def stops_of(sheet):
    return [entry for entry in sheet.entries if isinstance(entry, StopEntry)]


def test_reloads_and_rests_stand_in_their_place_through_the_night():
    steps = [
        (entry.time.replace("\u00a0", " "), entry.customer if isinstance(entry, StopEntry) else entry.text)
        for entry in sheet_of(night_schedule()).entries
    ]
    assert [(time, text.replace("\u00a0", " ")) for time, text in steps] == [
        ("20:50", "Trip 1 of 2: Load at Main, leave at 21:20"),
        ("21:50", "Lake Mart"),
        ("23:30", "Rest for 30 min, until 00:00 +1"),
        ("00:30 +1", "Shop B-1"),
        ("02:10 +1", "Rest for 30 min, until 02:40 +1"),
        ("03:40 +1", "Back at Main"),
        ("03:40 +1", "Trip 2 of 2: Reload at Main, leave at 04:10 +1"),
        ("04:30 +1", "Shop C-1"),
        ("05:00 +1", "Back at Main"),
    ]


def test_a_shared_stop_lists_each_order_and_all_that_they_say_of_the_customer():
    stop = stops_of(sheet_of(night_schedule()))[0]
    assert [goods[:2] for goods in stop.goods] == [("A-1 · Eggs", "100\u00a0kg"), ("A-2 · Chicken", "50\u00a0kg")]
    assert (stop.address, stop.phone, stop.note) == ("1 Lake Road", "081-000-0001", "Back gate")


def test_a_one_way_hire_with_part_of_a_split_order():
    sheet = sheet_of(night_schedule(), 1)
    (goods,) = stops_of(sheet)[0].goods
    assert goods.amount.split() == ["500", "kg,", "100", "units"]
    assert " ".join(goods.remark.split()) == "Part of an order of 1,500 kg, 300 units"
    assert "No return" in sheet.entries[-1].text
    assert sheet.lines[0][-1] == stops_of(sheet)[0].place


def test_windows_and_waiting():
    orders = [order("A", 10, until_s=at("06:10")), order("B", 20, from_s=at("08:00")), order("C", 30)]
    shown = [(stop.window, stop.waiting) for stop in stops_of(sheet_of(one_route(orders)))]
    assert shown == [("by 06:10", ""), ("from 08:00", "arrive 06:20"), ("", "")]


@pytest.mark.parametrize("estimated", [True, False])
def test_km_are_marked_only_where_they_are_estimates(estimated):
    sheet = sheet_of(replace(night_schedule(), estimated=estimated))
    marks = ["≈" in stops_of(sheet)[0].km, "≈" in sheet.totals[0].value, "estimates" in " ".join(sheet.notes)]
    assert marks == [estimated] * 3


def test_links_lead_through_every_stop_in_order_with_three_waypoints_at_most():
    stops = stops_of(sheet_of(one_route([order(str(km), km) for km in range(1, 10)])))
    links = [stop.link for stop in stops if stop.link]
    queries = [parse_qs(urlsplit(link.url).query) for link in links]
    legs = ["|".join(query.get("waypoints", []) + query["destination"]).split("|") for query in queries]
    assert [link.caption for link in links] == ["Stops 1–4", "Stops 5–8", "Stop 9"]
    assert [len(leg) for leg in legs] == [4, 4, 1]
    assert [point for leg in legs for point in leg] == [f"{stop.place.latitude:.5f},103.00000" for stop in stops]


def test_no_link_runs_past_a_reload():
    links = [stop.link for stop in stops_of(sheet_of(night_schedule()))]
    assert [link and link.caption for link in links] == ["Stops 1–2", None, "Stop 3"]
