"""Antiderivatives with no working, for an integral inside a longer formula or one that no built-in method does.

They are in the textbook's form: real, and with no inverse hyperbolic function, floor or cases.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

import sympy
from sympy.integrals.manualintegrate import manualintegrate

from stepmark.maths.algebra import NO_CLOSED_FORM, from_sympy
from stepmark.maths.evaluate import Undefined
from stepmark.maths.integration.expressions import LogAbs, is_positive
from stepmark.maths.integration.integrator import Calculus
from stepmark.maths.integration.writing import Writer
from stepmark.maths.sampled import is_derivative, is_real_wherever

# What SymPy's integrators raise on an integrand that they cannot handle.
SYMPY_GIVES_UP = (
    NotImplementedError,
    ValueError,
    TypeError,
    RecursionError,
    sympy.polys.polyerrors.BasePolynomialError,
)
_SHORT = 20


def antiderivative(body: Any, variable: Any) -> Any:
    """The integral without its constant, found term by term and with constants outside, as it is by hand."""
    parts = (term.as_independent(variable, as_Add=False) for term in sympy.Add.make_args(body))
    return sympy.Add(*(constant * _of_term(rest, variable) for constant, rest in parts))


@lru_cache(maxsize=1024)
def _of_term(body: Any, variable: Any) -> Any:
    """The first candidate that differentiates back, and by choice one that is real wherever the integrand is."""
    positive = frozenset(symbol.name for symbol in (variable, *body.free_symbols) if symbol.is_positive)
    integrand, partial = from_sympy(body, {}), None
    for found in _candidates(body, variable):
        for branch in _branches(found):
            candidate = _in_real_form(branch, body, variable)
            try:
                formula = from_sympy(candidate, {})
            except Undefined:
                continue
            if is_derivative(integrand, formula, variable.name, positive):
                if is_real_wherever(formula, integrand, positive):
                    return candidate
                partial = candidate if partial is None else partial
    if partial is None:
        raise Undefined(NO_CLOSED_FORM)
    return partial


def _candidates(body: Any, variable: Any) -> Iterator[Any]:
    # SymPy's rules by hand give tan x for sec² x, where its algorithm gives sin x/cos x.
    general = [sympy.integrate, manualintegrate]
    if not body.is_rational_function(variable):
        general.reverse()
    for method in (_by_hand, *general):
        try:
            found = method(body, variable)
        except (Undefined, *SYMPY_GIVES_UP):
            continue
        if found is not None:
            yield found


def _by_hand(body: Any, variable: Any) -> Any:
    """The result of the textbook's rules, whose working is not wanted here."""
    letters = frozenset(symbol.name for symbol in body.free_symbols)
    positive = frozenset(symbol.name for symbol in body.free_symbols if symbol.is_positive)
    working = Calculus(Writer({}, positive), lambda *_: None, letters).integral(body, variable)
    return working and working.result.replace(LogAbs, sympy.log)


def corners(body: Any, variable: Any) -> list[str]:
    """Where a polynomial under a root, a logarithm or bars is zero, to as many digits as quadrature uses."""
    inners = {power.base for power in body.atoms(sympy.Pow) if not power.exp.is_Integer}
    inners |= {function.args[0] for function in body.atoms(sympy.Abs, sympy.log)}
    polynomials = (inner.as_poly(variable) for inner in inners if inner.free_symbols == {variable})
    rational = (poly for poly in polynomials if poly and (poly.domain.is_ZZ or poly.domain.is_QQ))
    return sorted({str(sympy.N(root, 35)) for poly in rational for root in poly.real_roots()})


def in_cases(body: Any, variable: Any) -> Any:
    """|x² − 1| as a formula for each stretch of x, which is how SymPy can integrate it between limits."""

    def cases(inner: Any) -> Any:
        if inner.free_symbols != {variable} or not inner.is_polynomial(variable):
            return abs(inner)
        return sympy.Piecewise((inner, sympy.solve_univariate_inequality(inner >= 0, variable)), (-inner, True))

    return body.replace(sympy.Abs, cases)


def _branches(found: Any) -> Iterator[Any]:
    """The answer itself, or each of its cases."""
    for index in range(max((len(cases.args) for cases in found.atoms(sympy.Piecewise)), default=1)):
        yield found.replace(sympy.Piecewise, lambda *cases, index=index: cases[min(index, len(cases) - 1)][0])


def _in_real_form(found: Any, body: Any, variable: Any) -> Any:
    # A floor only moves the constant from one period to the next.
    found = found.replace(sympy.floor, lambda _: sympy.S.Zero)
    found = found.replace(sympy.asinh, lambda u: sympy.log(u + sympy.sqrt(u**2 + 1)))
    found = found.replace(sympy.acosh, lambda u: sympy.log(u + sympy.sqrt(u**2 - 1)))
    for function in (sympy.atanh, sympy.acoth):
        found = found.replace(function, lambda u: (sympy.log(1 + u) - sympy.log(1 - u)) / 2)
    for logarithm in found.atoms(sympy.log) - body.atoms(sympy.log):
        if logarithm.has(variable):
            inner, mark = logarithm.args[0], sympy.Dummy()
            # A factor inside a logarithm that stands alone is a part of the constant.
            if not sympy.diff(found.xreplace({logarithm: mark}), mark).has(variable, mark):
                inner = _without_factor(inner, variable)
            # ∫ dx/x is ln|x|. SymPy leaves the bars out because it allows complex logarithms.
            found = found.xreplace({logarithm: sympy.log(inner if is_positive(inner) else abs(inner))})
    return found


def _without_factor(inner: Any, variable: Any) -> Any:
    """x/3 + √(x²/9 + 1) as x + √(x² + 9)."""

    def cleared(root: Any) -> Any:
        above, below = sympy.fraction(sympy.together(sympy.expand(root.base)))
        return root if below.has(variable) else sympy.sqrt(sympy.expand(above)) / sympy.sqrt(below)

    inner = inner.replace(lambda part: part.is_Pow and part.exp == sympy.S.Half and part.has(variable), cleared)
    if not inner.is_Add:
        return inner.as_independent(variable, as_Add=False)[1]
    above, below = sympy.fraction(sympy.together(inner))
    # A long denominator is that of a decimal, as in x + 0.6018.
    return (
        inner
        if below.has(variable) or (below.is_Integer and below > _SHORT)
        else sympy.factor_terms(above).as_independent(variable, as_Add=False)[1]
    )
