"""A solution as gaps under headings that give nothing away."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal

from stepmark.core.errors import counted
from stepmark.document.conventions import stated_conventions
from stepmark.document.solution import Row
from stepmark.exporters.lms.choosing import fair_results, in_every_method
from stepmark.exporters.lms.keys import GapValue, Keys
from stepmark.exporters.lms.marks import gap_marks
from stepmark.exporters.lms.model import Gap, Stage
from stepmark.exporters.lms.outline import Position, positions
from stepmark.maths.bases import Base
from stepmark.maths.formats import Angle, Bearing
from stepmark.maths.numbers import number_text
from stepmark.maths.tree import calls
from stepmark.maths.units import DEGREE
from stepmark.render.plain import block_lines, inline_text
from stepmark.solve.variant import Variant, WorkedStep
from stepmark.text.blocks import Blocks, Formula, Inlines, Paragraph, Text
from stepmark.values.quantity import Quantity

_WORD = re.compile(r"\w+(?:\.\d+)?")


@dataclass
class _Run:
    """A step with a heading and the steps without one that follow it, which a key shows as one piece of work."""

    position: Position
    steps: list[WorkedStep]
    asked: list[tuple[Quantity, WorkedStep]] = field(default_factory=list)


def counted_steps(variant: Variant) -> list[WorkedStep]:
    """Each step that earns marks once: of methods the first, and of a trial the size that holds."""
    last = {id(worked.step): worked for worked in variant.steps if worked.final and not worked.alternative}
    return [worked for worked in variant.steps if last.get(id(worked.step)) is worked]


def staged(variant: Variant, stem: Blocks, rows: tuple[Row, ...]) -> tuple[tuple[Stage, ...], list[WorkedStep]]:
    """Cut a solution into stages with gaps, and list the steps whose marks went to the gaps of another step.

    `rows` is the solution, or nothing if that is to be left out.
    """
    steps, runs = counted_steps(variant), _runs(variant)
    telling = _answer_words(variant) - set(_WORD.findall(" ".join(block_lines(stem)).casefold()))
    headings = [_heading(run, telling) for run in runs]
    for run, (heading, own) in zip(runs, headings, strict=True):
        fair = fair_results(variant, steps, run.steps, (*stem, Paragraph(heading))) if own else set()
        run.asked = list(_asked(variant, run, fair))
    asked = [pair for run in runs for pair in run.asked]
    keys, marks = Keys(variant), iter(gap_marks(variant, steps, asked))
    asking = [(run, heading) for run, (heading, _) in zip(runs, headings, strict=True) if run.asked]
    # The rows are any given data, then one for each thing worked, then any note.
    before = len(rows) - len(variant.worked) - bool(variant.question.note)
    ends = {id(worked): index for index, worked in enumerate(variant.worked, before + 1)}
    stages, start = [], 0
    for run, heading in asking:
        gaps = []
        for quantity, step in run.asked:
            value = step.printed[quantity.name]
            assert isinstance(value, GapValue)
            gaps.append(
                Gap((*gap_label(quantity), *_how_to_state(variant, quantity)), keys.of(quantity, value), next(marks))
            )
        end = len(rows) if run is asking[-1][0] else ends[id(run.steps[-1])]
        stages.append(Stage(heading, tuple(gaps), rows[start:end]))
        start = end
    answered = {id(step) for _, step in asked}
    return tuple(stages), [worked for worked in steps if worked.step.marks and id(worked) not in answered]


def _runs(variant: Variant) -> list[_Run]:
    where, runs = positions(variant.question), list[_Run]()
    for worked in counted_steps(variant):
        position = where[id(worked.step)]
        if runs and not worked.step.say and _continues(runs[-1], worked, position):
            runs[-1].steps.append(worked)
        else:
            runs.append(_Run(position, [worked]))
    return runs


def _continues(run: _Run, step: WorkedStep, position: Position) -> bool:
    """Whether the run's heading covers the step: it covers the rounding of its result, but no other quantity."""
    before = [quantity.unit for worked in run.steps for quantity in worked.found]
    rounds = any(item.rounds for item in step.step.items)
    alike = not before or not step.found or (rounds and step.found[-1].unit == before[-1])
    return alike and (run.position.branch, run.position.on_trial) == (position.branch, position.on_trial)


