"""The first words of a question as HTML, and the writer of HTML that a process shares."""

from __future__ import annotations

import re
from functools import cache, lru_cache

from markupsafe import Markup

from stepmark.core.errors import BadInput
from stepmark.maths.tree import Name
from stepmark.questions.compiler import FIGURE
from stepmark.render.html import Html
from stepmark.text.blocks import Formula, Inline, Styled, Text
from stepmark.text.markdown import parse_inlines

_EXCERPT = 220
_GIVEN = "given:"
_WHOLE = re.compile(r"\$[^$]{1,400}\$|\S+|\s+")


@cache
def html() -> Html:
    return Html()


def stylesheet() -> str:
    return html().stylesheet()


def _blank(name: str) -> str:
    return "Fig. No. 1" if name == FIGURE else f"`{_GIVEN}{name}`" if name else "…"


def _as_symbol(inline: Inline) -> Inline:
    match inline:
        case Styled("code", (Text(text),)) if text.startswith(_GIVEN):
            return Styled("code", (Formula(Name(text.removeprefix(_GIVEN))),))
        case Styled(style, inlines):
            return Styled(style, tuple(map(_as_symbol, inlines)))
    return inline


@lru_cache(maxsize=4096)
def excerpt(source: str) -> Markup:
    """The start of a question without solving it. A given stands as its name."""
    text = re.sub(r"(?s)\{%-? *(else|elif).{0,400}?endif *-?%\}|\{%.{0,200}?%\}", "", source[: 20 * _EXCERPT])
    text = " ".join(re.sub(r"(?m)^ *\|.*$", "", text).replace("$$", "$").split())
    short = ""
    for piece in _WHOLE.findall(text):
        if len(short) > _EXCERPT and piece.isspace() and short.count("{{") == short.count("}}"):
            short += " …"
            break
        in_maths = piece.startswith("$")
        short += re.sub(r"\{\{.{0,100}?\}\}", r"{\\ldots}", piece) if in_maths else piece
    short = re.sub(r"\{\{[^\w{}]{0,9}(\w*).{0,100}?\}\}", lambda found: _blank(found[1]), short)
    try:
        return html().inlines(map(_as_symbol, parse_inlines(short)))
    except BadInput:
        return Markup.escape(short.replace(_GIVEN, ""))
