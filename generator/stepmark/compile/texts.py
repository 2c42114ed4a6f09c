"""Compiling an author's text against the names it may print."""

from __future__ import annotations

import re
from dataclasses import replace

from stepmark.compile.scope import AlreadyReported, Scope
from stepmark.core.errors import BadInput, Place, error
from stepmark.maths.printer import tex
from stepmark.text.listings import with_braces_as_typed
from stepmark.text.markdown import doubts, parse_blocks
from stepmark.text.prose import Prose, Slot
from stepmark.text.sandbox import TemplateFault, safe_template
from stepmark.text.texparser import MARKER


def compile_prose(source: str, place: Place, scope: Scope, *, markdown: bool = True) -> Prose:
    def below(lines: int) -> Place:
        return replace(place, line=(place.line or 1) + lines)

    def at(snippet: str) -> Place:
        return below(source.count("\n", 0, max(source.find(snippet), 0)))

    if re.search("[\ue000-\ue011]", source):
        raise error(place, "the text holds a private-use character, such as a symbol from a Word font. Retype it")
    try:
        template = safe_template(with_braces_as_typed(source) if markdown else source)
    except BadInput as cause:
        raise error(below(cause.line if isinstance(cause, TemplateFault) else 0), str(cause)) from None
    slots = []
    for name, line in template.names.items() if template else ():
        try:
            quantity = scope.find(name)
            for word in (word for subject, word in template.words if subject == name) if template else ():
                scope.check_word(name, word)
        except AlreadyReported:
            continue
        except BadInput as cause:
            scope.shared.faults.add(below(line), str(cause))
            continue
        if quantity.kind == "symbol":
            raise error(below(line), f"`{name}` stays a letter, so write it as maths: ${name}$")
        slots.append(Slot(name, quantity.unit, quantity.items))
    if markdown:
        everything = _every_branch(source) if template else source
        try:
            parse_blocks(everything)
        except BadInput as cause:
            command = re.search(r"`\$?(.+?)\$?`", str(cause))
            raise error(at(command[1] if command else ""), MARKER.sub("{{ … }}", str(cause))) from None
        for snippet, doubt in doubts(everything):
            scope.shared.faults.warn(at(MARKER.split(snippet)[0]), MARKER.sub("{{ … }}", doubt))
    symbols = (tex(quantity.symbol) for quantity in scope.quantities.values() if quantity.kind == "symbol")
    return Prose(
        place,
        source,
        template,
        tuple(slots),
        frozenset(symbols) if template else frozenset(),
        writes_log=scope.shared.writes_log,
    )


def _every_branch(source: str) -> str:
    """The text with every branch of every `if` left in, so that no student's text can hold an unchecked command."""
    return re.sub(r"(?s)\{\{.*?\}\}", "\ue0000\ue001", re.sub(r"(?s)\{%.*?%\}", "", with_braces_as_typed(source)))


def optional_prose(source: str | None, place: Place, scope: Scope) -> Prose | None:
    return compile_prose(source, place, scope) if source else None
