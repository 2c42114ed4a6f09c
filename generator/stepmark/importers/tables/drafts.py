"""One question's row as a draft."""

from __future__ import annotations

import base64
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal

from stepmark.core.errors import BadInput, Place
from stepmark.importers.answer_keys import Style, right_options
from stepmark.importers.draft import FULL, Chapter, Draft, Kind, Markup, Response, Source, Tolerance
from stepmark.importers.headings import heading_of
from stepmark.importers.item_labels import label_of
from stepmark.importers.markup import rich_of
from stepmark.importers.rich import Para, Span
from stepmark.importers.table import TableCell
from stepmark.importers.tables.columns import Block
from stepmark.importers.tables.names import LETTERS, heading_word
from stepmark.importers.tables.options import Offered, is_blank, is_tick, offered_in
from stepmark.importers.tables.rows import Record
from stepmark.importers.values import chapter_of, level_of, marks_of, number_of, outcomes_of, topic_of
from stepmark.importers.wording import read_wording
from stepmark.importers.wording_tags import Habit, Tags, tags_alone

_KINDS: dict[str, Kind] = {
    "theory|essay|descriptive|subjective|(long|short)(answer)?": "essay",
    "choice|mcq?s?|multi(ple)?choice(questions?)?|objective|single(choice)?": "choice",
    "true(or)?false|tf": "true/false",
    "numeric(al)?": "numerical",
}
_TRUTHS = {"true": 0, "t": 0, "false": 1, "f": 1}
_YES_NO = dict.fromkeys(("", "yes", "y", "true", "1"), True) | dict.fromkeys(("no", "n", "false", "0"), False)
_SHARED = ("subject", "topic", "unit", "co", "level", "type", "marks", "format")
_SAMPLE = 50
_NUMBER = re.compile(r"[-+−]?[0-9.,]+(?:[eE][-+]?[0-9]+)?")


