"""The words of a step: its heading, the passages before and after its working, and a note to the examiner."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from stepmark.compile.program import Page, Shown
from stepmark.compile.texts import compile_prose
from stepmark.load.spec import Text
from stepmark.steps.kind import Kind, StepBuilder, StepKeys
from stepmark.text.blocks import Block
from stepmark.text.prose import Prose


class WordKeys(StepKeys):
    passage: Text | None = None
    """Text, printed before any working."""
    so: Text | None = None
    """Text, printed after the working."""
    note: Text | None = None
    """A remark to the examiner."""


@dataclass(frozen=True)
class Passage(Shown):
    role = "text"

    prose: Prose

    def blocks(self, page: Page) -> Iterator[Block]:
        yield from self.prose.blocks(page.printed)


def _prose(keys: WordKeys, key: str, step: StepBuilder) -> Prose:
    return compile_prose(getattr(keys, key), (step.at / key).place, step.scope)


def _opening(keys: WordKeys, step: StepBuilder) -> None:
    """Put the passage first. It is compiled after the working, so that it can state the results."""
    step.change(0, items=(Passage(_prose(keys, "passage", step)), *step.rows[0].items))


def _heading(keys: WordKeys, step: StepBuilder) -> None:
    step.change(0, say=_prose(keys, "say", step))


def _conclusion(keys: WordKeys, step: StepBuilder) -> None:
    step.add(Passage(_prose(keys, "so", step)))


def _note(keys: WordKeys, step: StepBuilder) -> None:
    step.change(-1, note=_prose(keys, "note", step))


PASSAGE = Kind(WordKeys, ("passage",), _opening)
HEADING = Kind(WordKeys, ("say",), _heading, content=False)
CONCLUSION = Kind(WordKeys, ("so",), _conclusion, content=False)
NOTE = Kind(WordKeys, ("note",), _note, content=False)
