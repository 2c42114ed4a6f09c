"""A compiled question."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from functools import cached_property, lru_cache
from math import prod
from pathlib import Path

from stepmark.compile.matching import Matching
from stepmark.compile.program import Compute, Node, Sizes, Sketch
from stepmark.core.errors import Fault, Place
from stepmark.maths.numbers import (
    Numeral,
    decimals,
    in_full,
    is_multiple,
    is_scientific,
    power_of,
    shifted,
    with_decimals,
)
from stepmark.maths.tree import Expr
from stepmark.maths.units import Unit
from stepmark.text.prose import Prose
from stepmark.values.kinds import AnyValue
from stepmark.values.quantity import Quantity

# What a variant starts from: a value for each given, and for each item of a list, such as m[1].
Givens = Mapping[str, AnyValue]


@dataclass(frozen=True, eq=False)
class Range:
    """Evenly spaced values, not written out: a range may hold millions. They print as its ends were written."""

    low: Decimal
    step: Decimal
    size: int
    high: Decimal | None = None

    def __len__(self) -> int:
        return self.size

    def __getitem__(self, index: int) -> Decimal:
        return _range_value(self, range(self.size)[index])

    @cached_property
    def notation(self) -> tuple[int | None, int]:
        """The power of ten, None if each value takes its own, and the least number of decimals before it.

        [0.15, 0.35] gives 0.20, but [1.5, 5] gives 2. A zero that the author wrote last is always kept.
        """
        first = self.low or self.step
        power, high = power_of(first), self.high
        if high is None:
            last = shifted(self.low + self.step * (self.size - 1), -power)
            high = Numeral(shifted(with_decimals(last, 0), power), power)
        own_powers = is_scientific(first) and high.adjusted() != power and (power % 3 or power_of(high) != power)
        low, step, high = (shifted(number, -power_of(number)) for number in (self.low, self.step, high))
        with_zero = [number for number in (low, step, high) if number.as_tuple().digits[-1] == 0]
        places = max([decimals(low) if decimals(high) else 0, *map(decimals, with_zero)])
        return None if own_powers else power, places

    def __contains__(self, value: object) -> bool:
        if not isinstance(value, Decimal):
            return False
        return 0 <= (value - self.low) / self.step < self.size and is_multiple(value - self.low, self.step)


@lru_cache(maxsize=8192)
def _range_value(values: Range, index: int) -> Decimal:
    value, (power, places) = values.low + values.step * index, values.notation
    if power is None or not value:
        power = value.adjusted() if value else 0
    number = shifted(with_decimals(shifted(value, -power), places), power)
    return Numeral(number, power) if power else in_full(number)


Values = Range | tuple[AnyValue, ...]


@dataclass(frozen=True)
class Drawn:
    values: Values


@dataclass(frozen=True)
class Derived:
    """A given that is worked out from earlier ones. For a symbolic given, `expr` keeps its free symbols.

    In an `exact` question it keeps its fractions and surds. One that `works_calculus` prints no sign of it.
    """

    expr: Expr
    sizes: Sizes | None = None
    exact: bool = False
    works_calculus: bool = False


@dataclass(frozen=True)
class Picked:
    """One of several formulas: the one that goes with the value of an earlier given."""

    by: str
    formulas: Mapping[AnyValue, Derived]


@dataclass(frozen=True)
class Claimed(Derived):
    """An equation to be proved, which keeps its author's form, and the conditions `where` it holds."""

    where: tuple[Expr, ...] = ()


@dataclass(frozen=True)
class Paired:
    by: str
    values: Mapping[AnyValue, AnyValue]


@dataclass(frozen=True)
class Remainder:
    """The last item of a list with a fixed sum. It must still be one of its own `values`."""

    total: Decimal
    others: tuple[str, ...]
    values: Values


Source = Drawn | Derived | Paired | Picked | Remainder


