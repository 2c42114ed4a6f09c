"""Implicit differentiation: both sides are differentiated, and dy/dx is collected."""

from __future__ import annotations

from dataclasses import replace

import sympy

from stepmark.compile.program import Shown
from stepmark.maths.differentiation.rules import Derivative
from stepmark.maths.evaluate import Undefined
from stepmark.maths.textbook.factors import expanded, one_product
from stepmark.maths.textbook.forms import Product, size
from stepmark.maths.textbook.lines import is_rearranged, logarithm_of, times
from stepmark.maths.textbook.tidy_form import tidy_form
from stepmark.maths.tidy import tidied
from stepmark.maths.tree import Expr, Name, Neg, Op, call, is_op, names, replaced, signed_terms, walk
from stepmark.steps.methods.derivatives.explicit import by_rules
from stepmark.steps.methods.derivatives.logarithmic import TAKING_LOGARITHMS, needs_logarithms
from stepmark.steps.methods.derivatives.route import Route, Setting, distinct
from stepmark.steps.methods.method import DoesNotFit, line, sentence


def implicitly(left: Expr, right: Expr, setting: Setting, *, by_logarithms: bool) -> Route:
    """The route to the derivative of the order asked, on the curve left = right."""
    asked = setting.asked
    letters = {asked.variable.id, asked.dependent.id}
    opening: list[Shown] = [line(left, right)]
    products = all(len(terms) == 1 and terms[0][0] > 0 for terms in map(signed_terms, (left, right)))
    if by_logarithms and not products:
        raise DoesNotFit("has a sum on one side, which a logarithm cannot split. Use `by: implicit`")
    if products and (by_logarithms or any(needs_logarithms(side, letters) for side in (left, right))):
        route = _by_logarithms(left, right, setting, opening)
    else:
        route = _first_derivative(left, right, setting, opening)
    return _second_derivative(route, left, right, setting) if asked.order == 2 else route


def _slope(setting: Setting) -> Name:
    return Name(f"~{setting.asked.dependent.id}", setting.asked.label(1))


def _by_logarithms(left: Expr, right: Expr, setting: Setting, opening: list[Shown]) -> Route:
    """After logarithms are taken, y is often found outright, as it is from y log x = x − y."""
    asked, forms = setting.asked, setting.forms
    sides = [logarithm_of(side) for side in (left, right)]
    for side, split in zip((left, right), sides, strict=True):
        setting.confirm(call("ln", side), split)
    opening = [*opening, TAKING_LOGARITHMS, line(*sides)]
    difference, y = forms.value(Op("-", *sides)), forms.value(asked.dependent)
    inside = any(
        asked.dependent.id in names(forms.applied[part].formula)
        for part in difference.free_symbols & forms.applied.keys()
    )
    factor = difference.diff(y)
    if inside or factor == 0 or factor.has(y):
        route = _first_derivative(sides[0], sides[1], setting, [])
        return Route(opening, [*route.first, *route.second], route.third, route.ending)
    function = tidy_form(forms.written(-difference.subs(y, 0) / factor), forms)
    setting.confirm(*(replaced(side, asked.dependent.id, function) for side in sides))
    route = by_rules(function, asked.label(1), setting, [])
    return Route([*opening, line(asked.dependent, function)], [*route.first, *route.second], [], route.ending)


def _first_derivative(left: Expr, right: Expr, setting: Setting, opening: list[Shown]) -> Route:
    asked, forms, slope = setting.asked, setting.forms, _slope(setting)
    found = [setting.derivative(side, {asked.dependent.id: slope}) for side in (left, right)]
    depth = max(len(side.unworked) for side in found)
    rows = [Op("=", *(_at_depth(side, index) for side in found)) for index in range(depth + 1)]
    difference, rate = expanded(forms.value(Op("-", found[0].worked, found[1].worked))), forms.value(slope)
    factor, rest = difference.coeff(rate), -difference.coeff(rate, 0)
    if factor == 0:
        raise Undefined(f"has no `{asked.dependent.id}` in its equation, so there is no derivative to find")
    if all(term.as_coeff_Mul()[0] < 0 for term in sympy.Add.make_args(factor)):
        factor, rest = -factor, -rest
    collected = times(forms.written(factor), slope), forms.written(rest)
    ratio = Op("/", collected[1], forms.written(factor))
    result = tidy_form(ratio, forms)
    result = ratio if _is_flat(ratio) and is_rearranged(ratio, result) else result
    whole = Op("-", left, right)
    setting.confirm(
        Neg(Op("/", call("diff", whole, asked.variable), call("diff", whole, asked.dependent))), ratio, result
    )
    lines = [line(row.left, row.right) for row in distinct(*rows, Op("=", *collected)) if isinstance(row, Op)]
    return Route([*opening, setting.differentiating("both sides "), *lines[:-1]], lines[-1:], [], (result,))


def _is_flat(ratio: Op) -> bool:
    """Whether it has no fraction inside it, and no minus sign that should stand in front."""
    return not any(
        is_op(node, "/") or isinstance(node, Neg) for side in (ratio.left, ratio.right) for node in walk(side)
    )


def _at_depth(found: Derivative, depth: int) -> Expr:
    return found.unworked[depth] if depth < len(found.unworked) else found.worked


def _second_derivative(route: Route, left: Expr, right: Expr, setting: Setting) -> Route:
    asked, slope = setting.asked, _slope(setting)
    label, found = asked.label(2), setting.derivative(route.result, {asked.dependent.id: slope})
    put = tidied(replaced(found.worked, slope.id, route.result))
    result = tidy_form(put, setting.forms)
    setting.confirm(put, result)
    second = [setting.differentiating("again "), *(line(label, part) for part in (*found.unworked, found.worked))]
    third: list[Shown] = [sentence("Putting in the value of ", slope, ",")] if slope.id in names(found.worked) else []
    again = Route(route.lines(asked.label(1)), second, third, distinct(put, result) if third else (result,))
    if shorter := _on_the_curve(result, left, right, setting):
        since = [*third, line(label, *again.ending), sentence("Since ", Op("=", left, right), ",")]
        return replace(again, third=since, ending=(shorter,))
    return again


def _on_the_curve(result: Expr, left: Expr, right: Expr, setting: Setting) -> Expr | None:
    """The result made shorter by the curve's own equation: −(x² + y²)/y³ is −25/y³ on x² + y² = 25."""
    forms = setting.forms
    curve, product = forms.value(Op("-", left, right)), one_product(forms.value(result), forms)
    letters = [forms.value(name) for name in (setting.asked.dependent, setting.asked.variable)]
    for base, power in product.powers.items():
        if power == 1 and base.is_Add and base.is_polynomial(*letters) and curve.is_polynomial(*letters):
            (quotient,), remainder = sympy.reduced(base, [curve], *letters, order="grlex")
            others = product * Product(powers={base: -power})
            shorter = tidy_form(forms.written(others.value * remainder), forms)
            if size(shorter) < size(result):
                vanishing = Op("*", forms.written(others.value * quotient), Op("-", left, right))
                setting.confirm(Op("+", shorter, vanishing), result)
                return shorter
    return None
