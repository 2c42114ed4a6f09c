"""What one student gets back: their marks by step, the examiner's remarks, and their own worked solution."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction

from stepmark.core.labels import marks_text
from stepmark.document.paper import QuestionPages, question_pages
from stepmark.document.solution import Row
from stepmark.mark.scheme import Scheme
from stepmark.records.manifest import QuestionRecord, SectionRecord
from stepmark.records.marks.columns import section_name
from stepmark.records.marks.entries import Entry
from stepmark.records.marks.marks import Marks
from stepmark.records.marks.scripts import Script
from stepmark.records.marks.totals import counted_groups, section_total
from stepmark.solve.variant import Variant
from stepmark.text.blocks import Paragraph


@dataclass(frozen=True)
class ReturnedAnswer:
    """One sub-question. `mark` is None if it was not attempted, and it is `extra` if better answers count instead."""

    number: str
    mark: Fraction | None
    extra: bool
    remark: str
    pages: QuestionPages


@dataclass(frozen=True)
class ReturnedSection:
    name: str
    total: Fraction
    out_of: Fraction
    answers: tuple[ReturnedAnswer, ...]


@dataclass(frozen=True)
class ReturnedScript:
    id: str
    name: str
    code: str
    remark: str
    sections: tuple[ReturnedSection, ...]

    @property
    def total(self) -> Fraction:
        return sum((section.total for section in self.sections), Fraction(0))


def returned_script(marks: Marks, script: Script, solved: Callable[[QuestionRecord], Variant]) -> ReturnedScript:
    given, entries = marks.of(script), marks.answers(script)
    variants = {record.number: solved(record) for record in script.paper.questions}
    with_figure = [number for number, variant in variants.items() if variant.question.figure]

    def answer(number: str, counts: bool) -> ReturnedAnswer:
        entry, variant = entries.get(number), variants[number]
        mark = Fraction(earned) if isinstance(earned := given.get(number), float) else None
        pages = question_pages(variant, with_figure.index(number) + 1 if number in with_figure else 0)
        rows = _rows(Scheme(variant), entry if mark is not None else None)
        remark = entry.remark if entry else ""
        return ReturnedAnswer(number, mark, mark is not None and not counts, remark, replace(pages, rows=rows))

    def section(record: SectionRecord) -> ReturnedSection:
        counted = counted_groups(record, given)
        answers = tuple(answer(number, group in counted) for group in record.groups for number in group)
        total = Fraction(section_total(record, given) or 0)
        return ReturnedSection(section_name(record), total, Fraction(record.marks), answers)

    sections = tuple(map(section, marks.manifest.exam.sections))
    return ReturnedScript(script.id, script.name, script.paper.code, marks.remark(script), sections)


def _rows(scheme: Scheme, entry: Entry | None) -> tuple[Row, ...]:
    """The key's rows without its notes to the examiner, and with what each step earned, if it was marked by step."""
    out_of = tuple(float(step.marks) for step in scheme.steps)
    ticks = entry.ticks if entry and entry.out_of == out_of and len(entry.ticks) == len(out_of) else ()
    if all(tick is None for tick in ticks):
        ticks = ()
    earned = {step.row: (step, tick) for step, tick in zip(scheme.steps, ticks, strict=False)}
    rows = []
    for index, row in enumerate(scheme.rows):
        blocks = tuple(block for block in row.blocks if not (isinstance(block, Paragraph) and block.role == "note"))
        said = f"out of {marks_text(row.marks)}" if row.marks else ""
        if index in earned:
            step, tick = earned[index]
            # A method that the student did not use has no ticks, and lost nothing.
            said = f"{'–' if tick is None else marks_text(Fraction(tick))} of {marks_text(step.marks)}"
        if blocks:
            rows.append(Row(blocks, row.marks, said))
    return tuple(rows)