def _answer_words(variant: Variant) -> set[str]:
    values = [answer.value for answer in variant.answers]
    values += [
        step.printed.get(result.name, "") for step in variant.steps for result in step.found if result.kind == "word"
    ]
    texts = (number_text(abs(value)) if isinstance(value, Decimal) else value for value in values)
    return {" ".join(_WORD.findall(text.casefold())) for text in texts if isinstance(text, str) and text}


def _heading(run: _Run, telling: set[str]) -> tuple[Inlines, bool]:
    """The heading, less any piece that spells out an answer, and whether the step's own is in it."""
    pieces, own = list[Inlines](), False
    for say in filter(None, (*run.position.above, run.position.say)):
        inlines = say.inlines(run.steps[0].printed)
        words = f" {' '.join(_WORD.findall(inline_text(inlines).casefold()))} "
        if not any(f" {answer} " in words for answer in telling):
            pieces.append(inlines)
            own = say is run.position.say
    heading = tuple(inline for piece in pieces for inline in (Text(": "), *piece))[1:]
    # Said whether or not a size fails, so that it is no hint.
    return (*heading, Text(" (for the size finally chosen)")) if own and run.position.on_trial else heading, own


def _asked(variant: Variant, run: _Run, fair: set[str]) -> Iterator[tuple[Quantity, WorkedStep]]:
    """Every final answer, and the fair results of steps that earn marks."""
    finals = {answer.quantity.name for answer in variant.answers}
    if run.position.methods:
        fair = fair & in_every_method(variant, run.position.methods)
    for step in run.steps:
        wanted = finals | fair if step.step.marks else finals
        found = [quantity for quantity in dict.fromkeys(step.found) if quantity.name in wanted]
        found = [quantity for quantity in found if isinstance(step.printed[quantity.name], GapValue)]
        # Elimination may find T₂ first, but "tight and slack" is read as T₁ and T₂.
        stems = [quantity.name.rstrip("0123456789") for quantity in found]
        ranks = {quantity: (stems.index(stem), _index(quantity)) for stem, quantity in zip(stems, found, strict=True)}
        yield from ((quantity, step) for quantity in sorted(found, key=ranks.__getitem__))


def _index(quantity: Quantity) -> int:
    return int(found[0]) if (found := re.search("[0-9]+$", quantity.name)) else 0


def gap_label(quantity: Quantity) -> Inlines:
    if quantity.kind == "word":
        return (Text(re.sub(r"[_\[\]]", " ", quantity.name).strip().capitalize()),)
    return (Formula(quantity.symbol), *how_to_type(quantity))


def _how_to_state(variant: Variant, quantity: Quantity) -> Inlines:
    """Which of the ways that an examiner would accept is wanted, since a gap takes one."""
    value = variant.printed.get(quantity.name)
    if quantity.is_direction and quantity.unit == DEGREE and not quantity.format and isinstance(value, Decimal):
        formulas = (
            formula
            for step in variant.steps
            if quantity in step.found
            for item in step.step.items
            for formula in item.formulas()
        )
        from_zero = not any(calls(formula, "atan2", "arg") for formula in formulas) or value > 180
        return (Text(" (from 0° to 360°)" if from_zero and value >= 0 else " (from −180° to 180°)"),)
    for convention in stated_conventions(variant):
        if convention.step and quantity.name in convention.names:
            choice = (
                f"{convention.positive.name} is positive" if convention.positive else convention.statement.rstrip(".")
            )
            return (Text(f" ({choice[0].lower()}{choice[1:]})"),)
    if any(answer.quantity == quantity and answer.safe_side for answer in variant.answers):
        return (Text(" (as calculated)"),)
    return ()


def how_to_type(quantity: Quantity) -> Inlines:
    """What a student has to be told of the form that a quiz takes the number in."""
    if isinstance(form := quantity.format, Base):
        width = f", in {counted(form.width, 'digit')}" if form.width else ""
        return (Text(f" (the {form.name} digits alone{width})"),)
    bearing = "whole-circle bearing, " if isinstance(form, Bearing) else ""
    return (Text(f" ({bearing}in decimal degrees to three places)"),) if isinstance(form, Angle) else ()
