"""QTI 1.2 as Canvas reads it: one answer to an item, and a quiz for each topic."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from markupsafe import Markup

from stepmark.core.errors import counted, located
from stepmark.document.solution import Row
from stepmark.exporters.bundle import Bundle, Loss, Written
from stepmark.exporters.lms import canvas_limits
from stepmark.exporters.lms.common import FILTERS, TASK_TEMPLATE, identifier, zipped
from stepmark.exporters.lms.figures import Files
from stepmark.exporters.lms.model import Piece, Task, Typed, pieces
from stepmark.exporters.lms.objective import plain_column_loss, with_boxes
from stepmark.exporters.lms.tasks import Family, families
from stepmark.render.html import Html
from stepmark.render.plain import block_lines, inline_text

_TEMPLATE = "lms/qti12.xml.j2"

# The pieces of which a student gets one.
_Slot = tuple[Family, Sequence[Piece]]


def write(bundle: Bundle) -> Written:
    found, losses = families(bundle)
    writer, quizzes = _Writer(bundle), {}
    html = writer.html
    for title, places in _quizzes(bundle.title, found):
        if slots := [slot for place in places if (slot := writer.slot(title, place))]:
            name = identifier(title, *slots)
            quizzes[name] = html.macro(_TEMPLATE, "quiz", name, title, slots)
    images = {f"images/{name}": data for name, data in writer.figures.take().items()}
    manifest = html.macro(_TEMPLATE, "manifest", identifier(*quizzes), list(quizzes), list(images))
    losses += (Loss(family.question.id, what) for family in found for what in _lost(family))
    losses += dict.fromkeys(writer.losses)
    documents = {f"{name}/{name}.xml": text for name, text in quizzes.items()}
    return Written(zipped({"imsmanifest.xml": manifest, **documents, **images}), tuple(losses))


def _is_split(family: Family) -> bool:
    return any(len(_pieces(task)) > 1 for task in family.tasks)


def _pieces(task: Task) -> list[Piece]:
    """Canvas holds several blanks in one question if all are words, which it takes to be worth the same."""
    alike = len({gap.marks for gap in task.gaps}) == 1 and all(isinstance(gap.key, Typed) for gap in task.gaps)
    # Canvas would take the question's own [blank1] for a box.
    whole = task.in_text and alike and not any("[blank" in line for line in block_lines(task.stem))
    return [Piece(task)] if whole else pieces(task)


def _quizzes(title: str, found: list[Family]) -> Iterator[tuple[str, Sequence[_Slot]]]:
    """Each quiz's title and slots. Canvas picks from each group afresh, so split problems go in fixed sets."""
    for group, members in groupby(found, lambda family: family.group):
        whole, split = list[Family](), list[Family]()
        for family in members:
            (split if _is_split(family) else whole).append(family)
        name = f"{title}: {group}"
        if whole:
            yield name, [(family, [_pieces(task)[0] for task in family.tasks]) for family in whole]
        sets = max((len(family.tasks) for family in split), default=0)
        for index in range(sets):
            tasks = ((family, family.tasks[index % len(family.tasks)]) for family in split)
            slots = [(family, [piece]) for family, task in tasks for piece in pieces(task)]
            yield f"{name}, problems, set {index + 1}" if sets > 1 else f"{name}, problems", slots


class _Writer:
    """Writes items within Canvas's limits, and notes in `losses` what that costs."""

    def __init__(self, bundle: Bundle) -> None:
        self.figures = Files("%24IMS-CC-FILEBASE%24/images/")
        self.losses: list[Loss] = []
        filters = {**FILTERS, "comment": self._comment}
        self.html = Html("tex", self.figures.address, inline_styles=True, folder=bundle.folder, filters=filters)
        self._question_id = ""

    def slot(self, quiz: str, slot: _Slot) -> Markup | None:
        family, choices = slot
        self._question_id = family.question.id
        with located(family.question.place):
            items = [item for piece in choices if (item := self._item(quiz, self._to_four_places(piece)))]
        if len(items) <= 1:
            return items[0] if items else None
        return self.html.macro(_TEMPLATE, "group", identifier(*items), self._question_id, choices[0].task.marks, items)

    def _item(self, quiz: str, piece: Piece) -> Markup | None:
        task, longest = piece.task, canvas_limits.LONGEST_TEXT
        whole = self.html.macro(TASK_TEMPLATE, "piece", piece)
        if task.in_text:
            whole = with_boxes(whole, task, [f"[blank{number + 1}]" for number in range(len(task.gaps))])
        text = canvas_limits.within(whole, longest)
        if text is None or any(len(inline_text(option.inlines)) > longest for option in task.options):
            self._lose(f"{task.name} is left out, since Canvas takes no text of over {longest:,} characters")
            return None
        kind = "several" if task.in_text or task.columns else "item"
        return self.html.macro(_TEMPLATE, kind, identifier(quiz, task.name, text), piece, text)

    def _comment(self, rows: Sequence[Row]) -> Markup:
        longest = canvas_limits.LONGEST_COMMENT
        if (whole := canvas_limits.within(self.html.rows(rows), longest)) is not None:
            return whole
        cause = f"a comment holds {longest:,} characters"
        self._lose(f"the end of its solution, since {cause}. Students are told to ask you: export it as a PDF for them")
        return canvas_limits.shortened(rows, self.html.rows)

    def _to_four_places(self, piece: Piece) -> Piece:
        if not piece.gap or not piece.number:
            return piece
        strict = canvas_limits.in_thousandths(piece.number)
        number = canvas_limits.allowing_for_rounding(strict)
        if number.tolerance and strict.tolerance < canvas_limits.ROUNDING:
            self._lose("its answer is checked to four decimal places only, since Canvas rounds what students type")
        return replace(piece, gap=replace(piece.gap, key=number))

    def _lose(self, what: str) -> None:
        self.losses.append(Loss(self._question_id, what))


def _lost(family: Family) -> Iterator[str]:
    tasks = family.tasks
    yield from plain_column_loss(tasks, left_too=True)
    if any(isinstance(gap.key, Typed) and gap.key.match_case for task in tasks for gap in task.gaps):
        yield "that capitals must match, which Canvas does not check"
    if _is_split(family):
        yield f"it is split into {counted(max(len(task.gaps) for task in tasks), 'question')}, one for each gap"
    if any(piece.number and piece.number.slips for task in tasks for piece in pieces(task)):
        yield "the feedback on its named mistakes, since Canvas would give those numbers full marks"
    if any(task.options and not task.shuffle for task in tasks):
        yield "the fixed order of its options: leave Shuffle Answers off in the quiz"
    if any(task.lettered for task in tasks):
        yield "the letters that one of its options names, since Canvas shows none. Reword that option"
