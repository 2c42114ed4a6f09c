"""Which lengths of a solution are sizes to be made: exact ones, and limits that a designer rounds to the safe side."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from typing import Literal

from stepmark.compile.model import Question
from stepmark.compile.program import Compute, every_step
from stepmark.core.errors import StepmarkError
from stepmark.maths.numbers import exact, is_multiple, with_decimals
from stepmark.maths.tree import Expr, Neg, Num, Ref, Value, is_op, refs, walk
from stepmark.maths.units import Unit, factor, parse_unit
from stepmark.solve.readings import MILLIMETRE, is_length
from stepmark.solve.run import Run
from stepmark.solve.variant import WorkedStep
from stepmark.solve.working_values import EXACT
from stepmark.values.kinds import Printed
from stepmark.values.quantity import Quantity

Way = Literal["up", "down"]
_MPA = parse_unit("MPa")
# A given of more megapascals than this is a modulus, and no limit of stress.
_STRONGEST = 2000
_SMALLEST_MM = 2
_SECTION = r"(?:diameter|width|breadth|thickness|bore|side|depth|axis|axes|size)"
_LEAST, _GREATEST = r"(?:least|minimum|smallest|required|necessary)", r"(?:greatest|maximum|largest)"
_LIMIT = re.compile(
    rf"\b(?:(?<!at ){_LEAST}|allowable|permissible|safe(?:ty|ly)?|working stress|exceed|limited|design|suitable"
    r"|transmits?|(?:may|must|should) not|not to|(?:the|and) (?:cross-)?section of)\b"
)
_NO_SIZE = re.compile(
    r"\b(?:change|increase|decrease|extension|elongation|contraction|deflection|gyration|pitch|neutral|centroid|centre)\b"
)


def whole_millimetres(value: Decimal, unit: Unit, way: Way, multiple: int = 1) -> Decimal:
    """The length rounded to a multiple of so many millimetres, in its own unit."""
    step = exact(multiple * factor(MILLIMETRE, unit))
    return (value / step).to_integral_value(ROUND_CEILING if way == "up" else ROUND_FLOOR) * step


def next_size(value: Decimal, unit: Unit, way: Way) -> Decimal:
    """The next whole millimetre."""
    return with_decimals(whole_millimetres(value, unit, way), 0)


def usual_sizes(value: Decimal, unit: Unit, way: Way) -> list[Decimal]:
    """Each whole millimetre from the value on, as far as the next round size. The likeliest come first."""
    millimetres = in_millimetres(value, unit)
    multiple = 2 if millimetres < 20 else 5 if millimetres < 100 else 10
    likely = [int(whole_millimetres(millimetres, MILLIMETRE, way, step)) for step in (1, 2, multiple)]
    sizes = sorted(range(min(likely), max(likely) + 1), key=lambda size: size not in likely)
    return [exact(size * factor(MILLIMETRE, unit)) for size in sizes]


def in_millimetres(value: Decimal, unit: Unit) -> Decimal:
    return exact(float(value) * factor(unit, MILLIMETRE))


def safe_side(question: Question, givens: Printed, step: WorkedStep, quantity: Quantity) -> Way | None:
    """Which way a designer rounds this result of the step: up if it is a least size, and down if a greatest one.

    The question has to speak of a limit. Then a length is a least size if a higher allowable stress would lessen it.
    With no stress to go by, its heading has to call it a width, a diameter or the like.
    """
    value = step.printed[quantity.name]
    if not is_length(quantity.unit) or quantity.discrete or quantity.format or not isinstance(value, Decimal):
        return None
    text = " ".join(question.text.source.casefold().split())
    heading = step.step.say.source.casefold() if step.step.say else ""
    if in_millimetres(value, quantity.unit) < _SMALLEST_MM or _NO_SIZE.search(heading):
        return None
    if not _LIMIT.search(f"{text} {heading}") or _is_rounded_later(question, quantity):
        return None
    growth, is_section = _growth_with_stress(question, givens, quantity.name), re.search(rf"\b{_SECTION}\b", heading)
    if growth < 0:
        return "up"
    if growth > 0:
        if re.search(rf"\b{_GREATEST} (?:\w+ )?{_SECTION}\b", f"{heading} {text}"):
            return "down"
        # The stress may be a load, such as that which a punch has to overcome.
        return "up" if re.search(r"\b(?:width|breadth|thickness)\b", heading) else None
    if is_section:
        return None if re.search(rf"\b(?:{_GREATEST}|mean)\b", heading) else "up"
    lengths = [answer.quantity for answer in question.answers if is_length(answer.quantity.unit)]
    asked = re.search(rf"\b(?<!at ){_LEAST} (?:\w+ )?(?:{_SECTION}|length)\b", f"{heading} {text}")
    return "up" if asked and lengths == [quantity] and (not heading or "length" in heading) else None


def _is_rounded_later(question: Question, quantity: Quantity) -> bool:
    """Whether a step of the solution chooses the size, as it does d from the least diameter."""
    return any(
        item.rounds and quantity.name in item.uses() for step in every_step(question.nodes) for item in step.items
    )


def _growth_with_stress(question: Question, givens: Printed, name: str) -> float:
    """How much the result grows when every given stress and pressure is raised a little."""
    stresses = {
        given.name: value * Decimal("1.001")
        for given in question.givens
        if given.quantity.unit.dimension == _MPA.dimension and isinstance(value := givens.get(given.name), Decimal)
        if float(value) * factor(given.quantity.unit, _MPA) < _STRONGEST
    }
    if not stresses:
        return 0
    try:
        before = Run(question, givens, EXACT).known.values[name]
        # One at a time, since a pipe's wall stays as it is when its pressure and its stress are both raised.
        after = [
            Run(question, {**givens, given: raised}, EXACT).known.values[name] for given, raised in stresses.items()
        ]
    except (StepmarkError, KeyError):  # KeyError: only another method finds it.
        return 0
    changes = [other - before for other in after if not math.isclose(other, before)]
    return float(min(changes, default=0))


def scaled_sizes(question: Question, steps: Sequence[WorkedStep], true: Run) -> dict[str, Expr]:
    """The formula of each length that is only exact sizes scaled and added, such as 3.5 d, and prints in full."""
    known = {given.name: given.quantity for given in question.givens if not given.implied}
    sizes: dict[str, Expr] = {}
    for step in steps:
        known |= {quantity.name: quantity for quantity in step.found if quantity.discrete}
        for item in step.step.items if step.final and not step.alternative else ():
            if not isinstance(item, Compute) or not refs(item.expr) <= known.keys() or not _is_arithmetic(item.expr):
                continue
            quantity = item.target.quantity
            value, in_full = step.printed.get(quantity.name), true.known.values.get(quantity.name)
            if not isinstance(value, Decimal) or not isinstance(in_full, float) or not math.isclose(value, in_full):
                continue
            # A ratio of two speeds scales a size, but a force over a stiffness does not.
            others = [
                unit.dimension for name in refs(item.expr) if (unit := known[name].unit).terms and not is_length(unit)
            ]
            if all(others.count(dimension) == 2 for dimension in others):
                known[quantity.name] = quantity
                if is_length(quantity.unit) and not quantity.format and not item.target.figures:
                    sizes[quantity.name] = item.expr
    return sizes


def _is_arithmetic(formula: Expr) -> bool:
    return all(isinstance(node, Ref | Num | Value | Neg) or is_op(node, *"+-*/") for node in walk(formula))


def is_workshop_size(value: Decimal, unit: Unit) -> bool:
    """Whether it is a whole number of tenths of a millimetre, with no more figures than a person writes down."""
    millimetres = in_millimetres(value, unit)
    return is_multiple(millimetres, Decimal("0.1")) and (
        unit == MILLIMETRE or len(value.normalize().as_tuple().digits) <= 3
    )
