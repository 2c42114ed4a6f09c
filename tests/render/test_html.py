from xml.etree import ElementTree

import pytest

from stepmark.core.errors import BadInput
from stepmark.document.solution import solution_rows
from stepmark.render.html import Html
from stepmark.render.mathjax import mathjax_tex
from stepmark.solve.solver import solve
from stepmark.text.blocks import (
    DisplayMath,
    Figure,
    LineBreak,
    ListBlock,
    ListItem,
    Math,
    Paragraph,
    Picture,
    Result,
    Styled,
    Table,
    Text,
    paragraph,
)
from tests.support import faults_of, question, write

HOSTILE = "<script>a & 'b' \"c\"</script> ]]> {{ x }}"
PICTURE = Picture("png", b"abc", 25.4, 50.8)


def tree(markup):
    return ElementTree.fromstring(f"<body>{markup}</body>")


def words(node):
    return " ".join("".join(node.itertext()).split())


@pytest.mark.parametrize("maths", ["tex", "mathml"])
def test_text_stays_text_in_every_block(maths):
    text = (Text(HOSTILE),)
    blocks = [
        Paragraph((Styled("emphasis", text), LineBreak()), "heading"),
        ListBlock((ListItem(HOSTILE, (Table((text,), ((text,),)),)), ListItem("i)", (paragraph(HOSTILE),)))),
        Result(text, HOSTILE),
        Figure(PICTURE, text),
    ]
    body = tree(Html(maths).blocks(blocks))
    assert words(body).count(HOSTILE) == 8
    assert body.find(".//script") is None
    assert body.find(".//img").get("alt") == HOSTILE


def test_maths_is_tex_or_mathml_as_asked():
    blocks = [Paragraph((Math("a<b"),)), DisplayMath("c")]
    assert words(tree(Html("tex").blocks(blocks))) == r"\(a<b\) \[c\]"
    found = tree(Html("mathml").blocks(blocks)).findall(".//{*}math")
    assert [(words(maths), maths.get("display")) for maths in found] == [("a<b", None), ("c", "block")]


def test_plain_words_start_no_maths_under_mathjax():
    markup = Html("tex").blocks([paragraph(r"$$5$$ or \(x\)")])
    assert "$$" not in markup
    assert r"\(" not in markup
    assert words(tree(markup)) == r"$$5$$ or \(x\)"


def test_tex_is_put_in_mathjax_terms():
    assert mathjax_tex(r"\cosec 30\degree") == r"\operatorname{cosec} 30{}^{\circ}"
    assert mathjax_tex(r"\text{R\&D}") == r"\text{R}{\&}\text{D}"
    assert mathjax_tex(r"\text{at \ensuremath{5\ \mathrm{m}} up}") == r"\text{at }{5\ \mathrm{m}}\text{ up}"


def test_the_caller_says_where_a_figure_is():
    figure = [Figure(PICTURE)]
    image = tree(Html().blocks(figure)).find(".//img")
    assert (image.get("src"), image.get("width"), image.get("height")) == ("data:image/png;base64,YWJj", "96", "192")
    assert tree(Html(source=lambda _: "a&b.png").blocks(figure)).find(".//img").get("src") == "a&b.png"
    assert words(tree(Html(source=lambda _: None).blocks(figure))) == "[The figure is not included.]"


def test_styles_are_inline_only_on_request():
    table = [Table((), (((Text("a"),),),))]
    assert "style=" not in Html().blocks(table)
    assert "border" in tree(Html(inline_styles=True).blocks(table)).find(".//td").get("style")
    assert ".sm-cell { border" in Html().stylesheet()


def test_a_solution_has_its_marks_beside_the_working():
    speed = question("""
        marks: 1.5
        text: It goes {{ s }} in {{ t }}.
        given: {s: 12 m, t: 4 s}
        steps: [{say: Speed, eq: v = s/t, unit: m/s, marks: 1.5}]
    """)
    variant = solve(speed, {name: values[0] for name, values in speed.axes.items()})
    working, marks = tree(Html("tex").rows(solution_rows(variant))).findall(".//tr")[-1]
    assert r"\frac{12}{4}" in words(working)
    assert r"Answer: \(v = 3\ \mathrm{m/s}\)" in words(working)
    assert words(marks) == "1½ M"


def test_a_control_character_is_refused():
    with pytest.raises(BadInput, match=r"U\+000B"):
        Html().blocks([paragraph("a\x0bb")])


def test_the_users_template_comes_first_and_its_mistake_has_a_line(tmp_path):
    write(tmp_path / "templates/html/blocks.html.j2", "{% macro DisplayMath(block) %}\n{{ block.txe }}{% endmacro %}")
    (fault,) = faults_of(Html(folder=tmp_path).blocks, [DisplayMath("x")])
    assert "blocks.html.j2:2: the template cannot be filled in" in fault
