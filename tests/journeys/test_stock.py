"""A morning's stock is typed in, planned from, overdrawn by a drag, and copied to the next date."""

import datetime
from dataclasses import replace

from ridedesk.model.records import Product, Stock
from ridedesk.planning.search.optimise import prepare_engine
from ridedesk.planning.search.options import RunOptions
from ridedesk.project.project import Project
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.optimising.options import save_options
from ridedesk.ui.stock.page import StockPage
from tests.days import DATE, at, day, depot, order_of, store, truck
from tests.journeys.hands import Key, activate, click, photograph, pick, press, type_text, wait_until
from tests.ui.plan import hands

PRODUCTS = Product("Eggs", weight_kg=2, unit="tray"), Product("Wings", unit="kg")
ORDERS = [order_of("A", 10, PRODUCTS, Eggs=100, Wings=20), order_of("B", 40, PRODUCTS, Eggs=100, split=False)]
NEXT_DATE = DATE + datetime.timedelta(1)


def type_down(*texts):
    for text in texts:
        type_text(text)
        press(Key.Key_Return)


def test_stock_is_typed_planned_from_and_carried_on(start, tmp_path):
    prepare_engine()
    save_options(RunOptions(generations=2, workers=1))
    with Project.in_memory() as project:
        store(project, day(ORDERS, [truck(), truck(depot="Far")], [depot(), depot("Far", 100)]))
        with project.change("Products") as change:
            for record in (*PRODUCTS, replace(ORDERS[0], id="C", date=NEXT_DATE)):
                change.put(record)
        project.save_copy(tmp_path / "eggs.ridedesk")
    window = start()
    window.open_paths([tmp_path / "eggs.ridedesk"])
    wait_until(lambda: window.workspace is not None)
    context, plan = window.workspace.context, window.workspace.plan
    context.set_date(DATE)
    assert not plan.side.tabs.isTabVisible(2)

    pick(window, "View", "Stock")
    page = window.findChild(StockPage)
    type_down("150", "80")
    page.quantities.setCurrentCell(0, 3)
    type_down("0")
    page.tabs.setCurrentWidget(page.times)
    page.dates.setCurrentIndex(1)
    page.dates.activated.emit(1)
    page.times.setFocus()
    page.times.setCurrentCell(2, 2)
    type_down("8:30")
    assert [
        (row.depot, row.product, row.quantity, row.date, row.ready_at_s) for row in context.project.all_stock()
    ] == [
        ("Main", "Eggs", 150, DATE, None),
        ("Main", "Wings", 80, DATE, None),
        ("Far", "Eggs", 0, DATE, None),
        ("Far", "", None, None, at("08:30")),
    ]

    click(window, "Plan")
    wait_until(lambda: "Stock is short by 50 tray of Eggs" in hands.notices(plan))
    context.change("More eggs", lambda change: change.put(Stock("Far", "Eggs", 500, DATE)))
    plan.optimise.trigger()
    wait_until(lambda: context.plan and not plan.optimising.runner.run)
    assert [route.trips[0].loading_s for route in context.schedule.routes] == [at("06:00"), at("08:30")]
    plan.side.tabs.setCurrentIndex(2)
    wait_until(plan.side.stock.savings.isVisible)
    assert "One more pallet at Main, 300 tray of Eggs, would save about" in plan.side.stock.savings.text()
    photograph(window, "stock-1-planned")

    source, target = hands.stop_row(plan, "B"), hands.route_row(plan, "4W #1 (Main)")
    hands.hold(source, target)
    assert "Main is short by 50 tray of Eggs" in plan.drag_controller.label.text()
    hands.let_go(source, target)
    wait_until(lambda: "Main is short by" in hands.notices(plan))
    assert [use.is_overdrawn for use in plan.side.stock.chart.uses] == [False, True, False]
    photograph(window, "stock-2-overdrawn")

    activate(window)
    context.set_date(NEXT_DATE)
    assert "No stock is entered for this date" in hands.notices(plan)
    click(window, "Stock")
    page.copy_last.trigger()
    assert sorted(limit.amount for limit in context.day.depot_stock.limits) == [80, 150, 500]


def test_a_cell_falls_back_on_each_days_figure_and_refuses_what_is_no_number(qtbot, project):
    store(project, day(ORDERS, [truck()]))
    context = ProjectContext(project, DATE)
    context.change("Usual", lambda change: change.put(Stock("Main", "Eggs", 400, ready_at_s=at("09:00"))))
    page, refusals = StockPage(context), []
    qtbot.addWidget(page)
    page.show()
    context.refused.connect(refusals.append)
    page.quantities.enter({(0, 2): "250"})
    assert [(row.quantity, row.ready_at_s) for row in context.day.stock] == [(250, at("09:00"))]
    page.quantities.enter({(0, 2): "7", (1, 2): "plenty"})
    assert (refusals[0].startswith("Wings, Main:"), context.day.stock[0].quantity) == (True, 250)
    page.quantities.enter({(0, 2): ""})
    assert (len(project.all_stock()), page.quantities.item(0, 2).text()) == (1, "400")
    page.tabs.setCurrentWidget(page.rows)
    page.rows.view.selectAll()
    assert page.rows.summary.text() == "1 row"
    page.shutdown()
