"""Moodle XML: problems as cloze questions, theory as essays, and a category for each question that varies."""

from __future__ import annotations

import base64
import re
from dataclasses import dataclass
from math import lcm

from markupsafe import Markup

from stepmark.core.errors import located
from stepmark.exporters.bundle import Bundle, Loss, Written
from stepmark.exporters.lms.common import (
    FILTERS,
    TASK_TEMPLATE,
    category_path,
    decimal_text,
    moodle_tags,
    without_wildcards,
)
from stepmark.exporters.lms.figures import Files
from stepmark.exporters.lms.model import Gap, Task, Typed, Words
from stepmark.exporters.lms.objective import plain_column_loss, with_boxes
from stepmark.exporters.lms.tasks import Family, families
from stepmark.render.html import Html

_TEMPLATE = "lms/moodle.xml.j2"
# Older versions of Moodle hand the whole file to an XML parser that stops at this size.
_LARGE = 10_000_000
# What Moodle would read as the start of a gap, or as the place of one.
_LIKE_A_GAP = re.compile(r"\{(?=[0-9]*:|#)")


@dataclass(frozen=True)
class _Field:
    """HTML, which Moodle wants escaped once more, and the figures in it in base 64."""

    text: str
    files: dict[str, str]


def write(bundle: Bundle) -> Written:
    found, losses = families(bundle)
    writer, parts, category = _Writer(bundle), list[Markup](), ""
    for family in found:
        below = [family.question.id] if family.varies else []
        if (path := category_path(bundle.title, family.group, *below)) != category:
            parts.append(writer.html.macro(_TEMPLATE, "category", category := path))
        scale = lcm(*(gap.marks.denominator for task in family.tasks for gap in task.gaps))
        with located(family.question.place):
            parts += (writer.question(family, task, scale) for task in family.tasks)
        losses += (Loss(family.question.id, what) for what in plain_column_loss(family.tasks))
        if scale > 1:
            marks = family.question.marks
            cause = f"gaps carry whole marks only, so it is out of {decimal_text(marks * scale)}"
            losses.append(Loss(family.question.id, f"{cause}. In the quiz, set its mark to {decimal_text(marks)}"))
    data = writer.html.macro(_TEMPLATE, "quiz", parts).encode()
    if len(data) > _LARGE:
        size = f"the file has {len(data) / 10**6:.1f} MB, which is more than some sites can read"
        losses.append(Loss("", f"{size}. If yours refuses it, export one topic at a time"))
    return Written(data, tuple(losses))


class _Writer:
    def __init__(self, bundle: Bundle) -> None:
        self._files = Files("@@PLUGINFILE@@/")
        filters = {**FILTERS, "field": self._field}
        self.html = Html("tex", self._files.address, inline_styles=True, folder=bundle.folder, filters=filters)

    def question(self, family: Family, task: Task, scale: int) -> Markup:
        tags = moodle_tags(family.question.tags)
        if not task.stages:
            kind = "matching" if task.columns else "multichoice" if task.options else "essay"
            return self.html.macro(_TEMPLATE, kind, task, tags)
        if task.in_text:
            places = [self.html.macro(_TEMPLATE, "place")] * len(task.gaps)
            text = str(with_boxes(self.html.blocks(task.stem), task, places))
        else:
            text = str(self.html.macro(_TEMPLATE, "cloze_text", task))
        first, *rest = _LIKE_A_GAP.sub("&#123;", text).split(self.html.macro(_TEMPLATE, "place"))
        gaps = (self._gap(gap, scale) + after for gap, after in zip(task.gaps, rest, strict=True))
        return self.html.macro(_TEMPLATE, "cloze", task, tags, self._field(first + "".join(gaps)))

    def _field(self, html: str) -> _Field:
        return _Field(str(html), {name: base64.b64encode(data).decode() for name, data in self._files.take().items()})

    def _gap(self, gap: Gap, scale: int) -> str:
        key = gap.key
        if isinstance(key, Typed):
            options = ["=" + _typed(without_wildcards(words)) for words in key.accepted]
            return f"{{{gap.marks * scale}:SHORTANSWER{'_C' if key.match_case else ''}:{'~'.join(options)}}}"
        if isinstance(key, Words):
            # The explicit 0 % keeps a word that starts with = or % from being read as a grade.
            options = [("=" if word == key.right else "%0%") + _inside(self.html.text(word)) for word in key.options]
            return f"{{{gap.marks * scale}:MULTICHOICE:{'~'.join(options)}}}"
        options = [f"={decimal_text(key.value)}:{decimal_text(key.tolerance)}"]
        for slip in key.slips:
            feedback = _inside(self.html.macro(TASK_TEMPLATE, "slip", slip.name))
            options.append(f"%0%{decimal_text(slip.value)}:{decimal_text(slip.tolerance)}#{feedback}")
        return f"{{{gap.marks * scale}:NUMERICAL:{'~'.join(options)}}}"


def _typed(words: str) -> str:
    """Escape a short answer for a gap. Moodle decodes it once, and compares the result with what a student types."""
    signs = {"&": "&#38;", "<": "&lt;", ">": "&gt;", "}": r"\}", "#": r"\#", "~": "&#126;"}
    # After `&amp;` or a backslash, Moodle would pass over the sign that ends the answer.
    return re.sub(r"\\$", "&#92;", words.translate(str.maketrans(signs)))


def _inside(html: Markup) -> str:
    """Escape HTML for a gap. There Moodle decodes entities once more, and a numeric one ends the option."""
    text = str(html).replace("&#39;", "'").replace("&#34;", '"')
    return text.translate(str.maketrans({"&": "&amp;", "}": r"\}", "#": r"\#", "~": r"&\#126;"}))