class RowQuestion:
    """The question in one column of a record. A row has several where short and long questions stand side by side."""

    def __init__(self, block: Block, record: Record, column: int) -> None:
        self.block, self.record, self.column = block, record, column
        self.names = _own_names(block.names, column)
        self.extras: list[str] = []
        self.remarks: list[str] = []
        # What cells say that hold other tags than their heading names, or several: CO2 / L3.
        self.mixed = Tags()
        self.wording = record.row.cell(column)
        self.offered: Offered = offered_in(self.names, record)

    def _filled(self, name: str) -> Iterator[tuple[str, TableCell]]:
        """The filled cells of this name, each with its heading."""
        for heading, own, cell in zip(self.block.headings, self.names, self.record.row.cells, strict=False):
            if own == name and cell.is_filled:
                yield heading, cell
        if name == "answer" and self.record.answer:
            yield "Answer", self.record.answer

    def _cell(self, name: str) -> TableCell:
        return next((cell for _, cell in self._filled(name)), TableCell())

    def _text(self, name: str) -> str:
        return self._cell(name).text

    def _comment(self, heading: str, text: str) -> None:
        self.extras.append(f"{heading}: {text}" if heading else text)

    def _unusable(self, name: str, heading: str, text: str) -> None:
        if name != "tolerance" and (tags := tags_alone(text)).bloom + "".join(tags.outcomes):
            self.mixed = self.mixed.over(tags)
        elif not is_blank(text):
            self._comment(heading or name.capitalize(), text)
            self.remarks.append(f"its {heading or name} cell is of no use as it stands, and became a comment")

    @property
    def answers(self) -> list[str]:
        return [cell.text for _, cell in self._filled("answer") if cell.text] if not self.offered.ticked else []

    def draft(self, place: Place, style: Style, habits: frozenset[Habit]) -> Draft:
        self._check()
        markup: Markup = "stepmark" if self._text("format").lower() == "markdown" else "cell"
        kind = self._kind()
        measure = self._measure() if kind == "numerical" else ""
        responses, known = self._responses(kind, markup, style)
        answers = {cell.text: cell for _, cell in self._filled("answer") if kind == "essay" and not is_blank(cell.text)}
        first, *others = list(answers.values()) or [TableCell()]
        solutions = [*others, *(cell for _, cell in self._filled("solution") if not is_blank(cell.text))]
        draft = Draft(
            place,
            kind,
            _source(self.wording, markup),
            responses,
            id=self._text("id"),
            subject=self._text("subject"),
            topic=topic_of(self._text("topic")),
            bloom=self._level(),
            family=self._text("family"),
            chapter=Chapter() if measure else self._chapter(),
            outcomes=self._outcomes(),
            marks=self._marks(),
            model_answer=_source(first, markup),
            solution=_joined([_source(cell, markup) for cell in solutions]),
            note=_source(self._cell("note"), markup),
            figure=""
            if re.fullmatch("(?i)no|none|0", self._text("figure")) or is_blank(self._text("figure"))
            else self._text("figure"),
            several=sum(response.credit > 0 for response in responses) > 1,
            shuffle=_YES_NO[self._text("shuffle").lower()],
            answer_known=known,
            unit=measure,
        )
        draft = self.mixed.fill(draft)
        markings = [cell.marking for cell in self.offered.cells] if self._has_marked_options() else []
        worded = (
            draft
            if markup == "stepmark"
            else read_wording(draft, choices=self._is_choice(), markings=markings, habits=habits)
        )
        # A cell that is nothing but a label, such as Question 1, keeps it.
        draft = self._with_pictures(worded if worded.text.text else replace(worded, text=draft.text))
        self._gather_others(kind)
        draft = replace(
            draft, extras=(*self.extras, *draft.extras), remarks=tuple(dict.fromkeys((*self.remarks, *draft.remarks)))
        )
        above = heading_of(self.block.headings[self.column].replace("_", " "))
        return self.record.tags.fill(above.fill(draft) if above else draft)

    def _check(self) -> None:
        rows = (self.record.row, *self.record.more)
        named = [
            cell
            for row in rows
            for name, cell in zip(self.names, row.cells, strict=False)
            if name not in ("", "serial", "skip")
        ]
        problems = [row.problem for row in rows] + [cell.problem for cell in named]
        if problem := next(filter(None, problems), ""):
            raise BadInput(problem)
        self.remarks += (cell.remark for cell in named if cell.remark)
        if any(cell.text for cell in self.record.row.cells[len(self.names) :]):
            raise BadInput("the row has more cells than there are headings. Put text with a comma in quotes")
        if not (self.wording.is_filled or self._cell("figure").is_filled):
            raise BadInput("the row has no question")
        if self._text("format").lower() not in ("", "plain", "markdown"):
            raise BadInput(f"its format should be plain or markdown, not `{self._text('format')[:40]}`")
        if self._text("shuffle").lower() not in _YES_NO:
            raise BadInput(f"Shuffle should be yes or no, not `{self._text('shuffle')[:40]}`")

    def _gather_others(self, kind: Kind) -> None:
        """Keep as comments the cells that no key takes."""
        for heading, cell in self._filled(""):
            if cell.text and (heading or not cell.text.isdigit()):
                self._comment(heading, cell.text)
        for heading, cell in self._filled("tolerance") if kind != "numerical" else ():
            self._unusable("tolerance", heading, cell.text)
        for name in ("id", "subject", "topic", "family", "note", "figure", "type"):
            for heading, cell in list(self._filled(name))[1:]:
                if cell.text != self._text(name):
                    self._comment(heading, cell.text)

    def _has_marked_options(self) -> bool:
        """Whether the sheet styles some option's cell, other than by styling its whole column."""
        columns = [index for index, name in enumerate(self.names) if name in LETTERS]
        rows = self.block.rows[:_SAMPLE]
        return any(
            len({row.cell(index).marking for row in rows if row.cell(index).text}) > 1 for index in columns
        ) and any(cell.marking for cell in self.offered.cells)

    def _is_choice(self) -> bool:
        """Whether a heading or the row's type says that it has options, which may then stand in its wording."""
        return self.record.tags.choices or _kind_named(self._text("type")) == "choice"

    def _kind(self) -> Kind:
        written, answer = self._text("type"), self._text("answer")
        kind = _kind_named(written)
        if written and not kind:
            self._comment("Type", written)
        if self.offered.cells:
            if kind == "essay":
                raise BadInput(f"it has options, but its type is `{written}`")
            return "choice"
        if kind == "true/false" or (not kind and answer.lower() in ("true", "false")):
            return "true/false"
        # A numerical problem whose answer is more than one number is set like any question with a written answer.
        return "numerical" if kind == "numerical" and _NUMBER.fullmatch(answer) else "essay"

    def _responses(self, kind: Kind, markup: Markup, style: Style) -> tuple[tuple[Response, ...], bool]:
        """The options or the numerical answer, and whether the row says what is right."""
        answer = self._text("answer")
        if kind == "essay":
            return (), True
        if kind == "numerical":
            written = self._text("tolerance").lstrip("±+-/ ")
            relative = written.endswith("%")
            amount = (
                number_of(written.removesuffix("%"), "the tolerance") / (100 if relative else 1) if written else None
            )
            tolerance = None if amount is None else Tolerance(amount, relative)
            return (Response(Source(str(number_of(answer, "the answer"))), FULL, tolerance=tolerance),), True
        if kind == "true/false":
            if answer and answer.lower() not in _TRUTHS:
                raise BadInput(f"its answer should be true or false, not `{answer[:40]}`")
            options, keys = [Source("True"), Source("False")], {_TRUTHS[answer.lower()]} if answer else set()
        else:
            options = [_pictured(_source(cell, markup), [cell]) for cell in self.offered.cells]
            keys = set(self.offered.ticked) or self._keys(style)
        responses = tuple(
            Response(option, FULL if index in keys else Decimal(0)) for index, option in enumerate(options)
        )
        return responses, bool(keys)

    def _keys(self, style: Style) -> set[int]:
        """The options that the answer columns name. They must agree, but one may settle what another leaves open."""
        readings, failures = [], []
        texts = self.offered.texts
        answers = [answer for answer in self.answers if answer in texts or not is_blank(answer)]
        for answer in answers:
            try:
                readings.append(right_options(answer, texts, style if len(answers) == 1 else ""))
            except BadInput as failure:
                failures.append((answer, failure))
        for answer, cause in failures:
            if not readings or not _could_name(answer, texts, readings[0]):
                raise cause
        if any(reading != readings[0] for reading in readings):
            raise BadInput(f"its answers `{answers[0][:40]}` and `{answers[1][:40]}` name different options")
        return readings[0] if readings else set()

    def _measure(self) -> str:
        """A numerical answer's unit. On most sheets Unit is that of the course."""
        texts = (cell.text for heading, cell in self._filled("unit") if heading_word(heading) in ("unit", "units"))
        return next(
            (text for text in texts if not re.fullmatch(r"(?i:unit\W*\w.*|u\W?[0-9]+)|[0-9.]+|I+|IV|VI+", text)), ""
        )

    def _chapter(self) -> Chapter:
        found = [chapter_of(cell.text) for _, cell in self._filled("unit") if not is_blank(cell.text)]
        for (heading, cell), chapter in zip(self._filled("unit"), found, strict=False):
            if not chapter or re.fullmatch(r"[0-9]+ ?[,&] ?[0-9]+", cell.text):
                self._unusable("unit", heading, cell.text)
        number = next((chapter.number for chapter in found if chapter.number), 0)
        title = next((chapter.title for chapter in found if chapter.title), "")
        above = self.record.tags.chapter
        return Chapter(number, title or (above.title if above.number == number else ""))

    def _ticked(self, name: str) -> list[str]:
        """The headings of the columns that are ticked, where each level or outcome has a column of its own."""
        read = level_of if name == "level" else outcomes_of
        headings = {read(heading) for heading, own in zip(self.block.headings, self.names, strict=True) if own == name}
        if len(headings - {"", ()}) < 2:
            return []
        return [
            heading for heading, cell in self._filled(name) if is_tick(cell.text) or cell.text.strip("0.").isdigit()
        ]

    def _level(self) -> str:
        if ticked := self._ticked("level"):
            return level_of("/".join(ticked))
        cells = [(heading, cell.text) for heading, cell in self._filled("level")]
        levels = [level_of(text) for _, text in cells] + [level_of(text, bare_numbers=True) for _, text in cells]
        for heading, text in cells if not any(levels) else ():
            self._unusable("level", heading, text)
        return next(filter(None, levels), "")

    def _outcomes(self) -> tuple[str, ...]:
        if ticked := self._ticked("co"):
            return outcomes_of(", ".join(ticked))
        for heading, cell in self._filled("co"):
            text = _with_names(heading, cell.text)
            if found := outcomes_of(text) or outcomes_of("" if label_of(text) else re.split(r":| [-–] ", text)[0]):
                return found
            self._unusable("co", heading, text)
        return ()

    def _marks(self) -> Decimal | None:
        cells = list(self._filled("marks"))
        # A table of specification has the marks under R, U or A.
        cells = cells or [
            (heading, cell)
            for heading, cell in self._filled("level")
            if heading in self._ticked("level") and cell.text.isdigit() and cell.text != "1"
        ]
        found = []
        for heading, cell in cells:
            try:
                # 2,4 is a list of marks, and only 1,5 a number.
                found.append(marks_of(re.sub(",(?![05]\\b)", ", ", cell.text)))
            except BadInput:
                self._unusable("marks", heading, cell.text)
        if len(set(found) - {None}) > 1:
            self.remarks.append("its columns of marks differ, and the first is taken")
        return next((marks for marks in found if marks is not None), None)

    def _with_pictures(self, draft: Draft) -> Draft:
        """Put each picture that lies on the row with the answer if it is over that, and else with the question."""
        cells = list(zip((*self.names, *("" for _ in self.record.row.cells)), self.record.row.cells, strict=False))
        of_answer = [cell for name, cell in cells if cell.pictures and name in ("answer", "solution")]
        of_options = LETTERS if self.offered.cells else ()
        of_question = [
            cell for name, cell in cells if cell.pictures and name not in ("answer", "solution", "skip", *of_options)
        ]
        if of_answer or of_question:
            self.remarks.append("a picture that lies on its row is taken with it. See that it belongs there")
        return replace(draft, text=_pictured(draft.text, of_question), solution=_pictured(draft.solution, of_answer))


