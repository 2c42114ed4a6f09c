"""Converting the texts of one question, while gathering its pictures and the remarks on it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from decimal import Decimal
from itertools import groupby
from pathlib import Path

from stepmark.core.errors import BadInput
from stepmark.files.yaml_writer import Inline, Keys, Value
from stepmark.importers.draft import Draft, Source
from stepmark.importers.markdown import Writer
from stepmark.importers.markup import rich_of
from stepmark.importers.pictures import FigureFile, figure_file, joined_figure, picture_label
from stepmark.importers.rich import BREAK, Line, Para, Rich, Span, changed, lines, words
from stepmark.importers.tags import check_characters
from stepmark.importers.typed_text import filled
from stepmark.render.textext import math_tex, text_tex
from stepmark.text.texparser import MARKER

_LINE_HEIGHT = 8


class Texts:
    """Converts one question's texts.

    `file_name` keeps a figure and says what its file is called. Pictures are looked for in `folder`.
    """

    def __init__(self, folder: Path, file_name: Callable[[FigureFile], str]) -> None:
        self._folder, self._file_name = folder, file_name
        self._pictures: list[FigureFile] = []
        self._slots: list[str] = []
        self.remarks: dict[str, None] = {}
        self.writer = Writer(self._slots, self.remark)

    def remark(self, text: str) -> None:
        self.remarks[text] = None

    def slot(self, name: str) -> str:
        """What a text holds where the value of this name will be printed."""
        if name not in self._slots:
            self._slots.append(name)
        return f"\ue000{self._slots.index(name)}\ue001"

    def values_in(self, line: Line) -> tuple[str, list[str]]:
        """A line's words, and the names of the values that stand among them."""
        text = "".join(span.text for span in line)
        return MARKER.sub("0", text), [self._slots[int(number)] for number in MARKER.findall(text)]

    @contextmanager
    def optional(self, what: str) -> Iterator[None]:
        """A part that the question and its key can do without."""
        try:
            yield
        except BadInput as cause:
            self.remark(f"{what} is left out: {cause}")

    def rich(self, source: Source, fill: Callable[[str], str] = str) -> Rich:
        """The source as formatted text, with each picture as its number. `fill` puts slots for its variables."""

        def kept(line: Line) -> Iterator[Span]:
            for span in line:
                if span.kind == "picture":
                    self._pictures.append(figure_file(span.text, source.files, self._folder, span.width))
                    span = Span("picture", str(len(self._pictures) - 1))
                else:
                    # This raises for a sign that no font has.
                    (text_tex if span.kind == "text" else math_tex)(MARKER.sub("0", span.text))
                yield span

        if not source.text.strip():
            return ()
        check_characters(source.text)
        return changed(rich_of(filled(source, fill), self.remark), kept)

    def stem(self, draft: Draft, fill: Callable[[str], str] = str) -> Rich:
        stem = self.rich(draft.passage) + self.rich(draft.text, fill)
        if draft.figure:
            self._pictures.append(figure_file(draft.figure, {}, self._folder, None))
            stem += (Para((Span("picture", str(len(self._pictures) - 1)),)),)
        if not stem:
            raise BadInput("it has no question text")
        return stem

    def statement(self, stem: Rich, options: list[Rich]) -> tuple[Rich, list[Rich], Keys]:
        """The question's text and options without their pictures, and the key for the figure that holds those."""
        numbers = [int(picture.text) for part in (stem, *options) for picture in pictures_in(part)]
        if not numbers:
            return stem, options, {}
        if len(numbers) == 1 and pictures_in(stem):
            stem = changed(stem, self._referring) or (self.reference(),)
            return stem, options, {"figure": self._figure(self._pictures[numbers[0]])}

        def labelled(line: Line) -> Iterator[Span]:
            for span in line:
                picture = span.kind == "picture"
                yield words(f" {picture_label(numbers.index(int(span.text)) + 1)} ") if picture else span

        self.remark("its pictures are joined in one figure, and named Picture 1, Picture 2 where they stood")
        figure = self._figure(joined_figure([self._pictures[number] for number in numbers]))
        return changed(stem, labelled), [changed(option, labelled) for option in options], {"figure": figure}

    def reference(self) -> Para:
        return Para((words(f"Refer {self.slot('figure')}."),))

    def _referring(self, line: Line) -> Iterator[Span]:
        """Take the picture out of a line. It is printed under the text, so inside a sentence it is named.

        So is one no taller than a line, which is a sign or a formula, wherever it stands among words.
        """
        for index, span in enumerate(line):
            if span.kind != "picture":
                yield span
                continue
            beside = [
                other for other in (*line[max(index - 1, 0) : index], *line[index + 1 : index + 2]) if other != BREAK
            ]
            if len(beside) == 2 or (beside and self._pictures[int(span.text)].height < _LINE_HEIGHT):
                yield words(self.slot("figure"))

    def _figure(self, figure: FigureFile) -> Value:
        return Inline({"file": self._file_name(figure), "width": f"{Decimal(round(figure.width))} mm"})

    def items(self, rich: Rich) -> list[Keys]:
        """Items of an answer: passages, with each picture after the block that held it."""
        items: list[Keys] = []
        for has_pictures, blocks in groupby(rich, lambda block: bool(pictures_in((block,)))):
            for part in [(block,) for block in blocks] if has_pictures else [tuple(blocks)]:
                if text := changed(part, lambda line: (span for span in line if span.kind != "picture")):
                    items.append({"passage": self.writer.blocks(text)})
                items += ({"figure": self._figure(self._pictures[int(span.text)])} for span in pictures_in(part))
        return items

    def plain(self, rich: Rich) -> str:
        if pictures_in(rich):
            raise BadInput("it has a picture where only text can stand")
        return self.writer.blocks(rich)


def pictures_in(rich: Rich) -> list[Span]:
    return [span for line in lines(rich) for span in line if span.kind == "picture"]
