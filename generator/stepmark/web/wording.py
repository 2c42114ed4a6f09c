"""The pipeline's words, as a page says them."""

from __future__ import annotations

import re
from fractions import Fraction
from functools import cache, lru_cache

from markupsafe import Markup

from stepmark.compile.question import FIGURE
from stepmark.core.errors import BadInput, Fault
from stepmark.core.labels import marks_text
from stepmark.maths.tree import Name
from stepmark.render.html import Html
from stepmark.text.blocks import Formula, Inline, Styled, Text
from stepmark.text.markdown import parse_inlines

KINDS = {"numerical": "Numerical", "theory": "Theory", "choice": "Multiple choice", "symbolic": "Symbolic"}
LEVELS = {"R": "Remember", "U": "Understand", "A": "Apply"}
# Remedies that name a command, with what to do on the page instead.
_REMEDIES = {
    r"`stepmark list` shows them all": "The Bank page shows them all",
    r"run `stepmark check`": "save the question to have it checked",
    r"To bring it up to date, run: stepmark mark .*": "Download it from the Mark page to bring it up to date",
    r"name it after --merge in `stepmark mark`": "upload it on the Mark page",
    r"Try another --seed, or list the questions in the exam file": "Pick again",
    r",? or use --tex-only and compile the sources elsewhere": "",
    r"add --force": "replace the papers on the Papers page",
}
# Why a rebuild was refused, without the keys of the exam file.
_REASONS = {
    r"^`session(_code)?`": "the session",
    r"^`duration`": "the time allowed",
    r"^`title`": "the name of the examination",
    r"^`(institute|programme|semester|subject|code|instructions|layout)`": r"the \1",
    r"^it was issued with .*": "its questions are not those that were printed",
    r"^the exam's (.*) changed": r"the choice of \1 has changed",
    r"`shuffle`": "shuffling",
    r"was issued as": "was printed as",
}
_EXCERPT = 220
_GIVEN = "given:"
_WHOLE = re.compile(r"\$[^$]{1,400}\$|\S+|\s+")


def plain_words(message: str) -> str:
    for command, instead in _REMEDIES.items():
        message = re.sub(command, instead, message)
    return message + "." * (not message.endswith((".", "?")))


def reason(fault: Fault) -> str:
    message = fault.message
    for keys, instead in _REASONS.items():
        message = re.sub(keys, instead, message)
    return sentence(": ".join(filter(None, (fault.place.context, plain_words(message)))))


def sentence(text: str) -> str:
    """Only an ordinary word takes a capital: `d` and `D` are different givens."""
    return text[0].upper() + text[1:] if re.match(r"[a-z]{2,}[ ,]|a ", text) and " = " not in text[:12] else text


def subscripts(text: str) -> list[str]:
    """T_P has a slip, as ["T", "P", " has a slip"]: every second piece is a subscript."""
    return re.split(r"(?<=\w)_(\w+)", text)


def roughly(count: int) -> str:
    """An estimate, to two figures."""
    return f"about {round(count, min(0, 2 - len(str(count)))):,}"


def spoken(name: str) -> str:
    return name.replace("-", " ").capitalize()


def marks(value: float | Fraction | str | None) -> str:
    return "" if value is None else value if isinstance(value, str) else marks_text(Fraction(value))


@cache
def html() -> Html:
    return Html()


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
