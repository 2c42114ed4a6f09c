"""SymPy expressions as a textbook of calculus prints them: (2/√3) tan⁻¹((2x − 1)/√3), and 9 − x² as it was typed."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any

import sympy

from stepmark.maths.algebra import Numbers, from_sympy
from stepmark.maths.evaluate import Undefined
from stepmark.maths.integration.expressions import (
    HALF,
    INVERSE_TRIG,
    TRIG,
    LogAbs,
    degree_bound,
    expression,
    is_positive,
    without_logarithmic_powers,
)
from stepmark.maths.parser import parse
from stepmark.maths.printer import plain
from stepmark.maths.tree import (
    INFINITY,
    ONE,
    Call,
    Expr,
    Name,
    Neg,
    Op,
    call,
    calls,
    children,
    factors,
    is_op,
    num,
    product_of,
    rebuilt,
    signed_terms,
    sum_of,
    walk,
)

# These stand after the fraction that multiplies them, as in (x²/2) log x.
_AFTER_FRACTION = (sympy.log, LogAbs, *INVERSE_TRIG)
_FUNCTION_ORDER = (sympy.exp, *TRIG, sympy.sinh, sympy.cosh, *_AFTER_FRACTION)
_ODD = (sympy.sin, sympy.csc, sympy.tan, sympy.cot)
_parsed = cache(parse)


def template(text: str, **parts: Expr) -> Expr:
    """One of Stepmark's own formulas, with trees for some of its letters."""

    def filled(node: Expr) -> Expr:
        return parts.get(node.id, node) if isinstance(node, Name) else rebuilt(node, filled)

    return filled(_parsed(text))


def differential(variable: Expr) -> Expr:
    return call("differential", variable)


def joined(parts: Iterable[tuple[int, Expr]]) -> Expr:
    """A sum of signed parts. A part that is a sum keeps its brackets only after a minus sign."""
    return sum_of(term for sign, part in parts for term in (written_terms(part) if sign > 0 else [(sign, part)]))


def written_terms(tree: Expr) -> list[tuple[int, Expr]]:
    """The signed terms of a sum, with no bracket opened."""
    if is_op(tree, "+", "-"):
        return [*written_terms(tree.left), (1 if tree.op == "+" else -1, tree.right)]
    return [(-1, tree.operand)] if isinstance(tree, Neg) else [(1, tree)]


def times(left: Expr, right: Expr) -> Expr:
    """A product, without a factor of 1."""
    return right if left == ONE else left if right == ONE else Op("*", left, right)


def is_negative(constant: Any) -> bool:
    return bool(constant.as_coeff_Mul()[0].is_negative)


