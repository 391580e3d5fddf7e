import pytest

from ridedesk.ui.plan.dispatching.drivers_dialog import NAME, PHONE, DriversDialog
from tests.days import DATE
from tests.journeys import hands
from tests.ui.tables.keys import paste

BOTH = [(1, "Noi", "081", "AB 12"), (2, "Lek", "082", "CD 34")]


@pytest.fixture
def dialog(page):
    dialog = DriversDialog(page, page.context, None)
    hands.activate(dialog)
    yield dialog
    dialog.close()


def saved(dialog, project):
    hands.click(dialog, "Save")
    return [(each.number, each.name, each.phone, each.plate) for each in project.drivers(DATE)]


@pytest.mark.parametrize(
    "text",
    [
        "Noi\t081\tAB 12\r\nLek\t082\tCD 34\r\n",
        "Driver\tPhone\tPlate\r\nNoi\t081\tAB 12\r\nLek\t082\tCD 34\r\n",
        "4W #2\tLek\t082\tCD 34\r\n4w #1\tNoi\t081\tAB 12\r\n",
        "Ace\t4W #2\tLek\t082\tCD 34\r\nAce\t4W #1\tNoi\t081\tAB 12\r\n",
    ],
)
@pytest.mark.parametrize("typing", [False, True])
def test_a_range_fills_rows_and_columns(dialog, project, text, typing):
    if typing:
        dialog.table.setCurrentCell(1, NAME)
        dialog.table.setCurrentCell(0, NAME)
    paste(text)
    assert saved(dialog, project) == BOTH


def test_a_column_fills_down_from_the_cell(dialog, project):
    dialog.table.setCurrentCell(0, PHONE)
    paste("081\r\n082\r\n")
    assert saved(dialog, project) == [(1, "", "081", ""), (2, "", "082", "")]


@pytest.mark.parametrize(("text", "words"), [("A\nB\nC\n", "more rows"), ("4W #1\tNoi\n6W #9\tLek\n", "6W #9")])
def test_a_range_that_does_not_fit_is_refused_whole(dialog, project, text, words):
    paste(text)
    assert words in dialog.error_label.text()
    assert saved(dialog, project) == []
