"""Formulas to SymPy and back in a textbook's order, with the author's own functions and brackets left as they were.

SymPy sees each function as a symbol, so it does only algebra, and never turns sin(−x) or log 2x into something else.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

import sympy

from stepmark.maths.algebra import LONGEST_DECIMAL, from_sympy, to_sympy
from stepmark.maths.evaluate import Undefined
from stepmark.maths.exact_number import decimal_over_whole
from stepmark.maths.tree import (
    ARITHMETIC,
    ONE,
    ZERO,
    Call,
    Expr,
    Name,
    Neg,
    Num,
    Op,
    call,
    calls,
    is_op,
    names,
    num,
    product_of,
    signed_terms,
    sum_of,
    walk,
)

# The order of the factors of a product, after its numbers and letters. A sum in brackets stands at "(".
_ORDER = ("^", "exp", "abs", "(", "sin", "cos", "sec", "cosec", "tan", "cot")
_ROOTS = {"sqrt": sympy.S.Half, "cbrt": sympy.Rational(1, 3)}
_HIGHEST_POWER = 1000


@dataclass(frozen=True)
class Product:
    """A fraction times powers. Unlike SymPy's, it keeps 2(x + 1) in its brackets."""

    coefficient: Any = sympy.S.One
    powers: Mapping[Any, Any] = field(default_factory=dict)

    def __mul__(self, other: Product) -> Product:
        powers = dict(self.powers)
        for base, exponent in other.powers.items():
            powers[base] = powers.get(base, 0) + exponent
        return Product(self.coefficient * other.coefficient, {base: power for base, power in powers.items() if power})

    def __pow__(self, exponent: Any) -> Product:
        """A whole power of it."""
        return Product(self.coefficient**exponent, {base: power * exponent for base, power in self.powers.items()})

    @classmethod
    def of(cls, value: Any) -> Product:
        """The factors of a SymPy expression as they stand."""
        coefficient, rest = value.as_coeff_Mul()
        return cls(coefficient, dict(part.as_base_exp() for part in sympy.Mul.make_args(rest) if part != 1))

    @property
    def value(self) -> Any:
        return sympy.Mul(self.coefficient, *(base**exponent for base, exponent in self.powers.items()))


@dataclass(frozen=True)
class Applied:
    """What a symbol stands for: the `function` of an `argument`, or "^" for a power such as aˣ."""

    function: str
    argument: Any
    formula: Expr


