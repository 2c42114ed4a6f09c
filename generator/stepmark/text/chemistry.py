r"""Chemical formulas and equations in `\ce{…}`, rewritten as ordinary TeX maths, which every output can print."""

from __future__ import annotations

import re

from stepmark.core.errors import BadInput
from stepmark.text.texcommands import FROM_SUBSCRIPTS

_VALUE = "\ue000[0-9]+\ue001"
_COUNT = rf"(?:[0-9]+|{_VALUE})"
_CONDITION = r"(?:\[([^\[\]]*)\])?"
_ARROW = re.compile(rf"(<=>|<->|<-|->|→|⟶|⇌){_CONDITION}{_CONDITION}")
_ARROWS = {"<=>": r"\rightleftharpoons", "⇌": r"\rightleftharpoons", "<->": r"\leftrightarrow", "<-": r"\longleftarrow"}
_ALONE = {"+": "+", "=": "=", "-": "-", "v": r"{\downarrow}", "^": r"{\uparrow}", "↓": r"{\downarrow}"}
_ALONE |= {"(v)": _ALONE["v"], "(^)": _ALONE["^"], "↑": _ALONE["^"]} | dict.fromkeys(".*·", r"{\cdot}")
_COEFFICIENT = re.compile(rf"([0-9]+)/([0-9]+)|[0-9]+(?:\.[0-9]+)?|{_VALUE}|[nxy](?=[A-Z(\[]|$)")
_STATE = r"\((?:s|l|g|aq)\)"
_PART = re.compile(
    rf"""(?P<state>{_STATE})
    |(?P<letters>[A-Za-z]+|\\[A-Za-z]+|[α-ωΔ,])
    |(?P<count>{_COUNT})
    |_(?:\{{(?P<below>[^{{}}]*)\}}|(?P<index>{_COUNT}|[a-z]))
    |\^(?:\{{(?P<above>[^{{}}]*)\}}|(?P<charge>{_COUNT}?[-+]|{_COUNT}|[IV]+))
    |(?P<sign>\++|-)(?=$|[)\]↑↓]|{_STATE})
    |[.*·](?P<water>{_COUNT}|[nx](?=[A-Z])|)
    |(?P<other>[-=#≡()\[\]↑↓])""",
    re.VERBOSE,
)
_BONDS = {"-": "{-}", "=": "{=}", "#": r"{\equiv}", "≡": r"{\equiv}", "↑": _ALONE["^"], "↓": _ALONE["v"]}
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", "0123456789+-")


def chemistry_tex(source: str) -> str:
    r"""The TeX for what stands in `\ce{…}`. Raises BadInput for what is beyond formulas, charges and reactions."""
    source = re.sub("[⁰¹²³⁴-⁹⁺⁻]+", lambda found: f"^{{{found[0].translate(_RAISED)}}}", source)
    first, *rest = _ARROW.split(source.translate(FROM_SUBSCRIPTS).replace("−", "-"))
    pieces = [_side(first)]
    for arrow, above, below, side in zip(*(rest[start::4] for start in range(4)), strict=True):
        pieces += (_arrow(arrow, above, below), _side(side))
    return " ".join(filter(None, pieces))


def _arrow(arrow: str, above: str | None, below: str | None) -> str:
    tex = _ARROWS.get(arrow, r"\longrightarrow")
    if above:
        tex = (
            rf"\overset{{{_condition(above)}}}{{{tex}}}"
            if arrow in _ARROWS
            else rf"\xrightarrow{{\ {_condition(above)}\ }}"
        )
    return rf"\underset{{{_condition(below)}}}{{{tex}}}" if below else tex


def _condition(text: str) -> str:
    """What stands over an arrow: formulas, and any other words as they are."""
    words = []
    for word in text.replace("$", "").split():
        is_formula = re.fullmatch(r"(?:[A-Z][a-z]?[0-9]*|[()])+(?:\^?[0-9]?[-+])?,?|\\[A-Za-z]+|Δ", word)
        words.append(_species(word) if is_formula else word if "\\" in word else rf"\text{{{word.strip('{}')}}}")
    return r"\ ".join(words)


def _side(text: str) -> str:
    tex, after_species = "", False
    for word in text.split():
        is_species = word not in _ALONE
        tex += (r"\," if is_species and after_species else " ") + (_species(word) if is_species else _ALONE[word])
        after_species = is_species
    return tex.strip()


def _species(word: str) -> str:
    """One formula, with its coefficient."""
    found = _COEFFICIENT.match(word)
    coefficient = "" if not found else rf"\tfrac{{{found[1]}}}{{{found[2]}}}" if found[1] else found[0]
    formula = word[found.end() if found else 0 :]
    if doubt := re.fullmatch(rf"([A-Z][a-z]?)([0-9])([-+])(?:{_STATE})?", formula):
        element, digit, sign = doubt.groups()
        choice = f"`{element}^{digit}{sign}` for a charge of {digit}, or `{element}{digit}^{sign}` for {digit} atoms"
        raise BadInput(f"`{formula}` can be read in two ways. Write {choice}")
    tex, position = "", 0
    while position < len(formula):
        if not (part := _PART.match(formula, position)):
            advice = "Write formulas such as H2SO4 and SO4^2-, with a space on each side of a + between them"
            raise BadInput(f"`{word}` cannot be read as a chemical formula. {advice}")
        piece = _part(part)
        # An isotope's numbers have nothing before them, and a charge stands after the count, not over it.
        stacks = re.fullmatch(r"\{\}[_^]\{[^{}]*\}", tex)
        tex += "{}" + piece if piece[0] in "^_" and not stacks and (not tex or tex.endswith("}")) else piece
        position = part.end()
    return r"\,".join(filter(None, (coefficient, tex and rf"\mathrm{{{tex}}}")))


def _part(part: re.Match[str]) -> str:
    name = part.lastgroup or ""
    text = part[name]
    if name in ("count", "below", "index"):
        return f"_{{{text}}}"
    if name in ("above", "charge", "sign"):
        return f"^{{{text}}}"
    if name == "water":
        return r"{\cdot}" + text
    return f"{text} " if text.startswith("\\") else _BONDS.get(text, text)
