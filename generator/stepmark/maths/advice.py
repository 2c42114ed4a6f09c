"""The nearest thing that works, for what a user of Python or SymPy types and a formula does not have."""

from __future__ import annotations

import re

from stepmark.core.errors import suggest
from stepmark.maths import functions

_SYMBOLS = "list the letters under the question's `symbols`, as in `symbols: [x, y]`"
# Each is tried on a formula that could not be read.
_PYTHON = (
    (r"^(import|from) \w", "a formula needs no `import`: write each function by its name"),
    (r"\b(symbols|Symbol|var)\(", _SYMBOLS),
    (r"\bFunction\(", "list an unknown function under `symbols`, and write `y(x)` in `dsolve`"),
    (
        r"\blambda\b[\w ,]*:|^def \w",
        "write the formula itself, as in `f = x^2`, and take its value with `f.subs(x, 2)`",
    ),
    (
        r"\b(np|numpy|math|cmath|scipy|mpmath|mp)\.(?=[A-Za-z])",
        "leave `{0}` out. Functions and `pi` go by their own names",
    ),
    (
        r"\bfor \w[\w, ]* in\b",
        "a formula has no loops. Lists are worked item by item, and a sum is `summation(f, (k, 1, n))`",
    ),
    (r"\bif\b.*\belse\b", "write `Piecewise((a, condition), (b, True))`, or give the step `cases`"),
    (
        r"^\(?\w+ ?,[\w, ]+\)? ?=",
        "a step has one result. For a system, write `s = solve([…], [x, y])` and then `x = s[x]`",
    ),
    (r";", "a formula is one equation. List several under `eq`"),
    (r"#", "a formula has no comments. Put one after the formula's closing quote"),
    (r"\[[^]]*:[^]]*\]", "a list has no slices. Pick one item, as in m[1]"),
)
_INSTEAD = {
    "round": "give the step `round: whole`, or `figures` or `decimals`",
    "int trunc": "write `floor(…)`, or give the step `round_down: whole`",
    "print pprint display latex pretty init_printing str": "every step prints by itself, so write only the formula",
    "plot plot3d plot_implicit": "a graph is a `figure`",
    "lambdify eval exec": "write the formula itself, and take its value with `f.subs(x, 2)`",
    "nsolve fsolve newton bisect": "write the equation with `find` and `within`",
    "roots real_roots nroots all_roots solve_poly_system nonlinsolve": "write `solve(f, x)`",
    "Poly poly": "write the polynomial itself. `degree(f, x)` and `f.coeff(x, n)` take it as it is",
    "coeffs all_coeffs LC": "take each coefficient with `f.coeff(x, n)`",
    "fraction as_numer_denom": "write `numer(f)` and `denom(f)`",
    "div quo rem": "write `apart(f/g)` for the quotient and remainder of polynomials, or `Mod(a, b)` for numbers",
    "O Order": "`series(f, x, 0, n)` gives the terms below the order n",
    "taylor maclaurin": "write `series(f, x, a, n)`",
    "fourier_series": "find each coefficient with `integrate(f*cos(n*x), (x, a, b))`",
    "fourier_transform": "write the integral itself with `integrate`",
    "laplace": "write `laplace_transform(f, t, s)`",
    "ilaplace inverse_laplace": "write `inverse_laplace_transform(F, s, t)`",
    "DiracDelta": "write its transform, `exp(-a*s)`, or the step `Heaviside(t - a)`",
    "derivative differentiate": "write `diff(f, x)`",
    "integral quad": "write `integrate(f, x)`, or `integrate(f, (x, a, b))`",
    "rewrite replace xreplace": "write `f.subs(old, new)`, or one of `simplify`, `expand` and `trigsimp`",
    "equals": "compare two formulas under `require`, as in `f == g`",
    "range arange linspace": "a list is a given with `count` or `items`, and a sum is `summation(f, (k, 1, n))`",
    "radians deg2rad": "write `rad(…)`, or give the angle `unit: deg`",
    "degrees rad2deg": "give the step `unit: deg`",
    "hypot": "write `sqrt(a^2 + b^2)`",
    "eigenvals eigenvects charpoly": "write `solve(det(A - x*eye(2)), x)` for the eigenvalues",
    "lg": "write `log10(…)`",
    "antilog": "write `10^(…)`",
    "free_symbols args": "a formula's parts are `numer(f)`, `denom(f)`, `f.coeff(x, n)`, `.lhs` and `.rhs`",
}
_BY_NAME = {name: advice for names, advice in _INSTEAD.items() for name in names.split()}


def for_python(text: str) -> tuple[str, int] | None:
    """Advice for a piece of Python in the formula, and where it starts."""
    for pattern, advice in _PYTHON:
        if found := re.search(pattern, text):
            return advice.format(found[0]), found.start()
    return None


def for_function(name: str) -> str:
    """Why a name that stands before a bracket is refused."""
    if name in _BY_NAME:
        return f"`{name}` is not a function: {_BY_NAME[name]}."
    if len(name.rstrip("0123456789")) == 1:
        return (
            f"`{name}` is not a function: for a product write `{name}*(…)`, "
            f"and for the value of a formula, `{name}.subs(x, …)`."
        )
    return f"`{name}` is not a function: for a product write `{name}*(…)`.{suggest(name, functions.typed_names())}"


def for_member(name: str, attributes: list[str]) -> str:
    """Why a name that follows a dot is refused."""
    if functions.typed_as(name):
        return f"`.{name}` needs brackets after it: `.{name}(…)`"
    if name in _BY_NAME:
        return f"`.{name}` cannot follow a value: {_BY_NAME[name]}."
    near = suggest(name, [*attributes, *functions.typed_names()])
    return f"`.{name}` cannot follow a value.{near or ' A method is any of the functions, such as `.diff(x)`.'}"
