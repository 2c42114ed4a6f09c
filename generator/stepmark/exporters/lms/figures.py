"""Figures as files that any quiz can show."""

from __future__ import annotations

import hashlib
import io
from dataclasses import replace
from functools import lru_cache

from PIL import Image

from stepmark.figures.outlines import check_figure_text
from stepmark.figures.png import png_of
from stepmark.figures.svg import svg_text
from stepmark.text.blocks import Picture

# Two dots to a screen pixel keep lettering sharp on a phone.
_DOTS_AN_INCH = 192
_SHADES = 16


@lru_cache(maxsize=256)
def bitmap(picture: Picture) -> Picture:
    """The picture as a bitmap. Sites often refuse SVG, and would draw its lettering in any font the student has."""
    if picture.kind != "svg":
        return picture
    check_figure_text("".join(svg_text(picture)))
    return replace(picture, kind="png", data=_compact(png_of(picture, _DOTS_AN_INCH)))


def _compact(png: bytes) -> bytes:
    """Reduce a line drawing to sixteen greys. It is then much smaller, and sites limit the size of an upload."""
    with Image.open(io.BytesIO(png)) as image:
        if image.mode != "L":
            return png
        apart = 255 // (_SHADES - 1)
        shades = image.point(lambda level: round(level / apart))
    shades.putpalette([shade * apart for shade in range(_SHADES) for _ in "rgb"])
    smaller = io.BytesIO()
    shades.save(smaller, "PNG")
    return smaller.getvalue()


class Files:
    """Gives each figure an address under `prefix`, and keeps the files until they are taken."""

    def __init__(self, prefix: str) -> None:
        self._prefix = prefix
        self._files: dict[str, bytes] = {}

    def address(self, picture: Picture) -> str:
        """A figure's address. The name comes from the content, so it tells a student nothing."""
        image = bitmap(picture)
        name = f"{hashlib.sha256(image.data).hexdigest()[:16]}.{image.kind}"
        self._files[name] = image.data
        return self._prefix + name

    def take(self) -> dict[str, bytes]:
        """The files that were named since the last call."""
        files, self._files = self._files, {}
        return files
