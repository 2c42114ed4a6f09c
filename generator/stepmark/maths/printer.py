"""Printing a formula, as TeX or as plain text, in the author's order.

Brackets are decided once, here, so that both notations say the same thing. A formula must have one reading only:
none may hang on the length of a bar, on a space, or on how far a sign such as √ or d/dx is taken to reach.
"""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from decimal import Decimal
from functools import cache

from stepmark.maths.numbers import digits_and_power, is_everyday, number_text, unit_text
from stepmark.maths.symbols import symbol
from stepmark.maths.tree import (
    ANTIDERIVATIVE,
    INVERSE_TRIG,
    ONE,
    REWRITES,
    TRIG,
    Call,
    Expr,
    Name,
    Neg,
    Num,
    Op,
    Pi,
    Value,
    Word,
    children,
)
from stepmark.maths.units import DEGREE, SUPERSCRIPTS, Unit, with_carets

_RELATION, _SUM, _PRODUCT, _POWER, _ATOM = range(5)
_BINDS = {"+": _SUM, "-": _SUM, "*": _PRODUCT, "^": _POWER}
_NAMED = (*TRIG, "sinh", "cosh", "tanh", "ln", "log10")
# These act on what follows them, and nothing marks where that ends.
_REACHING = ("sum", "diff", "integrate")
_UNPRINTED = (*REWRITES, ANTIDERIVATIVE)
# A union would be built again at every test.
_NUMBER = (Num, Value)
_REMEMBERED = 8192
_IN_TEXT = {ord(sign): "\\" + sign for sign in "&%$#_{}"}
_IN_TEXT |= {ord("^"): r"\^{}", ord("~"): r"\~{}", ord("\\"): r"\textbackslash{}"}
_TALL = re.compile(r"frac\{|\\sqrt|\\int")


def _seen(expr: Expr) -> Expr:
    """What stands on the page for it: a name's own symbol, or the formula inside `simplify`."""
    if isinstance(expr, Name):
        return expr.shown or expr
    return _seen(expr.arguments[0]) if isinstance(expr, Call) and expr.function in _UNPRINTED else expr


def _is(expr: Expr, op: str) -> bool:
    return isinstance(expr, Op) and expr.op == op


def _calls(expr: Expr, *functions: str) -> bool:
    return isinstance(expr, Call) and expr.function in functions


def _is_stacked(expr: Expr) -> bool:
    """Whether it is a fraction and nothing more, but for its sign."""
    expr = _seen(expr)
    return _is_stacked(expr.operand) if isinstance(expr, Neg) else _is(expr, "/") or _calls(expr, "diff")


def _over_one_bar(above: Expr, below: Expr) -> tuple[Expr, Expr]:
    """a/b/c/d as a over b c d. A fraction that is divided by a fraction stays as it was written."""
    if isinstance(above, Op) and above.op == "/" and not _is_stacked(below):
        return _over_one_bar(above.left, Op("*", above.right, below))
    return above, below


def _factors(expr: Expr) -> list[Expr]:
    expr = _seen(expr)
    return _factors(expr.left) + _factors(expr.right) if isinstance(expr, Op) and expr.op == "*" else [expr]


def _base(expr: Expr) -> Expr:
    return _seen(expr.left) if isinstance(expr, Op) and expr.op == "^" else expr


def _has_values(expr: Expr) -> bool:
    if _calls(expr, ANTIDERIVATIVE):
        return False
    return isinstance(expr, Value) or any(map(_has_values, reversed(children(expr))))


def _is_word(expr: Expr) -> bool:
    return isinstance(expr, Name) and symbol(expr.id).is_word


def _is_e(expr: Call) -> bool:
    return expr.function == "exp" and expr.arguments[0] == ONE


def _has_unit(expr: Expr) -> bool:
    return isinstance(expr, _NUMBER) and bool(expr.unit and expr.unit.terms)


