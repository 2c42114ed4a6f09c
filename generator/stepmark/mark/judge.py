"""Judging each value that a student wrote: right, a slip, or rightly worked from an earlier slip."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Literal

from stepmark.compile.model import Mistake
from stepmark.core.errors import counted
from stepmark.core.labels import letter
from stepmark.mark.carry import Working
from stepmark.mark.route import one_route
from stepmark.mark.written import OPTION
from stepmark.maths.exact_number import ExactNumber, is_rounding_of
from stepmark.maths.numbers import converted, figures_of, number_text, rounded
from stepmark.maths.printer import plain
from stepmark.maths.tree import Value
from stepmark.maths.units import convert, parse_unit
from stepmark.solve.exact_results import is_closed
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
    """One value and its verdict. `before` is the working from the student's earlier values."""

    quantity: Quantity
    value: AnyValue
    verdict: Verdict
    before: Working
    mistakes: tuple[Mistake, ...] = ()
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class Judgement:
    """The verdicts. `key` is the right working by the student's method, and `carried` the one from all they wrote."""

    key: Working
    carried: Working
    values: Mapping[str, Judged]


def judge(variant: Variant, written: Mapping[str, Written]) -> Judgement:
    question = replace(variant.question, nodes=one_route(variant, written))
    key = Working(question, variant.givens, variant.figures, issued=variant.answers)
    # A value may match a named mistake by chance, so the working that does not assume one is kept too.
    working, plain, judged = key, key, {}
    for name in dict.fromkeys((*variant.givens, *key.steps, *written)):
        if name not in written:
            continue
        if name == OPTION and variant.options:
            judged[name] = _option(variant, written[name], working)
            continue
        found = _value(written[name], key, working)
        if found.verdict == "slip" and plain is not working and plain.allows(found.quantity, written[name].value):
            working, found = plain, _value(written[name], key, plain)
        judged[name] = found
        if found.verdict != "right" or name in key.steps:
            assumed = working.mistaken(found.mistakes[0]) if found.mistakes else working
            after = plain.after(found.quantity, found.value)
            working, plain = after if assumed is plain else assumed.after(found.quantity, found.value), after
    return Judgement(key, working, judged)


def _option(variant: Variant, written: Written, working: Working) -> Judged:
    option = next(option for index, option in enumerate(variant.options) if letter(index).upper() == written.value)
    mistakes = tuple(mistake for mistake in variant.question.mistakes if mistake.name == option.mistake)
    return Judged(written.quantity, written.value, "right" if option.right else "slip", working, mistakes[:1])


def _value(written: Written, key: Working, working: Working) -> Judged:
    quantity = written.quantity
    readings = list(_readings(written, key))
    for value, notes in readings:
        follows = working.allows(quantity, value)
        if key.allows(quantity, value) or _is_given_converted(written, key):
            if not follows and quantity.name in working.steps:
                notes += ("This is the key's value, though it does not follow from the student's own earlier ones.",)
            return Judged(
                quantity, value, "right", working, notes=(*notes, *_as_decimal(value, key.value(quantity.name)))
            )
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
    return Judged(quantity, written.value, "slip", working, notes=tuple(_hints(written, working)))


def _as_decimal(value: AnyValue, right: AnyValue | None) -> tuple[str, ...]:
    """The remark on a decimal that is given for an exact value."""
    if isinstance(value, Decimal) and isinstance(right, Decimal) and is_closed(right) and is_rounding_of(value, right):
        form = right.angle if isinstance(right, ExactNumber) and right.angle else Value(right)
        return (f"It is a decimal for the exact value, {plain(form)}.",)
    return ()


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
                number = converted(convert(float(value), unit, quantity.unit), key.figures)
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
