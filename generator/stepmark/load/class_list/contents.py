"""What cells look like: a student's number, a name, a phone number, the words of a footer."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Sequence
from itertools import pairwise

# A number of this length is not given again to another student in the next division.
LASTING_NUMBER = 7
_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
_DATE = re.compile(
    rf"\d{{4}}-\d\d-\d\d(?:[ T]\d\d:.*)?|[0-3]?\d([/.-])[0-3]?\d\1(?:19|20)\d\d(?: .*)?"
    rf"|\d\d?[ -]{_MONTH}(?:[ ,-]+\d{{2,4}})?",
    re.IGNORECASE,
)
_LABEL = re.compile(
    r"\b(?:totals?|strength|average|maximum|minimum|present|absent|boys|girls|female|students|batch|div|division"
    r"|section|group|class|semester|year|department|dept|subject|course|room|note|signature|teacher|faculty|lecturer"
    r"|co-?ordinator|in-? ?charge|h\.?o\.?d|principal|director|examiner|supervisor|invigilator|prepared|checked"
    r"|verified|approved|printed|generated|points possible|out of|continued|contd|college|polytechnic|institute"
    r"|university|passed|failed|appeared|m(?:ax|in)\.? marks|exam(?:ination)?|engineering|office|candidates"
    r"|intake)(?![a-z])"
    # These are people's names too, so they count only alone, or before a figure or a colon.
    r"|^(?:date|sign|count|mean|marks|mentor)\W*$|^(?:date|sign|page|block|branch|male|mentor|count)\W*(?::|no\b|\d)"
    r"|एकूण|उपस्थित|तुकडी|शिक्षक|प्राचार्य|प्रमुख|स्वाक्षरी|हस्ताक्षर|दिनांक|(?:^|\s)(?:सही|गट|बॅच|कुल)(?:\s|$)",
    re.IGNORECASE,
)
_STAFF = re.compile(r"\(?(?:prof|dr|प्रा|डॉ)[. ]", re.IGNORECASE)
_PLACEHOLDER = re.compile(
    r"[-–—_.* ]*|\?|n\.?/?a\.?|nil|none|null|nan|tb[ad]|new|pending|awaited|not \w+", re.IGNORECASE
)
_GONE = re.compile(
    r"\W*(?:(?:admission )?cancell?ed|left|vacant|detained|dropped|discontinued|reserved|total)\W*", re.IGNORECASE
)


def has_digit(cell: str) -> bool:
    return bool(re.search(r"\d", cell))


def is_label(cell: str) -> bool:
    """Whether the cell has words of a title, a batch row or a footer, or is a member of staff."""
    return bool(_LABEL.search(cell) or _STAFF.match(cell))


def is_placeholder(cell: str) -> bool:
    """Whether the cell is empty, or only says that it is."""
    return bool(_PLACEHOLDER.fullmatch(cell))


def is_vacancy(name: str) -> bool:
    """Whether a name's cell says only that nobody has this number."""
    return bool(_GONE.fullmatch(name))


def is_date(cell: str) -> bool:
    return bool(_DATE.fullmatch(cell))


def is_shortened(cell: str) -> bool:
    return bool(re.fullmatch(r"\d([.,]\d+)?E\+\d+", cell, re.IGNORECASE))


def is_name(cell: str) -> bool:
    letters = sum(unicodedata.category(sign)[0] in "LM" for sign in cell)
    return letters >= 2 and len(cell) <= 120 and not re.search(r"[@:=]|\d{3}|\d[^\W\d]|[^\W\d]\d", cell)


def is_number(cell: str) -> bool:
    """Whether the cell could be a student's number."""
    plain = len(cell) <= 40 and cell.count(" ") <= 2 and not re.search(r"[@:%]|^\d+[.,]\d*[1-9]|^[^\W\d]{4,} \d", cell)
    return has_digit(cell) and (is_shortened(cell) or (plain and not is_date(cell)))


