"""The picture files that LaTeX includes. Each distinct picture is converted and written once."""

from __future__ import annotations

import hashlib
from pathlib import Path

from stepmark.figures.outlines import check_figure_text
from stepmark.figures.pdf import svg_to_pdf
from stepmark.figures.svg import svg_text
from stepmark.text.blocks import Picture

_ASCII = bytes(range(128))
# These signs are in the font, and most figures hold no others.
_COMMON_SIGNS = frozenset("°′²×·−θωα")


class PictureFolder:
    def __init__(self, sources: Path | None) -> None:
        """`sources` is the folder of the TeX files that will name the pictures. Without it, they wait for `write`."""
        self._sources = sources
        self._named: set[str] = set()
        self._waiting: dict[str, Picture] = {}

    def name(self, picture: Picture) -> str:
        suffix = "pdf" if picture.kind == "svg" else picture.kind
        name = f"figures/{hashlib.sha256(picture.data).hexdigest()[:16]}.{suffix}"
        if name not in self._named:
            self._named.add(name)
            self._waiting[name] = picture
            if self._sources:
                self.write(self._sources)
        return name

    def write(self, sources: Path) -> None:
        """Write the pictures that have been named and not yet written, but for any that the folder has."""
        while self._waiting:
            name, picture = self._waiting.popitem()
            if not (path := sources / name).exists():
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_bytes(_pdf(picture) if picture.kind == "svg" else picture.data)


def _pdf(picture: Picture) -> bytes:
    if not _COMMON_SIGNS.issuperset(picture.data.translate(None, _ASCII).decode()) or b"&#" in picture.data:
        check_figure_text("".join(svg_text(picture)))
    return svg_to_pdf(picture.data)
