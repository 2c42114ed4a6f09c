"""Partial fractions in sin θ, eˣ, log x or x², by way of a letter that stands for it."""

from __future__ import annotations

from dataclasses import replace

import sympy

from stepmark.maths.differentiation.differences import confirm
from stepmark.maths.textbook.forms import Forms
from stepmark.maths.tidy import tidied
from stepmark.maths.tree import TWO, Expr, Name, Op, is_op, names, num, rebuilt, replaced, walk
from stepmark.steps.methods.fraction_working import Resolved, resolved
from stepmark.steps.methods.method import sentence


def resolved_by_letter(fraction: Expr, variable: Name) -> tuple[Resolved, Expr] | None:
    """The working in the letter, and the result in the variable; or None if the fraction needs no letter."""
    forms = Forms([variable.id])
    forms.value(fraction)
    letter = Name(next(name for name in ("t", "u", "v", "t_1") if name not in names(fraction)))
    if len(forms.applied) > 1 or not (forms.applied or _has_only_quadratics(fraction, forms, variable)):
        return None
    meaning = next((applied.formula for applied in forms.applied.values()), Op("^", variable, TWO))
    base, step = forms.value(meaning).as_base_exp()

    def lettered(expr: Expr) -> Expr:
        own, power = forms.value(expr).as_base_exp()
        if own == base and (power / step).is_Integer and power > 0 and not is_op(expr, "+", "-", "*", "/"):
            return tidied(Op("^", letter, num(int(power / step))))
        return rebuilt(expr, lettered)

    simpler = lettered(fraction)
    if variable.id in names(simpler):
        return None
    found = resolved(simpler, letter)
    result = replaced(found.result, letter.id, meaning)
    confirm(fraction, result)
    return replace(found, form=[sentence("Put ", Op("=", meaning, letter), "."), *found.form]), result


def _has_only_quadratics(fraction: Expr, forms: Forms, variable: Name) -> bool:
    """Whether it is like 1/((x² + 2)(x² + 3)), with no factor that has a root to put in."""
    x = forms.value(variable)
    below = sympy.denom(sympy.together(forms.value(fraction)))
    if not below.is_polynomial(x) or not any(is_op(node, "^") for node in walk(fraction)):
        return False
    parts = sympy.factor_list(below, x)[1]
    return len(parts) > 1 and all(sympy.degree(part, x) == 2 and not part.coeff(x) for part, _ in parts)
