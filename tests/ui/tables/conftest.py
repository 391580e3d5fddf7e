import pytest
from PySide6.QtWidgets import QApplication

from ridedesk.ui.appearance.apply import apply_preferences
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.tables.page import TablePage
from ridedesk.ui.tables.sheets import OrderSheet
from tests import days
from tests.days import DATE
from tests.journeys import hands


@pytest.fixture
def context(project, qapp):
    apply_preferences()
    orders = [days.order("10", 1, 30.0), days.order("9", 2, 200.0), days.order("11", 3, 5.0)]
    days.store(project, days.day(orders, [days.truck(count=3)]))
    return ProjectContext(project, DATE)


@pytest.fixture
def open_page(qtbot, context):
    def opened(sheet):
        page = TablePage(sheet(context))
        qtbot.addWidget(page)
        page.resize(1280, 600)
        hands.activate(page)
        page.setFocus()
        return page

    yield opened
    QApplication.clipboard().clear()


@pytest.fixture
def page(open_page):
    return open_page(OrderSheet)
