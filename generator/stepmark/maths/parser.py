"""Formula text to a tree. Only numbers, names, arithmetic, comparisons and listed functions exist here."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection
from inspect import signature
from typing import TypeVar

from stepmark.core import limits
from stepmark.core.errors import BadInput, quoted, suggest
from stepmark.maths import advice, functions
from stepmark.maths.function_row import Function
from stepmark.maths.functions.applied import APPLIED
from stepmark.maths.functions.structure import COUNTED_FROM_ONE, DOUBTFUL_CALL, read_index
from stepmark.maths.numbers import NUMBER, parse_number
from stepmark.maths.symbols import GREEK
from stepmark.maths.tree import (
    COMPARISONS,
    EULER,
    IMAGINARY,
    IMAGINARY_J,
    INFINITY,
    Call,
    Expr,
    Name,
    Neg,
    Num,
    Op,
    Pi,
    Word,
    call,
    calls,
    children,
    is_op,
)
from stepmark.maths.units import DECIMAL_DEGREES, parse_unit, runs_into_a_name, with_carets

# What these names stand for after `sp.`, and in a question that does not define them.
CONSTANTS: dict[str, Expr] = {"E": EULER, "e": EULER, "I": IMAGINARY, "i": IMAGINARY, "j": IMAGINARY_J, "oo": INFINITY}
_TYPED = str.maketrans(
    {"×": "*", "·": "*", "⋅": "*", "÷": "/", "−": "-", "–": "-", "≤": "<=", "≥": ">=", "≠": "!="}
    | {"“": '"', "”": '"', "‘": "'", "’": "'", "µ": "μ", "\u0304": "_bar", "ȳ": "y_bar", "\xa0": " "}
    | dict(zip("₀₁₂₃₄₅₆₇₈₉", "0123456789", strict=True))
)
_SPELLED = {letter: name for name, letter in GREEK.items()}
_WORD = r"[A-Za-zΑ-ω][A-Za-z0-9_Α-ω]*"
_NAME = re.compile(rf"((?:row\.)?{_WORD})(?:\[\s*([0-9]{{1,3}})\s*\])?")
_UNIT_WORD = r"(?:°C|[A-Za-zμΩÅ][A-Za-z_]*)(?:(?:\^|\*\*)-?[0-9])?"
# A unit follows its number after a space, and has no space in it.
# Before a value, % is Python's sign for a remainder.
_PER_CENT = r"%(?! ?[\d(]| ?(?!(?:and|or)\b)[A-Za-z])"
_UNIT = re.compile(
    rf"\s*(?:{_PER_CENT}|°(?!C))|(?:\s+|(?=°))(?!(?:and|or)\b){_UNIT_WORD}(?:[*/]{_UNIT_WORD})*(?![\w(])"
)
_PREFIX = re.compile(r"(?:sp|sym|sympy)\.(?=[A-Za-z])")
_MEMBER = re.compile(rf"\.({_WORD})")
_KEYWORD = re.compile(rf"({_WORD}) ?=(?!=)")
# The y and x of y(x), where that is differentiated or solved for.
_UNKNOWN_FUNCTION = re.compile(
    rf"(?<![\w.])({_WORD})\(({_WORD})\)\.diff\b"
    rf"|(?:\bdiff\(|\bDerivative\(|\bdsolve\(.*, ?(?:func ?= ?)?)({_WORD})\(({_WORD})\) ?[,)]"
)
_IMAGINARY_SUFFIX = re.compile(r"[ij]\b")
_NUMBER = re.compile(NUMBER)
_PRIMES = re.compile(r"(['′″]{0,3}) ?\(")
_LONE_PRIMES = re.compile(r"['′″]{1,6}")
# The d^2 of d^2y/dx^2, and the y(0): of a condition.
_RAISED_D = re.compile(r"\bd\^([2-6]) ?(?=[A-Za-zα-ω]+ ?/ ?d)")
_CONDITION = re.compile(rf"ics ?= ?\{{ ?({_WORD})['′″]*\(")
_QUOTED = re.compile(r"\"([^\"]*)\"|'([^']*)'")
_OPERATOR = re.compile(r"\*\*|//|<=|>=|==|!=|[-+*/^<>=(),@∠:\[\]{}%&|~!]|and\b|or\b|not\b")
_TOO_LONG = "the formula is too long or too deeply bracketed. Split it in steps"
_Item = TypeVar("_Item")


def parse(text: str, formulas: Collection[str] = ()) -> Expr:
    """An expression, an equation or a condition. The `formulas` named may be used as functions: f(a), f'(a)."""
    if len(text) > limits.FORMULA_CHARACTERS:
        raise BadInput(f"the formula is longer than {limits.FORMULA_CHARACTERS} characters. Split it in steps")
    parser = _Parser(text, formulas)
    try:
        expr = parser.whole()
    except BadInput:
        if not (python := advice.for_python(parser.text)):
            raise
        cause, parser.position = python
        raise parser.fail(cause) from None
    _check_size(expr)
    return expr


