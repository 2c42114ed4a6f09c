"""Taking drafts through to files, many to one run of TeX."""

from __future__ import annotations

import tempfile
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from stepmark.core.errors import BadInput, Fault, Place
from stepmark.files.yaml_writer import yaml_text
from stepmark.importers.compose import Settings, candidates, wanted_id
from stepmark.importers.destination import Destination, Earlier
from stepmark.importers.draft import Draft
from stepmark.importers.fingerprints import fingerprint_comment
from stepmark.importers.numerical_wording import is_fixed_numerical
from stepmark.importers.pictures import FigureFile
from stepmark.importers.proof import Candidate, proved, typesetting_failures
from stepmark.importers.texts import Texts
from stepmark.importers.values import slug
from stepmark.load.spec import FORMAT
from stepmark.solve.variant import Variant
from stepmark.typeset.engine import Engine

_BATCH = 100
NUMBERED_ID = "another question has its id, so a number is added to that"


@dataclass(frozen=True)
class Imported:
    """An imported question, which stood at `source`. It is not `new` if an earlier import wrote its file.

    It is `numerical` if its `text` has fixed numbers that could be made to differ for each student, and
    `incomplete` if it lacks a formula, a figure or a sign.
    """

    id: str
    file: Path
    source: Place
    remarks: tuple[str, ...]
    new: bool
    numerical: bool = False
    text: str = ""
    incomplete: bool = False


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

    def take(
        self, drafts: Sequence[Draft], engine: Engine, progress: Callable[[int, int], None] | None = None
    ) -> Iterator[Imported | Fault]:
        """Prove, typeset and save the questions. `progress` is called with those done and their total."""
        for start in range(0, len(drafts), _BATCH):
            if progress:
                progress(start, len(drafts))
            yield from self._take_batch(drafts[start : start + _BATCH], engine)
        if progress and drafts:
            progress(len(drafts), len(drafts))

    def _take_batch(self, drafts: Sequence[Draft], engine: Engine) -> Iterator[Imported | Fault]:
        with tempfile.TemporaryDirectory(prefix="stepmark-") as scratch:
            tried = [self.tried(draft, Path(scratch)) for draft in drafts]
            ready = [question for question in tried if isinstance(question, Ready)]
            samples = {question.imported.id: question.samples for question in ready if question.imported.new}
            failures = typesetting_failures(samples, engine) if samples else {}
        yield from (fault for fault in tried if isinstance(fault, Fault))
        for question in ready:
            imported = question.imported
            if imported.id in failures:
                self.destination.used.discard(imported.id)
                yield Fault(imported.source, failures[imported.id])
            else:
                if imported.new:
                    self.destination.save(imported.id, question.text, question.figures)
                yield imported

    def tried(self, draft: Draft, scratch: Path) -> Ready | Fault:
        """The question ready to be typeset, or why it cannot be taken. Its figures are written into `scratch`."""
        try:
            return self.ready(draft, scratch)
        except BadInput as cause:
            return Fault(draft.place, _shortened(str(cause)))
        except RecursionError:
            return Fault(draft.place, "its text is nested too deeply")

    def ready(self, draft: Draft, scratch: Path) -> Ready:
        """The first way of writing the question that can be proved, unless the bank has the question already."""
        if earlier := self.destination.earlier(draft.fingerprint):
            return Ready(self._already_there(draft, earlier), "", {}, ())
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

    def _already_there(self, draft: Draft, earlier: Earlier) -> Imported:
        tags, remarks = earlier.tags, []
        if earlier.fingerprint != draft.fingerprint:
            remarks.append("the bank has it from a source with another answer or other marks, and keeps that")
        if self.settings.course and self.settings.course not in tags.courses:
            remarks.append("the bank has it already, but not in this course. Open it to change its course")
        assert tags.path
        return Imported(
            tags.id, tags.path, draft.place, tuple(remarks), False, is_fixed_numerical(tags), tags.text, tags.incomplete
        )

    def _proved(
        self, draft: Draft, candidate: Candidate, wanted: str, figures: dict[str, bytes], scratch: Path
    ) -> Ready:
        # A sheet's rows are called lines here, as in the files that `Destination.holds` must know again.
        counted = "paragraph" if self.source.suffix.lower().startswith(".do") else "line"
        origin = f"Imported from {self.source.name}, {counted} {draft.place.line}"
        origin += f": {draft.name[:200]}" if draft.name else ""
        comments = (origin, *draft.extras, *(f"To check: {remark}" for remark in candidate.remarks))
        comments += (fingerprint_comment(draft.fingerprint),) if draft.fingerprint else ()
        remarks = candidate.remarks
        for name, free in self.destination.ids(wanted):
            text = yaml_text({"format": FORMAT, "id": name, **candidate.keys}, comments)
            if not free and self.destination.holds(name, text):
                return Ready(Imported(name, self.destination.path(name), draft.place, (), False), text, {}, ())
            if not free:
                remarks = (*candidate.remarks, NUMBERED_ID)
        samples, warnings = proved(name, text, figures, candidate.expected, scratch)
        tags, path = samples[0].question.tags, self.destination.path(name)
        imported = Imported(
            name, path, draft.place, (*remarks, *warnings), True, is_fixed_numerical(tags), tags.text, tags.incomplete
        )
        return Ready(imported, text, {file: data for file, data in figures.items() if file in text}, samples)


def _shortened(message: str) -> str:
    """Cut the middle out of a long message, which may quote a whole formula."""
    return message if len(message) < 400 else f"{message[:200]} … {message[-150:]}"
