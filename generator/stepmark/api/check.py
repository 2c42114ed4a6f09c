"""Proving a bank."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from stepmark.check.bank import CheckReport, QuestionReport, check
from stepmark.check.sweep import DRAWS
from stepmark.load.folders import SHIPPED_QUESTIONS, own_question_folders
from stepmark.maths.formats import Angle
from stepmark.maths.numbers import format_of, number_text
from stepmark.typeset.tex_pool import cores


def check_bank(
    *paths: str | Path,
    draws: int = DRAWS,
    typeset: bool = False,
    pdf: str | Path | None = None,
    engine: str | None = None,
    workers: int | None = 1,
    progress: Callable[[int, int], None] | None = None,
) -> CheckReport:
    """Check question files, folders of them, or exam files. With none: the user's own bank, or else the shipped one.

    `typeset` also runs each question through LaTeX, and `pdf` keeps those pages.
    More than one worker starts processes, so the calling script needs an `if __name__ == "__main__"` guard.
    With None there is one for each core.
    """
    sources = [Path(path) for path in paths] or own_question_folders(Path.cwd()) or [SHIPPED_QUESTIONS]
    kept = Path(pdf) if pdf else None
    workers = cores() if workers is None else workers
    return check(sources, draws=draws, typeset=typeset, engine=engine, pdf=kept, workers=workers, progress=progress)


def answer_ranges(question: QuestionReport) -> list[str]:
    """A line for each answer of a checked question, with its lowest and highest values."""
    return [
        f"{spread.name} {number_text(spread.lowest)} to {number_text(spread.highest)} "
        + ("" if isinstance(format_of(spread.highest), Angle) else str(spread.unit))
        for spread in question.spreads
    ]