def is_several_numbers(cell: str) -> bool:
    """Whether the cell has the numbers of several students, as a list of project groups may."""
    first, *others = re.split(r"[\s,&]+", cell)
    alike = (len(other) == len(first) and shape(other) == shape(first) and other[:-2] == first[:-2] for other in others)
    return bool(others) and has_digit(first) and all(alike)


def is_column_numbers(cells: Sequence[str]) -> bool:
    """Whether a row only numbers the columns, as (1) (2) (3) does."""
    filled = [cell.strip("()[].-") for cell in cells if cell]
    if len(filled) < 2 or not all(cell.isdecimal() and len(cell) < 3 for cell in filled):
        return False
    return [int(cell) for cell in filled] == list(range(1, len(filled) + 1))


def shape(number: str) -> str:
    """A number's pattern of digits and letters: 9A9 for 24ME001."""
    return re.sub(r"\d+", "9", re.sub(r"[^\W\d]+", "A", number))


def number_key(number: str) -> str:
    """The number as it is compared, whatever its case or the script of its digits."""
    return re.sub(r"\d", lambda digit: str(int(digit[0])), number.casefold())


def name_key(name: str) -> str:
    """The name as it is compared, whatever the order of its words."""
    return " ".join(sorted(re.findall(r"[^\s.,]+", name.casefold())))


class Column:
    """The cells of one column in the rows that look like students."""

    def __init__(self, cells: Sequence[str]) -> None:
        self.values = [cell for cell in cells if not is_placeholder(cell)]
        self.filled = len(self.values) / max(len(cells), 1)
        self.distinct = len(set(self.values)) / max(len(self.values), 1)

    def mostly(self, test: Callable[[str], object]) -> bool:
        return sum(bool(test(value)) for value in self.values) > 0.6 * len(self.values)

    @property
    def usual_shape(self) -> str:
        return Counter(map(shape, self.values)).most_common(1)[0][0] if self.values else ""

    @property
    def tells_apart(self) -> bool:
        """Whether most rows have a whole value of their own here."""
        return self.filled > 0.5 and self.distinct > 0.6 and not self.mostly(is_shortened)

    @property
    def has_names(self) -> bool:
        return self.filled > 0.5 and self.distinct > 0.5 and self.mostly(is_name)

    @property
    def is_serial(self) -> bool:
        """Whether it counts the rows from 1, perhaps afresh in each batch."""
        counts = self._whole_numbers
        steps = [after in (before + 1, 1) for before, after in pairwise(counts)]
        return bool(counts) and counts[0] == 1 and sum(steps) >= 0.8 * len(steps)

    @property
    def is_personal(self) -> bool:
        """Whether it holds phone or Aadhaar numbers. A college's own long numbers start alike, and these do not."""
        digits = [re.sub(r"^\+?91[ -]?(?=.{10})|[ -]", "", value) for value in self.values]
        long = [value for value in digits if re.fullmatch(r"0?[6-9]\d{9}|[2-9]\d{11}", value)]
        if self.mostly(lambda value: re.fullmatch(r"\+\d[\d -]{9,}|\d{4} \d{4} \d{4}", value)):
            return True
        return len(long) > 0.6 * len(digits) and len({value[:4] for value in long}) > max(len(long) / 2, 1)

    @property
    def has_numbers(self) -> bool:
        """Whether these could be the students' own numbers."""
        return self.filled > 0.5 and self.mostly(is_number) and not self.is_personal

    @property
    def is_long(self) -> bool:
        """Whether the numbers are too long to be marks, and are each a student's own unless Excel shortened them."""
        is_own = self.distinct > 0.6 or self.mostly(is_shortened)
        return is_own and self.mostly(lambda value: len(value) > 2 and value != "100" and not value.endswith(".0"))

    @property
    def _whole_numbers(self) -> list[int]:
        counts = [int(found[1]) for value in self.values if (found := re.fullmatch(r"(\d{1,9})(?:\.0?|\))?", value))]
        return counts if len(counts) > 0.6 * len(self.values) else []
