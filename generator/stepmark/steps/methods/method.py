"""What a built-in method has to supply: a plan for a step of the file, and the working for one student's numbers."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal

from stepmark.compile.program import Line, Page, Shown
from stepmark.compile.scope import Scope
from stepmark.maths.evaluate import Undefined
from stepmark.maths.function_row import Structure
from stepmark.maths.tree import Expr, Name, names
from stepmark.solve.restriction import Restriction
from stepmark.text.blocks import Block, Formula, Paragraph, Text
from stepmark.values.kinds import AnyValue
from stepmark.values.quantity import Quantity, Target

if TYPE_CHECKING:
    from stepmark.maths.algebra import Numbers
    from stepmark.steps.equations import EquationKeys


class DoesNotFit(Undefined):
    """The method cannot do this problem. The text completes "the step …", as in "has no product to differentiate"."""


@dataclass(frozen=True)
class Stage:
    """One part of a method's working. A step's marks are shared among the stages by their weights."""

    name: str
    weight: int = 1


@dataclass(frozen=True)
class Request:
    """A step as its author wrote it: the two sides of each equation, the names in `find`, its `by` and its `put`."""

    sides: tuple[tuple[Expr, Expr], ...]
    find: tuple[str, ...]
    by: str
    scope: Scope
    keys: EquationKeys
    put: tuple[Expr, Expr] | None = None

    @property
    def assignment(self) -> tuple[str, Expr] | None:
        """The name and the formula, if the step is the one equation `new name = formula`."""
        if len(self.sides) != 1:
            return None
        left, right = self.sides[0]
        if not isinstance(left, Name) or left.id in self.scope.quantities or left.id in names(right):
            return None
        return (left.id, right) if self.find in ((), (left.id,)) else None

    @property
    def has_units(self) -> bool:
        """Whether a name in the equations has a unit other than an angle's."""
        used = (self.scope.quantities.get(name) for pair in self.sides for side in pair for name in names(side))
        return any(quantity and quantity.unit.terms and not quantity.unit.is_angle for quantity in used)


@dataclass(frozen=True)
class Result:
    """Something that a method finds, by the end of its `stage`. The step's `unit` and `symbol` apply to it.

    An expression is in the symbols `free`, and a word is one of `words`. It prints as `shown` unless it has a `symbol`.
    """

    name: str
    kind: Literal["number", "expression", "word", "matrix", "complex"] = "number"
    free: frozenset[str] = frozenset()
    words: tuple[str, ...] = ()
    shown: Expr | None = None
    stage: int = -1
    shape: tuple[int, ...] = ()
    has_complex_entries: bool = False
    structure: Structure = ""


@dataclass(frozen=True)
class Plan:
    """How a method takes a step. Its `inputs` are formulas of the step, which reach it with a student's values in.

    With no `results`, the step is `name = formula`, and its result is declared and checked as that of any equation.
    That result prints as `shown` unless it has a `symbol`. `details` is whatever else the method's `work` should know.
    `hints` come after the inputs. They print only with their values in, so they may use hidden givens.
    """

    inputs: tuple[Expr, ...]
    results: tuple[Result, ...] = ()
    shown: Expr | None = None
    details: Any = None
    # Whether the earlier steps that it draws on keep exact forms, such as 3π, for it.
    takes_exact: bool = True
    hints: tuple[Expr, ...] = ()


@dataclass(frozen=True)
class Problem:
    """A step with one student's values. `written` are the plan's inputs by their names, and `inputs` by their values.

    `named` has the value of each name in them as a formula, and `operands` as formulas compute with it.
    `symbols` are the question's free symbols, and `numbers` says whether the values have decimals in them.
    `constant` is the constant of integration, if the result is an indefinite integral.
    """

    written: tuple[Expr, ...]
    inputs: tuple[Expr, ...]
    targets: tuple[Target, ...]
    by: str = ""
    details: Any = None
    symbols: tuple[Quantity, ...] = ()
    numbers: Numbers = "fractions"
    constant: Name | None = None
    named: Mapping[str, Expr] = field(default_factory=dict)
    operands: Mapping[str, Any] = field(default_factory=dict)
    # Whether the step is exact, and whether its stages have marks of their own.
    exact: bool = False
    staged: bool = False
    # The figures that this working keeps, if the method rounds a matrix or a complex result itself.
    figures: int = 0
    # A student's own values for the results of earlier stages, by name, for a method that goes on from them.
    carried: Mapping[str, Expr] = field(default_factory=dict)

    def symbol(self, result: int = 0) -> Name:
        """How one of the results prints."""
        return self.targets[result].quantity.symbol

    def stating(self, *parts: Expr, result: int = 0, lead: str = "") -> Line:
        """The line `symbol = part = part` that gives a result. A number's line ends in its printed value and unit."""
        target = self.targets[result]
        return Line((self.symbol(result), *parts), target if target.quantity.kind == "number" else None, lead)


@dataclass(frozen=True)
class Working:
    """What each stage prints, and the value of each result. A number is given as its exact formula, such as √3/2."""

    stages: Sequence[Sequence[Shown]]
    results: Sequence[AnyValue]
    # Whether the method has rounded on the way, so that no result is exact.
    rounded: bool = False
    # Where its one result holds, if that is a formula that is false elsewhere.
    restriction: Restriction | None = None


@dataclass(frozen=True)
class Sentence(Shown):
    """Words with formulas among them. The words bring their own spaces."""

    pieces: tuple[str | Expr, ...]

    def blocks(self, page: Page) -> Iterator[Block]:
        yield Paragraph(tuple(Text(piece) if isinstance(piece, str) else Formula(piece) for piece in self.pieces))


def sentence(*pieces: str | Expr) -> Sentence:
    return Sentence(pieces)


def line(*parts: Expr, lead: str = "", tag: str = "") -> Line:
    """The parts with = between them, after the words `lead` and before a `tag` such as (1)."""
    return Line(parts, None, lead, tag)


@dataclass(frozen=True)
class Method:
    """A built-in method. `name` and `aliases` are what `by` calls it.

    `plan` gives None for a step that is not of its form, which `form` then shows to the author.
    A `recognised` method is also offered each step that has no `by`.
    It is offered a step with `within`, `root` or `put` only if it `takes` that key.
    `work` raises `DoesNotFit`, or `Undefined` for a problem with no answer. It is called once for a variant.
    """

    name: str
    stages: tuple[Stage, ...]
    plan: Callable[[Request], Plan | None]
    work: Callable[[Problem], Working]
    form: str
    aliases: tuple[str, ...] = ()
    recognised: bool = False
    takes: tuple[str, ...] = ()
