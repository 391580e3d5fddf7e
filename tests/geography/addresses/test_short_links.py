import threading

import pytest

from ridedesk.errors import UserError
from ridedesk.geography.addresses import short_links
from ridedesk.geography.addresses.map_links import find_short_link
from ridedesk.geography.addresses.short_links import follow_short_link, follow_short_links, improves
from ridedesk.model.place import Located, Place, Position
from ridedesk.model.records import Customer
from tests.short_link_server import SILENT, link_server  # noqa: F401 (a fixture)

LINK, PIN = "https://maps.app.goo.gl/Ab1", "https://www.google.com/maps/place/X/@16,102,17z/data=!3d16.5!4d102.5"


@pytest.fixture
def server(link_server):  # noqa: F811
    return link_server


def follow(link=LINK):
    return follow_short_link(link, threading.Event())


def test_redirects_are_followed_until_one_holds_a_place(server):
    server.redirects = {"/Ab1": "https://goo.gl/maps/b?x=1", "/maps/b?x=1": "/maps/c", "/maps/c": PIN}
    assert (follow("maps.app.goo.gl/Ab1"), server.hosts) == (
        Position(Place(16.5, 102.5)),
        ["maps.app.goo.gl", "goo.gl", "goo.gl"],
    )


@pytest.mark.parametrize(
    "location",
    ["https://shop.example/", "https://goo.gl.example/", "https://goo.gl@shop.example/", "https://goo.gl:81/", "ftp://goo.gl/"],
)  # fmt: skip
def test_only_map_hosts_are_asked(server, location):
    server.redirects = {"/Ab1": location}
    with pytest.raises(UserError, match="does not lead to a map"):
        follow()
    assert server.hosts == ["maps.app.goo.gl"]


@pytest.mark.parametrize(("location", "asked"), [(LINK, short_links.MOST_REDIRECTS), (None, 1)])
def test_a_loop_or_a_dead_link_ends(server, location, asked):
    server.redirects = {"/Ab1": location}
    with pytest.raises(UserError, match="no coordinates"):
        follow()
    assert len(server.hosts) == asked


def test_a_silent_server_ends_the_run_and_keeps_what_was_found(server, monkeypatch):
    monkeypatch.setattr(short_links, "TIMEOUT_S", 1.0)
    server.redirects = {"/Ab1": PIN, "/Ab1silent": SILENT, "/Ab1late": PIN}
    links = dict.fromkeys([LINK + "dead", LINK, LINK + "silent", LINK + "late"], "")
    places, problems = follow_short_links(links, threading.Event(), lambda share: None)
    assert (list(places), len(problems), "cannot be reached" in problems[1]) == ([LINK], 2, True)


def test_nothing_is_asked_after_a_stop(server):
    stop = threading.Event()
    stop.set()
    assert (follow_short_link(LINK, stop), server.hosts) == (None, [])


def test_a_link_shared_from_the_google_app(server):
    server.redirects = {"/Ab1": "https://www.google.com/share.google?q=Ab1", "/share.google?q=Ab1": PIN}
    assert follow(find_short_link("Lake Mart https://share.google/Ab1")) == Position(Place(16.5, 102.5))


def test_a_link_to_an_address_gives_a_rough_place_that_replaces_no_pin(server):
    server.redirects = {"/Ab1": "https://maps.google.com/?q=Lake+Mart,+5+Sila,+Mueang,+Khon+Kaen+40000&ftid=0x1"}
    position = follow()
    assert position.located is Located.SUBDISTRICT
    shops = Customer("New"), Customer("Pinned", latitude=16.5, longitude=102.8)
    assert [improves(position, shop) for shop in shops] == [True, False]
