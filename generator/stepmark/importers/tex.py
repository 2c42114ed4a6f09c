"""Finding the maths in a source's text, and rewriting MathJax's TeX as the TeX that a question file allows."""

from __future__ import annotations

import re
from collections.abc import Iterator

from stepmark.core.errors import BadInput
from stepmark.importers.rich import BREAK, Line, Span, tidy, words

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
_LOOKS = "tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge nonumber notag ensuremath"
_SYNONYMS |= dict.fromkeys(_LOOKS.split(), "")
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
    """Editors put styles and line breaks inside a formula, so it is looked for across spans. Code has none."""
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
    def environment(found: re.Match[str]) -> str:
        name = _ENVIRONMENTS.get(found[2], found[2])
        return f"\\{found[1]}{{{name}}}" if name else ""

    def synonym(found: re.Match[str]) -> str:
        same = _SYNONYMS.get(found[1] or "")
        return found[0] if same is None else same or " "

    tex = re.sub(r"\\(begin|end)\s*\{([a-z]+)\*?\}", environment, tex)
    tex = re.sub(r"\\hspace\*?\{[^{}]*\}", r"\\;", tex)
    tex = re.sub(r"\{\s*\\(rm|bf|it)(?![A-Za-z])\s*([^{}]*)\}", r"{\\math\1{\2}}", tex)
    tex = re.sub(r"\{([^{}]*?)\\over(?![A-Za-z])([^{}]*)\}", r"{\\frac{\1}{\2}}", tex)
    tex = " ".join(re.sub(r"\\([A-Za-z]+)|\\.", synonym, tex).split())
    # Trimming took the space of a final "\ ", and a final \\ starts a line with nothing on it.
    tex = tex.rstrip("\\ ")
    if "\\\\" in tex and "\\begin" not in tex:
        name = "aligned" if "&" in tex else "gathered"
        return rf"\begin{{{name}}} {tex} \end{{{name}}}"
    return tex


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
    """The same for a spreadsheet's cell."""
    span = raised(place, tidy([words(re.sub(r"[\\^~{}]", " ", text))]))
    return (span.text if span.kind == "text" else rf"\({span.text}\)") + " " * text[-1:].isspace()


def _script(text: str) -> str:
    return re.sub("[A-Za-z]{2,}", r"\\mathrm{\g<0>}", text_as_tex(text)).replace(" ", r"\,")
