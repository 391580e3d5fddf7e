import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QApplication

from ridedesk.model.records import Product
from ridedesk.ui.background.tasks import Task
from ridedesk.ui.importing.question_list import ANSWER, EXAMPLES, QUESTION, WHY
from tests.importing.helpers import HEADER, ROWS, put
from tests.journeys.hands import LEFT, Key, activate, press, type_text
from tests.ui.importing.steps import pick, settle, shown


def weights(dialog):
    return [order.weight_kg for order in dialog.proposal.orders]


def test_a_clean_file_asks_nothing(open_rows):
    dialog = open_rows(HEADER, *ROWS)
    assert (dialog.questions.parent().isVisible(), dialog.findings.isVisible()) == (False, False)


def test_a_doubt_is_confirmed_by_importing_and_is_not_asked_again(open_rows):
    rows = [*HEADER, "Zork"], [*ROWS[0], 7], [*ROWS[1], 12]
    dialog = open_rows(*rows)
    assert ("Zork" in shown(dialog, QUESTION)[0], shown(dialog, EXAMPLES)) == (True, ["7 · 12"])
    marked = [
        dialog.pages[0].model.headerData(at, Qt.Orientation.Horizontal, Qt.ItemDataRole.DecorationRole) for at in (4, 5)
    ]
    assert [icon is not None for icon in marked] == [False, True]
    dialog.accept_button.click()
    assert not open_rows(*rows).questions.isVisible()


def test_an_answer_stays_in_view_and_follows_its_column(open_rows):
    dialog = open_rows([*HEADER, "Zork"], [*ROWS[0], 7], [*ROWS[1], 12])
    pick(dialog.questions.menu_for(0), "Something else", "Units")
    assert (shown(dialog, ANSWER), "19 units" in dialog.totals.text()) == (["Units"], True)
    pick(dialog.pages[0].menu_for(5), "Volume m3")
    assert (shown(dialog, ANSWER), "19 m³" in dialog.totals.text()) == (["Volume m3"], True)


def test_changing_an_answer_takes_back_what_it_chose(open_rows):
    dialog = open_rows(HEADER, *([f"C{n}", f"Shop {n}", 15.3, 103.2, 40 if n else 900_000] for n in range(9)))
    pick(dialog.questions.menu_for(0), "Leave the row out")
    assert (len(weights(dialog)), shown(dialog, ANSWER)) == (8, ["Leave the row out"])
    pick(dialog.questions.menu_for(0), "It is right")
    assert len(weights(dialog)) == 9


@pytest.mark.parametrize("repeats", [1, 70], ids=["short", "long enough for a thread"])
def test_weights_are_typed_down_the_list(qtbot, context, open_rows, repeats):
    put(context.project, Product("Eggs", weight_kg=2))
    names = ["Wings", "Liver", "Feet"] * repeats
    dialog = open_rows(
        [*HEADER[:4], "Product", "Qty"], *([f"C{n}", *ROWS[1][1:4], name, 2] for n, name in enumerate(names))
    )
    settle(qtbot, dialog)
    activate(dialog)
    assert not dialog.accept_button.isEnabled()
    type_text("heavy")
    press(Key.Key_Return)
    assert (dialog.questions.currentRow(), "heavy" in shown(dialog, WHY)[0]) == (0, True)
    for typed in ("2.5", "400 g"):
        type_text(typed)
        press(Key.Key_Return)
    type_text("1")
    settle(qtbot, dialog)
    type_text("2")
    assert (shown(dialog, ANSWER)[:2], context.day.orders) == (["2.5 kg", "0.4 kg"], ())
    dialog.accept_button.click()
    qtbot.waitUntil(lambda: bool(context.day.orders))
    assert [order.weight_kg for order in context.day.orders] == [5, 0.8, 24] * repeats


def test_a_list_titled_with_another_date_goes_there(context, open_rows):
    open_rows(HEADER, ROWS[0]).accept()
    dialog = open_rows(["รายการส่งสินค้า วันอังคารที่ 5 มี.ค. 2573"], HEADER, ROWS[1])
    assert "Mon 4 Mar 2030 is showing" in shown(dialog, WHY)[0]
    dialog.questions.menu_for(0).actions()[2].trigger()
    dialog.accept()
    assert (context.date.day, [order.id for order in context.day.orders]) == (5, ["B2"])
    assert open_rows(["รายการส่งสินค้า วันพุธที่ 6 มี.ค. 2573"], HEADER, ROWS[1]).proposal.problems == []


def test_the_column_of_a_question_is_brought_into_view(open_rows):
    padding = [f"Something about a shop {letter}" for letter in "ABCDEFGH"]
    dialog = open_rows([*HEADER, *padding, "Zork"], [*ROWS[0], *padding, 7])
    dialog.questions.setCurrentCell(next(at for at, text in enumerate(shown(dialog, QUESTION)) if "Zork" in text), 0)
    view = dialog.pages[0].view
    assert 0 < view.columnViewportPosition(len(HEADER) + len(padding)) < view.viewport().width()


def test_closing_while_a_weight_is_typed_starts_no_work(qtbot, context, open_rows):
    put(context.project, Product("Eggs", weight_kg=2))
    dialog = open_rows([*HEADER[:4], "Product", "Qty"], *([f"C{n}", *ROWS[1][1:4], "Wings", 2] for n in range(200)))
    settle(qtbot, dialog)
    activate(dialog)
    type_text("2")
    dialog.reject()
    assert not any(task.isRunning() for task in dialog.findChildren(Task))


def test_a_click_types_a_weight_and_a_click_on_the_arrow_offers_the_other_answers(qtbot, context, open_rows):
    put(context.project, Product("Eggs", weight_kg=2))
    dialog = open_rows([*HEADER[:4], "Product", "Qty"], [*ROWS[0][:4], "Wings", 3])
    activate(dialog)
    questions = dialog.questions
    box = questions.visualItemRect(questions.item(0, ANSWER))
    qtbot.mouseClick(questions.viewport(), LEFT, pos=box.center())
    type_text("4")
    qtbot.mouseClick(questions.viewport(), LEFT, pos=QPoint(box.right() - 12, box.center().y()))
    assert weights(dialog) == [12]
    menu = QApplication.activePopupWidget()
    pick(menu, "Only count it")
    menu.close()
    assert (weights(dialog), shown(dialog, ANSWER)) == ([0], ["Only count it"])


def test_import_pressed_during_the_check_confirms_no_doubt_unseen(qtbot, context, open_rows):
    dialog = open_rows(HEADER, *([f"C{n}", *ROWS[1][1:]] for n in range(200)))
    settle(qtbot, dialog)
    model = dialog.pages[0].model
    model.setData(model.index(0, 4), "900000")
    dialog.accept()
    settle(qtbot, dialog)
    assert (dialog.accept_button.isEnabled(), dialog.questions.isVisible(), context.day.orders) == (True, True, ())
