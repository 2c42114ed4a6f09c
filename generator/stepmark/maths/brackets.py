"""Where a printed formula needs brackets and signs of multiplication.

They are decided once, here, so that TeX and plain text say the same thing. A formula must have one reading only:
none may hang on the length of a bar, on a space, or on how far a sign such as √ or d/dx is taken to reach.
"""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from decimal import Decimal
from functools import cache
from typing import TypeGuard

from stepmark.maths.exact_number import ExactNumber, holds_exact
from stepmark.maths.function_row import UNPRINTED, Binding, Notation, Shape
from stepmark.maths.functions import FUNCTIONS, in_family
from stepmark.maths.numbers import is_everyday
from stepmark.maths.symbols import symbol
from stepmark.maths.tree import ANTIDERIVATIVE, Call, Expr, Name, Neg, Num, Op, Pi, Value, Word, calls, children, is_op
from stepmark.maths.units import DEGREE, Unit

_BINDS = {"+": Binding.SUM, "-": Binding.SUM, "*": Binding.PRODUCT, "^": Binding.POWER}
_REACHING: tuple[Shape, ...] = ("reaching", "stacked")
_PLACE = re.compile(r"<([\d.]+|all|each|rest)(?::(\w+))?>")
# A union would be built again at every test.
_NUMBER = (Num, Value)
_REMEMBERED = 8192


def notation_of(expr: Call) -> Notation:
    notation = FUNCTIONS[expr.function].notation or _by_name(expr.function)
    return notation(*expr.arguments) if callable(notation) else notation


@cache
def _by_name(name: str) -> Notation:
    return Notation(f"{name}<all>", rf"\operatorname{{{name}}}<all>")


def has_shape(expr: Expr, *shapes: Shape) -> TypeGuard[Call]:
    return isinstance(expr, Call) and notation_of(expr).shape in shapes


def seen(expr: Expr) -> Expr:
    """What stands on the page for it: a name's own symbol, or the formula inside `simplify`."""
    if isinstance(expr, Name):
        return expr.shown or expr
    if isinstance(expr, _NUMBER) and isinstance(number := expr.number, ExactNumber):
        if number.angle and expr.unit == DEGREE:
            return number.angle
        return expr if _has_unit(expr) else number.form
    if isinstance(expr, Call) and FUNCTIONS[expr.function].notation is UNPRINTED:
        return seen(expr.arguments[0])
    return expr


def is_stacked(expr: Expr) -> bool:
    """Whether it is a fraction and nothing more, but for its sign."""
    expr = seen(expr)
    return is_stacked(expr.operand) if isinstance(expr, Neg) else is_op(expr, "/") or has_shape(expr, "stacked")


def _over_one_bar(above: Expr, below: Expr) -> tuple[Expr, Expr]:
    """a/b/c/d as a over b c d. A fraction that is divided by a fraction stays as it was written."""
    if is_op(above, "/") and not is_stacked(below):
        return _over_one_bar(above.left, Op("*", above.right, below))
    return above, below


def _factors(expr: Expr) -> list[Expr]:
    if holds_exact(expr):
        return [seen(expr)]
    expr = seen(expr)
    return _factors(expr.left) + _factors(expr.right) if is_op(expr, "*") else [expr]


def _base(expr: Expr) -> Expr:
    return seen(expr.left) if is_op(expr, "^") else expr


def _has_values(expr: Expr) -> bool:
    if calls(expr, ANTIDERIVATIVE, "Matrix"):
        return False
    return isinstance(expr, Value) or any(map(_has_values, reversed(children(expr))))


def _is_multiple(expr: Expr) -> bool:
    """Whether it is a whole number times one letter."""
    if not is_op(expr, "*") or not isinstance(letter := seen(expr.right), Name) or _is_word(letter):
        return False
    return isinstance(expr.left, _NUMBER) and not expr.left.unit and expr.left.number in range(2, 100)


def _is_word(expr: Expr) -> bool:
    return isinstance(expr, Name) and symbol(expr.id).is_word


def _has_unit(expr: Expr) -> bool:
    return isinstance(expr, _NUMBER) and bool(expr.unit and expr.unit.terms)


