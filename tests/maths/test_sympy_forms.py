"""Lines that a SymPy user types. Each value is worked by hand, with a = 2 and b = 3."""

import json
import math
from itertools import islice

import pytest

from stepmark.maths.parser import parse
from stepmark.maths.printer import tex
from stepmark.maths.sampled import agree
from stepmark.render.mathml import mathml
from tests.maths import fuzzing
from tests.solve.questions import solved, working
from tests.support import faults_of

SYMBOLS = "symbols: [x, y, z, t, s, k, n]"


def worked(lines, given="a: 2, b: 3", more=SYMBOLS):
    """Each line is a step. Its other keys follow a bar."""
    steps = (line.partition(" | ") for line in lines.split("; "))
    return solved(given, *(f"eq: {json.dumps(eq)}{keys and ', '}{keys}" for eq, _, keys in steps), more=more)


NUMBERS = {
    "r = factorial(b + 2)/a!": 60,
    "r = binomial(10, b) + nPr(5, a)": 140,
    "r = floor(0.3/0.1) + ceiling(b/a) + floor(-b/a)": 3,
    "r = Mod(-7, b) + 17 % a + 17//b": 8,
    "r = gcd(12, 6*b) + lcm(4, 6)": 18,
    "r = log(8, a) + log2(16) + log(E)": 8,
    "r = gamma(5) + beta(a, b)": 24 + 1 / 12,
    "r = erf(1)": 0.8427,
    "r = root(32, 5) + root(-8, 3) + sign(-a)": -1,
    "r = asec(a) + acsc(a) | unit: deg": 90,
    "r = atan2(a, -a) | unit: deg": 135,
    "r = sin(rad(30)) + deg(atan(1))": 45.5,
    "r = S(1)/2 + Integer(3) + sp.Rational('3/4') + N(a, 5) + b.evalf()": 9.25,
    "r = Piecewise((1/(a - 2), a != 2), (7, (a > 1) & (b > 1)), (0, True))": 7,
    "r = max([a, b, 7])": 7,
    "f = ((x + a)**3).expand(); r = f.coeff(x, 1) + degree(f, x)": 15,
    "u = solve(x**2 - 5*x + 6, x); r = u[1]*10 + max(u) + 100*len(u)": 223,
    "x = solve(Eq(a*x + b, 11), x)[0]; r = x": 4,
    "r = solve(x**2 - x - 6, x) | root: smaller": -2,
    "r = solve(x**3 - x - 1)[0]": 1.3247,
    "r = solve(sqrt(x + 2) - x, x)[0]": 2,
    "u = solve([Eq(a*x + y, 7), Eq(x - y, -1)], [x, y]); r = 10*u[x] + u[y]": 23,
    "L = Eq(a*x, b*(x - 1)); r = L.rhs.subs(x, 2)": 3,
    "r = limit((x**2 - a**2)/(x - a), x, a)": 4,
    "r = limit((1 - cos(x))/x**2, x, 0)": 0.5,
    "r = limit((1 + a/x)**x, x, oo)": math.e**2,
    "r = Limit(Abs(x)/x, x, 0, '-').doit()": -1,
    "r = limit(Piecewise((x, x < 1), (3*x, True)), x, 1, dir='-')": 1,
    "r = sin(x).series(x, 0, 4).removeO().subs(x, 1)": 5 / 6,
    "r = Sum(a*k + b, (k, 1, 100)).doit()": 10400,
    "r = summation(1/k, (k, 1, 100))": 5.1874,
    "r = summation(1/b**k, (k, 0, oo))": 1.5,
    "r = product(k, (k, 1, 5))": 120,
    "r = integrate(x*y, (x, 0, 1), (y, 0, a))": 1,
    "r = 2*integrate(exp(-a*x), (x, 0, oo))": 1,
    "r = (x**2 + y).subs([(x, 1), (y, a)]) + (x*y).subs({x: a, y: b})": 9,
}
FORMULAS = {
    "together(1/x + a/(x + 1))": "(3*x + 1)/(x^2 + x)",
    "cancel((x**2 - 1)/(x - 1))": "x + 1",
    "trigsimp(sin(x)**4 - cos(x)**4)": "-cos(2*x)",
    "denom(1/x + 1/y)": "x*y",
    "simplify(factorial(n + 1)/factorial(n))": "n + 1",
    "solve(Eq(y, (x + 1)/(x - a)), x)[0]": "(2*y + 1)/(y - 1)",
    "series(exp(a*x), x, 0, 4)": "1 + 2*x + 2*x^2 + 4*x^3/3",
    "series(sin(x)/x, x, n=5)": "1 - x^2/6 + x^4/120",
    "summation(k**2, (k, 1, n))": "n*(n + 1)*(2*n + 1)/6",
    "diff(x**2*y**3, x, y)": "6*x*y^2",
    "dsolve(y(x).diff(x, 2) - 5*y(x).diff(x) + 6*y(x), y(x))": "C1*exp(2*x) + C2*exp(3*x)",
    "dsolve(Derivative(y(t), t, t) + 4*y(t), y(t), ics={y(0): 1, y(t).diff(t).subs(t, 0): 2}).rhs": (
        "cos(2*t) + sin(2*t)"
    ),
    "laplace_transform(t**2 + b*sin(a*t), t, s, noconds=True)": "2/s^3 + 6/(s^2 + 4)",
    "laplace_transform(t*exp(-a*t), t, s)[0]": "1/(s + 2)^2",
    "inverse_laplace_transform(1/(s*(s + a)), s, t)": "(1 - exp(-2*t))/2",
}
REFUSED = {
    "solve(x**2 - 5*x + 6, x)[0]": "has 2 roots",
    "solve(x**2 - 5*x + 6, x)[1]": "`root: smaller`",
    "solve(x**2 + 4, x)[0]": "no real root",
    "[a, b][0]": "counted from 1",
    "limit(Abs(x)/x, x, 0)": "1 from above and −1 from below",
    "limit(1/x, x, 0, '+')": "no finite limit",
    "series(exp(x), x) + 1": "`.removeO()`",
    "summation(1/k, (k, 1, oo))": "does not converge",
    "summation(w, (w, 1, 5))": "under `symbols`",
    "dsolve(y(x).diff(x) - y(x), y(x), ics={0: 1})": "`ics={y(0): 1",
    "floor(12.7 mm)": "needs a plain number",
    "2.303*a*log(b)": "Write `log10`",
    "a/point(1, 2)": "is a list",
    "summation(k, (k, 1, k))": "its own limits",
    "oo + 1": "`oo` can stand only",
    "np.sqrt(2)": "leave `np.` out",
    "lambda x: x**2": "`f.subs(x, 2)`",
    "symbols('x')": "`symbols: [x, y]`",
    "sum([k**2 for k in range(5)])": "`summation(f, (k, 1, n))`",
    "a if a > 1 else b": "`Piecewise(",
    "nsolve(x - cos(x), 1)": "`find` and `within`",
    "(x + 1).simplfy()": "Did you mean `simplify`?",
    "factorial(10^9)": "too large",
    "x*binomial(10^9, 5*10^8)": "too large",
    "x*9^9^9": "power beyond 100",
    "x*exp(10^9*log(2))": "power beyond 100",
    "factor(((x^100)^100)^100 - 1)": "power beyond 100",
    "expand_trig(sin(10^6*x))": "power beyond 100",
    "expand((x + y + z + t + s)^100)": "more than 600 terms",
    "series(exp(x), x, 0, 10^6)": "from 1 to 16",
    "summation(k, (k, 1, 10^9))": "10000 terms",
}


