import datetime
import os
import subprocess
import sys
from pathlib import Path

import pytest

from ridedesk.errors import UserError
from ridedesk.project.backups import Backup, BackupReason, back_up, backups_of, outdated
from ridedesk.project.project import Project
from tests.days import DATE, order


def add(project, name):
    with project.change("Add") as change:
        change.put(order(name, 1))


def last_order(backup):
    with Project.of_backup(backup) as project:
        return project.orders(DATE)[-1].id


def test_only_a_changed_project_gets_a_new_backup(path):
    with Project.open(path) as project:
        project.back_up()
        project.back_up()
        add(project, "New")
        project.back_up()
    back_up(path)
    assert [last_order(backup) for backup in backups_of(path)] == ["New", "299"]


def test_projects_of_one_name_keep_their_backups_apart(path, tmp_path):
    back_up(path)
    assert (len(backups_of(path)), backups_of(tmp_path / path.name)) == (1, [])


def test_a_year_of_work_is_thinned_with_age():
    start, kept = (
        datetime.datetime(2030, 1, 1, 9),
        [Backup(datetime.datetime(2020, 1, 1), BackupReason.UPGRADE, Path())],
    )
    for day in range(400):
        for minutes in range(0, 480, 20):
            kept.insert(0, Backup(start + datetime.timedelta(day, minutes=minutes), BackupReason.ROUTINE, Path()))
            kept = sorted(set(kept) - set(outdated(kept)), reverse=True)
    ages = [kept[0].made - backup.made for backup in kept]
    assert [age.seconds // 60 for age in ages[:6]] == [0, 20, 40, 60, 80, 100]
    assert {age.days for age in ages} >= set(range(7))
    assert len({(backup.made.year, backup.made.month) for backup in kept}) == 12 + 1
    assert (kept[-1].reason, len(kept) <= 34) == (BackupReason.UPGRADE, True)


def test_old_backups_are_deleted_and_the_newest_stay_in_order(path):
    with Project.open(path) as project:
        for number in range(12):
            add(project, f"N{number}")
            project.back_up()
    names = [last_order(backup) for backup in backups_of(path)]
    assert names[:6] == ["N11", "N10", "N9", "N8", "N7", "N6"]
    assert len(names) <= 7  # One more where the hour turned meanwhile.


def test_backups_from_a_clock_that_ran_ahead_give_way(path):
    with Project.open(path) as project:
        for day in range(1, 8):
            add(project, "Ahead")
            made = project.back_up().path
            made.rename(made.with_name(f"2999-01-0{day} 090000.zip"))
        for name in "ABC":
            add(project, name)
            project.back_up()
    assert [last_order(backup) for backup in backups_of(path)[:4]] == ["C", "B", "A", "Ahead"]


@pytest.mark.skipif(sys.platform == "win32", reason="Windows does not let an open file go.")
def test_a_project_deleted_while_open_is_still_backed_up(path):
    with Project.open(path) as project:
        add(project, "Shown as saved")
        path.unlink()
        assert last_order(project.back_up()) == "Shown as saved"
    assert not path.exists()


def test_a_backup_during_a_change_leaves_its_lock_in_place(path):
    probe = "import sqlite3, sys; sqlite3.connect(sys.argv[1], timeout=0).execute('BEGIN IMMEDIATE')"
    with Project.open(path) as project, project.change("Add") as change:
        change.put(order("Half done", 1))
        assert last_order(project.back_up()) == "299"
        assert b"locked" in subprocess.run([sys.executable, "-c", probe, path], capture_output=True).stderr


def test_restoring_can_itself_be_taken_back(path):
    with Project.open(path) as project:
        earlier = project.back_up()
        add(project, "Later")
        project.restore(earlier)
        assert (project.orders(DATE)[-1].id, project.undo_name) == ("299", None)
        add(project, "After")
    newest = backups_of(path)[0]
    assert (newest.reason, last_order(newest)) == (BackupReason.RESTORE, "Later")
    assert last_order(back_up(path)) == "After"


def test_a_damaged_backup_is_named_and_changes_nothing(path):
    with Project.open(path) as project:
        backup = project.back_up()
        add(project, "Later")
        os.truncate(backup.path, 500)
        with pytest.raises(UserError, match=r"\.zip is damaged"):
            project.restore(backup)
        assert (project.orders(DATE)[-1].id, project.read_only) == ("Later", "")


def test_damage_that_a_backup_finds_is_not_backed_up_and_stops_all_writing(path):
    with Project.open(path) as project:
        good = project.back_up()
        with path.open("r+b") as file:
            file.seek(-8192, os.SEEK_END)
            file.write(b"\xff" * 4096)
        with pytest.raises(UserError, match="damaged"):
            project.back_up()
        with pytest.raises(UserError, match="damaged"):
            add(project, "A")
    assert list(good.path.parent.iterdir()) == [good.path]


def test_nowhere_to_keep_backups_is_said_plainly_and_work_goes_on(path, monkeypatch):
    monkeypatch.setenv("RIDEDESK_DATA", str(path))
    with Project.open(path) as project:
        with pytest.raises(UserError, match="was not written"):
            project.back_up()
        add(project, "A")
        assert project.file_error is None
