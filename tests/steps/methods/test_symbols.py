"""Results that the question gives no letter, and other symbols of a key."""

import pytest

from stepmark.maths.parser import parse
from stepmark.maths.printer import plain
from tests.steps.methods.keys import has_lines, key, rows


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
