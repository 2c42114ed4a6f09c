"""Finding the maths in a source's text, and rewriting MathJax's TeX as the TeX that a question file allows."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import dropwhile

from stepmark.core.errors import BadInput
from stepmark.importers.rich import BREAK, Line, Span, tidy, words
from stepmark.text.texparser import Node, parse_tex, source_of

_DISPLAYS = r"equation|displaymath|align|eqnarray|gather|multline"
_OPENS = rf"\\\(|\\\[|\\begin\{{(?:{_DISPLAYS})\*?\}}"
_OPENS_WITH_DOLLARS = rf"{_OPENS}|\$\$(?!\$)|\[tex\]"
_CLOSES = {r"\(": r"\)", r"\[": r"\]", "$$": "$$", "[tex]": "[/tex]"}
_ENVIRONMENTS = {"align": "aligned", "eqnarray": "aligned", "split": "aligned", "gather": "gathered"}
_ENVIRONMENTS |= {"multline": "gathered", "equation": "", "displaymath": ""}
_SYNONYMS = {
    "lt": "<", "gt": ">", "lbrace": r"\{", "rbrace": r"\}", "lbrack": "[", "rbrack": "]", "colon": ":",
    "mbox": r"\text", "hbox": r"\text", "textnormal": r"\text", "mathbb": r"\mathbf", "bm": r"\boldsymbol",
    "cfrac": r"\dfrac", "leqslant": r"\le", "geqslant": r"\ge", "wedge": r"\land", "vee": r"\lor", "lnot": r"\neg",
    "ohm": r"\Omega", "textdegree": r"\degree", "varnothing": r"\emptyset", "space": r"\ ", "enspace": r"\;",
    "thinspace": r"\,", "dotsc": r"\dots", "dotsb": r"\cdots", "widetilde": r"\tilde", "Vert": r"\|",
    "lVert": r"\|", "rVert": r"\|", "arg": r"\operatorname{arg}", "gcd": r"\operatorname{gcd}",
    "lg": r"\operatorname{lg}", "coth": r"\operatorname{coth}", "mathtt": r"\mathrm", "texttt": r"\text",
}  # fmt: skip
# These change only how large a formula is on a screen, or how it is numbered.
_IGNORED = "tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge nonumber notag ensuremath"
_SYNONYMS |= dict.fromkeys(_IGNORED.split(), "")
_DIGITS = "0123456789-−–"
_RAISED = {"sup": ("^", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁻"), "sub": ("_", "₀₁₂₃₄₅₆₇₈₉")}


def math_ranges(text: str, *, dollars: bool = True) -> Iterator[tuple[int, int, Span]]:
    """Where each formula starts and ends. A delimiter without its partner is text."""
    opening = re.compile(_OPENS_WITH_DOLLARS if dollars else _OPENS)
    position, unclosed = 0, set[str]()
    while found := opening.search(text, position):
        position = found.end()
        closer = _CLOSES.get(found[0]) or found[0].replace("begin", "end")
        end = -1 if closer in unclosed else text.find(closer, position)
        if end < 0:
            unclosed.add(closer)
        elif text[position:end].strip():
            tex = text[position:end] if found[0] in _CLOSES else text[found.start() : end + len(closer)]
            position = end + len(closer)
            yield found.start(), position, Span("math" if closer in (r"\)", "[/tex]") else "display", tex)


def with_maths(line: Line, *, dollars: bool = True) -> Iterator[Span]:
    """The line with its formulas as maths. They are looked for across spans, since editors put styles inside them."""
    signs = [
        piece
        for span in line
        for piece in ([Span("text", sign, span.style) for sign in span.text] if _is_prose(span) else [span])
    ]
    text = "".join(sign.text if _is_prose(sign) else " " if sign == BREAK else "\0" for sign in signs)
    position = 0
    for start, end, formula in math_ranges(text, dollars=dollars):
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
    tex = re.sub(r"\\hspace\*?\{[^{}]*\}", r"\\;", tex)
    tex = " ".join(source_of(parse_tex(tex), _standard).split())
    # Trimming took the space of a final "\ ", and a final \\ starts a line with nothing on it.
    tex = tex.rstrip("\\ ")
    if "\\\\" in tex and "\\begin" not in tex:
        name = "aligned" if "&" in tex else "gathered"
        return rf"\begin{{{name}}} {tex} \end{{{name}}}"
    return tex


def _standard(node: Node) -> str | None:
    """Other TeX for a node, or None if it may stay."""
    if node.token == "{" and node.closer:
        return _standard_group(node.inside)
    if re.fullmatch(r"[a-z]+\*?", node.environment):
        name = node.environment.removesuffix("*")
        name, command = _ENVIRONMENTS.get(name, name), "begin" if node.token.startswith(r"\begin") else "end"
        return (f"\\{command}{{{name}}}" if name else "") + source_of(node.parts, _standard)
    if node.token.startswith("\\") and node.token[1:] in _SYNONYMS:
        return (_SYNONYMS[node.token[1:]] or " ") + source_of(node.parts, _standard)
    return None


def _standard_group(inside: tuple[Node, ...]) -> str | None:
    r"""Plain TeX's {\rm kg} and {a \over b} as commands with arguments."""
    tokens = [node.token for node in inside]
    first = next((token for token in tokens if not token.isspace()), "")
    if first in (r"\rm", r"\bf", r"\it"):
        rest = tuple(dropwhile(lambda node: node.token.isspace(), inside[tokens.index(first) + 1 :]))
        return rf"{{\math{first[1:]}{source_of([Node('{', inside=rest, closer=Node('}'))], _standard)}}}"
    if r"\over" in tokens:
        bar = tokens.index(r"\over")
        return rf"{{\frac{{{source_of(inside[:bar], _standard)}}}{{{source_of(inside[bar + 1 :], _standard)}}}}}"
    return None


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
