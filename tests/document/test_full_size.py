"""Mathematics in a question prints as the board's papers have it."""

import pytest

from stepmark.core.random_stream import Stream
from stepmark.document.question import question_blocks
from stepmark.maths.parser import parse
from stepmark.maths.printer import tex
from stepmark.sampling.sample import draw_variant
from stepmark.text.blocks import Math
from tests.support import question


def test_fractions_and_integrals_in_a_question_are_at_full_size():
    text = r"marks: 1" "\n" r"text: 'Find $\int x\,dx$, $\frac{1}{x}$, $\tfrac{1}{2}$ and $x^2$.'" "\nanswer: So."
    (paragraph,) = question_blocks(draw_variant(question(text), Stream("")))
    large = [inline.tex.startswith(r"\displaystyle") for inline in paragraph.inlines if isinstance(inline, Math)]
    assert large == [True, True, False, False]


@pytest.mark.parametrize(("formula", "printed"), [("3*x^2", "3x^{2}"), ("2*(x + 1)", "2(x + 1)"), ("a*b", r"a\,b")])
def test_a_coefficient_stands_close(formula, printed):
    assert tex(parse(formula)) == printed
