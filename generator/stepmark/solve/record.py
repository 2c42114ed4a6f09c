"""A variant as plain data, for `solve --json` and the manifest."""

from __future__ import annotations

from decimal import Decimal
from typing import Any

from stepmark.core.labels import letter
from stepmark.maths.exact_number import ExactNumber
from stepmark.maths.numbers import json_number
from stepmark.maths.sympy_text import sympy_text
from stepmark.solve.exact_results import has_exact_step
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
    for name, entry in record.items():
        items = [quantity for quantity in quantities if quantity.name.partition("[")[0] == name]
        if any(isinstance(printed[item.name], ExactNumber) for item in items):
            texts = [kind_of(printed[item.name]).sympy(printed[item.name], item) for item in items]
            entry["sympy"] = f"[{', '.join(texts)}]" if isinstance(entry["value"], list) else texts[0]
    return record


def given_record(variant: Variant, *, hidden: bool = False) -> Record:
    """The givens that the student sees, or else the hidden ones."""
    givens = (given.quantity for given in variant.question.givens if given.name in variant.givens)
    return values_record([quantity for quantity in givens if quantity.hidden == hidden], variant.givens)


def answers_record(variant: Variant) -> Record:
    """Each answer's value, unit and accepted range. A fraction or a surd has its exact form too, as `sympy`."""
    record: Record = {}
    for answer in variant.answers:
        quantity = answer.quantity
        record[quantity.name] = {"value": _value(quantity, answer.value), "unit": quantity.unit.text}
        if isinstance(answer.value, ExactNumber):
            record[quantity.name]["sympy"] = kind_of(answer.value).sympy(answer.value, quantity)
        if answer.accept:
            record[quantity.name]["accept"] = [json_number(end) for end in answer.accept]
    for index, option in enumerate(variant.options):
        if option.right:
            record["option"] = {"value": letter(index).upper(), "unit": ""}
    return record


def answers_with_sympy(variant: Variant) -> Record:
    """The answers for other programs: with `sympy` for every one of an exact question, and for every symbolic one."""
    record, exact = answers_record(variant), has_exact_step(variant.question)
    for answer in variant.answers:
        kind, entry = kind_of(answer.value), record[answer.quantity.name]
        if answer.form:
            entry["sympy"] = sympy_text(answer.form)
        elif exact or not (kind.in_words or isinstance(answer.value, Decimal)):
            entry["sympy"] = kind.sympy(answer.value, answer.quantity)
    return record
