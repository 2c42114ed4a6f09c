"""What a key's own words say of signs and directions, so that a student who says it another way can be understood."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import lru_cache
from itertools import pairwise

from stepmark.document.senses import IN_PROSE, SENSES, Axis, Quadrant, Sense, quadrant_in, senses_in, suits
from stepmark.maths.tree import calls, walk
from stepmark.maths.units import DEGREE, Unit, parse_unit
from stepmark.solve.exact_results import is_closed
from stepmark.solve.readings import is_length
from stepmark.solve.variant import FinalAnswer, Variant, WorkedStep
from stepmark.steps.passages import Passage
from stepmark.text.blocks import Inlines, Math, Paragraph, Styled, Text, every_block
from stepmark.text.prose import Prose
from stepmark.values.kinds import Printed
from stepmark.values.quantity import Interval, Quantity

_SIGN = r"(?P<sign>positive|negative|[+−-]ve)"
_SENSE = rf"(?P<sense>{IN_PROSE.pattern})"
_STATEMENTS = (
    re.compile(rf"{_SENSE}(?: \w+){{0,3}}? (?:is |are |as |being |to be )?{_SIGN}\b(?![- ][xy]\b)", re.IGNORECASE),
    re.compile(rf"{_SIGN}(?: if| when| for| in)? {_SENSE}(?! of\b)", re.IGNORECASE),
    re.compile(rf"\b(?:is|are|as) {_SIGN} (?:when|if|where)\b(?P<sense>)", re.IGNORECASE),
)
_HAS_SIGN = re.compile(_SIGN, re.IGNORECASE)
_OF_DIRECTION = re.compile(
    r"\b(?:direction|inclination|bearing of|clockwise from|measured from|[xy][- ]axis)", re.IGNORECASE
)
_FORCE, _MOMENT = parse_unit("N").dimension, parse_unit("N*m").dimension


@dataclass(frozen=True)
class Convention:
    """The results whose signs all turn with one choice of what is positive.

    `statement` is the sentence that makes the choice: in the key's `step`, or with no step in the question itself.
    It is empty where nothing does, and the key merely has values of both signs.
    """

    names: tuple[str, ...]
    statement: str = ""
    positive: Sense | None = None
    step: WorkedStep | None = None

    @property
    def is_set_by_question(self) -> bool:
        return bool(self.statement) and self.step is None


@lru_cache(maxsize=8)
def stated_conventions(variant: Variant) -> tuple[Convention, ...]:
    """The conventions that the question sets, and then those that the key chooses for itself."""
    steps, found = _counted(variant), list[Convention]()
    # Its values and figures have no bearing on what is positive.
    text = " ".join(re.sub(r"\{[{%].*?[}%]\}|[*$]", "", variant.question.text.source).split())
    found += (own for statement, sense in _statements(text) for own in _made_by(statement, sense, steps, None))
    set_already = {name for convention in found for name in convention.names}
    for index, step in enumerate(steps):
        proses = filter(None, (step.step.say, *_passages(step, closing=False)))
        texts = (_words(prose, step.printed) for prose in proses if _HAS_SIGN.search(prose.source))
        for statement, sense in (pair for text in texts for pair in _statements(text)):
            for own in _made_by(statement, sense, steps[index:], step):
                found.append(replace(own, names=tuple(name for name in own.names if name not in set_already)))
    # A result goes by the latest statement before it.
    kept: list[Convention] = []
    for convention in reversed(found):
        if names := tuple(name for name in convention.names if not any(name in later.names for later in kept)):
            kept.append(replace(convention, names=names))
    return tuple(reversed(kept))


def conventions(variant: Variant) -> list[Convention]:
    """The stated conventions, and one for each other kind of result that has a sense and is somewhere negative."""
    stated = stated_conventions(variant)
    taken, unstated = {name for convention in stated for name in convention.names}, dict[object, list[str]]()
    for step in _counted(variant):
        for quantity in _signed(step):
            if quantity.name not in taken and _has_sense(quantity.unit):
                unstated.setdefault(quantity.unit.dimension, []).append(quantity.name)
    negative = {name for name, value in variant.printed.items() if isinstance(value, Decimal) and value < 0}
    return [*stated, *(Convention(tuple(names)) for names in unstated.values() if negative & set(names))]


def key_sense(variant: Variant, quantity: Quantity, axis: Axis) -> Sense | None:
    """Which way the key has a result act along the axis: by its conclusion, its heading, or its sign."""
    step, value = _step_of(variant, quantity), variant.printed.get(quantity.name)
    if step is None or not isinstance(value, Decimal):
        return None
    suited = [result for result in step.found if suits(axis, result.unit)]
    subjects = [result for result in suited if any(answer.quantity == result for answer in variant.answers)]
    subjects = subjects or suited[-1:]
    heading = _words(step.step.say, step.printed) if step.step.say else ""
    for text in (_conclusion(variant, step), "" if _HAS_SIGN.search(heading) else heading):
        senses = [sense for sense in senses_in(text) if sense.axis == axis]
        if quantity in subjects and len(senses) == len(subjects):
            return senses[subjects.index(quantity)]
        if quantity in subjects and len(set(senses)) == 1:
            return senses[0]
    for convention in stated_conventions(variant):
        if quantity.name in convention.names and (positive := convention.positive) and positive.axis == axis:
            return positive.opposite if value < 0 else positive
    return None


def key_quadrant(variant: Variant, quantity: Quantity) -> Quadrant:
    """The quadrant that the key's words give to an acute angle."""
    step = _step_of(variant, quantity)
    return quadrant_in(_conclusion(variant, step)) if step else (0, 0)


