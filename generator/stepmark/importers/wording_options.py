"""Finding the options in a question's wording, and telling them from its parts."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from stepmark.importers.item_labels import label_of
from stepmark.importers.line_text import (
    OBJECT,
    Block,
    Position,
    between,
    cut,
    flat,
    shared_style,
    text_in,
    text_of,
    unstyled,
)
from stepmark.importers.phrases import asks, describes
from stepmark.importers.rich import Grid, Line, Para, Rich, Span, Style, changed, one_line, words
from stepmark.importers.typed_text import tabbed_cells

# The labels of each kind of list, likeliest first.
_LISTS = (
    tuple("abcdefgh"),
    tuple("ABCDEFGH"),
    tuple("अबकड"),
    ("i", "ii", "iii", "iv", "v", "vi"),
    ("I", "II", "III", "IV", "V", "VI"),
    tuple("123456"),
)
_LABEL = re.compile(
    r"(?:(?<![^\s:?.,;_\ufffc])[(\[] ?(\w{1,3}) ?[)\]]\.?"
    r"|(?<![^\s:?_\ufffc])(?:Option )?(\w{1,3})(?: ?\.?\)\.?|\.(?![0-9]|\w\.)|(?<=[a-hA-H])\.(?=[0-9])"
    r"|(?<=^\w)[\t:]|(?<=Option \w) ?[:–-]))[ \t]*"
)
# "Only (a)" names an earlier option, but "A.C. only (b)" starts the next.
_MAY_NAME_ANOTHER = re.compile(r"(?i)\b(?:both|only|neither|either) ?$")
_NAMES_ANOTHER = re.compile(r"(?i)(?:\b(?:and|or|nor|fig\.?|figure)|&|\w\),) ?$")
_ONLY_AN_OPTION = re.compile(r"(?i)\W*(?:(?:all|none|both|neither) (?:of|the|\W?[a1]\b)|(?:none|true|false)\W*$)")
_CHOOSES = re.compile(r"(?i)\bwhich\b|_{2}|\.{4}|…|-{3}|\b(?:choose|select|pick|identify|correct|incorrect)\b")
_TICK = re.compile(r"\s*(?:[✓✔✅☑]\ufe0f?|\((?i:correct|right|ans)(?i: answer)?\))\s*")
_TICK_FIRST = re.compile(
    r"(?:^\s*|\t|  | (?=\S\ufe0f?[(\w]))(?P<sign>[✓✔✅☑]\ufe0f?\s?|\*)(?P<label>\(?[a-hA-H1-6](?:\)|\.(?![0-9])))"
)
_LONGEST_OPTION = 150
_MARKINGS = {"highlight": "highlighted", "strong": "in bold", "colour": "in colour", "underline": "underlined"}


@dataclass(frozen=True)
class Listed:
    """A question's `stem`, the `items` listed under it with their `labels`, and whatever comes `after` them."""

    stem: list[Block]
    labels: tuple[str, ...]
    items: list[list[Block]]
    after: list[Block]


@dataclass(frozen=True)
class _Mark:
    name: str
    start: Position
    end: Position
    opens_line: bool


def listed_in(blocks: Sequence[Block]) -> Listed | None:
    """The last list of the wording, on one line, several or in a table's cells. Letters count before numbers."""
    blocks = list(map(_with_tick_after_label, _without_option_tables(blocks)))
    marks = list(_marks(blocks))
    runs = [run for names in _LISTS if (run := _run([mark for mark in marks if mark.name in names], names))]
    if not runs:
        return None
    run = max(runs, key=lambda run: (run[0].name in "aAअ", len(run) > 2, run[0].opens_line, run[0].start))
    last = run[-1].end[0] + 1
    if not between(blocks, run[-1].end, (last, 0)):
        last += 1
    ends = [*(mark.start for mark in run[1:]), (last, 0)]
    items = {mark.name: between(blocks, mark.end, end) for mark, end in zip(run, ends, strict=True)}
    labels = next(names for names in _LISTS if run[0].name in names)[: len(run)]
    return Listed(between(blocks, (0, 0), run[0].start), labels, [items[name] for name in labels], blocks[last:])


