"""What the routes draw from each store, which is a depot on one date.

Stock is never overdrawn in an accepted plan. An insertion must find its goods in stock, and where a move of whole
routes overdraws a store, `shortage` takes customers out again.
"""

from engine.kernels.arrays import NO_LIMIT, STOCK_ROUNDING, Data, Work
from engine.kernels.jit import inlined, kernel

NO_PRODUCT = -1


@kernel
def redraw(data: Data, work: Work, slot: int) -> None:
    """Give back what the route drew before, and draw what it now carries."""
    route, drawn = work.routes[slot], work.drawn[slot]
    before, store = work.drawn_from[slot], data.types[route.type].store
    work.drawn_from[slot] = store
    for product in range(len(drawn)):
        amount = 0.0
        for visit in work.visits[slot, 1 : max(1, route.size - 1)]:
            amount += visit.share * data.need[visit.node, product]
        work.stock[before, product] += drawn[product]
        work.stock[store, product] -= amount
        drawn[product] = amount


@inlined
def lacking_product(data: Data, work: Work, store: int, node: int) -> int:
    """A product of which the store has less left than the node needs, or NO_PRODUCT. A depot needs none of any."""
    for product in range(data.need.shape[1]):
        if work.stock[store, product] < data.need[node, product] - STOCK_ROUNDING:
            return product
    return NO_PRODUCT


@inlined
def has_node_in_stock(data: Data, work: Work, kind: int, node: int) -> bool:
    return not data.rules.stocked or lacking_product(data, work, data.types[kind].store, node) == NO_PRODUCT


@inlined
def has_piece_in_stock(data: Data, work: Work, kind: int) -> bool:
    if data.rules.stocked:
        piece, store = work.piece, data.types[kind].store
        for product in range(data.need.shape[1]):
            amount = 0.0
            for index in range(piece.first, piece.end):
                amount += data.need[work.queue[index], product]
            if work.stock[store, product] < piece.share * amount - STOCK_ROUNDING:
                return False
    return True


@inlined
def share_in_stock(data: Data, work: Work, kind: int, node: int) -> float:
    """How many times over the type's store could still fill the node."""
    share, stock = NO_LIMIT, work.stock[data.types[kind].store]
    for product in range(data.need.shape[1]):
        if data.need[node, product] > 0:
            share = min(share, (stock[product] + STOCK_ROUNDING / 4) / data.need[node, product])
    return share
