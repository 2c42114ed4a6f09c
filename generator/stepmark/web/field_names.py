"""A fault of a question file as it is said under a form's field.

A message marks each key that it names with backticks. A form shows no keys, so it prints the field's label for one.
"""

from __future__ import annotations

from dataclasses import replace

from stepmark.core.errors import Fault, Place
from stepmark.web.wording import fault_text, sentence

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


def under_field(fault: Fault) -> str:
    """The fault as a sentence under its field, which stands for its place and for a key that opens it."""
    own_key = next((part for part in reversed(fault.place.trail) if isinstance(part, str)), None)
    pieces = fault_text(replace(fault, place=Place())).split("`")
    if pieces[2:] and pieces[1] == own_key and (not pieces[0] or pieces[0].startswith("Item ")):
        rest = pieces[2]
        pieces[:3] = [rest.removeprefix(": ") if rest.startswith(": ") else f"this{rest}"]
    return sentence("".join(_label(piece) if index % 2 else piece for index, piece in enumerate(pieces)))


def _label(quoted: str) -> str:
    """What a form calls a key, or a key with its value. Anything else stays in its backticks."""
    key, _, value = quoted.partition(": ")
    value = value.strip("[]'")
    if key in _IN_WORDS:
        return f"the {_IN_WORDS[key]} `{value}`" if value else _IN_WORDS[key]
    if key in _UNDER_MORE:
        return f"“{_UNDER_MORE[key]}{'' if value in ('', 'true') else f': {value}'}” (under ⋯)"
    return f"`{quoted}`"
