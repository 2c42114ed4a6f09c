"""Working one variant of a question."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from typing import Any

from stepmark.check.plausible import absurdities
from stepmark.compile.bank import Bank
from stepmark.compile.declare import parse_values
from stepmark.compile.model import Givens, Question
from stepmark.compile.question import read_question
from stepmark.compile.rescale import rescaled
from stepmark.document.question import question_blocks
from stepmark.document.solution import solution_rows, step_row
from stepmark.draw.sample import draw_variant
from stepmark.draw.stream import Stream, secret_seed
from stepmark.errors import BadInput, Fault, Faults, Place, StepmarkError, located, quoted
from stepmark.labels import marks_number
from stepmark.load.bank import SHIPPED_QUESTIONS, SUFFIXES, own_question_folders
from stepmark.maths.parser import parse_name
from stepmark.render.plain import block_lines, inline_text
from stepmark.solve.record import answers_record, given_record, values_record
from stepmark.solve.variant import Variant


@dataclass(frozen=True)
class Solution:
    """One worked variant. `rows` pairs the lines of each part of the model answer with its marks, as text."""

    id: str
    marks: float
    text: str
    given: Mapping[str, Mapping[str, Any]]
    steps: Sequence[Mapping[str, Any]]
    answers: Mapping[str, Mapping[str, Any]]
    rows: Sequence[tuple[Sequence[str], str]]
    warnings: tuple[Fault, ...]

    def as_dict(self) -> dict[str, Any]:
        """What `stepmark solve --json` prints."""
        keys = ("id", "marks", "text", "given", "steps", "answers")
        return {key: getattr(self, key) for key in keys}


def solve_question(
    question: str | Path,
    *,
    seed: str | int | None = None,
    given: Mapping[str, object] | None = None,
    marks: float | None = None,
) -> Solution:
    """Work one variant of a question file, or of the question with this id.

    `given` fixes some or all values, in their declared units; the rest are drawn from `seed`.
    `marks` sets the question for another total.
    """
    compiled = find_question(question)
    if marks is not None:
        with located(Place()):
            if not 0 < marks <= 100 or marks * 2 % 1:
                raise BadInput(f"marks go in halves from ½ to 100, not {marks:g}")
            compiled = rescaled(compiled, Fraction(marks))
    stream = Stream(secret_seed() if seed is None else str(seed), compiled.id)
    return solution_of(draw_variant(compiled, stream, typed_givens(compiled, given or {})))


def find_question(question: str | Path) -> Question:
    path = Path(question)
    if path.suffix.lower() in SUFFIXES or path.is_file():
        return read_question(path)
    name, own = str(question), Bank(own_question_folders(Path.cwd()))
    if name in own.tags:
        return own.question(name)
    if broken := [fault for fault in own.faults.found if Path(fault.place.file).name.startswith(f"{name}.")]:
        raise StepmarkError(*broken)
    # Shipped files are named for their ids, so the others need not be read.
    if shipped := next((file for file in SHIPPED_QUESTIONS.rglob("*.yaml") if file.stem == name), None):
        return read_question(shipped)
    with own.faults.catch(Place()):
        Bank.default(Path.cwd()).find(name)
    raise StepmarkError(*own.faults.found)


def typed_givens(question: Question, typed: Mapping[str, object]) -> Givens:
    quantities = {given.name: given.quantity for given in question.givens} | dict(question.lists)
    faults, values = Faults(), dict[str, Decimal | str]()
    for key, value in typed.items():
        with faults.catch(Place(context=f"{key}={value}")):
            name = key if "[" in key else parse_name(key)
            if name not in quantities:
                known = quoted(one for one in quantities if "[" not in one) or "none"
                raise BadInput(f"`{name}` is not a given of `{question.id}`. It has {known}")
            if isinstance(value, str) and quantities[name].items:
                value = value.strip("[]").split(",")
            items = value if isinstance(value, list | tuple) else [value]
            values |= parse_values(quantities[name], tuple(str(item).strip() for item in items))
    faults.raise_errors()
    return values


def solution_of(variant: Variant) -> Solution:
    question, steps = variant.question, []
    for worked in variant.steps:
        lines = list(block_lines(step_row(variant, worked).blocks))
        say = inline_text(worked.step.say.inlines(worked.printed)) if worked.step.say else ""
        steps.append(
            {
                "say": say,
                # An alternative's marks stand in place of the first method's, not on top of them.
                "marks": 0 if worked.alternative else marks_number(worked.marks),
                "lines": lines[bool(say) :],
                "results": values_record(list(worked.found), worked.printed),
            }
        )
    if rest := question.marks - sum(step.marks for step in variant.steps if not step.alternative):
        lines = list(block_lines(solution_rows(variant)[0].blocks))
        steps.append({"say": "Right option", "marks": marks_number(rest), "lines": lines, "results": {}})
    return Solution(
        id=question.id,
        marks=marks_number(question.marks),
        text="\n".join(block_lines(question_blocks(variant))),
        given=given_record(variant),
        steps=steps,
        answers=answers_record(variant),
        rows=[(list(block_lines(row.blocks)), row.scheme) for row in solution_rows(variant)],
        warnings=(
            *question.warnings,
            *variant.doubts,
            *(replace(fault, warning=True) for fault in absurdities(variant)),
        ),
    )
