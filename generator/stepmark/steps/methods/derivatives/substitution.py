"""An inverse trigonometric function, simplified by x = tan θ, sin θ or cos θ before it is differentiated."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

import sympy

from stepmark.compile.program import Shown
from stepmark.maths.printer import plain
from stepmark.maths.sampled import number_of
from stepmark.maths.tidy import tidied
from stepmark.maths.tree import (
    Call,
    Expr,
    Name,
    Neg,
    Num,
    Op,
    call,
    calls,
    children,
    is_op,
    names,
    rebuilt,
    replaced,
    walk,
)
from stepmark.steps.methods.derivatives.route import Route, Setting, distinct, in_one_line
from stepmark.steps.methods.method import line, sentence

# The principal values of each inverse ratio, in half turns.
_RANGES = {
    "tan": (Fraction(-1, 2), Fraction(1, 2)),
    "sin": (Fraction(-1, 2), Fraction(1, 2)),
    "cos": (Fraction(0), Fraction(1)),
}
_MULTIPLES = tuple(sign * Fraction(multiple) for multiple in ("1/2", 1, 2, 3) for sign in (1, -1))
_SMALL_ANGLES, _POINTS, _CLOSE = (Fraction(1, 40), Fraction(1, 20)), 9, 1e-9
# An interval with no end is cut off here.
_FAR = 1000.0


@dataclass(frozen=True)
class Substitution:
    """With `scale` × x = `ratio`(θ), the function is `multiple` × θ + `offset` × π, for θ/π between `ends`."""

    ratio: str
    scale: Fraction
    multiple: Fraction
    offset: Fraction
    ends: tuple[Fraction, Fraction]

    def interval(self, setting: Setting) -> tuple[tuple[float, float], str]:
        """The values of x for which it holds: as two finite numbers, and as an inequality."""
        ratio, scale = getattr(sympy, self.ratio), sympy.Rational(self.scale)
        ends = []
        for end in self.ends:
            value = ratio(sympy.Rational(end) * sympy.pi) / scale
            ends.append(value if value.is_finite else sympy.oo * sympy.sign(sympy.Rational(end)))
        low, high = sorted(ends)
        parts = [plain(setting.forms.written(end)) if end.is_finite else "" for end in (low, high)]
        text = " < ".join(filter(None, (parts[0], plain(setting.asked.variable), parts[1])))
        return (max(float(low), -_FAR), min(float(high), _FAR)), text


def substitution_for(function: Expr, setting: Setting) -> Substitution | None:
    """The substitution that makes an inverse sine, cosine or tangent of an algebraic formula a multiple of θ."""
    inverse = _inverse_in(function)
    if inverse is None or set(names(function)) != {setting.asked.variable.id}:
        return None
    inner = inverse.arguments[0]
    if any(isinstance(node, Call) and node.function != "sqrt" for node in walk(inner)):
        return None
    if len(names(inner)) == 1 and not any(isinstance(node, Op) and node.op == "^" for node in walk(inner)):
        return None
    tried = (_fitted(inverse, ratio, scale, setting) for scale in _scales(inner) for ratio in _RANGES)
    return min(filter(None, tried), key=lambda found: abs(found.offset), default=None)


def _inverse_in(function: Expr) -> Call | None:
    """The inverse ratio that the function is, apart from numbers that multiply it or are added to it."""
    if calls(function, "asin", "acos", "atan"):
        return function
    varying = [part for part in children(function) if names(part)]
    is_linear = isinstance(function, Neg) or is_op(function, "+", "-", "*")
    is_divided = is_op(function, "/") and not names(function.right)
    return _inverse_in(varying[0]) if len(varying) == 1 and (is_linear or is_divided) else None


def _scales(inner: Expr) -> Iterator[Fraction]:
    """1, and each k or 1/k whose square or cube the formula may have in it."""
    numbers = {float(node.number) for node in walk(inner) if isinstance(node, Num)}
    roots = {round(root, 9) for number in numbers for root in (number, number**0.5, (number / 2) ** 0.5, number / 3)}
    yield Fraction(1)
    for root in sorted(root for root in roots if root > 1 and root.is_integer()):
        yield from (Fraction(root), 1 / Fraction(root))


def _fitted(function: Call, ratio: str, scale: Fraction, setting: Setting) -> Substitution | None:
    def height(angle: Fraction) -> float:
        """The function's value at θ = angle × π, in half turns."""
        x = Op("/", call(ratio, _angle(angle, setting)), _number(scale, setting))
        value = number_of(replaced(function, setting.asked.variable.id, x))
        return math.nan if value is None else value / math.pi

    near, far = map(height, _SMALL_ANGLES)
    rise = (far - near) / (_SMALL_ANGLES[1] - _SMALL_ANGLES[0])
    multiple = next((multiple for multiple in _MULTIPLES if abs(rise - multiple) < _CLOSE), None)
    if multiple is None:
        return None
    offset = Fraction(round(4 * (near - multiple * _SMALL_ANGLES[0])), 4)
    reach = sorted((end - offset) / multiple for end in _RANGES[function.function[1:]])
    low, high = max(reach[0], _RANGES[ratio][0]), min(reach[1], _RANGES[ratio][1])
    for start in (low, max(low, Fraction(0))):
        points = (start + (high - start) * Fraction(2 * index + 1, 2 * _POINTS + 1) for index in range(_POINTS))
        if all(abs(height(angle) - multiple * angle - offset) < _CLOSE for angle in points):
            return Substitution(ratio, scale, multiple, offset, (start, high))
    return None


