"""Matching and fill-in-the-blank questions. Each pair or blank is a marked step that finds one answer."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from stepmark.compile.matching import ORDER, Matching
from stepmark.compile.model import Drawn, Given, Range
from stepmark.compile.program import Page, Shown, Step
from stepmark.compile.scope import Scope
from stepmark.compile.texts import compile_prose
from stepmark.core.errors import BadInput, counted, located
from stepmark.core.labels import letter, marks_text
from stepmark.files.yaml_reader import Cursor
from stepmark.load.objective import MOST_ON_THE_RIGHT, BlankSpec, MatchSpec
from stepmark.maths.parser import parse_name
from stepmark.maths.printer import plain
from stepmark.solve.worker import Action, Worker
from stepmark.text.blocks import Block, Formula, Inlines, Math, Paragraph, Result, Styled, Text
from stepmark.text.prose import BLANK, Prose
from stepmark.text.texplain import tex_as_text
from stepmark.values.quantity import Quantity
from stepmark.values.word import ANY_WORDS, Phrase


@dataclass(frozen=True)
class Pair(Action):
    """Finds the letter of the partner of one item, counted from 0."""

    quantity: Quantity
    matching: Matching
    index: int

    def uses(self) -> set[str]:
        return {ORDER}

    def work(self, worker: Worker) -> None:
        order = self.matching.order(int(worker.known.values[ORDER]))
        worker.enter(self.quantity, letter(order.index(self.matching.partners[self.index])))
        worker.do((_PairLine(self),))


@dataclass(frozen=True)
class _PairLine(Shown):
    role = "text"

    pair: Pair

    def blocks(self, page: Page) -> Iterator[Block]:
        matching, index, printed = self.pair.matching, self.pair.index, page.printed
        left, right = matching.left[index], matching.right[matching.partners[index]]
        label = Styled("strong", (Text(f"{index + 1} – ({printed[self.pair.quantity.name]})"),))
        yield Paragraph((label, Text("\u2003"), *left.inlines(printed), Text(" — "), *right.inlines(printed)))


@dataclass(frozen=True)
class WordBlank(Action):
    """Finds the words that fill a blank."""

    quantity: Quantity
    accepted: tuple[Prose, ...]
    match_case: bool

    def work(self, worker: Worker) -> None:
        known = worker.known
        texts = [_typed(words.inlines(known.printed)) for words in self.accepted] if known.habit.printed else [""]
        worker.enter(self.quantity, Phrase.of(texts, match_case=self.match_case))
        worker.do((_BlankLine(self),))


@dataclass(frozen=True)
class _BlankLine(Shown):
    role = "text"

    blank: WordBlank

    def blocks(self, page: Page) -> Iterator[Block]:
        first, *others = (words.inlines(page.printed) for words in self.blank.accepted)
        yield Result(first)
        if others:
            listed = tuple(inline for words in others for inline in (Text("; "), *words))[1:]
            yield Paragraph((Text("Also accept: "), *listed), "note")


@dataclass(frozen=True)
class ResultBlank(Action):
    """Claims a result of an earlier step, so that it is boxed beside the blank's marks."""

    quantity: Quantity

    def work(self, worker: Worker) -> None:
        worker.found.append(self.quantity)


def _typed(inlines: Inlines) -> str:
    """The words as a student would type them."""
    pieces = []
    for inline in inlines:
        if isinstance(inline, Math | Formula):
            pieces.append(tex_as_text(inline.tex) if isinstance(inline, Math) else plain(inline.expr))
        else:
            pieces.append(_typed(inline.inlines) if isinstance(inline, Styled) else getattr(inline, "text", " "))
    return " ".join("".join(pieces).split())


def _shares(marks: Fraction, own: Sequence[Fraction | None], noun: str) -> list[Fraction]:
    """The marks of each pair or blank. Those without their own share what is left equally."""
    left, sharing = marks - sum(filter(None, own)), own.count(None)
    share = left / sharing if sharing else Fraction(0)
    if not sharing and left:
        raise BadInput(
            f"the question has {marks_text(marks)} marks, but its {noun}s add up to {marks_text(marks - left)}"
        )
    if sharing and (share <= 0 or (share * 2).denominator != 1):
        fitting = " or ".join(marks_text(marks - left + Fraction(sharing, parts)) for parts in (2, 1))
        raise BadInput(f"its marks cannot be shared in halves by {counted(sharing, noun)}. Give the question {fitting}")
    return [share if stated is None else stated for stated in own]


