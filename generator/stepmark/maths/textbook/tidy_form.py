"""Choosing the form of a result: the shortest of those that a textbook might give."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import sympy

from stepmark.maths.textbook.factors import expanded, one_product
from stepmark.maths.textbook.forms import Forms, Product, size
from stepmark.maths.textbook.ratios import other_ratios
from stepmark.maths.tree import ZERO, Expr, signed_terms, sum_of

# A sum is rewritten in other ratios only if that saves more than so many signs.
_NEW_RATIOS = 3


def tidy_form(expr: Expr, forms: Forms, *, half_angles: bool = False) -> Expr:
    """The formula with its arithmetic done, as one product or fraction if that is no longer than it was."""
    value = forms.value(expr)
    if value.is_Rational:
        return forms.written(value)
    candidates = [(_written(one_product(value, forms), forms), 0)]
    if len(signed_terms(expr)) > 1:
        candidates.append((term_by_term(expr, forms), 0))
    elif not _has_inner_fraction(value):
        candidates.append((forms.written(value), 0))
    for product in other_ratios(value, forms, half_angles=half_angles):
        candidates.append((_written(product, forms), _NEW_RATIOS if any(base.is_Add for base in product.powers) else 0))
    return min(candidates, key=lambda candidate: size(candidate[0]) + candidate[1])[0]


def term_by_term(expr: Expr, forms: Forms) -> Expr:
    """A sum with each of its terms tidied."""
    return gathered(((sign, tidy_form(term, forms)) for sign, term in signed_terms(expr)), forms)


def multiplied_out(expr: Expr, forms: Forms) -> Expr:
    """A sum with the brackets of each term opened, and like terms not yet added."""
    terms = (forms.written(expanded(sign * forms.value(term))) for sign, term in signed_terms(expr))
    return sum_of(part for term in terms for part in signed_terms(term) if part[1] != ZERO)


def _written(product: Product, forms: Forms) -> Expr:
    """The product, but 2x + 2 for 2(x + 1): a lone new bracket with no function in it takes a whole coefficient in."""
    lone = len(product.powers) == 1 and set(product.powers.values()) == {1}
    new = lone and not product.powers.keys() <= forms.brackets.keys()
    if new and product.coefficient.is_Integer and not product.value.free_symbols & forms.applied.keys():
        return forms.written(product.value)
    return forms.written(product.value) if lone and product.coefficient == -1 else forms.product(product)


def _has_inner_fraction(value: Any) -> bool:
    powers = (pair for term in sympy.Add.make_args(value) for pair in Product.of(term).powers.items())
    return any(
        base.is_Add and (power < 0 or value.as_numer_denom()[1] != 1) and power < 2 and base.as_numer_denom()[1] != 1
        for base, power in powers
    )


def gathered(terms: Iterable[tuple[int, Expr]], forms: Forms) -> Expr:
    """The sum of tidy terms in their own order, with like terms added up."""
    alike: dict[Any, list[tuple[int, Expr]]] = {}
    for outer, formula in terms:
        for sign, term in signed_terms(formula, outer):
            alike.setdefault(forms.value(term).as_coeff_Mul()[1], []).append((sign, term))
    kept = []
    for group in alike.values():
        total = sympy.Add(*(sign * forms.value(term) for sign, term in group))
        if total != 0:
            kept += group if len(group) == 1 else signed_terms(forms.written(total))
    return sum_of(kept)
