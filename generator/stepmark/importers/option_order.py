"""Telling whether imported options must keep their order.

No list of wordings is complete, so feedback counts as pointing at an option if it holds any letter, number or place
that could be one. A false alarm only costs the shuffle; a miss would print a key that contradicts itself.
"""

from __future__ import annotations

import html
import re
from collections.abc import Sequence

from stepmark.importers.tex import math_ranges
from stepmark.text.pointing import NAMES_AN_OPTION, naming_of, reach_of

_LABEL = r"(?:\(?\b[A-Ha-h]\b\)?|\(?\b[1-8]\b\)?)"
_AND = "and|or|nor|&|but not|आणि|व|और|y|e|et|ou|o|und|oder|и"
_BY_PLACE = re.compile(
    r"(?i:\b(?:of|the|all|both|none|as|any|from) (?:above|below|preceding|foregoing)\b|\b(?:above|below)\W*$"
    r"|\b(?:all|none|both|neither|either|any|each|one) of (?:these|them|those|the (?:options|answers|choices|others"
    r"|mentioned|given|listed|previous|following))\b|^\W*(?:all|none|both|neither|either)\W*$"
    r"|\b(?:all|both|no|other) (?:the )?(?:options|answers|choices)\b|^\W*(?:all|both) are\b"
    r"|\b(?:first|last) (?:two|three)\W*$|\b(?:first|second|third) (?:and|or|&) (?:the )?(?:second|third|fourth|last)\b"
    r"|\banterior[ei]s\b|\bci-dessus\b|\bprécédentes\b|\bprecedenti\b|\bgenannten\b|\bacima\b|перечисленн)"
    rf"|{_LABEL} ?(?i:and|or|nor|&|but not|आणि|व|और) ?{_LABEL}|{_LABEL} (?:{_AND}) {_LABEL}"
    rf"|^\W*{_LABEL}(?:, ?{_LABEL})+\W*$"
    rf"|(?i:\b(?:only|except|same as) ){_LABEL}\W*$|^\W*{_LABEL} (?i:only)|^\(?[A-Da-d][.)] "
    r"|वरील|यापैकी|यांपैकी|उपरोक्त|उपर्युक्त|इनमें से|दोन्ही|दोनों"
)
# A letter by itself: not a unit after a number, a symbol in a formula, or part of "e.g.", "it'd" or "V-belt".
_LETTER = re.compile(
    r"(?<![\w°^/*+\\])(?<!\w['’])(?<!\b[ei]\.)(?<![0-9] )(?<![=+×*/] )(?<!=)"
    r"(?!e\.g\b)([A-Ha-hАБВГабвг])(?![\w(+]|['’-]\w| ?[=^*/×<>] ?(?![A-Ha-h]\b)\w| \+ )"
)
_ARTICLE = re.compile(
    r"[Aaавe] (?!(?:is|was|and|or|nor|but|has|does|would|will|can|cannot|only|because|since"
    r"|as|gives|fits|seems|es|y)\b)"
    r"[\"'‘“(*]?\w"
)
_ORDINAL = r"(?:first|second|third|fourth|fifth|sixth|last|final|top|bottom|middle|next|previous|[1-8](?:st|nd|rd|th))"
_THING = r"(?:ones?|two|three|option|choice|answer|alternative|statement|response|item|entry|listed|in the list)"
_SAYS = r"(?:ans(?:wer)?s?|key|correct|right|opt(?:ion)?s?|choices?|alternatives?|statement|number|no|pick|choose|one)"
_PLACE = re.compile(
    rf"(?i)\b{_ORDINAL} {_THING}s?\b|\bthe {_ORDINAL}(?: (?:is|was|are|and|or|has|does)\b|\s*(?:[.,;:!]|$))"
    rf"|^\W*{_ORDINAL}(?: is\b|\W*$)|\b(?:former|latter)\b|\b{_THING}s? (?:above|below|before|after)\b|\bthe above\b"
    r"|\b(?:option|choice|alternative|answer|number) (?:one|two|three|four|five|[ivx]{1,4})\b"
    r"|(?<![\w)])[(\[](?:[1-8]|i{1,3}|iv|vi?|[अबकड])[)\]]|(?:^|\s)(?:#[1-8]\b|(?:[1-8]|i{1,3}|iv)\)(?!\S))"
    r"|पर्याय|विकल्प|पहिल|दुसर|तिसर|चौथ|पहला|दूसरा|तीसरा|उत्तर\W+[अबकड१-४](?!\S)|вариант"
    r"|\b(?:primer|segund|tercer|terceir|cuart|quart|[úu]ltim|premi[èe]r|deuxi[èe]m|troisi[èe]m|derni[èe]r|erst|zweit"
    r"|dritt|letzt)[ae] (?:op[cçt]|resp|répon|altern|antwort|es\b|est\b|ist\b|é\b)"
)
_NUMBER = re.compile(
    rf"(?i)(?:\b(?:{_SAYS}|opci[oó]n|respuesta|réponse|antwort)\b(?: is| was| are)?\W{{0,4}}|^\W*(?=.\W*$))"
    r"([1-8])(?![\w/%]|[.,][0-9])"
    r"|(?<![\w.,])([1-8]) (?:is|are|was) (?:the |also |not )?(?:in)?(?:correct|right|wrong|answer)"
)


def depends_on_order(options: Sequence[str], feedback: Sequence[str] = (), text: str = "") -> bool:
    """Whether an option, the question's `text` or its `feedback`, which may be HTML, points at options by place."""
    if any(_BY_PLACE.search(option) or NAMES_AN_OPTION.search(option) or reach_of(option) for option in options):
        return True
    if any(map(naming_of, options)) or all(re.fullmatch(r"\W*[A-Ha-h]\W*", option) for option in options):
        return True
    own = " ".join((text, *options))
    return bool(NAMES_AN_OPTION.search(text)) or any(_points(_words(said), own, options) for said in feedback)


def _words(source: str) -> str:
    """Feedback without its tags and formulas. A formula that is one letter stays as that letter."""
    text = html.unescape(re.sub("<[^<>]*>", lambda tag: " " if re.match("</?(p|br|div|li|td)", tag[0]) else "", source))
    for start, end, formula in reversed(list(math_ranges(text))):
        bare = re.sub(r"\\[a-z]+|[{}\s]", "", formula.text)
        text = text[:start] + (bare if re.fullmatch(r"\(?[A-H]\)?|\([a-h]\)", bare) else "formula") + text[end:]
    return " ".join(re.sub(r"\*\*|__", "", text).split())


def _points(said: str, own: str, options: Sequence[str]) -> bool:
    """`own` is the question's wording. Its "gear B" is no option, and nor is a number that an option states."""
    if NAMES_AN_OPTION.search(said) or _PLACE.search(said):
        return True
    stated = {number for option in options for number in re.findall(r"[0-9.]*[0-9]", option)}
    if any((found[1] or found[2]) not in stated for found in _NUMBER.finditer(said)):
        return True
    for found in _LETTER.finditer(said):
        before = re.search(r"\w{3,} $", said[max(found.start() - 30, 0) : found.start()])
        named = before and re.search(rf"(?i:\b{before[0]}){found[1]}\b", own)
        # "A" is an article at the start of a sentence only.
        starts = found[1].islower() or not re.search(r"[\w,] $", said[: found.start()][-2:])
        if not named and not (starts and _ARTICLE.match(said, found.start())):
            return True
    return False
