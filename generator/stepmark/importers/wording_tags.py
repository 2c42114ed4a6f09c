"""The marks, outcome and level that colleges write beside a question: (4 M), [04], CO2, BTL 3, [W-19, S-22].

Many of them can also be real text: (4 m) is a length, CO2 a gas and (R) a resistance. Such a tag counts only where the
sentence has ended, after a wide gap, beside a tag that is beyond doubt, or where the file's questions mostly end so.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal

from stepmark.importers.draft import Chapter, Draft
from stepmark.importers.item_labels import label_of
from stepmark.importers.phrases import asks
from stepmark.importers.values import chapter_of, level_of, marks_of, outcomes_of


@dataclass(frozen=True)
class Tags:
    """What tags or a heading say of a question. `notes` have no key in a question file.

    A heading that starts a `part` ends the marks of the one before. `choices` is for a heading that announces
    multiple choice, and `factors` are the two numbers of a heading's 5 × 2 = 10. For `parts_first`, see `under`.
    """

    marks: Decimal | None = None
    bloom: str = ""
    outcomes: tuple[str, ...] = ()
    chapter: Chapter = field(default_factory=Chapter)
    topic: str = ""
    notes: tuple[str, ...] = ()
    part: bool = False
    choices: bool = False
    factors: tuple[Decimal, ...] = ()
    parts_first: bool = False

    def over(self, other: Tags) -> Tags:
        """These tags, with the other's where they say nothing."""
        return Tags(
            other.marks if self.marks is None else self.marks,
            self.bloom or other.bloom,
            self.outcomes or other.outcomes,
            self.chapter or other.chapter,
            self.topic or other.topic,
            tuple(dict.fromkeys((*self.notes, *other.notes))),
            self.part or other.part,
            self.choices or other.choices,
            other.factors if self.marks is None else self.factors,
        )

    def fill(self, draft: Draft) -> Draft:
        """The draft with these tags where it has none."""
        return replace(
            draft,
            marks=self.marks if draft.marks is None else draft.marks,
            bloom=draft.bloom or self.bloom,
            outcomes=draft.outcomes or self.outcomes,
            chapter=draft.chapter or self.chapter,
            topic=draft.topic or self.topic,
            extras=tuple(dict.fromkeys((*draft.extras, *self.notes))),
        )


