"""Names as books write them, and as a question file must: Cp is C_p, and ηth is eta_th."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import dataclass
from functools import cache

from stepmark.authoring.vocabulary import loosened, terms
from stepmark.authoring.wording import plain_signs
from stepmark.core.errors import BadInput
from stepmark.maths.functions import FUNCTIONS
from stepmark.maths.handwriting import function_spellings
from stepmark.maths.parser import parse_name
from stepmark.maths.symbols import GREEK, symbol

# The template of a question's text has its own uses for these.
_KEYWORDS = ("in", "is", "if", "else", "for", "true", "false", "none", "True", "False", "None", "loop", "self")
_RESERVED = (*_KEYWORDS, "figure", "oo", "pi", "and", "or", "not", "row")
_SUBSCRIPTS = str.maketrans("₀₁₂₃₄₅₆₇₈₉ₐₑₒₓₕₖₗₘₙₚₛₜᵢᵣᵤᵥϕϵϑ", "0123456789aeoxhklmnpstiruvφεθ")
_LETTERS = {letter: name for name, letter in GREEK.items()}
_SPELT_GREEK = "|".join(sorted(GREEK, key=len, reverse=True))
_LONG_SUBSCRIPTS = ("total", "mean", "mech", "loss", "load", "peak", "line", "safe", "input", "output", "shunt")


@dataclass(frozen=True)
class WrittenName:
    """A name as a file spells it, and as it prints."""

    text: str
    shown: str
    fault: str = ""


def level_letters(text: str) -> str:
    """The text with its subscripts on the line, and one form of each Greek letter."""
    return text.translate(_SUBSCRIPTS)


def spelt_out(name: str) -> str:
    return "".join(_LETTERS.get(letter, letter) for letter in name)


def is_reserved(name: str) -> bool:
    function = FUNCTIONS.get(function_spellings().get(name, ""))
    return name in _RESERVED or bool(function and name not in function.common_names)


@cache
def _usual_names() -> dict[str, str]:
    usual = {word: word for term in terms() for word in term.words if len(word) > 3}
    usual |= {word.capitalize(): word.capitalize() for word in usual}
    return usual | {loosened(name): name for term in terms() for name in term.names}


def is_usual_name(name: str) -> bool:
    return loosened(name).rstrip("0123456789") in _usual_names()


def is_symbol(word: str) -> bool:
    """Whether it is a letter with a subscript, as hfg is, and no English word."""
    is_usual = word in GREEK or "_" in _usual_names().get(word, "") or re.fullmatch(".(max|min|out|in|avg)", word)
    return bool(is_usual) or not re.search("[aeiouy]", word[1:])


def file_name(written: str) -> str:
    """The name under which it prints as the book has it."""
    name = spelt_out(level_letters(written))
    name = re.sub("['′’]+$", lambda primes: "_dash" * len(primes[0]), name)
    if "_" in name or name in GREEK:
        return name
    if name in _usual_names():
        return _usual_names()[name]
    parts = re.fullmatch(rf"((?:Delta|Sigma|delta)?(?:{_SPELT_GREEK}|[A-Za-z]))([A-Za-z]*)(\d*)", name)
    if (
        not parts
        or not parts[2]
        or re.fullmatch("(Delta|Sigma|delta|d)[A-Z]|(Delta|Sigma|delta).", parts[1] + parts[2])
    ):
        return name
    if (
        parts[1] in ("Delta", "Sigma")
        or (written.isascii() and parts[1] in ("pi", "mu", "nu", "xi") and len(parts[2]) > 1)
        or (len(parts[2]) > 3 and len(parts[1]) == 1 and parts[2] not in _LONG_SUBSCRIPTS)
    ):
        return name
    return f"{parts[1]}_{parts[2]}{parts[3]}"


def read_name(typed: str, taken: Collection[str] = ()) -> WrittenName:
    """A name that is typed for a given or a result."""
    name = file_name(re.sub(r"[\s{}\\]", "", plain_signs(typed))[:40])
    if is_reserved(spelt_out(typed.strip())) or is_reserved(name):
        return WrittenName("", "", f"`{typed.strip()}` has a meaning of its own in formulas. Choose another name")
    try:
        name = parse_name(name)
        shown = symbol(name).plain
    except BadInput:
        return WrittenName("", "", "A name starts with a letter, and then has letters or digits, as T1 or Cp has")
    if any(symbol(other).plain == shown for other in taken if other):
        return WrittenName("", "", f"`{shown}` already stands for another value. Choose another name")
    return WrittenName(name, shown)
