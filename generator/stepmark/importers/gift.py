"""Cutting a GIFT file into questions, as Moodle does.

Where Moodle would stop at a slip or misread it, and the author's meaning is plain, that meaning is taken.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise

from stepmark.core import limits
from stepmark.core.errors import BadInput, Fault, Place
from stepmark.importers import cloze
from stepmark.importers.descriptions import with_descriptions
from stepmark.importers.draft import Draft, Reading, Source, place_of
from stepmark.importers.gaps import RULE, gap_mark, with_gaps
from stepmark.importers.gift_answers import HIDDEN, SHOWN, TRUTH, gap_of, source_of, with_answers
from stepmark.importers.moodle import categorized
from stepmark.importers.tex import math_ranges
from stepmark.importers.values import marks_of

_AS_TEXT = str.maketrans({sign: HIDDEN[sign] for sign in "#={}~"})
_ANSWERS = re.compile(r"\{([^{}]*)\}")
_LIKE_ANSWERS = re.compile(rf"\s*(?:[=~#]|{TRUTH}\s*(?:#|$))|.*~", re.DOTALL)
# An HTML tag with attributes, a numbered character, and TeX between single dollar signs.
_MARKUP = re.compile(
    r"""<[A-Za-z]+(?:\s+[\w:-]+\s*=\s*(?:"[^"<>\n]*"|'[^'<>\n]*'))+\s*/?>|&#[xX]?[0-9A-Fa-f]{1,6};"""
    r"|(?<!\$)\$(?=[^$\n]*(?:\\[A-Za-z]|[_^]\{))[^$\s][^$\n]*(?<!\s)\$(?![0-9$])"
)
_MOST_SIGNS = 1_000
_BRACES = "Put an empty line between questions, and write \\{ and \\} for braces in the text"


def read_gift(text: str, file: str) -> Reading:
    reading: Reading = []
    category = ""
    for line, written, comments in _blocks(text):
        if written.startswith("$CATEGORY:"):
            category = written.partition(":")[2]
            continue
        body = re.sub(r"\\([\\:#={}~n])", lambda found: HIDDEN[found[1]], written)
        named = re.match("::(.*?)::", body, re.DOTALL)
        name, body = (named[1].translate(SHOWN).strip(), body[named.end() :].strip()) if named else ("", body)
        # GIFT has no marks, so they are often put in the name.
        marked = re.search(r"\(([0-9]{1,3}(?:\.5|½)?|½) marks?\)$", name)
        for skipped, part in _questions(_with_markup_as_text(body)):
            opening = re.sub(r"^\[\w+\]|<[^<>]*>", " ", part[:2000]).partition("{")[0]
            place = place_of(file, line + skipped, name or opening.translate(SHOWN))
            try:
                draft = replace(_draft(part, place), name=name, id=next(_commented("id", comments), ""))
            except BadInput as cause:
                reading.append(Fault(place, str(cause).translate(SHOWN)))
                continue
            if marked:
                draft = replace(draft, name=name[: marked.start()].strip(), marks=marks_of(marked[1]))
            reading.append(categorized(draft, category, _commented("tag", comments)))
            name, comments, marked = "", "", None
    return with_descriptions(reading)


@dataclass
class _Block:
    """The lines of a question or category, as far as they have been read. `depth` counts its open braces."""

    line: int
    comments: list[str]
    rows: list[str] = field(default_factory=list)
    depth: int = 0
    answered: bool = False

    def add(self, row: str) -> None:
        self.rows.append(row)
        bare = re.sub(r"\\.", "", row)
        self.depth = max(self.depth + bare.count("{") - bare.count("}"), 0)
        self.answered = self.answered or bool(re.search(rf"\{{\s*(?:[=~#}}]|[0-9]*:|{TRUTH}\b|$)", bare))

    def takes(self, row: str, *, after_empty: bool) -> bool:
        """An empty line ends it, unless its answers go on. So does a new name or category, which Moodle misses."""
        if any(text.lstrip().startswith("$CATEGORY:") for text in (row, self.rows[0])):
            return False
        if re.match("::.*::", row) and (after_empty or not self.depth):
            return False
        if not after_empty or (self.depth and row[0] in "=~#}"):
            return True
        only_named = len(self.rows) == 1 and re.fullmatch(r"\s*::(?:(?!::).)*::\s*", self.rows[0])
        return not self.answered and bool(only_named or re.fullmatch(r"\{\s*(?:[=~#][^{}]*\}?)?", row))


def _blocks(text: str) -> Iterator[tuple[int, str, str]]:
    """Each question or category: the line where it starts, its text and its comments."""
    blocks, comments, after_empty = list[_Block](), list[str](), False
    for number, row in enumerate(text.split("\n"), 1):
        if row.lstrip().startswith("//"):
            comments.append(row)
        elif row.strip():
            if not blocks or not blocks[-1].takes(row.strip(), after_empty=after_empty):
                blocks.append(_Block(number, []))
            blocks[-1].comments += comments
            blocks[-1].add(row)
            comments, after_empty = [], False
        else:
            if blocks and not after_empty:
                blocks[-1].comments += comments
            comments, after_empty = [], True
    return ((block.line, "\n".join(block.rows).strip(), "\n".join(block.comments)) for block in blocks)


