"""Presentation MathML, as equation editors write it, to TeX."""

from __future__ import annotations

from stepmark.core.errors import BadInput
from stepmark.files.xml_reader import Node
from stepmark.importers.tex import standard_tex, text_as_tex

_GROUPS = ("math", "mrow", "mstyle", "mpadded", "mtd")
_SHAPES = {
    "mfrac": r"\frac{%s}{%s}",
    "msub": "{%s}_{%s}",
    "msup": "{%s}^{%s}",
    "msubsup": "{%s}_{%s}^{%s}",
    "munderover": r"%s\limits_{%s}^{%s}",
}
_SIGNS = {"{": r"\{", "}": r"\}", "∑": r"\sum ", "∏": r"\prod ", "∫": r"\int ", "⋅": r"\cdot ", "~": r"\sim "}
_SIGNS |= dict.fromkeys("\u2061\u2062\u2063", "")
_ACCENTS = {"¯": "overline", "‾": "overline", "―": "overline", "→": "vec", "\u20d7": "vec", "^": "hat", "ˆ": "hat"}
_ACCENTS |= {"˙": "dot", ".": "dot", "¨": "ddot", "~": "tilde", "˜": "tilde"}


def mathml_tex(math: Node) -> str:
    written = (tag for tag in math.descendants() if tag.name == "annotation")
    own = next((tag.text for tag in written if "tex" in tag.attributes.get("encoding", "").lower().split("-")[-1:]), "")
    return standard_tex(own or _tex(math))


def _tex(tag: Node) -> str:
    name, text = tag.name, " ".join(tag.text.split())
    if name in ("mi", "mn", "mo"):
        if text in _SIGNS:
            return _SIGNS[text]
        upright = text.isalpha() and text.isascii() and (len(text) > 1 or tag.attributes.get("mathvariant") == "normal")
        return rf"\mathrm{{{text}}}" if upright else text_as_tex(text)
    if name == "mtext":
        return rf"\text{{{text_as_tex(tag.text)}}}"
    if name == "mspace":
        return r"\;"
    if name == "semantics":
        return "".join(map(_tex, tag.elements[:1]))
    if name == "mover" and len(tag.elements) == 2 and (accent := _ACCENTS.get(tag.elements[1].text.strip())):
        return rf"\{accent}{{{_tex(tag.elements[0])}}}"
    parts = [_tex(child) for child in tag.elements]
    if name in _GROUPS:
        return " ".join(parts)
    if name in _SHAPES and len(parts) == _SHAPES[name].count("%s") and "linethickness" not in tag.attributes:
        return _SHAPES[name] % tuple(parts)
    if name == "msqrt":
        return rf"\sqrt{{{' '.join(parts)}}}"
    if name == "mroot" and len(parts) == 2:
        return rf"\sqrt[{parts[1]}]{{{parts[0]}}}"
    if name in ("mover", "munder") and len(parts) == 2:
        return rf"\{name[1:]}set{{{parts[1]}}}{{{parts[0]}}}"
    if name == "mfenced":
        left, right = (tag.attributes.get(*side) or "." for side in (("open", "("), ("close", ")")))
        between = text_as_tex(tag.attributes.get("separators", ",")[:1])
        return rf"\left{_SIGNS.get(left, left)} {between.join(parts)} \right{_SIGNS.get(right, right)}"
    if name == "mtr":
        return " & ".join(parts)
    if name == "mtable":
        return r"\begin{matrix} " + r" \\ ".join(parts) + r" \end{matrix}"
    raise BadInput(f"a MathML formula has a <{name}> that cannot be converted. Write the formula in TeX")
