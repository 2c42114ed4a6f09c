"""Running TeX on several sources at once, while the next ones are still being written."""

from __future__ import annotations

import os
from collections import defaultdict
from collections.abc import Callable, Mapping
from concurrent.futures import FIRST_COMPLETED, CancelledError, Future, ThreadPoolExecutor, wait
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import Self

from stepmark.core.errors import Fault, Faults, Place, StepmarkError
from stepmark.typeset.engine import Engine
from stepmark.typeset.log import LogReader, page_counts
from stepmark.typeset.preloaded_tex import PreloadedTex, head_of


@dataclass(frozen=True)
class Typeset:
    """The result of a run of TeX. `pages` is as `page_counts` gives it."""

    pdf: Path
    pages: list[tuple[int, int]]
    blemishes: list[Fault]


def cores() -> int:
    usable = getattr(os, "sched_getaffinity", None)
    return len(usable(0)) if usable else os.cpu_count() or 1


def typeset(engine: Engine, path: Path, source: str, places: Mapping[str, Place], fallback: Place) -> Typeset:
    path.write_text(source, encoding="utf-8", newline="\n")
    succeeded, log = engine.run(path)
    reader = LogReader(source, places, fallback)
    if not (result := _result(path, reader, succeeded, log)):
        raise StepmarkError(reader.failure(log))
    return result


def _result(path: Path, reader: LogReader, succeeded: bool, log: str) -> Typeset | None:
    pdf = path.with_suffix(".pdf")
    return Typeset(pdf, page_counts(log), reader.blemishes(log)) if succeeded and pdf.exists() else None


class TexPool:
    """Typesets sources side by side, each in a TeX process with a thread that waits on it.

    Results are handed over on the caller's thread. `places` gives the file of each question, by its id.
    """

    def __init__(self, engine: Engine, folder: Path, workers: int, fallback: Place) -> None:
        self.engine, self._workers, self._fallback = engine, workers, fallback
        self.places: Mapping[str, Place] = {}
        self._pool = ThreadPoolExecutor(workers)
        self._running: dict[Future[Typeset], Callable[[Typeset], None]] = {}
        self._submitted: list[Future[Typeset]] = []
        # The caller needs a core of its own until it has something to print.
        self._starter = ThreadPoolExecutor(max(workers - 1, 1))
        self._names = (folder / f"batch-{number}.tex" for number in count(1))
        self._waiting: dict[str, list[Future[PreloadedTex | None]]] = defaultdict(list)
        self._preloaded: list[PreloadedTex] = []
        self._closed = False

    def preload(self, source: str) -> None:
        """Start a TeX on the preamble of a source that is like this one. A system TeX might stop to ask something."""
        if self._workers > 1 and self.engine.name == "embedded" and (head := head_of(source)):
            self._waiting[head].append(self._starter.submit(self._start_preloaded, next(self._names), head))

    def submit(self, source: str, finished: Callable[[Typeset], None]) -> None:
        waiting = self._waiting[head_of(source)]
        future = self._pool.submit(self._typeset, next(self._names), source, waiting.pop(0) if waiting else None)
        self._running[future] = finished
        self._submitted.append(future)
        while any(run.done() for run in self._running) or len(self._running) > 3 * self._workers:
            self._collect()

    def finish(self) -> tuple[Fault, ...]:
        """Waits for every result, and returns what TeX found untidy."""
        while self._running:
            self._collect()
        blemishes = Faults()
        blemishes.extend(fault for future in self._submitted for fault in future.result().blemishes)
        return blemishes.found

    def _start_preloaded(self, path: Path, head: str) -> PreloadedTex | None:
        self._preloaded.append(tex := PreloadedTex(self.engine, path, head))
        return tex if not self._closed and tex.process.reach_pause() else None

    def _typeset(self, path: Path, source: str, preloaded: Future[PreloadedTex | None] | None) -> Typeset:
        if tex := preloaded and preloaded.result():
            reader = LogReader(source, self.places, self._fallback)
            if result := _result(tex.path, reader, *tex.run(source)):
                return result
        if self._closed:
            raise CancelledError
        # A failure is tried again in the plain way, so that pausing can never be its cause.
        return typeset(self.engine, path, source, self.places, self._fallback)

    def _collect(self) -> None:
        done = wait(self._running, return_when=FIRST_COMPLETED).done
        # Of several failures, the first submitted is reported.
        future = next((run for run in self._running if run in done and not run.exception()), next(iter(self._running)))
        self._running.pop(future)(future.result())

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *failure: object) -> None:
        self._closed = True
        for pool in (self._starter, self._pool):
            pool.shutdown(wait=False, cancel_futures=True)
        for tex in self._preloaded:
            tex.process.kill()
        for pool in (self._starter, self._pool):
            pool.shutdown()
        for tex in self._preloaded:
            tex.process.stop()
