"""A worked variant as plain text and data, for the terminal, for JSON and for programs."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from stepmark.core.errors import Fault
from stepmark.core.labels import marks_number
from stepmark.document.question import question_blocks
from stepmark.document.solution import solution_rows, step_row
from stepmark.render.plain import block_lines, inline_text
from stepmark.solve.plausible import absurdities
from stepmark.solve.record import answers_with_sympy, given_record, values_record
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


def solution_of(variant: Variant) -> Solution:
    question, rows, steps = variant.question, solution_rows(variant), []
    for worked in variant.steps:
        lines = list(block_lines(step_row(variant, worked).blocks))
        say = inline_text(worked.step.say.inlines(worked.printed)) if worked.step.say else ""
        steps.append(
            {
                "say": say,
                # An alternative's marks stand in place of the first method's, not on top of them.
                "marks": 0 if worked.alternative else marks_number(worked.marks),
                "lines": lines[1:] if say else lines,
                "results": values_record(list(worked.found), worked.printed),
            }
        )
    if rest := question.marks - sum(step.marks for step in variant.steps if not step.alternative):
        lines = list(block_lines(rows[0].blocks))
        steps.append({"say": "Right option", "marks": marks_number(rest), "lines": lines, "results": {}})
    return Solution(
        id=question.id,
        marks=marks_number(question.marks),
        text="\n".join(block_lines(question_blocks(variant))),
        given=given_record(variant),
        steps=steps,
        answers=answers_with_sympy(variant),
        rows=[(list(block_lines(row.blocks)), row.scheme) for row in rows],
        warnings=(
            *question.warnings,
            *variant.doubts,
            *(replace(fault, warning=True) for fault in absurdities(variant)),
        ),
    )
