"""An import's problem as JSON. It stands apart so that `ridedesk read` need not load the planning code."""

from ridedesk.importing.problems import Problem


def problem_json(problem: Problem) -> dict[str, object]:
    return {name: getattr(problem, name) for name in ("file", "sheet", "row", "rows", "column", "message", "skipped")}
