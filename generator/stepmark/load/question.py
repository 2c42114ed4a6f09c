"""The keys of a question file. The sentence under each is what an editor shows for it."""

from __future__ import annotations

import re
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from stepmark.core import limits
from stepmark.load.spec import (
    Count,
    Flag,
    Format,
    Marks,
    Number,
    Spec,
    Text,
    Texts,
    as_list,
    lower_case,
    shorthand,
)
from stepmark.maths.numbers import NUMBER
from stepmark.maths.units import System

Bloom = Literal["remember", "understand", "apply", "analyse", "evaluate", "create"]
EVERY = "*"


def _per_name(value: Any) -> Any:
    return value if isinstance(value, dict) else {EVERY: value}


def _pair(value: Any) -> Any:
    if not isinstance(value, list) or len(value) != 2:
        raise ValueError("should be two numbers, [lowest, highest], with no commas inside a number")
    return value


def _bloom(value: Any) -> Any:
    return "analyse" if lower_case(value) == "analyze" else lower_case(value)


def _fixed(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    quantity = re.fullmatch(rf"([-+]?{NUMBER})\s+(\S.*)", value)
    return {"value": quantity[1], "unit": quantity[2]} if quantity else {"value": value}


def _answers(value: Any) -> Any:
    if isinstance(value, dict):
        return {name: options or {} for name, options in value.items()}
    if not all(isinstance(name, str) for name in as_list(value)):
        raise ValueError("should be a list of names, or a mapping such as {P: {accept: 2%}}")
    return {name: {} for name in as_list(value)}


def _same_names(value: Any) -> Any:
    return value if isinstance(value, dict) else {str(name): name for name in as_list(value)}


def _formulas(value: Any) -> Any:
    """Between square brackets YAML cuts max(a, b) at its comma. Join such pieces again."""
    formulas: list[Any] = []
    for piece in as_list(value):
        last = formulas[-1] if formulas else None
        if isinstance(last, str) and isinstance(piece, str) and last.count("(") > last.count(")"):
            formulas[-1] = f"{last}, {piece}"
        else:
            formulas.append(piece)
    return formulas


def _sizes(value: Any) -> Any:
    """A lone 50 means its multiples, so the one size of [50] is listed twice to stay a list."""
    lone = isinstance(value, list) and len(value) == 1 and re.match(r"-?\.?\d", str(value[0]))
    return [*value, *value] if lone else as_list(value)


def _cell(value: Any) -> Any:
    return value or ""


Formulas = Annotated[tuple[Text, ...], BeforeValidator(_formulas, json_schema_input_type=Text | list[Text])]
Sizes = Annotated[tuple[Text, ...], BeforeValidator(_sizes, json_schema_input_type=Text | list[Text])]
Interval = Annotated[tuple[Number, Number], BeforeValidator(_pair)]
PerName = Annotated[dict[str, Text], BeforeValidator(_per_name, json_schema_input_type=Text | dict[str, Text])]
Row = tuple[Annotated[Text, BeforeValidator(_cell)], ...]


class Rounding(Spec):
    round_up: Sizes | None = None
    """Round up to `whole`, `even`, a multiple of a number, a list of sizes or a table of sizes."""
    round_down: Sizes | None = None
    """As `round_up`, but downwards."""
    round: Sizes | None = None
    """As `round_up`, but to the nearest."""


class GridSpec(Spec):
    range: Interval | None = None
    """The lowest and highest value."""
    step: Number | None = None
    """The gap between the values of a range."""
    choices: tuple[Text, ...] | None = Field(default=None, min_length=1)
    """The numbers or words to choose from."""
    value: Text | None = None
    """The one value, the same for every student."""


class GivenSpec(GridSpec, Rounding):
    eq: Text | None = None
    """A formula that derives this given from those above it."""
    by: Text | None = None
    """The given that this one goes with."""
    values: dict[str, Text] | None = None
    """With `by`: this given's value for each value of the other."""
    count: Count | None = None
    """Makes a list of this many values, each drawn separately."""
    items: tuple[Annotated[GridSpec, BeforeValidator(_fixed, json_schema_input_type=Text | GridSpec)], ...] | None = (
        Field(default=None, min_length=1)
    )
    """Makes a list whose items each have their own range, choices or value."""
    sum: Number | None = None
    """What a list adds up to. Its last item takes what is left."""
    unit: Text = ""
    """The unit that the question states it in."""
    use: Text | None = None
    """The unit at which it goes into formulas, if not the system's."""
    symbol: Text | None = None
    """How it prints, written as a formula: `2*alpha`."""
    hidden: Flag = False
    """It only serves to derive other givens, and is never printed."""
    implied: Flag = False
    """The student knows it without its number being printed, like g, or 2 for "both sides"."""
    plausible: Interval | None = None
    """The values that make sense, in its unit; replaces the built-in limits."""


class FigureSpec(Spec):
    file: Text | None = None
    """An SVG, PNG or JPEG file."""
    draw: Text | None = None
    """The drawer that computes the figure."""
    with_: dict[str, Texts] = Field(default={}, alias="with")
    """The drawer's values: formulas, lists or words."""
    caption: Text | None = None
    """The words under the figure."""
    width: Text | None = None
    """The printed width of a file, such as `80 mm`."""


Figure = Annotated[FigureSpec, BeforeValidator(shorthand("file"), json_schema_input_type=str | FigureSpec)]


class PointSpec(Spec):
    text: Text
    """The point."""
    marks: Marks | None = None
    """Its marks, where the points are not worth the same."""


class TableSpec(Spec):
    head: Row
    """The headings of the columns."""
    rows: tuple[Row, ...] = Field(min_length=1)
    """The rows, each a list of cells."""


class StepSpec(Rounding):
    say: Text | None = None
    """The step's heading."""
    marks: Marks | None = None
    """What the step earns, in halves."""
    eq: Formulas = ()
    """An equation, or a list of them."""
    find: Texts = ()
    """What the equations are solved for, unless each starts with its result."""
    unit: PerName = {}
    """The result's unit, or a unit for each result."""
    use: PerName = {}
    """The unit that the formula gives, and at which the result goes into later ones, if not the system's."""
    symbol: PerName = {}
    """How the result prints, written as a formula."""
    system: System | None = None
    """The working units of this step, if not the question's."""
    empirical: Flag = False
    """Every value goes in at its declared unit, and dimensions are not checked."""
    measured: Texts = ()
    """The results that are read off a drawing. The equations that find them are not printed."""
    figures: Count | None = None
    """The significant figures of the answer. The working keeps at least as many, and at least four."""
    within: Interval | None = None
    """Where the root lies, in the unit of the first name in `find`."""
    root: Literal["smaller", "larger"] | None = None
    """Which root to take where several are possible."""
    plausible: Interval | None = None
    """The results that make sense, in their unit; replaces the built-in limits."""
    table: Text | None = None
    """The data table to look in."""
    where: Text | None = None
    """The condition on `row.column` that picks the first fitting row."""
    take: Annotated[dict[str, Text], BeforeValidator(_same_names, json_schema_input_type=Texts | dict[str, Text])] = {}
    """The columns to read, or `{name: column}`."""
    try_: tuple[StepSpec, ...] = Field(default=(), alias="try")
    """Steps worked for the size just chosen, and again for the next size while a check in them fails."""
    check: Text | None = None
    """A design check such as `tau <= tau_allow`, printed with its verdict."""
    verdicts: tuple[Text, Text] = ("safe", "unsafe")
    """The words for a check that holds and one that fails."""
    verdict: Text | None = None
    """A name for the verdict, so that it can be an answer."""
    passage: Text | None = None
    """Text, printed before any working."""
    so: Text | None = None
    """Text, printed after the working."""
    points: tuple[
        Annotated[PointSpec, BeforeValidator(shorthand("text"), json_schema_input_type=Text | PointSpec)], ...
    ] = ()
    """A list of marked points."""
    compare: TableSpec | None = None
    """A comparison; each row is a point."""
    tabulate: TableSpec | None = None
    """A table of working. A cell that starts with = is a formula."""
    any: Count | None = None
    """How many of the points are needed."""
    each: Marks | None = None
    """The marks for each point."""
    figure: Figure | None = None
    """A figure, printed after any working."""
    note: Text | None = None
    """A remark to the examiner."""
    part: Text | None = None
    """The heading of a part (i), (ii), whose working is under `steps`."""
    steps: tuple[StepSpec, ...] = ()
    """The steps of a part, case or method."""
    cases: tuple[StepSpec, ...] = ()
    """Alternatives, of which the first whose `when` holds is worked."""
    when: Text | None = None
    """The condition of a case."""
    methods: tuple[StepSpec, ...] = ()
    """Methods that earn the same marks, printed with OR between them."""


class AnswerSpec(Spec):
    accept: Text | None = None
    """How far off an answer may be: `2%` or `0.5 mm`."""


class OptionsSpec(Spec):
    right: Text | None = None
    """The right option."""
    wrong: tuple[Text, ...] = Field(default=(), max_length=7)
    """The wrong options."""
    shuffle: Flag = True
    """Whether each student sees the options in a different order."""
    place: Count | None = None
    """With `shuffle: false`, where the right option stands among the wrong ones, counted from 1."""
    answer: Text | None = None
    """The result that is the right option. The wrong ones come from `mistakes`."""


class MistakeSpec(Spec):
    name: Text
    """What the student did, such as "took the diameter for the radius"."""
    eq: Text
    """What a given or result becomes through it: `r = d`."""


class ExampleSpec(Spec):
    given: dict[str, Texts]
    """A value for each given."""
    expect: dict[str, Texts] = Field(min_length=1)
    """Results worked out apart from Stepmark."""


class QuestionSpec(Spec):
    """A Stepmark question."""

    format: Format = 1
    """The version of this file format."""
    id: Text | None = None
    """The name that exams know the question by; the file's name if left out."""
    subject: Text = ""
    """The subject, for finding the question."""
    topic: Text = ""
    """The topic, which a course maps to its unit."""
    bloom: Annotated[Bloom | None, BeforeValidator(_bloom)] = None
    """The level in Bloom's taxonomy."""
    marks: Marks
    """The question's marks."""
    also_for: Annotated[tuple[Marks, ...], BeforeValidator(as_list, json_schema_input_type=float | list[float])] = ()
    """Other totals for which a pattern may pick it, with its step marks rescaled."""
    family: Text = ""
    """A word shared by questions too alike to stand in one paper."""
    text: Text
    """The question, in Markdown, with `{{ name }}` for a given."""
    figure: Figure | None = None
    """A figure printed with the question; `{{ figure }}` in the text refers to it."""
    system: System = "SI"
    """The working units: SI; N, mm and MPa; or kN and m."""
    symbols: Annotated[
        dict[str, Annotated[Text, BeforeValidator(_cell)]],
        BeforeValidator(
            lambda value: value if isinstance(value, dict) else dict.fromkeys(map(str, as_list(value)), ""),
            json_schema_input_type=Texts | dict[str, Text],
        ),
    ] = {}
    """Names that stay letters in a symbolic answer: a list, or `{name: unit}`."""
    given: dict[str, Annotated[GivenSpec, BeforeValidator(_fixed, json_schema_input_type=Text | GivenSpec)]] = {}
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
    answers: Annotated[
        dict[str, AnswerSpec],
        BeforeValidator(_answers, json_schema_input_type=Texts | dict[str, AnswerSpec | None]),
    ] = {}
    """The results that are final answers."""
    require: Formulas = ()
    """Conditions that every variant must meet."""
    options: OptionsSpec | None = None
    """Makes it a multiple-choice question."""
    mistakes: tuple[MistakeSpec, ...] = Field(default=(), max_length=20)
    """Slips that students make."""
    note: Text | None = None
    """A remark to the examiner."""
    examples: tuple[ExampleSpec, ...] = ()
    """Worked cases that prove the steps."""
