import threading

from PySide6.QtWidgets import QApplication, QWidget

from ridedesk.errors import UserError
from ridedesk.ui.background.tasks import Task, run_with_progress
from tests.journeys.hands import answering, click, wait_until


def test_progress_and_result_arrive_on_the_windows_thread(qapp):
    def work(task):
        task.report("half")
        return threading.current_thread() is threading.main_thread()

    heard = []
    task = Task(work)
    for signal in (task.progressed, task.succeeded):
        signal.connect(lambda value: heard.append((value, threading.current_thread() is threading.main_thread())))
    task.start()
    wait_until(lambda: len(heard) == 2)
    assert heard == [("half", True), (False, True)]


def test_nothing_arrives_after_shutdown(qapp):
    heard = []
    task = Task(lambda task: task.stop.wait(10))
    task.succeeded.connect(heard.append)
    task.start()
    task.shutdown()
    qapp.processEvents()
    assert task.isFinished()
    assert not heard


def test_a_users_error_is_shown_as_plain_text(qtbot):
    def work(_):
        raise UserError("<b>a.xlsx</b> is open")

    def read(box):
        assert (box.text(), box.textFormat().name) == ("<b>a.xlsx</b> is open", "PlainText")
        click(box, "OK")

    parent, results = QWidget(), []
    qtbot.addWidget(parent)
    with answering(read):
        run_with_progress(parent, "Working", work, results.append)
    assert not results


def test_cancel_stops_the_work_and_drops_its_result(qtbot):
    parent, results = QWidget(), []
    qtbot.addWidget(parent)
    task = run_with_progress(parent, "Working", lambda task: task.stop.wait(10), results.append)
    wait_until(QApplication.activeModalWidget)
    with qtbot.waitSignal(task.succeeded) as outcome:
        click(QApplication.activeModalWidget(), "Cancel")
    assert outcome.args == [True]
    assert not results
