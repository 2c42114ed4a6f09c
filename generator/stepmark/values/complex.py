"""Complex numbers, in rectangular or polar form, and lists of complex roots."""

from __future__ import annotations

import re
from contextlib import suppress

from stepmark.core.errors import BadInput
from stepmark.maths.evaluate import Undefined
from stepmark.maths.linear.text import exact_text, read_value, split_outside_brackets, typed_text
from stepmark.maths.linear.trees import letter_of, with_unit
from stepmark.maths.linear.values import ComplexValue
from stepmark.maths.tree import Call, Expr, Op, call, calls, names
from stepmark.maths.units import Unit, factor, parse_unit
from stepmark.values.kind import Kind, Stored, Written
from stepmark.values.quantity import Quantity

# A value in decimals is right within this share of its size, which allows for three figures and for 0.1° of angle.
_ROUNDING, _NOISE = 0.005, 1e-10


def is_near(ours: complex, theirs: complex, *, rounded: bool) -> bool:
    return abs(ours - theirs) <= (_ROUNDING if rounded else _NOISE) * abs(theirs) + 1e-25


def split_unit(text: str, quantity: Quantity) -> tuple[str, float]:
    """The text without any unit at its end, and the factor from that unit to the quantity's."""
    found = re.fullmatch(r"(.*[\d)\]°ij ])\s*(?<![A-Za-z])([^\s\d()\[\]°][^\s()\[\]]*)", text.strip())
    if found and quantity.unit.terms and found[2] not in ("i", "j", "I", "deg", "rad"):
        with suppress(BadInput):
            unit = parse_unit(found[2])
            if unit.dimension == quantity.unit.dimension:
                return found[1].strip(), factor(unit, quantity.unit)
    return text, 1


class ComplexKind(Kind[ComplexValue]):
    holds, noun, compiled_as, operands = ComplexValue, "a complex number", "complex", (ComplexValue,)

    def read(self, text: str, quantity: Quantity) -> ComplexValue:
        from stepmark.maths.linear.forms import as_given
        from stepmark.maths.linear.whole import scaled, style_for

        text, scale = split_unit(text, quantity)
        numbers = []
        for piece in _roots(text) if quantity.shape else [text]:
            tree = read_value(piece, quantity.free)
            try:
                numbers.append(scaled(as_given(tree, style_for(tree, 11)), scale))
            except Undefined as cause:
                raise BadInput(f"`{piece}` {cause}") from None
        return ComplexValue(Call("list", tuple(numbers)) if quantity.shape else numbers[0])

    def read_written(self, text: str, quantity: Quantity) -> Written:
        return Written(quantity, self.read(text, quantity))

    def rounded(self, result: ComplexValue, figures: int) -> ComplexValue:
        return result

    def same(self, value: ComplexValue, right: ComplexValue) -> bool:
        """Whether it is the same number in any form. Roots may come in any order."""
        from stepmark.maths.linear import numeric
        from stepmark.maths.linear.whole import has_decimals

        rounded = has_decimals(value.tree, right.tree) or calls(value.tree, "phasor", "polar")
        ours, theirs = numeric.flat(value.tree), numeric.flat(right.tree)
        return all(any(is_near(a, b, rounded=rounded) for a in ours) for b in theirs) and all(
            any(is_near(a, b, rounded=rounded) for b in theirs) for a in ours
        )

    def hints(self, value: ComplexValue, right: ComplexValue) -> list[str]:
        from stepmark.maths.linear import numeric

        if calls(right.tree, "list"):
            return []
        (ours,), (theirs,) = numeric.flat(value.tree), numeric.flat(right.tree)
        reach = _ROUNDING * abs(theirs)
        causes = (
            (ours + theirs, "Only its sign is wrong."),
            (
                ours - theirs.conjugate(),
                "It is the conjugate: the sign of its imaginary part, or of its angle, is wrong.",
            ),
            (ours.real - theirs.real, "Its real part is right, and its imaginary part is wrong."),
            (ours.imag - theirs.imag, "Its imaginary part is right, and its real part is wrong."),
            (abs(ours) - abs(theirs), "Its modulus is right, and its angle is wrong."),
            (
                ours * abs(theirs) / abs(ours) - theirs if ours else theirs,
                "Its angle is right, and its modulus is wrong.",
            ),
        )
        return [cause for miss, cause in causes if abs(miss) <= reach][:1]

    def shown(self, value: ComplexValue, unit: Unit | None = None) -> Expr:
        return with_unit(_listed(value.tree), unit)

    def final(self, value: ComplexValue, quantity: Quantity) -> Expr:
        """A quantity with a unit, such as a current, is stated in both forms."""
        other = other_form(value.tree) if quantity.unit.terms else None
        return with_unit(Op("=", value.tree, other) if other else _listed(value.tree), quantity.unit)

    def sympy(self, value: ComplexValue, quantity: Quantity) -> str:
        return exact_text(value.tree)

    def stored(self, value: ComplexValue, quantity: Quantity) -> Stored:
        return typed_text(value.tree)


def _listed(tree: Expr) -> Expr:
    return call("roots_listed", *tree.arguments) if calls(tree, "list") else tree


def _roots(text: str) -> list[str]:
    pieces = split_outside_brackets(text.strip().strip("[]{}"), r"[,;]|\band\b|\bor\b")
    return [piece.replace("±", sign) for piece in pieces for sign in ("+-" if "±" in piece else "+")]


def other_form(tree: Expr) -> Expr | None:
    """The polar form of a number in rectangular form, and the other way about, to four figures."""
    from stepmark.maths.linear import numeric
    from stepmark.maths.linear.exact import Style
    from stepmark.maths.linear.forms import in_polar, in_rectangular, is_polar

    if names(tree) or calls(tree, "list") or not numeric.flat(tree)[0]:
        return None
    style = Style(4, letter_of(tree))
    return in_rectangular(tree, style) if is_polar(tree) else in_polar(tree, style)
