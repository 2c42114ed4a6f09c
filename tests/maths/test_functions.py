"""The table of functions: that each row is whole and true, and that one more row is all that a new function needs."""

import importlib
import math
import re
import subprocess
import sys
from decimal import Decimal
from pathlib import Path

import pytest

from stepmark.maths.algebra import from_sympy, to_sympy
from stepmark.maths.evaluate import Calculator, Undefined
from stepmark.maths.function_row import Function
from stepmark.maths.functions import FUNCTIONS, table_of, typed_as, typed_names
from stepmark.maths.functions.columns import OF_CLASSES
from stepmark.maths.parser import parse
from stepmark.maths.printer import plain, tex
from stepmark.maths.rearrange import isolate
from stepmark.maths.sampled import number_of
from stepmark.maths.tree import Name, Num, call, replaced
from tests.solve.questions import solved, working
from tests.support import faults_of

DOCS = Path(__file__).parents[2] / "docs"
ROWS = [FUNCTIONS[name] for name in typed_names()]
# The `number` of these three only refuses, since built-in methods work them.
NUMERICAL = [row for row in ROWS if row.number and row.name not in ("point", "line", "parity")]
X = Name("x")

HYPOT = Function(
    "hypot",
    math.hypot,
    aliases=("resultant",),
    arguments=(2,),
    unit_power=1,
    sympy=lambda sp, x, y: sp.sqrt(x**2 + y**2),
)


def each(rows):
    return pytest.mark.parametrize("row", list(rows), ids=lambda row: row.name)


def called(row, *arguments):
    """A call with as many of the arguments as the function takes."""
    return call(row.name, *arguments[: max(count for count in row.arguments if count <= len(arguments))])


def value(expr, x):
    return Calculator({"x": x}).number(expr)


def inside(row):
    """Two arguments in the function's domain."""
    try:
        value(called(row, X, Num(Decimal("0.75"))), 0.5)
    except Undefined:
        return 6.0, 4.0
    return 0.5, 0.75


@pytest.fixture
def add(monkeypatch):
    return lambda row: monkeypatch.setitem(FUNCTIONS, row.name, row)


@each(ROWS)
def test_a_function_is_documented_under_its_own_name(row):
    pages = (page.read_text("utf-8") for page in (DOCS / "reference").glob("*.md"))
    reference = " ".join(re.findall(r"`[^`\n]+`", "\n".join(pages)))
    assert row.name in re.findall(r"\w+", reference)
    assert all(typed_as(name) is row for name in (row.name, *row.aliases))


@each(ROWS)
def test_a_function_can_be_worked(row):
    if row.working:
        module, _, function = row.working.partition(".")
        assert callable(getattr(importlib.import_module(f"stepmark.values.operations.{module}"), function))
    else:
        by_a_step = row.family in ("matrix", "complex") or row.stands_alone or row.name in OF_CLASSES
        assert row.number or row.written_out or row.read or by_a_step


@pytest.mark.parametrize("other", [Function("hypot"), Function("resultant"), Function("size", aliases=("hypot",))])
def test_no_row_can_hide_another(other):
    with pytest.raises(ValueError, match="two rows"):
        table_of([HYPOT, other])


@each(row for row in ROWS if not row.read and row.family != "rewrite")
def test_every_argument_is_printed(row):
    for count in row.arguments[:3]:
        expr = call(row.name, *map(Name, "UVWZ"[:count]))
        for text in (plain(expr), tex(expr)):
            assert set(re.findall("[UVWZ<>]", text)) == set("UVWZ"[:count])
            assert text.count("{") == text.count("}")


@each(NUMERICAL)
def test_floats_mpmath_and_sympy_agree(row):
    x, other = inside(row)
    expr, point = called(row, X, Num(Decimal(other))), Num(Decimal(x))
    expected = value(expr, x)
    assert number_of(replaced(expr, "x", point)) == pytest.approx(expected)
    assert float(to_sympy(replaced(expr, "x", point))) == pytest.approx(expected)
    if row.name not in ("gcd", "lcm"):  # These take only numbers.
        assert value(from_sympy(to_sympy(expr), {}), x) == pytest.approx(expected)
    if row.exact:
        assert float(row.exact(*(Calculator({"x": x}).number(part) for part in expr.arguments))) == expected


