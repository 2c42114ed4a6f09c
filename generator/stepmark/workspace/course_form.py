"""The form that makes a course, or corrects one as the user's own copy."""

from __future__ import annotations

import re
from collections.abc import Mapping
from fractions import Fraction
from pathlib import Path
from typing import Any

from stepmark.assemble.syllabus import LEVELS
from stepmark.bank.course import parse_course
from stepmark.core.errors import Faults, NotFound, Place, error
from stepmark.core.labels import folded, marks_text
from stepmark.files.reading import read_text, shown_path
from stepmark.files.yaml_writer import Inline, Keys, yaml_text
from stepmark.load.catalogue import catalogue_codes
from stepmark.load.course import CourseSpec, UnitSpec
from stepmark.load.released import shipped_name
from stepmark.workspace.courses import Courses
from stepmark.workspace.folder import WorkingFolder
from stepmark.workspace.form_saving import changed_text, check_version, new_path
from stepmark.workspace.patterns import Patterns
from stepmark.workspace.typed_form import TypedForm, filled, marks_value, row_mark
from stepmark.workspace.versions import save_text, version_of

_CORRECTED = "This specification table is the lecturer's own."
_NEW_UNITS = 5


class CourseForm:
    """The form of the course called `name`, or of a new one. Saving a shipped course makes a copy that hides it."""

    def __init__(self, folder: WorkingFolder, name: str) -> None:
        self._folder, self._courses, self.name = folder, Courses(folder), name
        self._source = self._courses.path(name) if name else None
        self.spec = self._courses.find(name).spec if name else None
        self.is_own = bool(self._source and not shipped_name(self._source))

    @property
    def version(self) -> str:
        return version_of(self._source) if self._source and self.is_own else ""

    @property
    def has_original(self) -> bool:
        """Whether a shipped course or one of the catalogue has this name."""
        return self._courses.is_shipped(self.name)

    def values(self) -> dict[str, Any]:
        """What the boxes hold at first."""
        if not (spec := self.spec):
            units = [_unit_values(UnitSpec(title="")) | {"co": f"CO{index + 1}"} for index in range(_NEW_UNITS)]
            return {"subject": "", "code": "", "pattern": "", "units": units}
        units = [
            _unit_values(unit) | {"was": row_mark(index, _unit_keys(unit))} for index, unit in enumerate(spec.units)
        ]
        return {"subject": spec.subject, "code": spec.code, "pattern": spec.pattern or "", "units": units}

    def save(self, values: Mapping[str, str]) -> str:
        """Save what was typed, and return the course's name."""
        form = TypedForm(values, self._folder.run)
        with self._folder.writing:
            after = self._typed_keys(form)
            form.raise_mistakes()
            path = self._target(after)
            if self._source and self.spec:
                before = _keys(self.spec)
                if after == before and not self.is_own:
                    return self.name
                text = changed_text(self._source, read_text(self._source), before, after)
            else:
                text = yaml_text({"format": 1, **after})
            parse_course(text, path)
            check_version(self._folder, path, form.text("version"), form.text("replace"))
            save_text(path, text)
        return path.stem

    def remove(self) -> str:
        """Take the user's file away, which brings back any original. Returns where a copy is kept."""
        if not (self._source and self.is_own):
            raise NotFound(self.name)
        if not self.has_original and any(exam.course == self.name for exam in self._courses.exams()):
            raise error(Place(shown_path(self._source)), "one of your exams is in this course, so it has to stay")
        return self._folder.remove(self._source)

    def _target(self, keys: Keys) -> Path:
        if self._source:
            return (
                self._source if self.is_own else self._folder.checked(self._folder.root / f"courses/{self.name}.yaml")
            )
        taken = (*catalogue_codes(), *(choice.name for choice in self._courses.choices()))
        return new_path(self._folder, "courses", str(keys.get("code") or keys["subject"]), taken)

    def _typed_keys(self, form: TypedForm) -> Keys:
        old = self.spec or CourseSpec(subject="", units=())
        subject, code, pattern = (
            form.text("subject", "type the course's title"),
            form.text("code"),
            form.text("pattern"),
        )
        if code and folded(code) != folded(old.code):
            for other in self._courses.choices(catalogue=True):
                if other.name != self.name and folded(code) in (folded(other.code), folded(other.name)):
                    form.refuse("code", f"{other.title} has this code. Open it under Courses, or type another code")
        if pattern not in ("", old.pattern, *(known.name for known in Patterns(self._folder).all(Faults()))):
            form.refuse("pattern", "this pattern is no longer there. Choose another")
        units = _typed_units(form, old)
        changes: dict[str, Any] = {"subject": subject, "code": code, "pattern": pattern, "units": units}
        if self.spec and not self.is_own and [unit.marks for unit in units] != [unit.marks for unit in old.units]:
            changes["note"] = _CORRECTED
        if pattern != (old.pattern or ""):
            changes["duration"] = ""
        return _keys(old.model_copy(update=changes))


