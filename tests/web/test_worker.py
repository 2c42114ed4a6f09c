"""Work that never ends, or that kills its process, costs the server nothing."""

import os
import time

import pytest

from stepmark.core.errors import StepmarkError
from stepmark.files.reading import read_text
from stepmark.web.jobs import Job, Jobs
from stepmark.web.worker import Stopped, Worker, report_progress
from tests.web.small_course import TOGETHER

pytestmark = TOGETHER


def test_a_worker_is_stopped_and_starts_again(tmp_path):
    worker = Worker(tmp_path, 0.2)
    with pytest.raises(Stopped, match=r"more than 0\.2 seconds"):
        worker(time.sleep, 600)
    worker.seconds = 120
    with pytest.raises(Stopped, match="stopped unexpectedly"):
        worker(os._exit, 1)
    assert tmp_path.samefile(worker(os.getcwd))
    worker.close()
    with pytest.raises(Stopped):
        worker(os.getcwd)


def test_faults_cross_the_pipe(worker, folder):
    with pytest.raises(StepmarkError, match=r"gone\.yaml: there is no such file"):
        worker(read_text, folder / "gone.yaml")
    with pytest.raises(RuntimeError, match="ValueError"):
        worker(int, "x")


def test_jobs_take_turns_and_report_progress(worker, folder):
    jobs = Jobs(worker)
    first = jobs.add(Job("First", lambda: (time.sleep(0.1), second.started)[1], "/", "/"))
    second = jobs.add(Job("Second", lambda: worker(report_progress, 3, 7), "/", "/"))
    third = jobs.add(Job("Third", lambda: worker(read_text, folder / "gone.yaml"), "/", "/"))
    while jobs.running:
        time.sleep(0.02)
    assert (first.result, second.done, second.total) == (False, 3, 7)
    assert [fault.message for fault in third.faults] == ["there is no such file"]
