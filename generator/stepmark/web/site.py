"""What the routes share."""

from __future__ import annotations

import threading
from collections import defaultdict
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from flask import abort, current_app, redirect, render_template, request, url_for
from werkzeug import Response

from stepmark.core import limits
from stepmark.core.errors import Fault, StepmarkError
from stepmark.core.random_stream import secret_seed
from stepmark.records.folder import MANIFEST
from stepmark.records.manifest import Manifest
from stepmark.web.folder import built_folders, exam_files, manifest_in
from stepmark.web.guards import inside
from stepmark.web.jobs import Job, Jobs
from stepmark.web.tasks.preview import warm_up
from stepmark.web.worker import Worker


@dataclass(frozen=True)
class Workers:
    """One for each sort of work, so that a stuck preview or a long build holds up nothing else."""

    editor: Worker
    reader: Worker
    marker: Worker
    press: Worker

    @classmethod
    def of(cls, folder: Path) -> Workers:
        return cls(
            Worker(folder, limits.PREVIEW_SECONDS, partial(warm_up, ("numerical", "symbolic", "design"))),
            Worker(folder, limits.PAGE_SECONDS, warm_up),
            Worker(folder, limits.PAGE_SECONDS, warm_up),
            Worker(folder, 2 * limits.TYPESET_SECONDS),
        )

    @property
    def all(self) -> tuple[Worker, ...]:
        return self.editor, self.reader, self.marker, self.press


@dataclass(frozen=True)
class Notice:
    text: str
    warnings: tuple[Fault, ...] = ()


class Site:
    """`writing` is held from looking at a file to replacing it. `undo` has each exam's text before and after an edit.

    Its one of `seeds` picks the questions that an exam file leaves open, so that those shown are those built.
    """

    def __init__(self, folder: Path, workers: Workers, engine: str | None = None) -> None:
        self.folder, self.workers, self.engine = folder, workers, engine
        self.jobs = Jobs(workers.press)
        self.writing = threading.RLock()
        self.seeds: dict[Path, str] = defaultdict(secret_seed)
        self.undo: dict[Path, tuple[str, str]] = {}
        self.notices: list[Notice] = []

    def name(self, path: Path) -> str:
        return path.relative_to(self.folder).as_posix()

    def notify(self, text: str, warnings: Iterable[Fault] = ()) -> None:
        """Say this on the next page."""
        self.notices.append(Notice(text, tuple(warnings)))


def site() -> Site:
    current: Site = current_app.extensions["stepmark"]
    return current


def page(template: str, /, **context: Any) -> str:
    notices, site().notices = site().notices, []
    return render_template(f"{template}.html.j2", notices=notices, **context)


def fragment(template: str, /, **context: Any) -> str:
    return render_template(f"{template}.html.j2", **context)


def go(endpoint: str, /, **values: Any) -> Response:
    return redirect(url_for(endpoint, **values), 303)


def start_job(title: str, work: Callable[[], Any], then: str, back: str) -> Response:
    return go("progress.show", job=site().jobs.add(Job(title, work, then, back)).id)


def job_result(kind: type[Any]) -> Any:
    """That of the job which led to this page, if one did."""
    job = site().jobs.find(request.args.get("job"))
    return job.result if job and isinstance(job.result, kind) else None


def builds() -> dict[str, Manifest]:
    """The folders of papers in the working folder, by name, the newest first."""
    found = {}
    for folder in built_folders(site().folder):
        # Other programs have files of this name too.
        with suppress(StepmarkError):
            if manifest := manifest_in(folder):
                found[site().name(folder)] = manifest
    return found


def requested_exam() -> Path:
    path = inside(site().folder, request.values.get("exam", ""))
    return path if path in exam_files(site().folder) else abort(404)


def requested_build() -> tuple[Path, Manifest]:
    path = inside(site().folder, request.values.get("folder", ""))
    return path, manifest_in(inside(path, MANIFEST).parent) or abort(404)
