"""Users' text as TeX that prints it unchanged. The result is plain ASCII, so every engine reads it alike."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

from pylatex.utils import escape_latex

from stepmark.figures.outlines import outline, unprintable
from stepmark.maths.units import FROM_SUPERSCRIPTS
from stepmark.text.texcommands import TYPED_SIGNS

_NAMED = """° textdegree × texttimes − textminus ÷ textdiv ± textpm ½ textonehalf ¼ textonequarter
¾ textthreequarters – textendash — textemdash ‘ textquoteleft ’ textquoteright “ textquotedblleft ” textquotedblright
… dots • textbullet § S ¶ P © textcopyright ® textregistered ™ texttrademark £ pounds € texteuro ‰ textperthousand
ß ss æ ae Æ AE œ oe Œ OE ø o Ø O ł l Ł L ı i đ dj Đ DJ † dag º textordmasculine"""
_PAIRS = _NAMED.split()
_SIGNS = {sign: rf"\ensuremath{{{token}}}" for token, sign in TYPED_SIGNS.items()}
_SIGNS |= {sign: rf"\{name}{{}}" for sign, name in zip(_PAIRS[::2], _PAIRS[1::2], strict=True)}
_SIGNS |= {"µ": _SIGNS["μ"], "\u2126": _SIGNS["Ω"], "∆": _SIGNS["Δ"], "⋅": _SIGNS["·"], "⌀": _SIGNS["Ø"]}
_SIGNS |= {"′": r"\ensuremath{'}", "″": r"\ensuremath{''}", "√": r"\ensuremath{\surd}", "ϕ": _SIGNS["φ"]}
_SIGNS |= {"\xa0": "~", "\u202f": r"\,", "\u2009": r"\,", "\u2003": r"\hspace{1em}", "‑": "{-}", "‐": "{-}"}
_SIGNS |= {"\xad": r"\-", "\u200b": "", "℃": r"\textdegree{}C", "ε": r"\ensuremath{\varepsilon}"}
_SIGNS |= dict.fromkeys("\u200e\u2060\ufe0e\ufe0f", "")
_ACCENTS = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327\u0328",
        "`'^~=u.\"rHvdck",
        strict=True,
    )
)
_SUBSCRIPTS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")
_RUNS = re.compile("([\x00-\x7f]+)|([⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+)|([₀-₉]+)|([\u0900-\u097f\u200c\u200d]+)|(.)", re.DOTALL)
# Most text needs nothing done to it.
_PLAIN = re.compile(r"(?:[A-Za-z0-9 .:;()=+/]|,(?!,))*+")
# Characters that a font would join into something else: `` ,, << !`
_LIGATURES = re.compile(r"([,<>'])(?=\1)")


@lru_cache(maxsize=8192)
def text_tex(text: str) -> str:
    # A danda is often typed after a space, and must not start a line.
    return _RUNS.sub(_run, re.sub(" +(?=[।॥])", "\xa0", text))


def math_tex(tex: str) -> str:
    """An author's maths, in which words of other scripts may stand."""
    return tex if tex.isascii() else re.sub(r"[^\x00-\x7f]+", lambda run: rf"\text{{{text_tex(run[0])}}}", tex)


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
        digits = raised.translate(FROM_SUPERSCRIPTS).replace("-", _SIGNS["−"])
        return rf"\textsuperscript{{{digits}}}"
    if lowered:
        return rf"\textsubscript{{{lowered.translate(_SUBSCRIPTS)}}}"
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
