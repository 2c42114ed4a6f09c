"""Random questions are solved. Each printed line is read back from its plain text and from its TeX, and must be true.

The answers are compared with mpmath. STEPMARK_CASES sets how many cases there are, and STEPMARK_SEED which.
"""

import json
import random
import re
from contextlib import suppress
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache
from itertools import pairwise

import pytest

from stepmark.core.errors import StepmarkError
from stepmark.document.solution import solution_rows
from stepmark.maths.constants import with_constant
from stepmark.maths.printer import plain, tex
from stepmark.questions.compiler import question_from_text
from stepmark.solve.solver import solve
from stepmark.text.blocks import Equation, Formula, Paragraph
from tests.properties import random_formulas as made
from tests.properties.random_formulas import applied, formula, generators, joined, name, number
from tests.tex_reader import START, UNITS, Values, area, derivative_at, mp, plain_formula, tex_formula

A_NUMBER = re.compile(r"−?([\d.]+)(?: × 10[⁻⁰¹²³⁴-⁹]+)?(?:°| (?:[km]?m²?|k?N|rad))?")
XS = (mp.mpf("1.13"), mp.mpf("1.62"))


@dataclass
class Case:
    """`truth` gives each answer in SI from the answers that were found, which serve to say which root was taken."""

    given: dict
    steps: list
    truth: object
    symbols: list = field(default_factory=list)

    @property
    def text(self):
        steps = [{**step, "marks": 1} for step in self.steps]
        spec = {"marks": len(steps), "text": "Find it.", "symbols": self.symbols, "given": self.given, "steps": steps}
        unknowns = self.steps[-1].get("find")
        return json.dumps(spec | ({"answers": list(unknowns)} if unknowns else {}))


def decimal_text(generator, *, signed=True):
    digits = generator.randint(1, 9) if generator.random() < 0.4 else generator.randint(11, 999)
    sign = "-" if signed and generator.random() < 0.3 else ""
    return f"{sign}{Decimal(digits).scaleb(0 if digits < 10 else generator.choice([-3, -2, -2, -1, -1]))}"


def plain_givens(generator, names="abc"):
    given = {key: decimal_text(generator) for key in names}
    return given, {key: mp.mpf(text) for key, text in given.items()}


def leaves(generator, names):
    return lambda: name(generator.choice(names)) if generator.random() < 0.75 else number(generator.choice("23457"))


def explicit(generator):
    given, values = plain_givens(generator)
    first = formula(generator, generator.randint(1, 3), leaves(generator, "abc"))
    second = joined(name("p"), generator.choice("+-*/"), formula(generator, 2, leaves(generator, "abcp")))
    values["p"] = first.value(values)
    values["q"] = second.value(values)
    return Case(given, [{"eq": f"p = {first.text}"}, {"eq": f"q = {second.text}"}], lambda found: {"q": values["q"]})


def rearranged(generator):
    """Built backwards, so that there is a root."""
    given, values = plain_givens(generator)
    side = name("y")
    for _ in range(generator.randint(1, 3)):
        other, kind = formula(generator, 1, leaves(generator, "abc")), generator.choice("+-*/^f")
        if kind == "f":
            side = applied(generator.choice(["-", "sqrt", "ln", "exp", "cbrt", "abs", "log10"]), side)
        elif kind == "^":
            side = joined(side, "^", number(generator.choice(["2", "3", "-1", "5"])))
        else:
            side = joined(*generator.choice([(side, kind, other), (other, kind, side)]))
    given["r"] = mp.nstr(side.value(values | {"y": mp.mpf(decimal_text(generator, signed=False))}), 4)

    def truth(found):
        return {"y": root_near(lambda y: side.value(values | {"y": y}) - mp.mpf(given["r"]), found["y"])}

    return Case(given, [{"eq": f"{side.text} = r", "find": "y"}], truth)


def root_near(gap, guess):
    """A root within 0.3 % of the guess, or infinity."""
    for share in ("3e-3", "1e-4", "1e-7"):
        low, high = guess * (1 - mp.mpf(share)) - 1e-15, guess * (1 + mp.mpf(share)) + 1e-15
        try:
            if abs(gap(guess)) < 1e-14 or gap(low) * gap(high) <= 0:
                return guess
        except ArithmeticError:
            continue
    return mp.inf


