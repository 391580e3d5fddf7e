import datetime
from dataclasses import replace

import pytest
from PySide6.QtGui import QGuiApplication

from ridedesk.dispatch.closing import close_date
from ridedesk.reports.papers.closed_days import OPENING
from ridedesk.reports.papers.settlement import BILLED, CAUSE
from ridedesk.ui.accounts.page import AccountsPage
from ridedesk.ui.context import ProjectContext
from tests.days import DATE
from tests.journeys.hands import activate, answering, click, fill
from tests.papers import egg_day, issued_day, put
from tests.ui.accounts.test_page import column


@pytest.fixture
def opened(project, qtbot, private_user):
    def page_at(tab):
        page = AccountsPage(ProjectContext(project, DATE))
        qtbot.addWidget(page)
        activate(page)
        page.tabs.setCurrentWidget(getattr(page, tab))
        return page

    return page_at


def test_what_a_project_does_not_use_has_no_tab(project, opened):
    issued_day(project)
    page = opened("settle")
    shown = [page.tabs.tabText(at) for at in range(page.tabs.count()) if page.tabs.isTabVisible(at)]
    assert shown == ["By carrier", "Settle", "By customer", "Charts"]


def test_an_invoice_is_typed_by_truck_and_a_corrected_rate_settles_it(project, opened):
    egg_day(project)
    page = opened("settle")
    table = page.settle.table

    def add(dialog):
        fill(dialog.truck, "6W")
        fill(dialog.amount, "50")
        click(dialog, "Add")

    table.paper.setData(table.paper.index(0, BILLED), "740")
    with answering(add):
        click(page, "Add a line")
    assert column(table, BILLED) == ["740.00", "50.00", "790.00"]
    assert column(table, CAUSE)[0] == "Billed for 48 km, not 40"
    put(project, replace(project.fleet()[0], cost_per_km=6))
    with answering(lambda box: click(box, "Take new prices")):
        page.new_prices.trigger()
    page.settle.only_differences.click()
    assert column(table, 1) == ["6W", ""]


def test_opening_balances_are_typed_and_pasted(project, opened, qtbot):
    egg_day(project)
    close_date(project, DATE, [], DATE + datetime.timedelta(1))
    trays = opened("trays").trays
    trays.search.setText("shop b")
    trays.table.paper.setData(trays.table.paper.index(0, OPENING), "30")
    assert column(trays.table, 6) == ["45", "45"]
    QGuiApplication.clipboard().setText("Name\tTrays\nshop b\t5\nXeno\t-2\n")
    trays.paste.trigger()
    assert sorted((each.holder.name, each.count) for each in project.opening_trays()) == [("Shop B", 5), ("Xeno", -2)]
    QGuiApplication.clipboard().setText("Shop A\t1\nNobody\t5\n")
    with qtbot.waitSignal(trays._context.refused) as refusal:
        trays.paste.trigger()
    assert ("Row 2" in refusal.args[0], len(project.opening_trays())) == (True, 2)
