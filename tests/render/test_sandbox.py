"""A layout template that came with a stranger's exam."""

import pytest

from stepmark.assemble.exam import read_exam
from stepmark.core import limits
from stepmark.render.latex import Latex
from tests.support import faults_of, write


def refusal(tmp_path, template):
    write(tmp_path / "questions" / "q.yaml", "marks: 1\ntext: Why?\nanswer: Because.")
    write(tmp_path / "templates/latex/msbte/paper.tex.j2", template)
    exam = write(tmp_path / "exam.yaml", "subject: Statics\nsections: [{marks: 1, questions: q}]")
    return faults_of(Latex(tmp_path, tmp_path).render, "msbte/paper", exam=read_exam(exam))[0]


@pytest.mark.parametrize(
    "template",
    [
        '<< exam.folder.joinpath("written").write_text("x") >>',
        '<< exam["folder"]["joinpath"]("written").touch() >>',
        '<< (exam | attr("folder") / "written").touch() >>',
        "<< exam.narrowed([], [], []) >>",
        "<< exam.__class__ >>",
        '<< "x" * 10000000000 >>',
        "<< 9 ** (9 ** 9) >>",
        "<< 1 / 0 >>",
        '<% include "../exam.yaml" %>',
        '<% include "FOLDER/exam.yaml" %>',
        "<% macro again() %><< again() >><% endmacro %><< again() >>",
    ],
)
def test_it_is_refused_in_words(tmp_path, template):
    assert "template" in refusal(tmp_path, template.replace("FOLDER", tmp_path.as_posix()))
    assert not (tmp_path / "written").exists()


def test_it_cannot_be_a_link_to_another_file(tmp_path):
    (tmp_path / "templates").mkdir()
    try:
        (tmp_path / "templates/notes").symlink_to(write(tmp_path / "private.txt", "mine"))
    except OSError:
        pytest.skip("this user may not make links")
    assert "there is no template `notes`" in refusal(tmp_path, '<% include "notes" %>')


def test_an_endless_loop_is_stopped(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "TYPESET_SECONDS", 0.3)
    loops = "<% for a in range(99999) %><% for b in range(99999) %><% endfor %><% endfor %>"
    assert "takes too long" in refusal(tmp_path, loops)
