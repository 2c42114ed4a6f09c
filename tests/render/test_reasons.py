"""A line that carries on a chain, with its reason, in each kind of output."""

from stepmark.maths.parser import parse
from stepmark.maths.tree import Word
from stepmark.render.latex import Latex
from stepmark.render.plain import block_lines
from stepmark.text.blocks import Equation, Text
from tests.support import write

LINE = Equation((Word("LHS"), parse("tan(A)")), reason=(Text("50% & more"),), continued=True)


def test_plain_text_leaves_the_subject_blank():
    assert list(block_lines([LINE])) == ["    = tan A  [50% & more]"]


def test_latex_keeps_the_subjects_width_and_escapes_the_reason(tmp_path):
    write(tmp_path / "templates/latex/line.tex.j2", "<<lines | blocks>>")
    tex = Latex(tmp_path, None).render("line", lines=[LINE])
    assert r"\hphantom{\text{LHS}}" in tex and r"50\% \& more" in tex
