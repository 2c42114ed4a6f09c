"""Angles written as bare numbers, where nothing in the formula tells degrees from radians."""

from __future__ import annotations

from collections.abc import Iterator

from stepmark.compile.lower import Lowering
from stepmark.errors import BadInput
from stepmark.maths.printer import plain
from stepmark.maths.tree import TRIG, ZERO, Call, Expr, Name, Num, Op, children, walk
from stepmark.maths.units import DEGREE


def check_angles(equation: Op, lowering: Lowering) -> None:
    """A bare 180 is a slip beside an angle that still goes in as radians."""
    scope = lowering.scope
    for node in walk(equation):
        if isinstance(node, Call) and node.function in TRIG:
            angle = node.arguments[0]
            if isinstance(angle, Num) and not angle.unit and angle != ZERO:
                raise BadInput(f"write `{node.function}({plain(angle)} deg)` or `{node.function}({plain(angle)} rad)`")
        if isinstance(node, Op) and node.op in ("+", "-"):
            for angle, other in ((node.left, node.right), (node.right, node.left)):
                bare = isinstance(other, Num) and not other.unit and other.number > 7
                if bare and lowering.is_angle(angle, inside_trig=node not in _outside_trig(equation)):
                    raise BadInput(f"`{plain(other)}` is added to an angle. Write `{plain(other)} deg`")
    outside = list(_outside_trig(equation))
    in_radians = [one for one in outside if isinstance(one, Name) and lowering.is_angle(one)]
    turn = next((one for one in outside if isinstance(one, Num) and not one.unit and one.number in (180, 360)), None)
    if turn and any(scope[one.id].unit == DEGREE for one in in_radians):
        raise BadInput(
            f"angles are turned into radians for you, so the bare {plain(turn)} would convert twice. "
            f"Leave it out, or write `{plain(turn)} deg` if it is an angle"
        )


def _outside_trig(expr: Expr) -> Iterator[Expr]:
    yield expr
    if not (isinstance(expr, Call) and expr.function in TRIG):
        for child in children(expr):
            yield from _outside_trig(child)
