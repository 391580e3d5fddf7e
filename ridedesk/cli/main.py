"""Reading the command line. Each command is imported only when it is run, to keep start-up short."""

import argparse
import datetime
import errno
import gc
import io
import math
import os
import sys
from collections.abc import Callable, Sequence
from importlib.metadata import version
from pathlib import Path
from typing import TypeVar

from ridedesk.cli.interrupts import ctrl_c_deferred
from ridedesk.error_log import log, traceback_text
from ridedesk.errors import UserError
from ridedesk.language import LANGUAGES, set_language, tr
from ridedesk.planning.search.options import MAX_DATES, Algorithm, Effort, Replan

N = TypeVar("N", int, float)

_OBJECTS_BETWEEN_COLLECTIONS = 50_000  # At Python's 700, a large import spends much of its time collecting nothing.


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command, or open the window if there is none, and return the exit code."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # A Windows pipe would otherwise fail on Thai.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    words = list(sys.argv[1:] if arguments is None else arguments)
    parser, commands = _parser()
    try:
        if not words or (len(words) == 1 and words[0] not in commands and not words[0].startswith("-")):
            with ctrl_c_deferred():
                from ridedesk.ui.app import run

            return run(Path(words[0]) if words else None)
        options = parser.parse_args(words)
        set_language(options.language)
        gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
        code = _run(options)
        sys.stdout.flush()
        return code
    except UserError as error:
        print(f"ridedesk: {error}", file=sys.stderr)
        return 2
    except SystemExit as exit_request:  # How argparse ends, after printing its help or an error.
        return int(exit_request.code or 0)
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:  # The reader closed the pipe, as with `| head`.
        _discard_output()
        return 1
    except Exception as error:
        if isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
            _discard_output()
            print("ridedesk: " + tr("The result was not written: the disk is full."), file=sys.stderr)
            return 2
        sorry = tr("Sorry, RideDesk could not finish that, through a fault of its own.")
        print(f"ridedesk: {sorry} {log(traceback_text(error))}", file=sys.stderr)
        return 1


