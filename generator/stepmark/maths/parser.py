"""Formula text to a tree. Only numbers, names, arithmetic, comparisons and listed functions exist here."""

from __future__ import annotations

import re

from stepmark.core import limits
from stepmark.core.errors import BadInput, suggest
from stepmark.maths import functions
from stepmark.maths.numbers import NUMBER, parse_number
from stepmark.maths.symbols import GREEK
from stepmark.maths.tree import COMPARISONS, Call, Expr, Name, Neg, Num, Op, Pi, Word, is_op
from stepmark.maths.units import DECIMAL_DEGREES, parse_unit, with_carets

_ADVICE = {
    "log": "write `ln` for the natural logarithm or `log10` for the common one",
    "atan2": "write `direction(x, y)` for an angle in the right quadrant",
    "ceil": "give the step `round_up: whole`",
    "floor": "give the step `round_down: whole`",
    "round": "give the step `round: whole`",
}
_TYPED = str.maketrans(
    {"×": "*", "·": "*", "⋅": "*", "÷": "/", "−": "-", "–": "-", "≤": "<=", "≥": ">=", "≠": "!="}
    | {"“": '"', "”": '"', "‘": "'", "’": "'", "µ": "μ", "\xa0": " "}
    | dict(zip("₀₁₂₃₄₅₆₇₈₉", "0123456789", strict=True))
)
_SPELLED = {letter: name for name, letter in GREEK.items()}
_WORD = r"[A-Za-zΑ-ω][A-Za-z0-9_Α-ω]*"
_NAME = re.compile(rf"((?:row\.)?{_WORD})(?:\[\s*([0-9]{{1,3}})\s*\])?")
_UNIT_WORD = r"(?:°C|[A-Za-zμΩ][A-Za-z_]*)(?:(?:\^|\*\*)-?[0-9])?"
# A unit follows its number after a space, and has no space in it.
_UNIT = re.compile(rf"\s*(?:%|°(?!C))|(?:\s+|(?=°))(?!(?:and|or)\b){_UNIT_WORD}(?:[*/]{_UNIT_WORD})*(?![\w(])")
_NUMBER = re.compile(NUMBER)
_QUOTED = re.compile(r"\"([^\"]*)\"|'([^']*)'")
_OPERATOR = re.compile(r"\*\*|<=|>=|==|!=|[-+*/^<>=(),]|and\b|or\b|not\b")


def parse(text: str) -> Expr:
    """An expression, an equation or a condition."""
    if len(text) > limits.FORMULA_CHARACTERS:
        raise BadInput(f"the formula is longer than {limits.FORMULA_CHARACTERS} characters. Split it in steps")
    return _Parser(text).whole()


def parse_equation(text: str) -> tuple[Expr, Expr]:
    equation = parse(text)
    if not is_op(equation, "="):
        raise BadInput(f"`{text}` is not an equation. Write it like `v = pi*d*N/60`")
    return equation.left, equation.right


def parse_name(text: str) -> str:
    """The name that formulas know a given or result by: θ is theta."""
    cleaned = text.translate(_TYPED)
    if not re.fullmatch(_WORD, cleaned) or _spelled(cleaned) in ("pi", "and", "or", "not", "row"):
        raise BadInput(f"`{text}` cannot be a name. Start with a letter, then use letters, digits and _")
    return _spelled(cleaned)


def _spelled(name: str) -> str:
    return "".join(_SPELLED.get(character, character) for character in name)


