"""Equations of the first order and degree: with separable variables, exact, and linear."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import sympy

from stepmark.maths.integration.expressions import rate, split, with_tidy_ratios
from stepmark.maths.integration.working import NEXT, Move, Note
from stepmark.maths.integration.writing import differential, is_negative, joined, times
from stepmark.maths.odes.equation import Equation, NotOfItsKind, is_zero, without_bars
from stepmark.maths.tree import ZERO, Expr, Name, Neg, Op, call


@dataclass(frozen=True)
class Relation:
    """The moves that lead to a general solution, whose sides are the sums of `left` and `right`.

    For the second route, the `claims` among the moves hold along every solution. Each of `rates` has a function,
    its partial derivative as printed, and the variable.
    """

    moves: tuple[Move, ...]
    left: tuple[Any, ...]
    right: tuple[Any, ...]
    claims: tuple[Note, ...] = ()
    rates: tuple[tuple[Any, Any, Any], ...] = ()


def coefficients_of_steps(equation: Equation) -> tuple[Any, Any]:
    """The M and N of M dx + N dy = 0."""
    slope = equation.rates[1]
    if equation.order != 1:
        raise NotOfItsKind("has an equation that is not of the first order")
    gap = equation.left - equation.right
    if gap.has(equation.dy):
        pair = (rate(gap, equation.dx), rate(gap, equation.dy))
        whole = is_zero(gap.xreplace(dict.fromkeys((equation.dx, equation.dy), sympy.S.Zero)))
    else:
        pair, whole = (gap.xreplace({slope: sympy.S.Zero}), rate(gap, slope)), True
    if (
        not whole
        or any(part.has(slope, equation.dx, equation.dy, sympy.zoo, sympy.nan) for part in pair)
        or pair[1] == 0
    ):
        raise NotOfItsKind("has an equation that is not of the first degree")
    return pair


def _with_step(equation: Equation, body: Any, variable: Any) -> Expr:
    tree, step = equation.write(body), differential(equation.write(variable))
    return Neg(times(tree.operand, step)) if isinstance(tree, Neg) else times(tree, step)


def _integral(equation: Equation, body: Any, variable: Any) -> Expr:
    constant, rest = split(body, variable)
    return equation.write.multiple(constant, equation.write.integral(rest, variable))


def _apart(expr: Any, x: Any, y: Any) -> tuple[Any, Any] | None:
    """The factor in x alone and the factor in y alone, whose product it is."""

    def parted(product: Any) -> tuple[Any, Any] | None:
        in_x, in_y = split(product, y)
        if in_y.is_Add and all(map(is_negative, in_y.args)):
            in_x, in_y = -in_x, -in_y
        return None if in_y.has(x) else (in_x, in_y)

    routes: tuple[Callable[[Any], Any], ...] = (
        lambda whole: whole,
        lambda whole: sympy.factor_terms(sympy.expand_power_exp(whole)),
        sympy.factor,
        lambda whole: sympy.separatevars(whole, force=True),
    )
    return next(filter(None, (parted(route(expr)) for route in routes)), None)


def separable(equation: Equation, constant: Any) -> Relation:
    write, x, y = equation.write, equation.x, equation.y
    along, across = coefficients_of_steps(equation)
    found = _apart(along, x, y), _apart(across, x, y)
    if not found[0] or not found[1]:
        raise NotOfItsKind("has an equation whose variables cannot be separated")
    in_x, in_y = found[0][0] / found[1][0], found[1][1] / found[0][1]
    in_x, in_y = _with_plain_ratios(in_x, x), _with_plain_ratios(in_y, y)
    on_one_side = (
        equation.right == 0 and equation.left.has(equation.dy) and not in_x.could_extract_minus_sign() and in_x != 0
    )
    in_x = in_x if on_one_side else -in_x
    parts = ((in_x, x), (in_y, y))
    steps = [_with_step(equation, *part) for part in parts]
    integrals = [_integral(equation, *part) if part[0] != 0 else ZERO for part in parts]
    (of_x, terms_x), (of_y, terms_y) = (equation.integrated(*part) for part in parts)
    if on_one_side:
        sides = [
            (joined((1, step) for step in steps), ZERO),
            (joined((1, part) for part in integrals), write(constant)),
        ]
        left, right = [*terms_x, *terms_y], []
    else:
        sides = [(steps[1], steps[0]), (integrals[1], integrals[0])]
        left, right = terms_y, terms_x
    claims = (Note("Separating the variables,", sides[0]), Note("Integrating,", sides[1]))
    moves: list[Move] = [claims[0], NEXT, claims[1]]
    moves += [*(of_x + of_y if on_one_side else of_y + of_x), NEXT]
    relation = _without_logarithms(equation, moves, left, right, constant)
    relation = relation or Relation(tuple(moves), tuple(left), (*right, constant))
    return replace(relation, claims=(*claims, *relation.claims))


def _with_plain_ratios(expr: Any, variable: Any) -> Any:
    """cot x for cos x/sin x. But sec² x/tan x stays, since it shows that the top is the derivative of the bottom."""
    tidy = with_tidy_ratios(expr, variable)
    return expr if tidy.has(sympy.sec) and tidy.has(sympy.csc) else tidy


def _without_logarithms(
    equation: Equation, moves: list[Move], left: list[Any], right: list[Any], constant: Any
) -> Relation | None:
    """log y = 2 log x + x + log c as y = c x² eˣ, if there are only logarithms on the left."""
    write = equation.write
    left, right = ([without_bars(term) for term in side] for side in (left, right))
    parts = [term.as_independent(sympy.log, as_Add=False) for term in left]
    if not all(isinstance(logarithm, sympy.log) for _, logarithm in parts):
        return None
    unit = parts[0][0]
    multiples = [term.as_independent(sympy.log, as_Add=False) for term in (*left, *right)]
    if all(isinstance(logarithm, sympy.log) and factor.is_Rational for factor, logarithm in multiples):
        unit = sympy.gcd([factor for factor, _ in multiples]) * (1 if any(factor > 0 for factor, _ in parts) else -1)
    if any(factor.has(equation.x, equation.y) for factor, _ in parts):
        return None
    products = [sympy.Mul(*(_exponential(term / unit) for term in side)) for side in (left, right)]
    last = write.scaled(unit, call("ln", write(constant)))
    line = Note("", (write.sum(left), joined([(1, write.sum(right)), last] if right else [last])))
    return Relation((*moves, line), (products[0],), (constant * sympy.powsimp(products[1], combine="exp"),), (line,))


def _partial(name: str, variable: Expr) -> Expr:
    return call("partial", Name(name), variable)


def exact(equation: Equation, constant: Any) -> Relation:
    write, x, y = equation.write, equation.x, equation.y
    along, across = coefficients_of_steps(equation)
    moves: list[Move] = []
    if not equation.left.has(equation.dy) or equation.right != 0:
        above, below = (along / across).as_numer_denom()
        along, across = (along, across) if is_zero(rate(along, y) - rate(across, x)) else (above, below)
        steps = (_with_step(equation, *part) for part in ((along, x), (across, y)))
        moves.append(Note("That is,", (joined((1, step) for step in steps), ZERO)))
    rates = sympy.expand_mul(rate(along, y)), sympy.expand_mul(rate(across, x))
    if not is_zero(rates[0] - rates[1]):
        raise NotOfItsKind("has an equation that is not exact: ∂M/∂y and ∂N/∂x differ")
    claims = tuple(move for move in moves if isinstance(move, Note))
    moves.append(Note("Here {} and {}.", (Op("=", Name("M"), write(along)), Op("=", Name("N"), write(across)))))
    partials = _partial("M", write(y)), _partial("N", write(x))
    moves.append(
        Note("Then {} and {}.", tuple(Op("=", *pair) for pair in zip(partials, map(write, rates), strict=True)))
    )
    moves += [NEXT, Note("These are equal, so the equation is exact.")]
    aside, integrated = equation.integrated(along, x)
    first = (
        [piece for term in integrated for piece in write.terms(sympy.expand_mul(term))] if along.is_Add else integrated
    )
    first = list(map(without_bars, first)) if across.has(sympy.log) else first
    rest = sympy.Add(*(term for term in sympy.Add.make_args(sympy.expand_mul(across)) if not term.has(x)))
    words = "the terms of {} that are free from {}"
    leftover = across - rate(sympy.Add(*first), y)
    rule: tuple[Expr, ...] = (Name("M"), write(x), write(y), Name("N"), write(x), write(y))
    if is_zero(leftover - rest):
        moves.append(
            Note(f"Integrate {{}} with respect to {{}}, keeping {{}} constant, and {words} with respect to {{}}.", rule)
        )
    else:
        rest = sympy.simplify(leftover)
        moves.append(
            Note(
                "Integrate {} with respect to {}, keeping {} constant, and what that leaves of {} with respect to {}.",
                (*rule[:4], write(y)),
            )
        )
    other, second = equation.integrated(rest, y)
    integrals = [(1, write.integral(body, variable)) for body, variable in ((along, x), (rest, y)) if body != 0]
    moves += [NEXT, Note("", (joined(integrals), write(constant))), *aside, *other, NEXT]
    return Relation(tuple(moves), (*first, *second), (constant,), claims, ((along, rates[0], y), (across, rates[1], x)))


def _as_linear(equation: Equation) -> tuple[Any, Any, Any, Any]:
    """The function in which it is linear, the variable, the derivative's coefficient, and the rest divided by that."""
    along, across = coefficients_of_steps(equation)
    for y, x, lead, rest in ((equation.y, equation.x, across, along), (equation.x, equation.y, along, across)):
        if lead != 0:
            ratio = sympy.cancel(rest / lead) if lead.has(y) else rest / lead
            if not rate(ratio, y).has(y):
                return y, x, lead, ratio
    raise NotOfItsKind("has an equation that is not linear")


