"""One worker process and one browser serve all these tests, since starting them is most of the time."""

import shutil
from pathlib import Path

import pytest

from stepmark.api.build import build_exam
from stepmark.web.app import create_app
from stepmark.web.server import serving
from stepmark.web.site import Site, Workers
from stepmark.web.worker import Worker
from tests.support import need_program
from tests.web.small_course import ORIGIN, PORT, TOKEN, write_course, write_exam

# Chromium looks up no name, so it can reach nothing but the server under test.
FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]


@pytest.fixture(scope="session")
def worker():
    worker = Worker(Path.cwd(), 120)
    yield worker
    worker.close()


@pytest.fixture
def folder(tmp_path, monkeypatch, worker):
    worker.folder = write_course(tmp_path.resolve() / "work")
    monkeypatch.chdir(worker.folder)
    return worker.folder


@pytest.fixture(scope="session")
def built_once(tmp_path_factory, worker):
    worker.folder = write_course(tmp_path_factory.mktemp("built").resolve())
    exam = write_exam(worker.folder)
    worker(build_exam, exam, roster="exams/test-class.csv", output="output/test", seed="1", spares=1)
    return worker.folder


@pytest.fixture
def built(built_once, folder):
    """The working folder, with exams/test.yaml built into output/test."""
    return shutil.copytree(built_once, folder, dirs_exist_ok=True)


@pytest.fixture
def app(folder, worker):
    return create_app(Site(folder, Workers(worker, worker, worker, worker)), TOKEN, PORT)


@pytest.fixture
def client(app):
    """As one of the server's own pages."""
    app.config["SERVER_NAME"] = f"localhost:{PORT}"
    client = app.test_client()
    client.environ_base["HTTP_ORIGIN"] = ORIGIN
    client.set_cookie(f"stepmark-{PORT}", TOKEN)
    return client


@pytest.fixture(scope="session")
def browser():
    program = need_program("chromium", "chromium-browser", "google-chrome")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=90_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=FLAGS)


@pytest.fixture
def window(browser):
    """A script that fails, or anything that the content policy blocks, fails the test."""
    context, errors = browser.new_context(viewport={"width": 1366, "height": 768}), []
    context.set_default_timeout(90_000)
    context.on("weberror", lambda failure: errors.append(failure.error))
    context.on("console", lambda line: "Content Security Policy" in line.text and errors.append(line.text))
    yield context
    context.close()
    assert errors == []


@pytest.fixture
def page(window, folder, worker):
    """The first page of a real server in `folder`."""
    with serving(folder, 0, workers=Workers(worker, worker, worker, worker)) as running:
        page = window.new_page()
        page.goto(running.link)
        yield page
