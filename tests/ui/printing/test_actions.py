import datetime
import threading
from dataclasses import replace

import pytest
from openpyxl import load_workbook
from PySide6.QtCore import QLocale, QTimeZone
from PySide6.QtPrintSupport import QPrinter
from PySide6.QtWidgets import QFileDialog, QProgressDialog, QWidget

from ridedesk.model.place import Located
from ridedesk.model.records import Extra
from ridedesk.reports.papers.paper import PaperSize, PrintOption
from ridedesk.reports.papers.selection import Papers
from ridedesk.ui import preferences
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.printing import actions as actions_module
from ridedesk.ui.printing import dialog as dialog_module
from ridedesk.ui.printing.actions import PrintActions
from ridedesk.ui.printing.jobs import paper_size
from ridedesk.ui.printing.message_copier import copy_messages
from ridedesk.ui.printing.page import Text
from ridedesk.ui.widgets import messages
from tests.days import DATE, amended, store
from tests.papers import night_day, night_plan

WAIT_MS = 20_000
UNSERVED = "1 order is on no truck. (D-1 Shop D-1)"


class User:
    """Gives the answers in turn, and then the first one offered. Takes the file name that is proposed."""

    def __init__(self):
        self.asked, self.answers = [], []

    def choose(self, _parent, question, *_answers):
        self.asked.append(question)
        return self.answers.pop(0) if self.answers else 0


@pytest.fixture
def user(monkeypatch, private_user):
    user = User()
    monkeypatch.setattr(messages, "choose", user.choose)
    monkeypatch.setattr(messages, "show_information", user.choose)
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda _parent, _title, proposal, _kinds: (proposal, ""))
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(private_user))
    return user


@pytest.fixture
def context(project, qapp):
    store(project, night_day())
    context = ProjectContext(project, DATE)
    context.change("Plan", lambda change: change.put(replace(night_plan(), basis=context.day.fingerprint)))
    return context


@pytest.fixture
def actions(context, qtbot, user):
    window = QWidget()
    actions = PrintActions(context, window)
    yield actions
    actions.shutdown()
    window.deleteLater()


def edit_first_order(context, **edit):
    context.change("Edit", lambda change: change.put(amended(context.project.orders(DATE)[0], **edit)))


def export(qtbot, context, action):
    with qtbot.waitSignal(context.notice, timeout=WAIT_MS):
        action.trigger()


def previewed(qtbot, dialog):
    qtbot.waitUntil(dialog.print_button.isEnabled, timeout=WAIT_MS)
    elements = ([element for _, group in page.groups for element in group] for page in dialog.preview.pages)
    return [" ".join(element.text for element in page if isinstance(element, Text)) for page in elements]


def test_a_date_with_no_plan_has_nothing_to_print(context, actions):
    every = actions.print_routes, actions.export_excel, actions.export_pdf, actions.write_packs, actions.issue_plan
    assert {action.isEnabled() for action in every} == {True}
    context.set_date(DATE + datetime.timedelta(1))
    assert {action.isEnabled() for action in every} == {False}


def test_each_export_says_what_is_on_no_truck_and_writes_its_files(qtbot, context, actions, user, private_user):
    for action in (actions.export_excel, actions.export_pdf, actions.write_packs):
        export(qtbot, context, action)
    stems = "North Haulage", "Routes", "South Freight"
    expected = [f"{stem} 2030-03-04 draft.{suffix}" for stem in stems for suffix in ("pdf", "xlsx")]
    assert (sorted(path.name for path in private_user.iterdir()), user.asked) == (expected, [UNSERVED] * 3)


def test_packs_are_not_replaced_unasked(actions, user, private_user):
    old = private_user / "South Freight 2030-03-04 draft.pdf"
    old.write_text("old")
    user.answers = [0, None]
    actions.write_packs.trigger()
    actions.shutdown()
    assert old.name in user.asked[1]
    assert [path.read_text() for path in private_user.iterdir()] == ["old"]


