"""Reading Moodle XML, and Moodle's categories and tags, which GIFT has too."""

from __future__ import annotations

import html
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from decimal import Decimal

from stepmark.core.errors import BadInput, Fault, Place, error
from stepmark.files.xml_reader import Node, parse_xml
from stepmark.importers.cloze import cloze
from stepmark.importers.descriptions import with_descriptions
from stepmark.importers.draft import (
    FULL,
    Dataset,
    Draft,
    Kind,
    Markup,
    Pair,
    Reading,
    Response,
    Source,
    Tolerance,
    place_of,
)
from stepmark.importers.moodle_gaps import gapfill, missing_words
from stepmark.importers.values import level_of, number_of, slug, topic_of

_KINDS: dict[str, Kind] = {
    "multichoice": "choice",
    "truefalse": "true/false",
    "shortanswer": "short",
    "numerical": "numerical",
    "essay": "essay",
    "calculated": "calculated",
    "calculatedsimple": "calculated",
    "calculatedmulti": "calculated choice",
    "oumultiresponse": "choice",
    "multichoiceset": "choice",
    "matching": "matching",
    "match": "matching",
    "ddmatch": "matching",
    "mtf": "matching",
    "kprime": "matching",
    "ordering": "ordering",
    "description": "description",
    **dict.fromkeys(("cloze", "multianswer", "gapselect", "ddwtos", "gapfill"), "blanks"),
}
_MARKUPS: dict[str, Markup] = {
    "html": "html",
    "moodle_auto_format": "moodle",
    "plain_text": "plain",
    "markdown": "markdown",
}
_ON_A_PICTURE = "it is answered by dragging on a picture, which paper cannot do"
_NOT_TAKEN = {
    "ddimageortext": _ON_A_PICTURE,
    "ddmarker": _ON_A_PICTURE,
    "random": "it only picks another question at random. Export the category that it picks from",
    "randomsamatch": "it only draws on its category's short-answer questions, which are imported by themselves",
}
_ALSO_SAID = {"correctfeedback", "partiallycorrectfeedback", "incorrectfeedback"}


def categorized(draft: Draft, category: str, tags: Iterable[str]) -> Draft:
    """Give a draft its subject, topic and level. Other tags are kept in a comment.

    `category` is a path such as $course$/top/Machines/Belt drives.
    """
    names = [name.replace("\0", "/").strip() for name in category.replace("//", "\0").split("/")]
    names = [name for name in names if name and not re.fullmatch(r"\$\w+\$|top|Default for .*", name)]
    others = [tag for tag in tags if tag]
    # A bare "a" or "L2" among free tags could mean anything.
    level = next((tag for tag in others if len(tag) > 4 and level_of(tag)), "")
    if len(others) == 3 and others[2] == level and names[1:] and slug(others[1]) in slug(" ".join(names[1:])):
        # Stepmark's own export: its tags are exact, and a third category holds the variants of one problem.
        family = re.sub(", variant [0-9]+$", "", "".join(names[2:3]))
        return replace(draft, subject=others[0], topic=topic_of(others[1]), bloom=level_of(level), family=family)
    others = [tag for tag in others if tag != level]
    return replace(
        draft,
        subject=names[0] if names[1:] else "",
        topic=topic_of(names[-1]) if names else "",
        bloom=level_of(level),
        extras=(f"Tags: {', '.join(others)}",) if others else (),
    )


def read_moodle(text: str, file: str) -> Reading:
    root = parse_xml(text, file)
    if root.name != "quiz":
        cause = f"this XML starts with <{root.name}>, not <quiz>. In Moodle's question bank, export as Moodle XML"
        raise error(Place(file, root.line), cause)
    reading: Reading = []
    category = ""
    for node in root.inside("question"):
        if node.attributes.get("type") == "category":
            category = node.first("category").text
            continue
        name = node.first("name").text.strip()
        shown = name or re.sub("<[^<>]*>", " ", node.first("questiontext/text").text[:2000])
        place = place_of(file, node.line, html.unescape(shown))
        try:
            tags = (tag.text.strip() for tag in node.all("tags/tag"))
            reading.append(categorized(replace(_draft(node, place), name=name), category, tags))
        except BadInput as cause:
            reading.append(Fault(place, str(cause)))
    return with_descriptions(reading)


