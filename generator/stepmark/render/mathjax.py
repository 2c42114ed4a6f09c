"""TeX maths as MathJax needs it. It lacks a few commands, and within \\text it prints a command as it is written."""

from __future__ import annotations

from itertools import groupby

from stepmark.text.texcommands import ALLOWED
from stepmark.text.texparser import Node, flattened, parse_tex, source_of

_LACKING = {r"\cosec": r"\operatorname{cosec}", r"\degree": r"{}^{\circ}"}
_LACKING |= {r"\sech": r"\operatorname{sech}", r"\cosech": r"\operatorname{cosech}"}
_TEXTS = tuple(token for token, command in ALLOWED.items() if command.role == "text")


def mathjax_tex(tex: str) -> str:
    return source_of(parse_tex(tex), _changed)


def _changed(node: Node) -> str | None:
    if node.token not in _TEXTS or not source_of(node.arguments).startswith("{"):
        return _LACKING.get(node.token)
    pieces: list[str] = []
    parts = flattened(node.arguments[0].inside, whole=(r"\ensuremath", *_TEXTS))
    for are_commands, run in groupby(parts, lambda part: part.token.startswith("\\")):
        if are_commands:
            pieces += map(_outside_text, run)
        elif words := "".join(part.token.strip("{}").replace("~", " ") for part in run):
            pieces.append(f"{node.token}{{{words}}}")
    return "".join(pieces)


def _outside_text(command: Node) -> str:
    if command.token == r"\ensuremath":
        return source_of(command.arguments, _changed)
    return source_of([command], _changed) if command.token in _TEXTS else f"{{{mathjax_tex(command.token)}}}"
