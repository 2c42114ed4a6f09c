"""How a question's answers spread over its variants, as bar charts."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import ROUND_FLOOR, Decimal
from functools import lru_cache
from pathlib import Path

from markupsafe import Markup

from stepmark.check.sweep import DRAWS, trial_givens
from stepmark.compile.model import Question
from stepmark.core.errors import StepmarkError, listed
from stepmark.core.random_stream import Stream
from stepmark.files.reading import shown_path
from stepmark.maths.numbers import number_text, quantity_text
from stepmark.maths.printer import plain, tex
from stepmark.questions.compiler import question_from_text
from stepmark.render.html import data_uri
from stepmark.report.charts import bar_chart
from stepmark.solve.solver import solve
from stepmark.solve.variant import Variant
from stepmark.workspace.excerpt import html

_BARS = 9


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


@lru_cache(maxsize=64)
def spreads(text: str, path: Path) -> Spreads:
    """Plot the answers over the random draws of `stepmark check`. Its corners would swell the ends."""
    question = question_from_text(text, shown_path(path), path)
    stream, counted, usable = Stream("check", question.id), question.combinations <= DRAWS, []
    for givens in trial_givens(question, stream, DRAWS):
        with suppress(StepmarkError):
            usable.append(solve(question, givens, strict=question.combinations > 1))
    variants = (
        len({variant.signature for variant in usable})
        if counted
        else round(question.combinations * len(usable) / DRAWS)
    )
    return Spreads(tuple(_plots(question, usable)), len(usable), variants, counted)


def _plots(question: Question, variants: Sequence[Variant]) -> Iterator[Plot]:
    for index, answer in enumerate(question.answers if variants else ()):
        values, quantity = [variant.answers[index].value for variant in variants], answer.quantity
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
    step = next(size for digit in (1, 2, 5, 10) if (size := Decimal(digit).scaleb(rough.adjusted())) >= rough)
    bands = Counter(int((number / step).to_integral_value(ROUND_FLOOR)) for number in numbers)

    def edge(band: int) -> str:
        return number_text(Decimal(f"{(band * step).normalize():f}"))

    return {f"{edge(band)}\nto {edge(band + 1)}": bands[band] for band in range(min(bands), max(bands) + 1)}