@dataclass(frozen=True)
class Given:
    """One given value. The key states it among the given data if it is `listed`."""

    place: Place
    quantity: Quantity
    source: Source
    implied: bool = False
    listed: bool = field(default=True, kw_only=True)
    # The last item of a list says whether the list's items are all different, and whether they rise.
    distinct: bool = False
    ascending: bool = False
    same_for_all: bool = False

    @cached_property
    def name(self) -> str:
        return self.quantity.name

    @cached_property
    def takes_decimals(self) -> bool:
        """Whether some student's value may have decimals, so that a whole one is whole only by chance."""
        source = self.source
        if isinstance(source, Picked):
            return False
        if isinstance(source, Derived):
            return bool(
                source.sizes and not all(map(is_multiple, (source.sizes.multiple or Decimal(1), *source.sizes.listed)))
            )
        values = source.values.values() if isinstance(source, Paired) else source.values
        numbers = (values.low, values.step) if isinstance(values, Range) else values
        return any(isinstance(number, Decimal) and not is_multiple(number) for number in numbers)


@dataclass(frozen=True)
class GivenColumn:
    """A column of given data: one list, or the two that hold the limits of classes."""

    head: Prose | None
    lists: tuple[Quantity, ...]


@dataclass(frozen=True)
class GivenTable:
    """A table of data in the question. Its values run across the page, unless `down`."""

    name: str
    columns: tuple[GivenColumn, ...]
    down: bool = False


@dataclass(frozen=True)
class Requirement:
    place: Place
    text: str
    condition: Expr
    names: frozenset[str]


@dataclass(frozen=True)
class Answer:
    """A final answer. `tolerance` is the author's own: a share of the value if `relative`, else in its unit."""

    quantity: Quantity
    tolerance: Decimal | None = None
    relative: bool = False


@dataclass(frozen=True)
class Mistake:
    """A slip that the author names. Each of `changes` replaces a value as soon as that value is known."""

    place: Place
    name: str
    changes: tuple[Compute, ...]


@dataclass(frozen=True)
class Options:
    """Worded options, the right one first; or the `answer` whose mistakes give the wrong ones.

    Without `right_known`, none of the worded options is marked as right.
    """

    worded: tuple[Prose, ...] = ()
    fixed_order: tuple[int, ...] = ()
    answer: Quantity | None = None
    right_known: bool = True


@dataclass(frozen=True)
class Example:
    """`slack` has how far a result may be from what is expected, where the author has said so."""

    place: Place
    given: Givens
    expect: tuple[tuple[Place, str, AnyValue], ...]
    slack: Mapping[str, Decimal]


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
    courses: tuple[str, ...] = ()
    unit: int = 0
    outcomes: tuple[str, ...] = ()
    keep_apart: tuple[str, ...] = ()
    # Whether it is worked from numbers that differ between the students of one exam.
    varies: bool = False
    no_answer: bool = False
    unproved: bool = False
    # Whether its wording lacks a formula, a figure or a sign, so that no paper may have it.
    incomplete: bool = False


@dataclass(frozen=True, eq=False)
class Question:
    """A compiled question. `forms` lists the other units in which steps need each quantity, by its name and unit."""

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
    given_tables: tuple[GivenTable, ...] = field(default=(), kw_only=True)
    given_data: bool | None = None
    matching: Matching | None = None
    writes_log: bool = False

    @property
    def is_objective(self) -> bool:
        """Whether it has pairs or blanks, each of which is one of its answers and has its own marks."""
        return bool(self.matching or self.text.has_blanks)

    @property
    def id(self) -> str:
        return self.tags.id

    @cached_property
    def axes(self) -> Mapping[str, Values]:
        """The values of each given that is drawn freely."""
        return {given.name: given.source.values for given in self.givens if isinstance(given.source, Drawn)}

    @cached_property
    def named_givens(self) -> Mapping[str, Given]:
        return {given.name: given for given in self.givens}

    @cached_property
    def converted(self) -> frozenset[str]:
        """The names that have `forms`."""
        return frozenset(name for name, _ in self.forms)

    @cached_property
    def same_for_all(self) -> tuple[str, ...]:
        """The names of the givens that are drawn once for an exam."""
        return tuple(name for name in self.axes if self.named_givens[name].same_for_all)

    @cached_property
    def combinations_in_an_exam(self) -> int:
        return prod(len(values) for name, values in self.axes.items() if name not in self.same_for_all)

    @cached_property
    def combinations(self) -> int:
        return prod(len(values) for values in self.axes.values())
