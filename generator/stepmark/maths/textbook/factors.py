"""An expression as one product: over a common denominator, with common factors taken out and cancelled."""

from __future__ import annotations

from functools import reduce
from itertools import combinations
from typing import Any

import sympy

from stepmark.maths.textbook.forms import Forms, Product

# A bracket under a higher power than this is never multiplied out.
_HIGHEST_EXPANDED = 4
_HIGHEST_CANCELLED = 24
# The square of the first is `constant + sign × the square of the second`.
_SQUARES = (
    ("cos", "sin", 1, -1),
    ("sin", "cos", 1, -1),
    ("sec", "tan", 1, 1),
    ("tan", "sec", -1, 1),
    ("cosec", "cot", 1, 1),
    ("cot", "cosec", -1, 1),
    ("cosh", "sinh", 1, 1),
)


def one_product(value: Any, forms: Forms) -> Product:
    """The value as a product whose brackets are the author's own, or else multiplied out."""
    return _signed(_paired(_cancelled(_factors(value, forms), forms), forms), forms)


def _factors(value: Any, forms: Forms) -> Product:
    if value.is_Add:
        return _of_sum(value, forms)
    whole = Product.of(value)
    product = Product(whole.coefficient)
    for base, exponent in whole.powers.items():
        if base.is_Atom or base.is_Function:
            product *= Product(powers={base: exponent})
        elif exponent.is_Integer:
            product *= _factors(base, forms) ** exponent
        else:
            product *= _of_root(base, exponent, forms)
    return product


def _of_root(base: Any, exponent: Any, forms: Forms) -> Product:
    """A root with its squares taken out: √(1 − x²/a²) is √(a² − x²)/a."""
    inner = (
        Product(powers={base: sympy.S.One}) if base in forms.brackets else _with_squares(_factors(base, forms), forms)
    )
    outside, inside = Product(), Product(inner.coefficient)
    for factor, power in inner.powers.items():
        if factor.is_positive or (power * exponent).is_Integer:
            outside *= Product.of((factor**power) ** exponent)
        else:
            inside *= Product(powers={factor: power})
    if (scale := sympy.Integer(inside.coefficient.q) ** exponent).is_Rational:
        outside, inside = outside * Product(1 / scale), Product(sympy.Integer(inside.coefficient.p), inside.powers)
    if (scale := abs(inside.coefficient) ** exponent).is_Rational:
        outside, inside = outside * Product(scale), Product(sympy.sign(inside.coefficient), inside.powers)
    return outside * Product.of(inside.value**exponent)


def _with_squares(product: Product, forms: Forms) -> Product:
    """The product with (x² − 1)² for x⁴ − 2x² + 1."""
    for base, power in product.powers.items():
        if _is_polynomial(base) and len(base.free_symbols) == 1 and len(base.args) > 2:
            coefficient, parts = sympy.sqf_list(base)
            product *= (Product(coefficient, {part: sympy.S(times) for part, times in parts}) * _below(base)) ** power
    return product


def _below(base: Any) -> Product:
    return Product(powers={base: sympy.S.NegativeOne})


def _has_denominator(value: Any, forms: Forms) -> bool:
    powers = (pair for term in value.args for pair in Product.of(term).powers.items())
    return any(power < 0 and forms.function_of(base) != "exp" for base, power in powers)


def _multiple(total: Any, bracket: Any) -> Any:
    """The whole number by which one sum is a multiple of another, if there is one."""
    ours, theirs = total.as_coefficients_dict(), bracket.as_coefficients_dict()
    ratios = {ours[term] / theirs[term] for term in ours} if ours.keys() == theirs.keys() else set()
    return next(iter(ratios)) if len(ratios) == 1 and all(ratio.is_Integer for ratio in ratios) else None


def _of_sum(value: Any, forms: Forms) -> Product:
    if value in forms.brackets and not _has_denominator(value, forms):
        return Product(powers={value: sympy.S.One})
    # SymPy has multiplied −4(18 − 2x) out.
    for bracket in forms.brackets:
        if not _has_denominator(bracket, forms) and (multiple := _multiple(value, bracket)):
            return Product(multiple, {bracket: sympy.S.One})
    common, rest = _common([_factors(term, forms) for term in value.args])
    if any(base.is_Add and power > _HIGHEST_EXPANDED for term in rest for base, power in term.powers.items()):
        return common * Product.of(sympy.Add(*(term.value for term in rest)))
    total = _by_identities(expanded(sympy.Add(*(term.value for term in rest))), forms)
    if not total.is_Add or total in forms.brackets:
        return common * Product.of(total)
    more, rest = _common([Product.of(term) for term in total.args])
    total = sympy.Add(*(term.value for term in rest))
    if -total in forms.brackets:
        return common * more * Product(sympy.S.NegativeOne, {-total: sympy.S.One})
    return common * more * Product(powers={total: sympy.S.One})