_AMOUNT = r"(?:[0-9]{1,2}(?:\.[05]|½)?(?: ?\+ ?[0-9]{1,2}){0,5}|½)"
_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?\.?"
_BOARD = r"(?:MSBTE|AU|VTU|GTU|SPPU|MU|JNTU\w?|AKTU|RGPV|KTU|GATE)"
_LEVEL = r"remember(?:ing)?|understand(?:ing)?|apply(?:ing)?|analy[sz](?:e|ing)|evaluat(?:e|ing)|creat(?:e|ing)"
_OLD_LEVEL = "knowledge|comprehension|application|analysis|synthesis|evaluation"
# Each way to write a tag. Those in _DOUBTFUL are ordinary text as often as not.
_FORMS = {
    "marks": rf"(?i:(?:[0-9]{{1,2}} ?[x×*] ?[0-9] ?= ?|(?:[0-9] ?\+ ?)+[0-9] ?= ?)?{_AMOUNT} ?-?(?:marks?|mks?)"
    rf"|marks? ?[:=–-]? ?{_AMOUNT})",
    "capital_m": rf"{_AMOUNT} ?M",
    "small_m": rf"{_AMOUNT} ?m",
    "outcome": r"(?i:(?:(?:COs?|course outcomes?) ?[:–-] ?)?(?:C\.?L?O\.?s?|course outcome) ?[:#=–-]? ?0?"
    r"[1-9](?:(?: ?[,&/] ?| and )[1-9](?![0-9]| ?(?:m|marks?)\b))*)"
    r"|C0[1-9]|[A-Z]{1,4} ?[0-9]{3,6}\.0?[1-9]",
    "named_level": r"(?i:(?:R?BTL?|BL|KL|CL|(?:bloom['’]?s? ?(?:taxonomy )?|R?BT |cognitive )(?:level)?|level ?:)"
    r" ?[:=–-]? ?"
    rf"(?:[LK]?[1-6]|{_LEVEL}|{_OLD_LEVEL}|[RUA])|(?:{_LEVEL}) level)",
    "verb": rf"(?i:{_LEVEL})",
    "level": rf"[LK] ?-?[1-6]|[lk][1-6]|(?i:level[ -]?[1-6]|{_OLD_LEVEL})|[RUA]|Ap|An|Un|Re|AP|AN",
    "asked": rf"(?:{_BOARD}[ ,-]*)?"
    r"(?i:(?:[WS] ?[-–'’]? ?(?:20)?[0-2][0-9])"
    rf"|(?:winter|summer|{_MONTH}(?: ?[/–-] ?{_MONTH})?)[ ,'’–-]{{0,3}}(?:20|19)?[0-9]{{2}}(?:, ?[012][0-9](?! ?m))*)"
    rf"|{_BOARD}[ -]?[0-9]{{4}}(?:-[0-9]{{2}})?",
    "other": r"PS?O ?[:-]? ?[0-9]{1,2}(?:, ?[0-9]{1,2}(?! ?[Mm]))*|(?:PI|TLO|LO|UO) ?[:-]? ?[0-9][0-9.a-z]{0,5}",
    "unit": r"(?i:(?:unit|module|chapter) ?[:–-]? ?(?:[0-9]{1,2}|[ivx]{1,4}))",
    "year": r"(?:199|20[0-3])[0-9](?:-(?:20)?[0-9]{2})?",
    # M-2 may be the marks or the module.
    "remark": r"(?i:easy|medium|moderate|hard|difficult|(?:v\.? ?)?imp(?:ortant)?)|M ?[:-] ?[0-9]{1,2}",
    "number": _AMOUNT,
}
_DOUBTFUL = ("small_m", "level", "year", "remark", "number")
# A way in which a file's questions end: a name from _FORMS, with the bracket, tab or nothing that stands before it.
Habit = tuple[str, str]
_TAG = re.compile("(?:" + "|".join(f"(?P<{name}>{form})(?!\\w)" for name, form in _FORMS.items()) + ")")
_BETWEEN = re.compile(r"(?:[\s,;|/:&–-]|\band\b)*+")
_LEADING = re.compile(r"\s*CO ?-?[1-9](?:[\s,/|-]+(?:[LK]|BT?L? ?-?)[1-6]|[\s,/|-]+[0-9]{1,2} ?M){1,2}[\s:–-]+(?=\w)")
_BRACKET = re.compile(r"[(\[{]([^()\[\]{}]{1,120})[)\]}]")
_SENTENCE_END = re.compile(
    r"(?:(?<!\bFig)(?<!\bfig)(?<!\b[Nn]o)(?<!\bEq)(?<!\bRs)(?<![0-9])\.|[0-9]\. |[?।])[\"”’)]?\s*$"
)
_GAP = re.compile(r"(?:\t| {3}|\.{4}|…{2})\s*$")
_LEADS_ON = re.compile(
    r"(?i)(?:\b(?:of|and|or|the|an?|in|to|for|with|by|is|are|from|at|on|as|than|between|equations?|eqn?|fig(?:ure)?"
    r"|table|statement|step|case|array|list|index|dioxide|gas)\.?|[=+×*/,<>−^-])\s*$"
)
_CHEMISTRY = re.compile(r"(?i)\b(?:molar\w*|concentration|acid|pH|HCl|NaOH|NaCl|aqueous|titrat\w+)\b")
_MOST_MARKS, _TAIL = 30, 240
_FEWEST_FOR_A_HABIT, _SHARE_FOR_A_HABIT = 3, 0.6


@dataclass(frozen=True)
class _Piece:
    """Tags that start at one place: a bracket's, or one that stands bare."""

    start: int
    tags: tuple[tuple[str, str], ...]
    bracket: str = ""


def split_tags(text: str) -> tuple[int, int, Tags]:
    """Where a line's own words start and end, and the tags before and after them."""
    text = text.replace("\xa0", " ")
    start, leading = 0, list[tuple[str, str]]()
    while (found := _BRACKET.match(text, _skipped(text, start))) and (tags := _tags_in(found[1])):
        if all(name in _DOUBTFUL for name, _ in tags) or not text[found.end() :].strip():
            break
        start, leading = (
            _skipped(text, found.end()) if re.match(r" ?[:–-] ", text[found.end() :]) else found.end(),
            [*leading, *tags],
        )
    if not start and (found := _LEADING.match(text)) and len(tags := _tags_in(found[0])) > 1:
        start, leading = found.end(), list(tags)
    pieces = _trailing(text, max(start, len(text.rstrip()) - _TAIL))
    while pieces and not _counts(pieces, text[start : pieces[0].start]):
        pieces.pop(0)
    end = _end_before(pieces[0], text) if pieces else len(text)
    return start, max(start, end), _gathered([*leading, *(tag for piece in pieces for tag in piece.tags)])


def tags_alone(text: str) -> Tags:
    """The tags of a text that holds nothing else, as the cell CO2 / L3 does."""
    return _gathered(_tags_in(re.sub(r"[()\[\]]", " ", text[:_TAIL])))


