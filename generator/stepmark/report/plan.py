"""The profile of a paper whose questions are chosen but not yet printed."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from pathlib import Path
from typing import Any

from stepmark.assemble.exam import Exam
from stepmark.assemble.slots import Slot
from stepmark.core.errors import Faults
from stepmark.records.recording import unissued_manifest
from stepmark.report.profile import paper_profile


def plan_of(exam: Exam, slots: Sequence[Slot], avoided: Collection[str], faults: Faults) -> dict[str, Any]:
    manifest = unissued_manifest(exam, slots, "", avoided, Path.cwd())
    plan = paper_profile(manifest)
    named = {*exam.pin, *(name for section in exam.sections for name in section.questions)}
    for question, slot in zip(plan["questions"], slots, strict=True):
        question |= {"text": slot.question.tags.text, "pinned": question["id"] in named}
    sections = [section.model_dump(mode="json") for section in manifest.exam.sections]
    return plan | {"sections": sections, "warnings": [str(fault) for fault in faults.found]}
