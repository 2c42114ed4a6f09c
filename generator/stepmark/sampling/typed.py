"""Reading the givens that a user typed in place of random ones."""

from __future__ import annotations

from collections.abc import Mapping

from stepmark.compile.declare import parse_values
from stepmark.compile.model import Givens, Question
from stepmark.core.errors import BadInput, Faults, Place, quoted
from stepmark.maths.parser import parse_name
from stepmark.values.kinds import AnyValue


def typed_givens(question: Question, typed: Mapping[str, object]) -> Givens:
    quantities = {given.name: given.quantity for given in question.givens} | dict(question.lists)
    faults, values = Faults(), dict[str, AnyValue]()
    for key, value in typed.items():
        with faults.catch(Place(context=f"{key}={value}")):
            name = key if "[" in key else parse_name(key)
            if name not in quantities:
                known = quoted(given for given in quantities if "[" not in given) or "none"
                raise BadInput(f"`{name}` is not a given of `{question.id}`. It has {known}")
            if isinstance(value, str) and quantities[name].items:
                value = value.strip("[]").split(",")
            entries = value if isinstance(value, list | tuple) else [value]
            values |= parse_values(quantities[name], tuple(str(entry).strip() for entry in entries))
    faults.raise_errors()
    return values
