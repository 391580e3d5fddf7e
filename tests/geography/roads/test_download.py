import random
import shutil
from types import SimpleNamespace

import pytest

from ridedesk.cli.main import main
from ridedesk.errors import UserError
from ridedesk.geography.roads import download
from ridedesk.geography.roads.download import download_map
from ridedesk.geography.roads.memory import installed_memory_bytes
from ridedesk.geography.roads.progress import RoadTask, StoppedError
from tests.map_server import MapServer, map_server  # noqa: F401
from tests.roads import needs_osrm

pytestmark = [needs_osrm, pytest.mark.usefixtures("road_cache")]


@pytest.fixture
def server(map_server):  # noqa: F811
    map_server.content = b"\0\0\0\x0e\n\tOSMHeader" + random.Random(1).randbytes(1_000_000)
    return map_server


def fetched(server):
    return download_map(server.address, RoadTask())


def files(tmp_path):
    return [path.suffix for path in (tmp_path / "maps").iterdir()]


def test_a_map_comes_whole_with_progress_and_is_not_fetched_twice(server):
    shares = []
    path = download_map(server.address, RoadTask(report=lambda _, done: shares.append(done)))
    assert (path.read_bytes(), shares[0], shares[-1], len(shares)) == (server.content, 0, 1, 5)
    server.drops_at = 0
    assert fetched(server) == path


@pytest.mark.parametrize(("can_resume", "start"), [(True, 400_000), (False, 0)])
def test_a_dropped_download_goes_on_where_it_stopped_if_the_server_lets_it(server, tmp_path, can_resume, start):
    server.drops_at, server.can_resume = 400_000, can_resume
    with pytest.raises(UserError, match="stopped at 40%"):
        fetched(server)
    server.drops_at = None
    assert (fetched(server).read_bytes(), server.starts[-1], files(tmp_path)) == (server.content, start, [".pbf"])


def test_a_cancelled_download_is_resumed(server):
    work = RoadTask(report=lambda _, done: done and work.stop.set())
    with pytest.raises(StoppedError):
        download_map(server.address, work)
    assert (fetched(server).read_bytes(), server.starts[-1] > 0) == (server.content, True)


def test_a_new_edition_is_not_joined_to_half_of_the_old_and_replaces_no_whole_one(server, tmp_path):
    first = fetched(server)
    server.content, server.drops_at = server.content + b"more", 400_000
    with pytest.raises(UserError):
        fetched(server)
    server.content, server.drops_at = server.content[:20] + server.content, None
    assert (fetched(server).read_bytes(), first.exists(), files(tmp_path)) == (server.content, True, [".pbf"] * 2)


@pytest.mark.parametrize("fault", [{"checksum": "0" * 32}, {"content": b"<html>Sign in</html>"}])
def test_what_is_damaged_or_no_map_is_deleted(server, tmp_path, fault):
    vars(server).update(fault)
    with pytest.raises(UserError, match="damaged, or is not a map"):
        fetched(server)
    assert files(tmp_path) == []


def test_disk_and_memory_are_checked_before_anything_is_written(server, tmp_path, monkeypatch):
    assert installed_memory_bytes() > 1e8
    monkeypatch.setattr(download, "installed_memory_bytes", lambda: 5_000_000)
    with pytest.raises(UserError, match="GB of memory"):
        fetched(server)
    monkeypatch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(free=3_000_000))
    with pytest.raises(UserError, match="GB free in"):
        fetched(server)
    assert files(tmp_path) == []


def test_a_refusal_and_no_connection_are_told_plainly(server):
    server.refusal = 503
    with pytest.raises(UserError, match="error 503"):
        fetched(server)
    with MapServer() as closed:
        pass
    with pytest.raises(UserError, match="Check that this PC is on the internet"):
        fetched(closed)


def test_the_command_prints_the_file(server, capsys):
    assert main(["download", "thailand"]) == 0
    assert capsys.readouterr().out.strip() == str(fetched(server))
