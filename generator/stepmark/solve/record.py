"""A variant as plain data, for `solve --json` and the manifest."""

from __future__ import annotations

from typing import Any

from stepmark.core.labels import letter
from stepmark.maths.numbers import json_number
from stepmark.solve.variant import Variant
from stepmark.values.kind import Stored
from stepmark.values.kinds import AnyValue, Printed, kind_of
from stepmark.values.quantity import Quantity

Record = dict[str, dict[str, Any]]


def _value(quantity: Quantity, value: AnyValue) -> Stored:
    return kind_of(value).stored(value, quantity)


def values_record(quantities: list[Quantity], printed: Printed) -> Record:
    """The value and unit of each quantity. The items of a list are gathered under its name."""
    record: Record = {}
    for quantity in quantities:
        name, bracket, _ = quantity.name.partition("[")
        value = _value(quantity, printed[quantity.name])
        entry = record.setdefault(name, {"value": [] if bracket else value, "unit": quantity.unit.text})
        if bracket:
            entry["value"].append(value)
    return record


def given_record(variant: Variant, *, hidden: bool = False) -> Record:
    """The givens that the student sees, or else the hidden ones."""
    givens = (given.quantity for given in variant.question.givens if given.name in variant.givens)
    return values_record([quantity for quantity in givens if quantity.hidden == hidden], variant.givens)


def answers_record(variant: Variant) -> Record:
    record: Record = {}
    for answer in variant.answers:
        quantity = answer.quantity
        record[quantity.name] = {"value": _value(quantity, answer.value), "unit": quantity.unit.text}
        if answer.accept:
            record[quantity.name]["accept"] = [json_number(end) for end in answer.accept]
    for index, option in enumerate(variant.options):
        if option.right:
            record["option"] = {"value": letter(index).upper(), "unit": ""}
    return record
