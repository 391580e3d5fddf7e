import hashlib
import threading
import tomllib
from functools import partial
from http.server import HTTPServer, SimpleHTTPRequestHandler

import pytest

from installer.build import PROJECT
from installer.downloads import fetch, pins, unmet
from installer.errors import BuildError

CONTENT = b"a Python"
SHA256 = hashlib.sha256(CONTENT).hexdigest()


@pytest.fixture
def site(tmp_path, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    (tmp_path / "python.zip").write_bytes(CONTENT)
    (tmp_path / "altered.zip").write_bytes(CONTENT + b"!")
    with HTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=tmp_path)) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        yield f"http://127.0.0.1:{server.server_port}"
        server.shutdown()


def test_a_download_replaces_a_damaged_copy_and_then_needs_no_site(site, tmp_path):
    (target := tmp_path / "kept.zip").write_bytes(CONTENT[:3])
    assert fetch(f"{site}/python.zip", SHA256, target).read_bytes() == CONTENT
    assert fetch(f"{site}/gone.zip", SHA256, target).read_bytes() == CONTENT


def test_an_altered_download_is_not_kept(site, tmp_path):
    with pytest.raises(BuildError, match=f"not {SHA256}"):
        fetch(f"{site}/altered.zip", SHA256, tmp_path / "kept.zip")
    assert not (tmp_path / "kept.zip").exists()


def test_a_failed_download_says_where_to_put_a_copy(tmp_path):
    with pytest.raises(BuildError, match=r"put a copy at .*kept\.zip"):
        fetch((tmp_path / "gone.zip").as_uri(), SHA256, tmp_path / "kept.zip")


@pytest.mark.parametrize("for_wine", [False, True])
def test_the_pins_meet_the_projects_needs(for_wine):
    needs = tomllib.loads((PROJECT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["dependencies"]
    assert unmet(needs, pins(for_wine=for_wine)) == []


def test_needs_are_judged_as_on_windows():
    needs = ["colorama; os_name == 'nt'", "uvloop; os_name == 'posix'", "pytest; extra == 'test'", "A_b>=2", "c>=2"]
    assert unmet(needs, {"a-B": "2.1", "c": "1.9"}) == ["c>=2", "colorama"]
