"""A formula of the question used as a function: f(a), f′(a)."""

from __future__ import annotations

from stepmark.maths.function_row import Function, Notation
from stepmark.maths.tree import Expr

# A call of this name holds a formula's name, the order of its derivative, and the values at which it is taken.
APPLIED = "applied"


def _applied(function: Expr, order: Expr, *values: Expr) -> Notation:
    template = f"<1>({', '.join(f'<{place}>' for place in range(3, len(values) + 3))})"
    return Notation(template, template)


ROWS = (Function(APPLIED, arguments=(), notation=_applied),)
