"""`dsolve` where no built-in method works it. A solution is checked by putting it into its equation."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from typing import Any

import sympy

from stepmark.core.errors import counted, listed
from stepmark.maths.algebra import derivative
from stepmark.maths.evaluate import Undefined
from stepmark.maths.functions import FUNCTIONS
from stepmark.maths.functions.equations import ARBITRARY, HIGHEST_ORDER
from stepmark.maths.integrals import SYMPY_GIVES_UP
from stepmark.maths.printer import plain
from stepmark.maths.sampled import agree, is_derivative
from stepmark.maths.tidy import tidied
from stepmark.maths.tree import (
    IMAGINARY,
    ONE,
    ZERO,
    Call,
    Expr,
    Name,
    Op,
    call,
    calls,
    is_op,
    names,
    rebuilt,
    replaced,
    signed_terms,
    sum_of,
    walk,
)
from stepmark.values.operations.substitution import put
from stepmark.values.symbolic import UNCONFIRMED, Algebra, Aside, Outcome

_UNSOLVED = "has a differential equation that could not be solved for its function"


def _order(expr: Expr, function: Name, variable: Name) -> int | None:
    """Which derivative of the function it is, if it is one. The function itself has order 0."""
    if calls(expr, "diff") and expr.arguments[1] == variable:
        inner = _order(expr.arguments[0], function, variable)
        return None if inner is None else inner + 1
    return 0 if expr == function else None


class _Equation:
    """An equation in a function and its derivatives, each of which is a symbol of its own."""

    def __init__(self, algebra: Algebra, function: Name, variable: Name) -> None:
        self.algebra, self.function, self.variable = algebra, function, variable
        self.x = algebra.expandable(variable)
        self.letters = [Name(f"{function.id}'{order}") for order in range(HIGHEST_ORDER + 2)]
        self.symbols = list(map(algebra.expandable, self.letters))

    def lettered(self, expr: Expr) -> Expr:
        """The formula with a letter for each derivative. d/dx (x y) is opened by the chain rule."""
        if (order := _order(expr, self.function, self.variable)) is not None:
            if order > HIGHEST_ORDER:
                raise Undefined(f"has a differential equation of order beyond {HIGHEST_ORDER}")
            return self.letters[order]
        if calls(expr, "differential"):
            # M dx + N dy = 0 is divided by dx.
            return self.letters[1] if expr.arguments[0] == self.function else ONE
        if self.function.id not in names(expr) and not any(calls(node, "differential") for node in walk(expr)):
            return self.algebra.without_calculus(expr)
        if calls(expr, "diff") and expr.arguments[1] == self.variable:
            return self.total_derivative(self.lettered(expr.arguments[0]))
        if isinstance(expr, Call) and FUNCTIONS[expr.function].working:
            raise Undefined(f"has {plain(self.function)} inside `{expr.function}`, which no differential equation has")
        return rebuilt(expr, self.lettered)

    def total_derivative(self, expr: Expr) -> Expr:
        terms = [self.algebra.expandable(slope(self.algebra, expr, self.variable))]
        for letter, following in zip(self.letters, self.symbols[1:], strict=False):
            if letter.id in names(expr):
                terms.append(self.algebra.expandable(slope(self.algebra, expr, letter)) * following)
        return self.algebra.formula(sympy.Add(*terms))

    def filled(self, expr: Expr, solution: Expr) -> Expr:
        """A lettered formula with the solution and its derivatives in."""
        highest = max((order for order, letter in enumerate(self.letters) if letter.id in names(expr)), default=0)
        for order, letter in enumerate(self.letters[: highest + 1]):
            solution = slope(self.algebra, solution, self.variable) if order else solution
            expr = replaced(expr, letter.id, solution)
        return expr


def slope(algebra: Algebra, curve: Expr, variable: Name) -> Expr:
    """A derivative that differences have confirmed."""
    result = algebra.formula(derivative(algebra.expandable(curve), algebra.expandable(variable)))
    if not is_derivative(result, curve, variable.id, algebra.positive):
        raise Undefined(UNCONFIRMED)
    return result


def solved(algebra: Algebra, expr: Call) -> Outcome:
    written, function, variable, *conditions = expr.arguments
    assert isinstance(function, Name) and isinstance(variable, Name)
    written = written if is_op(written, "=") else Op("=", written, ZERO)
    # The function may be negative, and a letter such as the k of y″ + k² y = 0 is a size.
    sizes = set(names(written)) - {function.id, variable.id}
    algebra = replace(algebra, sizes=frozenset(sizes))
    equation = _Equation(algebra, function, variable)
    left, right = equation.lettered(written.left), equation.lettered(written.right)
    gap = algebra.expandable(Op("-", left, right))
    order = max((order for order, symbol in enumerate(equation.symbols) if gap.has(symbol)), default=0)
    if not order:
        raise Undefined(f"has no derivative of {plain(function)} in its differential equation")
    if conditions and len(conditions) != order:
        raise Undefined(f"has {counted(len(conditions), 'condition')} for an equation of order {order}")
    constants = [Name(name) for name in (ARBITRARY[1 : order + 1] if order > 1 else ARBITRARY[:1])]
    if taken := [constant.id for constant in constants if constant.id in sizes]:
        raise Undefined(f"has a symbol `{taken[0]}`, which is the letter of a constant of integration. Rename it")
    lines, candidates = _general_solutions(equation, gap, constants)
    found: dict[Expr, list[Aside]] = {}
    for general in candidates:
        for more, solution in _fitted(equation, general, constants, conditions) if conditions else [([], general)]:
            ours, theirs = (Op("+", equation.filled(side, solution), ONE) for side in (left, right))
            if agree(ours, theirs, algebra.positive):
                found.setdefault(solution, more)
    if len(found) != 1:
        several = f"has the solutions {listed(map(plain, found))}. Choose one with `ics`"
        raise Undefined(several if found else _UNSOLVED)
    ((solution, more),) = found.items()
    return Outcome((), solution, (Aside((written,)), *lines, *more))


def _general_solutions(equation: _Equation, gap: Any, constants: list[Name]) -> tuple[list[Aside], list[Expr]]:
    algebra, x, symbols = equation.algebra, equation.x, equation.symbols[: len(constants) + 1]
    rates = [gap.diff(symbol) for symbol in symbols]
    if not any(rate.has(x, *symbols) for rate in rates):
        lines, solution = _with_constant_coefficients(equation, rates, -gap.subs(dict.fromkeys(symbols, 0)), constants)
        return lines, [solution]
    y = sympy.Function("y")(x)
    try:
        found = sympy.dsolve(gap.xreplace({symbol: y.diff(x, order) for order, symbol in enumerate(symbols)}), y)
    except SYMPY_GIVES_UP:
        raise Undefined(_UNSOLVED) from None
    ours = {sympy.Symbol(f"C{number}"): algebra.expandable(name) for number, name in enumerate(constants, 1)}
    explicit = (part.rhs for part in (found if isinstance(found, list) else [found]) if part.lhs == y)
    return [], [algebra.formula(part.xreplace(ours)) for part in explicit if not part.has(y, sympy.I, sympy.Order)]


def _with_constant_coefficients(
    equation: _Equation, rates: list[Any], forcing: Any, constants: list[Name]
) -> tuple[list[Aside], Expr]:
    """The auxiliary equation, its roots, the complementary function and a particular integral."""
    algebra, x = equation.algebra, equation.x
    taken = {equation.variable.id, *algebra.sizes}
    m = sympy.Symbol(next((letter for letter in ("m", "r", "p") if letter not in taken), "D"))
    auxiliary = sympy.Poly(rates[::-1], m)
    roots = sympy.roots(auxiliary, cubics=False, quartics=False)
    if sum(roots.values()) != len(constants) or any(root.as_real_imag()[1].is_zero is None for root in roots):
        raise Undefined("has an auxiliary equation whose roots have no short form, or may or may not be real")
    written, terms, unused = [], list[tuple[int, Expr]](), iter(constants)
    pairs = sorted(((root.as_real_imag(), times) for root, times in roots.items()), key=lambda pair: _rising(*pair[0]))
    for (real, imaginary), times in pairs:
        if imaginary.could_extract_minus_sign():
            continue
        root = algebra.formula(real)
        if imaginary:
            root = call(
                "plus_or_minus", *([root] if real else []), tidied(Op("*", algebra.formula(imaginary), IMAGINARY))
            )
        written += [root] * times
        waves = [sympy.cos(imaginary * x), sympy.sin(imaginary * x)] if imaginary else [sympy.S.One]
        parts = [_times(next(unused), algebra.formula(x**power * wave)) for wave in waves for power in range(times)]
        growth = algebra.formula(sympy.exp(real * x))
        terms += [(1, _times(sum_of((1, part) for part in parts), growth))] if real else [(1, part) for part in parts]
    complementary = sum_of(terms)
    lines = [
        Aside((Op("=", algebra.formula(auxiliary.as_expr()), ZERO),), "The auxiliary equation is"),
        Aside((Op("=", Name(m.name), call("each", *written)),)),
    ]
    if forcing == 0:
        return lines, complementary
    particular = algebra.formula(_particular_integral(rates, forcing, x))
    lines += [
        Aside((complementary,), "The complementary function is"),
        Aside((particular,), "A particular integral is"),
    ]
    return lines, sum_of([*terms, *signed_terms(particular)])


def _rising(real: Any, imaginary: Any) -> Any:
    return bool(imaginary), float(real) if real.is_number else 0, sympy.default_sort_key(real)


def _times(left: Expr, right: Expr) -> Expr:
    return left if right == ONE else Op("*", left, right)


def _particular_integral(rates: list[Any], forcing: Any, x: Any) -> Any:
    y = sympy.Function("y")(x)
    gap = sum(rate * y.diff(x, order) for order, rate in enumerate(rates)) - forcing
    for method in ("undetermined_coefficients", "variation_of_parameters"):
        with suppress(*SYMPY_GIVES_UP):
            general = sympy.dsolve(gap, y, hint=f"nth_linear_constant_coeff_{method}", simplify=False).rhs
            return sympy.expand_mul(general.subs(dict.fromkeys(general.free_symbols - gap.free_symbols, 0)))
    raise Undefined(_UNSOLVED)


def _fitted(
    equation: _Equation, general: Expr, constants: list[Name], conditions: list[Expr]
) -> list[tuple[list[Aside], Expr]]:
    """Each solution that the conditions allow, after the lines that find its constants."""
    algebra, lines, gaps, wanted = equation.algebra, [Aside((Op("=", equation.function, general),))], [], []
    for condition in conditions:
        assert is_op(condition, "=") and calls(condition.left, "at")
        subject, _, point = condition.left.arguments
        lettered, value = equation.lettered(subject), algebra.without_calculus(condition.right)
        formula = equation.filled(lettered, general)
        if formula != general:
            lines.append(Aside((Op("=", subject, formula),)))
        there = algebra.collected(put(formula, equation.variable, point))
        lines.append(Aside((Op("=", there, value),), f"At {plain(equation.variable)} = {plain(point)},"))
        gaps.append(algebra.expandable(Op("-", there, value)))
        wanted.append((lettered, point, value))
    symbols, fitted = list(map(algebra.expandable, constants)), []
    for values in sympy.solve(gaps, symbols, dict=True):
        if len(values) < len(symbols) or any(value.has(sympy.I) for value in values.values()):
            continue
        solution = algebra.formula(algebra.expandable(general).subs(values))
        met = (
            Op("-", put(equation.filled(subject, solution), equation.variable, point), value)
            for subject, point, value in wanted
        )
        if all(agree(gap, ZERO, algebra.positive) for gap in met):
            found = (
                Op("=", name, algebra.formula(values[symbol])) for name, symbol in zip(constants, symbols, strict=True)
            )
            fitted.append(([*lines, Aside((call("each", *found) if constants[1:] else next(found),))], solution))
    if not fitted and len(gaps) > 1:
        raise Undefined("has conditions that do not fix one solution")
    return fitted
