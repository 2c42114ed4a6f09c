"""Printed lines that were false or had two readings, and symbolic steps. The results are from tables of integrals."""

import re

import pytest
import yaml

from stepmark.document.solution import solution_rows
from stepmark.mark.written import read_written
from stepmark.maths.parser import parse
from stepmark.maths.printer import plain, tex
from stepmark.render.plain import block_lines
from stepmark.solve.examples import example_faults
from stepmark.solve.record import answers_record
from stepmark.solve.solver import solve
from stepmark.values.symbolic import equivalent
from tests.support import faults_of, question


def problem(steps, given="", symbols="[x]", **more):
    """Steps are parted by ; and each is an equation, then any other keys after #."""
    listed = []
    for step in steps.split(";"):
        equations, _, keys = step.partition("#")
        listed.append({"eq": equations.strip().split(" & "), "marks": 1, **yaml.safe_load(f"{{{keys}}}")})
    spec = {"marks": len(listed), "text": "Find it.", "symbols": yaml.safe_load(symbols), "steps": listed, **more}
    return question(yaml.safe_dump(spec | {"given": yaml.safe_load(f"{{{given}}}")}, sort_keys=False))


def lines(*arguments, **options):
    variant = solve(problem(*arguments, **options), {})
    return [line.strip() for row in solution_rows(variant) for line in block_lines(row.blocks)]


def answer(*arguments, **options):
    return lines(*arguments, **options)[-1].removeprefix("Answer: ").partition("  (accept")[0]


@pytest.mark.parametrize(
    ("text", "as_plain", "as_tex"),
    [
        ("a/(b/c)", "a/(b/c)", r"\frac{a}{\left(\dfrac{b}{c}\right)}"),
        ("a/b/c/d", "a/(b c d)", r"\frac{a}{b\,c\,d}"),
        ("a/(b/c/d)", "a/(b/(c d))", r"\frac{a}{\left(\dfrac{b}{c\,d}\right)}"),
        ("(a/b)/(c/d)", "(a/b)/(c/d)", r"\frac{\left(\dfrac{a}{b}\right)}{\left(\dfrac{c}{d}\right)}"),
        ("(-a/b)/c", "(−a/b)/c", r"\frac{\left(-\dfrac{a}{b}\right)}{c}"),
        ("diff(y, x)/2", "(dy/dx)/2", r"\frac{\left(\dfrac{dy}{dx}\right)}{2}"),
        ("1/(1/a + 1/b)", "1/(1/a + 1/b)", r"\frac{1}{\dfrac{1}{a} + \dfrac{1}{b}}"),
        ("exp(-t/(R*C))/3", "e^(−t/(R C))/3", r"\frac{e^{-t/(R\,C)}}{3}"),
        ("a^b^c", "a^(b^c)", "a^{b^{c}}"),
        ("(a^b)^c", "(a^b)^c", "(a^{b})^{c}"),
        ("(-x)^2 - x^2", "(−x)² − x²", "(-x)^{2} - x^{2}"),
        ("(5 m)/s", "(5 m)/s", r"\frac{5\ \mathrm{m}}{s}"),
        ("(5 m)^2", "(5 m)²", r"(5\ \mathrm{m})^{2}"),
        ("a/2e6", "a/(2 × 10⁶)", r"\frac{a}{2 \times 10^{6}}"),
        ("2*simplify(1/3)", "2 × (1/3)", r"2 \times \frac{1}{3}"),
        ("sin(x^2)", "sin(x²)", r"\sin(x^{2})"),
        ("sin(x)^2/2", "(sin² x)/2", r"\frac{\sin^{2} x}{2}"),
        ("sqrt(x)*y", "√x × y", r"\sqrt{x}\,y"),
        ("exp(x)/2", "(e^x)/2", r"\frac{e^{x}}{2}"),
        ("abs(a)*b*abs(c)", "|a| b × |c|", r"\left|a\right|\,b \times \left|c\right|"),
        ("a/b*c", "(a/b) c", r"\frac{a}{b}\,c"),
        ("diff(x^2, x)*y", "(d/dx (x²)) × y", r"\left(\frac{d}{dx}(x^{2})\right) \times y"),
        ("integrate(x, x, 0, 2) + 1", "(∫ x dx from 0 to 2) + 1", r"\int_{0}^{2} x\,dx + 1"),
    ],
)
def test_a_formula_has_one_reading(text, as_plain, as_tex):
    assert (plain(parse(text)), tex(parse(text))) == (as_plain, as_tex)


