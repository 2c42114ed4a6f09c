"""Units as books and scans have them: KJ/kg-K, N/mm2, ms-1, r.p.m., kilo ohms.

Only listed spellings count, since Pint alone would take "has" for hectares and "pin" for a pico-inch.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import product

from stepmark.authoring.vocabulary import kinds_of
from stepmark.core.errors import BadInput
from stepmark.maths.units import FROM_SUPERSCRIPTS, MISSPELT, parse_unit

_PREFIXED = {"m": "numck", "g": "umk", "s": "num", "N": "mkM", "Pa": "mkMG", "J": "umkMG", "W": "umkMG", "Wh": "kM"}
_PREFIXED |= {"V": "umk", "A": "numk", "F": "pnum", "H": "num", "C": "pnum", "Wb": "um", "T": "um", "S": "um"}
_PREFIXED |= {"ohm": "umkM", "Hz": "kMG", "VA": "kM", "VAR": "kM", "eV": "kMG", "cal": "k", "mol": "mk", "L": "mk"}
_PREFIXED |= {"Ah": "m", "M": "m", "bps": "kMG", "bar": "m"}
_AS_THEY_ARE = (
    "K h min rad rev rpm rps deg degC kgf lbf lb ft psi atm mmHg cmHg cP cSt cc ha hp amu Å dm ppm ppb TR AT dB dBm "
    "lux lm cd lpm lps lpcd MLD Bq Ci KB MB GB kB % Rs"
)
_RESPELT = {"ml": "mL", "l": "L", "v": "V", "w": "W", "t": "tonne", "At": "AT", "HP": "hp", "St": "stokes"}
_RESPELT |= {"mv": "mV", "ma": "mA", "mw": "mW", "mh": "mH", "uf": "uF", "pf": "pF", "nf": "nF", "MM": "mm"}
# Each unit with its names in words, which may be in capitals or end in s.
_WORDS = {
    "m": "metre meter mtr mt",
    "g": "gram gramme gm",
    "kg": "kg",
    "km": "km",
    "cm": "cm",
    "s": "second sec",
    "min": "minute min",
    "h": "hour hr",
    "year": "year yr annum",
    "N": "newton",
    "Pa": "pascal",
    "J": "joule",
    "W": "watt",
    "V": "volt",
    "A": "ampere amp",
    "F": "farad",
    "uF": "mfd",
    "H": "henry henrie",
    "C": "coulomb",
    "Wb": "weber wb",
    "mWb": "mwb",
    "T": "tesla",
    "S": "siemen mho",
    "Hz": "hertz hz",
    "K": "kelvin",
    "L": "litre liter lit ltr",
    "cal": "calorie",
    "mol": "mole",
    "rad": "radian rad",
    "rev": "revolution rev",
    "deg": "degree",
    "degC": "celsius centigrade",
    "tonne": "tonne ton",
    "ha": "hectare",
    "hp": "horsepower",
    "atm": "atmosphere",
    "Å": "angstrom",
    "inch": "inch inche",
    "ft": "foot feet",
    "lb": "pound lb",
    "%": "percent",
    "Rs": "rupee",
    "km/h": "kmph kph",
    "dioptre": "dioptre diopter",
    "stokes": "stoke",
    "cP": "centipoise",
}
_OWN_NAMES = (
    "ohm bar day week month poise micron quintal dyne erg torr gauss cumec acre mile knot bit byte lumen paise rpm "
    "rps kN kW kJ kV kVA kVAR kWh kPa MPa GPa kHz MHz kcal kgf kmol kohm"
)
_PREFIX_WORDS = {"kilo": "k", "mega": "M", "giga": "G", "centi": "c", "milli": "m", "micro": "u", "nano": "n"}
_PREFIX_WORDS |= {"pico": "p"}
# What may be run together with no sign, as in kgK or Nm.
_GLUED = ("kN", "MN", "kg", "mm", "cm", "kJ", "Pa", "mol", "ohm", "degC", "N", "m", "s", "K", "J", "W", "g", "V", "C")
_MOST_PARTS = 6
_NO_UNIT, _RISE = "no unit", " (rise or fall)"

_MINUS = "[-−–]"
# Spellings with stops, spaces or signs inside them.
_PHRASES = [
    (re.compile(pattern), symbol)
    for pattern, symbol in (
        (r"(?:[°º˚⁰] ?|[oO]|0 ?)[Cc](?![A-Za-z])|℃", "degC"),
        (r"(?i:(?:deg(?:ree)?s?\.?|°) ?(?:celsius|centigrade|c)\b)", "degC"),
        (r"(?:[°º˚⁰o0]|(?i:deg(?:ree)?s?\.?)) ?(?:K|[Kk]elvin)\b", "K"),
        (r"[°º˚⁰](?! ?F\b)", "deg"),
        (r"%|per cent\b", "%"),
        (r"(?i:r\. ?p\. ?m\b)(?:\.(?= ?[a-z,;)]))?", "rpm"),
        (r"(?i:r\. ?p\. ?s\b)(?:\.(?= ?[a-z,;)]))?", "rps"),
        (r"(?i:h\. ?p\b|horse power\b)(?:\.(?= ?[a-z,;)]))?", "hp"),
        (r"c\.c\b(?:\.(?= ?[a-z,;)]))?", "cc"),
        (r"(?i:k\.?w[ .-]?h(?:rs?|ours?)?\b|kilowatt[ -]hours?\b)", "kWh"),
        (r"(?:c|cycles?)(?: ?/ ?| per )s(?:ec(?:ond)?)?\b|cps\b", "Hz"),
        (r"k\.?m\.p\.h\b", "km/h"),
        (r"mm\.? (?:of )?Hg\b", "mmHg"),
        (r"cm\.? (?:of )?Hg\b", "cmHg"),
        (r"[kK][ -]?(?:Ω|[Oo]hms?\b)", "kohm"),
        (r"M[ -]?(?:Ω|[Oo]hms?\b)", "Mohm"),
        (r"mΩ", "mohm"),
        (r"[μu]Ω", "uohm"),
        (r"Ω", "ohm"),
    )
]
_LETTERS = re.compile(r"μ ?[A-Za-z]+|[A-Za-zÅ]+")
_PREFIX_WORD = re.compile(rf"(?i)({'|'.join(_PREFIX_WORDS)})[ -]?([a-z]+)")
_SQUARE = re.compile(r"(?i)(?:(sq)(?:uare|\.)?|cu(?:bic|\.)?) ?(?=[mck]|f[eot]|inch)")
_POWER = re.compile(
    rf"\^ ?[({{]({_MINUS}?\d)[)}}]|\^ ?({_MINUS}?\d)(?![\d]|\.\d)| ?(⁻?[¹²³⁴])|({_MINUS} ?[1-4]|[2-4])(?!\d|\.\d)"
)
# A raised figure that a PDF has set apart, as in N/mm 2.
_LOOSE_POWER = re.compile(r" ([234])(?= ?[,;)/]| ?\.(?!\d)|$| (?:and|is|of|at|to|in|for|with|on|when)\b)")
_LOOSE_INVERSE = re.compile(rf" ({_MINUS}[1-3])(?!\d|\.\d)")
_JOIN = re.compile(r" ?/ ?\(?| per | ?[·⋅*] ?|[-–.]| - | |")
# What follows a letter that starts the next item of a list, as in "N = 400" or "C.V. of fuel".
_IS_NAMED = re.compile(r" ?=|\.[A-Z]\.")


@dataclass(frozen=True)
class _Part:
    """One word of a unit: the ways to read it, each as symbols with their powers, and where it ends."""

    ways: tuple[tuple[tuple[str, int], ...], ...]
    divides: bool
    end: int


@cache
def _symbols() -> dict[str, str]:
    prefixed = [prefix + base for base, prefixes in _PREFIXED.items() for prefix in ("", *prefixes)]
    misspelt = {written: meant for written, meant in MISSPELT.items() if meant.isalpha() and len(written) > 1}
    return {symbol: symbol for symbol in (*prefixed, *_AS_THEY_ARE.split())} | misspelt | _RESPELT


@cache
def _words() -> dict[str, str]:
    named = {word: symbol for symbol, words in _WORDS.items() for word in words.split()}
    named |= {symbol.lower(): symbol for symbol in _OWN_NAMES.split()}
    return {f"{word}s": symbol for word, symbol in named.items()} | named


def _symbol(word: str) -> str | None:
    word = re.sub("^μ ?", "u", word)
    return _symbols().get(word) or _words().get(word.lower())


def _unglued(word: str) -> Iterator[tuple[str, ...]]:
    """The ways to cut a word into different symbols."""
    if not word:
        yield ()
    for symbol in _GLUED if len(word) <= _MOST_PARTS else ():
        if word.startswith(symbol):
            yield from ((symbol, *rest) for rest in _unglued(word[len(symbol) :]) if symbol not in rest)


def _word_at(text: str, position: int) -> tuple[list[tuple[str, ...]], int]:
    """The symbols that the word at this place may stand for, and where it ends."""
    for pattern, phrase in _PHRASES:
        if found := pattern.match(text, position):
            return [(phrase,)], found.end()
    if found := _PREFIX_WORD.match(text, position):
        prefixed = _PREFIX_WORDS[found[1].lower()] + _words().get(found[2].lower(), "?")
        if prefixed in _symbols():
            return [(prefixed,)], found.end()
    if not (found := _LETTERS.match(text, position)):
        return [], position
    whole = _symbol(found[0])
    glued = [way for way in _unglued(re.sub("^K(?=[gNJ])", "k", found[0])) if 1 < len(way) < 4]
    return ([(whole,), *glued] if whole else glued), found.end()


def _part_at(text: str, position: int, *, divides: bool, is_first: bool) -> _Part | None:
    power = 1
    if square := _SQUARE.match(text, position):
        power, position = 2 if square[1] else 3, square.end()
    ways, end = _word_at(text, position)
    if not ways:
        return None
    raised = _POWER.match(text, end) if ways[0][0] not in ("deg", "%") else None
    if not raised and ways[0][-1] in ("m", "mm", "cm", "s"):
        raised = _LOOSE_POWER.match(text, end)
    if not raised and not is_first:
        raised = _LOOSE_INVERSE.match(text, end)
    if not raised and text[end : end + 1].isdigit() and ways[0][0] not in ("deg", "%"):
        return None
    if raised:
        figures = next(filter(None, raised.groups())).translate(FROM_SUPERSCRIPTS)
        power, end = int(re.sub(f"{_MINUS} ?", "-", figures)), raised.end()
    if ways[0] == ("ms",) and power < 0:
        ways = ways[1:]
    spelt = tuple((*((symbol, 1) for symbol in way[:-1]), (way[-1], power)) for way in ways)
    return _Part(spelt, divides, end)


def _parts(text: str, position: int) -> Iterator[tuple[_Part, bool]]:
    """Each word that may belong to the unit, and whether its joining sign leaves no doubt that it does."""
    divides, bracketed, certain = False, False, True
    if opening := re.compile(r"(?:1 ?)?/ ?|per (?!cent\b)").match(text, position):
        divides, position = True, opening.end()
    for index in range(_MOST_PARTS):
        part = _part_at(text, position, divides=divides, is_first=not index)
        if not part or (not certain and _IS_NAMED.match(text, part.end)):
            return
        if bracketed and text.startswith(")", part.end):
            part, bracketed = _Part(part.ways, divides, part.end + 1), False
        yield part, certain or part.ways[0][-1][1] < 0
        join = _JOIN.match(text, part.end)
        assert join
        sign, position = join[0].strip(), join.end()
        was_bracketed = bracketed
        certain, bracketed = sign[:1] in ("/", "p", "·", "⋅", "*"), bracketed or sign.endswith("(")
        # Everything after a slash divides, but for the s of N/(m/s).
        divides = not was_bracketed if sign[:1] in ("/", "p") else divides


def _unit_text(terms: list[tuple[str, int]]) -> str:
    def product_of(sign: int) -> list[str]:
        powers = ((symbol, power * sign) for symbol, power in terms)
        return [symbol if power == 1 else f"{symbol}^{power}" for symbol, power in powers if power > 0]

    above, below = "*".join(product_of(1)) or "1", product_of(-1)
    if not below:
        return above
    return f"{above}/{below[0]}" if len(below) == 1 else f"{above}/({'*'.join(below)})"


def _best(parts: list[_Part], *, certain: bool) -> str | None:
    """The reading of these words that is a usual unit. Words that are plainly joined need not make a usual one."""
    plainest = None
    for ways in product(*(part.ways for part in parts)):
        terms = [
            (symbol, -abs(power) if part.divides else power)
            for part, way in zip(parts, ways, strict=True)
            for symbol, power in way
        ]
        # Below the line, a C is a degree: kJ/kg C.
        as_degrees = [("degC" if symbol == "C" and power < 0 else symbol, power) for symbol, power in terms]
        for text in dict.fromkeys((_unit_text(terms), _unit_text(as_degrees))):
            try:
                unit = parse_unit(text)
            except BadInput:
                continue
            is_repeated = len({symbol for symbol, _ in terms}) < len(terms)
            usual = [written for kind in kinds_of(unit.dimension) for written in kind.units]
            # Side by side, two units are one only where books have such a product: N m, but not ohm C.
            is_product = any(not written.isalpha() for written in usual) and not {"deg", "%"} & dict(terms).keys()
            if usual and not is_repeated and (is_product or (certain and len(terms) == len(parts))):
                return text
            if certain and len(terms) == len(parts):
                plainest = plainest or text
    return plainest


def unit_at(text: str, position: int) -> tuple[str, int]:
    """The longest unit that starts here, as a file spells it, and where it ends. With none, "" and this place."""
    found, parts, certain = ("", position), [], True
    for part, is_joined in _parts(text, position):
        parts.append(part)
        certain = certain and is_joined
        if unit := _best(parts, certain=certain):
            found, certain = (unit, part.end), True
    return found


@dataclass(frozen=True)
class WrittenUnit:
    """A unit as a file spells it, and as it prints."""

    text: str
    shown: str
    fault: str = ""


def written_unit(text: str) -> WrittenUnit:
    unit = parse_unit(text)
    return WrittenUnit(text, f"{unit}{_RISE}" if text.startswith("delta_") else str(unit) or _NO_UNIT)


def read_unit(typed: str) -> WrittenUnit:
    """A unit that is typed by itself, in a book's spelling or a file's."""
    typed = " ".join(typed.replace("µ", "μ").replace("\u2126", "Ω").split())
    rise, typed = typed.endswith(_RISE), "" if typed in (_NO_UNIT, "-") else typed.removesuffix(_RISE)
    text, end = unit_at(re.sub("^₹", "Rs", typed), 0) if len(typed) < 100 else ("", 0)
    text = text if text and not re.sub("^₹", "Rs", typed)[end:].strip(".") else typed
    try:
        return written_unit(f"delta_{text}" if rise else text)
    except BadInput as cause:
        return WrittenUnit("", "", str(cause))
