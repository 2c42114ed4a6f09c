"""A question with its worked solution, as HTML."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

from markupsafe import Markup

from stepmark.bank.starters import starter_text
from stepmark.check.stated import unstated
from stepmark.compile.model import Drawn, Given, Range
from stepmark.core.errors import Fault, Faults, Place, listed
from stepmark.core.random_stream import Stream
from stepmark.document.question import question_blocks
from stepmark.document.solution import solution_rows
from stepmark.files.reading import shown_path
from stepmark.maths.exact_number import ExactNumber
from stepmark.maths.numbers import number_text, unit_text
from stepmark.maths.printer import tex
from stepmark.questions.compiler import question_from_text
from stepmark.sampling.sample import draw_variant
from stepmark.sampling.typed import typed_givens
from stepmark.solve.examples import example_faults
from stepmark.solve.plausible import absurdities
from stepmark.solve.variant import Variant
from stepmark.values.kinds import kind_of
from stepmark.workspace.excerpt import html

_CHOICES_NAMED = 5


@dataclass(frozen=True)
class Field:
    """A given that can be typed. `usual` tells the values that it is drawn from."""

    name: str
    symbol: Markup
    value: str
    unit: str
    words: tuple[str, ...]
    usual: str


@dataclass(frozen=True)
class Preview:
    """With no `question`, the `faults` say why. `varies` if another draw could differ."""

    faults: tuple[Fault, ...]
    question: Markup | None = None
    solution: Markup | None = None
    marks: Fraction = Fraction(0)
    fields: tuple[Field, ...] = ()
    varies: bool = False


def warm_up(kinds: Sequence[str] = ("numerical",)) -> None:
    """Loads the units and the templates before the first real question needs them. A symbolic kind loads SymPy."""
    for kind in kinds:
        preview(starter_text(kind, "first"), Path("first.yaml"), "1", {})


def preview(text: str, path: Path, seed: str, typed: Mapping[str, str]) -> Preview:
    """Work one variant of a question's text. `path` is where it is or will be saved, beside its figures."""
    faults, shown = Faults(), Preview(())
    with faults.catch(Place(shown_path(path))):
        question = question_from_text(text, shown_path(path), path)
        faults.extend(question.warnings)
        # Not the id, as elsewhere: the numbers should stay still while the author retypes it.
        stream = Stream(seed, "preview")
        variant = draw_variant(question, stream, typed_givens(question, typed))
        shown = Preview(
            faults=(),
            question=html().blocks(question_blocks(variant)),
            solution=html().rows(solution_rows(variant)),
            marks=question.marks,
            fields=tuple(_fields(variant)),
            varies=question.combinations > 1 or bool(question.options),
        )
        faults.extend((*example_faults(question), *unstated(variant), *absurdities(variant), *variant.doubts))
    return replace(shown, faults=faults.found)


def _fields(variant: Variant) -> Iterator[Field]:
    for given in variant.question.givens:
        quantity, value = given.quantity, variant.givens.get(given.name)
        if isinstance(given.source, Drawn) and value is not None:
            shown = f"{value:f}" if isinstance(value, Decimal) else str(kind_of(value).stored(value, quantity))
            shown = value.text if isinstance(value, ExactNumber) else shown
            unit, words = unit_text(quantity.unit).strip(), tuple(dict.fromkeys(quantity.words))
            yield Field(given.name, html().math(tex(quantity.symbol)), shown, unit, words, _usual(given))


def _usual(given: Given) -> str:
    assert isinstance(given.source, Drawn)
    values = given.source.values
    numbers = (
        [values[0], values[-1]]
        if isinstance(values, Range)
        else [value for value in values if isinstance(value, Decimal)]
    )
    if len(values) == 1 or not numbers:
        return ""
    if isinstance(values, Range) or len(numbers) > _CHOICES_NAMED:
        return f"{number_text(min(numbers))} to {number_text(max(numbers))}"
    return listed(map(number_text, numbers), "or")
