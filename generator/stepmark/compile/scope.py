"""The names that a formula or a text may use at one point of a question."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cached_property
from pathlib import Path

from stepmark.core.errors import BadInput, Faults, StepmarkError, quoted, suggest
from stepmark.files.yaml_reader import Cursor
from stepmark.maths.functions import free_in, in_family
from stepmark.maths.functions.columns import OF_CLASSES
from stepmark.maths.functions.structure import DOUBTFUL_CALL
from stepmark.maths.parser import CONSTANTS
from stepmark.maths.printer import plain
from stepmark.maths.tree import (
    COMPARISONS,
    EULER,
    IMAGINARY,
    IMAGINARY_J,
    Call,
    Expr,
    Name,
    Num,
    Op,
    Word,
    call,
    calls,
    children,
    factors,
    is_op,
    items_of,
    names,
    num,
    rebuilt,
    walk,
)
from stepmark.maths.units import DEGREE, NO_UNIT, RADIAN, System, Unit, parse_unit, working_unit
from stepmark.values.quantity import Quantity, Term, is_ice_point, term_of
from stepmark.values.table import Classes

# The units at which values go into one formula, in place of their working units.
Entry = Mapping[Term, Unit]
# So many characters on each side of a given are read for its meaning.
_NEARBY = 120


class AlreadyReported(StepmarkError):
    """Raised for a name whose definition has a fault. It holds none, since one at each use would bury the cause."""


@dataclass
class Wording:
    """A question's text, and what else tells the meaning of its values.

    `sizes` holds a typical number for each given, and `constants` those that never vary.
    `headings` holds each result's heading, and `totals` the results that add up temperatures on the way to a mean.
    `hundredfold` holds the results that are a ratio times 100.
    """

    text: str = ""
    sizes: dict[str, Decimal] = field(default_factory=dict)
    constants: dict[str, Decimal] = field(default_factory=dict)
    headings: dict[str, str] = field(default_factory=dict)
    totals: set[str] = field(default_factory=set)
    hundredfold: set[str] = field(default_factory=set)

    def around(self, name: str) -> tuple[str, str]:
        """The words before and after the place where the question first states a given."""
        found = re.search(r"\{\{-?\s*" + re.escape(name) + r"\b[^{}]*\}\}", self.text)
        if not found:
            return "", ""
        before, after = self.text[: found.start()][-_NEARBY:], self.text[found.end() :][:_NEARBY]
        return " ".join(before.split()), " ".join(after.split())


@dataclass
class Shared:
    """What all parts of one question add to as it compiles.

    A question that has temperatures is compiled twice. The first time, `differences` is None and its formulas are
    gathered in `with_temperatures`. From those come the `differences`, and the cause for each that is `undecided`.
    `claims` holds each given that is to be proved, with its conditions.
    `entries` holds the entry of the step that found each result.
    `drawing` holds the last drawer named and its values as written, for a later figure that only changes some.
    """

    path: Path | None
    wording: Wording = field(default_factory=Wording)
    differences: frozenset[str] | None = None
    undecided: Mapping[tuple[Op, ...], str] = field(default_factory=dict)
    with_temperatures: list[Formula] = field(default_factory=list)
    entries: dict[str, Entry] = field(default_factory=dict)
    faults: Faults = field(default_factory=Faults)
    forms: dict[tuple[str, Unit], dict[Unit, None]] = field(default_factory=dict)
    results: dict[str, Quantity] = field(default_factory=dict)
    to_find: frozenset[str] = frozenset()
    broken: set[str] = field(default_factory=set)
    # Whether the natural logarithm prints as log, and each `log(…)` that names no base.
    writes_log: bool = False
    bare_logs: dict[Expr, None] = field(default_factory=dict)
    incomplete: bool = False
    tags: int = 0
    temporaries: int = 0
    steps: int = 0
    claims: dict[str, tuple[Op, tuple[Expr, ...]]] = field(default_factory=dict)
    # The `exact` and `decimal` that hold for the step in hand: its own, or those of what it stands in.
    exact: bool | None = None
    decimal: bool | int = False
    # A given such as 5/8 or x^2 is a word, unless the question is exact or can only be read with it as mathematics.
    as_mathematics: bool = False
    has_doubtful_words: bool = False
    drawing: tuple[str, dict[str, tuple[object, Cursor]]] | None = None

    def takes_as_mathematics(self) -> bool:
        """Whether a given that could be a word is to be a number or a formula."""
        self.has_doubtful_words = True
        return self.as_mathematics


@dataclass
class Scope:
    shared: Shared
    system: System
    quantities: dict[str, Quantity] = field(default_factory=dict)
    entry: Entry = field(default_factory=dict)
    # Of tables: each column of classes, the number of rows of each given table, and the name of each column's total.
    classes: dict[str, Classes] = field(default_factory=dict)
    row_counts: dict[str, int] = field(default_factory=dict)
    totals: dict[object, str] = field(default_factory=dict)

    def fork(self) -> Scope:
        return replace(self, quantities=dict(self.quantities), totals=dict(self.totals))

    def __getitem__(self, name: str) -> Quantity:
        return self.quantities[name]

    def settled(self, quantity: Quantity) -> Quantity:
        """The quantity with its unit marked, if it is a difference of temperature."""
        if quantity.name in (self.shared.differences or ()):
            return replace(quantity, unit=quantity.unit.as_difference)
        return quantity

    def working(self, quantity: Quantity, *, empirical: bool = False) -> Unit:
        """The unit at which it goes into the formula in hand."""
        chosen = self.entry.get(term_of(quantity.symbol)) or quantity.use
        return chosen or (quantity.unit if empirical else working_unit(quantity.unit, self.system))

    def working_for_number(self, number: Num, uses: tuple[Unit, ...], *, empirical: bool = False) -> Unit:
        """The unit at which a number goes in. Beside a given with `use: h`, 2000 h has to go in as hours too."""
        unit = number.unit or NO_UNIT
        if number in self.entry or unit.is_angle:
            return self.entry.get(number, DEGREE if DEGREE in uses else RADIAN)
        alike = (
            use for use in uses if (use.dimension, use.turns, use.angle) == (unit.dimension, unit.turns, unit.angle)
        )
        return next(alike, unit if empirical else working_unit(unit, self.system))

    def add(self, quantity: Quantity) -> list[Quantity]:
        """Add a quantity, and return the single values that it stands for: its items if it is a list, else itself."""
        if quantity.name in self.quantities:
            raise BadInput(f"`{quantity.name}` already has a value. Give this one another name")
        quantity = self.settled(quantity)
        singles = [
            replace(quantity, name=item, items=(), shown=_indexed(quantity.shown, index))
            for index, item in enumerate(quantity.items, 1)
        ]
        self.quantities.update({added.name: added for added in (quantity, *singles)})
        return singles or [quantity]

    def find(self, name: str, *, hidden: bool = False) -> Quantity:
        quantity = self.quantities.get(name)
        base = name.partition("[")[0]
        if quantity is None:
            if base in self.shared.broken:
                raise AlreadyReported
            if base in self.quantities:
                size = len(self.quantities[base].items)
                cause = f"has items {base}[1] to {base}[{size}]" if size else "is not a list"
                raise BadInput(f"there is no `{name}`: `{base}` {cause}")
            if base in self.classes:
                raise BadInput(f"`{base}` holds classes. Use `mid({base})`, `lower({base})` or `upper({base})`")
            if base in self.shared.results:
                raise BadInput(f"`{name}` is found only in some cases or methods, or in different units in them")
            known = [other for other in self.quantities if "[" not in other]
            near = suggest(name, known) or suggest(name[0], known)
            raise BadInput(f"`{name}` is not a given or an earlier result.{near}")
        if quantity.hidden and not hidden:
            raise BadInput(f"`{name}` is hidden from the student, so a printed step or text cannot use it")
        return quantity

    def resolve(self, expr: Expr, *, hidden: bool = False) -> Expr:
        """Check every name, and give it its printed symbol."""
        if isinstance(expr, Name) and (item := self._item_of_roots(expr.id)):
            return self.resolve(item, hidden=hidden)
        if isinstance(expr, Name):
            return self.constant(expr) or self.find(expr.id, hidden=hidden).symbol
        if isinstance(expr, Op) and expr.op == "^" and EULER in (expr.left, self.constant(expr.left)):
            return call("exp", self.resolve(expr.right, hidden=hidden))
        if (meant := self._meant(expr)) is not expr:
            return self.resolve(meant, hidden=hidden)
        if calls(expr, "log") and len(expr.arguments) == 1:
            self.shared.bare_logs.setdefault(expr)
            return call("ln", self.resolve(expr.arguments[0], hidden=hidden))
        if calls(expr, *OF_CLASSES):
            return self.classes_in(expr).formula(expr.function)
        if self.totals and calls(expr, "sum", "mean") and (total := self._total(expr, hidden)):
            return total
        if isinstance(expr, Op) and expr.op in COMPARISONS:
            for subject, other in ((expr.left, expr.right), (expr.right, expr.left)):
                if self.is_word(subject) and not self.is_word(other):
                    assert isinstance(subject, Name)
                    word = other.id if isinstance(other, Name) else other.text if isinstance(other, Word) else ""
                    self.check_word(subject.id, word)
                    return Op(expr.op, subject, Word(word))
        return rebuilt(expr, lambda child: self.resolve(child, hidden=hidden))

    def classes_in(self, expr: Call) -> Classes:
        """The column that a call such as mid(C) takes."""
        column = expr.arguments[0]
        if not isinstance(column, Name) or column.id not in self.classes:
            raise BadInput(f"`{expr.function}` takes the name of a table's column of `classes`")
        return self.classes[column.id]

    def _total(self, expr: Call, hidden: bool) -> Expr | None:
        """A sum or a mean by way of the total that a working table has found for it."""
        added = self.resolve(expr.arguments[0], hidden=hidden)
        if len(expr.arguments) > 1 or not (name := self.totals.get(in_any_order(added))):
            return None
        rows = max(len(self[column].items) for column in names(added))
        return self[name].symbol if expr.function == "sum" else Op("/", self[name].symbol, num(rows))

    def _item_of_roots(self, name: str) -> Expr | None:
        """r[1] as an index, where the length of r depends on the numbers."""
        base, _, index = name.rstrip("]").partition("[")
        if index and base in self.quantities and self[base].structure == "list":
            return call("index", Name(base), num(int(index)))
        return None

    def _meant(self, expr: Expr) -> Expr:
        """The formula that is meant, where that depends on the names that the question has."""
        if calls(expr, DOUBTFUL_CALL):
            called, name = expr.arguments[0], plain(expr.arguments[1])
            if name in self.quantities:
                raise BadInput(
                    f"`{name}` is one of the question's values. For a product write `{name}*(…)`, "
                    f"and for SymPy's function, `sp.{name}(…)`"
                )
            return called
        if is_op(expr, "*", "/") and _converts_common_log(expr):
            raise BadInput("`log` is the natural logarithm, but 2.303 goes with the common one. Write `log10`")
        if calls(expr, "solve") and len(expr.arguments) == 1:
            letters = free_in(
                expr.arguments[0], lambda name: self[name].free if name in self.quantities else frozenset()
            )
            if len(letters) == len(items_of(expr.arguments[0])):
                unknowns = [Name(letter) for letter in sorted(letters)]
                return call("solve", *expr.arguments, call("list", *unknowns) if unknowns[1:] else unknowns[0])
        for name in set(names(expr)) - free_in(expr) if in_family(expr, "calculus") else ():
            if name not in self.quantities and name not in self.shared.broken and Name(name) in children(expr):
                assert isinstance(expr, Call)
                raise BadInput(f"`{name}` in `{expr.function}(…)` must be a name listed under `symbols`")
        return self._with_bracketed_unit(expr) if is_op(expr, "/") else expr

    def _with_bracketed_unit(self, quotient: Op) -> Expr:
        """1.005 kJ/(kg*K) as one number, unless all the names in the bracket are the question's own."""
        *before, number = _last_factor(quotient.left)
        below = _unit_text(quotient.right)
        if not (isinstance(number, Num) and number.unit and below) or set(names(quotient.right)) <= set(
            self.quantities
        ):
            return quotient
        try:
            amount = Num(number.number, parse_unit(f"{number.unit.text}/({below})"))
        except BadInput:
            return quotient
        return Op("*", before[0], amount) if before else amount

    def constant(self, expr: Expr) -> Expr | None:
        """The constant that a name such as E or I stands for, unless the question has its own value of that name."""
        if not isinstance(expr, Name) or expr.id in self.quantities or expr.id in self.shared.broken:
            return None
        constant = CONSTANTS.get(expr.id)
        # A question that goes on to find a current I has no imaginary I.
        return None if constant in (IMAGINARY, IMAGINARY_J) and expr.id in self.shared.to_find else constant

    def is_word(self, expr: Expr) -> bool:
        return isinstance(expr, Name) and expr.id in self.quantities and self[expr.id].kind == "word"

    def is_symbolic(self, expr: Expr) -> bool:
        """Whether it names a symbol, or a formula in one."""
        return any(self[name].kind in ("symbol", "expression") for name in names(expr))

    def check_word(self, name: str, word: str) -> None:
        if word not in self[name].words:
            raise BadInput(f"`{name}` is never `{word}`. It is {quoted(self[name].words, 'or')}")


