"""The keys of a course file."""

from __future__ import annotations

import re
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, Field, PlainValidator

from stepmark.core import limits
from stepmark.core.errors import quoted
from stepmark.core.labels import outcomes_in, roman
from stepmark.load.spec import Counts, Format, Marks, Spec, Text, Texts


def _levels(value: Any) -> Any:
    if not isinstance(value, dict):
        return value
    row = {level.upper(): marks for level, marks in value.items()}
    if len(row) < len(value) or not set(row) <= set("RUA"):
        raise ValueError(f"should have the levels R, U and A, not {quoted(value)}")
    return row


def _unit_number(value: Any) -> int:
    """Read a unit's number as a syllabus writes it: 2, II or Unit-II."""
    written = re.sub(r"^unit[-\s]*", "", str(value).lower())
    for number in range(1, limits.LIST_LENGTH + 1):
        if written in (str(number), roman(number).lower()):
            return number
    raise ValueError("should be the number of a unit of the course, such as 2. A result's unit goes in its step")


def _outcomes(labels: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(outcome for label in labels for outcome in outcomes_in(label)))


def _tested(outcomes: tuple[str, ...]) -> tuple[str, ...]:
    """Spell a question's outcomes as the board does: 2, co2 and CO-2 are CO2."""
    return tuple(re.sub(r"(?i)^(?:CO[- ]?)?(?=\d+$)", "CO", outcome) for outcome in outcomes)


def _strength(value: Any) -> int:
    if value not in ("0", "1", "2", "3", "-"):
        raise ValueError(f"should be 3 for high, 2 for medium, 1 for low or 0 for none, not {value or 'nothing'}")
    return 0 if value == "-" else int(value)


TableRow = Annotated[dict[str, Marks], BeforeValidator(_levels)]
UnitNumber = Annotated[int, PlainValidator(_unit_number, json_schema_input_type=int | str)]
Outcomes = Annotated[Texts, AfterValidator(_outcomes)]
TestedOutcomes = Annotated[Outcomes, AfterValidator(_tested)]
Strength = Annotated[int, PlainValidator(_strength, json_schema_input_type=int | str)]


class UnitSpec(Spec):
    title: Text
    """The unit's name in the syllabus."""
    co: Outcomes = ()
    """The course outcome that it serves, or a list of them."""
    topics: Texts = ()
    """The topics of the questions that belong to it. A question may give the unit's number instead."""
    marks: TableRow = {}
    """Its row of the specification table: the marks at the levels R, U and A."""


class LimitSpec(Spec):
    why: Text
    """The limit in the syllabus's terms, such as: Numericals on belts only."""
    no_numericals: Texts = ()
    """The topics, or the numbers of the units, on which only theory is set."""
    no_questions: Texts = ()
    """The ids of questions that go beyond the syllabus."""


class CourseSpec(Spec):
    """A Stepmark course: a subject's syllabus."""

    format: Format = 1
    """The version of this file format."""
    subject: Text
    """The subject's name."""
    code: Text = ""
    """The subject's code."""
    scheme: Text = ""
    """The board's scheme that it belongs to, such as K."""
    programmes: Texts = ()
    """The programmes that teach it, by code or name."""
    semesters: Counts = ()
    """The semesters in which it is taught."""
    pattern: Text | None = None
    """The pattern of its end exam, for an exam that names none."""
    duration: Text = ""
    """The time allowed for an exam of that pattern."""
    note: Text = ""
    """Where the specification table comes from."""
    units: tuple[UnitSpec, ...] = Field(max_length=limits.LIST_LENGTH)
    """The units, in order."""
    limits: tuple[LimitSpec, ...] = ()
    """What the syllabus leaves out. No such question is picked."""
    co_po: dict[str, tuple[Strength, ...]] = {}
    """The CO–PO matrix: for each course outcome, how strongly it serves PO1, PO2 and so on, from 0 to 3."""
