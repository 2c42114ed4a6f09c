"""Giving a given or a result its number format."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace

from stepmark.compile.scope import Scope
from stepmark.core.errors import BadInput
from stepmark.load.formats import FormatKeys
from stepmark.load.question import GivenSpec
from stepmark.maths.format_names import named_format, usual_unit
from stepmark.maths.formats import Angle, Scientific, is_in_minutes, is_in_rupees
from stepmark.maths.units import DEGREE
from stepmark.values.quantity import Quantity

_MOST_FIGURES = 12


def with_format(quantity: Quantity, keys: FormatKeys, figures: int | None) -> Quantity:
    """The quantity with the format that the keys ask for, and with the format's own unit if it has none."""
    unit = quantity.unit if quantity.unit.terms else usual_unit(keys.format)
    return replace(quantity, unit=unit, format=named_format(keys.format, unit, keys.decimals, figures, keys.width))


def result_with_format(quantity: Quantity, keys: FormatKeys, figures: int | None, scope: Scope) -> Quantity:
    """The same for a result. An angle has minutes and seconds, unless told, if a given or an earlier result has."""
    if figures:
        # The step's `figures` are for its answer alone, and the working keeps more.
        with_format(quantity, keys, min(figures, _MOST_FIGURES))
        return replace(quantity, format=Scientific() if keys.format == "scientific" else None)
    has_minutes = any(isinstance(known.format, Angle) for known in scope.quantities.values())
    if has_minutes and quantity.unit == DEGREE and not keys.format and keys.decimals is None:
        return replace(quantity, format=Angle())
    return with_format(quantity, keys, None)


def refuse_format(keys: FormatKeys, name: str) -> None:
    """Refuses a format for a result that is not one rounded number."""
    if keys.format or keys.decimals is not None:
        advice = "For decimals beside exact values, write `exact: true` and `decimal: 2`"
        raise BadInput(
            f"`format` and `decimals` are for a single number, and this step finds `{name}` exactly. {advice}"
        )


def with_typed_format(name: str, spec: GivenSpec, formulas: Iterable[str]) -> GivenSpec:
    """The given with the format that its values are typed in: 40°30′, N 30° E or ₹1,250.

    With no unit such values are words, unless one of the `formulas` calculates with the given.
    """
    grids = spec.items or (spec,)
    texts = [text for grid in grids for text in (*(grid.choices or ()), grid.value) if text]
    texts += (spec.values or {}).values()
    if spec.format or not (spec.unit or any(re.search(rf"(?<!\w){re.escape(name)}(?!\w)", eq) for eq in formulas)):
        return spec
    if angle := next(filter(is_in_minutes, texts), None):
        return spec.model_copy(update={"format": "reduced-bearing" if angle[0] in "NS" else "dms"})
    return spec.model_copy(update={"format": "rupees"}) if any(map(is_in_rupees, texts)) else spec
