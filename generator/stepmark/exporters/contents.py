"""Which questions an export holds, in what groups, and under what title."""

from __future__ import annotations

import re
from collections.abc import Sequence

from stepmark.compile.model import Tags
from stepmark.core.errors import Faults, Place, counted, quoted
from stepmark.load.exam import CourseSpec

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


def by_unit(questions: Sequence[Tags], course: CourseSpec) -> Grouped:
    """Group questions by unit, leaving out topics that the course lacks. A topic of two stands under the first."""
    headings: dict[str, str] = {}
    for number, unit in enumerate(course.units, 1):
        for topic in unit.topics:
            headings.setdefault(topic, f"Unit {number}: {unit.title}")
    return [(heading, tags) for topic, heading in headings.items() for tags in questions if tags.topic == topic]


def grouped_questions(questions: Sequence[Tags], course: CourseSpec | None, faults: Faults) -> Grouped:
    if course is None:
        return by_topic(questions)
    grouped = by_unit(questions, course)
    taught = {tags.topic for _, tags in grouped}
    # That another subject's questions are left out is no news.
    if outside := [tags for tags in questions if tags.topic not in taught and tags.subject in ("", course.subject)]:
        topics = quoted(dict.fromkeys(tags.topic or "no topic" for tags in outside))
        faults.warn(Place(), f"left out {counted(len(outside), 'question')} in no unit of the course: {topics}")
    return grouped


def usual_title(grouped: Grouped, course: CourseSpec | None) -> str:
    if course:
        return f"{course.subject} ({course.code})" if course.code else course.subject
    subjects = {tags.subject for _, tags in grouped}
    return (subjects.pop() if len(subjects) == 1 else "") or "Question bank"
