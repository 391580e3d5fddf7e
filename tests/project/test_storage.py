"""Records that are kept from one reading to the next never go out of date."""

import sqlite3
from contextlib import closing
from dataclasses import dataclass, replace

import pytest

from ridedesk.errors import UserError
from ridedesk.model.records import Customer
from ridedesk.project import schema
from ridedesk.project.opening import open_in_memory
from ridedesk.project.project import Project
from ridedesk.project.rows import to_row
from tests.days import DATE, amended, plain_order


@pytest.fixture
def shop(tmp_path):
    with Project.create(tmp_path / "shop.ridedesk") as project:
        with project.change("Set up") as change:
            change.put(Customer("Shop", latitude=15, longitude=103))
            for number in "12":
                change.put(plain_order(number, "Shop", date=DATE, weight_kg=10))
        yield project


def reweigh(project, change):
    change.put(amended(project.orders(DATE)[0], weight_kg=99))


def test_only_what_changed_is_read_again(shop):
    before = shop.day(DATE).orders
    with shop.change("Edit") as change:
        reweigh(shop, change)
    assert (shop.day(DATE).orders[0].weight_kg, shop.day(DATE).orders[1] is before[1]) == (99, True)
    shop.undo()
    assert shop.day(DATE).orders == before
    with shop.change("Move") as change:
        change.put(replace(shop.customers()[0], latitude=16))
    assert [order.latitude for order in shop.day(DATE).orders] == [16, 16]


def test_what_was_read_during_a_refused_change_is_forgotten(shop):
    def refused():
        with shop.change("Edit") as change:
            reweigh(shop, change)
            raise UserError(str(shop.orders(DATE)[0].weight_kg))

    with pytest.raises(UserError, match="99"):
        refused()
    assert shop.orders(DATE)[0].weight_kg == 10


def test_another_programs_change_is_seen_and_not_written_over(shop):
    assert shop.orders(DATE)[0].weight_kg == 10
    with closing(sqlite3.connect(shop.path)) as other, other:
        other.execute("UPDATE orders SET lines = replace(lines, '10.0', '99.0')")
    with pytest.raises(UserError, match="changed by another program"):
        shop.undo()
    assert shop.orders(DATE)[0].weight_kg == 99


def test_the_uid_may_stand_anywhere_in_a_record(monkeypatch):
    @dataclass(frozen=True)
    class Tag:
        uid: int = 0
        text: str = ""

    monkeypatch.setitem(schema.TABLES, Tag, schema.SqlTable("tags"))
    storage = open_in_memory(None)
    with closing(storage):
        uids = [storage.write(Tag, 0, to_row(Tag(text=text))) for text in "ab"]
        assert storage.records(Tag) == tuple(map(Tag, uids, "ab"))
