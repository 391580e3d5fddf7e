"""Every released format still opens, whole. The files under formats/ are never made again.

What format 2's file holds is in `test_format_2.py`.
"""

import datetime
import json
import shutil
import sqlite3
import zlib
from contextlib import closing
from pathlib import Path

import pytest

from ridedesk.errors import UserError
from ridedesk.geography.distance_table import TableDistances
from ridedesk.model.plan import Part, Pin, Route, Vehicle
from ridedesk.model.products import one_line
from ridedesk.model.records import Absence, Carrier, Customer, Depot, Order, Place, Priority, Settings, VehicleType
from ridedesk.model.roads import Roads, Side, Source, Truck
from ridedesk.model.schedule import Rule, Violation
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.project import migrations
from ridedesk.project.backups import BackupReason, backups_of, unpacked
from ridedesk.project.project import Project
from ridedesk.reports.revisions import current_version

FORMATS = Path(__file__).with_name("formats")
DATE = datetime.date(2030, 3, 4)

# What formats/1.ridedesk holds, with each column filled in somewhere.
# fmt: off
ROADS = Roads(Source.MAP, r"D:\Maps\town.osm.pbf", "5eed", Truck(3.1, 2.3, 7.5, 8.0, 70.0, Side.LEFT), "http://x", 1.5)
SETTINGS = Settings("ไข่ดี", "LAK", 1.2, 45.0, 8.0, ROADS)
DEPOT = Depot("คลังหลัก", 15.0, 103.004655, 18_000, 72_000, 20.0, ("Eggs", "Chicken"), uid=1)
CARRIER = Carrier("Haul & Co", "Lek", "081 000 0000", "lek@example.com", "Pays monthly", uid=1)
TRUCKS = VehicleType("4W", "คลังหลัก", 3, "Haul & Co", 1000.0, 9.0, 800.0, 500.0, 6.0, 30.0, 10.0, 40.0, 900.0,
                     11.0, 400.0, 20, 2, False, ("chilled",), 4.0, 30.0, uid=1)
CUSTOMER = Customer("ร้านป้า", "C01", 15.026980, 103.032587, 21_600, 43_200, 12.0, ("chilled",), ("4W",), "1 Market Rd",
                    "043 000 000", "Back gate", uid=1)
ORDERS = (
    Order("007", "ร้านป้า", "C01", lines=one_line(1500.0, product="Eggs"), date=DATE, uid=1),
    Order("008", "Lake Mart", "", 15.071946, 103.069829, one_line(80.0, 0.5, 40.0, "Chicken"), DATE, 25_200, 50_400,
          5.0, ("chilled",), ("4W",), Priority.HIGH, "2 Lake Rd", "043 111 111", "=Ring first", uid=2),
    Order("009", "Nowhere", lines=one_line(5.0), date=DATE, priority=Priority.LOW, uid=3),
)
ROUTES = (
    Route(Vehicle(1, 1), ((Part(1, (0.5,)),), (Part(1, (0.5,)),)), locked=True),
    Route(Vehicle(1, 2), ((Part(2),),)),
)
# fmt: on


@pytest.fixture
def old(tmp_path):
    return shutil.copyfile(FORMATS / "1.ridedesk", tmp_path / "old.ridedesk")


def format_on_disk(path):
    with closing(sqlite3.connect(path)) as connection:
        return migrations.format_of(connection)


def layout_of(path):
    with closing(sqlite3.connect(path)) as connection:
        columns = "SELECT t.name, c.name, c.type FROM sqlite_master t LEFT JOIN pragma_table_info(t.name) c"
        return set(connection.execute(columns))


def test_each_released_format_has_its_file():
    kept = {format_on_disk(path) for path in FORMATS.glob("*.ridedesk")}
    assert kept | {migrations.current_format()} == set(range(1, migrations.current_format() + 1))


@pytest.mark.parametrize("kept", sorted(FORMATS.glob("*.ridedesk")), ids=lambda path: path.stem)
def test_an_upgraded_file_has_the_tables_of_a_new_one(kept, tmp_path):
    Project.open(shutil.copyfile(kept, tmp_path / "old.ridedesk")).close()
    Project.create(tmp_path / "new.ridedesk").close()
    assert layout_of(tmp_path / "old.ridedesk") == layout_of(tmp_path / "new.ridedesk")


def test_format_1_keeps_what_was_entered(old):
    with Project.open(old) as project:
        assert (project.settings(), project.depots(), project.carriers()) == (SETTINGS, (DEPOT,), (CARRIER,))
        assert (project.fleet(), project.customers(), project.orders(DATE)) == ((TRUCKS,), (CUSTOMER,), ORDERS)
        assert project.absences(DATE) == (Absence(DATE, 1, 3, 1),)
        agreed = TableDistances(project.distance_table(), 45)
        assert agreed.leg(DEPOT.place, Place(CUSTOMER.latitude, CUSTOMER.longitude)) == (7.5, 900)


