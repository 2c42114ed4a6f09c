"""Reading GIFT, as Moodle does. Where Moodle would quietly misread a key, the question is refused."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from stepmark.core import limits
from stepmark.core.errors import BadInput, Fault, Place
from stepmark.importers.draft import FULL, Draft, Markup, Reading, Response, Source, Tolerance, place_of
from stepmark.importers.moodle import DESCRIPTION, categorized, unsupported
from stepmark.importers.tex import math_ranges
from stepmark.importers.values import marks_of, number_of

# While a question is cut up, each escaped sign is a lone surrogate, which decoded text cannot hold.
_ESCAPED = "\\:#={}~n"
_HIDDEN = {sign: chr(0xD800 + index) for index, sign in enumerate(_ESCAPED)}
_SHOWN = str.maketrans({hidden: "\n" if sign == "n" else sign for sign, hidden in _HIDDEN.items()})
_MARKUPS: dict[str, Markup] = {"html": "html", "moodle": "moodle", "plain": "plain", "markdown": "markdown"}
_WEIGHT = re.compile(r"\s*%(-?[0-9]{1,3}(?:\.[0-9]{0,20})?)%")
_STRAY_EQUALS = "an = inside an answer or its feedback starts another right answer. Write \\= for the sign"


def read_gift(text: str, file: str) -> Reading:
    reading: Reading = []
    category = ""
    for line, rows, comments in _blocks(text):
        if rows[0].lstrip().startswith("$CATEGORY:"):
            category = rows.pop(0).partition(":")[2]
            line += 1
        if not rows:
            continue
        body = re.sub(r"\\([\\:#={}~n])", lambda found: _HIDDEN[found[1]], "\n".join(rows).strip())
        named = re.match("::(.*?)::", body, re.DOTALL)
        name, body = (named[1].translate(_SHOWN).strip(), body[named.end() :].strip()) if named else ("", body)
        opening = re.sub(r"^\[\w+\]|<[^<>]*>", " ", body[:2000]).partition("{")[0]
        place = place_of(file, line, name or opening.translate(_SHOWN))
        # GIFT has no marks, so they are often put in the name.
        marked = re.search(r"\(([0-9]{1,3}(?:\.5|½)?|½) marks?\)$", name)
        try:
            draft = _draft(_with_tex_commands(body), place)
        except BadInput as cause:
            reading.append(Fault(place, str(cause).translate(_SHOWN)))
            continue
        if marked:
            name, draft = name[: marked.start()].strip(), replace(draft, marks=marks_of(marked[1]))
        draft = replace(draft, name=name, id=next(_commented("id", comments), ""))
        reading.append(categorized(draft, category, _commented("tag", comments)))
    return reading


def _blocks(text: str) -> Iterator[tuple[int, list[str], str]]:
    """Each run of lines: where its first line that is no comment stands, those lines, and its comments."""
    start, rows, comments = 0, list[str](), list[str]()
    for number, row in enumerate([*text.split("\n"), ""], 1):
        if row.lstrip().startswith("//"):
            comments.append(row)
        elif row.strip():
            start = start if rows else number
            rows.append(row)
        else:
            if rows:
                yield start, rows, "\n".join(comments)
            rows, comments = [], []


def _commented(key: str, comments: str) -> Iterator[str]:
    for found in re.finditer(rf"\[{key}:((?:\\\]|[^\]\n]){{1,200}}+)\]", comments):
        yield found[1].replace("\\]", "]").strip()


def _with_tex_commands(body: str) -> str:
    r"""Put back \nu and \neq, which are not a new line, in maths typed without doubling its backslashes."""
    if _HIDDEN["\\"] in body or len(body) > limits.IMPORTED_CHARACTERS:
        return body
    for start, end, _ in reversed(list(math_ranges(body))):
        formula = re.sub(f"{_HIDDEN['n']}(?=(?:u|e|eq|eg|ot|otin|abla)(?![A-Za-z]))", r"\\n", body[start:end])
        body = body[:start] + formula + body[end:]
    return body


def _source(text: str, default: Markup) -> Source:
    prefix = re.match(r"\[(html|moodle|plain|markdown)\]", text := text.strip())
    written = text[prefix.end() :] if prefix else text
    return Source(written.translate(_SHOWN).strip(), _MARKUPS[prefix[1]] if prefix else default)


def _draft(body: str, place: Place) -> Draft:
    braces = "".join(re.findall("[{}]", body))
    if not braces:
        raise BadInput(DESCRIPTION)
    if braces in ("{", "}"):
        raise BadInput(f"its {braces} has no partner. A question may not have an empty line in it")
    if braces != "{}":
        advice = "Put an empty line between questions, and write \\{ and \\} for braces in the text"
        raise BadInput(f"it should have one pair of braces, round its answers. {advice}")
    before, answers, after = re.split("[{}]", body)
    text = _source(f"{before}_____{after}" if after else before, "moodle")
    answers, _, general = answers.rpartition("####") if "####" in answers else (answers, "", "")
    answers = answers.strip()
    draft = Draft(place, "essay", text, solution=_source(general, text.markup))
    if not answers:
        return draft
    if answers.startswith("#"):
        return replace(draft, kind="numerical", responses=_numbers(answers[1:], text.markup))
    if "~" in answers:
        return replace(draft, kind="choice", responses=_options(answers, text.markup), several="=" not in answers)
    if "=" in answers and "->" in answers:
        raise BadInput(unsupported("matching"))
    verdict, if_wrong, if_right = [*answers.split("#", 2), "", ""][:3]
    if verdict.strip() in ("T", "TRUE", "F", "FALSE"):
        right = Response(Source(), FULL, _source(if_right, text.markup))
        wrong = Response(Source(), Decimal(0), _source(if_wrong, text.markup))
        pair = zip((right, wrong) if "T" in verdict else (wrong, right), ("True", "False"), strict=True)
        worded = tuple(replace(response, content=Source(word)) for response, word in pair)
        return replace(draft, kind="true/false", responses=worded)
    responses = (_response(piece, FULL, text.markup) for piece in _full_credit(answers))
    plain = tuple(replace(response, content=replace(response.content, markup="plain")) for response in responses)
    return replace(draft, kind="short", responses=plain)


def _response(piece: str, credit: Decimal, markup: Markup) -> Response:
    if weight := _WEIGHT.match(piece):
        credit, piece = Decimal(weight[1]), piece[weight.end() :]
    content, _, feedback = piece.partition("#")
    return Response(_source(content, markup), credit, _source(feedback, markup))


def _inside_a_line(answers: str, sign: str) -> list[int]:
    starts = {found.end() - 1 for found in re.finditer(rf"(?m)^[^\S\n]*+{sign}", answers)}
    return [found.start() for found in re.finditer(sign, answers) if found.start() not in starts]


def _options(answers: str, markup: Markup) -> tuple[Response, ...]:
    first, *pieces = re.split("([=~])", answers)
    if first.strip():
        raise BadInput(f"`{first.strip()[:40]}` stands before the first option. Start each with = or ~")
    inside = _inside_a_line(answers, "=")
    line_each = "\n" in answers and not _inside_a_line(answers, "~")
    rights = len(re.findall(r"=(?!%)", answers))
    if inside and (line_each or rights > 1 or any(_is_equation(answers, index) for index in inside)):
        raise BadInput(_STRAY_EQUALS)
    marked = zip(pieces[::2], pieces[1::2], strict=True)
    return tuple(_response(piece, FULL if sign == "=" else Decimal(0), markup) for sign, piece in marked)


def _is_equation(answers: str, index: int) -> bool:
    """Whether an = is spaced otherwise than the answers' first marker, as in `=v = u` and `~a ~F=ma`."""
    spaced = answers[1:2].isspace() and answers[0] in "=~"
    if answers[index + 1 : index + 2].isspace() and not spaced:
        return True
    return not answers[index - 1].isspace() and not re.search(r"\S~", answers)


