"""The TeX that an author may write between dollar signs. Anything else could read a file or redefine the page."""

from __future__ import annotations

import re
from functools import lru_cache

from stepmark.core import limits
from stepmark.core.errors import BadInput, suggest
from stepmark.maths.symbols import GREEK
from stepmark.maths.units import with_carets

_WORDS = """
frac dfrac tfrac binom sqrt text textbf textit textrm mathrm mathbf mathit mathsf mathcal boldsymbol operatorname
sin cos tan cot sec csc cosec arcsin arccos arctan sinh cosh tanh ln log exp lim min max det deg bmod
sum prod int iint oint limits left right big Big bigl bigr Bigl Bigr bigg Bigg displaystyle textstyle
quad qquad bar vec hat dot ddot tilde overline underline overrightarrow widehat overbrace underbrace boxed
overset underset stackrel langle rangle lvert rvert lfloor rfloor lceil rceil vert mid begin end hline
varepsilon varphi vartheta varrho ell prime circ degree dots ldots cdots vdots ddots leq geq neq
to gets Leftarrow Leftrightarrow leftrightarrow longrightarrow Longrightarrow implies iff uparrow downarrow
ll gg sim simeq cong ast star bullet in notin subset cup cap forall exists emptyset nabla neg land lor not
"""
SIGNS = {
    "times": "×", "cdot": "·", "div": "÷", "pm": "±", "mp": "∓", "le": "≤", "ge": "≥", "ne": "≠",
    "approx": "≈", "equiv": "≡", "propto": "∝", "infty": "∞", "partial": "∂", "angle": "∠", "perp": "⊥",
    "parallel": "∥", "triangle": "△", "therefore": "∴", "because": "∵", "rightarrow": "→",
    "leftarrow": "←", "Rightarrow": "⇒",
}  # fmt: skip
COMMANDS = frozenset((*_WORDS.split(), *SIGNS, *GREEK))
_ENVIRONMENTS = ("aligned", "array", "cases", "matrix", "pmatrix", "bmatrix", "vmatrix", "gathered")
_TYPED = {sign: f"\\{name} " for name, sign in (SIGNS | GREEK).items()}
_TYPED |= {"µ": r"\mu ", "−": "-", "–": "-", "°": r"{}^{\circ}", "′": "'", "’": "'", "\xa0": "~"}
_TYPED |= {"½": r"\tfrac{1}{2}", "¼": r"\tfrac{1}{4}", "¾": r"\tfrac{3}{4}", "…": r"\dots "}
_SUBSCRIPTS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")
_TEXT = re.compile(r"(\\text(?:bf|it|rm)?\{[^{}]*\})")
# A column type such as *{9999}{c} makes TeX loop.
_ODD_COLUMNS = re.compile(r"\\begin\s*\{array\}(?!\s*(?:\[[tbc]\]\s*)?\{(?:[lcr| ]|@\{\})+\})")
# TeX sets what these hold once in each size, so each one inside another takes four times as long.
_SET_FOUR_TIMES = (r"\text", r"\textbf", r"\textit", r"\textrm", r"\boldsymbol")
_TOKEN = re.compile(r"\\(?:begin|end)\s*\{[^{}]*\}|\\[A-Za-z]+|\\.?|\^\^|[{}&$]", re.DOTALL)


@lru_cache(maxsize=4096)
def checked(tex: str) -> str:
    """The same maths with typed signs such as × and μ as commands, or BadInput if it is unsafe or unbalanced."""
    parts = _TEXT.split(" ".join(tex.split()))
    parts[::2] = map(_commands_for_signs, parts[::2])
    parts[1::2] = (re.sub(r"(?<!\\)[_&]", r"\\\g<0>", words) for words in parts[1::2])
    tex = re.sub(r"\\.|[%#]", lambda found: "\\" + found[0] if len(found[0]) == 1 else found[0], "".join(parts))
    if control := re.search("[\x00-\x1f\x7f]", tex):
        raise BadInput(f"the maths holds an invisible control character (U+{ord(control[0]):04X}). Retype it")
    if _ODD_COLUMNS.search(tex):
        raise BadInput(r"the columns of an array are l, c, r and |, as in \begin{array}{l|cc}")
    open_: list[str] = []
    tokens = _TOKEN.findall(tex)
    for before, token in zip(("", *tokens), tokens, strict=False):
        if token.startswith(("\\begin", "\\end")):
            environment = token.partition("{")[2].rstrip("}")
            if environment not in _ENVIRONMENTS:
                raise BadInput(f"`{token}` is not allowed in maths. Use one of {', '.join(_ENVIRONMENTS)}")
            _nest(open_, environment, token.startswith("\\begin"), tex)
        elif token == "{":
            _nest(open_, "text" if before in _SET_FOUR_TIMES else "{", True, tex)
        elif token == "}":
            _nest(open_, "text" if open_[-1:] == ["text"] else "{", False, tex)
        elif token in (r"\left", r"\right"):
            _nest(open_, "left", token == r"\left", tex)
        elif token in ("&", "\\\\", r"\hline"):
            if not open_ or open_[-1] not in _ENVIRONMENTS:
                raise BadInput(f"`{token}` in `${tex}$` can only stand in an aligned, array or matrix")
        elif token[1:] not in COMMANDS and not re.fullmatch(r"\\[,;:! {}%#&_$|]", token):
            near = suggest(token, (f"\\{command}" for command in COMMANDS))
            raise BadInput(f"`{token}` is not a command that maths may use.{near}")
    if open_:
        raise BadInput(f"the braces or brackets in `${tex}$` do not pair up")
    return tex


def _commands_for_signs(tex: str) -> str:
    tex = with_carets(tex, "^{%s}")
    tex = re.sub("[₀-₉]+", lambda found: f"_{{{found[0].translate(_SUBSCRIPTS)}}}", tex)
    return "".join(_TYPED.get(character, character) for character in tex)


def _nest(open_: list[str], kind: str, opens: bool, tex: str) -> None:
    if opens:
        open_.append(kind)
        if len(open_) > limits.MATHS_DEPTH or open_.count("text") > 3:
            raise BadInput("the maths is nested too deeply. Split it into several formulas")
    elif not open_ or open_.pop() != kind:
        raise BadInput(f"the braces or brackets in `${tex}$` do not pair up")
