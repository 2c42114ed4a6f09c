"""Givens and results as they print in a key, each in every unit that the working needs."""

from __future__ import annotations

from collections.abc import Iterable
from decimal import Decimal
from functools import reduce

from stepmark.maths.tree import Expr, Op, Value
from stepmark.maths.units import Unit
from stepmark.solve.variant import Variant
from stepmark.text.blocks import Formula, Inline, Inlines, Text
from stepmark.values.kinds import Printed, kind_of
from stepmark.values.quantity import Quantity


def value_chain(variant: Variant, quantity: Quantity, printed: Printed, first: Unit | None = None) -> list[Expr]:
    """The value in each unit that it is printed in: 600 mm, 0.6 m."""
    value = printed[quantity.name]
    if not isinstance(value, Decimal):
        return [kind_of(value).shown(value, quantity.unit)]
    if quantity.name not in variant.question.converted and (not first or first == quantity.unit):
        return [Value(value, first or quantity.unit)]
    forms = variant.question.forms.get((quantity.name, quantity.unit), ())
    units = dict.fromkeys((first or quantity.unit, quantity.unit, *forms))
    numbers = ((printed[quantity.key(unit)], unit) for unit in units)
    return [Value(number, unit) for number, unit in numbers if isinstance(number, Decimal)]


def spoken(name: str) -> str:
    return name.replace("_", " ").replace("[", " ").rstrip("]")


def value_list(variant: Variant, quantities: Iterable[Quantity], printed: Printed) -> Inlines:
    """The values in a line, as in d = 600 mm = 0.6 m; N = 200 rpm; drive: open"""
    inlines: list[Inline] = []
    for quantity in quantities:
        if (kind := kind_of(value := printed[quantity.name])).in_words:
            inlines += (Text(";\u2003"), Text(f"{spoken(quantity.name)}: {kind.text(value)}"))
        else:
            parts = (quantity.symbol, *value_chain(variant, quantity, printed))
            inlines += (Text(";\u2003"), Formula(reduce(lambda left, right: Op("=", left, right), parts)))
    return tuple(inlines[1:])