class Writer:
    """Writes expressions as formulas. A sum that it was shown keeps its order of terms wherever it comes again."""

    def __init__(self, shown: Mapping[str, Name], positive: frozenset[str], numbers: Numbers = "fractions") -> None:
        self.shown, self.positive, self.numbers = shown, positive, numbers
        self._has_cube_roots = False
        self._sums: dict[Any, list[Any]] = {}

    def read(self, tree: Expr) -> Any:
        """The expression for a formula, whose sums are remembered."""
        for node in walk(tree):
            if is_op(node, "+", "-"):
                self.remember([sign * expression(term, self.positive) for sign, term in signed_terms(node)])
        self._has_cube_roots |= any(calls(node, "cbrt") for node in walk(tree))
        return without_logarithmic_powers(expression(tree, self.positive))

    def remember(self, terms: list[Any]) -> Any:
        """The sum of the terms, which will be written in this order."""
        total = sympy.Add(*terms)
        if total.is_Add and set(total.args) == set(terms) and len(terms) == len(total.args):
            self._sums.setdefault(total, terms)
        return total

    def __call__(self, expr: Any) -> Expr:
        if expr.is_Symbol:
            return self.shown.get(expr.name, Name(expr.name))
        if expr.is_Add:
            return self.sum(self.terms(expr))
        if expr.is_Mul or expr.is_Pow or isinstance(expr, TRIG):
            return self._product(expr)
        return self._factor(expr)

    def terms(self, expr: Any) -> list[Any]:
        """The terms of a sum in the order in which they are written."""
        if expr in self._sums:
            return self._sums[expr]
        terms = sorted(sympy.Add.make_args(expr), key=_term_order)
        if len(terms) == 2 and (is_negative(terms[0]) or _is_one_plus_ratio(*terms)) and not is_negative(terms[1]):
            terms.reverse()
        return terms

    def sum(self, terms: Iterable[Any]) -> Expr:
        return joined((1, self(term)) for term in terms)

    def scaled(self, constant: Any, tree: Expr) -> tuple[int, Expr]:
        """A constant times a formula that is kept whole, with the sign apart."""
        sign = -1 if is_negative(constant) else 1
        if sign * constant == 1 and isinstance(tree, Neg) and is_op(tree.operand, "*"):
            return -sign, tree.operand
        return sign, times(self(sign * constant), tree)

    def multiple(self, constant: Any, tree: Expr) -> Expr:
        return joined([self.scaled(constant, tree)])

    def integral(self, body: Any, x: Any) -> Expr:
        return call("integrate", self(body), self(x))

    def over_one_bar(self, expr: Any) -> Expr:
        """(x + 1)/2 for x/2 + 1/2."""
        content, rest = expr.as_content_primitive() if expr.is_Add else (sympy.S.One, expr)
        return self(expr) if content.q == 1 else Op("/", self(content.p * rest), num(content.q))

    def _factor(self, expr: Any) -> Expr:
        """Anything but a product or a power with a negative index."""
        if expr.is_Symbol or expr.is_Add:
            return self(expr)
        if expr.is_Pow:
            base = self._factor(expr.base) if expr.base.is_Function else self(expr.base)
            if self._has_cube_roots and 3 * expr.exp == 1:
                return call("cbrt", base)
            return call("sqrt", base) if expr.exp == HALF else Op("^", base, self(expr.exp))
        if isinstance(expr, LogAbs):
            inner = self(expr.args[0])
            return call("ln", inner if is_positive(expr.args[0]) else call("abs", inner))
        if expr.is_infinite and expr.is_extended_real:
            return INFINITY if expr > 0 else Neg(INFINITY)
        if not expr.is_Function:
            return from_sympy(expr, {}, self.numbers)
        arguments = [-expr.args[0]] if self.is_turned(expr) else expr.args
        write = self.over_one_bar if isinstance(expr, INVERSE_TRIG) or expr.is_number else self
        return Call(_name_of(expr.func, len(arguments)), tuple(map(write, arguments)))

    def is_turned(self, expr: Any) -> bool:
        """Whether SymPy has made sin(2x − 3) of the author's sin(3 − 2x)."""
        turns = isinstance(expr, (*TRIG, sympy.Abs))
        return turns and expr.args[0] not in self._sums and -expr.args[0] in self._sums

    def _product(self, expr: Any) -> Expr:
        number, rest = expr.as_coeff_Mul(rational=True)
        negative, number = number < 0, abs(number)
        above: list[Any] = []
        below: list[Any] = []
        for part in sorted(sympy.Mul.make_args(rest), key=self._place):
            base, power = (part.base, part.exp) if part.is_Pow else (part, sympy.S.One)
            if isinstance(base, _ODD) and self.is_turned(base) and power.is_odd:
                negative = not negative
            if (
                base.is_Integer
                and power == HALF
                and number.q % base == 0
                and (number.q > base or number.p < 3 or base < 4)
            ):
                number *= base
                below.append(part)
            elif (
                base.is_Integer and power == HALF and expr.free_symbols and 1 < number.q < base and base % number.q == 0
            ):
                above.append(sympy.sqrt(base // number.q))
                below.append(sympy.sqrt(number.q))
                number *= number.q
            elif power.is_negative and (power.is_number or not base.is_number):
                below.append(base**-power)
            elif part != 1:
                above.append(part)
        tree = self._fraction(number, above, below)
        return Neg(tree) if negative else tree

    def _place(self, part: Any) -> tuple[Any, ...]:
        """Where a factor stands in a product. Brackets of one kind come in the order in which they were first seen."""
        *kind, text = _factor_order(part)
        base = part.base if part.is_Pow else part
        if base in self._sums and part.as_base_exp()[1].is_Integer:
            return (*kind, list(self._sums).index(base), text)
        return (*kind, len(self._sums) if base.is_Add else 0, text)

    def _fraction(self, number: Any, above: list[Any], below: list[Any]) -> Expr:
        written = from_sympy(number, {}, self.numbers) if number.q > 1 else num(number.p)
        up, down = (written.left, [written.right]) if is_op(written, "/") else (written, [])
        after = [part for part in above if isinstance(part, _AFTER_FRACTION) or _is_high_root(part)]
        if any(map(_is_long, below)):
            after = []
        top = [part for part in (up, *(self._factor(part) for part in above if part not in after)) if part != ONE]
        front = product_of(top, [*down, *map(self._factor, below)])
        return product_of([part for part in (front, *map(self._factor, after)) if part != ONE])


def _is_long(part: Any) -> bool:
    """Whether a factor below the line is too much to stand in a coefficient."""
    return any(not symbol.is_positive for symbol in part.free_symbols) or part.has(sympy.Add, sympy.Function)


def _is_high_root(part: Any) -> bool:
    """Whether it is like x^(3/2), whose coefficient stands in front."""
    return bool(part.is_Pow and part.free_symbols and part.exp.is_Rational and part.exp.q > 1 and part.exp != HALF)


@cache
def _name_of(function: Any, count: int) -> str:
    written = from_sympy(function(*sympy.symbols(f"x:{count}")), {})
    if not isinstance(written, Call):
        raise Undefined("has no real closed form")
    return written.function


def _function_rank(expr: Any) -> int:
    ranks = (place for place, function in enumerate(_FUNCTION_ORDER, 1) if expr.has(function))
    return max(ranks, default=0)


def _is_constant(expr: Any) -> bool:
    return all(symbol.is_positive and not isinstance(symbol, sympy.Dummy) for symbol in expr.free_symbols)


def _factor_order(part: Any) -> tuple[Any, ...]:
    base, power = (part.base, part.exp) if part.is_Pow else (part, sympy.S.One)
    if power.free_symbols and base.is_number:
        return (2, 1, 0, _text(base))
    shape = 0 if base.is_Rational else 1 if base.is_Atom and power.is_Integer else 2 if power.is_Integer else 3
    if base.is_Add and _function_rank(base):
        return (3, 0, shape, _text(base))
    kind = 0 if part.is_number and not base.is_Function else 1 if _is_constant(part) and not base.is_Function else 2
    return (kind, _function_rank(base), shape, _text(base))


def _text(base: Any) -> tuple[Any, ...]:
    return (len(base.free_symbols), sympy.default_sort_key(base))


def _term_order(term: Any) -> tuple[Any, ...]:
    """Falling powers, then functions, then numbers; but x + 1 comes before a root, as in x + 1 + √(x² + 2x)."""
    rest = term.as_coeff_Mul()[1]
    if term.is_number:
        return (2, _function_rank(term) + (not term.is_Rational), 0, ())
    if any(power.base.is_Add and power.exp == HALF for power in rest.atoms(sympy.Pow)):
        return (3, 0, 0, _text(rest))
    symbols = sorted(rest.free_symbols, key=lambda symbol: (bool(symbol.is_positive), symbol.name))
    powers = rest.as_powers_dict()
    power = powers.get(symbols[0], sympy.S.Zero)
    height = (
        float(power) if power.is_number and power else 0 if _function_rank(rest) else degree_bound(rest, symbols[0])
    )
    return (0, bool(symbols[0].is_positive), -height, (symbols[0].name, _function_rank(rest), _text(rest)))


def _is_one_plus_ratio(first: Any, second: Any) -> bool:
    return bool(second == 1 and not is_negative(first) and first.has(*TRIG, sympy.log))


def same_reading(first: Expr, second: Expr) -> bool:
    """Whether two formulas differ only in brackets and the placing of factors, as (1/2) tan x and (tan x)/2 do."""
    return _reading(first) == _reading(second)


def _reading(tree: Expr) -> object:
    if is_op(tree, "+", "-") or isinstance(tree, Neg):
        return sorted(f"{sign}{_reading(term)}" for sign, term in written_terms(tree))
    if is_op(tree, "*", "/") and not (tree.op == "/" and is_op(tree.right, "/")):
        return [sorted(str(_reading(part)) for part in side) for side in factors(tree)]
    if isinstance(tree, Call) and tree.function in ("grouped", "bracketed"):
        return _reading(tree.arguments[0])
    if parts := children(tree):
        return (
            tree.op if isinstance(tree, Op) else tree.function if isinstance(tree, Call) else "",
            *map(_reading, parts),
        )
    return plain(tree)
