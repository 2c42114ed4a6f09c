"""Reading the form's rows of formulas as the steps of a file."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache

from stepmark.authoring.problem import read_given
from stepmark.authoring.step import Reading, Step, read_step
from stepmark.authoring.unknowns import Known
from stepmark.authoring.vocabulary import Constant
from stepmark.core.errors import BadInput, Faults
from stepmark.files.yaml_writer import Inline, Keys
from stepmark.maths.parser import parse_name
from stepmark.maths.units import convert, parse_unit
from stepmark.workspace.forms.kind import filled, picture_keys
from stepmark.workspace.problem.fields import STEP_KEYS, StepRow
from stepmark.workspace.problem.givens import RISE, bare, more_keys, unit_of
from stepmark.workspace.problem.wording import prose_written


@dataclass(frozen=True)
class ReadStep:
    """A row as the file has it. One that cannot be used yet has no `unknown`, and a `fault` or a choice to be made."""

    row: StepRow
    step: Step
    reading: Reading | None = None
    eq: str = ""
    unknown: str = ""
    find: bool = False
    unit: str = ""
    title: str = ""
    fault: str = ""

    @property
    def constants(self) -> tuple[Constant, ...]:
        return self.reading.constants if self.reading and self.unknown and not self.row.filed else ()

    @property
    def known(self) -> Known:
        return Known(self.unknown, self.unit, _value(self), self.title)

    @property
    def more(self) -> dict[str, str]:
        return {**dict(self.reading.keys if self.reading and not self.row.filed else ()), **self.row.more}


# A reading knows nothing of these keys, so with one of them its fault is left for the compiler to confirm.
_REMEDIES = ("empirical", "within", "root", "use")
_read = lru_cache(maxsize=256)(read_step)


def read_steps(rows: Sequence[StepRow], givens: Sequence[Known], text: str, faults: Faults) -> list[ReadStep]:
    """Each row that is not blank. Only the first that cannot be used adds a fault: the rest may follow from it."""
    known, steps = list(givens), list[ReadStep]()
    for row in (row for row in rows if row.typed.strip()):
        step = _step(row, _read(row.typed, tuple(known), text, stored=bool(row.filed)))
        if step.fault and all(earlier.unknown for earlier in steps):
            faults.add(row.place, step.fault)
        steps.append(step)
        known += (Known(usual.name, usual.unit, usual.value, usual.label) for usual in step.constants)
        if step.unknown:
            known.append(step.known)
    return steps


def choice_of(reading: Reading) -> str:
    """What tells a reading from its rivals, which may have the same formula."""
    return f"{reading.eq}|{reading.note}"


def _step(row: StepRow, step: Step) -> ReadStep:
    readings = [reading for reading in step.readings if choice_of(reading) == row.chosen] or step.readings
    reading = readings[0] if len(readings) == 1 else None
    title = row.title if row.title is not None else reading.title if reading else ""
    read = ReadStep(row, step, reading, title=title.strip())
    try:
        if row.filed:
            unknown = parse_name(row.filed.find or row.filed.eq.partition("=")[0].strip())
            read = replace(read, eq=row.filed.eq, unknown=unknown, find=bool(row.filed.find))
        elif not reading:
            has_strangers = any(rival.new_names[1:] for rival in step.readings)
            asking = "say which numbers its letters stand for" if has_strangers else "choose which of these you mean"
            return replace(read, fault=step.fault or asking)
        elif not reading.unknown and step.uncut:
            return replace(read, fault="say which numbers its letters stand for")
        elif not reading.unknown or (reading.fault and not any(map(row.more.get, _REMEDIES))):
            return replace(read, fault=reading.fault)
        else:
            read = replace(read, eq=reading.eq, unknown=reading.unknown, find=reading.find)
        return replace(read, unit=_unit(row, reading))
    except BadInput as cause:
        return replace(read, unknown="", fault=str(cause))


def _unit(row: StepRow, reading: Reading | None) -> str:
    """The unit that was chosen; or else that of the book's answer, if it fits; or else the first that is offered."""
    if row.filed_unit is not None:
        return row.filed_unit
    offered = reading.units[0].text if reading and reading.units else ""
    book = read_given(row.book.rpartition("=")[2]) if row.book else None
    if row.unit is not None:
        unit = unit_of(row.unit)
    else:
        # A rule of thumb gives its result in whatever unit the book says.
        is_free = bool(reading and "empirical" in dict(reading.keys))
        unit = book.unit if book and book.unit and (is_free or are_alike(book.unit, offered)) else offered
    return RISE + unit if offered.startswith(RISE) and unit in ("degC", "K") else unit


def are_alike(first: str, second: str) -> bool:
    """Whether two units measure one kind of thing."""
    with suppress(BadInput):
        ours, theirs = parse_unit(first), parse_unit(second)
        return (ours.dimension, ours.angle) == (theirs.dimension, theirs.angle)
    return False


def _value(step: ReadStep) -> str:
    """Roughly the result with the book's numbers, so that later steps are offered units of a handy size."""
    reading = step.reading
    if not (reading and reading.value and reading.units and are_alike(reading.units[0].text, step.unit)):
        return ""
    with suppress(BadInput, ValueError):
        return f"{convert(float(reading.value), parse_unit(reading.units[0].text), parse_unit(step.unit)):.9g}"
    return ""


def names_in(formula: str) -> list[str]:
    return re.findall(r"(?<![\w.])[^\W\d]\w*", formula)


def grouped(steps: Sequence[ReadStep]) -> list[list[ReadStep]]:
    """The rows of each step of the file. Equations that are solved for an unknown inside them stand alone."""
    groups: list[list[ReadStep]] = []
    for step in steps:
        if step.row.joined and groups and not step.find and not groups[-1][0].find:
            groups[-1].append(step)
        else:
            groups.append([step])
    return groups


def step_keys(group: Sequence[ReadStep]) -> Keys:
    """One step of the file, with its keys in the order that the key prints them."""
    head, words = group[0], group[0].row.more
    units = {step.unknown: step.unit for step in group if step.unit and step.unknown}
    alike = len(units) == len(group) and len(set(units.values())) == 1
    equations = [step.eq or step.row.typed.strip() for step in group]
    return filled(
        say=prose_written(head.title),
        passage=prose_written(words.get("passage", "")),
        eq=equations if equations[1:] else equations[0],
        find=head.unknown if head.find else None,
        unit=head.unit if alike else Inline(units) if units else None,
        **more_keys(head.more, STEP_KEYS),
        so=prose_written(words.get("so", "")),
        figure=picture_keys(head.row.picture),
        note=prose_written(words.get("note", "")),
        marks=marks_of(head.row.marks),
    )


def marks_of(typed: str) -> str:
    """Marks as a file has them. `1½` and `1,5` are 1.5."""
    text = typed.strip().replace(",", ".").replace("½", ".5").replace(" .", ".")
    return "" if text == "0" else bare(f"0{text}" if text == ".5" else text)