class _Printer(ABC):
    TIMES: str
    BESIDE: str
    SIGNS: dict[str, str]
    FRACTION_BINDS: int

    def __init__(self) -> None:
        # By identity, since equal trees may print differently: 0.2 is not 0.20. Holding a tree keeps its id its own.
        self._known: dict[int, tuple[Expr, str]] = {}

    def show(self, expr: Expr) -> str:
        """A formula is the same object for the whole class, and is printed once."""
        if isinstance(expr, Value):
            return self.number(expr.number, expr.unit)
        if known := self._known.get(id(expr)):
            return known[1]
        if len(self._known) > _REMEMBERED:
            self._known.clear()
        text = self._printed(expr)
        self._known[id(expr)] = expr, text
        return text

    def _printed(self, expr: Expr) -> str:
        expr = _seen(expr)
        if isinstance(expr, _NUMBER):
            return self.number(expr.number, expr.unit)
        if isinstance(expr, Name):
            return self.name(expr.id)
        if isinstance(expr, Op):
            return self.operation(expr)
        if isinstance(expr, Call):
            return self.function(expr)
        if isinstance(expr, Neg):
            return self.SIGNS["-"] + self.operand(expr.operand, _PRODUCT)
        if isinstance(expr, Pi):
            return self.name("pi")
        assert isinstance(expr, Word), "a Ref has no printed form until its value is in place"
        return self.word(expr.text)

    def binding(self, expr: Expr) -> int:
        expr = _seen(expr)
        if isinstance(expr, Op):
            return self.FRACTION_BINDS if expr.op == "/" else _BINDS.get(expr.op, _RELATION)
        if isinstance(expr, _NUMBER):
            if expr.number < 0:
                return _SUM
            if not is_everyday(expr.number):
                return _PRODUCT
            return (_POWER if expr.unit == DEGREE else _PRODUCT) if _has_unit(expr) else _ATOM
        if isinstance(expr, Neg):
            return _SUM
        if isinstance(expr, Call):
            if expr.function in (*_REACHING, "radians"):
                return _PRODUCT
            return _ATOM if expr.function in ("abs", "min", "max") or _is_e(expr) else _POWER
        return _ATOM

    def operand(self, expr: Expr, binding: int) -> str:
        text = self.show(expr)
        return self.brackets(text) if self.binding(expr) < binding else text

    def terms(self, expr: Expr) -> list[str]:
        """The terms of a sum, each after its sign."""
        expr = _seen(expr)
        if not isinstance(expr, Op) or expr.op not in ("+", "-"):
            return [self.show(expr)]
        bracket_first = (isinstance(expr.left, Value) and expr.left.number < 0) or self.binding(expr.left) < _SUM
        first = [self.brackets(self.show(expr.left))] if bracket_first else self.terms(expr.left)
        return [*first, f"{self.SIGNS[expr.op]} {self.operand(expr.right, _PRODUCT)}"]

    def operation(self, expr: Op) -> str:
        if expr.op in ("+", "-"):
            return " ".join(self.terms(expr))
        if expr.op == "*":
            return self.product(expr)
        if expr.op == "/":
            return self.fraction(*_over_one_bar(expr.left, expr.right))
        if expr.op == "^":
            base, exponent = _seen(expr.left), expr.right
            whole = isinstance(exponent, Num) and exponent.number in (2, 3, 4) and not exponent.unit
            if isinstance(base, Call) and base.function in TRIG and whole:
                return self.applied(self.raised(self.label(base.function), exponent), base.arguments[0])
            # ΣH² would be a sum of squares.
            compound = isinstance(base, Name) and (symbol(base.id).prime or symbol(base.id).letters[0] == "Σ")
            return self.raised(self.operand(base, _ATOM + compound), exponent)
        sides = (self.operand(side, _SUM) if _is(side, "or") else self.show(side) for side in (expr.left, expr.right))
        return f" {self.SIGNS[expr.op]} ".join(sides)

    def product(self, expr: Op) -> str:
        parts = _factors(expr)
        numbers = _has_values(expr)
        text = ""
        for index, part in enumerate(parts):
            # On one line, a/b c would read as a/(b c).
            slashed = _is(part, "/") and self.FRACTION_BINDS == _PRODUCT
            reaches_on = _calls(part, *_REACHING) and index < len(parts) - 1
            factor = self.operand(part, _ATOM if slashed or reaches_on else _PRODUCT)
            if index:
                text += self.TIMES if self.needs_times(parts[index - 1], part, factor, numbers) else self.BESIDE
            text += factor
        return text

    def needs_times(self, left: Expr, right: Expr, printed: str, numbers: bool) -> bool:
        """Whether two factors need a sign between them. `printed` is the text of the right one."""
        start, end = _base(right), _base(left)
        # Beside a number, a fraction would make a mixed number. In |a| b |c|, the middle bars could be a pair.
        if isinstance(start, _NUMBER) or printed[0].isdigit() or _is(right, "/") or _calls(start, "abs"):
            return True
        if (
            (isinstance(start, Name) and start == end)
            or _has_unit(left)
            or _calls(left, "radians")
            or _calls(right, "radians")
        ):
            return True
        if _calls(end, *_NAMED):
            return not _calls(start, *_NAMED) or numbers
        if _is_word(start) or _is_word(end) or self.is_open_ended(left):
            return True
        return numbers and not isinstance(start, Name)

    def is_open_ended(self, factor: Expr) -> bool:
        """Whether what is written next could be taken for a part of it, as the 2 could in sin 30°/2."""
        if _calls(factor, *_REACHING, "radians") or (_has_unit(factor) and self.binding(factor) < _POWER):
            return True
        return _calls(_base(factor), *_NAMED) and not (self.show(factor).endswith(")") or self.show(factor)[0] == "(")

    def slashed(self, above: Expr, below: Expr) -> str:
        """A fraction on one line."""
        bracket = self.is_open_ended(_factors(above)[-1]) or _is_stacked(above)
        top = self.brackets(self.show(above)) if bracket else self.operand(above, _PRODUCT)
        return f"{top}/{self.operand(below, _POWER)}"

    def applied(self, label: str, argument: Expr) -> str:
        """sin θ and sin 30°, but sin(2θ)."""
        bare = isinstance(_seen(argument), Name | Num | Value) and self.binding(argument) >= _POWER
        bare |= _calls(argument, "abs") and label.endswith("ln")
        return f"{label} {self.show(argument)}" if bare else label + self.brackets(self.show(argument))

    def function(self, expr: Call) -> str:
        name, first = expr.function, expr.arguments[0]
        if name in _NAMED:
            return self.applied(self.label(name), first)
        if name in INVERSE_TRIG:
            return self.raised(self.label(name[1:]), Num(Decimal(-1))) + self.brackets(self.show(first))
        if name == "exp":
            return "e" if _is_e(expr) else self.raised("e", first)
        if name == "radians":
            return self.operand(first, _PRODUCT) + self.unit_word("rad")
        special = self.special(name, expr.arguments)
        return special or self.label(name) + self.brackets(", ".join(map(self.show, expr.arguments)))

    @abstractmethod
    def number(self, number: Decimal, unit: Unit | None) -> str: ...
    @abstractmethod
    def name(self, name: str) -> str: ...
    @abstractmethod
    def word(self, text: str) -> str: ...
    @abstractmethod
    def unit_word(self, text: str) -> str: ...
    @abstractmethod
    def label(self, function: str) -> str: ...
    @abstractmethod
    def brackets(self, text: str) -> str: ...
    @abstractmethod
    def fraction(self, above: Expr, below: Expr) -> str: ...
    @abstractmethod
    def raised(self, base: str, exponent: Expr) -> str: ...
    @abstractmethod
    def special(self, function: str, arguments: tuple[Expr, ...]) -> str | None: ...


