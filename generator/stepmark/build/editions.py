"""Which version of each issued question a rebuild uses: the one in the bank now, or the one that was issued."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from enum import Enum
from fractions import Fraction
from pathlib import Path

from stepmark.assemble.exam import Exam
from stepmark.core.codes import Code
from stepmark.core.errors import Faults, Place, StepmarkError, coded
from stepmark.files.reading import shown_path
from stepmark.load.released import shipped_name
from stepmark.questions.files import QuestionFiles, read_question_files, with_released_attachments
from stepmark.records.copies import IssuedFiles, copies_folder, files_digest, issued_files
from stepmark.records.edition import Edition, Restored, has_digest, moved_answers, wording_digest
from stepmark.records.manifest import SHIPPED, Manifest, QuestionRecord, SourceRecord
from stepmark.records.options import in_printed_order, option_texts
from stepmark.solve.variant import Variant

_MARKED = ("steps", "answer", "answers")
_SOLUTION = (*_MARKED, "note", "mistakes")


class Relation(Enum):
    """How the edition that a rebuild uses stands to the one that was issued."""

    SAME = "the very files"
    MENDED = "an edit that leaves the papers as they are"
    ALIKE = "files that print the papers as they are, with no earlier copy to compare them with"
    UNPROVEN = "files that print the papers otherwise, with no earlier copy to tell an edit from an upgrade"
    FORCED = "an edit that changes the papers"


@dataclass(frozen=True)
class Chosen:
    """The edition of an issued question that a rebuild uses. `earlier` is the one that it mends.

    If it is `reworded`, the bank has another wording, which was not used. An `unproven` one, mended
    or not, may have another wording than the papers.
    """

    edition: Edition
    relation: Relation
    earlier: Edition | None = None
    reworded: bool = False
    unproven: bool = False

    @property
    def mends_solution(self) -> bool:
        """Whether the edit reaches what earns the marks, even if no answer moves."""
        was, now = (self.earlier or self.edition).files.spec, self.edition.files.spec
        return any(getattr(was, key) != getattr(now, key) for key in _MARKED)

    def restore(self, record: QuestionRecord, marks: Fraction, *, reprinted: bool = False) -> Restored:
        """The variant for one record. A paper that is `reprinted` takes an unproven wording, and so its answers."""
        if self.relation is Relation.FORCED:
            return Restored(self.edition.worked(record, marks))
        if self.relation is Relation.MENDED:
            with suppress(StepmarkError):
                return Restored(_mended(self.edition, self.earlier, record, marks))
        may_move = (self.relation is not Relation.UNPROVEN or reprinted) and not self.edition.doubts
        return self.edition.restored(record, marks, proven=self.relation is Relation.SAME, may_move=may_move)


def choose_editions(exam: Exam, issued: Manifest, output: Path, faults: Faults, *, force: bool) -> dict[str, Chosen]:
    """Choose an edition of each issued question that can be found, and put it in the exam's bank."""
    copies_folder(output)
    records: dict[str, list[QuestionRecord]] = {name: [] for name in issued.sources}
    for record in (record for student in issued.students for record in student.questions):
        records.setdefault(record.id, []).append(record)
    editions = {}
    for name, source in issued.sources.items():
        chooser = _Chooser(name, source, records[name], output, faults, force=force and name not in exam.bar)
        with suppress(StepmarkError) if name in exam.bar else faults.catch(exam.place):
            if chosen := chooser.choose(_in_bank(exam, name, source)):
                exam.bank.substitute(chosen.edition.question)
                editions[name] = chosen
    return editions


def _in_bank(exam: Exam, name: str, source: SourceRecord) -> QuestionFiles | None:
    path = exam.bank.tags[name].path if name in exam.bank.tags else None
    # When the user's own question is lost, the shipped one that it hid is not an edit of it.
    if path is None or (source.kept and shipped_name(path) and not source.file.startswith(SHIPPED)):
        return None
    return read_question_files(path)


