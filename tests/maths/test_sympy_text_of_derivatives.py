"""A differential equation keeps its derivatives when SymPy reads it back."""

import pytest
import sympy

from stepmark.maths.parser import parse
from stepmark.maths.sympy_text import sympy_text

x, y = sympy.symbols("x y")
SLOPE = sympy.Derivative(y, x)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("diff(y, x, 2) + 9*y = 0", sympy.Eq(sympy.Derivative(y, x, 2) + 9 * y, 0)),
        ("y = root(5 + diff(y, x)^2, 4)", sympy.Eq(y, (5 + SLOPE**2) ** sympy.Rational(1, 4))),
    ],
)
def test_it_reads_back(formula, expected):
    assert sympy.sympify(sympy_text(parse(formula))) == expected
