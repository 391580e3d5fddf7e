"""Following a short link to the map's link that it stands for. This uses the network, so only on the user's word.

Only map hosts are asked, only over HTTPS, and only for where they redirect to: no page is read.
"""

import re
import threading
import time
from concurrent.futures import Future
from contextlib import closing
from http.client import HTTPConnection, HTTPException, HTTPSConnection
from urllib.parse import quote, urljoin, urlsplit

from ridedesk.errors import UserError
from ridedesk.geography.addresses.map_links import link_place
from ridedesk.language import tr
from ridedesk.model.place import Place

MOST_REDIRECTS = 5
TIMEOUT_S = 10.0  # For all of a link's redirects together.
_MAP_HOST = re.compile(
    r"(?:www\.|maps\.)?(?:google\.(?:com|co\.th)|openstreetmap\.org|osm\.org|goo\.gl|g\.co|g\.page)"
    r"|maps\.app\.goo\.gl|maps\.apple(?:\.com)?"
)


class NoConnectionError(UserError):
    """The link's server cannot be reached, so that there is no use in trying further links."""


def follow_short_link(link: str, stop: threading.Event, locality: str = "") -> Place | None:
    """The place that a short link leads to, or None once `stop` is set. Raises `UserError` if it leads to none."""
    deadline, url = time.monotonic() + TIMEOUT_S, link if "://" in link else f"https://{link}"
    for _ in range(MOST_REDIRECTS):
        if not _is_on_a_map_host(url):
            raise UserError(tr("The link {link} does not lead to a map.").format(link=link))
        try:
            url = _wait_for_redirect(url, deadline, stop)
        except (OSError, HTTPException) as error:
            message = tr("The link {link} cannot be reached. Check the internet connection, and try again.")
            raise NoConnectionError(message.format(link=link)) from error
        if stop.is_set():
            return None
        if not url:
            break
        if (place := link_place(url, locality)) and abs(place.latitude) <= 90 and abs(place.longitude) <= 180:
            return place
    message = tr("The link {link} leads to no coordinates. Open it in a browser, and copy the full address from there.")
    raise UserError(message.format(link=link))


def connect(host: str) -> HTTPConnection:
    return HTTPSConnection(host, timeout=TIMEOUT_S)


def _is_on_a_map_host(url: str) -> bool:
    try:
        parts = urlsplit(url)
    except ValueError:
        return False
    # The whole of `netloc` must match, which refuses a port or a user's name too.
    return parts.scheme in ("http", "https") and bool(_MAP_HOST.fullmatch(parts.netloc.lower()))


def _wait_for_redirect(url: str, deadline: float, stop: threading.Event) -> str:
    """Ask on a thread of its own, since a socket's timeout covers neither a name's look-up nor a trickling answer."""
    answer: Future[str] = Future()
    answered = threading.Event()

    def ask() -> None:
        try:
            answer.set_result(_redirect_of(url))
        except Exception as error:
            answer.set_exception(error)
        answered.set()

    if not stop.is_set():
        threading.Thread(target=ask, name="short link", daemon=True).start()
    while not stop.is_set():
        if answered.wait(0.05):
            return answer.result()
        if time.monotonic() > deadline:
            raise TimeoutError
    return ""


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
