"""A whole import: from a file's contents and the lecturer's choices to saved questions."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from stepmark.core.codes import Code
from stepmark.core.errors import Fault, Place, StepmarkError, coded
from stepmark.files.reading import shown_path
from stepmark.importers.batch import Imported, Importer
from stepmark.importers.contents import Contents
from stepmark.importers.filing import Filing
from stepmark.importers.tables.reading import Layout
from stepmark.typeset.engine import Engine


@dataclass(frozen=True)
class ImportReport:
    """Each question of the source is in `imported` or in `refused`. `warnings` are about the whole file.

    `layouts` say what each column of its tables was taken for.
    """

    format: str
    imported: tuple[Imported, ...]
    refused: tuple[Fault, ...]
    warnings: tuple[Fault, ...]
    layouts: tuple[Layout, ...] = ()


def import_contents(
    contents: Contents, importer: Importer, filing: Filing, engine: Engine, progress: Callable[[int, int], None] | None
) -> ImportReport:
    """Save every question that is not left out, and that can be proved and typeset."""
    faults, file = contents.faults, Place(shown_path(importer.source))
    if not contents.drafts and all(fault.warning for fault in faults):
        raise no_questions(contents, file)
    drafts = [filing.filed(draft) for draft in contents.drafts if not filing.change(draft.fingerprint).left_out]
    if not (filing.course or importer.settings.subject) and any(
        draft.chapter and not draft.subject for draft in drafts
    ):
        faults.append(coded(file, Code.UNITS_WITHOUT_COURSE, warning=True))
    outcomes = list(importer.take(drafts, engine, progress))
    faults += (fault for fault in outcomes if isinstance(fault, Fault))
    faults.sort(key=lambda fault: (fault.place.file, fault.place.line or 0))
    return ImportReport(
        contents.format,
        tuple(outcome for outcome in outcomes if isinstance(outcome, Imported)),
        tuple(fault for fault in faults if not fault.warning),
        tuple(fault for fault in faults if fault.warning),
        contents.layouts,
    )


def no_questions(contents: Contents, file: Place) -> StepmarkError:
    """The error for a file in which nothing was a question, with all that was passed over."""
    unnamed = bool(contents.layouts) and not any(
        column.name == "question" for layout in contents.layouts for column in layout.columns
    )
    cause = coded(file, Code.NO_QUESTION_COLUMN) if unnamed else Fault(file, "there are no questions in this file")
    return StepmarkError(cause, *contents.faults)
