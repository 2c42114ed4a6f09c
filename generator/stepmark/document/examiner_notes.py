"""The notes that a key gives the examiner unasked: what else to accept, and where a value proves nothing."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal

from stepmark.compile.model import Mistake
from stepmark.compile.program import Compute
from stepmark.document.conventions import stated_conventions
from stepmark.maths.tree import Num, Op
from stepmark.solve.blind_spots import blind_spots
from stepmark.solve.design_sizes import next_size
from stepmark.solve.mistakes import mistaken_results
from stepmark.solve.variant import Variant, WorkedStep
from stepmark.text.blocks import Block, Formula, Paragraph, Styled, Text, paragraph
from stepmark.values.kinds import Printed, kind_of
from stepmark.values.quantity import Quantity, Target


def examiner_notes(variant: Variant, worked: WorkedStep) -> Iterator[Block]:
    """The notes that go under one step."""
    if variant.options or variant.question.is_objective:
        return
    methods = [spot.method for spot, step in blind_spots(variant).items() if step is worked and not spot.answer]
    if methods:
        cause = f" With these numbers, a student who {', or '.join(methods)} also gets an accepted answer."
        yield Paragraph((Styled("strong", (Text("Mark this step by its working."),)), Text(cause)), "note")
    if worked.final and not worked.alternative:
        yield from _after_rounding(variant, worked)
    if worked is next(iter(_open_conventions(variant)), None):
        yield paragraph("Accept the opposite sign convention, if it is used throughout.", "note")


def _open_conventions(variant: Variant) -> list[WorkedStep]:
    """The steps at which the key chooses what is positive for some final answer, the question having left it open."""
    answers = {answer.quantity.name for answer in variant.answers}
    return [own.step for own in stated_conventions(variant) if own.step and answers & set(own.names)]


def _after_rounding(variant: Variant, worked: WorkedStep) -> Iterator[Block]:
    """The later answers of a student who rounds a least size up, where those leave their ranges."""
    for answer in variant.answers:
        quantity = answer.quantity
        if not answer.safe_side or quantity not in worked.found or not isinstance(answer.value, Decimal):
            continue
        size = next_size(answer.value, quantity.unit, answer.safe_side)
        change = Compute(Target(quantity, quantity.unit), Num(size))
        results = mistaken_results(variant, Mistake(worked.step.place, "", (change,)))
        moved = [
            other.quantity
            for other in variant.answers
            if other is not answer and isinstance(value := results.get(other.quantity.name), Decimal)
            if value != variant.printed[other.quantity.name] and not other.accepts(value)
        ]
        if moved:
            later = [inline for other in moved for inline in (Text(" and "), _stated(other, results))][1:]
            yield Paragraph((Text("From "), _stated(quantity, results), Text(", accept "), *later, Text(".")), "note")


def _stated(quantity: Quantity, results: Printed) -> Formula:
    value = results[quantity.name]
    return Formula(Op("=", quantity.symbol, kind_of(value).final(value, quantity)))
