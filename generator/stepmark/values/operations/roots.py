"""`solve`: the real roots of an equation in rising order, or the solution of a system. Each is put back."""

from __future__ import annotations

from typing import Any

import sympy

from stepmark.core import limits
from stepmark.maths.evaluate import NoRoot, Undefined
from stepmark.maths.integrals import SYMPY_GIVES_UP
from stepmark.maths.printer import plain
from stepmark.maths.sampled import equal_at, number_of
from stepmark.maths.tree import (
    TWO,
    ZERO,
    Call,
    Expr,
    Name,
    Neg,
    Op,
    call,
    calls,
    is_op,
    items_of,
    names,
    num,
    rebuilt,
    replaced,
    walk,
)
from stepmark.values.operations.substitution import put
from stepmark.values.symbolic import UNCONFIRMED, Algebra, Aside, Outcome

_BY_TRIAL = "cannot be solved by algebra. For a root in numbers, write the equation with `find` and `within`"


def solved(algebra: Algebra, expr: Call) -> Outcome:
    written, unknowns = expr.arguments
    before: list[Aside] = []
    equations = []
    for typed in items_of(written):
        # It may be an equation with something done to it, as E.subs(a, 2) is.
        equation = (
            typed
            if is_op(typed, "=") or not any(is_op(node, "=") for node in walk(typed))
            else algebra.work(typed).result
        )
        sides = (equation.left, equation.right) if is_op(equation, "=") else (equation, ZERO)
        worked = Op("=", *map(algebra.without_calculus, sides))
        if is_op(worked.left, "="):  # A value was put into an equation.
            worked = worked.left
        elif worked != Op("=", *sides):
            before.append(Aside((Op("=", *sides),)))
        equations.append(worked)
    if isinstance(unknowns, Name):
        lines, roots = _roots(algebra, equations[0], unknowns)
        return Outcome((), call("list", *roots), (*before, *lines, Aside((unknowns, call("each", *roots)))))
    lines, result = _system(algebra, equations, [name for name in items_of(unknowns) if isinstance(name, Name)])
    return Outcome((), result, (*before, *lines))


def only_root(algebra: Algebra, expr: Call) -> Outcome:
    """`solve(…)[0]`."""
    (solve,) = expr.arguments
    assert isinstance(solve, Call)
    outcome = algebra.work(solve)
    roots, system = items_of(outcome.result), calls(solve.arguments[1], "list")
    if system and not calls(roots[0], "list"):
        return outcome
    if len(roots) > 1:
        advice = "Give the step `root: smaller` or `root: larger` in place of [0], or leave [0] out for them all"
        raise Undefined(
            f"has {len(roots)} roots, {plain(outcome.result)}, so [0] does not say which is meant. {advice}"
        )
    return Outcome((), roots[0], outcome.before)


def _holds(algebra: Algebra, equation: Op, values: dict[Name, Expr]) -> bool:
    sides = [equation.left, equation.right]
    for unknown, value in values.items():
        sides = [replaced(side, unknown.id, value) for side in sides]
    # A root in decimals leaves a little over, which is judged beside the sides with 1 added.
    return any(equal_at(Op("+", sides[0], num(1)), Op("+", sides[1], num(1)), algebra.positive))


def _roots(algebra: Algebra, equation: Op, unknown: Name) -> tuple[list[Aside], list[Expr]]:
    gap, x = algebra.expandable(Op("-", equation.left, equation.right)), algebra.expandable(unknown)
    lines = [Aside((equation,))]
    above = sympy.expand(sympy.numer(sympy.together(gap)))
    if not above.has(x):
        cause = "holds for every value of" if above == 0 else "has no solution for"
        raise NoRoot(f"{cause} {plain(unknown)}")
    if above.is_polynomial(x):
        # Whole coefficients are easier, unless the author's are decimals.
        in_decimals = algebra.numbers != "fractions" and gap.is_polynomial(x)
        polynomial = sympy.Poly(gap, x) if in_decimals else sympy.Poly(above, x).primitive()[1]
        polynomial = -polynomial if polynomial.LC().could_extract_minus_sign() else polynomial
        found = _polynomial_roots(polynomial)
        lines += _polynomial_lines(algebra, polynomial, unknown)
    else:
        try:
            found = [root for root in sympy.solve(gap, x) if not root.has(sympy.I)]
        except SYMPY_GIVES_UP:
            raise Undefined(_BY_TRIAL) from None
    try:
        roots = [algebra.decimal(root) if root.is_Float else algebra.formula(root) for root in found]
    except Undefined:
        raise Undefined(_BY_TRIAL) from None
    if not any(map(names, roots)):
        roots = sorted((root for root in roots if number_of(root) is not None), key=lambda root: number_of(root) or 0)
    true = []
    for root in roots:
        if not _holds(algebra, equation, {unknown: root}):
            lines.append(Aside((Op("=", unknown, root),), "The equation does not hold for"))
        elif unknown.id in algebra.positive and not names(root) and (number_of(root) or 0) < 0:
            lines.append(Aside((Op("=", unknown, root),), "A size cannot be negative, so leave out"))
        else:
            true.append(root)
    if not true:
        raise NoRoot(f"has no real root for {plain(unknown)}; `complex_roots` finds the others")
    return lines, true


