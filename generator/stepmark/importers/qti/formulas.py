"""The calculated questions of Canvas, Blackboard and Brightspace, in the form of Moodle's."""

from __future__ import annotations

import html
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from urllib.parse import unquote

from stepmark.core import limits
from stepmark.core.errors import BadInput, StepmarkError
from stepmark.files.xml_reader import Node, parse_xml
from stepmark.importers.draft import FULL, Dataset, Draft, Response, Source, Tolerance
from stepmark.importers.formula import parse_formula, value_of
from stepmark.importers.values import number_of

_TOKEN = re.compile(r"[0-9.]+(?:[eE][-+]?[0-9]+)?|[{\[]?([A-Za-z_]\w*)[}\]]?(\s*\()?|\^")
_FUNCTIONS = {"ln": "log", "log": "log10", "deg_to_rad": "deg2rad", "rad_to_deg": "rad2deg", "sqr": "sqrt"}
_FUNCTIONS |= {"arcsin": "asin", "arccos": "acos", "arctan": "atan", "ceiling": "ceil", "root": "sqrt"}
_CONSTANTS = {"pi": "pi()", "e": "exp(1)", "exponentiale": "exp(1)"}
_OPERATORS = {"plus": "+", "minus": "-", "times": "*", "divide": "/", "power": "**"}
_SHAPES = {"mfrac": "(({})/({}))", "msup": "(({})**({}))", "mroot": "(({})**(1/({})))"}
_SIGNS = str.maketrans(
    {"×": "*", "·": "*", "⋅": "*", "÷": "/", "−": "-", "π": "pi", "\u2061": "", "\u2062": "*", "\xa0": ""}
)
_NAMED_FUNCTIONS = (
    "sin",
    "cos",
    "tan",
    "asin",
    "acos",
    "atan",
    "sinh",
    "cosh",
    "tanh",
    "exp",
    "abs",
    "round",
    *_FUNCTIONS,
)
_FIRST_SET = "so it is imported with its first set of numbers only"


def calculated(draft: Draft, item: Node, text: str) -> Draft | None:
    """The item as a calculated question, if it is one. Its formula must give the answers that are stored with it."""
    if about := next(item.inside("calculated"), None):
        sets = [_set_of(stored) for stored in about.all("var_sets/var_set") if stored.first("answer").text.strip()]
        datasets = [_dataset(variable, [values for values, _ in sets]) for variable in about.all("vars/var")]
        places = about.first("formulas").attributes.get("decimal_places") or about.first("answer_scale").text
        reach, unit, brackets = about.first("answer_tolerance"), about.first("unit_value").text, "[]"
    elif (about := next(item.inside("respcond_extension"), None)) and about.all("formula"):
        sets, datasets = [], [_dataset(variable, []) for variable in item.first("presentation").inside("variable")]
        precision = about.first("precision")
        places = precision.text if precision.attributes.get("type") == "decimalplaces" else ""
        reach, unit, brackets = about.first("tolerance"), about.first("units").text, "{}"
    else:
        return None
    names = [dataset.name[1:-1] for dataset in datasets]
    written = {brackets[0] + name + brackets[1]: name for name in names}
    tolerance, decimals = _tolerance(reach), _decimals(places) if places.strip().isdigit() else None
    draft = replace(draft, unit=unit.strip())
    try:
        formula = _formula(list(about.inside("formula")), names)
        _compare(formula, datasets, sets, decimals)
    except BadInput as cause:
        if not sets:
            raise
        values, answer = sets[0]
        text = _filled(text, {place: str(values.get(name, place)) for place, name in written.items()})
        key = Response(Source(str(answer)), FULL, tolerance=tolerance)
        remarks = (*draft.remarks, f"{cause}, {_FIRST_SET}")
        return replace(draft, kind="numerical", text=Source(text, "html"), responses=(key,), remarks=remarks)
    if decimals is not None and (decimals or not tolerance.amount):
        formula = f"round({formula}, {decimals})"
    # The brackets stay in a variable's name, so that TeX's {x} is not taken for it.
    text = _filled(text, {place: f"{{[{name}]}}" for place, name in written.items()})
    key = Response(Source(formula), FULL, tolerance=tolerance)
    return replace(draft, kind="calculated", text=Source(text, "html"), responses=(key,), datasets=tuple(datasets))


def _filled(text: str, values: Mapping[str, str]) -> str:
    return re.sub(r"`\w+`|[{\[]\w+[}\]]", lambda found: values.get(re.sub("`(.*)`", r"[\1]", found[0]), found[0]), text)


def _decimals(text: str) -> int:
    return min(max(int(number_of(text.strip() or "0", "a count of decimals")), 0), 10)


def _set_of(stored: Node) -> tuple[dict[str, Decimal], Decimal]:
    values = {
        value.attributes.get("name", ""): number_of(value.text.replace("*10^", "e"), "a stored value")
        for value in stored.all("var")
    }
    return values, number_of(stored.first("answer").text.replace("*10^", "e"), "a stored answer")


