"""A question with its worked solution, and the spread of its answers."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import ROUND_FLOOR, Decimal
from fractions import Fraction
from functools import lru_cache
from pathlib import Path

from markupsafe import Markup

from stepmark.api.solve import typed_givens
from stepmark.bank.starters import starter_text
from stepmark.check.stated import unstated
from stepmark.check.sweep import DRAWS, trial_givens
from stepmark.compile.model import Drawn, Given, Question, Range
from stepmark.compile.question import question_from_text
from stepmark.core.errors import Fault, Faults, Place, StepmarkError, listed
from stepmark.core.random_stream import Stream
from stepmark.document.question import question_blocks
from stepmark.document.solution import solution_rows
from stepmark.files.reading import shown_path
from stepmark.maths.numbers import number_text, quantity_text, unit_text
from stepmark.maths.printer import plain, tex
from stepmark.render.html import data_uri
from stepmark.report.charts import bar_chart
from stepmark.sampling.sample import draw_variant
from stepmark.solve.examples import example_faults
from stepmark.solve.plausible import absurdities
from stepmark.solve.solver import solve
from stepmark.solve.variant import Variant
from stepmark.web.wording import html

_BARS = 9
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


@dataclass(frozen=True)
class Plot:
    symbol: Markup
    summary: str
    address: str


@dataclass(frozen=True)
class Spreads:
    """`variants` is a count if `counted`, and else an estimate from the `draws`."""

    plots: tuple[Plot, ...]
    draws: int
    variants: int
    counted: bool


def warm_up(kinds: Sequence[str] = ("numerical",)) -> None:
    """Loads the units and the templates before the first real question needs them. A symbolic kind loads SymPy."""
    for kind in kinds:
        preview(starter_text(kind, "first"), Path("first.yaml"), "1", {})


def preview(text: str, path: Path, seed: str, typed: Mapping[str, str]) -> Preview:
    """`path` is where the text is or will be saved, which says where its figures are."""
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
        if isinstance(given.source, Drawn) and isinstance(value, Decimal | str):
            shown = value if isinstance(value, str) else f"{value:f}"
            unit, words = unit_text(quantity.unit).strip(), tuple(dict.fromkeys(quantity.words))
            yield Field(given.name, html().math(tex(quantity.symbol)), shown, unit, words, _usual(given))


def _usual(given: Given) -> str:
    assert isinstance(given.source, Drawn)
    values = given.source.values
    numbers = (
        [values[0], values[-1]] if isinstance(values, Range) else [one for one in values if isinstance(one, Decimal)]
    )
    if len(values) == 1 or not numbers:
        return ""
    if isinstance(values, Range) or len(numbers) > _CHOICES_NAMED:
        return f"{number_text(min(numbers))} to {number_text(max(numbers))}"
    return listed(map(number_text, numbers), "or")


@lru_cache(maxsize=64)
def spreads(text: str, path: Path) -> Spreads:
    """Over the random draws of `stepmark check`. Its corners are left out, since they would swell the ends."""
    question = question_from_text(text, shown_path(path), path)
    stream, counted, usable = Stream("check", question.id), question.combinations <= DRAWS, []
    for givens in trial_givens(question, stream, DRAWS):
        with suppress(StepmarkError):
            usable.append(solve(question, givens, strict=question.combinations > 1))
    variants = len({one.signature for one in usable}) if counted else round(question.combinations * len(usable) / DRAWS)
    return Spreads(tuple(_plots(question, usable)), len(usable), variants, counted)


def _plots(question: Question, variants: Sequence[Variant]) -> Iterator[Plot]:
    for index, answer in enumerate(question.answers if variants else ()):
        values, quantity = [one.answers[index].value for one in variants], answer.quantity
        if numbers := [value for value in values if isinstance(value, Decimal)]:
            counts = histogram(numbers)
            summary = f"from {number_text(min(numbers))} to {quantity_text(max(numbers), quantity.unit)}"
            summary = summary if len(set(numbers)) > 1 else f"is always {quantity_text(numbers[0], quantity.unit)}"
        elif words := sorted(value for value in values if isinstance(value, str)):
            counts = dict(Counter(words))
            summary = f"is {listed(counts, 'or')}"
        else:
            continue
        chart = bar_chart(list(counts), {"": list(counts.values())}, axis="Draws", whole=True, width=112, height=46)
        symbol = html().math(tex(quantity.symbol)) if numbers else Markup.escape(plain(quantity.symbol))
        yield Plot(symbol, summary, data_uri(chart))


def histogram(numbers: Sequence[Decimal]) -> dict[str, int]:
    """Each value by itself if they are few; else bands with round ends, each holding its lower end."""
    if len(set(numbers)) <= _BARS:
        return {number_text(value): count for value, count in sorted(Counter(numbers).items())}
    rough = (max(numbers) - min(numbers)) / (_BARS - 1)
    step = next(size for one in (1, 2, 5, 10) if (size := Decimal(one).scaleb(rough.adjusted())) >= rough)
    bands = Counter(int((number / step).to_integral_value(ROUND_FLOOR)) for number in numbers)

    def edge(band: int) -> str:
        return number_text(Decimal(f"{(band * step).normalize():f}"))

    return {f"{edge(band)}\nto {edge(band + 1)}": bands[band] for band in range(min(bands), max(bands) + 1)}
