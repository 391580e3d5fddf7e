import datetime
from dataclasses import replace

import pytest

from ridedesk.errors import UserError
from ridedesk.importing.files import import_files
from ridedesk.importing.merging import orders
from ridedesk.model.columns import ORDERS
from ridedesk.model.records import Customer, Depot
from tests.days import at
from tests.importing.helpers import DATE, HEADER, ROWS, order_summary, problem_texts, put, text_file

NEXT = DATE + datetime.timedelta(days=1)


def test_one_undo_takes_it_all_back(project, import_rows):
    import_rows(HEADER, *ROWS)
    assert (len(project.orders(DATE)), len(project.customers())) == (2, 2)
    project.undo()
    assert (project.orders(DATE), project.customers(), project.undo_name) == ((), (), None)


def test_one_unusable_file_does_not_block_the_others(project, tmp_path):
    unusable = [tmp_path / "gone.csv", text_file(tmp_path / "odd.csv", [["Colour", "Shape"], ["red", "round"]])]
    with pytest.raises(UserError):
        import_files(project, unusable, DATE)
    assert project.undo_name is None
    result = import_files(project, [*unusable, text_file(tmp_path / "good.csv", [HEADER, *ROWS])], DATE)
    assert (order_summary(result), [problem.file for problem in result.problems]) == (ROWS, ["gone.csv", "odd.csv"])


def test_a_corrected_file_updates_and_says_what_changed(project, import_rows):
    import_rows(HEADER, *ROWS)
    uids = {order.id: order.uid for order in project.orders(DATE)}
    result = import_rows(HEADER, [*ROWS[1][:4], 70], ROWS[0])
    assert {order.id: order.uid for order in project.orders(DATE)} == uids
    assert (problem_texts(result.differences), result.unchanged[ORDERS]) == (
        "Orders, B2 (Hill Store): Weight kg 65 → 70",
        1,
    )


def test_made_up_numbers_survive_a_new_sort_and_a_new_row(project, import_rows):
    import_rows(HEADER[1:], ROWS[0][1:], ROWS[1][1:])
    before = {order.uid: order.id for order in project.orders(DATE)}
    import_rows(HEADER[1:], ["New", 15, 103, 1], [*ROWS[1][1:4], 70], ROWS[0][1:])
    after = {order.uid: order.id for order in project.orders(DATE)}
    assert (len(set(after.values())), before.items() < after.items()) == (3, True)


def test_product_lines_are_kept_and_a_dropped_line_goes(project, import_rows):
    header, lines = [*HEADER, "Product"], [[*ROWS[1], product] for product in ("eggs", "wings", "legs")]
    import_rows(header, *lines, [*ROWS[0], "eggs"])
    first, other = project.orders(DATE)
    result = import_rows(header, *lines[1:])
    assert (project.orders(DATE), result.absent) == ((replace(first, lines=first.lines[1:]), other), [other])


def test_a_line_that_cannot_be_read_is_not_taken_for_dropped(project, import_rows):
    import_rows(HEADER, ROWS[1], [*ROWS[1][:4], 9])
    import_rows(HEADER, ROWS[1], [*ROWS[1][:4], "?"])
    assert [line.weight_kg for order in project.orders(DATE) for line in order.lines] == [65, 9]


def test_a_second_list_that_also_counts_from_one_overwrites_nothing(project, import_rows):
    import_rows(HEADER, [1, "A", 15, 103, 5])
    import_rows(HEADER, [1, "B", 15.1, 103, 6])
    assert [order.customer for order in project.orders(DATE)] == ["A", "B"]


def test_a_corrected_date_moves_the_order(project, import_rows):
    import_rows([*HEADER, "Date"], [*ROWS[0], DATE], [*ROWS[1], DATE])
    import_rows([*HEADER, "Date"], [*ROWS[0], DATE], [*ROWS[1], NEXT])
    assert [[order.uid for order in project.orders(date)] for date in (DATE, NEXT)] == [[1], [2]]


def test_undated_orders_get_the_files_date_or_tomorrow(import_rows):
    assert import_rows([*HEADER, "Date"], [*ROWS[0], NEXT], [*ROWS[1], ""], date=None).dates == [NEXT]
    assert import_rows(HEADER, *ROWS, date=None).dates == [datetime.date.today() + datetime.timedelta(days=1)]


def test_moving_the_customer_moves_the_order(project, import_rows):
    import_rows(HEADER, ROWS[1])
    put(project, replace(project.customers()[0], latitude=15.9))
    assert project.day(DATE).orders[0].place == (15.9, 103.2)


@pytest.mark.parametrize("column", [["Customer", "hill  store"], ["Customer", "C7"], ["Customer code", "c7"]])
def test_a_name_or_code_is_enough(project, import_rows, column):
    put(project, Customer("Hill Store", "C7", 15.3, 103.2, until_s=at("09:00"), needs=("tail lift",)))
    result = import_rows([column[0], "Weight"], [column[1], 5])
    assert [(o.place, o.until_s, o.needs) for o in result.orders] == [((15.3, 103.2), at("09:00"), ("tail lift",))]
    assert (len(project.customers()), result.problems) == (1, [])


def test_notes_needs_and_disputed_windows_stay_on_their_orders(import_rows):
    header = [*HEADER, "Note", "Needs", "Until"]
    result = import_rows(
        header, [*ROWS[0], "cash", "chilled", "9:00"], [*ROWS[1], "", "", "9:00"], ["B3", *ROWS[1][1:], "", "", ""]
    )
    assert result.orders[2].until_s is None
    (later,) = import_rows(["Customer", "kg"], [ROWS[0][1], 5], date=NEXT).orders
    assert (later.note, later.needs, later.until_s) == ("", (), at("09:00"))