class _Parser:
    def __init__(self, text: str) -> None:
        text = " ".join(text.translate(_TYPED).split())
        self.text = with_carets(text)
        self.position = 0
        self.depth = 0
        self.terms = 0

    def fail(self, cause: str) -> BadInput:
        return BadInput(f"{cause}\n    {self.text}\n    {' ' * self.position}^")

    def match(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        if self.text.startswith(" ", self.position):
            self.position += 1
        return pattern.match(self.text, self.position)

    def take(self, *operators: str) -> str | None:
        found = self.match(_OPERATOR)
        if not found or found[0] not in operators:
            return None
        self.position = found.end()
        return found[0]

    def whole(self) -> Expr:
        expr = self.condition()
        if self.take("="):
            expr = Op("=", expr, self.condition())
        if self.position < len(self.text):
            raise self.unexpected()
        return expr

    def unexpected(self) -> BadInput:
        rest = self.text[self.position :]
        if not rest:
            return self.fail("the formula stops short: a value or a closing bracket is missing")
        if rest[0].isdigit() and self.text[: self.position].rstrip().endswith("°"):
            return self.fail(DECIMAL_DEGREES)
        if rest[0].isalnum() or rest[0] == "(":
            return self.fail("an operator is missing here. Write every product with *, as in 2*pi*N")
        return self.fail(f"`{rest[0]}` cannot stand here")

    def condition(self) -> Expr:
        expr = self.conjunction()
        while self.take("or"):
            expr = Op("or", expr, self.conjunction())
        return expr

    def conjunction(self) -> Expr:
        expr = self.comparison()
        while self.take("and"):
            expr = Op("and", expr, self.comparison())
        return expr

    def comparison(self) -> Expr:
        negated = self.take("not")
        left = self.sum()
        chain: Expr | None = None
        while op := self.take(*COMPARISONS):
            link = Op(op, left, self.sum())
            chain, left = (Op("and", chain, link) if chain else link), link.right
        return Call("not", (chain or left,)) if negated else chain or left

    def sum(self) -> Expr:
        expr = self.product()
        while op := self.take("+", "-"):
            expr = Op(op, expr, self.product())
        return expr

    def product(self) -> Expr:
        negated = self.take("-", "+") == "-"
        expr = self.power()
        while op := self.take("*", "/"):
            expr = Op(op, expr, self.power())
        return Neg(expr) if negated else expr

    def power(self) -> Expr:
        self.depth += 1
        self.terms += 1
        if self.depth > limits.FORMULA_DEPTH or self.terms > limits.FORMULA_TERMS:
            raise BadInput("the formula is too long or too deeply bracketed. Split it in steps")
        if self.take("-"):
            expr: Expr = Neg(self.power())
        else:
            expr = self.atom()
            if self.take("^", "**"):
                expr = Op("^", expr, self.power())
        self.depth -= 1
        return expr

    def atom(self) -> Expr:
        if self.take("("):
            expr = self.condition()
            if not self.take(")"):
                raise self.unexpected()
            return expr
        if found := self.match(_NUMBER):
            return self.number(found)
        if found := self.match(_QUOTED):
            self.position = found.end()
            return Word(found[1] or found[2] or "")
        if not self.match(_OPERATOR) and (found := self.match(_NAME)):
            return self.name(found)
        raise self.unexpected()

    def number(self, found: re.Match[str]) -> Expr:
        self.position = found.end()
        number = parse_number(found[0])
        unit = _UNIT.match(self.text, self.position)
        if not unit:
            return Num(number)
        # In 5 m/s*t the unit ends where the words stop being units.
        ends = [
            len(unit[0]),
            *(sign.start() for sign in reversed(list(re.finditer(r"(?<!\*)[*/](?!\*)", unit[0])))),
        ]
        for end in ends:
            try:
                literal = Num(number, parse_unit(unit[0][:end].strip()))
            except BadInput as failure:
                cause = str(failure)
            else:
                self.position += end
                return literal
        self.position += 1
        raise self.fail(f"{cause}. For a product, write *")

    def name(self, found: re.Match[str]) -> Expr:
        start, self.position = found.span()
        name = _spelled(found[1])
        if found[2]:
            return Name(f"{name}[{int(found[2])}]")
        if name == "pi":
            return Pi()
        if not self.take("("):
            return Name(name)
        if not (function := functions.typed_as(name)):
            self.position = start
            advice = _ADVICE.get(name, f"for a product write `{name}*(…)`")
            near = "" if name in _ADVICE else suggest(name, functions.typed_names())
            raise self.fail(f"`{name}` is not a function: {advice}.{near}")
        arguments = [self.sum()]
        while self.take(","):
            arguments.append(self.sum())
        if not self.take(")"):
            raise self.unexpected()
        if len(arguments) not in function.arguments:
            self.position = start
            counts = " or ".join(map(str, function.arguments[:2]))
            raise self.fail(f"`{function.name}` takes {counts} between its brackets, not {len(arguments)}")
        return Call(function.name, tuple(arguments))
