"""A stranger's template cannot put the user's files into a paper."""

import shutil
from pathlib import Path

import pytest

from stepmark.core.resources import TEMPLATES
from stepmark.typeset.trace import check_reads
from tests.support import faults_of, pdf_pages, run, write

PREAMBLE = (TEMPLATES / "latex/preamble.tex.j2").read_text("utf-8")


@pytest.fixture
def folder(tmp_path, monkeypatch):
    write(tmp_path / "private.txt", "not for students")
    sections = "[{marks: 4, questions: [belt-power, centrifugal-clutch-working]}]"
    write(tmp_path / "work/exam.yaml", f"subject: Machines\nsections: {sections}")
    monkeypatch.chdir(tmp_path / "work")
    return tmp_path


@pytest.mark.parametrize(
    "command",
    [
        "build exam.yaml --sets 1 --workers 1",
        "build exam.yaml --sets 1 --workers 2",
        "export --topic bearings --marks 2 --format pdf -o bank.pdf",
        "check exam.yaml --typeset",
    ],
)
def test_a_file_from_outside_is_refused(folder, command):
    name = (folder / "private.txt").as_posix()
    write(Path("templates/latex/preamble.tex.j2"), PREAMBLE + rf"\immediate\csname pdfobj\endcsname file{{{name}}}")
    result = run(*command.split())
    assert result.exit_code == 1
    # TeX writes a drive's letter small.
    assert f"a template made TeX read `{name}`".lower() in result.output.lower()
    assert not list(folder.rglob("*.pdf"))


@pytest.mark.parametrize("engine", ["embedded", "pdflatex", "xelatex", "lualatex"])
def test_an_honest_template_prints(folder, engine):
    if engine != "embedded" and not shutil.which(engine):
        pytest.skip(f"{engine} is not installed")
    write(Path("templates/latex/preamble.tex.j2"), PREAMBLE + r"\usepackage{longtable}\def\smstep#1{\par Ours }")
    result = run("build", "exam.yaml", "--sets", 1, "--engine", engine)
    assert (result.exit_code, result.stderr) == (0, "")
    assert "Belt speed" in " ".join(pdf_pages(Path("output/answers/A.pdf")))


@pytest.mark.parametrize(
    ("record", "refused"),
    [
        ("fopen(../../new/answers/1.pdf, rb) => 0x4f2f400", True),
        ("fopen(/usr/share/texmf/../../../home/me/marks.txt, rb) => 0x4f2f400", True),
        ("fsyscp_fopen(C:/Users/me/marks.txt [], rb) => 0x7ffa10", True),
        (r"fsyscp_xfopen(..\marks.txt [], rb) => 0x7ffa10", True),
        ("fopen(/home/me/missing.txt, rb) => 0x0", False),
        ("fopen(./figures/0a1b.pdf, rb) => 0x4f2f400", False),
        ("fsyscp_fopen(c:/Py/tinytex-release/TinyTeX/texmf-dist/tex/latex/base/article.cls [], rb) => 0x7ffa10", False),
        ("fsyscp_fopen(D:/Exams/out/.stepmark/tex-ab12/batch-1.tex [], rb) => 0x7ffa10", False),
    ],
)
def test_what_counts_as_outside(record, refused):
    arguments = f"kdebug:{record}\nkdebug:fclose(0x4f2f400) => 0\n", Path("out/.stepmark/tex-ab12")
    if refused:
        assert "outside the build" in faults_of(check_reads, *arguments)[0]
    else:
        assert check_reads(*arguments) is None