@pytest.mark.parametrize("together", [True, False])
def test_customers_of_one_name_at_different_places_are_kept_apart(project, import_rows, together):
    header, north, south = (
        [*HEADER, "Phone"],
        ["N", "Mini Mart", 15.9, 103, 5, "081"],
        ["S", "Mini Mart", 15.1, 103, 5, ""],
    )
    for rows in [[north, south]] if together else [[north], [south]]:
        import_rows(header, *rows)
    assert [(order.latitude, order.phone) for order in project.day(DATE).orders] == [(15.9, "081"), (15.1, "")]
    result = import_rows(["Customer", "kg"], ["Mini Mart", 5], date=NEXT)
    assert (result.orders[0].place, "Several customers" in problem_texts(result.problems)) == (None, True)
    import_rows(header, north, south)
    assert len(project.customers()) == 2


def test_a_near_name_is_offered_and_not_assumed(project, import_rows):
    put(project, Customer("Hill Store", "", 15.3, 103.2), Customer("Branch 12", "", 15, 103))
    result = import_rows(["Customer", "kg"], ["Hil Store", 5], ["Branch 13", 5])
    assert [order.place for order in result.orders] == [None, None]
    assert [problem.offers for problem in result.problems] == [("Hill Store",), ()]
    assert "Hil Store" not in [customer.name for customer in project.customers()]


def test_a_corrected_location_goes_on_the_order_and_is_pointed_out(project, import_rows):
    import_rows(HEADER, ROWS[1])
    result = import_rows(HEADER, ["B2", "Hill Store", 15.4, 103.2, 65])
    assert (result.orders[0].latitude, [c.latitude for c in project.customers()]) == (15.4, [15.3])
    assert "11.1 km" in problem_texts(result.problems)


def test_a_swap_within_range_is_corrected_and_an_outlier_is_flagged(import_rows):
    rows = [[f"H{n}", f"Shop {n}", 43.3 + n / 50, 17.8, 5] for n in range(4)]
    result = import_rows(HEADER, *rows, ["H4", "Turned", 17.7, 43.2, 5], ["H5", "Stray", 34.3, 17.8, 5])
    assert [order.place for order in result.orders[4:]] == [(43.2, 17.7), (34.3, 17.8)]
    assert [(problem.row, "swapped" in problem.message) for problem in result.problems] == [(6, True), (7, False)]


def test_a_whole_file_is_turned_towards_the_depots(project, import_rows):
    put(project, Depot("Main", 43.4, 17.6))
    assert order_summary(import_rows(HEADER, ["H1", "A", 17.7, 43.2, 5])) == [["H1", "A", 43.2, 17.7, 5]]


def test_fleet_rows_are_known_by_name_depot_and_carrier(project, import_rows):
    put(project, Depot("Main", 15, 103))
    header = ["Vehicle", "Depot", "Carrier", "Capacity kg"]
    import_rows([*header, "Fixed cost"], ["4W", "Main", "A", 900, 500], ["4W", "main", "B", 1000, 600])
    result = import_rows(header, ["4W", "Main", "B", 1100], ["4W", "Nowhere", "B", 1100])
    assert [(kind.uid, kind.capacity_kg, kind.fixed_cost) for kind in project.fleet()] == [
        (1, 900, 500),
        (2, 1100, 600),
    ]
    assert [(problem.row, problem.column, problem.skipped) for problem in result.problems] == [(3, "Depot", True)]
    assert "no truck would ever be full" in problem_texts(import_rows(["Customer", "Trays"], ["A", 5]).problems)


def test_too_many_stops_in_a_day(project, import_rows, monkeypatch):
    monkeypatch.setattr(orders, "MAX_STOPS", 2)
    import_rows(HEADER, *ROWS, ["B3", *ROWS[1][1:]])
    with pytest.raises(UserError, match=r"list\.csv.*3 stops"):
        import_rows(HEADER, ["B9", "Another", 15, 103, 1])
    assert len(project.orders(DATE)) == 3


def weights(project):
    return sorted(order.weight_kg for order in project.orders(DATE))


def test_a_second_list_with_no_numbers_adds_and_neither_list_is_doubled(project, import_rows):
    first, second = [HEADER[1:], ROWS[0][1:], ROWS[1][1:]], [HEADER[1:], [*ROWS[1][1:4], 70]]
    import_rows(*first)
    expected = sorted([*weights(project), 70])
    (problem,) = import_rows(*second).problems
    assert "added as a further order" in problem.message
    for rows in (second, first, second):
        assert (import_rows(*rows).problems, weights(project)) == ([], expected)
    assert len({order.id for order in project.orders(DATE)}) == 3


def test_the_same_list_with_no_numbers_corrects_and_says_so(project, import_rows):
    import_rows(HEADER[1:], [*ROWS[0][1:4], 10], [*ROWS[1][1:4], 20], [*ROWS[1][1:4], 30])
    (problem,) = import_rows(HEADER[1:], [*ROWS[1][1:4], 30], [*ROWS[1][1:4], 25], [*ROWS[0][1:4], 10]).problems
    assert (problem.row, "20" in problem.message, "replaces it" in problem.message) == (3, True, True)
    assert [order.weight_kg for order in project.orders(DATE)] == [10, 25, 30]
