"""The ways to group a step that is written with few brackets: a/bc, sin 2θ/2, √2gh, e^μθ."""

from __future__ import annotations

from collections.abc import Sequence

from stepmark.core.errors import BadInput
from stepmark.maths.handwriting import ROOTS, Reader, Token
from stepmark.maths.tree import EULER, ONE, Expr, Name, Neg, Num, Op, call, is_op, names

_MOST_GROUPINGS = 24
# Powers that books write with no brackets, as in R^2/3.
_FRACTIONS = {("1", "2"), ("1", "3"), ("1", "4"), ("2", "3"), ("3", "2"), ("5", "2"), ("3", "4"), ("4", "3")}
_TO_NATURAL = ("2.303", "2.3", "2.3026")


def groupings(tokens: Sequence[Token]) -> list[Expr]:
    """Each way to read the tokens, the likeliest first. Raises BadInput if there is none."""
    found, failure = [], None
    waiting: list[tuple[bool, ...]] = [()]
    for _ in range(_MOST_GROUPINGS):
        if not waiting:
            break
        choices = waiting.pop(0)
        reader = _BookReader(list(tokens), choices)
        try:
            found.append(reader.whole())
        except BadInput as cause:
            failure = failure or cause
        likelier = [*choices]
        for _ in range(len(choices), reader.doubts):
            waiting.append((*likelier, True))
            likelier.append(False)
    if failure and not found:
        raise failure
    return list(dict.fromkeys(found))


class _BookReader(Reader):
    """At each doubt it takes the likelier sense, unless its `choices` have True in that doubt's place."""

    def __init__(self, tokens: list[Token], choices: tuple[bool, ...]) -> None:
        super().__init__(tokens, other_way=False)
        self.choices, self.doubts, self.log = choices, 0, ""

    def either(self, likelier: bool) -> bool:
        self.doubts += 1
        return likelier != (self.doubts <= len(self.choices) and self.choices[self.doubts - 1])

    def ahead(self, places: int) -> Token:
        return self.tokens[self.position + places] if self.position + places < len(self.tokens) else Token("end", "")

    def unexpected(self) -> BadInput:
        if self.next.kind == "end":
            return BadInput("The formula stops short: a value or a closing bracket is missing")
        if self.next.text == "=":
            return BadInput("A step has one = sign, with something on each side. Leave out the numbers and the result")
        if self.next.text == ")":
            return BadInput("A bracket is closed that was not opened, or has nothing in it")
        return BadInput(f"`{self.next.text}` cannot stand here")

    def divisor(self, above: Expr) -> Expr:
        """What follows a bar. It may end with its first factor, with its numbers, at its first space, or not at all."""
        below, size, passed_space = self.power(), 1, False
        while self.starts_factor():
            ends_numbers = not names(below) and self.next.kind not in ("number", "constant")
            is_first_space = self.next.spaced and not passed_space
            is_coefficient = not names(above) and not names(below) and size == 1
            in_doubt = size == 1 or ends_numbers or is_first_space
            if in_doubt and self.either(is_coefficient or (is_first_space and self.next.kind != "name")):
                break
            passed_space, size = passed_space or self.next.spaced, size + 1
            below = Op("*", below, self.power())
        return below

    def raised(self, base: Expr) -> Expr:
        while self.take("!"):
            base = call("factorial", base)
        if not self.take("^"):
            return base
        negative = bool(self.take("-"))
        is_bracketed = self.next.text == "("
        exponent = self.power()
        if base == EULER:
            exponent = exponent if is_bracketed else self.run_on(exponent)
            return call("exp", Neg(exponent) if negative else exponent)
        if not self.next.spaced and (self.next.kind == "name" or not self.ahead(1).spaced):
            exponent = self.longer_power(exponent, is_bracketed)
        return Op("^", base, Neg(exponent) if negative else exponent)

    def run_on(self, first: Expr) -> Expr:
        """The power of e with all that follows it closely, as in e^-t/RC; or else its first factor alone."""
        start, whole = self.position, first
        while not self.next.spaced and (self.starts_factor() or self.next.text == "/"):
            if self.take("/"):
                below = self.power()
                while not self.next.spaced and self.starts_factor():
                    below = Op("*", below, self.power())
                whole = Op("/", whole, below)
            else:
                whole = Op("*", whole, self.power())
        if whole is first or self.either(True):
            return whole
        self.position = start
        return first

    def longer_power(self, exponent: Expr, is_bracketed: bool) -> Expr:
        """The power with what may belong to it: the /3 of R^2/3, the −1 of r^γ−1, and the c of a^bc."""
        sign, following = self.next.text, self.ahead(1)
        if isinstance(exponent, Name) and not is_bracketed and (sign, following.text) == ("-", "1"):
            if not self.either(True):
                return exponent
            self.position += 2
            exponent, is_bracketed = Op("-", exponent, ONE), True
            sign, following = self.next.text, self.ahead(1)
        if isinstance(exponent, Name) and not is_bracketed and self.next.kind == "name" and self.either(False):
            return Op("*", exponent, self.power())
        is_fraction = isinstance(exponent, Num) and (str(exponent.number), following.text) in _FRACTIONS
        repeats = not isinstance(exponent, Name) and following.text in names(exponent)
        is_reciprocal = exponent == ONE and following.kind == "name"
        in_doubt = sign == "/" and (repeats or (not is_bracketed and (is_fraction or is_reciprocal)))
        if in_doubt and self.either(exponent == ONE or repeats):
            self.take("/")
            return Op("/", exponent, self.atom())
        return exponent

    def argument(self, function: str) -> Expr:
        """An argument with no brackets. A number before it belongs to it, as in sin 2θ; what else follows may."""
        is_root = function in ROOTS
        argument, asked = self.power(), False
        while self.next.kind in ("name", "constant") and self.next.text != "e":
            is_sure = not is_root and not names(argument)
            if not is_sure and not asked and not self.either(not self.next.spaced):
                return argument
            asked = asked or not is_sure
            argument = Op("*", argument, self.power())
        divides = self.next.text == "/" and self.ahead(1).kind in ("name", "number", "constant")
        is_angle = is_op(argument, "*") or function not in ("ln", "log", "log10", *ROOTS)
        if divides and not self.next.spaced and self.either(not is_angle or not names(argument)):
            self.take("/")
            below = self.power()
            while self.next.kind == "name" and not self.next.spaced:
                below = Op("*", below, self.power())
            return Op("/", argument, below)
        return argument

    def logarithm(self) -> str:
        """One base for every `log` of the step. Beside 2.303 it can only be 10."""
        numbers = {token.text for token in self.tokens if token.kind == "number"}
        if not self.log:
            self.log = "log10" if numbers & set(_TO_NATURAL) or self.either(True) else "ln"
        return self.log