@pytest.mark.parametrize(
    ("step", "given", "warning"),
    [
        ("y = T1 + T_1", "T1: 1, T_1: 2", "`T1` and `T_1` both print as T₁"),
        ("m1 = 2*m[1]", "m: {choices: [1, 2], count: 2}", "`m[1]` and `m1` both print as m₁"),
        ("y_prime = 2*y_dash", "y_dash: 1", "`y_dash` and `y_prime` both print as y′"),
        ("y = e*exp(2)", "e: 3", "so does the base of `exp(…)`"),
    ],
)
def test_names_that_print_alike_draw_a_warning(step, given, warning):
    assert any(warning in fault.message for fault in problem(step, given).warnings)


def test_a_symbol_may_repeat_a_name_on_purpose():
    assert not problem("d_new = 2*d # symbol: d", "d: 1").warnings


@pytest.mark.parametrize(
    ("steps", "result"),
    [
        ("I = 3*integrate(x^2 + cos(x), x)", "I = x³ + 3 sin x + C"),
        ("I = integrate(2*x, x) - integrate(cos(x), x)", "I = x² − sin x + C"),
        ("I = -integrate(4*x, x)/2", "I = −x² + C"),
        ("F = integrate(2*x, x); G = integrate(cos(x), x); H = 2*F + G", "H = 2 x² + sin x + C"),
        ("I = x*integrate(cos(x), x) - integrate(integrate(cos(x), x), x)", "I = x sin x + cos x + C"),
        ("v = integrate(2, x); s = integrate(v, x)", "s = x² + C x + K"),
        ("F = integrate(2*x, x); G = 2^F", "G = 2^(x² + C)"),
        ("F = integrate(2*x, x); f = diff(F, x)", "f = 2 x"),
        ("F = integrate(2*x, x); A = at(F, x, 3) - at(F, x, 1)", "A = 8"),
        ("F = integrate(2*x, x); C = 5 - at(F, x, 1); y = F + C", "y = x² + 4"),
        ("F = integrate(2*x, x); k = 5 - at(F, x, 1); y = F + k", "y = x² + 4"),
        ("F = integrate(2*x, x); y = F - at(F, x, 1) + 5", "y = x² + 4"),
        ("C = 2; I = integrate(C*x, x)", "I = x² + K"),
        ("F = exp(integrate(1/x, x))", "F = x"),
        ("F = e^integrate(2/x, x)", "F = x²"),
        ("P = integrate(cot(x), x); F = exp(P)", "F = sin x"),
        ("F = exp(integrate(1/x, x)); G = integrate(F*x^2, x)", "G = x⁴/4 + C"),
        ("F = exp(integrate(1/x, x)); G = integrate(F*x^2, x); y = expand(G/F)", "y = x³/4 + C/x"),
        ("x*y = integrate(2*x, x) # find: y", "y = x + C/x"),
    ],
)
def test_the_constant_of_integration(steps, result):
    assert answer(steps) == result


def test_the_constant_joins_each_part_that_has_no_integral_left():
    line = lines("I = a*integrate(x^2 + cos(x), x)", "a: 3")[-2]
    assert line.endswith("= 3 × ∫ (x² + cos x) dx = 3 × (x³/3 + sin x) + C = x³ + 3 sin x + C")