@pytest.mark.parametrize("name", ["export_excel", "export_pdf", "write_packs", "issue_plan"])
def test_a_stale_plan_that_breaks_a_rule_warns_first(context, actions, user, private_user, name):
    edit_first_order(context, weight_kg=5000)
    user.answers = [None]
    getattr(actions, name).trigger()
    actions.shutdown()
    assert ("out of date" in user.asked[0]) == (name != "issue_plan")  # Issuing accepts the plan as it stands.
    assert "6W #1: Trip 1 carries 5,250 kg" in user.asked[0]
    assert (list(private_user.iterdir()), context.project.revisions(DATE)) == ([], ())


def test_later_edits_never_change_what_was_issued(qtbot, context, actions, user, private_user):
    user.answers = [1, 1]  # Issue only; export revision 1.
    actions.issue_plan.trigger()
    edit_first_order(context, phone="099-999-9999")
    context.change("Tariff", lambda change: change.put(replace(context.day.fleet[1], minimum_charge=9999)))
    export(qtbot, context, actions.export_excel)
    book = load_workbook(private_user / "Routes 2030-03-04 rev 1.xlsx")
    cells = {value for sheet in book for row in sheet.values for value in row}
    assert {"081-000-0001", 2345, "099-999-9999", 9999} & cells == {"081-000-0001", 2345}


def test_an_unchanged_plan_is_not_issued_twice(context, actions, user):
    user.answers = [1]
    actions.issue_plan.trigger()
    actions.issue_plan.trigger()
    assert (len(context.project.revisions(DATE)), "Nothing has changed" in user.asked[1]) == (1, True)


def test_a_second_issue_offers_only_the_routes_that_differ(qtbot, context, actions, user):
    user.answers = [1, 0]
    actions.issue_plan.trigger()
    edit_first_order(context, phone="099-999-9999")
    actions.issue_plan.trigger()
    notice, sheet, _loading_list = previewed(qtbot, actions.dialog)
    assert "Changes since revision 1" in notice
    assert [text in sheet for text in ("6W #1", "Revision 2", "099-999-9999", "Draft")] == [True, True, True, False]
    actions.dialog.choices.version.setCurrentIndex(1)
    first, _second, _loading_list = previewed(qtbot, actions.dialog)
    assert [text in first for text in ("Revision 1", "081-000-0001")] == [True, True]


def test_the_dialog_saves_what_it_previews(qtbot, actions, private_user):
    actions.print_routes.trigger()
    dialog = actions.dialog
    assert len(previewed(qtbot, dialog)) == 3
    dialog.choices.carrier.setCurrentText("South Freight")
    dialog.choices.papers[Papers.LOADING_LISTS].click()
    dialog.choices.paper.setCurrentText(PaperSize.LETTER.value)
    (page,) = previewed(qtbot, dialog)
    assert "4W #1" in page
    dialog.pdf_button.click()
    qtbot.waitUntil(lambda: "Saved" in dialog.status.text(), timeout=WAIT_MS)
    assert (private_user / "South Freight 2030-03-04 draft.pdf").read_bytes().count(b"/MediaBox [0 0 612") == 1


def test_printing_warns_and_then_sends_the_range_asked_for(qtbot, context, actions, user, tmp_path, monkeypatch):
    printer = QPrinter()
    printer.setOutputFileName(str(tmp_path / "printed.pdf"))
    printer.setFromTo(2, 3)
    monkeypatch.setattr(dialog_module, "choose_printer", lambda *_: printer)
    edit_first_order(context, weight_kg=101)
    actions.print_routes.trigger()
    previewed(qtbot, actions.dialog)
    assert "out of date" in actions.dialog.warning.text()
    actions.dialog.print_button.click()
    qtbot.waitUntil(lambda: bool(actions.dialog.status.text()), timeout=WAIT_MS)
    assert ("out of date" in user.asked[0], (tmp_path / "printed.pdf").read_bytes().count(b"/MediaBox")) == (True, 2)


