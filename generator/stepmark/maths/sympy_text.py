"""A formula as text that `sympy.sympify` reads back to the same value."""

from __future__ import annotations

import re

from stepmark.maths.constants import is_constant
from stepmark.maths.evaluate import Calculator, Undefined
from stepmark.maths.exact_number import form_of, opened
from stepmark.maths.function_row import UNPRINTED, Binding
from stepmark.maths.functions import FUNCTIONS
from stepmark.maths.symbols import GREEK
from stepmark.maths.tree import Call, Expr, Name, Neg, Num, Op, Pi, Value, Word, calls, names, num, rebuilt
from stepmark.maths.units import DEGREE

# sympify takes these for its own constants and functions. It does so with most longer names too.
_TAKEN = frozenset(("C", "E", "I", "N", "O", "Q", "S", "E1", "beta", "gamma", "lambda", "zeta", "pi"))
_RELATIONS = {"=": "Eq", "==": "Eq", "!=": "Ne", "<": "Lt", "<=": "Le", ">": "Gt", ">=": "Ge", "and": "And", "or": "Or"}
_BINDS = {"+": Binding.SUM, "-": Binding.SUM, "*": Binding.PRODUCT, "/": Binding.PRODUCT, "^": Binding.POWER}
_SPELLED = {"Matrix": "Matrix([{}])", "matrix_row": "[{}]", "imaginary": "I", "imaginary_j": "I"}
_SPELLED |= {"cbrt": "real_root({}, 3)", "log10": "log({}, 10)", "list": "[{}]", "each": "[{}]", "radians": "({})"}
# sympify would work out diff(y, x) as 0, taking y for a constant.
_SPELLED |= {"diff": "Derivative({})", "differential": "d{}"}


def sympy_text(expr: Expr) -> str:
    """The text, without the unit of the whole. An angle in degrees inside a formula is turned to radians."""
    if isinstance(expr, Value | Num):
        expr = form_of(Value(expr.number))
    return _written(opened(expr))[0]


def _symbol(name: str) -> str:
    plain = re.fullmatch(r"[A-Za-z]\d*", name) or (name in GREEK and name.islower())
    return name if plain and name not in _TAKEN else f"Symbol({name!r})"


def _operand(expr: Expr, binding: int) -> str:
    text, own = _written(expr)
    return f"({text})" if own < binding else text


def _written(expr: Expr) -> tuple[str, Binding]:
    if isinstance(expr, Num | Value):
        if expr.unit == DEGREE:
            return _written(Op("/", Op("*", Num(expr.number), Pi()), num(180)))
        return f"{expr.number:f}", Binding.SUM if expr.number < 0 else Binding.ATOM
    if isinstance(expr, Name):
        return _symbol(_letter(expr).id), Binding.ATOM
    if isinstance(expr, Word):
        return f"Symbol({expr.text!r})", Binding.ATOM
    if isinstance(expr, Neg):
        return f"-{_operand(expr.operand, Binding.PRODUCT)}", Binding.SUM
    if isinstance(expr, Op):
        if expr.op in _RELATIONS:
            return f"{_RELATIONS[expr.op]}({_written(expr.left)[0]}, {_written(expr.right)[0]})", Binding.ATOM
        binding, sign = _BINDS[expr.op], {"^": "**", "+": " + ", "-": " - "}.get(expr.op, expr.op)
        return _operand(expr.left, binding + (expr.op == "^")) + sign + _operand(expr.right, binding + 1), binding
    return _call(expr) if isinstance(expr, Call) else ("pi", Binding.ATOM)


def _letter(name: Name) -> Name:
    """The letter that a constant of integration prints as."""
    return name.shown if is_constant(name.id) and isinstance(name.shown, Name) else name


def _lettered(expr: Expr) -> Expr:
    return _letter(expr) if isinstance(expr, Name) else rebuilt(expr, _lettered)


def _call(expr: Call) -> tuple[str, Binding]:
    row = FUNCTIONS[expr.function]
    if row.notation is UNPRINTED:
        return _written(expr.arguments[0])
    if expr.function == "cbrt" and _is_positive(expr.arguments[0]):
        return f"cbrt({_written(expr.arguments[0])[0]})", Binding.ATOM
    if expr.function not in _SPELLED and callable(row.sympy):
        return _by_sympy(expr), Binding.SUM
    template = _SPELLED.get(expr.function, f"{row.sympy or row.name}({{}})")
    return template.format(", ".join(_written(argument)[0] for argument in expr.arguments)), Binding.ATOM


def _is_positive(expr: Expr) -> bool:
    try:
        return not names(expr) and Calculator({}).number(expr) > 0
    except Undefined:
        return False


def _by_sympy(expr: Call) -> str:
    """The text for a function that SymPy builds in a way of its own."""
    from sympy.printing.str import StrPrinter

    from stepmark.maths.algebra import to_sympy

    kept: dict[str, str] = {}

    def hiding_derivatives(part: Expr) -> Expr:
        if not calls(part, "diff"):
            return rebuilt(part, hiding_derivatives)
        kept[name := f"~{len(kept)}"] = _written(part)[0]
        return Name(name)

    class Printer(StrPrinter):  # type: ignore[misc]
        def _print_Symbol(self, symbol: object) -> str:
            return kept.get(str(symbol)) or _symbol(str(symbol))

    return str(Printer().doprint(to_sympy(hiding_derivatives(_lettered(expr)))))
