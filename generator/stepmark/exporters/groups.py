"""The order of an export, and the heading under which each question stands."""

from __future__ import annotations

import re
from collections.abc import Sequence

from stepmark.compile.model import Tags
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