@each(row for row in ROWS if row.inverse)
def test_each_inverse_gives_the_value_back(row):
    expr = called(row, X, Num(Decimal(3)))
    x, _ = inside(row)
    calculator = Calculator({"y": value(expr, x)})
    roots = [calculator.number(root) for root in isolate(expr, Name("y"), "x", every_angle=True)]
    assert roots[0] == pytest.approx(x)
    assert [value(expr, root) for root in roots] == pytest.approx([value(expr, x)] * len(roots))


@each(NUMERICAL)
def test_a_function_has_no_value_only_beyond_an_edge_and_says_why(row):
    def refusal(x):
        try:
            value(called(row, X, X), x)
        except Undefined as cause:
            return str(cause)
        return None

    refusals = set(map(refusal, (-2.0, -0.5, 0.5, 2.0))) - {None}
    assert not refusals or (row.edges and refusals == {row.no_value} != {Function.no_value})


def test_the_table_imports_neither_sympy_nor_mpmath():
    code = "import sys, stepmark.maths.functions; sys.exit('sympy' in sys.modules or 'mpmath' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_the_guide_shows_the_row_that_is_tested_here():
    row = re.search(r"(?s)```python\n(.*?)\n```", (DOCS / "internals/adding-a-function.md").read_text("utf-8"))[1]
    assert f"HYPOT = {row}" in Path(__file__).read_text("utf-8")


def test_a_new_row_is_parsed_converted_solved_and_printed(add):
    add(HYPOT)
    variant = solved("P: 3 kN, Q: 4000 N", "eq: 'R = resultant(P, Q)', unit: N")
    assert "R = hypot(P, Q) = hypot(3000, 4000) = 5000 N" in working(variant)
    assert tex(parse("hypot(P, Q)")) == r"\operatorname{hypot}(P, Q)"


@pytest.mark.parametrize(
    ("step", "fault"),
    [
        ("eq: 'R = hypot(P, d)', unit: N", "`P` is in N but `d` is in m"),
        ("eq: 'R = hypot(P, P)', unit: m", "gives N"),
        ("eq: 'R = hypot(P)', unit: N", "`hypot` takes 2 between its brackets, not 1"),
        ("eq: 'R = hypt(P, P)', unit: N", "Did you mean `hypot`?"),
    ],
)
def test_a_new_row_is_checked(add, step, fault):
    add(HYPOT)
    assert fault in faults_of(solved, "P: 3 kN, d: 4 m", step)[0]


def test_a_new_row_is_solved_for_and_differentiated(add):
    add(HYPOT)
    variant = solved("R: 13 N, Q: 12 N", "eq: 'R = hypot(P, Q)', find: P, unit: N, within: [0, 20]")
    assert working(variant)[-1].startswith("Answer: P = 5 N")
    variant = solved("a: 3", "eq: 'y = diff(hypot(x, a), x)'", more="symbols: [x]")
    assert working(variant)[-1].endswith("x/√(x² + 9)")


@pytest.mark.parametrize(
    ("given", "step", "ending"),
    [
        ("a: 1", "eq: y = erf(a)", "erf(1) = 0.8427"),
        ("a: 1", "eq: 'y = integrate(exp(-x^2), x)'", "√π × erf(x)/2 + C"),
        ("a: 12345.6", "eq: y = floor(a)", "⌊12345.6⌋ = 12345"),
        ("n: 4", "eq: y = factorial(n + 1)", "(4 + 1)! = 120"),
        ("m: 12, n: 18", "eq: 'y = gcd(m, n)'", "gcd(12, 18) = 6"),
        ("h: 2 m, b: -2000 mm", "eq: 'y = atan2(h, b)', unit: deg", "atan2(2, −2) = 135°"),
        ("a: 5", "eq: 'log(y, 2) = a', find: y", "= 32"),
        ("a: 1", "eq: y = apart(a/(x^2 + x))", "1/x − 1/(x + 1)"),
    ],
)
def test_other_kinds_of_function_are_rows_too(given, step, ending):
    *_, last, _ = working(solved(given, step, more="symbols: [x]"))
    assert last.endswith(ending)
