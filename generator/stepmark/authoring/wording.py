"""A problem's wording: tidying what was pasted, and writing it as a question's `text`."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass

from stepmark.authoring.written_units import unit_at
from stepmark.maths.units import FROM_SUPERSCRIPTS
from stepmark.text.blocks import Paragraph, Text
from stepmark.text.markdown_writer import blocks_markdown

# Word and PDFs keep a letter of the Symbol font at its own code plus 0xF000.
_SYMBOL_FONT = dict(zip("abcdefghijklmnpqrstuwxyzDFGLPQSWY", "αβχδεφγηιϕκλμνπθρστυωξψζΔΦΓΛΠΘΣΩΨ", strict=True))
_SYMBOL_FONT |= dict(zip("\xb0\xb4\xb1\xb8\xd7\xb7\xa3\xb3\xd6\xa2\xb2\xc6-", "°×±÷·•≤≥√′″Ø−", strict=True))
_SYMBOL_FONT |= {sign: sign for sign in " 0123456789=+()/.,%<>"}
_TIDIED = {0xF000 + ord(code): letter for code, letter in _SYMBOL_FONT.items()}
_TIDIED |= str.maketrans(
    {"Ώ": "Ω", "µ": "μ", "\u2126": "Ω", "\u212a": "K", "\u212b": "Å", "∆": "Δ", "‐": "-", "‑": "-"}
)
_TIDIED |= str.maketrans({"º": "°", "˚": "°", "◦": "°", "∙": "·", "⁄": "/", "∕": "/", "⌀": "Ø", "℃": "°C"})
# Ligatures, full-width letters, and the italic letters of Word's equations.
_COMPATIBLE = re.compile("[\ufb00-\ufb06\uff01-\uff5e\U0001d400-\U0001d7ff\u210e\u3380-\u33df]")
_LOST_SIGN = re.compile("[\ue000-\uf8ff\ufffd]")
# A word that keeps its hyphen when a line ends with it.
_COMPOUNDS = "cross|single|double|three|four|two|six|half|full|self|non|no|semi|cut|air|short|open|step|multi"
_PART = r"\(?(?:[a-h]|[ivx]{1,4})\)"
_NUMBERED = r"q(?:ue(?:s|stion)?|n)?|ex(?:ample|ercise)?|prob(?:lem)?|illustration|numerical"
_OPENING = r"(?:A(?! (?:current|of|flows?|is|through|d\.?c|a\.?c|and|at|to|in|from)\b)|An|The|In|Two|Find|Calculate) "
# What may stand before a problem, one piece at a time: a bullet, "Q.3", "Example 2.1", "7." or "(a)".
_HEADING = re.compile(
    rf"[-•*|] +(?!\d+(?:\.\d+)? ?[°%])|(?i:(?:{_NUMBERED})\.? ?(?:no\.? ?)?)\d+(?:\.\d+)*[a-h]?\b(?! ?=) ?[.:)–-]? *"
    rf"|(?i:{_NUMBERED}) ?[.:] +|\(?\d{{1,3}}(?:\.\d+)?\) *|\d{{1,3}}(?:\.\d{{1,3}})?\. *(?=[A-Z(]|{_PART})"
    rf"|\d{{1,3}}(?:\.\d{{1,3}})? +(?={_OPENING}|{_PART}|\|)"
    r"|\(?[a-h]\) *(?!.*\sb\)|.*\(b\))|\(?[ivx]{1,4}\) *(?!.*ii\))",
    re.DOTALL,
)
_HALVES = r"\d{1,2}(?:\.5|½)?"
_MARKS = re.compile(
    rf"(?i:[(\[] ?(?:({_HALVES}) ?(?:m|mks?|marks?)\.?|marks? ?[:=-]? ?({_HALVES})) ?[)\]]"
    rf"|(?:(?<=[.?|)\]] )|(?<=[OLK]\d ))({_HALVES}) ?(?:marks?|(?-i:M))\b\.?|(?<=[.?] )[(\[]({_HALVES})[)\]])"
)
_SITTING = (
    r"(?:[SW] ?[-–'’]? ?\d\d(?:\d\d)?|(?i:summer|winter|jan|apr|may|june?|july?|oct|nov|dec)[a-z]*\.?[ ,'’-]*\d{2,4})"
)
_LEVEL = r"(?:CO ?-?\d|B?T?L ?-?\d|K\d)"
_TAG = re.compile(
    rf"[(\[](?:[A-Z][A-Za-z.]{{1,8}},? )?(?:{_SITTING}|{_LEVEL})(?:[,;&/ ]+(?:{_SITTING}|{_LEVEL}|\d\d))*[)\]]"
    rf"|[(\[][A-Z][A-Z.]{{1,8}},? (?:19|20)\d\d[)\]]|(?:(?<=[.?|)\]] )|(?<=[OLK]\d )|(?<=\dM )){_LEVEL}\b"
)
_ANSWER = re.compile(r"(?:[(\[] ?Ans(?:wers?)?\b[^\n]*[)\]]\.?|(?<=[.?]\s)Ans(?:wers?)? ?[.:=][^\n]*)$")
_MARKUP = re.compile(r"\{\{.*?\}\}|\{%.*?%\}|`+[^`]*`+|(?<!\\)\$+[^$]+\$+|(?m:^\d+[.)] )", re.DOTALL)
_SLOT = "\ue000"
# The law of a gas, whose index is often level with its letters after copying: pV1.3 = C.
_LAW = re.compile(
    r"\b(?P<letters>[pP][vV]) ?\^? ?(?P<open>[({])?(?P<index>[1¹][.·˙][\d⁰¹²³⁴-⁹]+|[nⁿγ](?=[)}]? ?=))(?(open)[)}])"
)
# "40 litres of water per second" has its unit in two parts, which a given must have together.
_RATE_APART = re.compile(
    r"(?P<amount>\d ?(?:kg|litres?|liters?|m3|m³|tonnes?|kJ|MJ|cubic metres?)) (?P<stuff>of(?: [a-z]+){1,4}?)"
    r" (?P<rate>per (?:second|sec|minute|min|hour|hr|day))\b"
)
_READING = r"[A-Z][^\n=:]{0,60}[=:] ?[-−]?\d[\d.,]*[^\s=]{0,12}(?: [^\s=]{1,12}){0,2}(?<! and)(?<! of)$"
_READINGS = re.compile(rf"(?m)^{_READING}(?:\n{_READING})+(?=\n+[A-Z(]|\Z)")
_GAMMA = r"\gamma"
_RAISED_LAW = re.compile(rf"\b([pP][vV])\^({_SLOT}|1\.\d+|n\b|γ)")


@dataclass(frozen=True)
class Tidied:
    """The wording alone. `removed` has what stood round it, in which were the `marks` and the book's `answer`."""

    text: str
    marks: str
    answer: str
    removed: tuple[str, ...]


