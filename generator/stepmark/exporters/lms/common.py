"""Small things that more than one quiz format writes in the same way."""

from __future__ import annotations

import hashlib
import io
import re
import zipfile
from collections.abc import Callable, Mapping
from decimal import Decimal
from fractions import Fraction

from stepmark.compile.model import Tags
from stepmark.exporters.lms.tasks import marks_phrase

TASK_TEMPLATE = "lms/task.html.j2"
_LONGEST_NAME = 200
_LONGEST_TAG = 50


def decimal_text(number: Decimal | Fraction) -> str:
    """A number with a point and no exponent, which is all that every importer reads."""
    if isinstance(number, Fraction):
        number = Decimal(number.numerator) / number.denominator
    return f"{number.normalize():f}" if number else "0"


FILTERS: dict[str, Callable[..., object]] = {"decimal": decimal_text, "marks": marks_phrase}


def category_path(*names: str) -> str:
    """A category's path. Moodle doubles a slash in a name, strips anything like a tag, and in GIFT garbles a `\\`."""
    signs = str.maketrans({"<": "‹", ">": "›", "\\": "∖"})
    cleaned = (" ".join(name.translate(signs).split())[:_LONGEST_NAME].strip("/ ") or "Questions" for name in names)
    return "/".join(re.sub("/+", "//", name) for name in cleaned)


def moodle_tags(tags: Tags) -> list[str]:
    """A question's tags. Moodle's tags hold no commas or angle brackets, and GIFT's no square ones."""
    words = (" ".join(re.sub(r"[,<>`\[\]\\]", " ", tag).split()) for tag in (tags.subject, tags.topic, tags.bloom))
    return [word[:_LONGEST_TAG] for word in dict.fromkeys(words) if word]


def without_wildcards(words: str) -> str:
    """A short answer for Moodle, where a bare * would stand for anything."""
    return words.replace("*", r"\*")


def identifier(*parts: object) -> str:
    """A name that XML and any file system accept, and that another bank or other numbers will not share."""
    return "sm" + hashlib.sha256(repr(parts).encode()).hexdigest()[:24]


def zipped(files: Mapping[str, str | bytes]) -> bytes:
    """An archive with no dates, so that the same bank and seed give the same bytes."""
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, content in files.items():
            member = zipfile.ZipInfo(name)
            member.external_attr = 0o644 << 16
            archive.writestr(member, content, zipfile.ZIP_DEFLATED)
    return data.getvalue()
