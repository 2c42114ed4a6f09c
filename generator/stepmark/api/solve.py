"""Working one variant of a question."""

from __future__ import annotations

from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

from stepmark.bank.bank import Bank
from stepmark.compile.declare import parse_values
from stepmark.compile.model import Givens, Question
from stepmark.compile.question import read_question
from stepmark.compile.rescale import rescaled
from stepmark.core.errors import BadInput, Faults, Place, StepmarkError, located, quoted
from stepmark.core.random_stream import Stream, secret_seed
from stepmark.load.folders import SHIPPED_QUESTIONS, SUFFIXES, own_question_folders
from stepmark.maths.parser import parse_name
from stepmark.render.solution_text import Solution, solution_of
from stepmark.sampling.sample import draw_variant


def solve_question(
    question: str | Path,
    *,
    seed: str | int | None = None,
    given: Mapping[str, object] | None = None,
    marks: float | None = None,
) -> Solution:
    """Work one variant of a question file, or of the question with this id.

    `given` fixes some or all values, in their declared units; the rest are drawn from `seed`.
    `marks` sets the question for another total.
    """
    compiled = find_question(question)
    if marks is not None:
        with located(Place()):
            if not 0 < marks <= 100 or marks * 2 % 1:
                raise BadInput(f"marks go in halves from ½ to 100, not {marks:g}")
            compiled = rescaled(compiled, Fraction(marks))
    stream = Stream(secret_seed() if seed is None else str(seed), compiled.id)
    return solution_of(draw_variant(compiled, stream, typed_givens(compiled, given or {})))


def find_question(question: str | Path) -> Question:
    path = Path(question)
    if path.suffix.lower() in SUFFIXES or path.is_file():
        return read_question(path)
    name, own = str(question), Bank(own_question_folders(Path.cwd()))
    if name in own.tags:
        return own.question(name)
    if broken := [fault for fault in own.faults.found if Path(fault.place.file).name.startswith(f"{name}.")]:
        raise StepmarkError(*broken)
    # Shipped files are named for their ids, so the others need not be read.
    if shipped := next((file for file in SHIPPED_QUESTIONS.rglob("*.yaml") if file.stem == name), None):
        return read_question(shipped)
    with own.faults.catch(Place()):
        Bank.default(Path.cwd()).find(name)
    raise StepmarkError(*own.faults.found)


def typed_givens(question: Question, typed: Mapping[str, object]) -> Givens:
    quantities = {given.name: given.quantity for given in question.givens} | dict(question.lists)
    faults, values = Faults(), dict[str, Decimal | str]()
    for key, value in typed.items():
        with faults.catch(Place(context=f"{key}={value}")):
            name = key if "[" in key else parse_name(key)
            if name not in quantities:
                known = quoted(one for one in quantities if "[" not in one) or "none"
                raise BadInput(f"`{name}` is not a given of `{question.id}`. It has {known}")
            if isinstance(value, str) and quantities[name].items:
                value = value.strip("[]").split(",")
            items = value if isinstance(value, list | tuple) else [value]
            values |= parse_values(quantities[name], tuple(str(item).strip() for item in items))
    faults.raise_errors()
    return values