def _check_size(expr: Expr) -> None:
    """Refuse a tree that methods, orders of derivatives or chained comparisons have made far larger than its text."""
    stack = [(expr, 0)]
    for _ in range(limits.FORMULA_CHARACTERS * 2):
        if not stack:
            return
        node, depth = stack.pop()
        if depth > limits.FORMULA_TERMS:
            break
        stack += ((child, depth + 1) for child in children(node))
    raise BadInput(_TOO_LONG)


def parse_equation(text: str) -> tuple[Expr, Expr]:
    equation = parse(text)
    if not is_op(equation, "="):
        raise BadInput(f"`{text}` is not an equation. Write it like `v = pi*d*N/60`")
    if calls(equation.right, "list") and len(equation.right.arguments) in (2, 3) and text.rstrip().endswith(")"):
        return equation.left, call("point", *equation.right.arguments)
    return equation.left, equation.right


def parse_name(text: str) -> str:
    """The name that formulas know a given or result by: θ is theta."""
    cleaned = text.translate(_TYPED)
    if not re.fullmatch(_WORD, cleaned) or _spelled(cleaned) in ("pi", "and", "or", "not", "row"):
        raise BadInput(f"`{text}` cannot be a name. Start with a letter, then use letters, digits and _")
    return _spelled(cleaned)


def _spelled(name: str) -> str:
    return "".join(_SPELLED.get(character, character) for character in name)


def _check_keywords(read: Callable[..., Expr], arguments: list[Expr], keywords: dict[str, Expr]) -> None:
    try:
        signature(read).bind(*arguments, **keywords)
    except TypeError:
        raise BadInput(f"{quoted(keywords, 'or')} is given both by its place and by its name") from None


def _is_function(name: str) -> bool:
    function = functions.typed_as(name)
    return bool(function and name not in function.common_names)


