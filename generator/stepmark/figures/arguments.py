"""A drawer's values as they are compiled, and as they are worked out for one student."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from html import unescape
from typing import Any

from stepmark.figures.amounts import Amount
from stepmark.maths.evaluate import Calculator
from stepmark.maths.numbers import exact
from stepmark.maths.tree import Expr, Name, Ref, rebuilt, refs
from stepmark.text.prose import Prose
from stepmark.values.kinds import Printed

# The name by which a plotted formula knows its variable. No question can use it.
VARIABLE = "~x"


@dataclass(frozen=True)
class Measured:
    """The formula for an `Amount`, and how the question wrote it."""

    expr: Expr
    unit: str = ""
    size: float = 1.0
    letters: str = ""


@dataclass(frozen=True)
class Plotted:
    """A formula in one variable, which goes by any of `variables`."""

    expr: Expr
    variables: frozenset[str]


Argument = Expr | Measured | Plotted | Prose | bool | tuple["Argument", ...] | Mapping[str, "Argument"]


def worked_out(arguments: Mapping[str, Argument], printed: Printed) -> dict[str, Any]:
    """The values for `Drawer.draw`."""
    numbers = {key: float(held) if isinstance(held, Decimal) else held for key, held in printed.items()}
    calculator = Calculator(numbers)

    def value(argument: Argument) -> Any:
        if isinstance(argument, bool):
            return argument
        if isinstance(argument, tuple):
            return tuple(map(value, argument))
        if isinstance(argument, Mapping):
            return {key: value(inner) for key, inner in argument.items()}
        if isinstance(argument, Prose):
            return unescape(argument.xml(printed))
        if isinstance(argument, Measured):
            return Amount(value(argument.expr), argument.unit, argument.size, argument.letters)
        if isinstance(argument, Plotted):
            return _function(argument, numbers)
        found = calculator.value(argument)
        return found if isinstance(found, str) else float(exact(found))

    return {key: value(argument) for key, argument in arguments.items()}


def _function(plotted: Plotted, numbers: Mapping[str, Any]) -> Callable[[float], float]:
    def written_out(expr: Expr) -> Expr:
        if isinstance(expr, Name) and expr.id in plotted.variables:
            return Name(VARIABLE)
        if isinstance(expr, Ref) and isinstance(formula := numbers.get(expr.key), Expr):
            return written_out(formula)
        return rebuilt(expr, written_out)

    expr, values = written_out(plotted.expr), dict(numbers)
    calculator = Calculator(values)

    def function(x: float) -> float:
        values[VARIABLE] = x
        try:
            return calculator.number(expr)
        except (ArithmeticError, ValueError):
            return math.nan

    return function


def printable(argument: Argument) -> Iterator[str]:
    """The names whose values the figure may print. A value that is shown as a letter is not among them."""
    if isinstance(argument, tuple | Mapping):
        for inner in argument.values() if isinstance(argument, Mapping) else argument:
            yield from printable(inner)
    elif isinstance(argument, Prose):
        yield from (name for slot in argument.slots for name in slot.items or (slot.name,))
    elif isinstance(argument, Measured):
        yield from () if argument.letters else refs(argument.expr)
    elif not isinstance(argument, bool | Plotted):
        yield from refs(argument)
