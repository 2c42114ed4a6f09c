"""The derivative of a function by the sum, product, quotient and chain rules."""

from __future__ import annotations

from stepmark.compile.program import Shown
from stepmark.maths.differentiation.rules import Rule
from stepmark.maths.tree import Expr, signed_terms, walk
from stepmark.steps.methods.derivatives.route import Route, Setting, after_rule
from stepmark.steps.methods.method import DoesNotFit, line, sentence

_LACKS = {
    "product": "has no product of two functions to differentiate",
    "quotient": "has no quotient of two functions to differentiate",
    "chain": "has no function of a function to differentiate",
    "standard": "has more than standard forms to differentiate",
}


def check_rule(function: Expr, by: str, setting: Setting) -> None:
    """Raise DoesNotFit if the rule that the author names has no part in the working."""
    rules = setting.rules
    used = {rules.rule(term) for node in walk(function) for _, term in signed_terms(node)}
    if by in _LACKS and (used != {"standard"} if by == "standard" else by not in used):
        raise DoesNotFit(f"{_LACKS[by]}, so `by: {by}` does not fit. Leave `by` out")


def by_rules(function: Expr, label: Expr, setting: Setting, opening: list[Shown], *, again: bool = False) -> Route:
    """The route to the derivative that is called `label`, after the `opening` lines."""
    found = setting.derivative(function)
    first = [*opening, _announced(function, setting, "again " if again else "")]
    unworked = [line(label, part) for part in found.unworked]
    *worked, result = after_rule(found)
    second = [*unworked[1:], *(line(label, part) for part in worked)]
    if not second and opening:
        return Route(first[:-1], [first[-1], *unworked], [], (result,))
    if not second:
        return Route(first, unworked, [], (result,))
    return Route([*first, *unworked[:1]], second, [], (result,))


def _announced(function: Expr, setting: Setting, again: str) -> Shown:
    used: set[Rule] = {setting.rules.rule(term) for _, term in signed_terms(function)}
    named = [rule for rule in ("product", "quotient", "chain") if rule in used]
    if not named:
        return setting.differentiating(again)
    rules = f"{named[0]} rule" if len(named) == 1 else f"{', '.join(named[:-1])} and {named[-1]} rules"
    return sentence(f"Differentiating {again}with respect to ", setting.asked.variable, f" by the {rules},")
