"""The order in which a student's options are printed."""

from __future__ import annotations

from stepmark.compile.model import Question
from stepmark.draw.stream import Stream
from stepmark.solve.options import MOST_OPTIONS


def draw_order(question: Question, stream: Stream) -> tuple[int, ...]:
    return tuple(stream.shuffled(range(MOST_OPTIONS))) if question.options else ()
