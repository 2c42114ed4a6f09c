"""The question paper profile: what each sub-question tests, beside the course's specification table."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import asdict
from fractions import Fraction
from pathlib import Path
from typing import Any

from stepmark.assemble.syllabus import LEVELS, Unit, level_of, level_targets, unit_targets
from stepmark.core.errors import Place, located
from stepmark.core.labels import marks_number
from stepmark.files.reading import shown_path
from stepmark.records.folder import MANIFEST
from stepmark.records.manifest import Manifest, SlotRecord, read_manifest
from stepmark.records.own_numbers import own_numbers_of
from stepmark.report.charts import bar_chart
from stepmark.report.pages import report_pdf
from stepmark.text.blocks import Picture

Plain = dict[str, Any]
_LEVEL_NAMES = {"R": "Remember", "U": "Understand", "A": "Apply and above"}


def paper_profile(manifest: Manifest) -> Plain:
    """The paper's profile, as data that JSON can hold.

    Each of `units`, and `total`, has marks by level and in all, three times: the `table` as the course gives it,
    the `target` that it becomes when scaled to the marks offered, and what the paper `offered`.
    Without a table the first two are None. Questions outside the units covered have a last row, for unit 0.
    """
    exam = manifest.exam
    questions = [_question(manifest, slot) for slot in manifest.slots]
    offered = _marks(questions)
    units = [
        Unit(unit.number, unit.title, unit.co, {level: Fraction(marks) for level, marks in unit.table.items()})
        for unit in exam.units
    ]
    cells, totals = level_targets(units, offered), unit_targets(units, offered)
    rows = [
        {
            "unit": unit.number,
            "title": unit.title,
            "co": unit.co,
            "table": _row(unit.table.get(level, Fraction(0)) for level in LEVELS) if cells else None,
            "target": _row(cells[unit.number, level] for level in LEVELS) if cells else None,
            "offered": _offered([question for question in questions if question["unit"] == unit.number]),
        }
        for unit in units
    ]
    if outside := [question for question in questions if question["unit"] not in totals]:
        title = "Outside these units" if units else "All topics"
        rows.append({"unit": 0, "title": title, "co": "", "table": None, "target": None, "offered": _offered(outside)})
    table = (sum((unit.table.get(level, Fraction(0)) for unit in units), Fraction(0)) for level in LEVELS)
    target = (sum((cells[unit.number, level] for unit in units), Fraction(0)) for level in LEVELS)
    numerical = _marks(question for question in questions if question["numerical"])
    own = own_numbers_of(manifest)
    return {
        "subject": exam.subject,
        "code": exam.code,
        "session": exam.session,
        "marks": exam.marks,
        "offered": marks_number(offered),
        "note": exam.note,
        "questions": questions,
        "units": rows,
        "total": {
            "table": _row(table) if cells else None,
            "target": _row(target) if cells else None,
            "offered": _offered(questions),
        },
        "numerical": {
            "marks": marks_number(numerical),
            "share": round(float(numerical / (offered or 1)), 3),
            "target": exam.numerical,
        },
        "own_numbers": asdict(own) | {"floor": exam.rules.get("own_numbers") or None, "statement": str(own)},
    }


def _question(manifest: Manifest, slot: SlotRecord) -> Plain:
    source = manifest.sources[slot.ids[0]]
    return {
        "number": slot.number,
        "id": slot.ids[0],
        "alternatives": list(slot.ids[1:]),
        "marks": slot.marks,
        "unit": source.unit,
        "co": source.co,
        "topic": source.topic,
        "bloom": source.bloom,
        "level": level_of(source.bloom),
        "kind": source.kind,
        "numerical": source.numerical or source.kind in ("numerical", "symbolic"),
    }


def _marks(questions: Iterable[Plain]) -> Fraction:
    return sum((Fraction(question["marks"]) for question in questions), Fraction(0))


def _row(by_level: Iterable[Fraction]) -> dict[str, int | float]:
    marks = list(by_level)
    values = (*marks, sum(marks, Fraction(0)))
    return {name: marks_number(round(value, 1)) for name, value in zip((*LEVELS, "total"), values, strict=True)}


def _offered(questions: list[Plain]) -> dict[str, int | float]:
    return _row(_marks(question for question in questions if question["level"] == level) for level in LEVELS)


def _charts(profile: Plain) -> list[Picture]:
    def chart(names: list[str], marks: list[tuple[Plain, str]], width: float) -> Picture:
        series = {"This paper": [row["offered"][key] for row, key in marks]}
        if profile["total"]["target"]:
            series = {"Table, scaled": [row["target"] and row["target"][key] for row, key in marks], **series}
        return bar_chart(names, series, axis="Marks offered", whole=True, width=width, height=56)

    by_level = chart(list(_LEVEL_NAMES.values()), [(profile["total"], level) for level in LEVELS], 68)
    if not any(row["unit"] for row in profile["units"]):
        return [by_level]
    names = [f"Unit {row['unit']}" if row["unit"] else "Other" for row in profile["units"]]
    return [chart(names, [(row, "total") for row in profile["units"]], 108), by_level]


def profile_pdf(folder: Path, engine: str | None = None) -> bytes:
    """The profile of the exam that was built into `folder`, from its manifest alone."""
    profile, place = paper_profile(read_manifest(folder / MANIFEST)), Place(shown_path(folder / MANIFEST))
    with located(place):
        return report_pdf("profile", place, engine, profile=profile, charts=_charts(profile))