class Forms:
    """Converts the formulas of one problem. `variables` are written after other letters, in this order.

    Letters in `positive` may be taken out of a root. With `decimals`, 3/2 is written 1.5.
    """

    def __init__(
        self, variables: Iterable[str] = (), positive: frozenset[str] = frozenset(), *, decimals: bool = False
    ) -> None:
        self.variables, self.positive, self.decimals = tuple(variables), positive, decimals
        self.applied: dict[Any, Applied] = {}
        self.brackets: dict[Any, Expr] = {}
        self._names: dict[Any, Name] = {}
        self._symbols: dict[tuple[Any, ...], Any] = {}

    def remember(self, *formulas: Expr) -> None:
        """Note the author's sums, so that 1 + x² does not come back as x² + 1."""
        for node in (node for formula in formulas for node in walk(formula)):
            if is_op(node, "+", "-") and (value := self.value(node)).is_Add:
                by_terms = sum_of((sign, self.written(self.value(term))) for sign, term in signed_terms(node))
                if size(shorter := min(by_terms, node, key=size)) <= size(self.written(value)):
                    self.brackets.setdefault(value, shorter)

    def value(self, expr: Expr) -> Any:
        """The formula in SymPy."""
        if isinstance(expr, Name):
            symbol = to_sympy(expr, self.positive)
            self._names.setdefault(symbol, expr)
            return symbol
        if isinstance(expr, Neg):
            return -self.value(expr.operand)
        if is_op(expr, "^"):
            return self._power(expr)
        if isinstance(expr, Op):
            left, right = self.value(expr.left), self.value(expr.right)
            if expr.op == "/" and right == 0:
                raise Undefined("divides by zero")
            return ARITHMETIC[expr.op](left, right)
        return self._call(expr) if isinstance(expr, Call) else to_sympy(expr)

    def _power(self, expr: Op) -> Any:
        base, exponent = self.value(expr.left), self.value(expr.right)
        if not exponent.is_Rational:
            return self._symbol(Applied("^", exponent, expr), base)
        if base.is_number:
            return to_sympy(Op("^", self.written(base), self.written(exponent)))
        if abs(exponent) > _HIGHEST_POWER:
            raise Undefined(f"has a power beyond {_HIGHEST_POWER}")
        return base**exponent

    def _call(self, expr: Call) -> Any:
        if not names(expr) and not (number := to_sympy(expr)).has(sympy.Function, sympy.E):
            if not number.is_real:
                raise Undefined("has no real value")
            return number
        argument, *others = map(self.value, expr.arguments)
        if expr.function in _ROOTS:
            return argument ** _ROOTS[expr.function]
        if expr.function == "exp":
            multiple, argument = argument.as_coeff_Mul()
            return self._symbol(Applied("exp", argument, call("exp", self.written(argument)))) ** multiple
        return self._symbol(Applied(expr.function, argument, expr), *others)

    def function(self, name: str, argument: Any) -> Any:
        """The symbol for a function of an argument."""
        return self._symbol(Applied(name, argument, call(name, self.written(argument))))

    def _symbol(self, applied: Applied, *others: Any) -> Any:
        key = (applied.function, applied.argument, *others)
        if key not in self._symbols:
            sign = {"positive": True} if applied.function == "exp" else {"real": True}
            self._symbols[key] = sympy.Symbol(f"~{len(self._symbols):03}", **sign)
            self.applied[self._symbols[key]] = applied
        return self._symbols[key]

    def written(self, value: Any) -> Expr:
        """The formula for a SymPy expression that is made of `value`s."""
        if value in self.brackets:
            return self.brackets[value]
        if value.has(sympy.zoo, sympy.nan):
            raise Undefined("divides by zero")
        if not value.is_Add:
            return self.product(Product.of(value))
        terms = [(-1 if term.as_coeff_Mul()[0] < 0 else 1, term) for term in self._ordered(value.args)]
        if terms[0][0] < 0 < terms[-1][0]:
            terms = terms[::-1] if len(terms) == 2 or len(value.free_symbols) > 1 else terms
        return sum_of((sign, self.written(sign * term)) for sign, term in terms)

    def leads_with_minus(self, total: Any) -> bool:
        """Whether the first term of a sum, in falling powers, is negative."""
        return bool(self._ordered(total.args)[0].as_coeff_Mul()[0] < 0)

    def _ordered(self, terms: Iterable[Any]) -> list[Any]:
        """Falling powers of the variables, but 1 + log x and 1 + cos x."""

        def place(term: Any) -> tuple[Any, ...]:
            powers = Product.of(term).powers
            functions = sorted(self._place(base) for base in powers if self._varies(base) and base not in self._names)
            degrees = [
                -sum(power for base, power in powers.items() if base.is_Symbol and base.name == name)
                for name in self.variables
            ]
            exponential = any(self.function_of(base) == "exp" for base in powers)
            growth = -sum(power for base, power in powers.items() if self.function_of(base) == "exp")
            return not exponential, growth, sum(degrees), degrees, functions, not powers, sympy.default_sort_key(term)

        return sorted(terms, key=place)

    def function_of(self, base: Any) -> str:
        """The function that a symbol stands for, if it does."""
        return self.applied[base].function if base in self.applied else ""

    def _varies(self, base: Any) -> bool:
        if base in self.applied:
            return any(name in self.variables for name in names(self.applied[base].formula))
        return base.name in self.variables if base.is_Symbol else any(map(self._varies, base.free_symbols))

    def _place(self, base: Any) -> tuple[int, int, str]:
        """Where a factor stands in a product."""
        if base in self._names:
            if calls(self._names[base].shown or ONE, "diff"):
                return 5, 0, base.name
            return (2, self.variables.index(base.name), "") if base.name in self.variables else (1, 0, base.name)
        if base.is_number:
            return 0, int(not base.is_Rational), str(base)
        function = self.function_of(base) or "("
        if function == "exp" and not self._varies(base):
            return 0, 2, ""
        order = _ORDER.index(function) if function in _ORDER else len(_ORDER) + (not self._varies(base))
        return 3, order, base.name if base.is_Symbol else ""

    def product(self, product: Product) -> Expr:
        """The product as one fraction, with its sign in front."""
        if not product.coefficient:
            return ZERO
        above, below = self._coefficient(abs(product.coefficient))
        ordered = sorted(product.powers.items(), key=lambda pair: (self._place(pair[0]), not pair[1].is_Integer))
        for base, exponent in ordered:
            if self.function_of(base) == "exp":
                above.append(call("exp", self.written(exponent * self.applied[base].argument)))
            else:
                (above if exponent > 0 else below).append(self._raised(base, abs(exponent)))
        whole = product_of(above, below)
        return Neg(whole) if product.coefficient < 0 else whole

    def _coefficient(self, number: Any) -> tuple[list[Expr], list[Expr]]:
        decimal = Decimal(number.p) / Decimal(number.q)
        if self.decimals and number.q != 1 and len(decimal.as_tuple().digits) <= 2 * LONGEST_DECIMAL:
            return [Num(decimal)], []
        if self.decimals and (sides := decimal_over_whole(number.p, number.q)):
            return sides
        return [num(number.p)] if number.p != 1 else [], [num(number.q)] if number.q != 1 else []

    def _raised(self, base: Any, exponent: Any) -> Expr:
        if base in self.applied:
            formula = self.applied[base].formula
        elif base in self._names:
            formula = self._names[base]
        elif isinstance(base, sympy.Abs):
            formula = call("abs", self.written(base.args[0]))
        else:
            formula = from_sympy(base, {}) if base.is_Atom or base.is_Function else self.written(base)
        if exponent == sympy.S.Half:
            return call("sqrt", formula)
        return formula if exponent == 1 else Op("^", formula, self.written(exponent))


def size(expr: Expr) -> int:
    """How long a formula is to read. A leading minus sign costs nothing."""
    return sum(not isinstance(node, Neg) for node in walk(expr))
