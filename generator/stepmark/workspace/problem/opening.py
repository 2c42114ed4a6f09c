"""A question's file as the form's values. What the form has no field for is passed over."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import count
from typing import Any

from stepmark.authoring.problem import find_numbers
from stepmark.core.errors import BadInput, Place, error
from stepmark.files.yaml_reader import parse_yaml
from stepmark.load.question import fixed_value, rejoined
from stepmark.maths.parser import parse_equation, parse_name
from stepmark.workspace.forms.kind import is_true, picture_values, single, texts_of
from stepmark.workspace.problem.fields import (
    GIVEN_FLAGS,
    GIVEN_KEYS,
    STEP_KEYS,
    STEP_WORDS,
    Amount,
    ConditionRow,
    FiledStep,
    GivenRow,
    Piece,
    Problem,
    SlipRow,
    StepRow,
)
from stepmark.workspace.problem.givens import PLAIN_NUMBER, RISE, shown_name, shown_unit
from stepmark.workspace.problem.wording import marked_again, pieces_of, prose_typed

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
# What the importers call the result of a question that has an answer and no working.
_IMPORTED = re.compile(r"Answer = (\S+)")


def problem_in(data: Mapping[str, Any]) -> Problem:
    if not data:
        return Problem()
    keys, example = count(1), (data.get("examples") or [{}])[0]
    stated, expected = example.get("given") or {}, example.get("expect") or {}
    givens = [
        _given(next(keys), name, fixed_value(given), single(stated.get(name)))
        for name, given in (data.get("given") or {}).items()
    ]
    answers = data.get("answers")
    answers = answers if isinstance(answers, dict) else dict.fromkeys(texts_of(answers))
    steps = [row for step in data.get("steps") or () for row in _rows(step, keys, answers, expected)]
    if steps and not answers:
        steps[-1] = steps[-1].model_copy(update={"answer": None})
    asked = [row for row in steps if row.answer] or steps[-1:]
    conditions = rejoined(data["require"]) if data.get("require") else ()
    problem = Problem(
        wording=tuple(pieces_of(single(data.get("text")), givens)),
        givens=tuple(givens),
        steps=tuple(steps),
        conditions=tuple(ConditionRow(key=next(keys), typed=text, filed=text) for text in conditions),
        slips=tuple(SlipRow(key=next(keys), name=slip["name"], eq=slip["eq"]) for slip in data.get("mistakes") or ()),
        system=data.get("system", "SI"),
        filed_answers=tuple(answers),
        needs_proof=is_true(data.get("unproved")) or all(row.book for row in asked),
    )
    return marked_again(problem, take=False)


def amount_text(value: str, unit: str) -> str:
    """A value and its unit as a book prints them."""
    digits, _, power = value.lower().partition("e")
    if power and PLAIN_NUMBER.fullmatch(value):
        value = f"{digits} × 10{str(int(power)).translate(_RAISED)}"
    unit = shown_unit(unit.removeprefix(RISE))
    return f"{value}{unit}" if unit == "°" else f"{value} {unit}".strip()


def _more(keys: Mapping[str, Any], names: Sequence[str]) -> dict[str, str]:
    return {name: ", ".join(texts_of(keys[name])) for name in names if name in keys}


def _given(key: int, name: str, keys: Mapping[str, Any], stated: str) -> GivenRow:
    unit, value = single(keys.get("unit")), single(keys.get("value")) or stated
    low, high = keys.get("range") or (None, None)
    mode = "range" if "range" in keys else "list" if "choices" in keys else "formula" if "eq" in keys else "fixed"
    return GivenRow.model_validate(
        {
            "key": key,
            "name": shown_name(name),
            "filed_name": name,
            "amount": amount_text(value, unit),
            "filed": Amount(value=value, unit=unit),
            "mode": mode,
            "low": low,
            "high": high,
            "step": single(keys.get("step")) if low else None,
            "own_range": bool(low),
            "choices": ", ".join(texts_of(keys.get("choices"))),
            "formula": single(keys.get("eq")),
            "filed_formula": single(keys.get("eq")),
            "rise": unit.startswith(RISE) and unit.removeprefix(RISE) in ("degC", "K"),
            "more": _more(keys, GIVEN_KEYS) | {flag: "true" for flag in GIVEN_FLAGS if is_true(keys.get(flag))},
            "in_example": bool(stated),
        }
    )


def _rows(
    step: Mapping[str, Any], keys: Iterator[int], answers: Mapping[str, Any], expected: Mapping[str, Any]
) -> Iterator[StepRow]:
    """A row for each equation of a step. The first has the step's title, marks and the rest."""
    equations, units = rejoined(step["eq"]) if "eq" in step else (), step.get("unit") or ""
    (find,) = texts_of(step.get("find")) or [""]
    words = {name: prose_typed(step[name]) for name in STEP_WORDS if name in step}
    # Those that are given for each result by name have no field.
    more = _more({name: value for name, value in step.items() if not isinstance(value, dict)}, STEP_KEYS)
    for index, equation in enumerate(equations):
        name = _unknown(equation, find)
        unit, book = single(units.get(name) if isinstance(units, dict) else units), single(expected.get(name))
        own = {"title": prose_typed(step.get("say")), "marks": single(step.get("marks")), "more": more | words}
        yield StepRow(
            key=next(keys),
            typed=equation,
            filed=FiledStep(eq=equation, find=find) if name else None,
            unit=shown_unit(unit) if name else None,
            filed_unit=unit if name else None,
            own_marks=True,
            joined=index > 0,
            answer=name in answers if answers else False if book else None,
            accept=single((answers.get(name) or {}).get("accept")),
            book=_book_answer(book, unit),
            filed_book=book,
        ).model_copy(update={"title": ""} if index else own | {"picture": picture_values(step.get("figure"))})


