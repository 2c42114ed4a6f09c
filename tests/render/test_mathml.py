from xml.etree import ElementTree

import pytest

from stepmark.core.errors import BadInput
from stepmark.render.mathml import mathml
from stepmark.text.texcommands import COMMAND_NAMES
from stepmark.text.texmath import checked


def shape(tex):
    """The tree as tag(children), with each leaf as its text and rows of one child unwrapped."""

    def show(node):
        tag, children = node.tag.partition("}")[2], [show(child) for child in node]
        if tag in ("math", "mrow"):
            return children[0] if len(children) == 1 else f"[{' '.join(children)}]"
        return f"{tag}({' '.join(children)})" if children else node.text

    return show(ElementTree.fromstring(mathml(checked(tex))))


@pytest.mark.parametrize(
    ("tex", "expected"),
    [
        (r"\frac{T_1}{T_2}=e^{\mu\theta}", "[mfrac(msub(T 1) msub(T 2)) = msup(e [μ θ])]"),
        (r"(a+b)^2", "msup([( a + b )] 2)"),
        (r"\left(\frac12\right)^{n}", "msup([( mfrac(1 2) )] n)"),
        (r"x^23", "[msup(x 2) 3]"),
        (r"12.5-x_a^b", "[12.5 − msubsup(x a b)]"),
        (r"\sqrt[3]{x}\sqrt y", "[mroot(x 3) msqrt(y)]"),
        (r"r\sin\theta", "[r \u2009 sin \u2009 θ]"),
        (r"\cos^2 x+\ln(y)", "[msup(cos 2) \u2009 x + ln [( y )]]"),
        (r"30^{\circ}", "[30 °]"),
        (r"T_1'", "msubsup(T 1 ′)"),
        (r"5\ \mathrm{kN{\cdot}m}", "[5 \xa0 [kN ⋅ m]]"),
        (r"\mathbf{F}\mathcal{L}\boldsymbol{\omega}", "[𝐅 ℒ 𝝎]"),
        (r"\text{R\&D <b> \{5\%\}}", "R&D\xa0<b>\xa0{5%}"),
        (r"a<b\not=c", "[a < b ≠ c]"),
        (r"\sum_{i}^{n}\int_0^1", "[munderover(∑ i n) msubsup(∫ 0 1)]"),
        (r"\binom{n}{r}", "[( mtable(mtr(mtd(n)) mtr(mtd(r))) )]"),
        (
            r"\begin{aligned}a&=b\\[2pt]c&=d\\\end{aligned}",
            "mtable(mtr(mtd(a) mtd([[] = b])) mtr(mtd(c) mtd([[] = d])))",
        ),
        (r"\begin{array}{l|r}\hline 1&2\end{array}", "mtable(mtr(mtd(1) mtd(2)))"),
        (r"\begin{cases}1&x>0\end{cases}", "[{ mtable(mtr(mtd(1) mtd([x > 0])))]"),
        (r"\underbrace{x}_{a}\bar y", "[munder(munder(x ⏟) a) mover(y ¯)]"),
    ],
)
def test_structure(tex, expected):
    assert shape(tex) == expected


def test_every_command_that_an_author_may_use_is_translated():
    special = {"left", "right", "begin", "end", "hline", "limits"}
    for command in COMMAND_NAMES - special:
        operand = "(" if command.lower().startswith("big") else "{a}{b}"
        assert "\\" not in mathml(f"\\{command}{operand}"), command


def test_units_are_upright_and_a_sign_after_equals_is_not_a_subtraction():
    assert '<mi mathvariant="normal">m</mi>' in mathml(r"\mathrm{m}")
    assert '<mo form="prefix">−</mo>' in mathml("x=-2")
    assert "<mo>−</mo>" in mathml("(x)-2")


def test_a_value_inside_text_is_maths():
    assert "<mtext>at\xa0</mtext><msup><mn>10</mn><mn>3</mn></msup></mrow>" in mathml(r"\text{at \ensuremath{10^{3}}}")


def test_display():
    assert ElementTree.fromstring(mathml("x", display=True)).attrib == {"display": "block"}


@pytest.mark.parametrize("tex", ["x^", "x^2^3", r"\frac{a}", r"\sqrt[3{x}", r"\left x\right)", "a}", r"\input"])
def test_maths_that_tex_could_not_read_is_refused(tex):
    with pytest.raises(BadInput, match="cannot be read"):
        mathml(tex)
