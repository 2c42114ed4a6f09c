"""What a solution compiles to: steps made of things to work out and things to print."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Literal

from stepmark.compile.quantity import Interval, Quantity, Target
from stepmark.document.blocks import Picture
from stepmark.errors import Place
from stepmark.figures.registry import Drawer
from stepmark.load.tables import DataTable
from stepmark.maths.tree import Expr, Name
from stepmark.prose.text import Prose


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
class Roots:
    """Several values satisfy the equation; the one that is physical is worked and printed."""

    candidates: tuple[tuple[Compute, Line], ...]
    within: Interval | None
    prefer: Literal["smaller", "larger"] | None
    mention_others: bool


@dataclass(frozen=True)
class Search:
    """An equation with no closed form, solved by bisection."""

    target: Target
    left: Expr
    right: Expr
    within: Interval
    prefer: Literal["smaller", "larger"] | None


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
    """A symbolic step. With no `left`, `right` is the result; else the equation is solved for it."""

    target: Target
    written: Expr
    left: Expr | None
    right: Expr
    symbols: tuple[Quantity, ...]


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


Action = Compute | Roots | Search | Fork | Adopt | LookUp | Check | Algebra | Measure
Shown = Line | Readings | Passage | Points | Grid | Sketch
Item = Action | Shown


@dataclass(frozen=True)
class Step:
    """`marks` are shared equally by `shares` points, out of more on offer if `any_of`."""

    place: Place
    say: Prose | None
    marks: Fraction
    items: tuple[Item, ...]
    note: Prose | None = None
    shares: int = 1
    any_of: bool = False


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
