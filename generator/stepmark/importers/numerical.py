"""Questions whose answer is one fixed number."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal

from stepmark.core.errors import BadInput
from stepmark.files.yaml_writer import Inline, Keys, Value, number_source
from stepmark.importers.draft import FULL, Draft, Response, Source, Tolerance
from stepmark.importers.proof import Candidate, Expected
from stepmark.importers.rich import Line, Para, one_line, tidy, words
from stepmark.importers.texts import Texts
from stepmark.importers.values import number_of
from stepmark.importers.written import credit_note, explanation, marked, note_keys, statement_keys
from stepmark.maths.numbers import number_text
from stepmark.maths.units import parse_unit

ANSWER = "Answer"


def key_response(draft: Draft) -> Response:
    """The first answer with full credit. Moodle's * is any answer at all."""
    for response in draft.responses:
        if response.credit >= FULL and response.content.text not in ("*", ""):
            return response
    raise BadInput("no answer has full credit")


def accept_value(tolerance: Tolerance) -> Value:
    if tolerance.relative:
        return f"{number_source((tolerance.amount * 100).normalize())}%"
    return Decimal(number_source(tolerance.amount.normalize()))


def is_unit(text: str) -> bool:
    try:
        return bool(parse_unit(text).terms)
    except BadInput:
        return False


def numerical_candidates(draft: Draft, texts: Texts) -> Iterator[Candidate]:
    """The question as a result with its accepted range; then in words, for a number or unit that cannot be held."""
    statement, key = statement_keys(draft, texts), key_response(draft)
    labels = [number_label(response, draft.unit, texts) for response in draft.responses]
    notes = [
        credit_note(label, response) if response.credit < FULL else tidy((*label, words(" is also right.")))
        for response, label in zip(draft.responses, labels, strict=True)
        if response is not key and response.credit > 0
    ]
    after, note = explanation(draft, texts, labels), note_keys(draft.note, texts, notes)
    value = _value(key)
    if not draft.unit or is_unit(draft.unit):
        step = number_step(ANSWER, value, draft.unit)
        accept: Keys = {"answers": {ANSWER: Inline({"accept": accept_value(key.tolerance)})}} if key.tolerance else {}
        keys = {**statement, "steps": [{**step, "marks": draft.marks or 0}, *after], **accept, **note}
        yield Candidate(keys, expected=(Expected({}, ANSWER, float(value), 0),))
    passage: Keys = {"passage": texts.plain((Para(labels[draft.responses.index(key)]),))}
    yield Candidate({**statement, "answer": marked([passage, *after], draft), **note})


def number_step(name: str, value: Decimal, unit: str = "") -> Keys:
    """A step that only states a result, with all its figures."""
    step: Keys = {"eq": f"{name} = {number_source(value)}"}
    step |= {"unit": unit} if unit else {}
    step |= {"empirical": True}
    figures = len(value.normalize().as_tuple().digits)
    return step | ({"figures": figures} if figures > 4 else {})


def _value(response: Response) -> Decimal:
    return number_of(response.content.text, "the answer")


def number_label(response: Response, unit: str, texts: Texts) -> Line:
    """A numerical answer with its tolerance, as the key names it."""
    if response.content.text in ("*", ""):
        return (words("Any other answer"),)
    tolerance, reach = response.tolerance or Tolerance(), ""
    if tolerance.amount:
        share = f"{number_text((tolerance.amount * 100).normalize())} %"
        reach = f" (± {share if tolerance.relative else number_text(tolerance.amount.normalize())})"
    return one_line(texts.rich(Source(f"{number_text(_value(response))} {unit}{reach}")))
