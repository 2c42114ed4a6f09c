"""Putting values into an author's maths as a lecturer would write them: −x − 5, and not −1x + −5.

Signs are joined, and a 1 or a 0 is left out, only in a sum that has a variable. Plain arithmetic keeps every value.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import takewhile

from stepmark.maths.exact_number import holds_exact
from stepmark.maths.printer import tex
from stepmark.maths.tree import Expr, Value, calls
from stepmark.text.atoms import Atom, read_atoms
from stepmark.text.terms import NUMBERS, Term, Variables, sums
from stepmark.text.texparser import MARKER

_OPPOSITE = {"+": "-", "-": "+"}
_ALGEBRA = ("letters", "accented", "brackets", "fraction", "root", "function", *NUMBERS)
_LAYOUT = ("&", "\\\\", r"\quad", r"\qquad")
# A value after one of these is not multiplied by it.
_LEADING = (r"\angle", r"\$", "{")


def filled_maths(source: str, values: Sequence[Expr], symbols: frozenset[str] = frozenset()) -> str:
    """The TeX with each marker's value in its place. `symbols` are the letters known to be variables."""
    if not MARKER.search(source):
        return source
    return _Filler(values, Variables(symbols)).sequence(read_atoms(source)).lstrip()


def _is_degree(script: Atom) -> bool:
    return [atom.text for atom in script.content] in ([r"\circ"], [r"\degree"])


def _holds_value(fraction: Atom) -> bool:
    return any(atom.kind == "value" for part in fraction.arguments for atom in part.content)


