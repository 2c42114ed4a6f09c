"""An institute's rules for the attainment of course outcomes, and for a term's results."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise
from pathlib import Path
from typing import Annotated, Any, Literal, TypeVar

from pydantic import AfterValidator, BeforeValidator, PlainValidator

from stepmark.core.errors import BadInput, Faults, Place, quoted
from stepmark.core.labels import folded
from stepmark.files.yaml_reader import Cursor
from stepmark.load.spec import Format, Spec, Text, Texts, lower_case, read_spec
from stepmark.maths.numbers import parse_number

SETTINGS = "attainment.yaml"
Basis = Literal["counted", "attempted"]
# The heads of passing. Theory is the first two together.
MEAN, END_EXAM, THEORY = "FA-TH", "SA-TH", "Theory"
BOARD_HEADS = (END_EXAM, "FA-PR", "SA-PR", "SLA")
HEADS = (MEAN, END_EXAM, THEORY, *BOARD_HEADS[1:])
T = TypeVar("T")


def number_between(low: int, high: int, what: str) -> PlainValidator:
    """A field that holds a number in this range."""

    def read(typed: Any) -> Decimal:
        with suppress(BadInput):
            number = parse_number(str(typed).strip().removesuffix("%"))
            # 0.7 for 70 % is a likely slip, and no likely percentage.
            if low <= number <= high and not (high == 100 and 0 < number < 1):
                return Decimal(f"{number.normalize():f}")
        raise ValueError(f"should be {what} from {low} to {high}, not {typed or 'nothing'}")

    return PlainValidator(read, json_schema_input_type=float | str)


def keyed_by(heads: Sequence[str]) -> AfterValidator:
    """A field whose keys are among these heads, however they are spelt."""
    known = {folded(head): head for head in heads}

    def read(values: dict[str, T]) -> dict[str, T]:
        if unknown := [name for name in values if folded(name) not in known]:
            raise ValueError(f"has {quoted(unknown)}, but the heads are {quoted(heads)}")
        return {known[folded(name)]: value for name, value in values.items()}

    return AfterValidator(read)


Percent = Annotated[Decimal, number_between(0, 100, "a percentage")]
_Word = BeforeValidator(lambda word: word.lower().replace(" ", "-") if isinstance(word, str) else word)


class AttainmentSpec(Spec):
    """How Stepmark works out attainment. The keys after `basis` bear only on the report of a term."""

    format: Format = 1
    """The version of this file format."""
    target: Text = "60"
    """The percentage of an outcome's marks that a student must reach."""
    targets: dict[str, Text] = {}  # noqa: RUF012 - pydantic copies it
    """Outcomes that have targets of their own."""
    levels: Texts = ("60", "70", "80")
    """The percentages of students that give level 1, 2 and 3."""
    basis: Annotated[Basis, BeforeValidator(lower_case)] = "counted"
    """Which answers an outcome's marks are taken from."""
    rounding: Annotated[Literal["up", "nearest", "none"], _Word] = "up"
    """What becomes of a fraction in the mean of the tests."""
    absent_in_mean: Annotated[Literal["zero", "left-out"], _Word] = "zero"
    """How a test that was missed enters the mean."""
    not_listed: Annotated[Literal["no-mean", "absent"], _Word] = "no-mean"
    """What becomes of a student who is not on the list of one of the tests."""
    pass_percent: Percent = Decimal(40)
    """The percentage of a head's marks that passes."""
    pass_percents: Annotated[dict[str, Percent], keyed_by(HEADS)] = {}  # noqa: RUF012
    """Heads that have pass percentages of their own."""
    high_percent: Percent = Decimal(60)
    """The result analysis counts the students at or above this percentage."""
    absent_in_attainment: Annotated[Literal["left-out", "zero"], _Word] = "left-out"
    """How a test or end exam that was missed enters attainment."""
    over_tests: Annotated[Literal["marks", "levels"], _Word] = "marks"
    """Whether a student's marks are added over the tests, or the tests' levels are averaged."""
    end_exam_target: Percent | None = None
    """The percentage of the end exam's marks that a student must reach, if it is not `target`."""
    end_exam_weight: Percent = Decimal(70)
    """The end exam's share in an outcome's attainment. The tests have the rest."""
    survey_weight: Percent = Decimal(20)
    """The share of a survey, for an outcome that has a figure from one."""
    po_divisor: Annotated[Literal["mappings", "three"], _Word] = "mappings"
    """Whether a programme outcome is divided by the sum of its mappings, or by 3 for each."""


