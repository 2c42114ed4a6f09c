"""Whether the sizes of a formula's units cancel, as its dimensions do.

Sizes are kept as logarithms, so each pair of things that are added, compared or set equal gives one linear condition.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping

from stepmark.compile.scope import Formula
from stepmark.maths.evaluate import Calculator, Undefined
from stepmark.maths.functions import in_family, row_of
from stepmark.maths.tree import (
    IMAGINARY,
    INFINITY,
    ZERO,
    Expr,
    Name,
    Num,
    calls,
    children,
    is_bare_number,
    is_op,
    names,
    num,
    walk,
)
from stepmark.maths.units import Unit, coherent_size
from stepmark.values.quantity import Term, term_of

# What has a size: a value, or a bare number by its identity, since one 100 may convert and another not.
Slot = Term | int
_Powers = dict[Slot, float]
# Books round their factors: 4.2 J to the calorie.
_TOLERANCE = 0.006
_RADIAN = 180 / math.pi
# The change from degrees that a number holds: 360 is 2π × 57.3, and the 584 of a shaft's twist is 32 × 57.3/π.
IN_DEGREES = dict.fromkeys((90, 180, 360, 720, 57.3, 57.29, 57.296, 57.2958, 584), _RADIAN)
IN_DEGREES |= dict.fromkeys((0.01745, 0.0175, 0.017453), 1 / _RADIAN)


def constant(expr: Expr) -> float | None:
    """The value of a formula that has no names."""
    try:
        return None if names(expr) or INFINITY in walk(expr) or IMAGINARY in walk(expr) else Calculator({}).number(expr)
    except (Undefined, KeyError):
        return None


def size_of(unit: Unit, formula: Formula) -> float:
    """The logarithm of how many of the system's own unit it is."""
    return math.log(unit.size / coherent_size(unit.dimension, formula.scope.system))


def sizes_of(units: Mapping[Term, Unit], formula: Formula) -> dict[Slot, float]:
    return {term: size_of(unit, formula) for term, unit in units.items()}


def converts_degrees(angle: Expr) -> bool:
    """Whether what stands inside a sine or cosine turns its degrees into radians itself, as θ π/180 does."""
    return any(is_bare_number(node) and float(node.number) in IN_DEGREES for node in walk(angle))


def _number_key(expr: Expr) -> int | None:
    """The identity of a bare number or a power of ten. It outlasts the writing out of a list."""
    if is_op(expr, "^") and expr.left == num(10) and not names(expr.right):
        return id(expr.left)
    return id(expr) if is_bare_number(expr) and expr != ZERO else None


def numbers_of(exprs: Iterable[Expr]) -> dict[int, Expr]:
    """The bare numbers, by their slots. Fixed exponents are left out."""
    found: dict[int, Expr] = {}
    for expr in exprs:
        if key := _number_key(expr):
            found[key] = expr
        elif is_op(expr, "^") and not names(expr.right):
            found |= numbers_of([expr.left])
        else:
            found |= numbers_of(children(expr))
    return found


def number_values(formula: Formula) -> dict[int, float]:
    """The values of its bare numbers, by their slots."""
    return {slot: constant(number) or 1.0 for slot, number in numbers_of(formula.equations).items()}


def _combined(first: _Powers, second: _Powers, times: float) -> _Powers:
    return {slot: first.get(slot, 0) + times * second.get(slot, 0) for slot in first | second}


class Balance:
    """The conditions under which a formula balances."""

    def __init__(self, formula: Formula) -> None:
        self._formula = formula
        self._conditions: list[_Powers] = []
        for equation in formula.equations:
            self._powers(equation)

    def holds(self, sizes: Mapping[Slot, float]) -> bool:
        """Whether the formula balances at these sizes. A slot that has none counts as the system's own unit."""
        return all(
            abs(sum(power * sizes.get(slot, 0) for slot, power in condition.items())) < _TOLERANCE
            for condition in self._conditions
        )

    def _require(self, condition: _Powers | None) -> None:
        powers = {slot: power for slot, power in (condition or {}).items() if power}
        if powers and powers not in self._conditions:
            self._conditions.append(powers)

    def _powers(self, expr: Expr, in_radians: bool = False) -> _Powers | None:
        """The power of each slot in the unit of `expr`; None for zero, which goes with any unit."""
        if key := _number_key(expr):
            return {key: 1}
        if expr == ZERO:
            return None
        if isinstance(expr, Name | Num):
            return {} if in_radians and self._formula.unit(expr).is_angle else {term_of(expr): 1}
        if in_family(expr, "trig"):
            in_radians = not converts_degrees(expr.arguments[0])
        if is_op(expr, "^") and (exponent := constant(expr.right)) is not None:
            return _combined({}, self._powers(expr.left, in_radians) or {}, exponent)
        parts = [self._powers(child, in_radians) for child in children(expr)]
        function = row_of(expr)
        if function and not parts:
            return None
        if function and function.dimension and function.variable_power is None and function.unit_power != 1:
            return self._of_own_rule(expr, parts)
        if is_op(expr, "*", "/"):
            return _combined(parts[0] or {}, parts[1] or {}, 1 if expr.op == "*" else -1)
        if function and function.variable_power is not None and parts[1:]:
            return _combined(parts[0] or {}, parts[1] or {}, function.variable_power)
        if in_family(expr, "rewrite"):
            return parts[0]
        power = function.unit_power if function else 1
        if power is None or is_op(expr, "^"):
            for part in parts:
                self._require(part)
            return {}
        first, *others = [part for part in parts if part is not None] or [{}]
        for other in others:
            self._require(_combined(first, other, -1))
        return _combined({}, first, float(power))

    def _of_own_rule(self, expr: Expr, parts: list[_Powers | None]) -> _Powers | None:
        """A function of numbers takes plain ones, unless it is a root. Nothing is asked of a symbolic operation."""
        if calls(expr, "root") and (index := constant(expr.arguments[1])):
            return _combined({}, parts[0] or {}, 1 / index)
        if in_family(expr, "calculus", "rewrite") or calls(expr, "list"):
            return None
        for part in parts:
            self._require(part)
        return {}
