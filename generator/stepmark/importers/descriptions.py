"""What becomes of a quiz's descriptions: texts that stand among its questions and take no answer."""

from __future__ import annotations

import re
from dataclasses import replace

from stepmark.core.errors import Fault
from stepmark.importers.draft import Draft, Reading

_ASKS = re.compile(
    r"(?i)\W*(?:define|describe|explain|discuss|derive|state|list|compare|differentiate|distinguish|draw|sketch|prove"
    r"|calculate|find|determine|what|why|how)\b"
)
_ASKED = "it had no place for an answer, and is taken as a theory question"
_PASSED_OVER = "it is a description, not a question. If questions after it need its text, copy that into them"


def with_descriptions(reading: Reading) -> Reading:
    """Put each description above the questions that are named after it. Any other is a question, or is passed over."""
    found: Reading = []
    description, family = None, ""
    for index, entry in enumerate(reading):
        if isinstance(entry, Draft) and entry.kind == "description":
            description, family = entry, _family(entry.name)
            following = next((later for later in reading[index + 1 : index + 9] if isinstance(later, Draft)), entry)
            if following.kind == "description" or not _is_named_after(following, family):
                found.append(_alone(entry))
                description = None
        elif isinstance(entry, Draft) and description and _is_named_after(entry, family):
            remark = f"the description on line {description.place.line} is printed above it"
            found.append(replace(entry, passage=description.text, remarks=(*entry.remarks, remark)))
        else:
            found.append(entry)
    return found


def _family(name: str) -> str:
    """How the names of a description's questions start: "Ex 4." for "Ex 4.0 Read this", and else as its own."""
    numbered = re.match(r"(.*[0-9A-Za-z+]\.)0\b", name)
    return numbered[1] if numbered else name


def _is_named_after(draft: Draft, family: str) -> bool:
    rest = draft.name.removeprefix(family)
    return bool(family and rest) and rest != draft.name and (family.endswith(".") or not rest[0].isalnum())


def _alone(description: Draft) -> Draft | Fault:
    if _ASKS.match(re.sub("<[^<>]*>", "", description.text.text[:2000])):
        return replace(description, kind="essay", marks=description.marks or None, remarks=(_ASKED,))
    return Fault(description.place, _PASSED_OVER, warning=True)
