"""Reading the questions of a QTI package or file, with the banks, groups and tests that they stand in."""

from __future__ import annotations

import html
import posixpath
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal

from stepmark.core.errors import BadInput, Fault, Place, StepmarkError, counted, error
from stepmark.files.xml_reader import Node, xml_text
from stepmark.importers.descriptions import with_descriptions
from stepmark.importers.draft import Draft, Reading, Response, Source, place_of
from stepmark.importers.qti import package
from stepmark.importers.qti.new_items import new_draft, respelled
from stepmark.importers.qti.old_items import metadata, old_draft, shown
from stepmark.importers.qti.rules import number_or_none
from stepmark.importers.values import topic_of

_NO_TOPIC = re.compile(
    r"(?i)(?:root|main|default|unnamed|untitled|unfiled|new)?\W*(?:section|part|group|quiz|test|questions?|bank)?[\W\d_]*"
)
_NO_QUESTIONS = "there are no QTI questions in it. Export the quiz or question bank as a QTI package"


@dataclass(frozen=True)
class _Group:
    """What the sections round an item give it."""

    topic: str = ""
    marks: Decimal | None = None
    passage: str = ""


def read_qti_file(text: str, file: str) -> Reading:
    return _Package({}, file).read({"": package.parsed(text, file)}, [])


def read_qti_package(data: bytes, file: str) -> Reading:
    parts = package.unpacked_parts(data, file)
    reader, roots, faults = _Package(parts, file), dict[str, Node](), list[Fault]()
    for name, text in package.documents(parts, file):
        try:
            roots[name] = package.parsed(text, reader.file_of(name))
        except StepmarkError as failure:
            faults += failure.faults
    if inner := [name for name in parts if name.endswith((".zip", ".imscc"))]:
        cause = (
            f"the archive holds {counted(len(inner), 'other archive')}, such as `{inner[0]}`. Unzip it and import each"
        )
        faults.append(Fault(Place(file), cause, warning=bool(roots)))
    return reader.read(roots, faults)


