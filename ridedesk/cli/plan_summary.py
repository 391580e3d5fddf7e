"""What `ridedesk plan` prints for a person to read."""

from collections.abc import Sequence

from ridedesk.importing.problems import Problem
from ridedesk.language import tr
from ridedesk.model.schedule import Schedule
from ridedesk.planning.evaluation.notices import Notice
from ridedesk.planning.routes.usual import KeptCustomers
from ridedesk.planning.week.evaluate import Saving, WeekSchedule
from ridedesk.planning.week.texts import saving_text, totals_text
from ridedesk.reports.papers.phrases import off_road_notes
from ridedesk.reports.print_warnings import print_warnings, rough_places_warnings

_LISTED = 20  # Unserved orders, broken rules and notices that are named. The JSON has them all.


def day_summary(schedule: Schedule, notices: Sequence[Notice], problems: Sequence[Problem]) -> str:
    return "\n".join([_headline(schedule), *_caveats([schedule], problems), *_details(schedule, notices)])


def habit_lines(listed: Schedule | None, kept: KeptCustomers | None) -> list[str]:
    """The list's own plan, where a search is compared with it, and how many customers are on their usual routes."""
    lines = [kept.text] if kept else []
    if listed:
        text = tr(
            "As listed: cost {cost:,.2f}, {km:,.1f} km, vehicles {routes}, unserved {unserved}, broken rules {rules}"
        )
        counts = {"routes": len(listed.routes), "unserved": len(listed.unserved), "rules": len(listed.violations)}
        lines.insert(0, text.format(cost=listed.cost, km=listed.km, **counts))
    return lines


def week_summary(
    week: WeekSchedule, notices: Sequence[Sequence[Notice]], problems: Sequence[Problem], saving: Saving | None
) -> str:
    """`notices` has a list for each date."""
    lines = [
        line for day, own in zip(week.days, notices, strict=True) for line in (_headline(day), *_details(day, own))
    ]
    lines += [totals_text(week), *([saving_text(saving, week.currency)] if saving else [])]
    return "\n".join([*lines, *_caveats(week.days, problems)])


def _headline(schedule: Schedule) -> str:
    return tr("{date}: cost {cost:,.2f} {currency}, {km:,.1f} km, vehicles {routes}, unserved {unserved}").format(
        date=schedule.date,
        cost=schedule.cost,
        currency=schedule.settings.currency,
        km=schedule.km,
        routes=len(schedule.routes),
        unserved=len(schedule.unserved),
    )


def _caveats(schedules: Sequence[Schedule], problems: Sequence[Problem]) -> list[str]:
    lines = []
    if any(schedule.estimated for schedule in schedules):
        lines.append(tr("Kilometres are estimated from straight lines."))
    if any(problem.skipped for problem in problems):
        lines.append(tr("Some rows could not be read and are not in the plan: see the messages above."))
    return lines


def _details(schedule: Schedule, notices: Sequence[Notice]) -> list[str]:
    lines = [*print_warnings(schedule, stale=False, examples=_LISTED), *off_road_notes(schedule)]
    lines += rough_places_warnings(schedule)
    unserved = [f"{left.order.id} {left.order.customer}: {left.message}" for left in schedule.unserved]
    for texts in ([notice.message for notice in notices], unserved):
        lines += texts[:_LISTED] + ["…"] * (len(texts) > _LISTED)
    return lines
