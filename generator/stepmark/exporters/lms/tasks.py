"""Each variant of a question as a task, and what setting it in a quiz loses."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction

from stepmark.compile.model import Question
from stepmark.core.errors import listed, located
from stepmark.core.labels import marks_text
from stepmark.document.question import option_inlines, question_blocks
from stepmark.document.solution import solution_rows
from stepmark.exporters.bundle import Bundle, Loss
from stepmark.exporters.lms.choosing import has_sketch, lines
from stepmark.exporters.lms.keys import GapValue
from stepmark.exporters.lms.model import Alternative, Task
from stepmark.exporters.lms.objective import blanks_task, matching_task
from stepmark.exporters.lms.outline import positions
from stepmark.exporters.lms.stages import counted_steps, staged
from stepmark.maths.exact_number import ExactNumber
from stepmark.maths.formats import Angle
from stepmark.render.plain import inline_text
from stepmark.solve.arrangement import arrangement_of
from stepmark.solve.variant import Variant, WorkedStep
from stepmark.text.blocks import paragraph
from stepmark.values.kinds import kind_of

_AS_ESSAY = "it is an essay question, to be marked by hand"
_IN_DECIMALS = "Type each answer that is not a whole number as a decimal, to at least three significant figures."


@dataclass(frozen=True)
class Family:
    """The tasks of one question. `varies` is false for a question that is the same for everyone."""

    group: str
    question: Question
    tasks: tuple[Task, ...]
    varies: bool


def families(bundle: Bundle) -> tuple[list[Family], list[Loss]]:
    found, losses = [], list[Loss]()
    for entry in bundle.entries:
        question, tasks, varies = entry.question, [], entry.question.combinations > 1
        varies &= not question.matching or len(question.axes) > 1
        for number, variant in enumerate(entry.variants, 1):
            name = f"{question.id}, variant {number}" if varies else question.id
            with located(question.place):
                task, lost = _task(variant, name, bundle.with_answers)
            tasks.append(task)
            losses += (Loss(question.id, what) for what in lost)
        found.append(Family(entry.group, question, tuple(tasks), varies))
    if not bundle.with_answers and any(
        task.stages or task.options or task.columns for family in found for task in family.tasks
    ):
        losses.append(Loss("", "the worked solutions are left out, but the right answers stay in: marking needs them"))
    return found, list(dict.fromkeys(losses))


def marks_phrase(marks: Fraction) -> str:
    number = marks_text(marks) if marks.denominator <= 2 else f"{float(marks):g}"
    return f"{number} {'marks' if marks > 1 else 'mark'}"


def _task(variant: Variant, name: str, with_answers: bool) -> tuple[Task, list[str]]:
    if variant.question.tags.no_answer:
        task = Task(name, variant.question.marks, question_blocks(variant), ())
        if with_answers:
            task = replace(task, solution=solution_rows(variant))
        return task, [f"its right option is not known, so {_AS_ESSAY}"] if variant.options else []
    # A quiz letters and shuffles the options itself, so neither the stem nor the solution may name them.
    bare = replace(variant, options=()) if variant.options else variant
    question, steps = variant.question, counted_steps(variant)
    task = Task(name, question.marks, question_blocks(bare), solution_rows(bare) if with_answers else ())
    if question.options:
        task = _with_options(task, variant)
        marked = any(worked.step.marks for worked in steps)
        return task, ["the marks of its steps: the right option earns them all"] if marked else []
    if question.matching:
        return matching_task(task, variant, question.matching), []
    essay = replace(task, sketch=any(map(has_sketch, variant.steps)))
    if not variant.answers:
        return essay, [f"it has no final answer to fill in, so {_AS_ESSAY}"] if question.tags.numerical else []
    for answer in variant.answers:
        if not isinstance(answer.value, GapValue):
            return essay, [f"a quiz cannot mark {kind_of(answer.value).noun}, so {_AS_ESSAY}"]
    if question.is_objective:
        return blanks_task(task, variant), list(_lost(variant, [], sketch=False))
    if sum(worked.step.marks for worked in steps if _by_hand(worked)) > question.marks / 2:
        return essay, [f"most of its marks are for drawing or writing, so {_AS_ESSAY}"]
    stages, unasked = staged(variant, task.stem, task.solution)
    if any(isinstance(worked.printed[found.name], ExactNumber) for worked in steps for found in worked.found):
        task = replace(task, stem=(*task.stem, paragraph(_IN_DECIMALS)))
    task = replace(task, stages=stages, sketch=any(map(has_sketch, steps)))
    return task, list(_lost(variant, unasked, task.sketch))


def _with_options(task: Task, variant: Variant) -> Task:
    arrangement = arrangement_of(variant.question)
    movable = arrangement.movable if arrangement else range(len(variant.options))
    options = tuple(
        Alternative(option_inlines(variant, option), option.right, option.mistake, place not in movable)
        for place, option in enumerate(variant.options)
    )
    lettered = bool(arrangement and arrangement.lettered)
    return replace(task, options=options, shuffle=len(movable) == len(options), lettered=lettered)


def _by_hand(step: WorkedStep) -> bool:
    """Whether it is all drawing or words, with no working that a later result could vouch for."""
    return not step.found and not any(lines(step))


def _names(steps: Iterable[WorkedStep]) -> Iterator[str]:
    for worked in steps:
        if worked.step.say and not worked.step.say.slots:
            yield f"“{inline_text(worked.step.say.inlines(worked.printed))}”"
        else:
            yield worked.step.place.context or "a step"


def _lost(variant: Variant, unasked: list[WorkedStep], sketch: bool) -> Iterator[str]:
    if any(isinstance(answer.value, ExactNumber) for answer in variant.answers):
        yield "a gap takes no fraction, surd or π, so an exact answer is typed as a decimal of three figures or more"
    if sketch:
        yield "the sketch is not collected or marked"
    if any(isinstance(answer.quantity.format, Angle) for answer in variant.answers):
        yield "minutes, seconds and quadrants: a quiz takes an angle in decimal degrees"
    if unasked:
        marks = marks_phrase(sum((worked.step.marks for worked in unasked), Fraction(0)))
        yield f"the working of {listed(dict.fromkeys(_names(unasked)))} has no gap, so other gaps carry its {marks}"
    if any(position.methods for position in positions(variant.question).values()):
        yield "of its alternative methods, only the results that they share are asked for"
    if variant.question.note or any(worked.step.note for worked in variant.steps):
        yield "automatic marking does not follow its note to the examiner"
