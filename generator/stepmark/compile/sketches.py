"""Compiling a figure: a file, an SVG with values in it, or a call to a drawer."""

from __future__ import annotations

from decimal import Decimal

from stepmark.compile import lists
from stepmark.compile.dimensions import dimension
from stepmark.compile.lower import Lowering
from stepmark.compile.program import Sketch
from stepmark.compile.scope import Scope
from stepmark.compile.texts import compile_prose, optional_prose
from stepmark.core import limits
from stepmark.core.errors import BadInput, Place, located, quoted, suggest
from stepmark.figures import registry
from stepmark.figures.svg import safe_svg
from stepmark.files.reading import read_bytes, read_text, shown_path
from stepmark.files.yaml_reader import Cursor
from stepmark.load.attachments import find_attachment
from stepmark.load.question import FigureSpec
from stepmark.maths.parser import parse
from stepmark.maths.tree import Expr, Name, Num, Op, Ref, Word, names, walk
from stepmark.maths.units import Unit, describe, factor, parse_unit
from stepmark.text.blocks import Picture
from stepmark.text.prose import Prose
from stepmark.values.number import parse_amount
from stepmark.values.quantity import Quantity


def compile_sketch(spec: FigureSpec, at: Cursor, scope: Scope) -> Sketch:
    caption = optional_prose(spec.caption, (at / "caption").place, scope)
    with located(at.place):
        if spec.file and not spec.draw and not spec.with_:
            width = float(parse_amount(spec.width, parse_unit("mm"))) if spec.width else None
            if width is not None and width < 5:
                raise BadInput("`width` is too small to see. Give it in mm, as in `width: 80 mm`")
            return Sketch(at.place, _file(spec.file, scope), {}, caption, width)
        if not spec.draw or spec.file or spec.width:
            raise BadInput("a figure has either `file` and perhaps `width`, or `draw` and `with`")
        drawer = registry.drawers().get(spec.draw)
        if drawer is None:
            raise BadInput(f"there is no drawer `{spec.draw}`.{suggest(spec.draw, registry.drawers())}")
        if missing := sorted(drawer.required - set(spec.with_)):
            raise BadInput(f"`{spec.draw}` also needs {quoted(missing)} under `with`")
    arguments = {}
    for key, texts in spec.with_.items():
        with located((at / "with" / key).place):
            if key not in drawer.parameters:
                raise BadInput(f"`{spec.draw}` takes no `{key}`. It takes {quoted(drawer.parameters)}")
            arguments[key] = _argument(key, texts, drawer.parameters[key], scope)
    return Sketch(at.place, drawer, arguments, caption, None)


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


def _argument(key: str, texts: tuple[str, ...], parameter: registry.Parameter, scope: Scope) -> Expr | tuple[Expr, ...]:
    if isinstance(parameter, registry.Word):
        text = ", ".join(texts)
        given = scope.is_word(Name(text))
        for word in scope[text].words if given else (text,):
            if parameter.options and word not in parameter.options:
                raise BadInput(f"`{key}` is {quoted(parameter.options, 'or')}, not `{word}`")
        return Ref(text, text) if given else Word(text)
    unit = parse_unit(parameter.unit)
    written = [scope.resolve(parse(text), hidden=True) for text in texts]
    numbers = tuple(_number(part, unit, scope) for expr in written for part in lists.items(expr, scope))
    if isinstance(parameter, registry.Numbers):
        return numbers
    if len(numbers) != 1:
        raise BadInput(f"`{key}` is one number, not a list")
    return numbers[0]


def _number(expr: Expr, unit: Unit, scope: Scope) -> Expr:
    if not names(expr) and not any(isinstance(node, Num) and node.unit for node in walk(expr)):
        return expr
    if scope.is_symbolic(expr):
        raise BadInput("a drawer needs numbers, and cannot use a symbolic value")
    if (found := dimension(expr, scope)) != unit.dimension:
        raise BadInput(f"this gives {describe(found)}, but the drawer needs {unit or 'a plain number'}")
    if isinstance(expr, Name):
        return Ref(expr.id, expr.id, factor(scope[expr.id].unit, unit))
    lowering = Lowering(scope, quiet=True)
    scale = factor(lowering.working(Quantity("", unit)), unit)
    return Op("*", lowering.lower(expr), Num(Decimal(repr(scale))))