@dataclass(frozen=True)
class Formula:
    """A comparison, or the equations that are solved together for `unknowns`, with their lists written out."""

    equations: tuple[Op, ...]
    scope: Scope
    unknowns: frozenset[str] = frozenset()
    empirical: bool = False

    def nodes(self) -> Iterator[Expr]:
        return (node for equation in self.equations for node in walk(equation))

    def leaves(self) -> Iterator[Name | Num]:
        return (node for node in self.nodes() if isinstance(node, Name | Num))

    def unit(self, value: Name | Term) -> Unit:
        """The unit that a name is declared in, or that a number is written with."""
        if isinstance(value, Num):
            return value.unit or NO_UNIT
        return self.scope[value.id if isinstance(value, Name) else value].unit

    def use(self, term: Term) -> Unit | None:
        """The unit that the author chose for it with `use`."""
        return self.scope[term].use if isinstance(term, str) else None

    @cached_property
    def units(self) -> Mapping[Term, Unit]:
        """The `unit` of each name and number, in the author's order."""
        return {term_of(leaf): self.unit(leaf) for leaf in self.leaves()}

    @cached_property
    def temperature_units(self) -> Mapping[Term, Unit]:
        """Those of its `units` that are °C or kelvins, leaving out the author's own 273."""
        return {
            term: unit
            for term, unit in self.units.items()
            if unit.is_temperature and (isinstance(term, str) or not is_ice_point(term))
        }

    def fixed_number(self, expr: Expr) -> Decimal | None:
        """The value of a number, or of a given that is the same for every student."""
        if isinstance(expr, Name):
            return self.scope.shared.wording.constants.get(expr.id)
        return expr.number if isinstance(expr, Num) else None

    def is_273(self, expr: Expr) -> bool:
        """Whether it is the ice point in kelvins, written out or held by a given."""
        if isinstance(expr, Name):
            return not self.unit(expr).is_celsius and is_ice_point(Num(self.fixed_number(expr) or Decimal(0)))
        return is_ice_point(expr)


