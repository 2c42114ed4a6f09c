"""Imported text stays text."""

import html
import random

import pytest

from stepmark.document.question import question_blocks
from stepmark.text.blocks import Text
from tests.importers.banks import choice, essay, outcomes, quiz, refusal, taken


@pytest.mark.parametrize(
    ("source", "markdown"),
    [
        ("<p>One</p>\n<p>Two&nbsp; &amp;\nthree</p><p><br></p>", "One\n\nTwo & three"),
        ("<b>Bold </b>and <em>so</em>, <u>not</u> <code>a*b</code>", "**Bold** and *so*, *not* `a*b`"),
        ('<span style="font-weight: 700">x</span> <b style="font-weight:normal">y</b>', "**x** y"),
        ("N/mm<sup>2</sup>, T<sub>1</sub>, 10<sup>-3</sup>, 30<sup>o</sup>", "N/mm², T₁, 10⁻³, 30°"),
        ("σ<sub>max</sub> e<sup>μθ</sup>", r"σ$_{\mathrm{max}}$ e$^{μθ}$"),
        ("<ul><li>a<ul><li>b</li></ul><li>c</ul>", "- a\n\n  - b\n- c"),
        ("<ul><li>a</li></ul><ul><li>b</li></ul>", "- a\n\n+ b"),
        ("<ol><li>a</li><li>b</li></ol>", "1\\. a\n\n2\\. b"),
        ('<ol type="a" start="2"><li>x</li></ol>', "b. x"),
        ('<ol type="i"><li>x</li><li>y</li></ol>', "1. x\n2. y"),
        ("<table><tr><th>a|b<th>c<tr><td>\\(|x|\\)<td></table>", "| a\\|b | c |\n|---|---|\n| $\\vert x\\vert$ |  |"),
        (
            '<table><tr><td rowspan="2">a<td>b<tr><td>c</table>',
            "| a | b |\n|---|---|\n|  | c |",
        ),
        ("<table><tr><td><p>only</p><p>layout</p></td></tr></table>", "only\n\nlayout"),
        (r"If \(a<b\) and \(c>d\)", "If $a<b$ and $c>d$"),
        (r"\( \frac{<span>1</span>}{<br>2} \lt x \)", r"$\frac{1}{ 2} < x$"),
        (r"<p>So</p><p>\[ x^{{2}} \]</p>", "So\n\n$$x^{ {2}}$$"),
        (r"Find $$x$$ now", "Find $x$ now"),
        (
            r"\begin{align*} a &amp;= b \\ c &amp;= d \end{align*}",
            r"$$\begin{aligned} a &= b \\ c &= d \end{aligned}$$",
        ),
        (r"\({\rm kg} {a \over b} 5%\)", r"${\mathrm{kg}} {\frac{a }{ b}} 5\%$"),
        (
            "<math><mfrac><mi>a</mi><msqrt><mn>2</mn></msqrt></mfrac><mo>×</mo><mi>sin</mi></math>",
            r"$\frac{a}{\sqrt{2}} × \sin$",
        ),
        ("𝑥 ∈ A", r"x $\in$ A"),
        ('<a href="https://example.org/a">notes</a>', "notes (https://example.org/a)"),
        ("<!--[if mso]><xml>x</xml><![endif]--><style>p {}</style><p>Word<o:p></o:p></p>", "Word"),
        (
            "#include <stdio.h>, List<int>, a<b and c>d, R&parallel",
            "#include <stdio.h>, List<int>, a<b and c>d, R&parallel",
        ),
        ("<pre>if a:\n    b</pre>", "```\nif a:\n    b\n```"),
    ],
)
def test_html_becomes_markdown(source, markdown):
    assert taken(quiz(essay(source))).keys["text"] == markdown


