"""Filling in HTML and XML templates. Whatever a template prints is escaped, unless it is already Markup."""

from __future__ import annotations

import re
from collections.abc import Callable
from pathlib import Path

from jinja2 import StrictUndefined, TemplateError
from markupsafe import Markup

from stepmark.core import limits
from stepmark.core.deadline import deadline
from stepmark.core.errors import BadInput, Place
from stepmark.core.resources import TEMPLATES
from stepmark.render.loading import Compiled, Loader, macro_of, reported
from stepmark.render.sandbox import Sandbox

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_COMPILED = Compiled()


def _checked(value: object) -> object:
    if isinstance(value, str) and (found := _NOT_XML.search(value)):
        raise BadInput(f"the text holds an invisible control character (U+{ord(found[0]):04X}). Delete it")
    return value


class Templates:
    """Fills in templates, which are looked up in `folder`/templates, then among the shipped ones."""

    def __init__(self, folder: Path | None, **filters: Callable[..., object]) -> None:
        self._jinja = Sandbox(
            loader=Loader([folder / "templates", TEMPLATES] if folder else [TEMPLATES]),
            bytecode_cache=_COMPILED,
            autoescape=True,
            trim_blocks=True,
            lstrip_blocks=True,
            undefined=StrictUndefined,
            finalize=_checked,
            auto_reload=False,
        )
        self._jinja.filters |= filters

    def render(self, template: str, /, **context: object) -> Markup:
        with reported(template), deadline(limits.TYPESET_SECONDS, Place(template), "filling in the template"):
            return Markup(self._jinja.get_template(template).render(context))

    def macro(self, template: str, name: str, /, *arguments: object) -> Markup:
        with reported(template):
            try:
                return Markup(macro_of(self._jinja, template, name)(*arguments))
            except (TemplateError, TypeError, AttributeError):
                # This puts the template's own line numbers in the traceback, as `render` does.
                self._jinja.handle_exception()
