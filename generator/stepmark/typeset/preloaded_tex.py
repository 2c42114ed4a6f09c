"""A TeX that has read a preamble and waits for the document.

Starting TeX costs as much as five keys, and a core is idle while the questions are chosen and compiled.
"""

from __future__ import annotations

from pathlib import Path

from stepmark.typeset.engine import Engine
from stepmark.typeset.process import PAUSE

_BEGIN = "\n\\begin{document}\n"


def head_of(source: str) -> str:
    """All up to the document's first line, or nothing if that is not plain to see."""
    return source[: source.index(_BEGIN) + len(_BEGIN)] if source.count(_BEGIN) == 1 else ""


class PreloadedTex:
    """A TeX process that reads `head` at once, and the rest of a source when `run` is called."""

    def __init__(self, engine: Engine, path: Path, head: str) -> None:
        self.path, self._head, self._rest = path, head, path.with_stem(f"{path.stem}-rest")
        path.write_text(f"{head}{PAUSE}\\input {self._rest.name}\n", encoding="utf-8", newline="\n")
        self.process = engine.start(path)

    def run(self, source: str) -> tuple[bool, str]:
        """Typesets a source that begins with the head. Returns whether it succeeded, and the log."""
        # Empty lines stand for the head, so that the log has the whole source's line numbers.
        rest = "%\n" * self._head.count("\n") + source.removeprefix(self._head)
        self._rest.write_text(rest, encoding="utf-8", newline="\n")
        return self.process.finish(paused=True)
