"""Exporting a bank as one file."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from stepmark.bank.course import read_course
from stepmark.bank.search import Filter, matching, open_bank
from stepmark.core import limits
from stepmark.core.codes import Code
from stepmark.core.errors import Fault, Faults, Place, StepmarkError, coded, error, located
from stepmark.core.random_stream import secret_seed
from stepmark.exporters.bundle import Bundle, Entry, Loss
from stepmark.exporters.contents import grouped_questions, usual_title
from stepmark.exporters.formats import format_for, remark_on_name, writer_of
from stepmark.exporters.variants import distinct_variants
from stepmark.files.reading import shown_path
from stepmark.files.saving import check_target, save
from stepmark.load.folders import find_named


@dataclass(frozen=True)
class ExportReport:
    """What an export wrote. `seed` gives the same variants again; it is None if nothing was left to chance."""

    file: Path
    format: str
    questions: int
    variants: int
    seed: str | None
    losses: tuple[Loss, ...]
    warnings: tuple[Fault, ...]


def export_bank(
    *paths: str | Path,
    output: str | Path,
    format: str | None = None,
    only: Filter | None = None,
    variants: int = 1,
    seed: str | int | None = None,
    course: str | Path | None = None,
    answers: bool = True,
    title: str | None = None,
    engine: str | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> ExportReport:
    """Write the questions under `paths` to one file; with no paths, the user's own bank and the shipped one.

    `format` may be left out where the file's ending tells it. Questions are grouped by topic, or by the units
    of `course`. `progress` is called with the questions solved and their total.
    """
    output = Path(output)
    check_target(output)
    with located(Place(shown_path(output))):
        format = format_for(format, output)
    if not 1 <= variants <= limits.VARIANTS:
        raise error(Place(), f"the number of variants is from 1 to {limits.VARIANTS}, not {variants}")
    with located(Place()):
        syllabus = None if course is None else read_course(find_named("courses", str(course), Path.cwd()))[0]
    bank, faults = open_bank(paths), Faults()
    faults.extend(bank.faults.found)
    grouped = grouped_questions(matching(bank, only), syllabus, faults)
    seed = secret_seed() if seed is None else str(seed)
    entries = []
    for done, (group, tags) in enumerate(grouped, 1):
        with faults.catch(Place(shown_path(tags.path or Path(tags.id)))):
            question = bank.question(tags.id)
            entries.append(Entry(group, question, distinct_variants(question, variants, seed, faults)))
        if progress:
            progress(done, len(grouped))
    faults.raise_errors()
    if not entries:
        where = " in this course" if syllabus else ""
        raise StepmarkError(coded(Place(), Code.NOTHING_TO_EXPORT, where=where))
    bundle = Bundle(title or usual_title(grouped, syllabus), tuple(entries), answers, Path.cwd(), engine)
    with located(Place(shown_path(output))):
        written = writer_of(format)(bundle)
    save(output, written.data)
    if remark := remark_on_name(format, output):
        faults.warn(Place(shown_path(output)), remark)
    return ExportReport(
        file=output,
        format=format,
        questions=len(entries),
        variants=sum(len(entry.variants) for entry in entries),
        seed=seed if any(entry.question.combinations > 1 or entry.question.options for entry in entries) else None,
        losses=tuple(dict.fromkeys(written.losses)),
        warnings=faults.found,
    )
