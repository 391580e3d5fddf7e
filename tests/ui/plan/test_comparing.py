import datetime

from PySide6.QtWidgets import QApplication

from ridedesk.model.plan import Bill, Plan
from ridedesk.ui.plan.comparing.actions import KeepDialog
from ridedesk.ui.plan.comparing.carrier_costs import CarrierCostsDialog
from ridedesk.ui.plan.comparing.compare_dialog import CompareDialog
from tests.days import DATE, order, route
from tests.ui.plan.hands import layout, press_button


def opened(qtbot, page, kind):
    qtbot.waitUntil(lambda: any(dialog.isVisible() for dialog in page.findChildren(kind)))
    return next(dialog for dialog in page.findChildren(kind) if dialog.isVisible())


def test_a_day_without_a_carrier_is_compared_and_leaves_the_plan_and_fleet_alone(qtbot, page, engine, project):
    before = project.plan(DATE), project.day(DATE)
    engine.may_end.set()
    menu = page.comparing.without
    menu.aboutToShow.emit()
    next(each for each in menu.actions() if each.text() == "Ace").trigger()
    dialog = opened(qtbot, page, CompareDialog)
    tried = engine.calls[0]["day"]
    assert [len(tried.vehicles(kind)) for kind in tried.fleet] == [0, 1]
    assert (project.plan(DATE), project.day(DATE)) == before
    rows = {row[0]: row[1:] for row in dialog.table.rows}
    assert rows[""] == ["Working plan", "Without Ace", "Difference"]
    assert rows["Trucks"] == ["2", "1", "−1"]
    assert rows["Ace"][1] == rows["Best"][0] == "0 THB"
    dialog.sides[1].use.click()
    assert layout(page) == {"6W #1": "ACEDB"}
    assert not page.context.plan_is_stale


def test_a_copy_is_kept_under_a_name_of_its_own_and_can_be_deleted(qtbot, page, project):
    for _ in range(2):
        page.comparing.keep.trigger()
        dialog = opened(qtbot, page, KeepDialog)
        qtbot.keyClicks(dialog.name, "Morning")
        dialog.accept_button.click()
    assert dialog.error_label.isVisible()
    dialog.reject()
    assert [kept.name for kept in project.kept_plans(DATE)] == ["Morning"]
    page.comparing.compare.trigger()
    dialog = opened(qtbot, page, CompareDialog)
    dialog.sides[1].delete.click()
    assert not project.kept_plans(DATE)
    assert "only one plan" in dialog.hint.text()


def test_cost_by_carrier_adds_up_the_working_plans_in_the_range(qtbot, page, project):
    with project.change("More days") as change:
        for days, name, cost in ((1, "", 1000), (2, "", 2000), (2, "Copy", 9999), (60, "", 4000)):
            date = DATE + datetime.timedelta(days)
            uid = change.put(order("X", 1, date=date)).uid
            change.put(Plan(date, (route(2, [uid]),), name=name, bills=(Bill("Best", cost, 100, 1),)))
    page.comparing.costs.trigger()
    dialog = opened(qtbot, page, CarrierCostsDialog)
    assert dialog.table.rows[1][:6] == ["Best", "2", "2", "200", "3,000.00", "15.00"]
    dialog.first.setCurrentIndex(2)
    dialog.last.setCurrentIndex(3)
    press_button(dialog, "Copy")
    assert QApplication.clipboard().text().splitlines()[1:] == [
        "Best\t2\t2\t200\t6,000.00\t30.00\t100%",
        "Total\t2\t2\t200\t6,000.00\t30.00\t100%",
    ]
    QApplication.clipboard().clear()
