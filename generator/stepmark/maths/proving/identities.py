"""Looking for a point at which two formulas differ.

Formulas of sums, products, sines and exponentials that agree to over a hundred figures at arbitrary points agree
everywhere. A root, a logarithm, an absolute value or an inverse function cuts the domain into pieces that may each
behave differently, so those pieces are searched out, and each is tested.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice
from typing import Any

from stepmark.maths.functions import FUNCTIONS, in_family
from stepmark.maths.proving.domain import Domain
from stepmark.maths.proving.precise import (
    FOR_AREAS,
    FOR_ROOTS,
    NoValue,
    OutOfReach,
    Point,
    Precision,
    precision_for,
    value_at,
)
from stepmark.maths.proving.scanning import around, curve_of, grid, low_points, rough_value
from stepmark.maths.tree import Call, Expr, Name, Op, call, calls, is_indefinite, is_op, names, num, walk

_SMOOTH = ("exp", "sinh", "cosh", "tanh", "diff", "integrate", "at", "radians")
_ENOUGH, _ENOUGH_AREAS, _MOST_TRIED = 6, 2, 400
_SCATTERED = 120
_MOST_PIECES, _MOST_SUSPECTS = 40, 40
_ROUGHLY = 1e-7


@dataclass(frozen=True)
class Difference:
    """A counter-example. A value is None where the formula has none; with `slopes`, they are the derivatives.

    It has no `point` if the first formula has a value nowhere, or none that can be worked out.
    """

    point: Point | None
    first: Any = None
    second: Any = None
    slopes: bool = False


@lru_cache(maxsize=1024)
def difference(first: Expr, second: Expr, domain: Domain) -> Difference | None:
    """A point of the domain at which `first` has a value and `second` has another, or none.

    Both are in free letters only. If either has an indefinite integral in it, they may differ by a constant.
    """
    integrals = [node for expr in (first, second) for node in walk(expr) if is_indefinite(node)]
    if integrals:
        assert isinstance(integrals[0], Call)
        first, second = (call("diff", expr, integrals[0].arguments[1]) for expr in (first, second))
    precision = precision_for(first, second)
    if domain.unsolved and precision is not FOR_AREAS:
        precision = FOR_ROOTS
    letters, agreed = domain.letters(first, second), 0
    try:
        for point in islice(domain.points(letters), _MOST_TRIED):
            agreed += _agree(first, second, point, precision)
            if agreed >= (_ENOUGH_AREAS if precision is FOR_AREAS else _ENOUGH) and not domain.unsolved:
                break
        if letters and not domain.unsolved and precision is not FOR_AREAS:
            agreed += sum(_agree(first, second, point, precision) for point in _telling(first, second, domain, letters))
    except _Differ as found:
        where, ours, theirs = found.args
        return Difference(where, ours, theirs, slopes=bool(integrals))
    return None if agreed else Difference(None)


class _Differ(Exception):
    """Holds a point and the two values there."""


def _agree(first: Expr, second: Expr, point: Point, precision: Precision) -> bool:
    """Whether they agree there. False if the point tells nothing, and _Differ if it is a counter-example."""
    try:
        ours = value_at(first, point, precision)
    except (NoValue, OutOfReach):
        return False
    try:
        theirs = value_at(second, point, precision)
    except OutOfReach:
        return False
    except NoValue:
        raise _Differ(point, ours, None) from None
    if precision.same(ours, theirs):
        return True
    # Far out or close to a pole, differences and cancellation use up the figures.
    if point and max(abs(ours), abs(theirs), *map(abs, point.values())) > 1e4 and _are_close(ours, theirs):
        return False
    raise _Differ(point, ours, theirs)


def _are_close(ours: Any, theirs: Any) -> bool:
    return bool(abs(ours - theirs) < 1e-25 * (1 + abs(ours)))


def _is_workable(expr: Expr) -> bool:
    """Whether floating point can give its value."""
    return all(FUNCTIONS[node.function].number for node in walk(expr) if isinstance(node, Call))


def _cuts(expr: Expr) -> Iterator[Expr]:
    """The formulas whose signs tell the pieces of the domain apart."""
    for node in walk(expr):
        if is_op(node, "^") and (names(node.right) or (rough_value(node.right, {}) or 0) % 1):
            inside: list[Expr] = [node.left]
        elif calls(node, "exp") and any(is_op(part, "^") for part in walk(node)):
            # A narrow bell is too small to be seen anywhere but at its top.
            inside = list(node.arguments)
        elif isinstance(node, Call) and node.function not in _SMOOTH and not in_family(node, "trig"):
            first, *others = node.arguments or (node,)
            edges = (Op("-", first, num(edge)) for edge in FUNCTIONS[node.function].edges if edge)
            inside = [first, *others, *edges, *(Op("-", first, other) for other in others)]
        else:
            continue
        yield from inside
        for part in (part for argument in inside for part in walk(argument)):
            if is_op(part, "/", "^"):
                yield part.right if part.op == "/" else part.left
            elif in_family(part, "trig"):
                yield from (call(ratio, *part.arguments) for ratio in ("sin", "cos"))


def _telling(first: Expr, second: Expr, domain: Domain, letters: list[str]) -> list[Point]:
    """A point in each piece of the domain, and those at which floating point sees a difference."""
    cuts = [cut for cut in dict.fromkeys((*_cuts(first), *_cuts(second))) if names(cut) and _is_workable(cut)]
    if not cuts:
        return []
    pieces: dict[tuple[bool | None, ...], Point] = {}
    suspects: list[Point] = []
    workable = _is_workable(first) and _is_workable(second)
    cuts = [cut for cut in cuts if set(names(cut)) <= set(letters)]
    for point in _probes(cuts, domain, letters):
        values = (rough_value(cut, point) for cut in cuts)
        pieces.setdefault(tuple(None if value is None else value > 0 for value in values), point)
        if workable and (ours := rough_value(first, point)) is not None:
            theirs = rough_value(second, point)
            if theirs is None or abs(ours - theirs) > _ROUGHLY * (abs(ours) + abs(theirs) + _ROUGHLY):
                suspects.append(point)
    spread = suspects[:: len(suspects) // _MOST_SUSPECTS + 1]
    return [*islice(pieces.values(), _MOST_PIECES), *spread]


def _probes(cuts: list[Expr], domain: Domain, letters: list[str]) -> Iterator[dict[str, float]]:
    """Points all over the domain, and close to both sides of wherever one of the cuts is zero."""
    scattered = [dict(point) for point in islice(domain.points(letters), _SCATTERED if len(letters) > 1 else 12)]
    yield from scattered
    edges = [
        Op("-", test.left, test.right)
        for rule in domain.conditions
        for test in walk(rule)
        if is_op(test, "<", ">", "<=", ">=")
    ]
    for letter in letters:
        base = scattered[0] if scattered else dict.fromkeys(letters, 0.37)
        places = grid(domain.bounds(letter))
        moving = (cut for cut in (*cuts, *edges) if Name(letter) in walk(cut))
        special = {round(place, 12) for cut in moving for place in low_points(curve_of(cut, base, letter), places)}
        near = (close for place in sorted(special, key=abs) for close in around(place))
        yield from filter(domain.allows, ({**base, letter: place} for place in (*sorted(places, key=_oddness), *near)))


def _oddness(place: float) -> float:
    """Everyday numbers come first, as they make the clearest counter-examples."""
    return abs(abs(place) - 1)
