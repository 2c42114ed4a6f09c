"""What the routes share."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from flask import current_app, redirect, render_template, request, url_for
from werkzeug import Response

from stepmark.api.preview import warm_up
from stepmark.api.workspace import BuiltPapers, Courses, OpenExam, Questions, ScriptPile, WorkingFolder
from stepmark.core import limits
from stepmark.core.errors import Fault
from stepmark.web.jobs import Job, Jobs
from stepmark.web.worker import Worker


@dataclass(frozen=True)
class Workers:
    """A worker for each sort of work, so that a stuck preview or a long build holds up nothing else."""

    editor: Worker
    reader: Worker
    marker: Worker
    printer: Worker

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
        return self.editor, self.reader, self.marker, self.printer


@dataclass(frozen=True)
class Notice:
    text: str
    warnings: tuple[Fault, ...] = ()


class Site:
    """The working folder that is served, with its workers, its jobs and the notices for the next page."""

    def __init__(self, folder: Path, workers: Workers, engine: str | None = None) -> None:
        self.folder, self.workers, self.engine = folder, workers, engine
        self.work = WorkingFolder(folder, workers.reader)
        self.questions = Questions(self.work)
        self.courses = Courses(self.work)
        self.jobs = Jobs(workers.printer)
        self.notices: list[Notice] = []

    def scripts(self, papers: str) -> ScriptPile:
        return ScriptPile(BuiltPapers(self.work, papers), self.workers.marker)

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
    """The result of the job which led to this page, if one did."""
    job = site().jobs.find(request.args.get("job"))
    return job.result if job and isinstance(job.result, kind) else None


def requested_exam() -> OpenExam:
    return OpenExam(site().work, request.values.get("exam", ""))


def requested_papers() -> BuiltPapers:
    return BuiltPapers(site().work, request.values.get("folder", ""))