def test_the_authors_own_constant_is_the_only_one():
    assert answer("I = integrate(2*x, x) + C", symbols="[x, C]") == "I = x² + C"


def test_the_constant_avoids_a_name_that_a_later_step_finds():
    assert lines("I = integrate(cos(x), x); C = 3").count("I = sin x + K") == 1


def test_a_sentence_leaves_the_constant_to_its_author():
    assert "So sin x + C." in lines("I = integrate(cos(x), x) # so: 'So {{ I }} + C.'")


@pytest.mark.parametrize(
    ("step", "ending"),
    [
        ("m = at(diff(x^2, x) + x, x, 3)", "= ([2 x + x] at x = 3) = 2 × 3 + 3 = 9"),
        ("m = -at(diff(diff(x^3, x), x), x, -2)", "= −([6 x] at x = −2) = −6 × (−2) = −(−12) = 12"),
        ("m = 1/at(diff(x^2, x), x, 2)", "= 1/([2 x] at x = 2) = 1/(2 × 2) = 1/4 = 0.25"),
        ("m = integrate(diff(x^3, x), x, 1, 2)", "= [x³] from 1 to 2 = 2³ − 1³ = 7"),
        ("m = at(x^(1/3) + x^(2/3), x, -8)", "= (−8)^(1/3) + (−8)^(2/3) = 2"),
    ],
)
def test_nested_calculus_is_worked_from_the_inside(step, ending):
    assert lines(step)[0].endswith(ending)


@pytest.mark.parametrize(
    ("integrand", "integral"),
    [
        ("1/sqrt(x^2 + 9)", "ln(x + √(x² + 9))"),
        ("1/sqrt(x^2 - 9)", "ln |x + √(x² − 9)|"),
        ("1/sqrt(4*x^2 + 9)", "(1/2) ln(2 x + √(4 x² + 9))"),
        ("sqrt(x^2 + 4)", "x √(x² + 4)/2 + 2 ln(x + √(x² + 4))"),
        ("1/(5 + 4*cos(x))", "(2/3) tan⁻¹(tan(x/2)/3)"),
        ("1/(1 + 3*sin(x)^2)", "(1/2) tan⁻¹(2 tan x)"),
        ("1/(4 + 5*cos(x))", "(1/3) ln |(3 + tan(x/2))/(3 − tan(x/2))|"),
        ("sec(x)^2", "tan x"),
        ("(2*x + 1)/(x^2 + x + 1)", "ln(x² + x + 1)"),
        ("1/(x*ln(x))", "ln |ln x|"),
        ("1/(x*sqrt(x^2 - 4))", "(1/2) tan⁻¹(√(x² − 4)/2)"),
        ("9.81*x", "4.905 x²"),
    ],
)
def test_integrals_have_the_textbooks_form(integrand, integral):
    assert answer(f"I = integrate({integrand}, x)") == f"I = {integral} + C"


@pytest.mark.parametrize(
    ("integral", "result"),
    [("1/(5 + 4*cos(x)), x, 0, 2*pi", "2.094"), ("abs(x^2 - 1), x, 0, 2", "2")],
)
def test_limits_that_do_not_give_the_integral_are_not_shown(integral, result):
    line = lines(f"A = integrate({integral})")[0]
    assert line.endswith(f"= {result}")
    assert "[" not in line


def test_a_limit_that_is_only_approached_is_not_put_in():
    printed = " ".join(lines("A = integrate(ln(x), x, 0, 1)"))
    assert "ln 0" not in printed
    assert "A = −1" in printed


def test_an_odd_root_is_integrated_through_negative_values():
    assert answer("A = integrate(cbrt(x), x, -8, 1)") == "A = −11.25"


@pytest.mark.parametrize("integral", ["1/x^2, x, -1, 1", "1/x, x, -1, 1", "1/(x - 1), x, 0, 3", "sqrt(x), x, -1, 1"])
def test_an_integral_across_a_pole_is_refused(integral):
    assert "infinite or not real" in faults_of(lines, f"A = integrate({integral})")[0]


