"""Judging each value that a student wrote: right, a slip, or rightly worked from an earlier slip."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Literal

from stepmark.compile.model import Mistake
from stepmark.core.errors import counted
from stepmark.core.labels import letter
from stepmark.document.conventions import Convention, conventions
from stepmark.mark.allowances import ROUGH_GRAVITY, as_unrounded, sizes_for, with_rough_gravity, with_sizes_adopted
from stepmark.mark.carry import Working
from stepmark.mark.route import one_route
from stepmark.mark.written import OPTION
from stepmark.maths.exact_number import ExactNumber, is_rounding_of
from stepmark.maths.numbers import converted, figures_of, number_text, quantity_text, rounded
from stepmark.maths.printer import plain
from stepmark.maths.tree import Value
from stepmark.maths.units import convert, parse_unit
from stepmark.solve.exact_results import is_closed
from stepmark.solve.gravity import ROUGH, gravity_of, in_own_unit, is_usual
from stepmark.solve.variant import Variant
from stepmark.solve.working_values import FORM
from stepmark.values.kind import Written
from stepmark.values.kinds import AnyValue, kind_of, passes_for
from stepmark.values.quantity import Quantity

Verdict = Literal["right", "follows", "slip", "unknown"]
_POWERS = (1, 2, 3, 6, 9)
_NEAR = Decimal("0.01")


@dataclass(frozen=True)
class Judged:
    """One value and its verdict. `before` is the working from the student's earlier values.

    The later steps go on from `size`, if the value is one that has still to be rounded.
    `typed` is what the student wrote, where `value` restates it as the key has it.
    """

    quantity: Quantity
    value: AnyValue
    verdict: Verdict
    before: Working
    mistakes: tuple[Mistake, ...] = ()
    notes: tuple[str, ...] = ()
    size: Decimal | None = None
    typed: str = ""


@dataclass(frozen=True)
class Judgement:
    """The verdicts. `key` is the right working by the student's method, and `carried` the one from all they wrote.

    `guessed` is that with the named `mistakes` which their values match.
    """

    key: Working
    carried: Working
    values: Mapping[str, Judged]
    guessed: Working
    mistakes: tuple[Mistake, ...]

    @property
    def faults(self) -> tuple[int, int]:
        """How many values are slips, and how many are not right."""
        verdicts = [judged.verdict for judged in self.values.values()]
        return verdicts.count("slip"), len(verdicts) - verdicts.count("right")


def judge(variant: Variant, written: Mapping[str, Written]) -> Judgement:
    """Judge the values, in the key's sign conventions or in the opposite ones if the student has kept to those."""
    judgement, notes = _judge_as_signed(variant, written), {}
    for convention in conventions(variant) if any(judgement.faults) else ():
        signed = [name for name in convention.names if name in written and _has_bare_sign(written[name])]
        if not signed or judgement.values[signed[0]].verdict != "slip":
            continue
        first = judgement.values[signed[0]]
        # One wrong sign alone may well be a slip, unless the key itself had to choose.
        if len(signed) == 1 and (first.mistakes or not convention.statement):
            continue
        turned = {**written, **{name: _with_other_sign(written[name]) for name in signed}}
        other = _judge_as_signed(variant, turned)
        if other.values[signed[0]].verdict == "slip" or other.faults >= judgement.faults:
            continue
        notes[signed[0]] = _on_convention(convention)
        if not convention.is_set_by_question:
            judgement, written = other, turned
    noted = {
        name: replace(own, notes=(*own.notes, notes[name])) for name, own in judgement.values.items() if name in notes
    }
    return replace(judgement, values={**judgement.values, **noted})


def _has_bare_sign(written: Written) -> bool:
    return isinstance(written.value, Decimal) and bool(written.value) and not written.typed


def _with_other_sign(written: Written) -> Written:
    assert isinstance(written.value, Decimal)
    typed = plain(Value(written.value, written.quantity.unit))
    return replace(written, value=-written.value, others=(), typed=typed)


def _on_convention(convention: Convention) -> str:
    if convention.is_set_by_question:
        return "It is right in the opposite sign convention, but the question sets its own."
    choice = f"{convention.positive.opposite.name} as positive" if convention.positive else "the opposite signs"
    return f"The student takes {choice}, which is right if the script keeps to it. The key's signs are shown."


