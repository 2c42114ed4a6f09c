"""The results as a PDF, with their charts."""

from __future__ import annotations

import math
import tempfile
from decimal import ROUND_DOWN, ROUND_HALF_UP, Decimal
from pathlib import Path

from stepmark.core.errors import BadInput, Place, located
from stepmark.figures.outlines import check_figure_text
from stepmark.maths.numbers import exact
from stepmark.records.manifest import ExamRecord
from stepmark.render.latex import Latex
from stepmark.render.textext import text_tex
from stepmark.report.charts import bar_chart
from stepmark.report.results import Results
from stepmark.text.blocks import Picture
from stepmark.typeset.engine import find_engine
from stepmark.typeset.tex_pool import typeset

_BARS_IN_A_CHART = 36
_MOST_BANDS = 10


def figure(value: float | str | None, places: int | None = None, down: bool = False) -> str:
    """A number as text, rounded half up. One that meets a cut-off is rounded `down`, so 59.97 never reads 60.0."""
    if value is None or isinstance(value, str):
        return value or "–"
    if places is None:
        return f"{value:g}"
    return str(exact(value).quantize(Decimal(1).scaleb(-places), ROUND_DOWN if down else ROUND_HALF_UP))


def _totals_chart(results: Results) -> Picture:
    """Students by bands of marks. A band holds its lower end, and the last holds full marks too."""
    size = next(width for width in (1, 2, 5, 10, 20, 50, 100, 500) if results.out_of <= width * _MOST_BANDS)
    counts = [0] * math.ceil(results.out_of / size)
    for student in results.students:
        if student.state == "finished" and isinstance(student.total, float):
            counts[min(int(student.total // size), len(counts) - 1)] += 1
    ends = [*(f"{size * band - 0.5:g}" for band in range(1, len(counts))), f"{results.out_of:g}"]
    names = [f"{size * band}–{end.replace('.5', '½').lstrip('0')}" for band, end in enumerate(ends)]
    return bar_chart(names, {"": counts}, axis="Students", whole=True, width=125, height=44)


def _facility_charts(results: Results) -> list[Picture]:
    """Each question's facility. Where a number does not tell which question is meant, bars go by the table's rows."""
    questions = results.questions
    by_row = _by_row(results)
    names = [str(row) if by_row else question.numbers[0] for row, question in enumerate(questions, 1)]
    values = [None if question.percent is None else float(figure(question.percent, 0)) for question in questions]
    if not names:
        return []
    size = math.ceil(len(names) / math.ceil(len(names) / _BARS_IN_A_CHART))
    parts = (slice(start, start + size) for start in range(0, len(names), size))
    return [bar_chart(names[at], {"": values[at]}, axis="Facility (%)", top=100, width=180, height=46) for at in parts]


def _by_row(results: Results) -> bool:
    numbers = [number for question in results.questions for number in question.numbers]
    return len(set(numbers)) < len(numbers) or len(numbers) > len(results.questions)


def _attainment_chart(results: Results) -> Picture:
    names = [outcome.outcome for outcome in results.outcomes]
    try:
        check_figure_text("".join(names))
    except BadInput:
        names = [str(row) for row in range(1, len(names) + 1)]
    values = [
        None if outcome.percent is None else float(figure(outcome.percent, 1, True)) for outcome in results.outcomes
    ]
    line, name = results.levels[0], f"Level 1: {results.levels[0]:g} % of students"
    axis = "Students on target (%)"
    return bar_chart(names, {"": values}, axis=axis, target=line, target_name=name, top=100, width=180, height=54)


def report_pdf(template: str, place: Place, engine: str | None, **variables: object) -> bytes:
    """Typeset a template in a temporary folder."""
    with tempfile.TemporaryDirectory(prefix="stepmark-") as scratch, located(place):
        source = Latex(Path.cwd(), Path(scratch)).render(template, **variables)
        tex = find_engine(engine, Path.cwd())
        return typeset(tex, Path(scratch, f"{template}.tex"), source, {}, place).pdf.read_bytes()


def results_pdf(exam: ExamRecord, results: Results, place: Place, engine: str | None) -> bytes:
    for student in results.students:
        with located(Place(place.file, context=f"student {student.id}")):
            text_tex(f"{student.id} {student.name}")
    with located(place):
        charts = {
            "totals_chart": _totals_chart(results),
            "facility_charts": _facility_charts(results),
            "attainment_chart": _attainment_chart(results) if results.outcomes else None,
        }
    by_row = _by_row(results)
    return report_pdf("results", place, engine, exam=exam, results=results, figure=figure, by_row=by_row, **charts)
