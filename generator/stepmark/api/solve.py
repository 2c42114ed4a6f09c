"""Working one variant of a question."""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction
from pathlib import Path

from stepmark.bank.lookup import find_question
from stepmark.compile.rescale import rescaled
from stepmark.core.errors import BadInput, Place, located
from stepmark.core.random_stream import Stream, secret_seed
from stepmark.render.solution_text import Solution, solution_of
from stepmark.sampling.sample import draw_variant
from stepmark.sampling.typed import typed_givens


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
