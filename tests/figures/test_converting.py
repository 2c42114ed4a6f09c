"""What the SVG converter is kept from, and what it is helped with."""

import base64
import io

import pypdfium2
import pytest
from PIL import Image, ImageOps

from stepmark.core import limits
from stepmark.core.errors import BadInput
from stepmark.figures import pdf
from stepmark.figures.raster import raster
from stepmark.figures.svg import safe_svg

PATH = f'd="M0 0{" l1 1" * 20}"'


def svg(body):
    return safe_svg(f'<svg width="100mm" height="50mm" viewBox="0 0 100 50">{body}</svg>').data


def chain(link, count=9):
    return "".join(link.replace("THIS", f"a{index}").replace("LAST", f"a{index - 1}") for index in range(count))


def inked(data):
    """The box around the ink, in millimetres."""
    with pypdfium2.PdfDocument(data) as document:
        image = document[0].render(scale=1000 / document[0].get_width(), grayscale=True).to_pil()
        return [side / 10 for side in ImageOps.invert(image).getbbox()]


def png(image):
    file = io.BytesIO()
    image.save(file, "PNG")
    return file.getvalue()


@pytest.mark.parametrize(
    ("body", "fault"),
    [
        (chain('<g id="THIS">' + '<use href="#LAST"/>' * 10 + "</g>"), "too many parts"),
        (
            chain(f'<marker id="THIS"><path {PATH} marker-mid="url(#LAST)"/></marker>')
            + '<g fill="url(#a8)"><path d="M0 0"/></g>',
            "too many parts",
        ),
        (
            chain(f'<style>.THIS {{marker: url(#LAST)}}</style><marker id="THIS"><path class="THIS" {PATH}/></marker>')
            + f'<path class="a8" {PATH}/>',
            "too many parts",
        ),
        (
            chain(f'<g marker-mid="url(#LAST)"><marker id="THIS"><path {PATH}/></marker></g>')
            + f'<path marker-mid="url(#a8)" {PATH}/>',
            "too many parts",
        ),
        (chain('<clipPath id="THIS" clip-path="url(#LAST)"/>', 200) + '<rect clip-path="url(#a199)"/>', "too deeply"),
        (
            '<pattern id="a"><rect fill="url(#b)"/></pattern><pattern id="b"><rect fill="url(#a)"/></pattern>'
            '<rect fill="url(#a)"/>',
            "in a circle",
        ),
        ('<rect filter="blur(900)"/>', "a filter"),
        ('<rect style="filter: blur(900px)"/>', "a filter"),
        ('<image href="data:image/png;base64,AAAA"/>', "not a readable"),
    ],
    ids=range(9),
)
def test_what_would_hang_or_crash_it_is_refused(body, fault):
    with pytest.raises(BadInput, match=fault):
        svg(body)


def test_arrowheads_and_hatching_pass():
    shared = '<style>.dim {marker-end: url(#tip)}</style><marker id="tip"><path d="M0 0h1v1z"/></marker>'
    shared += '<pattern id="hatch" width="1" height="1"><path d="M0 0l1 1"/></pattern>'
    assert svg(shared + '<path class="dim" d="M0 0h9"/><rect fill="url(#hatch)"/>' * 500).count(b"<rect") == 500


def test_embedded_pictures_count_together(monkeypatch):
    monkeypatch.setattr(limits, "FIGURE_PIXELS", 150)
    image = f'<image href="data:image/png;base64,{base64.b64encode(png(Image.new("L", (10, 10)))).decode()}"/>'
    assert b"<image" in svg(image)
    with pytest.raises(BadInput, match="million pixels"):
        svg(image * 2)


def test_a_16_bit_scan_keeps_its_greys():
    picture = raster(png(Image.new("I;16", (4, 4), 100 * 257)))
    assert Image.open(io.BytesIO(picture.data)).getpixel((0, 0)) == pytest.approx((100, 100, 100), abs=1)


@pytest.mark.parametrize(
    "label",
    [
        '<text x="50" y="30" font-size="8" text-anchor="middle">कप्पी A त्रिज्या</text>',
        '<g text-anchor="middle"><text style="font-size:8px"><tspan x="50" y="30">कप्पी A त्रिज्या</tspan></text></g>',
    ],
)
def test_a_marathi_label_stands_where_it_was_put(label):
    left, top, right, bottom = inked(pdf.svg_to_pdf(svg(label)))
    assert (left + right) / 2 == pytest.approx(50, abs=0.5)
    assert 35 < right - left < 55
    assert 21 < top < 25
    assert 29.5 < bottom < 33


def test_a_marathi_label_that_cannot_be_laid_out_is_named():
    with pytest.raises(BadInput, match="`वेग 1` cannot be printed"):
        pdf.svg_to_pdf(svg('<text>वेग <tspan dy="1">1</tspan></text>'))


def test_the_bitmap_converter_draws_the_same():
    figure = svg('<rect x="10" y="5" width="20" height="10"/><text x="40" y="40" font-size="8">Crank</text>')
    box = inked(pdf._bitmap_pdf(figure.decode()))
    assert box[:2] + box[3:] == pytest.approx([10, 5, 40], abs=0.3)
    assert box == pytest.approx(inked(pdf.svg_to_pdf(figure)), abs=0.5)
