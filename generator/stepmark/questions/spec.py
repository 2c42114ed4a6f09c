"""The keys of a question file. The sentence under each is what an editor shows for it."""

from __future__ import annotations

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from stepmark.core import limits
from stepmark.load.course import TestedOutcomes, UnitNumber
from stepmark.load.exactness import ExactKeys
from stepmark.load.objective import Blanks, MatchSpec
from stepmark.load.question import (
    AnswerSpec,
    Bloom,
    ExampleSpec,
    Figure,
    Formulas,
    GivenSpec,
    MistakeSpec,
    OptionsSpec,
    fixed_value,
)
from stepmark.load.spec import Flag, Format, Marks, Text, TextOrBlank, Texts, as_list, lower_case
from stepmark.maths.units import System
from stepmark.steps.kinds import StepSpec


def _bloom(value: Any) -> Any:
    return "analyse" if lower_case(value) == "analyze" else lower_case(value)


def _answers(value: Any) -> Any:
    if isinstance(value, dict):
        return {name: options or {} for name, options in value.items()}
    if not all(isinstance(name, str) for name in as_list(value)):
        raise ValueError("should be a list of names, or a mapping such as {P: {accept: 2%}}")
    return {name: {} for name in as_list(value)}


class QuestionSpec(ExactKeys):
    """A Stepmark question."""

    format: Format = 1
    """The version of this file format."""
    id: Text | None = None
    """The name that exams know the question by; the file's name if left out."""
    subject: Text = ""
    """The subject, for finding the question."""
    topic: Text = ""
    """The topic, which a course maps to its unit."""
    course: Texts = ()
    """The code of the course that it is for, or a list of codes."""
    unit: UnitNumber | None = None
    """The number of its unit in that course."""
    co: TestedOutcomes = ()
    """The course outcomes that it tests; all those of its unit if left out."""
    bloom: Annotated[Bloom | None, BeforeValidator(_bloom)] = None
    """The level in Bloom's taxonomy."""
    marks: Marks
    """The question's marks."""
    also_for: Annotated[tuple[Marks, ...], BeforeValidator(as_list, json_schema_input_type=float | list[float])] = ()
    """Other totals for which a pattern may pick it, with its step marks rescaled."""
    family: Text = ""
    """A word shared by questions too alike to stand in one paper."""
    keep_apart: Texts = ()
    """The ids of questions that give away its answer, or whose answer it gives away. None shares a paper with it."""
    text: Text
    """The question, in Markdown, with `{{ name }}` for a given."""
    figure: Figure | None = None
    """A figure printed with the question; `{{ figure }}` in the text refers to it."""
    system: System = "SI"
    """The working units: SI; N, mm and MPa; or kN and m."""
    symbols: Annotated[
        dict[str, TextOrBlank],
        BeforeValidator(
            lambda value: value if isinstance(value, dict) else dict.fromkeys(map(str, as_list(value)), ""),
            json_schema_input_type=Texts | dict[str, Text],
        ),
    ] = Field(default={})
    """Names that stay letters in a symbolic answer: a list, or `{name: unit}`."""
    given: dict[str, Annotated[GivenSpec, BeforeValidator(fixed_value, json_schema_input_type=Text | GivenSpec)]] = (
        Field(default={})
    )
    """The data of the problem."""
    steps: tuple[StepSpec, ...] = Field(default=(), max_length=limits.STEPS)
    """The solution, step by step."""
    answer: Annotated[
        tuple[StepSpec, ...],
        BeforeValidator(
            lambda value: as_list({"passage": value} if isinstance(value, str) else value),
            json_schema_input_type=str | StepSpec | list[StepSpec],
        ),
    ] = ()
    """The answer to a theory question: points, a comparison, a passage, a figure, or a list of these."""
    no_answer: Flag = False
    """It has no model answer yet, or its right option is not known. It can be set, and its key says so."""
    answers: Annotated[
        dict[str, AnswerSpec],
        BeforeValidator(_answers, json_schema_input_type=Texts | dict[str, AnswerSpec | None]),
    ] = Field(default={})
    """The results that are final answers."""
    require: Formulas = ()
    """Conditions that every variant must meet."""
    options: OptionsSpec | None = None
    """Makes it a multiple-choice question."""
    match: MatchSpec | None = None
    """Makes it a matching question."""
    blanks: Blanks = ()
    """What fills each ____ of the text: a word, a list of accepted words, or `{answer: result}`."""
    given_data: Flag | None = None
    """Whether the key lists the givens first. It does unless they are only the coefficients of a formula."""
    logarithm: Literal["log", "ln"] | None = None
    """How the natural logarithm prints. By default as log if the formulas write only that, and else as ln."""
    mistakes: tuple[MistakeSpec, ...] = Field(default=(), max_length=20)
    """Slips that students make."""
    note: Text | None = None
    """A remark to the examiner."""
    examples: tuple[ExampleSpec, ...] = ()
    """Worked cases that prove the steps."""
    unproved: Flag = False
    """Its answers have not been compared with worked ones, which every check, build and export then warns of."""
