import datetime
from dataclasses import replace

import pytest

from tests.days import amended
from tests.importing.helpers import DATE, HEADER, ROWS, problem_texts, put

NEXT, THIRD = DATE + datetime.timedelta(1), DATE + datetime.timedelta(2)


def weights(project):
    return {date: [order.weight_kg for order in project.orders(date)] for date in project.dates()}


def move_last(project):
    put(project, replace(project.orders(DATE)[-1], date=NEXT, ordered_for=DATE))


@pytest.mark.parametrize("first", [0, 1], ids=["numbered", "unnumbered"])
def test_the_first_list_again_neither_doubles_it_nor_moves_it_back(project, import_rows, first):
    rows = [row[first:] for row in (HEADER, *ROWS)]
    import_rows(*rows)
    move_last(project)
    result = import_rows(*rows)
    assert (weights(project), result.dates, result.problems) == ({DATE: [1480.5], NEXT: [65]}, [DATE], [])
    import_rows(*rows[:2], [*rows[2][:-1], 70])
    assert (weights(project), project.orders(NEXT)[0].ordered_for) == ({DATE: [1480.5], NEXT: [70]}, DATE)


@pytest.mark.parametrize("date", [NEXT, THIRD])
def test_a_later_list_that_repeats_it_does_not_double_it(project, import_rows, date):
    import_rows(HEADER, *ROWS)
    move_last(project)
    import_rows(HEADER, ROWS[1], date=date)
    assert weights(project) == {DATE: [1480.5], NEXT: [65]}


@pytest.mark.parametrize("date", [DATE, NEXT])
def test_an_order_that_was_partly_carried_keeps_its_parts(project, import_rows, date):
    import_rows(HEADER, ROWS[1])
    (order,) = project.orders(DATE)
    put(project, amended(order, weight_kg=40), amended(order, weight_kg=25, date=NEXT, ordered_for=DATE, uid=0))
    assert import_rows(HEADER, ROWS[1], date=date).problems == []
    assert "divided" in problem_texts(import_rows(HEADER, [*ROWS[1][:4], 90], date=date).problems)
    assert weights(project) == {DATE: [40], NEXT: [25]}


def test_a_regular_order_with_no_number_is_asked_about(project, import_rows, answering):
    rows = HEADER[1:], ROWS[1][1:]
    import_rows(*rows)
    move_last(project)
    assert [sum(answering(rows, label, date=NEXT).added.values()) for label in ("same", "further")] == [0, 1]
    import_rows(HEADER[1:], [*ROWS[1][1:4], 70], date=NEXT)
    assert (weights(project), len({order.id for order in project.orders(NEXT)})) == ({NEXT: [65, 70]}, 2)


def test_cancelling_reaches_it_on_its_new_date(project, import_rows):
    import_rows(HEADER, *ROWS)
    move_last(project)
    import_rows([*HEADER, "Status"], [*ROWS[0], "Not cancelled"], [*ROWS[1], "Cancelled"])
    assert weights(project) == {DATE: [1480.5]}
