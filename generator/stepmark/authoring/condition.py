"""A condition as a lecturer types it: T₂ > T₁, or v ≤ 25 m/sec."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from stepmark.authoring.groupings import groupings
from stepmark.authoring.spellings import Speller
from stepmark.authoring.unknowns import Known, as_sentence, readable, scope_of, shown_names
from stepmark.compile.dimensions import check_condition
from stepmark.core import limits
from stepmark.core.errors import BadInput
from stepmark.maths.parser import parse
from stepmark.maths.source import source_text
from stepmark.maths.tree import names

_BETWEEN = re.compile(r"(<=|>=|=<|=>|==|!=|[≤≥≠<>=]|\band\b|\bor\b)")
_SIGNS = {"≤": "<=", "=<": "<=", "≥": ">=", "=>": ">=", "≠": "!=", "=": "=="}


@dataclass(frozen=True)
class Condition:
    """A condition as `require` holds it, or else the `fault`."""

    text: str
    fault: str = ""


def read_condition(typed: str, known: Sequence[Known]) -> Condition:
    if len(typed) > limits.FORMULA_CHARACTERS:
        return Condition("", f"The condition is longer than {limits.FORMULA_CHARACTERS} characters")
    known = readable(known)
    try:
        text = " ".join(typed.split())
        if not _is_as_in_a_file(text, known):
            pieces = enumerate(_BETWEEN.split(text))
            text = " ".join(_SIGNS.get(piece, piece) if index % 2 else _side(piece, known) for index, piece in pieces)
        scope = scope_of(known)
        check_condition(scope.resolve(parse(text)), scope)
    except BadInput as cause:
        return Condition("", as_sentence(cause))
    return Condition(text)


def _is_as_in_a_file(text: str, known: Sequence[Known]) -> bool:
    try:
        is_typed_plainly = text.isascii() and not re.search(r"(?<![<>=!])=(?!=)", text)
        return is_typed_plainly and set(names(parse(text))) <= {given.name for given in known}
    except BadInput:
        return False


def _side(typed: str, known: Sequence[Known]) -> str:
    if not typed.strip():
        raise BadInput("A condition compares two things, as T2 > T1 does")
    spelling = Speller(typed, {given.name: () for given in known}, ()).as_it_stands()
    if spelling.new:
        raise BadInput(f"No given or step has {shown_names(spelling.new)}")
    first, *others = groupings(spelling.tokens)
    if others:
        raise BadInput(f"`{typed.strip()}` can be read in more than one way. Add brackets")
    return source_text(first)
