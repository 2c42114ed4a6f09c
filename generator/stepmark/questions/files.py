"""A question's file together with the figures and tables that it names: all that is needed to compile it."""

from __future__ import annotations

import re
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from stepmark.compile.sizes import table_file
from stepmark.core import limits
from stepmark.core.errors import BadInput
from stepmark.files.reading import read_bytes
from stepmark.files.yaml_reader import Cursor
from stepmark.load.attachments import find_attachment
from stepmark.load.folders import SUFFIXES
from stepmark.load.question import FigureSpec, Rounding
from stepmark.load.released import released_file, shipped_name, unpacking_folder
from stepmark.load.spec import Spec, read_spec
from stepmark.questions.spec import QuestionSpec
from stepmark.steps.kinds import StepSpec


@dataclass(frozen=True)
class QuestionFiles:
    """A question's files. `contents` has its own first, then each attachment by the name that the question gives it."""

    path: Path
    spec: QuestionSpec
    at: Cursor = field(repr=False)
    contents: Mapping[str, bytes] = field(repr=False)

    @property
    def id(self) -> str:
        return self.spec.id or self.path.stem

    @property
    def tables(self) -> list[str]:
        return [name for name in list(self.contents)[1:] if name.endswith(SUFFIXES)]


def read_question_files(path: Path) -> QuestionFiles:
    """Read a question and its attachments. One that cannot be found is left out, for the compiler to report."""
    content, (spec, at) = read_bytes(path), read_spec(path, QuestionSpec)
    attached = {name: read_bytes(found, limits.FIGURE_BYTES) for _, name, found in _attachments(path, spec)}
    return QuestionFiles(path, spec, at, {path.name: content, **attached})


def with_released_attachments(files: QuestionFiles) -> QuestionFiles:
    """The same question with any shipped figures and tables as the release had them."""
    contents = dict(files.contents)
    for kind, name, found in _attachments(files.path, files.spec):
        if shipped_name(found) and (released := released_file(f"{kind}/{name}")):
            contents[name] = released.read_bytes()
    if contents == files.contents:
        return files
    folder = Path(tempfile.mkdtemp(dir=unpacking_folder()))
    for name, content in contents.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return replace(files, path=folder / files.path.name, contents=contents)


def _attachments(path: Path, spec: QuestionSpec) -> Iterator[tuple[str, str, Path]]:
    """The kind and name of each attachment, and where it is."""
    for kind, name in dict.fromkeys(_named(spec)):
        with suppress(BadInput):
            yield kind, name.replace("\\", "/"), find_attachment(path, kind, name)


def _named(part: object) -> Iterator[tuple[str, str]]:
    if isinstance(part, FigureSpec) and part.file:
        yield "figures", part.file
    if isinstance(part, StepSpec) and part.table:
        yield "tables", table_file(part.table)
    if isinstance(part, Rounding):
        for sizes in filter(None, (part.round_up, part.round_down, part.round)):
            if len(sizes) == 1 and not re.match(r"-?\.?\d|(whole|even)$", sizes[0]):
                yield "tables", table_file(sizes[0])
    within = vars(part) if isinstance(part, Spec) else part
    for inner in within.values() if isinstance(within, dict) else within if isinstance(within, tuple) else ():
        yield from _named(inner)
