"""Merging the list of products, and giving each order's lines their weights and volumes."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from ridedesk.importing.cells.numbers import split_amount
from ridedesk.importing.cells.text import quoted
from ridedesk.importing.fields import AMOUNTS, PRODUCT
from ridedesk.importing.layout import Choices
from ridedesk.importing.merging.proposal import ProjectSnapshot, Proposal
from ridedesk.importing.problems import ONCE, Answer, Problem, Question
from ridedesk.importing.reading.entry import Entry
from ridedesk.language import plural, tr
from ridedesk.model.columns import ORDERS, PRODUCTS
from ridedesk.model.products import LineFault, ProductList, with_totals
from ridedesk.model.records import KILOGRAMS, OrderLine, Product, VehicleType, name_key
from ridedesk.model.similar_names import SimilarNames
from ridedesk.model.units import unusable_conversions

_BY_COUNT = "count"
_SAME_AS = "="
_ALL = ONCE + "all products"


def merge_products(snapshot: ProjectSnapshot, fleet: Sequence[VehicleType], proposal: Proposal) -> None:
    """Merge the product rows, then measure the orders' lines.

    A product with no weight is asked about wherever weight counts: if other products or lines have one, or a truck is
    limited by nothing else.
    """
    products = _merge_list(snapshot.products, proposal)
    entries = [entry for entry in proposal.rows_of(ORDERS) if "lines" in entry.values]
    _measure(entries, products, proposal)
    weight_counts = any(kind.capacity_kg and kind.capacity_units is None for kind in fleet)
    weight_counts |= any(product.weight_kg for product in products) or any(entry.goods.weight_kg for entry in entries)
    if weight_counts and _answer_weights(entries, products, proposal):
        _measure(entries, products, proposal)
    for entry in (entry for entry in entries if entry.totals):
        if not ("weight_kg" in entry.totals and any(line.weight_given for line in entry.values["lines"])):
            entry.values["lines"] = with_totals(entry.values["lines"], **entry.totals)
    _report_faults(entries, proposal, any(kind.capacity_units or kind.cost_per_unit for kind in fleet) or not fleet)


def _merge_list(stored: tuple[Product, ...], proposal: Proposal) -> list[Product]:
    """Match each row by its code, or else by its name. Returns the products as they would be afterwards."""
    products, known = {product.uid: product for product in stored}, ProductList(stored)
    first_rows: dict[str, Entry] = {}
    for entry in proposal.rows_of(PRODUCTS):
        code = entry.values.get("code", "")
        before = known.find(code) if code else None
        entry.values["name"] = entry.values.get("name") or (before.name if before else code)
        if not proposal.is_filled(entry, "name"):
            continue
        named = known.find(entry.values["name"])
        before = before or (named if named and not (code and named.code) else None)
        first = first_rows.setdefault(name_key(code or entry.values["name"]), entry)
        if first is entry:
            product = replace(before, **entry.values) if before else Product(**entry.values)
            products[product.uid or -len(products) - 1] = product
            proposal.put(before, product)
            for text in unusable_conversions(product.unit, product.other_units):
                message = tr("{cell} is not used. Write it like 30 egg = 1 tray.").format(cell=quoted(text))
                proposal.report(entry, ("other_units",), message)
        elif first.values != entry.values:
            proposal.skip_repeat(entry, ("code", "name"), first.values["name"], first)
    return list(products.values())


def _measure(entries: list[Entry], products: list[Product], proposal: Proposal) -> None:
    """Measure each line as the product that its code, its name or the planner's answer gives."""
    known = proposal.products = ProductList(products)

    def listed(entry: Entry, line: OrderLine) -> OrderLine:
        answer = entry.draft.choices.answers.get(_question_key(line.product), "")
        others = entry.product_codes.get(line.product, ""), answer[1:] * answer.startswith(_SAME_AS)
        return next((line._replace(product=other) for other in others if other and known.find(other)), line)

    for entry in entries:
        lines = entry.values["lines"]
        has_others = entry.product_codes or entry.draft.choices.answers
        entry.values["lines"] = known.measure([listed(entry, line) for line in lines] if has_others else lines)


