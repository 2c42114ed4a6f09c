"""The form that changes a pattern's sections. What it saves is always the user's own file."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise
from pathlib import Path
from typing import Any, get_args

from stepmark.assemble.exam import layouts_in
from stepmark.assemble.sections import Section, Split, read_sections
from stepmark.core import limits
from stepmark.core.errors import Fault, Faults, NotFound, Place, StepmarkError, error
from stepmark.core.labels import folded, marks_text
from stepmark.files.reading import read_text, shown_path
from stepmark.files.yaml_reader import parse_yaml
from stepmark.files.yaml_writer import Inline, Keys, Unquoted
from stepmark.load.exam import KindName, PatternSpec, SectionSpec
from stepmark.load.folders import copy_name
from stepmark.load.spec import read_spec, validate
from stepmark.workspace.courses import Courses
from stepmark.workspace.folder import WorkingFolder
from stepmark.workspace.form_saving import changed_text, check_version, new_path
from stepmark.workspace.pattern_checks import counted_in, time_doubt
from stepmark.workspace.patterns import Patterns, title_in
from stepmark.workspace.typed_form import TypedForm, filled, marks_value, row_mark
from stepmark.workspace.versions import numbered, save_text, version_of


@dataclass(frozen=True)
class Totals:
    """The marks of each section and of the paper, as far as they are typed, and what is wrong or doubtful."""

    sections: tuple[Fraction | None, ...]
    marks: Fraction
    offered: Fraction
    faults: tuple[Fault, ...]


class PatternForm:
    """The form of the pattern called `name`.

    It is changed `in_place` only if it is the user's own and no papers were issued in it. Otherwise a copy is saved.
    """

    def __init__(self, folder: WorkingFolder, name: str) -> None:
        self._folder, self._patterns = folder, Patterns(folder)
        self._source, self.pattern = self._patterns.path(name), self._patterns.find(name)
        self._spec = read_spec(self._source, PatternSpec)[0]
        self._stored = list(map(_section_keys, self._spec.sections))
        self.version = version_of(self._source)
        self.issued = any(
            exam.built and exam.spec and self._is_named(exam.spec.pattern or self._usual(exam.spec.course))
            for exam in folder.exams()
        )
        self.in_place = self.pattern.own and not self.issued

    def _is_named(self, written: str | None) -> bool:
        return copy_name("patterns", written or "") == copy_name("patterns", self.pattern.name)

    def _usual(self, course: str | None) -> str | None:
        try:
            return Courses(self._folder).find(course or "").spec.pattern
        except (NotFound, StepmarkError):
            return None

    def layouts(self) -> list[str]:
        return layouts_in(self._folder.root)

    def values(self) -> dict[str, Any]:
        """What the boxes hold at first."""
        spec, pattern = self._spec, self.pattern
        taken = self._other_titles(copy=not self.in_place)
        stem = pattern.title if pattern.own else "My class test" if pattern.is_test else "My exam"
        return {
            "name": next(name for name in numbered(stem, " ") if folded(name) not in taken),
            "title": spec.title,
            "duration": spec.duration,
            "layout": spec.layout,
            "total": marks_text(Fraction(pattern.marks)),
            "sections": [
                _section_values(part, section) | {"was": row_mark(index, _section_keys(part))}
                for index, (part, section) in enumerate(zip(spec.sections, pattern.sections, strict=True))
            ],
        }

    def _other_titles(self, *, copy: bool) -> set[str]:
        return {
            folded(other.title) for other in self._patterns.all(Faults()) if copy or other.name != self.pattern.name
        }

    def totals(self, values: Mapping[str, str]) -> Totals:
        """Add up and check what is typed, and save nothing."""
        form, faults = TypedForm(values, self._folder.run), Faults()
        sections = [self._section(form, row) for row in form.rows("sections")]
        worth = tuple((part.attempt or 0) * part.marks if part else None for part in sections)
        marks = sum(filter(None, worth), Fraction(0))
        offered = sum(((part.offered or 0) * part.marks for part in sections if part), Fraction(0))
        mistakes: Sequence[Fault] = ()
        try:
            self._text(form)
        except StepmarkError as failure:
            mistakes = failure.faults
        if doubt := time_doubt(form.text("duration"), marks):
            faults.warn(Place(trail=("duration",)), doubt)
        return Totals(worth, marks, offered, (*mistakes, *faults.found))

    def save(self, values: Mapping[str, str]) -> str:
        """Save what was typed, and return the name of the pattern that holds it."""
        form = TypedForm(values, self._folder.run)
        with self._folder.writing:
            text = self._text(form)
            if self._is_copy(form):
                path = new_path(self._folder, "patterns", form.text("name"), self._patterns.names())
            else:
                check_version(self._folder, path := self._source, form.text("version"), form.text("replace"))
            save_text(path, text)
        return path.stem

    def remove(self) -> str:
        """Take the user's file away. Returns where a copy is kept."""
        if not self.pattern.own:
            raise NotFound(self.pattern.name)
        courses = Courses(self._folder)
        named = [exam.pattern for exam in courses.exams()] + [self._usual(own.name) for own in courses.choices()]
        if any(map(self._is_named, named)):
            raise error(Place(), "one of your exams or courses follows this pattern, so it has to stay")
        return self._folder.remove(self._source)

    def _is_copy(self, form: TypedForm) -> bool:
        return not self.in_place or bool(form.text("copy"))

    def _text(self, form: TypedForm) -> str:
        """The file as the form would have it. Raises for every mistake."""
        name = form.text("name", "give the pattern a name, by which to find it")
        if folded(name) in self._other_titles(copy=self._is_copy(form)):
            form.refuse("name", "another pattern has this name. Type another")
        if form.text("layout") not in self.layouts():
            form.refuse("layout", "choose how the paper is to look")
        typed = [self._section(form, row) for row in form.rows("sections")]
        if not typed:
            raise error(Place(), "a paper needs at least one section")
        sections = [part for part in typed if part]
        if len(sections) == len(typed):
            _check_totals(form, sections)
        texts = {key: form.text(key) for key in ("title", "duration", "layout")}
        form.raise_mistakes()
        spelt_out = [_spelt_out(*pair) for pair in zip(self._spec.sections, self.pattern.sections, strict=True)]
        # Sections are changed where they stand and then moved, so that each takes its comments along.
        origins = (form.origin(row, self._stored) for row in form.rows("sections"))
        changed = dict(zip(origins, sections, strict=True))
        unmoved = [changed.get(index, part) for index, part in enumerate(spelt_out)]
        stages = ({"sections": spelt_out}, {**texts, "sections": unmoved}, {**texts, "sections": sections})
        text = read_text(self._source)
        for before, after in pairwise(_keys(self._spec.model_copy(update=stage)) for stage in stages):
            text = changed_text(self._source, text, before, after)
        text = self._titled(text, name)
        _check_file(text, sections, form, self._source)
        return text

    def _titled(self, text: str, name: str) -> str:
        """The text with the name as its opening comment. A comment of the user's that says more stays below it."""
        pattern = self.pattern
        if pattern.own and name == pattern.title and text.startswith("#"):
            return text
        if text.startswith("#") and (not pattern.own or pattern.about.strip('"') == pattern.title):
            text = text.partition("\n")[2]
        return f"# {name}\n{text}" if title_in(name) == name and name[0] != "#" else f'# "{name}"\n{text}'

    def _section(self, form: TypedForm, row: str) -> SectionSpec | None:
        """A row's section, which keeps what the form does not show. None if one of its figures is lacking."""
        offered = form.count(f"{row}offered", "type how many questions are printed")
        attempt = form.count(f"{row}attempt") or offered
        if not (marks := form.marks(f"{row}marks")):
            form.refuse(f"{row}marks", "type the marks of each question")
        if not (offered and attempt and marks):
            return None
        origin = form.origin(row, self._stored)
        old = SectionSpec.model_construct(marks=marks) if origin is None else self._spec.sections[origin]
        if attempt > offered:
            form.refuse(f"{row}attempt", f"a student cannot attempt {attempt} when only {offered} are set")
        if len(old.questions) > offered:
            form.refuse(f"{row}offered", f"this section names {len(old.questions)} questions, so it needs as many")
        instruction = form.text(f"{row}instruction")
        if (said := counted_in(instruction, offered)) and said != attempt:
            form.refuse(
                f"{row}instruction", f"this asks for {said}, but {attempt} would be counted. Change one of them"
            )
        kinds = tuple(form.text(f"{row}kinds").split())
        if not {*kinds} <= {*get_args(KindName)}:
            form.refuse(f"{row}kinds", "choose a kind of question")
        changes = {
            "number": form.text(f"{row}number"),
            "title": form.text(f"{row}title"),
            "instruction": instruction,
            "attempt": attempt,
            "offered": offered,
            "marks": marks,
            "either": _splits(form, f"{row}either", marks),
            "numbered": bool(form.text(f"{row}numbered")),
            "units": _units(form, f"{row}units"),
            "kinds": kinds,
        }
        return old.model_copy(update=changes)