_SIGNS = {op: op for op in ("+", "-", "<", ">", "=", "and", "or")} | {"==": "="}


class _Plain(_Printer):
    TIMES, BESIDE, FRACTION_BINDS = " × ", " ", _PRODUCT
    SIGNS = _SIGNS | {"-": "−", "<=": "≤", ">=": "≥", "!=": "≠"}

    def number(self, number: Decimal, unit: Unit | None) -> str:
        return (number_text(number) + unit_text(unit)).replace("\xa0", " ")

    def name(self, name: str) -> str:
        return symbol(name).plain

    def word(self, text: str) -> str:
        return text

    def unit_word(self, text: str) -> str:
        return f" {text}"

    def label(self, function: str) -> str:
        return function.replace("10", "₁₀")

    def brackets(self, text: str) -> str:
        return f"({text})"

    def binding(self, expr: Expr) -> int:
        seen = _seen(expr)
        # In "from 0 to 2 + 1", nothing would say where the upper limit ends.
        if isinstance(seen, Call) and (
            seen.function == "between" or (seen.function == "integrate" and seen.arguments[2:])
        ):
            return _RELATION
        return _ATOM if _calls(seen, "at") else super().binding(expr)

    def is_open_ended(self, factor: Expr) -> bool:
        """With no bar over a root and no raised type, √2 x and e^x/2 could be read two ways."""
        may_reach = _calls(factor, "sqrt", "cbrt", "exp") or _is(factor, "^")
        return bool(may_reach and re.search(r"[√∛^][^ ()]*$", self.show(factor))) or super().is_open_ended(factor)

    def fraction(self, above: Expr, below: Expr) -> str:
        return self.slashed(above, below)

    def raised(self, base: str, exponent: Expr) -> str:
        if isinstance(exponent, Num | Value) and not exponent.unit and re.fullmatch(r"-?\d+", str(exponent.number)):
            return base + str(exponent.number).translate(SUPERSCRIPTS)
        return f"{base}^{self.operand(exponent, _ATOM)}"

    def special(self, function: str, arguments: tuple[Expr, ...]) -> str | None:
        first, *rest = (self.operand(argument, _ATOM) for argument in arguments)
        forms = {"sqrt": f"√{first}", "cbrt": f"∛{first}", "sum": f"Σ {first}"}
        if function == "abs":
            return f"|{self.show(arguments[0])}|"
        if function == "diff":
            if isinstance(arguments[0], Name) and not arguments[0].shown:
                return f"d{first}/d{rest[0]}"
            return f"d/d{rest[0]} {self.brackets(self.show(arguments[0]))}"
        if function == "integrate":
            return f"∫ {first} d{rest[0]}" + (f" from {rest[1]} to {rest[2]}" if rest[1:] else "")
        if function == "at":
            # Without the brackets, a line would run on as x = 3 = 6.
            return f"([{self.show(arguments[0])}] at {rest[0]} = {self.show(arguments[2])})"
        if function == "between":
            return f"[{self.show(arguments[0])}] from {rest[0]} to {rest[1]}"
        return forms.get(function)


