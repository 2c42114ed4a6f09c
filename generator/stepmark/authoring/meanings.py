"""What each number of a problem stands for, from its unit and the words near it, and the name that suits it."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace

from stepmark.authoring.amounts import Amount, Found, is_index
from stepmark.authoring.names import file_name, is_reserved, is_symbol, level_letters
from stepmark.authoring.vocabulary import (
    ASKING,
    NO_FIT,
    Constant,
    Kind,
    Term,
    constants,
    kinds_of,
    mentions,
    vocabulary,
    word_pattern,
)
from stepmark.authoring.written_units import unit_at
from stepmark.maths.symbols import symbol
from stepmark.maths.units import PERCENT, Unit, factor, parse_unit

_NAMED = re.compile(
    r"(?<![\w/^*])(?:(?P<name>[A-Za-zΑ-ω][A-Za-zΑ-ω\d_]{0,6}['′]?) ?= ?"
    r")$|(?:\((?P<bracketed>[A-Za-zΑ-ω][A-Za-z\d]{0,3})\)(?: of| is| as| ?=|:)+ ?"
    r"|(?<!\w)(?P<stated>[α-ω][a-z\d]?|[A-Z][\dpv]|[B-HJ-Z]) (?:is|as) )$"
)
_SENTENCE_END = re.compile(r"(?<!\bsp)(?<!\bgr)(?<!\bdia)(?<!\.[a-z])[.?;] (?=[A-Z(])|\n")
# The word that follows a number and says what it is: 20 mm in diameter. One that has its own number does not.
_TRAILING = re.compile(r"[ -](?:in |of )?(?:(?:[a-z]+ )??)$")
_HAS_OWN_NUMBER = re.compile(r" ?(?:=|of \d|is \d)")
_LISTED = re.compile(r" ?(?:,|,? and|&) ?")
_WORDS_LISTED = re.compile(r"(?:,|,? and) (?:the |its )?(?:\w+ )?")
_INTRODUCED = re.compile(
    r"(?i)(?:\b(?:an?|the|its|and|with|of|if|take)|[,;.]) ((?:[a-z-]+ )??[a-z-]{3,}) ?(?:\(\w+\) ?)?(?:\bof|\bis|=) ?$"
)
_CHANGE = re.compile(
    r"(?i)(?:\b(?:by|through)|(?:rise|fall|drop|difference|increase|decrease|change)(?: (?:in|of) temperature)?"
    r"(?: between [a-z ]+)?(?: of| is|:| =)?) $"
)
# A name that the problem gives to what is to be found: "Find the tension T2."
_WANTED = re.compile(
    r"(?i:find|calculate|determine) (?:the )?(?:[a-z]+ ){0,2}?([B-Zα-ω]\d?|[a-z]\d)(?=[.,]| and| if|$)"
)
_BY = r" ?(?:[x×X]|by) ?"
_MODIFIERS = ("mean", "wall", "effective", "overall", "total", "nominal", "clear")
_STATES = ("p", "V", "T")
_CHANGES_STATE = ("compress", "expand", "expansion", "heated", "cooled")
_NEARBY, _CLOSE = 90, 20


@dataclass(frozen=True)
class Meaning:
    """What a number stands for. `stated` is the name that the text gives it, and `subscript` tells it from its like."""

    found: Found
    term: Term | None = None
    by_words: bool = False
    stated: str = ""
    subscript: str = ""
    label: str = ""
    constant: Constant | None = None


@dataclass(frozen=True)
class _Mention:
    term: Term
    start: int
    end: int


def _kinds_for(unit: Unit) -> list[Kind]:
    """The kinds that a value in this unit may be of, the likeliest first."""

    def marks(of: Unit) -> tuple[object, ...]:
        counted = of.terms[0][0] if of.terms and not any(of.dimension) and not of.angle else ""
        return of.angle, of.turns, of.difference, counted

    kinds = [kind for kind in kinds_of(unit.dimension) if marks(kind.unit) == marks(unit)]
    if unit == PERCENT:
        kinds += [kind for kind in kinds_of(unit.dimension) if not kind.unit.terms]

    def likeness(kind: Kind) -> tuple[int, bool]:
        usual = [parse_unit(text) for text in kind.units]
        return usual.index(unit) if unit in usual else len(vocabulary().kinds), len(kind.unit.terms) != len(unit.terms)

    return sorted(kinds, key=likeness)


def _mentions(text: str, start: int, end: int, candidates: Sequence[Term]) -> list[_Mention]:
    """Where these quantities are spoken of, leaving out a word that is part of a longer phrase."""
    found = [
        _Mention(term, *match.span())
        for term in candidates
        for word in term.words
        for match in word_pattern(word).finditer(text, start, end)
    ]
    kept: list[_Mention] = []
    for mention in sorted(found, key=lambda mention: mention.start - mention.end):
        if not any(other.start < mention.end and mention.start < other.end for other in kept):
            kept.append(mention)
    return sorted(kept, key=lambda mention: mention.start)


def _qualifiers(words: str) -> list[tuple[str, str]]:
    """Each qualifying word with its subscript, in the order of the text."""
    found = [
        (match.start(), word, subscript)
        for subscript, qualifiers in vocabulary().qualifiers.items()
        for word in qualifiers
        for match in re.finditer(rf"(?i)\b{word}(?:ly)?\b", words)
    ]
    return [(word, subscript) for _, word, subscript in sorted(found)]


def _constant_like(amount: Amount, stated: str, text: str) -> tuple[Constant, str] | None:
    """The constant that it is, with its unit. One that the text names may have been given with no unit."""
    unit, number = parse_unit(amount.unit), float(amount.number)
    for constant in constants(text):
        own, value = parse_unit(constant.unit), float(constant.value)
        if unit.terms and own.dimension == unit.dimension:
            if math.isclose(number * factor(unit, own), value, rel_tol=0.005):
                return constant, amount.unit
        elif not unit.terms and stated == constant.name:
            usual = [written for kind in kinds_of(own.dimension) for written in kind.units]
            for written in (constant.unit, *usual) if own.terms else ("",):
                if math.isclose(number * factor(parse_unit(written), own), value, rel_tol=0.025):
                    return constant, written
    return None


class _Reader:
    def __init__(self, text: str, amounts: Sequence[Found]) -> None:
        self.text, self.amounts = text, amounts
        self.used: set[int] = set()

    def meanings(self) -> Iterator[Meaning]:
        for index, found in enumerate(self.amounts):
            before = self.text[max(found.start - _NEARBY, 0) : found.start]
            named = _NAMED.search(level_letters(before))
            stated = file_name(next(filter(None, named.groups()))) if named else ""
            if named and (is_reserved(stated) or not re.fullmatch(r"\w+", stated, re.ASCII) or self._is_word(named)):
                stated = ""
            stated = "n" if is_index(self.text, found.start) else stated
            unit = parse_unit(found.amount.unit)
            is_rise = _CHANGE.search(before) or re.match(r" (?:rise|above|below|of superheat)", self.text[found.end :])
            if unit.text in ("degC", "K") and (is_rise or re.match("(Delta|d)[Tt]", stated)):
                found = replace(found, amount=Amount(found.amount.value, f"delta_{unit.text}"))
            yield self._meaning(index, found, stated)

    @staticmethod
    def _is_word(named: re.Match[str]) -> bool:
        """Whether what stands before the = is a word, as in "diameter = 20 mm"."""
        word = named["name"] or ""
        is_unit = re.search(r"\d ?$", named.string[: named.start()]) and unit_at(word, 0)[1] == len(word) > 1
        return bool(is_unit) or (bool(re.fullmatch("[A-Za-z][a-z]{2,}", word)) and not is_symbol(word))

    def _meaning(self, index: int, found: Found, stated: str) -> Meaning:
        if like := _constant_like(found.amount, stated, self.text):
            constant, unit = like
            if unit != found.amount.unit:
                meant = Amount(found.amount.value, unit)
                doubt = f"The problem gives `{symbol(stated).plain}` no unit. Is it {meant.shown}?"
                found = replace(found, amount=meant, doubt=doubt, others=(found.amount,))
            return Meaning(found, None, True, stated, label=constant.label, constant=constant)
        kinds = _kinds_for(parse_unit(found.amount.unit))
        candidates = [
            term for kind in kinds for term in kind.quantities if found.amount.number < (term.most or math.inf)
        ]
        mention, qualifier = self._nearest(index, candidates)
        term = mention.term if mention else self._side_of_section(index, candidates)
        if stated and (not term or term.fit(stated) == NO_FIT):
            fitting = [other for other in candidates if other.fit(stated)]
            # A bare letter says too little of a number with no unit, unless the problem speaks of its quantity.
            fitting = [
                other for other in fitting if found.amount.unit or len(stated) > 1 or mentions(self.text, other.words)
            ]
            term = max(fitting, key=lambda other: (other.names[0] == stated, other.fit(stated)), default=term)
        by_words, term = bool(term), term or next(iter(candidates), None)
        word, subscript = qualifier or ("", "")
        label = term.label if term and (by_words or found.amount.unit) else ""
        introduced = _INTRODUCED.search(self.text, max(found.start - _NEARBY, 0), found.start)
        if introduced and not by_words:
            label = re.sub("(?i)^(?:an?|the|its) ", "", introduced[1]).capitalize()
        elif term and word and word not in label.lower():
            label = f"{word.capitalize()} {term.words[0]}"
        if term and (not term.names[0].isalpha() or word == term.words[0].split()[0]):
            subscript = ""
        return Meaning(found, term, by_words, stated, subscript, label)

    def _nearest(self, index: int, candidates: Sequence[Term]) -> tuple[_Mention | None, tuple[str, str] | None]:
        """The words that say what the number is, and the one that tells it from its like."""
        text, amounts, found = self.text, self.amounts, self.amounts[index]
        following = amounts[index + 1].start if index + 1 < len(amounts) else len(text)
        trailing = _mentions(text, found.end, min(following, found.end + 40), candidates)
        # Of "pitch diameter", the last word says what it is.
        is_compound = (
            len(trailing) > 1 and trailing[1].start == trailing[0].end + 1 and trailing[1].term.names[0] == "d"
        )
        for after in trailing[is_compound:][:1]:
            between = text[found.end : after.start]
            is_next = re.fullmatch(r"[ -]?(?:in |of )?", between) or (
                _TRAILING.fullmatch(between) and (_qualifiers(between) or is_compound or between.strip() in _MODIFIERS)
            )
            owns_next = _HAS_OWN_NUMBER.match(text, after.end) or (
                following == after.end + 1 < len(text) and not after.term.count and self._is_led(index, candidates)
            )
            if is_next and not owns_next:
                self.used.add(after.start)
                tail = re.match(r" (?:on|at|in) (?:the |its )?\w+", text[after.end : following])
                return after, next(iter(_qualifiers(between + (tail[0] if tail else ""))), None)
        return self._earlier(index, following, candidates)

    def _earlier(
        self, index: int, following: int, candidates: Sequence[Term]
    ) -> tuple[_Mention | None, tuple[str, str] | None]:
        """The same, from the words before the number or before the list that it is in."""
        text, amounts, found = self.text, self.amounts, self.amounts[index]
        first, last = index, index
        while first and self._are_listed(first - 1):
            first -= 1
        while last + 1 < len(amounts) and self._are_listed(last):
            last += 1
        end = amounts[first].start
        start = max([end - _NEARBY, 0, *(stop.end() for stop in _SENTENCE_END.finditer(text, 0, end))])
        own_start = max(start, amounts[first - 1].end) if first else start
        # A number with no unit could be anything, so only its own clause speaks for it.
        # Nor does a word further back speak for one that is introduced afresh: "with a clearance of 6 mm".
        is_alone = not found.amount.unit or _INTRODUCED.search(text, own_start, end)
        earlier = _mentions(text, own_start if is_alone else start, end, candidates)
        earlier = [m for m in earlier if m.start not in self.used and text[m.start : m.end] != "from"]
        # In "Find the time constant and the voltage at 2 s", the first words are of what is asked.
        if asking := ASKING.search(text, start, end):
            earlier = [m for m in earlier if m.start < asking.start() or end - m.end < _CLOSE]
        if not found.amount.unit:
            earlier = [m for m in earlier if not m.term.count or "number of" in text[own_start : m.start].lower()]
        qualifiers = _qualifiers(text[own_start:end].rpartition(",")[2])
        place, size = index - first - (last - first + 1), last - first + 1
        own = [mention for mention in earlier if mention.start >= own_start]
        # "The length and width are 3 m and 2 m": each number has its own word, in order.
        in_order = size > 1 and len(own) >= size and _WORDS_LISTED.fullmatch(text[own[-2].end : own[-1].start])
        mention = own[place] if in_order else earlier[-1] if earlier else None
        if not own and index < last:
            # In "2 m and 3 m long", the word after the last is for all.
            used, mention = set(self.used), self._nearest(last, candidates)[0]
            self.used = used
        if size > 1:
            return mention, qualifiers[place] if len(qualifiers) >= size else None
        tail = re.match(r" (?:on|at|in) (?:the |its )?\w+", text[found.end : following])
        return mention, next(reversed(qualifiers + _qualifiers(tail[0] if tail else "")), None)

    def _side_of_section(self, index: int, candidates: Sequence[Term]) -> Term | None:
        """The width or the depth, for a number in "100 × 200 mm"."""
        found = self.amounts[index]
        is_later = index and re.fullmatch(_BY, self.text[self.amounts[index - 1].end : found.start])
        word = "depth" if is_later else "width" if re.compile(rf"{_BY}\d").match(self.text, found.end) else ""
        return next((term for term in candidates if term.words[0] == word), None)

    def _is_led(self, index: int, candidates: Sequence[Term]) -> bool:
        """Whether its own word stands just before it, as in "length 2 m diameter 20 mm"."""
        start = self.amounts[index].start
        leading = _mentions(self.text, max(start - 30, 0), start, candidates)
        return any(mention.end + 1 == start and mention.start not in self.used for mention in leading)

    def _are_listed(self, index: int) -> bool:
        """Whether this number and the next are two of a list, and the next has no word of its own."""
        first, second = self.amounts[index : index + 2]
        alike = parse_unit(first.amount.unit).dimension == parse_unit(second.amount.unit).dimension
        return alike and bool(_LISTED.fullmatch(self.text[first.end : second.start]))


def meanings_of(text: str, amounts: Sequence[Found]) -> list[Meaning]:
    return list(_Reader(text, amounts).meanings())


def names_for(text: str, meanings: Sequence[Meaning], taken: Collection[str] = ()) -> list[str]:
    """A name for each, no two of which print alike: the text's own, or else the usual letter, numbered if it recurs."""
    printed = {symbol(name).plain for name in taken if name}

    def claim(name: str) -> str:
        if not name or symbol(name).plain in printed or is_reserved(name):
            return ""
        printed.add(symbol(name).plain)
        return name

    def subscripted(letter: str, subscript: object) -> str:
        return (
            f"{letter}{subscript}" if str(subscript).isdigit() and not letter[-1].isdigit() else f"{letter}_{subscript}"
        )

    # A letter that the text gives to several values, as k for each layer of a wall, is numbered for all of them.
    values = Counter(stated for stated, _ in {(meaning.stated, meaning.found.amount) for meaning in meanings})
    names = [claim(meaning.stated) if values[meaning.stated] == 1 else "" for meaning in meanings]
    printed |= {symbol(file_name(wanted)).plain for wanted in _WANTED.findall(level_letters(text))}
    names = [name or claim(m.constant.name if m.constant else "") for name, m in zip(names, meanings, strict=True)]
    letters = _letters(meanings, names)
    counts = Counter(letters)
    numbers_states = mentions(text, _CHANGES_STATE) and sum(counts[letter] for letter in _STATES) > 2
    for index, (letter, meaning) in enumerate(zip(letters, meanings, strict=True)):
        subscript = meaning.subscript
        if numbers_states and letter in _STATES and counts[letter] == 1 and not subscript:
            is_later = re.search(r"(?i)\b(?:to|until|till)\b[^.,\d]*$", text[: meaning.found.start])
            subscript = "2" if is_later else "1"
        if letter and subscript and (counts[letter] > 1 or subscript not in ("max", "min")):
            names[index] = claim(subscripted(letter, subscript))
    for index, letter in enumerate(letters):
        if not names[index] and counts[letter] == 1:
            names[index] = claim(letter)
        number = 0
        while not names[index]:
            number += 1
            names[index] = claim(subscripted(letter, number))
    return names