def compile_matching(spec: MatchSpec, at: Cursor, scope: Scope) -> tuple[Matching, Given]:
    """The columns, and the given that orders the right one. Items on the left may share a partner."""
    left = [text for text, _ in spec.pairs]
    right = list(dict.fromkeys(text for _, text in spec.pairs))
    if len(set(left)) < len(left) or len({*right, *spec.extra}) < len(right) + len(spec.extra):
        raise BadInput("two items of the left column are the same, or an `extra` one is listed already")
    right += spec.extra
    if len(left) < 2 or not 2 <= len(right) <= MOST_ON_THE_RIGHT:
        raise BadInput(f"matching needs two pairs or more, and from 2 to {MOST_ON_THE_RIGHT} items on the right")
    columns = (tuple(compile_prose(text, at.place, scope) for text in texts) for texts in (spec.head, left, right))
    matching = Matching(next(columns), next(columns), next(columns), tuple(right.index(text) for _, text in spec.pairs))
    first, last = Decimal(matching.orders[0]), Decimal(matching.orders[-1])
    (order,) = scope.add(Quantity(ORDER, plausible=(first, last)))
    return matching, Given(at.place, order, Drawn(Range(first, Decimal(1), len(matching.orders), last)), implied=True)


def pair_steps(matching: Matching, marks: Fraction, at: Cursor) -> Iterator[tuple[Step, Quantity]]:
    """Each pair's step, and the answer that it finds."""
    letters = tuple(map(letter, range(len(matching.right))))
    for index, share in enumerate(_shares(marks, [None] * len(matching.left), "pair")):
        quantity = Quantity(f"pair_{index + 1}", kind="word", words=letters)
        yield Step(at.about(f"pair {index + 1}").place, None, share, (Pair(quantity, matching, index),)), quantity


def blank_steps(
    specs: Sequence[BlankSpec], text: str, marks: Fraction, at: Cursor, scope: Scope
) -> Iterator[tuple[Step, Quantity]]:
    """Each blank's step, and the answer that fills it."""
    _check_places(text, len(specs))
    results = [spec.answer for spec in specs if spec.answer]
    if len(set(results)) < len(results):
        raise BadInput("two blanks have the same `answer`")
    shares = _shares(marks, [spec.marks for spec in specs], "blank")
    for index, (spec, share) in enumerate(zip(specs, shares, strict=True)):
        place = (at / index).about(f"blank {index + 1}").place
        with located(place):
            if bool(spec.right) == bool(spec.answer) or not share:
                raise BadInput("a blank has either its words or an `answer`, and at least half a mark")
            action: WordBlank | ResultBlank
            if spec.answer:
                action = ResultBlank(scope.find(spec.answer if "[" in spec.answer else parse_name(spec.answer)))
                if action.quantity.items:
                    raise BadInput(f"`{spec.answer}` is a list. A blank takes one value, such as {spec.answer}[1]")
            else:
                accepted = tuple(compile_prose(words, place, scope) for words in spec.right)
                action = WordBlank(
                    Quantity(f"blank_{index + 1}", kind="word", words=ANY_WORDS), accepted, spec.match_case
                )
        say = Prose(place, f"Blank ({index + 1})") if len(specs) > 1 else None
        yield Step(place, say, share, (action,)), action.quantity


def _check_places(text: str, count: int) -> None:
    if (found := len(BLANK.findall(text))) != count:
        cause = f"the text has {counted(found, 'blank')}, but `blanks` lists {count}"
        raise BadInput(f"{cause}. Write each blank as ____, and put a blank's alternatives in one list: [[watt, W]]")
    for blank in BLANK.finditer(text):
        tags = re.findall(r"\{%-? *(if|for|endif|endfor)\b", text[: blank.start()])
        if sum(-1 if tag.startswith("end") else 1 for tag in tags):
            raise BadInput("a blank cannot stand inside an `if` or a `for`, since every student has every blank")
