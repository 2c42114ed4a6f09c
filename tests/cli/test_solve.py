import json

import pytest

import stepmark
from tests.support import run, write

EXAMPLE = ("d=600", "N=200", "mu=0.25", "theta=160", "T1=2500")


def test_json():
    result = json.loads(run("solve", "belt-power", "--set", *EXAMPLE, "--json").stdout)
    assert result["id"] == "belt-power"
    assert result["given"]["d"] == {"value": 600, "unit": "mm"}
    assert [step["marks"] for step in result["steps"]] == [1, 2, 1]
    power = result["answers"]["P"]
    assert (power["value"], power["unit"]) == (pytest.approx(7.893, rel=0.002), "kW")
    assert 7.7 < power["accept"][0] < 7.889 < power["accept"][1] < 8.1


def test_the_terminal_shows_working_beside_marks():
    output = run("solve", "belt-power", *(f"--set={given}" for given in EXAMPLE)).stdout
    assert "v = π d N/60 = π × 0.6 × 200/60 = 6.283 m/s" in output
    assert any("Slack-side tension" in line and "2 M" in line for line in output.splitlines())


def test_a_seed_repeats_and_set_values_stand():
    first, again = (stepmark.solve_question("belt-power", seed=3, given={"d": "0.45 m"}) for _ in range(2))
    assert first.given == again.given
    assert first.given["d"]["value"] == 450


def test_another_total():
    assert [step["marks"] for step in stepmark.solve_question("belt-power", marks=8).steps] == [2, 4, 2]


def test_the_users_own_question_comes_first(tmp_path, monkeypatch):
    write(tmp_path / "questions" / "mine.yaml", "id: belt-power\nmarks: 1\ntext: My own.\nanswer: Yes.")
    monkeypatch.chdir(tmp_path)
    assert stepmark.solve_question("belt-power").text == "My own."


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["belt-powr"], "Did you mean `belt-power`?"),
        (["absent.yaml"], "absent.yaml: there is no such file"),
        (["belt-power", "--set", "D=1"], "`D` is not a given of `belt-power`"),
        (["belt-power", "--set", "d=big"], "`big` is not a number"),
        (["belt-power", "--set", "d=3 kg"], "is in kg, but mm is needed"),
        (["slider-crank", "--set", "r=100", "l=40", "N=600", "theta=45"], "`l > r` does not hold"),
    ],
)
def test_bad_input(arguments, cause):
    result = run("solve", *arguments)
    assert (result.exit_code, result.stdout) == (1, "")
    assert cause in result.stderr
