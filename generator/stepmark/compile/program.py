"""What a solution compiles to: steps, each made of items to work out and items to print.

An item says for itself what it uses, finds and prints, so that nothing outside `steps` need know its class.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from typing import ClassVar, Literal, Protocol

from stepmark.core.errors import Place
from stepmark.figures.arguments import Argument
from stepmark.figures.registry import Drawer
from stepmark.load.tables import DataTable
from stepmark.maths.tree import Expr, Word, refs
from stepmark.text.blocks import Block, Equation, Figure, Inlines, Paragraph, Picture, Text
from stepmark.text.prose import Prose
from stepmark.values.kinds import AnyValue, Printed
from stepmark.values.quantity import Quantity, Target


class Item:
    """One thing that a step does. It is a `Compute`, a `Shown` or a `solve.worker.Action`."""

    # `try` may move its result on to the next size; and it may fail, which is what moves the size on.
    chooses_size: ClassVar[bool] = False
    can_fail: ClassVar[bool] = False
    # Its result is a rounded number, or is read off a drawing.
    rounds: ClassVar[bool] = False
    is_measured: ClassVar[bool] = False
    # The steps that find its `exact_inputs` have to keep exact forms, such as 2/7.
    is_symbolic: ClassVar[bool] = False

    def uses(self) -> set[str]:
        """The names that it is worked from. The question must state each given among them."""
        return set()

    def finds(self) -> set[str]:
        """The numbers that it works out, not counting sizes and what is read from a table."""
        return set()

    def exact_inputs(self) -> set[str]:
        """The names that have to be exact for its results to be."""
        return set()

    def formulas(self) -> tuple[Expr, ...]:
        """The formulas that give its results directly."""
        return ()

    def giving(self, quantity: Quantity, value: AnyValue) -> Item:
        """The item changed to give a student's own value, where putting a number in afterwards is not enough."""
        return self

    def held_at(self, sizes: Mapping[Quantity, AnyValue]) -> Item:
        """The item changed to choose these sizes at the first try."""
        return self


@dataclass(frozen=True)
class Compute(Item):
    """A formula to work out, unseen. A `Line` prints it."""

    target: Target
    expr: Expr

    def uses(self) -> set[str]:
        return refs(self.expr)

    def finds(self) -> set[str]:
        return {self.target.quantity.name}

    def exact_inputs(self) -> set[str]:
        return self.uses()

    def formulas(self) -> tuple[Expr, ...]:
        return (self.expr,)


class Page(Protocol):
    """One student's values as they stood after a step, and the ways to print them."""

    @property
    def printed(self) -> Printed: ...
    def parts(self, line: Line) -> tuple[Expr, ...]: ...
    def is_unnamed(self, part: Expr) -> bool: ...
    def values(self, quantities: Iterable[Quantity]) -> Inlines: ...
    def picture(self, sketch: Sketch) -> Picture: ...


Role = Literal["working", "table", "text", "points", "comparison", "figure"]


class Shown(Item):
    """An item that only prints. Its `role` tells a quiz what leads into the working, and what is the working."""

    role: ClassVar[Role] = "working"

    def blocks(self, page: Page) -> Iterator[Block]:
        raise NotImplementedError

    def lines(self) -> Iterable[Line]:
        """The lines of working in it. A quiz asks only for results that a line gives."""
        return ()


@dataclass(frozen=True)
class Line(Shown):
    """Printed working: `parts` joined by =, then the value of `result` and its conversions."""

    parts: tuple[Expr, ...]
    result: Target | None = None
    lead: str = ""
    tag: str = ""

    def blocks(self, page: Page) -> Iterator[Block]:
        parts = page.parts(self)
        if len(parts) < 2 or not page.is_unnamed(parts[0]):
            yield Equation(parts, self.lead, self.tag)
        elif len(parts) > 2 or self.lead:
            yield Equation(parts[1:], self.lead, self.tag)
        else:
            yield Equation((Word(""), parts[1]), tag=self.tag, continued=True)

    def lines(self) -> Iterable[Line]:
        return (self,)


