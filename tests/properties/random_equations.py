"""Random equations, each with all its real solutions as mpmath or SymPy finds them.

A family makes a `Problem` from a random generator. Its `solutions` are a list of tuples, or `ENDLESS`.
"""

import itertools
from collections.abc import Callable
from dataclasses import dataclass, field
from fractions import Fraction

import mpmath
import sympy

mp = mpmath.mp.clone()
mp.dps = 60
TINY = mp.mpf(10) ** -25
ENDLESS = "endless"
NUMBERS = [
    "0",
    "0",
    "1",
    "1",
    "-1",
    "2",
    "-2",
    "3",
    "-3",
    "4",
    "5",
    "-8",
    "9",
    "0.1",
    "0.3",
    "-0.7",
    "0.5",
    "2.5",
    "12",
]
LENGTHS = {"m": 1, "mm": Fraction(1, 1000), "cm": Fraction(1, 100), "km": 1000}


@dataclass
class Problem:
    """`solutions` takes the givens as fractions in SI units, and answers in SI units.

    With `principal`, the manual promises the principal root of a power, whatever its sign.
    """

    equations: list[str]
    givens: list[str]
    solutions: Callable
    unknowns: tuple[str, ...] = ("x",)
    within: tuple[float, float] | None = None
    principal: bool = False
    units: dict[str, str] = field(default_factory=dict)
    choices: dict[str, list[str]] = field(default_factory=dict)


def real(number):
    return mp.mpf(number.numerator) / number.denominator


def snapped(number):
    nearest = mp.nint(number)
    return nearest if abs(number - nearest) < TINY else number


def odd_root(number, index):
    return mp.sign(number) * mp.root(abs(number), index)


def both_signs(number):
    return [number, -number]


def power_roots(value, power):
    if power == 0:
        return ENDLESS if value == 1 else []
    if value == 0:
        return [value] if power > 0 else []
    size = abs(value) ** (1 / power)
    return [mp.sign(value) * size] if power % 2 else both_signs(size) if value > 0 else []


def exponent_roots(value, base):
    if base == 1:
        return ENDLESS if value == 1 else []
    return [mp.log(value) / mp.log(base)] if value > 0 else []


# Each wraps `{}`, and gives every u for which the wrapped u is v, with g the value of the given `@`.
LAYERS = {
    "{} + @": lambda v, g: [v - g],
    "@ - {}": lambda v, g: [g - v],
    "@*{}": lambda v, g: [v / g] if g else [] if v else ENDLESS,
    "@/{}": lambda v, g: [g / v] if g and v else [] if g or v else ENDLESS,
    "{}^2": lambda v, g: both_signs(mp.sqrt(v)) if v >= 0 else [],
    "{}^3": lambda v, g: [odd_root(v, 3)],
    "{}^4": lambda v, g: both_signs(mp.root(v, 4)) if v >= 0 else [],
    "{}^5": lambda v, g: [odd_root(v, 5)],
    "{}^(-2)": lambda v, g: both_signs(1 / mp.sqrt(v)) if v > 0 else [],
    "{}^(1/3)": lambda v, g: [v**3],
    "{}^(2/3)": lambda v, g: both_signs(mp.sqrt(v) ** 3) if v >= 0 else [],
    "{}^1.5": lambda v, g: [mp.cbrt(v) ** 2] if v >= 0 else [],
    "{}^0.5": lambda v, g: [v**2] if v >= 0 else [],
    "{}^@": power_roots,
    "@^{}": exponent_roots,
    "sqrt{}": lambda v, g: [v**2] if v >= 0 else [],
    "abs{}": lambda v, g: both_signs(v) if v >= 0 else [],
    "ln{}": lambda v, g: [mp.exp(v)],
    "log10{}": lambda v, g: [10**v],
    "exp{}": lambda v, g: [mp.log(v)] if v > 0 else [],
    "asin{}": lambda v, g: [mp.sin(v)] if abs(v) <= mp.pi / 2 else [],
    "acos{}": lambda v, g: [mp.cos(v)] if 0 <= v <= mp.pi else [],
    "atan{}": lambda v, g: [mp.tan(v)] if abs(v) < mp.pi / 2 else [],
}
LAYER_CHOICES = {"{}^@": ["-3", "-2", "-1", "0", "1", "2", "3", "4", "5"], "@^{}": ["1", "2", "0.5", "10", "3"]}


