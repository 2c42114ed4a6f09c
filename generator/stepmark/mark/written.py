"""Reading the values that a student wrote, as an examiner types them."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping

from stepmark.compile.matching import ORDER
from stepmark.core.errors import BadInput, Faults, Place, quoted, suggest
from stepmark.core.labels import letter
from stepmark.mark.directions import read_directed
from stepmark.maths.printer import plain
from stepmark.maths.tree import Name, Op
from stepmark.maths.units import MISSPELT
from stepmark.solve.variant import Variant
from stepmark.values.kind import Written
from stepmark.values.quantity import Quantity

OPTION = "option"


def quantities(variant: Variant) -> dict[str, Quantity]:
    """Everything that a student may write down, in the order of the key."""
    givens = (given.quantity for given in variant.question.givens if given.quantity.kind != "expression")
    found = (quantity for step in variant.steps for quantity in step.found)
    known: dict[str, Quantity] = {}
    for quantity in (*givens, *found):
        if not quantity.hidden:
            known.setdefault(quantity.name, quantity)
    if variant.question.matching:
        del known[ORDER]
    if any(option.right for option in variant.options):
        letters = tuple(letter(index).upper() for index in range(len(variant.options)))
        known[OPTION] = Quantity(OPTION, kind="word", words=letters)
    return known


def read_written(variant: Variant, typed: Iterable[tuple[str, str]]) -> dict[str, Written]:
    """Read each name and value. A value with no name is the option chosen, or the only answer."""
    known, faults, written = quantities(variant), Faults(), dict[str, Written]()
    for name, text in _numbered(variant, typed):
        with faults.catch(Place(context=f"{name}={text}" if name else text)):
            if not known:
                raise BadInput(f"`{variant.question.id}` has no values to carry through. Mark it from its key")
            if _is_left_side(name, variant, known):
                name, text = "", f"{name}={text}"
            items = _named(name.strip() or _only_answer(variant), known)
            texts = text.strip().strip("[]").split(",") if len(items) > 1 else [text]
            if len(texts) != len(items):
                raise BadInput(f"give all {len(items)} values with commas between, or one, as in {items[0].name}=…")
            for quantity, part in zip(items, texts, strict=True):
                if quantity.name in written:
                    raise BadInput(f"`{quantity.name}` is given twice")
                if not (value := " ".join(part.split())):
                    raise BadInput("the value is missing")
                written[quantity.name] = read_directed(variant, quantity, _as_meant(value, quantity))
    faults.raise_errors()
    return written


def _as_meant(text: str, quantity: Quantity) -> str:
    """A size with its unit spelt in full, and of "47.2 mm, say 48 mm" only the value that the student adopts."""
    if quantity.kind != "number" or not quantity.unit.terms:
        return text
    text = re.sub(r"(?i)(?<![a-z])r\.? ?p\.? ?m\b\.?", "rpm", text)
    if not quantity.format:
        text = re.sub(r"[A-Za-z]{2,}", lambda word: MISSPELT.get(word[0], word[0]), text)
    return re.split(r"(?i)\bsay\b|[≈≅≃]", text)[-1].strip() or text


def _is_left_side(name: str, variant: Variant, known: Mapping[str, Quantity]) -> bool:
    """Whether what stands before the = is no name, but a part of an equation that is the only answer."""
    if not name or len(variant.answers) != 1:
        return False
    value, quantity = variant.answers[0].value, variant.answers[0].quantity
    # The solution of a differential equation prints as y, and may be written as any relation that has y in it.
    is_solution = quantity.kind == "expression" and isinstance(quantity.shown, Name)
    if not (is_solution or (isinstance(value, Op) and value.op == "=")):
        return False
    try:
        return not _named(name.strip(), known)
    except BadInput:
        return True


def _numbered(variant: Variant, typed: Iterable[tuple[str, str]]) -> Iterator[tuple[str, str]]:
    """The values with their names, where pairs or blanks are typed by number, as in 2=c, or all in a row: c,a,b."""
    names = [answer.quantity.name for answer in variant.answers] if variant.question.is_objective else []
    numbers = {str(number): name for number, name in enumerate(names, 1)}
    for name, text in typed:
        parts = text.split(";" if ";" in text else ",")
        if variant.question.matching and len(parts) == 1:
            parts = re.findall(r"[A-Za-z]|[-?]", text)
        if not name.strip() and len(parts) == len(names) > 1:
            # An empty place is one that the student left.
            parts = [
                re.sub(rf"^{number} ?[-–.)] ?(?=\D)", "", part.strip())
                for number, part in zip(numbers, parts, strict=True)
            ]
            yield from ((own, part) for own, part in zip(names, parts, strict=True) if part.strip("-?"))
        else:
            yield numbers.get(name.strip(), name), text


def _only_answer(variant: Variant) -> str:
    if any(option.right for option in variant.options):
        return OPTION
    if len(variant.answers) != 1:
        example = variant.answers[0].quantity.name if variant.answers else "NAME"
        raise BadInput(f"say which value this is, as in {example}=…")
    return variant.answers[0].quantity.name


def _folded(name: str) -> str:
    return re.sub(r"[\s_\[\]]", "", unicodedata.normalize("NFKC", name)).replace("′", "'")


def _named(name: str, known: Mapping[str, Quantity]) -> list[Quantity]:
    """The quantities with this name in the file or symbol in the key. Case is ignored where that leaves no doubt."""
    if items := [quantity for key, quantity in known.items() if name in (key, key.partition("[")[0])]:
        return items
    for fold in (_folded, lambda text: _folded(text).casefold()):
        alike = [
            quantity for quantity in known.values() if fold(name) in (fold(quantity.name), fold(plain(quantity.symbol)))
        ]
        if len(alike) == 1:
            return alike
    choices = list(dict.fromkeys(key.partition("[")[0] for key in known))
    raise BadInput(f"this student's key has no `{name}`.{suggest(name, choices)} It has {quoted(choices)}")
