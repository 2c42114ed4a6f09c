"""Angles written as bare numbers, where nothing in the formula tells degrees from radians."""

from __future__ import annotations

from collections.abc import Iterator

from stepmark.compile.lower import Lowering
from stepmark.compile.scope import Scope
from stepmark.core.errors import BadInput
from stepmark.maths.functions import in_family
from stepmark.maths.numbers import is_multiple
from stepmark.maths.printer import plain
from stepmark.maths.tree import (
    ZERO,
    Expr,
    Name,
    Num,
    Op,
    Pi,
    children,
    factors,
    is_bare_number,
    is_op,
    names,
    num,
    walk,
)
from stepmark.maths.units import DEGREE

# A surveyor's degree of curve: 57.3 times a chord of 20, 30 or 100.
_OF_CURVES = (1146, 1719, 5730)


def check_angles(equation: Op, lowering: Lowering) -> None:
    """Refuse a bare number that may be meant as degrees, such as a 180 beside an angle that goes in as radians."""
    scope = lowering.scope
    for node in walk(equation):
        if in_family(node, "trig"):
            angle = node.arguments[0]
            if is_bare_number(angle) and angle != ZERO:
                raise BadInput(f"write `{node.function}({plain(angle)} deg)` or `{node.function}({plain(angle)} rad)`")
            if _gives_no_angle(angle, lowering) and (turn := _share_of_turn(angle, scope)):
                raise BadInput(f"`{node.function}` would take the {plain(turn)} as radians. Write `{plain(turn)} deg`")
        if is_op(node, "+", "-"):
            for angle, other in ((node.left, node.right), (node.right, node.left)):
                bare = is_bare_number(other) and other.number > 7
                if bare and lowering.is_angle(angle, inside_trig=node not in _outside_trig(equation)):
                    raise BadInput(f"`{plain(other)}` is added to an angle. Write `{plain(other)} deg`")
    _check_degrees(equation, lowering)
    _check_count(equation, lowering)
    outside = list(_outside_trig(equation))
    in_radians = [node for node in outside if isinstance(node, Name) and lowering.is_angle(node)]
    turn = next((node for node in outside if is_bare_number(node) and node.number in (180, 360)), None)
    if turn and any(scope[angle.id].unit == DEGREE for angle in in_radians):
        raise BadInput(
            f"angles are turned into radians for you, so the bare {plain(turn)} would convert twice. "
            f"Leave it out, or write `{plain(turn)} deg` if it is an angle"
        )


def _gives_no_angle(expr: Expr, lowering: Lowering) -> bool:
    """Whether nothing in it is an angle, or turns a number into one."""
    return not any(
        node == Pi()
        or in_family(node, "angle")
        or (isinstance(node, Num) and node.unit and node.unit.angle)
        or (isinstance(node, Name) and lowering.scope[node.id].unit.angle)
        for node in _outside_trig(expr)
    )


def _share_of_turn(angle: Expr, scope: Scope) -> Expr | None:
    """The 180 of 180/n, or the 360 of 360 f t."""
    above, below = factors(angle)
    timed = any(scope[name].unit.is_frequency or scope[name].unit.turns for name in names(angle))
    shared = timed or any(map(names, below))
    return next((part for part in above if part in (num(180), num(360))), None) if shared else None


def _check_degrees(equation: Op, lowering: Lowering) -> None:
    """Refuse θ = 45/n, where the 45 is in degrees though a formula gives radians."""
    result = lowering.scope[equation.left.id] if isinstance(equation.left, Name) else None
    if not result or result.unit != DEGREE or result.use or lowering.working(result) == DEGREE:
        return
    for part in factors(equation.right)[0] if _gives_no_angle(equation.right, lowering) else ():
        if isinstance(part, Num) and part.number and (is_multiple(part.number, 15) or round(part.number) in _OF_CURVES):
            remedy = (
                "Add `use: deg` or `use: rad`" if part.unit else f"Write `{plain(part)} deg` or `{plain(part)} rad`"
            )
            raise BadInput(f"the {plain(part)} may make the formula give degrees or radians. {remedy}")


def _check_count(equation: Op, lowering: Lowering) -> None:
    """Refuse n = θ/9, which counts how often 9° goes into an angle that would go in as radians."""
    left, right, scope = equation.left, equation.right, lowering.scope
    if not isinstance(left, Name) or scope[left.id].unit.terms or not is_op(right, "/"):
        return
    angle, share = right.left, right.right
    if not isinstance(angle, Name) or scope[angle.id].unit != DEGREE or lowering.working(scope[angle.id]) == DEGREE:
        return
    if is_bare_number(share) and share.number > 4:
        raise BadInput(f"`{angle.id}` would go in as radians. Write `({plain(share)} deg)`, or give the step a `unit`")


def _outside_trig(expr: Expr) -> Iterator[Expr]:
    yield expr
    if not in_family(expr, "trig"):
        for child in children(expr):
            yield from _outside_trig(child)
