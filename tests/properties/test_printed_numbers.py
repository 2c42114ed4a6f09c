"""Random question files, with every printed line read back and worked in fractions. STEPMARK_CASES sets how many."""

import json
import math
import os
import pickle
import random
import re
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise

import pytest

from stepmark.api.solve import typed_givens
from stepmark.maths.numbers import number_text, parse_number
from stepmark.render.solution_text import solution_of
from stepmark.solve.solver import solve
from stepmark.solve.variant import Unsuitable
from tests.support import question

CASES = int(os.environ.get("STEPMARK_CASES", "400"))
TO_PLAIN = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−×\xa0", "0123456789--* ")
RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
NUMBER = re.compile(r"(−?[\d.]+)(?: × 10([⁰¹²³⁴-⁹⁻]+))?(?: ?([A-Za-z°]\S*))?")
# Each unit's size, and the units in which a sum of any of them is still a plain decimal.
FAMILIES = [
    ({"mm": "1/1000", "cm": "1/100", "m": 1, "km": 1000}, ["mm", "cm", "m", "km"]),
    ({"N": 1, "kN": 1000, "MN": 10**6}, ["N", "kN", "MN"]),
    ({"g": "1/1000", "kg": 1, "tonne": 1000}, ["g", "kg"]),
    ({"s": 1, "min": 60}, ["s"]),
    ({"h": 3600}, ["h"]),
    ({"km/h": "5/18"}, ["km/h"]),
    ({"ft": "0.3048"}, ["ft"]),
    ({"kWh": 3_600_000}, ["kWh"]),
    ({"kgf": "9.80665"}, ["kgf"]),
    ({"deg": 1}, ["deg"]),
    ({"": 1}, [""]),
]
SIZES = {unit: Fraction(size) for sizes, _ in FAMILIES for unit, size in sizes.items()} | {"m/s": 1, "J": 1, "°": 1}


