"""A week's totals and saving, in words."""

from ridedesk.language import plural, tr
from ridedesk.model.formats import money_text
from ridedesk.planning.week.evaluate import Saving, WeekSchedule


def totals_text(week: WeekSchedule) -> str:
    """Such as "In all 5,300 THB · of which holding 100 THB · 2 orders moved"."""
    parts = [tr("In all {cost}").format(cost=money_text(week.cost, week.currency))]
    if week.holding_cost:
        parts.append(tr("of which holding {cost}").format(cost=money_text(week.holding_cost, week.currency)))
    if week.moved:
        parts.append(plural(len(week.moved), tr("{n} order moved"), tr("{n} orders moved")))
    if week.waiting:
        parts.append(
            plural(len(week.waiting), tr("{n} order waits for a later date"), tr("{n} orders wait for a later date"))
        )
    return " · ".join(parts)


def saving_text(saving: Saving, currency: str) -> str:
    """No saving is stated where the two plans serve different numbers of orders, since their costs do not compare."""
    if saving.more_served > 0:
        message = tr("Planning day by day costs {cost}, and serves fewer orders: {count:,} fewer.")
    elif saving.more_served < 0:
        message = tr("Planning day by day costs {cost}, and serves more orders: {count:,} more.")
    elif round(saving.amount, 2) > 0:
        message = tr("This saves {amount} ({share:.1%}) over planning day by day, which costs {cost}.")
    elif round(saving.amount, 2) < 0:
        message = tr("Planning day by day costs {cost}, which is {amount} less than this.")
    else:
        message = tr("Planning day by day costs {cost}, so this saves nothing.")
    return message.format(
        cost=money_text(saving.day_by_day_cost, currency),
        amount=money_text(abs(saving.amount), currency),
        share=saving.amount / (saving.day_by_day_cost or 1),
        count=abs(saving.more_served),
    )
