from dataclasses import replace
from urllib.parse import parse_qs, urlsplit

import pytest

from ridedesk.model.place import Located
from ridedesk.model.plan import Part, Route, Vehicle
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.reports.papers.route_message import LINE_LIMIT, route_messages
from ridedesk.reports.papers.route_sheet import StopEntry, route_sheet
from ridedesk.reports.plan_version import PlanVersion
from tests.days import at, order, plan
from tests.papers import ADDRESS, egg_routes, full_day, full_schedule, night_schedule, one_route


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
        ("04:57 +1", "Back at Main"),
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


def plain(text):
    return text.replace("\u00a0", " ")


def test_a_rough_place_is_marked_and_its_link_searches_for_the_address():
    sheet = sheet_of(full_schedule())
    rough = stops_of(sheet)[1]
    assert [bool(stop.rough) for stop in stops_of(sheet)] == [False, True, False, False]
    assert [stop.link and stop.link.caption for stop in stops_of(sheet)] == ["Stop 1", "Stop 2", "Stops 3–4", None]
    assert parse_qs(urlsplit(rough.link.url).query) == {"api": ["1"], "query": [ADDRESS]}
    (message,) = route_messages(PlanVersion(full_schedule()), full_schedule().routes[0])
    assert f"{rough.place.latitude:.5f}" not in message


def test_a_long_address_is_searched_for_by_its_end():
    schedule = one_route([order("A", 5, address="หลังวัด &x=1# " * 40 + ADDRESS, located=Located.DISTRICT)])
    (query,) = parse_qs(urlsplit(stops_of(sheet_of(schedule))[0].link.url).query)["query"]
    assert (query.endswith(ADDRESS), len(query.encode()) <= 300) == (True, True)


def test_both_windows_units_extras_collections_and_the_driver():
    sheet = sheet_of(full_schedule())
    first, *_, last = stops_of(sheet)
    assert (first.window, plain(first.goods[0].amount)) == ("06:00–11:00, 13:00–16:00", "100 kg, 8 crate")
    assert (plain(last.collect), last.goods[0].remark) == ("Collect 40 kg, 20 units", "PO: =77")
    assert [fact.value for fact in sheet.facts[-2:]] == ["Somchai\n081-555-0000", "ผก 1234"]
    assert "250 kg, 8 crate, 50 แผง" in plain(sheet.totals[0].value)


def test_a_split_orders_cash_is_collected_once_even_in_separate_packs():
    packs = PlanVersion(full_schedule()).by_carrier().values()
    sheets = [route_sheet(pack, pack.schedule.routes[0]) for pack in packs]
    cash = [fact.value for sheet in sheets for fact in sheet.totals if "Cash" in fact.label]
    assert cash == ["1,200.50 THB", "9,000 THB"]
    assert "No cash here" in stops_of(sheets[0])[2].goods[0].remark


@pytest.mark.parametrize("trays", [30, 50, 70])
def test_a_stop_added_to_one_truck_leaves_the_sheet_of_another_with_the_same_order_alone(trays):
    other = Route(Vehicle(2, 1), ((Part(2), Part(3, (101 - trays, 24))),))
    before, after = (
        evaluate(full_day(), plan(Route(Vehicle(1, 1), ((*first, Part(3, (trays, 25))),)), other))
        for first in ((), (Part(1), Part(4)))
    )
    assert sheet_of(before, 1) == sheet_of(after, 1)


def test_a_split_orders_lines_are_whole_and_add_up():
    parts = stops_of(sheet_of(full_schedule()))[2], stops_of(sheet_of(full_schedule(), 1))[0]
    assert [plain(stop.goods[0].lines).splitlines() for stop in parts] == [
        ["ไข่ไก่เบอร์ 2 × 34 แผง", "ไข่เป็ด × 16 แผง"],
        ["ไข่ไก่เบอร์ 2 × 67 แผง", "ไข่เป็ด × 33 แผง"],
    ]


def test_the_message_has_every_stop_and_link_and_no_price():
    schedule = full_schedule()
    (message,) = route_messages(PlanVersion(schedule), schedule.routes[0])
    stops = stops_of(sheet_of(schedule))
    assert message.startswith("4W #1 · Mon 4 Mar 2030 · Draft\nSomchai · ผก 1234\n")
    assert all(f"{stop.number}. {stop.time} {stop.customer}" in message for stop in stops)
    assert [word for word in message.split() if "://" in word] == [stop.link.url for stop in stops if stop.link]
    assert ("Cash to collect: 1,200.50 THB" in message, "3,117" in message) == (True, False)


def test_a_long_route_comes_in_numbered_parts_that_each_start_with_a_link():
    schedule = egg_routes(stops=40, products=12, each=12)
    version, (route,) = PlanVersion(schedule), schedule.routes
    parts, (whole,) = route_messages(version, route), route_messages(version, route, limit=10**6)
    assert [part.split()[0] for part in parts] == ["(1/2)", "(2/2)"]
    assert max(map(len, parts)) <= LINE_LIMIT < len(whole)
    assert "https://" in parts[1].splitlines()[2]
    assert [line for part in parts for line in part.splitlines()[1:]] == whole.splitlines()[1:]


def test_one_stop_that_is_longer_than_a_message_loses_nothing():
    schedule = one_route([order("A", 5, note="🥚" * 12_000)])
    parts = route_messages(PlanVersion(schedule), schedule.routes[0])
    assert max(len(part.encode("utf-16-le")) // 2 for part in parts) <= LINE_LIMIT
    assert sum(part.count("🥚") for part in parts) == 12_000
