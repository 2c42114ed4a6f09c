"""What a column's heading says that it holds. A heading that is not known here is judged by the cells under it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from enum import Enum, auto
from functools import lru_cache


class Role(Enum):
    """What a column holds."""

    # A student's number, in order of preference. The numbers seed the papers, so the order must not change.
    SEAT = auto()
    ENROLMENT = auto()
    ROLL = auto()
    COLLEGE_ID = auto()
    ID = auto()
    OTHER_NUMBER = auto()
    BARE_NUMBER = auto()

    SERIAL = auto()
    LOGIN = auto()
    NAME = auto()
    NAME_PART = auto()
    LIKELY_NAME = auto()
    DIVISION = auto()
    KEEP = auto()
    # Whether the person is a student or a teacher, in the export of a learning platform.
    STANDING = auto()
    # Neither the student's number nor the student's name: a phone number, marks, a father's name.
    UNRELATED = auto()
    UNKNOWN = auto()


NUMBERS = (Role.SEAT, Role.ENROLMENT, Role.ROLL, Role.COLLEGE_ID, Role.ID, Role.OTHER_NUMBER, Role.BARE_NUMBER)
IDENTIFIERS = (*NUMBERS, Role.SERIAL, Role.LOGIN)
NAMES = (Role.NAME, Role.NAME_PART, Role.LIKELY_NAME)

_NO = "(no|nos|num|number|id|code)"
_NO_MARATHI = "(क्रमांक|क्र|नंबर|नं|संख्या|सं)"
# Each is matched against the whole heading, without its spaces, signs and brackets.
_WHOLE = {
    Role.SEAT: f"(exam)?seat{_NO}?",
    Role.ENROLMENT: f"(student)?(enroll?(ment)?|enr|prn|reg(istration)?|hallticket){_NO}?",
    Role.ROLL: f"(student|class)?roll{_NO}?",
    Role.COLLEGE_ID: "sis(user)?id|orgdefinedid",
    Role.ID: "(student|candidate)(no|number|id|code)|id(no|number)?",
    Role.BARE_NUMBER: "no|number",
    Role.NAME: "((student|candidate)s?)?(full)?name(of(the)?(student|candidate)s?)?|students?|candidates?",
    Role.NAME_PART: "(first|given|middle|last|family|sur)name|आडनाव|(पहिले|मधले)नाव|उपनाम",
    Role.SERIAL: f"(sr|sl|si|s|ser|serial)(no|num|number)|sr|sl|sn|serial|अ(नु)?{_NO_MARATHI}|क्र(म)?{_NO_MARATHI}?",
    Role.LOGIN: "(student|college|official)?(e?mail(id|address)?)|username|(sis)?login(id)?",
    Role.DIVISION: "div|division|sec|section|class|batch|branch|तुकडी|वर्ग",
    Role.KEEP: "keep",
    Role.STANDING: "roles?|usertype",
}
_OTHER_NUMBER = re.compile(
    f".*(roll|seat|enrol+(e?ment)?|reg(d|n|ister|istration)?|adm(n|ission)?|ticket|matric(ulation)?|scholar){_NO}|.+roll"
    f"|(student)?(usn|uin|sid|prn|urn|crn|gr|ht|rno|exam(ination)?no|sapid|erpid){_NO}?"
    f"|.*(हजेरी|बैठक|आसन|नोंदणी|नावनोंदणी|नामांकन|रोल|परीक्षा|पट){_NO_MARATHI}|अनुक्रमांक"
)
_SOMEONE_ELSE = re.compile(
    r"\b(father|mother|parent|guardian|husband|spouse|mentor|teacher|faculty|staff|guide|counsell?or|advis[eo]r|tutor"
    r"|invigilator|supervisor|examiner|instructor|employee)|वडिल|वडील|आईचे|पालक|पिता|माता|शिक्षक"
)
_SOMETHING_ELSE = re.compile(
    r"\b(course|subject|college|institut|school|university|branch|dep(t|art)|program|company|project|bank|file|group"
    r"|team|class|section|exam|test|city|village|hostel|room|user)"
)
_UNRELATED = re.compile(
    r"\b(mob|phone|ph\b|cell|contact|whatsapp|tel\b|aa?dh?aa?r|apaar|abc id|pan\b|account|ifsc|pin ?code|birth|dob\b"
    r"|d o b|date|time|age\b|marks?\b|score|total|percent|grade|[sc]gpa|rank|fees?\b|amount|receipt|attendance|gender"
    r"|sex\b|caste|category|address|sign|remark|status|result|designation|year|sem)|मोबा|भ्रमण|आधार|जन्म|गुण|सही|पत्ता"
)
_NAME = re.compile(r"\b(names?|learner|participant|pupil|trainee)\b|name$|^nameof|(^| )(नाव|नांव|नाम|नावे)( |$)")
_STUDENT = re.compile("student|candidate|विद्यार्थ|छात्र")
_PARTS = ("first", "middle", "last", "fname", "mname", "lname")


def heading_key(heading: str) -> str:
    """The heading as it is compared: in lower case, with no spaces, signs or remark in brackets."""
    return re.sub(r"\(.*\)|[^\w\u0900-\u0963]|_", "", heading.lower())


@lru_cache(maxsize=4096)
def role_of(heading: str) -> Role:
    key = heading_key(heading)
    # A heading in two languages is known by its English.
    for spelling in (re.sub("[^a-z0-9]", "", key), key):
        for role, pattern in _WHOLE.items():
            if re.fullmatch(pattern, spelling):
                return role
    if heading == "#":
        return Role.SERIAL
    words = re.sub(r"\(.*\)|[^\w\u0900-\u0963]|_", " ", heading.lower()).strip()
    if re.search(r":\s*\S", heading) or len(words.split()) > 8:
        return Role.UNKNOWN
    if _SOMEONE_ELSE.search(words):
        return Role.UNRELATED
    if _OTHER_NUMBER.fullmatch(key):
        return Role.OTHER_NUMBER
    if _NAME.search(words):
        if _SOMETHING_ELSE.search(words) and not _STUDENT.search(words):
            return Role.UNRELATED
        return (
            Role.NAME_PART if re.fullmatch(r"(students?)?(first|middle|last|sur|[fml])name", key) else Role.LIKELY_NAME
        )
    return Role.UNRELATED if _UNRELATED.search(words) else Role.UNKNOWN


def stacked(cells: Sequence[str]) -> tuple[str, Role]:
    """The heading and role of a column that is headed by several cells, one above another."""
    filled = list(dict.fromkeys(filter(None, cells)))
    if not filled:
        return "", Role.UNKNOWN
    whole = " ".join(filled)
    if heading_key(filled[-1]) in _PARTS:
        return filled[-1], Role.NAME_PART
    of_another = any(_SOMEONE_ELSE.match(cell.lower()) for cell in filled)
    stands_alone = role_of(filled[-1]) in (*NUMBERS[:3], Role.NAME_PART)
    if role_of(filled[-1]) is Role.BARE_NUMBER and role_of(filled[0]) is Role.UNRELATED:
        return whole, Role.UNRELATED
    if of_another or (role_of(whole) in (*IDENTIFIERS, Role.NAME) and not stands_alone):
        return whole, role_of(whole)
    known = [cell for cell in reversed(filled) if role_of(cell) is not Role.UNKNOWN]
    return (known[0], role_of(known[0])) if known else (filled[-1], Role.UNKNOWN)


def is_of_staff(headings: Sequence[str]) -> bool:
    return any(re.fullmatch("designation|(employee|emp|staff|faculty)(id|code|no)", heading_key(h)) for h in headings)
