import datetime
from dataclasses import replace

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QFileDialog, QLineEdit

from ridedesk.dispatch.issuing import issue
from ridedesk.ui.accounts.page import AccountsPage
from ridedesk.ui.context import ProjectContext
from tests.days import DATE, order, plan, route
from tests.journeys.hands import answering, click
from tests.papers import issued_day, put

NEXT = DATE + datetime.timedelta(1)
BILLED = 6


@pytest.fixture
def page(project, qtbot, private_user):
    issued_day(project)
    put(project, order("D", 5, 200, date=NEXT, customer="Shop A"), replace(plan(route(1, [4])), date=NEXT))
    issue(project, NEXT)
    page = AccountsPage(ProjectContext(project, DATE))
    qtbot.addWidget(page)
    page.show()
    yield page
    page.shutdown()


def column(table, number):
    return [table.paper.text(row, number) for row in range(table.paper.rowCount())]


def paste(page, text):
    QGuiApplication.clipboard().setText(text)
    page.paste.trigger()


def test_an_amount_is_typed_compared_and_undone(page, project, qtbot):
    days = page.carriers.days
    days.setCurrentIndex(days.paper.index(0, BILLED))
    qtbot.keyClicks(days, "1")
    qtbot.keyClicks(days.findChild(QLineEdit), "70.5")
    qtbot.keyClick(days.findChild(QLineEdit), Qt.Key.Key_Return)
    qtbot.waitUntil(lambda: days.currentIndex().row() == 1)
    assert column(days, BILLED + 1) == ["10.50", "", "10.50"]
    assert (page.expected.text(), page.difference.text()) == ("360 THB", "+10.50 THB")
    project.undo()
    assert (column(days, BILLED), page.billed.text()) == (["", "", ""], "–")


def test_amounts_are_pasted_for_the_chosen_carrier_and_cleared(page):
    paste(page, "160\n111\n")
    page.carriers.carriers.selectRow(1)
    with answering(lambda dialog: click(dialog, "Import")):
        paste(page, "4/3/2030\t95\n9/3/2030\t20\n")
    assert column(page.carriers.carriers, BILLED) == ["271.00", "115.00", "386.00"]
    page.carriers.days.selectAll()
    page.clear.trigger()
    assert (column(page.carriers.days, BILLED), page.billed.text()) == (["", ""], "271 THB")


def test_a_bad_paste_stores_nothing(page, project, qtbot):
    with qtbot.waitSignal(page._context.refused) as refusal:
        paste(page, "160\nlater\n")
    assert ("Row 2" in refusal.args[0], project.undo_name) == (True, "Issue revision 1")


def test_the_span_decides_what_counts(page):
    page.span.choose(NEXT, NEXT)
    assert page.expected.text() == "110 THB"
    page.span.usual.setCurrentText("Last month")
    assert (page.empty.isVisible(), page.export_button.isEnabled()) == (True, False)


def test_customers_are_sorted_and_searched_and_days_are_charted(page):
    page.tabs.setCurrentWidget(page.customers)
    assert column(page.customers.table, 3) == ["360.00", "170.00", "100.00", "90.00"]
    page.customers.table.horizontalHeader().setSortIndicator(4, Qt.SortOrder.DescendingOrder)
    assert column(page.customers.table, 0) == ["Total", "Shop B", "Shop A", "Shop C"]
    page.customers.search.setText("p c")
    assert column(page.customers.table, 0) == ["Total", "Shop C"]
    page.tabs.setCurrentWidget(page.charts)
    charts = page.charts.cost, page.charts.cost_per_kg, page.charts.fill
    assert [[value for _, value in chart.points] for chart in charts] == [[250, 110], [0.5, 0.55], [25, 20]]


def test_each_carriers_statement_holds_only_its_own(page, qtbot, private_user, monkeypatch):
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(private_user))
    with qtbot.waitSignal(page._context.notice, timeout=20_000):
        page.exports.statements.trigger()
    stem = private_user / "Xeno 2030-03-01 2030-03-31"
    sheet, _ = load_workbook(stem.with_suffix(".xlsx"))
    text = PdfReader(stem.with_suffix(".pdf")).pages[0].extract_text()
    assert {160, 110, 270} <= {value for row in sheet.values for value in row}
    assert ("270.00" in text, "Yarrow" in text, len(list(private_user.iterdir()))) == (True, False, 4)