@dataclass(frozen=True)
class Readings(Shown):
    """Values that are read, from a table or a drawing, and so have no working."""

    lead: str
    quantities: tuple[Quantity, ...]

    def blocks(self, page: Page) -> Iterator[Block]:
        yield Paragraph((Text(f"{self.lead} "), *page.values(self.quantities)))

    def lines(self) -> Iterable[Line]:
        return (Line((quantity.symbol,), Target(quantity, quantity.unit)) for quantity in self.quantities)


@dataclass(frozen=True)
class Sketch(Shown):
    """A figure: a fixed picture, an SVG with values in it, or a drawer with its arguments."""

    role = "figure"

    place: Place
    source: Picture | Prose | Drawer
    arguments: Mapping[str, Argument]
    caption: Prose | None
    width: float | None

    def blocks(self, page: Page) -> Iterator[Block]:
        yield Figure(page.picture(self), self.caption.inlines(page.printed) if self.caption else ())


@dataclass(frozen=True)
class Sizes:
    """What to round to: the multiples of `multiple`, or one of `listed`."""

    mode: Literal["up", "down", "nearest"]
    description: str
    multiple: Decimal | None = None
    listed: tuple[Decimal, ...] = ()
    table: DataTable | None = None


@dataclass(frozen=True)
class Step:
    """`marks` are shared equally by `shares` points, out of more on offer if `any_of`.

    A step that leads to a symbolic one `keeps_exact` forms of its results, such as 2/7.
    One that is `exact` prints and carries only those; False is the author's word that it must not, and None is none.
    `decimal` asks for a decimal beside each: to the usual figures if True, and else to so many places.
    """

    place: Place
    say: Prose | None
    marks: Fraction
    items: tuple[Item, ...]
    note: Prose | None = None
    shares: int = 1
    any_of: bool = False
    keeps_exact: bool = False
    exact: bool | None = None
    decimal: bool | int = False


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
Nodes = tuple[Node, ...]


def paths(node: Group | Trial) -> list[Nodes]:
    """Each way through a node: the steps of each branch, or those of the trial."""
    return [(node.head, *node.body)] if isinstance(node, Trial) else [branch.nodes for branch in node.branches]


def with_paths(node: Group | Trial, change: Callable[[Nodes], Nodes]) -> Node:
    """The node with each of its `paths` changed."""
    if isinstance(node, Group):
        return replace(node, branches=tuple(replace(branch, nodes=change(branch.nodes)) for branch in node.branches))
    head, *body = change((node.head, *node.body))
    assert isinstance(head, Step)
    return Trial(head, tuple(body))


def every_node(nodes: Nodes) -> Iterator[Node]:
    """The nodes, each after those inside it."""
    for node in nodes:
        for path in () if isinstance(node, Step) else paths(node):
            yield from every_node(path)
        yield node


def every_step(nodes: Nodes) -> Iterator[Step]:
    return (node for node in every_node(nodes) if isinstance(node, Step))


def with_steps(nodes: Nodes, change: Callable[[Step], Step]) -> Nodes:
    """The nodes with every step in them changed."""
    return tuple(
        change(node) if isinstance(node, Step) else with_paths(node, lambda path: with_steps(path, change))
        for node in nodes
    )


def with_exact_values(nodes: Nodes) -> Nodes:
    """The solution, with `keeps_exact` set on each step that a symbolic one depends on, so that 2/7 is not 0.2857."""
    needed: set[str] = set()
    feeding: set[int] = set()
    for step in reversed(list(every_step(nodes))):
        needed.update(*(item.exact_inputs() for item in step.items if item.is_symbolic or step.exact))
        if step.exact or (step.exact is None and any(item.finds() & needed for item in step.items)):
            feeding.add(id(step))
            needed.update(*(item.exact_inputs() for item in step.items))
    return with_steps(nodes, lambda step: replace(step, keeps_exact=id(step) in feeding)) if feeding else nodes


def total_marks(nodes: Nodes) -> Fraction:
    return sum((node.marks if isinstance(node, Step) else total_marks(paths(node)[0]) for node in nodes), Fraction(0))