def _with_names(heading: str, text: str) -> str:
    """The 2/1 under BL/CO as BL 2, CO 1. Any other text is given back as it is."""
    names = re.findall(r"(?i)\b(cl?o|ps?o|r?btl?|[bk]l|marks|unit)s?\b", heading)
    values = re.split(r"\s*/\s*" if "/" in text else r"\s*[,&-]\s*", text)
    if len({name.upper() for name in names}) == len(values) > 1 and any(value[:1].isdigit() for value in values):
        return ", ".join(
            f"{name.upper()} {value}" if value[:1].isdigit() else value
            for name, value in zip(names, values, strict=False)
        )
    return text


def _kind_named(written: str) -> Kind | None:
    return next((kind for pattern, kind in _KINDS.items() if re.fullmatch(pattern, heading_word(written))), None)


def _own_names(names: Sequence[str], column: int) -> list[str]:
    """The columns' names, as they are for the question in `column`. Those of other questions are skipped."""
    questions = [index for index, name in enumerate(names) if name == "question"]
    if len(questions) == 1:
        return list(names)
    end = next((index for index in questions if index > column), len(names))
    start = column if questions[0] < column else 0
    return [
        name
        if start <= index < end
        or (name in ("", *_SHARED) and ((not name and index < questions[0]) or (name and names.count(name) == 1)))
        else "skip"
        for index, name in enumerate(names)
    ]


