import json

import openpyxl
import pytest

from ridedesk.cli.main import main
from ridedesk.planning.search.options import Algorithm
from tests.small_problems import CORDEAU


@pytest.fixture
def instance(tmp_path):
    path = tmp_path / "=six"
    path.write_text(CORDEAU)
    return path


@pytest.fixture
def command(capsys):
    def run(*words):
        code = main([str(word) for word in words])
        return code, *capsys.readouterr()

    return run


@pytest.mark.parametrize("algorithm", Algorithm)
def test_every_algorithm_solves_a_tiny_instance(command, instance, algorithm):
    code, out, err = command("solve", instance, "--algorithm", algorithm, "--generations", 20, "--json", "-")
    result = json.loads(out)
    assert (code, result["cost"], result["feasible"]) == (0, pytest.approx(48), True)
    assert sorted(sorted(route["stops"]) for route in result["routes"]) == [[1, 2], [3], [4, 5], [6]]
    assert ("Proven optimal" in err) == result.get("optimal", False) == (algorithm == Algorithm.EXACT)


@pytest.mark.parametrize(
    ("algorithm", "said"), [("de", "No feasible plan was found"), ("exact", "proven that no plan")]
)
def test_no_feasible_result_is_said(command, instance, algorithm, said):
    instance.write_text(CORDEAU.replace("2 2 6 2", "2 1 6 2"))
    _, out, err = command("solve", instance, "--algorithm", algorithm, "--generations", 5, "--json", "-")
    assert said in err
    assert json.loads(out)["feasible"] is False


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (["--algorithm", "pso", "--scale-factor", 1], "PSO has no setting called scale-factor"),
        (["--algorithm", "de", "--population", 3], "population must be from 4"),
        (["--scale-factor", 2], "must be from 0 to 1"),
        (["--algorithm", "ga", "--crossover-rate", "nan"], "must be from 0 to 1"),
    ],
)
def test_a_parameter_is_never_ignored(command, instance, words, said):
    code, _, err = command("solve", instance, *words)
    assert code == 2
    assert said in err


def test_compare_writes_its_figures_tests_and_curves(command, instance, tmp_path):
    book = tmp_path / "out.xlsx"
    words = "--algorithms", "de,ga,exact", "--replicates", 3, "--generations", 10, "--scale-factor", 0.5
    code, out, _ = command("compare", instance, *words, "--xlsx", book, "--json", "-")
    (found,) = json.loads(out)["instances"]
    assert (code, found["reference"]) == (0, {"cost": pytest.approx(48), "basis": "optimum"})
    assert [each["runs"] for each in found["algorithms"].values()] == [3, 3, 1]
    sheets = openpyxl.load_workbook(book)
    assert [cell.value for cell in sheets["Results"][2]][:5] == ["=six", "DE", 3, 3, pytest.approx(48)]
    assert sheets["Results"]["A2"].data_type == "s"
    assert (sheets["Wilcoxon tests"].max_row, sheets["Runs"].max_row) == (4, 8)
    assert len(sheets["Convergence"]._charts[0].series) == 3
    assert "--scale-factor 0.5" in sheets["Method"]["B2"].value


def test_compare_reads_a_generated_folder_against_given_best_knowns(command, tmp_path):
    folder, table = tmp_path / "small", tmp_path / "best.csv"
    command("generate", folder, "--count", 1, "--seed", 4)
    table.write_text("In2-10-3-s4,1000\n")
    words = "--algorithms", "pso", "--replicates", 1, "--generations", 1, "--best-known", table
    first, *rest = json.loads(command("compare", folder, *words, "--json", "-")[1])["instances"]
    assert first["algorithms"]["pso"]["gap"] == pytest.approx(first["algorithms"]["pso"]["best"] / 10 - 100)
    assert [each["reference"]["basis"] for each in rest] == ["best found"] * 4


def test_a_refusal_is_noted_while_the_others_run(command, instance):
    instance.write_text("6 1 1 1\n90 10\n1 3 4 2 5 1 1 1 20 30\n2 0 0 0 0 0 0 5 100\n")
    code, out, _ = command("compare", instance, "--algorithms", "exact,de", "--replicates", 1, "--generations", 1)
    assert (code, "delivery windows" in out, "10.00" in out) == (0, True, True)
    assert command("compare", instance, "--algorithms", "exact")[0] == 2


def test_compare_will_not_write_over_an_input(command, instance):
    assert command("compare", instance, "--xlsx", instance)[0] == 2
    assert instance.read_text() == CORDEAU