def _source(node: Node, default: Markup = "html") -> Source:
    attached = ((file.attributes, file.text) for file in node.all("file"))
    files = {(about.get("path", "/") + about.get("name", "")).lstrip("/"): data for about, data in attached}
    loose = "".join(child for child in node.children if isinstance(child, str))
    text = node.first("text").markup if node.all("text") else loose
    return Source(text.strip(), _MARKUPS.get(node.attributes.get("format", ""), default), files)


def _flag(node: Node, name: str, default: bool) -> bool:
    word = node.first(name).text.strip().lower()
    return word not in ("false", "0") if word else default


def _optional_number(node: Node, name: str, default: int = 0) -> Decimal:
    return number_of(node.first(name).text.strip() or str(default), f"<{name}>")


def _draft(node: Node, place: Place) -> Draft:
    written = node.attributes.get("type", "")
    if written not in _KINDS:
        raise BadInput(_NOT_TAKEN.get(written, f"{written[:40] or 'untyped'} questions are not imported"))
    kind, text = _KINDS[written], _with_old_image(node, _source(node.first("questiontext")))
    answers = [] if kind in ("essay", "blanks") else node.all("answer")
    responses = tuple(_response(answer, kind, text.markup) for answer in answers)
    unit, other_units = _units(node)
    notes = ["Capital and small letters must match."] if kind == "short" and _flag(node, "usecase", False) else []
    if other_units:
        notes.append(f"The answer may also be given in {', '.join(other_units)}.")
    draft = Draft(
        place,
        kind,
        text,
        _true_false(responses) if kind == "true/false" else responses,
        id=node.first("idnumber").text.strip(),
        marks=_optional_number(node, "defaultgrade") if node.first("defaultgrade").text.strip() else None,
        model_answer=_source(node.first("graderinfo")),
        solution=_source(node.first("generalfeedback"), text.markup),
        note=Source(" ".join(notes)),
        several=not _flag(node, "single", True),
        shuffle=_flag(node, "shuffleanswers", False),
        unit=unit,
        datasets=tuple(map(_dataset, node.all("dataset_definitions/dataset_definition"))),
        pairs=tuple(_pairs(node, text.markup)),
        remarks=tuple(_remarks(node, kind)),
    )
    if written in ("oumultiresponse", "multichoiceset"):
        share = FULL / max(sum(response.credit > 0 for response in responses), 1)
        shared = (replace(response, credit=share if response.credit > 0 else Decimal(0)) for response in responses)
        return replace(draft, responses=tuple(shared), several=True)
    if kind == "blanks":
        reader = {"gapselect": missing_words, "ddwtos": missing_words, "gapfill": gapfill}.get(written)
        return reader(draft, node) if reader else cloze(draft)
    return draft


def _pairs(node: Node, markup: Markup) -> Iterator[Pair]:
    """A matching question's pairs; or each statement of a true/false table, with the column that earns its credit."""
    for pair in node.all("subquestion"):
        yield Pair(_source(pair, markup), _source(pair.first("answer"), "plain"))
    columns = {column.attributes.get("number"): _source(column.first("responsetext")) for column in node.all("column")}
    yield from (Pair(Source(), column) for column in columns.values())
    credited = [weight.attributes for weight in node.all("weight") if _optional_number(weight, "value") > 0]
    for row in node.all("row"):
        right = [cell.get("columnnumber") for cell in credited if cell.get("rownumber") == row.attributes.get("number")]
        if len(right) != 1 or right[0] not in columns:
            raise BadInput("each of its statements should have one right answer")
        yield Pair(_source(row.first("optiontext")), columns[right[0]])


def _with_old_image(node: Node, text: Source) -> Source:
    """Add to the text the one picture that a question kept apart from it before Moodle 2."""
    name, data = node.first("image").text.strip(), node.first("image_base64").text.strip()
    if not name:
        return text
    written = html.escape(text.text) if text.markup == "plain" else text.text
    markup = "moodle" if text.markup == "plain" else text.markup
    files = {**text.files, name: data} if data else text.files
    return Source(f'{written}\n\n<p><img src="{html.escape(name)}"></p>', markup, files)


