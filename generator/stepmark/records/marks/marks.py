"""A class's marks as they stand."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from stepmark.core.codes import Code
from stepmark.core.errors import Fault, Place, coded, counted, listed
from stepmark.files.reading import shown_path
from stepmark.records.manifest import Manifest, QuestionRecord, SectionRecord
from stepmark.records.marks.cells import Cells
from stepmark.records.marks.entries import Entry, Key, Sitting
from stepmark.records.marks.log import Change
from stepmark.records.marks.owners import Owners
from stepmark.records.marks.scripts import Script, Scripts
from stepmark.records.marks.sheet import Sheet
from stepmark.records.marks.states import State, gaps_are_unattempted, is_typed_in_full, owed, state_of
from stepmark.records.marks.store import Store
from stepmark.records.marks.totals import paper_total
from stepmark.records.marks.values import ABSENT, Mark, Typed

WORKBOOK = "marks.xlsx"


@dataclass(frozen=True, eq=False)
class Marks:
    """A class's marks, from the marks file and the workbook together. Readers share it, so nothing in it is changed.

    `typed` is what the workbook has changed and the marks file has yet to take over; `entries` and `sittings` include
    it. `unsaved` says that the marks file lacks anything at all. `faults` may include errors.
    """

    manifest: Manifest
    scripts: Scripts
    owners: Owners
    entries: dict[Key, Entry]
    sittings: dict[str, Sitting]
    store: Store
    sheet: Sheet
    cells: Cells
    revision: int
    typed: Change
    unsaved: bool
    overruled: bool
    faults: tuple[Fault, ...]

    def key(self, entry: Entry) -> Key:
        return self.owners.who(entry.student, entry.name), entry.number, entry.question

    def entry(self, script: Script, question: QuestionRecord) -> Entry | None:
        """A student's mark for a question. One above what it now carries was for another version, and is left out."""
        entry = self.entries.get((script.id.casefold(), question.number, question.id))
        return None if entry and isinstance(entry.mark, float) and entry.mark > question.marks else entry

    def held(self, script: Script, question: QuestionRecord | None = None) -> Entry:
        """The entry to change for a question, or for the whole script. It is blank if there is none yet."""
        place = (question.number, question.id) if question else ("", "")
        entry = self.entries.get((script.id.casefold(), *place))
        return entry or Entry(script.id, *place, 0, name=self.owners.name(script.id))

    def answers(self, script: Script) -> dict[str, Entry]:
        """A student's entries, by the questions' numbers."""
        entries = (self.entry(script, question) for question in script.paper.questions)
        return {entry.number: entry for entry in entries if entry}

    def of(self, script: Script) -> dict[str, Mark]:
        """A student's marks, by the questions' numbers."""
        return {number: entry.mark for number, entry in self.answers(script).items() if entry.mark is not None}

    def total(self, script: Script) -> Mark | None:
        return paper_total(self.manifest.exam.sections, self.of(script))

    def values(self, script: Script) -> dict[str, Typed]:
        """What a student's cells in the workbook should show, by number."""
        entries = (self.held(script), *self.answers(script).values())
        return {entry.number: entry.value for entry in entries if entry.value is not None}

    def state(self, script: Script) -> State:
        said = self.held(script).finished
        return state_of(self.answers(script), lambda: said if said is not None else self._seems_finished(script))

    def _seems_finished(self, script: Script) -> bool:
        sections, answers = self.manifest.exam.sections, self.answers(script)
        return not owed(sections, answers) or gaps_are_unattempted(sections, answers, self._is_typed_up)

    @cached_property
    def _typed_up(self) -> dict[SectionRecord, bool]:
        return {}

    def _is_typed_up(self, section: SectionRecord) -> bool:
        """Whether the typing has got through a section, as shown by one script that has all of it."""
        if section not in self._typed_up:
            self._typed_up[section] = any(
                is_typed_in_full(section, self.answers(script)) for script in self.scripts.all
            )
        return self._typed_up[section]

    def is_short(self, script: Script) -> bool:
        """Whether a script counts as finished though it lacks answers, and nobody has said so."""
        return self.state(script) == "finished" and self.held(script).finished is None and bool(self.owed(script))

    def owed(self, script: Script) -> list[str]:
        """The numbers of the answers that have yet to be looked at before the script is finished by itself."""
        return owed(self.manifest.exam.sections, self.answers(script))

    def remark(self, script: Script) -> str:
        """The examiner's remark on the whole script."""
        return self.held(script).remark

    def flagged(self, script: Script) -> list[str]:
        """The numbers of the answers that were marked under an older key, and have not been looked at since."""
        answers = self.answers(script).items()
        return [number for number, entry in answers if entry.answer_key not in ("", script.answer_keys[number])]

    @cached_property
    def set_aside(self) -> list[Entry]:
        """Marks for a student or question that a later build took out. They are kept, and do not count."""
        used = {id(entry) for script in self.scripts.all for entry in self.answers(script).values()}
        return [entry for entry in self.entries.values() if entry.mark is not None and id(entry) not in used]

    @cached_property
    def former_names(self) -> dict[Script, str]:
        """Each script whose number has marks under another name, with the latest such name."""
        entries = sorted(self.set_aside, key=lambda entry: entry.revision)
        others = (entry for entry in entries if self.key(entry)[0] != entry.student.casefold())
        return {script: entry.name for entry in others if (script := self.scripts.get(entry.student))}

    def warnings(self, folder: Path) -> Iterator[Fault]:
        """What anyone who uses these marks should know."""
        yield from self.aside_warnings(folder)
        place, scripts = Place(shown_path(folder)), self.scripts.all
        if flagged := [f"{script.id} Q. {number}" for script in scripts for number in self.flagged(script)]:
            were = "was" if len(flagged) == 1 else "were"
            cause = f"{counted(len(flagged), 'mark')} {were} given under an older key ({_first(flagged)})"
            yield coded(place, Code.MARKS_UNDER_OLDER_KEY, warning=True, cause=cause)
        if both := [script.id for script in scripts if self._has_stray_absence(script)]:
            cause = (
                f"{ABSENT} stands beside marks, so it is taken as a question that was not attempted ({_first(both)})"
            )
            yield Fault(place, f"{cause}. For an absent student, clear the marks; for another, clear {ABSENT}", True)

    def _has_stray_absence(self, script: Script) -> bool:
        given = set(self.of(script).values())
        return ABSENT in given and len(given) > 1

    def aside_warnings(self, folder: Path) -> Iterator[Fault]:
        place = Place(shown_path(folder))
        if self.set_aside:
            some = _first([f"{entry.student} Q. {entry.number}" for entry in self.set_aside])
            cause = f"{counted(len(self.set_aside), 'mark')} for questions or students no longer in this exam ({some})"
            yield Fault(place, f"set aside and not counted: {cause}", warning=True)
        if renamed := [f"{script.id} was {name}" for script, name in self.former_names.items()]:
            yield coded(place, Code.STUDENTS_RENAMED, warning=True, names=_first(renamed))


def _first(names: Sequence[str]) -> str:
    return listed([*names[:3], "others"] if len(names) > 3 else names)


def numbers_of(manifest: Manifest) -> list[str]:
    return [number for section in manifest.exam.sections for group in section.groups for number in group]