def quadratic(generator):
    given, values = plain_givens(generator)
    a, b, c = values.values()
    text, coefficients = generator.choice(
        [
            ("a*y^2 + b*y + c = 0", (a, b, c)),
            ("c = b*y - a*y^2/2", (a / 2, -b, c)),
            ("y*(y - a) = b*c", (1, -a, -b * c)),
            ("(y - a)*(y + b) = c", (1, b - a, -a * b - c)),
            ("a/y + y/b = c", (1 / b, -c, a)),
        ]
    )
    p, q, r = coefficients
    roots = [made.real((-q + sign * mp.sqrt(q * q - 4 * p * r)) / (2 * p)) for sign in (1, -1)]
    larger = generator.random() < 0.5
    step = {"eq": text, "find": "y", "root": "larger" if larger else "smaller"}
    return Case(given, [step], lambda found: {"y": min(roots, key=lambda root: abs(root - found["y"]))})


def simultaneous(generator):
    given, values = plain_givens(generator, "abcfgk")
    a, b, c, f, g, k = values.values()
    first, row = generator.choice(
        [("a*u + b*v = c", (a, b, c)), ("u/v = a", (1, -a, 0)), ("u = b*(v - c)", (1, -b, -b * c))]
    )
    second, other = generator.choice([("f*u - g*v = k", (f, -g, k)), ("(u - v)/f = g", (1, -1, f * g))])
    determinant = row[0] * other[1] - row[1] * other[0]
    u = (row[2] * other[1] - row[1] * other[2]) / determinant
    v = (row[0] * other[2] - row[2] * other[0]) / determinant
    return Case(given, [{"eq": [first, second], "find": ["u", "v"]}], lambda found: {"u": u, "v": v})


def with_units(generator):
    units = {
        "a": generator.choice(["m", "mm", "km"]),
        "b": generator.choice(["m", "mm"]),
        "F": generator.choice(["N", "kN"]),
    }
    typed = {key: decimal_text(generator, signed=key != "a") for key in units}
    a, b, force = (mp.mpf(typed[key]) * mp.mpf(str(UNITS[unit])) for key, unit in units.items())
    degrees = generator.randint(-170, 350)
    theta, length = mp.radians(degrees), generator.choice(["m", "mm"])
    text, unit, value = generator.choice(
        [
            ("y = a*sin(theta) - b*cos(theta)^2", length, lambda: a * mp.sin(theta) - b * mp.cos(theta) ** 2),
            (
                "y = sqrt(a^2 + b^2 - 2*a*b*cos(theta))",
                length,
                lambda: mp.sqrt(a * a + b * b - 2 * a * b * mp.cos(theta)),
            ),
            ("y = (a + 13 mm)/2 - b", length, lambda: (a + mp.mpf("0.013")) / 2 - b),
            ("y = a*theta/2", length, lambda: a * theta / 2),
            ("y = pi*(a^2 - (5 mm)^2)/4", "mm^2", lambda: mp.pi * (a * a - mp.mpf("25e-6")) / 4),
            ("y = F/(a/b)*cos(theta/2)", "kN", lambda: force * b / a * mp.cos(theta / 2)),
            ("y*a = F*b*cos(theta - 30 deg)", "N", lambda: force * b * mp.cos(theta - mp.pi / 6) / a),
            ("y = atan(b/a) + theta", "deg", lambda: mp.atan(b / a) + theta),
            ("y = 180 deg - 2*atan(b/a)", "rad", lambda: mp.pi - 2 * mp.atan(b / a)),
            ("y = F*exp(-theta/3)/2", "N", lambda: force * mp.exp(-theta / 3) / 2),
        ]
    )
    given = {key: f"{typed[key]} {unit}" for key, unit in units.items()} | {"theta": f"{degrees} deg"}
    return Case(given, [{"eq": text, "find": "y", "unit": unit}], lambda found: {"y": value()})


def curve(generator, functions):
    """A sum of a few terms in x that is smooth from 0.5 to 3, in whose terms a and b and a result p may stand."""

    def term():
        x, factor = name("x"), generator.choice([name("a"), name("p"), name("p"), number("3")])
        inner = generator.choice([x, joined(name("b"), "*", x), joined(x, "+", name("b"))])
        square = joined(joined(x, "^", number("2")), "+", name("b"))
        part = generator.choice(
            [
                joined(inner, "^", number(generator.choice(["2", "3", "-2"]))),
                applied(generator.choice(functions), inner),
                joined(x, "*", applied(generator.choice(functions), x)),
                joined(number("1"), "/", generator.choice([inner, square, applied("sqrt", square)])),
            ]
        )
        return joined(factor, "*", part)

    return term() if generator.random() < 0.5 else joined(term(), generator.choice("+-"), term())


