"""Helpers shared by the tests."""

import hashlib
import os
import shutil
import textwrap

import pypdfium2
import pytest
from click.testing import CliRunner

from stepmark.cli import main
from stepmark.core.errors import StepmarkError
from stepmark.questions.compiler import question_from_text


def question(text):
    return question_from_text(textwrap.dedent(text).lstrip("\n"), "q.yaml")


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
    return path


def faults_of(function, *arguments, **options):
    """The lines of the error that the call raises."""
    with pytest.raises(StepmarkError) as caught:
        function(*arguments, **options)
    return [str(fault) for fault in caught.value.faults]


def run(*arguments):
    """Run the command. An exception other than a clean exit fails the test."""
    return CliRunner().invoke(main, [str(argument) for argument in arguments], catch_exceptions=False)


def results_of(monkeypatch, owner, name):
    """A list that gathers what a method returns, on any thread."""
    results, method = [], getattr(owner, name)

    def spy(*arguments, **options):
        results.append(result := method(*arguments, **options))
        return result

    monkeypatch.setattr(owner, name, spy)
    return results


def page_pictures(path):
    """A digest of each page as it is drawn."""
    with pypdfium2.PdfDocument(path.read_bytes()) as document:
        return [hashlib.sha256(page.render(1, grayscale=True).buffer).digest() for page in document]


def pdf_pages(path):
    """The text of each page, with single spaces."""
    with pypdfium2.PdfDocument(path.read_bytes()) as document:
        return [" ".join(page.get_textpage().get_text_range().split()) for page in document]


def need_program(*names):
    """The path of a system program. Without it the test is skipped, except in CI, which installs it."""
    found = next(filter(None, map(shutil.which, names)), None)
    if not found:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{names[0]} is not installed")
    return found