def habits_of(lines: Sequence[str]) -> frozenset[Habit]:
    """The ways in which most of these first lines of questions end.

    A way that is as often real text must stand at least once after the end of a sentence.
    """
    seen, proven = Counter[Habit](), set[Habit]()
    for line in lines:
        pieces = _possible(line)
        seen.update({_habit(piece, line) for piece in pieces})
        if pieces and _SENTENCE_END.search(line[: pieces[0].start][-60:]):
            proven.update(_habit(piece, line) for piece in pieces)
    least = max(_FEWEST_FOR_A_HABIT, _SHARE_FOR_A_HABIT * len(lines))
    return frozenset(
        habit for habit, count in seen.items() if count >= least and (habit in proven or habit[0] not in _DOUBTFUL)
    )


def habitual_tags(line: str, habits: frozenset[Habit], known: Tags) -> tuple[int, Tags]:
    """Where a line's words end, and the tags after them that are in the file's `habits` and say what is not `known`."""
    pieces = _possible(line) if habits else []
    end, tags = len(line), Tags()
    for piece in reversed(pieces):
        own, so_far = _gathered(piece.tags), tags.over(known)
        repeats = (own.marks and so_far.marks) or (own.bloom and so_far.bloom) or (own.outcomes and so_far.outcomes)
        if repeats or _habit(piece, line) not in habits:
            break
        end, tags = _end_before(piece, line), own.over(tags)
    return end, tags


def _possible(line: str) -> list[_Piece]:
    """The pieces at the end of a line that could be tags, if the file's other questions end alike."""
    line = line.replace("\xa0", " ")
    pieces = _trailing(line, max(0, len(line.rstrip()) - _TAIL))
    while pieces:
        first, before = pieces[0], line[: pieces[0].start]
        name, written = first.tags[0]
        is_value = name in ("number", "small_m", "capital_m") and not 0 < (_marks(written) or 0) <= _MOST_MARKS
        # CO1 and BTL 2 may follow "The unit of force is", but CO2 or 4 M could complete it.
        could_be_text = name not in ("outcome", "named_level") or written == "CO2"
        is_awaited = could_be_text and _LEADS_ON.search(re.sub(r" [-–] $", "", before[-60:]))
        is_text = not first.bracket and (is_awaited or re.search(r"\s\(?[b-eB-E][.)]\s", before))
        if len(before.split()) > 1 and before[-1] in " \t.?:" and not is_value and not is_text:
            break
        pieces.pop(0)
    return pieces


def _habit(piece: _Piece, line: str) -> Habit:
    has_gap = piece.tags[0][0] == "number" and _GAP.search(line[: piece.start][-60:])
    return piece.tags[0][0], piece.bracket or ("\t" if has_gap else "")


def _end_before(piece: _Piece, text: str) -> int:
    """Where the words end, before the piece and any dash or dots that lead to it. Dots that are a blank stay."""
    before = text[: piece.start].rstrip()
    words = re.sub(r"(?:\s[-–—|]+|\.{4,}|…{2,})?\s*$", "", before)
    is_blank = before.endswith(("..", "…", "---")) and not asks(words) and not _SENTENCE_END.search(words[-60:])
    return len(before if is_blank and piece.bracket else words)


def _skipped(text: str, position: int) -> int:
    between = _BETWEEN.match(text, position)
    return between.end() if between else position


def _tags_in(text: str) -> tuple[tuple[str, str], ...]:
    """A bracket's tags, if it holds nothing else."""
    text = re.sub(r"(?i)\b(?:max(?:imum|\.)?|total) ?(?=marks)", "", text)
    tags, position = [], _skipped(text, 0)
    while position < len(text.rstrip(". ")):
        if not (found := _TAG.match(text, position)):
            return ()
        tags.append((found.lastgroup or "", found[0]))
        position = _skipped(text, found.end())
    numbers = [name for name, _ in tags if name in ("number", "small_m")]
    # (2, 3) is a point, (-4) a number and (A, R) are two quantities.
    if len(numbers) > 1 or (numbers and text.lstrip()[0] in "-–") or [name for name, _ in tags] == ["level"] * 2:
        return tuple(tags) if re.fullmatch("[RUA]/[RUA]|[LK][1-6][,/] ?[LK][1-6]", text) else ()
    return tuple(tags)


def _trailing(text: str, position: int) -> list[_Piece]:
    """Whatever could be tags, in an unbroken run to the end of the text."""
    pieces: list[_Piece] = []
    while (position := _skipped(text, position)) < len(text):
        bracket = _BRACKET.match(text, position)
        bare = None if text[position - 1 : position].isalnum() else _TAG.match(text, position)
        if bracket and (tags := _tags_in(bracket[1])):
            pieces.append(_Piece(position, tags, bracket[0][0]))
            position = bracket.end()
        elif bare and bare.lastgroup not in ("year", "remark"):
            pieces.append(_Piece(position, ((bare.lastgroup or "", bare[0]),)))
            position = bare.end()
        else:
            if not (text[position] == "." and pieces and pieces[-1].bracket):
                pieces = []
            position += 1
    return pieces


