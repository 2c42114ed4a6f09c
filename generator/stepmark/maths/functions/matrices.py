"""The functions of matrices and vectors. Their shapes are checked in `compile.shapes`."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from stepmark.core.errors import BadInput
from stepmark.maths.function_row import Function, Notation, first_argument
from stepmark.maths.linear.trees import WHOLE, check_size, from_list, matrix
from stepmark.maths.tree import ONE, ZERO, Expr, Name, Op, call, calls, children, is_bare_number, num, walk

SINGULAR = "needs the inverse of a singular matrix, whose determinant is 0. Add a `require` such as `det(A) != 0`"
_NEGLIGIBLE = 1e-25

_matrix = partial(Function, family="matrix")
_internal = partial(Function, arguments=(), family="matrix")


def _size(expr: Expr) -> int:
    if not is_bare_number(expr) or expr.number != int(expr.number):
        raise BadInput("the size of a matrix must be written as a whole number, as in eye(3)")
    return int(expr.number)


def _sizes(*written: Expr) -> tuple[int, int]:
    rows, columns = _size(written[0]), _size(written[-1])
    check_size(rows, columns)
    return rows, columns


def _read_matrix(*arguments: Expr) -> Expr:
    *sizes, listed = arguments
    if not calls(listed, "list"):
        if sizes:
            raise BadInput("write the entries in brackets, row by row: Matrix([[1, 2], [3, 4]])")
        return call("as_matrix", listed)
    if not sizes:
        return from_list(listed)
    (rows, columns), entries = _sizes(*sizes), listed.arguments
    if len(entries) != rows * columns:
        raise BadInput(f"a {rows} × {columns} matrix needs {rows * columns} entries, not {len(entries)}")
    return matrix(entries[start : start + columns] for start in range(0, len(entries), columns))


def _filled_with(entry: Expr) -> Callable[..., Expr]:
    def read(*sizes: Expr) -> Expr:
        rows, columns = _sizes(*sizes)
        return matrix([[entry] * columns] * rows)

    return read


def _read_diagonal(*entries: Expr) -> Expr:
    entries = children(entries[0]) if len(entries) == 1 and calls(entries[0], "list") else entries
    check_size(len(entries), len(entries))
    return matrix(
        [entry if place == row else ZERO for place in range(len(entries))] for row, entry in enumerate(entries)
    )


def _rows(rows: tuple[Expr, ...], environment: str, ends: str, prefix: str = "") -> Notation:
    places = [f"<{prefix}{index}>" for index in range(1, len(rows) + 1)]
    tall = any(isinstance(node, Op) and node.op == "/" for row in rows for node in walk(row))
    body = (r" \\[4pt] " if tall else r" \\ ").join(places)
    return Notation(
        ends[0] + "; ".join(places) + ends[1], rf"\begin{{{environment}}}{body}\end{{{environment}}}", "atom"
    )


def _row(*entries: Expr) -> Notation:
    places = [f"<{index}>" for index in range(1, len(entries) + 1)]
    return Notation(", ".join(places), " & ".join(places))


def _determinant(body: Expr) -> Notation:
    if calls(body, "Matrix"):
        return _rows(body.arguments, "vmatrix", "||", "1.")
    return Notation("|<1>|", r"\left|<1>\right|", "bars")


def _of_entry(letter: Callable[[str], str], word: str) -> Callable[..., Notation]:
    """The notation of an entry, minor or cofactor: a₁₂ for a matrix named A, and else in words."""

    def notation(body: Expr, *places: Expr) -> Notation:
        digits = "".join(str(place.number) if is_bare_number(place) else "?" for place in places)
        if isinstance(body, Name) and not body.shown and len(body.id) == 1 and digits.isdigit():
            small = digits.translate(str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉"))
            return Notation(letter(body.id) + small, f"{letter(body.id)}_{{{digits}}}", "atom")
        if word:
            return Notation(f"{word}<all>", rf"\operatorname{{{word}}}<all>")
        return Notation("<1:atom>[<rest>]", "<1:atom>[<rest>]", "atom")

    return notation


def _word_before(word: str) -> Notation:
    return Notation(f"{word} <1:atom>", rf"\operatorname{{{word}}} <1:atom>", "named")


def _make(library: Any, rows: list[list[Any]]) -> Any:
    return library.ImmutableMatrix(rows) if hasattr(library, "ImmutableMatrix") else library.matrix(rows)


def _entries(body: Any) -> list[Any]:
    return [entry for row in body.tolist() for entry in row]


def _undefined(cause: str) -> ArithmeticError:
    from stepmark.maths.evaluate import Undefined

    return Undefined(cause)


def _places(body: Any, *places: Any) -> tuple[int, int]:
    """The row and column, counted from 0, of the entry that an author counts from 1."""
    row, place = places if len(places) == 2 else (places[0], 1) if body.cols == 1 else (1, places[0])
    if any(getattr(number, "free_symbols", None) for number in places):
        raise _undefined("has a symbol for the place of an entry, which must be a number")
    if row != int(row) or place != int(place) or not (1 <= row <= body.rows and 1 <= place <= body.cols):
        cause = f"asks for row {row}, column {place} of a {body.rows} × {body.cols} matrix"
        raise _undefined(f"{cause}. Rows and columns count from 1")
    return int(row) - 1, int(place) - 1


def _det(library: Any, body: Any) -> Any:
    """The determinant. mpmath's own fails on some singular matrices, so its numbers are eliminated here."""
    if hasattr(body, "det"):
        return body.det(method="berkowitz" if body.rows > 3 else "bareiss")
    rows, product = body.tolist(), library.one
    while rows and product:
        place = max(range(len(rows)), key=lambda index: abs(rows[index][0]))
        pivot, *rest = rows.pop(place)
        product *= pivot * (-1) ** place
        if pivot:
            rows = [
                [entry - row[0] * above / pivot for entry, above in zip(row[1:], rest, strict=True)] for row in rows
            ]
    return product