def _polynomial_roots(polynomial: Any) -> list[Any]:
    """Each real root once: in surds where these are real and short, and else as a decimal."""
    if polynomial.degree() > limits.SOLVED_DEGREE:
        raise Undefined(f"solves an equation of degree {polynomial.degree()}, and the limit is {limits.SOLVED_DEGREE}")
    found = []
    for factor, _ in polynomial.factor_list()[1]:
        surds = sympy.roots(factor, cubics=False, quartics=False, trig=False)
        if sum(surds.values()) == factor.degree() and all(
            root.is_real is not None or root.free_symbols for root in surds
        ):
            found += [root for root in surds if root.is_real is not False and not root.has(sympy.I)]
        elif factor.free_symbols_in_domain:
            raise Undefined(_BY_TRIAL)
        else:
            found += [root for root in factor.nroots(n=30, maxsteps=500) if root.is_real]
    if (polynomial.domain.is_ZZ or polynomial.domain.is_QQ) and len(found) != polynomial.sqf_part().count_roots():
        raise Undefined(UNCONFIRMED)
    return found


def _polynomial_lines(algebra: Algebra, polynomial: Any, unknown: Name) -> list[Aside]:
    """The equation in its standard form, and then its factors or the formula for a quadratic."""
    formula = polynomial.as_expr()
    if polynomial.degree() == 1:
        rate, constant = polynomial.all_coeffs()
        sides = (algebra.formula(rate * polynomial.gen), algebra.formula(-constant))
        return [Aside((Op("=", *sides),))] if rate != 1 else []
    standard = algebra.formula(formula)
    lines = [Aside((Op("=", standard, ZERO),))]
    if not (factored := sympy.factor(formula)).is_Add:
        algebra.confirm(algebra.formula(factored), standard)
        lines.append(Aside((Op("=", algebra.formula(factored), ZERO),)))
    elif polynomial.degree() == 2 and polynomial.all_coeffs()[1] != 0:
        under = call("sqrt", Op("-", Op("^", Name("b"), TWO), Op("*", Op("*", num(4), Name("a")), Name("c"))))
        rule: Expr = Op("/", call("plus_or_minus", Neg(Name("b")), under), Op("*", TWO, Name("a")))
        marked = rebuilt(rule, _marked)
        for letter, value in zip("abc", polynomial.all_coeffs(), strict=True):
            marked = put(marked, Name(f"{letter}'"), algebra.formula(value))
        lines.append(Aside((unknown, marked)))
    return lines


def _marked(expr: Expr) -> Expr:
    """The formula with a mark on each name, so that its letters are not taken for the question's own."""
    return Name(f"{expr.id}'") if isinstance(expr, Name) else rebuilt(expr, _marked)


def _system(algebra: Algebra, equations: list[Op], unknowns: list[Name]) -> tuple[list[Aside], Expr]:
    """The one solution as a list of equations, or a list of those if there are several."""
    gaps = [algebra.expandable(Op("-", equation.left, equation.right)) for equation in equations]
    symbols = list(map(algebra.expandable, unknowns))
    if len(symbols) > limits.UNKNOWNS:
        raise Undefined(f"solves for more than {limits.UNKNOWNS} unknowns")
    try:
        found = sympy.solve(gaps, symbols, dict=True)
    except SYMPY_GIVES_UP:
        raise Undefined(_BY_TRIAL) from None
    if any(len(solution) < len(symbols) for solution in found):
        raise NoRoot("has equations that do not fix the unknowns")
    solutions = []
    for solution in found:
        if any(value.has(sympy.I) and value.is_real is not False for value in solution.values()):
            raise Undefined(_BY_TRIAL)
        if not any(value.has(sympy.I) for value in solution.values()):
            solutions.append(
                {name: algebra.formula(solution[symbol]) for name, symbol in zip(unknowns, symbols, strict=True)}
            )
    solutions = [values for values in solutions if all(_holds(algebra, equation, values) for equation in equations)]
    if not solutions:
        raise NoRoot("has equations with no real solution")
    lines = [Aside((equation,), tag=f"({number})") for number, equation in enumerate(equations, 1)]
    lines += _substitutions(algebra, gaps, unknowns, solutions)
    listed = [call("list", *(Op("=", *pair) for pair in values.items())) for values in solutions]
    return lines, listed[0] if len(listed) == 1 else call("list", *listed)


def _substitutions(
    algebra: Algebra, gaps: list[Any], unknowns: list[Name], solutions: list[dict[Name, Expr]]
) -> list[Aside]:
    """Each unknown in turn from an equation that is linear in it, and the other equations with that put in."""
    lines, left, tags = [], dict(enumerate(gaps, 1)), len(gaps)
    while len(left) > 1:
        choices = [
            (abs(rate) != 1, number, name, symbol, rate)
            for number, gap in left.items()
            for name, symbol in zip(unknowns, map(algebra.expandable, unknowns), strict=True)
            if (rate := gap.diff(symbol)).is_Rational and rate
        ]
        if not choices:
            break
        _, number, name, symbol, rate = min(choices, key=lambda choice: choice[:2])
        value = sympy.expand(symbol - left.pop(number) / rate)
        lines.append(Aside((Op("=", name, algebra.formula(sympy.together(value))),), f"From ({number}),"))
        for other in [other for other, gap in left.items() if gap.has(symbol)]:
            tags += 1
            left[tags] = sympy.expand(left.pop(other).subs(symbol, value)).as_content_primitive()[1]
            constant, rest = left[tags].as_independent(*map(algebra.expandable, unknowns), as_Add=True)
            sign = -1 if rest.could_extract_minus_sign() else 1
            equation = Op("=", algebra.formula(sign * rest), algebra.formula(-sign * constant))
            lines.append(Aside((equation,), f"Putting this in ({other}),", f"({tags})" if len(left) > 1 else ""))
    held = (line.parts[0] for line in lines)
    return (
        lines
        if all(isinstance(part, Op) and _holds(algebra, part, values) for part in held for values in solutions)
        else []
    )
