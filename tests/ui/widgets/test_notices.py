from PySide6.QtWidgets import QLabel, QWidget

from ridedesk.ui.widgets.notices import Notice, NoticeBar, NoticeBoard
from tests.journeys.hands import click


def in_view(bar):
    return [each.text() for each in bar.findChildren(QLabel) if each.isVisible() and each.text()]


def test_only_the_most_serious_notice_takes_room_until_the_rest_are_asked_for(qtbot):
    board, page, mended = NoticeBoard(), QWidget(), []
    qtbot.addWidget(bar := NoticeBar(board, page))
    board.post("places", [Notice("info", "Rough", [("Place them", lambda: mended.append(True))])])
    board.post("plan", [Notice("warning", "Old"), Notice("danger", "Broken")], page)
    board.post("rates", [Notice("danger", "Of another page")], QWidget())
    assert in_view(bar) == ["Broken"]
    click(bar, "2 more")
    assert in_view(bar) == ["Broken", "Old", "Rough"]
    click(bar, "Place them")
    click(bar, "Show fewer")
    board.post("plan", [Notice("danger", "Broken"), Notice("info", "Which plan?", leads=True)], page)
    assert (mended, in_view(bar)) == ([True], ["Which plan?"])
    board.post("plan", [])
    board.post("places", [])
    assert not bar.isVisible()
