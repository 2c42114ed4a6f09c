"""The TeX that an author may write between dollar signs. Anything else could read a file or redefine the page."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache

from stepmark.core import limits
from stepmark.core.errors import BadInput, suggest
from stepmark.maths.units import with_carets
from stepmark.text.chemistry import chemistry_tex
from stepmark.text.texcommands import ALLOWED, COMMAND_NAMES, ENVIRONMENTS, FROM_SUBSCRIPTS, TYPED_SIGNS
from stepmark.text.texmacros import expanded
from stepmark.text.texparser import Node, closer_for, is_closer, parse_tex, source_of

_TYPED = {sign: f"{token} " for token, sign in TYPED_SIGNS.items()}
_TYPED |= {"µ": r"\mu ", "−": "-", "–": "-", "°": r"{}^{\circ}", "′": "'", "’": "'", "\xa0": "~"}
_TYPED |= {"½": r"\tfrac{1}{2}", "¼": r"\tfrac{1}{4}", "¾": r"\tfrac{3}{4}", "…": r"\dots "}
CHEMISTRY = re.compile(r"\\ce ?\{((?:[^{}]|\{[^{}]*\})*)\}")
_TEXT = re.compile(r"(\\text(?:bf|it|rm)?\{[^{}]*\})")
# A column type such as *{9999}{c} makes TeX loop.
_ODD_COLUMNS = re.compile(r"\\begin\s*\{array\}(?!\s*(?:\[[tbc]\]\s*)?\{(?:[lcr| ]|@\{\})+\})")
# TeX sets what these hold once in each size, so each one inside another takes four times as long.
_SET_FOUR_TIMES = (r"\text", r"\textbf", r"\textit", r"\textrm", r"\boldsymbol")


@lru_cache(maxsize=4096)
def checked(tex: str) -> str:
    """The same maths with typed signs such as × and μ as commands, or BadInput if it is unsafe or unbalanced."""
    tex = CHEMISTRY.sub(lambda found: f"{{{chemistry_tex(found[1])}}}", " ".join(tex.split()))
    parts = _TEXT.split(expanded(tex))
    parts[::2] = map(_commands_for_signs, parts[::2])
    parts[1::2] = (re.sub(r"(?<!\\)[_&]", r"\\\g<0>", words) for words in parts[1::2])
    tex = re.sub(r"\\.|[%#]", lambda found: "\\" + found[0] if len(found[0]) == 1 else found[0], "".join(parts))
    if control := re.search("[\x00-\x1f\x7f]", tex):
        raise BadInput(f"the maths holds an invisible control character (U+{ord(control[0]):04X}). Retype it")
    if _ODD_COLUMNS.search(tex):
        raise BadInput(r"the columns of an array are l, c, r and |, as in \begin{array}{l|cc}")
    _check(parse_tex(tex), (), tex)
    return tex


def _commands_for_signs(tex: str) -> str:
    tex = with_carets(tex, "^{%s}")
    tex = re.sub("[₀-₉]+", lambda found: f"_{{{found[0].translate(FROM_SUBSCRIPTS)}}}", tex)
    return "".join(_TYPED.get(character, character) for character in tex)


def _check(nodes: Iterable[Node], groups: tuple[str, ...], tex: str, argument_of: str = "") -> None:
    """Refuses the first mistake among the nodes. `groups` names those that they stand in, outermost first."""
    for node in nodes:
        token, within = node.token, groups
        _check_token(node, groups, tex)
        if closer_for(token):
            within += (node.environment or ("text" if argument_of in _SET_FOUR_TIMES else token),)
            if len(within) > limits.MATHS_DEPTH or within.count("text") > 3:
                raise BadInput("the maths is nested too deeply. Split it into several formulas")
        if is_closer(token):
            raise _unpaired(tex)
        _check(node.arguments, within, tex, token)
        _check(node.inside, within, tex)
        if node.closer:
            _check_token(node.closer, within, tex)
            _check(node.closer.arguments, groups, tex)
        if closer_for(token) and (not node.closer or node.closer.environment != node.environment):
            raise _unpaired(tex)


def _unpaired(tex: str) -> BadInput:
    return BadInput(f"the braces or brackets in `${tex}$` do not pair up")


def _check_token(node: Node, groups: tuple[str, ...], tex: str) -> None:
    token = node.token
    if token.startswith((r"\begin", r"\end")):
        if node.environment not in ENVIRONMENTS:
            raise BadInput(f"`{token}` is not allowed in maths. Use one of {', '.join(ENVIRONMENTS)}")
    elif token in ("&", "\\\\", r"\hline"):
        if not groups or groups[-1] not in ENVIRONMENTS:
            raise BadInput(f"`{token}` in `${tex}$` can only stand in an aligned, array or matrix")
    elif token == r"\ce":
        raise BadInput(r"`\ce` needs its formula in braces that pair up, as in \ce{H2O}")
    elif token == r"\xrightarrow" and node.arguments and node.arguments[0].token == "[":
        raise BadInput(r"`\xrightarrow` takes only what stands above it. For words below, put it in \underset{…}{…}")
    elif token == r"\mathbb" and not re.fullmatch(r" ?(?:[A-Z]|\{ ?[A-Z]+ ?\})", source_of(node.arguments)):
        raise BadInput(r"`\mathbb` takes capital letters, as in \mathbb{R}")
    elif token.startswith(("\\", "$", "^^")) and token not in ALLOWED:
        near = suggest(token, (f"\\{name}" for name in COMMAND_NAMES))
        raise BadInput(f"`{token}` is not a command that maths may use.{near}")
