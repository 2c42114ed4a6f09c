"""Loading templates: the user's before the shipped ones, each compiled once in a process, and faults with a place."""

from __future__ import annotations

import traceback
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from types import CodeType
from typing import Any

from jinja2 import BaseLoader, BytecodeCache, Environment, TemplateError, TemplateNotFound, TemplateSyntaxError
from jinja2.bccache import Bucket

from stepmark.core.errors import Place, error
from stepmark.files.reading import read_text, shown_path
from stepmark.render.sandbox import template_file

_SHIPPED = "shipped:"


def macro_of(environment: Environment, template: str, name: str) -> Any:
    """A template's macro; or the shipped one, if the user's copy of the template lacks it."""
    own = getattr(environment.get_template(template).module, name, None)
    return own or getattr(environment.get_template(_SHIPPED + template).module, name)


@contextmanager
def reported(template: str) -> Iterator[None]:
    """Turns what goes wrong in filling in a template into a fault that names its file and line."""
    try:
        yield
    except TemplateSyntaxError as cause:
        raise error(Place(shown_path(Path(cause.filename or template)), cause.lineno), str(cause.message)) from None
    except (TemplateError, TypeError, AttributeError, ArithmeticError, MemoryError) as cause:
        frames = [frame for frame in traceback.extract_tb(cause.__traceback__) if frame.filename.endswith(".j2")]
        place = Place(shown_path(Path(frames[-1].filename)), frames[-1].lineno) if frames else Place(template)
        raise error(place, f"the template cannot be filled in: {cause}") from None


class Loader(BaseLoader):
    def __init__(self, folders: Sequence[Path]) -> None:
        self._folders = folders

    def get_source(self, environment: Environment, template: str) -> tuple[str, str, Callable[[], bool] | None]:
        """A template saved by Notepad reads like any other of the user's files."""
        for folder in self._folders[-1:] if template.startswith(_SHIPPED) else self._folders:
            if path := template_file(folder, template.removeprefix(_SHIPPED)):
                return read_text(path), str(path), None
        raise TemplateNotFound(template)


class Compiled(BytecodeCache):
    """Compiled templates, for environments of the same settings. In memory, since code on a disk could be replaced."""

    def __init__(self) -> None:
        self._code: dict[str, tuple[str, CodeType | None]] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        checksum, code = self._code.get(bucket.key, ("", None))
        if checksum == bucket.checksum:
            bucket.code = code

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._code[bucket.key] = bucket.checksum, bucket.code
