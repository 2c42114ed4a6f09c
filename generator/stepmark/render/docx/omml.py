"""MathML as Word's own equations (OMML), in a form that LibreOffice also draws."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import zip_longest
from xml.etree.ElementTree import Element, fromstring, tostring

from stepmark.render.mathml import THIN, mathml

# Word draws a dotted box for an empty argument, and LibreOffice an error sign for an operator that lacks one.
_NOTHING = "\u200b"
_BIG = tuple("∑∏∫∬∭∮⋃⋂")
_ENDS_TERM = tuple("+−±∓=<>≤≥≠≈,;")
_OPERATORS = tuple("+−±∓=<>≤≥≠≈≡∝×⋅÷→⇒")
_ACCENTS = {"¯": "\u0305", "→": "\u20d7", "ˆ": "\u0302", "˙": "\u0307", "¨": "\u0308", "˜": "\u0303"}
_ACCENTS |= {"ˇ": "\u030c", "˘": "\u0306", "ˊ": "\u0301", "ˋ": "\u0300"}
_SCRIPTS = {"msub": ("sSub", "sub"), "msup": ("sSup", "sup"), "msubsup": ("sSubSup", "sub", "sup")}
_LIMITS = {"msub": "_", "msup": "^", "msubsup": "_^", "munder": "_", "mover": "^", "munderover": "_^"}


def maths_tree(tex: str) -> Element:
    """The MathML of `tex`, without its namespace."""
    root = fromstring(mathml(tex))
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
    return root


@lru_cache(maxsize=8192)
def omml(tex: str, before: str = "", after: str = "") -> str:
    """One <m:oMath>, with any plain words `before` and `after`. The document binds the prefixes m and w."""
    words = [[_run(text, "words")] if text else [] for text in (before, after)]
    return tostring(_node("oMath", *words[0], *_argument("e", maths_tree(tex)), *words[1]), encoding="unicode")


def _node(tag: str, *children: Element) -> Element:
    element = Element(f"m:{tag}")
    element.extend(children)
    return element


def _settings(tag: str, **values: str) -> Element:
    return _node(tag, *(Element(f"m:{name}", {"m:val": value}) for name, value in values.items()))


def _run(text: str, face: str = "") -> Element:
    """A run of text. With no face, Word styles it as maths; upright, bold, italic and words keep it as it is."""
    run, properties = _node("r"), Element("w:rPr")
    if face:
        run.append(_node("rPr", _node("nor")))
    if face != "words":
        properties.append(Element("w:rFonts", {"w:ascii": "Cambria Math", "w:hAnsi": "Cambria Math"}))
    if face in ("bold", "italic"):
        properties.append(Element(f"w:{face[0]}"))
    content = Element("m:t", {"xml:space": "preserve"})
    content.text = text
    run.extend((properties, content))
    return run


def _argument(tag: str, *items: Element) -> Element:
    return _node(tag, *(list(_row(items)) or [_run(_NOTHING, "upright")]))


def _flat(items: Sequence[Element]) -> Iterator[Element]:
    for element in items:
        if element.tag in ("math", "mstyle", "mtd") or (element.tag == "mrow" and _fences(element) is None):
            yield from _flat(list(element))
        elif element.tag in ("msup", "msubsup") and set(element[-1].text or "?") == {"′"}:
            # A prime stands high already.
            base = Element("msub" if element.tag == "msubsup" else "mrow")
            base.extend(element[:-1])
            yield from _flat((base, element[-1]))
        elif element.tag != "mtext" or element.text:
            yield element


def _is_upright(element: Element) -> bool:
    return element.get("mathvariant", "normal" if element.tag == "mtext" or element.text == "/" else "") == "normal"


def _joined(items: Sequence[Element]) -> list[Element]:
    """Units and words as one run with their spaces, and πdN closed up: LibreOffice puts a gap between any two runs."""
    joined: list[Element] = []
    for element, following in zip_longest(items, items[1:]):
        if element.text == THIN and joined and following is not None:
            before, after = (side[0] if side.tag in _SCRIPTS else side for side in (joined[-1], following))
            if not (_is_upright(before) or _is_upright(after) or after.tag in ("mn", "mfrac")):
                continue
        if joined and _is_upright(joined[-1]) and _is_upright(element):
            text = f"{joined[-1].text}{element.text}"
            joined[-1] = Element("mtext")
            joined[-1].text = text
        else:
            joined.append(element)
    return joined


def _is_operator(element: Element) -> bool:
    return element.tag == "mo" and element.text in _OPERATORS


def _row(elements: Sequence[Element]) -> Iterator[Element]:
    items, index = _joined(list(_flat(elements))), 0
    while index < len(items):
        element, index = items[index], index + 1
        base = element[0] if element.tag in _LIMITS else element
        if base.tag == "mo" and base.text in _BIG:
            ends = (end for end in range(index + 1, len(items)) if items[end].text in _ENDS_TERM)
            end = next(ends, len(items))
            yield _big_operator(element, base.text, items[index:end])
            index = end
        elif _is_operator(element):
            if element.text not in tuple("+−±∓") and (index == 1 or _is_operator(items[index - 2])):
                yield _run(_NOTHING, "upright")
            yield _run(element.text or "")
            if index == len(items):
                yield _run(_NOTHING, "upright")
        else:
            yield _converted(element)


def _fences(row: Element) -> tuple[str, list[Element], str] | None:
    """The brackets at the ends of a row, and what they hold. After `\\left.` or `\\right.` one is empty."""
    inside = list(row)
    signs = [element.text or "" for element in inside if element.tag == "mo" and element.text in tuple("()[]")]
    if signs in (["(", ")"], ["[", "]"]) and [inside[0].text, inside[-1].text] == signs and inside[0].tag == "mo":
        return signs[0], inside[1:-1], signs[1]
    left = (inside.pop(0).text or "") if inside and inside[0].get("fence") else ""
    right = (inside.pop().text or "") if inside and inside[-1].get("fence") else ""
    return (left, inside, right) if left or right else None


def _big_operator(element: Element, sign: str, operand: Sequence[Element]) -> Element:
    limits = dict(zip(_LIMITS.get(element.tag, ""), element[1:], strict=True))
    place = "undOvr" if element.tag.startswith(("munder", "mover")) else "subSup"
    names = {"_": "sub", "^": "sup"}
    hidden = {f"{name}Hide": "1" for key, name in names.items() if key not in limits}
    ends = (_argument(name, limits[key]) if key in limits else _node(name) for key, name in names.items())
    return _node("nary", _settings("naryPr", chr=sign, limLoc=place, **hidden), *ends, _argument("e", *operand))


def _converted(element: Element) -> Element:
    tag, text = element.tag, element.text or ""
    if tag == "mrow" and (fenced := _fences(element)):
        return _node("d", _settings("dPr", begChr=fenced[0], endChr=fenced[2]), _argument("e", *fenced[1]))
    if tag == "mfrac":
        return _node("f", _argument("num", element[0]), _argument("den", element[1]))
    if tag == "msqrt":
        # Without the hidden, empty degree the file is invalid.
        return _node("rad", _settings("radPr", degHide="1"), _node("deg"), _argument("e", *element))
    if tag == "mroot":
        return _node("rad", _argument("deg", element[1]), _argument("e", element[0]))
    if tag in _SCRIPTS:
        name, *scripts = _SCRIPTS[tag]
        return _node(name, *map(_argument, ("e", *scripts), element))
    if tag in _LIMITS:
        return _stacked(element)
    if tag == "menclose" and element.get("notation") != "box":
        struck = _settings("borderBoxPr", hideTop="1", hideBot="1", hideLeft="1", hideRight="1", strikeBLTR="1")
        return _node("borderBox", struck, _argument("e", *element))
    if tag == "menclose":
        return _node("borderBox", _argument("e", *element))
    if tag == "mtable":
        return _matrix(element)
    if tag == "mn" or (tag == "mi" and not element.get("mathvariant")):
        return _run(text)
    return _run(text, element.get("mathvariant") or "upright")


def _stacked(element: Element) -> Element:
    base, mark, above = _argument("e", element[0]), element[1].text or "", element.tag == "mover"
    if element.tag == "munderover":
        return _node(
            "limUpp", _node("e", _node("limLow", base, _argument("lim", element[1]))), _argument("lim", element[2])
        )
    # LibreOffice would print these arrows as an acute accent.
    if not element.get("accent" if above else "accentunder") or mark in ("←", "↔"):
        return _node("limUpp" if above else "limLow", base, _argument("lim", element[1]))
    if mark in _ACCENTS:
        return _node("acc", _settings("accPr", chr=_ACCENTS[mark]), base)
    side, other = ("top", "bot") if above else ("bot", "top")
    if mark in ("⏞", "⏟"):
        return _node("groupChr", _settings("groupChrPr", chr=mark, pos=side, vertJc=other), base)
    return _node("bar", _settings("barPr", pos=side), base)


def _matrix(table: Element) -> Element:
    widest = max(table, key=len)
    columns = (_node("mc", _settings("mcPr", count="1", mcJc=cell.get("columnalign", "center"))) for cell in widest)
    gap = {"cGpRule": "3", "cGp": "60"} if table.get("columnspacing") else {}
    settings = _settings("mPr", plcHide="1", **gap)
    settings.append(_node("mcs", *columns))
    rows = (_node("mr", *(_argument("e", *row[index : index + 1]) for index in range(len(widest)))) for row in table)
    return _node("m", settings, *rows)
