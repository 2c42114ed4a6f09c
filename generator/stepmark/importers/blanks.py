"""Questions with blanks: for words, for numbers, and for a choice among options."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import ROUND_HALF_UP, Decimal

from stepmark.core.errors import BadInput
from stepmark.core.labels import letter
from stepmark.core.random_stream import Stream
from stepmark.files.yaml_writer import Inline, Keys, Value, number_source
from stepmark.importers.choice import right_options
from stepmark.importers.draft import FULL, Draft, Gap, Response
from stepmark.importers.gaps import GAP
from stepmark.importers.numerical import accept_value, number_label, number_step
from stepmark.importers.option_order import depends_on_order
from stepmark.importers.proof import Candidate, Expected
from stepmark.importers.rich import BREAK, Line, Para, Rich, Span, bare_text, changed, lines, one_line, tidy, words
from stepmark.importers.texts import Texts
from stepmark.importers.values import number_of
from stepmark.importers.written import answer_label, credit_note, feedback_note, remark_wildcards
from stepmark.text.prose import BLANK
from stepmark.text.texparser import MARKER

_SLOT = re.compile(r"\{\{ blank ([0-9]+) \}\}")
_HALF = Decimal("0.5")
# In characters: all the options that may stand in brackets after their blank, and one that a student will copy out.
_IN_BRACKETS, _COPIED = 70, 30


@dataclass(frozen=True)
class _Blank:
    """A gap as paper has it. `labels` name its responses, `right` are the answers, and `offer` prints its options."""

    gap: Gap
    labels: tuple[Line, ...]
    right: tuple[Line, ...]
    offer: Line = ()
    lettered: bool = False


def blank_slot(texts: Texts, index: int) -> str:
    """What formatted text holds where the gap of this index stands."""
    return texts.slot(f"blank {index}")


def blanks_candidates(draft: Draft, texts: Texts) -> Iterator[Candidate]:
    stem = texts.stem(draft, lambda text: GAP.sub(lambda found: blank_slot(texts, int(found[1])), text))
    return with_blanks(draft, stem, texts)


def with_blanks(draft: Draft, stem: Rich, texts: Texts) -> Iterator[Candidate]:
    """The question with the draft's gaps at their slots in `stem`; then, if that cannot be, with its key in words."""
    named = (name for line in lines(stem) for name in texts.values_in(line)[1])
    order = [int(name.split()[1]) for name in named if name.startswith("blank ")]
    if sorted(order) != list(range(len(draft.gaps))):
        raise BadInput("one of its gaps is hidden, stands twice or stands inside an HTML tag")
    blanks = {
        index: _blank(draft.gaps[index], number, draft.solution.text, texts) for number, index in enumerate(order, 1)
    }
    stem, _, figure = texts.statement(_with_options(stem, blanks, texts), [])
    text, listed = texts.plain(changed(stem, _apart_from_maths)), list(blanks.values())
    shares = shared_marks(draft, [blank.gap.weight for blank in listed], "blank", texts)
    head: Keys = {"marks": sum(shares, Decimal(0)).normalize()}
    note = _note(draft, listed, texts)
    if not any(BLANK.search(span.text) for line in lines(stem) for span in line if _is_code(span)):
        # The author's own rules are escaped, and a blank is kept apart from an underscore or a blank beside it.
        escaped = BLANK.sub(lambda found: r"\_" * len(found[0]), text)
        apart = re.sub(rf"(?:(?<=_)|(?<=\}}\}}))(?={_SLOT.pattern})|(?<=\}}\}})(?=_)", " ", escaped)
        keys, expected = _blank_keys(listed, shares, texts)
        yield Candidate({**head, "text": _SLOT.sub("____", apart), **figure, **keys, **note}, expected=expected)
    rules = {str(index): f"({number}) " + r"\_" * 8 for number, index in enumerate(order, 1)}
    answer: list[Value] = [
        {"passage": texts.plain((Para(tidy((words(f"({number}) "), *_joined(blank.right, " or ")))),)), "marks": share}
        for number, (blank, share) in enumerate(zip(listed, shares, strict=True), 1)
    ]
    keys = {**head, "text": _SLOT.sub(lambda found: rules[found[1]], text), **figure, "answer": answer, **note}
    yield Candidate(keys, ("it is set as a theory question with numbered blanks, whose key lists the answers",))