def is_from_vertical(variant: Variant, quantity: Quantity) -> bool:
    """Whether the key measures an acute angle from the vertical, and not from the horizontal."""
    text = _said_of(variant, quantity).casefold()
    return bool(re.search(r"\b(?:(?:with|to|from) the (?:\w+ )?(?:vertical|y[- ]axis)|of (?:north|south))\b", text))


def is_direction(variant: Variant, quantity: Quantity) -> bool:
    """Whether the angle says which way something points, so that a whole turn leaves it the same."""
    if quantity.is_direction or not quantity.unit.is_angle:
        return quantity.is_direction
    angles = [answer.quantity for answer in variant.answers if answer.quantity.unit.is_angle]
    asked = variant.question.text.source if angles == [quantity] else ""
    return all(key_quadrant(variant, quantity)) or bool(_OF_DIRECTION.search(f"{_said_of(variant, quantity)} {asked}"))


def other_way_round(answer: FinalAnswer) -> Interval | None:
    """The range of a direction as it is measured the other way round, where students commonly do: −105° for 255°."""
    quantity, value = answer.quantity, answer.value
    if not quantity.is_direction or quantity.unit != DEGREE or quantity.format or not answer.accept:
        return None
    if not isinstance(value, Decimal) or is_closed(value) or 0 <= value <= 180:
        return None
    turn = 360 if value < 0 else -360
    return answer.accept[0] + turn, answer.accept[1] + turn


def _counted(variant: Variant) -> list[WorkedStep]:
    return [step for step in variant.steps if step.final and not step.alternative]


def _step_of(variant: Variant, quantity: Quantity) -> WorkedStep | None:
    return next((step for step in _counted(variant) if quantity in step.found), None)


def _statements(text: str) -> Iterator[tuple[str, Sense | None]]:
    """Each clause that says what is positive, with that sense if it is a simple one."""
    for sentence in re.split(r"(?<=[.;?]) ", text) if _HAS_SIGN.search(text) else ():
        for pattern in _STATEMENTS:
            if matches := list(pattern.finditer(sentence)):
                for found in matches:
                    sense = next(iter(senses_in(found["sense"])), None)
                    is_positive = found["sign"].casefold() in ("positive", "+ve")
                    yield sentence, sense.opposite if sense and not is_positive else sense
                break


