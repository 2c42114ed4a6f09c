"""Figures that an author attaches."""

import pypdfium2
import pytest
from PIL import Image

from stepmark.api.solve import typed_givens
from stepmark.core.errors import BadInput
from stepmark.figures.svg import safe_svg, svg_text
from stepmark.questions.compiler import read_question
from stepmark.solve.solver import solve
from tests.support import faults_of, pdf_pages, run, write

SVG = '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" {}>{}</svg>'


def svg(body, size='width="80mm" height="20mm" viewBox="0 0 80 20"'):
    return SVG.format(size, body)


def with_figure(folder, figure, name="q"):
    text = f"marks: 1\ntext: See it.\nanswer: Yes.\nfigure: {figure}\ngiven: {{L: 4 m, word: {{value: a<b&c}}}}"
    return write(folder / f"{name}.yaml", text)


@pytest.mark.parametrize(
    "body",
    [
        "<script>alert(1)</script>",
        '<rect onload="alert(1)"/>',
        '<image href="other.png"/>',
        '<image xlink:href="file:///secret.png"/>',
        '<image href="data:image/svg+xml;base64,AAAA"/>',
        '<use href="other.svg#a"/>',
        '<rect fill="url(other.svg#a)"/>',
        '<rect style="fill: \\75rl(x)"/>',
        "<style>@import 'x.css';</style>",
        "<foreignObject/>",
        '<a href="#a"><set attributeName="href" to="x"/></a>',
    ],
)
def test_an_svg_cannot_load_or_run_anything(body):
    with pytest.raises(BadInput):
        safe_svg(svg(body))


def test_entities_are_refused():
    with pytest.raises(BadInput, match="entities"):
        safe_svg('<!DOCTYPE svg [<!ENTITY a "b">]>' + svg("<text>&a;</text>"))


def test_an_editors_file_is_cleaned():
    body = '<metadata>private</metadata><e:view xmlns:e="urn:editor"/><text style="font-family:Calibri">Crank</text>'
    picture = safe_svg('<?xml version="1.0" encoding="UTF-16"?>' + svg(body, 'width="192" height="96"'))
    assert (picture.width, picture.height, svg_text(picture)) == (pytest.approx(50.8), pytest.approx(25.4), ["Crank"])
    assert not any(word in picture.data for word in (b"private", b"editor", b"Calibri"))


def test_labels_and_geometry_follow_the_values(tmp_path):
    write(tmp_path / "bar.svg", svg('<rect width="{{ L.value * 10 }}"/><text>{{ L }}, {{ word }}</text>'))
    question = read_question(with_figure(tmp_path, "bar.svg"))
    (picture,) = solve(question, typed_givens(question, {"L": 6.5})).pictures.values()
    assert b'<rect width="65"' in picture.data
    assert svg_text(picture) == ["6.5 m, a<b&c"]


@pytest.mark.parametrize("name", ["../outside.svg", "/etc/x.svg", "C:\\x.svg", "link.svg", "notes.txt"])
def test_a_figure_path_stays_in_the_bank(tmp_path, name):
    outside = write(tmp_path / "outside.svg", svg(""))
    path = with_figure(tmp_path / "bank", f"'{name}'")
    try:
        (tmp_path / "bank" / "link.svg").symlink_to(outside)
    except OSError:
        pytest.skip("this account cannot make links")
    (fault,) = faults_of(read_question, path)
    assert "q.yaml:4: " in fault


def test_figures_are_numbered_and_print_at_their_size(tmp_path):
    write(
        tmp_path / "figures" / "bar.svg", svg('<rect width="80" height="10"/><text y="18" font-size="4">Label</text>')
    )
    Image.new("RGBA", (300, 100), (0, 0, 0, 255)).save(tmp_path / "figures" / "a.png")
    Image.new("RGB", (300, 100)).save(tmp_path / "figures" / "b.JPG", "JPEG")
    for name, figure in (("one", "bar.svg"), ("two", "{file: a.png, width: 6 cm, caption: Lever}"), ("three", "b.JPG")):
        with_figure(tmp_path / "questions", figure, name)
    exam = write(tmp_path / "exam.yaml", "sections: [{marks: 1, questions: [one, two, three]}]")
    assert run("build", exam, "--sets", 1, "-o", tmp_path / "out").exit_code == 0
    paper = tmp_path / "out" / "papers" / "A.pdf"
    text = " ".join(pdf_pages(paper))
    assert all(words in text for words in ("Refer Fig. No. 1. Label Fig. No. 1", "Fig. No. 2: Lever", "Fig. No. 3"))
    with pypdfium2.PdfDocument(paper.read_bytes()) as document:
        kinds = (pypdfium2.raw.FPDF_PAGEOBJ_FORM, pypdfium2.raw.FPDF_PAGEOBJ_IMAGE)
        boxes = [picture.get_bounds() for page in document for picture in page.get_objects(kinds, max_depth=1)]
    assert [(right - left) * 25.4 / 72 for left, _, right, _ in boxes] == pytest.approx([80, 60, 50.8], abs=0.1)