def plain_signs(text: str) -> str:
    """The text with each sign in its usual form, and □ for one that came from a font that is not known."""
    text = _COMPATIBLE.sub(lambda found: unicodedata.normalize("NFKC", found[0]), text).translate(_TIDIED)
    text = re.sub(r"\xad\s*", "", re.sub(r"\r\n?|[\v\f\x85\u2028\u2029]", "\n", _LOST_SIGN.sub("□", text)))
    return "".join(
        sign if sign == "\n" else " " if sign.isspace() else sign
        for sign in text
        if sign.isspace() or sign in "\u200c\u200d" or unicodedata.category(sign)[0] != "C"
    )


def searchable(source: str) -> str:
    """A question's `text` with all blanked out that holds no given: its values, its code and most of its maths.

    Every sign keeps its place. Maths keeps only the index of a gas law, and the number of the likes of $k = 0.3$.
    """

    def blanked(found: re.Match[str]) -> str:
        if law := re.fullmatch(r"\$([pP][vV]\^)\{ ?([\d.]+) ?\}\$", found[0]):
            return (law[1].rjust(law.start(2)) + law[2]).ljust(len(found[0]))
        stated = re.fullmatch(r"\$ ?\\?(\w+ ?= ?-?[\d.]+) ?\$", found[0])
        if stated and not unit_at(source, found.end() + 1)[0]:
            return (" " * stated.start(1) + stated[1]).ljust(len(found[0]))
        return "…".center(len(found[0]))

    text = _MARKUP.sub(blanked, source).translate({code: sign for code, sign in _TIDIED.items() if len(sign) == 1})
    return re.sub(r"(?<!\n)\n(?!\n)|[^\S\n]", " ", text)