def label_for(text: str, meaning: Meaning, name: str, names: Collection[str]) -> str:
    """Its label, which for one of the two states of a gas says which: Initial pressure."""
    is_state = name[:-1] in _STATES and name[-1] in "12" and f"{name[:-1]}3" not in names
    if is_state and meaning.label in ("Pressure", "Volume", "Temperature") and mentions(text, _CHANGES_STATE):
        return f"{'Initial' if name[-1] == '1' else 'Final'} {meaning.label.lower()}"
    return meaning.label


def _letters(meanings: Sequence[Meaning], names: Sequence[str]) -> list[str]:
    """The usual letter of each that has no name yet. Where unlike quantities share one, the later takes its next."""
    owners = {name: meaning.term for name, meaning in zip(names, meanings, strict=True) if name}
    letters = ["" for _ in names]
    # Those that the words name have first pick.
    for index in sorted(range(len(names)), key=lambda index: not meanings[index].by_words):
        term, stated, constant = meanings[index].term, meanings[index].stated, meanings[index].constant
        if not names[index]:
            usual = term.names if term else (constant.name if constant else "x",)
            free = (letter for letter in usual if owners.get(letter, term) is term and letter != "l")
            letters[index] = stated or next(free, usual[0])
            owners.setdefault(letters[index], term)
    return letters
