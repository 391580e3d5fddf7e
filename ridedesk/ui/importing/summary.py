"""An import in two lines: the figures to check against the source, and what it does to the project."""

from collections import Counter

from ridedesk.importing.merging.proposal import Proposal
from ridedesk.language import plural, tr
from ridedesk.model.columns import (
    BANS,
    CARRIERS,
    CUSTOMERS,
    DEPOTS,
    FUEL_PRICES,
    LEGS,
    PRODUCTS,
    STANDING,
    STOCK,
    TABLES,
)
from ridedesk.model.formats import date_text
from ridedesk.model.load import load_of, shared_unit, total
from ridedesk.model.place import Located
from ridedesk.model.records import stop_key


def totals_text(proposal: Proposal) -> str:
    """The counts, amounts and dates in the import, to check against the source."""
    load = total(map(load_of, proposal.orders))
    unit = shared_unit(proposal.orders)
    amounts = (
        (load.weight_kg, tr("{amount} kg")),
        (load.volume_m3, tr("{amount} m³")),
        (load.units, "{amount} {unit}" if unit else tr("{amount} units")),
    )
    parts = [_count_text(len(proposal.orders), tr("{n} order"), tr("{n} orders"))]
    shops = len({stop_key(order) for order in proposal.orders})
    parts.append(_count_text(shops, tr("{n} shop"), tr("{n} shops")))
    parts += [
        text.format(amount=f"{amount:,.2f}".rstrip("0").rstrip("."), unit=unit) for amount, text in amounts if amount
    ]
    if dates := proposal.dates:
        parts.append(" – ".join(date_text(date, weekday=True) for date in sorted({dates[0], dates[-1]})))
    parts += [
        _count_text(len(proposal.rows_of(CUSTOMERS)), tr("{n} customer"), tr("{n} customers")),
        _count_text(len(proposal.rows_of(DEPOTS)), tr("{n} depot"), tr("{n} depots")),
        _count_text(sum(kind.count for kind in proposal.fleet_rows.values()), tr("{n} vehicle"), tr("{n} vehicles")),
        _count_text(len(proposal.rows_of(CARRIERS)), tr("{n} carrier"), tr("{n} carriers")),
        _count_text(len(proposal.rows_of(PRODUCTS)), tr("{n} product"), tr("{n} products")),
        _count_text(len(proposal.rows_of(STANDING)), tr("{n} standing order"), tr("{n} standing orders")),
        _count_text(len(proposal.rows_of(STOCK)), tr("{n} figure of stock"), tr("{n} figures of stock")),
        _count_text(len(proposal.rates), tr("{n} rate"), tr("{n} rates")),
        _count_text(len(proposal.rows_of(FUEL_PRICES)), tr("{n} fuel price"), tr("{n} fuel prices")),
        _count_text(len(proposal.rows_of(BANS)), tr("{n} ban"), tr("{n} bans")),
        _count_text(len(proposal.rows_of(LEGS)), tr("{n} driven leg"), tr("{n} driven legs")),
    ]
    return " · ".join(filter(None, parts)) or tr("Nothing to import yet")


def effect_text(proposal: Proposal) -> str:
    """How many records of each table would be new, changed, unchanged or removed."""
    changed = Counter(difference.table for difference in proposal.differences if difference.changes)
    sentences = []
    for table in TABLES:
        counts = (
            (proposal.added[table], tr("{count:,} new")),
            (changed[table], tr("{count:,} changed")),
            (proposal.unchanged[table], tr("{count:,} unchanged")),
            (sum(isinstance(record, table.record) for record in proposal.removals), tr("{count:,} removed")),
        )
        if parts := [text.format(count=count) for count, text in counts if count]:
            sentences.append(tr("{table}: {counts}.").format(table=table.title, counts=", ".join(parts)))
    rough = sum(order.located is not Located.EXACT for order in proposal.orders)
    one, many = tr("{n} order is placed roughly, by its address."), tr("{n} orders are placed roughly, by address.")
    sentences.append(_count_text(rough, one, many))
    skipped = sum(entry.skipped for entry in proposal.entries)
    sentences.append(_count_text(skipped, tr("{n} row is left out."), tr("{n} rows are left out.")))
    return " ".join(filter(None, sentences)) or tr("Click the headings below to say what each column holds.")


def _count_text(count: int, one: str, many: str) -> str:
    return plural(count, one, many) if count else ""
