"""Reading the values that a student wrote, as an examiner types them."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal

from stepmark.compile.declare import parse_amount
from stepmark.compile.quantity import Quantity
from stepmark.core.errors import BadInput, Faults, Place, quoted, suggest
from stepmark.core.labels import letter
from stepmark.maths.evaluate import Undefined
from stepmark.maths.numbers import NUMBER, converted
from stepmark.maths.parser import ALGEBRA, parse
from stepmark.maths.printer import plain
from stepmark.maths.tree import Call, Expr, Name, Op, Word, call, names, rebuilt, walk
from stepmark.maths.units import FROM_SUPERSCRIPTS
from stepmark.solve.constants import without
from stepmark.solve.variant import Variant

Amount = Decimal | str | Expr
OPTION = "option"

# What a student may call a constant of integration.
_CONSTANTS = frozenset(("C", "c", "K", "k", "C1", "C2", "c1", "c2"))


@dataclass(frozen=True)
class Written:
    """A number is in the quantity's own unit. One that is `bare` was typed with none, and a `converted` in another."""

    quantity: Quantity
    value: Amount
    bare: bool = False
    converted: bool = False


def quantities(variant: Variant) -> dict[str, Quantity]:
    """Everything that a student may write down, in the order of the key."""
    givens = (given.quantity for given in variant.question.givens if given.quantity.kind != "expression")
    found = (quantity for step in variant.steps for quantity in step.found)
    known: dict[str, Quantity] = {}
    for quantity in (*givens, *found):
        if not quantity.hidden:
            known.setdefault(quantity.name, quantity)
    if variant.options:
        letters = tuple(letter(index).upper() for index in range(len(variant.options)))
        known[OPTION] = Quantity(OPTION, kind="word", words=letters)
    return known


def read_written(variant: Variant, typed: Iterable[tuple[str, str]]) -> dict[str, Written]:
    """A value with no name is the option chosen, or the only answer."""
    known, faults, written = quantities(variant), Faults(), dict[str, Written]()
    for name, text in typed:
        with faults.catch(Place(context=f"{name}={text}" if name else text)):
            if not known:
                raise BadInput(f"`{variant.question.id}` has no values to carry through. Mark it from its key")
            items = _named(name.strip() or _only_answer(variant), known)
            texts = text.strip().strip("[]").split(",") if len(items) > 1 else [text]
            if len(texts) != len(items):
                raise BadInput(f"give all {len(items)} values with commas between, or one, as in {items[0].name}=…")
            for quantity, one in zip(items, texts, strict=True):
                if quantity.name in written:
                    raise BadInput(f"`{quantity.name}` is given twice")
                written[quantity.name] = _read(quantity, " ".join(one.split()))
    faults.raise_errors()
    return written


def _only_answer(variant: Variant) -> str:
    if variant.options:
        return OPTION
    if len(variant.answers) != 1:
        example = variant.answers[0].quantity.name if variant.answers else "NAME"
        raise BadInput(f"say which value this is, as in {example}=…")
    return variant.answers[0].quantity.name


def _folded(name: str) -> str:
    return re.sub(r"[\s_\[\]]", "", unicodedata.normalize("NFKC", name)).replace("′", "'")


def _named(name: str, known: Mapping[str, Quantity]) -> list[Quantity]:
    """By its name in the file or its symbol in the key. Case is passed over only where that leaves no doubt."""
    if items := [one for key, one in known.items() if name in (key, key.partition("[")[0])]:
        return items
    for fold in (_folded, lambda text: _folded(text).casefold()):
        alike = [one for one in known.values() if fold(name) in (fold(one.name), fold(plain(one.symbol)))]
        if len(alike) == 1:
            return alike
    choices = list(dict.fromkeys(key.partition("[")[0] for key in known))
    raise BadInput(f"this student's key has no `{name}`.{suggest(name, choices)} It has {quoted(choices)}")


def _read(quantity: Quantity, text: str) -> Written:
    if not text:
        raise BadInput("the value is missing")
    if quantity.kind == "word":
        for word in quantity.words:
            if word.casefold() in (text.casefold(), text.strip("()").casefold()):
                return Written(quantity, word)
        raise BadInput(f"`{quantity.name}` is {quoted(dict.fromkeys(quantity.words), 'or')}, not `{text}`")
    if quantity.kind == "expression":
        return Written(quantity, _formula(quantity, text))
    text = re.sub(
        r"(?<=\d) ?[x×*] ?10(?:\^([-−]?\d+)|([⁻⁰¹²³⁴-⁹]+))",
        lambda found: "e" + (found[1] or found[2]).translate(FROM_SUPERSCRIPTS).replace("−", "-"),
        text,
    )
    value, typed = parse_amount(text, quantity.unit), re.match(rf"[-+−–]?({NUMBER})", text)
    assert typed
    if abs(value) == Decimal(typed[1]):
        return Written(quantity, value, bare=typed[0] == text)
    return Written(quantity, converted(float(value), 5), converted=True)


def _formula(quantity: Quantity, text: str) -> Expr:
    def with_exp(expr: Expr) -> Expr:
        if isinstance(expr, Op) and expr.op == "^" and expr.left == Name("e") and "e" not in quantity.free:
            return call("exp", with_exp(expr.right))
        return rebuilt(expr, with_exp)

    constants = _CONSTANTS - quantity.free if quantity.indefinite else frozenset()
    text = re.sub(r"\|([^|]+)\|", r"(abs(\1))", text)
    # A script has no signs for its products: 6x² cos(3x).
    factor = "|".join((r"[\d⁰¹²³⁴-⁹)]", *(rf"(?<![^\W\d]){re.escape(name)}\b" for name in quantity.free | constants)))
    text = re.sub(rf"({factor})(?<!log10) ?(?=[A-Za-zα-ω(√])", r"\1*", text)
    formula = without(with_exp(parse(text)), constants)
    for node in walk(formula):
        worked = isinstance(node, Call) and node.function in (*ALGEBRA, "not", "direction", "sum", "mean", "cumsum")
        if worked or isinstance(node, Word) or (isinstance(node, Op) and node.op not in "+-*/^"):
            raise BadInput("give the formula that the student ended with, such as 3*x^2 + 1")
    if strangers := set(names(formula)) - quantity.free:
        raise BadInput(f"`{quantity.name}` is a formula in {quoted(sorted(quantity.free))}, not `{min(strangers)}`")
    from sympy import nan, zoo

    from stepmark.maths.algebra import to_sympy

    try:
        if to_sympy(formula).has(zoo, nan):
            raise Undefined("divides by zero")
    except Undefined as cause:
        raise BadInput(f"the formula {cause}") from None
    return formula