class _Tex(_Printer):
    TIMES, BESIDE, FRACTION_BINDS = r" \times ", r"\,", _POWER
    SIGNS = _SIGNS | {"<=": r"\le", ">=": r"\ge", "!=": r"\ne", "and": r"\text{ and }", "or": r"\text{ or }"}

    def number(self, number: Decimal, unit: Unit | None) -> str:
        digits, power = digits_and_power(number)
        text = "-" * (number < 0) + digits + (rf" \times 10^{{{power}}}" if power else "")
        if not unit or not unit.terms:
            return text
        return text + ("{}" * bool(power) + r"^{\circ}" if unit == DEGREE else r"\ " + unit_tex(unit))

    def name(self, name: str) -> str:
        return symbol(name).tex

    def word(self, text: str) -> str:
        return r"\text{" + text.translate(_IN_TEXT) + "}"

    def unit_word(self, text: str) -> str:
        return rf"\ \mathrm{{{text}}}"

    def label(self, function: str) -> str:
        if function in (*_NAMED, "min", "max") and function != "cosec":
            return "\\" + function.replace("10", "_{10}")
        return rf"\operatorname{{{function}}}"

    def brackets(self, text: str) -> str:
        return rf"\left({text}\right)" if _TALL.search(text) else f"({text})"

    def fraction(self, above: Expr, below: Expr) -> str:
        # Without brackets, only the lengths of the bars would tell a/(b/c) from (a/b)/c.
        parts = (self.brackets(self.show(part)) if _is_stacked(part) else self.show(part) for part in (above, below))
        # A fraction inside another would shrink to a size that does not survive a photocopier.
        top, bottom = (part.replace(r"\frac", r"\dfrac") for part in parts)
        return rf"\frac{{{top}}}{{{bottom}}}"

    def raised(self, base: str, exponent: Expr) -> str:
        return f"{base}^{{{_SCRIPT.show(exponent)}}}"

    def special(self, function: str, arguments: tuple[Expr, ...]) -> str | None:
        first, rest = self.show(arguments[0]), [_SCRIPT.show(argument) for argument in arguments[1:]]
        term = self.operand(arguments[0], _POWER if _is(_seen(arguments[0]), "/") else _PRODUCT)
        if function == "diff":
            if isinstance(arguments[0], Name) and not arguments[0].shown:
                return rf"\frac{{d{first}}}{{d{rest[0]}}}"
            return rf"\frac{{d}}{{d{rest[0]}}}{self.brackets(first)}"
        if function == "integrate":
            ends = f"_{{{rest[1]}}}^{{{rest[2]}}}" if rest[1:] else ""
            return rf"\int{ends} {term}\,d{rest[0]}"
        if function == "at":
            return rf"\left[{first}\right]_{{{rest[0]} = {rest[1]}}}"
        if function == "between":
            return rf"\left[{first}\right]_{{{rest[0]}}}^{{{rest[1]}}}"
        forms = {
            "sqrt": rf"\sqrt{{{first}}}",
            "cbrt": rf"\sqrt[3]{{{first}}}",
            "abs": rf"\left|{first}\right|",
            "sum": rf"\Sigma\,{term}",
        }
        return forms.get(function)


class _Script(_Tex):
    """TeX for an exponent or a limit, where a built-up fraction is too small to read."""

    FRACTION_BINDS = _PRODUCT

    def fraction(self, above: Expr, below: Expr) -> str:
        return self.slashed(above, below)


@cache
def unit_tex(unit: Unit) -> str:
    text = with_carets(str(unit), "^{%s}")
    signs = {" ": r"\ ", "·": r"{\cdot}", "%": r"\%", "°": r"{}^{\circ}", "μ": r"\mu ", "Ω": r"\Omega "}
    return r"\mathrm{" + text.replace("_", r"\_").translate(str.maketrans(signs)) + "}"


_PLAIN, _TEX, _SCRIPT = _Plain(), _Tex(), _Script()


def plain(expr: Expr) -> str:
    return _PLAIN.show(expr)


def tex(expr: Expr) -> str:
    return _TEX.show(expr)


def tex_terms(expr: Expr) -> list[str]:
    """The same TeX, cut where a long line may break."""
    return _TEX.terms(expr)
