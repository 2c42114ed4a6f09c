"""XML as a tree that keeps its lines. Entities are refused: they can fill the memory, or read other files."""

from __future__ import annotations

import codecs
import html
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.parsers import expat

from stepmark.core import limits
from stepmark.core.errors import Place, error
from stepmark.files.reading import decode

_NOT_IN_XML = re.compile("[\x00-\x08\x0e-\x1f]")


@dataclass(slots=True)
class Node:
    """An element of XML or HTML. In XML, `name` is without its namespace's prefix, as are the keys of `attributes`."""

    name: str
    attributes: dict[str, str] = field(default_factory=dict)
    children: list[Node | str] = field(default_factory=list)
    line: int = 0

    @property
    def elements(self) -> list[Node]:
        return [child for child in self.children if isinstance(child, Node)]

    def all(self, path: str) -> list[Node]:
        nodes = [self]
        for name in path.split("/"):
            nodes = [child for node in nodes for child in node.elements if child.name == name]
        return nodes

    def first(self, path: str) -> Node:
        """The first element at `path`, or an empty node if there is none."""
        return next(iter(self.all(path)), Node(""))

    def inside(self, name: str) -> Iterator[Node]:
        for child in self.elements:
            yield from [child] if child.name == name else child.inside(name)

    def descendants(self) -> Iterator[Node]:
        for child in self.elements:
            yield child
            yield from child.descendants()

    @property
    def text(self) -> str:
        return "".join(child if isinstance(child, str) else child.text for child in self.children)

    @property
    def markup(self) -> str:
        """The text, with any tags that were typed into it without escaping."""
        return "".join(child if isinstance(child, str) else child._tagged() for child in self.children)

    def _tagged(self) -> str:
        attributes = "".join(f' {key}="{html.escape(value)}"' for key, value in self.attributes.items())
        rest = f">{self.markup}</{self.name}>" if self.children else "/>"
        return f"<{self.name}{attributes}{rest}"


def xml_text(data: bytes, file: str) -> str:
    """Decode an XML file.

    Editors leave `encoding` as it was when they save in another, so it counts only where UTF-8 cannot be right.
    """
    declared = re.match(rb"(?i)\s*<\?xml[^>]*encoding=[\"']((?:windows|iso|koi|cp|gb|euc|shift|big)[\w-]+)", data)
    if declared and data.decode(errors="ignore").encode() != data:
        try:
            name = codecs.lookup(declared[1].decode()).name
            data = data if name in ("iso8859-1", "cp1252") else data.decode(name).encode()
        except (LookupError, UnicodeError):
            raise error(Place(file, 1), "this is not readable text. Save the file again as UTF-8") from None
    # Moodle exports the control characters that were pasted into it. They spoil their question, not the file.
    return _NOT_IN_XML.sub("\ufffd", re.sub("[\x0b\x0c]", " ", decode(data, file)))


def parse_xml(text: str, file: str) -> Node:
    blank = text[: len(text) - len(text.lstrip())]
    skipped = blank.count("\n")
    parser = expat.ParserCreate("utf-8")
    parser.buffer_text = True
    open_, count = [Node("")], 0

    def place() -> Place:
        return Place(file, parser.CurrentLineNumber + skipped)

    def start(name: str, attributes: dict[str, str]) -> None:
        nonlocal count
        count += 1
        if len(open_) > limits.MARKUP_DEPTH or count > limits.XML_ELEMENTS:
            raise error(place(), "the XML is nested too deeply or has too many elements")
        local = {key.rpartition(":")[2]: value for key, value in attributes.items()}
        node = Node(name.rpartition(":")[2], local, line=parser.CurrentLineNumber + skipped)
        open_[-1].children.append(node)
        open_.append(node)

    def doctype(name: str, system: str | None, public: str | None, subset: int) -> None:
        if system or public or subset:
            raise error(place(), "XML with entities or a DTD is refused as unsafe. Take out its <!DOCTYPE …>")

    parser.StartElementHandler = start
    parser.EndElementHandler = lambda name: open_.pop()
    parser.CharacterDataHandler = lambda data: open_[-1].children.append(data)
    parser.StartDoctypeDeclHandler = doctype
    try:
        parser.Parse(text[len(blank) :].encode(), True)
    except expat.ExpatError as cause:
        problem = expat.ErrorString(cause.code)
        advice = "Export it again; if it was typed, write & as &amp; and < as &lt;, or put HTML in CDATA"
        raise error(Place(file, cause.lineno + skipped), f"this is not well-formed XML ({problem}). {advice}") from None
    return open_[0].elements[0]
