"""The bank: finding a question, and seeing it worked."""

from __future__ import annotations

import math
import secrets

from flask import Blueprint, request

from stepmark.api.importing import is_fixed_numerical
from stepmark.api.listing import Filter, Tags
from stepmark.api.preview import preview, spreads
from stepmark.web.site import fragment, page, site

routes = Blueprint("bank", __name__, url_prefix="/bank")
FILTERS = ("words", "subject", "topic", "kind", "marks", "bloom", "own")
_BLOOM = ("remember", "understand", "apply", "analyse", "evaluate", "create")
_A_PAGE = 30
_GIVEN = "given."


def wanted() -> dict[str, str]:
    return {name: value for name in FILTERS if (value := request.values.get(name, "").strip())}


def matching(asked: dict[str, str]) -> list[Tags]:
    """The questions that the search asks for. Subject and topic are picked from lists."""
    only = Filter(
        marks=request.values.get("marks", type=float),
        bloom=asked.get("bloom", ""),
        kind=asked.get("kind", ""),
        words=asked.get("words", "").split(),
    )
    return site().questions.search(only, asked.get("subject"), asked.get("topic"), own="own" in asked)


@routes.get("")
def search() -> str:
    bank, asked = site().questions.catalogue(), wanted()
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


@routes.get("/question")
def question() -> str:
    found = site().questions.find(request.args.get("id", ""))
    seed = request.args.get("seed") or secrets.token_hex(4)
    fields = {key.removeprefix(_GIVEN): value for key, value in request.args.items() if key.startswith(_GIVEN)}
    typed = {name: value for name, value in fields.items() if value.strip()}
    text, path, reader = found.text, found.path, site().workers.reader
    shown = reader(preview, text, path, seed, typed)
    # Numbers that cannot be worked must still leave a form to correct them in.
    form = reader(preview, text, path, seed, {}) if typed and not shown.question else shown
    return page(
        "question",
        tags=found.tags,
        shown=shown,
        form=form,
        typed=typed,
        seed=seed,
        file=found.file,
        replaces=found.replaces,
        could_vary=bool(found.file) and is_fixed_numerical(found.tags),
    )


@routes.get("/spread")
def spread() -> str:
    found = site().questions.find(request.args.get("id", ""))
    return fragment("spread", spreads=site().workers.reader(spreads, found.text, found.path))