class OutOfScope(Exception):
    """The case is beyond what floating point, or this oracle, can settle."""


def nested(random):
    """The unknown once, inside up to three operations."""
    layers = random.choices(list(LAYERS), k=random.randint(1, 3))
    text, givens, choices = "x", ["r"], {}
    for name, layer in zip("abc", layers, strict=False):
        text = layer.format(f"({text})").replace("@", name)
        if "@" in layer:
            givens.append(name)
            choices[name] = LAYER_CHOICES.get(layer, NUMBERS)

    def solutions(given):
        values = [real(given["r"])]
        for name, layer in reversed(list(zip("abc", layers, strict=False))):
            found = [LAYERS[layer](value, real(given.get(name, Fraction(0)))) for value in values]
            if ENDLESS in found:
                return ENDLESS
            raw = [value for group in found for value in group]
            if any(TINY < abs(value) < 1e-4 or abs(value) > 1e4 for value in raw):
                raise OutOfScope
            if layer in ("ln{}", "log10{}") and any(value <= TINY for value in raw):
                raise OutOfScope
            values = [snapped(value) for value in raw]
        return [(value,) for value in values]

    within = random.choice([None, None, (-20, 0), (0.5, 50)])
    principal = bool({"{}^@", "{}^(-2)", "{}^(2/3)"} & set(layers))
    return Problem([f"{text} = r"], givens, solutions, within=within, principal=principal, choices=choices)


def real_roots(coefficients):
    """Of a polynomial with exact coefficients, from the highest power down."""
    polynomial = sympy.Poly([sympy.Rational(coefficient) for coefficient in coefficients], sympy.Symbol("x"))
    if polynomial.is_zero:
        return ENDLESS
    simple = [mp.mpf(c.p) / c.q for c in polynomial.sqf_part().all_coeffs()]
    roots = mp.polyroots(simple, maxsteps=500, extraprec=200) if len(simple) > 1 else []
    return [mp.re(root) for root in roots if abs(mp.im(root)) < TINY]


def apart(first, second):
    return abs(first - second) > TINY


# An equation, the names in it that are lengths like x, polynomials that hold all its roots, and what a root must meet.
ALGEBRAIC = [
    ("a*x^2 + b*x + c = 0", "", lambda a, b, c: [[a, b, c]], None),
    ("a*x^2 + b*x = c*b", "bc", lambda a, b, c: [[a, b, -c * b]], None),
    ("a*x + b = c*x", "b", lambda a, b, c: [[a - c, b]], None),
    ("a*x^2 + x = b*x^2 + c", "", lambda a, b, c: [[a - b, 1, -c]], None),
    ("(x - a)*(x - b) = c^2", "abc", lambda a, b, c: [[1, -a - b, a * b - c * c]], None),
    ("c*(x - a)*(x - b) = 0", "ab", lambda a, b, c: [[c, -c * (a + b), c * a * b]], None),
    ("a*x^3 + b*x^2 = c*x", "", lambda a, b, c: [[a, b, -c, 0]], None),
    ("x/(x - b) + a = c/(x - b)", "bc", lambda a, b, c: [[1 + a, -a * b - c]], lambda x, a, b, c: apart(x, b)),
    ("(x^2 - a^2)/(x - b) = c", "abc", lambda a, b, c: [[1, -c, b * c - a * a]], lambda x, a, b, c: apart(x, b)),
    (
        "a/x + b/(x - c) = 1",
        "abc",
        lambda a, b, c: [[1, -a - b - c, a * c]],
        lambda x, a, b, c: apart(x, 0) and apart(x, c),
    ),
    (
        "sqrt(x + a) = c*x - b",
        "",
        lambda a, b, c: [[c * c, -2 * b * c - 1, b * b - a]],
        lambda x, a, b, c: c * x - b > -TINY,
    ),
    (
        "x + c*sqrt(x^2 + a^2) = b",
        "ab",
        lambda a, b, c: [[c * c - 1, 2 * b, c * c * a * a - b * b]],
        lambda x, a, b, c: not apart(x + c * mp.sqrt(x * x + a * a), b),
    ),
    (
        "abs(x - a) = c*x + b",
        "ab",
        lambda a, b, c: [[1 - c, -a - b], [1 + c, b - a]],
        lambda x, a, b, c: c * x + b > -TINY,
    ),
]


