"""What the rules of integration ask of a SymPy expression. None of it calls SymPy's slow general routines."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache
from typing import Any

import sympy

from stepmark.maths.algebra import to_sympy
from stepmark.maths.tree import Expr, Neg, factors, is_op, signed_terms

TRIG = (sympy.sin, sympy.cos, sympy.sec, sympy.csc, sympy.tan, sympy.cot)
INVERSE_TRIG = (sympy.asin, sympy.acos, sympy.atan, sympy.acot, sympy.asec, sympy.acsc)
HALF = sympy.S.Half
# No rule multiplies out or divides a polynomial of higher degree.
HIGHEST_DEGREE = 16
# The powers of sine and cosine in each ratio.
_POWERS = dict(zip(TRIG, ((1, 0), (0, 1), (0, -1), (-1, 0), (1, -1), (-1, 1)), strict=True))


class LogAbs(sympy.Function):  # type: ignore[misc]
    """log|u|, which SymPy leaves as it is written."""

    @classmethod
    def eval(cls, inner: Any) -> Any:
        if isinstance(inner, sympy.exp):
            return inner.args[0]
        return sympy.log(abs(inner)) if inner.is_number else None

    def fdiff(self, argindex: int = 1) -> Any:
        return 1 / self.args[0]


def expression(tree: Expr, positive: frozenset[str]) -> Any:
    """A formula in SymPy, with no number multiplied into a bracket of a longer product."""
    if is_op(tree, "+", "-") or isinstance(tree, Neg):
        return sympy.Add(*(sign * expression(term, positive) for sign, term in signed_terms(tree)))
    if is_op(tree, "*", "/"):
        above, below = ([expression(part, positive) for part in side] for side in factors(tree))
        return sympy.Mul(*above, *(1 / part for part in below))
    return to_sympy(tree, positive)


def without_logarithmic_powers(expr: Any) -> Any:
    """e^(x log a) as aˣ, and e^(a log x) as xᵃ."""

    def as_power(exponent: Any) -> Any:
        factor, logarithm = exponent.as_independent(sympy.log, as_Add=False)
        return logarithm.args[0] ** factor if isinstance(logarithm, sympy.log) else sympy.exp(exponent)

    return expr.replace(sympy.exp, as_power) if expr.has(sympy.log) else expr


def split(expr: Any, x: Any) -> tuple[Any, Any]:
    """The constant factor, and the rest."""
    constants: list[Any] = []
    varying: list[Any] = []
    for part in sympy.Mul.make_args(expr):
        (varying if part.has(x) else constants).append(part)
    return sympy.Mul(*constants), sympy.Mul(*varying)


def degree_bound(expr: Any, x: Any) -> int:
    """No less than the degree that a rational function has once it is multiplied out."""
    if not expr.has(x):
        return 0
    if expr.is_Pow and expr.exp.is_Integer:
        return degree_bound(expr.base, x) * abs(int(expr.exp))
    degrees = [degree_bound(part, x) for part in expr.args]
    return max(degrees) if expr.is_Add else sum(degrees) if expr.is_Mul else 1


@lru_cache(maxsize=2048)
def coefficients(expr: Any, x: Any) -> tuple[Any, ...]:
    """A polynomial's coefficients from the highest power down, or none if it is not one."""
    if not expr.is_polynomial(x) or degree_bound(expr, x) > HIGHEST_DEGREE:
        return ()
    return tuple(sympy.Poly(expr, x).all_coeffs())


def slope(expr: Any, x: Any) -> Any:
    """The a of a x + b, or None for anything else."""
    if expr == x:
        return sympy.S.One
    found = coefficients(expr, x)
    return found[0] if len(found) == 2 else None


def rate(expr: Any, x: Any) -> Any:
    """The derivative as a textbook has it: sec² x for tan x, where SymPy has tan² x + 1."""
    if not expr.has(x):
        return sympy.S.Zero
    if expr == x:
        return sympy.S.One
    if expr.is_Add:
        return sympy.Add(*(rate(term, x) for term in expr.args))
    if expr.is_Mul:
        parts = expr.args
        return sympy.Add(*(sympy.Mul(*parts[:at], rate(part, x), *parts[at + 1 :]) for at, part in enumerate(parts)))
    if expr.is_Pow and not expr.exp.has(x):
        return sympy.Mul(expr.exp, expr.base ** (expr.exp - 1), rate(expr.base, x))
    if expr.is_Pow or len(expr.args) != 1:
        return sympy.diff(expr, x)
    inner = expr.args[0]
    if isinstance(expr, sympy.tan):
        return sympy.sec(inner) ** 2 * rate(inner, x)
    if isinstance(expr, sympy.cot):
        return -(sympy.csc(inner) ** 2) * rate(inner, x)
    return (expr / inner if isinstance(expr, sympy.Abs) else expr.fdiff()) * rate(inner, x)