def _judge_as_signed(variant: Variant, written: Mapping[str, Written]) -> Judgement:
    question = replace(variant.question, nodes=one_route(variant, written))
    key = Working(question, variant.givens, variant.habit, issued=variant.answers)
    # A value may match a named mistake by chance, so the working that does not assume one is kept too.
    guessed, carried, judged, assumed = key, key, {}, list[Mistake]()
    for name in dict.fromkeys((*variant.givens, *key.steps, *written)):
        if name not in written:
            continue
        if name == OPTION and variant.options:
            judged[name] = _option(variant, written[name], guessed)
            continue
        found = _value(written[name], key, guessed)
        if carried is not guessed:
            if found.verdict == "slip" and carried.allows(found.quantity, written[name].value):
                guessed, assumed, found = carried, [], _value(written[name], key, carried)
            elif found.verdict != "follows":
                found = replace(found, before=carried)
        judged[name] = found = _as_typed(found, written[name])
        if found.verdict != "right" or name in key.steps:
            value = found.value if found.size is None else found.size
            assumed += found.mistakes[:1]
            guessed = guessed.mistaken(found.mistakes[0]) if found.mistakes else guessed
            after = carried.after(found.quantity, value)
            guessed, carried = after if guessed is carried else guessed.after(found.quantity, value), after
    return Judgement(key, carried, judged, guessed, tuple(assumed))


def _as_typed(judged: Judged, written: Written) -> Judged:
    """The verdict with what the reading of a direction has to add."""
    if not written.typed:
        return judged
    notes = tuple(dict.fromkeys((*written.remarks, *judged.notes)))
    if written.wrong_way and judged.verdict in ("right", "follows"):
        return replace(judged, verdict="slip", notes=("Only its direction is wrong.", *notes), typed=written.typed)
    return replace(judged, notes=notes, typed=written.typed)


def _option(variant: Variant, written: Written, working: Working) -> Judged:
    option = next(option for index, option in enumerate(variant.options) if letter(index).upper() == written.value)
    mistakes = tuple(mistake for mistake in variant.question.mistakes if mistake.name == option.mistake)
    return Judged(written.quantity, written.value, "right" if option.right else "slip", working, mistakes[:1])


def _value(written: Written, key: Working, working: Working) -> Judged:
    quantity = written.quantity
    if of_gravity := _gravity(written, key, working):
        return of_gravity
    readings = list(_readings(written, key))
    for value, notes in readings:
        follows = working.allows(quantity, value)
        if key.allows(quantity, value) or _is_given_converted(written, key):
            if not follows and quantity.name in working.steps:
                notes += ("This is the key's value, though it does not follow from the student's own earlier ones.",)
            notes += (*_as_decimal(value, key.value(quantity.name)), *_only_as_issued(quantity, value, key))
            return Judged(quantity, value, "right", working, notes=notes)
        if follows:
            notes += _as_decimal(value, working.value(quantity.name))
            return Judged(quantity, value, "follows", working, notes=notes)
    if working.value(quantity.name) is None:
        note = "The working from the student's earlier values does not come to this one, so it cannot be checked."
        return Judged(quantity, written.value, "unknown", working, notes=(note,))
    slipped = [(mistake, working.mistaken(mistake)) for mistake in working.question.mistakes]
    for value, notes in readings:
        if mistakes := tuple(mistake for mistake, mistaken in slipped if _explains(mistaken, working, quantity, value)):
            return Judged(quantity, value, "slip", working, mistakes, notes)
    for value, notes in readings:
        if isinstance(value, Decimal) and (allowed := _allowed(quantity, value, key, working)):
            return replace(allowed, notes=(*notes, *allowed.notes))
    judged = Judged(quantity, written.value, "slip", working, notes=tuple(_hints(written, working)))
    if isinstance(written.value, Decimal) and (unrounded := as_unrounded(working, quantity, written.value)):
        note = f"Before rounding it should be {quantity_text(unrounded.right, quantity.unit)}."
        return replace(judged, notes=(note, *judged.notes), size=unrounded.size)
    return judged


def _gravity(written: Written, key: Working, working: Working) -> Judged | None:
    """The verdict on a usual or a rough value of g."""
    quantity, value, gravity = written.quantity, written.value, gravity_of(key.question, key.givens)
    if gravity is None or gravity.name != quantity.name or value == key.givens[gravity.name]:
        return None
    if is_usual(gravity, value):
        return Judged(quantity, value, "right", working, notes=("Both 9.8 and 9.81 m/s² are usual.",))
    if gravity.implied and value == in_own_unit(gravity, ROUGH):
        return Judged(quantity, value, "unknown", working, notes=(ROUGH_GRAVITY,))
    return None


