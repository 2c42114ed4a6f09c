"""An exam file, with what it takes from its pattern and course filled in."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from pathlib import Path

from stepmark.assemble.sections import Section, read_sections
from stepmark.assemble.syllabus import Unit
from stepmark.bank.bank import Bank, UnreadBank
from stepmark.bank.course import Course, read_course
from stepmark.compile.model import Tags
from stepmark.compile.scope import Scope, Shared
from stepmark.compile.sketches import compile_sketch
from stepmark.core.errors import Fault, Faults, Place, counted, located, quoted, suggest
from stepmark.core.labels import marks_text, outcomes_text
from stepmark.core.resources import TEMPLATES
from stepmark.files.yaml_reader import Cursor, parse_yaml
from stepmark.load.attachments import find_attachment
from stepmark.load.course import CourseSpec
from stepmark.load.exam import ExamSpec, PatternSpec
from stepmark.load.folders import COPIES, SHIPPED_QUESTIONS, copy_name, find_named, own_question_folders
from stepmark.load.question import FigureSpec
from stepmark.load.released import shipped_name
from stepmark.load.spec import read_spec, validate
from stepmark.solve.pictures import picture_of
from stepmark.text.blocks import Picture

# Finds a course, pattern or exam from its kind, its name and the working folder.
Finder = Callable[[str, str, Path], Path]


@dataclass(frozen=True)
class Exam:
    """An exam, ready to be set. `folder` is where the user's own bank and templates are looked for.

    `syllabus` has every unit of the course, and `covers` the numbers of those that the exam is limited to, if it is.
    `pin`, `bar` and `avoid` give the place where each entry was written. `files` are those that it was read from,
    by the names that an output folder gives its copies of them.
    """

    place: Place
    folder: Path
    unread: UnreadBank
    subject: str = ""
    code: str = ""
    session: str = ""
    session_code: str = ""
    date: str = ""
    title: str = ""
    institute: str = ""
    programme: str = ""
    semester: str = ""
    duration: str = ""
    layout: str = "msbte"
    header: tuple[str, ...] | None = None
    logo: Picture | None = None
    instructions: tuple[str, ...] | None = None
    examiner_instructions: tuple[str, ...] | None = None
    course: Course | None = None
    syllabus: tuple[Unit, ...] = ()
    covers: tuple[int, ...] = ()
    sections: tuple[Section, ...] = ()
    numerical: Fraction | None = None
    tolerance: Fraction | None = None
    own_numbers: Fraction = Fraction(0)
    pin: Mapping[str, Place] = field(default_factory=dict)
    bar: Mapping[str, Place] = field(default_factory=dict)
    avoid: Mapping[Path, Place] = field(default_factory=dict)
    alternatives: int = 1
    shuffle: bool = False
    files: Mapping[str, Path] = field(default_factory=dict)
    warnings: tuple[Fault, ...] = ()

    @property
    def bank(self) -> Bank:
        return self.unread.bank

    @property
    def marks(self) -> Fraction:
        return sum((section.total for section in self.sections), Fraction(0))

    @property
    def offered(self) -> Fraction:
        return sum((section.offered * section.marks for section in self.sections), Fraction(0))

    @property
    def units(self) -> tuple[Unit, ...]:
        """The units that some section draws on. The specification table is cut down to these."""
        drawn = {unit.number for section in self.sections for unit in self.units_of(section)}
        return tuple(unit for unit in self.syllabus if unit.number in drawn)

    def whole_units(self, section: Section) -> frozenset[int]:
        """The numbers of the units from which a section may take any question. It may also name topics."""
        return frozenset(section.units or (() if section.topics else self.covers or range(1, len(self.syllabus) + 1)))

    def units_of(self, section: Section) -> list[Unit]:
        """The units that a section draws on, in whole or in part."""
        whole = self.whole_units(section)
        return [unit for unit in self.syllabus if unit.number in whole or set(unit.topics) & set(section.topics)]

    def unit_of(self, tags: Tags) -> Unit | None:
        number = self.course.unit_of(tags) if self.course else 0
        return self.syllabus[number - 1] if number else None

    def outcome_of(self, tags: Tags) -> str:
        """The label of the course outcomes that the question tests."""
        return outcomes_text(self.course.outcomes_of(tags)) if self.course else ""

    def limit_on(self, tags: Tags) -> str:
        """Why the course's syllabus does not allow the question; nothing if it does."""
        return self.course.limit_on(tags) if self.course else ""

    def narrowed(self, pin: Iterable[str], bar: Iterable[str], avoid: Iterable[str | Path]) -> Exam:
        """The exam with more pins, bars and avoided exams. A lone name stands for a list of one."""
        pin, bar = ([names] if isinstance(names, str) else names for names in (pin, bar))
        avoid = [avoid] if isinstance(avoid, str | Path) else avoid
        return replace(
            self,
            pin={**dict.fromkeys(pin, Place(context="--pin")), **self.pin},
            bar={**dict.fromkeys(bar, Place(context="--bar")), **self.bar},
            avoid={**dict.fromkeys(map(Path, avoid), Place(context="--avoid")), **self.avoid},
        )