def primitive(expr: Any) -> tuple[Any, Any]:
    """The numerical factor of a sum's terms, and the sum without it: 2 and 2x + 3 for 4x + 6."""
    content, rest = expr.as_content_primitive() if expr.is_Add else expr.as_coeff_Mul()
    return content, rest


def factored_out(expr: Any) -> Any:
    """A product with the common factor and sign taken out of each bracket, so that like brackets cancel."""
    parts = []
    for part in sympy.Mul.make_args(expr):
        base, power = part.as_base_exp()
        if not (base.is_Add and power.is_Integer):
            parts.append(part)
            continue
        for piece in sympy.Mul.make_args(sympy.factor_terms(base, clear=True)):
            turned = piece.is_Add and piece.could_extract_minus_sign()
            parts += [sympy.S.NegativeOne**power, (-piece) ** power] if turned else [piece**power]
    return sympy.Mul(*parts)


def angles(expr: Any, x: Any) -> set[Any]:
    return {ratio.args[0] for ratio in expr.atoms(*TRIG) if ratio.has(x)}


def with_ratios(expr: Any, angle: Any, sine: Any, cosine: Any) -> Any:
    """The expression with all six ratios of an angle written in the given sine and cosine."""
    found = (ratio for ratio in expr.atoms(*TRIG) if ratio.args[0] == angle)
    return expr.xreplace({ratio: sine ** _POWERS[ratio.func][0] * cosine ** _POWERS[ratio.func][1] for ratio in found})


def in_sines(expr: Any, x: Any) -> Any:
    """The expression with sines and cosines for its other ratios."""
    for angle in angles(expr, x):
        expr = with_ratios(expr, angle, sympy.sin(angle), sympy.cos(angle))
    return expr


def trig_powers(expr: Any) -> tuple[Any, int, int] | None:
    """u, m and n, if the expression is sinᵐ u cosⁿ u in any of the six ratios."""
    found, sines, cosines = set(), 0, 0
    for base, power in (part.as_base_exp() for part in sympy.Mul.make_args(expr)):
        if not isinstance(base, TRIG) or not power.is_Integer or abs(power) > HIGHEST_DEGREE:
            return None
        found.add(base.args[0])
        sines += _POWERS[base.func][0] * int(power)
        cosines += _POWERS[base.func][1] * int(power)
    return (found.pop(), sines, cosines) if len(found) == 1 else None


def from_powers(angle: Any, sines: int, cosines: int) -> Any:
    """sinᵐ u cosⁿ u with no ratio below the line: sec u tan u for sin u/cos² u."""
    tangents = min(sines, -cosines) if sines > 0 > cosines else -min(-sines, cosines) if cosines > 0 > sines else 0
    powers = (
        (sympy.tan, sympy.cot, tangents),
        (sympy.sin, sympy.csc, sines - tangents),
        (sympy.cos, sympy.sec, cosines + tangents),
    )
    return sympy.Mul(*((above if power > 0 else below)(angle) ** abs(power) for above, below, power in powers))


def with_tidy_ratios(term: Any, x: Any) -> Any:
    """A product with its ratios of one angle combined."""
    ratios = sympy.Mul(*(part for part in sympy.Mul.make_args(term) if part.has(x) and trig_powers(part)))
    powers = trig_powers(ratios)
    return term / ratios * from_powers(*powers) if powers else term


def collected(terms: Iterable[Any], x: Any) -> tuple[Any, ...]:
    """The terms with like ones added, in the order in which they first come, and with none that is constant."""
    totals: dict[Any, Any] = {}
    for term in terms:
        constant, rest = split(term, x)
        for inner in sorted(sympy.Add.make_args(rest), key=lambda part: -degree_bound(part, x)):
            factor, varying = split(inner, x)
            totals[varying] = totals.get(varying, 0) + constant * factor
    return tuple(sympy.Mul(total, varying) for varying, total in totals.items() if total != 0 and varying != 1)


def is_positive(inner: Any) -> bool:
    """Whether a logarithm of it needs no bars. This knows x² + x + 1 and x + √(x² + 9), which SymPy does not."""
    if inner.is_nonnegative:
        return True
    found = coefficients(inner, *inner.free_symbols) if len(inner.free_symbols) == 1 else ()
    if found and all(number.is_Rational for number in found):
        return bool(len(found) % 2 and found[0] > 0 and not sympy.Poly(found, *inner.free_symbols).count_roots())
    roots = [term for term in sympy.Add.make_args(inner) if term.is_Pow and term.exp == HALF]
    return any(sympy.expand(root**2 - (inner - root) ** 2).is_positive for root in roots)
