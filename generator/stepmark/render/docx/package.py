"""The zip that a Word file is: its XML parts, its pictures, and the relationships between them."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Mapping
from dataclasses import dataclass

from stepmark.figures.outlines import check_figure_text
from stepmark.figures.png import png_of
from stepmark.figures.svg import FONT_FAMILY, svg_text
from stepmark.render.markup import Templates
from stepmark.text.blocks import Picture


@dataclass(frozen=True)
class Placed:
    """One use of a picture. `raster` and `vector` name its files; only an SVG has both."""

    number: int
    raster: str
    vector: str


class Package:
    def __init__(self) -> None:
        self._media: dict[str, bytes] = {}
        self._names: dict[bytes, str] = {}
        self._placed = 0

    def place(self, picture: Picture) -> Placed:
        """Adds a picture's files. Word before 2016 shows the PNG that goes with an SVG."""
        name = self._names.setdefault(picture.data, f"figure{len(self._names) + 1}")
        self._placed += 1
        if picture.kind != "svg":
            self._media[f"{name}.{picture.kind}"] = picture.data
            return Placed(self._placed, f"{name}.{picture.kind}", "")
        if f"{name}.svg" not in self._media:
            check_figure_text("".join(svg_text(picture)))
            self._media[f"{name}.png"] = png_of(picture)
            # Arial has the widths of Arimo, and is on every computer that has Word.
            self._media[f"{name}.svg"] = picture.data.replace(FONT_FAMILY.encode(), b"Arial, Arimo, sans-serif", 1)
        return Placed(self._placed, f"{name}.png", f"{name}.svg")

    def zipped(self, templates: Templates, parts: Mapping[str, str], title: str) -> bytes:
        """The file. `parts` holds the XML of the document, its styles, settings, headers and footers, by name."""

        def part(name: str, *arguments: object) -> bytes:
            return templates.macro("docx/package.xml.j2", name, *arguments).encode()

        beside = [(name, name.partition("-")[0]) for name in parts if name != "document"]
        files = {
            "[Content_Types].xml": part("content_types", beside),
            "_rels/.rels": part("root"),
            "docProps/core.xml": part("properties", title),
        }
        for name, xml in parts.items():
            files[f"word/{name}.xml"] = xml.encode()
            pictures = [file for file in self._media if f'r:embed="{file}"' in xml]
            if pictures or name == "document":
                linked = beside if name == "document" else []
                files[f"word/_rels/{name}.xml.rels"] = part("relationships", linked, pictures)
        files |= {f"word/media/{name}": data for name, data in self._media.items()}
        buffer = io.BytesIO()
        with zipfile.ZipFile(buffer, "w") as archive:
            for name, data in files.items():
                # With no date or system of its own, the same content gives the same bytes.
                entry = zipfile.ZipInfo(name)
                entry.create_system = 0
                archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
        return buffer.getvalue()
