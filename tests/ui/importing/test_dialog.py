import datetime
import threading

import pytest
from PySide6.QtCore import QDate, Qt
from PySide6.QtGui import QAction, QGuiApplication
from PySide6.QtWidgets import QFileDialog

from ridedesk.errors import UserError
from ridedesk.importing.merging.proposal import Proposal
from ridedesk.model.records import Customer
from ridedesk.ui.background import tasks
from tests.importing.helpers import DATE, HEADER, ROWS, imported, text_file
from tests.ui.importing.steps import pick, settle


def test_nothing_is_written_until_import_is_pressed(qtbot, context, open_rows):
    dialog = open_rows(HEADER, *ROWS)
    assert dialog.totals.text() == "2 orders · 2 shops · 1,545.5 kg · Mon 4 Mar 2030"
    dialog.reject()
    assert context.project.undo_name is None
    dialog = open_rows(HEADER, *ROWS)
    dialog.date.calendar.clicked.emit(QDate(2030, 3, 9))
    dialog.accept_button.click()
    assert (context.date, len(context.day.orders), context.project.undo_name) == (
        datetime.date(2030, 3, 9),
        2,
        "Import",
    )


@pytest.mark.parametrize("more", [0, 300], ids=["short", "long enough for a thread"])
def test_a_bad_cell_is_marked_and_mended_in_place(qtbot, context, open_rows, more):
    dialog = open_rows(HEADER, ROWS[0], [*ROWS[1][:4], "lots"], *([f"C{n}", *ROWS[1][1:]] for n in range(more)))
    settle(qtbot, dialog)
    dialog.findings.problems.setCurrentItem(dialog.findings.problems.topLevelItem(0))
    page = dialog.pages[0]
    cell = page.view.currentIndex()
    assert (cell.data(), cell.data(Qt.ItemDataRole.BackgroundRole) is not None) == ("lots", True)
    page.model.setData(cell, "9")
    page.model.setData(cell, "1.2 t")
    dialog.accept()
    qtbot.waitUntil(lambda: bool(context.day.orders))
    assert [order.weight_kg for order in context.day.orders] == [1480.5, 1200, *[65] * more]


@pytest.fixture
def long_list(qtbot, open_rows):
    dialog = open_rows(HEADER, *([f"C{n}", *ROWS[1][1:]] for n in range(250)))
    settle(qtbot, dialog)
    return dialog


@pytest.mark.parametrize("ending", ["left alone", "dialog closed", "window closed"])
def test_a_store_that_has_begun_is_announced_once(qtbot, context, actions, long_list, monkeypatch, ending):
    may_write, apply, heard, notices = threading.Event(), Proposal.apply, [], []
    monkeypatch.setattr(Proposal, "apply", lambda *given: may_write.wait(20) and apply(*given))
    context.changed.connect(lambda _: heard.append(len(context.day.orders)))
    context.notice.connect(notices.append)
    long_list.accept_button.click()
    qtbot.wait(20)
    assert (heard, long_list.isVisible(), long_list.cancel_button.isEnabled()) == ([], True, False)
    may_write.set()
    {"left alone": lambda: None, "dialog closed": long_list.close, "window closed": actions.shutdown}[ending]()
    qtbot.waitUntil(lambda: actions.dialog is None)
    qtbot.wait(20)
    assert (heard, len(notices), context.project.undo_name) == ([250], 1, "Import")
    context.project.undo()
    assert (context.day.orders, context.project.undo_name) == ((), None)


def test_a_refused_store_can_be_tried_again(qtbot, context, long_list, monkeypatch):
    apply = Proposal.apply

    def fail(*given):
        apply(*given)
        raise UserError("The disk is full.")

    with monkeypatch.context() as patch, qtbot.waitSignal(context.refused):
        patch.setattr(Proposal, "apply", fail)
        long_list.accept_button.click()
    assert (context.project.orders(DATE), long_list.isVisible()) == ((), True)
    long_list.accept_button.click()
    qtbot.waitUntil(lambda: len(context.day.orders) == 250)


def test_an_odd_file_is_mapped_once(qtbot, open_rows):
    dialog = open_rows(["Who", "Heft"], ["Hill Store", 2])
    assert not dialog.accept_button.isEnabled()
    page = dialog.pages[0]
    pick(page.menu_for(0), "Customer")
    pick(page.menu_for(1), "Weight kg")
    pick(page.menu_for(1), "Unit", "tonnes")
    settle(qtbot, dialog)
    assert page.model.index(0, 1).data() == "2 → 2000"
    dialog.accept()
    dialog = open_rows(["A title", "and", "more"], ["WHO", "Heft"], ["Mart", 3])
    assert [(order.customer, order.weight_kg) for order in dialog.proposal.orders] == [("Mart", 3000)]


def test_a_near_match_is_taken_with_one_click(qtbot, context, open_rows):
    context.change("Set up", lambda change: change.put(Customer("Hill Store", "", 15.3, 103.2)))
    dialog = open_rows(["Customer", "kg"], ["Hil Store", 5])
    dialog.findings.problems.setCurrentItem(dialog.findings.problems.topLevelItem(0))
    dialog.findings.offer_buttons[0].click()
    settle(qtbot, dialog)
    assert (dialog.proposal.orders[0].place, dialog.proposal.problems) == ((15.3, 103.2), [])


