import sys

import pytest

from ridedesk.files import retry_while_in_use, syncing_service


def held_for(tries):
    refusals = [PermissionError()] * tries

    def move():
        if refusals:
            raise refusals.pop()
        return "moved"

    return move


def test_windows_is_given_a_moment_to_let_go_of_a_file(monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")
    assert retry_while_in_use(held_for(2), patience_s=60) == "moved"
    with pytest.raises(PermissionError):
        retry_while_in_use(held_for(1000), patience_s=0.1)


@pytest.mark.parametrize(
    ("folder", "service"),
    [("OneDrive - ไข่ดี/Documents", "OneDrive"), ("Work", "OneDrive"), ("Dropbox", "Dropbox"), ("Dropboxes", "")],
)
def test_a_folder_that_is_copied_between_pcs_is_known(tmp_path, monkeypatch, folder, service):
    monkeypatch.setenv("ONEDRIVE", str(tmp_path / "Work"))
    assert syncing_service(tmp_path / folder / "a.ridedesk") == service