def _minor(library: Any, body: Any, *places: Any) -> Any:
    row, place = _places(body, *places)
    rows = [entries[:place] + entries[place + 1 :] for index, entries in enumerate(body.tolist()) if index != row]
    return _det(library, _make(library, rows)) if rows else body[0, 0] ** 0


def _cofactor(library: Any, body: Any, row: Any, place: Any) -> Any:
    return _minor(library, body, row, place) * (-1) ** int(row + place)


def _table_of(entry: Callable[..., Any]) -> Callable[..., Any]:
    def table(library: Any, body: Any) -> Any:
        places = range(1, body.rows + 1)
        return _make(library, [[entry(library, body, row, place) for place in places] for row in places])

    return table


def _exact_inverse(sympy: Any, body: Any) -> Any:
    from stepmark.maths.linear.exact import is_zero, simplified

    if is_zero(determinant := simplified(_det(sympy, body))):
        raise _undefined(SINGULAR)
    return _table_of(_cofactor)(sympy, body).T / determinant


def _numeric_rank(mp: Any, body: Any) -> Any:
    sizes = _entries(mp.svd(body, compute_uv=False))
    return mp.mpf(sum(size > _NEGLIGIBLE * max(sizes) for size in sizes))


def _dot(library: Any, first: Any, second: Any) -> Any:
    return sum(a * b for a, b in zip(_entries(first), _entries(second), strict=True))


def _cross(library: Any, first: Any, second: Any) -> Any:
    u, v = _entries(first), _entries(second)
    product = _make(library, [[u[i - 2] * v[i - 1] - u[i - 1] * v[i - 2]] for i in range(3)])
    return product if first.cols == 1 else product.T


