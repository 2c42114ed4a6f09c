"""The copy of an exam's files that its output folder keeps: writing it, and finding a file in it again."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from stepmark.assemble.exam import Exam
from stepmark.core import limits
from stepmark.core.errors import Place, StepmarkError, error
from stepmark.core.resources import TEMPLATES
from stepmark.files.reading import read_bytes, shown_path
from stepmark.load.folders import COPIES
from stepmark.load.released import is_unpacked, released_file
from stepmark.load.roster import file_names
from stepmark.questions.files import QuestionFiles, read_question_files, with_released_attachments
from stepmark.records.built_files import BuiltFiles
from stepmark.records.manifest import SHIPPED, SourceRecord
from stepmark.records.recording import digest
from stepmark.render.sandbox import template_file


@dataclass(frozen=True)
class IssuedFiles:
    """An issued question's files. If `proven`, they are known to be the very ones that the papers were printed from."""

    files: QuestionFiles
    proven: bool


def files_digest(files: QuestionFiles) -> str:
    """A digest of a question's files. The name of its own is left out, since renaming it changes nothing."""
    (_, question), *attached = files.contents.items()
    return digest([question, *(piece for pair in sorted(attached) for piece in pair)])


def copies_folder(output: Path) -> Path:
    """Where `output` keeps its copies. It may have come from a stranger, so no link in there may lead elsewhere."""
    root, real = output / COPIES, output.resolve() / COPIES
    inside = (Path(folder, name) for folder, folders, files in os.walk(root) for name in (*folders, *files))
    for path in (root, *filter(_is_link, inside)):
        if not Path(os.path.realpath(path)).is_relative_to(real):
            raise error(Place(shown_path(path)), "a link leads from here out of the folder. Remove it")
    return root


def _is_link(path: Path) -> bool:
    # A Windows junction is no symbolic link, but leads elsewhere too.
    return path.is_symlink() or bool(getattr(path.lstat(), "st_reparse_tag", 0))


def issued_files(name: str, source: SourceRecord, output: Path) -> IssuedFiles | None:
    """The question as it was issued: the folder's copy, or for a folder that has none, what the release shipped."""
    with suppress(StepmarkError):
        if source.kept:
            files = read_question_files(output / source.kept)
            proven = not source.unproven and files_digest(files) == source.digest
            return IssuedFiles(files, proven) if files.id == name else None
        if source.file.startswith(SHIPPED) and (path := released_file(source.file.removeprefix(SHIPPED))):
            return IssuedFiles(with_released_attachments(read_question_files(path)), proven=True)
    return None


def copy_names(questions: Mapping[str, QuestionFiles]) -> dict[str, str]:
    """Where each question's file is kept. Each has a folder, since two may mean different figures by one name."""
    folders = file_names(questions)
    return {name: f"{COPIES}/questions/{folders[name]}/{files.path.name}" for name, files in questions.items()}


def source_records(
    records: Mapping[str, SourceRecord],
    questions: Mapping[str, QuestionFiles],
    earlier: Mapping[str, SourceRecord],
    unproven: Collection[str],
) -> dict[str, SourceRecord]:
    """Add each question's copy to its record. One that was read from a copy still names the file that it came from."""
    completed = {}
    for name, kept in copy_names(questions).items():
        files, record = questions[name], records[name]
        copied = COPIES in files.path.parts or is_unpacked(files.path)
        file = earlier[name].file if copied and name in earlier else record.file
        more = {"file": file, "kept": kept, "digest": files_digest(files), "unproven": name in unproven}
        completed[name] = record.model_copy(update=more)
    return completed


def stage_copies(files: BuiltFiles, exam: Exam, questions: Mapping[str, QuestionFiles]) -> None:
    """Stage the exam's files with the rest of the build. They are laid out like a working folder."""
    for name, path in (*exam.files.items(), *_own_templates(exam)):
        files.put(f"{COPIES}/{name}", read_bytes(path, limits.FIGURE_BYTES))
    for question, kept in copy_names(questions).items():
        for name, content in questions[question].contents.items():
            files.put(str(PurePosixPath(kept).parent / name), content)


def _own_templates(exam: Exam) -> Iterator[tuple[str, Path]]:
    """The user's templates, and every file beside them that one could include."""
    folder = exam.folder / "templates"
    if folder.resolve() == TEMPLATES:
        return
    for path in sorted({*folder.glob("latex/**/*"), *folder.glob("docx/**/*"), *folder.glob("**/*.j2")}):
        name = path.relative_to(folder).as_posix()
        passing = path.name.startswith((".", "~$")) or path.name == "Thumbs.db"
        if not passing and template_file(folder, name) and path.stat().st_size <= limits.FILE_BYTES:
            yield f"templates/{name}", path
