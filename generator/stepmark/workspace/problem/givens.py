"""Reading the form's rows of numbers as the givens of a file."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from stepmark.authoring.names import read_name
from stepmark.authoring.problem import read_given, suggest_spread
from stepmark.authoring.step import read_step
from stepmark.authoring.unknowns import Known
from stepmark.authoring.written_units import read_unit
from stepmark.core.errors import BadInput, Faults
from stepmark.files.yaml_writer import Inline, Keys, Unquoted, Value
from stepmark.load.question import rejoined
from stepmark.workspace.problem.fields import GIVEN_FLAGS, GIVEN_KEYS, LISTS, GivenRow

PLAIN_NUMBER = re.compile(r"[-+]?(\d{1,30}\.?\d{0,30}|\.\d{1,30})([eE][-+]?\d{1,3})?")
RISE = "delta_"


@dataclass(frozen=True)
class ReadGiven:
    """A row as the file has it. `value` is the book's, and `spread` the lowest, highest and step of its range."""

    row: GivenRow
    name: str
    value: str
    unit: str
    spread: tuple[str, str, str]
    keys: Value
    formula: str
    held: bool = False

    @property
    def varies(self) -> bool:
        return self.row.mode != "fixed" and not self.held

    @property
    def can_be_held(self) -> bool:
        return self.row.mode in ("range", "list") and bool(self.value)

    def at_book_value(self) -> ReadGiven:
        """The given with the book's value for all, whatever its row says."""
        fixed = self.row.model_copy(update={"mode": "fixed"})
        return replace(self, keys=_keys(fixed, {"value": bare(self.value)}, self.unit), held=True)

    @property
    def known(self) -> Known:
        return Known(self.name, self.unit, self.value if PLAIN_NUMBER.fullmatch(self.value) else "", self.row.label)


def name_of(row: GivenRow) -> str:
    return row.filed_name or read_name(row.name).text


def shown_name(name: str) -> str:
    """A name as a book prints it. A subscript stands on the line, as in Cv, if it is read back as one."""
    shown = read_name(name).shown or name
    return level if read_name(level := shown.replace("_", "")).text == name else shown


def shown_unit(unit: str) -> str:
    return (read_unit(unit).shown or unit) if unit else ""


def bare(text: str) -> str:
    """Text for a file, where a number or a truth value needs no quotes."""
    return Unquoted(text) if PLAIN_NUMBER.fullmatch(text) or text in ("true", "false") else text


def items_of(typed: str) -> list[str]:
    return [item for item in rejoined([item.strip() for item in re.split("[,;]", typed)]) if item]


def more_keys(more: Mapping[str, str], names: Sequence[str]) -> Keys:
    """The keys that were filled in under "More", in the order of `names`."""
    keys: Keys = {}
    for name in names:
        if not (typed := more.get(name, "").strip()):
            continue
        if name in LISTS or (name.startswith("round") and "," in typed):
            keys[name] = Inline([bare(item) for item in items_of(typed)])
        else:
            keys[name] = bare(unit_of(typed) if name == "use" else typed)
    return keys


def unit_of(typed: str) -> str:
    unit = read_unit(typed)
    if unit.fault:
        raise BadInput(unit.fault)
    return unit.text


def read_givens(rows: Sequence[GivenRow], faults: Faults) -> list[ReadGiven]:
    """Each row that can be read. Blank ones are passed over, and the others add a fault."""
    givens: list[ReadGiven] = []
    for row in (row for row in rows if row.name.strip() or row.amount.strip()):
        with faults.catch(row.place):
            name, (value, unit) = _name(row, givens), _amount(row)
            spread, source = _spread(row, value, unit), dict[str, Value]()
            # A step can use a given while its range is being typed.
            with faults.catch(row.place):
                source = _source(row, value, spread, givens)
            keys, formula = _keys(row, source, unit), str(source.get("eq", ""))
            givens.append(ReadGiven(row, name, value, unit, spread, keys, formula))
    return givens


def _name(row: GivenRow, earlier: Sequence[ReadGiven]) -> str:
    if not row.name.strip():
        raise BadInput("give this number the letter that the formulas call it by")
    if not row.filed_name and (fault := read_name(row.name).fault):
        raise BadInput(fault)
    name = name_of(row)
    if any(given.name == name for given in earlier):
        raise BadInput(f"another number is called `{row.name}`. Give one of them another letter")
    return name


