"""Who sits an exam and what its heading says: reading both, and saving them from a form."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace

from stepmark.build.attendance import expected_students, is_other_class, issued_names
from stepmark.core import limits
from stepmark.core.errors import Fault, Faults, NotFound, Place, StepmarkError, error
from stepmark.files.reading import read_bytes
from stepmark.files.saving import save
from stepmark.load.class_list.options import ListOptions
from stepmark.load.class_list.reading import Reading, read_class_list
from stepmark.load.exam import PatternSpec
from stepmark.load.roster import Roster, Student, read_roster
from stepmark.load.spec import read_spec
from stepmark.workspace.class_list import file_bytes, people, read_list, typed_text
from stepmark.workspace.contents import class_lists, roster_of
from stepmark.workspace.exams import OpenExam
from stepmark.workspace.folder import WorkingFolder
from stepmark.workspace.paths import inside
from stepmark.workspace.versions import digest, set_aside

_HEADING = ("session", "duration", "title", "institute", "programme", "semester")


@dataclass(frozen=True)
class SavedClass:
    """`text` lists the students, unless `faults` say why not. `usual` is the heading that the pattern gives.

    `sets`, `spares` and `docx` are as the papers were last made.
    """

    heading: dict[str, str]
    usual: dict[str, str]
    shuffle: bool
    text: str
    sets: int
    spares: int
    docx: bool
    faults: tuple[Fault, ...]


class ClassForm:
    """The class list of an exam is the file `roster`, beside the exam's own."""

    def __init__(self, exam: OpenExam) -> None:
        self._exam, self._folder = exam, exam.folder
        self.roster = exam.folder.checked(roster_of(exam.path))

    def version(self) -> str:
        """A digest of the class list and the heading, which are what `save` may replace."""
        spec = self._exam.file().spec
        heading = repr([spec.shuffle, *(getattr(spec, key) for key in _HEADING)]).encode()
        return digest(heading + (read_bytes(self.roster, limits.ROSTER_BYTES) if self.roster.exists() else b""))

    def options(self, chosen: ListOptions | None = None) -> ListOptions:
        """How to read a list for this exam: as its papers were issued, unless something else was `chosen`."""
        return replace(chosen or ListOptions(), issued=issued_names(self._exam.built))

    def _listed(self) -> Roster:
        return self._folder.run(read_roster, self.roster, self.options())

    def other_lists(self) -> list[str]:
        return [self._folder.name(path) for path in class_lists(self._folder.root) if path != self.roster]

    def saved(self) -> SavedClass:
        """What the files hold. With no list beside the exam, the students are those of its papers."""
        file, built, faults = self._exam.file(), self._exam.built, Faults()
        papers = built.students if built else ()
        sitting = expected_students(papers)
        sets, text = sum(student.anonymous for student in sitting), ""
        if sitting and not sets:
            text = typed_text(Roster(tuple(sitting)))
        if self.roster.exists():
            with faults.catch(Place()):
                text = typed_text(self._listed())
        pattern = read_spec(file.named["pattern"], PatternSpec)[0] if "pattern" in file.named else PatternSpec()
        return SavedClass(
            heading={key: getattr(file.spec, key) for key in _HEADING},
            usual={"duration": pattern.duration, "title": pattern.title},
            shuffle=file.spec.shuffle,
            text=text,
            sets=sets,
            spares=sum(paper.spare for paper in papers),
            docx=bool(built and built.has_word_files),
            faults=faults.found,
        )

    def save(self, roster: Roster | None, heading: Mapping[str, str], version: str, *, shuffle: bool) -> None:
        """Save the heading, and the class list if there is one. The files must still be at `version`."""
        with self._folder.writing:
            if version != self.version():
                cause = "the class list or the heading was changed elsewhere after this page was opened"
                raise error(Place(), f"{cause}. To replace it with what is shown here, press the button again")
            file = self._exam.file()
            typed = {key: " ".join(heading.get(key, "").split()) for key in _HEADING}
            file.set({key: value for key, value in typed.items() if value != getattr(file.spec, key)})
            if file.spec.shuffle != shuffle:
                file.set({"shuffle": "true" if shuffle else ""})
            file.save()
            if roster and self.roster.exists():
                # The file may have more columns than are read, so it stays unless its students have changed.
                with suppress(StepmarkError):
                    if people(roster) == people(self._listed()):
                        return
                set_aside(self._folder.root, self.roster)
            if roster:
                save(self.roster, file_bytes(roster))

    def issued(self) -> list[Student]:
        """The named students who have papers, and have not left."""
        built = self._exam.built
        return (
            [student for student in expected_students(built.students) if not student.anonymous]
            if built and not built.demo
            else []
        )

    def is_other_class(self) -> bool:
        """Whether nobody on the saved list has a paper, though others have."""
        built = self._exam.built
        if not (built and self.issued() and self.roster.exists()):
            return False
        return is_other_class(self._listed(), built.students)

    def keep_issued(self) -> None:
        """Put the students who have papers back at the head of the saved list."""
        with self._folder.writing:
            listed, issued = self._listed(), self.issued()
            numbers = {student.id.casefold() for student in issued}
            added = (student for student in listed.students if student.id.casefold() not in numbers)
            save(self.roster, file_bytes(Roster((*issued, *added), listed.id_heading)))

    def copy_exam(self) -> OpenExam:
        """Make another exam with the same questions and class. The papers that were made stay as they are."""
        with self._folder.writing:
            copy = self._exam.copy()
            if self.roster.exists():
                save(ClassForm(copy).roster, read_bytes(self.roster, limits.ROSTER_BYTES))
                listed, issued = self._listed(), self.issued()
                # The other class has gone to the copy, so this exam gets its own list back.
                if issued and _people(issued).isdisjoint(_people(listed.students)):
                    save(self.roster, file_bytes(Roster(tuple(issued), listed.id_heading)))
        return copy


def _people(students: Iterable[Student]) -> set[tuple[str, str]]:
    return {(student.id, student.name) for student in students}


def read_typed_list(folder: WorkingFolder, text: str) -> Roster:
    """The students of a form's text."""
    return folder.run(read_list, text.encode(), "")


def look_at_list(folder: WorkingFolder, data: bytes, file: str, options: ListOptions) -> Reading:
    """What can be made of a list that was pasted or uploaded, mistakes and all. Nothing is saved."""
    reading = folder.run(read_class_list, data, file, options)
    if len(reading.students) > limits.STUDENTS:
        raise error(Place(file), f"a class may have {limits.STUDENTS} students")
    return reading


def other_list(folder: WorkingFolder, name: str) -> bytes:
    """A class list of the working folder."""
    if (path := inside(folder.root, name)) not in class_lists(folder.root):
        raise NotFound(name)
    return read_bytes(path, limits.ROSTER_BYTES)