def _book_answer(expected: str, unit: str) -> str:
    """An example's result as the book prints it, without the leeway that its rounding needs."""
    value, _, own_unit = expected.partition(" within ")[0].partition(" ")
    return amount_text(value, own_unit or unit) if PLAIN_NUMBER.fullmatch(value) else expected


def _unknown(equation: str, find: str) -> str:
    """What an equation finds. Nothing if it was saved unfinished, and so has still to be read."""
    with suppress(BadInput):
        parse_equation(equation)
        return parse_name(find or equation.partition("=")[0].strip())
    return ""


def started_from(text: str, file: str) -> dict[str, Any]:
    """A fixed question as the start of one that varies: its wording with the numbers marked, and its answer."""
    data = parse_yaml(text, file)[0]
    if not isinstance(data, dict) or not isinstance(data.get("text"), str):
        raise error(Place(file), "there is no question in this file")
    if any(key in data for key in ("given", "symbols", "match", "blanks")):
        raise error(Place(file), "this is not a problem with fixed numbers. Open it from the Write page")
    parts = [part for key in ("steps", "answer") for part in _listed(data.get(key))]
    results = [
        amount_text(found[1], single(part.get("unit")))
        for part in parts
        if (found := _IMPORTED.fullmatch(str(part.get("eq"))))
    ]
    right = data["options"].get("right") if isinstance(data.get("options"), dict) else None
    old = "\n".join(prose_typed(line) for part in (*parts, {"passage": right}) for line in _words(part))
    numbers = find_numbers(old)
    if not results and numbers and (numbers[-1].unit or len(numbers) == 1):
        # A worked answer ends with its result.
        results = [old[numbers[-1].start : numbers[-1].end]]
    wording = (Piece(text=prose_typed(single(data.get("text")))),)
    problem = Problem(wording=wording, book_answers=tuple(results), old_answer=old, marks=single(data.get("marks")))
    return marked_again(problem, take=True).model_dump(mode="json")


def _listed(parts: Any) -> list[Mapping[str, Any]]:
    parts = parts if isinstance(parts, list) else [parts] if parts else []
    return [part if isinstance(part, dict) else {"passage": part} for part in parts]


def _words(part: Mapping[str, Any]) -> Iterator[str]:
    points = [point.get("text") or point.get("passage") for point in _listed(part.get("points"))]
    yield from (text for text in (part.get("say"), part.get("passage"), *points) if isinstance(text, str))
