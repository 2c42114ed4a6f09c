"""Reading the givens that a user typed in place of random ones."""

from __future__ import annotations

from collections.abc import Mapping

from stepmark.compile.declare import parse_values
from stepmark.compile.model import Givens, Question
from stepmark.core.errors import BadInput, Faults, Place, quoted
from stepmark.maths.parser import parse_name
from stepmark.values.kinds import AnyValue
from stepmark.values.table import limit_names, typed_limits


def typed_givens(question: Question, typed: Mapping[str, object]) -> Givens:
    quantities = {given.name: given.quantity for given in question.givens} | dict(question.lists)
    faults, values = Faults(), dict[str, AnyValue]()
    for key, value in typed.items():
        with faults.catch(Place(context=f"{key}={value}")):
            name = key if "[" in key else parse_name(key)
            is_classes = name not in quantities and limit_names(name)[0] in question.lists
            if name not in quantities and not is_classes:
                known = quoted(given for given in quantities if "[" not in given) or "none"
                raise BadInput(f"`{name}` is not a given of `{question.id}`. It has {known}")
            if isinstance(value, str) and (is_classes or quantities[name].items):
                value = value.strip("[]").split(",")
            entries = value if isinstance(value, list | tuple) else [value]
            for own, texts in typed_limits(name, [str(entry).strip() for entry in entries], quantities).items():
                values |= parse_values(quantities[own], texts)
    faults.raise_errors()
    return values
