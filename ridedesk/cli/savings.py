"""`ridedesk savings`: what a project's plans save on its lists' own routes. The project is not changed."""

import argparse
import datetime

from ridedesk.cli.running import check_output_paths, write_result
from ridedesk.dispatch.savings import SavingsReader
from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.formats import money_text
from ridedesk.planning.savings.comparison import OfficeComparison, Totals
from ridedesk.planning.savings.period import PeriodSaving
from ridedesk.planning.savings.texts import change_details, change_title
from ridedesk.project.project import Project
from ridedesk.reports.papers import savings
from ridedesk.reports.papers.paper import PaperSize


def run(options: argparse.Namespace) -> int:
    check_output_paths([options.json, options.pdf], [options.project])
    first, last = options.first or datetime.date.min, options.last or datetime.date.max
    if first > last:
        raise UserError(tr("--from {first} is after --to {last}.").format(first=first, last=last))
    with Project.in_memory(options.project) as project:
        period = SavingsReader(project).period(first, last)
    if (shown := period.to_show()) is None:
        raise UserError(f"{options.project}: {savings.verdict(period)}")
    period = PeriodSaving(options.first or period.dates[0].date, options.last or period.dates[-1].date, period.dates)
    changes, currency = shown.changes(), shown.day.settings.currency
    if options.pdf:
        from ridedesk.ui.printing.savings_pages import write_savings_pdf

        write_savings_pdf(period, shown, changes, options.pdf, PaperSize[(options.paper or "a4").upper()])
    lines = [savings.period_text(period), savings.verdict(period), *savings.warnings(period)]
    lines += [f"{shown.date}: {savings.changes_summary(shown, changes)}"]
    lines += [f"{money_text(change.saving, currency)}: {change_title(change)}" for change in changes]
    result = {
        "total": saving_json(period.total),
        "days": [{"date": str(each.date), "saving": saving_json(each.comparison)} for each in period.dates],
        "changes": [
            {
                "date": str(shown.date),
                "saving": each.saving,
                "title": change_title(each),
                "details": [*change_details(each)],
            }
            for each in changes
        ],
    }
    write_result("\n".join(lines), result, options.json)
    return 0


def saving_json(found: OfficeComparison | None) -> dict[str, object] | None:
    """`amount` is null where the search leaves out orders that the office serves."""

    def both(office: Totals, searched: Totals) -> dict[str, object]:
        sides = {"office": office, "searched": searched}
        return {side: {key: round(value, 4) for key, value in own._asdict().items()} for side, own in sides.items()}

    if found is None:
        return None
    return {
        "amount": found.amount if found.is_fair else None,
        **both(found.office, found.searched),
        "added": found.added,
        "dropped": found.dropped,
        "carriers": [{"name": each.carrier, **both(each.office, each.searched)} for each in found.by_carrier()],
    }