def _dataset(variable: Node, sets: Sequence[Mapping[str, Decimal]]) -> Dataset:
    name = variable.attributes.get("name", "")
    low, high = (
        number_of(variable.first(end).text or variable.first(f"{end}value").text, f"a limit of `{name}`")
        for end in ("min", "max")
    )
    decimals = _decimals(variable.attributes.get("scale") or variable.first("decimalplaces").text)
    values = tuple(values[name] for values in sets if name in values)
    step = number_of(variable.first("step").text.strip() or "0", "a step").normalize()
    if step > 0 and low + step <= high:
        # A range's step is told from its values, if they are all multiples of it.
        decimals = min(
            decimals, max(-int(number.normalize().as_tuple().exponent) for number in (step, low, Decimal(1)))
        )
        values = tuple(low + step * count for count in range(min(int((high - low) / step) + 1, 20)))
    return Dataset(f"[{name}]", low, high, decimals, True, values)


def _tolerance(node: Node) -> Tolerance:
    text = node.text.strip()
    relative = text.endswith("%") or node.attributes.get("type", node.attributes.get("margin_type")) == "percent"
    amount = abs(number_of(text.rstrip("% ") or "0", "the tolerance"))
    return Tolerance(amount / 100 if relative else amount, relative)


def _formula(lines: Sequence[Node], names: Sequence[str]) -> str:
    """The last line, with the earlier ones that it uses written out."""
    known, formula = {name: f"{{[{name}]}}" for name in names}, ""

    def respelled(token: re.Match[str]) -> str:
        if not token[1]:
            return token[0].replace("^", "**")
        if token[2]:
            return f"{_FUNCTIONS.get(token[1].lower(), token[1])}("
        return known.get(token[1]) or _CONSTANTS.get(token[1].lower(), token[1])

    for line in lines:
        text = line.text.strip()
        if (mathml := html.unescape(unquote(text))).startswith("<math"):
            try:
                text = _from_mathml(parse_xml(html.unescape(mathml), ""))
            except StepmarkError:
                raise BadInput("its formula cannot be read") from None
        name, _, right = text.rpartition("=")
        formula = known[name.strip()] = f"({_TOKEN.sub(respelled, right)})"
        if len(formula) > 2 * limits.FORMULA_CHARACTERS:
            raise BadInput("its formula is too long")
    return formula


def _from_mathml(node: Node) -> str:
    """Blackboard's formula, which is MathML of either kind."""
    parts, text = node.elements, node.text.strip()
    if node.name in ("cn", "ci", "mn", "mi", "mo", *_CONSTANTS) and not parts:
        return (text or node.name).translate(_SIGNS)
    if node.name in ("math", "mrow", "mstyle", "mfenced", "msqrt"):
        bars = node.attributes.get("open") == "|"
        return f"{'sqrt' if node.name == 'msqrt' else 'abs' if bars else ''}({_in_a_row(parts)})"
    if node.name in _SHAPES and len(parts) == 2:
        return _SHAPES[node.name].format(*map(_from_mathml, parts))
    if node.name != "apply" or len(parts) < 2:
        raise BadInput(f"its formula has a <{node.name}>, which is not understood")
    name, terms = parts[0].name, [f"({_from_mathml(part)})" for part in parts[1:]]
    if name not in _OPERATORS:
        return f"{name}({', '.join(terms)})"
    return f"({_OPERATORS[name].join(terms)})" if terms[1:] or name != "minus" else f"(-{terms[0]})"


def _in_a_row(parts: Sequence[Node]) -> str:
    """Terms side by side, with the * that is left out between factors."""
    row, before = "", ""
    for part in parts:
        term = _from_mathml(part)
        in_number = re.fullmatch("[0-9.]+", before) and re.fullmatch("[0-9.]+", term)
        is_function = before.lower() in _NAMED_FUNCTIONS
        row += (
            "*" if re.search(r"[\w)]$", before) and re.match(r"[\w(]", term) and not (in_number or is_function) else ""
        )
        row, before = row + term, term or before
    return row


def _compare(
    formula: str,
    datasets: Sequence[Dataset],
    sets: Sequence[tuple[Mapping[str, Decimal], Decimal]],
    decimals: int | None,
) -> None:
    expr = parse_formula(formula, {dataset.name: dataset.name[1:-1] for dataset in datasets})
    for values, answer in sets:
        if any(dataset.name[1:-1] not in values for dataset in datasets):
            raise BadInput("a stored set of its values is not complete")
        reach = 0.51 * 10 ** -(decimals or 0) + 1e-9 * abs(float(answer))
        if not abs(value_of(expr, values) - float(answer)) <= reach:
            raise BadInput("its formula, as read, does not give the answers that are stored with it")
