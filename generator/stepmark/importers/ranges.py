"""A calculated question's datasets as givens."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from itertools import islice, product

from stepmark.core.errors import BadInput
from stepmark.core.random_stream import Stream
from stepmark.files.yaml_writer import Keys, number_source
from stepmark.importers.draft import Dataset

Values = Mapping[str, Decimal]
ROW = "case"
_SAMPLES = 150
_CORNERS = 64
_BY_CHANCE = 1e-3


@dataclass(frozen=True)
class Spread:
    """The givens, and values to try: `stored` are the source's own, and `samples` add others that may come up."""

    givens: Mapping[str, Keys]
    stored: tuple[Values, ...]
    samples: tuple[Values, ...]
    remarks: tuple[str, ...] = ()

    def to_give(self, values: Values) -> Values:
        """The givens that must be set to get these values."""
        return {ROW: values[ROW]} if ROW in self.givens else values


def spreads(datasets: Mapping[str, Dataset]) -> Iterator[Spread]:
    """The ways to sample the givens: from ranges, if the stored values fit them; and from those values themselves."""
    columns = {name: tuple(map(_short, dataset.values)) for name, dataset in datasets.items()}
    # Moodle uses as many sets of values as its shortest dataset has.
    stored = tuple(dict(zip(columns, row, strict=True)) for row in dict.fromkeys(zip(*columns.values(), strict=False)))
    grids = {name: _grid(dataset) for name, dataset in datasets.items()}
    if all(grids.values()):
        yield _ranged({name: grid for name, grid in grids.items() if grid}, stored, datasets)
        why = "its ranges allow values that its formula cannot take"
    elif not stored:
        raise BadInput("a variable has neither a range nor stored values")
    else:
        why = "its stored values do not come from its ranges"
    if stored:
        givens: dict[str, Keys] = {ROW: {"range": [1, len(stored)], "hidden": True}}
        for name in datasets:
            givens[name] = {"by": ROW, "values": {str(n): row[name] for n, row in enumerate(stored, 1)}}
        rows = tuple({**row, ROW: Decimal(n)} for n, row in enumerate(stored, 1))
        yield Spread(givens, rows, rows, (f"{why}, so it draws from the stored sets of values",))


def _short(number: Decimal) -> Decimal:
    return Decimal(number_source(number.normalize() + 0))


def _grid(dataset: Dataset) -> tuple[Decimal, Decimal, int] | None:
    """The lowest value, the step and the count."""
    low, high, step = dataset.lowest, dataset.highest, Decimal(1).scaleb(-dataset.decimals)
    if max(abs(low), abs(high)) / step > 10**14:
        return None
    if any(not low <= value <= high or value % step for value in dataset.values):
        return None
    # Teachers type round values, such as whole numbers of teeth, and leave the decimals as they were.
    distinct = {int(value / step) for value in dataset.values}
    common = math.gcd(*distinct)
    if len(distinct) > 2 and common > 1 and common ** -len(distinct) <= _BY_CHANCE:
        step = _short(step * common)
    first, last = math.ceil(low / step), math.floor(high / step)
    if last < first or (not dataset.values and low == high == 0):
        return None
    return _short(first * step), step, last - first + 1


def _ranged(
    grids: Mapping[str, tuple[Decimal, Decimal, int]], stored: tuple[Values, ...], datasets: Mapping[str, Dataset]
) -> Spread:
    ends = {name: (low, _short(low + step * (count - 1))) for name, (low, step, count) in grids.items()}
    givens: dict[str, Keys] = {
        name: {"range": list(ends[name]), "step": step} if count > 1 else {"value": low}
        for name, (low, step, count) in grids.items()
    }
    stream = Stream("import", *grids)
    sampled = [{name: low + step * stream.below(n) for name, (low, step, n) in grids.items()} for _ in range(_SAMPLES)]
    corners = [dict(zip(ends, corner, strict=True)) for corner in islice(product(*ends.values()), _CORNERS)]
    even = all(dataset.uniform for dataset in datasets.values())
    remarks = () if even else ("its values were drawn on a logarithmic scale, and are now drawn evenly",)
    return Spread(givens, stored, (*stored, *sampled, *corners), remarks)
