"""What every kind of value says about itself."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from types import UnionType
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from stepmark.maths.printer import plain
from stepmark.maths.sympy_text import sympy_text
from stepmark.maths.tree import Expr
from stepmark.maths.units import Unit
from stepmark.values.quantity import Quantity

if TYPE_CHECKING:
    from stepmark.values.kinds import AnyValue

V = TypeVar("V", bound="AnyValue")
# A value in JSON. A list there is a list of givens, so a value with parts is stored as text.
Stored = int | float | str


@dataclass(frozen=True)
class Written:
    """A student's value, in the quantity's unit. It was typed with none if `bare`, and in another if `converted`.

    `others` are the less likely ways to read what was typed, as 1/(2x) is for 1/2x. `remarks` go to the examiner.
    A value that was restated in the key's signs or angles keeps what was `typed`, and may point the `wrong_way`.
    """

    quantity: Quantity
    value: AnyValue
    bare: bool = False
    converted: bool = False
    others: tuple[AnyValue, ...] = ()
    remarks: tuple[str, ...] = ()
    typed: str = ""
    wrong_way: bool = False


class Kind(ABC, Generic[V]):
    """One kind of value. Its values are hashable, and two variants are the same if their givens are equal."""

    # The class of its values, and what a sentence calls one: "a quiz cannot mark a formula".
    holds: type | UnionType
    noun: str
    # The `Quantity.kind` that has such values. Whatever formulas calculate with is compiled as a number.
    compiled_as = "number"
    # A formula's result is of this kind if it has one of these classes.
    operands: tuple[type, ...] = ()
    # Whether it prints as "Drive: open", and not as an equation.
    in_words = False
    # Whether neighbours are given numbers for which such answers differ.
    differs_for_neighbours = True

    def recognises(self, text: str) -> bool:
        """Whether the text is a value of this kind, where a number or a word might stand."""
        return False

    @abstractmethod
    def read(self, text: str, quantity: Quantity) -> V:
        """The value that an author typed. Raises BadInput."""

    def read_written(self, text: str, quantity: Quantity) -> Written:
        """The value that a student wrote, as the examiner typed it. Raises BadInput."""
        return Written(quantity, self.read(text, quantity))

    def operand(self, value: V) -> Any:
        """What formulas compute with in its place."""
        return value

    def rounded(self, result: Any, figures: int) -> AnyValue:
        """The value that is printed and carried on for a result, which is one of `operands`."""
        raise NotImplementedError(f"{self.noun} has `operands`, so it must say how they are rounded")

    def same(self, value: V, right: V) -> bool:
        """Whether the value passes for the right one."""
        return value == right

    def earns_marks(self, value: V, right: V) -> bool:
        """Whether a student's value is to be marked right."""
        return self.same(value, right)

    def hints(self, value: V, right: V) -> list[str]:
        """What the examiner may be told of how a wrong value differs from the right one."""
        return []

    @abstractmethod
    def shown(self, value: V, unit: Unit | None = None) -> Expr:
        """The value as a formula, for a question's text or a line of working. Every format prints from this."""

    def final(self, value: V, quantity: Quantity) -> Expr:
        """The value as a final answer."""
        return self.shown(value, quantity.unit)

    def text(self, value: V, unit: Unit | None = None) -> str:
        """The value in plain text, for a message or a cell."""
        return plain(self.shown(value, unit))

    def sympy(self, value: V, quantity: Quantity) -> str:
        """Text that `sympy.sympify` reads back to the value, in the quantity's unit."""
        return sympy_text(self.final(value, quantity))

    @abstractmethod
    def stored(self, value: V, quantity: Quantity) -> Stored:
        """The value for JSON and the manifest. Text is read back by `recognises` and `restored`."""

    def restored(self, text: str, quantity: Quantity) -> V | None:
        """The value that was stored as this text. None if it is worked out again instead."""
        return self.read(text, quantity)
