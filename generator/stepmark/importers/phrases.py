"""Telling by its words whether a line asks something, instructs the candidate or belongs to a letterhead."""

from __future__ import annotations

import re

from stepmark.core.labels import in_words

# These ask for an answer in writing, so what is listed after them are parts and not options.
_DESCRIBE = """define explain describe discuss state list enlist write draw sketch derive prove show differentiate
distinguish compare contrast classify give illustrate elaborate justify outline summari[sz]e mention enumerate name
design develop implement construct convert simplify solve evaluate integrate expand verify analy[sz]e demonstrate
comment suggest recommend prepare plot trace create formulate interpret examine express represent minimi[sz]e
maximi[sz]e reduce resolve perform apply narrate brief briefly elucidate specify tabulate translate rewrite deduce
establish realize assess criticize propose outline label arrange match fill complete test check fit highlight"""
_WORK_OUT = "find calculate determine compute estimate obtain identify choose select pick predict"
_ASK = "what why how which when where who whom whose is are can does do"
_START = r"(?:^|[.?!:;,)\n\ufffc]\s*|\b(?:and|then|also|hence|briefly|neatly|please|critically)\s+)\W{0,3}"
_DESCRIBES = re.compile(
    rf"(?i){_START}(?:{'|'.join(_DESCRIBE.split())})\b(?! (?:is|are|of)\b|: \w+ \w+ \w+ \w+ \w+|(?<=name)\s*:"
    r"|(?<=test)\W*[:0-9I–-])|\bshort notes?\b"
    r"|^\W*differences? between|\b(?:mean|meant|understand) by\b|\b(?:sketch|diagram|example)s? (?:explain|describe)\b"
    r"|लिहा|सांगा|स्पष्ट करा|काढा|लिखिए|कीजिए|समझाइए"
)
_ASKS = re.compile(
    rf"(?i){_START}(?:{'|'.join(_WORK_OUT.split())})\b|^\W*(?:{'|'.join(_ASK.split()[:6])})\b(?!.*,.*\.\s*$)"
    r"|\?(?:\s|$|[A-Z(\[])|_{3}|\.{5}|…{2}|-{4}"
)
_COUNT = "|".join(in_words(count) for count in range(1, 21))
_ANY = re.compile(rf"(?i)\bany\s+({_COUNT}|[0-9]{{1,2}})\b")
_ATTEMPT = re.compile(
    r"(?i)\W*(?:(?:attempt|answer|solve|do)\s+(?:any\b|all\b|each\b|the following|following|in brief|briefly"
    r"|as directed)"
    r"|(?:choose|select|tick) the (?:correct|right|best|most \w+) (?:answer|option|alternative)s?"
    r"|fill (?:in|up) the blanks?|(?:state |say |write )?(?:whether )?(?:the following \w* ?(?:are|is) )?true ?(?:or"
    r"|/) ?false)"
    rf"(?:\W|\d|\b(?:{_COUNT}|any|all|the|of|out|from|following|questions?|sub|each|carries|carry|carrying|equal|marks?"
    r"|m|x|in|brief|short|detail|full|and|given|below|are|compulsory|sentences?|words?|suitable|with|or|bits?)\b"
    r"|(?<=\d)[xm])*+"
)
_INSTRUCTION = re.compile(
    r"(?i)\bquestions? (?:are|is) compulsory|figures? (?:to|on|in) the right|assume (?:any )?(?:suitable|missing|add)"
    r".{0,30}(?:necessary|required|needed)\W*$|^\W*(?:use of|usage of) .{0,60}(?:permi|allowed)|mobile phones?\b.*"
    r"(?:not|exam)"
    r"|^\W*(?:illustrate|draw|neat) .{0,50}wher?e?ever (?:necessary|required)\W*$|on a (?:new|fresh) page"
    r"|questions? carr(?:y|ies) equal|^\W*(?:attempt|answer) (?:all|any \w+) (?:\w+ )?questions|^\W*preferably,? write"
)
_FRONT_MATTER = re.compile(
    r"(?i)\W*(?:(?:general |important )?instructions?(?: (?:to|for) (?:the )?\w+)?|n\.? ?b\.?"
    r"|(?:course|learning|program(?:me)?) (?:learning )?(?:outcomes?|objectives?)(?: ?\(\w+\))?"
    r"|(?:text|reference) ?books?|references|syllabus)\s*(?:[:–-].*)?"
)
_LETTERHEAD = re.compile(
    r"(?i)\W*(?:(?:name of (?:the )?)?(?:subject|course|class|semester|sem|branch|program(?:me)?|faculty|staff|scheme"
    r"|academic year|year|test|exam(?:ination)?|date|time|duration|(?:max(?:imum|\.)?|total) ?marks|(?:roll|seat"
    r"|reg\w*|enrol\w*)\.? ?no\.?)"
    r"(?: ?[&/]? ?(?:name|code|title|sem|teacher)){0,2}\s*:|department of\b|c\.?l?o\.? ?-?[0-9]\s*[:.–\t-]\s*\w+ \w+"
    r"|question bank\b)"
)
_CLOSING = re.compile(
    r"(?i)(?:\W|\b(?:prepared|checked|verified|approved) by\b[^\t]{0,40}|\bsign(?:ature)?\b(?: of)?(?: the)?|h\.?o\.?d"
    r"|\b(?:faculty|staff|teacher|in-?charge)(?: name)? ?: ?(?:prof|dr|mrs?|ms|shri|smt)\b[^\t]{0,40}"
    r"|^\W*note\b.{0,80}\b(?:questions|question bank)\b.*"
    r"|head of (?:the )?department|principal|(?:subject|course|module) (?:teacher|co-?ordinator|in-?charge|instructor)"
    r"|(?:faculty|staff)(?: in[ -]?charge)?|all the best|best of luck|good luck|the end|end of (?:\w+ )?(?:paper|bank"
    r"|unit)"
    r"|(?<=[*=-])\s?end|x{3,})++"
)


