"""The standard forms: a function of a x + b, a power of a function times its derivative, and sums of these."""

from __future__ import annotations

from functools import cache
from typing import Any

import sympy

from stepmark.maths.integration.expressions import TRIG, LogAbs, expression, factored_out, rate, slope, split
from stepmark.maths.integration.working import NEXT, Form, Integrator, Move, Note, Working, term_by_term
from stepmark.maths.integration.writing import template
from stepmark.maths.tree import Expr, Name, Neg, Op, call

_TABLE = {
    "exp(x)": "exp(x)",
    "sin(x)": "-cos(x)",
    "cos(x)": "sin(x)",
    "tan(x)": "ln(abs(sec(x)))",
    "cot(x)": "ln(abs(sin(x)))",
    "sec(x)": "ln(abs(sec(x) + tan(x)))",
    "cosec(x)": "ln(abs(cosec(x) - cot(x)))",
    "sec(x)^2": "tan(x)",
    "cosec(x)^2": "-cot(x)",
    "sec(x)*tan(x)": "sec(x)",
    "cosec(x)*cot(x)": "-cosec(x)",
    "sinh(x)": "cosh(x)",
    "cosh(x)": "sinh(x)",
    "tanh(x)": "ln(cosh(x))",
    "abs(x)": "x*abs(x)/2",
}
X, A = sympy.Symbol("x", real=True), sympy.Symbol("a", positive=True)


@cache
def table_expression(text: str) -> Any:
    """A formula of a table, in `X` and `A`."""
    tree = template(text.replace("abs", "") if "ln(abs" in text else text)
    return expression(tree, frozenset("a")).replace(sympy.log, LogAbs)


@cache
def _rows() -> dict[Any, str]:
    return {table_expression(integrand): integrand for integrand in _TABLE}


def quoted(integrand: str, result: str) -> Note:
    """The line that states a standard form."""
    return Note("Using", (call("integrate", template(integrand), Name("x")), template(result)))


def standard_form(calculus: Integrator, body: Any, x: Any) -> Working | None:
    """∫ f(a x + b) dx, for an f of the table, a power or an exponential."""
    constant, rest = split(body, x)
    found = _of_power(calculus, rest, x) or _of_table(calculus, rest, x)
    if not found:
        return None
    rule, raw, result = found
    write = calculus.write
    if isinstance(write(rest), Neg):
        constant, rest, result = -constant, -rest, -result
    moves: list[Move] = [Form(write.multiple(constant, write.integral(rest, x)))] if calculus.depth == 1 else []
    if calculus.depth == 1 and constant == 1:
        moves.append(rule)
    moves += [NEXT, Form(write(constant * x) if rest == 1 else write.multiple(constant, raw))]
    return Working("standard", tuple(moves), (constant * result,))


def _divided(calculus: Integrator, tree: Expr, divisor: Any) -> Expr:
    if divisor == 1:
        return tree
    if isinstance(tree, Neg):
        return Neg(_divided(calculus, tree.operand, divisor))
    return Op("/", tree, calculus.write(divisor))


def _of_power(calculus: Integrator, rest: Any, x: Any) -> tuple[Note, Expr, Any] | None:
    write = calculus.write
    if rest == 1:
        return quoted("1", "x"), write(x), x
    base, power = rest.as_base_exp()
    if not base.has(x) and base != sympy.E and base.is_positive and (factor := slope(power, x)):
        divisor = factor * sympy.log(base)
        return quoted("a^x", "a^x/ln(a)"), _divided(calculus, write(rest), divisor), rest / divisor
    if power.has(x) or rest.is_Add or not (factor := slope(base, x)):
        return None
    raw, result = power_rule(calculus, base, power)
    if power == -1:
        return quoted("1/x", "ln(abs(x))"), write(result / factor), result / factor
    raw = raw if factor == 1 else Op("*", raw, write(1 / factor))
    return quoted("x^n", "x^(n + 1)/(n + 1)"), raw, result / factor


def power_rule(calculus: Integrator, base: Any, power: Any) -> tuple[Expr, Any]:
    """∫ uⁿ du as it is first written down, and its value."""
    write = calculus.write
    if power == -1:
        return write(LogAbs(base)), LogAbs(base)
    return Op("/", Op("^", write(base), write(power + 1)), write(power + 1)), base ** (power + 1) / (power + 1)


def _of_table(calculus: Integrator, rest: Any, x: Any) -> tuple[Note, Expr, Any] | None:
    inners = {part.args[0] for part in rest.atoms(sympy.Function) if part.has(x)}
    if len(inners) != 1 or not (factor := slope(inner := inners.pop(), x)):
        return None
    mark = sympy.Dummy(real=True)
    shape = rest.xreplace({part: part.func(mark) for part in rest.atoms(sympy.Function) if part.has(x)})
    if shape.has(x) or not (integrand := _rows().get(shape.xreplace({mark: X}))):
        return None
    result = table_expression(_TABLE[integrand]).xreplace({X: inner})
    write = calculus.write
    raw = write(result / factor) if isinstance(result, LogAbs) else _divided(calculus, write(result), factor)
    if any(write.is_turned(part) for part in rest.atoms(*TRIG)):
        raw = _divided(calculus, template(_TABLE[integrand], x=write(-inner)), -factor)
    return quoted(integrand, _TABLE[integrand]), raw, result / factor


def of_sum(calculus: Integrator, body: Any, x: Any) -> Working | None:
    constant, rest = split(body, x)
    if not rest.is_Add:
        return None
    return term_by_term(calculus, (constant * term for term in calculus.write.terms(rest)), x)


def with_its_derivative(calculus: Integrator, body: Any, x: Any) -> Working | None:
    """∫ f′/f dx and ∫ f′ fⁿ dx. Inside a longer working these are written down with no substitution."""
    write = calculus.write
    for part in sympy.Mul.make_args(body):
        base, power = part.as_base_exp()
        if power.has(x) or not base.has(x) or base == x or (power == 1 and base.is_Add):
            continue
        derivative = rate(base, x)
        constant = factored_out(body / part) / factored_out(derivative) if derivative != 0 else x
        if constant.has(x):
            continue
        raw, result = power_rule(calculus, base, power)
        divides = power.is_negative
        shown = Op("/", write(derivative), write(1 / part)) if divides else Op("*", write(derivative), write(part))
        moves = (Form(write.multiple(constant, call("integrate", shown, write(x)))), NEXT)
        return Working("standard", (*moves, Form(write.multiple(constant, raw))), (constant * result,))
    return None
