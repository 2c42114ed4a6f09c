"""A variant as a quiz sets it."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from stepmark.document.solution import Row
from stepmark.text.blocks import Blocks, Inlines


@dataclass(frozen=True)
class Slip:
    """The number that one of the author's named mistakes leads to."""

    name: str
    value: Decimal
    tolerance: Decimal


@dataclass(frozen=True)
class Number:
    """A numerical key. `tolerance` is absolute and inclusive. `unit` is the unit as it prints."""

    value: Decimal
    tolerance: Decimal
    unit: str
    slips: tuple[Slip, ...] = ()


@dataclass(frozen=True)
class Words:
    options: tuple[str, ...]
    right: str


@dataclass(frozen=True)
class Gap:
    """One thing to fill in. `label` is its symbol, or the name of a word answer."""

    label: Inlines
    key: Number | Words
    marks: Fraction


@dataclass(frozen=True)
class Stage:
    """The gaps under one heading, and the rows of the solution that lead to them."""

    heading: Inlines
    gaps: tuple[Gap, ...]
    working: tuple[Row, ...]

    @property
    def marks(self) -> Fraction:
        return sum((gap.marks for gap in self.gaps), Fraction(0))


@dataclass(frozen=True)
class Alternative:
    """An option. A `fixed` one must keep its place, as "all of the above" must."""

    inlines: Inlines
    right: bool
    mistake: str
    fixed: bool = False


@dataclass(frozen=True)
class Task:
    """A quiz question. A problem has `stages` and a multiple-choice question `options`. With neither it is an essay.

    `solution` is empty in an export without answers. A `sketch` is part of the answer, and needs an upload.
    With `shuffle`, every option may move. With `lettered`, an option names others by their letters.
    """

    name: str
    marks: Fraction
    stem: Blocks
    solution: tuple[Row, ...]
    stages: tuple[Stage, ...] = ()
    options: tuple[Alternative, ...] = ()
    shuffle: bool = False
    sketch: bool = False
    lettered: bool = False

    @property
    def gaps(self) -> list[Gap]:
        return [gap for stage in self.stages for gap in stage.gaps]
