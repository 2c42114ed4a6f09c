"""Long work, one job at a time. A job goes on when its page is closed."""

from __future__ import annotations

import logging
import queue
import secrets
import threading
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from stepmark.core.codes import Code
from stepmark.core.errors import Fault, Place, StepmarkError, coded, reason
from stepmark.web.worker import Worker

_REMEMBERED = 50


@dataclass(eq=False)
class Job:
    """Long work. `then` is the page that shows its `result`, and `back` the one to return to if it has `faults`."""

    title: str
    work: Callable[[], Any]
    then: str
    back: str
    id: str = field(default_factory=lambda: secrets.token_hex(6))
    started: bool = False
    finished: bool = False
    done: int = 0
    total: int = 0
    result: Any = None
    faults: tuple[Fault, ...] = ()

    def advance(self, done: int, total: int) -> None:
        self.done, self.total = done, total


def faults_of(failure: Exception) -> tuple[Fault, ...]:
    if isinstance(failure, StepmarkError):
        return failure.faults
    if isinstance(failure, OSError):
        return (Fault(Place(str(failure.filename or "")), reason(failure)),)
    logging.getLogger(__name__).error("Unexpected failure", exc_info=failure)
    return (coded(Place(), Code.OWN_FAULT),)


class Jobs:
    def __init__(self, worker: Worker) -> None:
        self._worker = worker
        self._all: list[Job] = []
        self._waiting: queue.SimpleQueue[Job] = queue.SimpleQueue()
        threading.Thread(target=self._run, daemon=True).start()

    def add(self, job: Job) -> Job:
        self._all = [*self._all[-_REMEMBERED:], job]
        self._waiting.put(job)
        return job

    def find(self, name: str | None) -> Job | None:
        return next((job for job in self._all if job.id == name), None)

    @property
    def running(self) -> Job | None:
        return next((job for job in self._all if not job.finished), None)

    def _run(self) -> None:
        while True:
            job = self._waiting.get()
            job.started, self._worker.progress = True, job.advance
            try:
                job.result = job.work()
            except Exception as failure:
                job.faults = faults_of(failure)
            job.finished = True
