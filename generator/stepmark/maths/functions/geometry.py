"""Points, straight lines and the parity of a function, and the signs with which roots are printed."""

from __future__ import annotations

from collections.abc import Callable
from typing import NoReturn

from stepmark.core.errors import BadInput
from stepmark.maths.function_row import Binding, Function, Notation
from stepmark.maths.tree import Expr, Name, Op, call, calls


def _line(*arguments: Expr, slope: Expr | None = None, **axes: Expr) -> Expr:
    """A line by its equation, by a point and its slope, or by two points."""
    parts = [call("point", *part.arguments) if calls(part, "list") else part for part in arguments]
    parts += [Op("=", Name(axis), side) for axis, side in axes.items()]
    if not 1 <= len(parts) <= 2:
        raise BadInput("`line` takes an equation, a point and a slope, or two points")
    if slope is not None and len(parts) != 1:
        raise BadInput("`slope` goes with one point, as in line((x1, y1), slope=m)")
    return call("line", *parts, *([] if slope is None else [slope]))


def _alone(name: str, example: str) -> Callable[..., NoReturn]:
    """What stands for the value of a function that only a built-in method works."""

    def refuse(*arguments: object) -> NoReturn:
        raise BadInput(f"`{name}` must be the whole right side of a step's only equation, as in `{example}`")

    return refuse


def _plus_or_minus(*terms: Expr) -> Notation:
    if len(terms) == 1:
        return Notation("±<1:product>", r"\pm <1:product>", "closed", Binding.SUM)
    return Notation("<1> ± <2:product>", r"<1> \pm <2:product>", "closed", Binding.SUM)


_POINT = _alone("point", "P = point(x1, y1)")
_LINE = _alone("line", "L = line((x1, y1), m)")
_PARITY = _alone("parity", "kind = parity(f, x)")

ROWS = (
    Function(
        "point",
        _POINT,
        aliases=("Point",),
        arguments=(2, 3),
        notation=Notation("<all>", "<all>", "atom"),
        mpmath=_POINT,
        sympy="Tuple",
        dimension=lambda check, *coordinates: check.shared(coordinates, "coordinates of one point"),
        gives=lambda structure, *coordinates: "list",
    ),
    Function(
        "line",
        _LINE,
        aliases=("Line",),
        arguments=(1, 2, 0),
        keywords=("slope", "x", "y"),
        read=_line,
        sympy=_LINE,
        dimension=_LINE,
    ),
    Function("equation", read=lambda line: line),
    Function("parity", _PARITY, arguments=(1, 2), sympy=_PARITY, dimension=_PARITY),
    # The 2, 3 of x = 2, 3.
    Function("each", arguments=(), notation=Notation("<each>", "<each>")),
    Function("plus_or_minus", arguments=(), notation=_plus_or_minus),
)
