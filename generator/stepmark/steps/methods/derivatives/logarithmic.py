"""Logarithmic differentiation: of a power such as xˣ, a long product, or a sum of these."""

from __future__ import annotations

from stepmark.compile.program import Shown
from stepmark.maths.textbook.lines import added, logarithm_of, times
from stepmark.maths.textbook.tidy_form import term_by_term
from stepmark.maths.tree import ONE, Expr, Name, Op, call, factors, is_op, signed_terms, sum_of, walk
from stepmark.steps.methods.derivatives.route import Route, Setting, distinct, in_one_line
from stepmark.steps.methods.method import DoesNotFit, line, sentence

TAKING_LOGARITHMS = sentence("Taking logarithms of both sides,")
# The product rule is for three factors at most.
_LONG_PRODUCT = 4


def needs_logarithms(term: Expr, letters: set[str]) -> bool:
    """Whether a term is a long product, or has a factor whose base and exponent both vary."""

    def varies(part: Expr) -> bool:
        return any(isinstance(node, Name) and node.id in letters for node in walk(part))

    parts = [part for side in factors(term) for part in side if varies(part)]
    powers = (part for part in parts if is_op(part, "^"))
    return len(parts) >= _LONG_PRODUCT or any(varies(power.left) and varies(power.right) for power in powers)


def by_logarithms(function: Expr, setting: Setting, opening: list[Shown]) -> Route:
    asked, terms = setting.asked, signed_terms(function)
    if len(terms) == 1 and terms[0][0] > 0:
        return _of_product(function, asked.label(0), asked.label(1), setting, opening)
    if not any(needs_logarithms(term, {asked.variable.id}) for _, term in terms):
        raise DoesNotFit("has a sum, which a logarithm cannot split. Leave `by` out")
    letters = setting.letters(len(terms))
    slopes = [call("diff", letter, asked.variable) for letter in letters]
    signs = [sign for sign, _ in terms]
    pieces: list[str | Expr] = []
    for letter, (_, term) in zip(letters, terms, strict=True):
        pieces += (", " if pieces else "Let ", Op("=", letter, term))
    pieces[-2] = " and " if len(terms) > 1 else "Let "
    parts, results = [], []
    for letter, slope, (_, term) in zip(letters, slopes, terms, strict=True):
        if needs_logarithms(term, {asked.variable.id}):
            route = _of_product(
                term, letter, slope, setting, [line(letter, term, lead="For")] if len(terms) > 1 else []
            )
            parts.append(route.lines(slope))
            results.append(route.result)
        else:
            found = setting.derivative(term)
            parts.append([in_one_line(slope, found)])
            results.append(found.result)
    total = added(zip(signs, results, strict=True))
    setting.confirm(call("diff", function, asked.variable), total)
    whole = sentence(*pieces, ", so that ", Op("=", asked.label(0), sum_of(zip(signs, letters, strict=True))), ".")
    if len(parts) == 1:
        parts.insert(0, [])
    rest = [shown for part in parts[1:] for shown in part]
    return Route([*opening, whole, *parts[0]], rest, [], (sum_of(zip(signs, slopes, strict=True)), total))


def _of_product(function: Expr, name: Expr, label: Expr, setting: Setting, opening: list[Shown]) -> Route:
    whole, split = call("ln", function), logarithm_of(function)
    if split == whole:
        raise DoesNotFit("has no product, quotient or power for a logarithm to split")
    setting.confirm(whole, split)
    found = setting.derivative(split)
    rate = term_by_term(found.worked, setting.forms)
    left = Op("*", Op("/", ONE, name), label)
    result = times(function, rate) if len(signed_terms(rate)) > 1 else setting.rules.result(function)
    setting.confirm(call("diff", function, setting.asked.variable), times(function, rate), result)
    first = [*opening, TAKING_LOGARITHMS, line(call("ln", name), split)]
    steps = distinct(*found.unworked, found.worked, rate)
    second = [setting.differentiating("both sides "), *(line(left, step) for step in steps)]
    return Route(first, second, [], (times(name, rate), result))
