"""A source's pictures as figure files. Nothing is fetched, and no file is read outside the source's folder."""

from __future__ import annotations

import base64
import io
import re
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import unquote, unquote_to_bytes

from PIL import Image, ImageDraw, ImageFont

from stepmark.core import limits
from stepmark.core.errors import BadInput, StepmarkError
from stepmark.figures.fonts import LABELS, font_file
from stepmark.figures.png import png_of
from stepmark.figures.raster import raster
from stepmark.figures.svg import safe_svg
from stepmark.files.reading import decode, read_bytes
from stepmark.text.blocks import Picture

_PIXEL = 25.4 / 96
_NARROWEST, _WIDEST, _TALLEST = 5, 125, 110
_DOTS_A_MILLIMETRE = 8
_LABEL, _GAP = 6, 6
# A < may be the size of a PNG, GIF or BMP, so only a byte-order mark and spaces may come before it.
_MARKUP = re.compile(rb"(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?[\s\0]*<")


@dataclass(frozen=True)
class FigureFile:
    """A figure's file. `width` and `height` are as printed, in millimetres."""

    suffix: str
    data: bytes
    width: float
    height: float


def figure_file(address: str, files: Mapping[str, str], folder: Path, pixels: float | None) -> FigureFile:
    """The picture at an address, at the size that it had on the screen, if the page has room."""
    name = "a picture" if address.startswith("data:") else f"the picture `{address.rpartition('/')[2][:60]}`"
    try:
        data = _bytes(address, files, folder)
        if len(data) > limits.FIGURE_BYTES:
            raise BadInput(f"it is larger than {limits.FIGURE_BYTES // 10**6} MB")
        suffix, data, width, height = _svg(data) if _MARKUP.match(data) else _raster(data)
    except (BadInput, StepmarkError) as cause:
        raise BadInput(f"{name} cannot be used: {cause}") from None
    wanted = pixels * _PIXEL if pixels else width
    printed = max(_NARROWEST, min(wanted, _WIDEST, _TALLEST * width / height))
    if printed * height / width > 2 * _TALLEST:
        raise BadInput(f"{name} is too tall and narrow to print")
    return FigureFile(suffix, data, printed, printed * height / width)


def _bytes(address: str, files: Mapping[str, str], folder: Path) -> bytes:
    if address.startswith("data:"):
        head, _, body = address.partition(",")
        return _decoded(unquote(body)) if head.endswith(";base64") else unquote_to_bytes(body)
    if re.match(r"(?i)https?:|//", address):
        raise BadInput("it is on the web, not in the file. Upload it into the question, and export again")
    written = address.removeprefix("@@PLUGINFILE@@/")
    names = (written, unquote(written.partition("?")[0]))
    for name in names:
        if name in files:
            return _decoded(files[name])
    for name in names:
        parts = re.split(r"[\\/]", name)
        if not re.search(r"[:\0]", name) and len(name) < 200 and all(part.strip(". ") for part in parts):
            path = folder.joinpath(*parts)
            if path.is_file() and path.resolve().is_relative_to(folder.resolve()):
                return read_bytes(path, limits.FIGURE_BYTES)
    raise BadInput("it is neither in the file nor in that file's folder")


def _decoded(text: str) -> bytes:
    try:
        return base64.b64decode(text + "==")
    except ValueError:
        raise BadInput("its data is damaged") from None


def _svg(data: bytes) -> tuple[str, bytes, float, float]:
    picture = safe_svg(decode(data, ""))
    # A figure's {{ … }} would be filled in.
    return "svg", re.sub(rb"\{(?=[{%])", b"&#123;", picture.data), picture.width, picture.height


def _raster(data: bytes) -> tuple[str, bytes, float, float]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            with Image.open(io.BytesIO(data), formats=("PNG", "JPEG", "GIF", "BMP", "WEBP")) as image:
                if image.width * image.height > limits.FIGURE_PIXELS:
                    raise BadInput(f"it has more than {limits.FIGURE_PIXELS // 10**6} million pixels")
                if image.format == "GIF" and getattr(image, "is_animated", False):
                    raise BadInput("it is an animation")
                if image.format not in ("PNG", "JPEG", "MPO"):
                    data = _png(image.convert("RGBA"))
    except (OSError, SyntaxError, ValueError, EOFError, IndexError, Image.DecompressionBombError):
        raise BadInput("it is not a readable PNG, JPEG, GIF, BMP, WebP or SVG") from None
    picture = raster(data)
    with Image.open(io.BytesIO(picture.data)) as upright:
        return picture.kind, picture.data, upright.width * _PIXEL, upright.height * _PIXEL


def _png(image: Image.Image) -> bytes:
    saved = io.BytesIO()
    image.save(saved, "PNG")
    return saved.getvalue()


def picture_label(number: int) -> str:
    return f"Picture {number}"


def joined_figure(figures: Sequence[FigureFile]) -> FigureFile:
    """Several pictures as one, in rows, each over its label. A question has only one figure."""
    if len(figures) > limits.IMPORTED_PICTURES:
        raise BadInput(f"it has more than {limits.IMPORTED_PICTURES} pictures")
    # Large pictures go two to a row, so that the figure fits on a page.
    stacked = len(figures) == 2 and sum(figure.height for figure in figures) < _TALLEST
    widest = _WIDEST if stacked else (_WIDEST - _GAP) / 2
    rows: list[list[tuple[int, Image.Image, int]]] = [[]]
    for number, figure in enumerate(figures, 1):
        scale = min(1, widest / figure.width, 55 / figure.height) * _DOTS_A_MILLIMETRE
        image = _image(figure).resize((max(1, round(figure.width * scale)), max(1, round(figure.height * scale))))
        room = max(image.width, 16 * _DOTS_A_MILLIMETRE) + _GAP * _DOTS_A_MILLIMETRE
        if rows[-1] and sum(taken for *_, taken in rows[-1]) + room > (_WIDEST + _GAP + 1) * _DOTS_A_MILLIMETRE:
            rows.append([])
        rows[-1].append((number, image, room))
    label = _LABEL * _DOTS_A_MILLIMETRE
    heights = [max(image.height for _, image, _ in row) + label * 3 // 2 for row in rows]
    sheet = Image.new("RGB", (max(sum(room for *_, room in row) for row in rows), sum(heights) - label // 2), "white")
    pen, font = ImageDraw.Draw(sheet), ImageFont.truetype(font_file(LABELS), 3.4 * _DOTS_A_MILLIMETRE)
    for index, row in enumerate(rows):
        left, foot = (sheet.width - sum(room for *_, room in row)) // 2, sum(heights[: index + 1]) - label * 3 // 2
        for number, image, room in row:
            sheet.paste(image, (left + (room - image.width) // 2, foot - image.height))
            pen.text((left + room // 2, foot + label // 2), picture_label(number), "black", font, anchor="mm")
            left += room
    return FigureFile("png", _png(sheet), sheet.width / _DOTS_A_MILLIMETRE, sheet.height / _DOTS_A_MILLIMETRE)


def _image(figure: FigureFile) -> Image.Image:
    data = png_of(Picture("svg", figure.data, figure.width, figure.height)) if figure.suffix == "svg" else figure.data
    return Image.open(io.BytesIO(data)).convert("RGB")
