"""`ridedesk solve`: a benchmark instance."""

import argparse

from ridedesk.cli.running import check_output_paths, run_options, search_progress, write_result
from ridedesk.language import tr
from ridedesk.planning.search.algorithms import verdict
from ridedesk.study.instances import read_instance
from ridedesk.study.solving import outcome_json, solve_instance


def run(options: argparse.Namespace) -> int:
    check_output_paths([options.json], [options.instance])
    instance = read_instance(options.instance)
    with search_progress() as (show, stop):
        outcome = solve_instance(instance, run_options(options), lambda found: show(found.done, found.best.cost), stop)
    assert outcome is not None  # Until the search has begun, Ctrl+C ends the command.
    solution = outcome.solution
    figures = tr("{name}: cost {cost:,.2f}, routes {routes}").format(
        name=instance.name, cost=instance.cost(solution), routes=len(solution.routes)
    )
    lines = [figures] if solution.routes or not solution.unserved else []
    result = outcome_json(instance, options.algorithm, outcome)
    write_result("\n".join(filter(None, [*lines, verdict(outcome)])), result, options.json)
    return 0
