"""What is printed for the pieces of a Word file or a sheet that cannot be printed as they are."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import lru_cache

from stepmark.core.errors import BadInput
from stepmark.importers.line_text import flat
from stepmark.importers.rich import Grid, Items, Line, Para, Rich, Span, changed, words
from stepmark.questions.missing_pieces import stand_in
from stepmark.render.textext import text_tex

_ALIKE = {"→": "➔➙➛➜➝➞➟➠➡⮕⭢🡒🡪🡺", "⇒": "⇨➾", "←": "⬅⭠🡐🡨🡸", "✓": "✅☑🗸🗹", "✗": "❌☒✖✕🗴🗵", "□": "☐❑❒", "≤": "≦", "≥": "≧"}
_PLAIN = {sign: plain for plain, signs in _ALIKE.items() for sign in signs}
_FEW = 8


def with_stand_ins(rich: Rich, remark: Callable[[str], None]) -> Rich:
    """The text with words in place of what Word's reader lost, where the lecturer can supply that."""

    def shown(span: Span) -> Span:
        if span.kind != "lost" or not span.piece:
            return span
        remark(f"{stand_in(span.piece)} stands for {span.text}, and import the file again. Or supply it after saving")
        return words(stand_in(span.piece))

    def in_line(line: Line) -> Line:
        # A drawing is often made of many shapes, one beside the other.
        return tuple(
            shown(span) for at, span in enumerate(line) if not (at and span.piece and line[at - 1].piece == span.piece)
        )

    def in_block(block: Para | Items | Grid) -> Para | Items | Grid:
        if isinstance(block, Grid):
            return Grid(tuple(tuple(map(in_line, row)) for row in block.rows))
        return Para(in_line(block.line)) if isinstance(block, Para) else block

    blocks = list(map(in_block, rich))
    figure = Para((words(stand_in("figure")),))
    return tuple(block for at, block in enumerate(blocks) if not (at and block == figure == blocks[at - 1]))


def with_printable_signs(rich: Rich, remark: Callable[[str], None]) -> Rich:
    """The text with a like sign for each that no font has. An ornament at a line's edge is left out.

    Any other sign gets a stand-in. Letters stay, since a question in a script that cannot be printed is refused.
    """

    def printable(line: Line) -> Iterator[Span]:
        worded = [found.start() for found in re.finditer(r"[\w\ufffc]", flat(line))]
        position = 0
        for span in line:
            if span.kind == "text" and not span.text.isascii():
                # In a line of few words, a sign is more likely what is asked about.
                signs = (
                    _printed(sign, remark, at_edge=len(worded) > _FEW and not worded[0] < at < worded[-1])
                    for at, sign in enumerate(span.text, position)
                )
                yield replace(span, text="".join(signs))
            else:
                yield span
            position += len(flat((span,)))

    return changed(rich, printable)


def _printed(sign: str, remark: Callable[[str], None], *, at_edge: bool) -> str:
    if _prints(sign):
        return sign
    plain = _PLAIN.get(sign) or unicodedata.normalize("NFKC", sign)
    if "CIRCLED" in unicodedata.name(sign, "") and plain.isalnum():
        return f"({plain})"
    if _prints(plain):
        return plain
    kind = unicodedata.category(sign)
    if not kind.startswith("S"):
        return sign
    if at_edge and kind != "Sm":
        remark(f"the sign {sign} cannot be printed, and is left out")
        return ""
    remark(f"{stand_in('sign')} stands for {sign}, which cannot be printed")
    return stand_in("sign")


@lru_cache(maxsize=4096)
def _prints(text: str) -> bool:
    try:
        text_tex(text)
    except BadInput:
        return False
    return True