def test_a_corrected_file_can_remove_orders_and_move_customers(context, open_rows):
    open_rows(HEADER, *ROWS).accept()
    dialog = open_rows(HEADER, ["B2", "Hill Store", 15.4, 103.2, 65])
    assert "Latitude 15.3 → 15.4" in dialog.findings.changes.topLevelItem(0).text(0)
    dialog.remove_absent.click()
    dialog.move_customers.click()
    dialog.accept()
    assert ([order.id for order in context.day.orders], context.project.customers()[1].latitude) == (["B2"], 15.4)


def test_rows_can_be_left_out(qtbot, open_rows):
    def hide(book):
        book.worksheets[0].row_dimensions[2].hidden = True

    dialog = open_rows(HEADER, *ROWS, ["B3", "C", 15, 103, 1], edit=hide)
    page = dialog.pages[0]
    page.skip_hidden.click()
    page.view.selectRow(2)
    page.drop_button.click()
    settle(qtbot, dialog)
    assert [order.id for order in dialog.proposal.orders] == ["B2"]
    assert [page.model.headerData(row, Qt.Orientation.Vertical) for row in (1, 2)] == ["3", "4  left out"]
    page.drop_button.click()
    assert [order.id for order in dialog.proposal.orders] == ["B2", "B3"]


def test_the_header_row_and_the_kind_can_be_changed(qtbot, open_rows):
    dialog = open_rows(["Order", "Customer", "Weight"], ["Name", "Lat", "Lon"], ["Main", 15, 103])
    page = dialog.pages[0]
    page.header_row.setValue(1)
    page.header_row.setValue(2)
    page.kind.setCurrentText("Depots")
    settle(qtbot, dialog)
    assert dialog.totals.text() == "1 depot"


def test_rows_copied_from_excel(qtbot, actions):
    QGuiApplication.clipboard().setText('Customer\tWeight\tNote\r\nHill Store\t1,250.5\t"two\nlines"\r\n')
    actions.paste_rows.trigger()
    qtbot.waitUntil(lambda: actions.dialog is not None and actions.dialog.isVisible())
    assert [(order.weight_kg, order.note) for order in actions.dialog.proposal.orders] == [(1250.5, "two\nlines")]


def test_an_unusable_file_gets_a_message(qtbot, actions, tmp_path, monkeypatch):
    shown = []
    monkeypatch.setattr(tasks, "show_error", lambda _, text: shown.append(text))
    actions.open_paths([tmp_path / "gone.xlsx"])
    qtbot.waitUntil(lambda: bool(shown))
    assert ("gone.xlsx" in shown[0], actions.dialog) == (True, None)


def test_the_days_data_is_exported(qtbot, context, actions, open_rows, tmp_path, monkeypatch):
    open_rows(HEADER, *ROWS).accept()
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "day.xlsx"), ""))
    with qtbot.waitSignal(context.notice):
        actions.export_data.trigger()
    assert [order.id for order in imported(tmp_path / "day.xlsx").orders] == ["B1", "B2"]


def test_the_planner_says_whether_a_row_with_no_number_replaces_an_order(context, open_rows):
    open_rows(HEADER[1:], [*ROWS[0][1:4], 10]).accept()
    dialog = open_rows(HEADER[1:], [*ROWS[0][1:4], 15])
    assert (dialog.replace_earlier.isVisible(), dialog.effect.text()[:14]) == (True, "Orders: 1 new.")
    dialog.replace_earlier.click()
    dialog.accept()
    assert [order.weight_kg for order in context.day.orders] == [15]


def test_a_file_that_cannot_be_read_is_listed_beside_the_others(qtbot, actions, tmp_path):
    actions.open_paths([tmp_path / "gone.xlsx", text_file(tmp_path / "list.csv", [HEADER, *ROWS])])
    qtbot.waitUntil(lambda: actions.dialog is not None and actions.dialog.isVisible())
    findings = actions.dialog.findings
    findings.problems.setCurrentItem(findings.problems.topLevelItem(0))
    assert ("gone.xlsx" in findings.problems.topLevelItem(0).text(0), len(actions.dialog.proposal.orders)) == (True, 2)


def test_one_cause_is_one_line_that_opens_to_its_rows(open_rows):
    dialog = open_rows(HEADER, *([f"C{n}", f"Shop {n}", 15.3, 103.2, "lots" if 0 < n < 4 else 5] for n in range(30)))
    problems = dialog.findings.problems
    cause = problems.topLevelItem(0)
    cause.setExpanded(True)
    problems.setCurrentItem(cause.child(1))
    assert ("2 more rows" in cause.text(0), cause.childCount(), dialog.pages[0].view.currentIndex().row()) == (
        True,
        2,
        3,
    )


def test_rates_are_shown_as_understood_with_a_sample_trip(open_rows):
    dialog = open_rows(["ปลายทาง", "4W (บาท/กก.)"], ["Town", "1.5"], ["Hills", "3"])
    dialog.rates.grid.setCurrentCell(1, 1)
    assert dialog.tabs.currentWidget() is dialog.rates
    assert "Price: per kg, 4W" in [each.text() for each in dialog.pages[0].menu_for(1).findChildren(QAction)]
    assert dialog.rates.sample.text() == "Sample trip (4W, Hills, 1,000 kg): Hills 1,000 kg × 3 = 3,000"
