"""Shorter ways to write a product of trigonometric ratios: cot x for cos x/sin x, and sin 2x for 2 sin x cos x."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import sympy

from stepmark.maths.textbook.factors import one_product
from stepmark.maths.textbook.forms import Forms, Product

# Each ratio as powers of the sine and the cosine.
_POWERS = {"sin": (1, 0), "cos": (0, 1), "tan": (1, -1), "cot": (-1, 1), "sec": (0, -1), "cosec": (-1, 0)}
_ONE = sympy.S.One


def other_ratios(value: Any, forms: Forms, *, half_angles: bool = False) -> Iterator[Product]:
    """The value by way of sines and cosines, if it has ratios in it. `half_angles` allows cot(θ/2) and tan(θ/2)."""
    ratios = {
        symbol: forms.applied[symbol]
        for symbol in sorted(value.free_symbols & forms.applied.keys(), key=str)
        if forms.applied[symbol].function in _POWERS
    }
    if not ratios:
        return
    angles = list(dict.fromkeys(applied.argument for applied in ratios.values()))
    plain = {}
    for symbol, applied in ratios.items():
        sine, cosine = _POWERS[applied.function]
        plain[symbol] = (
            forms.function("sin", applied.argument) ** sine * forms.function("cos", applied.argument) ** cosine
        )
    value = value.xreplace(plain)
    for angle in (angle for angle in angles if 2 * angle in angles):
        double = 2 * forms.function("sin", angle) * forms.function("cos", angle)
        value = value.xreplace({forms.function("sin", 2 * angle): double})
    product = one_product(value, forms)
    yield product
    yield _named(product, angles, forms)
    for angle in angles:
        product = _doubled(product, angle, forms)
        product = _halved(product, angle, forms) if half_angles else product
    yield _named(product, [*angles, *(2 * angle for angle in angles)], forms)


def _named(product: Product, angles: list[Any], forms: Forms) -> Product:
    """The product with tan, cot, sec and cosec for the sines and cosines below the line."""
    for angle in angles:
        sine, cosine = (product.powers.get(forms.function(name, angle), sympy.S.Zero) for name in ("sin", "cos"))
        if not (sine.is_Integer and cosine.is_Integer):
            continue
        tangent, cotangent = max(min(sine, -cosine), 0), max(min(cosine, -sine), 0)
        left = sine - tangent + cotangent, cosine + tangent - cotangent
        change = {"tan": tangent, "cot": cotangent, "cosec": max(-left[0], 0), "sec": max(-left[1], 0)}
        change |= {"sin": max(left[0], 0) - sine, "cos": max(left[1], 0) - cosine}
        product *= Product(powers={forms.function(name, angle): sympy.S(power) for name, power in change.items()})
    return product


def _doubled(product: Product, angle: Any, forms: Forms) -> Product:
    sine, cosine = forms.function("sin", angle), forms.function("cos", angle)
    power = product.powers.get(sine)
    if power in (1, -1) and product.powers.get(cosine) == power and (product.coefficient**power).p % 2 == 0:
        product *= Product(sympy.S.Half, {forms.function("sin", 2 * angle): _ONE, sine: -_ONE, cosine: -_ONE}) ** power
    for sign in (_ONE, -_ONE):
        difference = sign * cosine**2 - sign * sine**2
        if (power := product.powers.get(difference)) and power.is_Integer:
            product *= Product(sign, {forms.function("cos", 2 * angle): _ONE, difference: -_ONE}) ** power
    return product


def _halved(product: Product, angle: Any, forms: Forms) -> Product:
    """(1 − cos θ)/sin θ is tan(θ/2), and (1 + cos θ)/sin θ is cot(θ/2)."""
    sine, cosine = forms.function("sin", angle), forms.function("cos", angle)
    for bracket, sign, ratios in ((1 - cosine, 1, "tan cot"), (cosine - 1, -1, "tan cot"), (1 + cosine, 1, "cot tan")):
        power = product.powers.get(bracket)
        if power in (1, -1) and product.powers.get(sine) == -power:
            half = forms.function(ratios.split()[int(bool(power < 0))], angle / 2)
            return product * Product(sympy.S(sign), {half: _ONE, bracket: -power, sine: power})
    return product
