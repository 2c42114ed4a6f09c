"""Users' text and code as TeX that prints it unchanged. The result is plain ASCII, so every engine reads it alike."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

from pylatex.utils import escape_latex

from stepmark.figures.outlines import outline, unprintable
from stepmark.maths.units import FROM_SUPERSCRIPTS
from stepmark.text.blocks import Code
from stepmark.text.texcommands import BLACKBOARD, FROM_SUBSCRIPTS, OTHER_SIGNS, TYPED_SIGNS

_NAMED = """° textdegree × texttimes − textminus ÷ textdiv ± textpm ½ textonehalf ¼ textonequarter
¾ textthreequarters – textendash — textemdash ‘ textquoteleft ’ textquoteright “ textquotedblleft ” textquotedblright
… dots • textbullet § S ¶ P © textcopyright ® textregistered ™ texttrademark £ pounds € texteuro ‰ textperthousand
ß ss æ ae Æ AE œ oe Œ OE ø o Ø O ł l Ł L ı i đ dj Đ DJ † dag º textordmasculine"""
_PAIRS = _NAMED.split()
_SIGNS = {sign: rf"\ensuremath{{{token}}}" for token, sign in TYPED_SIGNS.items()}
_IN_MATHS = OTHER_SIGNS | {sign: rf"\mathbb{{{letter}}}" for letter, sign in BLACKBOARD.items()}
_COMMANDS = str.maketrans({sign: f"{command} " for sign, command in _IN_MATHS.items()})
_SIGNS |= {sign: rf"\ensuremath{{{command}}}" for sign, command in _IN_MATHS.items()}
_SIGNS |= {sign: rf"\{name}{{}}" for sign, name in zip(_PAIRS[::2], _PAIRS[1::2], strict=True)}
_SIGNS |= {"µ": _SIGNS["μ"], "\u2126": _SIGNS["Ω"], "∆": _SIGNS["Δ"], "⋅": _SIGNS["·"], "⌀": _SIGNS["Ø"]}
_SIGNS |= {"′": r"\ensuremath{'}", "″": r"\ensuremath{''}", "√": r"\ensuremath{\surd}", "ϕ": _SIGNS["φ"]}
_SIGNS |= {"\xa0": "~", "\u202f": r"\,", "\u2009": r"\,", "\u2003": r"\hspace{1em}", "‑": "{-}", "‐": "{-}"}
_SIGNS |= {"\xad": r"\-", "\u200b": "", "℃": r"\textdegree{}C", "ε": r"\ensuremath{\varepsilon}"}
_SIGNS |= dict.fromkeys("\u200e\u2060\ufe0e\ufe0f", "")
# No font that is at hand has a tick.
_SIGNS |= dict.fromkeys("✓✔", r"\smoutline{0.8}{60 300 m 130 350 l 270 130 l 690 720 l 750 680 l 280 -20 l h}")
_SIGNS |= dict.fromkeys("✗✘", _SIGNS["×"])
_ACCENTS = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327\u0328",
        "`'^~=u.\"rHvdck",
        strict=True,
    )
)
_RUNS = re.compile("([\x00-\x7f]+)|([⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+)|([₀-₉]+)|([\u0900-\u097f\u200c\u200d]+)|(.)", re.DOTALL)
# Most text needs nothing done to it.
_PLAIN = re.compile(r"(?:[A-Za-z0-9 .:;()=+/]|,(?!,))*+")
# Characters that a font would join into something else: `` ,, << !`
_LIGATURES = re.compile(r"([,<>'])(?=\1)")

# Code prints every character as it was typed, with straight quotes and no ligatures.
_CODE_SIGNS = {sign: rf"\char{ord(sign)}{{}}" for sign in '\\{}$&#^_%~"'}
_CODE_SIGNS |= {"'": r"\textquotesingle{}", "`": r"\textasciigrave{}"}
_CODE_SIGNS |= {sign: rf"{sign}\kern0pt " for sign in "-<>,"}
# Widths of code are counted in characters.
_SURELY_FITS, _LONGEST_WORD, _DEEPEST_HANG = 36, 24, 24
_EMS_A_CHARACTER = 0.5
_WRAP = "\\discretionary{}{\\llap{$\\scriptstyle\\hookrightarrow$\\,}}{}%\n"


@lru_cache(maxsize=8192)
def text_tex(text: str) -> str:
    # A danda is often typed after a space, and must not start a line.
    return _RUNS.sub(_run, re.sub(" +(?=[।॥])", "\xa0", text))


def math_tex(tex: str) -> str:
    """An author's maths, in which words of other scripts may stand."""
    if tex.isascii():
        return tex
    parts = re.split(r"(\\(?:text[a-z]*|operatorname)\s*\{(?:[^{}]|\{[^{}]*\})*\})", tex)
    parts[::2] = (part.translate(_COMMANDS) for part in parts[::2])
    return re.sub(r"[^\x00-\x7f]+", lambda run: rf"\text{{{text_tex(run[0])}}}", "".join(parts))