def _could_name(answer: str, options: Sequence[str], keys: set[int]) -> bool:
    """Whether an answer that is open to several readings has one that names these options."""
    styles: tuple[Style, ...] = ("letter", "text", "from-0", "from-1")
    for style in styles:
        try:
            if right_options(answer, options, style) == keys:
                return True
        except BadInput:
            continue
    return False


def _source(cell: TableCell, markup: Markup) -> Source:
    return cell.source or Source(cell.text, markup)


def _joined(sources: Sequence[Source]) -> Source:
    if len(sources) < 2:
        return sources[0] if sources else Source()
    rich = tuple(block for source in sources for block in rich_of(source, lambda _: None))
    files = {name: data for source in sources for name, data in source.files.items()}
    return replace(sources[0], text="\n\n".join(source.text for source in sources), rich=rich, files=files)


def _pictured(source: Source, cells: Sequence[TableCell]) -> Source:
    """The text with the pictures that lie on these cells after it."""
    pictures = [picture for cell in cells for picture in cell.pictures]
    if not pictures:
        return source
    files = {picture.name: base64.b64encode(picture.data).decode() for picture in pictures}
    shown = (Para((Span("picture", picture.name, width=picture.width),)) for picture in pictures)
    rich = (*(rich_of(source, lambda _: None) if source.text else ()), *shown)
    return replace(source, text=source.text or "Picture", rich=rich, files={**source.files, **files})
