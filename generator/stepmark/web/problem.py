"""Turning a textbook's problem into a question. The page itself is that of every question form."""

from __future__ import annotations

from flask import Blueprint, request
from flask.typing import ResponseReturnValue

from stepmark.api.problem import started_from, try_numbers, understood, with_numbers_marked
from stepmark.web.guards import typed, typed_object
from stepmark.web.question_form import form_page
from stepmark.web.site import fragment, site

routes = Blueprint("problem", __name__, url_prefix="/write/problem")


@routes.get("")
def start() -> str:
    if not (file := request.args.get("from")):
        return form_page("numerical")
    text, _ = site().questions.read(file)
    return form_page("numerical", file, site().workers.editor(started_from, text, file))


@routes.post("/numbers")
def numbers() -> ResponseReturnValue:
    return site().workers.editor(with_numbers_marked, typed_object("values"), typed("pasted"))


@routes.post("/read")
def read() -> ResponseReturnValue:
    return site().workers.editor(understood, typed_object("values"))


@routes.post("/try")
def trials() -> str:
    return fragment("forms/trials", trials=site().workers.reader(try_numbers, typed("text"), typed_object("book")))
