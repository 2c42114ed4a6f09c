"""SVG figures as PNG, for programs that cannot draw them."""

from __future__ import annotations

import io
from functools import lru_cache

import pypdfium2
from PIL import ImageChops

from stepmark.figures.pdf import svg_to_pdf
from stepmark.text.blocks import Picture


@lru_cache(maxsize=128)
def png_of(picture: Picture, dots_an_inch: int = 300) -> bytes:
    """Drawn from the same PDF as the printed figure, so both have the same lettering."""
    with pypdfium2.PdfDocument(svg_to_pdf(picture.data)) as document:
        page = document[0]
        image = page.render(scale=picture.width / 25.4 * dots_an_inch / page.get_width()).to_pil().convert("RGB")
    red, green, blue = image.split()
    coloured = ImageChops.difference(red, green).getbbox() or ImageChops.difference(red, blue).getbbox()
    file = io.BytesIO()
    (image if coloured else red).save(file, "PNG", dpi=(dots_an_inch, dots_an_inch))
    return file.getvalue()
