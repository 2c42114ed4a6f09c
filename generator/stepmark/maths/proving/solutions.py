"""The solutions of a line that is an equation, or several with `or` between them."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from itertools import islice

from stepmark.maths.proving.domain import Domain
from stepmark.maths.proving.precise import Point
from stepmark.maths.proving.roots import holds_at, roots_of
from stepmark.maths.tree import Op, names

_BASES = 4


def satisfies(point: Point, equations: Sequence[Op]) -> bool:
    return any(holds_at(equation, point) for equation in equations)


@lru_cache(maxsize=256)
def solutions(equations: tuple[Op, ...], domain: Domain, letters: tuple[str, ...]) -> tuple[Point, ...]:
    """Points at which one of the equations holds: its roots in each letter, for a few values of the others."""
    bases = list(islice(domain.points(list(letters)), _BASES))
    found = [base for base in bases if satisfies(base, equations)]
    if domain.unsolved or (bases and len(found) == len(bases)):
        return tuple(found)
    for equation in equations:
        for letter in dict.fromkeys(names(equation)):
            for base in bases if len(letters) > 1 else [{}]:
                roots = roots_of(equation, letter, base, domain.bounds(letter))
                found += filter(domain.allows, ({**base, letter: root} for root in roots))
    return tuple(found)