def _amount(row: GivenRow) -> tuple[str, str]:
    """The book's value, and the unit. One that varies may have a unit alone, and one from a list may be a word."""
    typed = row.amount.strip()
    if row.filed:
        value, unit = row.filed.value, row.filed.unit
    elif row.mode == "list" and typed in items_of(row.choices) and not PLAIN_NUMBER.fullmatch(typed):
        value, unit = typed, ""
    elif number := read_given(typed):
        value, unit = number.value, number.unit
    elif row.mode != "fixed" and not re.match(r"[-−.\d]", typed):
        value, unit = "", unit_of(typed)
    else:
        cause = f"`{typed}` is not a number with a unit that Stepmark knows" if typed else "it needs a value"
        raise BadInput(f"{cause}. Type it as in `9.81 m/s²` or `0.25`")
    if (plain := unit.removeprefix(RISE)) in ("degC", "K") and (row.rise or row.filed):
        unit = RISE + plain if row.rise else plain
    return value, unit


def _number(typed: str) -> str:
    """A number as a file spells it. What is not one is left for the compiler, which knows fractions and words too."""
    typed = typed.strip()
    number = None if PLAIN_NUMBER.fullmatch(typed) or "/" in typed else read_given(typed)
    return number.value if number and not number.unit else typed


def _spread(row: GivenRow, value: str, unit: str) -> tuple[str, str, str]:
    if row.low is not None:
        return _number(row.low), _number(row.high or ""), _number(row.step or "")
    offer = suggest_spread(value, unit, row.label) if PLAIN_NUMBER.fullmatch(value) else None
    return (offer.low, offer.high, offer.step) if offer else ("", "", "")


def _source(row: GivenRow, value: str, spread: tuple[str, str, str], earlier: Sequence[ReadGiven]) -> Keys:
    if row.mode == "range":
        return _range(*spread)
    if row.mode == "list":
        if not (choices := items_of(row.choices)):
            raise BadInput("list its values, with commas between them")
        return {"choices": [bare(_number(choice)) for choice in choices]}
    if row.mode == "formula":
        return {"eq": row.filed_formula or _formula(row, earlier)}
    if not value:
        raise BadInput("it needs a value, to be the same for all")
    return {"value": bare(value)}


def _range(low: str, high: str, step: str) -> Keys:
    if not (low and high):
        raise BadInput("type its lowest and highest values")
    if all(PLAIN_NUMBER.fullmatch(number) for number in (low, high, step or "1")):
        if Decimal(high) < Decimal(low):
            raise BadInput(f"the range runs backwards. Put {high} first")
        if not step and any(Decimal(end) != Decimal(end).to_integral_value() for end in (low, high)):
            raise BadInput("type the gap from one value to the next, such as 0.05")
        if Decimal(step or "1") <= 0:
            raise BadInput("the gap from one value to the next must be more than zero")
        if 0 < Decimal(high) - Decimal(low) < Decimal(step or "1"):
            raise BadInput(f"a gap of {step} is wider than the range, so everybody would get {low}")
    return {"range": [bare(low), bare(high)], **({"step": bare(step)} if step else {})}


def _formula(row: GivenRow, earlier: Sequence[ReadGiven]) -> str:
    """The formula of a given that follows from those above it."""
    if not (typed := row.formula.rpartition("=")[2].strip()):
        raise BadInput("type how it follows from the numbers above it, as in `2 d`")
    step = read_step(f"{name_of(row)} = {typed}", [given.known for given in earlier])
    if len(step.readings) != 1:
        raise BadInput(step.fault or f"`{typed}` can be read in more than one way. Add brackets")
    if step.readings[0].fault:
        raise BadInput(step.readings[0].fault)
    return step.readings[0].eq.partition("=")[2].strip()


def _keys(row: GivenRow, source: Keys, unit: str) -> Value:
    more = more_keys(row.more, (*GIVEN_KEYS, *GIVEN_FLAGS))
    if row.mode == "fixed":
        # These belong to a number that varies, and come back if it does again.
        more = {key: value for key, value in more.items() if key not in ("exclude", "same_for_all")}
    if row.mode != "formula":
        more = {key: value for key, value in more.items() if not key.startswith("round")}
    value = source.get("value")
    if isinstance(value, Unquoted) and not more:
        return Unquoted(f"{value} {unit}".strip())
    shaping = {key: more.pop(key) for key in list(more) if key == "exclude" or key.startswith("round")}
    return Inline({**source, **shaping, **({"unit": unit} if unit else {}), **more})