def symbolic(generator):
    given = {
        "a": generator.choice(["2", "-3", "5", "-1", "2.5"]),
        "b": generator.choice("1234"),
        "c": generator.choice("379"),
    }
    values = {key: mp.mpf(text) for key, text in given.items()}
    a, c = name("a"), name("c")
    first = generator.choice([joined(a, "/", c), applied("sqrt", c), joined(c, "^", number("0.3")), joined(a, "-", c)])
    values["p"] = first.value(values)
    body = curve(generator, ["sin", "cos", "exp", "sqrt", "ln"])

    def f(x):
        return body.value(values | {"x": x})

    def slope(x):
        return derivative_at(f, x)

    texts, value = generator.choice(
        [
            (["y = diff(F, x)"], slope),
            (["y = at(diff(F, x), x, 2)"], lambda x: slope(2)),
            (["y = a - at(diff(diff(F, x), x), x, 1)"], lambda x: values["a"] - derivative_at(slope, 1)),
            (["y = integrate(F, x)"], lambda x: area(f, START, x)),
            (["y = x - a*integrate(F, x)"], lambda x: x - values["a"] * area(f, START, x)),
            (["G = integrate(F, x)", "y = 2*G + x"], lambda x: 2 * area(f, START, x) + x),
            (["y = integrate(F, x, 1, 2)"], lambda x: area(f, 1, 2)),
            (["y = integrate(diff(F, x), x, 2, 1)/c"], lambda x: (f(1) - f(2)) / values["c"]),
            (["G = integrate(F, x)", "y = at(G, x, 2) - at(G, x, 1)"], lambda x: area(f, 1, 2)),
            (["y = diff(integrate(F, x), x)"], f),
            (["y = expand(x*F)"], lambda x: x * f(x)),
        ]
    )
    steps = [{"eq": f"p = {first.text}"}, *({"eq": text.replace("F", body.text)} for text in texts)]
    return Case(given, steps, lambda found: {"y": value}, ["x"])


def chains(variant):
    """The parts of each printed line, and of each value in a list of them."""
    for row in solution_rows(variant):
        for block in row.blocks:
            if isinstance(block, Equation):
                yield [(plain(part), tex(part)) for part in block.parts]
            for inline in block.inlines if isinstance(block, Paragraph) else ():
                if isinstance(inline, Formula) and " = " in plain(inline.expr):
                    yield list(zip(plain(inline.expr).split(" = "), tex(inline.expr).split(" = "), strict=True))


def half_last_digit(text):
    digits = A_NUMBER.fullmatch(text)[1]
    size = abs(plain_formula(text)(Values())) / mp.mpf(digits) if float(digits) else 0
    return size * mp.mpf(10) ** Decimal(digits).as_tuple().exponent / 2


def nudging(generator):
    """Moves each number of four digits or more by the half of its last digit that it may be out."""

    @cache
    def nudge(digits):
        _, figures, exponent = Decimal(digits).as_tuple()
        return mp.mpf(digits) + (generator.choice([-1, 1]) * mp.mpf(10) ** exponent / 2 if len(figures) > 3 else 0)

    return nudge


def are_equal(first, second, names, rounded, *, up_to_constant):
    """Whether two formulas differ by no more than rounding explains. `rounded` says how far each name may be out."""

    def gap(ours, theirs):
        gaps = [first(ours.where("x", x)) - second(theirs.where("x", x)) for x in XS[: 1 + ("x" in names)]]
        return gaps[0] - gaps[-1] if up_to_constant else max(gaps, key=abs)

    found, size = gap(Values(names), Values(names)), abs(first(Values(names).where("x", XS[0])))
    if abs(found) <= (1e-6 * size + 1e-9 if "x" in names else 1e-10 * size + 1e-14):
        return True
    generator = random.Random(0)
    for _ in range(24):
        moved = names | {key: names[key] + generator.choice([-1, 1]) * reach for key, reach in rounded.items()}
        with suppress(ArithmeticError):
            if abs(found) <= 2 * abs(gap(*(Values(moved, nudging(generator)) for _ in range(2))) - found):
                return True
    return False


