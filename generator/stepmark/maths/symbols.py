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
_LOWERED_COUNTS = str.maketrans("nki+", "ₙₖᵢ₊") | SUBSCRIPT_DIGITS
# L_bar is more likely the length of a bar than a mean, so only the usual letters of a mean take the underscore.
_BARRED = re.compile(rf"([xyzXYZu]_|[A-Za-z]|{'|'.join(GREEK)})bar(?=[0-9_]|$)")


@dataclass(frozen=True)
class Symbol:
    """`prime` is the number of its primes. With `counts`, its subscript numbers an iteration: xₙ₊₁."""

    letters: str
    subscript: str
    prime: int
    bar: bool = False
    counts: bool = False

    @property
    def is_word(self) -> bool:
        """Whether it would read as a product of one-letter symbols."""
        return len(self.letters.lstrip("ΔΣδ")) > 1

    @property
    def plain(self) -> str:
        prime = "″" if self.prime == 2 else "′" * self.prime
        letters = self.letters + ("\u0304" if self.bar else "")
        if self.counts:
            return letters + self.subscript.translate(_LOWERED_COUNTS) + prime
        if self.subscript.isdigit() or not self.subscript:
            return letters + self.subscript.translate(SUBSCRIPT_DIGITS) + prime
        return f"{letters}_{self.subscript}" + prime

    @property
    def tex(self) -> str:
        letters = _tex_letters(self.letters, "mathit" if len(self.letters) < 3 else "mathrm")
        subscript = _tex_letters(self.subscript, "mathit" if len(self.subscript) < 3 else "mathrm")
        letters = rf"\bar{{{letters}}}" if self.bar else letters
        return letters + (f"_{{{subscript}}}" if subscript else "") + "'" * self.prime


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
    if barred := _BARRED.match(name):
        name = barred[1].rstrip("_") + name[barred.end() :]
    head, *rest = [part for part in name.split("_") if part]
    prime = 0
    while rest and rest[-1] in ("dash", "prime"):
        rest.pop()
        prime += 1
    if head in ("Delta", "Sigma") and rest:
        head += rest.pop(0)
    stem = head.rstrip("0123456789")
    subscript = ""
    for part in (head[len(stem) :], *map(_letters, rest), index):
        joined = subscript and part and subscript[-1].isdigit() == part[0].isdigit()
        subscript += f",{part}" if joined else part
    counted = re.fullmatch(r"(\d*)([nki](?:\+1)?)", subscript) if index else None
    subscript = ",".join(filter(None, counted.groups())) if counted else subscript
    return Symbol(_letters(stem), subscript, prime, bool(barred), bool(counted))