def expanded(value: Any) -> Any:
    """Multiplied out, but not under a root."""
    roots = {power.base for power in value.atoms(sympy.Pow) if not power.exp.is_Integer and not power.base.is_Atom}
    if not roots:
        return sympy.expand(value, power_base=False, power_exp=False, log=False)
    return sympy.expand_mul(sympy.expand_multinomial(sympy.expand_mul(value)))


def _common(terms: list[Product]) -> tuple[Product, list[Product]]:
    """What the terms have in common, and what is left of each."""
    bases = dict.fromkeys(base for term in terms for base in term.powers)
    least = {base: min(term.powers.get(base, sympy.S.Zero) for term in terms) for base in bases}
    coefficient = reduce(sympy.gcd, (abs(term.coefficient) for term in terms))
    if all(term.coefficient < 0 for term in terms):
        coefficient = -coefficient
    common = Product(coefficient, {base: power for base, power in least.items() if power})
    return common, [term * common**-1 for term in terms]


def _by_identities(total: Any, forms: Forms) -> Any:
    """The sum after sin²θ + cos²θ = 1 and its like, where they leave fewer terms."""
    for symbol in sorted(total.free_symbols & forms.applied.keys(), key=str):
        applied = forms.applied[symbol]
        for first, second, constant, sign in _SQUARES:
            if applied.function == first and total.has(symbol**2):
                square = constant + sign * forms.function(second, applied.argument) ** 2
                other = expanded(total.xreplace({symbol**2: square}))
                total = min(total, other, key=lambda value: len(sympy.Add.make_args(value)))
    return total


def _is_polynomial(base: Any) -> bool:
    powers = (power.exp for power in base.atoms(sympy.Pow))
    return bool(base.is_Add and base.is_polynomial() and all(power <= _HIGHEST_CANCELLED for power in powers))


def _cancelled(product: Product, forms: Forms) -> Product:
    """The product without the factors that a bracket above the line shares with one below it."""
    sums = {base: power for base, power in product.powers.items() if _is_polynomial(base)}
    for above, below in ((above, below) for above in sums for below in sums if sums[above] > 0 > sums[below]):
        shared, *rests = sympy.cofactors(above, below)
        if shared.is_number:
            continue
        for base, rest, other in ((below, rests[1], rests[0]), (above, rests[0], rests[1])):
            # One divides the other, and so stays whole, as it must under a root.
            multiple = above if base is below else below
            if rest.is_number and sums[multiple].is_Integer:
                split = Product(powers={base: sympy.S.One}) * _factors(other / rest, forms)
                return _cancelled(product * (split * _below(multiple)) ** sums[multiple], forms)
        if sums[above].is_Integer and sums[below].is_Integer:
            for base, rest in zip((above, below), rests, strict=True):
                split = _factors(shared, forms) * _factors(rest, forms)
                product *= (split * _below(base)) ** sums[base]
            return _cancelled(product, forms)
    return product


def _paired(product: Product, forms: Forms) -> Product:
    """The product with 1 − x² for (1 + x)(1 − x) below the line."""
    below = [base for base, power in product.powers.items() if power == -1 and base.is_Add and len(base.args) == 2]
    for first, second in combinations(below, 2):
        if len(sympy.Add.make_args(both := expanded(first * second))) == 2:
            merged = _factors(_by_identities(both, forms), forms) * _below(first) * _below(second)
            return _cancelled(product * merged**-1, forms)
    return product


def _signed(product: Product, forms: Forms) -> Product:
    """The product with each new bracket turned to start with its plus, and with no minus that a bracket can take."""

    def turned(product: Product, base: Any) -> Product:
        power: int = product.powers[base]
        return product * Product(sympy.S.NegativeOne, {-base: sympy.S.One, base: -1}) ** power

    def is_mixed(base: Any) -> bool:
        return len({term.as_coeff_Mul()[0] > 0 for term in base.args}) == 2

    def new_brackets() -> list[Any]:
        whole = (base for base, power in product.powers.items() if base.is_Add and power.is_Integer)
        return [base for base in whole if base not in forms.brackets and is_mixed(base)]

    for base in new_brackets():
        if forms.leads_with_minus(base):
            product = turned(product, base)
    for base in sorted(new_brackets(), key=lambda base: -product.powers[base]):
        if product.coefficient < 0 and abs(product.powers[base]) == 1 and len(base.args) == 2:
            product = turned(product, base)
    return product