def _spelt_out(spec: SectionSpec, section: Section) -> SectionSpec:
    return spec.model_copy(update={"attempt": section.attempt, "offered": section.offered})


def _section_values(spec: SectionSpec, section: Section) -> dict[str, str]:
    return {
        "number": spec.number,
        "title": spec.title,
        "instruction": spec.instruction,
        "offered": str(section.offered),
        "attempt": str(section.attempt),
        "marks": marks_text(spec.marks),
        "either": ", ".join("+".join(map(marks_text, split)) for split in spec.either),
        "numbered": "on" if spec.numbered else "",
        "units": ", ".join(map(str, spec.units)),
        "kinds": " ".join(spec.kinds),
        "topics": ", ".join(spec.topics),
        "questions": ", ".join(spec.questions),
    }


def _splits(form: TypedForm, box: str, marks: Fraction) -> tuple[Split, ...]:
    ways = (way.split("+") for way in re.split(r"[,;]|\bor\b", form.text(box)) if way.strip())
    splits = tuple(tuple(form.marks(box, part.strip()) or Fraction(0) for part in way) for way in ways)
    if any(sum(split) != marks or not all(split) for split in splits):
        form.refuse(box, f"the parts of each way must add up to {marks_text(marks)}, the marks of a question")
    return splits


