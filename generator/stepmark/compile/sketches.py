"""Compiling a figure: a file, an SVG with values in it, or a call to a drawer."""

from __future__ import annotations

from stepmark.compile.drawer_values import compile_values
from stepmark.compile.program import Sketch
from stepmark.compile.scope import Scope
from stepmark.compile.texts import compile_prose, optional_prose
from stepmark.core import limits
from stepmark.core.errors import BadInput, Place, located, suggest
from stepmark.figures import registry
from stepmark.figures.svg import safe_svg
from stepmark.files.reading import read_bytes, read_text, shown_path
from stepmark.files.yaml_reader import Cursor
from stepmark.load.attachments import find_attachment
from stepmark.load.question import FigureSpec
from stepmark.maths.units import parse_unit
from stepmark.text.blocks import Picture
from stepmark.text.prose import Prose
from stepmark.values.number import parse_amount


def compile_sketch(spec: FigureSpec, at: Cursor, scope: Scope) -> Sketch:
    caption = optional_prose(spec.caption, (at / "caption").place, scope)
    with located(at.place):
        if spec.file and not spec.draw and not spec.with_:
            width = float(parse_amount(spec.width, parse_unit("mm"))) if spec.width else None
            if width is not None and width < 5:
                raise BadInput("`width` is too small to see. Give it in mm, as in `width: 80 mm`")
            return Sketch(at.place, _file(spec.file, scope), {}, caption, width)
        if spec.file or spec.width or not (spec.draw or (spec.with_ and scope.shared.drawing)):
            raise BadInput("a figure has either `file` and perhaps `width`, or `draw` and `with`")
        written = {key: (value, at / "with" / key) for key, value in spec.with_.items()}
        if spec.draw:
            scope.shared.drawing = spec.draw, written
        assert scope.shared.drawing
        name, earlier = scope.shared.drawing
        drawer = registry.drawers().get(name)
        if drawer is None:
            raise BadInput(f"there is no drawer `{name}`.{suggest(name, registry.drawers())}")
        return Sketch(at.place, drawer, compile_values(name, earlier | written, drawer, scope), caption, None)


def _file(name: str, scope: Scope) -> Picture | Prose:
    if not name.lower().endswith((".svg", ".png", ".jpg", ".jpeg")):
        raise BadInput(f"`{name}` is not an SVG, PNG or JPEG file")
    path = find_attachment(scope.shared.path, "figures", name)
    place = Place(shown_path(path), 1)
    with located(place):
        if path.suffix.lower() != ".svg":
            from stepmark.figures.raster import raster

            return raster(read_bytes(path, limits.FIGURE_BYTES))
        prose = compile_prose(read_text(path, limits.FIGURE_BYTES), place, scope, markdown=False)
        return prose if prose.template else safe_svg(prose.source)