def _commented(key: str, comments: str) -> Iterator[str]:
    for found in re.finditer(rf"\[{key}:((?:\\\]|[^\]\n]){{1,200}}+)\]", comments):
        yield found[1].replace("\\]", "]").strip()


def _with_markup_as_text(body: str) -> str:
    r"""Take GIFT's signs in maths and HTML as text, though they lack their backslash. There, \nu is no new line."""
    if len(body) > limits.IMPORTED_CHARACTERS:
        return body
    doubled = HIDDEN["\\"] in body
    formulas = [(start, end) for start, end, _ in math_ranges(body.replace(HIDDEN["\\"], "\\"))]
    for start, end in (*formulas, *(found.span() for found in _MARKUP.finditer(body))):
        part = body[start:end]
        holds_answers = re.search(r"\s~|\n\s*=|(?<![\^_])\{\s*[=~#]", part) or cloze.OPENING.search(part)
        if not holds_answers and part.count("{") == part.count("}"):
            body = body[:start] + part.translate(_AS_TEXT) + body[end:]
    for start, end in reversed([] if doubled else formulas):
        formula = re.sub(f"{HIDDEN['n']}(?=(?:u|e|eq|eg|ot|otin|abla)(?![A-Za-z]))", r"\\n", body[start:end])
        body = body[:start] + formula + body[end:]
    return body


def _questions(body: str) -> Iterator[tuple[int, str]]:
    """The questions of a block that lacks empty lines between them, each after its count of lines."""
    found = list(_ANSWERS.finditer(body))
    whole = all(
        re.match(r"[^\S\n]*(?:\n|$)", body[answers.end() : answers.end() + 80])
        and (
            re.fullmatch(rf"\s*(?:{TRUTH}\s*(?:#.*)?)?|.*\n.*", answers[1], re.DOTALL)
            or body[max(answers.start() - 80, 0) : answers.start()].rstrip().endswith("?")
        )
        for answers in found
    )
    if len(found) < 2 or not whole or body[found[-1].end() :].strip():
        yield 0, body
        return
    lines = 0
    for start, end in pairwise((0, *(answers.end() for answers in found))):
        part = body[start:end]
        yield lines + part[: -len(part.lstrip())].count("\n"), part.strip()
        lines += part.count("\n")


def _draft(body: str, place: Place) -> Draft:
    if sum(map(body.count, "=~{")) > _MOST_SIGNS:
        raise BadInput(f"it has more than {_MOST_SIGNS:,} answers and braces. Put an empty line between questions")
    if cloze.OPENING.search(body):
        if re.search(r"\{\s*[=~#]", body):
            raise BadInput("it has both cloze gaps and answers in GIFT's own form. Write them all in one way")
        escaped = body.replace(HIDDEN["}"], "\\}").replace(HIDDEN["#"], "\\#").replace(HIDDEN["~"], "\\~")
        draft = cloze.cloze(Draft(place, "blanks", source_of(escaped, "moodle")))
        return replace(draft, text=replace(draft.text, text=re.sub(r"\\([}#~])", r"\1", draft.text.text)))
    braces = "".join(re.findall("[{}]", body))
    if not braces:
        return Draft(place, "description", source_of(body, "moodle"))
    if braces != "{}" * (len(braces) // 2):
        raise BadInput(f"its {braces} has no partner" if len(braces) == 1 else f"its braces do not pair up. {_BRACES}")
    found = list(_ANSWERS.finditer(body))
    if found[1:]:
        # Braces that hold no answers, as in the set {1, 2}, are text.
        found = [answers for answers in found if _LIKE_ANSWERS.match(answers[1])] or [
            answers for answers in found[-1:] if not answers[1].strip() and answers.end() == len(body)
        ]
        if not found:
            raise BadInput(f"it is unclear which of its braces hold its answers. {_BRACES}")
    pieces = [body[before.end() : after.start()] for before, after in pairwise(found)]
    pieces = [body[: found[0].start()], *pieces, body[found[-1].end() :]]
    markup = source_of(body, "moodle").markup
    parts = [with_answers(Draft(place, "essay", Source("", markup)), answers[1]) for answers in found]
    if not found[1:] and (not pieces[1] or parts[0].kind not in ("short", "numerical")):
        missing = RULE if pieces[1] and parts[0].kind != "matching" else ""
        return replace(parts[0], text=source_of(missing.join(pieces), "moodle"))
    text = "".join(f"{gap_mark(index)}{after}" for index, after in enumerate(pieces[1:]))
    solution = Source("\n".join(filter(None, (part.solution.text for part in parts))), parts[0].solution.markup)
    remarks = tuple(dict.fromkeys(remark for part in parts for remark in part.remarks))
    draft = Draft(place, "blanks", source_of(pieces[0] + text, "moodle"), solution=solution, remarks=remarks)
    return with_gaps(draft, [gap_of(part) for part in parts])
