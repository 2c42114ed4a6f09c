"""The web pages and XML files that college portals give under the name of an .xls file."""

from __future__ import annotations

import re
from collections.abc import Iterator
from html.parser import HTMLParser

from stepmark.core import limits
from stepmark.core.deadline import deadline
from stepmark.core.errors import BadInput, Place, error, located
from stepmark.files.xml_reader import Node, parse_xml
from stepmark.spreadsheets.cells import Cell, Row, Sheet, csv_cell

_MARKUP = re.compile(r"\s*<(?:!doctype|!--|\?xml|(?:html|head|body|table|div|meta|style|form|center|h[1-6])\b)", re.I)
_BLOCKS = frozenset(("br", "p", "div", "caption", "h1", "h2", "h3", "h4", "h5", "h6"))
_UNSHOWN = frozenset(("script", "style", "title", "xml", "select"))
_WIDEST = 1_000
_TOO_LARGE = "the table is too large. Keep only the list"


def is_markup(text: str) -> bool:
    return bool(_MARKUP.match(text))


def markup_sheets(text: str, file: str) -> list[Sheet]:
    """The sheets of an XML Spreadsheet 2003, or all the tables of a web page as one sheet."""
    with located(Place(file)), deadline(limits.WORKBOOK_SECONDS, Place(file), "reading the table"):
        if re.search(r"<(?:\w+:)?Workbook[\s>]", text[:2000]):
            return list(_xml_sheets(parse_xml(text, file)))
        page = _Page()
        try:
            page.feed(text)
            page.close()
        except AssertionError:
            # Older Pythons raise this on a stray `<![`.
            page.has_table = False
    if not page.has_table:
        raise error(
            Place(file), "this is a web page or XML with no table in it. Open it in Excel, and save it as .xlsx"
        )
    return [Sheet(tuple(page.rows))]


def _span(text: str | None, least: int) -> int:
    return max(int(text), least) if text and re.fullmatch("[0-9]{1,6}", text) else least


def _xml_sheets(book: Node) -> Iterator[Sheet]:
    count = 0
    for sheet in book.all("Worksheet"):
        rows, line = [], 0
        for row in sheet.all("Table/Row"):
            line, cells = _span(row.attributes.get("Index"), line + 1), list[Cell]()
            for cell in row.all("Cell"):
                cells += [Cell()] * (_span(cell.attributes.get("Index"), 1) - 1 - len(cells))
                cells += [csv_cell(cell.first("Data").text), *[Cell()] * _span(cell.attributes.get("MergeAcross"), 0)]
                if len(cells) > _WIDEST or count + len(cells) > limits.SHEET_CELLS:
                    raise BadInput(_TOO_LARGE)
            count += len(cells)
            rows.append(Row(line, tuple(cells), hidden=row.attributes.get("Hidden") == "1"))
        yield Sheet(tuple(rows), sheet.attributes.get("Name", ""), not sheet.first("WorksheetOptions/Visible").text)


class _Page(HTMLParser):
    """Gathers a page's rows as Excel lays them out. Text outside the tables, such as a title, gets rows of its own."""

    def __init__(self) -> None:
        super().__init__()
        self.rows: list[Row] = []
        self.has_table = False
        self._cells: list[Cell] = []
        self._text: list[str] = []
        # The columns and rows that the open cell spans, and for each column the last row that an earlier cell covers.
        self._spans: tuple[int, int] | None = None
        self._covered: dict[int, int] = {}
        self._unshown, self._hidden, self._count = "", False, 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._end(tag)
        attributes = dict(attrs)
        if tag in _UNSHOWN:
            self._unshown = self._unshown or tag
        elif tag == "tr":
            self._hidden = "display:none" in (attributes.get("style") or "").replace(" ", "").lower()
        elif tag in ("td", "th"):
            self.has_table = True
            self._spans = _span(attributes.get("colspan"), 1), _span(attributes.get("rowspan"), 1)

    def handle_endtag(self, tag: str) -> None:
        self._end(tag)
        if tag == self._unshown:
            self._unshown = ""

    def handle_data(self, data: str) -> None:
        if not self._unshown:
            self._text.append(data)

    def close(self) -> None:
        super().close()
        self._end("table")

    def _end(self, tag: str) -> None:
        """End whatever this tag ends, whether it opens or closes: portals leave out many closing tags."""
        if tag in _BLOCKS and self._spans:
            self._text.append(" ")
        elif tag in _BLOCKS or tag in ("td", "th", "tr", "table"):
            outside = not self._spans and not self._cells
            self._end_cell()
            if self._cells and (outside or tag in ("tr", "table")):
                self.rows.append(Row(len(self.rows) + 1, tuple(self._cells), hidden=self._hidden))
                self._count += len(self._cells)
                self._cells, self._hidden = [], False
            if tag == "table":
                self._covered.clear()

    def _end_cell(self) -> None:
        text, spans = " ".join("".join(self._text).split()), self._spans
        self._text, self._spans = [], None
        if not spans and (self._cells or not text):
            return
        across, down = spans or (1, 1)
        while self._covered.get(len(self._cells), -1) >= len(self.rows):
            self._cells.append(Cell())
        left = len(self._cells)
        if left + across > _WIDEST or self._count > limits.SHEET_CELLS:
            raise BadInput(_TOO_LARGE)
        self._covered.update(dict.fromkeys(range(left, left + across), len(self.rows) + down - 1))
        self._cells += [csv_cell(text), *[Cell()] * (across - 1)]