def _both(name: str, rule: Callable[..., Any], **more: Any) -> Function:
    """The row of a function whose one rule serves SymPy and mpmath."""
    return _matrix(name, sympy=rule, mpmath=rule, **more)


ROWS = (
    _both(
        "Matrix",
        lambda library, *rows: _make(library, list(rows)),
        aliases=("ImmutableMatrix", "matrix"),
        arguments=(1, 3),
        read=_read_matrix,
        notation=lambda *rows: _rows(rows, "bmatrix", "[]"),
    ),
    _both("matrix_row", lambda library, *entries: list(entries), arguments=(), notation=_row),
    _internal("as_matrix"),
    _both(
        "eye",
        lambda library, size: _make(library, library.eye(int(size)).tolist()),
        aliases=("identity", "Identity"),
        read=lambda size: call("eye", num(_sizes(size)[0])),
        notation=Notation("I", "I", "atom"),
    ),
    _matrix("zeros", arguments=(1, 2), read=_filled_with(ZERO)),
    _matrix("ones", arguments=(1, 2), read=_filled_with(ONE)),
    _matrix("diag", arguments=range(1, 50), read=_read_diagonal),
    _both(
        "transpose",
        lambda library, body: body.T,
        aliases=("Transpose",),
        attributes=("T",),
        notation=Notation("<1:atom>′", "<1:atom>'"),
    ),
    _both("det", _det, aliases=("determinant", "Determinant"), notation=_determinant),
    _matrix(
        "inv",
        aliases=("inverse", "Inverse", "inverse_ADJ"),
        keywords=("method",),
        read=lambda body, **_: call("inv", body),
        sympy=_exact_inverse,
        mpmath="inverse",
        notation=Notation("<1:atom>⁻¹", "<1:atom>^{-1}"),
    ),
    _both(
        "adjugate",
        lambda library, body: _table_of(_cofactor)(library, body).T,
        aliases=("adj", "adjoint"),
        notation=_word_before("adj"),
    ),
    _both("minor", _minor, arguments=(3,), notation=_of_entry(lambda name: "M", "minor")),
    _both("cofactor", _cofactor, arguments=(3,), notation=_of_entry(str.upper, "cofactor")),
    _both("minor_matrix", _table_of(_minor), aliases=("minors",), notation=_word_before("minors")),
    _both("cofactor_matrix", _table_of(_cofactor), aliases=("cofactors",), notation=_word_before("cof")),
    _both(
        "entry",
        lambda library, body, *places: body[_places(body, *places)],
        arguments=(),
        notation=_of_entry(str.lower, ""),
    ),
    _both(
        "trace",
        lambda library, body: sum(body[index, index] for index in range(body.rows)),
        aliases=("Trace", "tr"),
        notation=_word_before("tr"),
    ),
    _matrix(
        "rank",
        sympy=lambda sympy, body: sympy.Integer(body.rank()),
        mpmath=_numeric_rank,
        notation=_word_before("rank"),
    ),
    _matrix(
        "LUsolve",
        aliases=("cramer_solve", "lu_solve"),
        arguments=(2,),
        read=lambda body, right: Op("*", call("inv", body), right),
    ),
    _both(
        "dot", _dot, arguments=(2,), notation=Notation("<1:power> · <2:power>", r"<1:power> \cdot <2:power>", "unit")
    ),
    _both(
        "cross",
        _cross,
        arguments=(2,),
        notation=Notation("<1:power> × <2:power>", r"<1:power> \times <2:power>", "unit"),
    ),
    _both(
        "norm",
        lambda library, body: library.sqrt(sum(abs(entry) ** 2 for entry in _entries(body))),
        notation=Notation("|<1>|", r"\left|<1>\right|", "bars"),
    ),
    _matrix("equations", arguments=(2, 3)),
    # A matrix that row operations have led to.
    _internal("row_equivalent", notation=Notation("∼ <1>", r"\sim <1>")),
    _internal(WHOLE, sympy=first_argument),
)
