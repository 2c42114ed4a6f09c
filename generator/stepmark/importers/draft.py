"""A question as its source has it. Every format's reader gives these, and knows nothing of question files."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal

from stepmark.core.errors import Fault, Place
from stepmark.importers.rich import Rich

# `moodle` is HTML whose line ends count; `cell` is plain text in which $$ is not maths.
Markup = Literal["html", "moodle", "markdown", "plain", "cell", "stepmark"]
# An `ordering` has its responses in the right order. A `description` takes no answer, and never leaves its reader.
Kind = Literal[
    "choice", "true/false", "short", "numerical", "essay", "calculated", "calculated choice", "blanks", "matching",
    "ordering", "description",
]  # fmt: skip
GapKind = Literal["words", "number", "choice", "several"]
FULL = Decimal(100)


@dataclass(frozen=True)
class Source:
    """A piece of text, with the files that came with it in base 64.

    If it is `rich`, its formatting has been read already, and `text` has only its words.
    """

    text: str = ""
    markup: Markup = "plain"
    files: Mapping[str, str] = field(default_factory=dict)
    rich: Rich | None = None


@dataclass(frozen=True)
class Tolerance:
    """How far an answer may be off. A `relative` one is a fraction of the answer."""

    amount: Decimal = Decimal(0)
    relative: bool = False


@dataclass(frozen=True)
class Response:
    """An option, or an answer that a student may give. `credit` is in per cent; `decimals` are those to show."""

    content: Source
    credit: Decimal
    feedback: Source = field(default_factory=Source)
    tolerance: Tolerance | None = None
    decimals: int | None = None


@dataclass(frozen=True)
class Gap:
    """A place in the text for words, a number, one of its options or `several`. It has its `weight` of the marks."""

    kind: GapKind
    responses: tuple[Response, ...]
    weight: Decimal = Decimal(1)
    match_case: bool = False
    shuffle: bool = False


@dataclass(frozen=True)
class Pair:
    """An item of a matching question, and its partner. With nothing on the `left`, the partner goes with no item."""

    left: Source
    right: Source


@dataclass(frozen=True)
class Dataset:
    """A variable of a calculated question: how its values were to be sampled, and those that were stored."""

    name: str
    lowest: Decimal
    highest: Decimal
    decimals: int
    uniform: bool
    values: tuple[Decimal, ...]


@dataclass(frozen=True)
class Chapter:
    """A unit of the syllabus as the source names it: by its number, its title or both."""

    number: int = 0
    title: str = ""

    def __bool__(self) -> bool:
        return bool(self.number or self.title)

    def __str__(self) -> str:
        return ": ".join(filter(None, (f"Unit {self.number}" if self.number else "", self.title)))


@dataclass(frozen=True)
class Draft:
    """A question as read. `remarks` say what was left out or changed. `extras` have no key, and become comments.

    `unit` is that of a numerical answer. Without `answer_known`, the source does not say which option is right.
    A `passage` is printed above the text, and may serve other questions too.
    """

    place: Place
    kind: Kind
    text: Source
    responses: tuple[Response, ...] = ()
    name: str = ""
    id: str = ""
    subject: str = ""
    topic: str = ""
    bloom: str = ""
    family: str = ""
    chapter: Chapter = field(default_factory=Chapter)
    outcomes: tuple[str, ...] = ()
    marks: Decimal | None = None
    model_answer: Source = field(default_factory=Source)
    solution: Source = field(default_factory=Source)
    note: Source = field(default_factory=Source)
    figure: str = ""
    several: bool = False
    shuffle: bool = True
    answer_known: bool = True
    unit: str = ""
    datasets: tuple[Dataset, ...] = ()
    gaps: tuple[Gap, ...] = ()
    pairs: tuple[Pair, ...] = ()
    passage: Source = field(default_factory=Source)
    extras: tuple[str, ...] = ()
    remarks: tuple[str, ...] = ()
    fingerprint: str = ""


# A fault stands for a question that is not taken; as a warning, it is a remark on the whole file.
Reading = list[Draft | Fault]


def counted_in(format: str) -> str:
    """What the number of a place counts in a file of this format."""
    return {"word": "paragraph", "sheet": "row"}.get(format, "line")


def place_of(file: str, line: int, words: str) -> Place:
    """A question's place, with the name or first words by which its author knows it."""
    words = "".join(filter(str.isprintable, " ".join(words[:400].split())))
    return Place(file, line, f"“{words if len(words) <= 50 else words[:49].rstrip() + '…'}”" if words else "")
