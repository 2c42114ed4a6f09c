"""Which questions an export holds, in what groups, and under what title."""

from __future__ import annotations

from collections.abc import Sequence

from stepmark.compile.model import Tags
from stepmark.core.errors import Faults, Place, counted, quoted
from stepmark.exporters.groups import Grouped, by_topic, by_unit
from stepmark.load.exam import CourseSpec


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
