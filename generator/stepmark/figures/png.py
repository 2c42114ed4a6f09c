"""SVG figures as PNG, for programs that cannot draw them."""

from __future__ import annotations

import io
from contextlib import closing
from functools import lru_cache

import pypdfium2
from PIL import Image, ImageChops

from stepmark.figures.pdf import svg_to_pdf
from stepmark.figures.pdfium import uses_pdfium
from stepmark.text.blocks import Picture


@lru_cache(maxsize=128)
def png_of(picture: Picture, dots_an_inch: int = 300) -> bytes:
    """The picture as a PNG. It is drawn from the same PDF as the printed figure, so both have the same lettering."""
    image = _rendered(svg_to_pdf(picture.data), picture.width / 25.4 * dots_an_inch)
    red, green, blue = image.split()
    coloured = ImageChops.difference(red, green).getbbox() or ImageChops.difference(red, blue).getbbox()
    file = io.BytesIO()
    (image if coloured else red).save(file, "PNG", dpi=(dots_an_inch, dots_an_inch))
    return file.getvalue()


@uses_pdfium
def _rendered(pdf: bytes, width: float) -> Image.Image:
    with pypdfium2.PdfDocument(pdf) as document:
        page = document[0]
        with closing(page.render(scale=width / page.get_width())) as bitmap:
            image: Image.Image = bitmap.to_pil().convert("RGB")
    return image
