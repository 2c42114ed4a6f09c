"""What functions, conditions and units come to in a question. The values are those of tables, or worked by hand."""

import pytest

from tests.solve.questions import solved
from tests.support import faults_of


@pytest.mark.parametrize(
    ("given", "formula", "printed"),
    [
        ("a: 30 deg", "cot(a)", "1.732"),
        ("a: 30 deg", "sec(a)", "1.155"),
        ("a: 40 deg", "cosec(a)", "1.556"),
        ("a: 90 deg", "cos(a)", "0"),
        ("a: 180 deg", "sin(a)", "0"),
        ("a: 1", "sinh(a)", "1.175"),
        ("a: 1", "cosh(a)", "1.543"),
        ("a: 1", "tanh(a)", "0.7616"),
        ("a: 2", "log10(a)", "0.3010"),
        ("a: 0.1, b: 0.2, c: 0.3", "asin((a + b)/c)", "1.571"),
        ("a: -0.1, b: -0.2, c: 0.3", "acos((a + b)/c)", "3.142"),
        ("a: 0.1, b: 0.2, c: 0.3", "sqrt(c - a - b)", "0"),
        ("a: 0", "a^0.3", "0"),
        ("a: 0.5", "a^0.3", "0.8123"),
        ("a: -2", "a^(-3)", "-0.125"),
        ("a: -32", "a^(3/5)", "-8"),
        ("a: -32", "a^(4/5)", "16"),
        ("a: -8", "a^(2/6)", "-2"),
    ],
)
def test_a_formula_has_its_value(given, formula, printed):
    assert str(solved(given, f"eq: y = {formula}").answers[0].value) == printed


@pytest.mark.parametrize(
    ("given", "formula", "cause"),
    [
        ("a: -1", "sqrt(a)", "takes the square root of a negative number"),
        ("a: 0", "ln(a)", "takes the logarithm of a number that is not positive"),
        ("a: 1.001", "asin(a)", "needs an angle whose sine is beyond 1"),
        ("a: -1.001", "acos(a)", "needs an angle whose cosine is beyond 1"),
        ("a: 1.5", "acos(a)", "needs an angle whose cosine is beyond 1"),
        ("a: 90 deg", "tan(a)", "divides by zero"),
        ("a: -4", "a^(1/2)", "raises a negative number to a fractional power"),
        ("a: -4", "a^(1.5/3)", "raises a negative number to a fractional power"),
        ("a: 300", "exp(a)", "gives a number too large to print"),
        ("a: 3000", "exp(a)", "gives a number too large to print"),
    ],
)
def test_a_formula_with_no_value_is_refused(given, formula, cause):
    (fault,) = faults_of(solved, given, f"eq: y = {formula}")
    assert fault.endswith(f"the step {cause}")


@pytest.mark.parametrize(
    ("condition", "holds"),
    [
        ("a + b == c", True),  # In binary, 0.1 + 0.2 is more than 0.3.
        ("a + b != c", False),
        ("a + b > c", False),
        ("a + b <= c", True),
        ("c < a + b", False),
        ("c >= a + b", True),
        ("a == 0.1000001", False),
        ("a < b and c < b", False),
        ("c < b or a < b", True),
        ("not a < b", False),
        ("-a < 0", True),
    ],
)
def test_a_condition_picks_its_case(condition, holds):
    variant = solved("a: 0.1, b: 0.2, c: 0.3", f"cases: [{{when: {condition}, eq: y = 1}}, {{eq: y = 0}}]")
    assert variant.answers[0].value == holds


@pytest.mark.parametrize(
    ("amount", "unit", "value"),
    [
        ("2 kJ/kg K", "J/(kg*K)", 2000),
        ("3 kN*m^-2", "Pa", 3000),
        ("3 kN*m^(-2)", "Pa", 3000),
        ("5 N/mm2", "kPa", 5000),
        ("4 W/(m/s)", "N", 4),
        ("4 (kN/m)*mm", "N", 4),
        ("6 J/(s)/A", "V", 6),
        ("2 tonne/m^3", "g/cc", 2),
        ("90 deg/s", "rad/s", 1.5708),
        ("120 rpm", "rad/s", 12.566),
        ("3 kVA", "VA", 3000),
    ],
)
def test_a_unit_is_read_as_a_textbook_means_it(amount, unit, value):
    (answer,) = solved(f"a: {amount}", f"eq: y = a, unit: {unit}").answers
    assert float(answer.value) == pytest.approx(value, rel=5e-4)