@dataclass
class _Chooser:
    name: str
    source: SourceRecord
    records: Sequence[QuestionRecord]
    output: Path
    faults: Faults
    force: bool

    def choose(self, now: QuestionFiles | None) -> Chosen | None:
        issued = self._issued(now)
        if issued is None:
            return None
        earlier = Edition(issued.files)
        if now is None:
            copy = Place(shown_path(self.output / self.source.kept))
            self._warn(copy, "is no longer in the bank, or cannot be read, so it is used as it was issued")
            return self._unedited(earlier, issued.proven)
        if files_digest(now) == files_digest(issued.files):
            return self._unedited(Edition(now) if now.path != issued.files.path else earlier, issued.proven)
        edition = Edition(now)
        if edition.doubts:
            if self.force:
                raise StepmarkError(*edition.doubts)
            self.faults.extend(replace(fault, warning=True) for fault in edition.doubts)
            self._warn(now.at.place, "has faults as it is now, so it is used as it was issued. Its keys are not mended")
            return self._unedited(earlier, issued.proven)
        if not (difference := self._difference(edition, earlier)):
            if issued.proven:
                return Chosen(edition, Relation.MENDED, earlier)
            chosen = self._unedited(edition, proven=False)
            # An unproven copy that gave the issued answers asked the issued question, so an edit can mend it.
            if chosen.relation is Relation.UNPROVEN and self.source.kept and self._gave_issued_answers(earlier):
                return replace(chosen, relation=Relation.MENDED, earlier=earlier)
            return chosen
        if self.force:
            return Chosen(edition, Relation.FORCED, earlier)
        cause = " ".join(self._unused_edit(edition, earlier, difference))
        self.faults.extend([coded(now.at.place, Code.EDIT_NOT_USED, warning=True, cause=cause)])
        return self._unedited(earlier, issued.proven, reworded=True)

    def _issued(self, now: QuestionFiles | None) -> IssuedFiles | None:
        """Find the files that were issued. With no record of them, the bank's are the best guess."""
        if now and files_digest(now) == self.source.digest:
            return IssuedFiles(now, not self.source.unproven)
        issued = issued_files(self.name, self.source, self.output)
        spoilt = self.source.kept and (not issued or files_digest(issued.files) != self.source.digest)
        if now and (spoilt or not issued):
            return IssuedFiles(now if spoilt else with_released_attachments(now), proven=False)
        return issued

    def _unedited(self, edition: Edition, proven: bool, *, reworded: bool = False) -> Chosen:
        """Choose files with no known edit. Unproven ones count as those issued if they print every paper as it was."""
        if proven:
            relation = Relation.SAME
        elif all(map(edition.prints_as_issued, self.records)):
            edited = self.source.digest not in ("", files_digest(edition.files))
            if edited and edition.doubts:
                raise StepmarkError(*edition.doubts)
            relation = Relation.MENDED if edited else Relation.ALIKE
        else:
            relation = Relation.FORCED if self.force and not edition.doubts else Relation.UNPROVEN
        return Chosen(edition, relation, reworded=reworded, unproven=relation is Relation.UNPROVEN)

    def _gave_issued_answers(self, edition: Edition) -> bool:
        return not any(edition.restored(record, proven=False, may_move=False).cause for record in self.records)

    def _difference(self, edition: Edition, earlier: Edition) -> str:
        """How the edit reaches the issued papers, if it does. Both editions are printed by this Stepmark."""
        tags = edition.question.tags
        if shipped_name(edition.files.path) and (tags.bloom, tags.topic) != (self.source.bloom, self.source.topic):
            return "now has another level or topic"
        for record in self.records:
            try:
                if not _prints_alike(edition, earlier, record):
                    return "no longer prints as it was issued"
            except StepmarkError as failure:
                return f"no longer fits the papers: with the givens that were issued, {failure.faults[0].message}"
        return ""

    def _unused_edit(self, edition: Edition, earlier: Edition, difference: str) -> Iterator[str]:
        yield f"`{self.name}` {difference}. The issued wording and solution are used, for new papers too."
        was, now = earlier.files.spec, edition.files.spec
        moved: list[str] = []
        for record in self.records:
            with suppress(StepmarkError):
                moved = moved or moved_answers(edition.worked(record), record)
        if moved or any(getattr(was, key) != getattr(now, key) for key in _SOLUTION):
            example = f" (it gives {moved[0]})" if moved else ""
            yield f"Its solution has changed as well{example}, and the keys do NOT have that change."
            if not shipped_name(edition.files.path):
                yield "To mend only the keys, put the wording back and build again."

    def _warn(self, place: Place, message: str) -> None:
        self.faults.warn(place, f"`{self.name}` {message}")


def _as_issued(edition: Edition, record: QuestionRecord) -> Restored:
    return edition.restored(record, proven=True, may_move=True)


def _prints_alike(edition: Edition, earlier: Edition, record: QuestionRecord) -> bool:
    """Whether an edit prints one student's question as the issued edition does."""
    try:
        variant = _mended(edition, earlier, record, Fraction(record.marks))
    except StepmarkError:
        # Givens that the issued edition cannot work either are no reason to turn an edit down.
        if not _as_issued(earlier, record).cause:
            raise
        variant = _as_issued(edition, record).variant
    if has_digest(variant, record):
        return True
    issued = _as_issued(earlier, record)
    if issued.cause:
        # Without its working, it cannot tell which rows of a table were printed.
        variant = replace(variant, tables=issued.variant.tables)
    return wording_digest(variant) == wording_digest(issued.variant)


def _mended(edition: Edition, earlier: Edition | None, record: QuestionRecord, marks: Fraction) -> Variant:
    """Work an edit for a record. If its options are spelt otherwise, the issued edition tells which stood where."""
    variant = edition.worked(record, marks)
    if earlier and option_texts(variant) != record.options:
        return in_printed_order(variant, option_texts(_as_issued(earlier, record).variant))
    return variant