def _full_credit(answers: str) -> list[str]:
    inside = _inside_a_line(answers, "=")
    line_each = answers.count("=") - len(inside) > 1
    if inside and (line_each or answers[0] != "=" or any(_is_equation(answers, index) for index in inside)):
        raise BadInput(_STRAY_EQUALS)
    return [piece for piece in answers.split("=") if piece.strip()]


def _numbers(answers: str, markup: Markup) -> tuple[Response, ...]:
    answers, _, otherwise = answers.strip().partition("~")
    responses = []
    for piece in _full_credit(answers.strip()):
        response = _response(piece, FULL, markup)
        written = response.content.text
        if written == "*":
            responses.append(response)
            continue
        if ".." in written:
            low, high = (number_of(end, "the end of a range") for end in written.split("..", 1))
            value, reach = (low + high) / 2, abs(high - low) / 2
        else:
            middle, _, either_way = written.partition(":")
            value, reach = number_of(middle, "the answer"), abs(number_of(either_way.strip() or "0", "the tolerance"))
        responses.append(replace(response, content=Source(str(value)), tolerance=Tolerance(reach)))
    wrong, _, feedback = otherwise.partition("#")
    if wrong.strip():
        raise BadInput("in a numerical question, ~ may only bring the feedback for a wrong answer: ~#text")
    if feedback.strip():
        responses.append(Response(Source("*"), Decimal(0), _source(feedback, markup)))
    return tuple(responses)
