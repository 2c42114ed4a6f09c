"""The pictures of a question that is being written: taking one in, retouching it, and showing it."""

from __future__ import annotations

from dataclasses import asdict
from pathlib import Path

from flask import Blueprint, Response, abort, request
from flask.typing import ResponseReturnValue

from stepmark.api.forms import retouch_picture, shown_picture, store_picture
from stepmark.web.guards import uploaded
from stepmark.web.site import site

routes = Blueprint("pictures", __name__, url_prefix="/picture")


def _question() -> Path:
    return site().questions.draft_path(request.values.get("file", ""))[0]


@routes.post("")
def upload() -> ResponseReturnValue:
    name, data = uploaded("picture") or abort(400)
    return asdict(store_picture(site().work, _question(), name, data))


@routes.post("/<any(turn, whiten):change>")
def retouch(change: str) -> ResponseReturnValue:
    return asdict(retouch_picture(site().work, _question(), request.form.get("name", ""), change))


@routes.get("")
def show() -> ResponseReturnValue:
    data, media_type = shown_picture(site().folder, _question(), request.args.get("name", ""))
    return Response(data, mimetype=media_type)
