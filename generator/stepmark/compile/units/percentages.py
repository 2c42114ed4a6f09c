"""Formulas that are written in numbers of per cent, though they hold no 100 to show it."""

from __future__ import annotations

from collections.abc import Iterator

from stepmark.compile.scope import Entry, Formula
from stepmark.compile.units.balance import constant, numbers_of
from stepmark.maths.printer import plain
from stepmark.maths.tree import Expr, Name, factors, is_bare_number, names, product_of, signed_terms
from stepmark.maths.units import PERCENT
from stepmark.values.quantity import term_of

# A yearly rate is divided by these.
_PERIODS = (52, 360, 365)


def result_in_percent(formula: Formula) -> Entry:
    """The entry of a percentage that the formula gives as a number of per cent: 81.2/(1 + r/R), or 95 − 3 x."""
    left, right = formula.equations[0].left, formula.equations[0].right
    if not isinstance(left, Name) or term_of(left) not in formula.unknowns or formula.scope[left.id].use:
        return {}
    if [leaf for leaf in formula.leaves() if formula.unit(leaf) == PERCENT] != [left]:
        return {}
    return {term_of(left): PERCENT} if any(_is_many_wholes(term) for _, term in signed_terms(right)) else {}


def _is_many_wholes(term: Expr) -> bool:
    """Whether it is a number that as a fraction would be over 1000 %, alone or times a share such as a/(a + b)."""
    above, below = factors(term)
    numbers = [part for part in above if is_bare_number(part) and 10 < part.number <= 100]
    if len(numbers) != 1 or len(below) > 1:
        return False
    rest = [part for part in above if part is not numbers[0]]
    if not below:
        return not rest
    whole = signed_terms(below[0])
    return len(whole) > 1 and (1, product_of(rest)) in whole


def added_fractions(formula: Formula) -> Iterator[str]:
    """Warn of a number that is added to a percentage as a fraction, though it may be in %: the 0.025 of C − 0.025."""
    # The 1 of 1 − s and the 2 of 2 − s are surely wholes.
    for node in formula.nodes():
        terms = [term for _, term in signed_terms(node)]
        numbers = [term for term in terms if is_bare_number(term) and term.number not in (0, 1, 2)]
        for name in (part.id for term in terms if numbers for part in factors(term)[0] if isinstance(part, Name)):
            if formula.scope[name].unit == PERCENT and formula.scope.working(formula.scope[name]) != PERCENT:
                number = plain(numbers[0])
                yield f"`{number}` is added to a percentage as a fraction. If it is in per cent, write `{number} %`"
                return


def percent_doubts(formula: Formula) -> Iterator[str]:
    """Warn where percentages are worked as fractions, and the formula may be meant for numbers of per cent."""
    scope, equation = formula.scope, formula.equations[0]
    wording = scope.shared.wording
    named = list(dict.fromkeys(leaf.id for leaf in formula.leaves() if isinstance(leaf, Name)))
    percentages = [name for name in named if scope[name].unit == PERCENT]
    if not percentages or not formula.unknowns or any(scope[name].use for name in percentages):
        return
    for name in named:
        unstated = wording.constants.get(name) == 100 and not scope[name].unit.terms and not any(wording.around(name))
        # In y = k x, with both in %, a given is the way to write a real factor.
        if unstated and not len(percentages) == len(named) - 1 == 2:
            yield (
                f"`{name}` is 100 and is taken for a real factor, as percentages are converted for you. "
                "If it is the 100 of per cent, write 100 in its place"
            )
    numbers = [constant(number) for number in numbers_of([equation]).values()]
    if set(names(equation.right)) != set(percentages) or 100 in numbers or 0.01 in numbers:
        return
    above, below = factors(equation.right)
    shrinking = [part for part in below if (constant(part) or 0) > 12 and constant(part) not in _PERIODS]
    shrinking += [part for part in above if 0 < (constant(part) or 0) < 0.1]
    for number in shrinking:
        if is_bare_number(number):
            yield (
                f"`{percentages[0]}` goes in as a fraction, 80 % as 0.8. If the formula is for numbers of per cent, "
                f"give the step `empirical: true`; if it is for fractions, make the {plain(number)} a given"
            )
