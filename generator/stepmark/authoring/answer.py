"""Comparing the book's answer with what a question's steps give for the book's numbers."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import ROUND_UP, Decimal

from stepmark.authoring.amounts import Amount, find_amounts
from stepmark.authoring.wording import plain_signs
from stepmark.core import limits
from stepmark.core.errors import BadInput, StepmarkError
from stepmark.files.yaml_reader import parse_yaml
from stepmark.files.yaml_writer import number_source
from stepmark.load.spec import validate
from stepmark.maths.numbers import decimals, exact, figures_of, quantity_text, rounded
from stepmark.maths.units import DEGREE, PERCENT, Unit, convert, describe, parse_unit
from stepmark.questions.compiler import compile_question
from stepmark.questions.spec import QuestionSpec
from stepmark.sampling.typed import typed_givens
from stepmark.solve.examples import agrees
from stepmark.solve.solver import solve
from stepmark.values.number import parse_amount

# A book that rounds as it goes is rarely out by more than the first share, and may be by the second.
_ROUNDING, _COARSE_ROUNDING = 0.01, 0.03
# An answer whose last place is more than this share of it is a weak proof.
_WEAK = 0.05
_TURN = 2 * math.pi
_FACTORS = (
    (1000, "1000", "Check the units' prefixes, such as kW for W or mm for m. No step needs a 1000 to change them"),
    (60, "60", "Look for minutes taken as seconds: a 60 may be missing from a step, or one too many"),
    (3600, "3600", "Look for hours taken as seconds"),
    (_TURN, "2π", "Look for revolutions taken as radians: a 2π may be missing from a step, or one too many"),
    (60 / _TURN, "60/2π", "Look for rpm taken as rad/s"),
    (180 / math.pi, "180/π", "Look for degrees taken as radians"),
    (9.81, "9.81", "Look for a mass taken as a weight: a g may be missing from a step, or one too many"),
    (100, "100", "Look for a percentage taken as a fraction, or cm for m, or bar for kPa"),
    (3.6, "3.6", "Look for km/h taken as m/s"),
    (math.log(10), "2.303", "Look for a common logarithm taken as a natural one"),
    (math.pi, "π", "A π may be missing from a step, or one too many"),
    (math.sqrt(3), "√3", "Look for a line value taken as a phase value"),
    (math.sqrt(2), "√2", "Look for a peak value taken as an r.m.s. value, or a 2 missing under a root"),
    (2, "2", "Look for a diameter taken as a radius, or a missing ½"),
    (4, "4", "Look for a diameter taken as a radius"),
    *((10**power, f"10^{power}", "Check the powers of ten, and the units' prefixes") for power in (1, 4, 5, 6, 9, 12)),
)


@dataclass(frozen=True)
class Verdict:
    """Whether the book agrees with the steps. `expect` is for the question's example; `ours` is the result."""

    agrees: bool
    expect: str = ""
    ours: str = ""
    message: str = ""


def judge_answer(question: str, givens: Mapping[str, str], name: str, typed: str) -> Verdict:
    """Compare the result `name` of a question's text, worked with these givens, with an answer as a book prints it."""
    try:
        ours, unit = _worked(question, givens, name)
    except StepmarkError as failure:
        cause = next(fault.message for fault in failure.faults if not fault.warning)
        return Verdict(False, message=f"The steps cannot be worked with the book's numbers yet: {cause}")
    except BadInput as cause:
        return Verdict(False, message=str(cause))
    try:
        return _compared(ours, unit, _book_amount(typed, unit))
    except BadInput as cause:
        return Verdict(False, ours=quantity_text(ours, unit), message=str(cause))


def _worked(question: str, givens: Mapping[str, str], name: str) -> tuple[Decimal, Unit]:
    data, cursor = parse_yaml(question, "question.yaml")
    # A picture has no part in the numbers, and its file is not at hand.
    spec = validate(data, cursor, QuestionSpec).model_copy(update={"examples": ()})
    spec = spec.model_copy(update={"figure": None}) if "{{ figure }}" not in spec.text else spec
    compiled = replace(compile_question(spec, cursor, None), options=None)
    variant = solve(compiled, typed_givens(compiled, givens), strict=False, reads_in_full=True)
    units = {result.name: result.unit for step in variant.steps for result in step.found}
    value = variant.printed.get(name)
    if name not in units or not isinstance(value, Decimal):
        raise BadInput(f"No step finds a number named `{name}`")
    return value, units[name]


def _book_amount(typed: str, unit: Unit) -> Amount:
    """The answer among the words. Of several numbers, as in "450 K or 177°C", the first that has a fitting unit."""
    text = " ".join(plain_signs(typed[: limits.PASTED_CHARACTERS]).split()).rpartition("=")[2].strip()
    text = re.sub(r"(?i)^[(\[]?ans(?:wer)?\b[.:]* ?", "", text)
    found = find_amounts(text)
    if not found:
        raise BadInput("Type the book's answer as a number with its unit, such as 12.5 kW")
    fitting = [
        written
        for written in found
        if written.amount.unit and parse_unit(written.amount.unit).dimension == unit.dimension
    ]
    best = (fitting or found)[0]
    amount, rest = best.amount, text[best.end :]
    if amount.unit == "C" and unit.is_temperature:
        return Amount(amount.value, "degC")
    if not amount.unit and unit.terms and (word := re.match(r" ?([^\W\d]\S*)", rest)):
        raise BadInput(f"`{word[1]}` is not known as a unit. Type the answer in {unit}, or as a number alone")
    return amount


