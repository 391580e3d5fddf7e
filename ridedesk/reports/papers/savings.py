"""What the manager's page says, on the screen and on paper alike."""

from collections.abc import Sequence

from ridedesk.language import plural, tr
from ridedesk.model.formats import date_text, money_text, span_text
from ridedesk.planning.savings.changes import PlanChange
from ridedesk.planning.savings.comparison import OfficeComparison, Totals
from ridedesk.planning.savings.period import DateSaving, PeriodSaving
from ridedesk.planning.savings.texts import caveats, saving_sentence
from ridedesk.reports.papers.paper import Heading, Paper, Row, RowStyle, ValueKind
from ridedesk.reports.papers.phrases import carrier_name, estimate_notes, joined, km_text, km_title, with_currency


def period_text(period: PeriodSaving) -> str:
    return (
        date_text(period.first, weekday=True) if period.first == period.last else span_text(period.first, period.last)
    )


def verdict(period: PeriodSaving) -> str:
    """The page's first sentence."""
    if period.total:
        return saving_sentence(period.total)
    if any(each.comparison for each in period.dates):
        return tr("No saving is claimed: on each date, RideDesk's plan leaves out orders that the office's delivers.")
    if period.dates:
        return tr("There is no plan of RideDesk's to compare yet. Choose Optimise.")
    return tr("The orders of these dates name no routes. Import a list that has a Route column.")


def warnings(period: PeriodSaving) -> list[str]:
    """What the reader must know beside the verdict."""
    if period.total is None:
        return []
    one = tr("{n} date is not counted, since it has no plan of RideDesk's that serves all the office's orders.")
    many = tr("{n} dates are not counted, since they have no plan of RideDesk's that serves all the office's orders.")
    left_out = len(period.dates) - len(period.total.office_days)
    return caveats(period.total) + [plural(left_out, one, many)] * bool(left_out)


def key_figures(period: PeriodSaving) -> list[tuple[str, str]]:
    """The figures for the top of the page, each with its caption. There are none unless the plans compare."""
    if (total := period.total) is None or not total.is_fair:
        return []
    office, searched = total.office, total.searched
    return [
        (tr("Saving") if total.amount >= 0 else tr("Extra cost"), money_text(abs(round(total.amount)), total.currency)),
        (with_currency(tr("Cost"), total.currency), _both(office.cost, searched.cost)),
        (tr("Trucks") if len(total.office_days) == 1 else tr("Truck-days"), _both(office.trucks, searched.trucks)),
        (km_title(total.office_days[0].estimated), _both(office.km, searched.km)),
    ]


def plan_captions(saving: DateSaving) -> list[tuple[str, str]]:
    """The title and the figures above each of the date's two maps."""
    assert saving.comparison is not None
    found, estimated = saving.comparison, saving.comparison.office_days[0].estimated

    def figures(totals: Totals) -> str:
        trucks = plural(totals.trucks, tr("{n} truck"), tr("{n} trucks"))
        return joined(money_text(totals.cost, found.currency), trucks, km_text(totals.km, estimated))

    return [(tr("The office's plan"), figures(found.office)), (tr("RideDesk's plan"), figures(found.searched))]


def changes_summary(saving: DateSaving, changes: Sequence[PlanChange]) -> str:
    """What the changes come to together, and what has been taken already."""
    currency, together, found = saving.day.settings.currency, sum(each.saving for each in changes), saving.comparison
    sentences = []
    if saving.taken > 0:
        message = tr("The changes made so far save {amount}.")
        sentences.append(message.format(amount=money_text(saving.taken, currency)))
    if not changes:
        return " ".join([*sentences, tr("No small change was found that saves money and keeps the rules.")])
    sentences.append(tr("Each can be taken alone, and breaks no rule that the office's plan keeps."))
    if found and found.is_fair and 0 < together <= found.amount:
        message = tr("Together they save {amount}, which is {share:.0%} of the day's saving.")
        sentences.append(message.format(amount=money_text(together, currency), share=together / found.amount))
    else:
        sentences.append(tr("Together they save {amount}.").format(amount=money_text(together, currency)))
    return " ".join(sentences)


def savings_tables(period: PeriodSaving) -> list[Paper]:
    """The saving by carrier and, for several dates, by date."""
    if (total := period.total) is None or not total.is_fair:
        return []
    whole = Row([tr("Total"), *_cells(total.office, total.searched)], RowStyle.TOTAL)
    carriers = [Row([carrier_name(each.carrier), *_cells(each.office, each.searched)]) for each in total.by_carrier()]
    tables = [Paper(tr("Saving by carrier"), "", (), _headings(tr("Carrier"), total), [*carriers, whole])]
    if len(period.dates) > 1:
        dates = [*map(_date_row, period.dates), whole]
        tables.append(Paper(tr("Saving by date"), "", (), _headings(tr("Date"), total), dates))
    return tables


def method_notes(period: PeriodSaving) -> list[str]:
    if (total := period.total) is None:
        return []
    notes = [tr("Both plans are priced at the project's rates, on the same {count:,} orders. These are not invoices.")]
    notes = [notes[0].format(count=total.orders)] * total.is_fair
    if len(total.office_days) > 1:
        notes.append(tr("A truck counts once on each date that it works."))
    return notes + estimate_notes(total.office_days[0])


def _headings(first: str, total: OfficeComparison) -> list[Heading]:
    return [
        Heading(first, 26),
        Heading(tr("Trucks"), 11),
        Heading(tr("km"), 17),
        *(
            Heading(with_currency(title, total.currency), 16, ValueKind.MONEY)
            for title in (tr("The office's"), tr("RideDesk's"), tr("Saving"))
        ),
    ]


def _both(office: float, searched: float) -> str:
    return f"{office:,.0f} → {searched:,.0f}"


def _cells(office: Totals, searched: Totals) -> list[str | float]:
    saved = round(office.cost - searched.cost, 2) or 0.0
    return [_both(office.trucks, searched.trucks), _both(office.km, searched.km), office.cost, searched.cost, saved]


def _date_row(saving: DateSaving) -> Row:
    date, found = date_text(saving.date, weekday=True), saving.comparison
    if found and found.is_fair:
        return Row([date, *_cells(found.office, found.searched)])
    return Row([date, None, None, None, None, tr("Orders left out") if found else tr("Not optimised")])
