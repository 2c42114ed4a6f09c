"""Printing a formula as TeX or as plain text."""

from __future__ import annotations

import re
from decimal import Decimal
from functools import cache

from stepmark.maths.brackets import Printer, has_shape, is_stacked, notation_of, seen
from stepmark.maths.function_row import Binding
from stepmark.maths.numbers import digits_and_power, format_of, quantity_text
from stepmark.maths.symbols import SUBSCRIPT_DIGITS, symbol
from stepmark.maths.tree import Call, Expr, Num, Value, is_op
from stepmark.maths.units import DEGREE, SUPERSCRIPTS, Unit, with_carets

_IN_TEXT = {ord(sign): "\\" + sign for sign in "&%$#_{}"}
_IN_TEXT |= {ord("^"): r"\^{}", ord("~"): r"\~{}", ord("\\"): r"\textbackslash{}"}
_TALL = re.compile(r"frac\{|\\sqrt|\\int")
_SIGNS = {op: op for op in ("+", "-", "<", ">", "=", "and", "or")} | {"==": "="}


class _Plain(Printer):
    TIMES, BESIDE, FRACTION_BINDS = " × ", " ", Binding.PRODUCT
    SIGNS = _SIGNS | {"-": "−", "<=": "≤", ">=": "≥", "!=": "≠"}

    def number(self, number: Decimal, unit: Unit | None) -> str:
        return quantity_text(number, unit).replace("\xa0", " ")

    def name(self, name: str) -> str:
        return symbol(name).plain

    def word(self, text: str) -> str:
        return text

    def template(self, expr: Call) -> str:
        return notation_of(expr).plain

    def brackets(self, text: str) -> str:
        return f"({text})"

    def binding(self, expr: Expr) -> Binding:
        expr = seen(expr)
        own = notation_of(expr).plain_binding if isinstance(expr, Call) else None
        return super().binding(expr) if own is None else own

    def is_open_ended(self, factor: Expr) -> bool:
        """Also true of a root or a power: with no bar and no raised type, √2 x and e^x/2 could be read two ways."""
        may_reach = has_shape(factor, "raised") or is_op(factor, "^")
        return bool(may_reach and re.search(r"[√∛^][^ ()]*$", self.show(factor))) or super().is_open_ended(factor)

    def raised(self, base: str, exponent: Expr) -> str:
        if isinstance(exponent, Num | Value) and not exponent.unit and re.fullmatch(r"-?\d+", str(exponent.number)):
            return base + str(exponent.number).translate(SUPERSCRIPTS)
        return f"{base}^{self.operand(exponent, Binding.ATOM)}"

    def closed_up(self, text: str) -> str:
        """5√5/2 and 2π/3, which need neither spaces nor brackets to be read aright."""
        text = re.sub(r"(?<=[\dπ]) (?=[√∛π])", "", text)
        return re.sub(r"(?<![^ −(])\(([\dπ]*[√∛]\d+)\)(?=/)", r"\1", text)

    def lowered(self, subscript: Expr) -> str:
        text = self.operand(subscript, Binding.ATOM)
        return text.translate(SUBSCRIPT_DIGITS) if text.isdecimal() else f"_{text}"


class _Tex(Printer):
    TIMES, BESIDE, FRACTION_BINDS = r" \times ", r"\,", Binding.POWER
    BARE_MULTIPLES = True
    SIGNS = _SIGNS | {"<=": r"\le", ">=": r"\ge", "!=": r"\ne", "and": r"\text{ and }", "or": r"\text{ or }"}

    def number(self, number: Decimal, unit: Unit | None) -> str:
        if notation := format_of(number):
            return notation.written(number, unit, tex=True)
        digits, power = digits_and_power(number)
        text = ("-" if number < 0 else "") + digits + (rf" \times 10^{{{power}}}" if power else "")
        if not unit or not unit.terms:
            return text
        if unit == DEGREE:
            return text + (r"{}^{\circ}" if power else r"^{\circ}")
        return text + r"\ " + unit_tex(unit)

    def name(self, name: str) -> str:
        return symbol(name).tex

    def beside(self, left: Expr, printed: str) -> str:
        # A coefficient stands close, as in 3x and 2(x + 1). Before e it keeps its gap, or 2e − 3 could be a number.
        is_coefficient = isinstance(left, Num | Value) and not left.unit and not re.match(r"e(?!\^)|d[a-z]", printed)
        return "" if is_coefficient and re.match(r"[A-Za-z(]|\\(?:left\(|sqrt|pi|theta)", printed) else self.BESIDE

    def word(self, text: str) -> str:
        return r"\text{" + text.translate(_IN_TEXT) + "}"

    def template(self, expr: Call) -> str:
        return notation_of(expr).tex

    def brackets(self, text: str) -> str:
        return rf"\left({text}\right)" if _TALL.search(text) else f"({text})"

    def fraction(self, above: Expr, below: Expr) -> str:
        # Without brackets, only the lengths of the bars would tell a/(b/c) from (a/b)/c.
        parts = (self.bracketed(part) if is_stacked(part) else self.show(part) for part in (above, below))
        # A fraction inside another would shrink to a size that does not survive a photocopier.
        top, bottom = (part.replace(r"\frac", r"\dfrac") for part in parts)
        return rf"\frac{{{top}}}{{{bottom}}}"

    def raised(self, base: str, exponent: Expr) -> str:
        return f"{base}^{{{self.small(exponent)}}}"

    def lowered(self, subscript: Expr) -> str:
        return f"_{{{self.small(subscript)}}}"

    def small(self, expr: Expr) -> str:
        return _SCRIPT.show(expr)


class _Script(_Tex):
    """TeX for an exponent or a limit, where a built-up fraction is too small to read."""

    FRACTION_BINDS = Binding.PRODUCT
    fraction = Printer.fraction


@cache
def unit_tex(unit: Unit) -> str:
    text = with_carets(re.sub(r"\^(?:\((.*?)\)|([\d.]+))", r"^{\1\2}", str(unit)), "^{%s}")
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
