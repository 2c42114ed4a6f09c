"""Moodle's questions that list their gaps' words apart from the text: missing words, drag into text, and Gapfill."""

from __future__ import annotations

import html
import re
from dataclasses import replace
from decimal import Decimal

from stepmark.core.errors import BadInput
from stepmark.files.xml_reader import Node
from stepmark.importers.draft import FULL, Draft, Gap, Response, Source
from stepmark.importers.gaps import gap_mark, with_gaps


def missing_words(draft: Draft, node: Node) -> Draft:
    """Each [[2]] in the text is a gap for the second word, among the words of that word's group."""
    listed = [*node.all("selectoption"), *node.all("dragbox")]
    choices = [(choice.first("text").markup.strip(), choice.first("group").text.strip()) for choice in listed]
    gaps: list[Gap] = []

    def gap(found: re.Match[str]) -> str:
        if not 0 < int(found[1]) <= len(choices):
            raise BadInput(f"its text has {found[0]}, but it lists no word of that number")
        right, own = choices[int(found[1]) - 1]
        options = dict.fromkeys(text for text, group in choices if group == own)
        responses = (Response(Source(text, "html"), FULL if text == right else Decimal(0)) for text in options)
        # Authors list the words in the order of their gaps.
        gaps.append(Gap("choice" if len(options) > 1 else "words", tuple(responses), shuffle=True))
        return gap_mark(len(gaps) - 1)

    return _filled(draft, re.sub(r"\[\[([0-9]{1,4})\]\]", gap, draft.text.text), gaps)


def gapfill(draft: Draft, node: Node) -> Draft:
    """Each [word] in the text is a gap for that word, and [cat|dog] for either."""
    marks = node.first("delimitchars").text.strip() or "[]"
    pattern = re.compile(f"{re.escape(marks[0])}(.{{1,300}}?){re.escape(marks[-1])}")
    answers = [html.unescape(inside).strip() for inside in pattern.findall(draft.text.text)]
    typed = node.first("answerdisplay").text.strip() == "gapfill"
    as_patterns = node.first("disableregex").text.strip() != "1"
    if odd := next(
        (text for text in answers if text == "!!" or (as_patterns and re.search(r"\\|\.[*+]|[\[^$]", text))), ""
    ):
        raise BadInput(f"the gap `{odd[:40]}` holds a pattern, not the words that a key could print")
    wrong = [answer.first("text").text for answer in node.all("answer") if answer.attributes.get("fraction") == "0"]
    offered = dict.fromkeys(word.strip() for text in (*answers, *wrong) for word in text.split("|") if word.strip())
    gaps: list[Gap] = []

    def gap(_: re.Match[str]) -> str:
        right = [word.strip() for word in answers[len(gaps)].split("|")]
        options = right if typed else offered
        responses = tuple(Response(Source(word), FULL if word in right else Decimal(0)) for word in options)
        match_case = typed and node.first("casesensitive").text.strip() == "1"
        gaps.append(
            Gap("words" if typed or len(options) < 2 else "choice", responses, match_case=match_case, shuffle=True)
        )
        return gap_mark(len(gaps) - 1)

    if node.first("noduplicates").text.strip() == "1":
        draft = replace(draft, note=Source("An answer that is repeated counts only once."))
    return _filled(draft, pattern.sub(gap, draft.text.text), gaps)


def _filled(draft: Draft, text: str, gaps: list[Gap]) -> Draft:
    if not gaps:
        raise BadInput("its text has no gap")
    return with_gaps(replace(draft, text=replace(draft.text, text=text), responses=()), gaps)
