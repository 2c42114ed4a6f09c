"""The embedded TeX in a folder whose name it would misread."""

import os
import shutil
import tempfile
from pathlib import Path

import pytest

from stepmark.core.errors import Place
from stepmark.typeset.embedded import embedded_program, runnable
from stepmark.typeset.engine import Engine
from stepmark.typeset.tex_pool import typeset
from tests.support import faults_of, pdf_pages, write


@pytest.fixture(autouse=True)
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("STEPMARK_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def small_tex(folder):
    return write(folder / "TinyTeX/bin/program", "a program").parents[1]


def test_tex_prints_from_a_folder_with_a_comma_and_braces(tmp_path):
    program = embedded_program()
    installed = tmp_path / "Tools, {new}" / "TinyTeX"
    try:
        shutil.copytree(program.parents[2], installed, copy_function=os.link)
    except OSError:
        pytest.skip("the temporary folder is on another disk")
    engine = Engine("embedded", runnable(installed) / program.relative_to(program.parents[2]))
    source = r"\documentclass{article}\usepackage[T1]{fontenc}\usepackage{lmodern}\begin{document}Printed\end{document}"
    assert pdf_pages(typeset(engine, tmp_path / "a.tex", source, {}, Place()).pdf)[0].startswith("Printed")


def test_a_plain_folder_is_used_as_it_is(tmp_path, cache):
    root = small_tex(tmp_path / "José's tools (new) & 100%")
    assert runnable(root) == root
    assert not cache.exists()


@pytest.mark.parametrize("name", ["a,b", "{a}", "a;b", "$HOME"])
def test_the_copy_is_made_once_and_again_if_it_is_damaged(tmp_path, cache, name):
    root = small_tex(tmp_path / name)
    copy = runnable(root)
    assert copy.is_relative_to(cache)
    assert runnable(root) == copy
    (copy / "bin/program").unlink()
    assert (runnable(root) / "bin/program").read_text() == "a program"
    assert not copy.exists()


def test_a_cache_with_such_a_name_is_passed_over(tmp_path, monkeypatch):
    monkeypatch.setenv("STEPMARK_CACHE", str(tmp_path / "a,b/cache"))
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    assert runnable(small_tex(tmp_path / "a,b")).parents[1] == Path(tmp_path)


def test_with_nowhere_to_copy_it_says_what_to_do(tmp_path, cache):
    write(cache, "a file in the way")
    assert "Move Stepmark to a plain name" in faults_of(runnable, small_tex(tmp_path / "a,b"))[0]
