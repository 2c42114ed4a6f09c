"""Solving again from givens that were recorded."""

from __future__ import annotations

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from stepmark.compile.model import Drawn, Given, Givens, Paired, Question, Range
from stepmark.core.errors import BadInput
from stepmark.maths.closed_form import exact_value
from stepmark.maths.exact_number import ExactNumber
from stepmark.maths.handwriting import readings
from stepmark.maths.numbers import exact
from stepmark.maths.tree import items_of, names
from stepmark.maths.units import convert, parse_unit
from stepmark.values.kinds import WORDS, AnyValue, kind_typed


def recorded_givens(question: Question, *records: Mapping[str, Mapping[str, Any]]) -> Givens:
    """The inverse of `given_record`. Names that the question no longer has are left out."""
    entries = {name: entry for record in records for name, entry in record.items()}
    givens: dict[str, AnyValue] = {}
    for given in question.givens:
        name, _, index = given.name.rstrip("]").partition("[")
        if name not in entries:
            continue
        value = entries[name]["value"]
        if isinstance(value, list) != bool(index) or (index and int(index) > len(value)):
            continue
        value = value[int(index) - 1] if index else value
        if (form := recorded_form(entries[name], int(index or 0))) is not None:
            same = parse_unit(entries[name]["unit"]) == given.quantity.unit
            if same and given.quantity.kind == "number":
                givens[given.name] = form
                continue
        if isinstance(value, str):
            if (restored := kind_typed(value, given.quantity, WORDS).restored(value, given.quantity)) is not None:
                givens[given.name] = restored
        elif given.quantity.free:  # It has become a formula since, and is worked out again.
            continue
        elif (unit := parse_unit(entries[name]["unit"])).dimension == given.quantity.unit.dimension:
            same = unit == given.quantity.unit
            number = Decimal(repr(value)) if same else exact(convert(value, unit, given.quantity.unit))
            givens[given.name] = _as_written(given, number)
    return givens


def recorded_form(entry: Mapping[str, Any], index: int = 0) -> ExactNumber | None:
    """The fraction or surd that an entry of a record holds, or that its item of this `index`, from 1, does."""
    if not isinstance(text := entry.get("sympy"), str):
        return None
    try:
        items = items_of(readings(text)[0])
    except BadInput:
        return None
    formula = items[max(index, 1) - 1] if index <= len(items) else None
    number = exact_value(formula) if formula and not names(formula) else None
    return number if isinstance(number, ExactNumber) else None


def _as_written(given: Given, number: Decimal) -> Decimal:
    """The number as its author spelt it, since JSON turns 0.20 into 0.2."""
    source = given.source
    listed = (
        source.values.values() if isinstance(source, Paired) else source.values if isinstance(source, Drawn) else ()
    )
    written = listed if not isinstance(listed, Range) else ()
    return next((spelt for spelt in written if isinstance(spelt, Decimal) and spelt == number), number)
