"""Taking drafts through to files, many to one run of TeX."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from stepmark.core.errors import BadInput, Fault, Place
from stepmark.files.yaml_writer import yaml_text
from stepmark.importers.compose import Settings, candidates, wanted_id
from stepmark.importers.destination import Destination
from stepmark.importers.draft import Draft
from stepmark.importers.pictures import FigureFile
from stepmark.importers.proof import Candidate, proved, typesetting_failures
from stepmark.importers.texts import Texts
from stepmark.importers.values import slug
from stepmark.load.spec import FORMAT
from stepmark.solve.variant import Variant
from stepmark.typeset.engine import Engine

BATCH = 100


@dataclass(frozen=True)
class Imported:
    """An imported question, which stood at `source`. It is not `new` if an earlier import wrote this very file."""

    id: str
    file: Path
    source: Place
    remarks: tuple[str, ...]
    new: bool


@dataclass(frozen=True)
class Ready:
    """A question that is proved but for its `samples`, which are yet to be typeset."""

    imported: Imported
    text: str
    figures: dict[str, bytes]
    samples: tuple[Variant, ...]


@dataclass(frozen=True)
class Importer:
    source: Path
    destination: Destination
    settings: Settings
    engine: Engine

    def take(self, drafts: Sequence[Draft]) -> Iterator[Imported | Fault]:
        ready: list[Ready] = []
        with tempfile.TemporaryDirectory(prefix="stepmark-") as scratch:
            for draft in drafts:
                try:
                    ready.append(self.ready(draft, Path(scratch)))
                except BadInput as cause:
                    yield Fault(draft.place, _shortened(str(cause)))
                except RecursionError:
                    yield Fault(draft.place, "its text is nested too deeply")
            failures = typesetting_failures({question.imported.id: question.samples for question in ready}, self.engine)
        for question in ready:
            imported = question.imported
            if imported.id in failures:
                self.destination.used.discard(imported.id)
                yield Fault(imported.source, failures[imported.id])
            else:
                if imported.new:
                    self.destination.save(imported.id, question.text, question.figures)
                yield imported

    def ready(self, draft: Draft, scratch: Path) -> Ready:
        """The first way of writing the question that can be proved."""
        wanted = wanted_id(draft, slug(self.source.stem)[:30].strip("-") or "question")
        figures: dict[str, bytes] = {}

        def keep(figure: FigureFile) -> str:
            figures[name := self.destination.figure_name(figure, wanted)] = figure.data
            return name

        failure = BadInput("it cannot be written")
        for candidate in candidates(draft, Texts(self.source.parent, keep), self.settings):
            try:
                ready = self._proved(draft, candidate, wanted, figures, scratch)
            except BadInput as cause:
                failure = cause
            else:
                self.destination.used.add(ready.imported.id)
                return ready
        raise failure

    def _proved(
        self, draft: Draft, candidate: Candidate, wanted: str, figures: dict[str, bytes], scratch: Path
    ) -> Ready:
        origin = f"Imported from {self.source.name}, line {draft.place.line}"
        origin += f": {draft.name[:200]}" if draft.name else ""
        comments = (origin, *draft.extras, *(f"To check: {remark}" for remark in candidate.remarks))
        remarks = candidate.remarks
        for name, free in self.destination.ids(wanted):
            text = yaml_text({"format": FORMAT, "id": name, **candidate.keys}, comments)
            if not free and self.destination.holds(name, text):
                return Ready(Imported(name, self.destination.path(name), draft.place, (), False), text, {}, ())
            if not free:
                remarks = (*candidate.remarks, "another question has its id, so a number is added to that")
        samples, warnings = proved(name, text, figures, candidate.expected, scratch)
        imported = Imported(name, self.destination.path(name), draft.place, (*remarks, *warnings), True)
        return Ready(imported, text, {file: data for file, data in figures.items() if file in text}, samples)


def _shortened(message: str) -> str:
    """Cut the middle out of a long message, which may quote a whole formula."""
    return message if len(message) < 400 else f"{message[:200]} … {message[-150:]}"
