"""The values of lists as the cells of a table. Their unit stands in the heading."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal

from stepmark.text.blocks import Formula, Inlines, Text
from stepmark.values.kinds import AnyValue, Printed, kind_of
from stepmark.values.quantity import Quantity
from stepmark.values.table import class_text


def with_unit(head: Inlines, quantity: Quantity) -> Inlines:
    return (*head, Text(f" ({quantity.unit})")) if quantity.unit.terms else head


def cell(value: AnyValue) -> Inlines:
    kind = kind_of(value)
    return (Text(kind.text(value)),) if kind.in_words else (Formula(kind.shown(value)),)


def column_cells(lists: Sequence[Quantity], printed: Printed) -> list[Inlines]:
    """The cells of one list, or of two that are the ends of classes."""
    cells: list[Inlines] = []
    for names in zip(*(values.items for values in lists), strict=True):
        first, last = printed[names[0]], printed[names[-1]]
        if len(names) > 1 and isinstance(first, Decimal) and isinstance(last, Decimal):
            cells.append((Text(class_text(first, last)),))
        else:
            cells.append(cell(first))
    return cells
