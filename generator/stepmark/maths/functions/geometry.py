"""Points, and how a list of roots prints as an answer."""

from __future__ import annotations

from stepmark.maths.function_row import Function, Notation

ROWS = (
    Function("point", aliases=("Point",), arguments=(2, 3), notation=Notation("<all>", "<all>", "atom"), sympy="Tuple"),
    # The 2, 3 of x = 2, 3.
    Function("each", arguments=(), notation=Notation("<each>", "<each>")),
)
