"""Finding the maths in a source's text, and rewriting MathJax's TeX as the TeX that a question file allows."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator

from stepmark.core.errors import BadInput
from stepmark.importers.rich import BREAK, Line, Span, tidy, words
from stepmark.text.texmacros import MACROS, expanded
from stepmark.text.texmath import checked
from stepmark.text.texparser import parse_tex

_DISPLAYS = r"equation|displaymath|align|eqnarray|gather|multline"
_OPENS = rf"\\\(|\\\[|\\begin\{{(?:{_DISPLAYS})\*?\}}"
_OPENS_WITH_DOLLARS = rf"{_OPENS}|\$\$(?!\$)|\[tex\]"
_CLOSES = {r"\(": r"\)", r"\[": r"\]", "$$": "$$", "[tex]": "[/tex]"}
# These change only a formula's size, spacing or colour on a screen, or load what Stepmark has already.
_IGNORED = """tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge nonumber notag ensuremath hfill
scriptstyle scriptscriptstyle strut mathstrut"""
_SCREEN = dict.fromkeys(_IGNORED.split(), "") | dict.fromkeys(
    ("label", "require", "vphantom", "vspace", "color"), "%#1"
)
_SCREEN |= dict.fromkeys(("phantom", "hphantom"), r"\quad %#1") | {"textcolor": "{#2}", "colorbox": r"\text{#2}"}
_SCREEN |= {"texttt": r"\mathtt{#1}", "textsf": r"\text{#1}", "bcancel": r"\cancel{#1}", "pu": r"\mathrm{#1}"}
_MACROS = MACROS | _SCREEN
COLOUR = re.compile(r"\\(?:color|textcolor|colorbox)\b")
_SPACE = re.compile(r"\\hspace\*?\s*\{\s*(-?)([0-9]{0,3}\.?[0-9]*)\s*([a-z]*)\s*\}")
_EMS = {"cm": 2.4, "mm": 0.24, "in": 6, "pt": 0.08, "px": 0.06, "ex": 0.45, "mu": 0.05}
_DOLLARS = re.compile(r"(?<![\w$\\])\$([^\s$\0](?:[^$\0]{0,1000}[^\s$\0\\])?)\$(?![\w$])")
_PLAINLY_TEX = re.compile(r"\\[A-Za-z]{2}|\w\^[-\w{]|\b[A-Za-z]_[\w{]|^[A-Za-z]$|^[A-Za-z](?:\([a-z]\))? ?[=<>]")
_DIGITS = "0123456789-−–"
_RAISED = {"sup": ("^", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁻"), "sub": ("_", "₀₁₂₃₄₅₆₇₈₉")}


def math_ranges(text: str, *, dollars: bool = True) -> Iterator[tuple[int, int, Span]]:
    """Where each formula starts and ends. A delimiter without its partner is text.

    An empty formula counts, as authors type one to make Moodle load MathJax.
    """
    opening = re.compile(_OPENS_WITH_DOLLARS if dollars else _OPENS)
    position, unclosed = 0, set[str]()
    while found := opening.search(text, position):
        position = found.end()
        closer = _CLOSES.get(found[0]) or found[0].replace("begin", "end")
        end = -1 if closer in unclosed else text.find(closer, position)
        if end < 0:
            unclosed.add(closer)
        elif text[position:end].strip() or closer == r"\)":
            tex = text[position:end] if found[0] in _CLOSES else text[found.start() : end + len(closer)]
            position = end + len(closer)
            yield found.start(), position, Span("math" if closer in (r"\)", "[/tex]") else "display", tex)


def with_maths(line: Line, *, dollars: bool = True) -> Iterator[Span]:
    """The line with its formulas as maths."""
    return _with_formulas(line, lambda text: math_ranges(text, dollars=dollars))


def with_dollar_maths(line: Line) -> Iterator[Span]:
    """The line with maths for what stands between single dollar signs, where that is plainly TeX and no price."""
    return _with_formulas(line, _dollar_ranges) if any("$" in span.text for span in line) else iter(line)


def _dollar_ranges(text: str) -> Iterator[tuple[int, int, Span]]:
    pairs = [found for found in _DOLLARS.finditer(text) if _is_maths(found[1])]
    is_option = re.fullmatch(r"\$[-(]*[0-9A-Za-z][-+0-9A-Za-z./(), ]*\$", text.strip())
    if is_option or any(_PLAINLY_TEX.search(found[1]) for found in pairs):
        yield from ((found.start(), found.end(), Span("math", found[1])) for found in pairs)


def _is_maths(tex: str) -> bool:
    try:
        checked(standard_tex(tex))
    except BadInput:
        return False
    return not re.search(r"[a-z]{3} [a-z]{3}", re.sub(r"\\[A-Za-z]+(?:\{[^{}]*\})?", "", tex))


def _with_formulas(line: Line, ranges: Callable[[str], Iterable[tuple[int, int, Span]]]) -> Iterator[Span]:
    """Formulas are looked for across spans, since editors put styles inside them."""
    signs = [
        piece
        for span in line
        for piece in ([Span("text", sign, span.style) for sign in span.text] if _is_prose(span) else [span])
    ]
    text = "".join(sign.text if _is_prose(sign) else " " if sign == BREAK else "\0" for sign in signs)
    position = 0
    for start, end, formula in ranges(text):
        if "\0" in formula.text:
            raise BadInput("a formula has a picture, code or an HTML subscript inside it. Write it all in TeX")
        yield from signs[position:start]
        if tex := standard_tex(formula.text):
            yield Span(formula.kind, tex)
        position = end
    yield from signs[position:]


def _is_prose(span: Span) -> bool:
    return span.kind == "text" and "code" not in span.style


def standard_tex(tex: str) -> str:
    r"""MathJax's TeX in the commands that a question file allows, as far as it has their like."""
    tex = re.sub(r"\\xrightarrow\s*\[([^\[\]]*)\]\s*(\{[^{}]*\})", r"\\underset{\1}{\\xrightarrow\2}", tex)
    tex = " ".join(expanded(_SPACE.sub(_space, tex), _MACROS).split())
    # Trimming took the space of a final "\ ", and a final \\ starts a line with nothing on it.
    tex = tex.rstrip("\\ ")
    outermost = {node.token for node in parse_tex(tex)}
    if "\\\\" in outermost:
        name = "aligned" if "&" in outermost else "gathered"
        return rf"\begin{{{name}}} {tex} \end{{{name}}}"
    return tex