@pytest.mark.parametrize(("name", "writer"), [("export_excel", "write_workbook"), ("export_pdf", "write_pdf")])
def test_an_export_runs_off_the_windows_thread_and_cancel_leaves_no_file(
    qtbot, actions, private_user, monkeypatch, name, writer
):
    write, threads, cancelled = getattr(actions_module, writer), [], threading.Event()

    def held_half_way(version, path, size, report):
        def hold(share):
            if share > 0.5:
                threads.append(threading.current_thread())
                cancelled.wait(WAIT_MS / 1000)
            report(share)

        write(version, path, size, hold)

    monkeypatch.setattr(actions_module, writer, held_half_way)
    getattr(actions, name).trigger()
    qtbot.waitUntil(lambda: bool(threads), timeout=WAIT_MS)
    actions.parent().findChild(QProgressDialog).canceled.emit()
    cancelled.set()
    qtbot.waitUntil(lambda: actions.parent().findChild(QProgressDialog) is None, timeout=WAIT_MS)
    assert (threading.main_thread() in threads, list(private_user.iterdir())) == (False, [])


def test_the_dialog_says_what_is_unserved_or_rough_and_issues_the_draft(qtbot, context, actions, user):
    edit_first_order(context, located=Located.DISTRICT, latitude=15.1)
    actions.print_routes.trigger()
    dialog = actions.dialog
    said = "1 order is on no truck. (D-1 Shop D-1)", "1 stop has only a rough place", "out of date"
    assert [text in dialog.warning.text() for text in said] == [True, True, True]
    dialog.issue_button.click()
    assert "Revision 1" in previewed(qtbot, dialog)[0]
    assert [text in dialog.warning.text() for text in said] == [True, True, False]
    assert (context.revision.number, dialog.issue_button.isVisible()) == (1, False)


def test_a_revision_issued_after_a_cancellation_is_not_out_of_date(qtbot, context, actions, user):
    context.change("Cancel", lambda change: change.delete(context.project.orders(DATE)[1]))
    user.answers = [1]
    actions.issue_plan.trigger()
    export(qtbot, context, actions.export_pdf)
    assert [question for question in user.asked if "out of date" in question] == []


def test_a_new_price_leaves_the_revision_as_what_is_printed(context, actions, user):
    context.issue()
    context.change("Tariff", lambda change: change.put(replace(context.day.fleet[1], minimum_charge=9999)))
    actions.print_routes.trigger()
    assert (actions.dialog.choices.selected_version.number, actions.dialog.choices.version.count()) == (1, 1)
    user.answers = [None]
    actions.issue_plan.trigger()
    assert "An issued plan keeps its prices" in user.asked[0]


def test_extra_columns_chosen_in_the_dialog_print_on_an_issued_plan_and_are_remembered(qtbot, context, actions):
    edit_first_order(context, extras=(Extra("PO & ref", "77"),))
    context.issue()
    actions.print_routes.trigger()
    assert "PO & ref: 77" not in previewed(qtbot, actions.dialog)[0]
    actions.dialog.choices.extras["PO & ref"].click()
    assert "PO & ref: 77" in previewed(qtbot, actions.dialog)[0]
    assert context.project.settings().printed_extras == ("PO & ref",)


def test_the_dialog_counts_the_pages_and_the_project_remembers_its_options(qtbot, context, actions):
    context.issue()
    actions.print_routes.trigger()
    previewed(qtbot, actions.dialog)
    assert actions.dialog.page_count.text() == "3 pages"
    actions.dialog.choices.options[PrintOption.LOADING_ORDER].click()
    assert "Last stop first" in previewed(qtbot, actions.dialog)[-1]
    assert (actions.dialog.page_count.text(), context.project.settings().print_options) == (
        "4 pages",
        ("loading-order",),
    )
    assert not context.plan_is_stale


def test_a_reader_of_thai_gets_a4_on_a_pc_set_to_us_english(monkeypatch):
    monkeypatch.setattr(QLocale, "system", lambda: QLocale("en_US"))
    monkeypatch.setattr(QTimeZone, "systemTimeZoneId", lambda: b"America/Chicago")
    assert paper_size() is PaperSize.LETTER
    preferences.set_language("th")
    assert paper_size() is PaperSize.A4


def test_a_notice_offers_each_next_part_of_a_long_message(qapp, context):
    copy_messages(context, "Red", ["one", "two"])
    (notice,) = context.notices.on_page(None)
    assert (qapp.clipboard().text(), notice.answers[0][0]) == ("one", "Copy part 2")
    notice.answers[0][1]()
    assert (qapp.clipboard().text(), context.notices.on_page(None)) == ("two", [])
