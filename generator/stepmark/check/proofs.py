"""Typesetting questions to find TeX errors and lines that do not fit."""

from __future__ import annotations

import tempfile
from collections.abc import Sequence
from pathlib import Path

from stepmark.assemble.exam import Exam
from stepmark.assemble.sections import Section
from stepmark.bank.bank import UnreadBank
from stepmark.core.errors import Fault, Faults, Place, StepmarkError
from stepmark.core.labels import letter
from stepmark.document.paper import GroupPages, Script, SectionPages, question_pages
from stepmark.files.yaml_reader import Cursor
from stepmark.load.roster import Student
from stepmark.render.latex import Latex
from stepmark.solve.variant import Variant
from stepmark.typeset import pdfs
from stepmark.typeset.engine import Engine
from stepmark.typeset.tex_pool import typeset


def proof_faults(variants: Sequence[Variant], engine: Engine, pdf: Path | None = None) -> list[Fault]:
    """Sets the variants as a paper and as a key, and keeps both in `pdf` if that is given."""
    faults, remaining = Faults(), list(variants)
    with tempfile.TemporaryDirectory(prefix="stepmark-") as scratch:
        while remaining:
            try:
                faults.extend(_typeset(remaining, engine, Path(scratch), pdf))
                break
            except StepmarkError as failure:
                # TeX stops at its first error, so go on without that question.
                faults.extend(failure.faults)
                others = [
                    variant for variant in remaining if variant.question.place.file != failure.faults[0].place.file
                ]
                remaining = others if len(others) < len(remaining) else []
    return [Fault(fault.place, fault.message) for fault in faults.found]


def _typeset(variants: Sequence[Variant], engine: Engine, scratch: Path, pdf: Path | None) -> list[Fault]:
    shape = tuple(Section(Cursor("", {}), 1, variant.question.marks, ("1",), ()) for variant in variants)
    exam = Exam(
        Place(), Path.cwd(), UnreadBank(()), subject="Proofs", instructions=(), examiner_instructions=(), sections=shape
    )
    sections = tuple(
        SectionPages(1, variant.question.marks, (GroupPages(str(number), ((letter(0), question_pages(variant)),)),))
        for number, variant in enumerate(variants, 1)
    )
    scripts = [Script(Student("A", "Set A", anonymous=True), "PROOF", sections)]
    latex, places = Latex(exam.folder, scratch), {variant.question.id: variant.question.place for variant in variants}
    results = [
        typeset(
            engine,
            scratch / f"{kind}.tex",
            latex.render(f"msbte/{kind}", exam=exam, scripts=scripts, duplex=False),
            places,
            Place(),
        )
        for kind in ("paper", "key")
    ]
    if pdf:
        pdfs.join([result.pdf for result in results], pdf)
    return [fault for result in results for fault in result.blemishes]
