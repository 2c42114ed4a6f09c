"""A formula of the question taken at a point, as in f(a) and f′(a), for the steps that do that many times."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from stepmark.compile.scope import Scope
from stepmark.core.errors import BadInput, counted, quoted
from stepmark.maths.evaluate import Calculator
from stepmark.maths.functions import in_family
from stepmark.maths.functions.applied import APPLIED
from stepmark.maths.numbers import exact
from stepmark.maths.parser import parse
from stepmark.maths.tree import ZERO, Call, Expr, Name, Num, Value, call, calls, num, rebuilt
from stepmark.solve.worker import Worker
from stepmark.solve.working_values import WorkingValues
from stepmark.text.blocks import Equation
from stepmark.values.quantity import Quantity

_STATED = "{}:stated"


@dataclass(frozen=True)
class Applied:
    """A formula, or its derivative of some `order`, as a function of its `variables`."""

    formula: Quantity
    variables: tuple[str, ...]
    order: int = 0

    def at(self, *values: Expr) -> Expr:
        """How it prints at these values."""
        name = self.formula.name
        return call(APPLIED, Name(name + "_dash" * self.order) if self.order else self.formula.symbol, ZERO, *values)

    def body(self, known: WorkingValues) -> Expr:
        body: Expr = known.values[self.formula.name]
        for _ in range(self.order):
            body = _derivative(body, self.variables[0])
        return body

    def value(self, known: WorkingValues, numbers: Sequence[Decimal]) -> float:
        return Calculator(dict(zip(self.variables, map(float, numbers), strict=True))).number(self.body(known))

    def with_numbers(self, known: WorkingValues, numbers: Sequence[Decimal]) -> Expr:
        return with_values(self.body(known), dict(zip(self.variables, numbers, strict=True)))

    def stated(self, worker: Worker) -> Iterator[Equation]:
        """The line f(x) = …, unless an earlier step has printed it."""
        key = _STATED.format(self.formula.name + "'" * self.order)
        if key not in worker.known.values:
            worker.known.values[key] = True
            yield Equation((self.at(*map(Name, self.variables)), self.body(worker.known)))


@lru_cache(maxsize=256)
def _derivative(body: Expr, variable: str) -> Expr:
    from stepmark.solve.exact_values import style
    from stepmark.values.symbolic import Algebra

    algebra = Algebra((Quantity(variable, kind="symbol"),), style([body]))
    return algebra.work(call("diff", body, Name(variable))).result


def with_values(expr: Expr, numbers: dict[str, Decimal]) -> Expr:
    """The formula with a number in place of each of these names."""
    if isinstance(expr, Name) and expr.id in numbers:
        return Value(numbers[expr.id])
    return rebuilt(expr, lambda child: with_values(child, numbers))


def held_number(known: WorkingValues, name: str) -> Decimal:
    """A result as the working holds it, which may be a student's own."""
    printed = known.printed.get(name)
    return printed if isinstance(printed, Decimal) else exact(known.values[name])


def parse_applied(text: str, scope: Scope) -> Expr:
    """Parse a formula, and make a call of APPLIED of each way to take one of the question's formulas at a point.

    Those are f(a), `f.subs(x, a)`, `diff(f, x)`, and a bare f, which is taken at its own letters.
    """
    formulas = {name: quantity for name, quantity in scope.quantities.items() if quantity.kind == "expression"}

    def read(expr: Expr) -> Expr:
        if calls(expr, APPLIED):
            return Call(APPLIED, (*expr.arguments[:2], *map(read, expr.arguments[2:])))
        if isinstance(expr, Name) and expr.id in formulas:
            return call(APPLIED, expr, ZERO, *map(Name, _in_order(formulas[expr.id].free, scope)))
        expr = rebuilt(expr, read)
        if not in_family(expr, "calculus", "rewrite"):
            return expr
        inner, *others = expr.arguments
        if calls(inner, APPLIED) and others and others[0] in inner.arguments[2:]:
            function, order, *values = inner.arguments
            if expr.function == "at":
                return call(APPLIED, function, order, *(others[1] if value == others[0] else value for value in values))
            if expr.function == "diff" and isinstance(order, Num):
                return call(APPLIED, function, num(int(order.number) + 1), *values)
        raise BadInput(
            f"work `{expr.function}(…)` out in an earlier step. Its result `g` can then be used here as g(a)"
        )

    return read(parse(text, formulas))


def _in_order(letters: frozenset[str], scope: Scope) -> list[str]:
    """The letters in the order of `symbols`."""
    listed = [name for name, quantity in scope.quantities.items() if name in letters and quantity.kind == "symbol"]
    return listed if len(listed) == len(letters) else sorted(letters)


def applied_of(expr: Call, scope: Scope) -> Applied:
    """What a call of APPLIED takes at its values."""
    function, order, *values = expr.arguments
    assert isinstance(function, Name) and isinstance(order, Num)
    return applied_to(function.id, len(values), scope, int(order.number))


def applied_to(name: str, count: int, scope: Scope, order: int = 0) -> Applied:
    """The formula of this name as a function of so many values."""
    formula = scope.find(name)
    if formula.kind != "expression":
        raise BadInput(
            f"`{name}` is not a formula. Give it as one, such as `{name}: {{eq: x^3 - 5}}` with `symbols: [x]`"
        )
    symbols = [symbol for symbol, quantity in scope.quantities.items() if quantity.kind == "symbol"]
    variables = _in_order(formula.free, scope)
    if len(variables) < count == len(symbols):
        variables = symbols
    if len(variables) != count:
        raise BadInput(f"`{name}` is a formula in {quoted(variables)}, so it takes {counted(len(variables), 'value')}")
    if order and count > 1:
        raise BadInput(f"`{name}` has several letters. Find its derivative in an earlier step, with `diff`")
    if formula.unit.terms or any(scope[variable].unit.terms for variable in variables if variable in symbols):
        raise BadInput(f"`{name}(…)` works on plain numbers. Write the formula out where it is used, with its units")
    return Applied(formula, tuple(variables), order)