def _unit_values(unit: UnitSpec) -> dict[str, str]:
    marks = {level: marks_text(unit.marks[level]) if level in unit.marks else "" for level in LEVELS}
    return {"was": "", "title": unit.title, "co": ", ".join(unit.co), **marks}


def _typed_units(form: TypedForm, old: CourseSpec) -> list[UnitSpec]:
    rows = form.rows("units")
    # A new form offers several rows, and those left unused at its end are no units.
    while rows[1:] and not any(form.text(rows[-1] + box) for box in ("was", "title", *LEVELS)):
        rows.pop()
    if not rows:
        raise error(Place(), "a course needs at least one unit")
    tables = [{level: marks for level in LEVELS if (marks := form.marks(row + level)) is not None} for row in rows]
    has_table = any(any(table.values()) for table in tables)
    units = []
    for row, table in zip(rows, tables, strict=True):
        if has_table and not table:
            form.refuse(f"{row}R", "other units have marks. Type this one's too, or 0 to leave it out of the table")
        origin = form.origin(row, list(map(_unit_keys, old.units)))
        unit = UnitSpec(title="") if origin is None else old.units[origin]
        typed = form.text(f"{row}co")
        outcomes = unit.co if typed == ", ".join(unit.co) else _outcomes(typed)
        title = form.text(f"{row}title", "type the unit's title")
        units.append(unit.model_copy(update={"title": title, "co": outcomes, "marks": table if has_table else {}}))
    for limit in old.limits:
        if any(name.isdecimal() and int(name) > len(units) for name in limit.no_numericals):
            form.refuse(f"{rows[-1]}title", f"the unit after this one has to stay, as it has a limit: {limit.why}")
    return units


def _outcomes(typed: str) -> tuple[str, ...]:
    """Outcomes as a syllabus lists them: `CO1, CO2`, `co 1 and 2` or `1/2`. Other names are kept as they are typed."""
    if re.fullmatch(r"(?i)(?:(?:CO[- ]?)?[0-9]{1,2}(?![0-9])(?:[,;/& ]|and)*)+", typed):
        return tuple(dict.fromkeys(f"CO{int(number)}" for number in re.findall(r"[0-9]+", typed)))
    return tuple(dict.fromkeys(filter(None, map(str.strip, re.split("[,;]", typed)))))


def _keys(spec: CourseSpec) -> Keys:
    """The keys that the form may change."""
    texts: Keys = {key: getattr(spec, key) or "" for key in ("subject", "code", "pattern", "duration", "note")}
    return filled(texts | {"units": list(map(_unit_keys, spec.units))})


def _unit_keys(unit: UnitSpec) -> Keys:
    return filled(
        {
            "title": unit.title,
            "co": unit.co[0] if len(unit.co) == 1 else Inline(list(unit.co)),
            "topics": Inline(list(unit.topics)),
            "marks": Inline(_table(unit.marks)),
        }
    )


def _table(marks: Mapping[str, Fraction]) -> Keys:
    return {level: marks_value(marks[level]) for level in LEVELS if level in marks}