class _Filler:
    def __init__(self, values: Sequence[Expr], variables: Variables) -> None:
        self._values, self._variables = list(values), variables

    def sequence(self, atoms: Sequence[Atom]) -> str:
        pieces, after_sign, after_term = list[str](), False, False
        for terms, end in sums(atoms):
            tidied = terms
            if self._variables.in_sum(terms):
                tidied = self._tidied(terms, keep_first=after_sign, continued=after_term and bool(terms[0].sign))
            pieces += (self._term(term) for term in tidied)
            pieces.append(self._atom(end) if end else "")
            # A long sum may break after its sign, and then the next term must stay.
            if (last := terms[-1]) != Term(None, ()):
                after_sign = not last.factors or last.factors[-1].kind in ("operator", "function")
                after_term = True
            if end and end.kind == "words":
                after_term = True
            elif end and end.text not in _LAYOUT:
                after_sign = after_term = False
        return _joined(pieces)

    def _value(self, atom: Atom) -> Expr:
        return self._values[int(atom.text[1:-1])]

    def _is_exact(self, atom: Atom) -> bool:
        return atom.kind == "value" and holds_exact(self._value(atom))

    def _holding(self, atom: Atom, value: Expr) -> Atom:
        self._values.append(value)
        return replace(atom, kind="value", text=f"\ue000{len(self._values) - 1}\ue001", arguments=())

    def _number(self, *atoms: Atom) -> Decimal | None:
        """The number of a lone value that has no unit or power."""
        value = self._value(atoms[0]) if len(atoms) == 1 and atoms[0].kind == "value" else None
        if isinstance(value, Value) and not atoms[0].scripts and not (value.unit and value.unit.terms):
            return value.number
        return None

    def _tidied(self, terms: Sequence[Term], *, keep_first: bool, continued: bool) -> list[Term]:
        """The terms that are left. A sum is `continued` if it carries on the one before, as a second line does."""
        kept: list[Term] = []
        for index, term in enumerate(terms):
            if index or not keep_first:
                if self._vanishes(term, terms):
                    continue
                term = self._signed(term)
            changed = term.sign is not terms[0].sign
            if changed and not kept and not continued and term.sign and term.sign.text == "+":
                term = Term(None, term.factors)
            kept.append(self._without_one(term, terms))
        return kept or [Term(terms[0].sign if continued else None, (Atom("number", "0", " "),))]

    def _vanishes(self, term: Term, terms: Sequence[Term]) -> bool:
        if not term.factors:
            return False
        first, *rest = term.factors
        above = first.arguments[0].content if first.kind == "fraction" and not first.scripts else (first,)
        if self._number(*above) != 0 or (term.sign and term.sign.text not in _OPPOSITE):
            return False
        # Neither a unit nor the dx of an integral may go with the term.
        named = (factor for factor in rest if factor.kind == "letters")
        return not rest or (
            self._is_coefficient(rest, terms) and all(self._variables.varies(letters, terms) for letters in named)
        )

    def _is_coefficient(self, rest: Sequence[Atom], terms: Sequence[Term]) -> bool:
        """Whether a number that stands before these factors multiplies a variable."""
        if not rest or any(factor.kind not in (*_ALGEBRA, "operator") for factor in rest):
            return False
        if rest[0].kind == "function":
            return any(self._variables.varies(factor, terms) for factor in rest[1:])
        return rest[0].kind not in NUMBERS and self._variables.varies(rest[0], terms)

    def _signed(self, term: Term) -> Term:
        """The term with the sign of its first factor joined to its own."""
        if not term.factors or (term.sign and term.sign.text not in _OPPOSITE):
            return term
        first, negative = self._unsigned(term.factors[0])
        if not any(after.kind in (*NUMBERS, "fraction") for after in term.factors[1:2]):
            first = self._whole(first)
        if not negative:
            return Term(term.sign, (first, *term.factors[1:]))
        if not term.sign:
            return Term(Atom("sign", "-", first.space), (replace(first, space=""), *term.factors[1:]))
        return Term(replace(term.sign, text=_OPPOSITE[term.sign.text]), (first, *term.factors[1:]))

    def _unsigned(self, atom: Atom) -> tuple[Atom, bool]:
        """A value or a fraction of values without its minus, and whether it had one."""
        if not all(map(_is_degree, atom.scripts)):
            return atom, False
        if atom.kind == "value" and isinstance(value := self._value(atom), Value) and value.number < 0:
            return self._holding(atom, replace(value, number=-value.number)), True
        if atom.kind != "fraction":
            return atom, False
        parts, negative = [], False
        for part in atom.arguments:
            if self._number(*part.content) is not None:
                inner, minus = self._unsigned(part.content[0])
                part, negative = replace(inner, space=""), negative != minus
            parts.append(part)
        return replace(atom, arguments=tuple(parts)), negative

    def _whole(self, atom: Atom) -> Atom:
        """A fraction over 1 as its numerator, if that is a single factor."""
        if atom.kind != "fraction" or atom.scripts or self._number(*atom.arguments[1].content) != 1:
            return atom
        above = atom.arguments[0].content
        return replace(above[0], space=atom.space) if len(above) == 1 and above[0].kind in _ALGEBRA else atom

    def _without_one(self, term: Term, terms: Sequence[Term]) -> Term:
        if self._number(*term.factors[:1]) != 1 or not self._is_coefficient(term.factors[1:], terms):
            return term
        first, second, *rest = term.factors
        return Term(term.sign, (replace(second, space=first.space + _sizes(second.space)), *rest))

    def _term(self, term: Term) -> str:
        factors, pieces, index = term.factors, [self._atom(term.sign) if term.sign else ""], 0
        while index < len(factors):
            factor, before = factors[index], factors[index - 1] if index else term.sign
            length = self._argument_length(factors[index:]) if before and before.kind == "function" else 0
            if length:
                inner = self.sequence(factors[index : index + length]).strip()
                pieces.append(f"({inner})" if inner.startswith("-") else f" {inner}")
            elif factor.kind == "value":
                pieces.append(self._atom(factor, bracket=self._needs_brackets(factor, before, factors[index + 1 :])))
            else:
                multiplied = all(earlier.kind in (*NUMBERS, "brackets") for earlier in factors[:index])
                pieces.append(self._atom(self._opened(factor) if multiplied else factor))
            index += length or 1
            stacked = _holds_value(factor) if factor.kind == "fraction" else self._is_exact(factor)
            if stacked and index < len(factors) and not factors[index].space:
                # In plain text, 1/5y would divide by y.
                pieces.append(r"\,")
        return _joined(pieces)

    def _argument_length(self, factors: Sequence[Atom]) -> int:
        """How many factors make a function's argument, if its coefficient is 1 or negative: sin x, sin(−2x)."""
        number = self._number(factors[0])
        letters = list(takewhile(lambda atom: atom.kind == "letters" and self._variables.varies(atom), factors[1:]))
        following = factors[len(letters) + 1 : len(letters) + 2]
        ends = all(atom.kind in ("function", "letters") for atom in following)
        return len(letters) + 1 if number is not None and (number < 0 or number == 1) and letters and ends else 0

    def _opened(self, atom: Atom) -> Atom:
        """(x + 0) without its brackets."""
        is_sum = atom.kind == "brackets" and any(inner.kind == "sign" for inner in atom.inside)
        is_sum = is_sum and not any(inner.inside or inner.arguments or inner.scripts for inner in atom.inside)
        if not is_sum or not atom.text.endswith("(") or not atom.closer.endswith(")") or _sizes(atom.space):
            return atom
        left = self.sequence(atom.inside).strip()
        return Atom("letters", left, atom.space, scripts=atom.scripts) if re.fullmatch("[A-Za-z]", left) else atom

    def _needs_brackets(self, atom: Atom, before: Atom | None, after: Sequence[Atom]) -> bool:
        if calls(self._value(atom), "Matrix"):
            return False
        printed = tex(self._value(atom)).strip()
        ((terms, _), *others) = sums(read_atoms(printed))
        negative, compound = printed.startswith("-"), len(terms) > 1 and not others
        factors = terms[0].factors
        single = len(factors) == 1 and not factors[0].scripts and factors[0].kind in ("number", "letters", "brackets")
        single &= bool(factors) and (factors[0].kind != "letters" or not re.match("[A-Za-z]{2}", factors[0].text))
        raised = any("_" not in script.space and not _is_degree(script) for script in atom.scripts)
        if raised and (negative or compound or not single):
            return True
        multiplied = bool(after) and after[0].kind != "words"
        if not before or before.text in _LEADING or before.kind == "words":
            return compound and multiplied
        if before.kind == "sign":
            return negative or (compound and (multiplied or before.text != "+"))
        if before.kind in NUMBERS:
            return self._is_multiplied(atom, before, after) or (compound and multiplied)
        return negative or compound or (before.text in ("/", r"\div") and len(factors) > 1)

    def _is_multiplied(self, atom: Atom, before: Atom, after: Sequence[Atom]) -> bool:
        """Whether a value that follows a number multiplies it. In 0.{{ d }} and 1{{ d }}5 it is a digit."""
        if atom.space.strip():
            return not isinstance(self._value(atom), Value)
        digit = re.fullmatch(r"[0-9]*\.|0[0.]*", before.text) and not before.scripts
        return not digit and not (after and after[0].kind == "number" and not after[0].space)

    def _atom(self, atom: Atom, *, bracket: bool = False) -> str:
        if atom.kind == "value":
            printed = tex(self._value(atom))
            if bracket:
                printed = rf"\left({printed}\right)" if "frac" in printed else f"({printed})"
            text = f"{{{printed}}}"
        else:
            arguments = "".join(map(self._atom, atom.arguments))
            text = _joined((self._plainly(atom.text), arguments, self.sequence(atom.inside), atom.closer))
        if len(atom.scripts) == 1 and "^" in atom.scripts[0].space and self._number(*atom.scripts[0].content) == 1:
            bare = replace(atom, scripts=(), space="")
            if self._variables.varies(bare) or atom.text in ("e", "s", r"\sin", r"\cos", r"\tan"):
                return atom.space + text
        return atom.space + text + "".join(map(self._script, atom.scripts))

    def _script(self, script: Atom) -> str:
        if "_" in script.space and script.kind == "braces" and all(index.kind in NUMBERS for index in script.content):
            # The row and column of a matrix's element stand side by side.
            return f"{script.space}{{{''.join(map(self._atom, script.inside))}}}"
        return self._atom(script)

    def _plainly(self, text: str) -> str:
        """Values among words, or under an accent."""

        def printed(found: re.Match[str]) -> str:
            command = r"\ensuremath" if text.startswith(r"\text") else ""
            return f"{command}{{{tex(self._values[int(found[1])])}}}"

        return MARKER.sub(printed, text)


def _joined(pieces: Iterable[str]) -> str:
    """The pieces in a row, with a space where a command would run into a letter."""
    text = ""
    for piece in pieces:
        text += f" {piece}" if piece[:1].isalpha() and re.search(r"\\[A-Za-z]+$", text[-20:]) else piece
    return text


def _sizes(space: str) -> str:
    """The \\big of a bracket, which is kept among the space before it."""
    return "".join(re.findall(r"\\[bB]igg?[lr]?", space))
