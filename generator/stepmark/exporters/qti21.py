"""QTI 2.1: an item for each variant, with a response for each gap, and a test that picks one variant of each."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal
from itertools import groupby

from stepmark.core.errors import located
from stepmark.exporters.bundle import Bundle, Written
from stepmark.exporters.lms.common import FILTERS, identifier, zipped
from stepmark.exporters.lms.figures import Files
from stepmark.exporters.lms.model import Number, Slip
from stepmark.exporters.lms.objective import with_boxes
from stepmark.exporters.lms.tasks import families
from stepmark.render.html import Html

_TEMPLATE = "lms/qti21.xml.j2"
_SLACK_FIGURES = 10


@dataclass(frozen=True)
class _Item:
    id: str
    images: tuple[str, ...]


@dataclass(frozen=True)
class _Question:
    title: str
    items: tuple[_Item, ...]


def write(bundle: Bundle) -> Written:
    found, losses = families(bundle)
    figures = Files("images/")
    filters = {**FILTERS, "tolerance": _tolerance, "with_boxes": with_boxes}
    html = Html("mathml", figures.address, folder=bundle.folder, filters=filters)
    files: dict[str, str | bytes] = {"style.css": html.stylesheet()}
    sections = []
    for group, members in groupby(found, lambda family: family.group):
        questions = []
        for family in members:
            items = []
            for task in family.tasks:
                with located(family.question.place):
                    name = identifier(bundle.title, task.name, html.blocks(task.stem))
                    files[f"{name}.xml"] = html.macro(_TEMPLATE, "matching" if task.columns else "item", name, task)
                images = {f"images/{image}": data for image, data in figures.take().items()}
                files |= images
                items.append(_Item(name, tuple(images)))
            questions.append(_Question(family.question.id, tuple(items)))
        sections.append((group, questions))
    every = [item for _, questions in sections for question in questions for item in question.items]
    test = identifier(bundle.title, *every)
    files[f"{test}.xml"] = html.macro(_TEMPLATE, "test", test, bundle.title, sections)
    return Written(zipped({"imsmanifest.xml": html.macro(_TEMPLATE, "manifest", test, every), **files}), tuple(losses))


def _tolerance(key: Number | Slip) -> Decimal:
    """The tolerance made a hair wider, or binary arithmetic could refuse the very end of the range."""
    slack = Decimal(1).scaleb((abs(key.value) + key.tolerance).adjusted() - _SLACK_FIGURES)
    return key.tolerance and key.tolerance + slack