def _response(node: Node, kind: Kind, markup: Markup) -> Response:
    # Before Moodle 1.7 the credit was an element, and ran from 0 to 1.
    written = node.attributes.get("fraction")
    credit = _optional_number(node, "fraction") * 100 if written is None else number_of(written or "0", "the fraction")
    content = _source(node, markup)
    if kind not in ("choice", "calculated choice", "ordering"):
        content = replace(content, markup="plain")
    tolerance = None
    if kind in ("numerical", "calculated") and content.text != "*":
        relative = kind == "calculated" and _optional_number(node, "tolerancetype", 1) != 2
        tolerance = Tolerance(abs(_optional_number(node, "tolerance")), relative)
    decimals = None
    if node.first("correctanswerformat").text.strip() == "1":
        decimals = min(max(int(_optional_number(node, "correctanswerlength", 2)), 0), 9)
    return Response(content, credit, _source(node.first("feedback"), markup), tolerance, decimals)


def _true_false(responses: tuple[Response, ...]) -> tuple[Response, ...]:
    """The options True and False. A file may list only the right one."""
    named = {response.content.text.lower(): response for response in responses}
    if len(named) < len(responses) or not named.keys() <= {"true", "false"}:
        raise BadInput("the answers of a true/false question should be `true` and `false`")
    if sum(response.credit >= FULL for response in responses) != 1:
        raise BadInput("exactly one of true and false should have full credit")
    blank = Response(Source(), Decimal(0))
    return tuple(replace(named.get(word.lower(), blank), content=Source(word)) for word in ("True", "False"))


def _units(node: Node) -> tuple[str, list[str]]:
    """The unit of the answers, and the others with how many of them it makes."""
    listed = node.all("units/unit")
    units = [(unit.first("unit_name").text.strip(), _optional_number(unit, "multiplier", 1)) for unit in listed]
    own = next((name for name, multiplier in units if name and multiplier == 1), "")
    return own, [f"{name} (× {multiplier.normalize():f})" for name, multiplier in units if name and name != own]


def _dataset(node: Node) -> Dataset:
    stored = sorted(node.all("dataset_items/dataset_item"), key=lambda entry: _optional_number(entry, "number"))
    name = node.first("name").text.strip()
    return Dataset(
        name,
        _optional_number(node, "minimum"),
        _optional_number(node, "maximum"),
        min(max(int(_optional_number(node, "decimals")), 0), 10),
        node.first("distribution").text.strip() != "loguniform",
        tuple(number_of(entry.first("value").text, f"a value of {{{name}}}") for entry in stored),
    )


def _remarks(node: Node, kind: Kind) -> Iterator[str]:
    def said(path: str) -> list[str]:
        texts = (re.sub("<(?!img)[^<>]*>", "", element.text).strip() for element in node.all(f"{path}/text"))
        return [text for text in texts if text]

    if said("hint"):
        yield "the hints are left out"
    if said("responsetemplate"):
        yield "the template for the student's answer is left out"
    if kind == "essay" and said("answer/feedback"):
        yield "the feedback on the student's answer is left out"
    # "Your answer is correct." and its translations say nothing.
    if any(len(text.split()) > 5 or "<img" in text for name in _ALSO_SAID for text in said(name)):
        yield "the feedback for any right or any wrong answer is left out"
    if node.first("hidden").text.strip() == "1":
        yield "it was hidden in Moodle, as deleted questions are"
    if _optional_number(node, "synchronize") and kind.startswith("calculated"):
        yield "it shared its numbers with other questions, and now draws its own"
    if kind == "calculated" and any(element.text.strip() == "3" for element in node.all("answer/tolerancetype")):
        yield "the geometric tolerance became a relative one"
    numbered = node.first("answernumbering").text.strip() in ("123", "iii", "IIII")
    if numbered and any(re.search(r"(?i)\b([0-9]|[ivx]+)\)? (and|or|&) ", text) for text in said("answer")):
        yield "its options were numbered and are now lettered. Check those that refer to others"
