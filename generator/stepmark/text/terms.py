"""The terms of a sum in an author's maths, and which of their letters are variables rather than units."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from stepmark.text.atoms import Atom

NUMBERS = ("number", "value")
# After a number these may be a unit or its prefix; and after a space, so may the second set.
_UNIT_LETTERS = (*"mskghldAVNKJWCFHTSLMGBDeE", r"\mu", r"\Omega")
_SPACED_UNIT_LETTERS = tuple("tcpuaR")
_PRODUCT = re.compile(r"(?=.*[xyz])[abcetuvwxyz]{2,3}|uv|ab|pq")


@dataclass(frozen=True)
class Term:
    sign: Atom | None
    factors: tuple[Atom, ...]


def sums(atoms: Sequence[Atom]) -> Iterator[tuple[list[Term], Atom | None]]:
    """Each sum, with the relation, comma or other break that ends it."""
    terms = [Term(None, ())]
    for index, atom in enumerate(atoms):
        last, beside = terms[-1], [*atoms[max(index - 1, 0) : index], *atoms[index + 1 : index + 2]]
        if atom.text == "x" and not atom.scripts and [other.kind in NUMBERS for other in beside] == [True, True]:
            # In "3 x 4" the letter is a times sign.
            atom = replace(atom, kind="operator")
        if atom.kind == "break" or (atom.kind == "words" and last == Term(None, ()) and _leads_in(atom)):
            yield terms, atom
            terms = [Term(None, ())]
        elif atom.kind == "sign" and last == Term(None, ()):
            terms[-1] = Term(atom, ())
        elif atom.kind == "sign" and last.factors and last.factors[-1].kind not in ("operator", "function", "sign"):
            terms.append(Term(atom, ()))
        else:
            terms[-1] = Term(last.sign, (*last.factors, atom))
    yield terms, None


def _leads_in(words: Atom) -> bool:
    """Words that end in a space or colon lead up to a sum, where others are the name of a quantity in it."""
    return words.text.endswith((" }", ":}"))


@dataclass(frozen=True)
class Variables:
    """Tells variables from units. In doubt a letter is a unit, so that "1 m" keeps its 1.

    `declared` holds the TeX of the question's `symbols`.
    """

    declared: frozenset[str]

    def among(self, atoms: Sequence[Atom]) -> bool:
        return any(self.in_sum(terms) for terms, _ in sums(atoms))

    def in_sum(self, terms: Sequence[Term]) -> bool:
        for term in terms:
            counted = False
            for factor in term.factors:
                if self.varies(factor, terms) or (factor.kind == "letters" and not counted):
                    return True
                counted |= factor.kind in (*NUMBERS, "fraction", "root", "brackets")
        return False

    def varies(self, atom: Atom, terms: Sequence[Term] = ()) -> bool:
        """Whether an atom of the sum `terms` is or holds a variable, even if it follows a number."""
        if atom.kind == "accented":
            return bool(re.search(r"[{ ]\s*(?:[A-Za-z]|\\[a-z]+|[A-Z]{2})\s*\}?$", atom.text))
        if any(self.among(script.content) for script in atom.scripts if "^" in script.space):
            return atom.kind != "function"
        if atom.kind == "letters":
            return self._is_variable(atom, terms)
        if atom.kind == "fraction" and all(re.match(r"d|\\partial", _start(part)) for part in atom.arguments):
            return True
        parts = [atom.inside, *(argument.content for argument in atom.arguments)]
        return any(self._holds_variable(part) for part in parts if part)

    def _holds_variable(self, atoms: Sequence[Atom]) -> bool:
        """The m and s of (m/s) are no variables, but the s of (s + 1) is one."""
        return any(
            self.in_sum(terms) if len(terms) > 1 else any(map(self.varies, terms[0].factors))
            for terms, _ in sums(atoms)
        )

    def _is_variable(self, atom: Atom, terms: Sequence[Term]) -> bool:
        name = atom.text
        if len(name) > 1 and not name.startswith("\\"):
            return bool(_PRODUCT.fullmatch(name)) or (not atom.space and set(name) <= self.declared)
        if any("_" in script.space or script.text == "'" for script in atom.scripts):
            return True
        if name == "e" and atom.scripts:
            return True
        if name not in _UNIT_LETTERS and not (atom.space and name in _SPACED_UNIT_LETTERS):
            return True
        if atom.space and name in _UNIT_LETTERS:
            return False
        return name in self.declared or any(_unlike(term, atom) for term in terms)


def _start(argument: Atom) -> str:
    return "".join(atom.text for atom in argument.content[:1]).removeprefix(r"\mathrm{")


def _unlike(term: Term, letter: Atom) -> bool:
    """Whether the term could not be added to a number of units called `letter`: it is a bare number, say."""
    if not term.factors or any(factor is letter for factor in term.factors):
        return False
    last = term.factors[-1]
    if last.text == letter.text:
        return len(term.factors) == 1 or last.scripts != letter.scripts
    capitals = bool(re.fullmatch("[A-Z]{2}", last.text + letter.text))
    return capitals or [factor.kind in NUMBERS for factor in term.factors] == [True]
