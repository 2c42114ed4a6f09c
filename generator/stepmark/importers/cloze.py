"""The gaps of Moodle's cloze questions, such as {2:NUMERICAL:=4.5:0.05#Good~%50%9}."""

from __future__ import annotations

import html
import re
from dataclasses import replace
from decimal import Decimal

from stepmark.core.errors import BadInput
from stepmark.importers.draft import FULL, Draft, Gap, GapKind, Response, Source, Tolerance
from stepmark.importers.gaps import gap_mark, with_gaps
from stepmark.importers.values import number_of

_KINDS: dict[str, GapKind] = {
    "NUMERICAL|NM": "number",
    "SHORTANSWER(?:_C)?|SAC?|MWC?": "words",
    "MULTICHOICE(?:_(?:[VH]S?|S))?|MC[VH]?S?": "choice",
    "MULTIRESPONSE(?:_(?:HS?|S))?|MRH?S?": "several",
}
# Moodle prints a gap with spaces, small letters or a weight such as 1.5 as text. Its meaning is plain all the same.
OPENING = re.compile(rf"\{{\s*([0-9]{{0,4}}(?:\.[0-9]{{1,4}})?)\s*:\s*({'|'.join(_KINDS)})\s*:", re.IGNORECASE)
_UNKNOWN = re.compile(r"\{[0-9]*:([A-Z_]{2,20}):|\{#[0-9]+\}")
# A sign after a backslash is text, and so is the # of a numbered character such as &#39;.
_UNESCAPED = r"(?<!\\)(?<!&)(?<!&amp;)"
_CREDIT = re.compile(r"\s*(?:=|%(-?[0-9]{1,3}(?:[.,][0-9]*)?)%)")


def cloze(draft: Draft) -> Draft:
    """The draft with the gaps taken out of its text. Its marks are the sum of their weights."""
    text, pieces, gaps, position = draft.text.text, list[str](), list[Gap](), 0
    while opening := OPENING.search(text, position):
        end = _end(text, opening.end())
        try:
            gaps.append(_gap(opening[2].upper(), opening[1], text[opening.end() : end], draft.text))
        except BadInput as cause:
            raise BadInput(f"in gap {len(gaps) + 1}, {cause}") from None
        pieces += (text[position : opening.start()], gap_mark(len(gaps) - 1))
        position = end + 1
    text = "".join(pieces) + text[position:]
    if unknown := _UNKNOWN.search(text):
        why = f"of the type {unknown[1]}, which is not imported" if unknown[1] else "whose answers are not in the file"
        raise BadInput(f"it has a gap {why}")
    if not gaps:
        raise BadInput("it is a cloze question with no gap, such as {1:SHORTANSWER:=word}")
    marks = sum((gap.weight for gap in gaps), Decimal(0))
    return with_gaps(replace(draft, text=replace(draft.text, text=text), marks=marks), gaps)


def _end(text: str, start: int) -> int:
    r"""Where the gap's } is. One that closes a brace of TeX is passed, whether or not it is written \}."""
    depth, first = 0, None
    for brace in re.compile(r"\\?[{}]").finditer(text, start):
        if OPENING.match(text, brace.end() - 1):
            break
        if brace[0] == "}":
            if not depth:
                return brace.start()
            first = first or brace.start()
        depth = depth + 1 if brace[0] == "{" else max(depth - brace[0].endswith("}"), 0)
    if first is None:
        raise BadInput("a gap has no } at its end")
    return first


def _gap(name: str, weight: str, inside: str, text: Source) -> Gap:
    kind = next(kind for names, kind in _KINDS.items() if re.fullmatch(names, name))
    responses = []
    for piece in filter(str.strip, re.split(r"(?<!\\)~", inside)):
        marked = _CREDIT.match(piece)
        credit = Decimal(0) if not marked else Decimal(marked[1].replace(",", ".")) if marked[1] else FULL
        # An answer has at least one character, so its first may be #.
        answer = piece[marked.end() if marked else 0 :]
        rest, feedback = [*re.split(f"{_UNESCAPED}#", answer[1:], maxsplit=1), ""][:2]
        content = Source(_unescaped(answer[:1] + rest), "html", text.files)
        response = Response(content, credit, Source(_unescaped(feedback), "html", text.files))
        responses.append(_number(response) if kind == "number" else _typed(response) if kind == "words" else response)
    if kind == "several" and (total := sum(response.credit for response in responses if response.credit > 0)):
        responses = [replace(response, credit=response.credit * FULL / total) for response in responses]
    return Gap(
        kind,
        tuple(responses),
        Decimal(weight or 1),
        match_case=kind == "words" and name.endswith("C"),
        shuffle=name.endswith("S"),
    )


def _unescaped(text: str) -> str:
    text = html.unescape(text).replace("\xa0", " ")
    return re.sub(r"\\([}#~/\"])", r"\1", text).strip()


def _typed(response: Response) -> Response:
    """An answer that is typed, without the styles that an editor put inside the gap."""
    text = re.sub(r"</?(?:span|strong|em|b|i|u|font|br)(?: [^<>]*=[^<>]*)? ?/?>", "", response.content.text)
    return replace(response, content=Source(text.strip()))


def _number(response: Response) -> Response:
    response = _typed(response)
    if response.content.text == "*":
        return response
    value, _, reach = response.content.text.partition(":")
    # Moodle reads a comma in a gap as the decimal point.
    number, tolerance = number_of(value.replace(",", "."), "the answer"), reach.replace(",", ".").strip() or "0"
    return replace(
        response, content=Source(str(number)), tolerance=Tolerance(abs(number_of(tolerance, "the tolerance")))
    )
