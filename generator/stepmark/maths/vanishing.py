"""Leaving out of an equation the terms that vanish for one set of numbers."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field

from stepmark.maths.tree import ONE, ZERO, Call, Expr, Neg, Op, children, rebuilt


@dataclass
class Pruner:
    """Drops the terms that vanish. `facts` gathers each known value that made one do so, with its 0 or 1."""

    holds_unknown: Callable[[Expr], bool]
    is_zero: Callable[[Expr], bool]
    facts: dict[Expr, Expr] = field(default_factory=dict)

    def pruned(self, expr: Expr) -> Expr:
        """The formula without unknowns that are multiplied by zero, raised to the power zero, or the power of one."""
        if not self.holds_unknown(expr) or not children(expr):
            return expr
        after = rebuilt(expr, self.pruned)
        if isinstance(after, Neg | Call):
            return ZERO if after == Neg(ZERO) else after
        assert isinstance(after, Op) and isinstance(expr, Op)
        if after.op in ("+", "-"):
            if after.right == ZERO != expr.right:
                return after.left
            if after.left == ZERO != expr.left:
                return after.right if after.op == "+" else Neg(after.right)
        elif after.op == "^":
            if self._equals(after.right, ZERO) or self._equals(after.left, ONE):
                return ONE
            if after.left == ZERO != expr.left and not self.holds_unknown(after.right):
                return ZERO
        elif self._equals(after.left, ZERO) or (after.op == "*" and self._equals(after.right, ZERO)):
            return ZERO
        return after

    def _equals(self, expr: Expr, number: Expr) -> bool:
        if expr == number:
            return True
        if self.holds_unknown(expr) or not self.is_zero(expr if number == ZERO else Op("-", expr, number)):
            return False
        self.facts[expr] = number
        return True
