"""Gaps in a question's text, as every quiz format has them, and the plainest kind of question that holds them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from stepmark.importers.draft import Draft, Gap, Kind, Source

# Unicode sets these two characters aside for a program's own use, so no text has them.
GAP = re.compile("\ufdd0([0-9]+)\ufdd1")
RULE = "_____"
_ALONE: dict[str, Kind] = {"words": "short", "number": "numerical", "choice": "choice", "several": "choice"}
_MATCH_CASE = "Capital and small letters must match."


def gap_mark(index: int) -> str:
    """What a draft's text holds where the gap of this index stands."""
    return f"\ufdd0{index}\ufdd1"


def with_gaps(draft: Draft, gaps: Sequence[Gap]) -> Draft:
    """The draft as a question with blanks; or as an ordinary one, if its only gap has options or is not in the text."""
    if len(gaps) != 1 or (gaps[0].kind in ("words", "number") and GAP.search(draft.text.text)):
        return replace(draft, kind="blanks", gaps=tuple(gaps))
    (gap,) = gaps
    # Options that stand under the text, on a line of their own, need no blank.
    under = rf"(^|\n|<br[^<>]*>|<(?:p|div)\b[^<>]*>|</p>|[?:])\s*{GAP.pattern}(?=(?:\s|&nbsp;|</\w+>|<br[^<>]*>)*$)"
    text = GAP.sub(RULE, re.sub(under, r"\1", draft.text.text))
    return replace(
        draft,
        kind=_ALONE[gap.kind],
        text=replace(draft.text, text=text),
        responses=gap.responses,
        several=gap.kind == "several",
        shuffle=gap.shuffle,
        note=Source(f"{draft.note.text} {_MATCH_CASE}".strip()) if gap.match_case else draft.note,
    )