def test_format_1_keeps_its_plans_current_and_on_their_roads(old):
    with Project.open(old) as project:
        day, plan = project.day(DATE), project.plan(DATE)
        (kept,), (issued,) = project.kept_plans(DATE), project.revisions(DATE)
    assert (plan.routes, plan.pins, plan.edited) == (ROUTES, (Pin(2, Vehicle(1, 2)),), True)
    assert (plan.basis, kept.name, kept.routes) == (day.fingerprint, "One truck", ROUTES[:1])
    assert [(bill.carrier, bill.cost, bill.vehicles) for bill in plan.bills] == [("Haul & Co", 1800, 2)]
    schedule = evaluate(day, plan)
    assert (schedule.estimated, all(schedule.routes[1].trips[0].lines)) == (False, True)
    assert (issued.issued_at, issued.schedule.cost) == (datetime.datetime(2030, 3, 3, 17, 5), 1800)
    assert current_version(schedule, [issued]).number == 1


def altered(path, sql, *values):
    with closing(sqlite3.connect(path)) as connection, connection:
        return connection.execute(sql, values).fetchall()


def is_current(path):
    with Project.open(path) as project:
        return project.plan(DATE).basis == project.day(DATE).fingerprint


def test_a_plan_that_was_out_of_date_in_format_1_still_is(old):
    altered(old, "UPDATE orders SET weight_kg = 81 WHERE uid = 2")
    assert not is_current(old)


def test_a_format_1_plan_on_straight_lines_stays_current(old):
    altered(old, "UPDATE settings SET roads = replace(roads, '\"map\"', '\"straight\"')")
    altered(old, "DELETE FROM distance_table")
    altered(old, "UPDATE plans SET basis = '725adfc13ac49e76'")  # As the release of format 1 gives it.
    assert is_current(old)


def test_a_format_1_revision_keeps_its_broken_rules(old):
    ((packed,),) = altered(old, "SELECT schedule FROM revisions")
    schedule = json.loads(zlib.decompress(packed))
    schedule["routes"][0]["faults"] = [{"rule": "window", "message": "Late", "order_uid": 1}]
    altered(old, "UPDATE revisions SET schedule = ?", zlib.compress(json.dumps(schedule).encode()))
    with Project.open(old) as project:
        assert project.latest_revision(DATE).schedule.violations == [Violation(Rule.WINDOW, "Late", 1)]


def test_a_damaged_format_1_revision_is_named_and_left_alone(old):
    altered(old, "UPDATE revisions SET schedule = x'00'")
    before = old.read_bytes()
    with pytest.raises(UserError, match=r"old\.ridedesk is damaged"):
        Project.open(old)
    assert old.read_bytes() == before


def add_step(monkeypatch, sql):
    monkeypatch.setattr(migrations, "STEPS", [*migrations.STEPS, lambda connection: connection.execute(sql)])


def test_an_upgrade_runs_once_and_after_a_backup(old, monkeypatch):
    add_step(monkeypatch, "UPDATE carriers SET note = note || '!'")
    for _ in range(2):
        with Project.open(old) as project:
            assert project.carriers()[0].note == "Pays monthly!"
    (backup,) = backups_of(old)
    with unpacked(backup) as before, Project.of_backup(backup) as restored:
        assert (backup.reason, format_on_disk(before)) == (BackupReason.UPGRADE, 1)
        assert (format_on_disk(old), restored.carriers()[0].note) == (migrations.current_format(), "Pays monthly!")


def test_an_upgrade_that_fails_half_way_changes_nothing(old, monkeypatch):
    add_step(monkeypatch, "DROP TABLE carriers")
    add_step(monkeypatch, "DELETE FROM no_such_table")
    with pytest.raises(sqlite3.OperationalError):
        Project.open(old)
    assert old.read_bytes() == (FORMATS / "1.ridedesk").read_bytes()


def test_with_no_backup_an_old_file_is_upgraded_in_memory_only(old, monkeypatch):
    add_step(monkeypatch, "UPDATE carriers SET note = 'New'")
    monkeypatch.setenv("RIDEDESK_DATA", str(old))
    with Project.open(old) as project, Project.in_memory(old) as copy:
        assert [each.carriers()[0].note for each in (project, copy)] == ["New", "New"]
        with pytest.raises(UserError, match="could not be upgraded"), project.change("Edit"):
            pass
    assert old.read_bytes() == (FORMATS / "1.ridedesk").read_bytes()