def linear(equation: Equation, constant: Any) -> Relation:
    """An equation that is linear in y, or else in x."""
    write, (y, x, lead, ratio) = equation.write, _as_linear(equation)
    p, q = (_simplest(part, x) for part in (rate(ratio, y), -ratio.xreplace({y: sympy.S.Zero})))
    slope, factor_name = call("diff", write(y), write(x)), Name("IF")
    multiple = (
        write.scaled(p.as_coeff_Mul()[0], times(write(p.as_coeff_Mul()[1]), write(y)))
        if not p.has(x) or p.is_polynomial(x)
        else (1, write(p * y))
    )
    standard = (joined([(1, slope), multiple]) if p != 0 else slope, write(q))
    general = Op("=", Op("+", slope, Op("*", Name("P"), write(y))), Name("Q"))
    claims = [Note("That is,", standard)]
    is_standard = not equation.left.has(equation.dy) and lead == 1 and equation.right == q
    moves: list[Move] = [] if is_standard else [claims[0]]
    named = (Op("=", Name("P"), write(p)), Op("=", Name("Q"), write(q)))
    moves += [Note("This is of the form {}, with {} and {}.", (general, *named)), NEXT]
    aside, exponent = equation.integrated(p, x)
    exponent = [without_bars(term) for term in exponent]
    factor = with_tidy_ratios(sympy.Mul(*map(_exponential, exponent)), x)
    powers = (call("integrate", Name("P"), write(x)), write.integral(p, x), write.sum(exponent))
    moves += [
        *aside,
        Note("Integrating factor", (factor_name, *(call("exp", power) for power in powers), write(factor))),
        NEXT,
    ]
    rule = Op("+", call("integrate", Op("*", Name("Q"), factor_name), write(x)), write(constant))
    moves.append(Note("The solution is", (Op("*", write(y), factor_name), rule)))
    body = _simplest(q * factor, x)
    aside, terms = equation.integrated(body, x)
    if q != 0:
        forms = (call("integrate", times(write(q), write(factor)), write(x)), _integral(equation, body, x))
        claims.append(Note("", (write(y * factor), *(Op("+", form, write(constant)) for form in forms))))
        moves.append(claims[-1])
    return Relation(
        (*moves, *aside, NEXT), (y * factor,), (*terms, constant), tuple(claims), ((factor, p * factor, x),)
    )


def _exponential(term: Any) -> Any:
    factor, logarithm = term.as_independent(sympy.log, as_Add=False)
    return logarithm.args[0] ** factor if isinstance(logarithm, sympy.log) else sympy.exp(term)


def _simplest(expr: Any, x: Any) -> Any:
    """A product with its exponentials joined and its ratios cancelled."""
    expr = sympy.powsimp(expr, combine="exp") if expr.has(sympy.exp) else expr
    return with_tidy_ratios(expr, x) if expr.is_Mul or expr.is_Pow else expr


METHODS: dict[str, Callable[[Equation, Any], Relation]] = {"separable": separable, "linear": linear, "exact": exact}
