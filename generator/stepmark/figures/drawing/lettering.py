"""Measures and sets the text of labels.

In a label, `*v*` is italic, `_{P}` a subscript, `^{r}` a superscript, `*x*¯` a barred letter, and a newline
starts a line.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from html import escape

from stepmark.figures.drawing.paths import mm
from stepmark.figures.registry import CannotDraw

NORMAL, SMALL, TINY = 3.2, 2.8, 2.5

# Advance widths in thousandths of the size. Arimo and Arial share them.
_WIDTHS = {
    character: width
    for width, characters in {
        190: "'′",
        222: "ijl",
        278: " !,./:;I[\\]ft",
        333: "()-`r²³·{}",
        400: '°"*',
        500: "Jcksvxyzτ",
        556: "#$0123456789?L_abdeghnopquθ–",
        584: "+<=>~×−α",
        611: "FTZ",
        617: "σ",
        667: "&ABEKPSVXY",
        722: "CDHNRUw",
        781: "GOQØω",
        833: "Mm",
    }.items()
    for character in characters
}
_WIDEST = 1020
_MARKUP = re.compile(r"\*([^*]+)\*|_\{([^}]+)\}|\^\{([^}]+)\}|(¯|.[^*_^]*)")
_CAPITAL, _TAIL, _LEADING = 0.73, 0.21, 0.9
_SUBSCRIPT_DROP, _SUPERSCRIPT_RISE = 0.9, 1.4
_BAR_DROP, _BAR_BACK, _BAR_WIDTH = 0.1, 0.45, 0.56


@dataclass(frozen=True)
class _Line:
    markup: str
    width: float
    above: float
    below: float


@dataclass(frozen=True)
class Text:
    lines: tuple[_Line, ...]
    size: float
    width: float
    height: float

    def svg(self, left: float, top: float, name: str = "") -> str:
        elements = []
        for number, line in enumerate(self.lines):
            top -= line.above
            identity = f' id="{name}"' if name and not number else ""
            size = f' font-size="{self.size}"' if self.size != NORMAL else ""
            x = left + (self.width - line.width) / 2
            elements.append(f'<text{identity} x="{mm(x)}" y="{mm(-top)}"{size}>{line.markup}</text>')
            top -= line.below + _LEADING
        return "".join(elements)


@lru_cache(maxsize=2048)
def typeset(label: str, size: float = NORMAL) -> Text:
    if re.search("[\x00-\x09\x0b-\x1f\x7f-\x9f]", label):
        raise CannotDraw("a label must be plain characters")
    lines = tuple(_line(line, size) for line in label.split("\n"))
    height = sum(line.above + line.below + _LEADING for line in lines) - _LEADING
    return Text(lines, size, max(line.width for line in lines), height)


def numeral(value: float) -> str:
    """A value as a label states it: to six significant figures at most, and never as a power of ten."""
    rounded = Decimal(f"{value * (1 + 1e-12) + 0.0:.6g}")
    return f"{rounded:f}".replace("-", "−")


def _line(label: str, size: float) -> _Line:
    markup, width, above, below = "", 0.0, _CAPITAL * size, 0.0
    level = overhang = 0.0
    for italic, subscript, superscript, plain in _MARKUP.findall(label):
        words = italic or subscript or superscript or plain
        drop = _SUBSCRIPT_DROP if subscript else -_SUPERSCRIPT_RISE if superscript else 0.0
        if plain == "¯":
            # A combining bar would need the general PDF converter, so a plain one is moved back over the letter.
            level = _BAR_DROP * size
            markup += f'<tspan dy="{mm(level)}" dx="{mm(-_BAR_BACK * size)}">¯</tspan>'
            width += (_BAR_WIDTH - _BAR_BACK) * size
            continue
        height = TINY if drop else size
        advance = sum(_WIDTHS.get(character, _WIDEST) for character in words) * height / 1000
        style = ' font-style="italic"' if italic else f' font-size="{TINY}"' if drop else ""
        if drop != level:
            style += f' dy="{mm(drop - level)}"'
        if subscript and overhang:
            # A subscript stands under the superscript before it.
            style += f' dx="{mm(-overhang)}"'
            width -= min(overhang, advance)
        words_xml = escape(words, quote=False)
        markup += f"<tspan{style}>{words_xml}</tspan>" if style else words_xml
        width += advance
        above = max(above, _CAPITAL * height - drop)
        below = max(below, drop + (_TAIL * height if any(letter in "gjpqyQ,;()_" for letter in words) else 0))
        level, overhang = drop, advance if superscript else 0.0
    return _Line(markup, width, above, below)
