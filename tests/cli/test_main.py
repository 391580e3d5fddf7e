"""`main` is the one public function: a program that calls it gets an exit code, from any thread."""

import json
from concurrent.futures import ThreadPoolExecutor

import pytest

from ridedesk.cli.main import main


@pytest.mark.parametrize(("words", "code"), [(["--version"], 0), (["plan", "--help"], 0), (["plan", "--seed=x"], 2)])
def test_it_returns_where_argparse_would_exit(words, code):
    assert main(words) == code


def test_it_plans_on_another_thread(tmp_path):
    words = ["plan", "--sample", "--seconds", "0.1", "--json", str(tmp_path / "plan.json")]
    with ThreadPoolExecutor(1) as thread:
        assert thread.submit(main, words).result() == 0
    assert json.loads((tmp_path / "plan.json").read_bytes())["routes"]
