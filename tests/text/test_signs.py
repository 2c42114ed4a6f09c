"""Set signs, blackboard letters, chemistry and matrices in an author's text."""

import pytest

from stepmark.core.errors import BadInput
from stepmark.render.docx.omml import omml
from stepmark.render.latex import inlines_tex
from stepmark.render.mathml import mathml
from stepmark.render.plain import inline_text
from stepmark.text.markdown import parse_inlines
from stepmark.text.texcommands import ALLOWED, SIGN_ROLES
from stepmark.text.texmath import checked
from stepmark.text.texplain import tex_as_text


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (r"$x \in \mathbb{R} \setminus \{0\}$", "x ∈ ℝ ∖ {0}"),
        (r"$A \cup B \subseteq \mathbb Z$", "A ∪ B ⊆ ℤ"),
        (r"$a\not=b$, $x \not\in A$", "a≠b, x ∉ A"),
        (r"$a\sin x\quad b$", "a sin x b"),
        (r"$\left.x^2\right|_0$", "x^2|_0"),
        (r"\therefore x is in \mathbb{N}, \because it counts", "∴ x is in ℕ, ∵ it counts"),
        (r"C:\in\to and dir\cup", r"C:\in\to and dir\cup"),
        (r"$\begin{bmatrix} 1 & -2 \\ 3 & 4 \end{bmatrix}$", "[1, -2; 3, 4]"),
        (r"$\begin{vmatrix} a & b \\ c & d \\ \end{vmatrix}$", "|a, b; c, d|"),
        (r"$\begin{cases} x, & x > 0 \\ 0 & \text{otherwise} \end{cases}$", "{x, x > 0; 0, otherwise}"),
        (r"\ce{2H2 + O2 -> 2H2O}", "2 H₂ + O₂ ⟶ 2 H₂O"),
        (r"$\ce{CuSO4.5H2O}$ \ce{CaSO4*2H2O}", "CuSO₄·5H₂O CaSO₄·2H₂O"),
        (r"\ce{SO4^2- + Ba^{2+}(aq) <=> BaSO4 v}", "SO₄²⁻ + Ba²⁺(aq) ⇌ BaSO₄ ↓"),
        (r"\ce{NH4+ + OH- + e-}", "NH₄⁺ + OH⁻ + e⁻"),
        (r"\ce{Ca(HCO3)2 ->[heat] CaCO3(s)}", "Ca(HCO₃)₂ ⟶[heat] CaCO₃(s)"),
        (r"\ce{^{235}_{92}U}, \ce{CH2=CH2}, \ce{Fe³⁺}", "²³⁵₉₂U, CH₂=CH₂, Fe³⁺"),
    ],
)
def test_plain_text(source, expected):
    assert inline_text(parse_inlines(source)) == expected


def test_no_sign_prints_as_its_name():
    signs = [token for token, command in ALLOWED.items() if command.role in SIGN_ROLES and token[1:].isalpha()]
    assert [token for token in signs if token[1:] in tex_as_text(token)] == []


def test_typed_signs_become_commands_for_tex():
    tex = inlines_tex(parse_inlines("ℝ ∖ A, $x ∈ ℚ$"))
    assert tex == r"\ensuremath{\mathbb{R}} \ensuremath{\setminus} A, \(x \in  \mathbb{Q} \)"


def test_browsers_and_word_get_the_characters():
    for written in (mathml(r"\mathbb{R} ∖ \mathbb{A}"), omml(r"\mathbb{R} ∖ \mathbb{A}")):
        assert all(sign in written for sign in "ℝ∖𝔸")


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        (r"\ce{Ca2+}", "Write `Ca^2+` for a charge of 2"),
        (r"\ce{H2+O2}", "a space on each side"),
        (r"$\ce{\input x}$", "not a command"),
        (r"$\ce H$", "in braces"),
        (r"$\mathbb{x}$", "capital letters"),
    ],
)
def test_what_is_unclear_is_refused(source, cause):
    with pytest.raises(BadInput) as caught:
        parse_inlines(source)
    assert cause in str(caught.value)


@pytest.mark.parametrize(
    ("other", "usual"),
    [
        (r"{\cal L}\{f\}", r"{\mathcal{L}}\{f\}"),
        (r"{n \choose k} + {a \over b}", r"{\binom{n}{k}} + {\frac{a}{b}}"),
        (r"x_{\rm max} \lt \R^n", r"x_{\mathrm{max}} < \mathbb{R}^n"),
        (r"a \equiv 1 \pmod{n}", r"a \equiv 1 \ (\mathrm{mod}\ n)"),
        (r"\mbox{if $x_1$ is {\bf odd}}", r"\text{if }{x_1}\text{ is {\textbf{odd}}}"),
        (r"\pmatrix{\bf a & b \cr c & d}", r"\begin{pmatrix}\mathbf{a} & b \\ c & d\end{pmatrix}"),
        (r"\begin{align*} \sup A &= 1 \end{align*}", r"\begin{aligned} \operatorname{sup} A &= 1 \end{aligned}"),
    ],
)
def test_other_spellings_are_written_out(other, usual):
    assert checked(other).replace(" ", "") == usual.replace(" ", "")
