"""The marks, outcome and level that colleges write beside a question: (4 M), [04], CO2, BTL 3, [W-19, S-22].

Many of them can also be real text: (4 m) is a length, CO2 a gas and (R) a resistance. Such a tag counts only where the
sentence has ended, after a wide gap, or beside a tag that is beyond doubt.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from decimal import Decimal

from stepmark.importers.draft import Chapter, Draft
from stepmark.importers.item_labels import label_of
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
_LEVEL = r"remember(?:ing)?|understand(?:ing)?|apply(?:ing)?|analy[sz](?:e|ing)|evaluat(?:e|ing)|creat(?:e|ing)"
_OLD_LEVEL = "knowledge|comprehension|application|analysis|synthesis|evaluation"
# Each way to write a tag. Those in _DOUBTFUL are ordinary text as often as not.
_FORMS = {
    "marks": rf"(?i:(?:[0-9]{{1,2}} ?[x×*] ?[0-9] ?= ?|(?:[0-9] ?\+ ?)+[0-9] ?= ?)?{_AMOUNT} ?-?(?:marks?|mks?)"
    rf"|marks? ?[:=–-]? ?{_AMOUNT})",
    "capital_m": rf"{_AMOUNT} ?M",
    "small_m": rf"{_AMOUNT} ?m",
    "outcome": r"(?i:C\.?L?O\.?s? ?[:#–-]? ?0?[1-9](?:(?: ?[,&/] ?| and )[1-9](?![0-9]| ?(?:m|marks?)\b))*)"
    r"|C0[1-9]|[A-Z]{1,4} ?[0-9]{3,6}\.[1-9]",
    "named_level": r"(?i:(?:R?BTL?|BL|KL|CL|(?:bloom['’]?s? ?|R?BT |cognitive )(?:level)?|level ?:) ?[:–-]? ?"
    rf"(?:[LK]?[1-6]|{_LEVEL}|{_OLD_LEVEL}|[RUA]))",
    "verb": rf"(?i:{_LEVEL})",
    "level": rf"[LK] ?-?[1-6]|(?i:level[ -]?[1-6]|{_OLD_LEVEL})|[RUA]|Ap|An|Un|Re|AP|AN",
    "asked": r"(?:(?:MSBTE|AU|VTU|GTU|SPPU|MU|JNTU\w?|AKTU|RGPV|KTU|GATE)[ ,-]*)?"
    r"(?i:(?:[WS] ?[-–'’]? ?(?:20)?[0-2][0-9])"
    rf"|(?:winter|summer|{_MONTH}(?: ?[/–-] ?{_MONTH})?)[ ,'’–-]{{0,3}}(?:20|19)?[0-9]{{2}}(?:, ?[012][0-9](?! ?m))*)"
    r"|GATE[ -]?[0-9]{4}",
    "other": r"PS?O ?[:-]? ?[0-9]{1,2}(?:, ?[0-9]{1,2}(?! ?[Mm]))*|(?:PI|TLO|LO|UO) ?[:-]? ?[0-9][0-9.a-z]{0,5}",
    "unit": r"(?i:(?:unit|module|chapter) ?[:–-]? ?(?:[0-9]{1,2}|[ivx]{1,4}))",
    "number": _AMOUNT,
}
_DOUBTFUL = ("small_m", "level", "number")
_TAG = re.compile("(?:" + "|".join(f"(?P<{name}>{form})(?!\\w)" for name, form in _FORMS.items()) + ")")
_BETWEEN = re.compile(r"(?:[\s,;|/:&–-]|\band\b)*+")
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


@dataclass(frozen=True)
class _Piece:
    """Tags that start at one place: a bracket's, or one that stands bare."""

    start: int
    tags: tuple[tuple[str, str], ...]
    bracket: str = ""


def split_tags(text: str) -> tuple[int, int, Tags]:
    """Where a line's own words start and end, and the tags before and after them."""
    start, leading = 0, list[tuple[str, str]]()
    while (found := _BRACKET.match(text, _skipped(text, start))) and (tags := _tags_in(found[1])):
        if all(name in _DOUBTFUL for name, _ in tags) or not text[found.end() :].strip():
            break
        start, leading = found.end(), [*leading, *tags]
    pieces = _trailing(text, max(start, len(text.rstrip()) - _TAIL))
    while pieces and not _counts(pieces, text[start : pieces[0].start]):
        pieces.pop(0)
    end = len(text)
    if pieces:
        end = len(re.sub(r"(?:\s[-–—|]+|\.{4,}|…{2,})?\s*$", "", text[: pieces[0].start].rstrip()))
    return start, max(start, end), _gathered([*leading, *(tag for piece in pieces for tag in piece.tags)])


def _skipped(text: str, position: int) -> int:
    between = _BETWEEN.match(text, position)
    return between.end() if between else position


def _tags_in(text: str) -> tuple[tuple[str, str], ...]:
    """A bracket's tags, if it holds nothing else."""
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
        elif bare:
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
            tags = replace(tags, outcomes=tuple(dict.fromkeys((*tags.outcomes, *outcomes_of(written)))))
        elif name in ("level", "named_level", "verb"):
            tags = replace(tags, bloom=level_of(written.replace("ognitive", "l")) or tags.bloom)
        elif name == "asked":
            asked.append(written)
        elif name == "other":
            tags = replace(tags, notes=(*tags.notes, written))
        elif name == "unit":
            tags = replace(tags, chapter=chapter_of(written))
        elif tags.marks is None:
            tags = replace(tags, marks=_marks(written))
        elif tags.marks != _marks(written):
            tags = replace(tags, notes=(*tags.notes, f"Also set for: {written}"))
    return replace(tags, notes=(*tags.notes, f"Asked in: {', '.join(asked)}")) if asked else tags