def shared_marks(draft: Draft, weights: Sequence[Decimal], noun: str, texts: Texts) -> list[Decimal]:
    """The marks of each blank or pair, in halves. The question's own marks change if they cannot be shared so."""
    marks, total = draft.marks or Decimal(1), sum(weights) or 1
    halves = ((2 * marks * weight / total).to_integral_value(ROUND_HALF_UP) for weight in weights)
    shares = [Decimal(number_source(max(count / 2, _HALF).normalize())) for count in halves]
    if (shared := sum(shares, Decimal(0))) != marks:
        texts.remark(f"its marks are {shared.normalize():f}, not {marks}, so that each {noun} has its own in halves")
    return shares


def _apart_from_maths(line: Line) -> Iterator[Span]:
    """A space between a formula and a blank that touches it, or the formula's dollar sign would not count."""
    for before, span in zip((BREAK, *line), line, strict=False):
        starts_with_blank = before.kind == "math" and span.kind == "text" and MARKER.match(span.text)
        ends_with_blank = span.kind == "math" and before.kind == "text" and MARKER.sub("\0", before.text).endswith("\0")
        yield from (words(" "), span) if starts_with_blank or ends_with_blank else (span,)


def _is_code(span: Span) -> bool:
    return span.kind == "listing" or "code" in span.style


def _joined(parts: Sequence[Line], between: str) -> Line:
    return tuple(span for part in parts for span in (words(between), *part))[1:]


def _blank(gap: Gap, number: int, feedback: str, texts: Texts) -> _Blank:
    try:
        if gap.kind in ("choice", "several"):
            return _offered(gap, feedback, texts)
        if gap.kind == "words":
            remark_wildcards(gap.responses, texts)
        labels = tuple(
            number_label(response, "", texts) if gap.kind == "number" else answer_label(response.content, texts)
            for response in gap.responses
        )
        right = [label for label, response in zip(labels, gap.responses, strict=True) if label and _is_key(response)]
        if not right:
            raise BadInput("no answer has full credit")
    except BadInput as cause:
        raise BadInput(f"in blank {number}, {cause}") from None
    return _Blank(gap, labels, tuple(dict.fromkeys(right)))


def _is_key(response: Response) -> bool:
    return response.credit >= FULL and bool(response.content.text.strip("* "))


def _offered(gap: Gap, feedback: str, texts: Texts) -> _Blank:
    """A gap with options. Short ones are copied into the blank; of long ones, the student writes the letter."""
    options = [(response, one_line(texts.rich(response.content), words(" "))) for response in gap.responses]
    pictured = any(span.kind == "picture" for _, line in options for span in line)
    if any(response.credit > 0 and not line for response, line in options):
        raise BadInput("a right option is empty")
    options = [(response, line) for response, line in options if line]
    bare = [bare_text((Para(line),)) for _, line in options]
    by_place = depends_on_order(bare, [feedback, *(response.feedback.text for response in gap.responses)])
    if gap.shuffle and not by_place:
        # Gaps that offer the same words get the same order, which does not depend on the right one.
        options = Stream("import", *sorted(bare)).shuffled(sorted(options, key=lambda option: repr(option[1])))
    gap = replace(gap, responses=tuple(response for response, _ in options))
    right, labels = right_options(gap.responses, several=gap.kind == "several"), tuple(line for _, line in options)
    unclear = pictured or any("/" in text for text in bare) or len(set(map(str.casefold, bare))) < len(set(bare))
    if (
        gap.kind == "choice"
        and not unclear
        and max(map(len, bare)) <= _COPIED
        and not (by_place and len(bare) > 2 and max(map(len, bare)) > 1)
    ):
        offer = _joined(list(dict.fromkeys(labels)), " / ")
        return _Blank(gap, labels, tuple(dict.fromkeys(labels[index] for index in right)), offer)
    named: list[Line] = [(words(f"({letter(index)}) "), *line) for index, line in enumerate(labels)]
    offer = tuple(span for line in named for span in (BREAK, *line))
    if pictured:
        labels = tuple((words(f"({letter(index)})"),) for index in range(len(labels)))
        named = list(labels)
    if gap.kind == "several":
        return _Blank(gap, labels, ((words(", ".join(map(letter, right))),),), offer, lettered=True)
    answers = (line for index in right for line in (named[index], (words(letter(index)),)))
    return _Blank(gap, labels, tuple(answers), offer, lettered=True)


