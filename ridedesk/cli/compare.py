"""`ridedesk compare`, the paper's experiment, and `ridedesk generate`, which writes its small instances."""

import argparse
from collections.abc import Sequence

from ridedesk.cli.running import check_output_paths, run_options, search_progress, write_result
from ridedesk.errors import UserError
from ridedesk.files import atomic_write, write_errors
from ridedesk.language import tr
from ridedesk.study import measures, tables
from ridedesk.study.best_known import read_best_known
from ridedesk.study.cases import file_case, instance_files, small_cases
from ridedesk.study.experiment import HEURISTICS, Design, Experiment, Result
from ridedesk.study.generator import small_files
from ridedesk.study.workbook import write_comparison


def run(options: argparse.Namespace) -> int:
    files = instance_files(options.instances)
    check_output_paths([options.json, options.xlsx], [*files, *filter(None, [options.best_known])])
    known = read_best_known(options.best_known) if options.best_known else {}
    cases = [file_case(path, known) for path in files] + (small_cases() if options.small else [])
    if not cases:
        raise UserError(tr("Give instance files, a folder of them, or --small."))
    design = Design(list(dict.fromkeys(options.algorithms or HEURISTICS)), options.replicates, run_options(options))
    with search_progress() as (show, stop):
        results = Experiment(cases, design, lambda step: show(step.done, 0.0), stop).run()
    if not any(series.runs for result in results for series in result.series):
        refusals = [f"{result.name}: {series.note}" for result in results for series in result.series]
        raise UserError("\n".join(refusals) or tr("It was stopped before any run had finished."))
    shown = [tables.results_table(results), *[tables.averages_table(results)] * (len(results) > 1)]
    parts = [_aligned(table) for table in (*shown, tables.tests_table(results)) if table.rows]
    if stop.is_set():
        parts.append(tr("Stopped. These are the runs that had finished."))
    write_result("\n\n".join(parts), _as_json(results), options.json)
    if options.xlsx:
        write_comparison(results, design, options.xlsx)
    return 0


def generate(options: argparse.Namespace) -> int:
    with write_errors(options.folder):
        options.folder.mkdir(parents=True, exist_ok=True)
    for name, text in small_files(options.seed, options.count).items():
        with atomic_write(options.folder / name) as draft:
            draft.write_text(text, encoding="ascii")
        print(options.folder / name)
    return 0


def _aligned(table: tables.ResultTable) -> str:
    """Format a table as plain text, with texts to the left and numbers to the right."""
    rows = [table.headings, *table.texts()]
    columns = [(max(map(len, cells)), table.is_text(index)) for index, cells in enumerate(zip(*rows, strict=True))]
    lines = (
        "  ".join(
            cell.ljust(width) if left else cell.rjust(width) for cell, (width, left) in zip(row, columns, strict=True)
        )
        for row in rows
    )
    return "\n".join([table.title, *map(str.rstrip, lines)])


def _as_json(results: Sequence[Result]) -> dict[str, object]:
    return {
        "instances": [_case_json(result) for result in results],
        "averages": {algorithm: means._asdict() for algorithm, means in measures.averages(results).items()},
        "wilcoxon": [test._asdict() for test in measures.wilcoxon_tests(results)],
    }


def _case_json(result: Result) -> dict[str, object]:
    target = measures.reference(result)
    return {
        "name": result.name,
        "reference": target._asdict() if target else None,
        "algorithms": {
            series.algorithm: measures.figures(result, series)._asdict()
            | {
                "note": series.note,
                "replicates": [run._replace(bound=tables.finite(run.bound))._asdict() for run in series.runs],
            }
            for series in result.series
        },
    }