def _units(form: TypedForm, box: str) -> tuple[int, ...]:
    units: list[int] = []
    for piece in filter(None, re.split(r"[,;& ]+|and", re.sub(r" *(?:-|–|to) *", "-", form.text(box)))):
        span = re.fullmatch(r"([1-9][0-9]?)(?:-([1-9][0-9]?))?", piece)
        if not (numbers := span and range(int(span[1]), int(span[2] or span[1]) + 1)):
            form.refuse(box, "type the numbers of the units, such as 1, 2 or 3-5")
        units += numbers or ()
    return tuple(dict.fromkeys(units))


def _check_totals(form: TypedForm, sections: Sequence[SectionSpec]) -> None:
    marks = sum(((part.attempt or 0) * part.marks for part in sections), Fraction(0))
    if (total := form.text("total")) and total not in (marks_text(marks), f"{float(marks):g}"):
        form.refuse("total", f"the sections add up to {marks_text(marks)}. Change a section, or this total")
    if sum(part.offered or 0 for part in sections) > limits.PAPER_QUESTIONS:
        form.refuse("total", f"a paper may have {limits.PAPER_QUESTIONS} questions at most")


def _check_file(text: str, sections: Sequence[SectionSpec], form: TypedForm, source: Path) -> None:
    """Read the text as a build would, and make sure that it means what was typed."""
    data, at = parse_yaml(text, "")
    spec, faults = validate(data, at, PatternSpec), Faults()
    read = read_sections(spec.sections, at / "sections", faults)
    for fault in faults.found:
        index, *rest = fault.place.trail[1:]
        row = form.rows("sections")[int(index)]
        if rest in ([], ["number"]):
            form.refuse(f"{row}number", "each section needs a number of its own, such as 2 or 1A. Or leave them empty")
        else:
            form.refuse(f"{row}either", fault.message)
    form.raise_mistakes()
    if [_section_keys(_spelt_out(*pair)) for pair in zip(spec.sections, read, strict=True)] != [
        _section_keys(part) for part in sections
    ]:
        cause = "a section leaves its counts to be worked out, and the form cannot change it safely. Edit the file"
        raise error(Place(shown_path(source)), cause)


def _keys(spec: PatternSpec) -> Keys:
    """The keys that the form may change."""
    sections = [Inline(_section_keys(part)) for part in spec.sections]
    return filled({"title": spec.title, "duration": spec.duration, "layout": spec.layout, "sections": sections})


def _section_keys(spec: SectionSpec) -> Keys:
    return filled(
        {
            "number": Unquoted(spec.number) if spec.number.isalnum() else spec.number,
            "title": spec.title,
            "instruction": spec.instruction,
            "attempt": spec.attempt or 0,
            "offered": spec.offered or 0,
            "marks": marks_value(spec.marks),
            "either": Inline([Unquoted("+".join(map(marks_value, split))) for split in spec.either]),
            "numbered": spec.numbered,
            "units": Inline(list(spec.units)),
            "kinds": Inline(list(spec.kinds)),
            "topics": Inline(list(spec.topics)),
            "questions": Inline(list(spec.questions)),
        }
    )