def _question_key(product: str) -> str:
    return f"product:{name_key(product)}"


def _answer_weights(entries: list[Entry], products: list[Product], proposal: Proposal) -> bool:
    """Ask once about each product that weighs nothing. Returns whether the answers have changed `products`."""
    known, similar = proposal.products, SimilarNames(product.name for product in products)
    weightless: dict[str, list[tuple[Entry, OrderLine]]] = defaultdict(list)
    for entry in (entry for entry in entries if "weight_kg" not in entry.totals):
        for line in (line for line in entry.values["lines"] if line.product and line.quantity and not line.weight_kg):
            product = known.find(line.product)
            if product is None or (product.weight_kg is None and product.unit != KILOGRAMS):
                weightless[_question_key(line.product)].append((entry, line))
    is_changed = False
    for key, uses in weightless.items():
        (entry, line), before = uses[0], known.find(uses[0][1].product)
        answer = entry.draft.choices.answers.get(key, entry.draft.choices.answers.get(_ALL, _SAME_AS))
        if answer.startswith(_SAME_AS):
            one = tr("{name} has no weight in Products, so its line weighs nothing.")
            many = tr("{name} has no weight in Products, so its {n} lines weigh nothing.")
            problem = _at_line(entry, line, plural(len(uses), one, many).format(name=quoted(line.product)))
            proposal.problems.append(problem.asking(_question(key, line, similar, len(weightless) > 1, before is None)))
        elif answer != _BY_COUNT or before is None:
            weight_kg = None if answer == _BY_COUNT else split_amount(answer)[0]
            product = replace(before or Product(line.product, unit=line.unit), weight_kg=weight_kg)
            products[:] = [*(each for each in products if each is not before), product]
            proposal.writes[:] = [each for each in proposal.writes if each is not before]
            proposal.put(before, product)
            is_changed = True
    return is_changed


def _question(key: str, line: OrderLine, similar: SimilarNames, has_others: bool, is_new: bool) -> Question:
    alike = similar.closest_to(line.product) if is_new else ()
    offers = [Answer(_SAME_AS + name, tr("It is {name}").format(name=quoted(name))) for name in alike]
    text = tr("What does one {unit} of {name} weigh?").format(unit=line.unit or tr("unit"), name=quoted(line.product))
    count_all = Answer(_BY_COUNT, tr("Only count them all"), Choices(answers={_ALL: _BY_COUNT}))
    answers = (Answer(_BY_COUNT, tr("Only count it")), *offers, *[count_all] * has_others)
    return Question(key, text, answers, required=is_new, takes_weight=True)


def _report_faults(entries: list[Entry], proposal: Proposal, units_count: bool) -> None:
    """Report the lines whose units cannot be added or weighed."""
    owners = [entry for entry in entries for _ in entry.values["lines"]]
    messages = {
        LineFault.OTHER_UNIT: tr(
            "{name} is ordered in {unit}, but is weighed in another unit. Say under Products how the two convert."
        ),
        LineFault.MIXED_UNITS: tr(
            "Some lines count {unit}, and others do not. Say under Products how many Units one of each takes up."
        ),
        LineFault.NO_WEIGHT: tr("No weight is given, though other rows have one."),
    }
    for position, line, fault in proposal.products.faults(line for entry in entries for line in entry.values["lines"]):
        is_asked = fault is LineFault.NO_WEIGHT and line.product
        if not is_asked and (fault is not LineFault.MIXED_UNITS or units_count):
            text = messages[fault].format(name=quoted(line.product or line.unit), unit=quoted(line.unit))
            proposal.problems.append(_at_line(owners[position], line, text, fault is LineFault.NO_WEIGHT))


def _at_line(entry: Entry, line: OrderLine, message: str, is_about_weight: bool = False) -> Problem:
    """A problem in the column that the line came from."""
    headed = (at for at, field in entry.draft.layout.fields.items() if dict(field.given).get("product") == line.product)
    if (column := next(headed, None)) is not None:
        return entry.draft.problem(entry.row, column, message)
    return entry.problem((*PRODUCT * (not is_about_weight), "lines", *AMOUNTS), message)