def _run(found: re.Match[str]) -> str:
    ascii_text, raised, lowered, devanagari, other = found.groups()
    if ascii_text and _PLAIN.fullmatch(ascii_text):
        return ascii_text
    if ascii_text:
        if control := re.search(r"[\x00-\x08\x0b-\x1f\x7f]", ascii_text):
            raise unprintable(control[0])
        escaped = str(escape_latex(re.sub(r"[\t\n]", " ", ascii_text)))
        escaped = escaped.replace(r"\^{}", r"\textasciicircum{}").replace("`", r"\textasciigrave{}")
        escaped = escaped.replace('"', r"\textquotedbl{}")
        escaped = re.sub(r"(?<=[ (])'(?=\w)", r"\\textquoteleft{}", escaped)
        return _LIGATURES.sub(r"\1\\kern0pt ", escaped)
    if raised:
        digits = raised.translate(FROM_SUPERSCRIPTS).replace("-", _SIGNS["−"]).replace("⁺", "+")
        return rf"\textsuperscript{{{digits}}}"
    if lowered:
        return rf"\textsubscript{{{lowered.translate(FROM_SUBSCRIPTS)}}}"
    if other in _SIGNS:
        return _SIGNS[other]
    if other:
        base, *marks = list(unicodedata.normalize("NFD", other))
        if other.isspace():
            return " "
        if base.isascii() and base.isalpha() and len(marks) == 1 and marks[0] in _ACCENTS:
            return f"\\{_ACCENTS[marks[0]]}{{{base}}}"
    width, path = outline(devanagari or other)
    return rf"\smoutline{{{width:.3f}}}{{{path}}}"


def _code_word(word: str, wrap: str) -> str:
    pieces = re.findall(r"[^\x00-\x7f]+|.", word)
    signs = (_CODE_SIGNS.get(piece) or (piece if " " < piece <= "~" else text_tex(piece)) for piece in pieces)
    return (wrap if len(word) > _LONGEST_WORD else "").join(signs)


def code_tex(text: str) -> str:
    """Code within a sentence."""
    return r"\ ".join(_code_word(word, "\\allowbreak%\n") for word in text.expandtabs(4).split(" "))


def code_lines(code: Code) -> list[str]:
    """The rest of a paragraph for each line. One that is too long goes on under itself, after an arrow."""
    lines = []
    for line in code.lines:
        indent, wrap = len(line) - len(line.lstrip(" ")), _WRAP if len(line) > _SURELY_FITS else ""
        words = f"~{wrap}".join(_code_word(word, wrap) for word in line[indent:].split(" "))
        hang = (min(indent, _DEEPEST_HANG) + 4) * _EMS_A_CHARACTER
        lines.append(rf"\hangindent={hang}em{{\normalfont\ttfamily\small{{}}{'~' * indent}{words}}}\endgraf")
    return lines


def code_box(code: Code) -> str:
    """A listing that stands in a line, as it does in the box of an answer."""
    width = f"{(max(map(len, code.lines)) + 1) * _EMS_A_CHARACTER:.1f}em"
    lines = "".join(rf"\noindent\strut{line}{{}}" for line in code_lines(code))
    return rf"\ \parbox[t]{{\ifdim{width}<.8\linewidth{width}\else.8\linewidth\fi}}{{\raggedright{lines}}}\ "
