"""Headings that give the unit or the marks of the questions under them: Unit II, Part A (2 marks), 4-mark questions."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from stepmark.core.labels import in_words
from stepmark.importers.draft import Chapter
from stepmark.importers.item_labels import label_of
from stepmark.importers.phrases import asks, count_to_attempt, introduces_questions, is_letterhead
from stepmark.importers.values import chapter_of, level_of, outcomes_of, topic_of
from stepmark.importers.wording_tags import Tags, split_tags

_WORDS = {in_words(count): count for count in range(1, 21)}
_NUMBER = rf"[0-9]{{1,3}}(?:\.5)?|{'|'.join(_WORDS)}"
_UNIT = re.compile(
    rf"(?i)\b(?:unit|module|chapter|^chap|^ch(?=[ .-])|घटक|इकाई)[\s.:#_–—-]*+"
    rf"(?:no\b|number\b)?[\s.:#–—-]*+({_NUMBER}|[ivx]{{1,5}})"
    r"(?![^\W_])"
)
_ORDINALS = ("first", "second", "third", "fourth", "fifth", "sixth")
_ORDINAL = re.compile(rf"(?i)^(?:([1-9]) ?(?:st|nd|rd|th)|({'|'.join(_ORDINALS)})) (?:unit|module|chapter)\b(?! test)")
# The subject's name in "Data Structures – Unit 2".
_AFTER_SUBJECT = re.compile(
    r"^(?:(?:[A-Z][\w.]*+|of|and|&|\([\w-]+\)) ?){1,7}?(?:[–—:]| -) ?(?=(?i:unit|module|chapter)\b)"
)
_PART = re.compile(
    r"(?i)\b(?:part|section|group|assignment|tutorial)(?: no\.?)?[\s:–—-]*+[\"“'‘(]?(?:[a-e]|[iv]{1,3}"
    r"|[0-9]{1,2})\b[\"”'’)]?"
)
_MARKS = re.compile(rf"(?i)\b({_NUMBER})[\s–-]*+(?:marks?|markers?|mks|m)\b|\bmarks?\s*+[:=–-]\s*+([0-9]{{1,2}})\b")
_PRODUCT = re.compile(
    r"(?i)\b([0-9]{1,2}) ?(?:q\w* ?|m\w* ?)?[x×*] ?([0-9]{1,2}(?:\.5)?) ?(?:m\w* ?|q\w* ?)?(?:= ?[0-9]{1,3} ?"
    r"(?:m\w*)?)?"
)
_CHOICES = re.compile(r"(?i)\bmcq|multiple[ -]choice|objective|(?:choose|select|tick) the")
_KIND = re.compile(
    r"(?i)\b(?:(?:very )?(?:short|long|essay|descriptive|objective|subjective|numerical|theory|multiple[ -]choice)"
    r"(?:[ -](?:answers?|type))* (?:questions?|problems?)|(?:short|long) answers?(?: type)?|mcq['’]?s?|numericals"
    r"|multiple[ -]choice)\b"
)
_FILLERS = re.compile(
    r"(?i)\b(?:questions?|qn?s|bank|for|of|each|carry|carrying|carries|with|and|answers?|type|important|imp|the|on"
    r"|level|from|no"
    r"|problems?|total|compulsory|instructions?|q ?& ?a|marks?)\b|[\W\d_]"
)
_TOPIC = re.compile(r"(?i)\W*(?:sub-?)?topic(?: name| no\.?)?[ 0-9.]*[:–-]\s*(\w.*)")
_OUTCOME = re.compile(
    r"(?i)\W*(?:(?:course outcomes?|cl?os?)(?: \w+)?(?: ?\(cos?\))?[\s:–-]+)?"
    r"(?:c\.?l?o\.?|course outcome)[ :–-]{0,3}(?P<number>[1-9])(?:[\s:.)–-]+(?:[a-z]+ \w+ \w.*))?\W*"
)
_LONGEST, _MOST_EACH = 160, 16


def heading_of(text: str) -> Tags | None:
    """What a line says of the questions under it, or None if it is no such heading."""
    text = " ".join(text.split()) if len(text) < 10 * _LONGEST else ""
    if not text or len(text) > _LONGEST:
        return None
    if topic := _TOPIC.fullmatch(text):
        return Tags(topic=topic_of(topic[1]))
    # A unit's row in a paper may also head the columns of marks, level and outcome.
    text = re.sub(r"(?i)(?: (?:m|l|c|marks|r?btl?|bl|co|po|level)s?\b){2,5}$", "", text)
    text = _ORDINAL.sub(lambda found: f"Unit {found[1] or _ORDINALS.index(found[2].lower()) + 1}", text)
    text = re.sub(r"(?i)\ball (?:the )?questions carry\b", "each question carries", text)
    if label := label_of(text):
        text = text[label.end :]
    # "2. CAMS (UNIT 2)" is a title, but "5. FCFS (Unit 2)" a question.
    if not asks(text) and (not label or text.endswith(f"{label.value})")):
        text = re.sub(r"^([A-Z][A-Z &,-]+) \(((?i:unit|module)\W*\w+)\)$", r"\2: \1", text)
    unit, part, kind = _UNIT.search(text), _PART.search(text), _KIND.search(text)
    rest = text
    for pattern in (_PART, _KIND, _PRODUCT, _MARKS):
        rest = pattern.sub("|", rest)
    tags = replace(_marks_in(text), choices=bool(_CHOICES.search(text)))
    if unit:
        return _unit_heading(
            rest if label or asks(text) or _UNIT.match(rest) else _AFTER_SUBJECT.sub("", rest),
            replace(tags, part=bool(part or kind)),
        )
    attempt = re.search(r"(?i)\b(?:attempt|answer|solve) (?:any|all|the)\b.*", rest)
    if introduces_questions(text) or (attempt and introduces_questions(attempt[0]) and part):
        return replace(tags, part=bool(part))
    says_each = bool(re.search(r"(?i)question|each|^(?:[0-9]+|[a-z]+)[ -]?marks?:?$", text))
    if (part or kind or (tags.marks is not None and says_each)) and not _FILLERS.sub("", rest):
        return replace(tags, part=True)
    if part and not text[: part.start()].strip("*#([ ") and re.match(r" ?[:(–—-]", text[part.end() :]):
        return None if asks(text[part.end() :]) and not introduces_questions(rest) else replace(tags, part=True)
    return _level_heading(text)


def stated_outcome(lines: Sequence[str]) -> tuple[str, ...]:
    """The outcome that the lines above some questions state, as "CO2: Design a shaft" does; none, if several."""
    found = {f"CO{stated['number']}" for line in lines if (stated := _OUTCOME.fullmatch(" ".join(line[:400].split())))}
    return tuple(found) if len(found) == 1 else ()


def _unit_heading(text: str, tags: Tags) -> Tags | None:
    unit = _UNIT.search(text)
    if not unit:
        return None
    before, after = text[: unit.start()], re.sub(r"[(\[]\s*\|\s*[)\]]", "", text[unit.end() :])
    # After a question and its marks, a unit is that question's tag.
    is_tag = asks(before) or before.rstrip().endswith(("(", "["))
    is_title = not _FILLERS.sub("", before) or bool(re.search(r"(?i)question bank|\|", before) and not is_tag)
    if is_letterhead(before) and ":" in before and not is_tag:
        is_title, after = True, re.sub(r"(?:\b[A-Z]\w* )?\b\w+ ?:.*", "", after)
    after = re.sub(r" [–-] (CO ?[1-9])$", r" (\1)", after)
    is_sentence = bool(
        re.match(r" (?:is|are|has|have|was|of a|and(?! [0-9IV]+$)|can|will|produces|costs)\b|,(?! ?[0-9IV]+\b)", after)
    )
    if not is_title or is_sentence or after.rstrip().endswith("?") or (asks(after) and after.endswith(".")):
        return None
    start, end, own = split_tags(f"Unit.\t{after}")
    title = f"Unit.\t{after}"[max(start, 6) : end]
    title = re.sub(r"(?i)\(\W*(?:[0-9]+ ?(?:hours|hrs)\W*)?\)|\bq\w*stions?(?: bank)?\b|\|", " ", title)
    title = " ".join(title.split()).strip(" .:–—-")
    title = title[1:-1] if re.fullmatch(r"\([^()]*\)", title) else title
    number = chapter_of(f"Unit {unit[1]}").number
    # The marks beside a unit's title are its weight in the exam, unless they are said to be each question's.
    if not tags.part and not re.search(r"(?i)question|each", text) and _FILLERS.sub("", title):
        tags = replace(tags, marks=None, factors=())
    # "Unit 1 & 2" leaves the unit of each question open.
    if re.match(r"(?i) ?(?:[&,+]|and|to) ?(?:unit|module|chapter)?\W{0,3}(?:[0-9]|[ivx]{1,4})\b", after):
        return replace(tags, chapter=Chapter(0, " ".join((unit[0] + after).replace("|", "").split())))
    chapter = Chapter(number, title if _FILLERS.sub("", title) else "")
    return replace(tags, chapter=chapter, outcomes=own.outcomes) if number else None


def _level_heading(text: str) -> Tags | None:
    """A heading such as "Remember level questions" or "Questions on CO2"."""
    if not re.search(r"(?i)\b(?:questions|level)\b", text):
        return None
    named = re.sub(r"(?i)\b(?:questions|on|for|of|based)\b|:", " ", text).strip()
    if named.lower().startswith("co") and (outcomes := outcomes_of(named)):
        return Tags(outcomes=outcomes)
    return (
        Tags(bloom=level)
        if re.search("[a-z]{5}", named.lower().replace("level", "")) and (level := level_of(named))
        else None
    )


def _marks_in(text: str) -> Tags:
    """The marks of each question, where a heading gives them or their total."""
    count = count_to_attempt(text)
    if product := _PRODUCT.search(text):
        first, second = Decimal(product[1]), Decimal(product[2])
        marks_first = count == second or bool(re.match(r"(?i)[0-9]+ ?m", product[0]))
        return Tags(marks=first if marks_first else second, factors=() if count else (first, second))
    amounts = [(found[1] or found[2]).lower() for found in _MARKS.finditer(text)]
    if count and not amounts and (total := re.search(r"(?i)(?<!any)[\s:(\[]([0-9]{1,2})[)\]]?$", text)):
        amounts = [total[1]]
    if not amounts:
        return Tags()
    marks = min(Decimal(_WORDS.get(amount, amount)) for amount in amounts)
    if not re.search(r"(?i)\beach\b", text):
        if count:
            marks = marks / count
        elif re.search(r"(?i)\b(?:total|max|all)", text) or introduces_questions(text):
            return Tags()
    return (
        Tags(marks=marks) if 0 < marks <= _MOST_EACH + 4 * ("each" in text.lower()) and marks * 2 % 1 == 0 else Tags()
    )


def under(current: Tags, heading: Tags) -> Tags:
    """What holds after a heading. A new part ends the old marks, and a new unit ends all that the old one had.

    In a file whose first part comes before its first unit, the parts hold the units, so their marks go on.
    """
    parts_first = current.parts_first or (heading.part and not current.chapter and not heading.chapter)
    if heading.part:
        current = replace(current, marks=None, factors=(), choices=False)
    if heading.chapter and current.chapter and heading.chapter.number != current.chapter.number:
        current = replace(current, topic="", outcomes=(), bloom="") if parts_first else Tags()
    elif heading.chapter and current.chapter and not heading.chapter.title:
        heading = replace(heading, chapter=current.chapter)
    return replace(heading.over(current), parts_first=parts_first)
