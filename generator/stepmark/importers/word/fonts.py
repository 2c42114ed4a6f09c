"""Fonts that show other signs than the characters typed in them."""

from __future__ import annotations

import re

# Adobe's Symbol encoding from 0x20 and from 0xA0. A ? stands for a piece of a large bracket, or for nothing.
_SYMBOL = dict(
    zip(
        (*range(0x20, 0x7F), *range(0xA0, 0xF3)),
        " !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ABXΔEΦΓHIϑKΛMNOΠΘPΣTYςΩΞΨZ[∴]⊥_‾αβχδεφγηιϕκλμνoπθρστυϖωξψζ{|}∼"
        "€ϒ′≤/∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…??↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑???????????⟩∫",
        strict=True,
    )
)
_WINGDINGS = {
    0xE0: "→",
    0xE8: "→",
    0xF0: "⇒",
    0xDF: "←",
    0xE7: "←",
    0xF3: "⇔",
    0xE1: "↑",
    0xE2: "↓",
    0xFC: "✓",
    0xFE: "✓",
}
_WINGDINGS |= dict.fromkeys((0x6C, 0x6E, 0x6F, 0x71, 0x75, 0x76, 0x77, 0x9F, 0xA1, 0xA7, 0xA8, 0xD8), "•") | {0x20: " "}
# Letters of other scripts that are picked from Insert → Symbol for the signs that they look like.
_LOOK_ALIKES = str.maketrans("ꓴꓵ˅˄Ɵ", "∪∩∨∧θ")
_PRIVATE = re.compile("[\uf020-\uf0ff]")
_OLD_DEVANAGARI = re.compile(
    r"(?i)kruti|devlys|shivaji|shree-?(?:dev|lipi)|dvb?w?-tt|dv[ -]?tt|chanakya|^aps[ -]|akruti(?!.*unicode)|^kiran"
    r"|shusha"
    r"|^preeti|^walkman|^millennium|^agra$"
)
_TYPEWRITER = re.compile(r"(?i)courier|consolas|\bmono\b|monaco|menlo|lucida console|cascadia|source code")


def shown_text(text: str, font: str) -> str | None:
    """The signs that the text shows in this font, or None if some are not known."""
    name = font.lower()
    is_symbol, is_dingbat = (
        name in ("symbol", "symbolmt", "symbol mt"),
        name.startswith(("wingdings", "webdings", "mt extra")),
    )
    if not (is_symbol or is_dingbat or _PRIVATE.search(text)):
        return text.translate(_LOOK_ALIKES)
    table = _SYMBOL if not is_dingbat else _WINGDINGS if name == "wingdings" else {0x20: " "}
    signs = []
    for sign in text:
        is_private = bool(_PRIVATE.match(sign))
        if is_private or ((is_symbol or is_dingbat) and " " < sign <= "\xff" and sign != "\xa0"):
            code = ord(sign) % 256
            if code not in table or (table[code] == "?" and code != ord("?")):
                return None
            sign = table[code]
        signs.append(sign)
    return "".join(signs)


def is_old_devanagari(font: str) -> bool:
    """Whether the font draws Devanagari in the places of Latin letters, as those from before Unicode do."""
    return bool(_OLD_DEVANAGARI.search(font))


def is_typewriter(font: str) -> bool:
    return bool(_TYPEWRITER.search(font))
