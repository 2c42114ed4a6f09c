"""A student's whole paper and key, laid out in sections."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from itertools import groupby
from typing import get_args

from stepmark.assemble.exam import Exam
from stepmark.assemble.slots import Slot
from stepmark.assemble.syllabus import level_of
from stepmark.core.errors import Place
from stepmark.core.labels import letter
from stepmark.document.question import question_blocks, right_letter
from stepmark.document.solution import Row, solution_rows
from stepmark.load.question import Bloom
from stepmark.load.roster import Student
from stepmark.sampling.papers import Paper
from stepmark.solve.variant import Variant
from stepmark.text.blocks import Blocks


@dataclass(frozen=True, eq=False)
class QuestionPages:
    """One question as the paper and the key print it. Students who share a variant share this.

    `options` has the letters of a multiple-choice question's options, and `right` the one that is right.
    A `shared` question prints alike for every student.
    """

    id: str
    place: Place
    marks: Fraction
    text: Blocks
    rows: tuple[Row, ...]
    bloom: str = "understand"
    co: str = ""
    options: tuple[str, ...] = ()
    right: str = ""
    shared: bool = False

    @property
    def level(self) -> str:
        return level_of(self.bloom)

    @property
    def bloom_number(self) -> int:
        return get_args(Bloom).index(self.bloom) + 1


@dataclass(frozen=True)
class GroupPages:
    """What a student answers as one: a sub-question, or a question in parts. Each has its letter, if it needs one."""

    number: str
    questions: tuple[tuple[str, QuestionPages], ...]


@dataclass(frozen=True)
class SectionPages:
    """One section. If `numbered`, each group has a number of its own; if `either`, the groups are parted by OR."""

    attempt: int
    marks: Fraction
    groups: tuple[GroupPages, ...]
    title: str = ""
    numbered: bool = False
    either: bool = False
    instruction: str = ""

    @property
    def number(self) -> str:
        return self.groups[0].number

    @property
    def questions(self) -> tuple[tuple[str, QuestionPages], ...]:
        return tuple(question for group in self.groups for question in group.questions)


@dataclass(frozen=True)
class Script:
    """Everything that is printed for one student."""

    student: Student
    code: str
    sections: tuple[SectionPages, ...]

    @property
    def questions(self) -> list[QuestionPages]:
        return [question for section in self.sections for _, question in section.questions]

    @property
    def numbers(self) -> list[str]:
        """The number of each question, such as 2b."""
        groups = (group for section in self.sections for group in section.groups)
        return [group.number + label for group in groups for label, _ in group.questions]


@lru_cache(maxsize=128)
def question_pages(variant: Variant, figure_number: int = 1, co: str = "") -> QuestionPages:
    question = variant.question
    text, rows = question_blocks(variant, figure_number), solution_rows(variant)
    letters = tuple(letter(index).upper() for index in range(len(variant.options)))
    right = right_letter(variant) if variant.options else ""
    shared = question.combinations == 1 and not variant.options
    return QuestionPages(
        question.id, question.place, question.marks, text, rows, question.tags.bloom, co, letters, right, shared
    )


def _group_of(question: tuple[Slot, Variant]) -> tuple[int, int, str]:
    slot, _ = question
    return slot.section, slot.group, slot.main


def script_of(exam: Exam, paper: Paper) -> Script:
    groups: list[list[GroupPages]] = [[] for _ in exam.sections]
    figures = 0
    for (index, _, number), parts in groupby(paper.questions, _group_of):
        questions = []
        for slot, variant in parts:
            question = variant.question
            figures += 1 if question.figure else 0
            pages = question_pages(variant, figures if question.figure else 0, exam.outcome_of(question.tags))
            questions.append((slot.label, pages))
        groups[index].append(GroupPages(number, tuple(questions)))
    sections = (
        SectionPages(
            section.attempt,
            section.total,
            tuple(own),
            section.title,
            section.numbered,
            section.either,
            section.instruction,
        )
        for section, own in zip(exam.sections, groups, strict=True)
    )
    return Script(paper.student, paper.code, tuple(sections))
