import math
import random

import pytest

from stepmark.core.errors import BadInput
from stepmark.maths.evaluate import Calculator, Undefined
from stepmark.maths.parser import parse
from stepmark.maths.printer import plain, tex
from stepmark.maths.tree import Name, Op


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("2 + 3*4", 14),
        ("2^3^2", 512),
        ("2**3", 8),
        ("-2^2", -4),
        ("2^-1", 0.5),
        ("8/4/2", 1),
        ("8 - 4 - 2", 2),
        ("3*-2", -6),
        ("1e3 + 010 + .5", 1010.5),
        ("6 × 2 ÷ 4 − 1", 2),
        ("3² + 2³", 17),
        ("sin(30 deg) + cos(60°)", 1),
        ("2*π", 2 * math.pi),
        ("max(1, 7, 3) - min(4, 2)", 5),
    ],
)
def test_arithmetic(text, value):
    assert Calculator({}).number(parse(text)) == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "holds"),
    [("1 < 2 < 3", True), ("1 < 3 < 2", False), ("0.1 + 0.2 <= 0.3", True), ("not 1 > 2 and 2 ≥ 2", True)],
)
def test_conditions(text, holds):
    assert Calculator({}).value(parse(text)) is holds


@pytest.mark.parametrize("name", ["N", "E", "I", "S", "Q", "beta", "gamma", "lambda", "order", "notch", "android"])
def test_names_that_sympy_or_python_reserve_are_ordinary(name):
    assert parse(f"2*{name}").right == Name(name)


def test_a_unit_ends_where_the_words_stop_being_units():
    product = parse("5 m/s*t")
    assert isinstance(product, Op)
    assert (product.left.unit.text, product.right) == ("m/s", Name("t"))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("__import__('os')", "`_` cannot stand here"),
        ("x.shape2", "`.shape2` cannot follow"),
        ("eval(x)", "`eval` is not a function"),
        ("2pi", "an operator is missing"),
        ("2 (a + b)", "an operator is missing"),
        ("(a + b", "stops short"),
        ("sine(x)", "Did you mean `sin`?"),
        ("sqrt(a, b)", "takes 1"),
        ("(" * 100 + "1" + ")" * 100, "too deeply"),
        ("1+" * 400 + "1", "too long"),
        ("1e999", "too many digits"),
    ],
)
def test_refusals(text, cause):
    with pytest.raises(BadInput) as caught:
        parse(text)
    assert cause in str(caught.value)


def test_a_caret_marks_the_place():
    with pytest.raises(BadInput) as caught:
        parse("a + b $ c")
    assert str(caught.value).splitlines()[1:] == ["    a + b $ c", "          ^"]


@pytest.mark.parametrize("text", ["1/(2 - 2)", "sqrt(-1)", "ln(0)", "asin(2)", "(-8)^0.5", "9^9^9", "tan(90 deg)"])
def test_no_real_value(text):
    with pytest.raises(Undefined):
        Calculator({}).number(parse(text))


def test_any_text_parses_and_prints_or_is_refused():
    generator = random.Random(1)
    pieces = [*"+-*/^()=<>,.[]_'\"°²% ", "1", "2.5", "e3", "x", "T1", " mm", " m/s", "sin(", "max(", " and ", "pi", "μ"]
    parsed = 0
    for _ in range(20_000):
        try:
            expr = parse("".join(generator.choices(pieces, k=generator.randint(1, 7))))
        except BadInput:
            continue
        parsed += 1
        assert isinstance(plain(expr), str)
        assert tex(expr).count("{") == tex(expr).count("}")
    assert parsed > 500
