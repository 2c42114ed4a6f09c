"""Wording as it is typed into a form, and as a file holds it.

In a form a new line is a new line and braces are braces. In a file, lines are run together and `{{` asks for a value.
"""

from __future__ import annotations

import re
import unicodedata
from contextlib import suppress

from stepmark.core.errors import BadInput
from stepmark.text.markdown import paragraph_lines, parse_blocks, parse_inlines

FIGURE_NUMBER = "[Fig. No.]"
_FIGURE = re.compile(r"\{\{ *figure *\}\}")
_BRACES = re.compile(r"\{+%|\{{2,}")
_SHIELDED = re.compile(r'\{\{ "(\{+%?)" \}\}')
_BREAK = re.compile(r"(?:\\| {2,})$")


def storable(text: str) -> str:
    """The text without what a file cannot hold. Word's own line breaks become ordinary ones."""
    text = re.sub("\r\n?|[\x0b\x0c\x85\u2028\u2029]", "\n", text)
    text = re.sub("[\x00-\x08\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufeff\ufffe\uffff]", "", text)
    # The reader of YAML takes an unbreakable space for an indent in these places.
    text = re.sub(r"(?m)^[ \xa0-]+|(?<=[:,])\xa0", lambda found: found[0].replace("\xa0", " "), text)
    return unicodedata.normalize("NFC", text)


def written(typed: str) -> str:
    """Typed wording as a file holds it, so that it prints as it was typed."""
    lines = [line.rstrip() for line in storable(typed).split("\n")]
    for span in paragraph_lines("\n".join(lines)):
        lines[span.start : span.stop] = _with_breaks(lines[span.start : span.stop])
    return _BRACES.sub(r'{{ "\g<0>" }}', "\n".join(lines).strip("\n"))


def _with_breaks(lines: list[str]) -> list[str]:
    """A paragraph's lines, each with an ending that keeps it apart. Maths that runs over a line gets none."""
    for ending in ("\\", "  ") if lines[1:] else ():
        broken = [*(line + ending for line in lines[:-1]), lines[-1]]
        with suppress(BadInput):
            if repr(parse_inlines("\n".join(broken))).count("LineBreak(") == len(lines) - 1:
                return broken
    return lines


def typed(source: str | None) -> str:
    """A file's wording as a form shows it, with a line for each line that is printed."""
    text = _SHIELDED.sub(r"\1", _FIGURE.sub(FIGURE_NUMBER, source or "")).strip("\n")
    lines = text.split("\n")
    for span in reversed(paragraph_lines(text)):
        joined = [lines[span.start]]
        for line in lines[span.start + 1 : span.stop]:
            if _BREAK.search(joined[-1]):
                joined[-1:] = _BREAK.sub("", joined[-1]), line
            else:
                joined[-1] = f"{joined[-1].rstrip()} {line.lstrip()}"
        lines[span.start : span.stop] = joined
    readings = ("\n".join(lines), text)
    return next((reading for reading in readings if prints_alike(written(reading), source or "")), text)


def prints_alike(first: str, second: str) -> bool:
    """Whether two texts of a file differ only in how their lines are wrapped."""
    first, second = (_FIGURE.sub(FIGURE_NUMBER, text).strip("\n") for text in (first, second))
    with suppress(BadInput):
        return first == second or parse_blocks(first) == parse_blocks(second)
    return False
