"""A drawing written directly as PDF, against the same SVG through the general converter."""

import pypdfium2
import pytest
from PIL import ImageChops, ImageFilter

from stepmark.figures.drawing.pdf import drawing_pdf
from stepmark.figures.pdf import svg_to_pdf
from tests.figures.drawers.cases import MAKERS, sweep


def seen(pdf):
    """The page at about 300 dots an inch, and its letters."""
    with pypdfium2.PdfDocument(pdf) as document:
        page = document[0]
        image = page.render(1799.7 / max(page.get_size()), grayscale=True).to_pil().copy()
        return image, sorted("".join(page.get_textpage().get_text_range().split()))


@pytest.mark.sweep
@pytest.mark.parametrize("name", MAKERS)
def test_it_prints_as_the_converter_prints_it(name):
    pytest.importorskip("svg2pdf_py")
    for values, svg in sweep(name, 2):
        assert drawing_pdf(f"{svg}\n") is None
        (ours, letters), (theirs, expected) = seen(drawing_pdf(svg)), seen(svg_to_pdf(f"{svg}\n".encode()))
        assert letters == expected
        for image, other in ((ours, theirs), (theirs, ours)):
            # No ink of either lies more than a pixel from ink of the other.
            stray = ImageChops.subtract(other.filter(ImageFilter.MinFilter(3)), image)
            assert stray.getextrema()[1] < 128, values


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("<path", '<path opacity=".5"'),
        (' d="M', ' d="M0 0H5M'),
        (' d="M', ' d="M0 0L5M'),
        (' d="M', ' d="M0 0L1.2.3 4M'),
        ('stroke-width=".35"', 'stroke-width=".36"'),
        ("</text>", "  x</text>"),
        ("</text>", "गती</text>"),
        ("</text>", '<tspan fill="red">x</tspan></text>'),
        ("</g></svg>", '<rect width="1" height="1"/></g></svg>'),
    ],
)
def test_anything_else_is_left_to_the_converter(old, new):
    ((_, svg),) = sweep("belt-drive", 1)
    assert drawing_pdf(svg) and old in svg
    assert drawing_pdf(svg.replace(old, new, 1)) is None
