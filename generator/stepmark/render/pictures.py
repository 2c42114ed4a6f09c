"""The picture files that LaTeX includes. Each distinct picture is converted and written once."""

from __future__ import annotations

import hashlib
from contextlib import suppress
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
        """`sources` is the folder of the TeX files that will name the pictures. Without it, none is written."""
        self._sources = sources
        self._written: set[str] = set()

    def name(self, picture: Picture) -> str:
        suffix = "pdf" if picture.kind == "svg" else picture.kind
        name = f"figures/{hashlib.sha256(picture.data).hexdigest()[:16]}.{suffix}"
        if self._sources and name not in self._written:
            if not self._written:
                (self._sources / "figures").mkdir(parents=True, exist_ok=True)
            data = _pdf(picture) if picture.kind == "svg" else picture.data
            # A TeX that was started ahead may be reading the logo.
            with suppress(FileExistsError), (self._sources / name).open("xb") as file:
                file.write(data)
            self._written.add(name)
        return name


def _pdf(picture: Picture) -> bytes:
    if not _COMMON_SIGNS.issuperset(picture.data.translate(None, _ASCII).decode()) or b"&#" in picture.data:
        check_figure_text("".join(svg_text(picture)))
    return svg_to_pdf(picture.data)