def _with_options(stem: Rich, blanks: dict[int, _Blank], texts: Texts) -> Rich:
    """The text with each blank's options: in brackets after it, or under the text if they are long or shared."""
    uses = Counter(blank.offer for blank in blanks.values())
    waiting = {index: blank for index, blank in blanks.items() if blank.offer}

    def bracketed(line: Line) -> Iterator[Span]:
        for span in line:
            rest = span.text
            for name in texts.values_in((span,))[1] if span.kind == "text" and not _is_code(span) else ():
                blank = waiting.get(index := int(name.split()[1]))
                if blank and not blank.lettered and _fits_brackets(blank, uses[blank.offer]):
                    before, slot, rest = rest.partition(texts.slot(name))
                    yield from (replace(span, text=before + slot), words(" ("), *waiting.pop(index).offer, words(")"))
            yield replace(span, text=rest)

    stem = changed(stem, bracketed)
    numbers = {index: number for number, index in enumerate(blanks, 1)}
    for offer, kind in dict.fromkeys((blank.offer, blank.gap.kind) for blank in waiting.values()):
        served = [index for index, blank in waiting.items() if (blank.offer, blank.gap.kind) == (offer, kind)]
        ask = "write the letter of one of these" if waiting[served[0]].lettered else "choose from"
        ask = "write the letters of all that apply" if kind == "several" else ask
        which = ", ".join(f"({numbers[index]})" for index in served)
        lead = ask.capitalize() if len(served) == len(blanks) else f"For {which}, {ask}"
        stem += (Para(tidy((words(f"{lead}: "), *offer))),)
    return stem


def _fits_brackets(blank: _Blank, uses: int) -> bool:
    return len(bare_text((Para(blank.offer),))) <= _IN_BRACKETS and (uses == 1 or len(blank.labels) == 2)


def _blank_keys(blanks: Sequence[_Blank], shares: Sequence[Decimal], texts: Texts) -> tuple[Keys, tuple[Expected, ...]]:
    steps, items, expected = list[Value](), list[Value](), list[Expected]()
    answers: Keys = {}
    for number, (blank, share) in enumerate(zip(blanks, shares, strict=True), 1):
        item: Keys
        if blank.gap.kind == "number":
            key, name = next(filter(_is_key, blank.gap.responses)), f"Answer{number if len(blanks) > 1 else ''}"
            value = number_of(key.content.text, "the answer")
            steps.append(Inline(number_step(name, value)))
            expected.append(Expected({}, name, float(value), 0))
            answers |= {name: Inline({"accept": accept_value(key.tolerance)})} if key.tolerance else {}
            item = {"answer": name}
        else:
            accepted = [texts.writer.inlines(tidy(line)) for line in blank.right]
            item = {"right": Inline(accepted) if accepted[1:] else accepted[0]}
            item |= {"match_case": True} if blank.gap.match_case else {}
        item |= {"marks": share} if len(set(shares)) > 1 else {}
        items.append(item["right"] if list(item) == ["right"] else item)
    keys: Keys = {"steps": steps, "blanks": items, "answers": answers}
    return {key: value for key, value in keys.items() if value}, tuple(expected)


def _note(draft: Draft, blanks: Sequence[_Blank], texts: Texts) -> Keys:
    """Part credit, other right numbers and all feedback, each under its blank's number."""
    credits, labels, responses = list[Line](), list[Line](), list[Response]()
    for number, blank in enumerate(blanks, 1):
        lead = (words(f"In blank ({number}), "),) if len(blanks) > 1 else ()
        if blank.gap.kind == "number":
            credits += (tidy((*lead, *line, words(" is also right."))) for line in blank.right[1:])
        for label, response in zip(blank.labels, blank.gap.responses, strict=True):
            if 0 < response.credit < FULL and blank.gap.kind != "several":
                credits.append(credit_note((*lead, *label), response))
            if response.credit < 0:
                texts.remark("the negative marks for wrong answers are left out")
            labels.append((*lead, *label))
            responses.append(response)
    return feedback_note(replace(draft, responses=tuple(responses)), texts, labels, credits)
