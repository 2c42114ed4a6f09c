"""A picture as a lecturer has it, from a phone, a scanner or the clipboard, made into a figure's file."""

from __future__ import annotations

import io
import re
import warnings
from dataclasses import dataclass

from PIL import Image, ImageFilter, ImageMath, features

from stepmark.core import limits
from stepmark.core.errors import BadInput
from stepmark.figures.raster import upright_on_white
from stepmark.figures.svg import safe_svg
from stepmark.files.reading import decode

_FORMATS = ("PNG", "JPEG", "GIF", "BMP", "DIB", "WEBP", "TIFF")
# At the widest that a figure prints, this is over 350 dots an inch.
_LONGEST_SIDE = 2000
# A PNG above this size is a photograph, which a JPEG holds as well. Every student's paper carries the picture.
_LARGEST_PNG = 600_000
_SCREEN_PIXEL = 25.4 / 96
_NARROWEST, _WIDEST, _TALLEST = 10, 90, 65
# Out of 255 for the paper nearby: what is darker than the first prints black, and lighter than the second white.
_INK, _PAPER = 90, 215
_INSTEAD = "Open it, take a screenshot of the part that you want, and paste that here"
_OTHER_FILES = {
    rb".{4}ftyp(?:hei|hev|mif)": f"this is an iPhone's HEIC photo, which Stepmark cannot read. {_INSTEAD}",
    rb"%PDF": f"this is a PDF, not a picture. {_INSTEAD}",
    rb"PK\x03\x04|\xd0\xcf\x11\xe0": f"this is a document, not a picture. {_INSTEAD}",
    rb"\xd7\xcd\xc6\x9a|.{40} EMF": f"this is a Windows drawing (WMF or EMF), which Stepmark cannot read. {_INSTEAD}",
}


@dataclass(frozen=True)
class PreparedPicture:
    """A figure's file. `width` is a fitting one to print it at, in millimetres. A `remark` says what was left out."""

    suffix: str
    data: bytes
    width: int
    remark: str = ""


def prepared(data: bytes, change: str = "") -> PreparedPicture:
    """The picture upright, on white, without its metadata, and no larger than print needs.

    One that is made of pixels may have a `change`: `turn` it to the right, or `whiten` the paper that it was drawn on.
    """
    for start, cause in _OTHER_FILES.items():
        if re.match(start, data, re.DOTALL):
            raise BadInput(cause)
    if not re.match(rb"[\s\0\xef\xbb\xbf\xfe\xff]*<", data):
        return _from_pixels(data, change)
    if len(data) > limits.FIGURE_BYTES:
        raise BadInput(f"an SVG may have {limits.FIGURE_BYTES // 10**6} MB")
    drawing = safe_svg(decode(data, ""))
    # A figure's {{ … }} would be filled in.
    shielded = re.sub(rb"\{(?=[{%])", b"&#123;", drawing.data)
    return PreparedPicture("svg", shielded, _fitting_width(drawing.width, drawing.height))


def _from_pixels(data: bytes, change: str) -> PreparedPicture:
    formats = (*_FORMATS, "AVIF") if "avif" in features.get_supported_modules() else _FORMATS
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            with Image.open(io.BytesIO(data), formats=formats) as opened:
                is_photo = opened.format in ("JPEG", "MPO")
                has_more = not is_photo and getattr(opened, "is_animated", False)
                image = upright_on_white(opened)
    except Image.DecompressionBombError:
        raise BadInput(f"the picture has more than {limits.FIGURE_PIXELS // 10**6} million pixels") from None
    except (OSError, SyntaxError, ValueError, EOFError, IndexError, TypeError):
        raise BadInput("this is not a readable PNG, JPEG, SVG, WebP, GIF, BMP or TIFF picture") from None
    if change:
        image = image.transpose(Image.Transpose.ROTATE_270) if change == "turn" else _whitened(image)
    width = _fitting_width(image.width * _SCREEN_PIXEL, image.height * _SCREEN_PIXEL)
    remark = "The file holds several pictures. Only the first is used." if has_more else ""
    if image.getextrema() == ((255, 255),) * 3:
        remark = "The picture is all white, so nothing will show on paper."
    image.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE), Image.Resampling.LANCZOS)
    if not is_photo and len(png := _saved(image, "PNG")) <= _LARGEST_PNG:
        return PreparedPicture("png", png, width, remark)
    return PreparedPicture("jpg", _saved(image, "JPEG"), width, remark)


def _whitened(image: Image.Image) -> Image.Image:
    """A photograph of a page in black on white. Each spot is judged against the paper near it, so shadows go too."""
    grey = image.convert("L")
    patches = grey.reduce(max(1, max(grey.size) // 100))
    paper = patches.filter(ImageFilter.MaxFilter(7)).filter(ImageFilter.MinFilter(7)).filter(ImageFilter.BoxBlur(1))
    # A wide dark area is ink, and not paper in shadow.
    darkest = max(patches.tobytes()) * 0.45
    paper = paper.point(lambda level: max(level, darkest, 1)).resize(grey.size, Image.Resampling.BILINEAR)
    share: Image.Image = ImageMath.lambda_eval(lambda of: of["grey"] * 255 / of["paper"], grey=grey, paper=paper)
    levels = [round(255 * min(1, max(0, (level - _INK) / (_PAPER - _INK)))) for level in range(256)]
    return share.convert("L").point(levels).convert("RGB")


def _saved(image: Image.Image, kind: str) -> bytes:
    saved = io.BytesIO()
    image.save(saved, kind, quality=90)
    return saved.getvalue()


def _fitting_width(width: float, height: float) -> int:
    return max(_NARROWEST, round(min(width, _WIDEST, _TALLEST * width / height)))
