"""The routes from a step's equations to their unknowns."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from stepmark.compile.program import Compute, Line
from stepmark.maths.tree import Expr
from stepmark.maths.units import Unit
from stepmark.values.quantity import Target


@dataclass(frozen=True)
class Search:
    """The root by trial of an equation with no closed form. `gap` is its left side less its right.

    The gap takes the unknown in `unit`. The zeros of `edges` are where it has a pole or a corner, or ceases to
    have a value.
    """

    target: Target
    unit: Unit
    gap: Expr
    edges: tuple[Expr, ...]


@dataclass(frozen=True)
class Guard:
    """A route written for numbers in general does not suit those for which this value passes the test."""

    expr: Expr
    test: Literal["zero", "even", "slight"]


RouteItem = Compute | Line | Search | Guard


@dataclass(frozen=True)
class Route:
    """The working that leads to one solution, which may be false.

    `fallbacks` counts its turns that are taken only if no other route holds: the negative of ±√x, or the
    `trivial` zero of a common factor. One that is `periodic` gives one angle of many. A route comes to a `stop`
    at an equation that has lost its unknowns, and so repeats the others or contradicts them.
    """

    items: tuple[RouteItem, ...] = ()
    fallbacks: int = 0
    trivial: bool = False
    periodic: bool = False
    stop: Literal["repeats", "contradicts"] | None = None
