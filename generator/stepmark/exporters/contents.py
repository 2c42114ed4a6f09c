"""Which questions an export holds, in what groups, and under what title."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence

from stepmark.bank.course import Course
from stepmark.compile.model import Tags
from stepmark.core.errors import Faults, Place, counted, quoted

Grouped = list[tuple[str, Tags]]
_INITIALS = re.compile(r"\b(ac|dc|ic|cnc|cad|plc)\b")


def topic_title(topic: str) -> str:
    """A topic's heading: belt-drives as Belt drives, and dc-motors as DC motors."""
    words = _INITIALS.sub(lambda found: found[0].upper(), topic.replace("-", " ").strip()) or "Other questions"
    return words[0].upper() + words[1:]


def by_topic(questions: Sequence[Tags]) -> Grouped:
    """Group questions by topic. Where there are several subjects, a heading names its own."""
    several = len({tags.subject for tags in questions}) > 1
    groups: dict[str, list[Tags]] = {}
    for tags in sorted(questions, key=lambda tags: (not tags.subject, tags.subject, not tags.topic)):
        subject = f"{tags.subject}: " if several and tags.subject else ""
        groups.setdefault(subject + topic_title(tags.topic), []).append(tags)
    return [(heading, tags) for heading, members in groups.items() for tags in members]


def unit_number(heading: str) -> str:
    """The number in a unit's heading, or nothing for a topic's."""
    found = re.match(r"Unit (\d+): ", heading)
    return found[1] if found else ""


def by_unit(questions: Sequence[Tags], course: Course) -> Grouped:
    """Group the questions that the course allows by unit, and order each unit's by its topics."""
    grouped: Grouped = []
    for number, unit in enumerate(course.spec.units, 1):
        members = [tags for tags in questions if course.unit_of(tags) == number and course.allows(tags)]
        members.sort(key=lambda tags: (*unit.topics, tags.topic).index(tags.topic))
        grouped += ((f"Unit {number}: {unit.title}", tags) for tags in members)
    return grouped


def grouped_questions(questions: Sequence[Tags], course: Course | None, faults: Faults) -> Grouped:
    if count := sum(tags.incomplete for tags in questions):
        faults.warn(Place(), f"left out {counted(count, 'question')} with a missing formula, figure or sign")
        questions = [tags for tags in questions if not tags.incomplete]
    if course is None:
        return by_topic(questions)
    course.warn_of_misfiled(questions, faults)
    # That another subject's questions are left out is no news.
    own = (tags for tags in questions if tags.subject in ("", course.spec.subject) and not (tags.unit or tags.courses))
    if outside := [tags for tags in own if not course.unit_of(tags)]:
        topics = quoted(dict.fromkeys(tags.topic or "no topic" for tags in outside))
        faults.warn(Place(), f"left out {counted(len(outside), 'question')} in no unit of the course: {topics}")
    for why, count in Counter(course.limit_on(tags) for tags in questions if course.unit_of(tags)).items():
        if why:
            faults.warn(Place(), f"left out {counted(count, 'question')} beyond the syllabus: {why}")
    return by_unit(questions, course)


def usual_title(grouped: Grouped, course: Course | None) -> str:
    if course:
        return f"{course.spec.subject} ({course.spec.code})" if course.spec.code else course.spec.subject
    subjects = {tags.subject for _, tags in grouped}
    return (subjects.pop() if len(subjects) == 1 else "") or "Question bank"