def _counts(pieces: list[_Piece], before: str) -> bool:
    """Whether the first piece is a tag, and with it those after it, given the words before."""
    first, names = pieces[0], [name for piece in pieces for name, _ in piece.tags]
    name, written = first.tags[0]
    label = label_of(before)
    words = before[label.end :] if label else before
    amounts = [text for piece in pieces for name, text in piece.tags if name in ("number", "small_m", "capital_m")]
    if len(amounts) > 1 or any(not 0 < (_marks(text) or 0) <= _MOST_MARKS for text in amounts):
        return False
    if name == "verb" and not first.bracket and len(names) == 1:
        # "Evaluate" at the end of a line leads to the formula under it.
        return bool(words.strip() and _GAP.search(before[-60:])) or (
            written.endswith("ing") and before.rstrip()[-1:] in (".", "?")
        )
    if not words.strip():
        # After a label alone stands an option; a line of its own may hold tags.
        is_plain = name not in _DOUBTFUL and (name in ("marks", "named_level") or bool(first.bracket) or ":" in written)
        return not label and (is_plain or len(set(names)) > 1 or (name, first.bracket) == ("number", "["))
    if re.search(r"(?:^|\s)\(?[a-eA-E][.)]\s*$", before[-8:]) and not first.bracket:
        return False
    tail = re.sub(r"(?<=[.?]) ?[-–—]+ ?$", " ", before[-60:])
    ended, gap = bool(_SENTENCE_END.search(tail)), bool(_GAP.search(tail))
    leads_on = bool(_LEADS_ON.search(tail))
    if name == "small_m" and len(first.tags) == 1:
        return (ended or gap) and not re.search(r"[0-9] ?[cmk]?m\b", before)
    if name == "number" and not first.bracket:
        is_data = bool(re.search(r"(?:\t|  )\s*[-0-9]", words.strip())) or len(words.split()) < 2
        is_set_off = (gap and not leads_on) or (ended and (len(names) > 1 or written.startswith("0")))
        return is_set_off and not is_data and (ended or len(words.split()) > 4 or not re.search(r"[0-9]\s*$", tail))
    if ended or (gap and (first.bracket or len(words.split()) > 1)):
        return bool(first.bracket) or gap or len(names) > 1 or name != "level" or bool(re.search("[1-6]", written))
    if not first.bracket:
        is_plain = (name == "marks" and "M" in written) or (name == "outcome" and not written.endswith("2"))
        has_company = name not in _DOUBTFUL and len(set(names)) > 1 and not pieces[1].bracket
        return (is_plain or has_company) and not leads_on
    if len(first.tags) > 1 or name in ("marks", "named_level", "verb", "asked", "unit", "other"):
        return True
    if name == "capital_m":
        return not _CHEMISTRY.search(before)
    if name == "outcome":
        return not (written == "CO2" and leads_on)
    if name == "number":
        follows_words = bool(re.search(r"(?:[A-Za-z]{3}\)?|[:\ufffc]) +$", tail)) and "(1)" not in before
        follows_words = follows_words or (
            first.bracket == "[" and bool(re.search(r"\b[0-9]* ?[a-zA-Z]{1,2}\)? $", tail)) and len(words.split()) > 4
        )
        return (follows_words and not leads_on) or (written.startswith("0") and len(written) == 2)
    return len(pieces) > 1 and bool(re.search("[1-6]", written)) and "outcome" in names


def _marks(written: str) -> Decimal | None:
    amount = re.search(_AMOUNT, written.rpartition("=")[2])
    return marks_of(amount[0]) if amount else None


def _gathered(found: Iterable[tuple[str, str]]) -> Tags:
    tags, asked = Tags(), []
    for name, written in found:
        if name == "outcome":
            tags = replace(
                tags,
                outcomes=tuple(
                    dict.fromkeys(
                        (
                            *tags.outcomes,
                            *outcomes_of(re.sub(r"^.*\.|^\D*", "", written)),
                        )
                    )
                ),
            )
        elif name in ("level", "named_level", "verb"):
            tags = replace(tags, bloom=level_of(written.replace("ognitive", "l")) or tags.bloom)
        elif name in ("asked", "year"):
            asked.append(written)
        elif name in ("other", "remark"):
            tags = replace(tags, notes=(*tags.notes, written))
        elif name == "unit":
            tags = replace(tags, chapter=chapter_of(written))
        elif tags.marks is None:
            tags = replace(tags, marks=_marks(written))
        elif tags.marks != _marks(written):
            tags = replace(tags, notes=(*tags.notes, f"Also set for: {written}"))
    return replace(tags, notes=(*tags.notes, f"Asked in: {', '.join(asked)}")) if asked else tags
