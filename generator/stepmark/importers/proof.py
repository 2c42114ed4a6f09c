"""Proving a question before it is written: as `stepmark check --typeset` would, and against its source's numbers."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import groupby
from pathlib import Path

from stepmark.check.proofs import proof_faults
from stepmark.check.sweep import sweep
from stepmark.compile.model import Question
from stepmark.core import limits
from stepmark.core.errors import BadInput, Fault, StepmarkError
from stepmark.files.yaml_writer import Keys
from stepmark.importers.destination import FIGURES
from stepmark.questions.compiler import question_from_text
from stepmark.solve.examples import example_faults
from stepmark.solve.solver import solve
from stepmark.solve.variant import Unsuitable, Variant
from stepmark.typeset.engine import Engine


@dataclass(frozen=True)
class Expected:
    """For these givens the source has `value`, and the result `name` may be `reach` away from it."""

    givens: Mapping[str, Decimal]
    name: str
    value: float
    reach: float


@dataclass(frozen=True)
class Candidate:
    """One way to write a question, with the results that it must give to be believed."""

    keys: Keys
    remarks: tuple[str, ...] = ()
    expected: tuple[Expected, ...] = ()


def _failure(fault: Fault) -> str:
    return f"it fails the check: {fault.message.splitlines()[0]}"


def proved(
    name: str, text: str, figures: Mapping[str, bytes], expected: Iterable[Expected], scratch: Path
) -> tuple[tuple[Variant, ...], list[str]]:
    """Check a question's text. Returns the variants that are worth typesetting, and the check's warnings."""
    if len(text.encode()) > limits.FILE_BYTES:
        raise BadInput("its file would be too large")
    (scratch / FIGURES).mkdir(exist_ok=True)
    for file, data in figures.items():
        (scratch / FIGURES / file).write_bytes(data)
    try:
        question = question_from_text(text, name, scratch / f"{name}.yaml")
        _compare(question, expected)
        swept = sweep(question)
        faults = (*question.warnings, *swept.faults, *example_faults(question))
    except ArithmeticError:
        raise BadInput("its numbers or its tolerance are too large to work with") from None
    except StepmarkError as failure:
        raise BadInput(_failure(next(fault for fault in failure.faults if not fault.warning))) from None
    if errors := [fault for fault in faults if not fault.warning]:
        raise BadInput(_failure(errors[0]))
    return swept.samples, [f"the check warns: {fault.message}" for fault in faults]


def _compare(question: Question, expected: Iterable[Expected]) -> None:
    for givens, group in groupby(expected, lambda result: result.givens):
        try:
            variant = solve(question, givens, strict=question.combinations > 1)
        except Unsuitable as failure:
            if failure.kind == "undefined":
                raise
            continue
        for result in group:
            found = variant.printed[result.name]
            if not isinstance(found, Decimal) or abs(float(found) - result.value) > result.reach:
                values = ", ".join(f"{name} = {value}" for name, value in givens.items())
                raise BadInput(f"the key would give {found} where the source has {result.value:.10g} ({values})")


def typesetting_failures(samples: Mapping[str, Sequence[Variant]], engine: Engine) -> dict[str, str]:
    """By id, why each question that cannot be typeset cannot."""
    faults = proof_faults([variant for variants in samples.values() for variant in variants], engine)
    if all(fault.place.file in samples for fault in faults):
        return {fault.place.file: _failure(fault) for fault in faults}
    if foreign := [fault for fault in faults if fault.place.file not in ("", *samples)]:
        # A template of the user's own is at fault, and no question.
        raise StepmarkError(*foreign)
    if len(samples) == 1:
        return dict.fromkeys(samples, _failure(faults[0]))
    # TeX did not say which question it was.
    names = list(samples)
    halves = (names[: len(names) // 2], names[len(names) // 2 :])
    first, second = (typesetting_failures({name: samples[name] for name in half}, engine) for half in halves)
    return first | second
