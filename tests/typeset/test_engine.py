import shutil

import pytest

from stepmark.core.errors import Place
from stepmark.typeset import engine as engines
from stepmark.typeset.tex_pool import typeset
from tests.support import faults_of, pdf_pages, run, write


def compile_body(folder, body):
    folder.mkdir(exist_ok=True)
    source = r"\documentclass{article}\usepackage[T1]{fontenc}\usepackage{lmodern}"
    source += f"\\begin{{document}}x{body}\\end{{document}}"
    return typeset(engines.find_engine(None, folder), folder / "a.tex", source, {}, Place("exam"))


def test_tex_cannot_read_outside_its_folder(tmp_path):
    secret = write(tmp_path / "secret.tex", "hidden")
    for path in ("../secret", secret.as_posix()):
        assert "TeX cannot typeset this" in faults_of(compile_body, tmp_path / "build", f"\\input{{{path}}}")[0]


def test_shell_escape_is_off(tmp_path):
    assert pdf_pages(compile_body(tmp_path, r" \the\pdfshellescape").pdf)[0].startswith("x 0")


@pytest.fixture
def no_embedded_tex(monkeypatch):
    engines._installed.cache_clear()
    monkeypatch.setattr(engines, "_embedded", lambda: None)
    yield
    engines._installed.cache_clear()


def test_a_system_tex_serves_where_the_embedded_one_cannot(no_embedded_tex, monkeypatch, tmp_path):
    monkeypatch.setattr(shutil, "which", lambda name: "/tex/xelatex" if name == "xelatex" else None)
    assert engines.find_engine(None, tmp_path).name == "xelatex"


def test_with_no_tex_it_says_what_to_install(no_embedded_tex, monkeypatch, tmp_path):
    monkeypatch.setattr(shutil, "which", lambda name: None)
    result = run("build", "tom-22438", "--sets", 1, "-o", tmp_path / "out")
    assert result.exit_code == 1
    assert all(advice in result.stderr for advice in ("MiKTeX", "--tex-only"))
    assert not (tmp_path / "out").exists()


def test_tex_only_sources_compile_on_their_own(tmp_path):
    write(tmp_path / "exam.yaml", "sections: [{marks: 4, questions: [belt-power, simply-supported-beam]}]")
    assert run("build", tmp_path / "exam.yaml", "--sets", 2, "--tex-only", "-o", tmp_path / "out").exit_code == 0
    assert not list((tmp_path / "out").glob("*/[AB].pdf"))
    for name in ("papers/B.tex", "answers/B.tex", "print/papers.tex"):
        folder = shutil.copytree((tmp_path / "out" / name).parent, tmp_path / "elsewhere", dirs_exist_ok=True)
        source = folder / name.partition("/")[2]
        assert engines.find_engine(None, tmp_path).run(source)[0]
        assert "Set B" in " ".join(pdf_pages(source.with_suffix(".pdf")))
        shutil.rmtree(folder)


@pytest.mark.parametrize("name", ["pdflatex", "xelatex", "lualatex"])
def test_system_engines(tmp_path, name):
    if not shutil.which(name):
        pytest.skip(f"{name} is not installed")
    write(tmp_path / "exam.yaml", "sections: [{marks: 4, questions: [belt-power, simply-supported-beam]}]")
    write(tmp_path / "class.csv", "Roll No,Name\n1,Student É विद्यार्थी")
    result = run(
        "build", tmp_path / "exam.yaml", "--roster", tmp_path / "class.csv", "--engine", name, "-o", tmp_path / "o"
    )
    assert (result.exit_code, result.stderr) == (0, "")
    assert "Belt speed" in " ".join(pdf_pages(tmp_path / "o" / "answers" / "1.pdf"))
