"""Merging the list of products, and giving orders the weights and volumes of theirs."""

from collections import defaultdict
from dataclasses import replace

from ridedesk.importing.cells.numbers import split_amount
from ridedesk.importing.cells.text import quoted
from ridedesk.importing.merging.master_data import has_name
from ridedesk.importing.merging.proposal import ProjectSnapshot, Proposal
from ridedesk.importing.merging.similar_names import SimilarNames
from ridedesk.importing.problems import Answer, Question
from ridedesk.importing.rows.entry import Entry
from ridedesk.language import tr
from ridedesk.model.columns import ORDERS, PRODUCTS
from ridedesk.model.products import KILOGRAMS, ProductList
from ridedesk.model.records import Order, OrderLine, Product, name_key
from ridedesk.model.units import counts_alike

_BY_COUNT = "count"
_SAME_AS = "="
_ALL = "once:all products"


def merge_products(snapshot: ProjectSnapshot, proposal: Proposal, goes_by_weight: bool) -> None:
    """Merge the product rows, then work out the amounts that the orders leave empty.

    An unknown product is asked about if its weight matters: where the project has products, or `goes_by_weight`.
    """
    products = _merge_list(snapshot.products, proposal)
    entries = [entry for entry in proposal.rows_of(ORDERS) if entry.values.get("product") or entry.values.get("lines")]
    if products or goes_by_weight:
        products += _answered_products(entries, products, proposal)
    known = proposal.products = ProductList(products)
    other_units: dict[tuple[str, str], Entry] = {}
    for entry in entries if products else ():
        lines, values = _lines(entry, known), entry.values
        measured = Order("", "", lines=known.measure(lines))
        if values.get("lines"):
            values["lines"] = measured.lines
        elif values["product"] == entry.texts.get("product_code") or known.is_code(values["product"]):
            values["product"] = measured.lines[0].product
        if _needs_weight(entry):
            values |= {"weight_kg": measured.weight_kg} if measured.weight_kg else {}
            for line in (line for line in lines if line.unit != KILOGRAMS):
                if (product := known.find(line.product)) and not counts_alike(line.unit, product.unit):
                    other_units.setdefault((product.name, line.unit), entry)
        for name in ("volume_m3", "unit"):
            if any(line.quantity for line in lines) and getattr(measured, name) and not values.get(name):
                values[name] = getattr(measured, name)
    for (name, unit), entry in other_units.items():
        message = tr("{name} is ordered in {unit}, but its weight is known for another unit. It is given no weight.")
        proposal.problems.append(entry.problem(("unit", "units"), message.format(name=quoted(name), unit=quoted(unit))))


def _merge_list(stored: tuple[Product, ...], proposal: Proposal) -> list[Product]:
    """Match each row by its code, or else by its name. Returns the products as they would be afterwards."""
    products, known = {product.uid: product for product in stored}, ProductList(stored)
    first_rows: dict[str, Entry] = {}
    for entry in proposal.rows_of(PRODUCTS):
        code = entry.values.get("code", "")
        before = known.find(code) if code else None
        entry.values["name"] = entry.values.get("name") or (before.name if before else code)
        if not has_name(entry, proposal):
            continue
        named = known.find(entry.values["name"])
        before = before or (named if named and not (code and named.code) else None)
        first = first_rows.setdefault(name_key(code or entry.values["name"]), entry)
        if first is entry:
            product = replace(before, **entry.values) if before else Product(**entry.values)
            products[product.uid or -len(products) - 1] = product
            proposal.put(before, product)
        elif first.values != entry.values:
            message = tr("{name} is already in row {row}.").format(name=quoted(first.values["name"]), row=first.row + 1)
            proposal.problems.append(entry.skip(("code", "name"), message))
    return list(products.values())


def _lines(entry: Entry, known: ProductList) -> list[OrderLine]:
    """The row's products, each under the name or code by which the list knows it, if it does."""
    values = entry.values
    lines = values.get("lines") or [OrderLine(values["product"], values.get("units", 0), values.get("unit", ""))]
    code = entry.texts.get("product_code", "")
    if code and len(lines) == 1 and known.find(code):
        return [lines[0]._replace(product=code)]
    answers = [entry.draft.answers.get(_question_key(line.product), "") for line in lines]
    return [
        line._replace(product=answer[1:]) if answer.startswith(_SAME_AS) and known.find(answer[1:]) else line
        for line, answer in zip(lines, answers, strict=True)
    ]


def _needs_weight(entry: Entry) -> bool:
    """Whether the row gives no weight, or only that of its lines which are sold by weight."""
    sold_by_weight = sum(line.quantity for line in entry.values.get("lines", ()) if line.unit == KILOGRAMS)
    return bool(entry.values.get("weight_kg", 0) <= sold_by_weight + 1e-6)


def _question_key(product: str) -> str:
    return f"product:{name_key(product)}"


def _answered_products(entries: list[Entry], products: list[Product], proposal: Proposal) -> list[Product]:
    """Ask once about each unknown product of an order with no weight. Returns the products that answers have added."""
    known, similar = ProductList(products), SimilarNames(product.name for product in products)
    unknown: dict[str, list[tuple[Entry, OrderLine]]] = defaultdict(list)
    for entry in entries:
        for line in _lines(entry, known) if _needs_weight(entry) else ():
            if line.quantity and line.unit != KILOGRAMS and not known.find(line.product):
                unknown[_question_key(line.product)].append((entry, line))
    added = []
    for key, uses in unknown.items():
        entry, line = uses[0]
        usual = entry.draft.answers.get(_ALL, _SAME_AS)
        answer = next((use.draft.answers[key] for use, _ in uses if key in use.draft.answers), usual)
        if answer.startswith(_SAME_AS):
            message = tr("{name} is not among the products, so its weight is not known.")
            problem = entry.problem(("product", "product_code", "lines"), message.format(name=quoted(line.product)))
            proposal.problems.append(problem.asking(_question(key, line, similar, len(unknown) > 1)))
            continue
        weight_kg = None if answer == _BY_COUNT else split_amount(answer)[0]
        added.append(Product(line.product, entry.texts.get("product_code", ""), weight_kg, unit=line.unit))
        proposal.put(None, added[-1])
    return added


def _question(key: str, line: OrderLine, similar: SimilarNames, has_others: bool) -> Question:
    alike = similar.closest_to(line.product)
    offers = [Answer(_SAME_AS + name, tr("It is {name}").format(name=quoted(name))) for name in alike]
    text = tr("What does one {unit} of {name} weigh?").format(unit=line.unit or tr("unit"), name=quoted(line.product))
    count_all = Answer(_BY_COUNT, tr("Only count them all"), lambda draft: draft.answers.update({_ALL: _BY_COUNT}))
    answers = (Answer(_BY_COUNT, tr("Only count it")), *offers, *[count_all] * has_others)
    return Question(key, text, answers, required=True, takes_weight=True)
