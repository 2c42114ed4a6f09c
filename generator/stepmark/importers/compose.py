"""From a draft to the ways in which its question file could be written, the best first."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import ROUND_HALF_UP, Decimal

from stepmark.core import limits
from stepmark.core.errors import BadInput
from stepmark.files.names import is_device
from stepmark.files.yaml_writer import Keys, number_source
from stepmark.importers.blanks import blanks_candidates
from stepmark.importers.calculated import calculated_candidates, calculated_choice_candidates
from stepmark.importers.choice import choice_keys
from stepmark.importers.draft import Draft
from stepmark.importers.matching import matching_candidates
from stepmark.importers.numerical import numerical_candidates
from stepmark.importers.proof import Candidate
from stepmark.importers.texts import Texts
from stepmark.importers.values import slug
from stepmark.importers.written import essay_keys, short_keys

_FILLERS = """a an and are as at be by does following for from how in is it its of on or that the these this to what
which with"""
_ID_WORDS, _ID_LENGTH = 6, 70
_ONE_WAY = {"choice": choice_keys, "true/false": choice_keys, "short": short_keys, "essay": essay_keys}
_SEVERAL_WAYS = {
    "numerical": numerical_candidates,
    "blanks": blanks_candidates,
    "matching": matching_candidates,
    "ordering": matching_candidates,
    "calculated": calculated_candidates,
    "calculated choice": calculated_choice_candidates,
}


@dataclass(frozen=True)
class Settings:
    """What the user gave. A subject or topic replaces the source's; the marks serve where it has none."""

    subject: str = ""
    topic: str = ""
    marks: Decimal | None = None
    course: str = ""


def wanted_id(draft: Draft, fallback: str) -> str:
    """The source's id, else its name for the question, else the question's first words."""
    text = html.unescape(re.sub(r"<[^<>]*>|\\[A-Za-z]+|\{[^{}]*\}", " ", draft.text.text[:5000]))
    name = draft.name if re.search("[a-z]{3}", slug(draft.name)) and not _is_serial(draft.name) else text
    first_words = "-".join([word for word in slug(name).split("-") if word not in _FILLERS.split()][:_ID_WORDS])
    like_an_id = draft.name if re.match("[a-z][a-z0-9]*(-[a-z0-9]+)+($|,)", draft.name) else ""
    chosen = slug(draft.id or like_an_id) or (first_words if re.search("[a-z]{2}", first_words) else fallback)
    chosen = f"{fallback}-{chosen}" if chosen.isdigit() else chosen
    chosen = chosen[:_ID_LENGTH].rstrip("-")
    return f"{chosen}-question" if is_device(chosen) else chosen


def _is_serial(name: str) -> bool:
    return bool(re.fullmatch(r"(?:question|que|ques|mcq)?[-0-9]*", slug(name)))


def candidates(draft: Draft, texts: Texts, settings: Settings) -> Iterator[Candidate]:
    """The ways to write the question. Their keys lack only `format` and `id`."""
    draft = replace(draft, marks=_marks(draft, settings, texts))
    head = _tag_keys(draft, settings)
    if draft.kind in _ONE_WAY:
        ways: Iterator[Candidate] = iter([Candidate(_ONE_WAY[draft.kind](draft, texts))])
    else:
        ways = _SEVERAL_WAYS[draft.kind](draft, texts)
    for way in ways:
        yield replace(way, keys=head | way.keys, remarks=(*draft.remarks, *texts.remarks, *way.remarks))


def _tag_keys(draft: Draft, settings: Settings) -> Keys:
    """The keys that file the question: its subject, course, unit, level, marks and so on."""
    tags: Keys = {
        "subject": " ".join((settings.subject or draft.subject).split()),
        "topic": " ".join((settings.topic or draft.topic).split()),
        "course": settings.course,
        "unit": Decimal(draft.chapter.number),
        "co": ", ".join(draft.outcomes),
        "bloom": draft.bloom,
        "marks": draft.marks or 0,
        "family": " ".join(draft.family.split()),
    }
    return {key: value for key, value in tags.items() if value}


def _marks(draft: Draft, settings: Settings, texts: Texts) -> Decimal:
    if draft.marks is None:
        if settings.marks is None:
            texts.remark("it had no marks, and is set for 1. Use --marks for another number")
        return settings.marks or Decimal(1)
    if not 0 <= draft.marks <= limits.MARKS:
        raise BadInput(f"its marks should be from ½ to {limits.MARKS}, not {number_source(draft.marks.normalize())}")
    halves = max((draft.marks * 2).to_integral_value(ROUND_HALF_UP), Decimal(1))
    marks = Decimal(number_source((halves / 2).normalize()))
    if marks != draft.marks:
        texts.remark(f"its marks were {number_source(draft.marks.normalize())} and are {marks}, as marks go in halves")
    return marks