class _Package:
    def __init__(self, parts: Mapping[str, bytes], file: str) -> None:
        self._parts, self._file = parts, file
        self._passages: dict[str, Source] = {}

    def file_of(self, document: str) -> str:
        """A document as faults name it. Programs give theirs long codes for names."""
        name = posixpath.basename(document)
        return f"{self._file} ({name if len(name) < 30 else f'{name[:12]}…'})" if document else self._file

    def read(self, roots: Mapping[str, Node], faults: list[Fault]) -> Reading:
        roots = {name: respelled(root) if root.name.startswith("qti-") else root for name, root in roots.items()}
        # A Canvas course has each quiz twice, and the copy for other programs lacks some kinds of question.
        full = {
            _ident(root) for name, root in roots.items() if "non_cc_assessments/" in name and any(root.inside("item"))
        }
        topics = dict(self._topics(roots))
        reading: Reading = []
        for name, root in roots.items():
            if root.name == "assessmentItem":
                group = _Group(topics.get(name, ""))
                reading.append(self._taken(root, name, group, self._new_reader(name)))
            elif root.name == "questestinterop" and ("non_cc_assessments/" in name or _ident(root) not in full):
                reading += self._section(root, name, _Group())
        reading = [*with_descriptions(_without_repeats(reading, self._file)), *self._missing(roots), *faults]
        if not reading:
            raise error(Place(self._file), _NO_QUESTIONS)
        return reading

    def _topics(self, roots: Mapping[str, Node]) -> Iterator[tuple[str, str]]:
        """Each item's document, with the topic of the test or section that has it."""

        def within(node: Node, test: str, topic: str) -> Iterator[tuple[str, str]]:
            if node.name == "assessmentItemRef":
                yield (
                    posixpath.normpath(
                        posixpath.join(posixpath.dirname(test), node.attributes.get("href", "").lower())
                    ),
                    topic,
                )
            own = _topic(node.attributes.get("title", "")) if node.attributes.get("visible") != "false" else ""
            for child in node.elements:
                yield from within(child, test, own or topic)

        for name, root in roots.items():
            if root.name == "assessmentTest":
                yield from within(root, name, "")

    def _missing(self, roots: Mapping[str, Node]) -> Iterator[Fault]:
        """Say so where a quiz draws on questions that are not in the file."""
        nodes = [node for root in roots.values() for node in root.descendants()]
        known = {text for node in nodes for key in ("ident", "label") if (text := node.attributes.get(key))}
        known |= {node.text.strip() for node in nodes if node.name == "bbmd_asi_object_id"}
        wanted = {node.text.strip() for node in nodes if node.name == "sourcebank_ref"}
        wanted |= {node.attributes.get("linkrefid", "") for node in nodes if node.name in ("itemref", "sectionref")}
        wanted |= {node.attributes.get("item_ref", "") for node in nodes if node.name == "bankentry_item"}
        lost = {name for name in wanted - known if name and f"{name}.dat".lower() not in self._parts}
        if lost := lost | (dict(self._topics(roots)).keys() - roots.keys()):
            what = "a bank or question that is" if len(lost) == 1 else f"{len(lost)} banks or questions that are"
            yield Fault(
                Place(self._file), f"a quiz draws on {what} not in the file. Export the banks too", warning=True
            )

    def _section(self, node: Node, document: str, group: _Group) -> Iterator[Draft | Fault]:
        selection = node.first("selection_ordering/selection")
        title = metadata(node).get("bank_title") or ("" if selection.elements else node.attributes.get("title", ""))
        points = number_or_none(selection.first("selection_extension/points_per_item").text)
        passage = group.passage
        if node.name == "section":
            passage += "".join(shown(part) for part in node.all("presentation_material"))
        group = _Group(_topic(title) or group.topic, points or group.marks, passage)
        for child in node.elements:
            if child.name == "item":
                yield from self._old_item(child, node, document, group)
            elif child.name in ("assessment", "objectbank", "section"):
                yield from self._section(child, document, group)

    def _old_item(self, item: Node, section: Node, document: str, group: _Group) -> Iterator[Draft | Fault]:
        """An item, unless it is the passage of those after it."""
        found, ident = self._taken(item, document, group, old_draft), item.attributes.get("ident", "")
        if isinstance(found, Draft):
            parent = self._passages.get(metadata(item).get("parent_stimulus_item_ident", ""))
            if found.kind == "description" and ident and _has_children(section, ident):
                self._passages[ident] = found.text
                return
            found = replace(found, passage=parent) if parent else found
        yield found

    def _new_reader(self, document: str) -> Callable[[Draft, Node], Draft]:
        def included(address: str) -> Node:
            name = posixpath.normpath(posixpath.join(posixpath.dirname(document), address.lower()))
            if name not in self._parts:
                raise BadInput(f"it includes `{address[:60]}`, which is not in the file. Import the whole package")
            try:
                return respelled(package.parsed(xml_text(self._parts[name], name), name))
            except StepmarkError:
                raise BadInput(f"it includes `{address[:60]}`, which cannot be read") from None

        return lambda draft, item: new_draft(draft, item, included)

    def _taken(self, item: Node, document: str, group: _Group, reader: Callable[[Draft, Node], Draft]) -> Draft | Fault:
        name = " ".join(item.attributes.get("title", "").split())
        name = "" if _NO_TOPIC.fullmatch(name) else name
        body = item.first("presentation" if item.name == "item" else "itemBody").text[:2000]
        place = place_of(self.file_of(document), item.line, name or html.unescape(re.sub("<[^<>]*>", " ", body)))
        # Stepmark's own export has an item for each variant.
        family = variant[1] if (variant := re.fullmatch(r"([a-z0-9-]+), variant [0-9]+", name)) else ""
        passage = Source(group.passage, "html")
        draft = Draft(
            place, "essay", Source(), name=name, topic=group.topic, family=family, marks=group.marks, passage=passage
        )
        try:
            return self._with_pictures(reader(draft, item), document)
        except BadInput as cause:
            return Fault(place, str(cause))

    def _with_pictures(self, draft: Draft, document: str) -> Draft:
        def source(written: Source) -> Source:
            if written.markup != "html":
                return written
            text, files = package.with_pictures(written.text, document, self._parts)
            return Source(text, "html", files)

        def answers(responses: tuple[Response, ...]) -> tuple[Response, ...]:
            return tuple(
                replace(answer, content=source(answer.content), feedback=source(answer.feedback))
                for answer in responses
            )

        return replace(
            draft,
            text=source(draft.text),
            passage=source(draft.passage),
            solution=source(draft.solution),
            responses=answers(draft.responses),
            gaps=tuple(replace(gap, responses=answers(gap.responses)) for gap in draft.gaps),
            pairs=tuple(replace(pair, left=source(pair.left), right=source(pair.right)) for pair in draft.pairs),
        )


def _ident(root: Node) -> str:
    return next((child.attributes.get("ident", "") for child in root.elements if child.name == "assessment"), "")


def _has_children(section: Node, ident: str) -> bool:
    return any(entry.text.strip() == ident for entry in section.inside("fieldentry"))


def _topic(title: str) -> str:
    """The topic in a title such as "Quiz 2: Belt drives"."""
    words = re.sub(r", problems(?:, set [0-9]+)?$", "", title).rpartition(": ")[2]
    return "" if _NO_TOPIC.fullmatch(words.strip()) else topic_of(words)


def _without_repeats(reading: Reading, file: str) -> Reading:
    """Each question once, though a bank and the quizzes that use it all hold a copy."""
    kept: Reading = []
    seen = set()
    for entry in reading:
        if isinstance(entry, Draft):
            content = hash(repr((entry.passage, entry.text, entry.responses, entry.gaps, entry.pairs, entry.datasets)))
            if content in seen:
                continue
            seen.add(content)
        kept.append(entry)
    if repeats := len(reading) - len(kept):
        said = f"it has {counted(repeats, 'repeat')} of questions that stand earlier in it. Each is imported once"
        kept.append(Fault(Place(file), said, warning=True))
    return kept
