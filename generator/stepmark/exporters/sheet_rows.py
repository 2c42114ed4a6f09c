"""What stands in the rows of the workbook, by heading.

Only the sheet of fixed questions has a heading called Question, which is how `stepmark import` knows it.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace

from stepmark.core.errors import counted
from stepmark.core.labels import letter, marks_number, marks_text
from stepmark.document.question import option_inlines, question_blocks, right_letter
from stepmark.document.solution import accept_text, answer_inlines, solution_rows
from stepmark.exporters.bundle import Entry, Loss
from stepmark.exporters.markdown import with_marks
from stepmark.questions.compiler import FIGURE
from stepmark.render.plain import block_lines
from stepmark.solve.options import MOST_OPTIONS
from stepmark.solve.record import answers_record, given_record
from stepmark.solve.variant import Variant
from stepmark.text.blocks import Block, Figure, Result, every_block
from stepmark.text.markdown_writer import blocks_markdown, inlines_markdown

Cells = Mapping[str, str | float]


def index_row(entry: Entry) -> Cells:
    tags = entry.question.tags
    return {
        "ID": tags.id,
        "Group": entry.group,
        **_tags(entry),
        "Also for": ", ".join(map(marks_text, tags.also_for)),
        "Family": tags.family,
        "Variants": len(entry.variants),
        "Text": _plain(question_blocks(entry.variants[0])),
    }


def fixed_row(entry: Entry, with_answers: bool) -> Cells:
    question, variant = entry.question, entry.variants[0]
    options = [inlines_markdown(option_inlines(variant, option)) for option in variant.options]
    text = list(question.text.blocks({FIGURE: "the figure"}))
    if question.figure:
        text.append(Figure(variant.picture(question.figure, variant.givens)))
    return {
        "ID": question.id,
        **_tags(entry),
        "Question": blocks_markdown(text, _missing),
        **{f"Option {letter(index).upper()}": "".join(options[index : index + 1]) for index in range(MOST_OPTIONS)},
        **(_model_answer(variant) if with_answers else {}),
        "Shuffle": "no" if question.options and question.options.fixed_order else "",
        "Family": question.tags.family,
        "Format": "markdown",
    }


def variant_rows(entry: Entry, with_answers: bool) -> Iterator[Cells]:
    for number, variant in enumerate(entry.variants, 1):
        row = {"ID": entry.question.id, "Variant": number, **_tags(entry), "Problem": _plain(question_blocks(variant))}
        if with_answers:
            row |= {"Answers": _final_answers(variant), "Solution": _plain(with_marks(solution_rows(variant)))}
        yield row


def value_rows(entry: Entry, with_answers: bool) -> Iterator[Cells]:
    """One value a row, numbers as numbers, for formulas and mail merges."""
    for number, variant in enumerate(entry.variants, 1):
        records = {"given": given_record(variant), "result": answers_record(variant) if with_answers else {}}
        for role, record in records.items():
            for name, held in record.items():
                values = {name: held["value"]}
                if isinstance(held["value"], list):
                    values = {f"{name}[{index}]": member for index, member in enumerate(held["value"], 1)}
                low, high = held.get("accept", ("", ""))
                for label, value in values.items():
                    where: Cells = {"ID": entry.question.id, "Variant": number, "Role": role, "Name": label}
                    yield {**where, "Value": value, "Unit": held["unit"], "Accept from": low, "Accept to": high}


def figure_losses(entry: Entry, with_answers: bool) -> Iterator[Loss]:
    if entry.question.figure:
        yield Loss(entry.question.id, "the figure of the question")
    solutions = (with_marks(solution_rows(variant)) for variant in entry.variants if with_answers)
    counts = (sum(isinstance(block, Figure) for block in every_block(blocks)) for blocks in solutions)
    if most := max(counts, default=0):
        yield Loss(entry.question.id, f"{counted(most, 'figure')} of the model answer")


def _tags(entry: Entry) -> Cells:
    tags = entry.question.tags
    marks = marks_number(entry.question.marks)
    return {"Subject": tags.subject, "Topic": tags.topic, "Level": tags.bloom, "Type": tags.kind, "Marks": marks}


def _model_answer(variant: Variant) -> Cells:
    question, rows = variant.question, solution_rows(variant)
    note = blocks_markdown(question.note.blocks(variant.printed), _missing) if question.note else ""
    if question.tags.no_answer:
        return {"Answer": "", "Solution": "", "Note": note}
    rows = rows[bool(variant.options) : len(rows) - bool(question.note)]
    if len(rows) == 1 and not variant.steps[0].step.any_of and variant.steps[0].step.shares == 1:
        # The Marks column says it already.
        rows = (replace(rows[0], scheme=""),)
    worked = blocks_markdown(with_marks(rows), _missing)
    if variant.options:
        return {"Answer": right_letter(variant), "Solution": worked, "Note": note}
    return {"Answer": worked, "Solution": "", "Note": note}


def _final_answers(variant: Variant) -> str:
    results = [Result(answer_inlines(answer), accept_text(answer)) for answer in variant.answers]
    lines = [line.removeprefix("Answer: ") for line in block_lines(results)]
    return "\n".join([f"Option {right_letter(variant)}"] if variant.options else lines)


def _missing(figure: Figure) -> str:
    return f"[Figure not included: {inlines_markdown(figure.caption)}]" if figure.caption else "[Figure not included]"


def _plain(blocks: list[Block] | tuple[Block, ...]) -> str:
    return "\n".join(block_lines(blocks))
