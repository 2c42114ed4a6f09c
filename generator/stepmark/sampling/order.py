"""The order in which a student's options are printed."""

from __future__ import annotations

from stepmark.compile.model import Question
from stepmark.core.random_stream import Stream
from stepmark.solve.arrangement import arrangement_of
from stepmark.solve.options import MOST_OPTIONS


def draw_order(question: Question, stream: Stream) -> tuple[int, ...]:
    """A shuffle in which the options that depend on their place keep it."""
    if not question.options:
        return ()
    ranking = tuple(stream.shuffled(range(MOST_OPTIONS)))
    arrangement = arrangement_of(question)
    return arrangement.shuffled(ranking) if arrangement else ranking
