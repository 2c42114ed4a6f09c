"""What an import would give, for the lecturer to look at before anything is saved."""

from __future__ import annotations

import tempfile
from collections.abc import Callable
from dataclasses import dataclass, replace
from decimal import Decimal
from pathlib import Path

from markupsafe import Markup

from stepmark.core import limits
from stepmark.core.errors import Fault, Place
from stepmark.document.question import question_blocks
from stepmark.document.solution import solution_rows
from stepmark.files.reading import shown_path
from stepmark.importers.batch import NUMBERED_ID, Importer, Ready
from stepmark.importers.contents import read_contents
from stepmark.importers.draft import FULL, Chapter, Draft
from stepmark.importers.filing import Group
from stepmark.importers.fingerprints import identity
from stepmark.importers.job import no_questions
from stepmark.importers.tables.reading import Corrections, Layout
from stepmark.records.options import in_order
from stepmark.solve.variant import Variant
from stepmark.workspace.excerpt import html

_BETWEEN_REPORTS = 25


@dataclass(frozen=True)
class Surveyed:
    """A question as its source has it. If the bank has it already, it is `saved` under that id in `file`."""

    key: str
    place: Place
    group: Group
    marks: Decimal | None
    bloom: str
    outcomes: tuple[str, ...]
    remarks: tuple[str, ...]
    numerical: bool
    saved: str = ""
    file: Path | None = None
    kind: str = ""
    no_answer: bool = False
    incomplete: bool = False
    question: Markup | None = None
    answer: Markup | None = None


@dataclass(frozen=True)
class Survey:
    """A file's questions, and those that are `refused`. In their places `file` is only the name of a sheet."""

    format: str
    questions: tuple[Surveyed, ...]
    refused: tuple[Fault, ...]
    warnings: tuple[Fault, ...]
    layouts: tuple[Layout, ...]


def survey(importer: Importer, corrections: Corrections, progress: Callable[[int, int], None]) -> Survey:
    """Read the file and prove each question, but typeset and save none."""
    contents = read_contents(importer.source, None, corrections)
    drafts, faults, questions = contents.drafts, contents.faults, []
    if not (drafts or contents.layouts) and all(fault.warning for fault in faults):
        raise no_questions(contents, Place(importer.source.name))
    with tempfile.TemporaryDirectory(prefix="stepmark-") as scratch:
        for done, draft in enumerate(drafts):
            if not done % _BETWEEN_REPORTS:
                progress(done, len(drafts))
            if draft.marks is not None and not 0 < draft.marks <= limits.MARKS:
                draft = replace(draft, marks=None, remarks=(*draft.remarks, f"the file gives it {draft.marks:g} marks"))
            tried = importer.tried(replace(draft, chapter=Chapter()), Path(scratch))
            if isinstance(tried, Fault):
                faults.append(tried)
            else:
                questions.append(_surveyed(draft, tried, within(draft.place, importer.source)))
    faults.sort(key=lambda fault: (fault.place.file, fault.place.line or 0))
    faults = [replace(fault, place=within(fault.place, importer.source)) for fault in faults]
    refused, warnings = (tuple(fault for fault in faults if fault.warning == warning) for warning in (False, True))
    return Survey(contents.format, tuple(questions), refused, warnings, contents.layouts)


def within(place: Place, source: Path) -> Place:
    """The place without the name of the uploaded file: only that of its sheet or table, if it has one."""
    return replace(place, file=place.file.removeprefix(shown_path(source)).strip().removeprefix("(").removesuffix(")"))


def _in_source_order(variant: Variant, draft: Draft) -> Variant:
    """The variant with its options as the source has them, so that its letters can be compared with the source's."""
    right = [index for index, response in enumerate(draft.responses) if response.credit >= FULL]
    if len(right) != 1 or len(variant.options) != len(draft.responses):
        return variant
    return in_order(variant, (*range(1, right[0] + 1), 0, *range(right[0] + 1, len(variant.options))))


def _surveyed(draft: Draft, ready: Ready, place: Place) -> Surveyed:
    imported = ready.imported
    remarks = tuple(remark for remark in imported.remarks if remark != NUMBERED_ID)
    found = Surveyed(
        identity(draft.fingerprint),
        place,
        Group.of(draft),
        draft.marks,
        draft.bloom,
        draft.outcomes,
        remarks,
        imported.numerical,
    )
    if not imported.new:
        return replace(found, saved=imported.id, file=imported.file)
    variant = _in_source_order(ready.samples[0], draft)
    tags = variant.question.tags
    return replace(
        found,
        marks=None if draft.marks is None else Decimal(f"{float(tags.marks):g}"),
        kind=tags.kind,
        no_answer=tags.no_answer,
        incomplete=tags.incomplete,
        question=html().blocks(question_blocks(variant)),
        answer=html().blocks(tuple(block for row in solution_rows(variant)[tags.no_answer :] for block in row.blocks)),
    )