def in_any_order(product: Expr) -> object:
    """A key that is the same for f*x and x*f."""
    return tuple(frozenset(Counter(side).items()) for side in factors(product))


def _converts_common_log(product: Expr) -> bool:
    """Whether it has both a `log` with no base and the 2.303 that turns a common logarithm into a natural one."""
    parts = [part for side in factors(product) for part in side]
    has_factor = any(isinstance(part, Num) and Decimal("2.3") <= part.number <= Decimal("2.303") for part in parts)
    return has_factor and any(calls(part, "log") and len(part.arguments) == 1 for part in parts)


def _last_factor(expr: Expr) -> tuple[Expr, ...]:
    """A product's last factor, after all that comes before it."""
    return (expr.left, expr.right) if is_op(expr, "*") else (expr,)


def _unit_text(expr: Expr) -> str:
    """A product of names and their whole powers as a unit is typed. Anything else gives no text."""
    if is_op(expr, "*") or (is_op(expr, "^") and isinstance(expr.right, Num)):
        sides = (
            _unit_text(expr.left),
            str(expr.right.number) if isinstance(expr.right, Num) and expr.op == "^" else _unit_text(expr.right),
        )
        return expr.op.join(sides) if all(sides) else ""
    return expr.id if isinstance(expr, Name) else ""


def item_names(name: str, length: int) -> tuple[str, ...]:
    return tuple(f"{name}[{index}]" for index in range(1, length + 1))


def _indexed(shown: Expr | None, index: int) -> Expr | None:
    def item(expr: Expr) -> Expr:
        return Name(f"{expr.id}[{index}]") if isinstance(expr, Name) else rebuilt(expr, item)

    return item(shown) if shown else None
