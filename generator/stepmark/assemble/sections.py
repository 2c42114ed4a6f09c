"""The sections of a paper, and the numbers that their questions print under."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from stepmark.core import limits
from stepmark.core.errors import Faults, counted
from stepmark.core.labels import marks_text
from stepmark.files.yaml_reader import Cursor
from stepmark.load.exam import SectionSpec

Split = tuple[Fraction, ...]
_MOST_PARTS = 8


@dataclass(frozen=True)
class Section:
    """A student answers `attempt` of its groups. A group is worth `marks`, in one question or in parts.

    `numbers` has the main question's number for each group, and `splits` the ways to make up its marks.
    The `listed` groups come first; the rest are picked from `topics`, `units` and `kinds`.
    """

    at: Cursor
    attempt: int
    marks: Fraction
    numbers: tuple[str, ...]
    splits: tuple[Split, ...]
    listed: tuple[tuple[str, ...], ...] = ()
    topics: tuple[str, ...] = ()
    units: tuple[int, ...] = ()
    kinds: tuple[str, ...] = ()
    title: str = ""
    either: bool = False
    numbered: bool = False
    instruction: str = ""

    @property
    def offered(self) -> int:
        return len(self.numbers)

    @property
    def total(self) -> Fraction:
        return self.attempt * self.marks

    @property
    def questions(self) -> tuple[str, ...]:
        return tuple(name for group in self.listed for name in group)


def read_sections(specs: Sequence[SectionSpec], at: Cursor, faults: Faults) -> tuple[Section, ...]:
    sections: list[Section] = []
    for index, spec in enumerate(specs):
        here = (at / index).about(f"section {index + 1}")
        following = _whole(sections[-1].numbers[-1]) + 1 if sections else 1
        section = _section(spec, here, following, faults)
        if twice := [number for other in sections for number in other.numbers if number in section.numbers]:
            faults.add(here.place, f"there is already a question {twice[0]}. Change `number`")
        sections.append(section)
    if sum(section.offered for section in sections) > limits.PAPER_QUESTIONS:
        faults.add(at.place, f"a paper may offer at most {limits.PAPER_QUESTIONS} questions")
    return tuple(sections)


def _whole(number: str) -> int:
    return int(re.sub(r"\D", "", number))


def _section(spec: SectionSpec, at: Cursor, following: int, faults: Faults) -> Section:
    either, numbered = bool(spec.either), spec.numbered or bool(spec.either)
    if either:
        attempt = spec.attempt or 1
        offered = spec.offered or max(len(spec.questions), attempt + 1)
    else:
        offered = spec.offered or len(spec.questions) or spec.attempt or 1
        attempt = spec.attempt or offered
    if attempt > offered:
        faults.add(at.place, f"a student cannot attempt {attempt} questions when only {offered} are offered")
    if len(spec.questions) > offered:
        faults.add(at.place, f"{len(spec.questions)} questions are listed, but `offered` is {offered}")
    if not spec.marks:
        faults.add(at.place, "`marks` cannot be 0")
    splits = tuple(dict.fromkeys(spec.either)) or ((spec.marks,),)
    for split in spec.either:
        if sum(split) != spec.marks or not all(split) or len(split) > _MOST_PARTS:
            cause = f"{'+'.join(map(marks_text, split))} is not a way to split {marks_text(spec.marks)} marks"
            faults.add(
                (at / "either").place, f"{cause}. Up to {_MOST_PARTS} parts, none of them 0, must add up to that"
            )
    listed = tuple(tuple(name.strip() for name in entry.split("+")) for entry in spec.questions)
    for index, group in enumerate(listed):
        if all(len(split) != len(group) for split in splits):
            cause = f"`{spec.questions[index]}` has {counted(len(group), 'part')}"
            faults.add((at / "questions" / index).place, f"{cause}, and no split under `either` has that many")
    number = spec.number.upper() or str(following)
    if not re.fullmatch("[1-9][0-9]{0,2}" if numbered else "[1-9][0-9]{0,2}[A-Z]?", number):
        example = "5" if numbered else "5 or 1A"
        faults.add((at / "number").place, f"`number` should be like {example}, not {number}")
        number = str(following)
    places = range(min(offered, limits.PAPER_QUESTIONS + 1))
    return Section(
        at=at,
        attempt=attempt,
        marks=spec.marks,
        numbers=tuple(str(int(number) + place) if numbered else number for place in places),
        splits=splits,
        listed=listed,
        topics=spec.topics,
        units=spec.units,
        kinds=spec.kinds,
        title=spec.title,
        either=either,
        numbered=numbered,
        instruction=spec.instruction,
    )