def _without_option_tables(blocks: Sequence[Block]) -> Iterator[Block]:
    """A table that only lays out options gives its cells as lines."""
    for block in blocks:
        rows = [[cell for cell in row if flat(cell).strip()] for row in block.rows] if isinstance(block, Grid) else []
        cells = [cell for row in rows for cell in row]
        labels = [label_of(flat(cell) + "\t") for cell in cells]
        lettered = [label is not None and label.kind == "letter" for label in labels]
        if 1 < len(cells) <= 6 and all(lettered):
            yield from map(Para, cells)
        elif 3 < len(cells) <= 12 and not len(cells) % 2 and all(map(_is_bare_letter, cells[::2])):
            names = (flat(cell).strip(" \t.()") for cell in cells[::2])
            yield from (Para((words(f"{name}) "), *cell)) for name, cell in zip(names, cells[1::2], strict=True))
        else:
            yield block


def _with_tick_after_label(block: Block) -> Block:
    """Move a tick or a star that stands before an option's letter into that option, and out of the one before."""
    if not isinstance(block, Para) or not (found := _TICK_FIRST.search(text_of(block))):
        return block
    before, label, after = (
        cut(block.line, *span) for span in ((0, found.start("sign")), found.span("label"), (found.end(), None))
    )
    return Para((*before, *label, words(" ✓ "), *after))


def _is_bare_letter(cell: Line) -> bool:
    return bool(re.fullmatch(r"\s*\(?[a-hA-H][.)]{0,2}\s*", flat(cell)))


def _marks(blocks: Sequence[Block]) -> Iterator[_Mark]:
    seen: set[str] = set()
    for index, block in enumerate(blocks):
        text = text_of(block)
        for found in _LABEL.finditer(text):
            before = text[max(0, found.start() - 40) : found.start()]
            # The b) of f(a, b) closes a bracket.
            is_closer = found[2] and ")" in found[0] and re.search(r"\([^)]*$", before)
            name = (found[1] or found[2]).lower()
            is_next = name not in seen and any(
                pair[0] in seen for names in _LISTS for pair in pairwise(names) if pair[1] == name
            )
            if not (is_closer or _NAMES_ANOTHER.search(before) or (_MAY_NAME_ANOTHER.search(before) and not is_next)):
                seen.add(name)
                opens_line = not text[: found.start()].strip()
                yield _Mark(found[1] or found[2], (index, found.start()), (index, found.end()), opens_line)


def _run(marks: list[_Mark], names: tuple[str, ...]) -> list[_Mark]:
    """The labels from the last first one on, if each comes once. In two columns they are not in order."""
    opening = [mark for mark in marks if mark.opens_line]
    runs = []
    for candidates in (opening, marks):
        firsts = [index for index, mark in enumerate(candidates) if mark.name == names[0]]
        run = candidates[firsts[-1] :] if firsts else []
        if len(run) > 1 and sorted(names.index(mark.name) for mark in run) == list(range(len(run))):
            runs.append(run)
    return max(runs, key=len, default=[])


def unlabelled_in(blocks: Sequence[Block]) -> Listed | None:
    """The last lines as options a, b, c and d, for a question that should have options but shows no letters."""
    lines = [block for block in blocks if text_of(block).strip()]
    cells = [cell for line in lines[1:] for cell in _cells(line)]
    if 1 < len(lines) < 4 and len(cells) == 4:
        return Listed(lines[:1], _LISTS[0][:4], [[Para(cell)] for cell in cells], [])
    if len(lines) != 5 or not all(isinstance(block, Para) for block in lines):
        return None
    starts = [label.end if (label := label_of(text_of(line))) and label.kind == "bullet" else 0 for line in lines]
    items = [between([line], (0, start)) for line, start in zip(lines, starts, strict=True)]
    return Listed(lines[:1], _LISTS[0][:4], items[1:], [])


def _cells(block: Block) -> Sequence[Line]:
    if isinstance(block, Grid):
        return [cell for row in block.rows for cell in row if flat(cell).strip()]
    return tabbed_cells(block)


