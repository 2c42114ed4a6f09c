"""The forms for a course, a pattern and a paper's heading. Their script sends them, and shows the reply in place."""

from __future__ import annotations

import base64
from collections.abc import Callable, Iterable
from functools import wraps
from typing import Any

from flask import Blueprint, request, url_for
from flask.typing import ResponseReturnValue

from stepmark.api.course_pages import CourseForm, HeadingForm, Outdated, PatternForm, Patterns
from stepmark.core.errors import Fault, Faults, Place, StepmarkError, error
from stepmark.web.guards import uploaded
from stepmark.web.site import fragment, go, page, requested_exam, site

routes = Blueprint("course_forms", __name__)
Reply = dict[str, Any]


def _at_boxes(faults: Iterable[Fault]) -> list[Reply]:
    """Each fault's words, with the box that it belongs under if it has one."""
    return [
        {
            "box": fault.place.trail[0] if fault.place.trail and not fault.place.file else "",
            "html": fragment("faults", faults=[fault if fault.place.file else _placeless(fault)]),
        }
        for fault in faults
    ]


def _placeless(fault: Fault) -> Fault:
    return Fault(Place(), fault.message, fault.warning, fault.code, fault.fields)


def _replying(route: Callable[[], Reply]) -> Callable[[], ResponseReturnValue]:
    """Make a route reply to a refusal with its faults, for the form to show."""

    @wraps(route)
    def reply() -> ResponseReturnValue:
        try:
            return route()
        except Outdated as failure:
            return {"faults": _at_boxes(failure.faults), "replace": failure.version}, 409
        except StepmarkError as failure:
            return {"faults": _at_boxes(failure.faults)}, 422

    return reply


def _course_form() -> CourseForm:
    return CourseForm(site().work, request.args.get("id", ""))


@routes.get("/course/edit")
def course() -> str:
    form = _course_form()
    values = form.values()
    if not form.name and (words := request.args.get("words", "").strip()):
        values["code" if any(map(str.isdecimal, words)) and " " not in words else "subject"] = words
    return page("course-form", form=form, values=values, patterns=Patterns(site().work).all(Faults()))


@routes.post("/course/edit")
@_replying
def save_course() -> Reply:
    name = _course_form().save(request.form)
    site().notify("The course is saved.")
    return {"next": url_for("course.show", id=name)}


@routes.post("/course/remove")
def remove_course() -> ResponseReturnValue:
    form = _course_form()
    what = "The course is again as it came with Stepmark" if form.has_original else "The course was removed"
    site().notify(f"{what}. Yours is kept as {form.remove()}.")
    return go("course.show", id=form.name) if form.has_original else go("course.search")


def _pattern_form() -> PatternForm:
    return PatternForm(site().work, request.args.get("from", ""))


def _course_page(pattern: str | None) -> str:
    """The page from which a pattern's form was opened."""
    if not (name := request.args.get("course")):
        return url_for("paper.home")
    return url_for("course.show", id=name, pattern=pattern, units=request.args.getlist("units"))


@routes.get("/pattern/edit")
def pattern() -> str:
    form = _pattern_form()
    values = form.values()
    for section, offered in zip(values["sections"], request.args.getlist("offered"), strict=False):
        section["offered"] = offered
    return page("pattern-form", form=form, values=values, back=_course_page(form.pattern.name))


@routes.post("/pattern/check")
@_replying
def check_pattern() -> Reply:
    totals = _pattern_form().totals(request.form)
    return {"faults": _at_boxes(totals.faults), "shown": fragment("pattern-totals", totals=totals)}


@routes.post("/pattern/edit")
@_replying
def save_pattern() -> Reply:
    name = _pattern_form().save(request.form)
    site().notify("The pattern is saved. Papers that you have already set keep their sections.")
    return {"next": _course_page(name)}


@routes.post("/pattern/remove")
def remove_pattern() -> ResponseReturnValue:
    site().notify(f"The pattern was removed. A copy is kept as {_pattern_form().remove()}.")
    name = request.args.get("course")
    return go("course.show", id=name) if name else go("paper.home")


@routes.get("/paper/heading")
def heading() -> str:
    exam = requested_exam()
    form = HeadingForm(exam)
    values, usual = form.values()
    return page(
        "heading",
        exam=exam.name,
        values=values,
        usual=usual.texts,
        layouts=form.layouts(),
        version=form.version(),
        built=exam.built,
        output=site().work.name(exam.output),
    )


@routes.post("/paper/heading/preview")
@_replying
def preview_heading() -> Reply:
    shown = HeadingForm(requested_exam()).preview(request.form, site().engine)
    pictures = [base64.b64encode(picture).decode() for picture in (shown.paper, shown.key)]
    return {
        "faults": _at_boxes(shown.warnings),
        "shown": fragment("heading-preview", pictures=pictures, unprinted=shown.unprinted),
    }


@routes.post("/paper/heading")
@_replying
def save_heading() -> Reply:
    exam = requested_exam()
    HeadingForm(exam).save(request.form)
    site().notify("The heading is saved. Your next paper will start with the same college, department and logo.")
    return {"next": url_for("class_list.form", exam=exam.name)}


@routes.post("/paper/logo")
@_replying
def add_logo() -> Reply:
    if not (upload := uploaded("file")):
        raise error(Place(trail=("logo",)), "choose a picture")
    return {"logo": HeadingForm(requested_exam()).add_logo(upload[1])}
