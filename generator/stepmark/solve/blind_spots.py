"""The wrong methods that a variant's numbers cannot tell from the right one."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from typing import Any
from weakref import WeakKeyDictionary

from stepmark.compile.model import Givens, Mistake, Question, Range, Values
from stepmark.compile.program import Item, Shown
from stepmark.core.errors import Place, StepmarkError
from stepmark.maths.evaluate import Calculator
from stepmark.maths.numbers import is_multiple
from stepmark.maths.tree import Expr, calls, refs, walk
from stepmark.solve.exact_results import has_exact_step
from stepmark.solve.givens import complete
from stepmark.solve.mistakes import mistaken_results
from stepmark.solve.run import Run
from stepmark.solve.variant import FinalAnswer, Variant, WorkedStep
from stepmark.solve.working_values import EXACT
from stepmark.values.kinds import AnyValue, Printed

# A sine within this share of the cosine passes for it: the angle is within about half a degree of 45°.
_ALIKE = 0.02
# A plain whole number with no more choices than this is a count or a sign, which says what case the student has.
_FEW_CHOICES = 3
_PARTNERS = {"sin": "cos", "cos": "sin", "tan": "cot", "cot": "tan", "sec": "csc", "csc": "sec"}


@dataclass(frozen=True)
class BlindSpot:
    """A wrong method that gives an accepted value. `place` is that of the mistake, or of the step with the angle.

    With an `answer`, only that later answer hides it, and the step where it is made still shows it.
    """

    place: Place
    method: str
    answer: str = ""


# Each blind spot, with the step where the wrong method is used.
BlindSpots = Mapping[BlindSpot, WorkedStep]
_FOUND: WeakKeyDictionary[Variant, BlindSpots] = WeakKeyDictionary()


def blind_spots(variant: Variant) -> BlindSpots:
    """The named mistakes that the key would accept, and the angles whose sine and cosine agree."""
    if variant not in _FOUND:
        hidden = (spot for mistake in variant.question.mistakes for spot in _hiding(variant, mistake))
        _FOUND[variant] = {} if not variant.steps else dict((*hidden, *_alike_ratios(variant)))
    return _FOUND[variant]


def _hiding(variant: Variant, mistake: Mistake) -> Iterator[tuple[BlindSpot, WorkedStep]]:
    if not variant.answers or not (results := mistaken_results(variant, mistake)):
        return
    targets = {change.target.quantity.name for change in mistake.changes}
    changed = {name for name, value in results.items() if value != variant.printed.get(name)}
    if not changed & targets and not _applies(variant, mistake):
        return
    passing = {answer.quantity.name for answer in variant.answers if _passes(answer, results)}
    step = _step_of(variant, targets)
    if len(passing) == len(variant.answers) or (changed & targets or targets) <= passing:
        yield BlindSpot(mistake.place, mistake.name), step
    else:
        yield from ((BlindSpot(mistake.place, mistake.name, name), step) for name in sorted(passing & changed))


def _passes(answer: FinalAnswer, results: Printed) -> bool:
    name = answer.quantity.name
    value = results.get(name)
    return answer.accepts(value) or value == answer.value if isinstance(value, Decimal) else value == answer.value


def _step_of(variant: Variant, names: set[str]) -> WorkedStep:
    """The step that finds one of the names, or else the first to use one."""
    steps = [step for step in variant.steps if step.final and not step.alternative]
    finding = (step for step in steps if any(quantity.name in names for quantity in step.found))
    using = (step for step in steps if any(item.uses() & names for item in step.step.items))
    return next(finding, None) or next(using, steps[-1])


def _applies(variant: Variant, mistake: Mistake) -> bool:
    """Whether a mistake that prints no other value is one that this variant's student can make.

    Doubling 2 for squaring it is, since it would show on either side of 2. Forgetting the roller of a knife edge is
    not, and nor is one in a case that the student does not have.
    """
    question = variant.question
    if (here := _effect(question, variant.givens, mistake)) is None:
        return False
    if here[0]:
        return True
    drawn = {name: variant.givens[name] for name in question.axes if name in variant.givens}
    for name, value in drawn.items():
        others = _values_beside(
            value, question.axes[name], has_unit=bool(question.named_givens[name].quantity.unit.terms)
        )
        if others and all(_effect(question, {**drawn, name: other}, mistake) == (True, here[1]) for other in others):
            return True
    return False


def _effect(question: Question, chosen: Givens, mistake: Mistake) -> tuple[bool, list[Any]] | None:
    """Whether the mistake changes its value at all, and the choices of the right working. None if it has no value."""
    try:
        givens = complete(question, chosen)
        right, wrong = (Run(question, givens, EXACT, changes) for changes in ((), mistake.changes))
        names = [change.target.quantity.name for change in mistake.changes]
        same = all(math.isclose(right.known.values[name], wrong.known.values[name]) for name in names)
    except (StepmarkError, KeyError, TypeError):  # It is not found in this case, or is not a number.
        return None
    return not same, right.choices


def _values_beside(value: AnyValue, values: Values, *, has_unit: bool) -> list[Decimal]:
    """The next values below and above. There are none for a zero, a word, or one of a few counts."""
    if not isinstance(value, Decimal) or not value:
        return []
    if isinstance(values, Range):
        numbers = [other for other in (value - values.step, value + values.step) if other in values]
    else:
        numbers = [other for other in values if isinstance(other, Decimal)]
    if len(values) <= _FEW_CHOICES and not has_unit and all(map(is_multiple, (value, *numbers))):
        return []
    below, above = [other for other in numbers if other < value], [other for other in numbers if other > value]
    return [*sorted(below)[-1:], *sorted(above)[:1]]


def _alike_ratios(variant: Variant) -> Iterator[tuple[BlindSpot, WorkedStep]]:
    if _examines_standard_angles(variant.question):
        return
    for step in variant.steps:
        shown = [item for item in step.shown if isinstance(item, Shown)]
        for function, angle in (pair for item in (*step.step.items, *shown) for pair in _angles(item)):
            if step.final and not step.alternative and _is_half_a_right_angle(angle, step.printed):
                method = f"took {_PARTNERS[function]} for {function}".replace("csc", "cosec")
                yield BlindSpot(step.step.place, method), step
                break


def _examines_standard_angles(question: Question) -> bool:
    """Whether it is exact and has no size but angles. 45° is then one of the few angles that there are to ask about."""
    return has_exact_step(question) and not any(any(given.quantity.unit.dimension) for given in question.givens)


def _angles(item: Item) -> Iterator[tuple[str, Expr]]:
    lines = item.lines() if isinstance(item, Shown) else ()
    for formula in (*item.formulas(), *(part for line in lines for part in line.parts)):
        yield from _angles_in(formula)


@lru_cache(maxsize=4096)
def _angles_in(formula: Expr) -> tuple[tuple[str, Expr], ...]:
    """Each trigonometric ratio of an angle that has numbers put into it."""
    ratios = (node for node in walk(formula) if calls(node, *_PARTNERS))
    return tuple((ratio.function, ratio.arguments[0]) for ratio in ratios if refs(ratio.arguments[0]))


def _is_half_a_right_angle(angle: Expr, printed: Printed) -> bool:
    """Whether it is 45° from an axis, so that its sine and cosine differ at most in sign."""
    with suppress(KeyError, ArithmeticError):  # It holds a letter that has no value.
        radians = Calculator(
            {key: float(value) for key, value in printed.items() if isinstance(value, Decimal)}
        ).number(angle)
        return math.isclose(abs(math.sin(radians)), abs(math.cos(radians)), rel_tol=_ALIKE)
    return False