def _space(found: re.Match[str]) -> str:
    """A space of about the width that was asked for, which may be a blank to write on."""
    ems = float(f"0{found[2]}") * _EMS.get(found[3], 1)
    return r"\!" if found[1] else r"\quad " * min(round(ems), 12) or r"\;"


def text_as_tex(text: str) -> str:
    """Words for a subscript or a MathML token."""
    if re.search(r"[\\^~{}]", text):
        raise BadInput(f"`{text}` cannot be set as maths")
    return re.sub(r"[#$%&_]", r"\\\g<0>", text)


def raised(place: str, line: Line) -> Span:
    """A `sup` or `sub`: digits as the characters that there are for them, and the rest as maths."""
    operator, digits = _RAISED[place]
    text, usual = "".join(span.text for span in line), _DIGITS[: len(digits)]
    if all(span.kind == "text" for span in line) and set(text) <= set(usual):
        return words(text.translate(str.maketrans(usual, digits)))
    if place == "sup" and text in ("o", "°", "º"):
        return words("°")
    parts = (_script(span.text) if span.kind == "text" else span.text for span in line)
    return Span("math", f"{operator}{{{''.join(parts)}}}")


def raised_text(place: str, text: str) -> str:
    """A raised or lowered run of a spreadsheet's cell, as the text that stands for it."""
    span = raised(place, tidy([words(re.sub(r"[\\^~{}]", " ", text))]))
    return (span.text if span.kind == "text" else rf"\({span.text}\)") + (" " if text[-1:].isspace() else "")


def _script(text: str) -> str:
    return re.sub("[A-Za-z]{2,}", r"\\mathrm{\g<0>}", text_as_tex(text)).replace(" ", r"\,")
