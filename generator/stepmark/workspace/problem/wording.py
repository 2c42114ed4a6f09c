"""The wording of a problem with the book's numbers in it, and the text of its file, which has their names."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from stepmark.authoring.problem import Number, find_numbers, read_problem
from stepmark.authoring.wording import question_text
from stepmark.core.errors import Place, error
from stepmark.workspace.forms.wording import storable, typed, written
from stepmark.workspace.problem.fields import Amount, GivenRow, Piece, Problem, problem_of
from stepmark.workspace.problem.givens import name_of, shown_name

_SLOT = re.compile(r"\{\{ *(?!figure\b)(\w+) *\}\}")
# Where a piece starts and ends in the wording.
_Span = tuple[int, int, Piece]
# What stands before a number that was stated earlier: "in the 10 Ω resistor", "From steam tables at 10 bar".
_POINTS_BACK = re.compile(r"(?: the| this|[Tt]ables?[,:]? at|(?:\. |\()At) $")
_STAND_IN = re.compile(r"Zqj(\d+)jqZ")


def with_numbers_marked(values: Mapping[str, Any], pasted: str) -> dict[str, Any]:
    """The form's values after its wording was `pasted`, or else edited. Once there is a step, no given is renamed."""
    problem = problem_of(values)
    has_steps = any(step.typed.strip() for step in problem.steps)
    if has_steps:
        givens = tuple(given.model_copy(update={"fresh": False}) for given in problem.givens)
        problem = problem.model_copy(update={"givens": givens})
    marked = _pasted(problem, storable(pasted)) if pasted else marked_again(problem, take=not has_steps)
    return marked.model_dump(mode="json")


def _pasted(problem: Problem, text: str) -> Problem:
    """The problem with this as its wording: tidied, and with a fixed given for each number that is plainly data."""
    found = read_problem(text)
    if found.fault:
        raise error(Place(), found.fault)
    places = [(number.start, number.end, f"n{index}") for index, number in enumerate(found.numbers)]
    pieces = []
    for index, part in enumerate(_parts(question_text(found.text, places))):
        number = found.numbers[int(part[1:])] if index % 2 else None
        printed = found.text[number.start : number.end] if number else part
        pieces.append(Piece(text=printed, offer=_offer(number, printed) if number else None))
    kept = [given for given in problem.givens if not given.fresh]
    details = {"marks": found.marks, "removed": found.removed, "book_answers": found.answers}
    return _with_offers_taken(problem.model_copy(update=details), pieces, kept)


def marked_again(problem: Problem, *, take: bool) -> Problem:
    """The problem after its wording was edited. Its givens stay, and other numbers are offered.

    With `take`, the givens that are as they were found are found again, and new data become givens.
    """
    kept = [given for given in problem.givens if not (take and given.fresh)]
    keys, text = {given.key for given in kept}, problem.text
    numbers = find_numbers(text, [name_of(given) for given in kept])
    spans, start = [], 0
    for piece in problem.wording:
        if piece.given in keys or piece.refused:
            spans.append((start, start + len(piece.text), piece))
        start += len(piece.text)
    # A number that was typed in may have gained its unit, or words that are no part of it.
    retyped = {given.key for given in kept if not given.filed}
    spans = [_fitted(span, spans, numbers, text) if span[2].given in retyped else span for span in spans]
    amounts = {piece.given: piece.text for _, _, piece in spans if piece.given in retyped and "‹" not in piece.text}
    kept = [given.model_copy(update={"amount": amounts.get(given.key, given.amount)}) for given in kept]
    held = list(spans)
    for number in numbers:
        if not any(number.start < end and begin < number.end for begin, end, _ in held):
            printed = text[number.start : number.end]
            spans.append((number.start, number.end, Piece(text=printed, offer=_offer(number, printed))))
    pieces, reached = [], 0
    for begin, end, piece in sorted(spans, key=lambda span: span[0]):
        pieces += [Piece(text=text[reached:begin]), piece]
        reached = end
    pieces.append(Piece(text=text[reached:]))
    if take:
        return _with_offers_taken(problem, pieces, kept)
    return problem.model_copy(update={"wording": tuple(piece for piece in pieces if piece.text), "givens": tuple(kept)})


