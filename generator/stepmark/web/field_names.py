"""The names that the numerical form has for the keys of a file, for faults whose remedy names a key."""

from __future__ import annotations

import re
from dataclasses import replace

from stepmark.core.errors import Fault

_UNDER_MORE = {
    "use": "Goes into formulas in",
    "within": "The root lies between",
    "root": "Of two roots, take",
    "plausible": "Sensible results lie between",
    "empirical": "It is a rule of thumb",
    "exclude": "Values to leave out",
    "same_for_all": "Pick it once",
    "symbol": "Printed letter",
    "system": "Work this step in",
    "accept": "Accept an answer within",
}
_IN_WORDS = {"require": "“With other numbers”", "unit": "unit", "examples": "book’s answers"}
_KEY = re.compile(rf"`({'|'.join([*_UNDER_MORE, *_IN_WORDS])})(?:: ([^`]+))?`")


def with_field_names(fault: Fault) -> Fault:
    """The fault with each key that it names called by its field. A form shows no line numbers either."""
    return replace(fault, message=re.sub(r" \(line \d+\)$", "", _KEY.sub(_field, fault.message)))


def _field(found: re.Match[str]) -> str:
    key, value = found[1], (found[2] or "").strip("[]'")
    if key in _IN_WORDS:
        return f"the {_IN_WORDS[key]} `{value}`" if value else _IN_WORDS[key]
    return f"“{_UNDER_MORE[key]}{'' if value in ('', 'true') else f': {value}'}” (under ⋯)"
