from dataclasses import replace

from ridedesk.ui.plan.comparing.actions import KeepDialog
from ridedesk.ui.plan.comparing.compare_dialog import CompareDialog
from tests.days import DATE, plan, route
from tests.ui.plan.hands import layout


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


def test_a_revision_is_compared_as_it_was_issued_and_can_be_gone_back_to(qtbot, page, project):
    issued = page.context.issue().schedule.cost
    with project.change("Dearer, and shorter") as change:
        change.put(replace(project.fleet()[0], fixed_cost=1000))
        change.put(plan(route(1, [1, 2, 3])))
    page.comparing.compare.trigger()
    dialog = opened(qtbot, page, CompareDialog)
    rows = {row[0]: row[1:] for row in dialog.table.rows}
    assert rows[""][:2] == ["Working plan", "Revision 1"]
    assert (rows["Trucks"][:2], rows["Ace"][1]) == (["1", "2"], f"{issued:,.0f} THB")
    dialog.sides[1].use.click()
    assert layout(page) == {"4W #1": "ABC", "4W #2": "D"}
