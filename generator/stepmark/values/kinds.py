"""The list of the kinds of value, and finding the kind of a value, a result or a text."""

from __future__ import annotations

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from stepmark.core.errors import BadInput
from stepmark.maths.linear.values import ComplexValue, MatrixValue
from stepmark.maths.tree import Expr
from stepmark.values.complex import ComplexKind
from stepmark.values.formula import FormulaKind
from stepmark.values.kind import Kind
from stepmark.values.matrix import MatrixKind
from stepmark.values.number import NumberKind
from stepmark.values.quantity import Quantity
from stepmark.values.word import WordKind

NUMBERS, WORDS = NumberKind(), WordKind()
KINDS: list[Kind[Any]] = [NUMBERS, WORDS, FormulaKind(), MatrixKind(), ComplexKind()]
AnyValue = Decimal | str | Expr | MatrixValue | ComplexValue
# Values by name.
Printed = Mapping[str, AnyValue]


def kind_of(value: AnyValue) -> Kind[Any]:
    for kind in KINDS:
        if isinstance(value, kind.holds):
            return kind
    raise TypeError(f"no kind of value holds a {type(value).__name__}")


def kind_typed(text: str, quantity: Quantity, otherwise: Kind[Any] = NUMBERS) -> Kind[Any]:
    """The kind to read a text as. Of the kinds that are compiled as numbers, the text's spelling chooses one."""
    kinds = (kind for kind in KINDS if kind.compiled_as == quantity.kind)
    return next((kind for kind in kinds if quantity.kind != "number" or kind.recognises(text)), otherwise)


def other_result(result: object, quantity: Quantity, figures: int) -> AnyValue | None:
    """What a formula gave, rounded by its kind. None if it is a number."""
    for kind in KINDS:
        if isinstance(result, kind.operands):
            if quantity.unit.terms:
                raise BadInput(f"`{quantity.name}` is {kind.noun}, which cannot have a unit")
            return kind.rounded(result, figures)
    return None


def operand(value: AnyValue) -> Any:
    """What formulas compute with in the value's place."""
    return kind_of(value).operand(value)


def passes_for(value: AnyValue, right: AnyValue | None) -> bool:
    """Whether the value is of the right one's kind, and the same by that kind's rule."""
    kind = kind_of(value)
    return isinstance(right, kind.holds) and kind.same(value, right)
