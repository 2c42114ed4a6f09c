"""Drawing a single variant, with some givens fixed or none."""

import pytest

from stepmark import solve_question
from tests.support import faults_of, write

# 7.004 π is 22.004, but 21.99 with π = 3.14.
DELICATE = "n = a*pi, round_up: whole"


@pytest.fixture
def drawn(tmp_path):
    def draw(givens, step, more="", **options):
        text = f"marks: 1\ntext: x\ngiven: {{{givens}}}\nsteps: [{{eq: {step}, marks: 1}}]\n{more}"
        return solve_question(write(tmp_path / "q.yaml", text), **options)

    return draw


def test_every_value_that_meets_the_requirement_comes_up_and_a_fixed_one_stands(drawn):
    givens = "a: {range: [1, 4]}, b: {range: [1, 9]}"
    solutions = [drawn(givens, "y = a/b", "require: a != 2", seed=seed, given={"b": 70}) for seed in range(20)]
    found = {(solution.given["a"]["value"], solution.given["b"]["value"]) for solution in solutions}
    assert found == {(1, 70), (3, 70), (4, 70)}


def test_a_delicate_draw_is_passed_over(drawn):
    assert {drawn("a: {choices: [7.004, 7.1]}", DELICATE, seed=seed).given["a"]["value"] for seed in range(6)} == {7.1}


@pytest.mark.parametrize(("givens", "fixed"), [("a: 7.004", {}), ("a: {range: [1, 9]}", {"a": 7.004})])
def test_delicate_numbers_that_were_asked_for_are_worked_with_a_warning(drawn, givens, fixed):
    solution = drawn(givens, DELICATE, given=fixed)
    assert solution.answers["n"]["value"] == 23
    assert any("honest rounding could change" in warning.message for warning in solution.warnings)


@pytest.mark.parametrize(("givens", "fixed"), [("a: 2", {}), ("a: {range: [1, 9]}", {"a": 2})])
def test_fixed_numbers_that_fail_are_refused_with_the_cause_alone(drawn, givens, fixed):
    (fault,) = faults_of(drawn, givens, "y = 1/(a - 2)", given=fixed)
    assert "divides by zero" in fault
    assert "draws" not in fault


def test_a_range_with_only_delicate_numbers_is_refused(drawn, monkeypatch):
    monkeypatch.setattr("stepmark.sampling.sample.ATTEMPTS", 5)
    (fault,) = faults_of(drawn, "a: {choices: [7.004, 7.005]}", DELICATE)
    assert "no usable numbers for `q`: in 5 of 5 draws honest rounding" in fault
