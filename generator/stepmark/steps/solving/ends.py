"""The ends of a step's `within`: numbers, or formulas in givens and earlier results."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from stepmark.compile import lists
from stepmark.compile.dimensions import dimension
from stepmark.compile.lower import Lowering
from stepmark.compile.program import Compute
from stepmark.compile.scope import Scope
from stepmark.core.errors import BadInput
from stepmark.maths.evaluate import Calculator, NoRoot, Undefined
from stepmark.maths.numbers import number_text, quantity_text, rounded
from stepmark.maths.parser import parse
from stepmark.maths.tree import Expr, Num, Pi, names, walk
from stepmark.maths.units import DEGREE, Unit, convert, describe
from stepmark.values.quantity import Interval, Quantity

End = Decimal | Expr
_SHOWN_FIGURES = 4


def read_ends(within: tuple[Decimal | str, Decimal | str] | None, unit: Unit, scope: Scope) -> tuple[End, End] | None:
    """Each end as a number in `unit`, or else as a formula that has the dimension of `unit`."""
    if not within:
        return None
    low, high = (end if isinstance(end, Decimal) else _read(end, unit, scope) for end in within)
    if isinstance(low, Decimal) and isinstance(high, Decimal) and low >= high:
        raise BadInput("`within` should be [lowest, highest]")
    return low, high


def _read(text: str, unit: Unit, scope: Scope) -> End:
    formula = lists.single(scope.resolve(parse(text), hidden=True), scope)
    if any(scope[name].kind != "number" for name in names(formula)):
        raise BadInput(f"`{text}` in `within` is not a number")
    if names(formula) or any(isinstance(node, Num) and node.unit for node in walk(formula)):
        if (found := dimension(formula, scope)) != unit.dimension:
            raise BadInput(
                f"`{text}` in `within` is in {describe(found)}, but the root is in {describe(unit.dimension)}"
            )
        return formula
    if unit == DEGREE and Pi() in walk(formula):
        raise BadInput(f"the root is in degrees, so write `{text}` in `within` in degrees too")
    try:
        return _in_full(Calculator({}).number(formula))
    except Undefined as cause:
        raise BadInput(f"`{text}` in `within` {cause}") from None


def _in_full(number: float) -> Decimal:
    """The number without binary noise, but near enough for a root that is at the very end to be found there."""
    return Decimal(f"{number:.15g}")


@dataclass(frozen=True)
class Within:
    """Where the `unknown` lies. An end that is a formula is worked from `inputs`."""

    unknown: Quantity
    ends: tuple[Decimal | Compute, ...]
    inputs: tuple[Quantity, ...]

    @classmethod
    def of(cls, ends: tuple[End, End], unknown: Quantity, lowering: Lowering) -> Within:
        used = dict.fromkeys(name for end in ends if not isinstance(end, Decimal) for name in names(end))
        worked = (end if isinstance(end, Decimal) else Compute(*lowering.result(unknown, end)) for end in ends)
        return cls(unknown, tuple(worked), tuple(lowering.scope[name] for name in used))

    def interval(self, values: Mapping[str, Any]) -> Interval:
        """The ends for one variant, in the unknown's own unit. Raises NoRoot if nothing lies between them."""
        low, high = (end if isinstance(end, Decimal) else self._value(end, values) for end in self.ends)
        if low >= high:
            raise NoRoot(f"has nothing in its `within`, which runs from {ends_text((low, high), self.unknown, 'to')}")
        return low, high

    def _value(self, end: Compute, values: Mapping[str, Any]) -> Decimal:
        try:
            number = Calculator(dict(values)).number(end.expr)
        except Undefined as cause:
            raise NoRoot(f"has an end in its `within` that {cause}") from None
        number = math.degrees(number) if end.target.in_degrees else number
        return _in_full(convert(number, end.target.native, self.unknown.unit))


def ends_text(ends: Interval, unknown: Quantity, joiner: str = "and") -> str:
    """As in "0 and 3.142 m". An end that was worked out is rounded."""
    low, high = (end if len(end.as_tuple().digits) < 10 else rounded(float(end), _SHOWN_FIGURES) for end in ends)
    return f"{number_text(low)} {joiner} {quantity_text(high, unknown.unit)}"
