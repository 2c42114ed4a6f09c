"""A course, and where each question of a bank stands in it."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from stepmark.compile.model import Tags
from stepmark.core.errors import Faults, Place, counted, quoted, suggest
from stepmark.core.labels import folded
from stepmark.files.reading import read_text, shown_path
from stepmark.files.yaml_reader import Cursor, parse_yaml
from stepmark.load.course import CourseSpec
from stepmark.load.spec import validate


@dataclass(frozen=True)
class Course:
    """`name` is that of its file."""

    name: str
    spec: CourseSpec

    @cached_property
    def _names(self) -> frozenset[str]:
        return frozenset(map(folded, (self.name, self.spec.code, self.spec.subject))) - {""}

    @cached_property
    def _units_of_topics(self) -> dict[str, int]:
        units = list(enumerate(self.spec.units, 1))
        return {topic: number for number, unit in reversed(units) for topic in unit.topics}

    def goes_by(self, name: str) -> bool:
        """Whether that is its code, its subject or the name of its file."""
        return folded(name) in self._names

    def _owns_number(self, tags: Tags) -> bool:
        """Whether the question's `unit` counts in this course: it names the course or its subject, or neither."""
        names = tags.courses or (tags.subject,)
        return names == ("",) or any(map(self.goes_by, names))

    def unit_of(self, tags: Tags) -> int:
        """The number of the question's unit, from its `unit` or else its topic; 0 if it is not in the course."""
        if tags.unit and self._owns_number(tags):
            return tags.unit if tags.unit <= len(self.spec.units) else 0
        return 0 if tags.courses and not self._owns_number(tags) else self._units_of_topics.get(tags.topic, 0)

    def outcomes_of(self, tags: Tags) -> tuple[str, ...]:
        """The outcomes that the question tests: those that it names, or else all that its unit serves."""
        if not (number := self.unit_of(tags)):
            return ()
        return tags.outcomes if tags.outcomes and self._owns_number(tags) else self.spec.units[number - 1].co

    def limit_on(self, tags: Tags) -> str:
        """Why the syllabus does not allow the question; nothing if it does."""
        places = {tags.topic, str(self.unit_of(tags))}
        for limit in self.spec.limits:
            if tags.id in limit.no_questions or (tags.numerical and not places.isdisjoint(limit.no_numericals)):
                return limit.why
        return ""

    def allows(self, tags: Tags) -> bool:
        return bool(self.unit_of(tags)) and not self.limit_on(tags)

    def warn_of_misfiled(self, questions: Iterable[Tags], faults: Faults) -> None:
        """Warn of each question that is meant for this course, but that its keys keep out or tag wrongly."""
        for tags in questions:
            if (tags.unit or tags.courses) and (cause := self._misfiling(tags)):
                key = "co" if self.unit_of(tags) else "unit"
                faults.warn(Place(shown_path(tags.path or Path(tags.id)), trail=(key,)), cause)

    def _misfiling(self, tags: Tags) -> str:
        subject, units = self.spec.subject, self.spec.units
        if not self._owns_number(tags):
            if tags.courses or self.unit_of(tags) or not suggest(folded(tags.subject), [folded(subject)]):
                return ""
            name = self.spec.code or self.name
            return f'its subject is not quite `{subject}`, so it is left out. If it belongs, add `course: "{name}"`'
        if not self.unit_of(tags):
            if tags.unit:
                return f"it is in unit {tags.unit}, but {subject} has {counted(len(units), 'unit')}, so it is left out"
            return f"it has no `unit`, and its topic is in no unit of {subject}, so it is left out"
        known = dict.fromkeys((*(outcome for unit in units for outcome in unit.co), *self.spec.co_po))
        if known and (strange := [outcome for outcome in tags.outcomes if outcome not in known]):
            return f"{subject} has no outcome {quoted(strange, 'or')}. It has {quoted(known)}"
        return ""


def read_course(path: Path) -> tuple[Course, Cursor]:
    return parse_course(read_text(path), path)


def parse_course(text: str, path: Path) -> tuple[Course, Cursor]:
    """Read the text as the course that it is, or would be, at `path`."""
    data, at = parse_yaml(text, shown_path(path))
    spec, faults = validate(data, at, CourseSpec), Faults()
    _check_limits(spec, at / "limits", faults)
    if len({len(row) for row in spec.co_po.values()}) > 1:
        faults.add((at / "co_po").place, "each row of `co_po` needs a number for every programme outcome; 0 for none")
    faults.raise_errors()
    return Course(path.stem, spec), at


def _check_limits(spec: CourseSpec, at: Cursor, faults: Faults) -> None:
    for index, limit in enumerate(spec.limits):
        if not (limit.no_numericals or limit.no_questions):
            faults.add((at / index).place, "a limit needs `no_numericals` or `no_questions`")
        for name in limit.no_numericals:
            if name.isdecimal() and name not in map(str, range(1, len(spec.units) + 1)):
                cause = f"there is no unit {name}: the course has {counted(len(spec.units), 'unit')}"
                faults.add((at / index / "no_numericals").place, cause)
