from stepmark.document.solution import Row
from stepmark.exporters.markdown import with_marks
from stepmark.text.blocks import paragraph
from stepmark.text.markdown import parse_blocks
from stepmark.text.markdown_writer import blocks_markdown


def test_marks_stand_with_what_earns_them():
    rows = [
        Row((paragraph("Slip", "heading"), paragraph("It slides.")), scheme="2 M"),
        Row(parse_blocks("- a\n- b"), scheme="1 M each"),
    ]
    assert blocks_markdown(with_marks(rows), str) == "**Slip [2 M]**\n\nIt slides.\n\n[1 M each]\n\n- a\n- b"
