"""Backups, a damaged project, one that is open twice, and a drive that goes."""

import os
import shutil
import sys

import pytest
from PySide6.QtTest import QTest

from ridedesk.project.backups import backups_of
from ridedesk.project.project import Project
from ridedesk.ui import preferences
from ridedesk.ui.safety import auto_backup
from tests import days
from tests.days import DATE
from tests.journeys import hands
from tests.journeys.hands import LEFT, PLAIN, Key, answering, click, pick, press, told, type_weight, wait_until

pytestmark = pytest.mark.usefixtures("no_engine")


@pytest.fixture
def saved(tmp_path):
    path = tmp_path.resolve() / "ไดรฟ์ รวม" / "ไข่ & ไก่.ridedesk"
    path.parent.mkdir()
    with Project.create(path) as project:
        days.store(project, days.day([days.order("A", 1, 30.0)], [days.truck()]))
    return path


@pytest.fixture
def window(start, saved):
    window = start()
    window.open_paths([saved])
    wait_until(lambda: backups_of(saved) and window.workspace.isVisible())
    return window


def reweigh(window, text):
    type_weight(window, text)
    press(Key.Key_Return)


def weight(window):
    return window.workspace.context.day.orders[0].weight_kg


def weights_backed_up(path):
    found = []
    for backup in backups_of(path):
        with Project.of_backup(backup) as project:
            found.append(project.orders(DATE)[0].weight_kg)
    return found


def banner_text(window):
    return " ".join(notice.text for notice in window.workspace.context.notices.on_page(None))


def test_backups_are_made_on_opening_while_working_and_on_closing(start, saved, monkeypatch):
    monkeypatch.setattr(auto_backup, "EVERY_MS", 50)
    window = start()
    window.open_paths([saved])
    wait_until(lambda: backups_of(saved) and window.workspace.isVisible())
    reweigh(window, "41")
    wait_until(lambda: len(backups_of(saved)) == 2)
    type_weight(window, "42")
    window.close()
    assert weights_backed_up(saved) == [42, 41, 30]


def test_restore_goes_back_and_can_be_taken_back(window, saved):
    def restore(row):
        def answer(dialog):
            spot = dialog.times.visualItemRect(dialog.times.item(row)).center()
            QTest.mouseClick(dialog.times.viewport(), LEFT, PLAIN, spot)
            assert "1 order" in dialog.contents.text()
            hands.photograph(dialog, "restore")
            click(dialog, "Restore")

        with answering(answer):
            pick(window, "File", "Restore a backup")

    reweigh(window, "41")
    restore(0)
    assert (weight(window), window.session.path) == (30, saved)
    reweigh(window, "42")
    restore(0)
    assert (weight(window), weights_backed_up(saved)) == (41, [42, 41, 30])


def test_a_backup_opens_beside_the_project(window, saved):
    reweigh(window, "41")
    with answering(lambda dialog: click(dialog, "Open as a new project")):
        pick(window, "File", "Restore a backup")
    assert (weight(window), window.session.path) == (30, saved.with_stem(saved.stem + " (restored)"))
    window.open_paths([saved])
    assert weight(window) == 41


@pytest.mark.parametrize("lose", [lambda path: os.truncate(path, 9000), lambda path: path.write_bytes(bytes(9000))])
def test_a_damaged_project_is_left_alone_and_its_latest_backup_offered(window, saved, lose):
    def take_latest(dialog):
        hands.photograph(dialog, "damaged")
        click(dialog, "Open as a new project")

    reweigh(window, "41")
    pick(window, "File", "Close the project")
    lose(saved)
    before = saved.read_bytes()
    with answering(take_latest):
        click(window, saved.stem)
    assert (weight(window), saved.read_bytes()) == (41, before)


def test_a_lost_drives_project_is_restored_among_the_documents(window, saved, private_user):
    pick(window, "File", "Close the project")
    shutil.rmtree(saved.parent)
    with answering(lambda dialog: click(dialog, "Open as a new project")):
        click(window, saved.stem)
    assert window.session.path.is_relative_to(private_user.resolve())
    assert (weight(window), saved in preferences.recent_projects()) == (30, True)


def test_the_second_window_reads_until_the_first_closes(window, start, saved):
    second = start()
    second.open_paths([saved])
    hands.photograph(second, "read-only")
    assert "open on" in banner_text(second)
    reweigh(window, "41")
    window.close()
    hands.activate(second)
    click(second, "Open it again")
    assert (banner_text(second), weight(second)) == ("", 41)
    reweigh(second, "42")
    assert weight(second) == 42


@pytest.mark.skipif(sys.platform == "win32", reason="Windows does not let an open file's folder go.")
def test_a_drive_that_goes_is_announced_until_it_is_back(window, saved, tmp_path):
    reweigh(window, "41")
    away = saved.parent.rename(tmp_path / "unplugged")
    with answering(told("cannot be reached")):
        press(Key.Key_Z, hands.CTRL)
    wait_until(lambda: "cannot be saved" in banner_text(window))
    hands.photograph(window, "unplugged")
    with answering(told("was not found")):
        click(window, "Open it again")
    assert weight(window) == 41
    away.rename(saved.parent)
    click(window, "Open it again")
    assert (banner_text(window), weight(window)) == ("", 41)


def test_a_backup_that_fails_is_announced(start, saved, monkeypatch, tmp_path):
    monkeypatch.setenv("RIDEDESK_DATA", str(tmp_path / "in the way"))
    (tmp_path / "in the way").touch()
    window = start()
    window.open_paths([saved])
    wait_until(lambda: "backup failed" in banner_text(window))
    (tmp_path / "in the way").unlink()
    click(window, "Try again")
    wait_until(lambda: not banner_text(window))
    assert weights_backed_up(saved) == [30]


def test_a_plan_that_waits_to_be_saved_outlasts_opening_the_project_again(window):
    optimising, day = window.workspace.plan.optimising, window.workspace.context.day
    optimising.restore_proposals({DATE: days.plan(days.route(1, [1]), basis=day.fingerprint)}, {DATE})
    pick(window, "File", "Close the project")
    click(window, "ไข่ & ไก่")
    click(window, "Try again")
    assert window.workspace.context.plan.routes == (days.route(1, [1]),)


def test_a_name_too_long_for_its_lock_is_refused(window, saved):
    with answering(hands.name_file(saved.with_stem("e" * 230)), told("too long")):
        pick(window, "File", "Save a copy")
