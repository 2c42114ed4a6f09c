"""PNG and JPEG figures."""

from __future__ import annotations

import io
from functools import lru_cache

from PIL import Image, ImageOps

from stepmark.core import limits
from stepmark.core.errors import BadInput
from stepmark.text.blocks import Picture

_DOTS_PER_INCH = 150


def pixels(data: bytes) -> int:
    """The number of pixels in a picture, read from its head, without unpacking it."""
    try:
        with Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as opened:
            return opened.width * opened.height
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError):
        raise BadInput("a picture inside the SVG is not a readable PNG or JPEG of a usable size") from None


def upright_on_white(opened: Image.Image) -> Image.Image:
    """An opened picture as a new one in RGB, turned as its camera was held, and with white where it was clear."""
    if opened.width * opened.height > limits.FIGURE_PIXELS:
        raise BadInput(f"the picture has more than {limits.FIGURE_PIXELS // 10**6} million pixels. Make it smaller")
    upright = ImageOps.exif_transpose(opened)
    if upright.mode.startswith("I"):
        # A scanner's 16-bit greys would be clipped to white.
        upright = upright.point(lambda grey: grey / 257)
    upright = upright.convert("RGBA")
    image = Image.new("RGB", upright.size, "white")
    image.paste(upright, mask=upright)
    return image


# A preview asks for the same pictures at every keystroke.
@lru_cache(maxsize=8)
def raster(data: bytes) -> Picture:
    """The picture turned upright and stripped of its metadata, which could name a place or a person."""
    try:
        with Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as opened:
            png = opened.format == "PNG"
            image = upright_on_white(opened)
            dots = float(opened.info.get("dpi", (0,))[0])
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError):
        raise BadInput("the file is not a readable PNG or JPEG picture") from None
    clean = io.BytesIO()
    image.save(clean, "PNG" if png else "JPEG", quality=92)
    # Cameras and screens claim 72 or 96 dots an inch, which says nothing of the size that was meant.
    scale = 25.4 / (dots if 100 < dots < 5000 else _DOTS_PER_INCH)
    return Picture("png" if png else "jpg", clean.getvalue(), image.width * scale, image.height * scale)