def read_exam(name: str | Path, find: Finder = find_named) -> Exam:
    """Read an exam. `name` is a file, or the name of an exam in the working folder or the shipped bank."""
    is_file = Path(name).is_file() or bool(Path(name).suffix)
    with located(Place()):
        path = Path(name) if is_file else find("exams", str(name), Path.cwd())
    folder = Path.cwd() if shipped_name(path) or (not is_file and COPIES in path.parts) else path.parent
    folder = folder.resolve().parent if folder.resolve().name == "exams" else folder
    return _exam(path, *read_spec(path, ExamSpec), folder, find)


def unsaved_exam(path: Path, text: str) -> Exam:
    """Read the text as the exam that it would be if it were saved at `path`. Its own faults name no file."""
    data, at = parse_yaml(text, "")
    folder = path.parent.parent if path.parent.name == "exams" else path.parent
    return _exam(path, validate(data, at, ExamSpec), at, folder, find_named)


def read_exam_copy(path: Path) -> Exam:
    """Read an output folder's copy of an exam. Whatever folders and files it names, the copies beside it are used."""
    spec, at = read_spec(path, ExamSpec)
    alone = spec.model_copy(update={"bank": (), "avoid": ()})
    return _exam(path, alone, at, path.parents[1], lambda kind, name, folder: folder / copy_name(kind, name))


