import pytest

from tests.importing.helpers import HEADER, ROWS, lines_of, order_summary, problem_texts


def test_a_total_with_no_label_and_a_customer_called_total(from_sheet):
    result = from_sheet(HEADER, ["B1", "Total", None, None, 5], ["B2", "รวมมิตร", None, None, 7], [None] * 4 + [12])
    assert [order.customer for order in result.orders] == ["Total", "รวมมิตร"]
    assert not any(problem.skipped for problem in result.problems)


def test_a_total_that_does_not_agree_is_pointed_out(from_sheet):
    assert "total is 2000" in problem_texts(from_sheet(HEADER, *ROWS, ["รวม", None, None, None, 2000]).problems)


@pytest.mark.parametrize("heading_weight", [None, 30])
def test_product_lines_beneath_each_document(from_sheet, heading_weight):
    header = ["เลขที่เอกสาร", "ชื่อลูกค้า", "รายการสินค้า", "น้ำหนัก"]
    result = from_sheet(header, ["IV1", "A", None, heading_weight], [None, None, "ไข่", 10], [None, None, "ไก่", 20])
    assert (len(result.orders), lines_of(result, "id", "weight_kg")) == (1, [("IV1", 10), ("IV1", 20)])


def test_a_total_that_sums_the_coordinates_too(from_sheet):
    assert order_summary(from_sheet(HEADER, *ROWS, [None, "Total", 30.5345, 206.3234, 1545.5])) == ROWS


def test_formulas_filled_down_past_the_data(from_sheet):
    result = from_sheet(HEADER, *ROWS, [None, "#N/A", "#N/A", "#N/A", 0])
    assert (order_summary(result), result.problems) == (ROWS, [])
