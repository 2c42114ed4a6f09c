"""A question that lacks a formula, a figure or a sign, and is kept out of papers until that is supplied.

The words [Missing formula] stand where the piece belongs, so that replacing them is all that it takes.
"""

from __future__ import annotations

import re

from stepmark.questions.spec import QuestionSpec

_STAND_IN = re.compile(r"\[Missing (?:formula|figure|sign)\]")


def stand_in(piece: str) -> str:
    """The words that stand for a missing `formula`, `figure` or `sign`."""
    return f"[Missing {piece}]"


def stand_ins(spec: QuestionSpec) -> list[str]:
    """The different stand-ins in what the students would see."""
    return list(dict.fromkeys(_STAND_IN.findall(repr((spec.text, spec.options, spec.match, spec.blanks)))))