def root(number):
    return Fraction(math.isqrt(number.numerator * 10**200 // number.denominator), 10**100)


def worked(formula, values=()):
    """Python's own reading of the arithmetic, with every number a fraction."""
    source = re.sub(r"(?<![\w.])\d[\d.]*(?:e-?\d+)?", r"Fraction('\g<0>')", formula.replace("^", "**"))
    return eval(source, {"Fraction": Fraction, "sqrt": root, **dict(values)})


def read_arithmetic(text):
    text = re.sub(r"[⁰¹²³⁴-⁹⁻]+", r"**(\g<0>)", text).translate(TO_PLAIN).replace("°", "")
    text = re.sub(r"\|([^|]+)\|", r"abs(\1)", re.sub(r"√([\d.]+)", r"√(\1)", text))
    return worked(text.replace("√", "sqrt").replace("[", "(").replace("]", ")"))


def read_number(text):
    """Its value, the size of its last place, and its unit. None if it is a formula."""
    if not (found := NUMBER.fullmatch(text)):
        return None
    digits, scale = found[1].translate(TO_PLAIN), Fraction(10) ** int((found[2] or "0").translate(TO_PLAIN))
    return Fraction(digits) * scale, scale / 10 ** len(digits.partition(".")[2]), found[3] or ""


def half_up(number, place):
    return math.floor(abs(number) / place + Fraction(1, 2)) * place * (-1 if number < 0 else 1)


def last_place(number, figures):
    size = Decimal(abs(number.numerator)) / number.denominator
    return Fraction(10) ** (size.adjusted() - figures + 1)


def assert_lines_are_true(solution):
    """Each printed number is what comes before it, rounded half up. Returns how many were checked."""
    lines = [part.strip() for rows, _ in solution.rows for line in rows for part in line.split(";")]
    checked = 0
    for line in (line for line in lines if not line.startswith("Answer")):
        for before, after in pairwise(line.split(" = ")):
            if not (printed := read_number(after)):
                continue
            number, place, unit = printed
            if (earlier := read_number(before)) and earlier[2]:
                true = earlier[0] * SIZES[earlier[2]] / SIZES[unit]
            elif re.search("[A-Za-z]", re.sub("min|max", "", before)):
                continue
            else:
                true = read_arithmetic(before)
            # Results are cut to twelve figures before they are rounded.
            near = half_up(true, last_place(true, 12)) if true else true
            assert number in (half_up(true, place), half_up(near, place)), line
            checked += 1
    return checked


def decimal_text(chance, *, digits=6, signed=True):
    places = chance.choice([0, 0, 1, 2, 3])
    whole = chance.choice([chance.randint(1, 10 ** chance.randint(1, digits)), 10 ** chance.randint(1, digits) - 1])
    sign = "-" if signed and chance.random() < 0.15 else ""
    return f"{sign}{Decimal(whole).scaleb(-places):f}"


def file_of(givens, steps, more=""):
    shown = " and ".join(f"{{{{ {name} }}}}" for name in givens)
    given = "".join(f"  {name}: {{value: {value}, unit: '{unit}'}}\n" for name, (value, unit) in givens.items())
    listed = "".join(f"  - {{{step}, marks: 1}}\n" for step in steps)
    return f"marks: {len(steps)}\ntext: Take {shown}.\ngiven:\n{given}steps:\n{listed}{more}"


def cases(label, share):
    return (random.Random(f"{label} {number}") for number in range(math.ceil(CASES * share)))


def assert_is_exactly(variant, true):
    answer, solution = variant.answers[0], solution_of(variant)
    assert Fraction(answer.value) == true
    assert answer.accept == (answer.value, answer.value)
    assert read_number(number_text(answer.value).replace("\xa0", " "))[0] == true
    (record,) = json.loads(json.dumps(solution.answers)).values()
    assert record["value"] == (true if true.denominator == 1 and true < 10**15 else pytest.approx(true, rel=1e-15))
    assert_lines_are_true(solution)


SUMS = ["{} + {}", "{} - {}", "{} + {} - {}", "{} - ({} - {})", "n*{} + {}", "n*({} - {})", "abs({} - {})"]
SUMS += ["max({}, {}) - {}", "min({}, {}, {})", "-{} + 3*{}"]


def test_sums_and_multiples_of_data_are_exact_in_any_units():
    for chance in cases("sums", 0.3):
        sizes, result_units = chance.choice(FAMILIES)
        # Twelve figures cannot carry a longer sum through a factor such as 5/18.
        digits = 3 if result_units[0] in ("km/h", "ft", "kgf") else 6
        givens = {name: (decimal_text(chance, digits=digits), chance.choice(list(sizes))) for name in "abc"}
        values = {name: Fraction(value) * SIZES[unit] for name, (value, unit) in givens.items()}
        names, steps, count = list(givens), [], chance.randint(2, 99)
        givens["n"], values["n"] = (count, ""), count
        for name in "wxyz"[: chance.randint(1, 4)]:
            formula = chance.choice(SUMS).format(names[-1], *chance.choices(names, k=2))
            values[name], unit, other = worked(formula, values), chance.choice(result_units), chance.choice(names)
            if chance.random() < 0.2:
                values[name] -= values[other]
                steps.append(f"eq: '{name} + {other} = {formula}', find: {name}, unit: '{unit}'")
            else:
                steps.append(f"eq: '{name} = {formula}', unit: '{unit}'")
            names.append(name)
        text = file_of(givens, steps)
        try:
            assert_is_exactly(solve(question(text), {}), values[name] / SIZES[unit])
        except Exception as failure:
            raise AssertionError(text) from failure


COUNTS = [
    "{}*{}",
    "{}^k",
    "{} - {}*{}",
    "{0}*({0} + 1)/2",
    "{0}/2*({0} - 1)",
    "{0}*({0} + 1)*(2*{0} + 1)/6",
    "2^k + {}",
]


def test_counts_keep_every_digit():
    for chance in cases("counts", 0.15):
        values = {"a": chance.randint(2, 99), "b": chance.randint(2, 99_999), "k": chance.randint(2, 12)}
        givens, names, steps = {name: (value, "") for name, value in values.items()}, ["b", "a"], []
        for name in "xyz":
            formula = chance.choice(COUNTS).format(names[-1], *chance.choices(names, k=2))
            values[name] = Fraction(worked(formula, values))
            if abs(values[name]) >= 10**28:
                break
            steps.append(f"eq: '{name} = {formula}'")
            names.append(name)
        text, true = file_of(givens, steps), values[names[-1]]
        try:
            variant = solve(question(text), {})
            assert_is_exactly(variant, true)
            assert solution_of(variant).answers[names[-1]]["value"] == true
            assert number_text(variant.answers[0].value) == str(true).replace("-", "−")
        except Exception as failure:
            raise AssertionError(text) from failure


FORMULAS = ["{}*{}", "{}/{}", "{}*{}/{}", "({} + {})/{}", "{}/8 - {}", "({} - {})/4", "{}^2/{}", "sqrt({}^2 + {}^2)"]
FORMULAS += ["{} + {}", "{} - {}", "0.5*{}", "1/{} + 1/{}", "{}*1.25", "({} - {})*0.5"]


def measured(chance):
    """Data that make ties, long runs of nines, near neighbours and powers of ten."""
    return chance.choice(
        [
            decimal_text(chance),
            decimal_text(chance, digits=3),
            f"{chance.randint(1000, 9999)}.5",
            f"9.999{chance.randint(4, 9)}",
            f"100000.{chance.randint(0, 9999):04}5",
            f"{chance.randint(100, 999) / 100:.2f}e{chance.randint(-20, 20)}",
            chance.choice(["2", "0.2", "8", "1.0"]),
        ]
    )


def test_every_line_is_true_and_the_range_holds_the_true_value():
    checked = 0
    for chance in cases("lines", 0.45):
        givens = {name: (measured(chance), "") for name in "abc"}
        values, steps = {name: Fraction(value) for name, (value, _) in givens.items()}, []
        nudged = dict(values)
        try:
            for name in "xyz"[: chance.randint(1, 3)]:
                formula = chance.choice(FORMULAS).format(list(values)[-1], *chance.choices(list(values), k=2))
                values[name] = worked(formula, values)
                nudged[name] = worked(formula, nudged) * (1 + Fraction(chance.randint(1, 999), 10**18))
                steps.append(f"eq: '{name} = {formula}'")
        except ZeroDivisionError:
            continue
        # Past the stated limit: a difference so small that the sixteen figures of a float cannot hold it.
        if any(values[result] and abs(nudged[result] / values[result] - 1) > 1e-7 for result in values):
            continue
        figures, accept = chance.choice([0, 0, 0, 1, 2, 3, 4, 6]), chance.choice(["", "", "", "0.05%", "2%"])
        steps[-1] += f", figures: {figures}" if figures else ""
        text = file_of(givens, steps, f"answers: {{{name}: {{accept: {accept}}}}}" if accept else "")
        try:
            variant = solve(question(text), {})
        except Unsuitable:
            continue
        try:
            checked += assert_lines_are_true(solution_of(variant))
            assert_answer_is_sound(variant.answers[0], values[name], figures)
        except Exception as failure:
            raise AssertionError(text) from failure
    assert checked > CASES / 2


def assert_answer_is_sound(answer, true, figures):
    low, high, value = map(Fraction, (*answer.accept, answer.value))
    assert low <= value <= high
    assert low <= true <= high or float(true) == pytest.approx(float(value), rel=1e-11, abs=0)
    if figures and true:
        assert len(answer.value.as_tuple().digits) == figures
    if 0 < figures < 4 and true:
        assert value in (half_up(near, last_place(true, figures)) for near in (true, true * (1 + Fraction(1, 10**8))))
    else:
        assert abs(value - true) <= abs(true) * Fraction(26, 10_000)


def test_a_given_prints_as_it_was_written_wherever_it_has_been():
    for chance in cases("givens", 0.1):
        power = chance.choice([0, 0, chance.randint(-30, 30)])
        small = f"0.{'0' * chance.randint(0, 8)}{chance.randint(1, 990)}"
        digits = chance.choice(
            [decimal_text(chance, digits=18, signed=False), decimal_text(chance, signed=False), small]
        )
        typed = f"{digits}{chance.choice('eE')}{power}" if power else digits
        expected = f"{digits} × 10{str(power).translate(RAISED)}" if power else digits
        compiled = question(file_of({"a": (typed, "N"), "b": ("7", "")}, ["eq: x = a/b, unit: N"]))
        variant = solve(compiled, {})
        value = variant.givens["a"]
        for again in (value, pickle.loads(pickle.dumps(value)), parse_number(str(value))):
            solution = solution_of(solve(compiled, {"a": again}))
            assert solution.text == f"Take {expected} N and 7.", typed
            assert solution.rows[0][0][1].startswith(f"a = {expected} N;"), typed
            assert expected in solution.steps[0]["lines"][0], typed
        assert solution_of(solve(compiled, typed_givens(compiled, {"a": typed}))) == solution
