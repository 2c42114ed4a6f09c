"""Small Word files, written as Word writes them."""

import io
import zipfile
from html import escape

from stepmark.core.errors import Fault
from stepmark.importers.draft import Draft
from stepmark.importers.tables.reading import Corrections, TableReader
from stepmark.importers.word.reader import read_word

_OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006"
_SPACES = {
    "w": "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
    "m": f"{_OFFICE}/math",
    "r": f"{_OFFICE}/relationships",
    "a": "http://schemas.openxmlformats.org/drawingml/2006/main",
    "wp": "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing",
    "pic": "http://schemas.openxmlformats.org/drawingml/2006/picture",
    "wps": "http://schemas.microsoft.com/office/word/2010/wordprocessingShape",
    "mc": "http://schemas.openxmlformats.org/markup-compatibility/2006",
    "v": "urn:schemas-microsoft-com:vml",
    "o": "urn:schemas-microsoft-com:office:office",
}
BOLD = "<w:b/>"


def run(text, properties=""):
    shown = escape(text).replace("\t", "</w:t><w:tab/><w:t>").replace("\n", "</w:t><w:br/><w:t>")
    return f"<w:r><w:rPr>{properties}</w:rPr><w:t>{shown}</w:t></w:r>"


def paragraph(*parts, properties=""):
    """Each part is text, or XML if it starts with <."""
    runs = "".join(part if part.startswith("<") else run(part) for part in parts)
    return f"<w:p><w:pPr>{properties}</w:pPr>{runs}</w:p>"


def item(text, of=1, level=0):
    return paragraph(text, properties=f'<w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="{of}"/></w:numPr>')


def _blocks(blocks):
    return "".join(block if block.startswith(("<w:p>", "<w:tbl>", "<w:sdt>")) else paragraph(block) for block in blocks)


def cell(*blocks, properties=""):
    return f"<w:tc><w:tcPr>{properties}</w:tcPr>{_blocks(blocks or [''])}</w:tc>"


def across(count, *blocks):
    return cell(*blocks, properties=f'<w:gridSpan w:val="{count}"/>')


def table(*rows):
    cells = ("".join(text if text.startswith("<w:tc>") else cell(text) for text in row) for row in rows)
    return "<w:tbl>" + "".join(f"<w:tr>{row}</w:tr>" for row in cells) + "</w:tbl>"


def drawing(content, width=36, height=18, placed="inline"):
    """A drawing of this size in millimetres."""
    extent = f'<wp:extent cx="{width * 36000}" cy="{height * 36000}"/>'
    graphic = f"<a:graphic><a:graphicData>{content}</a:graphicData></a:graphic>"
    return f"<w:r><w:drawing><wp:{placed}>{extent}{graphic}</wp:{placed}></w:drawing></w:r>"


def image(name, crop="", **size):
    return drawing(f'<pic:pic><pic:blipFill><a:blip r:embed="{name}"/>{crop}</pic:blipFill></pic:pic>', **size)


def _level(depth, format, text, more=""):
    settings = f'<w:start w:val="1"/><w:numFmt w:val="{format}"/>{more}<w:lvlText w:val="{text}"/>'
    return f'<w:lvl w:ilvl="{depth}">{settings}</w:lvl>'


# List 1 is 1. with a) under it, list 2 starts that anew, list 3 is the style Question's Q.1, and list 4 has bullets.
_DESIGNS = (
    _level(0, "decimal", "%1.") + _level(1, "lowerLetter", "%2)"),
    _level(0, "decimal", "Q.%1", '<w:pStyle w:val="Question"/>'),
    _level(0, "bullet", "\uf0b7"),
)
_ANEW = '<w:lvlOverride w:ilvl="0"><w:startOverride w:val="1"/></w:lvlOverride>'
_NUMBERING = "".join(
    f'<w:abstractNum w:abstractNumId="{n}">{levels}</w:abstractNum>' for n, levels in enumerate(_DESIGNS)
)
_NUMBERING += "".join(
    f'<w:num w:numId="{number}"><w:abstractNumId w:val="{design}"/>{more}</w:num>'
    for number, (design, more) in enumerate(((0, ""), (0, _ANEW), (1, ""), (2, "")), 1)
)
_STYLES = (
    '<w:style w:styleId="Question"><w:pPr><w:numPr><w:numId w:val="3"/></w:numPr></w:pPr></w:style>'
    '<w:style w:styleId="Long"><w:basedOn w:val="Question"/></w:style>'
    '<w:style w:styleId="Heading2"><w:name w:val="heading 2"/></w:style>'
    '<w:style w:styleId="Strong"><w:rPr><w:b/></w:rPr></w:style>'
)


def docx(*blocks, media=None):
    """A Word file of these paragraphs and tables. A picture in `media` is referred to by its name."""

    def part(name, content):
        spaces = " ".join(f'xmlns:{prefix}="{address}"' for prefix, address in _SPACES.items())
        return f'<?xml version="1.0" encoding="UTF-8"?><w:{name} {spaces}>{content}</w:{name}>'

    def links(*targets):
        each = (f'<Relationship Id="{id}" Type="{_SPACES["r"]}/{kind}" Target="{to}"/>' for id, kind, to in targets)
        return f'<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">{"".join(each)}</Relationships>'

    media = media or {}
    own = [(name, name, f"{name}.xml") for name in ("styles", "numbering")]
    parts = {
        "_rels/.rels": links(("main", "officeDocument", "word/document.xml")),
        "word/_rels/document.xml.rels": links(*own, *((name, "image", f"media/{name}") for name in media)),
        "word/document.xml": part("document", f"<w:body>{_blocks(blocks)}</w:body>"),
        "word/styles.xml": part("styles", _STYLES),
        "word/numbering.xml": part("numbering", _NUMBERING),
        **{f"word/media/{name}": data for name, data in media.items()},
    }
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return file.getvalue()


def read(*blocks, media=None):
    return TableReader("bank.docx", Corrections()).read(read_word(docx(*blocks, media=media), "bank.docx"))


def drafts(*blocks):
    return [found for found in read(*blocks) if isinstance(found, Draft)]


def texts(*blocks):
    return [draft.text.text for draft in drafts(*blocks)]


def warnings(*blocks):
    return " ".join(found.message for found in read(*blocks) if isinstance(found, Fault) and found.warning)


def options(draft):
    """The options, with a star before the right ones."""
    return [("*" if response.credit else "") + response.content.text for response in draft.responses]