def _allowed(quantity: Quantity, value: Decimal, key: Working, working: Working) -> Judged | None:
    """The verdict on a number that is out of range only through where the student rounded, or through g = 10."""
    sources: tuple[tuple[Working, Verdict], ...] = ((key, "right"), (working, "follows"))
    for source, verdict in sources:
        if (unrounded := as_unrounded(source, quantity, value)) and unrounded.is_right:
            size = quantity_text(unrounded.size, quantity.unit)
            note = f"This is the value before rounding. See that the script goes on to {size}, as the later steps do."
            return Judged(quantity, value, verdict, working, notes=(note,), size=unrounded.size)
        if value in sizes_for(source, quantity):
            note = "It is rounded to a size on the safe side, and the later steps go on from that."
            return Judged(quantity, value, verdict, working, notes=(note,))
    for adopted, size in with_sizes_adopted(working, quantity):
        if adopted.allows(quantity, value):
            return Judged(quantity, value, "follows", adopted, notes=(f"It is right if the student adopted {size}.",))
    if (rough := with_rough_gravity(working)) and rough.allows(quantity, value):
        return Judged(quantity, value, "unknown", working, notes=(f"It is right for g = 10 m/s². {ROUGH_GRAVITY}",))
    return None


def _as_decimal(value: AnyValue, right: AnyValue | None) -> tuple[str, ...]:
    """The remark on a decimal that is given for an exact value."""
    if isinstance(value, Decimal) and isinstance(right, Decimal) and is_closed(right) and is_rounding_of(value, right):
        form = right.angle if isinstance(right, ExactNumber) and right.angle else Value(right)
        return (f"It is a decimal for the exact value, {plain(form)}.",)
    return ()


def _only_as_issued(quantity: Quantity, value: AnyValue, key: Working) -> Iterator[str]:
    """The remark on a value that an older key's range takes, though the result is exact."""
    right = key.value(quantity.name)
    if isinstance(right, Decimal) and not is_closed(right) and value != right and quantity.name in key.steps:
        ends = key.ranges.of(quantity, right) if key.ranges else None
        if ends == (right, right) and key.accept(quantity) != ends:
            yield f"The issued key accepts it, but the value is exactly {quantity_text(right, quantity.unit)}."


def _readings(written: Written, key: Working) -> Iterator[tuple[AnyValue, tuple[str, ...]]]:
    """What the student may have meant. A bare number may be in any unit that the key prints: 7893 for 7.893 kW."""
    quantity, value = written.quantity, written.value
    yield value, written.remarks
    for other in written.others:
        yield other, written.remarks
    if written.bare and isinstance(value, Decimal) and quantity.name in key.steps:
        for name in key.steps[quantity.name].printed:
            if name.startswith(f"{quantity.name}@") and not name.endswith(FORM.format("")):
                unit = parse_unit(name.partition("@")[2])
                number = converted(convert(float(value), unit, quantity.unit), key.habit.figures or 0)
                yield number, (f"It has no unit, and is taken to be in {unit}.",)


def _is_given_converted(written: Written, key: Working) -> bool:
    """Whether it is a given in another unit, as 2.79 rad is for 160°, and so was not miscopied."""
    return written.converted and passes_for(written.value, key.givens.get(written.quantity.name))


def _explains(mistaken: Working, working: Working, quantity: Quantity, value: AnyValue) -> bool:
    wrong, right = mistaken.value(quantity.name), working.value(quantity.name)
    if quantity.name not in mistaken.steps:
        return wrong != right and passes_for(value, wrong)
    # Nobody copies 10⁻¹⁴ from a calculator.
    vanishes = isinstance(wrong, Decimal) and isinstance(right, Decimal) and abs(wrong) < abs(right) / 10_000
    return mistaken.allows(quantity, value) or (vanishes and value == 0)


def _hints(written: Written, working: Working) -> Iterator[str]:
    quantity, value, right = written.quantity, written.value, working.value(written.quantity.name)
    if isinstance(right, (kind := kind_of(value)).holds):
        yield from kind.hints(value, right)
    if not isinstance(value, Decimal) or not isinstance(right, Decimal) or not value:
        return
    figures = figures_of(value)
    if is_closed(right) and not isinstance(value, ExactNumber) and 0 < abs(value - right) < _NEAR * abs(right):
        yield f"It is near, but the answer is exactly {number_text(right)}."
    if quantity.name in working.steps and right and rounded(float(right), figures) == value:
        yield f"It may only be rounded too far, to {counted(figures, 'figure')}."
    if working.allows(quantity, -value):
        yield "Only its sign is wrong."
    for power in _POWERS:
        for shift, way in ((-power, "large"), (power, "small")):
            if working.allows(quantity, value.scaleb(shift)):
                yield f"It is {10**power:,} times too {way}: look at the units and the decimal point."