def algebraic(random):
    """The unknown more than once: polynomials, fractions, and a root or abs with the unknown outside it too."""
    text, lengths, polynomials, condition = random.choice(ALGEBRAIC)

    def solutions(given):
        found = [real_roots(polynomial) for polynomial in polynomials(**given)]
        if ENDLESS in found:
            return ENDLESS
        numbers = {name: real(value) for name, value in given.items()}
        return [(x,) for roots in found for x in roots if not condition or condition(x, **numbers)]

    with_units = lengths and random.random() < 0.5
    units = {name: random.choice(["m", "m", "cm", "mm"]) for name in lengths + "x"} if with_units else {}
    within = random.choice([None, None, None, (-20, 0), (0, 3)])
    return Problem([text], list("abc"), solutions, within=within, units=units)


def linear_system(random):
    unknowns = tuple("xyzuv"[: random.choice([2, 2, 3, 3, 4, 5])])
    rows = [[f"a{row}{column}" for column in range(len(unknowns))] for row in range(len(unknowns))]
    sides = [f"b{row}" for row in range(len(unknowns))]
    equations = []
    for row, side in zip(rows, sides, strict=True):
        terms = [f"{coefficient}*{unknown}" for coefficient, unknown in zip(row, unknowns, strict=True)]
        moved = f" - {terms.pop()}" if random.random() < 0.3 else ""
        equations.append(f"{' + '.join(terms)} = {side}{moved}")

    def solutions(given):
        matrix = sympy.Matrix([[given[name] for name in (*row, side)] for row, side in zip(rows, sides, strict=True)])
        reduced, pivots = matrix.rref()
        if len(unknowns) in pivots:
            return []
        return [tuple(map(real, reduced[:, -1]))] if len(pivots) == len(unknowns) else ENDLESS

    units = {name: random.choice(list(LENGTHS)) for name in (*sides, *unknowns)} if random.random() < 0.3 else {}
    pool = random.choice([NUMBERS, ["0", "1", "-1", "2"], ["0.1", "0.2", "0.3", "0.6", "-0.3", "0"]])
    givens = [*itertools.chain(*rows), *sides]
    return Problem(equations, givens, solutions, unknowns, units=units, choices=dict.fromkeys(givens, pool))


CURVES = {
    "x^2 + y^2 = c": lambda x, y, c: x**2 + y**2 - c,
    "x*y = c": lambda x, y, c: x * y - c,
    "x^2 = c*y": lambda x, y, c: x**2 - c * y,
    "y = c*x^2 + x": lambda x, y, c: c * x**2 + x - y,
    "x^2 - y^2 = c": lambda x, y, c: x**2 - y**2 - c,
    "x/y = c": lambda x, y, c: x - c * y,
    "sqrt(x) = y + c": lambda x, y, c: x - (y + c) ** 2,
    "abs(x) = y + c": lambda x, y, c: x**2 - (y + c) ** 2,
}


def line_and_curve(random):
    curve = random.choice(list(CURVES))

    def solutions(given):
        a, b, c, d = (sympy.Rational(given[name]) for name in "abcd")
        if not a and not b:
            if d:
                return []
            raise OutOfScope
        t = sympy.Symbol("t")
        x, y = a * d / (a**2 + b**2) + b * t, b * d / (a**2 + b**2) - a * t
        roots = real_roots(sympy.Poly(CURVES[curve](x, y, c), t).all_coeffs())
        if roots == ENDLESS:
            return ENDLESS
        start = real(d / (a**2 + b**2))
        points = [(real(a) * start + real(b) * root, real(b) * start - real(a) * root) for root in roots]
        if curve == "x/y = c":
            return [point for point in points if apart(point[1], 0)]
        return [point for point in points if not curve.endswith("y + c") or point[1] + real(c) > -TINY]

    equations = random.sample([curve, "a*x + b*y = d"], 2)
    return Problem(equations, list("abcd"), solutions, ("x", "y"), within=random.choice([None, None, (0, 30)]))