def _exam(path: Path, spec: ExamSpec, at: Cursor, folder: Path, find: Finder) -> Exam:
    files = {copy_name("exams", path.name): path}

    def named(kind: str, name: str) -> Path:
        return files.setdefault(copy_name(kind, name), find(kind, name, folder))

    faults = Faults()
    course, pattern, pattern_at, logo = None, PatternSpec(), at, None
    syllabus: tuple[Unit, ...] = ()
    with faults.catch((at / "course").place):
        if spec.course:
            course, course_at = read_course(named("courses", spec.course))
            syllabus = _syllabus(course.spec, course_at / "units", faults)
    usual = course.spec.pattern if course else None
    pattern_name = spec.pattern or (None if spec.sections else usual)
    with faults.catch((at / ("pattern" if spec.pattern else "course")).place):
        if pattern_name:
            pattern, pattern_at = read_spec(named("patterns", pattern_name), PatternSpec)
    usual_duration = course.spec.duration if course and usual and pattern_name == usual else ""
    with faults.catch((at / "logo").place):
        if spec.logo:
            sketch = compile_sketch(FigureSpec(file=spec.logo), at / "logo", Scope(Shared(path), "SI"))
            logo = picture_of(sketch, {})
            files["exams/" + spec.logo.replace("\\", "/")] = find_attachment(path, "figures", spec.logo)
    banks = [_beside(path, name) for name in spec.bank]
    for index, bank in enumerate(banks):
        if not bank.exists():
            faults.add((at / "bank" / index).place, f"there is no folder `{spec.bank[index]}` beside this file")
    listed, listed_at = (spec, at) if spec.sections else (pattern, pattern_at)
    sections = read_sections(listed.sections, listed_at / "sections", faults)
    if not sections and not faults.errors:
        faults.add(at.place, "the exam needs a `pattern` or its own `sections`")
    layout, layout_at = (spec.layout, at) if "layout" in spec.keys else (pattern.layout, pattern_at)
    if layout not in (known := layouts_in(folder)):
        near = suggest(layout, known) or f" There are {quoted(known)}"
        faults.add((layout_at / "layout").place, f"there is no layout `{layout}`.{near}")
    if sections and (spec.own_numbers or 0) > (total := sum(section.total for section in sections)):
        faults.add(
            (at / "own_numbers").place,
            f"`own_numbers` is more than the {marks_text(Fraction(total))} marks of the paper",
        )
    if course or not spec.course:
        _check_units(spec.units, sections, at, len(syllabus), faults)
    faults.raise_errors()
    return Exam(
        place=at.place,
        folder=folder,
        unread=UnreadBank((*(banks or own_question_folders(folder)), SHIPPED_QUESTIONS)),
        subject=spec.subject or (course.spec.subject if course else ""),
        code=spec.code or (course.spec.code if course else ""),
        session=spec.session,
        session_code=spec.session_code or spec.session,
        date=spec.date,
        title=spec.title or pattern.title,
        institute=spec.institute,
        programme=spec.programme,
        semester=spec.semester,
        duration=spec.duration or usual_duration or pattern.duration,
        layout=layout,
        header=spec.header,
        logo=logo,
        instructions=pattern.instructions if spec.instructions is None else spec.instructions,
        examiner_instructions=spec.examiner_instructions,
        course=course,
        syllabus=syllabus,
        covers=spec.units,
        sections=sections,
        numerical=spec.numerical,
        tolerance=spec.tolerance,
        own_numbers=spec.own_numbers or Fraction(0),
        pin=_placed(spec.pin, at / "pin"),
        bar=_placed(spec.bar, at / "bar"),
        avoid={_beside(path, name): place for name, place in _placed(spec.avoid, at / "avoid").items()},
        alternatives=spec.alternatives,
        shuffle=spec.shuffle,
        files=files,
    )


def layouts_in(folder: Path) -> list[str]:
    """The names of the shipped layouts and of the user's own."""
    homes = (folder / "templates", TEMPLATES)
    return sorted({file.parent.name for home in homes for file in home.glob("latex/*/paper.tex.j2")})


def _beside(file: Path, name: str) -> Path:
    return file.parent / name.replace("\\", "/")


def _placed(names: Sequence[str], at: Cursor) -> dict[str, Place]:
    return {name: (at / index).place for index, name in enumerate(names)}


def _syllabus(course: CourseSpec, at: Cursor, faults: Faults) -> tuple[Unit, ...]:
    if not course.units:
        faults.add(at.place, "a course needs at least one unit")
    homes: dict[str, int] = {}
    for index, unit in enumerate(course.units):
        for topic in unit.topics:
            if (home := homes.setdefault(topic, index)) != index:
                faults.add((at / index / "topics").place, f"`{topic}` is also in unit {home + 1}. Keep it in one")
        if not unit.marks and any(other.marks for other in course.units):
            faults.add((at / index).place, "this unit has no `marks`, though others do. Write {R: 0} to leave it out")
    return tuple(
        Unit(number, unit.title, outcomes_text(unit.co), unit.marks, unit.topics)
        for number, unit in enumerate(course.units, 1)
    )


def _check_units(covers: Sequence[int], sections: Sequence[Section], at: Cursor, count: int, faults: Faults) -> None:
    for numbers, here in ((covers, at), *((section.units, section.at) for section in sections)):
        place = (here / "units").place
        for number in numbers:
            if not count:
                faults.add(place, "`units` are those of a course, so the exam needs a `course`")
            elif number > count:
                faults.add(place, f"there is no unit {number}: the course has {counted(count, 'unit')}")
            elif covers and number not in covers:
                faults.add(place, f"unit {number} is not among the exam's `units`")
