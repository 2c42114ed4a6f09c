"""SymPy's ways to write what a formula has a sign for."""

from __future__ import annotations

from stepmark.maths.function_row import Function
from stepmark.maths.tree import (
    Op,
)

ROWS = (
    Function("Eq", arguments=(2,), read=lambda left, right: Op("=", left, right)),
    Function("Rational", arguments=(1, 2), read=lambda above, *below: Op("/", above, below[0]) if below else above),
    Function("doit", read=lambda value: value),
)
