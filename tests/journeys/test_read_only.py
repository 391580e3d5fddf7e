import pytest
from PySide6.QtWidgets import QApplication, QFileDialog

from ridedesk.errors import UserError
from ridedesk.planning.editing.edits import OrdersToMove
from ridedesk.project.project import Project
from ridedesk.project.storage import Storage
from ridedesk.ui.background.tasks import Task
from tests.days import day, order, plan, route, store, truck
from tests.journeys import hands
from tests.journeys.hands import CTRL, Key


@pytest.fixture
def second(start, no_engine, tmp_path):
    """The window of someone who opens a project that is open already. Its plan is out of date."""
    with Project.create(tmp_path / "Shared.ridedesk") as first:
        store(first, day([order("A", 10), order("B", 20)], [truck(carrier="Ace")]))
        with first.change("Optimise") as change:
            change.put(plan(route(1, [1])))
        window = start()
        window.session.open(first.path)
        window.workspace.context.set_date(next(iter(first.dates())))
        hands.activate(window)
        yield window
        window.close()


def test_nothing_offers_to_change_the_plan(second):
    space, page = second.workspace, second.workspace.plan
    commands = [page.optimise, page.optimising.afresh, page.optimising.fit_new, page.comparing.keep, page.edits.carry]
    commands += [space.imports.import_file, space.imports.paste_rows, space.prints.issue_plan]
    for selection in (OrdersToMove((1,), next(iter(page.view_model.routes))), OrdersToMove((2,))):
        page.view_model.select(selection)
        assert not [c.text() for c in (*commands, *page.edits.for_stop, *page.edits.for_route) if c.isEnabled()]
    assert [notice.answers for notice in page.notices.notices[1:]] == [()]


def test_a_dropped_file_is_refused_before_it_is_read(second, tmp_path):
    said = []
    with hands.answering(lambda box: (said.append(box.text()), box.accept())):
        second.workspace.imports.open_paths([tmp_path / "orders.xlsx"])
    assert "open for reading only" in said[0]


def test_a_table_is_copied_but_not_typed_in(second):
    second.workspace.show_page(1)
    table = second.workspace.tables[0]
    hands.click_cell(table.view, 0, "customer")
    hands.type_text("x")
    assert QApplication.focusWidget() is table.view
    hands.press(Key.Key_C, CTRL)
    assert QApplication.clipboard().text().strip() == "Shop A"
    enabled = [command.text() for command in table.menu_actions if command and command.isEnabled()]
    assert enabled == ["Copy", "Columns", "Search"]


def test_the_plan_is_still_exported(second, tmp_path, monkeypatch):
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "routes.pdf"), ""))
    with hands.answering(lambda box: hands.click(box, "Export anyway")):
        second.workspace.prints.export_pdf.trigger()
    hands.wait_until((tmp_path / "routes.pdf").exists)
    assert (tmp_path / "routes.pdf").read_bytes().startswith(b"%PDF")


def test_the_window_closes_when_nothing_can_be_read(second, monkeypatch):
    def gone(*_):
        raise UserError("The drive is gone.")

    space, project = second.workspace, second.session.project
    monkeypatch.setattr(Storage, "query", gone)
    second.close()
    assert not any(task.isRunning() for task in space.findChildren(Task))
    assert (second.workspace, second.session.project) == (None, None)
    assert space.context not in [getattr(listener, "__self__", None) for listener in project.listeners]