def _fitted(span: _Span, spans: Sequence[_Span], numbers: Sequence[Number], text: str) -> _Span:
    """The span moved onto the last number that it touches, unless another span has a share in that."""
    for number in reversed(numbers):
        if [other for other in spans if number.start < other[1] and other[0] < number.end] == [span]:
            return number.start, number.end, span[2].model_copy(update={"text": text[number.start : number.end]})
    return span


def _offer(number: Number, printed: str) -> GivenRow:
    spread = number.spread
    return GivenRow(
        name=shown_name(number.name),
        filed_name=number.name,
        label=number.label,
        amount=printed,
        filed=Amount(value=number.value, unit=number.unit),
        low=spread.low if spread else None,
        high=spread.high if spread else None,
        step=spread.step if spread else None,
        more=dict(number.keys),
        likely=number.role == "given" and spread is not None,
        fresh=number.role != "other",
        doubt=number.doubt,
        others=tuple(Amount(value=other.value, unit=other.unit, shown=other.shown) for other in number.others),
    )


def _with_offers_taken(problem: Problem, pieces: Sequence[Piece], kept: Sequence[GivenRow]) -> Problem:
    """Make a given of each offer that is plainly data. A given of that name that the wording has lost is put back."""
    placed = {piece.given for piece in pieces}
    givens, wording, key = list(kept), [], problem.next_key
    for piece in pieces:
        offer = piece.offer
        if not offer or not offer.fresh or piece.refused:
            wording.append(piece)
            continue
        namesake = next((given for given in givens if name_of(given) == offer.filed_name), None)
        points_back = wording and _POINTS_BACK.search(wording[-1].text) and offer.filed
        alike = [given for given in givens if points_back and given.filed == offer.filed and given.key in placed]
        if len(alike) == 1:
            wording.append(Piece(text=piece.text, given=alike[0].key))
        elif namesake and namesake.filed == offer.filed:
            wording.append(Piece(text=piece.text, given=namesake.key))
        elif namesake and namesake.key not in placed:
            givens[givens.index(namesake)] = namesake.model_copy(update={"amount": piece.text, "filed": offer.filed})
            wording.append(Piece(text=piece.text, given=namesake.key))
        else:
            givens.append(offer.model_copy(update={"key": key}))
            wording.append(Piece(text=piece.text, given=key))
            key += 1
        placed.add(wording[-1].given)
    return problem.model_copy(
        update={"wording": tuple(piece for piece in wording if piece.text), "givens": tuple(givens)}
    )


def _parts(text: str) -> list[str]:
    """A file's text as a form shows it, cut at its givens: every second part is the name of one."""
    names = _SLOT.findall(text)
    numbers = iter(range(len(names)))
    parts = _STAND_IN.split(typed(_SLOT.sub(lambda _: _stand_in(next(numbers)), text)))
    return [names[int(part)] if index % 2 else part for index, part in enumerate(parts)]


def _stand_in(number: int) -> str:
    """A word that holds a given's place while the lines round it are joined or broken."""
    return f"Zqj{number}jqZ"


def pieces_of(text: str, givens: Sequence[GivenRow]) -> Iterator[Piece]:
    """A file's text with the book's number in the place of each given's name."""
    named = {given.filed_name: given for given in givens}
    for index, part in enumerate(_parts(text)):
        if index % 2:
            given = named[part]
            yield Piece(text=given.amount if given.filed and given.filed.value else f"‹{given.name}›", given=given.key)
        elif part:
            yield Piece(text=part)


def prose_typed(source: str | None) -> str:
    """A step's words as its box shows them. There `{{ name }}` stands for a value, as it does in the file."""
    return "".join(f"{{{{ {part} }}}}" if index % 2 else part for index, part in enumerate(_parts(source or "")))


def prose_written(text: str) -> str:
    parts = _SLOT.split(text)
    return _written([(part, index % 2 == 1) for index, part in enumerate(parts)])


def file_text(problem: Problem, names: Mapping[int, str]) -> str:
    """The wording with the name of each given, by its key, in the place of its number."""
    return _written([(names.get(piece.given, piece.text), piece.given in names) for piece in problem.wording])


def _written(parts: Sequence[tuple[str, bool]]) -> str:
    """Typed words and the names of givens, as the text of a file."""
    text = written("".join(_stand_in(index) if named else part for index, (part, named) in enumerate(parts)))
    return _STAND_IN.sub(lambda found: f"{{{{ {parts[int(found[1])][0]} }}}}", text).strip()
