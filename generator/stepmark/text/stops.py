"""Keeping punctuation on the line of the maths that it touches."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from stepmark.text.blocks import Formula, Inline, Math, Text

_OPENING, _CLOSING = re.compile(r"[(\[“‘]*$"), re.compile(r"[,;:.?!)\]”’]*")


@dataclass(frozen=True)
class Punctuated:
    """Maths with the brackets and stops that touch it. Browsers and word processors would break the line between."""

    before: str
    tex: str
    after: str


def with_punctuation(inlines: Iterable[Inline]) -> Iterator[Inline | Punctuated]:
    """The inlines, with each piece of maths joined to any punctuation that touches it."""
    pieces: list[Inline | Punctuated] = list(inlines)
    for index, piece in enumerate(pieces):
        if not isinstance(piece, Math | Formula):
            continue
        before = after = ""
        if index and isinstance(left := pieces[index - 1], Text) and (found := _OPENING.search(left.text)):
            before, pieces[index - 1] = found[0], Text(left.text[: found.start()])
        if (
            pieces[index + 1 :]
            and isinstance(right := pieces[index + 1], Text)
            and (found := _CLOSING.match(right.text))
        ):
            after, pieces[index + 1] = found[0], Text(right.text[found.end() :])
        if before or after:
            pieces[index] = Punctuated(before, piece.tex, after)
    return (piece for piece in pieces if piece != Text(""))