def crossings(function, turns):
    """The roots of a function that is monotonic between each two of `turns`."""
    roots = [x for x in turns if not apart(function(x), 0)]
    for left, right in itertools.pairwise(turns):
        if apart(function(left), 0) and apart(function(right), 0) and function(left) * function(right) < 0:
            roots.append(mp.findroot(function, (left, right), solver="bisect", maxsteps=120, verify=False))
    return roots


def cubic_roots(a, b, c):
    return real_roots([1, a, b, c])


def exponential_roots(a, b, c):
    a, b = real(a), real(b)
    return crossings(lambda x: mp.exp(x) - a * x - b, [mp.mpf(-40), *([mp.log(a)] if a > 0 else []), mp.mpf(40)])


def beside(a, b, c):
    return real(a), real(a) + real(b) / 1000, real(c)


TRIALS = {
    "x^3 + a*x^2 + b*x + c = 0": cubic_roots,
    "exp(x) = a*x + b": exponential_roots,
    "(x - a)^2*exp(x/9) = 0": lambda a, b, c: [real(a)],
    "x^3 + (1 - 2*a)*x^2 + (a^2 - 2*a)*x + a^2 = 0": lambda a, b, c: [real(a), mp.mpf(-1)],
    "(x - a)*(x - a - b/1000)*exp(x/9) = 0": lambda a, b, c: beside(a, b, c)[:2],
    "exp(x/9)*(x - a - b/1000)/(x - a) = 0": lambda a, b, c: [beside(a, b, c)[1]] if b else [],
    "exp(x/9)*sqrt(x - a)*(x - b) = 0": lambda a, b, c: [real(a), *([real(b)] if b > a else [])],
    "exp(x/9)*ln(1000*(x - a)) = 0": lambda a, b, c: [real(a) + mp.mpf(1) / 1000],
    "exp(x/9)*abs(x - a)/(x - a) = 0": lambda a, b, c: [],
    "(x - b)*atan(1/(x - a)) = 0": lambda a, b, c: [real(b)] if a != b else [],
    "exp(x/9)*cbrt(x - a) = 0": lambda a, b, c: [real(a)],
}


def by_trial(random):
    """Double roots, roots close to each other or to a pole, jumps, and roots at the edge of a range or domain."""
    text = random.choice(list(TRIALS))
    within = random.choice([(0, 1), (-1, 2), (0.3, 9), (-10, 13.7), (-3, 0), (1, 5)])
    return Problem([text], list("abc"), lambda given: [(x,) for x in TRIALS[text](**given)], within=within)


def angles(random):
    function = random.choice(["sin", "cos", "tan"])
    within = random.choice([(0, 90), (90, 180), (0, 360), (-180, 0), (200, 290), (400, 500)])

    def solutions(given):
        a, b, k, p = (real(given[name]) for name in "abkp")
        if not a:
            return [] if b else ENDLESS
        if function != "tan" and abs(b / a) > 1:
            return []
        first = mp.degrees(getattr(mp, f"a{function}")(b / a))
        second = {"sin": 180 - first, "cos": -first, "tan": 180 + first}[function]
        return [(snapped((angle + 360 * turn - p) / k),) for angle in (first, second) for turn in range(-4, 7)]

    choices = {"k": ["1", "1", "2", "3", "0.5"], "p": ["0", "30", "-45", "90"], "b": ["0", "1", "-1", "0.5", "2"]}
    units = {"x": "deg", "p": "deg"}
    return Problem([f"a*{function}(k*x + p) = b"], list("abkp"), solutions, within=within, units=units, choices=choices)


FAMILIES = [nested, algebraic, linear_system, line_and_curve, by_trial, angles]
