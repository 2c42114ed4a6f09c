"""A formula as the text of a question file, which the parser reads back to the same tree."""

from __future__ import annotations

from stepmark.maths.tree import Call, Expr, Name, Neg, Num, Op

_EQUATION, _SUM, _PRODUCT, _POWER, _ATOM = range(5)
_BINDINGS = {"=": _EQUATION, "+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT, "^": _POWER}


def source_text(expr: Expr, tightest: int = _EQUATION) -> str:
    """The text of arithmetic and plain calls, in brackets if it binds less than `tightest`."""
    binding = _ATOM
    if isinstance(expr, Call):
        text = f"{expr.function}({', '.join(map(source_text, expr.arguments))})"
    elif isinstance(expr, Neg):
        text, binding = f"-{source_text(expr.operand, _PRODUCT)}", _SUM
    elif isinstance(expr, Op):
        binding = _BINDINGS[expr.op]
        left = source_text(expr.left, binding + 1 if expr.op == "^" else binding)
        is_last_term = binding == _SUM and isinstance(expr.right, Num)
        right = source_text(expr.right, binding if is_last_term else binding + 1)
        text = f"{left} {expr.op} {right}" if binding <= _SUM else f"{left}{expr.op}{right}"
    elif isinstance(expr, Num):
        text = str(expr.number).replace("E+", "e").replace("E", "e")
        # Without brackets, the unit would run on into the next factor.
        text, binding = (f"{text} {expr.unit.text}", _SUM) if expr.unit else (text, _ATOM)
    else:
        text = expr.id if isinstance(expr, Name) else "pi"
    return text if binding >= tightest else f"({text})"
