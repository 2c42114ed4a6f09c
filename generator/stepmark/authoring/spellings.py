"""The ways to cut a typed step into names, numbers and functions: mCp may be m times Cp, or one name."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, islice

from stepmark.authoring.names import file_name, is_reserved, level_letters, spelt_out
from stepmark.authoring.vocabulary import Constant, loosened
from stepmark.authoring.wording import plain_signs
from stepmark.authoring.written_units import unit_at
from stepmark.core import limits
from stepmark.core.errors import BadInput
from stepmark.maths.functions import FUNCTIONS
from stepmark.maths.handwriting import Token, function_spellings, with_typed_signs
from stepmark.maths.symbols import GREEK
from stepmark.maths.units import parse_unit

_SPELT_GREEK = "|".join(sorted(GREEK, key=len, reverse=True))
_RUN = re.compile(r"[A-Za-zΑ-ω][A-Za-zΑ-ω0-9_]*['′’]*")
_NUMBER = re.compile(r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,2}(?![0-9]))?")
_SHORTEST_NAME = re.compile(rf"(?:[ΔΣ]|Delta)?(?:{_SPELT_GREEK}|.)(?:_[A-Za-z0-9]+|[0-9]*)['′’]*")
# A letter with a subscript, or capitals such as KE. Anything longer is one name only if it stands alone.
_NAME_SHAPE = re.compile(
    rf"(?:[ΔΣδ]|Delta|d(?=[A-Z]))?(?:{_SPELT_GREEK}|[A-Za-zΑ-ω])(?:_\w+|[a-z]{{0,6}}[0-9]*|[A-Z]{{1,3}}[0-9]*)['′’]*"
)
_WITHOUT_BRACKETS = re.compile(r"(?i)(?:arc|a)?(?:cosec|sin|cos|tan|cot|sec)h?|sqrt|exp|ln|log(?:_?10|_?e(?![a-z]))?")
_LOGARITHMS = {"log10": "log10", "log_10": "log10", "loge": "ln", "log_e": "ln"}
_SIGNS = {"√": "sqrt", "∛": "cbrt"}
_ENDS_FACTOR = re.compile(r" ?(?:[-+*/=),]|$)")
_LONG_GREEK = re.compile("|".join(name for name in _SPELT_GREEK.split("|") if len(name) > 2))
_PLAINLY_A_PRODUCT = re.compile(r"π|\d[^\W\d]|[a-z][A-Z].|[^ΔΣδ][α-ω]")
_BRACED = r"\{((?:[^{}]|\{[^{}]*\})*)\}"
_TEX_FRACTION = re.compile(rf"\\[dt]?frac ?{_BRACED} ?{_BRACED}")
_LONGEST_NAME = 24
_MOST_TRIED = 20_000
_MOST_SPELLINGS = 60
_MOST_KEPT_WHOLE = 4


@dataclass(frozen=True)
class Spelling:
    """One way to cut the step. `new` are its names that have no value, and `guess` says what it takes on trust."""

    tokens: tuple[Token, ...] = ()
    new: tuple[str, ...] = ()
    constants: tuple[Constant, ...] = ()
    guess: str = ""

    def __add__(self, other: Spelling) -> Spelling:
        new = tuple(dict.fromkeys(self.new + other.new))
        constants = tuple(dict.fromkeys(self.constants + other.constants))
        return Spelling(self.tokens + other.tokens, new, constants, self.guess or other.guess)

    @property
    def is_coherent(self) -> bool:
        """Whether it has one new name at most, and no name in two senses."""
        names = [*self.new, *(constant.name for constant in self.constants)]
        return len(self.new) < 2 and len(set(names)) == len(names)


def with_keyboard_signs(typed: str) -> str:
    """A typed step with one spelling of each sign."""
    typed = typed.replace("ȳ", "y_bar ").replace("\u0304", "_bar ")
    text = _without_tex(" ".join(plain_signs(typed).split()).rstrip(".,;"))
    text = with_typed_signs(re.sub("log ?₁₀", "log10 ", text).replace("logₑ", "ln "))
    # A stop between letters is a product: m.Cp.(T2 - T1).
    text = re.sub(r"(?<=[^\W\d]|\))\.(?=[^\W\d]|\()|(?<=\d)\.(?=[^\W\d]|\()", "*", level_letters(text))
    if not re.search(r"[A-Za-z]{3}\([^()]*,", text):
        text = re.sub(r"(?<=\d),(?=(?:\d\d,)*\d{3}(?!\d))", "", text)
    return " ".join(text.split())


def _without_tex(text: str) -> str:
    r"""The likes of \frac{\pi d^2}{4}, as they would be typed with no TeX."""
    text = re.sub(r"\\(?:left|right|[,;! ])|\$", " ", re.sub(r"\\(?:times|cdot)", "*", text))
    text = re.sub(r"_\{(\w+)\}", r"_\1 ", re.sub(r"\\(?:text|mathrm)\{(\w+)\}", r"\1", text))
    while (simpler := _TEX_FRACTION.sub(r" ((\1)/(\2)) ", text)) != text:
        text = simpler
    return re.sub(r"\\(?:var)?([A-Za-z]+) ?", lambda command: GREEK.get(command[1], f" {command[1]} "), text)


class Speller:
    """Cuts one step, given the constants that may be meant, and each `known` name with others that books give it."""

    def __init__(self, typed: str, known: Mapping[str, Collection[str]], constants: Sequence[Constant]) -> None:
        self.text, self.known = with_keyboard_signs(typed), known
        taken = {loosened(name) for name in known}
        self.constants = [constant for constant in constants if loosened(constant.name) not in taken]

    def with_one_unknown(self) -> list[Spelling]:
        """Every way that leaves just one name with no value."""
        self._check_length()
        found, stack, pieces = [], [(Spelling(), 0)], {}
        for _ in range(_MOST_TRIED):
            if not stack:
                break
            spelling, position = stack.pop()
            if position == len(self.text):
                found += [spelling] if spelling.new else []
            else:
                if position not in pieces:
                    pieces[position] = list(self._pieces(position))
                longer = ((spelling + piece, end) for piece, end in pieces[position])
                stack += reversed([(grown, end) for grown, end in longer if grown.is_coherent])
        return sorted(found, key=lambda spelling: (bool(spelling.guess), len(spelling.constants)))[:_MOST_SPELLINGS]

    def with_longer_names(self) -> Iterator[Spelling]:
        """The plainest way again for each choice of runs, such as mf and CV, that may be one new name each."""
        runs = [run[0] for run in _RUN.finditer(self.text) if not self._fixed(run) and self._may_be_one_name(run[0])]
        runs = list(dict.fromkeys(runs))
        for size in range(len(runs), max(len(runs) - _MOST_KEPT_WHOLE, 0), -1):
            for whole in islice(combinations(runs, size), _MOST_KEPT_WHOLE):
                yield self.as_it_stands(whole)

    def _may_be_one_name(self, word: str) -> bool:
        """Whether it is shaped like a letter with a subscript, and is not made of known names."""

        def is_known(rest: str) -> bool:
            return not rest or any(self._known_as(rest[:n]) and is_known(rest[n:]) for n in range(1, len(rest) + 1))

        is_shaped = _NAME_SHAPE.fullmatch(word) and not _SHORTEST_NAME.fullmatch(word) and len(word) < _LONGEST_NAME
        return bool(is_shaped) and not is_known(word) and not is_reserved(file_name(word))

    def as_it_stands(self, whole: Collection[str] = ()) -> Spelling:
        """The plainest way, however many new names it has. Each run of letters in `whole` is one of them."""
        self._check_length()
        spelling, position = Spelling(), 0
        while position < len(self.text):
            pieces = [(piece, end) for piece, end in self._pieces(position) if not piece.guess]
            usual = [(piece, end) for piece, end in pieces if all(constant.name == "g" for constant in piece.constants)]
            if not usual:
                raise BadInput(f"`{self.text[position:].split()[0]}` cannot be read")
            piece, end = usual[0]
            run = _RUN.match(self.text, position + piece.tokens[0].spaced)
            if run and run[0] in whole:
                name = file_name(run[0])
                piece, end = Spelling((Token("name", name, spaced=piece.tokens[0].spaced),), (name,)), run.end()
            position = end
            spelling += piece
        return spelling

    def _check_length(self) -> None:
        if len(self.text) > (most := limits.BOOK_FORMULA_CHARACTERS):
            raise BadInput(f"In a formula of more than {most} characters, write every product with *. Or split it")

    def _pieces(self, position: int) -> Iterator[tuple[Spelling, int]]:
        """What may stand at this place, the plainest first, each with the place where it ends."""
        spaced = self.text[position] == " "
        position += spaced
        if self.text[position] in _SIGNS:
            pieces = [(_piece("function", _SIGNS[self.text[position]]), position + 1)]
        elif number := _NUMBER.match(self.text, position):
            pieces = list(self._numbers(number))
        elif run := _RUN.match(self.text, position):
            pieces = list(self._words(run))
        else:
            pieces = [(_piece("sign", self.text[position]), position + 1)]
        for piece, end in pieces:
            yield replace(piece, tokens=(replace(piece.tokens[0], spaced=spaced), *piece.tokens[1:])), end

    def _numbers(self, number: re.Match[str]) -> Iterator[tuple[Spelling, int]]:
        """The number by itself, with the unit that follows it, or as the constant whose value it is."""

        def with_unit(unit: str) -> Spelling:
            return Spelling((Token("number", number[0], unit=parse_unit(unit)),))

        is_spaced = self.text.startswith(" ", number.end())
        unit, end = unit_at(self.text, number.end() + is_spaced)
        letters = re.sub("[^A-Za-z]", "", self.text[number.end() : end]) if unit[:3] not in ("deg", "%") else ""
        could_be_names = letters and all(letter in self.known or letter == "g" for letter in letters)
        # 2m and 2mv are products, and 2 m may be one; but no book writes m times m as mm.
        is_product = not is_spaced and (len(letters) == 1 or (could_be_names and len(set(letters)) == len(letters)))
        ends_factor = not letters or _ENDS_FACTOR.match(self.text, end)
        has_unit = unit and ends_factor and not unit.startswith("1/") and not is_product
        is_unit_likelier = not could_be_names or len(letters) > 1 or not self.text[: number.start()].strip()
        if has_unit and is_unit_likelier:
            yield with_unit(unit), end
        for constant in self.constants:
            is_it = constant.value == number[0] or (constant.name == "g" and number[0] == "9.8")
            if is_it and constant.unit and not has_unit and "." in constant.value:
                yield with_unit(constant.unit), number.end()
            # 9810 is the 9.81 kN/m³ of water, and 287 the 0.287 kJ/kg K of air.
            if constant.unit[:2] in ("kN", "kJ") and not has_unit and f"{float(constant.value) * 1000:g}" == number[0]:
                yield with_unit(constant.unit[1:]), number.end()
        yield _piece("number", number[0]), number.end()
        if has_unit and not is_unit_likelier:
            yield replace(with_unit(unit), guess=f"the `{letters}` after {number[0]} is a unit"), end

    def _words(self, run: re.Match[str]) -> Iterator[tuple[Spelling, int]]:
        """What a run of letters may start with."""
        word, before, after = run[0], self.text[: run.start()], self.text[run.end() :]
        shortest = len(spelt[0]) if (spelt := _LONG_GREEK.match(word)) else 1
        sizes = [
            size for size in range(min(len(word), _LONGEST_NAME), shortest - 1, -1) if word[size : size + 1] != "_"
        ]
        heads = [(word[:size], run.start() + size) for size in sizes]
        known = [(name, end) for head, end in heads for name in self._known_as(head)]
        if not before.rpartition("=")[2].strip() and not after.partition("=")[0].strip():
            if known and known[0][1] == run.end():
                yield _piece("name", known[0][0]), run.end()
                return
            is_result = not before or not _RUN.fullmatch(before.partition("=")[0].strip())
            if is_result and not is_reserved(file_name(word)) and not _PLAINLY_A_PRODUCT.search(word):
                yield _piece("name", file_name(word), new=True), run.end()
                heads = [(head, end) for head, end in heads if head != word]
        if (fixed := self._fixed(run)) and not any(end > fixed[1] for _, end in known):
            yield fixed
            # With a value named a, asin(x) may be a times sin(x).
            if word[0] == "a" and "a" in self.known and word[1:] in function_spellings():
                yield _piece("name", "a"), run.start() + 1
            return
        if word in ("x", "X") and not known and re.search(r"[\w)] $", before) and re.match(r" [\w(√]", after):
            yield _piece("sign", "*"), run.end()
        if word == "e" and after.startswith("^"):
            yield _piece("constant", "e"), run.end()
            heads = []
        yield from self._names(run, heads, known)

    def _names(
        self, run: re.Match[str], heads: Sequence[tuple[str, int]], known: Sequence[tuple[str, int]]
    ) -> Iterator[tuple[Spelling, int]]:
        """Each start of the run as a known name, a constant or a new name. Each comes with the place where it ends."""
        whole = [(name, end) for name, end in known if not self.text[end : end + 1].isdigit()]
        longest = whole[0][1] if whole else run.start()
        for name, end in whole:
            # A known name is not cut up, unless what follows the cut is known too.
            if end == longest or any(self._known_as(self.text[end:stop]) for stop in range(longest, run.end() + 1)):
                yield _piece("name", name), end
        heads = [(head, end) for head, end in heads if end > longest and not re.match(r"[\d'′’]", self.text[end:])]
        for head, end in heads:
            for constant in self.constants:
                if loosened(spelt_out(head)) == loosened(constant.name):
                    yield Spelling((Token("name", constant.name),), constants=(constant,)), end
        plainest = _SHORTEST_NAME.match(run[0])
        for head, end in sorted(heads, key=lambda pair: not plainest or pair[0] != plainest[0]):
            is_shaped = _NAME_SHAPE.fullmatch(head) and not _WITHOUT_BRACKETS.search(head[1:])
            if is_shaped and not (head in ("Δ", "Σ") and end < run.end()) and not is_reserved(file_name(head)):
                yield _piece("name", file_name(head), new=True), end
        yield from self._guesses(heads, [] if whole else known)

    def _guesses(
        self, heads: Sequence[tuple[str, int]], known: Sequence[tuple[str, int]]
    ) -> Iterator[tuple[Spelling, int]]:
        """Known names that may be meant: p1 for P1, d for a depth named h, and d² or d times 2 for d2."""
        for name, end in known[:1]:
            figure, own = self.text[end], Token("name", name)
            if figure in "234" and not self.text[end + 1 : end + 2].isdigit():
                power = (own, Token("sign", "^"), Token("sign", "("), Token("number", figure), Token("sign", ")"))
                yield Spelling(power, guess=f"the {figure} is a power of `{name}`"), end + 1
            yield Spelling((own,), guess=f"`{name}` is multiplied by the number after it"), end
        for head, end in heads:
            for name, others in self.known.items():
                # A step that has both T1 and T2 means two values by them.
                if loosened(spelt_out(head)) in others and not self._is_written(name):
                    yield replace(_piece("name", name), guess=f"`{head}` stands for `{name}`"), end

    def _is_written(self, name: str) -> bool:
        letters = _LONG_GREEK.sub(lambda spelt: GREEK[spelt[0]], _WITHOUT_BRACKETS.sub(" ", self.text))
        own = re.escape(loosened(_LONG_GREEK.sub(lambda spelt: GREEK[spelt[0]], name)))
        return bool(re.search(rf"{own}(?!\d)", loosened(letters.replace("pi", " "))))

    def _known_as(self, written: str) -> list[str]:
        """The names with values that it is a spelling of."""
        name = file_name(written)
        if name in self.known or spelt_out(written) in self.known:
            return [spelt_out(written) if spelt_out(written) in self.known else name]
        return [known for known in self.known if loosened(known) == loosened(name)]

    def _fixed(self, run: re.Match[str]) -> tuple[Spelling, int] | None:
        """The function or the π that the word starts with."""
        start, word, spellings = run.start(), run[0], function_spellings()
        if pi := re.match("π|pi(?!n|tch)", word):
            return _piece("constant", "pi"), start + pi.end()
        is_call = self.text.startswith("(", run.end()) and not self.text[start - 1 : start].isalpha()
        function = FUNCTIONS.get(spellings.get(word.lower(), ""))
        if is_call and function and not function.common_names:
            return _piece("function", function.name), run.end()
        found = _WITHOUT_BRACKETS.match(word)
        if not found or re.match("a[^r]", found[0]) or (found[0] in ("Ln", "LN", "lN") and not is_call):
            return None
        name = found[0].lower()
        # cos h is likelier than cosh, unless a bracket follows.
        name = name if name in spellings or name in _LOGARITHMS else name[:-1]
        return _piece("function", _LOGARITHMS.get(name) or spellings.get(name, name)), start + len(name)


def _piece(kind: str, text: str, *, new: bool = False) -> Spelling:
    if new and not text.isascii():
        raise BadInput(f"`{text}` cannot be a name")
    return Spelling((Token(kind, text),), (text,) if new else ())