def _number(number: Fraction, setting: Setting) -> Expr:
    return setting.forms.written(sympy.Rational(number))


def _angle(half_turns: Fraction, setting: Setting) -> Expr:
    return setting.forms.written(sympy.Rational(half_turns) * sympy.pi)


def by_substitution(whole: Expr, found: Substitution, setting: Setting, opening: list[Shown]) -> Route:
    function = _inverse_in(whole)
    assert function
    asked, forms = setting.asked, setting.forms
    theta = Name(next(letter for letter in ("theta", "phi", "alpha", "theta_1") if letter not in setting.taken))
    ratio, scale = call(found.ratio, theta), sympy.Rational(found.scale)
    scaled = forms.written(scale * forms.value(asked.variable))
    inverse = call(f"a{found.ratio}", scaled)
    x = forms.value(ratio) / scale

    def put(expr: Expr) -> Expr:
        """The formula in θ, with the scale multiplied into each term."""
        if not names(expr):
            return expr
        value = forms.value(expr)
        if value.is_Add or len(names(expr)) > 1 or any(isinstance(node, Call) for node in walk(expr)):
            return rebuilt(expr, put)
        return forms.written(value.subs(forms.value(asked.variable), x))

    def in_terms_of(angle: Expr) -> Expr:
        multiple = forms.written(sympy.Rational(found.multiple) * forms.value(angle))
        return tidied(Op("+", _angle(found.offset, setting), multiple))

    def in_whole(part: Expr, around: Expr = whole) -> Expr:
        return part if around == function else rebuilt(around, lambda child: in_whole(part, child))

    def gathered(angle: Expr) -> Expr:
        """The whole function as a multiple of the angle."""
        if whole == function:
            return in_terms_of(angle)
        return replaced(forms.written(sympy.expand(forms.value(in_whole(in_terms_of(theta))))), theta.id, angle)

    y, angle = asked.label(0), in_terms_of(theta)
    in_theta, known = call(function.function, put(function.arguments[0])), call(function.function[1:], angle)
    setting.confirm(replaced(function, asked.variable.id, forms.written(x)), in_theta)
    low, high = (_angle(end, setting) for end in found.ends)
    first = [
        *opening,
        sentence("Put ", Op("=", scaled, ratio), ", so that ", Op("=", theta, inverse), "."),
        line(y, in_whole(in_theta)),
    ]
    second = [
        line(y, in_whole(call(function.function, known))),
        sentence("For ", Op("<", Op("<", low, theta), high), ", this is a principal value, so"),
        line(y, *distinct(in_whole(angle), gathered(inverse))),
    ]
    ending = in_one_line(y, setting.derivative(gathered(inverse))).parts[1:]
    return Route(first, second, [setting.differentiating()], ending)