@pytest.mark.parametrize("lines", NUMBERS)
def test_a_number(lines):
    assert float(worked(lines).printed["r"]) == pytest.approx(NUMBERS[lines], rel=6e-4)


@pytest.mark.parametrize("formula", FORMULAS)
def test_a_formula(formula):
    assert agree(worked(f"r = {formula}").printed["r"], parse(FORMULAS[formula]), frozenset())


@pytest.mark.parametrize("formula", REFUSED)
def test_a_refusal_names_its_cause(formula):
    assert REFUSED[formula] in faults_of(worked, f"r = {formula}")[0]


@pytest.mark.parametrize(
    ("given", "line", "number"),
    [
        ("h: 2 m, w: 300 mm", "r = Mod(h, w) | unit: mm", 200),
        ("h: 2 m, w: 300 mm", "r = floor(h/w)", 6),
        ("h: 2 m, w: 300 mm", "r = Piecewise((2*w, h < 1500 mm), (3*w, True)) | unit: mm", 900),
        ("T: 360 K", "r = Piecewise((1, T < 100 degC), (2, True))", 1),
        ("m: 2 kg, u: 10 K", "r = m*(1.005 kJ/(kg*K))*u | unit: kJ", 20.1),
        ("g: 2, h: 5", "r = 20 m/(g*h) | unit: m", 2),
        ("a: 2, c: {eq: 'limit(sin(a*x)/x, x, 0)'}", "r = c + a", 4),
        ("E: 5, I: 3", "r = E*I + ln(sp.E)", 16),
    ],
)
def test_givens_and_units(given, line, number):
    assert float(worked(line, given).printed["r"]) == pytest.approx(number)


def test_a_requirement_may_use_algebra():
    given, rules = "a: 2, f: {eq: x^2 - a}", f"{SYMBOLS}\nrequire: "
    assert worked("r = a", given, rules + "['len(solve(f, x)) == 2', 'diff(f, x) != 0']").printed["r"] == 2
    assert "does not hold" in faults_of(worked, "r = a", given, rules + "['f.subs(x, 1) > 0']")[0]


def test_the_constants_of_a_general_solution_may_change_places():
    (answer,) = worked("r = dsolve(y(x).diff(x, 2) - y(x), y(x))").answers
    assert answer.accepts(parse("C1*exp(x) + C2*exp(-x)"))
    assert answer.accepts(parse("C2*exp(x) + C1*exp(-x)"))
    assert not answer.accepts(parse("C1*exp(x) + C1*exp(-x)"))


def test_a_value_named_as_a_function_is_not_called():
    assert "`N*(…)`" in faults_of(worked, "r = N(2 + 3)", "N: 300")[0]


def test_log_prints_as_it_is_written_and_is_doubted_among_numbers():
    assert "ln" not in " ".join(working(worked("r = integrate(log(x)/x + 1/x, x)")))
    assert "base 10" in str(worked("r = -log(a)", more="").question.warnings[0])
    assert not worked("r = log(a, 10) + ln(a)", more="").question.warnings


@pytest.mark.parametrize(
    ("formula", "signs"),
    [
        ("floor(x)", "⌊⌋"),
        ("limit(x, x, sp.oo)", "→∞"),
        ("Sum(k, (k, 1, n))", "∑"),
        ("Piecewise((1, x < 0), (2, True))", "{"),
        ("laplace_transform(t, t, s)", "ℒ"),
    ],
)
def test_signs_reach_mathml(formula, signs):
    assert set(signs) <= set(mathml(tex(parse(formula))))


def test_random_formulas_are_solved_or_refused():
    outcomes = {fuzzing.outcome(*case) for case in islice(fuzzing.cases(3, depths=(1,)), 80)}
    assert outcomes == {"not parsed", "refused", "solved"}
