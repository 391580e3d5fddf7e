"""Following a short link to the map's link that it stands for. This uses the network, so only on the user's word.

Only map hosts are asked, only over HTTPS, and only for where they redirect to: no page is read.
"""

import re
import threading
import time
from collections.abc import Callable, Mapping
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from http.client import HTTPConnection, HTTPException, HTTPSConnection
from typing import NamedTuple
from urllib.parse import quote, urljoin, urlsplit

from ridedesk.errors import UserError
from ridedesk.geography.addresses.locate import locate
from ridedesk.geography.addresses.map_links import address_in_link, link_place
from ridedesk.geography.roads.progress import RoadTask, StoppedError
from ridedesk.language import tr
from ridedesk.model.place import Located, Position
from ridedesk.model.records import Customer, Order

MOST_REDIRECTS = 5
TIMEOUT_S = 10.0  # For all of a link's redirects together.
_MAP_HOST = re.compile(
    r"(?:www\.|maps\.)?(?:google\.(?:com|co\.th)|openstreetmap\.org|osm\.org|goo\.gl|g\.co|g\.page)"
    r"|maps\.app\.goo\.gl|share\.google|maps\.apple(?:\.com)?"
)


class NoConnectionError(UserError):
    """The link's server cannot be reached, so that there is no use in trying further links."""


@dataclass(frozen=True)
class _TimedTask(RoadTask):
    """Gives up at a deadline. A socket's timeout covers neither a name's look-up nor an answer that trickles in."""

    deadline: float = 0.0

    def check(self) -> None:
        super().check()
        if time.monotonic() > self.deadline:
            raise TimeoutError


class Followed(NamedTuple):
    """The places by link, and a message for each link that gave none."""

    places: dict[str, Position]
    problems: list[str]


def follow_short_links(links: Mapping[str, str], stop: threading.Event, report: Callable[[float], object]) -> Followed:
    """Follow links one by one, reporting the share done. Each comes with its address, for a short Plus Code."""
    followed = Followed({}, [])
    for done, (link, address) in enumerate(links.items()):
        report(done / len(links))
        try:
            if place := follow_short_link(link, stop, address):
                followed.places[link] = place
        except UserError as error:
            followed.problems.append(str(error))
            if isinstance(error, NoConnectionError):
                break
    return followed


def follow_short_link(link: str, stop: threading.Event, locality: str = "") -> Position | None:
    """Where a link leads, roughly if only to an address. None once `stop` is set. Raises `UserError` if nowhere."""
    task = _TimedTask(stop, deadline=time.monotonic() + TIMEOUT_S)
    url = link if "://" in link else f"https://{link}"
    for _ in range(MOST_REDIRECTS):
        if not _is_on_a_map_host(url):
            raise UserError(tr("The link {link} does not lead to a map.").format(link=link))
        try:
            url = task.wait_for(partial(_redirect_of, url))
        except StoppedError:
            return None
        except (OSError, HTTPException) as error:
            message = tr("The link {link} cannot be reached. Check the internet connection, and try again.")
            raise NoConnectionError(message.format(link=link)) from error
        if not url:
            break
        if (place := link_place(url, locality)) and place.is_on_earth:
            return Position(place)
        if found := locate(address_in_link(url)).found:
            return Position(found.place, found.located)
    message = tr("The link {link} leads to no coordinates. Open it in a browser, and copy the full address from there.")
    raise UserError(message.format(link=link))


def improves(position: Position, record: Customer | Order) -> bool:
    """Whether a link's position should replace the record's. A rough one replaces only a rougher one, or none."""
    is_finer = (position.located, record.located) == (Located.SUBDISTRICT, Located.DISTRICT)
    return position.located is Located.EXACT or record.place is None or is_finer


def connect(host: str) -> HTTPConnection:
    return HTTPSConnection(host, timeout=TIMEOUT_S)


def _is_on_a_map_host(url: str) -> bool:
    try:
        parts = urlsplit(url)
    except ValueError:
        return False
    # The whole of `netloc` must match, which refuses a port or a user's name too.
    return parts.scheme in ("http", "https") and bool(_MAP_HOST.fullmatch(parts.netloc.lower()))


def _redirect_of(url: str) -> str:
    """Where a link redirects to, or an empty text if it does not."""
    parts = urlsplit(url)
    target = quote((parts.path or "/") + "?" * bool(parts.query) + parts.query, safe="%/?&=+,:;@!~")
    with closing(connect(parts.netloc.lower())) as connection:
        connection.request("GET", target, headers={"User-Agent": "RideDesk", "Connection": "close"})
        with connection.getresponse() as response:
            location = response.getheader("Location") if 300 <= response.status < 400 else None
    try:
        # Python reads a header as Latin-1, but servers send UTF-8.
        return urljoin(url, location.encode("latin-1").decode(errors="replace")) if location else ""
    except ValueError:
        return ""