class _Parser:
    def __init__(self, text: str, formulas: Collection[str]) -> None:
        self.formulas = formulas
        text = " ".join(text.translate(_TYPED).split())
        self.text = _RAISED_D.sub(r"d\1", with_carets(text))
        self.position = 0
        self.depth = 0
        self.terms = 0
        pairs = ((found[1] or found[3], found[2] or found[4]) for found in _UNKNOWN_FUNCTION.finditer(self.text))
        # Each function of a differential equation, with its variable.
        self.unknown_functions = {
            _spelled(name): Name(_spelled(variable)) for name, variable in pairs if not _is_function(name)
        }
        for name in _CONDITION.findall(self.text):
            beside = re.search(rf"\bd{name} ?/ ?d({_WORD})|, ?{name}, ?({_WORD}),", self.text)
            self.unknown_functions.setdefault(_spelled(name), Name(_spelled(beside[1] or beside[2]) if beside else "x"))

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
        if rest[0] == "|":
            return self.fail("write `abs(x)` for |x|")
        return self.fail(f"`{rest[0]}` cannot stand here")

    def condition(self) -> Expr:
        expr = self.conjunction()
        while self.take("or", "|"):
            expr = Op("or", expr, self.conjunction())
        return expr

    def conjunction(self) -> Expr:
        expr = self.comparison()
        while self.take("and", "&"):
            expr = Op("and", expr, self.comparison())
        return expr

    def comparison(self) -> Expr:
        negated = self.take("not", "~")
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
        while op := self.take("*", "/", "@", "%", "//"):
            if op in ("%", "//"):
                # The sign belongs to the dividend: -7 % 3 is 2.
                dividend, negated, divisor = Neg(expr) if negated else expr, False, self.power()
                expr = call("Mod", dividend, divisor) if op == "%" else call("floor", Op("/", dividend, divisor))
            else:
                expr = Op("*" if op == "@" else op, expr, self.power())
        return Neg(expr) if negated else expr

    def power(self) -> Expr:
        self.depth += 1
        self.terms += 1
        if self.depth > limits.FORMULA_DEPTH or self.terms > limits.FORMULA_TERMS:
            raise BadInput(_TOO_LONG)
        if self.take("-"):
            expr: Expr = Neg(self.power())
        else:
            expr = self.with_suffixes(self.atom())
            if self.take("^", "**"):
                expr = Op("^", expr, self.power())
            elif self.take("∠"):
                expr = Call("phasor", (expr, self.power()))
        self.depth -= 1
        return expr

    def atom(self) -> Expr:
        if self.take("("):
            items = self.listed(self.condition, ")")
            is_tuple = len(items) != 1 or self.text[: self.position - 1].rstrip().endswith(",")
            return Call("list", tuple(items)) if is_tuple else items[0]
        if self.take("["):
            return Call("list", tuple(self.listed(self.condition, "]")))
        if self.take("{"):
            return Call("list", tuple(self.listed(self.pair, "}")))
        if found := self.match(_PREFIX):
            self.position = found.end()
            return self.prefixed()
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
        if _IMAGINARY_SUFFIX.match(self.text, self.position):
            self.position += 1
            return Op("*", Num(number), CONSTANTS[self.text[self.position - 1]])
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
                if literal.unit and runs_into_a_name(literal.unit):
                    continue
                self.position += end
                return literal
        self.position += 1
        raise self.fail(f"{cause}. For a product, write *")

    def name(self, found: re.Match[str], *, prefixed: bool = False) -> Expr:
        start, self.position = found.span()
        name = _spelled(found[1])
        if found[2] and not int(found[2]):
            raise self.fail(COUNTED_FROM_ONE)
        if found[2]:
            return Name(f"{name}[{int(found[2])}]")
        if name == "pi":
            return Pi()
        if name in self.formulas and (primes := _PRIMES.match(self.text, self.position)):
            self.position = primes.end()
            order = len(primes[1].replace("″", "''"))
            function = Name(name, Name(name + "_dash" * order) if order else None)
            return Call(APPLIED, (function, Num(parse_number(str(order))), *self.listed(self.sum, ")")))
        if primes := _LONE_PRIMES.match(self.text, self.position):
            self.position = primes.end()
            return self.primed(name, len(primes[0].replace("″", "''")))
        if not self.take("("):
            return Name(name)
        if name in self.unknown_functions and not prefixed:
            return self.unknown_function(name, start)
        row, expr = functions.typed_as(name), self.called(name, start)
        if row and name in row.common_names and not prefixed:
            return call(DOUBTFUL_CALL, expr, Word(name))
        return expr

    def primed(self, name: str, order: int) -> Expr:
        """y′ as a name that a differential equation knows, and y′(0) as the derivative's value there."""
        if name not in self.unknown_functions or not self.take("("):
            return Name(name + "'" * order)
        derivative: Expr = Name(name)
        variable = self.unknown_functions[name]
        for _ in range(order):
            derivative = call("diff", derivative, variable)
        place = self.sum()
        if not self.take(")"):
            raise self.unexpected()
        return derivative if place == variable else call("at", derivative, variable, place)

    def unknown_function(self, name: str, start: int) -> Expr:
        """y(x) as y, and y(0) as its value there."""
        arguments, variable = self.listed(self.sum, ")"), self.unknown_functions[name]
        if len(arguments) != 1 or not re.search(r"\b(dsolve|Eq)\(", self.text):
            self.position = start
            raise self.fail(f"`{name}({variable.id})` can stand only in a differential equation, in `Eq` or `dsolve`")
        return Name(name) if arguments == [variable] else call("at", Name(name), variable, *arguments)

    def prefixed(self) -> Expr:
        """What follows `sp.`: a function or a constant, whatever the question defines."""
        found = self.match(_NAME)
        if not found:
            raise self.unexpected()
        expr = self.name(found, prefixed=True)
        if not isinstance(expr, Name) or self.position > found.end() + 1:
            return expr
        if expr.id not in CONSTANTS:
            self.position = found.start()
            raise self.fail(f"`{expr.id}` is not one of SymPy's constants: pi, E, I and oo")
        return CONSTANTS[expr.id]

    def listed(self, read: Callable[[], _Item], closing: str) -> list[_Item]:
        """The items up to a closing bracket, with commas between them."""
        items = []
        while not self.take(closing):
            items.append(read())
            if not self.take(","):
                if not self.take(closing):
                    raise self.unexpected()
                break
        return items

    def pair(self) -> Expr:
        """One `key: value` of a dictionary, as a list of the two."""
        key = self.sum()
        if not self.take(":"):
            raise self.unexpected()
        return Call("list", (key, self.sum()))

    def argument(self) -> tuple[str, Expr]:
        """An argument after its keyword, which is empty if it has none."""
        keyword = self.match(_KEYWORD)
        if keyword:
            self.position = keyword.end()
        value = self.condition()
        return keyword[1] if keyword else "", Op("=", value, self.condition()) if self.take("=") else value

    def with_suffixes(self, expr: Expr) -> Expr:
        """A value with the indexes, methods and attributes that follow it."""
        while True:
            if self.take("["):
                expr = self.indexed(expr)
            elif self.take("!"):
                if calls(expr, "factorial") and self.text.endswith("!!", 0, self.position):
                    raise self.fail("there is no double factorial. Write the product, or (n!)! if that is meant")
                expr = call("factorial", expr)
            elif found := self.match(_MEMBER):
                self.position = found.end()
                start = found.start(1)
                expr = self.called(found[1], start, expr) if self.take("(") else self.attribute(found[1], start, expr)
            else:
                return expr
            self.terms += 1

    def indexed(self, base: Expr) -> Expr:
        start, indexes = self.position, self.listed(self.sum, "]")
        function = functions.row_of(base)
        try:
            return (function.indexed if function and function.indexed else read_index)(base, *indexes)
        except BadInput as cause:
            self.position = start
            raise self.fail(str(cause)) from None

    def attribute(self, name: str, start: int, receiver: Expr) -> Expr:
        rows = {attribute: row for row in functions.FUNCTIONS.values() for attribute in row.attributes}
        if name in rows:
            return self.built(rows[name], start, [receiver], {})
        self.position = start
        raise self.fail(advice.for_member(name, list(rows)))

    def called(self, name: str, start: int, *receiver: Expr) -> Expr:
        """A call whose opening bracket has been read. What stands before the dot of a method is its first argument."""
        if not (function := functions.typed_as(name)):
            self.position = start
            raise self.fail(advice.for_member(name, []) if receiver else advice.for_function(name))
        typed = self.listed(self.argument, ")")
        if typed and typed[0][0] and not receiver and typed[0][0] not in function.keywords:
            # The y = x^2 of idiff(y = x^2, y, x) is an equation.
            typed[0] = "", Op("=", Name(_spelled(typed[0][0])), typed[0][1])
        arguments = [*receiver, *(value for keyword, value in typed if not keyword)]
        if function.name == "dsolve" and len(arguments) == 2 and isinstance(unknown := arguments[1], Name):
            arguments += [self.unknown_functions[unknown.id]] if unknown.id in self.unknown_functions else []
        return self.built(function, start, arguments, {keyword: value for keyword, value in typed if keyword})

    def built(self, function: Function, start: int, arguments: list[Expr], keywords: dict[str, Expr]) -> Expr:
        """The tree for a call, once its arguments are found to suit the function."""
        try:
            if strangers := [keyword for keyword in keywords if keyword not in function.keywords]:
                raise BadInput(
                    f"`{function.name}` takes no `{strangers[0]}=`.{suggest(strangers[0], function.keywords)}"
                )
            if len(arguments) not in function.arguments:
                counts = " or ".join(map(str, function.arguments[:2]))
                raise BadInput(f"`{function.name}` takes {counts} between its brackets, not {len(arguments)}")
            if function.read and keywords:
                _check_keywords(function.read, arguments, keywords)
            return function.read(*arguments, **keywords) if function.read else Call(function.name, tuple(arguments))
        except BadInput as cause:
            self.position = start
            raise self.fail(str(cause)) from None
