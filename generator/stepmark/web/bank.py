"""The bank: finding a question, and seeing it worked."""

from __future__ import annotations

import math
import secrets
from collections import Counter
from pathlib import Path

from flask import Blueprint, abort, request

from stepmark.api.listing import Filter
from stepmark.compile.model import Tags
from stepmark.files.reading import read_text
from stepmark.web.folder import catalogue, shipped_questions
from stepmark.web.site import fragment, page, site
from stepmark.web.tasks.preview import preview, spreads

routes = Blueprint("bank", __name__, url_prefix="/bank")
FILTERS = ("words", "subject", "topic", "kind", "marks", "bloom", "own")
_BLOOM = ("remember", "understand", "apply", "analyse", "evaluate", "create")
_A_PAGE = 30
_GIVEN = "given."


def wanted() -> dict[str, str]:
    return {name: value for name in FILTERS if (value := request.values.get(name, "").strip())}


def matching(asked: dict[str, str]) -> list[Tags]:
    """The user's own come first. Subject and topic are picked from lists here, so they match whole."""
    bank = catalogue(site().folder)
    only = Filter(
        marks=request.values.get("marks", type=float),
        bloom=asked.get("bloom", ""),
        kind=asked.get("kind", ""),
        words=asked.get("words", "").split(),
    )
    found = (
        tags
        for tags in bank.questions.values()
        if only.passes(tags)
        and asked.get("subject", tags.subject) == tags.subject
        and asked.get("topic", tags.topic) == tags.topic
        and (tags.id in bank.own or "own" not in asked)
    )
    # The subjects with most questions lead, since those are what the bank is for.
    sizes = Counter(tags.subject for tags in bank.questions.values())
    return sorted(found, key=lambda tags: (tags.id not in bank.own, -sizes[tags.subject]))


@routes.get("")
def search() -> str:
    bank, asked = catalogue(site().folder), wanted()
    everything = bank.questions.values()
    topics = sorted({tags.topic for tags in everything if asked.get("subject", tags.subject) == tags.subject} - {""})
    if asked.get("topic") not in topics:
        asked.pop("topic", None)
    found = matching(asked)
    pages = max(1, math.ceil(len(found) / _A_PAGE))
    at = min(max(request.args.get("page", 1, int), 1), pages)
    return page(
        "bank",
        bank=bank,
        asked=asked,
        count=len(found),
        questions=found[(at - 1) * _A_PAGE : at * _A_PAGE],
        at=at,
        pages=pages,
        subjects=sorted({tags.subject for tags in everything} - {""}),
        topics=topics,
        all_marks=sorted({marks for tags in everything for marks in (tags.marks, *tags.also_for)}),
        levels=_BLOOM,
    )


def requested_question() -> tuple[Tags, Path]:
    tags = catalogue(site().folder).questions.get(request.args.get("id", ""))
    return (tags, tags.path) if tags and tags.path else abort(404)


@routes.get("/question")
def question() -> str:
    tags, path = requested_question()
    seed = request.args.get("seed") or secrets.token_hex(4)
    fields = {key.removeprefix(_GIVEN): value for key, value in request.args.items() if key.startswith(_GIVEN)}
    typed = {name: value for name, value in fields.items() if value.strip()}
    text, reader = read_text(path), site().workers.reader
    shown = reader(preview, text, path, seed, typed)
    # Numbers that cannot be worked must still leave a form to correct them in.
    form = reader(preview, text, path, seed, {}) if typed and not shown.question else shown
    own = tags.id in catalogue(site().folder).own
    return page(
        "question",
        tags=tags,
        shown=shown,
        form=form,
        typed=typed,
        seed=seed,
        file=site().name(path) if own else None,
        replaces=own and tags.id in shipped_questions(),
    )


@routes.get("/spread")
def spread() -> str:
    _, path = requested_question()
    return fragment("spread", spreads=site().workers.reader(spreads, read_text(path), path))
