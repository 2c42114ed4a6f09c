"""Runs of TeX that were started ahead of their sources."""

import subprocess
import sys

import pytest

from stepmark.core.errors import Place, StepmarkError
from stepmark.typeset import preloaded_tex
from stepmark.typeset.engine import Engine, find_engine
from stepmark.typeset.tex_pool import TexPool
from tests.support import pdf_pages, results_of

HEAD = "\\documentclass{article}\n\\usepackage[T1]{fontenc}\n\\usepackage{lmodern}\n\\begin{document}\n"


def document(body, head=HEAD):
    return f"{head}\n%question q\n{body}\n%end\n\\end{{document}}\n"


@pytest.fixture
def started(monkeypatch):
    return results_of(monkeypatch, Engine, "start")


@pytest.fixture
def pool(tmp_path):
    with TexPool(find_engine(None, tmp_path), tmp_path, 2, Place("exam.yaml")) as pool:
        pool.places = {"q": Place("q.yaml", 1)}
        yield pool


def printed(pool, source):
    results = []
    pool.submit(source, results.append)
    pool.finish()
    return pdf_pages(results[0].pdf)[0].split()[0]


def test_an_overfull_line_is_traced_to_its_question(pool, started):
    pool.preload(document(""))
    pool.submit(document(r"\noindent\rule{\dimexpr\linewidth+30pt}{1pt}\par"), lambda result: None)
    (fault,) = pool.finish()
    assert (fault.place.file, fault.message, len(started)) == ("q.yaml", "a line runs 30 pt past its margin", 1)


def test_another_preamble_gets_a_tex_of_its_own(pool):
    pool.preload(document("", "\\def\\word{old}" + HEAD))
    assert printed(pool, document(r"\word", "\\def\\word{new}" + HEAD)) == "new"


@pytest.mark.parametrize("spoilt", [r"\nonsense", preloaded_tex.PAUSE + r"\nonsense"])
def test_a_pause_that_goes_wrong_costs_only_time(pool, monkeypatch, spoilt):
    monkeypatch.setattr(preloaded_tex, "PAUSE", spoilt)
    pool.preload(document(""))
    assert printed(pool, document("whole")) == "whole"


def test_the_first_failure_is_the_one_reported(pool):
    slow = r"\count255=0 \loop\advance\count255 1 \ifnum\count255<3000000 \repeat\errmessage{first}"
    pool.preload(document(""))
    with pytest.raises(StepmarkError, match=r"q\.yaml:1: `q`: TeX cannot typeset this: first"):
        pool.submit(document(slow), print)
        pool.submit(document(r"\errmessage{second}"), print)
        pool.finish()


def test_no_tex_outlives_the_pool_even_one_that_loops(tmp_path, started):
    with TexPool(find_engine(None, tmp_path), tmp_path, 3, Place()) as pool:
        pool.preload(document("", r"\def\again{\again}\again" + HEAD))
        pool.preload(document(""))
        assert printed(pool, document("done", "%\n" + HEAD)) == "done"
    assert [tex._process.poll() is None for tex in started] == [False] * 3


def test_a_waiting_tex_ends_when_stepmark_is_killed(tmp_path):
    script = f"""
import os, pathlib, subprocess, sys
from stepmark.typeset.engine import find_engine
from stepmark.typeset.preloaded_tex import PreloadedTex
# TeX gets this process's standard error, which stays open for as long as either lives.
popen, engine = subprocess.Popen, find_engine(None, pathlib.Path())
subprocess.Popen = lambda command, **options: popen(command, **options | {{"stderr": None}})
print(PreloadedTex(engine, pathlib.Path("a.tex").absolute(), {HEAD!r}).process.reach_pause(), flush=True)
os._exit(9)
"""
    done = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True, timeout=120, check=False)
    assert (done.returncode, done.stdout.strip()) == (9, b"True")
    assert not (tmp_path / "a.pdf").exists()
