"""The derivative of one function with respect to another, as the ratio of their derivatives."""

from __future__ import annotations

from stepmark.compile.program import Shown
from stepmark.maths.evaluate import Undefined
from stepmark.maths.textbook.tidy_form import tidy_form
from stepmark.maths.tree import ONE, ZERO, Expr, Op, call
from stepmark.steps.methods.derivatives.route import Route, Setting, distinct, in_one_line
from stepmark.steps.methods.method import line


def by_parameter(above: Expr, below: Expr, setting: Setting) -> Route:
    """The route to the derivative, of the order asked, of `above` with respect to `below`."""
    asked = setting.asked
    x_rate, y_rate = (call("diff", name, asked.variable) for name in (asked.independent, asked.dependent))
    run, rise = setting.derivative(below), setting.derivative(above)
    if run.result == ZERO:
        raise Undefined("differentiates with respect to something that does not vary")
    lead = "" if asked.is_named else "Let"
    first: list[Shown] = [line(asked.independent, below, lead=lead), in_one_line(x_rate, run)]
    second: list[Shown] = [line(asked.dependent, above, lead=lead), in_one_line(y_rate, rise)]
    route = Route(first, second, [], _ratio(Op("/", y_rate, x_rate), rise.result, run.result, setting))
    for order in range(1, asked.order):
        label = asked.label(order)
        rate, found = call("diff", label, asked.variable), setting.derivative(route.result)
        before = ([*route.first, *route.second], [*route.third, line(label, *route.ending)])
        ending = _ratio(Op("/", rate, x_rate), found.result, run.result, setting)
        route = Route(*before, [in_one_line(rate, found)], ending)
    return route


def from_rates(rise: Expr, run: Expr, setting: Setting) -> Route:
    """The last line alone, where earlier steps have found both derivatives."""
    asked = setting.asked
    setting.forms.remember(rise, run)
    rates = (call("diff", name, asked.variable) for name in (asked.dependent, asked.independent))
    return Route([], [], [], _ratio(Op("/", *rates), rise, run, setting))


def _ratio(formula: Expr, above: Expr, below: Expr, setting: Setting) -> tuple[Expr, ...]:
    ratio = above if below == ONE else Op("/", above, below)
    result = tidy_form(ratio, setting.forms, half_angles=True)
    setting.confirm(ratio, result)
    return distinct(formula, ratio, result)
