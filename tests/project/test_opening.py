"""Files that are not ours, are damaged or are in use, and disks that fail."""

import datetime
import getpass
import os
import random
import shutil
import socket
import sqlite3
import sys
from contextlib import closing

import pytest

from ridedesk.errors import UserError
from ridedesk.project import checks
from ridedesk.project.backups import back_up, backups_of, unpacked
from ridedesk.project.errors import DamagedOrMissingError
from ridedesk.project.project import Project
from tests.days import DATE, order

posix_only = pytest.mark.skipif(sys.platform == "win32", reason="Windows does not let an open file's folder go.")


def run_sql(path, script):
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript(script)


def folder_of(path):
    return {each.name: each.read_bytes() for each in path.parent.iterdir()}


def add(project, name, **more):
    with project.change("Add") as change:
        change.put(order(name, 1, **more))


def last_order(path):
    with Project.in_memory(path) as project:
        return project.orders(DATE)[-1].id


def overwrite(path, start, junk):
    with path.open("r+b") as file:
        file.seek(start)
        file.write(junk)


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda path: run_sql(path, "PRAGMA application_id = 7; PRAGMA journal_mode = WAL"), "not a RideDesk project"),
        (lambda path: path.write_text("Buy eggs. " * 50), "not a RideDesk project"),
        (lambda path: path.write_bytes(b""), "not a RideDesk project"),
        (lambda path: path.unlink(), "was not found"),
        (lambda path: run_sql(path, "PRAGMA user_version = 999"), "newer RideDesk"),
        (lambda path: run_sql(path, "PRAGMA user_version = 0"), "damaged"),
        (lambda path: run_sql(path, "DROP TABLE plans"), "damaged"),
        (lambda path: os.truncate(path, path.stat().st_size // 2), "damaged"),
        (lambda path: os.truncate(path, path.stat().st_size - 10), "damaged"),
        (lambda path: overwrite(path, path.stat().st_size - 8192, b"\xff" * 4096), "damaged"),
        (lambda path: path.write_bytes(path.read_bytes().replace(b"CREATE TABLE", b"\xff" * 12)), "damaged"),
    ],
)
@pytest.mark.parametrize("opening", [Project.open, Project.in_memory])
def test_a_file_that_cannot_be_used_is_named_and_left_untouched(path, spoil, message, opening):
    spoil(path)
    before = folder_of(path)
    with pytest.raises(UserError, match=message) as refusal:
        opening(path)
    assert str(path) in str(refusal.value)
    assert folder_of(path) == before


@pytest.mark.parametrize("junk", [b"{{", b"\xff\xfe"])
def test_damage_to_an_old_date_of_a_large_file_stops_all_writing_once_it_is_met(path, junk, monkeypatch):
    monkeypatch.setattr(checks, "_LARGE_BYTES", 0)
    monkeypatch.setattr(checks, "_RECENT", datetime.timedelta(-36_500))
    path.write_bytes(path.read_bytes().replace(b'["chilled"]', junk + b'chilled"]'))
    before = folder_of(path)
    with Project.open(path) as project:
        with pytest.raises(DamagedOrMissingError, match="damaged"):
            project.orders(DATE)
        with pytest.raises(UserError, match="damaged"):
            add(project, "A")
    assert folder_of(path) == before
    with pytest.raises(DamagedOrMissingError, match="damaged"):
        back_up(path)


@pytest.mark.parametrize(
    ("sql", "where"),
    [
        ("UPDATE orders SET collect_kg = 'abc' WHERE uid = 3", "orders 3, collect_kg"),
        ("UPDATE orders SET date = '2030-13-04' WHERE uid = 3", "orders 3, date"),
        ("UPDATE orders SET latitude = 915 WHERE uid = 4", "orders 4, latitude"),
        ("UPDATE orders SET needs = '[1]' WHERE uid = 5", "orders 5, needs"),
        ("UPDATE orders SET collect_kg = 7 WHERE uid = 6", "orders 6"),
        ("UPDATE fleet SET count = NULL", "fleet 1, count"),
        ("UPDATE fleet SET returns = 7", "fleet 1, returns"),
        ("UPDATE settings SET roads = replace(roads, '7.0', 'null')", "settings 1, roads"),
        ("INSERT INTO road_places VALUES ('2030-03-04', 'x', 1, 1, 'far', 1)", "road_places"),
    ],
)
def test_a_bad_value_is_named_on_opening_and_is_never_backed_up(path, sql, where):
    run_sql(path, sql)
    for attempt in (Project.open, Project.in_memory, back_up):
        with pytest.raises(DamagedOrMissingError, match=rf"#1.ridedesk is damaged \({where}\)"):
            attempt(path)
    assert backups_of(path) == []


