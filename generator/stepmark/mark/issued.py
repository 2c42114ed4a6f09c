"""Solving a question again as one student had it."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from stepmark.bank.bank import Bank
from stepmark.core.errors import Fault, Place, StepmarkError, error, full_stop, listed, quoted
from stepmark.files.reading import shown_path
from stepmark.load.folders import SUFFIXES
from stepmark.load.released import shipped_name
from stepmark.questions.files import QuestionFiles, read_question_files, with_released_attachments
from stepmark.records.copies import copies_folder, files_digest, issued_files
from stepmark.records.edition import Edition, has_digest, is_only_rewritten
from stepmark.records.manifest import SHIPPED, QuestionRecord, SourceRecord, source_path
from stepmark.records.recording import answer_text
from stepmark.solve.record import answers_record, given_record
from stepmark.solve.variant import Variant


@dataclass(frozen=True)
class IssuedKey:
    """A student's key. If not `worked`, it has only the answers that the manifest records, and `warnings` say why."""

    variant: Variant
    warnings: tuple[Fault, ...]
    worked: bool


def issued_key(record: QuestionRecord, source: SourceRecord, folder: Path) -> IssuedKey:
    """Work the question from the folder's copy of it, with a warning for each way in which it is not as issued."""
    copies_folder(folder)
    issued = issued_files(record.id, source, folder)
    files, proven = (issued.files, issued.proven) if issued else _original(record, source, folder)
    edition = Edition(files)
    try:
        # Without a copy, a file that gives other answers was most likely mended, unless its wording differs too.
        restored = edition.restored(record, proven=proven, may_move=not proven and edition.prints_as_issued(record))
    except StepmarkError as failure:
        cause = failure.faults[0]
        advice = "The file has changed since the papers were built. Undo the change, or mark from the printed key"
        message = f"with this student's givens, {cause.message}. {advice}. {recorded_answers(record)}"
        raise error(cause.place, message.removesuffix(". ")) from None
    place, variant = Place(edition.question.place.file), restored.variant
    if restored.cause:
        advice = "The answers shown are those recorded when it was issued. Check them by hand"
        message = f"Stepmark cannot work `{record.id}` as it was issued: {full_stop(restored.cause.message)} {advice}"
        warnings = [Fault(restored.cause.place, message, warning=True)]
    else:
        warnings = [Fault(place, message, warning=True) for message in _differences(variant, record, proven)]
    if len(set(record.options)) < len(record.options):
        message = f"two options of `{record.id}` read alike on this paper. If they are the right one, accept either"
        warnings.append(Fault(place, message, warning=True))
    warnings += _unbuilt_edit(record, source, folder)
    return IssuedKey(variant, tuple(warnings), worked=restored.cause is None)


def recorded_answers(record: QuestionRecord) -> str:
    """A sentence with the answers of the issued key, or nothing if it has none."""
    answers = [f"{name} = {answer_text(answer)}" for name, answer in record.answers.items()]
    return f"The issued key has {listed(answers)}" if answers else ""


def _original(record: QuestionRecord, source: SourceRecord, folder: Path) -> tuple[QuestionFiles, bool]:
    """Find the question of a folder with no copy: the file that was used, or the one of its id in the bank.

    Also returns whether it is known to be unchanged.
    """
    path = source_path(source, folder).resolve()
    named = _may_read(path) if source.kept or source.file.startswith(SHIPPED) else True
    files = read_question_files(path) if named and path.is_file() else None
    if files is None or files.id != record.id:
        tags = Bank.default(Path.cwd()).tags.get(record.id)
        if tags is None or tags.path is None:
            lost = f"the {'copy' if source.kept else 'file'} of `{record.id}` is no longer here, or cannot be read"
            advice = "Put it back, or work in the folder that holds your `questions` folder"
            message = f"{lost}. {advice}. {recorded_answers(record)}".removesuffix(". ")
            raise error(Place(shown_path(folder / source.kept if source.kept else path)), message)
        files = read_question_files(tags.path)
    if source.kept:
        return files, files_digest(files) == source.digest and not source.unproven
    return with_released_attachments(files), False


def _may_read(path: Path) -> bool:
    """Whether it is a shipped question or one in the working folder. A stranger's manifest may name any file."""
    return path.suffix.lower() in SUFFIXES and (path.is_relative_to(Path.cwd().resolve()) or bool(shipped_name(path)))


def _unbuilt_edit(record: QuestionRecord, source: SourceRecord, folder: Path) -> Iterator[Fault]:
    """Warn of an edit since the build. A lecturer who has mended the question may think the key is mended too."""
    with suppress(StepmarkError, OSError, ValueError):
        path = source_path(source, folder).resolve()
        if source.kept and not source.file.startswith(SHIPPED) and _may_read(path) and path.is_file():
            files = read_question_files(path)
            if files.id == record.id and files_digest(files) != source.digest:
                advice = "What is shown here is the key that was issued. If the edit mends it, build again"
                yield Fault(Place(shown_path(path)), f"`{record.id}` was edited after it was issued. {advice}", True)


def _differences(variant: Variant, record: QuestionRecord, proven: bool) -> Iterator[str]:
    subject = "this version of Stepmark" if proven else "this file"
    advice = (
        "The question is unchanged. Build again to bring the keys up to date"
        if proven
        else "An edit or an upgrade is the cause. What is shown here follows the file. If it is right, build again"
    )
    now = answers_record(variant)
    if strange := set(given_record(variant)) ^ set(record.given):
        yield f"the givens of this file and of the issued paper differ in {quoted(sorted(strange))}. {advice}"
    elif not has_digest(variant, record):
        cause = "" if proven else ", through an edit or an upgrade"
        yield f"{subject} prints `{record.id}` otherwise than the student's paper does{cause}. Go by the paper"
    for name, issued in record.answers.items():
        was = answer_text(issued)
        if name not in now:
            yield f"{subject} no longer gives {name}, which the issued key of `{record.id}` has as {was}. {advice}"
        elif answer_text(now[name]) != was and not is_only_rewritten(variant, name, issued["value"]):
            gives = f"{subject} now gives {name} = {answer_text(now[name])}"
            yield f"{gives}, but the issued key has {was} for `{record.id}`. {advice}"
        elif now[name].get("accept") != issued.get("accept"):
            yield f"{subject} now accepts another range for {name} than the issued key of `{record.id}` does. {advice}"
