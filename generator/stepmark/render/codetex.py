"""Code as TeX that prints every character as it was typed, with straight quotes and no ligatures."""

from __future__ import annotations

import re

from stepmark.render.textext import text_tex
from stepmark.text.blocks import Code

_TYPED = {sign: rf"\char{ord(sign)}{{}}" for sign in '\\{}$&#^_%~"'}
_TYPED |= {"'": r"\textquotesingle{}", "`": r"\textasciigrave{}"}
_TYPED |= {sign: rf"{sign}\kern0pt " for sign in "-<>,"}
# Widths are counted in characters.
_SURELY_FITS, _LONGEST_WORD, _DEEPEST_HANG = 36, 24, 24
_EMS_A_CHARACTER = 0.5
_WRAP = "\\discretionary{}{\\llap{$\\scriptstyle\\hookrightarrow$\\,}}{}%\n"


def _word(word: str, wrap: str) -> str:
    pieces = re.findall(r"[^\x00-\x7f]+|.", word)
    signs = (_TYPED.get(piece) or (piece if " " < piece <= "~" else text_tex(piece)) for piece in pieces)
    return (wrap if len(word) > _LONGEST_WORD else "").join(signs)


def code_tex(text: str) -> str:
    """Code within a sentence."""
    return r"\ ".join(_word(word, "\\allowbreak%\n") for word in text.expandtabs(4).split(" "))


def code_lines(code: Code) -> list[str]:
    """The rest of a paragraph for each line. One that is too long goes on under itself, after an arrow."""
    lines = []
    for line in code.lines:
        indent, wrap = len(line) - len(line.lstrip(" ")), _WRAP if len(line) > _SURELY_FITS else ""
        words = f"~{wrap}".join(_word(word, wrap) for word in line[indent:].split(" "))
        hang = (min(indent, _DEEPEST_HANG) + 4) * _EMS_A_CHARACTER
        lines.append(rf"\hangindent={hang}em{{\normalfont\ttfamily\small{{}}{'~' * indent}{words}}}\endgraf")
    return lines


def code_box(code: Code) -> str:
    """A listing that stands in a line, as it does in the box of an answer."""
    width = f"{(max(map(len, code.lines)) + 1) * _EMS_A_CHARACTER:.1f}em"
    lines = "".join(rf"\noindent\strut{line}{{}}" for line in code_lines(code))
    return rf"\ \parbox[t]{{\ifdim{width}<.8\linewidth{width}\else.8\linewidth\fi}}{{\raggedright{lines}}}\ "
