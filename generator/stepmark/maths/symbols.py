"""How a name prints: T1 as T₁, omega_c as ω with a subscript, DeltaE as ΔE."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache

_LOWER = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau"
_UPPER = "Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
GREEK = dict(
    zip(
        f"{_LOWER} upsilon phi chi psi omega {_UPPER}".split(),
        "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ",
        strict=True,
    )
)
_TEX = {letter: f"\\{name} " for name, letter in GREEK.items()} | {"ε": "\\varepsilon "}
SUBSCRIPT_DIGITS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


@dataclass(frozen=True)
class Symbol:
    letters: str
    subscript: str
    prime: bool

    @property
    def is_word(self) -> bool:
        """Whether it would read as a product of one-letter symbols."""
        return len(self.letters.lstrip("ΔΣδ")) > 1

    @property
    def plain(self) -> str:
        prime = "′" if self.prime else ""
        if self.subscript.isdigit() or not self.subscript:
            return self.letters + self.subscript.translate(SUBSCRIPT_DIGITS) + prime
        return f"{self.letters}_{self.subscript}" + prime

    @property
    def tex(self) -> str:
        letters = _tex_letters(self.letters, "mathit" if len(self.letters) < 3 else "mathrm")
        subscript = _tex_letters(self.subscript, "mathit" if len(self.subscript) < 3 else "mathrm")
        return letters + (f"_{{{subscript}}}" if subscript else "") + ("'" if self.prime else "")


@cache
def _tex_letters(text: str, face: str) -> str:
    words = re.sub("[A-Za-z]{2,}", lambda word: f"\\{face}{{{word[0]}}}", text)
    return "".join(_TEX.get(character, character) for character in words).strip()


def _letters(word: str) -> str:
    if word in GREEK:
        return GREEK[word]
    prefix = re.fullmatch("(Delta|Sigma|delta)(.+)", word)
    return GREEK[prefix[1]] + _letters(prefix[2]) if prefix else word


@cache
def symbol(name: str) -> Symbol:
    name, _, index = name.rstrip("]").partition("[")
    head, *rest = [part for part in name.split("_") if part]
    prime = bool(rest) and rest[-1] in ("dash", "prime")
    if prime:
        rest.pop()
    if head in ("Delta", "Sigma") and rest:
        head += rest.pop(0)
    stem = head.rstrip("0123456789")
    subscript = ""
    for part in (head[len(stem) :], *map(_letters, rest), index):
        joined = subscript and part and subscript[-1].isdigit() == part[0].isdigit()
        subscript += f",{part}" if joined else part
    return Symbol(_letters(stem), subscript, prime)