@dataclass(frozen=True)
class Settings:
    """The rules of attainment, in percent. `targets` has every outcome's, which is `target` or its own."""

    targets: Mapping[str, Decimal]
    levels: tuple[Decimal, ...]
    basis: Basis
    target: Decimal


def read_settings(
    folder: Path,
    outcomes: Sequence[str],
    target: object = None,
    levels: Sequence[object] | None = None,
    basis: str | None = None,
) -> Settings:
    """Read the file in `folder`, or else beside it. Each argument that is given replaces the file's setting."""
    path = settings_file(folder)
    spec, at = read_spec(path, AttainmentSpec) if path else (AttainmentSpec(), None)
    return settings_of(spec, dict.fromkeys(spec.keys, at) if at else {}, outcomes, target, levels, basis)


def settings_file(folder: Path) -> Path | None:
    return next((place / SETTINGS for place in (folder, folder.resolve().parent) if (place / SETTINGS).exists()), None)


def settings_of(
    spec: AttainmentSpec,
    at: Mapping[str, Cursor],
    outcomes: Sequence[str],
    target: object = None,
    levels: Sequence[object] | None = None,
    basis: str | None = None,
) -> Settings:
    """Check the rules against the outcomes. `at` has the file that each key was read from."""
    faults, usual, targets, cuts = Faults(), Decimal(0), {}, tuple[Decimal, ...]()
    with faults.catch(_place(at, "target", target)):
        usual = _percent(spec.target if target is None else target)
        targets = dict.fromkeys(outcomes, usual)
    named = {outcome_key(outcome): outcome for outcome in outcomes}
    for name, own in spec.targets.items() if target is None else ():
        with faults.catch(_place(at, "targets", None)):
            # One file serves a course's tests, and a test may leave outcomes out.
            if outcome_key(name) in named:
                targets[named[outcome_key(name)]] = _percent(own)
            elif outcomes and not any(_stem(name) == _stem(outcome) for outcome in outcomes):
                raise BadInput(f"`{name}` is not an outcome. This exam has {quoted(outcomes)}")
    with faults.catch(_place(at, "levels", levels)):
        typed = spec.levels if levels is None else levels
        cuts = tuple(_percent(part) for level in typed for part in str(level).split(","))
        if not 1 <= len(cuts) <= 5 or any(low >= high for low, high in pairwise(cuts)):
            raise BadInput("give up to five percentages of students, from the lowest up, such as 60, 70, 80")
    if basis not in (None, "counted", "attempted"):
        faults.add(Place(context="basis"), f"this is `counted` or `attempted`, not `{basis}`")
    faults.raise_errors()
    return Settings(targets, cuts, "attempted" if (basis or spec.basis) == "attempted" else "counted", usual)


def _place(at: Mapping[str, Cursor], key: str, given: object) -> Place:
    return (at[key] / key).about(key).place if key in at and given is None else Place(context=key)


def outcome_key(name: str) -> str:
    """An outcome's name as it is compared: co 3 is CO3."""
    return "".join(name.casefold().split())


def _stem(name: str) -> str:
    return outcome_key(name).rstrip("0123456789")


def _percent(typed: object) -> Decimal:
    number = parse_number(str(typed).strip().removesuffix("%"))
    if not 1 < number <= 100:
        raise BadInput(f"give a percentage above 1 and up to 100, such as 60; not {typed}")
    return Decimal(f"{number.normalize():f}")
