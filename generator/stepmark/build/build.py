"""The main job: an exam and a roster in, a paper and a key for each student out."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from stepmark.assemble.choose import choose_questions
from stepmark.assemble.exam import Exam
from stepmark.assemble.slots import Slot
from stepmark.build.attendance import Attendance, attendance, is_other_class
from stepmark.build.audit import MovedAnswer, refusal
from stepmark.build.editions import Chosen, choose_editions
from stepmark.build.examiner import BOOK
from stepmark.build.history import keep_history
from stepmark.build.job import Job, Papers
from stepmark.build.printing import preload_tex, write_pdfs
from stepmark.build.rebuild import Rebuild
from stepmark.build.reissue import read_redraws
from stepmark.build.selection import (
    avoided_builds,
    choice_conflicts,
    forced_slots,
    issued_slots,
    questions_of,
    warn_of_shared_seed,
    without_lost_bars,
)
from stepmark.build.sources import write_sources
from stepmark.check.stated import unstated
from stepmark.compile.model import Question
from stepmark.core.errors import Fault, Faults, Place, StepmarkError, error
from stepmark.core.labels import marks_text
from stepmark.core.random_stream import secret_seed
from stepmark.document.paper import Script, script_of
from stepmark.files.reading import shown_path
from stepmark.load.roster import Roster
from stepmark.questions.files import QuestionFiles, read_question_files
from stepmark.records.built_files import BuiltFiles
from stepmark.records.copies import source_records, stage_copies
from stepmark.records.folder import MANIFEST, OutputFolder, output_folder
from stepmark.records.manifest import Manifest, StudentRecord, read_manifest, write_manifest
from stepmark.records.own_numbers import OwnNumbers, own_numbers_of
from stepmark.records.recording import student_record, unissued_manifest
from stepmark.sampling.papers import ClassPapers, Paper
from stepmark.solve.examples import example_faults
from stepmark.solve.plausible import absurdities
from stepmark.typeset.engine import find_engine
from stepmark.typeset.tex_pool import TexPool, cores

Progress = Callable[[int, int], None]


@dataclass(frozen=True)
class Options:
    seed: str | None = None
    engine: str | None = None
    tex_only: bool = False
    docx: bool = False
    workers: int | None = None
    progress: Progress | None = None
    force: bool = False
    spares: int | None = None
    redraw: Sequence[str] = ()
    demo: bool = False


@dataclass(frozen=True)
class BuildReport:
    """What a build wrote. `files` are relative to `folder`, and `written` are those of them that were made this time.

    `students` leaves out the `spares`. After a rebuild, students are named by id: `added` have new papers, those of
    `replaced` differ from the ones issued, `dropped` have left the roster and keep theirs, and `withdrawn` lose them.
    `close` are new neighbours with an answer that passes for each other's. `history` holds the earlier record.
    `reworded` are the questions whose new wording was not used. `own_numbers` is what no student can copy.
    `book_sheets` is the paper that the examiner's book takes, printed on both sides, or 0 if it was not typeset.
    `class_list` says what was read from the roster, and which of its rows and sheets were passed over.
    """

    folder: Path
    students: int
    files: tuple[str, ...]
    warnings: tuple[Fault, ...]
    spares: int = 0
    written: tuple[str, ...] = ()
    rebuilt: bool = False
    added: tuple[str, ...] = ()
    replaced: tuple[str, ...] = ()
    dropped: tuple[str, ...] = ()
    withdrawn: tuple[str, ...] = ()
    close: tuple[tuple[str, str], ...] = ()
    moved: tuple[MovedAnswer, ...] = ()
    history: Path | None = None
    reworded: tuple[str, ...] = ()
    own_numbers: OwnNumbers | None = None
    book_sheets: int = 0
    class_list: tuple[str, ...] = ()


def build(exam: Exam, roster: Roster | None, output: Path, options: Options) -> BuildReport:
    with output_folder(output) as folder:
        earlier = read_manifest(output / MANIFEST) if (output / MANIFEST).exists() else None
        if options.demo and earlier and not earlier.demo:
            cause = "this folder holds a real exam, which the demo will not replace"
            raise error(Place(shown_path(output)), f"{cause}. Give the demo another folder with -o")
        if options.tex_only:
            return _Build(exam, roster, folder, earlier, options).run(None)
        engine = find_engine(options.engine, exam.folder)
        with TexPool(engine, folder.scratch, options.workers or cores(), exam.place) as pool:
            # A second build into a folder mostly has little to print.
            preload_tex(pool, exam, folder.scratch, len(roster.students) if roster and not earlier else 1)
            return _Build(exam, roster, folder, earlier, options).run(pool)


class _Build:
    """One build into a folder.

    `issued` is the manifest to honour, and `kept` has its students unless a new seed starts everything afresh.
    """

    def __init__(
        self, exam: Exam, roster: Roster | None, folder: OutputFolder, earlier: Manifest | None, options: Options
    ) -> None:
        self._exam, self._folder, self._earlier, self._options = exam, folder, earlier, options
        self._faults = Faults()
        self._faults.extend(exam.warnings)
        self._faults.extend(roster.warnings if roster else ())
        self._class_list = roster.account if roster else ()
        self._records: list[StudentRecord] = []
        self._done, self._workbook = 0, b""
        self._issued = issued = earlier if earlier and not earlier.demo else None
        self._who: Attendance = attendance(
            roster, options.spares, issued.students if issued else (), force=options.force
        )
        if roster and issued and not options.force and is_other_class(roster, issued.students):
            cause = "nobody on this list had a paper here, so the folder now holds two classes"
            self._faults.warn(Place(shown_path(folder.root)), f"{cause}. To keep them apart, give each its own folder")
        seed = options.seed if options.seed is not None else issued.seed if issued else secret_seed()
        self._kept = kept = issued if issued and issued.seed == seed else None
        builds = avoided_builds(exam, folder.root, self._faults if kept else None)
        warn_of_shared_seed(exam, seed, builds, self._faults)
        avoided = questions_of(builds.values())
        self._editions: Mapping[str, Chosen] = {}
        if kept:
            self._editions = choose_editions(exam, kept, folder.root, self._faults, force=options.force)
            self._faults.raise_errors()
            self._exam = exam = without_lost_bars(exam)
        self._slots = self._choose(seed, avoided)
        self._sources = {question.id: self._files_of(question) for slot in self._slots for question in slot.questions}
        self._plan = self._planned(seed, avoided)
        redraws = read_redraws(options.redraw, kept.students if kept else (), self._slots)
        self._rebuild = kept and Rebuild(exam, kept, self._plan, self._slots, self._editions, redraws, folder.root)
        papers = self._rebuild.papers({student.id for student in self._who.students}) if self._rebuild else {}
        unworkable = [name for name, chosen in self._editions.items() if chosen.edition.doubts]
        self._class_papers = ClassPapers(
            self._slots, self._who.students, seed, shuffle=exam.shuffle, issued=papers, unworkable=unworkable
        )

    def _files_of(self, question: Question) -> QuestionFiles:
        if question.id in self._editions:
            return self._editions[question.id].edition.files
        assert question.tags.path
        return read_question_files(question.tags.path)

    def _planned(self, seed: str, avoided: Collection[str]) -> Manifest:
        """The manifest before any student is in it. Repeats that were once allowed stay so."""
        repeats = {*avoided, *(self._kept.exam.repeats if self._kept else ())}
        plan = unissued_manifest(self._exam, self._slots, seed, repeats, self._folder.root)
        unproven = [name for name, chosen in self._editions.items() if chosen.unproven]
        sources = source_records(plan.sources, self._sources, self._earlier.sources if self._earlier else {}, unproven)
        for name, issued in self._issued.sources.items() if self._issued else ():
            if name in sources:
                mends = name in self._editions and self._editions[name].mends_solution
                sources[name] = sources[name].model_copy(update={"mended": issued.mended + int(mends)})
        return plan.model_copy(update={"sources": sources})

    def _choose(self, seed: str, avoided: Collection[str]) -> tuple[Slot, ...]:
        exam, issued, faults = self._exam, self._issued, self._faults
        conflicts = choice_conflicts(exam, issued, avoided) if issued else []
        if issued and issued.seed != seed:
            conflicts.append(Fault(Place(context="--seed"), "the papers were issued with another seed"))
        if conflicts and not self._options.force:
            raise refusal(conflicts, shown_path(self._folder.root))
        if not issued or issued.seed != seed:
            slots = choose_questions(exam, seed, faults, avoided=avoided)
        else:
            slots = forced_slots(exam, issued, avoided, faults) if conflicts else issued_slots(exam, issued, faults)
        # The papers are set, so a fault elsewhere in the bank stops nothing.
        faults.extend(replace(fault, warning=True) for fault in exam.bank.faults.found)
        for question in (question for slot in slots for question in slot.questions):
            faults.extend(question.warnings)
            if question.id not in self._editions:
                faults.extend(example_faults(question))
        faults.raise_errors()
        return slots

    def _papers(self, files: BuiltFiles) -> Iterator[tuple[Paper, Script]]:
        """Each paper to print. Once the build is bound to be refused there are no more, but reasons are gathered."""
        seen: set[str] = set()
        rebuild, refused = self._rebuild, False
        for paper in self._class_papers:
            for slot, variant in paper.questions:
                if slot.question.id not in seen:
                    seen.add(slot.question.id)
                    doubts = (*unstated(variant), *absurdities(variant), *variant.doubts)
                    self._faults.extend(replace(fault, warning=True) for fault in doubts)
            script, name = script_of(self._exam, paper), paper.student.id
            record = student_record(paper, script, spare=name in self._who.spares, dropped=name in self._who.dropped)
            if rebuild:
                record = rebuild.inspect(paper, script, record, files)
                refused = rebuild.audit.has_conflicts and not self._options.force
            self._records.append(record)
            if not refused:
                yield paper, script
        if rebuild and refused:
            raise refusal(rebuild.audit.conflicts(self._class_papers.lost), shown_path(self._folder.root))

    def _advance(self, students: int) -> None:
        self._done += students
        if self._options.progress and (students or not self._done):
            self._options.progress(self._done, len(self._who.students))

    def run(self, pool: TexPool | None) -> BuildReport:
        options, earlier, folder = self._options, self._earlier, self._folder
        engine_name = pool.engine.name if pool else earlier.engine if earlier else ""
        files = BuiltFiles(
            folder, earlier.checksums if earlier else {}, reuse=bool(earlier and earlier.engine == engine_name)
        )
        printed = [student.file for student in earlier.students] if earlier else []
        job = Job(self._exam, files, self._who.spares, printed, self._advance)
        self._advance(0)
        stage_copies(files, self._exam, self._sources)
        papers: Papers = self._papers(files)
        # Word files of an earlier build must not go stale, or vanish, for want of the flag.
        if options.docx or (self._issued and self._issued.has_word_files):
            from stepmark.build.word import with_word_files

            papers = with_word_files(job, papers)
        if pool:
            pool.places = {question.id: question.place for slot in self._slots for question in slot.questions}
            self._faults.extend(write_pdfs(job, papers, pool, self._prepare_workbook))
        else:
            write_sources(job, papers)
        names = sorted(files.records)
        manifest = self._plan.model_copy(
            update={
                "students": tuple(self._records),
                "files": tuple(names),
                "checksums": {name: files.records[name] for name in names},
                "engine": engine_name,
                "demo": options.demo,
            }
        )
        report = self._report(files, own_numbers_of(manifest))
        write_manifest(folder.staged / MANIFEST, manifest)
        owned = earlier.files if earlier else ()
        if earlier:
            from stepmark.records.marks.update import settle_marks

            settle_marks(earlier, folder.root)
        folder.commit(owned=owned, obsolete=(name for name in owned if name not in files.records))
        return replace(report, warnings=(*report.warnings, *self._leave_workbook(manifest)))

    def _prepare_workbook(self) -> None:
        """Make the empty workbook while TeX runs. At the start or the end, it would leave the other cores idle."""
        from stepmark.records.marks.workbook import empty_workbook

        # A fault in it is met again after the build, as a warning.
        with suppress(StepmarkError):
            if not self._earlier:
                self._workbook = empty_workbook(self._plan.model_copy(update={"students": tuple(self._records)}))

    def _leave_workbook(self, manifest: Manifest) -> tuple[Fault, ...]:
        from stepmark.records.marks.update import leave_workbook

        return leave_workbook(manifest, self._folder.root, self._workbook)

    def _report(self, files: BuiltFiles, own_numbers: OwnNumbers) -> BuildReport:
        """Make the report, and stage the history that it speaks of."""
        before = {student.id: None for student in self._issued.students} if self._issued else {}
        ids = {student.id: None for student in self._who.students}
        altered = set(self._rebuild.audit.altered if self._rebuild else before)
        replaced = tuple(name for name in ids if name in before and name in altered)
        withdrawn = tuple(name for name in before if name not in ids)
        moved = tuple(self._rebuild.audit.moved) if self._rebuild else ()
        outdated = {*replaced, *withdrawn}
        if self._rebuild:
            outdated |= self._rebuild.lost_working(files)
            self._faults.extend(self._rebuild.warnings(self._class_papers, files))
        history = keep_history(files, self._earlier, outdated, moved) if self._earlier else ""
        self._faults.extend(self._class_papers.warnings())
        if own_numbers.numbers < self._exam.own_numbers:
            cause = f"`own_numbers` is {marks_text(self._exam.own_numbers)}, but some neighbours share their numbers"
            self._faults.warn(self._exam.place, f"{cause}, so a student can get by with {own_numbers.numbers}")
        book = files.records.get(f"{BOOK}.pdf")
        return BuildReport(
            book_sheets=(book.pages + 1) // 2 if book else 0,
            class_list=self._class_list,
            own_numbers=own_numbers,
            folder=self._folder.root,
            students=len(ids) - len(self._who.spares),
            files=(*sorted(files.records), MANIFEST),
            warnings=self._faults.found,
            spares=len(self._who.spares),
            written=(*sorted(files.made), MANIFEST),
            rebuilt=bool(self._issued),
            added=tuple(name for name in ids if name not in before) if self._issued else (),
            replaced=replaced,
            dropped=tuple(name for name in ids if name in self._who.dropped),
            withdrawn=withdrawn,
            close=tuple(self._class_papers.close),
            moved=moved,
            history=self._folder.root / history if history else None,
            reworded=tuple(name for name, chosen in self._editions.items() if chosen.reworded),
        )
