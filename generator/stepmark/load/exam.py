"""The keys of exam and pattern files."""

from __future__ import annotations

import re
from fractions import Fraction
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, PlainValidator

from stepmark.core import limits
from stepmark.load.spec import Count, Counts, Flag, Format, Marks, Spec, Text, Texts, as_list, lower_case


def _share(value: Any) -> Fraction:
    """Read a share. A bare 40 can only be a percentage and a bare 0.4 only a share; a bare 1 could be either."""
    found = re.fullmatch(r"(\d{1,3}(?:\.\d{0,6})?|\.\d{1,6})\s*(%?)", str(value))
    if not found or Fraction(found[1]) > 100 or (Fraction(found[1]) == 1 and not found[2]):
        raise ValueError(f"should be a share from 0% to 100%, such as 40%; not {value or 'nothing'}")
    number = Fraction(found[1])
    return number / 100 if found[2] or number > 1 else number


def _split(value: Any) -> Any:
    return [part.strip() for part in value.split("+")] if isinstance(value, str) else value


Share = Annotated[Fraction, PlainValidator(_share, json_schema_input_type=float | str)]
Split = Annotated[tuple[Marks, ...], BeforeValidator(_split, json_schema_input_type=float | str)]
Splits = Annotated[tuple[Split, ...], BeforeValidator(as_list, json_schema_input_type=float | str | list[float | str])]
KindName = Literal["numerical", "symbolic", "theory", "choice", "matching", "blanks"]
Kinds = Annotated[
    tuple[Annotated[KindName, BeforeValidator(lower_case)], ...],
    BeforeValidator(as_list, json_schema_input_type=KindName | list[KindName]),
]


class SectionSpec(Spec):
    number: Text = ""
    """Its number on the paper, such as 1A; the next whole number if left out."""
    title: Text = ""
    """A heading above it, such as Unit I."""
    instruction: Text = ""
    """What the student is asked to do, in place of the usual "Attempt any THREE of the following"."""
    attempt: Count | None = None
    """How many of its questions a student answers; all of them if left out, or one of an either/or."""
    offered: Count | None = None
    """How many questions are printed; as many as are listed, or attempted, if left out, or two of an either/or."""
    marks: Marks
    """The marks of each question."""
    either: Splits = Field(default=(), max_length=limits.LIST_LENGTH)
    """Makes the section an either/or, and lists how a question's marks may be split into parts: [14, 4+10, 6+8]."""
    numbered: Flag = False
    """Each question takes a number of its own, as in a multiple-choice test, instead of a letter."""
    questions: Texts = ()
    """The ids of questions that must stand here. In an either/or, `a + b` makes two the parts of one question."""
    topics: Texts = ()
    """The topics from which the rest are picked."""
    units: Counts = ()
    """The units of the course from which the rest are picked."""
    kinds: Kinds = ()
    """The kinds of question from which the rest are picked."""


class PatternSpec(Spec):
    """A Stepmark pattern: the shape of a paper."""

    format: Format = 1
    """The version of this file format."""
    title: Text = ""
    """The name of the examination, such as Class Test I, on layouts that print one."""
    duration: Text = ""
    """The time allowed, as it is printed."""
    layout: Text = "msbte"
    """The folder of templates that prints it."""
    instructions: Texts | None = None
    """The instructions to students, in place of the layout's own."""
    sections: tuple[SectionSpec, ...] = Field(default=(), max_length=50)
    """The main questions."""


class ExamSpec(PatternSpec):
    """A Stepmark exam. Its own keys replace those of its pattern and course."""

    course: Text | None = None
    """The course that gives the subject, its code and its syllabus."""
    pattern: Text | None = None
    """The pattern that gives the sections and the duration; that of the course's end exam if left out."""
    subject: Text = ""
    """The subject's name."""
    code: Text = ""
    """The subject's code."""
    session: Text = ""
    """When it is held, such as Winter 2026."""
    session_code: Text = ""
    """What stands above the duration on the paper; the session if left out."""
    date: Text = ""
    """The day on which it is held, and perhaps the hour, on layouts that print one."""
    institute: Text = ""
    """The institute's name, on layouts that print one."""
    programme: Text = ""
    """The programme or branch, such as Mechanical Engineering, on layouts that print one."""
    semester: Text = ""
    """The semester, such as Sixth Semester, on layouts that print one."""
    bank: Texts = ()
    """Folders of questions, relative to this file, looked in before the shipped bank."""
    header: Texts | None = None
    """The lines at the top of every page of a key."""
    logo: Text | None = None
    """A picture beside the header of a key, and of a paper on layouts that print one."""
    examiner_instructions: Texts | None = None
    """The instructions to examiners, in place of the layout's own."""
    units: Counts = ()
    """The units of the course that the exam covers; all of them if left out."""
    numerical: Share | None = None
    """The share of the marks offered that goes to numerical questions, such as 40%."""
    own_numbers: Marks | None = None
    """The least marks that a student must attempt on numbers of their own, whichever questions they choose."""
    tolerance: Marks | None = None
    """Refuse a paper in which a unit misses its marks in the specification table by more than this."""
    pin: Texts = ()
    """The ids of questions that must be in the paper, wherever they fit."""
    bar: Texts = ()
    """The ids of questions that must not be in the paper."""
    avoid: Texts = ()
    """Manifests of earlier exams, or their folders, relative to this file. Their questions are the last resort."""
    alternatives: Count = 1
    """Deal up to this many different questions, of equal marks, unit and level, for each place in the paper."""
    shuffle: Flag = False
    """Give each student the questions of each section in another order."""
