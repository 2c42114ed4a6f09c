"""A variant as a quiz sets it: whole, or in pieces of one answer each for formats that hold no more."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction

from stepmark.document.solution import Row
from stepmark.maths.units import SUPERSCRIPTS
from stepmark.text.blocks import Blocks, Inlines, Text


@dataclass(frozen=True)
class Slip:
    """The number that one of the author's named mistakes leads to."""

    name: str
    value: Decimal
    tolerance: Decimal


@dataclass(frozen=True)
class Number:
    """A numerical key. `tolerance` is absolute and inclusive. `unit` is the unit as it prints.

    The number is asked for in units of ten to the minus `power`, which `unit` then begins with.
    """

    value: Decimal
    tolerance: Decimal
    unit: str
    slips: tuple[Slip, ...] = ()
    power: int = 0

    def scaled(self, power: int) -> Number:
        """The same key, asked for as a multiple of ten to the minus `power`."""
        slips = tuple(Slip(slip.name, slip.value.scaleb(power), slip.tolerance.scaleb(power)) for slip in self.slips)
        unit = f"×\xa010{str(-power).translate(SUPERSCRIPTS)}\xa0{self.unit}".strip()
        return Number(self.value.scaleb(power), self.tolerance.scaleb(power), unit, slips, power)


@dataclass(frozen=True)
class Words:
    options: tuple[str, ...]
    right: str


@dataclass(frozen=True)
class Typed:
    """A key of words or digits that the student types. Any of those `accepted` is right."""

    accepted: tuple[str, ...]
    match_case: bool = False


@dataclass(frozen=True)
class Columns:
    """What a matching question pairs. `partners` has, for each on the `left`, the index of its own on the `right`."""

    left: tuple[Inlines, ...]
    right: tuple[Inlines, ...]
    partners: tuple[int, ...]

    @property
    def rows(self) -> list[tuple[Inlines, Inlines]]:
        """Each pair, and then each extra item with nothing on its left."""
        extra = (((), item) for index, item in enumerate(self.right) if index not in self.partners)
        return [*((item, self.right[partner]) for item, partner in zip(self.left, self.partners, strict=True)), *extra]


@dataclass(frozen=True)
class Gap:
    """One thing to fill in. `label` is its symbol, or the name of a word answer."""

    label: Inlines
    key: Number | Words | Typed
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
    A matching question has `columns`. With `in_text`, each gap can stand in the place of a blank of the stem.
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
    columns: Columns | None = None
    in_text: bool = False

    @property
    def gaps(self) -> list[Gap]:
        return [gap for stage in self.stages for gap in stage.gaps]


@dataclass(frozen=True)
class Piece:
    """A question of one answer. `task` has the whole stem, its own marks and working, and a word answer as options."""

    task: Task
    heading: Inlines = ()
    gap: Gap | None = None

    @property
    def number(self) -> Number | None:
        return self.gap.key if self.gap and isinstance(self.gap.key, Number) else None

    @property
    def typed(self) -> Typed | None:
        return self.gap.key if self.gap and isinstance(self.gap.key, Typed) else None


def pieces(task: Task) -> list[Piece]:
    return list(_split(task)) or [Piece(task)]


def _split(task: Task) -> Iterator[Piece]:
    gaps = [(stage, gap) for stage in task.stages for gap in stage.gaps]
    for index, (stage, gap) in enumerate(gaps, 1):
        # Padded, since question banks sort by name.
        name = f"{task.name}, step {index:0{len(str(len(gaps)))}} of {len(gaps)}" if len(gaps) > 1 else task.name
        piece = replace(task, name=name, marks=gap.marks, solution=stage.working, stages=(), in_text=False)
        if isinstance(key := gap.key, Words):
            options = (Alternative((Text(word),), word == key.right, "") for word in key.options)
            piece = replace(piece, options=tuple(options))
        yield Piece(piece, stage.heading, gap)