class Printer(ABC):
    """Prints formulas in the author's order. A subclass gives the signs of one notation."""

    TIMES: str
    BESIDE: str
    SIGNS: dict[str, str]
    FRACTION_BINDS: Binding
    # Whether sin 3x needs no brackets, as it does not where the 3 stands close to the x.
    BARE_MULTIPLES = False

    def __init__(self) -> None:
        # By identity, since equal trees may print differently: 0.2 is not 0.20. Holding a tree keeps its id its own.
        self._known: dict[int, tuple[Expr, str]] = {}

    def show(self, expr: Expr) -> str:
        """The formula's text. A formula is the same object for the whole class, and is printed only once."""
        if isinstance(expr, Value) and not isinstance(expr.number, ExactNumber):
            return self.number(expr.number, expr.unit)
        if known := self._known.get(id(expr)):
            return known[1]
        if len(self._known) > _REMEMBERED:
            self._known.clear()
        text = self._printed(expr)
        self._known[id(expr)] = expr, text
        return text

    def _printed(self, expr: Expr) -> str:
        if holds_exact(expr) and not _has_unit(expr):
            return self.closed_up(self.show(seen(expr)))
        expr = seen(expr)
        if isinstance(expr, _NUMBER):
            if isinstance(expr.number, ExactNumber):
                return self._with_unit(expr.number.form, expr.unit)
            return self.number(expr.number, expr.unit)
        if isinstance(expr, Name):
            return self.name(expr.id)
        if isinstance(expr, Op):
            return self.operation(expr)
        if isinstance(expr, Call):
            return self.filled(self.template(expr), expr)
        if isinstance(expr, Neg):
            return self.SIGNS["-"] + self.operand(expr.operand, Binding.PRODUCT)
        if isinstance(expr, Pi):
            return self.name("pi")
        assert isinstance(expr, Word), "a Ref has no printed form until its value is in place"
        return self.word(expr.text)

    def _with_unit(self, form: Expr, unit: Unit | None) -> str:
        """An exact number and its unit: 5√2 m, (2 + √3) m, (100/3)°."""
        if isinstance(form, Neg):
            return self.SIGNS["-"] + self._with_unit(form.operand, unit)
        size = self.operand(form, Binding.ATOM if unit == DEGREE else Binding.PRODUCT)
        return self.closed_up(size) + self.number(Decimal(1), unit).removeprefix("1")

    def binding(self, expr: Expr) -> Binding:
        expr = seen(expr)
        if isinstance(expr, Op):
            return self.FRACTION_BINDS if expr.op == "/" else _BINDS.get(expr.op, Binding.RELATION)
        if isinstance(expr, _NUMBER):
            if expr.number < 0:
                return Binding.SUM
            if not is_everyday(expr.number) or isinstance(expr.number, ExactNumber):
                return Binding.PRODUCT
            return (Binding.POWER if expr.unit == DEGREE else Binding.PRODUCT) if _has_unit(expr) else Binding.ATOM
        if isinstance(expr, Neg):
            return Binding.SUM
        if isinstance(expr, Call):
            shape = notation_of(expr).shape
            if shape in (*_REACHING, "unit"):
                return Binding.PRODUCT
            return Binding.ATOM if shape in ("atom", "bars") else Binding.POWER
        return Binding.ATOM

    def bracketed(self, expr: Expr) -> str:
        return self.brackets(self.show(expr))

    def operand(self, expr: Expr, binding: Binding) -> str:
        return self.bracketed(expr) if self.binding(expr) < binding else self.show(expr)

    def terms(self, expr: Expr) -> list[str]:
        """The terms of a sum, each after its sign."""
        expr = seen(expr)
        if not is_op(expr, "+", "-"):
            return [self.show(expr)]
        bracket_first = (isinstance(expr.left, Value) and expr.left.number < 0) or self.binding(expr.left) < Binding.SUM
        first = [self.bracketed(expr.left)] if bracket_first else self.terms(expr.left)
        return [*first, f"{self.SIGNS[expr.op]} {self.operand(expr.right, Binding.PRODUCT)}"]

    def operation(self, expr: Op) -> str:
        if expr.op in ("+", "-"):
            return " ".join(self.terms(expr))
        if expr.op == "*":
            return self.product(expr)
        if expr.op == "/":
            return self.fraction(*_over_one_bar(expr.left, expr.right))
        if expr.op == "^":
            base, exponent = seen(expr.left), expr.right
            whole = isinstance(exponent, Num) and exponent.number in range(2, 100) and not exponent.unit
            if whole and in_family(base, "trig"):
                label, opening, rest = self.template(base).partition("<")
                return self.filled(self.raised(label, exponent) + opening + rest, base)
            # ΣH² would be a sum of squares.
            compound = isinstance(base, Name) and (symbol(base.id).prime or symbol(base.id).letters[0] == "Σ")
            return self.raised(self.bracketed(base) if compound else self.operand(base, Binding.ATOM), exponent)
        sides = (
            self.operand(side, Binding.SUM) if is_op(side, "or") else self.show(side)
            for side in (expr.left, expr.right)
        )
        return f" {self.SIGNS[expr.op]} ".join(sides)

    def product(self, expr: Op) -> str:
        parts = _factors(expr)
        numbers = _has_values(expr)
        text = ""
        for index, part in enumerate(parts):
            # On one line, a/b c would read as a/(b c).
            slashed = is_op(part, "/") and self.FRACTION_BINDS == Binding.PRODUCT
            reaches_on = has_shape(part, *_REACHING) and index < len(parts) - 1
            factor = self.operand(part, Binding.ATOM if slashed or reaches_on else Binding.PRODUCT)
            if index:
                left = parts[index - 1]
                text += self.TIMES if self.needs_times(left, part, factor, numbers) else self.beside(left, factor)
            text += factor
        return text

    def beside(self, left: Expr, printed: str) -> str:
        """What stands between a factor and the `printed` one after it, where no sign is needed."""
        return self.BESIDE

    def needs_times(self, left: Expr, right: Expr, printed: str, numbers: bool) -> bool:
        """Whether two factors need a sign between them. `printed` is the text of the right one."""
        start, end = _base(right), _base(left)
        if calls(right, "differential"):
            return False
        # Beside a number, a fraction would make a mixed number. In |a| b |c|, the middle bars could be a pair.
        if isinstance(start, _NUMBER) or printed[0].isdigit() or is_op(right, "/") or has_shape(start, "bars"):
            return True
        if isinstance(start, Name) and start == end:
            return True
        if _has_unit(left) or has_shape(left, "unit") or has_shape(right, "unit"):
            return True
        if has_shape(end, "named"):
            if not has_shape(start, "named") or numbers:
                return True
            return start == end if in_family(end, "trig") else start.function == end.function
        if _is_word(start) or _is_word(end) or self.is_open_ended(left):
            return True
        return numbers and not isinstance(start, Name)

    def is_open_ended(self, factor: Expr) -> bool:
        """Whether what is written next could be taken for a part of it, as the 2 could in sin 30°/2."""
        if has_shape(factor, *_REACHING, "unit") or (_has_unit(factor) and self.binding(factor) < Binding.POWER):
            return True
        if not has_shape(_base(factor), "named"):
            return False
        text = self.show(factor)
        return not (text.endswith(")") or text.startswith("("))

    def fraction(self, above: Expr, below: Expr) -> str:
        """A fraction on one line."""
        bracket = self.is_open_ended(_factors(above)[-1]) or is_stacked(above)
        top = self.bracketed(above) if bracket else self.operand(above, Binding.PRODUCT)
        return f"{top}/{self.operand(below, Binding.POWER)}"

    def filled(self, template: str, expr: Call) -> str:
        """A template of a `Notation`, with the call's arguments in their places."""

        def text(place: re.Match[str]) -> str:
            if place[1].isalpha():
                listed = ", ".join(map(self.show, expr.arguments[1:] if place[1] == "rest" else expr.arguments))
                return self.brackets(listed) if place[1] == "all" else listed
            part: Expr = expr
            for number in place[1].split("."):
                part = children(part)[int(number) - 1]
            if place[2] == "argument" and self.BARE_MULTIPLES and in_family(expr, "trig") and _is_multiple(part):
                return f" {self.show(part)}"
            return self.argument(part, place[2])

        return _PLACE.sub(text, template)

    def argument(self, expr: Expr, manner: str | None) -> str:
        """An argument's text, in the manner that its place in the template asks for."""
        match manner:
            case None:
                return self.show(expr)
            case "small":
                return self.small(expr)
            case "raised":
                return self.raised("", expr)
            case "lowered":
                return self.lowered(expr)
            case "bracketed":
                return self.bracketed(expr)
            case "term":
                return self.operand(expr, Binding.POWER if is_op(seen(expr), "/") else Binding.PRODUCT)
            case "argument":
                # sin θ and sin 30°, but sin(2θ).
                bare = isinstance(seen(expr), Name | Num | Value) and self.binding(expr) >= Binding.POWER
                return f" {self.show(expr)}" if bare else self.bracketed(expr)
        return self.operand(expr, Binding[manner.upper()])

    def closed_up(self, text: str) -> str:
        """The text of an exact number, as it is set when it stands for one value."""
        return text

    def small(self, expr: Expr) -> str:
        """As it stands in an exponent or a limit."""
        return self.show(expr)

    @abstractmethod
    def number(self, number: Decimal, unit: Unit | None) -> str: ...
    @abstractmethod
    def name(self, name: str) -> str: ...
    @abstractmethod
    def word(self, text: str) -> str: ...
    @abstractmethod
    def template(self, expr: Call) -> str: ...
    @abstractmethod
    def brackets(self, text: str) -> str: ...
    @abstractmethod
    def raised(self, base: str, exponent: Expr) -> str: ...
    @abstractmethod
    def lowered(self, subscript: Expr) -> str: ...
