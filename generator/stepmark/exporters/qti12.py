"""QTI 1.2 as Canvas reads it: one answer to an item, and a quiz for each topic."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import groupby

from markupsafe import Markup

from stepmark.core.errors import counted, located
from stepmark.exporters.bundle import Bundle, Loss, Written
from stepmark.exporters.lms.common import FILTERS, TASK_TEMPLATE, identifier, zipped
from stepmark.exporters.lms.figures import Files
from stepmark.exporters.lms.model import Piece, Task, Typed, pieces
from stepmark.exporters.lms.objective import plain_column_loss, with_boxes
from stepmark.exporters.lms.tasks import Family, families
from stepmark.maths.units import SUPERSCRIPTS
from stepmark.render.html import Html

_TEMPLATE = "lms/qti12.xml.j2"
# Canvas rounds what a student types to four decimal places.
_DECIMALS = 4
_SMALL = Decimal("0.1")

# The pieces of which a student gets one.
_Slot = tuple[Family, Sequence[Piece]]


def write(bundle: Bundle) -> Written:
    found, losses = families(bundle)
    figures = Files("%24IMS-CC-FILEBASE%24/images/")
    html = Html("tex", figures.address, inline_styles=True, folder=bundle.folder, filters=FILTERS)
    quizzes = {}
    for title, places in _quizzes(bundle.title, found):
        slots = [_slot(html, title, slot) for slot in places]
        name = identifier(title, *slots)
        quizzes[name] = html.macro(_TEMPLATE, "quiz", name, title, slots)
    images = {f"images/{name}": data for name, data in figures.take().items()}
    manifest = html.macro(_TEMPLATE, "manifest", identifier(*quizzes), list(quizzes), list(images))
    losses += (Loss(family.question.id, what) for family in found for what in _lost(family))
    documents = {f"{name}/{name}.xml": text for name, text in quizzes.items()}
    return Written(zipped({"imsmanifest.xml": manifest, **documents, **images}), tuple(losses))


def _is_split(family: Family) -> bool:
    return any(len(_pieces(task)) > 1 for task in family.tasks)


def _pieces(task: Task) -> list[Piece]:
    """Canvas holds several blanks in one question if all are words, which it takes to be worth the same."""
    alike = len({gap.marks for gap in task.gaps}) == 1 and all(isinstance(gap.key, Typed) for gap in task.gaps)
    return [Piece(task)] if task.in_text and alike else pieces(task)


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


def _slot(html: Html, quiz: str, slot: _Slot) -> Markup:
    family, choices = slot
    items = []
    with located(family.question.place):
        for piece in map(_rescaled, choices):
            text = html.macro(TASK_TEMPLATE, "piece", piece)
            if piece.task.in_text:
                text = with_boxes(text, piece.task, [f"[blank{number + 1}]" for number in range(len(piece.task.gaps))])
            kind = "several" if piece.task.in_text or piece.task.columns else "item"
            items.append(html.macro(_TEMPLATE, kind, identifier(quiz, piece.task.name, text), piece, text))
    if len(items) == 1:
        return items[0]
    return html.macro(_TEMPLATE, "group", identifier(*items), family.question.id, choices[0].task.marks, items)


def _rescaled(piece: Piece) -> Piece:
    """Ask for a small number in thousandths or millionths."""
    if not piece.gap or not (number := piece.number):
        return piece
    power = 0
    while abs(value := number.value.scaleb(power)) < _SMALL and value != round(value, _DECIMALS):
        power += 3
    if not power:
        return piece
    unit = f"×\xa010{str(-power).translate(SUPERSCRIPTS)}\xa0{number.unit}".strip()
    scaled = replace(number, value=value, tolerance=number.tolerance.scaleb(power), unit=unit)
    return replace(piece, gap=replace(piece.gap, key=scaled))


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
