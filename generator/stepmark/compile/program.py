"""What a solution compiles to: steps made of things to work out and things to print."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Literal, Protocol

from stepmark.compile.quantity import Interval, Quantity, Target
from stepmark.core.errors import Place
from stepmark.figures.registry import Drawer
from stepmark.load.tables import DataTable
from stepmark.maths.tree import Expr, Name
from stepmark.maths.units import Unit
from stepmark.text.blocks import Picture
from stepmark.text.prose import Prose


@dataclass(frozen=True)
class Compute:
    target: Target
    expr: Expr


@dataclass(frozen=True)
class Line:
    """Printed working: `parts` joined by =, then the value of `result` and its conversions."""

    parts: tuple[Expr, ...]
    result: Target | None = None
    lead: str = ""
    tag: str = ""


@dataclass(frozen=True)
class Readings:
    """Values that are read, from a table or a drawing, and so have no working."""

    lead: str
    quantities: tuple[Quantity, ...]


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
    within: Interval


@dataclass(frozen=True)
class Guard:
    """A route written for numbers in general does not suit those for which this value passes the test."""

    expr: Expr
    test: Literal["zero", "even", "slight"]


RouteItem = Compute | Line | Search | Guard


@dataclass(frozen=True)
class Route:
    """The working that leads to one solution, which may be false.

    `reserve` counts its turns that are taken only if no other route holds: the negative of ±√x, or the
    `trivial` zero of a common factor. One that is `periodic` gives one angle of many. A route comes to a `stop`
    at an equation that has lost its unknowns, and so repeats the others or contradicts them.
    """

    items: tuple[RouteItem, ...] = ()
    reserve: int = 0
    trivial: bool = False
    periodic: bool = False
    stop: Literal["repeats", "contradicts"] | None = None


class Numbers(Protocol):
    """The exact values of one variant, as far as a route has worked them out."""

    def copy(self) -> Numbers: ...
    def attempt(self, item: Compute) -> None: ...
    def holds(self, guard: Guard) -> bool: ...


@dataclass(frozen=True, eq=False)
class Solve:
    """Equations and every route to their unknowns. One whose result satisfies `equations` is printed.

    `routes` are for numbers in general; `rewrite` gives those for numbers that are a special case.
    `within` and `prefer` are about the first unknown.
    """

    equations: tuple[Expr, ...]
    inputs: tuple[Quantity, ...]
    unknowns: tuple[Quantity, ...]
    within: Interval | None
    prefer: Literal["smaller", "larger"] | None
    routes: tuple[Route, ...]
    rewrite: Callable[[Numbers], tuple[Route, ...]]


@dataclass(frozen=True)
class Fork:
    """The items of the first condition that holds."""

    branches: tuple[tuple[Expr, tuple[Item, ...]], ...]


@dataclass(frozen=True)
class Sizes:
    """What to round to: the multiples of `multiple`, or one of `listed`."""

    mode: Literal["up", "down", "nearest"]
    description: str
    multiple: Decimal | None = None
    listed: tuple[Decimal, ...] = ()
    table: DataTable | None = None


@dataclass(frozen=True)
class Adopt:
    """`source` is the key of the number to round."""

    quantity: Quantity
    source: str
    sizes: Sizes


@dataclass(frozen=True)
class LookUp:
    table: DataTable
    where: Expr
    take: tuple[tuple[Quantity, int], ...]


@dataclass(frozen=True)
class Check:
    """`sides` pairs what each side is called, if anything, with its value."""

    condition: Expr
    op: str
    sides: tuple[tuple[Name | None, Expr], ...]
    verdicts: tuple[str, str]
    verdict: str | None


@dataclass(frozen=True)
class Algebra:
    """A symbolic step. With no `left`, `right` is the result; else the equation is solved for it.

    No constant of integration is added if the author's formula has its own, and none prints as a `taken` name does.
    """

    target: Target
    written: Expr
    left: Expr | None
    right: Expr
    symbols: tuple[Quantity, ...]
    has_own_constant: bool = False
    taken: frozenset[str] = frozenset()


@dataclass(frozen=True)
class Measure:
    """`items` are worked in full and out of sight; `targets` then print as if read off a drawing."""

    items: tuple[Item, ...]
    targets: tuple[Target, ...]


@dataclass(frozen=True)
class Passage:
    prose: Prose


@dataclass(frozen=True)
class Points:
    points: tuple[Prose, ...]
    first: int = 1


@dataclass(frozen=True)
class Grid:
    """A table whose cells are text or lines of working."""

    head: tuple[Prose | Line, ...]
    rows: tuple[tuple[Prose | Line, ...], ...]
    numbered: bool = False


@dataclass(frozen=True)
class Sketch:
    """A figure: a fixed picture, an SVG with values in it, or a drawer with its arguments."""

    place: Place
    source: Picture | Prose | Drawer
    arguments: Mapping[str, Expr | tuple[Expr, ...]]
    caption: Prose | None
    width: float | None


Action = Compute | Solve | Fork | Adopt | LookUp | Check | Algebra | Measure
Shown = Line | Readings | Passage | Points | Grid | Sketch
Item = Action | Shown


@dataclass(frozen=True)
class Step:
    """`marks` are shared equally by `shares` points, out of more on offer if `any_of`.

    A step that leads to a symbolic one `keeps_exact` forms of its results, such as 2/7.
    """

    place: Place
    say: Prose | None
    marks: Fraction
    items: tuple[Item, ...]
    note: Prose | None = None
    shares: int = 1
    any_of: bool = False
    keeps_exact: bool = False


@dataclass(frozen=True)
class Branch:
    nodes: tuple[Node, ...]
    say: Prose | None = None
    when: Expr | None = None


@dataclass(frozen=True)
class Group:
    """A part has one branch; of cases one is worked; of methods all are, and the first goes forward."""

    place: Place
    kind: Literal["part", "cases", "methods"]
    branches: tuple[Branch, ...]


@dataclass(frozen=True)
class Trial:
    """`head` chooses a size and `body` proves it, moving on to the next size while a check fails."""

    head: Step
    body: tuple[Node, ...]


Node = Step | Group | Trial


def total_marks(nodes: tuple[Node, ...]) -> Fraction:
    total = Fraction(0)
    for node in nodes:
        if isinstance(node, Step):
            total += node.marks
        elif isinstance(node, Trial):
            total += node.head.marks + total_marks(node.body)
        else:
            total += total_marks(node.branches[0].nodes)
    return total


def every_step(nodes: tuple[Node, ...]) -> Iterator[Step]:
    for node in nodes:
        if isinstance(node, Step):
            yield node
        elif isinstance(node, Trial):
            yield from every_step((node.head, *node.body))
        else:
            for branch in node.branches:
                yield from every_step(branch.nodes)