def _compared(ours: Decimal, unit: Unit, amount: Amount) -> Verdict:
    book, stated = amount.number, parse_unit(amount.unit) if amount.unit else unit
    stated = stated.as_difference if unit.difference else stated
    if stated.dimension != unit.dimension or (stated.is_angle != unit.is_angle and unit.terms):
        own = f"is in {unit}" if unit.terms else f"is {describe(unit.dimension)}"
        advice = "Check the formula, and the units of its numbers"
        if stated.terms and unit.terms and parse_unit(f"({stated.text})/s").dimension == unit.dimension:
            advice = f"If the book's is for each hour or minute, type it so, as in {stated}/h"
        raise BadInput(f"The book's answer is in {stated}, but this result {own}. {advice}")
    if not amount.unit and unit == PERCENT and abs(book) <= 1 < abs(ours):
        stated = parse_unit("")
    mine = convert(float(ours), unit, stated)
    shown = quantity_text(ours, unit) if stated == unit else quantity_text(rounded(mine, 4, keep_whole=True), stated)
    # The example holds the book's own figures where the compiler can read them, and else the same in the step's unit.
    in_own_unit = exact(convert(float(book), stated, unit))
    expect = amount.value if stated == unit else f"{amount.value} {stated.text}"
    if stated != unit and not _reads_as(expect, unit, in_own_unit):
        expect = f"{rounded(float(in_own_unit), figures_of(book) + 2):f}"

    def within(slack: float) -> str:
        in_step = convert(slack, stated.as_difference, unit.as_difference)
        return f"{expect} within {number_source(rounded(in_step, 2, mode=ROUND_UP))}"

    miss, half_place = abs(mine - float(book)), _half_place(amount)
    if "°" not in amount.value and agrees(ours, in_own_unit, is_temperature=unit.is_temperature):
        return Verdict(True, expect, shown, f"The steps give {shown}, which agrees with the book.")
    if exact(miss) <= exact(half_place):
        weak = " It has so few figures that it proves little." if half_place > _WEAK * abs(mine) else ""
        message = f"The steps give {shown}, which rounds to the book's answer.{weak}"
        return Verdict(True, within(half_place), shown, message)
    if miss <= _ROUNDING * abs(float(book)):
        message = f"The steps give {shown}, within 1 % of the book, which has probably rounded on the way."
        return Verdict(True, within(_ROUNDING * abs(float(book))), shown, message)
    cause = next(_causes(mine, float(book), stated, half_place))
    return Verdict(False, expect, shown, f"The steps give {shown}, but the book has {amount.shown}. {cause}.")


def _reads_as(text: str, unit: Unit, number: Decimal) -> bool:
    try:
        return " " in text.strip() and parse_amount(text, unit) == number and not text.endswith("%")
    except BadInput:
        return False


def _half_place(amount: Amount) -> float:
    """Half of the last place that the book prints."""
    if "°" in amount.value:
        return 1 / 7200 if "″" in amount.value else 1 / 120
    return 0 if "/" in amount.value else 0.5 * 10.0 ** -decimals(amount.number)


def _causes(mine: float, book: float, unit: Unit, half_place: float) -> Iterator[str]:
    """Why the two may differ, the likeliest cause first."""

    def near(number: float, within: float = _ROUNDING) -> bool:
        return abs(number - book) <= max(within * abs(book), min(half_place, _COARSE_ROUNDING * abs(book)))

    if near(-mine):
        yield "Only the sign differs. Check the order of a subtraction; or, if the book gives the size alone, add a −"
    if unit.is_temperature and (near(mine + 273.15) or near(mine - 273.15)):
        yield "They differ by 273, so one is in °C and the other in K. Type the answer with its unit"
    if book and near(mine, _COARSE_ROUNDING):
        yield (
            f"That is only {abs(mine / book - 1) * 100:.1f} % apart, so the book may have rounded early, or "
            "taken another value for a constant. Check its working, and type the value that it should have"
        )
    for size, shown, advice in _FACTORS:
        if near(mine * size) or near(mine / size):
            yield f"They differ by a factor of {shown}. {advice}"
    if unit == DEGREE and any(near(whole - mine) for whole in (90, 180, 360)):
        yield "The two angles add up to a right angle, or to a half or whole turn. Check where each is measured from"
    if mine and near(1 / mine):
        yield "One is the reciprocal of the other, so a ratio may be upside down"
    yield "Check each step's formula, and the givens' numbers and units. Books have misprints too"