def _joined(text: str) -> str:
    """The lines of each paragraph as one. A line that starts a part, such as (ii), stays apart."""
    text = "\n".join(" ".join(line.split()) for line in text.split("\n")).strip()
    text = re.sub(r"(?<=[a-z]) :(?=\s)", ":", _READINGS.sub(_as_a_sentence, text))
    text = re.sub(rf"(?i)\b({_COMPOUNDS}|\d+)-\n(?=[a-z])", r"\1-", text)
    text = re.sub(r"(?<=[a-z]{2})-\n(?=[a-z]{2})", "", text)
    text = re.sub(r"(?<=\w[-/])\n(?=\w)", "", text)
    paragraphs = re.split(rf"(?<=[.?:)\]])\n{{2,}}(?![a-z\d])|\n+(?={_PART} )", text)
    return "\n\n".join(" ".join(paragraph.split()) for paragraph in paragraphs)


def _as_a_sentence(readings: re.Match[str]) -> str:
    """Readings that stood one to a line, with semicolons to keep them apart once they are joined."""
    *first, last = (line.rstrip(",;") for line in readings[0].split("\n"))
    return "; ".join((*first, last if last.endswith(".") else f"{last}."))


def tidied(pasted: str) -> Tidied:
    text, removed, marks, answer = _LAW.sub(_with_caret, _joined(plain_signs(pasted))), [], "", ""
    text, start = _RATE_APART.sub(r"\g<amount> \g<rate> \g<stuff>", text), 0
    while heading := _HEADING.match(text, start):
        start = heading.end()
    if start:
        removed, text = [text[:start].strip()], text[start:]
    while found := next(
        (
            found
            for pattern in (_MARKS, _TAG, _ANSWER)
            for found in pattern.finditer(text)
            if not text[found.end() :].strip(".| \n") or (pattern is _TAG and not found.start())
        ),
        None,
    ):
        if found.re is _MARKS:
            # "(4 m)" after a word is a length, and one of several parts' marks is not the total.
            is_length = found[0].endswith(("m)", "m]")) and not re.search(r"[.?)\]]\s*$", text[: found.start()])
            if is_length or marks:
                break
            earlier = [other for other in _MARKS.finditer(text[: found.start()]) if "m)" not in other[0]]
            marks = f"{sum(map(_marks_in, (*earlier, found))):g}"
        elif found.re is _ANSWER:
            answer = re.sub(r"^[(\[] ?|[)\]]\.?$", "", found[0]) if found[0][0] in "([" else found[0]
        removed.append(found[0])
        before, after = text[: found.start()].rstrip("| \n"), text[found.end() :].strip("| \n")
        text = (before if before.endswith((".", "?")) else before + after).strip()
    return Tidied(text, marks, answer, tuple(removed))


def _with_caret(law: re.Match[str]) -> str:
    index = re.sub("[·˙]", ".", law["index"].translate(FROM_SUPERSCRIPTS)).replace("ⁿ", "n")
    return f"{law['letters']}^{index}"


def _marks_in(tag: re.Match[str]) -> float:
    return float(next(filter(None, tag.groups())).replace("½", ".5"))


def question_text(text: str, places: Iterable[tuple[int, int, str]]) -> str:
    """The text with `{{ name }}` at each place, which is a start, an end and a name.

    All else prints as it stands, except that the index of a gas law is raised.
    """
    names, pieces, position = [], [], 0
    for start, end, name in sorted(places):
        if start >= position:
            names.append(name)
            pieces.append(text[position:start])
            position = end
    marked = _SLOT.join(_LOST_SIGN.sub("□", piece) for piece in (*pieces, text[position:]))
    paragraphs = (Paragraph((Text(paragraph),)) for paragraph in marked.split("\n\n"))
    source = blocks_markdown(paragraphs, str)
    # The template prints the braces that it would otherwise take for its own.
    source = re.sub(rf"\{{+%|\{{+(?={_SLOT})|\{{{{2,}}", r'{{ "\g<0>" }}', source)
    source = _RAISED_LAW.sub(lambda law: f"${law[1]}^{{ {law[2].replace('γ', _GAMMA)} }}$", source)
    slots = iter(names)
    return re.sub(_SLOT, lambda _: f"{{{{ {next(slots)} }}}}", source)