def _made_by(
    statement: str, positive: Sense | None, steps: Sequence[WorkedStep], step: WorkedStep | None
) -> list[Convention]:
    """The convention of one statement, or the two of "positive to the right and upwards"."""
    names = _governed(steps, positive, whole=step is None)
    along = [sense for sense in senses_in(statement) if sense.axis in ("horizontal", "vertical")]
    if positive not in along or len({sense.axis for sense in along}) < 2:
        return [Convention(names, statement, positive, step)]
    if len(names) == len(along) and "negative" not in statement:
        return [Convention((name,), statement, sense, step) for name, sense in zip(names, along, strict=True)]
    return [Convention(names, statement, None, step)]


def _governed(steps: Sequence[WorkedStep], positive: Sense | None, *, whole: bool) -> tuple[str, ...]:
    """The results of the steps whose signs a convention decides: the first that it suits, and those like it."""
    suited = [
        (step, quantity)
        for step in steps
        for quantity in _signed(step)
        if quantity.unit.terms and (suits(positive.axis, quantity.unit) if positive else _has_sense(quantity.unit))
    ]
    if positive and positive.axis == "axial":
        # Forces, stresses and changes of size all go by it, but no other length does.
        return tuple(own.name for _, own in suited if _has_sense(own.unit) or own.name.casefold().startswith("delta"))
    # A position along a beam comes before the shear force there.
    suited = [pair for pair in suited if not is_length(pair[1].unit)] or suited
    if not suited:
        return ()
    dimension = suited[0][1].unit.dimension
    # A convention for one sum of forces or of moments ends with that sum.
    if positive and positive.axis != "bending" and dimension in (_FORCE, _MOMENT) and not whole:
        suited = [(step, quantity) for step, quantity in suited if step is steps[0]]
    return tuple(quantity.name for _, quantity in suited if quantity.unit.dimension == dimension)


def _has_sense(unit: Unit) -> bool:
    """Whether it is the unit of a force, stress, moment or motion. A length or a volume is mostly a plain size."""
    return any(unit.dimension[1:]) and any(suits(sense.axis, unit) for sense in SENSES)


def _signed(step: WorkedStep) -> list[Quantity]:
    """The step's numbers, but for magnitudes. A reaction is one too: its arrow was drawn before it was found."""
    if step.step.say and "reaction" in step.step.say.source.casefold():
        return []
    sizes = {
        name
        for item in step.step.items
        for formula in item.formulas()
        if calls(formula, "sqrt", "hypot") or any(calls(node, "abs") for node in walk(formula))
        for name in item.finds()
    }
    numbers = (quantity for quantity in step.found if isinstance(step.printed[quantity.name], Decimal))
    return [quantity for quantity in numbers if quantity.name not in sizes and not quantity.discrete]


def _passages(step: WorkedStep, *, closing: bool) -> list[Prose]:
    """The passage before the step's working, or the conclusion after it."""
    items = step.step.items[1:] if closing else step.step.items[:1]
    return [item.prose for item in items if isinstance(item, Passage)]


def _conclusion(variant: Variant, step: WorkedStep) -> str:
    """The words after the step's working, or else those of a step in words that follows it."""
    if proses := _passages(step, closing=True):
        return " ".join(_words(prose, step.printed) for prose in proses)
    steps = _counted(variant)
    following = next((later for earlier, later in pairwise(steps) if earlier is step), None)
    if following is None or following.found:
        return ""
    texts = (_words(item.prose, following.printed) for item in following.step.items if isinstance(item, Passage))
    return " ".join(text for text in texts if not any(_statements(text)))


def _said_of(variant: Variant, quantity: Quantity) -> str:
    if (step := _step_of(variant, quantity)) is None:
        return ""
    return f"{_words(step.step.say, step.printed) if step.step.say else ''} {_conclusion(variant, step)}"


def _words(prose: Prose, printed: Printed) -> str:
    """The text without its maths."""
    paragraphs = (block for block in every_block(prose.blocks(printed)) if isinstance(block, Paragraph))
    return " ".join(" ".join("".join(_texts(block.inlines)) for block in paragraphs).split())


def _texts(inlines: Inlines) -> Iterable[str]:
    for inline in inlines:
        if isinstance(inline, Styled):
            yield from _texts(inline.inlines)
        elif isinstance(inline, Text):
            yield inline.text
        else:
            yield inline.tex if isinstance(inline, Math) and inline.tex.isalpha() else "…"