@pytest.mark.parametrize(
    ("markup", "source", "markdown"),
    [
        ("plain_text", "a <b>\nc\n\nd", "a <b>\\\nc\n\nd"),
        ("moodle_auto_format", "a <b>b</b>\nc", "a **b**\\\nc"),
        ("markdown", r"*a* and \(x_1 * y_1 * z\), \\(b\\)", "*a* and $x_1 * y_1 * z$, $b$"),
    ],
)
def test_moodles_other_markups(markup, source, markdown):
    assert taken(quiz(essay(source, markup=markup))).keys["text"] == markdown


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        (r"\(\input{secret}\)", r"`\input` is not a command"),
        (r"\(\frac{1}{2\)", "do not pair up"),
        ("<del>5</del> 6", "struck-out"),
        ("<audio src='a.mp3'></audio> What is it?", "a sound"),
        ('See <a href="@@PLUGINFILE@@/a.pdf">this</a>', "attached file"),
        ('<font face="Symbol">w</font> = 2', "symbol font"),
        ("Word's &#xf070;", "Word font"),
        ("Forged \ue0000\ue001", "Word font"),
        ("A 滑轮", "cannot be printed"),
        ("Open <!-- comment", "not closed"),
        ("<div>" * 200 + "deep", "nested too deeply"),
        ("long " * 11_000, "longer than 50,000"),
    ],
    ids=lambda value: value[:20],
)
def test_what_would_not_print_as_it_stood_is_refused(source, cause):
    assert cause in refusal(quiz(essay(source)))


@pytest.mark.parametrize(
    ("source", "text", "remark"),
    [
        ('Why?<span style="display:none">Because.</span>', "Why?", "hidden"),
        ('The <span style="color: rgb(255, 0, 0)">red</span> word', "The red word", "coloured"),
        ("a<i>b</i>c is <b>not</b> it", "abc is **not** it", "bold or italic"),
        (r"Find $\alpha$ if $n$ is $2$.", r"Find $\alpha$ if $n$ is $2$.", "single dollar signs"),
        (r"\(\)Find $x^2$.", "Find $x^2$.", "single dollar signs"),
        (r"Find $\alpha $.", r"Find \$\alpha \$.", "looks like TeX"),
        (r"\(\color{red}{x} + \textcolor{blue}{y}\)", "${x} + {y}$", "coloured"),
    ],
)
def test_lost_looks_are_remarked(source, text, remark):
    imported = taken(quiz(essay(source)))
    assert imported.keys["text"] == text
    assert [remark in said for said in imported.remarks] == [True]


PIECES = (
    *("{{", "}}", "{%", "%}", "{#", "{", "}", "{{ 7*7 }}", "$", "*", "**", "_", "__", "`", "\\", "\\\\", "|", "#", "~"),
    *("1.", "2)", "-", "+", "---", ":", ": ", " #", "'", '"', "&", "<b>", ">", "%", "!", "@", "^", "\\.", "\\-", "\\$"),
    *("a", "no", "1e3", "T", "é", "μ", "पट्टा", " ", " ", " ", "\n", "\n"),
)


def signs(rng):
    while True:
        text = "".join(rng.choices(PIECES, k=rng.randint(1, 12)))
        text = "\n".join(filter(None, (" ".join(line.split()) for line in text.split("\n"))))
        if text and "$$" not in text:
            return text


@pytest.mark.parametrize("markup", ["plain_text", "html"])
def test_any_signs_print_as_themselves(markup, seed=6, count=150):
    rng = random.Random(seed)
    cases = [(signs(rng), signs(rng)) for _ in range(count)]

    def written(text):
        return text if markup == "plain_text" else html.escape(text).replace("\n", "<br>")

    bank = quiz(*(choice(written(text), written(option), "other words", markup=markup) for text, option in cases))
    for (text, option), imported in zip(cases, outcomes(bank, "b.xml"), strict=True):
        assert hasattr(imported, "right"), (text, option, imported)
        stem = question_blocks(imported.variant)[0].inlines
        assert "".join(part.text if isinstance(part, Text) else "\n" for part in stem) == text
        assert imported.right == option
