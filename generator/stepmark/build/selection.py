"""Choosing a paper's questions in the light of earlier manifests: the one in its own folder, and those to avoid."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

from stepmark.assemble.arrange import Seat
from stepmark.assemble.choose import choose_questions, compiled_slots
from stepmark.assemble.constraints import listed_groups
from stepmark.assemble.exam import Exam
from stepmark.assemble.sections import Section
from stepmark.assemble.slots import Slot, positions_of
from stepmark.core.codes import Code
from stepmark.core.errors import Fault, Faults, coded, quoted
from stepmark.records.folder import MANIFEST
from stepmark.records.manifest import Manifest, SlotRecord, read_manifest
from stepmark.records.recording import rules_of

# The slots of each group of each section.
Outline = list[list[list[SlotRecord]]]
# Rules that say how the chosen questions are shared out. A change to any other calls for a new choice.
SHARING_RULES = ("alternatives", "shuffle")


def avoided_questions(exam: Exam, output: Path | None = None, lenient: Faults | None = None) -> frozenset[str]:
    return questions_of(avoided_builds(exam, output, lenient).values())


def questions_of(builds: Iterable[Manifest]) -> frozenset[str]:
    return frozenset(asked.id for build in builds for student in build.students for asked in student.questions)


def warn_of_shared_seed(exam: Exam, seed: str, avoided: Mapping[Path, Manifest], faults: Faults) -> None:
    for named, build in avoided.items():
        if build.seed == seed:
            cause = f"`{named}` was built with the same seed, so each student gets the same paper code as there"
            faults.warn(
                exam.avoid[named], f"{cause}, and the same numbers in any question that repeats. Use another seed"
            )


def avoided_builds(exam: Exam, output: Path | None = None, lenient: Faults | None = None) -> dict[Path, Manifest]:
    """The manifests of the builds that the exam avoids. Its own folder may be named, and is passed over.

    Once papers are issued, a folder that the exam file names may be gone. That is then only a warning, in `lenient`.
    """
    faults, builds = Faults(), {}
    for named, place in exam.avoid.items():
        path = named / MANIFEST if named.is_dir() else named
        if output and named.resolve() in (output.resolve(), (output / MANIFEST).resolve()):
            continue
        if not path.is_file():
            note = lenient.warn if lenient and place.file else faults.add
            note(place, f"there is no manifest at `{named}`. Name an earlier build's folder or its {MANIFEST}")
            continue
        with faults.catch(place):
            builds[named] = read_manifest(path)
    faults.raise_errors()
    return builds


def without_lost_bars(exam: Exam) -> Exam:
    """The exam without its file's bars on questions that are gone, which is allowed once papers are issued."""
    return replace(
        exam, bar={name: place for name, place in exam.bar.items() if name in exam.bank.tags or not place.file}
    )


def changed_rules(exam: Exam, issued: Manifest) -> list[str]:
    same_sections = len(exam.sections) == len(issued.exam.sections)
    return [
        name
        for name, rule in rules_of(exam).items()
        if issued.exam.rules.get(name, rule) != rule and (same_sections or not isinstance(rule, list))
    ]


def choice_conflicts(exam: Exam, issued: Manifest, avoided: Collection[str]) -> list[Fault]:
    """Why the questions that were issued are not a way to set this exam. Nothing, if they are."""
    outline = _outline(issued)
    conflicts = list(_section_conflicts(exam, issued, outline))
    if rules := changed_rules(exam, issued):
        conflicts.append(coded(exam.place, Code.RULES_CHANGED, keys=rules))
    numbers = {name: slot.number for slot in issued.slots for name in slot.ids}
    for name, number in numbers.items():
        if name not in exam.bank.tags:
            conflicts.append(coded(exam.place, Code.QUESTION_GONE, name=name, number=number))
        elif name in exam.bar:
            conflicts.append(coded(exam.bar[name], Code.QUESTION_BARRED, name=name, number=number))
    named = {*exam.pin, *(name for section in exam.sections for name in section.questions), *issued.exam.repeats}
    if repeats := [name for name in numbers if name in avoided and name not in named]:
        conflicts.append(Fault(exam.place, f"the issued papers share {quoted(repeats)} with an exam to avoid"))
    everybody = {slot.ids[0] for slot in issued.slots if len(slot.ids) == 1}
    conflicts += (
        Fault(place, f"`{name}` is pinned, but it is not on every issued paper")
        for name, place in exam.pin.items()
        if name not in everybody
    )
    if conflicts or not exam.bar.keys() <= exam.bank.tags.keys():
        # A slip of the pen is the likelier cause. Without a conflict, the rest of the bank does not matter.
        listed_groups(exam, Faults())
    return conflicts


def _outline(issued: Manifest) -> Outline:
    slots = {slot.number: slot for slot in issued.slots}
    return [
        [[slots[number] for number in group if number in slots] for group in section.groups]
        for section in issued.exam.sections
    ]


def _section_conflicts(exam: Exam, issued: Manifest, outline: Outline) -> Iterator[Fault]:
    if len(exam.sections) != len(outline):
        yield Fault(exam.place, f"the issued papers have {len(outline)} sections, and the exam {len(exam.sections)}")
        return
    for index, (section, record, groups) in enumerate(zip(exam.sections, issued.exam.sections, outline, strict=True)):
        ids = [tuple(name for slot in group for name in slot.ids) for group in groups]
        same_heading = (section.attempt, section.title) == (record.attempt, record.title)
        if not (_same_shape(section, index, groups) and same_heading):
            yield Fault(section.at.place, "its number, title, marks or count of questions is not as it was issued")
        elif section.instruction != record.instruction:
            yield Fault(section.at.place, "its instruction is not as it was issued")
        elif list(section.listed) != ids if len(section.listed) == len(ids) else not set(section.listed) <= set(ids):
            yield coded(
                (section.at / "questions").place, Code.QUESTIONS_CHANGED, questions=quoted(map(" + ".join, ids))
            )


def _same_shape(section: Section, index: int, groups: list[list[SlotRecord]]) -> bool:
    splits = [sorted(split) for split in section.splits]
    return len(groups) == section.offered and all(
        sorted(Fraction(slot.marks) for slot in group) in splits
        and [slot.number for slot in group] == [at.number for at in positions_of(section, index, place, len(group))]
        for place, group in enumerate(groups)
    )


def issued_slots(exam: Exam, issued: Manifest, faults: Faults) -> tuple[Slot, ...]:
    """The questions as they were issued, as the bank now has them. There must be no conflicts."""
    choices = [
        (at, slot.ids, Fraction(slot.marks))
        for index, (section, groups) in enumerate(zip(exam.sections, _outline(issued), strict=True))
        for place, group in enumerate(groups)
        for at, slot in zip(positions_of(section, index, place, len(group)), group, strict=True)
    ]
    return compiled_slots(exam, choices, faults)


def forced_slots(exam: Exam, issued: Manifest, avoided: Collection[str], faults: Faults) -> tuple[Slot, ...]:
    """Choose again, keeping as many questions as possible in their places, unless the exam's rules have changed."""
    seats: dict[str, Seat] = {}
    for index, groups in enumerate(_outline(issued) if set(changed_rules(exam, issued)) <= set(SHARING_RULES) else ()):
        for place, group in enumerate(groups):
            for slot in group:
                left = [name for name in slot.ids if name in exam.bank.tags and name not in exam.bar]
                seats |= dict.fromkeys(left[:1], (index, place))
    return choose_questions(exam, issued.seed, faults, avoided=avoided, issued=seats)