def describes(text: str) -> bool:
    """Whether the text asks for something to be written out, as "Explain" and "Draw" do."""
    return bool(_DESCRIBES.search(text[:2000]))


def asks(text: str) -> bool:
    return describes(text) or bool(_ASKS.search(text[:2000]))


def introduces_questions(text: str) -> bool:
    """Whether the text only leads to the questions under it, as "Attempt any five of the following" does."""
    return bool(_ATTEMPT.fullmatch(text[:200].strip()))


def count_to_attempt(text: str) -> int:
    """The 5 of "any five", or 0."""
    if not (found := _ANY.search(text)):
        return 0
    return int(found[1]) if found[1].isdigit() else _COUNT.split("|").index(found[1].lower()) + 1


def is_instruction(text: str) -> bool:
    return len(text) < 200 and bool(_INSTRUCTION.search(text))


def opens_front_matter(text: str) -> bool:
    """Whether the line heads a list that holds no questions: of instructions, outcomes or books."""
    return bool(_FRONT_MATTER.fullmatch(text[:300].strip()))


def is_letterhead(text: str) -> bool:
    return bool(_LETTERHEAD.match(text[:200]))


def is_closing(text: str) -> bool:
    """Whether the line is a signature, a good wish, or page furniture."""
    text = text.strip()
    has_words = bool(re.search("[A-Za-z]", text)) and "\ufffc" not in text
    return is_furniture(text) or (len(text) < 200 and has_words and bool(_CLOSING.fullmatch(text)))


def is_furniture(text: str) -> bool:
    """Whether the line is a rule of stars or dashes, a page's number or P.T.O., which may stand within a question."""
    return bool(
        re.fullmatch(r"(?i)[-*=~#— ]{5,200}|\W{0,9}(?:p\.?t\.?o|page \d+(?: of \d+)?|contd|continued)\W*", text.strip())
    )


def is_or(text: str) -> bool:
    """Whether the line is the OR between two questions."""
    return bool(re.fullmatch(r"[\s(\[*-]*+(?:OR|Or|or|किंवा|अथवा)[\s)\]*-]*+", text))