def test_a_symbolic_root_is_put_back():
    assert answer("y^3 = x - 5 # find: y") == "y = (x − 5)^(1/3)"
    assert "has no solution for y" in faults_of(lines, "sqrt(y) = -x^2 - 1 # find: y")[0]
    assert "has no solution for y" in faults_of(lines, "acos(y) = -x^2 - 1 # find: y")[0]


def test_partial_fractions_keep_their_exact_constants():
    steps = "A = (c - a)/(-a - b); B = (b + c)/(b + a); f = A/(x + a) + B/(x - b)"
    found = lines(steps, "a: 5, b: 2, c: 3")
    assert found[2].endswith("= 2/7 = 0.2857")
    assert found[-1] == "Answer: f = 2/(7 (x + 5)) + 5/(7 (x − 2))"
    variant = solve(problem(steps, "a: 5, b: 2, c: 3", answers=["A", "f"]), {})
    assert answers_record(variant)["A"]["value"] == 0.2857
    assert any(line.startswith("Answer: A = 2/7 = 0.2857") for line in lines(steps, "a: 5, b: 2, c: 3", answers=["A"]))


@pytest.mark.parametrize(
    ("steps", "result"),
    [
        ("A + B = 1 & 5*B - 2*A = 3 # find: [A, B]; f = A*x + B", "f = 2 x/7 + 5/7"),
        ("a = 1/3; b = 3*a; y = b*x + a", "y = x + 1/3"),
        ("a = sqrt(12); y = diff(a*x^2, x)", "y = 4 √3 × x"),
        ("r^2 - 2*r - 1 = 0 # find: r; y = expand((x - r)*(x - 2 + r))", "y = x² − 2 x − 1"),
        ("A = integrate(x^2, x, 0, 1); y = A*x", "y = x/3"),
        ("A = integrate(exp(x), x, 0, 1); y = A*x; z = diff(y, x)", "z = e − 1"),
    ],
)
def test_exact_results_travel_into_symbolic_steps(steps, result):
    assert answer(steps) == result


@pytest.mark.parametrize("first", ["k = sin(37 deg)", "k = cos(k) # find: k, within: [0, 1]", "k = 1.37^2.3"])
def test_a_result_with_no_exact_form_stays_a_decimal(first):
    printed = " ".join(lines(f"{first}; y = integrate(k*x^2 + 1/(x + k), x); z = simplify(1/(x + k) + k)"))
    assert not re.search(r"(?<![\d.])\d{3}", printed)


def test_a_rounded_given_stays_a_decimal():
    assert answer("y = integrate(a*x^6, x)", "a: {eq: 1/3}") == "y = 0.047614 x⁷ + C"


def test_a_decimal_index_gives_a_negative_no_root():
    assert "has no real value" in faults_of(lines, "y = at(x^1.4, x, -2)")[0]


def test_an_example_written_with_rounded_constants_still_holds():
    example = {"given": {}, "expect": {"f": "0.2857/(x + 5)"}}
    assert not example_faults(problem("A = 2/7; f = A/(x + 5)", examples=[example]))


def test_integrals_that_differ_by_a_constant_are_the_same_answer():
    value = solve(problem("I = integrate(sin(x)*cos(x), x)"), {}).answers[0].value
    assert equivalent(parse("-cos(2*x)/4"), value)
    assert not equivalent(parse("cos(2*x)/4"), value)


@pytest.mark.parametrize(("typed", "right"), [("x^3/4 + C/x", True), ("x^3/4 + K/x", True), ("x^3/3 + C/x", False)])
def test_a_student_may_write_the_constant_where_it_stands(typed, right):
    variant = solve(problem("G = integrate(x^3, x); y = G/x"), {})
    assert equivalent(read_written(variant, [("y", typed)])["y"].value, variant.answers[0].value) == right
