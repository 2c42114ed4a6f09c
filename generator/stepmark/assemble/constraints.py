"""The questions that the instructor names: listed in a section, pinned or barred."""

from __future__ import annotations

from itertools import combinations

from stepmark.assemble.candidates import must_part
from stepmark.assemble.exam import Exam
from stepmark.assemble.sections import Section
from stepmark.assemble.slots import Group
from stepmark.compile.model import Tags
from stepmark.core.errors import Faults, Place, suggest


def listed_groups(exam: Exam, faults: Faults) -> list[list[Group]]:
    """The groups that each section lists. Raises for every constraint that cannot be met whatever else is chosen."""
    if exam.course:
        exam.course.warn_of_misfiled(exam.bank.tags.values(), faults)
    named: dict[str, Place] = {}
    paper: list[list[Group]] = [[] for _ in exam.sections]
    topics = {tags.topic for tags in exam.bank.tags.values()}
    for section, groups in zip(exam.sections, paper, strict=True):
        for index, names in enumerate(section.listed):
            place = (section.at / "questions" / index).place
            for name in names:
                if name in named:
                    faults.add(place, f"`{name}` is already in the paper")
                named[name] = place
            with faults.catch(place):
                groups.append(_with_marks(section, [exam.bank.find(name) for name in names]))
        for topic in section.topics:
            if topic not in topics:
                faults.add(
                    (section.at / "topics").place, f"no question has the topic `{topic}`.{suggest(topic, topics)}"
                )
    for name, place in (*exam.pin.items(), *exam.bar.items()):
        with faults.catch(place):
            exam.bank.find(name)
    named = {**named, **exam.pin}
    for name, place in exam.bar.items():
        if name in named:
            faults.add(place, f"`{name}` is barred, but it is also pinned or listed. Take it out of one")
    faults.raise_errors()
    for name, place in named.items():
        if exam.bank.find(name).incomplete:
            faults.add(place, f"`{name}` lacks a formula, a figure or a sign. Open it and supply that, or take it out")
    faults.raise_errors()
    for name, place in named.items():
        if why := exam.limit_on(exam.bank.find(name)):
            faults.warn(place, f"`{name}` is in the paper, though it is beyond the syllabus: {why}")
    for first, second in combinations(map(exam.bank.find, named), 2):
        if must_part(first, second):
            faults.warn(named[second.id], together_text(second, first))
    return paper


def together_text(first: Tags, second: Tags) -> str:
    twins = first.family and first.family == second.family
    why = f"are near-twins (family `{first.family}`)" if twins else "are to be kept apart, as one gives the other away"
    return f"`{first.id}` and `{second.id}` {why}, and both are in the paper"


def _with_marks(section: Section, parts: list[Tags]) -> Group:
    """By the split, read either way round, that is nearest to the marks that the parts were written for."""
    splits = [split[::way] for way in (1, -1) for split in section.splits if len(split) == len(parts)]
    groups = [tuple(zip(parts, split, strict=True)) for split in splits]
    return min(
        groups,
        key=lambda group: (
            sum(marks not in (tags.marks, *tags.also_for) for tags, marks in group),
            sum(abs(marks - tags.marks) for tags, marks in group),
        ),
    )