def _discard_output() -> None:
    """Drop what standard output could not write. Python would otherwise try again as it exits, and fail."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _run(options: argparse.Namespace) -> int:
    if options.command == "read":
        from ridedesk.cli import read

        return read.run(options.files, options.strict)
    if options.command == "accounts":
        from ridedesk.cli import accounts

        return accounts.run(options)
    if options.command in ("distances", "download"):
        from ridedesk.cli import distances

        return distances.run(options) if options.command == "distances" else distances.download()
    if options.command == "savings":
        from ridedesk.cli import savings

        return savings.run(options)
    if options.command == "solve":
        from ridedesk.cli import solve

        return solve.run(options)
    if options.command in ("compare", "generate"):
        from ridedesk.cli import compare

        return compare.run(options) if options.command == "compare" else compare.generate(options)
    from ridedesk.cli import plan

    return plan.run(options)


def _parser() -> tuple[argparse.ArgumentParser, list[str]]:
    """Return the argument parser and the names of its commands."""
    parser = argparse.ArgumentParser(
        "ridedesk",
        usage="ridedesk [PROJECT]\n       ridedesk COMMAND ...",
        description="Plan a day's deliveries. With no command, RideDesk opens its window.",
    )
    parser.add_argument("--version", action="version", version=f"RideDesk {version('ridedesk')}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND", prog="ridedesk")

    plan = commands.add_parser("plan", help="plan a day, or several, with no window")
    plan.add_argument("files", nargs="*", type=Path, metavar="FILE", help="a project, a workbook, or tables")
    plan.add_argument("--sample", action="store_true", help="plan the sample distributor")
    plan.add_argument("--date", type=_date, metavar="YYYY-MM-DD", help="the date to plan, where there are several")
    plan.add_argument("--fuel-price", type=bounded(float, 0.01, 100_000), metavar="P", help="the price of a litre")
    plan.add_argument("--margin", type=bounded(float, 0, 240), metavar="MIN", help="arrive this long before each Until")
    plan.add_argument(
        "--now", type=_time, metavar="HH:MM", help="the time of day on that date: nothing new leaves before"
    )
    plan.add_argument("--holiday", action="store_true", help="that date is a public holiday, on which no ban holds")
    plan.add_argument("--standing", action="store_true", help="first fill the dates from the standing orders")
    plan.add_argument("--pallets", action="store_true", help="say what one more pallet at a depot would save")
    plan.add_argument("--days", type=bounded(int, 1, MAX_DATES), metavar="N", help="plan N dates from --date as one")
    plan.add_argument("--day-by-day", action="store_true", help="with --days: also plan them in turn, to compare")
    plan.add_argument(
        "--replan", type=Replan, choices=list(Replan), default=Replan.IMPROVE, help="what to keep of a project's plan"
    )
    plan.add_argument("--as-listed", action="store_true", help="price and check the list's own routes, with no search")
    plan.add_argument(
        "--keep-usual",
        type=bounded(float, 0, 1_000_000),
        metavar="AMOUNT",
        help="take a customer off its usual route only to save more than this",
    )
    _add_distance_options(plan)
    _add_search_options(plan)
    plan.add_argument("--xlsx", type=Path, metavar="OUT", help="write the planner's workbook")
    plan.add_argument("--pdf", type=Path, metavar="OUT", help="write the route sheets")
    plan.add_argument(
        "--print-with",
        action="append",
        choices=["map", "long-form", "loading-order"],
        help="add this to the one-page papers, in place of the project's choices; may be given again",
    )
    plan.add_argument("--save", type=Path, metavar="NEW.ridedesk", help="save the day and its plan as a new project")
    plan.add_argument("--issue", action="store_true", help="with --save: issue the plan in the new project")

    read = commands.add_parser("read", help="print as JSON what an import would take in")
    read.add_argument("files", nargs="+", type=Path, metavar="FILE")
    for command in (plan, read):
        command.add_argument("--strict", action="store_true", help="exit with 2 if anything in the files is in doubt")

    accounts = commands.add_parser("accounts", help="add up a project's issued plans, by carrier and by customer")
    accounts.add_argument("project", type=Path, metavar="PROJECT")
    accounts.add_argument("--from", dest="first", type=_date, metavar="YYYY-MM-DD", help="default: the first issued")
    accounts.add_argument("--to", dest="last", type=_date, metavar="YYYY-MM-DD", help="default: the last issued")
    accounts.add_argument("--invoice", type=Path, metavar="FILE", help="match this invoice, without storing it")
    accounts.add_argument("--carrier", metavar="NAME", help="whose invoice it is, where there are several carriers")
    plan.add_argument("--new-prices", action="store_true", help="give an issued date today's prices first")
    accounts.add_argument("--json", type=Path, metavar="OUT", help="write the accounts as JSON; - prints it")
    accounts.add_argument("--xlsx", type=Path, metavar="OUT", help="write them as a workbook")
    accounts.add_argument("--pdf", type=Path, metavar="OUT", help="write the carriers' statements")

    savings = commands.add_parser("savings", help="compare a project's plans with its order lists' own routes")
    savings.add_argument("project", type=Path, metavar="PROJECT")
    savings.add_argument(
        "--from", dest="first", type=_date, metavar="YYYY-MM-DD", help="default: the first with routes"
    )
    savings.add_argument("--to", dest="last", type=_date, metavar="YYYY-MM-DD", help="default: the last")
    savings.add_argument("--json", type=Path, metavar="OUT", help="write the figures as JSON; - prints it")
    savings.add_argument("--pdf", type=Path, metavar="OUT", help="write the manager's page")
    for command in (plan, accounts, savings):
        command.add_argument("--paper", choices=["a4", "letter"], help="the size of the printed page")

    _add_distance_commands(commands)

    solve = commands.add_parser("solve", help="solve a Cordeau or VRPLIB instance")
    solve.add_argument("instance", type=Path, metavar="INSTANCE")
    _add_search_options(solve)
    for command in (plan, solve):
        command.add_argument("--algorithm", type=Algorithm, choices=list(Algorithm), default=Algorithm.RIDE)

    _add_compare_options(commands.add_parser("compare", help="compare algorithms, as the paper does"))

    generate = commands.add_parser("generate", help="write small instances in the paper's five shapes")
    generate.add_argument("folder", type=Path, metavar="FOLDER")
    generate.add_argument("--count", type=bounded(int, 1, 1000), default=5, metavar="N", help="of each shape (5)")
    generate.add_argument("--seed", type=bounded(int, 0, 2**63 - 1), default=1, metavar="N", help="of the first (1)")

    for command in commands.choices.values():
        command.add_argument("--language", choices=list(LANGUAGES), default="en", help="of messages and papers")
    return parser, list(commands.choices)


def _add_distance_commands(commands: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    distances = commands.add_parser("distances", help="give the km and minutes of each From and To in a table")
    distances.add_argument(
        "files", nargs="+", type=Path, metavar="FILE", help="the legs, and any project that they name"
    )
    distances.add_argument("--json", type=Path, metavar="OUT", help="write the legs as JSON; - prints it")
    _add_distance_options(distances)
    download = commands.add_parser("download", help="download a country's map, for --roads")
    download.add_argument("country", type=str.lower, choices=["thailand"])


def _add_distance_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--detour", type=bounded(float, 1, 10), help="road km for each straight-line km")
    parser.add_argument("--speed", type=_speed, metavar="KMH|towns", help="one speed, or slow in towns")
    parser.add_argument("--time-factor", type=bounded(float, 0.1, 10), metavar="F", help="on every leg's minutes")
    parser.add_argument("--driven", type=Path, metavar="TABLE", help="learn from the minutes that legs really took")
    parser.add_argument("--roads", type=Path, metavar="MAP.osm.pbf", help="drive on this OpenStreetMap extract's roads")
    parser.add_argument("--osrm", metavar="URL", help="take distances from this OSRM server")
    parser.add_argument("--distances", type=Path, metavar="TABLE", help="take distances from your own table")


def _add_compare_options(compare: argparse.ArgumentParser) -> None:
    compare.add_argument("instances", nargs="*", type=Path, metavar="INSTANCE", help="files, or folders of them")
    compare.add_argument("--small", action="store_true", help="add 25 generated instances in the paper's shapes")
    compare.add_argument(
        "--algorithms",
        type=_algorithms,
        action="extend",
        metavar="A,B",
        help=f"any of {', '.join(Algorithm)} (default: all but exact)",
    )
    compare.add_argument(
        "--replicates", type=bounded(int, 1, 1000), metavar="R", help="default: 15 up to 25 customers, and 10 above"
    )
    compare.add_argument("--best-known", type=Path, metavar="CSV", help="rows of an instance's name and its cost")
    compare.add_argument("--xlsx", type=Path, metavar="OUT", help="write the workbook, with the convergence curves")
    _add_search_options(compare)


def _add_search_options(parser: argparse.ArgumentParser) -> None:
    length = parser.add_mutually_exclusive_group()
    length.add_argument("--seconds", type=bounded(float, 0), metavar="S", help="search for this long")
    length.add_argument("--generations", type=bounded(int, 0), metavar="G", help="search this much, repeatably")
    length.add_argument("--effort", type=Effort, choices=list(Effort), help="let the search end itself (normal)")
    parser.add_argument("--seed", type=bounded(int, 0, 2**63 - 1), default=1, metavar="N")
    parser.add_argument("--workers", type=bounded(int, 1, 64), metavar="W", help="threads (default: the PC's cores)")
    parser.add_argument("--json", type=Path, metavar="OUT", help="write the result as JSON; - prints it")
    tuning = parser.add_argument_group("the algorithm's parameters (in brackets: the paper's, small / large instances)")
    tuning.add_argument("--population", type=int, metavar="NP", help="plans or vectors (25 / 50)")
    tuning.add_argument("--scale-factor", type=float, metavar="F", help="of mutation (2)")
    tuning.add_argument("--crossover-rate", type=float, metavar="CR", help="(0.8)")
    tuning.add_argument("--stagnation", type=int, metavar="RI", help="generations before re-initialising (30 / 50)")
    tuning.add_argument("--renewed-share", type=float, metavar="PS", help="of the vectors, when re-initialising (0.2)")
    tuning.add_argument("--moved-share", type=float, metavar="K", help="of the customers, in a k-variable move (0.2)")
    tuning.add_argument("--extra-moves", action="store_true", help="ride-published: also swap, insert and 2-opt")
    tuning.add_argument("--literal", action="store_true", help="ride-published and exact: the slow, literal reading")


def bounded(kind: Callable[[str], N], least: float, most: float = math.inf) -> Callable[[str], N]:
    """Make an argparse type that accepts a finite number from `least` to `most`."""

    def number(text: str) -> N:
        value = kind(text)
        if not least <= value <= most or math.isinf(value):
            limits = f"from {least} to {most}" if math.isfinite(most) else f"{least} or more"
            raise argparse.ArgumentTypeError(f"must be {limits}, not {text}")
        return value

    return number


def _speed(text: str) -> float | str:
    try:
        return "towns" if text.lower() == "towns" else bounded(float, 1, 200)(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"must be a number or towns, not {text}") from None


def _algorithms(text: str) -> list[Algorithm]:
    try:
        return [Algorithm(name.strip()) for name in text.split(",")]
    except ValueError:
        raise argparse.ArgumentTypeError(f"must be among {', '.join(Algorithm)}, not {text}") from None


def _time(text: str) -> datetime.time:
    try:
        return datetime.datetime.strptime(text.replace(".", ":"), "%H:%M").time()
    except ValueError:
        raise argparse.ArgumentTypeError(f"must be a time such as 10:30, not {text}") from None


def _date(text: str) -> datetime.date:
    from ridedesk.importing.cells.dates import parse_date

    try:
        return parse_date(datetime.date.fromisoformat(text).isoformat())
    except (ValueError, UserError):
        raise argparse.ArgumentTypeError(f"must be a date such as 2030-12-31, not {text}") from None
