"""SVG figures as PDF, for LaTeX: vector, or a fine bitmap on a computer for which svg2pdf-py is not built."""

from __future__ import annotations

import io
import re
import tempfile
from functools import lru_cache
from html import unescape
from pathlib import Path

import pypdfium2
from PIL import Image

from stepmark.core.errors import BadInput
from stepmark.figures.devanagari import DEVANAGARI, with_outlined_labels
from stepmark.figures.drawing.pdf import drawing_pdf
from stepmark.figures.fonts import LABELS, STYLES, font_file, loaded_font
from stepmark.figures.pdfium import new_document, saved, uses_pdfium
from stepmark.figures.svg import drawn_svg

# 600 dots an inch for a figure as wide as a key's answer column.
_LONGER_SIDE = 3200
_RESOURCES = re.compile(rb"(?m)(?:^ +/[a-z]{2}\d+ \d+ 0 R\n){2,}")


def _converted(svg: str) -> bytes:
    try:
        import svg2pdf_py
    except ImportError:
        return _bitmap_pdf(svg)
    import uharfbuzz

    # The converter maps its font file anew for each letter, so a small subset of the font halves its time.
    fonts, wanted = svg2pdf_py.FontDatabase(), uharfbuzz.SubsetInput()
    wanted.unicode_set.update(set(map(ord, unescape(svg))))
    with tempfile.TemporaryDirectory(prefix="stepmark-", ignore_cleanup_errors=True) as folder:
        for style in STYLES:
            subset = uharfbuzz.subset(loaded_font(LABELS, style).face, wanted)
            (path := Path(folder, f"{style}.ttf")).write_bytes(subset.blob.data)
            fonts.load_font_file(str(path))
        pdf = bytes(svg2pdf_py.svg_to_pdf(svg, fonts))
    # It lists fonts and patterns in a chance order, which would reach the manifest's checksums. No object moves.
    return _RESOURCES.sub(lambda found: b"".join(sorted(found[0].splitlines(keepends=True))), pdf)


def _bitmap_pdf(svg: str) -> bytes:
    try:
        import resvg_py
    except ImportError:
        raise BadInput("SVG figures need svg2pdf-py or resvg-py. Run `python -m pip install resvg-py`") from None
    size = drawn_svg(svg)
    zoom = _LONGER_SIDE / (max(size.width, size.height) / 25.4 * 96)
    files = [font_file(LABELS, style) for style in STYLES]
    png = resvg_py.svg_to_bytes(svg, background="white", zoom=zoom, dpi=96, skip_system_fonts=True, font_files=files)
    return _page_of(bytes(png), size.width / 25.4 * 72, size.height / 25.4 * 72)


@uses_pdfium
def _page_of(png: bytes, width: float, height: float) -> bytes:
    with new_document() as document, Image.open(io.BytesIO(png)) as bitmap:
        image, page = pypdfium2.PdfImage.new(document), document.new_page(width, height)
        image.set_bitmap(pypdfium2.PdfBitmap.from_pil(bitmap.convert("RGB")))
        image.set_matrix(pypdfium2.PdfMatrix().scale(width, height))
        page.insert_obj(image)
        page.gen_content()
        return saved(document)


@lru_cache(maxsize=128)
def svg_to_pdf(svg: bytes) -> bytes:
    text = svg.decode()
    if DEVANAGARI.search(text):
        text = with_outlined_labels(text)
    try:
        return drawing_pdf(text) or _converted(text)
    except (ValueError, RuntimeError) as cause:
        raise BadInput(f"a figure cannot be converted for print: {cause}") from None
