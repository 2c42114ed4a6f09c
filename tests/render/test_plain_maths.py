"""An author's TeX as plain text reads only one way, while manifests keep the text that they were issued with."""

import pytest

from stepmark.records.recording import digest, printed_digest
from stepmark.text.blocks import Math, Paragraph
from stepmark.text.texplain import tex_as_text


@pytest.mark.parametrize(
    ("tex", "shown", "recorded"),
    [
        ("e^{2x}", "e^(2x)", "e^2x"),
        ("e^{2}x", "e^2 x", "e^2x"),
        (r"\frac{1}{2}x", "(1/2)x", "1/2x"),
        (r"\frac{1}{2x}", "1/(2x)", "1/2x"),
        (r"2\frac{1}{2}", "2 1/2", "21/2"),
        (r"\frac{a}{b}\frac{c}{d}", "(a/b) c/d", "a/bc/d"),
        (r"1/\frac{a}{b}", "1/(a/b)", "1/a/b"),
        (r"\sqrt{2gh}", "√(2gh)", "√2gh"),
        (r"\frac{dy}{dx} = x^{12} + T_{max}", "dy/dx = x^12 + T_max", "dy/dx = x^12 + T_max"),
        (r"30^{\circ}C", "30°C", "30°C"),
        (r"\sqrt[3]{\frac{a}{b}}", "√[3](a/b)", "√[3]a/b"),
        (r"\frac12", "1/2", "frac12"),
        (r"\text{R\&D}", "R&D", "RD"),
        (r"\bar{x}", "x\u0304", "barx"),
        (r"\hat \theta_1 + m\ddot{x}", "θ\u0302_1 + mx\u0308", "hat θ_1 + mddotx"),
        (r"\frac{\bar{x}}{\dot{m}}", "x\u0304/m\u0307", "barx/dotm"),
        (r"\vec{\mathbf{F}}", "F\u20d7", "vecF"),
        (r"\overline{A}\overline{B}", "A\u0304B\u0304", "overlineAoverlineB"),
        (r"C\overline{A + B}", "C overline(A + B)", "CoverlineA + B"),
        (r"\binom{n}{k}", "binom(n, k)", "binomnk"),
        (r"\{1, 2\}", "{1, 2}", "1, 2"),
        (r"\left\{x^{2}, \{\}\right\}", "{x^2, {}}", "x^2,"),
        (r"\frac{1}{2}\{a + b\}", "(1/2){a + b}", "1/2a + b"),
    ],
)
def test_maths_is_shown_with_its_brackets_and_digested_as_issued(tex, shown, recorded):
    assert tex_as_text(tex) == shown
    assert printed_digest((Paragraph((Math(tex),)),)) == digest([recorded.replace(" ", "")])
