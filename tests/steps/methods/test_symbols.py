"""Results that the question gives no letter, and other symbols of a key."""

import pytest

from stepmark.document.solution import solution_rows
from stepmark.maths.parser import parse
from stepmark.maths.printer import plain, tex
from stepmark.render.plain import block_lines
from stepmark.solve.solver import solve
from tests.steps.methods.keys import has_lines, key, rows, tight
from tests.support import question


def test_an_unnamed_result_starts_its_line_with_the_formula():
    lines = key({"eq": "g = apart(2/((x - 1)*(x + 1)))", "symbol": "none"})
    assert has_lines(lines, "2/((x − 1)(x + 1)) = 1/(x − 1) − 1/(x + 1)")


def test_a_later_stage_carries_on_the_line_above():
    lines = key({"eq": "D = det(Matrix([[2, 1], [3, 4]]))", "by": "expansion", "symbol": "none"}, symbols="")
    assert lines[-1].strip() == "=5"
    assert not any(line.startswith("D") for line in lines)


@pytest.mark.parametrize(
    ("equation", "boxed"),
    [("S = 2 + 3", "5"), ("L = line((1, 2), 3)", "3x−y−1=0"), ("kind = parity(x^2, x)", "even")],
)
def test_an_unnamed_answer_is_boxed_alone(equation, boxed):
    lines, _ = rows({"eq": equation, "symbol": "none"})[-1]
    assert lines[-1] == f"Answer:{boxed}"


def test_a_symbol_may_be_a_sum():
    assert key({"eq": "Q = 3^2 + 4^2", "symbol": "sum(x^2)"}, symbols="")[0].startswith("Σx²=")


def test_like_ratios_of_different_angles_need_no_sign_between_them():
    assert plain(parse("cos(A)*cos(B) - sin(A)*sin(B)")) == "cos A cos B − sin A sin B"


@pytest.mark.parametrize(
    ("formula", "bare"),
    [("sin(3*x)", True), ("cos(2*theta)^2", True), ("sin(3*x^2)", False), ("sin(a*x)", False), ("ln(3*x)", False)],
)
def test_a_multiple_angle_is_typeset_without_brackets(formula, bare):
    assert ("(" not in tex(parse(formula))) == bare


def test_what_follows_a_multiple_angle_is_parted_from_it():
    assert r"\times" in tex(parse("sin(3*x)*y"))


@pytest.mark.parametrize(("other", "printed"), [("k", "m=(Σx)/n="), ("n", "m=mean(x)=")])
def test_a_mean_prints_with_n_if_that_letter_is_free(other, printed):
    given = f"{{x: {{items: [2, 4]}}, {other}: 7}}"
    text = f"{{marks: 2, text: Find., given: {given}, steps: [{{eq: m = mean(x), marks: 2}}]}}"
    variant = solve(question(text), {}, strict=False)
    assert any(tight(line).startswith(printed) for row in solution_rows(variant) for line in block_lines(row.blocks))


def test_a_formula_in_hidden_givens_is_no_word_though_no_step_uses_it():
    given = "{a: {value: 3, hidden: true}, f: a*x + 1}"
    text = f"{{marks: 2, symbols: [x], text: '{{{{ f }}}}', given: {given}, steps: [{{lines: [a*x], marks: 2}}]}}"
    assert tight(plain(solve(question(text), {}, strict=False).printed["f"])) == "3x+1"
