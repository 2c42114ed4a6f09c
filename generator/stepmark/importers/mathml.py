"""Presentation MathML, as equation editors write it, to TeX."""

from __future__ import annotations

import re
from contextlib import suppress
from urllib.parse import unquote

from stepmark.core.errors import BadInput
from stepmark.files.xml_reader import Node
from stepmark.importers.tags import parse_html
from stepmark.importers.tex import standard_tex, text_as_tex
from stepmark.text.texcommands import command_of

_GROUPS = ("math", "mrow", "mstyle", "mpadded", "mtd")
_SHAPES = {
    "mfrac": r"\frac{%s}{%s}",
    "msub": "{%s}_{%s}",
    "msup": "{%s}^{%s}",
    "msubsup": "{%s}_{%s}^{%s}",
    "munderover": r"\overset{%s}{\underset{%s}{%s}}",
}
# The limits of a sum, an integral or the like.
_LARGE = re.compile(r"\\(?:sum|prod|int|lim|max|min)|[∬∭∮⋃⋂]")
_SCRIPTED = {
    "munder": r"%s\limits_{%s}",
    "munderover": r"%s\limits_{%s}^{%s}",
    "msub": "%s_{%s}",
    "msubsup": "%s_{%s}^{%s}",
}
_SIGNS = {"{": r"\{", "}": r"\}", "∑": r"\sum ", "∏": r"\prod ", "∫": r"\int ", "⋅": r"\cdot ", "~": r"\sim "}
_SIGNS |= {"\\": r"\setminus ", "^": r"\wedge "}
_SIGNS |= dict.fromkeys("\u2061\u2062\u2063", "")
_ACCENTS = {"¯": "overline", "‾": "overline", "―": "overline", "→": "vec", "\u20d7": "vec", "^": "hat", "ˆ": "hat"}
_ACCENTS |= {"˙": "dot", ".": "dot", "¨": "ddot", "~": "tilde", "˜": "tilde"}
_ACCENTS |= {"_": "overline", "\u0305": "overline", "\u0302": "hat", "⃑": "vec", "⇀": "vec", "⏞": "overbrace"}
_UNDER = {"_": "underline", "\u0332": "underline", "¯": "underline", "‾": "underline", "⏟": "underbrace"}
_FACES = {"bold": "mathbf", "bold-italic": "boldsymbol", "double-struck": "mathbb", "script": "mathcal"}
_ENCLOSURES = {"box": "boxed", "roundedbox": "boxed", "top": "overline", "bottom": "underline", "radical": "sqrt"}
_ENCLOSURES |= {"updiagonalstrike": "cancel", "downdiagonalstrike": "cancel"}
_FENCES = ("()", "[]", "{}", "||", "‖‖", "⟨⟩", "[)", "(]")
_FROM_WIRIS = str.maketrans("«»¨§`", "<>\"&'")
_DRAWN_FROM_TEX = re.compile(r"/equation_images/([^?]+)|codecogs\.com/[\w.]+\?(?:\\inline\b|%5Cinline)?(.+)")


def mathml_tex(math: Node) -> str:
    written = (tag for tag in math.descendants() if tag.name == "annotation")
    own = next((tag.text for tag in written if "tex" in tag.attributes.get("encoding", "").lower().split("-")[-1:]), "")
    return standard_tex(own or _tex(math))


def equation_tex(image: Node) -> str:
    """The formula that a picture shows, if the editor that drew it left its TeX or MathML in the tag."""
    about = image.attributes
    if written := about.get("data-mathml", "").strip():
        source = unquote(written) if written.startswith("%") else written.translate(_FROM_WIRIS)
        with suppress(BadInput):
            if math := next(parse_html(source).inside("math"), None):
                return mathml_tex(math)
    tex = about.get("data-equation-content") or about.get("data-latex", "")
    if found := _DRAWN_FROM_TEX.search(about.get("src", "")):
        # Canvas encodes the address twice.
        tex = tex or (unquote(unquote(found[1])) if found[1] else unquote(found[2].replace("&space;", " ")))
    elif not re.search("equation|latex|texrender", about.get("class", "").lower()):
        return ""
    return standard_tex(tex or about.get("alt", "").removeprefix("LaTeX: "))