def check_lines(variant, case):
    """Each part of a line equals the next. A line of numbers gives its result to the last digit."""
    lines = list(chains(variant))
    names, rounded = {"C": mp.mpf("0.77")} | dict.fromkeys(case.symbols, XS[0]), {}
    for (subject, _), *parts in lines:
        if re.fullmatch(r"\w", subject) and (key := subject.replace("θ", "theta")) not in case.given | rounded:
            if numbers := [text for text, _ in parts if A_NUMBER.fullmatch(text)]:
                names[key], rounded[key] = plain_formula(numbers[-1])(Values()), max(map(half_last_digit, numbers))
                if all(len(A_NUMBER.fullmatch(text)[1]) < 4 for text in numbers):
                    rounded[key] = 0
            elif case.symbols:
                names[key] = plain_formula(parts[-1][0])
        elif re.fullmatch(r"\w", subject) and key not in names:
            names[key] = plain_formula(parts[0][0])(Values())
            rounded[key] = half_last_digit(parts[-1][0]) if "rad" in parts[-1][0] else 0
    # The key rounds on the way to an unknown, which may leave it 0.2 % out.
    for key in rounded.keys() & set(case.steps[-1].get("find", "")):
        rounded[key] += abs(names[key]) * 0.001
    for line in lines:
        whole = " = ".join(text for text, _ in line)
        assert not re.search(r"\d{4}/\d*000\b", whole) or not case.symbols, f"a rounded number as a fraction: {whole}"
        for before, after in pairwise(line):
            indefinite = any("∫" in text and " from " not in text for text, _ in (before, after))
            indefinite |= whole.endswith("+ C")
            for notation, read in enumerate((plain_formula, tex_formula)):
                first, second = read(before[notation]), read(after[notation])
                assert are_equal(first, second, names, rounded, up_to_constant=indefinite), (
                    f"{before[notation]} is not {after[notation]} in {whole}"
                )
                in_numbers = not re.search(r"\b[A-Za-zθ]\b(?<!e)", re.sub(r"(?<=[\d⁰¹²³⁴-⁹]) [mN]\b", "", before[0]))
                if (
                    in_numbers
                    and A_NUMBER.fullmatch(after[0])
                    and not A_NUMBER.fullmatch(before[0])
                    and not case.symbols
                ):
                    miss = abs(first(Values()) - second(Values()))
                    assert miss <= half_last_digit(after[0]) * (1 + 1e-6) + 1e-14, f"a calculator disagrees: {whole}"


def check_answers(variant, case):
    found = {}
    for answer in variant.answers:
        if isinstance(answer.value, Decimal):
            unit = answer.quantity.unit.text.replace("^2", "²")
            found[answer.quantity.name] = mp.mpf(str(answer.value)) * (
                mp.pi / 180 if unit == "deg" else UNITS.get(unit, 1)
            )
    for key, expected in case.truth(found).items():
        if key in found:
            expected = expected(XS[0]) if callable(expected) else expected
            assert abs(found[key] - expected) <= 0.003 * abs(found[key]) + 1e-9, f"{key} should be {expected}"
            continue
        printed = plain(with_constant(variant.answers[-1].value))
        formulas = " ".join(step["eq"] for step in case.steps)
        indefinite = bool(re.search(r"integrate\(.*, x\)", formulas)) and "diff" not in formulas
        assert len(re.findall(r"\bC\b", printed)) == indefinite, printed
        gaps = [plain_formula(printed)(Values({"x": x, "C": 0})) - expected(x) for x in XS]
        size = sum(abs(expected(x)) + abs(plain_formula(printed)(Values({"x": x, "C": 0}))) for x in XS)
        assert abs(gaps[0] - (gaps[1] if indefinite else 0)) <= 0.003 * size + 1e-9, printed


def check_case(kind, generator):
    """Whether the case was solved. A question may be refused, but may not fail in any other way."""
    try:
        case = kind(generator)
    except ArithmeticError:
        return False
    try:
        variant = solve(question_from_text(case.text), {})
    except StepmarkError:
        return False
    try:
        check_lines(variant, case)
        check_answers(variant, case)
    except Exception as failure:
        failure.add_note(case.text)
        raise
    return True


KINDS = {explicit: 0.25, rearranged: 0.25, quadratic: 0.15, simultaneous: 0.15, with_units: 0.16, symbolic: 0.04}


@pytest.mark.parametrize("kind", KINDS, ids=lambda kind: kind.__name__)
def test_every_line_is_true(kind):
    solved = [check_case(kind, generator) for generator in generators(kind.__name__, KINDS[kind])]
    assert sum(solved) > len(solved) / 3
