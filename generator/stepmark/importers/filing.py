"""Placing imported questions in a course's units, and making the lecturer's corrections to them."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from difflib import SequenceMatcher
from functools import lru_cache

from stepmark.bank.course import Course
from stepmark.importers.draft import Chapter, Draft
from stepmark.importers.fingerprints import identity
from stepmark.importers.values import topic_of

_SMALL_WORDS = frozenset(("and", "of", "the", "to", "in", "its", "their", "for", "a", "an", "introduction", "basics"))
_ALIKE = 0.85


@dataclass(frozen=True)
class Group:
    """What a source says of where its questions belong: their unit, or else their topic or their outcome."""

    chapter: Chapter = field(default_factory=Chapter)
    topic: str = ""
    outcomes: tuple[str, ...] = ()

    @classmethod
    def of(cls, draft: Draft) -> Group:
        if draft.chapter:
            return cls(draft.chapter)
        return cls(topic=draft.topic) if draft.topic else cls(outcomes=draft.outcomes)

    def __str__(self) -> str:
        return str(self.chapter) or self.topic.replace("-", " ").capitalize() or ", ".join(self.outcomes)


@dataclass(frozen=True)
class Match:
    """The unit of the course that a group goes in, or 0. `doubt` says why that should be looked at."""

    unit: int = 0
    doubt: str = ""


@dataclass(frozen=True)
class Change:
    """What the lecturer has set for one question. A `unit` of 0 is none, as is an empty `bloom`."""

    marks: Decimal | None = None
    unit: int | None = None
    bloom: str | None = None
    left_out: bool = False


@dataclass(frozen=True)
class Filing:
    """Where an import's questions go.

    `units` has the unit for each group that the lecturer has placed, by its name, and `unit` that of questions which
    nothing else places. `changes` are by a question's identity.
    """

    course: Course | None = None
    unit: int = 0
    units: Mapping[str, int] = field(default_factory=dict)
    changes: Mapping[str, Change] = field(default_factory=dict)

    def match(self, group: Group) -> Match:
        if str(group) in self.units:
            return Match(self.units[str(group)])
        found = _matched(group, self.course) if self.course else Match(group.chapter.number)
        return Match(self.unit) if self.unit and not group.chapter.number and (found.doubt or not found.unit) else found

    def change(self, fingerprint: str) -> Change:
        return self.changes.get(identity(fingerprint), Change())

    def filed(self, draft: Draft) -> Draft:
        """The draft with the course's number for its unit, and with the lecturer's changes."""
        change, chapter = self.change(draft.fingerprint), draft.chapter
        match = self.match(Group.of(draft)) if change.unit is None else Match(change.unit)
        remarks = [match.doubt] if match.doubt else []
        if self.course and not match.unit and not match.doubt:
            remarks.append("it is in no unit yet, so no paper will pick it")
        outcomes, extras = draft.outcomes, list(draft.extras)
        if strange := self.strange_outcomes(outcomes):
            outcomes = tuple(outcome for outcome in outcomes if outcome not in strange)
            extras.append(f"CO: {', '.join(strange)}")
            remarks.append(f"the course has no {', '.join(strange)}, so that became a comment")
        if chapter and (chapter.title or chapter.number != match.unit):
            extras.append(f"In the source: {chapter}")
        return replace(
            draft,
            chapter=Chapter(match.unit),
            topic=draft.topic or (topic_of(chapter.title) if not match.unit else ""),
            outcomes=outcomes,
            marks=change.marks or draft.marks,
            bloom=draft.bloom if change.bloom is None else change.bloom,
            extras=tuple(extras),
            remarks=(*draft.remarks, *remarks),
        )

    def strange_outcomes(self, outcomes: tuple[str, ...]) -> list[str]:
        spec = self.course.spec if self.course else None
        known = {*(outcome for unit in spec.units for outcome in unit.co), *spec.co_po} if spec else set()
        return [outcome for outcome in outcomes if known and outcome not in known]


def _matched(group: Group, course: Course) -> Match:
    units, number = course.spec.units, group.chapter.number
    by_title = _unit_titled(group.chapter.title or group.topic, tuple(unit.title for unit in units))
    if number and by_title not in (0, number):
        return Match(
            by_title, f"the file's unit {number} has the title of the course's unit {by_title}, and goes there"
        )
    if number > len(units):
        return Match(0, f"the course has no unit {number}, so it is in no unit yet")
    topic = group.topic or topic_of(group.chapter.title)
    by_topic = next((own for own, unit in enumerate(units, 1) if topic in unit.topics), 0)
    if found := number or by_topic or by_title:
        return Match(found)
    serving = [own for own, unit in enumerate(units, 1) if group.outcomes and set(group.outcomes) <= set(unit.co)]
    if len(serving) == 1:
        return Match(serving[0], f"the file gives no unit. Unit {serving[0]} is the one that serves {group}")
    return Match()


@lru_cache(maxsize=1024)
def _unit_titled(title: str, titles: tuple[str, ...]) -> int:
    """The one unit whose title is nearly this, or has all its words; else 0."""
    wanted = _stems(title)
    alike = [
        number
        for number, own in enumerate(titles, 1)
        if wanted and SequenceMatcher(None, " ".join(wanted), " ".join(_stems(own))).ratio() >= _ALIKE
    ]
    exact = [number for number in alike if _stems(titles[number - 1]) == wanted]
    within = [number for number, own in enumerate(titles, 1) if wanted and set(wanted) <= set(_stems(own))]
    found = exact or alike or within
    return found[0] if len(found) == 1 else 0


def _stems(title: str) -> list[str]:
    words = re.findall(r"[^\W_]+", title.casefold().replace(".", ""))
    return [word.removesuffix("s") for word in words if word not in _SMALL_WORDS]