def test_no_flipped_bit_changes_a_record_unnoticed(path):
    whole, chance, refused = path.read_bytes(), random.Random(1), 0
    with Project.in_memory(path) as project:
        expected = project.day(DATE)
    filled = [at for at, byte in enumerate(whole) if byte]
    for at in chance.sample(filled, 100):
        path.write_bytes(whole[:at] + bytes([whole[at] ^ 1 << chance.randrange(8)]) + whole[at + 1 :])
        try:
            with Project.in_memory(path) as project:
                assert project.day(DATE) == expected
        except UserError:
            refused += 1
    assert refused > 50


def test_a_row_whose_checksum_is_cleared_is_taken_as_it_stands(path):
    run_sql(path, "UPDATE orders SET id = 'Mended', checksum = NULL WHERE uid = 300")
    assert last_order(path) == "Mended"


def test_the_second_to_open_it_may_read_and_copy_and_is_told_who_has_it(path, tmp_path):
    with Project.open(path) as first, Project.open(path) as second:
        assert getpass.getuser() in second.read_only
        assert socket.gethostname() in second.read_only
        with pytest.raises(UserError, match="reading only"):
            add(second, "Theirs")
        add(first, "Ours")
        second.save_copy(tmp_path / "copy.ridedesk")
        first.save_copy(tmp_path / "later.ridedesk")
    assert [last_order(tmp_path / name) for name in ("copy.ridedesk", "later.ridedesk")] == ["299", "Ours"]


def test_a_reader_that_closes_leaves_the_lock_to_its_holder(path):
    with Project.open(path):
        Project.open(path).close()
        with Project.open(path) as third:
            assert third.read_only


def test_a_lock_that_was_half_written_is_cleared(path):
    path.with_name(f"~${path.name}.lock").write_bytes(b"\x01" * 5000)
    with Project.open(path) as project:
        assert not project.read_only


def test_a_project_that_someone_has_open_is_not_replaced(path):
    with Project.open(path), pytest.raises(UserError, match="open on"):
        Project.create(path)
    assert last_order(path) == "299"


def test_a_project_that_is_replaced_is_backed_up_first(path):
    with Project.create(path) as empty, Project.of_backup(backups_of(path)[0]) as before:
        assert (len(empty.orders(DATE)), len(before.orders(DATE))) == (0, 300)


def test_a_damaged_project_that_is_replaced_is_kept_as_it_was(path):
    os.truncate(path, 9000)
    before = path.read_bytes()
    Project.create(path).close()
    with unpacked(backups_of(path)[0]) as kept:
        assert kept.read_bytes() == before


def test_a_damaged_project_makes_no_copy(path, tmp_path):
    copy = tmp_path / "copy.ridedesk"
    with Project.open(path) as project:
        project.save_copy(copy)
        run_sql(path, "PRAGMA user_version = 1")  # So that the open project reads its pages again.
        overwrite(path, path.stat().st_size - 8192, b"\xff" * 4096)
        with pytest.raises(UserError, match=r"#1\.ridedesk is damaged"):
            project.save_copy(copy)
    assert last_order(copy) == "299"


def test_the_journal_of_a_deleted_project_is_not_played_into_its_successor(path, tmp_path):
    successor = tmp_path / "new.ridedesk"
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript("PRAGMA cache_size = 1; BEGIN; UPDATE orders SET note = hex(zeroblob(500));")
        shutil.copyfile(f"{path}-journal", f"{successor}-journal")
    with Project.create(successor) as project:
        assert project.orders(DATE) == ()


def test_a_file_marked_read_only_opens_for_reading(path, monkeypatch):
    monkeypatch.setattr(os, "access", lambda *_: False)  # A mark would not stop root.
    with Project.open(path) as project:
        assert ("read-only" in project.read_only, len(project.orders(DATE))) == (True, 300)


def test_a_folder_that_takes_no_lock_opens_for_reading(path):
    path.with_name(f"~${path.name}.lock").mkdir()
    with Project.open(path) as project:
        assert ("folder" in project.read_only, len(project.orders(DATE))) == (True, 300)


def test_a_full_disk_refuses_the_change_and_keeps_the_rest(path):
    with Project.open(path) as project:
        add(project, "Done")
        project._storage.query("PRAGMA max_page_count = 1")  # As small as the file is now.
        with pytest.raises(UserError, match="the disk is full"):
            add(project, "Too big", note="x" * 100_000)
        assert project.orders(DATE)[-1].id == last_order(path) == "Done"
        project._storage.query("PRAGMA max_page_count = 10000")
        add(project, "Room again", note="x" * 100_000)
    assert last_order(path) == "Room again"


@posix_only
def test_a_drive_that_goes_and_comes_back_loses_nothing(path, tmp_path):
    with Project.open(path) as project:
        add(project, "Done")
        away = path.parent.rename(tmp_path / "unplugged")
        with pytest.raises(UserError, match="cannot be reached"):
            add(project, "Lost")
        assert (project.file_error is not None, last_order(away / path.name)) == (True, "Done")
        away.rename(path.parent)
        add(project, "Back")
        assert project.file_error is None
    assert [last_order(path), list(path.parent.iterdir())] == ["Back", [path]]
