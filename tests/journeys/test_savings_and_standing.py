"""An office that has its own routes sees what a search saves, takes one change, and then plans from standing orders."""

import datetime
import json

import pytest
from pypdf import PdfReader
from PySide6.QtCore import Qt

from ridedesk.cli.main import main
from ridedesk.model.records import Customer
from ridedesk.planning.search.optimise import prepare_engine
from ridedesk.project.project import Project
from ridedesk.ui.plan.optimising.options import save_options
from tests.days import DATE, day, north, order, store, truck
from tests.journeys.hands import activate, answering, click, click_cell, name_file, press, type_text, wait_until
from tests.weeks import OPTIONS

NEXT_WEEK = DATE + datetime.timedelta(7)


@pytest.fixture
def path(tmp_path):
    orders = [order("A", 10, 100, route="Red"), order("B", 20, 100, route="Blue")]
    with Project.create(tmp_path / "office.ridedesk") as project:
        store(project, day(orders, [truck(count=2, fixed_cost=100, carrier="Somchai")]))
        with project.change("Book") as change:
            change.put(Customer("Lake", **north(5)))
    return tmp_path / "office.ridedesk"


@pytest.fixture
def window(start, path):
    prepare_engine()
    save_options(OPTIONS)
    made = start()
    made.session.open(path)
    made.workspace.context.set_date(DATE)
    activate(made)
    return made


def open_page(space, title):
    next(each for each in space.page_actions if each.text() == title).trigger()
    return space.pages.currentWidget()


def test_a_search_shows_its_saving_and_one_change_is_taken(window, tmp_path):
    space, context = window.workspace, window.workspace.context
    space.plan.optimise.trigger()
    wait_until(lambda: space.plan.headline.saving.value.text() == "120 THB (46.2%)")
    assert "1 truck fewer, 20 km less" in space.plan.headline.saving.caption.text()
    click(window, "Savings")
    page = space.pages.currentWidget()
    wait_until(lambda: page.cards)
    with answering(name_file(tmp_path / "page.pdf")):
        click(page, "Save as PDF")
    wait_until((tmp_path / "page.pdf").exists)
    printed = " ".join(PdfReader(tmp_path / "page.pdf").pages[0].extract_text().split())
    assert all(words in printed for words in ("saves 120 THB", "become one route", "Somchai"))
    click(page, "Take this change")
    wait_until(lambda: page.changes == [])
    assert (context.plan.own, len(context.plan.routes), "saves 120 THB" in page.verdict.text()) == (True, 1, True)
    space.show_page(0)
    assert not space.plan.headline.saving.isVisible()


def test_standing_orders_are_copied_typed_added_and_replaced(window):
    space, project, said = window.workspace, window.workspace.context.project, []
    space.context.notice.connect(said.append)
    page = open_page(space, "Standing")
    click(page, "Copy from this date")
    for field, text in (("customer", "Lake"), ("unit", "kg"), ("monday", "40")):
        click_cell(page.view, 2, field)
        type_text(text)
        press(Qt.Key.Key_Return)
    space.context.set_date(NEXT_WEEK)
    space.show_page(0)
    click(space.plan, "Add standing orders")
    assert [(each.customer, each.weight_kg) for each in project.orders(NEXT_WEEK)] == [
        ("Shop A", 100),
        ("Shop B", 100),
        ("Lake", 40),
    ]
    click_cell(open_page(space, "Orders").view, 3, "customer")
    type_text("Lake")
    press(Qt.Key.Key_Return)
    assert [bool(each.standing) for each in project.orders(NEXT_WEEK)] == [True, True, False]
    assert said[-1] == "This replaces the standing order of Lake."


def test_the_command_line_fills_a_date_and_gives_the_saving(path, tmp_path, capsys):
    def run(*words):
        assert main([*map(str, words), "--json", "-"]) == 0
        return json.loads(capsys.readouterr().out)

    (tmp_path / "standing.csv").write_text("Customer,Unit,Mon,Tue\nLake,kg,40,\n", encoding="utf-8")
    saved, search = tmp_path / "saved.ridedesk", ("--generations", 2, "--workers", 1)
    planned = run("plan", path, tmp_path / "standing.csv", "--standing", "--date", DATE, "--save", saved, *search)
    assert (planned["saving"]["amount"], planned["saving"]["added"]) == (120, 1)
    found = run("savings", saved)
    assert (found["total"], [each["saving"] for each in found["changes"]]) == (planned["saving"], [120])


def test_each_of_several_dates_gives_its_listed_plan_and_usual_routes(tmp_path, capsys):
    orders = [order("A", 10, 100, route="Red", usual_route="Red"), order("B", 20, 100, route="Blue")]
    with Project.create(tmp_path / "p.ridedesk") as project:
        store(project, day(orders, [truck(count=2, fixed_cost=100)]))
    words = ["plan", str(tmp_path / "p.ridedesk"), "--days", "2", "--generations", "2", "--workers", "1"]
    assert main([*words, "--json", "-"]) == 0
    first, second = json.loads(capsys.readouterr().out)["days"]
    assert (first["listed"]["cost"], first["listed"]["trucks"], first["usual"]["customers"]) == (260, 2, 1)
    assert not second.keys() & {"listed", "usual"}
