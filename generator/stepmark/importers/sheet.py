"""Reading a spreadsheet with one question in each row."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from itertools import islice, pairwise, zip_longest

from stepmark.core.errors import BadInput, Fault, Place, StepmarkError, error, quoted
from stepmark.importers.draft import FULL, Draft, Kind, Markup, Reading, Response, Source, Tolerance, place_of
from stepmark.importers.values import level_of, marks_of, number_of, topic_of
from stepmark.spreadsheets.cells import Row, Sheet
from stepmark.spreadsheets.reader import SEPARATORS, csv_rows

_SERIAL = "serial"
# Headings in lower case, without spaces, stops or a part in brackets.
_HEADINGS = {
    "id": "(question)?id",
    "subject": "subject(name)?",
    "topic": "(topic|chapter)(name)?",
    "level": "(blooms?(taxonomy)?|cognitive)?level|blooms?(taxonomy)?|btl?|bl",
    "type": "(question)?type",
    "marks": "(max(imum)?)?marks?",
    "question": "questions?(text|statement)?",
    "answer": "(correct|right|model)?(answers?|ans)(key)?|key|(correct|right)(option|choice)?",
    "unit": "unit",
    "tolerance": "tolerance",
    "solution": "solution|explanation|feedback",
    "note": "notes?",
    "shuffle": "shuffle",
    "figure": "figure|image|picture",
    "family": "family",
    "format": "format",
    _SERIAL: "(sr|s|sl|q|que|question|serial)?(no|number)|sn",
}
_OPTION = re.compile("(?:option|opt|choice)?([a-z])|(?:option|opt|choice)([1-9])")
_KINDS: dict[str, Kind] = {
    "theory|essay|descriptive|subjective|(long|short)(answer)?": "essay",
    "choice|mcq?|multi(ple)?choice": "choice",
    "true(or)?false|tf": "true/false",
    "numeric(al)?": "numerical",
}
_TRUTHS = {"true": 0, "t": 0, "false": 1, "f": 1}
_YES_NO = dict.fromkeys(("", "yes", "y", "true", "1"), True) | dict.fromkeys(("no", "n", "false", "0"), False)
_TITLE_ROWS = 50
_NO_HEADING = "no column is headed Question. `stepmark import --template FILE` writes a sheet with the headings"


def _word(heading: str) -> str:
    return re.sub(r"[^a-z0-9]", "", heading[:100].lower())


def _column(heading: str) -> str:
    """Stepmark's name for the column, or nothing. An option's is its letter."""
    word = _word(re.sub(r"\([^()]*\)", "", heading[:100]))
    if option := _OPTION.fullmatch(_word(heading)):
        return option[1].upper() if option[1] else chr(ord("A") + int(option[2]) - 1)
    return next((name for name, pattern in _HEADINGS.items() if re.fullmatch(pattern, word)), "")


def _headings_in(row: Row) -> int:
    """How many known headings the row has, if Question is one of them."""
    if not any(cell.text[:8].lower() == "question" for cell in row.cells):
        return 0
    names = {_column(cell.text) for cell in row.cells} - {""}
    return len(names) if "question" in names else 0


def separator_of(text: str) -> str | None:
    """The separator under which the text has headings."""
    scores = {}
    for separator in SEPARATORS:
        rows: list[Row] = []
        with suppress(StepmarkError):
            rows.extend(islice(csv_rows(text, separator, "", multiline=True), _TITLE_ROWS))
        if most := max(map(_headings_in, rows), default=0):
            scores[separator] = most
    return max(scores, key=lambda separator: scores[separator], default=None)


def read_sheets(sheets: Sequence[Sheet], file: str) -> Reading:
    reading: Reading = []
    headed = False
    for sheet in sheets:
        where = f"{file} ({sheet.name})" if len(sheets) > 1 else file
        starts = [index for index, row in enumerate(sheet.rows) if _headings_in(row)]
        if starts and sheet.visible:
            headed = True
            # Headings may be repeated further down, and not always in the same order.
            for start, end in pairwise((*starts, len(sheet.rows))):
                reading += _questions(sheet.rows[start], sheet.rows[start + 1 : end], where)
        elif any(cell.text for row in sheet.rows for cell in row.cells):
            why = "it has no Question heading" if sheet.visible else "it is hidden"
            reading.append(Fault(Place(where), f"this sheet is not read: {why}", warning=True))
    if not headed:
        raise error(Place(file, 1), _NO_HEADING)
    return reading


def _questions(head: Row, rows: Sequence[Row], file: str) -> Iterator[Draft | Fault]:
    headings = [" ".join(cell.text.split()) for cell in head.cells]
    columns = _columns(headings, Place(file, head.line))
    if others := [heading for heading, name in zip(headings, columns, strict=True) if heading and not name]:
        cause = f"a question file has no key for {quoted(others)}, so those cells become comments"
        yield Fault(Place(file, head.line), cause, warning=True)
    for row in rows:
        texts = [cell.text for cell in row.cells]
        question = "".join(texts[columns.index("question") :][:1])
        # A serial number or marks alone are a row that was never filled in.
        filled = [cell for cell, name in zip_longest(row.cells, columns) if cell and name != _SERIAL]
        has_words = any(cell.problem or (cell.text and not cell.text.isdigit()) for cell in filled)
        if not (question or row.problem or has_words):
            continue
        place = place_of(file, row.line, question or " ".join(texts))
        try:
            yield _row_draft(row, headings, columns, place)
        except BadInput as failure:
            yield Fault(place, str(failure))


def _columns(headings: list[str], place: Place) -> list[str]:
    columns = [_column(heading) for heading in headings]
    for index, name in enumerate(columns):
        # A lone letter is an option only in a run from A and B: a column headed M or Q is something else.
        run = (chr(code) for code in range(ord("A"), max(ord(name), ord("C")))) if len(name) == 1 else ()
        if len(_word(headings[index])) == 1 and not all(letter in columns for letter in run):
            columns[index] = ""
    known = [name for name in columns if name not in ("", _SERIAL)]
    if twice := [heading for heading, name in zip(headings, columns, strict=True) if known.count(name) > 1]:
        raise error(place, f"the columns {quoted(twice)} mean the same. Rename all but one")
    return columns


def _row_draft(row: Row, headings: list[str], columns: list[str], place: Place) -> Draft:
    named = {name: cell for name, cell in zip(columns, row.cells, strict=False) if name not in ("", _SERIAL)}
    if problem := row.problem or next((cell.problem for cell in named.values() if cell.problem), ""):
        raise BadInput(problem)
    if any(cell.text for cell in row.cells[len(headings) :]):
        raise BadInput("the row has more cells than there are headings. Put text with a comma in quotes")
    numbered = any(name == "A" and "1" in heading for heading, name in zip(headings, columns, strict=True))
    draft = _draft({name: cell.text for name, cell in named.items()}, place, numbered)
    others = [
        (heading, cell.text) for heading, name, cell in zip(headings, columns, row.cells, strict=False) if not name
    ]
    extras = [f"{heading}: {text}" if heading else text for heading, text in others if text]
    remarks = [cell.remark for cell in named.values() if cell.remark]
    if any(text and not text.isdigit() and not heading for heading, text in others):
        remarks.append("a cell under no heading became a comment")
    return replace(draft, extras=(*draft.extras, *extras), remarks=tuple(dict.fromkeys((*draft.remarks, *remarks))))


def _draft(cells: dict[str, str], place: Place, numbered: bool) -> Draft:
    def cell(name: str) -> str:
        return cells.get(name, "")

    if not cell("question"):
        raise BadInput("the row has no question")
    if cell("format").lower() not in ("", "plain", "markdown"):
        raise BadInput(f"its format should be plain or markdown, not `{cell('format')[:40]}`")
    if cell("shuffle").lower() not in _YES_NO:
        raise BadInput(f"Shuffle should be yes or no, not `{cell('shuffle')[:40]}`")
    markup: Markup = "stepmark" if cell("format").lower() == "markdown" else "cell"
    last = max((name for name, text in cells.items() if len(name) == 1 and text), default="@")
    options = [cell(chr(code)) for code in range(ord("A"), ord(last) + 1)]
    kind = _kind(cell("type"), options)
    # On a syllabus-minded sheet, Unit is the unit of the course.
    measure = kind == "numerical" and not re.fullmatch(r"(?i:unit\W*\w+)|[0-9.]+|I+|IV|VI+", cell("unit"))
    level, unused = level_of(cell("level")), {"level": not level_of(cell("level")), "unit": not measure}
    unused["tolerance"] = kind != "numerical"
    kept = [name for name, is_unused in unused.items() if is_unused and cell(name)]
    return Draft(
        place,
        kind,
        Source(cell("question"), markup),
        responses := _responses(kind, cells, options, markup, numbered),
        id=cell("id"),
        subject=cell("subject"),
        topic=topic_of(cell("topic")),
        bloom=level,
        family=cell("family"),
        marks=marks_of(cell("marks")),
        model_answer=Source(cell("answer") if kind == "essay" else "", markup),
        solution=Source(cell("solution"), markup),
        note=Source(cell("note"), markup),
        figure=cell("figure"),
        several=sum(response.credit > 0 for response in responses) > 1,
        shuffle=_YES_NO[cell("shuffle").lower()],
        unit=cell("unit") if measure else "",
        extras=tuple(f"{name.capitalize()}: {cell(name)}" for name in kept),
        remarks=tuple(f"its {name.capitalize()} cell is of no use as it stands, and became a comment" for name in kept),
    )


def _kind(written: str, options: list[str]) -> Kind:
    if not written:
        return "choice" if options else "essay"
    kind = next((kind for pattern, kind in _KINDS.items() if re.fullmatch(pattern, _word(written))), None)
    if kind is None:
        raise BadInput(f"its type should be theory, choice, true/false or numerical, not `{written[:40]}`")
    if kind == "true/false" and options:
        return "choice"
    if options and kind != "choice":
        raise BadInput(f"it has options, but its type is `{written}`")
    return kind


def _responses(
    kind: Kind, cells: dict[str, str], options: list[str], markup: Markup, numbered: bool
) -> tuple[Response, ...]:
    answer = cells.get("answer", "")
    if kind == "essay":
        return ()
    if not answer:
        raise BadInput("its Answer is empty")
    if kind == "numerical":
        written = cells.get("tolerance", "").lstrip("±+-/ ")
        relative = written.endswith("%")
        amount = number_of(written.removesuffix("%"), "the tolerance") / (100 if relative else 1) if written else None
        tolerance = None if amount is None else Tolerance(amount, relative)
        return (Response(Source(str(number_of(answer, "the answer"))), FULL, tolerance=tolerance),)
    if kind == "true/false":
        if answer.lower() not in _TRUTHS:
            raise BadInput(f"its answer should be true or false, not `{answer[:40]}`")
        options, keys = ["True", "False"], {_TRUTHS[answer.lower()]}
    else:
        keys = _keys(answer, options, numbered)
    return tuple(
        Response(Source(text, markup), FULL if index in keys else Decimal(0)) for index, text in enumerate(options)
    )


def _keys(answer: str, options: list[str], numbered: bool) -> set[int]:
    """The right options, named by letter or by their text. An answer that could be read both ways is refused."""
    by_text = {index for index, text in enumerate(options) if text.split() == answer.split()}
    by_text = by_text or {index for index, text in enumerate(options) if text.lower() == answer.lower()}
    parts = re.split(r"\s*+(?:[,;&]|\band\b)\s*+", answer[:200].lower())
    labels = [re.fullmatch(r"(?:option|opt|choice)?\W{0,3}(?:([a-z])|([1-9]))[.)]?", part) for part in parts]
    by_label = {ord(label[1]) - ord("a") if label[1] else int(label[2]) - 1 for label in labels if label}
    if not all(labels) or max(by_label) >= len(options):
        by_label = set()
    if by_text and by_label and by_text != by_label:
        raise BadInput(f"its answer `{answer[:40]}` is one option's text and another's place. Write `Option B` or so")
    bare_number = answer.isdigit() and not numbered
    if len(by_text) == 1 or (by_label and not by_text and not bare_number):
        return by_text or by_label
    repeated = re.fullmatch(r"\(?([A-Za-z])[.)]\s*(.+)", answer, re.DOTALL)
    if repeated and options[(index := ord(repeated[1].upper()) - ord("A")) : index + 1] == [repeated[2]]:
        return {index}
    raise BadInput(f"its answer `{answer[:40]}` is not the letter of one of its {len(options)} options")
