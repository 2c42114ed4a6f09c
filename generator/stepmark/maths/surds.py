"""Sums of surds, π, e and logarithms, gathered by SymPy and written as a textbook has them: (√6 + √2)/4, 2 − √3."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from fractions import Fraction
from math import lcm
from typing import Any

import sympy

from stepmark.maths.algebra import from_sympy, to_sympy
from stepmark.maths.closed_form import LOGARITHMS, recognised, times_fraction
from stepmark.maths.evaluate import Undefined
from stepmark.maths.exact import as_decimal
from stepmark.maths.exact_number import as_fraction
from stepmark.maths.functions import in_family
from stepmark.maths.sampled import number_of
from stepmark.maths.tree import Call, Expr, Name, Neg, Op, Pi, Value, call, calls, num, rebuilt, sum_of, walk
from stepmark.maths.units import DEGREE

# The ratios of a half turn's twelfths, tenths and eighths are in every book. SymPy would also write out sin 3°.
_KNOWN_PARTS = (12, 10, 8)
_WORKED = ("sqrt", "cbrt", "exp", "abs", "radians")
# Beyond these, multiplying out or clearing a denominator of its surds takes long and gives no short form.
_MOST_NODES, _LARGEST_POWER, _MOST_SURDS = 400, 24, 3


def tidy_forms(expr: Expr, simplest: Callable[[Expr], Expr | None]) -> list[Expr]:
    """Ways to write a formula of numbers, the best first. `simplest` gives the closed form of a part."""
    powers = (number_of(node.right) or 0 for node in walk(expr) if isinstance(node, Op) and node.op == "^")
    if len(list(walk(expr))) > _MOST_NODES or any(abs(power) > _LARGEST_POWER for power in powers):
        return []
    writer, forms = _Writer(simplest), []
    with suppress(Undefined, ArithmeticError, TypeError, ValueError):
        lettered = writer.with_letters(expr)
        positive = frozenset(name for name, part in writer.letters.items() if (number_of(part) or 0) > 0)
        value = to_sympy(lettered, positive)
        value = sympy.expand(sympy.sqrtdenest(sympy.expand(value, power_exp=False)), power_exp=False)
        if any(part.is_Pow and part.exp.is_negative and part.base.is_Add for part in sympy.preorder_traversal(value)):
            value = sympy.together(value)
            if _only_surds(sympy.denom(value)):
                value = sympy.expand(sympy.radsimp(value, max_terms=_MOST_SURDS), power_exp=False)
        forms.append(writer.formula(value))
        if value.has(sympy.log):
            forms.append(writer.formula(_with_logarithms_joined(value)))
    return sorted(forms, key=lambda form: len(list(walk(form))))


def _only_surds(value: Any) -> bool:
    return not value.free_symbols and not value.has(sympy.pi, sympy.E, sympy.Function)


def _with_logarithms_joined(value: Any) -> Any:
    """½ log 5 − ½ log 2 + 1 as ½ log(5/2) + 1."""
    value = sympy.expand_log(value, force=True, factor=True)
    terms = [term.as_coeff_Mul() for term in sympy.Add.make_args(value)]
    logs = [(size, rest.args[0]) for size, rest in terms if rest.func is sympy.log]
    if len(logs) < 2:
        return value
    common = sympy.gcd([size for size, _ in logs])
    if any(abs(size / common) > 4 for size, _ in logs):
        return value
    joined = sympy.log(sympy.Mul(*(inside ** (size / common) for size, inside in logs)), evaluate=False)
    return sympy.Add(*(size * rest for size, rest in terms if rest.func is not sympy.log), common * joined)


@dataclass
class _Writer:
    """Hides from SymPy what it would spoil, such as sin 37° and log₁₀ 2, and writes its result as a formula."""

    simplest: Callable[[Expr], Expr | None]
    letters: dict[str, Expr] = field(default_factory=dict)
    natural: str = "ln"

    def with_letters(self, expr: Expr) -> Expr:
        if not isinstance(expr, Call):
            return rebuilt(expr, self.with_letters)
        if calls(expr, *LOGARITHMS[:2]) and len(expr.arguments) == 1:
            self.natural = expr.function
            return call("ln", self.with_letters(self._part(expr.arguments[0])))
        if calls(expr, *_WORKED):
            return rebuilt(expr, self.with_letters)
        if (value := recognised(expr)) is not None and not any(calls(node, *LOGARITHMS) for node in walk(value)):
            return value
        if in_family(expr, "trig"):
            turns = as_fraction(self._part(Op("/", expr.arguments[0], Pi())))
            if turns is not None and any(parts % turns.denominator == 0 for parts in _KNOWN_PARTS):
                return call(expr.function, Op("/", Op("*", num(turns.numerator), Pi()), num(turns.denominator)))
            in_degrees = any(isinstance(node, Value) and node.unit == DEGREE for node in walk(expr))
            # Nobody means 37π/180 in radians.
            in_degrees = in_degrees or (turns is not None and turns.denominator in (36, 45, 60, 90, 180))
            if turns is not None and in_degrees and (degrees := as_decimal(turns * 180)) is not None:
                return self._letter(call(expr.function, Value(degrees, DEGREE)))
        return self._letter(rebuilt(expr, self._part))

    def _part(self, expr: Expr) -> Expr:
        return self.simplest(expr) or expr

    def _letter(self, expr: Expr) -> Expr:
        """A letter that stands for the value."""
        name = next((name for name, known in self.letters.items() if known == expr), f"~{len(self.letters)}")
        self.letters[name] = expr
        return Name(name)

    def formula(self, value: Any) -> Expr:
        terms = [term.as_coeff_Mul(rational=True) for term in sympy.Add.make_args(value)]
        surds = _only_surds(value)
        terms.sort(key=lambda term: (bool(term[0] < 0), (term[1] == 1) != surds, _order(term[1])))
        below = lcm(*(int(size.q) for size, _ in terms))
        # (√6 + √2)/4 and (e² + 1)/4, but π/4 − 1/2.
        alike = all(size.q == below and rest.func is not sympy.log for size, rest in terms)
        if len(terms) == 1 or below == 1 or not (surds or alike):
            return sum_of((-1 if size < 0 else 1, self._term(abs(size), rest)) for size, rest in terms)
        sign = -1 if terms[0][0] < 0 else 1
        above = sum_of((-sign if size < 0 else sign, self._term(abs(size) * below, rest)) for size, rest in terms)
        return Op("/", above, num(below)) if sign > 0 else Neg(Op("/", above, num(below)))

    def _term(self, size: Any, rest: Any) -> Expr:
        above: list[Expr] = []
        below: list[Expr] = []
        for part in sorted(() if rest == 1 else sympy.Mul.make_args(rest), key=_place):
            divides = part.is_Pow and part.exp.is_negative
            (below if divides else above).append(self._factor(part.base**-part.exp if divides else part))
        return times_fraction(Fraction(int(size.p), int(size.q)), above, below)

    def _factor(self, part: Any) -> Expr:
        if part.is_Symbol:
            return self.letters[part.name]
        if part.is_Add:
            return self.formula(part)
        if part.is_Pow:
            base, root = self.formula(part.base), {2: "sqrt", 3: "cbrt"}.get(getattr(part.exp, "q", 0))
            return call(root, base) if root and part.exp.p == 1 else Op("^", base, self.formula(part.exp))
        if part.func in (sympy.log, sympy.exp):
            return call(self.natural if part.func is sympy.log else "exp", self.formula(part.args[0]))
        return self._without_letters(from_sympy(part, {}))

    def _without_letters(self, expr: Expr) -> Expr:
        return self.letters[expr.id] if isinstance(expr, Name) else rebuilt(expr, self._without_letters)


def _order(rest: Any) -> tuple[float, str]:
    """The larger root first."""
    return (-float(rest) if rest.is_number else 0.0), str(rest)


def _place(part: Any) -> tuple[int, str]:
    """π, then roots, then the rest."""
    return (0 if part.as_base_exp()[0] == sympy.pi else 1 if part.is_Pow and part.is_number else 2), str(part)