def singles_out(listed: Listed, key: str) -> bool:
    """Whether lines without letters show themselves to be options: the key is one of them, or one alone is marked."""
    texts = [" ".join(text_in(item).lower().split()).rstrip(".") for item in listed.items]
    stem = text_in(listed.stem)
    if (
        describes(stem)
        or len(stem.split()) < 3
        or any(len(text) > _LONGEST_OPTION or text.endswith(":") or asks(text) for text in texts)
    ):
        return False
    return (
        key.lower().rstrip(".") in texts if key else marked_option([tuple(item) for item in listed.items]) is not None
    )


def with_pictures_in_stem(listed: Listed) -> Listed:
    """Move to the stem a picture that stands beside or under the options, unless each of them has one."""

    def is_picture(block: Block) -> bool:
        return isinstance(block, Para) and {span.kind for span in block.line if span.text.strip()} in (
            {"picture"},
            {"lost"},
        )

    all_have = all(any(map(is_picture, item)) for item in listed.items)
    *items, after = (
        list(blocks)
        if (all_have or all(map(is_picture, blocks))) and blocks is not listed.after
        else [block for block in blocks if not is_picture(block)]
        for blocks in (*listed.items, listed.after)
    )
    moved = [
        block
        for blocks, kept in zip((*listed.items, listed.after), (*items, after), strict=True)
        for block in blocks
        if block not in kept
    ]
    return Listed([*listed.stem, *moved], listed.labels, items, after)


def are_options(listed: Listed, *, expected: bool = False) -> bool:
    """Whether a list that has no key offers a choice, rather than naming things that are all to be answered.

    Where options are `expected`, as under a heading that says so, less is needed.
    """
    stem, items = text_in(listed.stem), [text_in(item) for item in listed.items]
    if not stem or not all(items) or len(items) > 6 or re.search(r"(?i)\bmatch\b(?!.*\bcodes?\b)", stem[:40]):
        return False
    if _ONLY_AN_OPTION.match(items[-1]):
        return True
    sentence = re.split(r"(?<=[.?])\s+(?=[A-Z])", stem)[-1]
    asking = sum(item.endswith("?") or (asks(item) and len(item.split()) > 2) for item in items)
    if sum(map(len, items)) > _LONGEST_OPTION * len(items):
        return False
    if expected and len(items) > 2:
        return not (describes(sentence) and re.search(r"(?i)following|notes?|terms", sentence))
    if asking * 2 >= len(items) or describes(sentence) or listed.labels[0] not in "aAअ1":
        return False
    if re.search(r"(?i)\b(?:find|calculate|determine|compute|estimate|obtain)\b", sentence):
        are_values = all(re.match(rf"[-−+₹$(]?[0-9.{OBJECT}]", item) for item in items)
        return len(items) == 4 and are_values and not re.search(r"(?i)following|\b(?:of|for|when|at|if)\W*$", sentence)
    if re.search(r"(?i)\bwhat (?:is|are)(?: an?| the following\b.*)?\W*$|\b(?:terms|notes?|following)\W*$", sentence):
        return bool(_CHOOSES.search(sentence))
    return len(items) in (4, 5) or bool(_CHOOSES.search(sentence))


def marked_option(options: Sequence[Rich], cells: Sequence[Style] = ()) -> tuple[int, str] | None:
    """The one option that stands out from the others, and how it does. On a sheet, its `cells` have the styles."""
    ticked = [index for index, option in enumerate(options) if _TICK.search(text_in(option))]
    if len(ticked) == 1:
        return ticked[0], "ticked"
    styles = cells or [shared_style(one_line(option)) for option in options]
    found: dict[int, str] = {}
    for style, how in _MARKINGS.items():
        having = [index for index, shared in enumerate(styles) if style in shared]
        if len(having) == 1:
            found.setdefault(having[0], how)
    return next(iter(found.items())) if len(found) == 1 else None


def without_marking(option: Rich) -> Rich:
    """The option without whatever could give it away as the right one, and without a comma that parted it."""

    def plain(line: Line) -> Iterator[Span]:
        for span in unstyled(line, frozenset(_MARKINGS)):
            yield replace(span, text=_TICK.sub(" ", span.text)) if span.kind == "text" else span

    return changed(option, lambda line: plain(cut(line, 0, len(flat(line).rstrip(" \t,;")) or None)))
