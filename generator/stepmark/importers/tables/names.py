"""What a column may hold, and the headings by which colleges say so."""

from __future__ import annotations

import re
from functools import lru_cache

from stepmark.importers.headings import heading_of
from stepmark.importers.table import TableRow
from stepmark.importers.values import level_of, outcomes_of

# A column of options is named by its letter. One with no name becomes a comment in each question's file.
LETTERS = tuple("ABCDEFGHIJKLMNOPQRSTUVWXYZ")
_QUESTION = "(?:qu?est?ion|questoin|ques|que|qstn|qn|qus|q)"
_NUMBER = "(?:no|nos|number|num|nr)"
_RIGHT = "(?:correct|right|model|expected|final|true)"
# Headings in lower case, without spaces, stops or a part in brackets. The first that fits counts.
_HEADINGS = {
    "serial": rf"(?:sr|s|sl|si|ser|serial|(?:sub|main)?{_QUESTION})?{_NUMBER}|sn|sr|sl|serial|sub{_QUESTION}|bit"
    "|अक्र|क्र|क्रमांक",
    "id": "(?:question)?id",
    "subject": "subject(?:name|title)?|course(?:name|title)",
    "topic": "topics?(?:name|title)?",
    "unit": rf"(?:unit|module|mod|chapter|chap|ch|lesson)s?(?:{_NUMBER}|name|title)?|nameof(?:the)?(?:unit|chapter)"
    "|घटक|इकाई",
    "co": rf"(?:mapp(?:ed|ing)(?:to|with|of)?|relevant|related)?(?:cl?os?|courseout?comes?|outcomes?)"
    rf"(?:{_NUMBER}|mapp(?:ed|ing)|addressed|level|code)?",
    "level": "(?:revised)?(?:blooms?|cognitive|knowledge|learning|taxonomy|r?bt|k)(?:taxonomy|knowledge|cognitive)?"
    "(?:levels?|lvl|domain)[0-9]?|(?:revised)?blooms?(?:taxonomy)?|taxonomy|levels?|r?btl?|bl|kl|cl|rua|levelrua",
    "type": rf"(?:{_QUESTION}s?)?type|typeof{_QUESTION}s?",
    "marks": rf"(?:max(?:imum)?|total|allott?ed|full|{_QUESTION})?(?:marks?|mks)(?:allott?ed|allocated|assigned|each)?"
    "|weight(?:age)?|wt|points?|गुण|अंक",
    "question": rf"(?:list|name|description|text|statement)of(?:the)?{_QUESTION}s?|(?:the)?{_QUESTION}s?"
    "(?:text|statement|description|desc|details?|title|stem|body|name|content|bank|english|en|(?:and|with)?(?:options|choices))?"
    "|problems?(?:statements?)?|stem|mcqs?|प्रश्न|pregunta|frage|pergunta",
    "answer": rf"{_RIGHT}?(?:answers?|ans)(?:key|text|option|index|letter|choice|{_NUMBER}|[1-9])?|key|iscorrect[1-9]?"
    rf"|{_RIGHT}(?:option|opt|choice|response)?s?(?:index|letter|{_NUMBER})?|उत्तर",
    "options": "(?:answer)?(?:options?|choices?|alternatives)(?:text)?|पर्याय|विकल्प",
    "wrong": "(?:wrong|incorrect|distract[eo]r)(?:answer|option|choice)?[1-9]?",
    "tolerance": "tolerance",
    "solution": "(?:answer|detailed)?(?:solutions?|explanations?)|feedback|(?:marking|valuation)scheme"
    "|schemeofe?valuation",
    "note": "notes?",
    "shuffle": "shuffle",
    "figure": rf"(?:{_QUESTION})?(?:figure|fig|image|img|picture|diagram)(?:file|name|path|url)?1?",
    "family": "family",
    "format": "format",
}
NAMES = (*_HEADINGS, *LETTERS, "skip")
_OPTION = re.compile(r"(?:option|opt|choice|alternative|पर्याय|विकल्प)?([a-z])|(?:option|opt|op|choice|पर्याय)0?([1-9])")
_LONGEST = 70


def heading_word(heading: str) -> str:
    """The heading in lower case, without spaces or signs."""
    return re.sub(r"[^a-z0-9\u0900-\u097f]", "", heading[:100].lower())


@lru_cache(maxsize=4096)
def name_of(heading: str) -> str:
    """What a column with this heading holds, or nothing if the heading does not say."""
    if heading.strip() == "#":
        return "serial"
    if len(heading) > 2 * _LONGEST:
        return ""
    whole, word = heading_word(heading), heading_word(re.sub(r"\([^()]*\)|\[[^\[\]]*\]", "", heading))
    if (
        whole != "q"
        and not re.fullmatch("(?:option|choice|alternative)s", word)
        and (option := _OPTION.fullmatch(word) or _OPTION.fullmatch(whole))
    ):
        return option[1].upper() if option[1] else LETTERS[int(option[2]) - 1]
    if name := next((name for name, pattern in _HEADINGS.items() if re.fullmatch(pattern, word)), ""):
        return name
    if re.search(r"(?i)\bquestions?\b", heading.replace("_", " ")) and heading_of(heading.replace("_", " ")):
        return "question"
    if re.fullmatch("co[1-9]", word) and outcomes_of(heading):
        return "co"
    return "level" if len(word) > 1 and level_of(heading) else ""


def heading_count(row: TableRow) -> int:
    """How many kinds of column the row names, if it is a row of headings; else 0."""
    texts = [cell.text for cell in row.cells if cell.text]
    # A question's own row may hold words such as Unit and Level, as its options or tags.
    if any((len(text) > _LONGEST and not name_of(text)) or (text.endswith("?") and len(text) > 25) for text in texts):
        return 0
    if texts and re.fullmatch(r"(?i)[a-eq]?\W*[0-9]+\W*", texts[0]):
        return 0
    names = [name_of(text) for text in texts if not _is_value(text)]
    kinds = {name for name in names if name and name not in LETTERS}
    letters = {"A", "B"} <= set(names)
    if "question" in kinds:
        plain = any(re.fullmatch(f"{_QUESTION}s?(?:text|statement)?", heading_word(text)) for text in texts)
        enough = plain or len(kinds) > 1 or letters or names.count("question") > 1
        return len(kinds) + letters if enough else 0
    count = len(kinds) + letters
    return count if count >= 2 and 2 * sum(map(bool, names)) > len(texts) else 0


def _is_value(text: str) -> bool:
    """Whether the text is what a row holds as often as what heads a column: CO1, L2, Apply or MCQ."""
    word = heading_word(text)
    return word == "mcq" or bool(re.fullmatch("co[1-9]", word) or (len(word) > 1 and level_of(text)))
