"""The user's questions that lack a unit or a level in a course, and giving them one."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from stepmark.bank.course import Course
from stepmark.compile.model import Tags
from stepmark.core.errors import Fault, Faults, NotFound, Place
from stepmark.core.labels import folded
from stepmark.files.reading import read_text, shown_path
from stepmark.files.yaml_patch import with_value
from stepmark.files.yaml_reader import parse_yaml
from stepmark.workspace.contents import catalogue
from stepmark.workspace.courses import Courses
from stepmark.workspace.folder import WorkingFolder
from stepmark.workspace.versions import save_text

_BLOOM = {"R": "remember", "U": "understand", "A": "apply"}
# The words that usually open an instruction at each level.
_VERBS = {
    "R": "define|state|list|enlist|name|mention|recall|label|enumerate|what (?:is|are)|(?:write|give) (?:any|the)",
    "U": "explain|describe|compare|differentiate|distinguish|discuss|classify|draw|sketch|illustrate|why|how",
    "A": "calculate|compute|find|determine|solve|evaluate|derive|prove|design|estimate|select|suggest|apply|convert"
    "|write an? (?:\\S+ )?program",
}


@dataclass(frozen=True)
class Unfiled:
    """A question with no `unit` in the course (0), or with no `level` of its own (empty).

    A `stray` one does not name the course, so it may belong to another. The guesses are for the user to accept.
    One that was `issued` has no level guessed, since papers that print its level would have to be replaced.
    """

    tags: Tags
    unit: int
    level: str
    stray: bool
    issued: bool
    unit_guess: int
    level_guess: str


class UnfiledQuestions:
    def __init__(self, folder: WorkingFolder, course: str) -> None:
        self._folder, self._course = folder, Courses(folder).find(course)

    def unfiled(self) -> list[Unfiled]:
        """The course's questions that lack something, and then those that are in none of the user's courses."""
        bank, course, courses = catalogue(self._folder.root), self._course, Courses(self._folder)
        others = [courses.find(choice.name) for choice in courses.choices() if choice.name != course.name]
        has_table = any(unit.marks for unit in course.spec.units)
        issued = {name for built in self._folder.builds().values() if not built.demo for name in built.sources}
        found = []
        for tags in (bank.questions[name] for name in sorted(bank.own, key=_in_number_order)):
            unit = course.unit_of(tags)
            stray = not unit and not any(map(course.goes_by, tags.courses or (tags.subject,)))
            if not tags.path or (stray and (tags.courses or any(other.unit_of(tags) for other in others))):
                continue
            level = _written_level(tags, tags.path)
            if not unit or (has_table and not level):
                guesses = _unit_guess(course, tags), "" if tags.id in issued else _level_guess(tags)
                found.append(Unfiled(tags, unit, level, stray, tags.id in issued, *guesses))
        return sorted(found, key=lambda question: (question.stray, question.unit > 0))

    def file(self, units: Mapping[str, int], levels: Mapping[str, str]) -> tuple[int, tuple[Fault, ...]]:
        """Give the questions, by id, these units and levels. Returns how many changed, and why any could not."""
        course, faults, changed = self._course, Faults(), 0
        if any(not 1 <= unit <= len(course.spec.units) for unit in units.values()) or {*levels.values()} - {*_BLOOM}:
            raise NotFound(course.name)
        with self._folder.writing:
            # A question that was filed elsewhere meanwhile keeps what it was given there.
            for question in self.unfiled():
                name, path = question.tags.id, question.tags.path
                keys: dict[str, Any] = {}
                if name in units and not question.unit:
                    keys = {"course": course.name} if not question.tags.courses else {}
                    keys["unit"] = str(units[name])
                if name in levels and not question.level and (question.unit or keys or not question.stray):
                    keys["bloom"] = _BLOOM[levels[name]]
                if keys and path:
                    with faults.catch(Place(shown_path(path))):
                        _set(path, keys)
                        changed += 1
        return changed, faults.found


def _set(path: Path, keys: Mapping[str, Any]) -> None:
    text = read_text(path)
    for key, value in keys.items():
        text = with_value(text, (key,), value, shown_path(path))
    save_text(path, text)


def _in_number_order(name: str) -> str:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(9), name)


def _written_level(tags: Tags, path: Path) -> str:
    """The level that the file gives. The tags have one in any case."""
    if tags.bloom not in ("understand", "apply") or parse_yaml(read_text(path), shown_path(path))[0].get("bloom"):
        return next((level for level, bloom in _BLOOM.items() if bloom == tags.bloom), "A")
    return ""


def _unit_guess(course: Course, tags: Tags) -> int:
    """The unit that the question names, or the only one that serves its outcomes or is titled like its topic."""
    units = dict(enumerate(course.spec.units, 1))
    by_outcome = [number for number, unit in units.items() if tags.outcomes and {*tags.outcomes} <= {*unit.co}]
    by_topic = [number for number, unit in units.items() if tags.topic and folded(tags.topic) in folded(unit.title)]
    named = [tags.unit] if tags.unit in units else []
    return next((found[0] for found in (named, by_outcome, by_topic) if len(found) == 1), 0)


def _level_guess(tags: Tags) -> str:
    """The highest level of the verbs that open the question's sentences; nothing if none is known."""
    if tags.numerical:
        return "A"
    for level in reversed(_VERBS):
        if re.search(rf"(?im)(?:^|[.?,;:)] | and )\W*(?:{_VERBS[level]})\b", tags.text):
            return level
    return ""
