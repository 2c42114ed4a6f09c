"""The form for a theory question, whose answer is made of points, passages, comparisons, sketches and parts."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from stepmark.core.errors import Fault
from stepmark.files.yaml_writer import Keys, Value
from stepmark.load.spec import as_list
from stepmark.workspace.forms.kind import (
    Form,
    Values,
    filled,
    is_true,
    number,
    picture_keys,
    picture_values,
    row,
    single,
    to_fill,
)
from stepmark.workspace.forms.wording import typed, written

_WORDS = ("say", "passage", "note")
_NUMBERS = ("any", "each", "marks")


def _to_values(data: Mapping[str, Any]) -> Values:
    answer = data.get("answer")
    items = [{"passage": answer}] if isinstance(answer, str) else as_list(answer or [])
    return {
        "text": typed(data.get("text")),
        "items": list(map(_item_values, items)),
        "no_answer": is_true(data.get("no_answer")),
    }


def _item_values(item: Mapping[str, Any]) -> Values:
    """An item of the answer. Of `passage`, `points` and `table`, those that it does not have are None."""
    if "part" in item:
        inside = list(map(_item_values, item.get("steps") or []))
        return {"part": typed(item["part"]), "marks": single(item.get("marks")), "items": inside}
    values: Values = {key: typed(item.get(key)) for key in _WORDS} | {key: single(item.get(key)) for key in _NUMBERS}
    values |= {"passage": values["passage"] or None, "points": None, "table": None}
    if "points" in item:
        points = [point if isinstance(point, dict) else {"text": point} for point in item["points"]]
        values["points"] = [{"text": typed(point["text"]), "marks": single(point.get("marks"))} for point in points]
    if table := item.get("compare"):
        rows = [table["head"], *table.get("rows", ())]
        if {len(cells) for cells in rows} == {len(rows[0])}:
            values["table"] = [list(map(typed, cells)) for cells in rows]
    return values | {"picture": picture_values(item.get("figure"))}


def _to_keys(values: Values) -> Keys:
    items = _items_keys(values["items"])
    if not items:
        return filled(text=written(values["text"]), no_answer=values["no_answer"] or None)
    lone = items[0]
    answer = items if items[1:] else lone["passage"] if list(lone) == ["passage"] else lone
    return filled(text=written(values["text"]), answer=answer)


def _items_keys(items: list[Values]) -> list[Keys]:
    return [keys for item in items if (keys := _item_keys(item))]


def _item_keys(item: Values) -> Keys:
    """An item's keys; none if nothing but marks has been typed into it."""
    if "part" in item:
        part = filled(part=written(item["part"]), steps=_items_keys(item["items"]))
        return part and filled(part=part.get("part"), marks=number(item["marks"])) | {"part": "", **part}
    say, passage, note = (written(item[key] or "") for key in _WORDS)
    points: list[Value] = [
        {"text": text, "marks": number(point["marks"])} if point["marks"].strip() else text
        for point in item["points"] or ()
        if (text := written(point["text"]))
    ]
    head, *rows = [list(map(written, cells)) for cells in item["table"] or [[]]]
    rows = [cells for cells in rows if any(cells)]
    compare = filled(head=row(head), rows=list(map(row, rows))) if rows or any(head) else None
    figure = picture_keys(item["picture"])
    if not (say or passage or points or compare or figure or note):
        return {}
    shares = {key: number(item[key]) for key in ("any", "each")} if points or compare else {}
    marks = number(item["marks"])
    return filled(
        say=say, marks=marks, passage=passage, **shares, points=points, compare=compare, figure=figure, note=note
    )


def _missing(values: Values) -> Iterator[Fault]:
    if not (items := _items_keys(values["items"])) and not values["no_answer"]:
        yield to_fill("write the model answer, or tick that there is none yet", "answer")
    yield from _missing_in(items, "answer")
    # A lone item earns all the question's marks.
    if items and (items[1:] or "part" in items[0]) and not _has_marks(items):
        yield to_fill("say what marks each piece of the answer earns", "answer", 0)


def _has_marks(value: Any) -> bool:
    if isinstance(value, dict):
        return "marks" in value or "each" in value or _has_marks(list(value.values()))
    return isinstance(value, list) and any(map(_has_marks, value))


def _missing_in(items: list[Any], *above: str | int) -> Iterator[Fault]:
    for index, item in enumerate(items):
        trail = (*above, index)
        if "part" in item:
            if not item["part"]:
                yield to_fill("give the part a heading", *trail, "part")
            if "steps" not in item:
                yield to_fill("write the answer to this part", *trail)
            yield from _missing_in(item.get("steps", []), *trail, "steps")
        if "compare" in item and "rows" not in item["compare"]:
            yield to_fill("fill in a row of the table", *trail, "compare")
        if len({isinstance(point, str) for point in item.get("points", ())}) > 1:
            yield to_fill("give every point its marks", *trail, "points")


THEORY = Form("theory", _to_values, _to_keys, _missing)
