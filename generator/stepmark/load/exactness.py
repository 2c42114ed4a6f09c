"""The keys by which a question or a step asks for exact values."""

from __future__ import annotations

from typing import Annotated, Any

from pydantic import PlainValidator

from stepmark.load.spec import Flag, Spec

NEEDS_EXACT = "`decimal` prints a decimal beside an exact result, so it goes with `exact: true`"
_MOST_PLACES = 12


def _decimal(value: Any) -> bool | int:
    word = str(value).lower()
    if word in ("true", "yes", "false", "no"):
        return word in ("true", "yes")
    if not (word.isascii() and word.isdecimal() and len(word) < 3 and 1 <= int(word) <= _MOST_PLACES):
        raise ValueError(f"should be true, or a number of decimal places from 1 to {_MOST_PLACES}, not {value}")
    return int(word)


class ExactKeys(Spec):
    exact: Flag | None = None
    """Keep fractions, surds, π and logarithms in the results, and do not round them."""
    decimal: Annotated[bool | int, PlainValidator(_decimal, json_schema_input_type=bool | int)] | None = None
    """Print a decimal beside each exact result: `true`, or the number of its places."""
