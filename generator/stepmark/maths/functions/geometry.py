"""Points, straight lines and the parity of a function, and the signs with which roots are printed."""

from __future__ import annotations

from stepmark.core.errors import BadInput
from stepmark.maths.function_row import Binding, Function, Notation
from stepmark.maths.tree import Expr, call, calls


def _line(*arguments: Expr, slope: Expr | None = None) -> Expr:
    """A line by its equation, by a point and its slope, or by two points."""
    parts = [call("point", *part.arguments) if calls(part, "list") else part for part in arguments]
    if slope is not None and len(parts) != 1:
        raise BadInput("`slope` goes with one point, as in line((x1, y1), slope=m)")
    return call("line", *parts, *([] if slope is None else [slope]))


ROWS = (
    Function("point", aliases=("Point",), arguments=(2, 3), notation=Notation("<all>", "<all>", "atom"), sympy="Tuple"),
    Function("line", aliases=("Line",), arguments=(1, 2), keywords=("slope",), read=_line),
    Function("equation", read=lambda line: line),
    Function("parity", arguments=(1, 2)),
    # The 2, 3 of x = 2, 3.
    Function("each", arguments=(), notation=Notation("<each>", "<each>")),
    Function(
        "plus_or_minus",
        arguments=(),
        notation=Notation("<1> ± <2:product>", r"<1> \pm <2:product>", "closed", Binding.SUM),
    ),
)