def _tex(tag: Node) -> str:
    name, text = tag.name, " ".join(tag.text.split())
    if name in ("mi", "mn", "mo"):
        if text in _SIGNS:
            return _SIGNS[text]
        if face := _FACES.get(tag.attributes.get("mathvariant", "")):
            return rf"\{face}{{{text_as_tex(text)}}}"
        if text.isascii() and command_of(f"\\{text}").role == "function" and text != "operatorname":
            return f"\\{text} "
        upright = text.isalpha() and text.isascii() and (len(text) > 1 or tag.attributes.get("mathvariant") == "normal")
        return rf"\mathrm{{{text}}}" if upright else text_as_tex(text)
    if name == "mtext":
        return rf"\text{{{text_as_tex(tag.text)}}}"
    if name in ("mphantom", "none", "maligngroup", "malignmark"):
        return r"\;" if name == "mphantom" else ""
    if name == "mspace":
        return r"\;"
    if name == "semantics":
        return "".join(map(_tex, tag.elements[:1]))
    if name == "mover" and len(tag.elements) == 2 and (accent := _ACCENTS.get(tag.elements[1].text.strip())):
        return rf"\{accent}{{{_tex(tag.elements[0])}}}"
    if name == "munder" and len(tag.elements) == 2 and (accent := _UNDER.get(tag.elements[1].text.strip())):
        return rf"\{accent}{{{_tex(tag.elements[0])}}}"
    if name == "mmultiscripts":
        return _multiscripts(tag.elements)
    parts = [_tex(child) for child in tag.elements]
    if name in _GROUPS:
        return _grouped(tag, parts)
    if name == "menclose" and (enclosure := _ENCLOSURES.get(tag.attributes.get("notation", ""))):
        return rf"\{enclosure}{{{' '.join(parts)}}}"
    if name == "mfrac" and len(parts) == 2:
        barless = re.fullmatch(r"0+(?:\.0*)?[a-z]*", tag.attributes.get("linethickness", ""))
        return (r"\begin{matrix} %s \\ %s \end{matrix}" if barless else _SHAPES[name]) % tuple(parts)
    if name in _SCRIPTED and len(parts) == _SCRIPTED[name].count("%s") and _LARGE.fullmatch(parts[0].strip()):
        return _SCRIPTED[name] % tuple(parts)
    if name in _SHAPES and len(parts) == _SHAPES[name].count("%s"):
        shape = _SHAPES[name].removeprefix("{%s}")
        # One letter needs no braces under its script.
        shape = f"%s{shape}" if shape != _SHAPES[name] and len(parts[0]) == 1 else _SHAPES[name]
        return shape % tuple(parts[::-1] if name == "munderover" else parts)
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


def _grouped(tag: Node, parts: list[str]) -> str:
    """A row. Brackets round a table or a fraction grow with it, as they do on the screen."""
    signs = [part.text.strip() if part.name == "mo" else " " for part in tag.elements]
    tall = any(inner.name in ("mtable", "mfrac") for inner in tag.descendants())
    if tall and len(parts) > 2 and signs[0] + signs[-1] in _FENCES and not set(signs[1:-1]) & set("".join(_FENCES)):
        return rf"\left{parts[0]} {' '.join(parts[1:-1])} \right{parts[-1]}"
    if signs[:1] == ["{"] and tag.elements[1:2] and tag.elements[1].name == "mtable" and not "".join(signs[2:]).strip():
        return rf"\left\{{ {parts[1]} \right. {' '.join(parts[2:])}"
    return " ".join(parts)


def _multiscripts(parts: list[Node]) -> str:
    """A symbol with scripts before it, as an isotope has."""
    split = next((index for index, part in enumerate(parts) if part.name == "mprescripts"), len(parts))

    def scripts(pairs: list[Node]) -> str:
        texts = list(map(_tex, pairs))
        return "".join(f"{{}}_{{{low}}}^{{{high}}}" for low, high in zip(texts[::2], texts[1::2], strict=False))

    return scripts(parts[split + 1 :]) + "".join(map(_tex, parts[:1])) + scripts(parts[1:split])
