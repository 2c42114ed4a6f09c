"""The numerical form, as the shell of all forms sees it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from stepmark.core.codes import Code
from stepmark.core.errors import Fault
from stepmark.workspace.forms.kind import FIRST_SEED, Form, Values, to_fill
from stepmark.workspace.preview import Preview, preview
from stepmark.workspace.problem.doubts import Doubts
from stepmark.workspace.problem.opening import problem_in
from stepmark.workspace.problem.working import Working, work_out


def _values(data: Mapping[str, Any]) -> Values:
    """A file in the form. What varies in the file goes on varying, whatever doubts there are."""
    values = problem_in(data).model_dump(mode="json")
    held = {given.row.key for given in work_out(values).givens if given.held}
    return values | {"givens": [row | {"vary_anyway": row["key"] in held} for row in values["givens"]]}


def _missing(values: Values) -> Iterator[Fault]:
    if not work_out(values).steps:
        yield to_fill("type the solution, a formula for each step", "steps")


def _preview(values: Values, text: str, path: Path, seed: str) -> Preview:
    """The key with the book's numbers at first, and then with others. There is none while a row cannot be read."""
    working = work_out(values)
    if working.faults:
        return Preview((*working.faults, *Doubts(working.problem, working.givens, working.usable).in_steps()))
    shown = preview(text, path, seed, working.book_values if seed == FIRST_SEED else {})
    faults = [_as_the_form_says(fault, working) for fault in shown.faults]
    return replace(shown, faults=(*faults, *_doubts(working)), varies=False)


def _doubts(working: Working) -> Iterator[Fault]:
    for given in working.givens:
        if text := working.doubt_text(given):
            yield Fault(given.row.place, text, warning=True)
    if working.steps:
        yield from Doubts(working.problem, working.givens, working.steps).warnings()


def _as_the_form_says(fault: Fault, working: Working) -> Fault:
    """A fault about the book's answer, in the words that its field has."""
    trail = fault.place.trail
    if fault.code is Code.NOT_PROVED:
        cause = "type the book's answer, to have the formulas checked. Until then you are warned whenever it is set"
        return Fault(fault.place, cause, warning=True)
    if trail[:1] == ("given",) and "`implied: true`" in fault.message:
        return Fault(fault.place, "the steps use this number, but students are not told it")
    if trail[:1] == ("examples",) and trail[2:3] == ("expect",):
        for step in (step for step in working.steps if (step.unknown,) == trail[3:]):
            if (verdict := working.verdict(step)) and not verdict.agrees:
                return Fault(step.row.place, verdict.message)
    return fault


NUMERICAL = Form(
    "numerical",
    to_values=_values,
    to_keys=lambda values: work_out(values).keys(),
    missing=_missing,
    preview=_preview,
)
