"""A compiled question."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from math import prod
from pathlib import Path

from stepmark.compile.program import Compute, Node, Sizes, Sketch
from stepmark.compile.quantity import Quantity
from stepmark.errors import Fault, Place
from stepmark.maths.numbers import is_multiple
from stepmark.maths.tree import Expr
from stepmark.maths.units import Unit
from stepmark.prose.text import Prose

# What a variant starts from: a number or word for each given, and for each item of a list, such as m[1].
Givens = Mapping[str, Decimal | str]


@dataclass(frozen=True)
class Range:
    """Evenly spaced values, not written out: a range may hold millions."""

    low: Decimal
    step: Decimal
    size: int

    def __len__(self) -> int:
        return self.size

    def __getitem__(self, index: int) -> Decimal:
        value = self.low + self.step * range(self.size)[index]
        return Decimal(f"{value.normalize():f}")

    def __contains__(self, value: object) -> bool:
        if not isinstance(value, Decimal):
            return False
        return 0 <= (value - self.low) / self.step < self.size and is_multiple(value - self.low, self.step)


Values = Range | tuple[Decimal | str, ...]


@dataclass(frozen=True)
class Drawn:
    values: Values


@dataclass(frozen=True)
class Derived:
    """Worked out from earlier givens. For a symbolic given, `expr` keeps its free symbols."""

    expr: Expr
    sizes: Sizes | None = None


@dataclass(frozen=True)
class Paired:
    by: str
    values: Mapping[Decimal | str, Decimal | str]


@dataclass(frozen=True)
class Remainder:
    """The last item of a list with a fixed sum. It must still be one of its own `values`."""

    total: Decimal
    others: tuple[str, ...]
    values: Values


@dataclass(frozen=True)
class Given:
    place: Place
    quantity: Quantity
    source: Drawn | Derived | Paired | Remainder
    implied: bool = False

    @cached_property
    def name(self) -> str:
        return self.quantity.name


@dataclass(frozen=True)
class Requirement:
    place: Place
    text: str
    condition: Expr
    names: frozenset[str]


@dataclass(frozen=True)
class Answer:
    """`tolerance` is the author's own: a share of the value if `relative`, else an amount in its unit."""

    quantity: Quantity
    tolerance: Decimal | None = None
    relative: bool = False


@dataclass(frozen=True)
class Mistake:
    """Each of `changes` replaces a value as soon as that value is known."""

    place: Place
    name: str
    changes: tuple[Compute, ...]


@dataclass(frozen=True)
class Options:
    """Worded options, the right one first; or the `answer` whose mistakes give the wrong ones."""

    worded: tuple[Prose, ...] = ()
    fixed_order: tuple[int, ...] = ()
    answer: Quantity | None = None


@dataclass(frozen=True)
class Example:
    place: Place
    given: Givens
    expect: tuple[tuple[Place, str, Decimal | str | Expr], ...]


@dataclass(frozen=True)
class Tags:
    """What a bank knows of a question without compiling it."""

    id: str
    subject: str
    topic: str
    bloom: str
    marks: Fraction
    also_for: tuple[Fraction, ...]
    family: str
    kind: str
    text: str
    path: Path | None
    numerical: bool = False


@dataclass(frozen=True, eq=False)
class Question:
    """`forms` lists the other units in which later steps need each quantity, by its name and own unit."""

    tags: Tags
    place: Place
    marks: Fraction
    text: Prose
    figure: Sketch | None
    givens: tuple[Given, ...]
    lists: Mapping[str, Quantity]
    nodes: tuple[Node, ...]
    forms: Mapping[tuple[str, Unit], tuple[Unit, ...]]
    requirements: tuple[Requirement, ...]
    answers: tuple[Answer, ...]
    mistakes: tuple[Mistake, ...]
    options: Options | None
    note: Prose | None
    examples: tuple[Example, ...]
    warnings: tuple[Fault, ...]

    @property
    def id(self) -> str:
        return self.tags.id

    @cached_property
    def axes(self) -> Mapping[str, Values]:
        """The values of each given that is drawn freely."""
        return {given.name: given.source.values for given in self.givens if isinstance(given.source, Drawn)}

    @cached_property
    def converted(self) -> frozenset[str]:
        """The names that have `forms`."""
        return frozenset(name for name, _ in self.forms)

    @cached_property
    def combinations(self) -> int:
        return prod(len(values) for values in self.axes.values())
