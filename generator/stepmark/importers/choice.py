"""Multiple-choice and true/false questions."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

from stepmark.core.errors import BadInput
from stepmark.core.labels import letter
from stepmark.core.random_stream import Stream
from stepmark.files.yaml_writer import Keys, Value
from stepmark.importers.draft import FULL, Draft, Response
from stepmark.importers.option_order import depends_on_order
from stepmark.importers.rich import BREAK, Grid, Items, Line, Para, Rich, Span, bare_text, led, one_line, tidy, words
from stepmark.importers.texts import Texts
from stepmark.importers.written import credit_note, explanation, note_keys, percent
from stepmark.solve.options import MOST_OPTIONS

_LETTERS = 26


def choice_keys(draft: Draft, texts: Texts, fill: Callable[..., Callable[[str], str]] = lambda **_: str) -> Keys:
    """A choice question's keys. A calculated one gives `Variables.fill`, which puts slots in its texts."""
    if len(draft.responses) > _LETTERS:
        raise BadInput(f"it has more than {_LETTERS} options")
    stem = texts.stem(draft, fill(paper=True))
    offered = [
        (response, texts.rich(response.content, fill(paper=True, decimals=response.decimals)))
        for response in draft.responses
    ]
    if any(response.credit > 0 and not rich for response, rich in offered):
        raise BadInput("a right option is empty")
    gaps = any(not rich for _, rich in offered[: sum(bool(rich) for _, rich in offered)])
    draft = replace(draft, responses=tuple(response for response, rich in offered if rich))
    if not draft.answer_known:
        return _unanswered_keys(draft, texts, stem, [rich for _, rich in offered])
    right = right_options(draft.responses, several=draft.several)
    stem, options, figure = texts.statement(stem, contents := [rich for _, rich in offered if rich])
    said = (draft.solution, draft.note, *(response.feedback for response in draft.responses))
    ordered = depends_on_order([bare_text(option) for option in options], [part.text for part in said], bare_text(stem))
    if ordered and gaps:
        raise BadInput("an option is empty, so the letters that the others refer to would shift")
    fixed = ordered or not draft.shuffle or draft.kind == "true/false" or options != contents
    if any(response.credit < 0 for response in draft.responses):
        texts.remark("the negative marks for wrong options are left out")
    shown = [one_line(option) for option in options]
    partly = [
        credit_note(line, response)
        for index, (line, response) in enumerate(zip(shown, draft.responses, strict=True))
        if response.credit > 0 and index not in right
    ]
    answer: list[Value] = [*explanation(draft, texts, shown, fill(paper=False))]
    simple = not any(isinstance(block, Items | Grid) for option in options for block in option)
    keys: Keys
    if len(right) == 1 and len(options) <= MOST_OPTIONS and simple:
        written = [texts.writer.inlines(line) for line in shown]
        place: Keys = {"shuffle": False, "place": right[0] + 1} if fixed else {}
        keys = {"text": texts.plain(stem), **figure}
        keys["options"] = {"right": written.pop(right[0]), "wrong": written, **place}
    else:
        texts.remark("it is set as a theory question with lettered options, which are the same for every student")
        # Authors who count on shuffling often put the right options first.
        order = list(range(len(options)))
        order = order if fixed else Stream("import", bare_text(stem)).shuffled(order)
        ask = (Para((words("Select one or more:"),)),) if draft.several else ()
        # Left to itself, the reference to the figure would follow the last option.
        if figure and texts.slot("figure") not in bare_text(stem):
            stem += (texts.reference(),)
        listed = (block for at, index in enumerate(order) for block in led([_label(at)], options[index]))
        keys = {"text": texts.plain((*stem, *ask, *listed)), **figure}
        answer.insert(0, {"passage": texts.plain((Para(_key(draft, shown, order, right)),)), "marks": draft.marks or 0})
    return {**keys, **({"answer": answer} if answer else {}), **note_keys(draft.note, texts, partly)}


def _unanswered_keys(draft: Draft, texts: Texts, stem: Rich, contents: list[Rich]) -> Keys:
    """The keys of a question whose right option is not known. Any explanation becomes a note to the examiner."""
    while contents and not contents[-1]:
        contents.pop()
    if len(contents) < 2 or not all(contents):
        raise BadInput("it has fewer than two options" if len(contents) < 2 else "an option is empty")
    stem, options, figure = texts.statement(stem, contents)
    said: list[Line] = []
    with texts.optional("the explanation"):
        if solution := texts.rich(draft.solution):
            texts.plain(solution)
            said.append(one_line(solution))
    keys: Keys
    if len(options) <= MOST_OPTIONS and all(isinstance(block, Para) for option in options for block in option):
        listed: list[Value] = [texts.writer.inlines(one_line(option)) for option in options]
        keys = {"text": texts.plain(stem), **figure, "options": {"listed": listed}}
    else:
        lettered = (block for index, option in enumerate(options) for block in led([_label(index)], option))
        keys = {"text": texts.plain((*stem, *lettered)), **figure}
    return {**keys, "no_answer": True, **note_keys(draft.note, texts, said)}


def right_options(responses: Sequence[Response], *, several: bool) -> list[int]:
    """The indexes of the options with full credit; or, with `several`, of those that together make it."""
    credits = [response.credit for response in responses]
    if len(credits) < 2:
        raise BadInput("it has fewer than two options")
    right = [index for index, credit in enumerate(credits) if (credit > 0 if several else credit >= FULL)]
    # Thirds are written as 33.33333.
    if sum(credits[index] for index in right) < FULL - 1:
        raise BadInput("its right options do not make full credit" if right else "no option has full credit")
    return right


def _label(index: int) -> Span:
    return words(f"({letter(index).upper()})")


def _key(draft: Draft, shown: list[Line], order: Sequence[int], right: list[int]) -> Line:
    spans = [words("Any one of these:"), BREAK] if len(right) > 1 and not draft.several else []
    for place, index in enumerate(order):
        if index in right:
            credit = draft.responses[index].credit
            share = f" ({percent(credit)})" if credit < FULL else ""
            spans += (_label(place), words(" "), *shown[index], words(share), BREAK)
    return tidy(spans)
