"""The named values of a question: givens, results and free symbols."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Literal

from stepmark.maths.formats import NumberFormat
from stepmark.maths.function_row import Structure
from stepmark.maths.printer import plain
from stepmark.maths.tree import Expr, Name, Num
from stepmark.maths.units import NO_UNIT, Unit

Interval = tuple[Decimal, Decimal]
# What may have a unit in a formula: a name, which for a list stands for all its items, or a number.
Term = str | Num


def term_of(leaf: Expr) -> Term:
    assert isinstance(leaf, Name | Num)
    return leaf.id.partition("[")[0] if isinstance(leaf, Name) else leaf


def term_text(term: Term) -> str:
    return term if isinstance(term, str) else plain(term)


def is_ice_point(expr: Expr) -> bool:
    """Whether it is the 273 or 273.15 with which an author converts a temperature, with or without its unit."""
    return isinstance(expr, Num) and 273 <= expr.number <= 273.2 and (not expr.unit or expr.unit.is_temperature)


@dataclass(frozen=True)
class Quantity:
    """A given, a result or a free symbol. A list has `items`, each a quantity named like m[1].

    `kind` says how formulas may use it. "number" stands for every kind of value that they calculate with.
    A value of a repetition is `carried_to` so many decimals, and is judged by those.
    """

    name: str
    unit: Unit = NO_UNIT
    kind: Literal["number", "word", "symbol", "expression", "matrix", "complex"] = "number"
    use: Unit | None = None
    shown: Expr | None = None
    items: tuple[str, ...] = ()
    words: tuple[str, ...] = ()
    free: frozenset[str] = frozenset()
    structure: Structure = ""
    discrete: bool = False
    indefinite: bool = False
    hidden: bool = False
    plausible: Interval | None = None
    # The rows and columns of a matrix.
    shape: tuple[int, ...] = ()
    has_complex_entries: bool = False
    # It is a row of AX = B, which the given data state as A and B.
    is_one_of_equations: bool = False
    # It is an angle from an axis, which a whole turn leaves the same.
    is_direction: bool = False
    carried_to: int | None = None
    format: NumberFormat | None = None
    # The question gives it no letter, so its own lines and its box print none.
    unnamed: bool = False

    @property
    def symbol(self) -> Name:
        return Name(self.name, self.shown)

    def key(self, unit: Unit) -> str:
        """Where its number in `unit` is kept while a variant is worked."""
        return self.name if unit == self.unit else f"{self.name}@{unit.text}"


@dataclass(frozen=True)
class Target:
    """A quantity that a formula gives in the unit `native`."""

    quantity: Quantity
    native: Unit = NO_UNIT
    figures: int = 0
    in_degrees: bool = False

    @cached_property
    def key(self) -> str:
        """Where the formula's own result is kept. It is the quantity's name unless that is in another unit."""
        return self.quantity.key(self.native)
